//! Minimization by reversing and determinizing twice, in words.

use super::determinize::Subsets;
use super::exploration::Exploration;
use crate::algorithms::explorer::{Event, Explored, Order};
use crate::algorithms::sink::Recording;
use crate::document::named_nfa::NamedNfa;
use crate::trace::Shape;
use crate::trace::builder::TraceBuilder;
use crate::wording::count;

/// One reversal, and the subset construction on it.
pub struct Pass {
    pub reversed: NamedNfa,
    pub subsets: Explored,
    pub dfa: NamedNfa,
    pub events: Recording<Event>,
}

pub fn tell(builder: &mut TraceBuilder, letter: &str, mut figure: usize, passes: &[Pass]) {
    let code = [
        "`twice`: `reverse`, and W ← { the initial set }",
        "  `while` W is not empty",
        "    `take` a subset S from W",
        "    `for each` symbol x",
        "      T ← δ(S, x)",
        "      `if` T is new `then add` T to W",
        "      `add` the transition S –x→ T",
    ];
    builder.algorithm(&code, "up to 2ⁿ subsets on the way", "subset");
    builder.say(0, format!("We minimize {letter} by reversing it and building subsets, and then doing both again. No states are ever compared."));
    let mut open: Option<Exploration> = None;
    for pass in passes {
        builder.hold([]);
        builder.phase();
        let is_first = open
            .take()
            .map(|exploration| exploration.close(builder))
            .is_none();
        let source = builder.replace(figure, &pass.reversed);
        figure = source.figure;
        builder.change_panel(Shape::Figure(figure), |panel| {
            panel.title = if is_first {
                format!("{letter} reversed")
            } else {
                "That DFA reversed".to_owned()
            }
        });
        let exploration = open.insert(Exploration::open(
            builder,
            &pass.dfa,
            Order::Queue,
            "Subset",
            "The DFA grows here, one subset at a time.",
        ));
        builder.say(1, if is_first {
            format!("Reverse {letter}: turn each move round, and exchange initial and final. It now reads the words backwards.")
        } else {
            "Name that DFA's states in the order they were found, and reverse it. Each word led it to just one state, so now no two states accept a word in common.".to_owned()
        });
        exploration.tell(
            builder,
            &Subsets {
                letter: "the reversal",
                source,
                keys: &pass.subsets.keys,
            },
            &pass.events,
        );
        builder.hold([]);
        if is_first && !builder.is_full() {
            builder.say(
                2,
                format!(
                    "The worklist is empty. This DFA, with {}, accepts the words of {letter} backwards.",
                    count(pass.dfa.nfa.len(), "state")
                ),
            );
        }
    }
    let minimal = &passes[passes.len() - 1].dfa.nfa;
    let language = if crate::algorithms::trim::accepts_nothing(minimal) {
        format!("no word: the language of {letter} is empty")
    } else {
        format!("the same words as {letter}")
    };
    builder.conclude(2, format!("The DFA has {} and accepts {language}. It is minimal: different subsets differ in a state, and so in the words that only that state accepts.", count(minimal.len(), "state")));
}
