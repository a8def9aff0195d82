//! Inclusion and universality, in words.

use super::determinize::{closure_of, moves_of};
use super::exploration::{Exploration, Narrator, line};
use crate::algorithms::antichains::Inclusion;
use crate::algorithms::explorer::{Event, Order, Searched};
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, Symbol};
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::strong;
use crate::trace::{Highlight, Item};
use crate::wording::{count, grouped};

/// An input's letter and figure.
pub type Side<'a> = (&'a str, FigureRef<'a>);

pub struct Search<'a> {
    pub question: Inclusion<'a>,
    pub a: Option<Side<'a>>,
    pub b: Side<'a>,
    pub searched: &'a Searched,
}

pub fn introduce(builder: &mut TraceBuilder, a: Option<&str>, b: &str, subsumption: bool) {
    let (start, target, noun) = match a {
        Some(_) => (
            "W ← each (initial state, initial subset)",
            "    T ← (a next state, the next subset)",
            "pair",
        ),
        None => ("W ← { the initial subset }", "    T ← δ(S, x)", "subset"),
    };
    let keep = if subsumption {
        "    `drop` T `if` a known one is inside it"
    } else {
        "    `drop` T `if` it is known"
    };
    let code = [
        start,
        "`while` W is not empty",
        "  `take` S from W",
        "  `for each` symbol x",
        target,
        "    `stop if` T is bad, `else add` it to W",
        keep,
    ];
    builder.algorithm(&code, "up to 2ⁿ subsets; often far fewer", noun);
    builder.say(0, match a {
        Some(a) => format!("Is each word of {a} also a word of {b}? We follow one run of {a} and all runs of {b}, and look for a bad pair: {a} accepts, but no run of {b} does."),
        None => format!("Does {b} accept every word? We build its subsets only as far as needed, and look for a bad one, which holds no final state."),
    });
}

impl Search<'_> {
    /// Returns the exploration, whose panels stay open.
    pub fn tell<'m>(
        &'m self,
        builder: &mut TraceBuilder,
        explored: &'m NamedNfa,
        order: Order,
        events: &Recording<Event>,
    ) -> Exploration<'m> {
        let exploration = Exploration::open_search(
            builder,
            explored,
            order,
            self.noun(),
            self.searched,
            "Search",
        );
        exploration.tell(builder, self, events);
        exploration.light_path(builder);
        exploration
    }

    /// The answer, with its reason.
    pub fn answer(&self) -> String {
        let ((b, shown), none) = (self.b, format!("no {} is bad", self.noun()));
        match (
            self.a,
            self.searched.witness().map(|word| shown.word(&word)),
        ) {
            (Some((a, _)), Some(word)) => {
                format!(
                    "{a} {} in {b}: {a} accepts {word} and {b} does not.",
                    strong("is not included")
                )
            }
            (Some((a, _)), None) => {
                format!(
                    "{a} {} in {b}: the worklist is empty and {none}.",
                    strong("is included")
                )
            }
            (None, Some(word)) => format!("{b} {}: it rejects {word}.", strong("is not universal")),
            (None, None) => format!(
                "{b} {}: the worklist is empty and {none}.",
                strong("is universal")
            ),
        }
    }

    /// `other` is the same search with subsumption switched the other way, unless that met a limit.
    pub fn conclude(
        &self,
        builder: &mut TraceBuilder,
        subsumption: bool,
        other: Option<&Searched>,
    ) {
        let kept = |searched: &Searched| searched.keys.len() - searched.dropped;
        let (own, other) = (
            count(kept(self.searched), self.noun()),
            other.map_or("more than the limits allow".to_owned(), |other| {
                grouped(kept(other))
            }),
        );
        let (with, without) = if subsumption {
            ("With", "without")
        } else {
            ("Without", "with")
        };
        let line = if self.searched.found.is_some() {
            line::NEW
        } else {
            line::LOOP
        };
        builder.conclude(
            line,
            format!(
                "{} {with} subsumption the search kept {own}; {without} it, {other}.",
                self.answer()
            ),
        );
    }

    fn split(&self, state: StateId) -> (Option<(Side<'_>, StateId)>, &[StateId]) {
        let (own, subset) = self.question.split(self.searched.keys.key(state));
        (self.a.zip(own), subset)
    }

    fn places(&self, builder: &TraceBuilder, state: StateId, verbs: [&str; 2]) -> String {
        let (own, subset) = self.split(state);
        let first = own.map_or_else(String::new, |((a, shown), q)| {
            format!("{a} {} in {} and ", verbs[0], builder.name(shown, q))
        });
        format!(
            "{first}the runs of {} {} in {}",
            self.b.0,
            verbs[1],
            builder.set(self.b.1, subset)
        )
    }
}

