//! Equality and the relation of two languages, in words.

use super::exploration::{Exploration, Narrator, line};
use super::member::offer_replay;
use super::pairing::Pairing;
use crate::algorithms::compare::{Classes, Compared, Goal};
use crate::algorithms::explorer::{Event, Order};
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, Symbol, Word};
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::{self, strong};
use crate::trace::shapes::Venn;
use crate::trace::{Highlight, Item, Place, Shape};
use itertools::Itertools;
use std::cell::RefCell;

pub fn introduce(builder: &mut TraceBuilder, [a, b]: [&str; 2], goal: Goal) {
    let (new, known, cost) = match goal {
        Goal::Difference => (
            "    `stop if` T disagrees, `else add` it to W",
            "    `skip` T `if` it is known",
            "up to m · n pairs",
        ),
        Goal::DifferenceByMerging => (
            "    `stop if` T disagrees, `else join` and `add` it",
            "    `skip` T `if` its states share a class",
            "fewer than m + n pairs",
        ),
        Goal::Relation => (
            "    `if` T is new, `note` who accepts; `add` it to W",
            "    `skip` T `if` it is known",
            "up to m · n pairs",
        ),
    };
    let repeat = if goal == Goal::Relation {
        "`while` W is not empty and a side lacks a word"
    } else {
        "`while` W is not empty"
    };
    builder.algorithm(
        &[
            "W ← { the pair of initial states }",
            repeat,
            "  `take` a pair S from W",
            "  `for each` symbol x",
            "    T ← both states moved on x",
            new,
            known,
        ],
        cost,
        "pair",
    );
    builder.say(0, match goal {
        Goal::Difference => format!("Do {a} and {b} accept the same words? We run them side by side, and look for a pair of states where one accepts and the other does not."),
        Goal::DifferenceByMerging => format!("Do {a} and {b} accept the same words? If so, states that one word reaches in both are equivalent. We join such states in classes until one class contradicts that."),
        Goal::Relation => format!("How do {a} and {b} relate? We run them side by side, and look for a word that only {a} accepts and one that only {b} accepts."),
    });
}

/// The conclusion of any test of equality. `witness` is a word and whether it is the first that accepts it.
pub fn conclude_equality(
    builder: &mut TraceBuilder,
    line: u8,
    [a, b]: [&str; 2],
    shown: FigureRef,
    witness: Option<(&Word, bool)>,
    why_equal: &str,
) {
    let Some((word, in_first)) = witness else {
        return builder.conclude(
            line,
            format!(
                "{a} and {b} {}: {why_equal}.",
                strong("accept the same words")
            ),
        );
    };
    offer_replay(builder, shown, 2, word);
    let (accepts, rejects) = if in_first { (a, b) } else { (b, a) };
    builder.conclude(
        line,
        format!(
            "{a} and {b} {}: {accepts} accepts {} and {rejects} rejects it. They agree on all shorter words.",
            strong("differ"),
            shown.word(word)
        ),
    );
}

struct Comparison<'a> {
    pairing: &'a Pairing<'a>,
    venn: Option<usize>,
    /// The panel of classes, and the classes so far.
    classes: Option<(usize, RefCell<Classes>)>,
}

pub fn tell(
    builder: &mut TraceBuilder,
    pairing: &Pairing,
    compared: &Compared,
    goal: Goal,
    explored: &NamedNfa,
    events: &Recording<Event>,
) {
    let ([a, b], shown) = ([pairing.letters[0], pairing.letters[1]], pairing.sources[0]);
    let venn = (goal == Goal::Relation).then(|| {
        builder.trace.venns.push(Venn {
            letters: [a, b].map(str::to_owned),
            words: [None, None, None],
            settled: u32::MAX,
        });
        builder.panel(
            "Languages",
            "a shortest word in each part",
            Place::Work,
            Shape::Venn(builder.trace.venns.len() - 1),
        );
        builder.trace.venns.len() - 1
    });
    let exploration = Exploration::open_search(
        builder,
        explored,
        Order::Queue,
        "pair",
        pairing.searched,
        "Search",
    );
    let states = pairing
        .sources
        .iter()
        .map(|source| source.automaton.nfa.len())
        .sum();
    let classes = (goal == Goal::DifferenceByMerging).then(|| {
        (
            builder.blocks("Classes", "states taken to be equivalent", Place::Side),
            RefCell::new(Classes::new(states)),
        )
    });
    exploration.tell(
        builder,
        &Comparison {
            pairing,
            venn,
            classes,
        },
        events,
    );

    let [first, second] = compared
        .only
        .map(|pair| pair.map(|pair| compared.searched.word_to(pair)));
    let Some(venn) = venn else {
        exploration.light_path(builder);
        let witness = first
            .as_ref()
            .map(|word| (word, true))
            .or(second.as_ref().map(|word| (word, false)));
        let why = if goal == Goal::Difference {
            "every pair that a word reaches agrees"
        } else {
            "no class mixes final and non-final states, and each symbol takes a class into one class"
        };
        return conclude_equality(
            builder,
            if witness.is_some() {
                line::NEW
            } else {
                line::LOOP
            },
            [a, b],
            shown,
            witness,
            why,
        );
    };
    let now = builder.now();
    builder.trace.venns[venn].settled = now;
    for (part, word) in [(0, &first), (2, &second)] {
        let Some(word) = word else { continue };
        builder.trace.venns[venn].words[part].get_or_insert((shown.word(word).into(), now));
        offer_replay(builder, shown, 2, word);
    }
    builder.conclude(
        line::LOOP,
        match [first, second].map(|word| word.map(|word| shown.word(&word))) {
            [None, None] => {
                format!(
                    "{a} and {b} are {}: no word is accepted by only one of them.",
                    strong("equal")
                )
            }
            [None, Some(word)] => format!(
                "{a} is a {} of {b}: each word of {a} is in {b}, and only {b} accepts {word}.",
                strong("proper subset")
            ),
            [Some(word), None] => format!(
                "{a} is a {} of {b}: each word of {b} is in {a}, and only {a} accepts {word}.",
                strong("proper superset")
            ),
            [Some(first), Some(second)] => format!(
                "{a} and {b} are {}: only {a} accepts {first}, and only {b} accepts {second}.",
                strong("incomparable")
            ),
        },
    );
}

