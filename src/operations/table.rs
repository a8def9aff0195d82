//! The table of operations. Menus, links and requests all come from its rows.

use super::response::Answer;
use super::{build, clean, compare, decide, expressions, minimize, pitfalls};
use crate::context::Context;
use crate::context::options::{Kind, ORDER, Spec};
use crate::error::{Error, Result};
use crate::limits;
use crate::wording::count;
use itertools::Itertools;
use std::ops::RangeInclusive;

pub struct Operation {
    pub id: &'static str,
    pub title: &'static str,
    /// What it gives, as in "product of A and B".
    pub noun: &'static str,
    /// Its heading in the menu; `None` for one that has no trace to watch.
    pub group: Option<&'static str>,
    pub summary: &'static str,
    pub inputs: RangeInclusive<usize>,
    pub options: &'static [Spec],
    run: Run,
}

#[derive(Clone, Copy)]
enum Run {
    /// Each expression among the inputs is made an automaton first.
    OnAutomata(fn(&mut Context) -> Result<Answer>),
    AsGiven(fn(&mut Context) -> Result<Answer>),
}

const BUILD: Option<&str> = Some("Build");
const CLEAN: Option<&str> = Some("Clean up and minimize");
const DECIDE: Option<&str> = Some("Decide");
const EXPRESSIONS: Option<&str> = Some("Expressions");
const PITFALLS: Option<&str> = Some("Why the obvious way fails");

const WORD: Spec = Spec {
    key: "word",
    label: "Word",
    kind: Kind::Word,
};
const SUBSUMPTION: Spec = flag("subsumption", "Subsumption", true);

const fn flag(key: &'static str, label: &'static str, default: bool) -> Spec {
    Spec {
        key,
        label,
        kind: Kind::Flag { default },
    }
}

const fn method(choices: &'static [(&'static str, &'static str)]) -> Spec {
    Spec {
        key: "method",
        label: "by",
        kind: Kind::Choice(choices),
    }
}