impl Narrator for Search<'_> {
    fn noun(&self) -> &'static str {
        if self.a.is_some() { "pair" } else { "subset" }
    }

    fn members(&self, state: StateId) -> Vec<Item> {
        let (own, subset) = self.split(state);
        own.map(|((_, shown), q)| shown.state(q))
            .into_iter()
            .chain(subset.iter().map(|&q| self.b.1.state(q)))
            .collect()
    }

    fn start(&self, builder: &mut TraceBuilder, state: StateId, name: &str) -> String {
        format!(
            "At first {}, so the search begins with {name}.",
            self.places(builder, state, ["can be", "are"])
        )
    }

    fn meaning(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        format!(
            "Here {}. Can one more symbol make it bad?",
            self.places(builder, state, ["is", "are"])
        )
    }

    fn reason(
        &self,
        builder: &mut TraceBuilder,
        opening: &str,
        from: StateId,
        symbol: Symbol,
        to: StateId,
    ) -> String {
        let ((before, members), (after, subset), (b, shown)) =
            (self.split(from), self.split(to), self.b);
        let first = before
            .zip(after)
            .map_or_else(String::new, |(((a, shown), p), (_, q))| {
                builder.highlight_moves(shown, [(p, symbol, q)]);
                format!("{a} goes to {}; in {b}, ", builder.name(shown, q))
            });
        let (moves, targets) = moves_of(builder, shown, members, symbol);
        let closure = if targets == subset {
            String::new()
        } else {
            format!(", then {}", closure_of(builder, shown, &targets))
        };
        format!(
            "{opening}: {first}{}{closure}.",
            if members.is_empty() {
                "no run is left"
            } else {
                &moves
            }
        )
    }

    fn stuck(&self, _: &mut TraceBuilder, _: StateId, _: Symbol) -> String {
        format!(
            "{} has no such move, so no word of it goes this way.",
            self.a.map_or("", |a| a.0)
        )
    }

    fn dropped(
        &self,
        builder: &mut TraceBuilder,
        state: StateId,
        known: StateId,
        name: &str,
    ) -> String {
        let [large, small] = [state, known].map(|state| builder.set(self.b.1, self.split(state).1));
        let same = self.a.map_or_else(String::new, |(a, _)| {
            format!(", with the same state of {a},")
        });
        let inside = if self.a.is_some() {
            format!("the known {name}{same} has {small} ⊆ {large}")
        } else {
            format!("it contains the known {name}")
        };
        format!(
            "is dropped: {inside}. Any word that fails from the larger set fails from the smaller too."
        )
    }

    fn verdict(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        let ((own, subset), (b, shown)) = (self.split(state), self.b);
        let accepting = subset
            .iter()
            .copied()
            .find(|&q| self.question.b.is_final(q));
        builder.highlight(Highlight::Reached, self.members(state));
        match (own, accepting) {
            (Some(((a, shown), q)), _) if !shown.automaton.nfa.is_final(q) => {
                format!("{a} does not accept here, so it is not bad.")
            }
            (_, Some(q)) => format!(
                "{b} accepts here, in {}, so it is not bad.",
                builder.name(shown, q)
            ),
            (Some(((a, _), _)), None) => {
                format!(
                    "It is {}: {a} accepts here, and no run of {b} does.",
                    strong("bad")
                )
            }
            (None, None) => format!("It is {}: it holds no final state.", strong("bad")),
        }
    }

    fn badge(&self, state: StateId) -> Option<String> {
        self.question
            .is_bad(self.searched.keys.key(state))
            .then(|| "bad".to_owned())
    }
}
