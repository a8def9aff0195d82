//! The product construction, in words.

use super::exploration::{Exploration, Narrator, line};
use crate::algorithms::explorer::{Event, Explored, Order};
use crate::algorithms::formula::Formula;
use crate::algorithms::interner::Interner;
use crate::algorithms::product::verdicts;
use crate::algorithms::sink::Recording;
use crate::automaton::{Dfa, StateId, Symbol};
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::figure::Placement;
use crate::trace::prose::strong;
use crate::trace::{Highlight, Item, Place, Shape};
use crate::wording::{self, agree, grouped};
use itertools::Itertools;
use std::cell::RefCell;

/// With more inputs than this, the truth table lists only the rows that occur.
const WHOLE_TABLE: usize = 2;

pub struct Product<'a> {
    pub letters: Vec<&'a str>,
    pub sources: Vec<FigureRef<'a>>,
    pub dfas: &'a [Dfa],
    pub formula: &'a Formula,
    pub formula_text: &'a str,
}

pub fn introduce(builder: &mut TraceBuilder, letters: &[&str], formula: &str) {
    let (noun, all) = (noun(letters.len()), wording::all(letters));
    let code = [
        &format!("W ← {{ the {noun} of initial states }}"),
        "`while` W is not empty",
        &format!("  `take` a {noun} S from W"),
        "  `for each` symbol x",
        "    T ← each part of S moved on x",
        "    `if` T is new `then add` T to W",
        "    `add` the transition S –x→ T",
    ];
    builder.algorithm(
        &code,
        if letters.len() == 2 {
            "up to m · n pairs"
        } else {
            "up to n₁ · n₂ · … tuples"
        },
        noun,
    );
    let formula = strong(&wording::clip(formula, 60));
    builder.say(0, format!("We build one DFA that runs {all} side by side. Each of its states is a {noun} of their states, and {formula} says which are final."));
}

pub fn noun(inputs: usize) -> &'static str {
    match inputs {
        1 => "state",
        2 => "pair",
        3 => "triple",
        _ => "tuple",
    }
}

pub fn tell(
    builder: &mut TraceBuilder,
    product: &Product,
    tuples: &Explored,
    result: &NamedNfa,
    order: Order,
    events: &Recording<Event>,
) {
    let (noun, inputs) = (noun(product.letters.len()), product.letters.len());
    let exploration = Exploration::open(builder, result, order, "State", "The product grows here.");
    let formula = wording::clip(product.formula_text, 60);
    let columns = product
        .letters
        .iter()
        .map(|&letter| letter.to_owned())
        .chain([formula.clone()]);
    let truth_table = builder.table("Final?", "by the formula", columns);
    builder.change_panel(Shape::Table(truth_table), |panel| panel.place = Place::Work);
    let narrator = Tuples {
        product,
        keys: &tuples.keys,
        truth_table,
        rows: RefCell::default(),
        formula: strong(&formula),
    };
    if inputs <= WHOLE_TABLE {
        for row in (0..1_u32 << inputs).rev() {
            narrator.row(builder, row.reverse_bits() >> (32 - inputs));
        }
    }
    exploration.tell(builder, &narrator, events);
    if inputs == 2 {
        let figure = &mut builder.trace.figures[exploration.result.figure];
        figure.placement = Placement::Grid(
            tuples
                .keys
                .keys()
                .take(figure.nodes.len())
                .map(|pair| (pair[0].0, pair[1].0))
                .collect(),
        );
    }

    let all = product.dfas.iter().try_fold(1_usize, |all, dfa| {
        all.checked_mul(dfa.len())
            .filter(|&all| all <= u32::MAX as usize)
    });
    let share = match all {
        Some(all) if all == tuples.reachable => format!(" Every {noun} is reachable."),
        Some(all) => format!(
            " Only {} of the {} {noun}s {} reachable.",
            grouped(tuples.reachable),
            grouped(all),
            agree(tuples.reachable, "is", "are")
        ),
        None => String::new(),
    };
    let language = match result.nfa.finals().next() {
        Some(state) if state.index() < tuples.reachable => {
            format!("accepts exactly the words in {}", narrator.formula)
        }
        _ => format!("accepts no word: {} is empty", narrator.formula),
    };
    builder.conclude(
        line::LOOP,
        format!(
            "The worklist is empty. The product has {}, and {language}.{share}",
            exploration.size()
        ),
    );
}