pub static OPERATIONS: &[Operation] = &[
    Operation {
        id: "determinize",
        title: "Subset construction",
        noun: "subset DFA",
        group: BUILD,
        summary: "Determinize: an NFA becomes a DFA whose states are sets of states.",
        inputs: 1..=1,
        options: &[ORDER, flag("full", "All 2ⁿ subsets", false)],
        run: Run::OnAutomata(build::determinize),
    },
    Operation {
        id: "product",
        title: "Product",
        noun: "product",
        group: BUILD,
        summary: "DFAs side by side: intersection, union, difference or any formula.",
        inputs: 2..=limits::INPUTS,
        options: &[
            Spec {
                key: "formula",
                label: "for",
                kind: Kind::Formula,
            },
            ORDER,
            flag("full", "Unreachable too", false),
        ],
        run: Run::OnAutomata(build::product),
    },
    Operation {
        id: "intersect",
        title: "Intersection of NFAs",
        noun: "intersection",
        group: BUILD,
        summary: "Pair the moves of NFAs without determinizing them.",
        inputs: 2..=limits::INPUTS,
        options: &[ORDER],
        run: Run::OnAutomata(build::intersect),
    },
    Operation {
        id: "union",
        title: "Union",
        noun: "union",
        group: BUILD,
        summary: "A new initial state that can become any of the inputs.",
        inputs: 2..=limits::INPUTS,
        options: &[method(&[
            ("epsilon", "ε-moves"),
            ("fresh-start", "a fresh start, without ε"),
        ])],
        run: Run::OnAutomata(build::union),
    },
    Operation {
        id: "complement",
        title: "Complement",
        noun: "complement",
        group: BUILD,
        summary: "Determinize, complete, and swap the final states.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(build::complement),
    },
    Operation {
        id: "concat",
        title: "Concatenation",
        noun: "concatenation",
        group: BUILD,
        summary: "A word of each input in turn, by ε-moves or pebbles.",
        inputs: 2..=limits::INPUTS,
        options: &[method(&[("epsilon", "ε-moves"), ("pebbles", "pebbles")])],
        run: Run::OnAutomata(build::concat),
    },
    Operation {
        id: "star",
        title: "Star",
        noun: "star",
        group: BUILD,
        summary: "Kleene star: any number of words in a row, by ε-moves or pebbles.",
        inputs: 1..=1,
        options: &[method(&[("epsilon", "ε-moves"), ("pebbles", "pebbles")])],
        run: Run::OnAutomata(build::star),
    },
    Operation {
        id: "power",
        title: "Power",
        noun: "power",
        group: BUILD,
        summary: "Exactly n words in a row.",
        inputs: 1..=1,
        options: &[Spec {
            key: "n",
            label: "n =",
            kind: Kind::Number { default: 2 },
        }],
        run: Run::OnAutomata(build::power),
    },
    Operation {
        id: "reverse",
        title: "Reverse",
        noun: "reversal",
        group: BUILD,
        summary: "Each word read backwards.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(build::reverse),
    },
    Operation {
        id: "prefix",
        title: "Prefixes",
        noun: "prefixes",
        group: BUILD,
        summary: "Every beginning of an accepted word.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(build::prefix),
    },
    Operation {
        id: "suffix",
        title: "Suffixes",
        noun: "suffixes",
        group: BUILD,
        summary: "Every ending of an accepted word.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(build::suffix),
    },
    Operation {
        id: "homomorphism",
        title: "Homomorphism",
        noun: "image",
        group: BUILD,
        summary: "Replace each symbol by a word.",
        inputs: 1..=1,
        options: &[Spec {
            key: "map",
            label: "h:",
            kind: Kind::Map { inverse: false },
        }],
        run: Run::OnAutomata(build::homomorphism),
    },
    Operation {
        id: "inverse-homomorphism",
        title: "Inverse homomorphism",
        noun: "inverse image",
        group: BUILD,
        summary: "The words whose image is accepted.",
        inputs: 1..=1,
        options: &[Spec {
            key: "map",
            label: "h:",
            kind: Kind::Map { inverse: true },
        }],
        run: Run::OnAutomata(build::inverse_homomorphism),
    },
    Operation {
        id: "show",
        title: "Show",
        noun: "reading",
        group: None,
        summary: "The input as it was read.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(clean::show),
    },
    Operation {
        id: "minimize",
        title: "Minimize",
        noun: "minimal DFA",
        group: CLEAN,
        summary: "The smallest DFA, by table filling, Moore, Hopcroft or Brzozowski.",
        inputs: 1..=1,
        options: &[method(&[
            ("table", "table filling"),
            ("moore", "Moore's rounds"),
            ("hopcroft", "Hopcroft's splitters"),
            ("brzozowski", "Brzozowski's reversals"),
        ])],
        run: Run::OnAutomata(minimize::minimize),
    },
    Operation {
        id: "state-classes",
        title: "Equivalent states",
        noun: "classes",
        group: CLEAN,
        summary: "For each pair of states, a shortest word that tells them apart.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(minimize::state_classes),
    },
    Operation {
        id: "remove-epsilon",
        title: "Remove ε-moves",
        noun: "ε-free form",
        group: CLEAN,
        summary: "The same states, with the epsilon closures built into the moves.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(clean::remove_epsilon),
    },
    Operation {
        id: "complete",
        title: "Complete",
        noun: "completion",
        group: CLEAN,
        summary: "Send each missing move to a trap state.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(clean::complete),
    },
    Operation {
        id: "trim",
        title: "Trim",
        noun: "trimmed form",
        group: CLEAN,
        summary: "Drop unreachable states, dead states, or both.",
        inputs: 1..=1,
        options: &[Spec {
            key: "keep",
            label: "keeping",
            kind: Kind::Choice(&[
                ("useful", "useful states"),
                ("accessible", "reachable states"),
                ("coaccessible", "states that can accept"),
            ]),
        }],
        run: Run::OnAutomata(clean::trim),
    },
    Operation {
        id: "single-final",
        title: "Single final state",
        noun: "one-exit form",
        group: CLEAN,
        summary: "One final state, not initial, with no way out.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(clean::single_final),
    },
    Operation {
        id: "member",
        title: "Run a word",
        noun: "run",
        group: DECIDE,
        summary: "Membership: is this word accepted? By states or by derivatives.",
        inputs: 1..=1,
        options: &[
            WORD,
            method(&[("run", "sets of states"), ("derivatives", "derivatives")]),
        ],
        run: Run::AsGiven(decide::member),
    },
    Operation {
        id: "replay",
        title: "Run a word on several",
        noun: "runs",
        group: DECIDE,
        summary: "One word on several inputs side by side.",
        inputs: 1..=limits::INPUTS,
        options: &[WORD],
        run: Run::OnAutomata(decide::replay),
    },
    Operation {
        id: "empty",
        title: "Is it empty?",
        noun: "emptiness",
        group: DECIDE,
        summary: "Emptiness of one language, or of the intersection of several.",
        inputs: 1..=limits::INPUTS,
        options: &[],
        run: Run::OnAutomata(decide::empty),
    },
    Operation {
        id: "universal",
        title: "Is it universal?",
        noun: "universality",
        group: DECIDE,
        summary: "Universality: is every word accepted? With antichains.",
        inputs: 1..=1,
        options: &[SUBSUMPTION, ORDER],
        run: Run::OnAutomata(compare::universal),
    },
    Operation {
        id: "included",
        title: "Is one included?",
        noun: "inclusion",
        group: DECIDE,
        summary: "Inclusion of the first language in the second, with antichains.",
        inputs: 2..=2,
        options: &[SUBSUMPTION, ORDER],
        run: Run::OnAutomata(compare::included),
    },
    Operation {
        id: "equal",
        title: "Are they equal?",
        noun: "equality",
        group: DECIDE,
        summary: "Equivalence of two inputs, in four ways, with a counterexample.",
        inputs: 2..=2,
        options: &[method(&[
            ("product", "the product"),
            ("table", "table filling"),
            ("union-find", "union–find"),
            ("antichains", "inclusion both ways"),
        ])],
        run: Run::OnAutomata(compare::equal),
    },
    Operation {
        id: "relate",
        title: "How do they relate?",
        noun: "relation",
        group: DECIDE,
        summary: "Equal, subset, superset or incomparable, as a Venn diagram.",
        inputs: 2..=2,
        options: &[],
        run: Run::OnAutomata(compare::relate),
    },
    Operation {
        id: "finite",
        title: "Is it finite?",
        noun: "finiteness",
        group: DECIDE,
        summary: "Finiteness, and a word to pump if the language is infinite.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(decide::finite),
    },
    Operation {
        id: "words",
        title: "List the words",
        noun: "words",
        group: DECIDE,
        summary: "All accepted words up to a length.",
        inputs: 1..=1,
        options: &[Spec {
            key: "max_length",
            label: "up to length",
            kind: Kind::Number { default: 4 },
        }],
        run: Run::OnAutomata(decide::words),
    },
    Operation {
        id: "from-regex",
        title: "Expression to automaton",
        noun: "automaton",
        group: EXPRESSIONS,
        summary: "From a regex by Thompson, Glushkov or derivatives.",
        inputs: 1..=1,
        options: &[method(&[
            ("thompson", "Thompson's fragments"),
            ("glushkov", "Glushkov's positions"),
            ("derivatives", "derivatives"),
        ])],
        run: Run::AsGiven(expressions::from_regex),
    },
    Operation {
        id: "to-regex",
        title: "Automaton to expression",
        noun: "expression",
        group: EXPRESSIONS,
        summary: "To a regex by state elimination, in an order that you may choose.",
        inputs: 1..=1,
        options: &[Spec {
            key: "eliminate",
            label: "removing first",
            kind: Kind::Names,
        }],
        run: Run::OnAutomata(expressions::to_regex),
    },
    Operation {
        id: "regex-facts",
        title: "Facts of an expression",
        noun: "facts",
        group: EXPRESSIONS,
        summary: "Empty, nullable, at most ε, infinite: worked up the syntax tree.",
        inputs: 1..=1,
        options: &[],
        run: Run::AsGiven(expressions::facts),
    },
    Operation {
        id: "pitfall-complement",
        title: "Complement by swapping",
        noun: "complement",
        group: PITFALLS,
        summary: "Swap the final states of an NFA or a partial DFA.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(pitfalls::swap),
    },
    Operation {
        id: "pitfall-difference",
        title: "Difference by pairing",
        noun: "difference",
        group: PITFALLS,
        summary: "Pair NFAs as if they were DFAs: A − A is not empty.",
        inputs: 1..=2,
        options: &[],
        run: Run::OnAutomata(pitfalls::difference),
    },
    Operation {
        id: "pitfall-union",
        title: "Union by pairing",
        noun: "union",
        group: PITFALLS,
        summary: "Pair automata that have missing moves.",
        inputs: 2..=2,
        options: &[],
        run: Run::OnAutomata(pitfalls::paired_union),
    },
    Operation {
        id: "pitfall-star",
        title: "Star without a new state",
        noun: "star",
        group: PITFALLS,
        summary: "Make the old initial state final.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(pitfalls::star),
    },
    Operation {
        id: "pitfall-fresh-start",
        title: "Union that forgets ε",
        noun: "union",
        group: PITFALLS,
        summary: "A fresh start that is never final.",
        inputs: 2..=2,
        options: &[],
        run: Run::OnAutomata(pitfalls::fresh_start),
    },
    Operation {
        id: "pitfall-universal",
        title: "All final, so universal",
        noun: "subset DFA",
        group: PITFALLS,
        summary: "True of a complete DFA, but not of an NFA.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(pitfalls::all_final),
    },
    Operation {
        id: "pitfall-merge",
        title: "Merging only twins",
        noun: "minimal DFA",
        group: PITFALLS,
        summary: "Merge just the states with identical successors.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(pitfalls::same_successors),
    },
    Operation {
        id: "pitfall-nfa-table",
        title: "Table filling on an NFA",
        noun: "smaller NFA",
        group: PITFALLS,
        summary: "It keeps the language, but need not give the smallest NFA.",
        inputs: 1..=1,
        options: &[],
        run: Run::OnAutomata(pitfalls::nfa_table),
    },
];

pub fn find(id: &str) -> Result<&'static Operation> {
    OPERATIONS
        .iter()
        .find(|operation| operation.id == id)
        .ok_or_else(|| {
            let known = OPERATIONS.iter().map(|operation| operation.id).join(", ");
            Error::request(format!(
                "There is no operation “{id}”. The operations are: {known}."
            ))
        })
}

impl Operation {
    pub fn run(&self, context: &mut Context) -> Result<Answer> {
        match self.run {
            Run::OnAutomata(run) => context.automata().and_then(|()| run(context)),
            Run::AsGiven(run) => run(context),
        }
    }

    pub fn check_input_count(&self, given: usize) -> Result<()> {
        let (least, most) = (*self.inputs.start(), *self.inputs.end());
        let wanted = if least == most {
            count(least, "input")
        } else {
            format!("{least} to {most} inputs")
        };
        if self.inputs.contains(&given) {
            Ok(())
        } else {
            Err(Error::request(format!(
                "{} takes {wanted}, but got {given}.",
                self.id
            )))
        }
    }
}