impl Comparison<'_> {
    fn accepts(&self, pair: StateId) -> [bool; 2] {
        [0, 1].map(|side| {
            self.pairing.sources[side]
                .automaton
                .nfa
                .is_final(self.pairing.searched.keys.key(pair)[side])
        })
    }

    /// Joins the pair's states, and shows the classes of more than one state.
    fn join(&self, builder: &mut TraceBuilder, pair: StateId) {
        let Some((panel, classes)) = &self.classes else {
            return;
        };
        let (classes, sources, key) = (
            &mut *classes.borrow_mut(),
            &self.pairing.sources,
            self.pairing.searched.keys.key(pair),
        );
        classes.join(
            key[0].index(),
            sources[0].automaton.nfa.len() + key[1].index(),
        );
        let states = sources
            .iter()
            .flat_map(|source| source.automaton.nfa.states().map(|q| source.state(q)));
        let sorted = states
            .enumerate()
            .map(|(index, item)| (classes.find(index), item))
            .sorted_by_key(|state| state.0)
            .collect_vec();
        let blocks = sorted
            .chunk_by(|a, b| a.0 == b.0)
            .filter(|class| class.len() > 1)
            .map(|class| class.iter().map(|state| state.1).collect());
        builder.spend(sorted.len() * 8);
        builder.add_blocks(*panel, "", blocks.collect(), true);
    }
}

impl Narrator for Comparison<'_> {
    fn noun(&self) -> &'static str {
        "pair"
    }

    fn members(&self, state: StateId) -> Vec<Item> {
        self.pairing.members(state)
    }

    fn start(&self, _: &mut TraceBuilder, _: StateId, name: &str) -> String {
        format!("The initial states make the first pair, {name}.")
    }

    fn meaning(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        self.pairing.meaning(builder, state)
    }

    fn reason(
        &self,
        builder: &mut TraceBuilder,
        opening: &str,
        from: StateId,
        symbol: Symbol,
        to: StateId,
    ) -> String {
        self.pairing.reason(builder, opening, from, symbol, to)
    }

    fn dropped(&self, _: &mut TraceBuilder, _: StateId, _: StateId, _: &str) -> String {
        "is skipped: earlier pairs have already put its states in one class.".to_owned()
    }

    fn verdict(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        let accepts = self.accepts(state);
        let mut noted = String::new();
        if let Some((venn, part)) = self.venn.zip(
            [[true, false], [true, true], [false, true]]
                .iter()
                .position(|&part| part == accepts),
        ) && builder.trace.venns[venn].words[part].is_none()
        {
            let word = self.pairing.sources[0].word(&self.pairing.searched.word_to(state));
            noted = format!(
                ", so {} goes into that part of the diagram",
                prose::reached(&word)
            );
            builder.trace.venns[venn].words[part] = Some((word.into(), builder.now()));
        }
        if accepts[0] != accepts[1] {
            return format!(
                "{} accepts here{noted}.",
                strong(&format!(
                    "Only {}",
                    self.pairing.letters[usize::from(accepts[1])]
                ))
            );
        }
        self.join(builder, state);
        builder.highlight(Highlight::Reached, self.members(state));
        let joined = if self.classes.is_some() {
            ", so their classes are joined"
        } else {
            ""
        };
        format!(
            "Both {} here{noted}{joined}.",
            if accepts[0] { "accept" } else { "reject" }
        )
    }

    fn badge(&self, state: StateId) -> Option<String> {
        let [a, b] = self.accepts(state);
        (a != b).then(|| format!("only {}", self.pairing.letters[usize::from(b)]))
    }
}