struct Tuples<'a> {
    product: &'a Product<'a>,
    keys: &'a Interner,
    truth_table: usize,
    /// The verdicts of each row of the truth table so far.
    rows: RefCell<indexmap::IndexSet<u32>>,
    formula: String,
}

impl Tuples<'_> {
    fn parts(&self, state: StateId) -> Parts<'_> {
        Parts {
            letters: &self.product.letters,
            sources: &self.product.sources,
            states: self.keys.key(state),
        }
    }

    fn row(&self, builder: &mut TraceBuilder, verdicts: u32) -> Item {
        let (row, new) = self.rows.borrow_mut().insert_full(verdicts);
        if new {
            let answer = |holds: bool| if holds { "yes" } else { "no" }.to_owned();
            let parts =
                (0..self.product.letters.len()).map(|input| answer(verdicts >> input & 1 == 1));
            builder.add_row(
                self.truth_table,
                parts.chain([strong(&answer(self.product.formula.holds(verdicts)))]),
                None,
            );
        }
        Item::Row(self.truth_table, row as u32)
    }
}

impl Narrator for Tuples<'_> {
    fn noun(&self) -> &'static str {
        noun(self.product.letters.len())
    }

    fn members(&self, state: StateId) -> Vec<Item> {
        self.parts(state).items()
    }

    fn start(&self, builder: &mut TraceBuilder, _: StateId, name: &str) -> String {
        format!(
            "{}, so the product starts in {name}.",
            self.parts(StateId(0)).places(builder, "starts")
        )
    }

    fn meaning(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        format!(
            "Here {}. They will read each symbol together.",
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
            .tell_moves(builder, opening, symbol, self.keys.key(to))
    }

    fn verdict(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        let verdicts = verdicts(self.product.dfas, self.keys.key(state));
        let row = self.row(builder, verdicts);
        builder.highlight(Highlight::Reached, [row]);
        let who = |accepts: bool| {
            self.parts(state)
                .each()
                .filter(|(_, source, q)| source.automaton.nfa.is_final(*q) == accepts)
                .map(|part| part.0.to_owned())
                .collect_vec()
        };
        let says = |who: Vec<String>, one, several| {
            (!who.is_empty()).then(|| {
                format!(
                    "{} {}",
                    wording::list(who.clone()),
                    agree(who.len(), one, several)
                )
            })
        };
        let parts = [
            says(who(true), "accepts", "accept"),
            says(who(false), "rejects", "reject"),
        ]
        .into_iter()
        .flatten()
        .join(" but ");
        let outcome = if self.product.formula.holds(verdicts) {
            "final"
        } else {
            "not final"
        };
        format!("There {parts}, so by {} it is {outcome}.", self.formula)
    }
}

/// A tuple, with the input that each of its states is in.
#[derive(Clone, Copy)]
pub struct Parts<'a> {
    pub letters: &'a [&'a str],
    pub sources: &'a [FigureRef<'a>],
    pub states: &'a [StateId],
}

impl<'a> Parts<'a> {
    pub fn each(self) -> impl Iterator<Item = (&'a str, FigureRef<'a>, StateId)> {
        itertools::izip!(self.letters, self.sources, self.states)
            .map(|(&letter, &source, &q)| (letter, source, q))
    }

    pub fn items(self) -> Vec<Item> {
        self.each().map(|(_, source, q)| source.state(q)).collect()
    }

    /// "A is in p and B is in q"
    pub fn places(self, builder: &TraceBuilder, verb: &str) -> String {
        wording::list(
            self.each().map(|(letter, source, q)| {
                format!("{letter} {verb} in {}", builder.name(source, q))
            }),
        )
    }

    /// "From … on …: A goes from p to q, and B stays in r.", with those moves lit.
    pub fn tell_moves(
        self,
        builder: &mut TraceBuilder,
        opening: &str,
        symbol: Symbol,
        targets: &[StateId],
    ) -> String {
        let moves = self.each().zip(targets).map(|((letter, source, p), &q)| {
            builder.highlight_moves(source, [(p, symbol, q)]);
            let (before, after) = (builder.name(source, p), builder.name(source, q));
            if p == q {
                format!("{letter} stays in {before}")
            } else {
                format!("{letter} goes from {before} to {after}")
            }
        });
        format!("{opening}: {}.", wording::clauses(moves.collect_vec()))
    }
}
