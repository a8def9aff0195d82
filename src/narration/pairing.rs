//! Pairing of NFAs, and the search for an accepted word, in words.

use super::exploration::{Exploration, Narrator, line};
use super::member::offer_replay;
use super::product::{Parts, noun};
use crate::algorithms::explorer::{Event, Order, Searched};
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, Symbol};
use crate::document::named_nfa::NamedNfa;
use crate::trace::Item;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::strong;
use crate::wording::{self, agree, count};
use itertools::Itertools;

pub struct Pairing<'a> {
    pub letters: Vec<&'a str>,
    pub sources: Vec<FigureRef<'a>>,
    pub searched: &'a Searched,
}

pub fn introduce(builder: &mut TraceBuilder, letters: &[&str], is_search: bool) {
    let (noun, all) = (noun(letters.len()), wording::all(letters));
    let code: [&str; 7] = [
        &format!("W ← each initial {noun}"),
        "`while` W is not empty",
        &format!("  `take` a {noun} S from W"),
        "  `for each` symbol x",
        if letters.len() == 1 {
            "    `for each` move S –x→ T"
        } else {
            "    `for each` T that all parts reach on x"
        },
        if is_search {
            "      `if` T is new: `stop if` it is final, or `add` it to W"
        } else {
            "      `if` T is new `then add` T to W"
        },
        "      `add` the transition S –x→ T",
    ];
    builder.algorithm(
        &code,
        if letters.len() == 1 {
            "linear"
        } else {
            "up to the product of the sizes"
        },
        noun,
    );
    builder.say(0, match (is_search, letters.len()) {
        (false, _) => format!("We build an NFA that runs {all} side by side, without determinizing them. It has a move for each way in which all can read a symbol."),
        (true, 1) => format!("Does {all} accept any word at all? We search for a final state, nearest states first."),
        (true, _) => format!("Do {all} accept a word in common? We run them side by side, and stop as soon as all are in a final state."),
    });
}

impl Pairing<'_> {
    pub fn tell_intersection(
        &self,
        builder: &mut TraceBuilder,
        result: &NamedNfa,
        order: Order,
        events: &Recording<Event>,
    ) {
        let exploration =
            Exploration::open_search(builder, result, order, self.noun(), self.searched, "Result");
        exploration.tell(builder, self, events);
        let all = wording::all(&self.letters);
        let language = if crate::algorithms::trim::accepts_nothing(&result.nfa) {
            format!("no word: the intersection of {all} is empty")
        } else {
            format!("exactly the words that {all} have in common")
        };
        builder.conclude(
            line::LOOP,
            format!(
                "The worklist is empty. The result has {}, and accepts {language}.",
                exploration.size()
            ),
        );
    }

    pub fn tell_emptiness(
        &self,
        builder: &mut TraceBuilder,
        explored: &NamedNfa,
        events: &Recording<Event>,
    ) {
        let exploration = Exploration::open_search(
            builder,
            explored,
            Order::Queue,
            self.noun(),
            self.searched,
            "Search",
        );
        exploration.tell(builder, self, events);
        let subject = format!(
            "The {} of {}",
            agree(self.letters.len(), "language", "intersection"),
            wording::all(&self.letters)
        );
        let Some(word) = self.searched.witness() else {
            let seen = count(self.searched.keys.len(), self.noun());
            return builder.conclude(line::LOOP, format!("{subject} {}. The search has seen all that can be reached, {seen}, and found nothing final.", strong("is empty")));
        };
        exploration.light_path(builder);
        offer_replay(builder, self.sources[0], self.sources.len(), &word);
        builder.conclude(
            line::NEW,
            format!(
                "{subject} {}: it holds {}. No shorter word is in it, as the search went nearest first.",
                strong("is not empty"),
                self.sources[0].word(&word)
            ),
        );
    }

    fn parts(&self, state: StateId) -> Parts<'_> {
        Parts {
            letters: &self.letters,
            sources: &self.sources,
            states: self.searched.keys.key(state),
        }
    }
}

impl Narrator for Pairing<'_> {
    fn noun(&self) -> &'static str {
        noun(self.letters.len())
    }

    fn members(&self, state: StateId) -> Vec<Item> {
        self.parts(state).items()
    }

    fn start(&self, builder: &mut TraceBuilder, state: StateId, name: &str) -> String {
        format!(
            "{}, so {name} goes on the worklist.",
            self.parts(state).places(builder, "can start")
        )
    }

    fn meaning(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        format!(
            "Here {}. We try each symbol from there.",
            self.parts(state).places(builder, "is")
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
        self.parts(from)
            .tell_moves(builder, opening, symbol, self.searched.keys.key(to))
    }

    fn stuck(&self, builder: &mut TraceBuilder, from: StateId, symbol: Symbol) -> String {
        let stuck = self
            .parts(from)
            .each()
            .filter(|(_, source, q)| source.automaton.nfa.targets(*q, symbol).next().is_none());
        let who = wording::list(stuck.map(|(letter, source, q)| {
            format!("{letter} has no move from {}", builder.name(source, q))
        }));
        format!("{who}, so this leads nowhere.")
    }

    fn verdict(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        let rejecting = self
            .parts(state)
            .each()
            .filter(|(_, source, q)| !source.automaton.nfa.is_final(*q))
            .map(|(_, source, q)| builder.name(source, q))
            .collect_vec();
        match (self.letters.len(), rejecting.len()) {
            (1, 0) => "It is final.".to_owned(),
            (1, _) => "It is not final.".to_owned(),
            (_, 0) => "All its parts are final, so it is final.".to_owned(),
            (_, n) => {
                format!(
                    "It is not final, because {} {} not.",
                    wording::list(rejecting),
                    agree(n, "is", "are")
                )
            }
        }
    }
}
