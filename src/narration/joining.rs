//! Union, concatenation, power and star by ε-moves, in words.

use super::nfa_builder::BuildNarrator;
use crate::algorithms::nfa_builder::Event;
use crate::algorithms::sink::Recording;
use crate::algorithms::{concat, union};
use crate::automaton::Symbol;
use crate::trace::Highlight;
use crate::trace::builder::TraceBuilder;
use crate::trace::prose::{self, here, reached};
use crate::wording::{self, agree, count};
use itertools::Itertools;

fn either(letters: &[&str]) -> String {
    wording::join(
        letters.iter().map(|&letter| letter.to_owned()),
        ", ",
        " or ",
    )
}

pub fn introduce_union(builder: &mut TraceBuilder, letters: &[&str], epsilon: bool) {
    let by_epsilon = [
        "`copy` the inputs side by side",
        "`add` a new initial state s",
        "`for each` old initial state q",
        "  `add` s –ε→ q",
    ];
    let without = [
        &by_epsilon[..3],
        &[
            "  `add` s –x→ r `for each` q –x→ r",
            "  `if` q is final `then make` s final",
            "`drop` each q that no move enters",
        ],
    ]
    .concat();
    builder.algorithm(
        if epsilon { &by_epsilon } else { &without },
        "one new state",
        "stage",
    );
    let how = if epsilon {
        "by an ε-move"
    } else {
        "with its first symbol, so that no ε-move is needed"
    };
    builder.say(
        0,
        format!(
            "We build an NFA for the words of {}. It guesses which one will accept, {how}.",
            either(letters)
        ),
    );
}

pub fn union(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
    events: &Recording<Event<union::Reason>>,
) {
    use union::Reason::{Copied, Imitated, Judged, Linked, Started};
    narrator.tell(builder, events, |builder, reason| {
        Some(match reason {
            Copied(input) => (1, format!("Copy {} as it is. The copies share no state, so a run stays within one of them.", narrator.letters[input])),
            Started(start) => {
                builder.phase();
                (2, format!("Add a new initial state, {}. An old one will not do: a run could come back to it and then cross into another copy.", narrator.reached(builder, &[start])))
            }
            Linked(input, old) => {
                let (letter, old) = (narrator.letters[input], narrator.reached(builder, &[old]));
                (4, format!("An ε-move leads to {old}, where {letter} starts. So a run can become a run of {letter} without reading anything."))
            }
            Imitated(input, old) => {
                let (source, letter) = (narrator.sources[input], narrator.letters[input]);
                let nfa = &source.automaton.nfa;
                builder.highlight(Highlight::Here, [source.state(old)]);
                builder.highlight_moves(source, nfa.moves(old).iter().map(|&(symbol, target)| (old, symbol, target)));
                let (name, moves) = (here(&builder.name(source, old)), count(nfa.moves(old).len(), "move"));
                let empty_word = if nfa.is_final(old) { "is final, so the start must be too, or ε would be lost" } else { "is not final, so it adds no ε" };
                (if nfa.is_final(old) { 5 } else { 4 }, format!("{letter} starts in {name}, which has {moves}: the new start gets the same. {name} {empty_word}."))
            }
            Judged { state, stays: true } => (6, format!("{} is no longer initial, but it stays, because some move leads to it.", narrator.here(builder, state))),
            Judged { state, stays: false } => (6, format!("No move leads to {}, and it is no longer initial. No run can use it, so it goes.", builder.name(narrator.work, state))),
        })
    });
    narrator.conclude(
        builder,
        &format!("the words that {} accepts", either(&narrator.letters)),
    );
}

const CHAIN: [&str; 4] = [
    "`copy` the parts in a row",
    "`for each` joint, `add` a hub h",
    "  `add` f –ε→ h `for each` final f before it",
    "  `add` h –ε→ i `for each` initial i after it",
];

/// "a word of A followed by a word of B"
pub fn sequence(letters: &[&str]) -> String {
    wording::join(
        letters.iter().map(|letter| format!("a word of {letter}")),
        ", then ",
        ", then ",
    )
}

/// `power` is the number of copies, if the parts are all the one input.
pub fn concat(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
    power: Option<usize>,
    events: &Recording<Event<concat::Reason>>,
) {
    use concat::Reason::{Copied, Entered, Left, Started};
    builder.algorithm(&CHAIN, "linear: one hub for each joint", "part");
    let language = power.map_or_else(
        || sequence(&narrator.letters),
        |n| {
            format!(
                "exactly {} of {} in a row",
                count(n, "word"),
                narrator.letters[0]
            )
        },
    );
    builder.say(0, format!("We build an ε-NFA that accepts {language}. Whenever one part could end, a run may go on to the next."));
    let title = |part: usize| {
        power.map_or_else(
            || narrator.letters[part].to_owned(),
            |_| format!("copy {}", part + 1),
        )
    };
    let nfa = |part: usize| {
        &narrator.sources[if power.is_some() { 0 } else { part }]
            .automaton
            .nfa
    };
    narrator.tell(builder, events, |builder, reason| {
        Some(match reason {
            Copied(0) => (1, format!("Begin with {}. Its initial states are those of the result.", title(0))),
            Copied(part) => {
                builder.phase();
                (1, format!("Put {} after it, not yet connected.", title(part)))
            }
            Left(part, hub) => {
                let (finals, hub) = (nfa(part).finals().count(), narrator.reached(builder, &[hub]));
                (3, match finals {
                    0 => format!("No state of {} is final, so nothing leads to {hub}: no word gets past this part.", title(part)),
                    _ => format!("A word of {} is only the beginning. So its {} {} being final and {} by ε to {hub}.", title(part), agree(finals, "final state", "final states"), agree(finals, "stops", "stop"), agree(finals, "leads", "lead")),
                })
            }
            Entered(part, hub) => (4, format!("From {} an ε-move leads to each state where {} starts. Those are no longer initial, or a run could skip what comes before.", narrator.here(builder, hub), title(part))),
            Started(state) => (1, format!("No words in a row make the empty word, so one state, {}, is both initial and final.", narrator.reached(builder, &[state]))),
        })
    });
    narrator.conclude(
        builder,
        &if power == Some(0) {
            format!("only {}", prose::symbol(""))
        } else {
            language
        },
    );
}

pub fn star(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
    events: &Recording<Event<concat::Reason>>,
) {
    use concat::Reason::{Copied, Entered, Left, Started};
    let code = [
        "`copy` the input",
        "`add` a new state s, initial and final",
        "`add` s –ε→ i `for each` old initial i",
        "`add` f –ε→ s `for each` old final f",
    ];
    builder.algorithm(&code, "one new state", "stage");
    let (letter, source, epsilon) = (
        narrator.letters[0],
        narrator.sources[0],
        narrator.work.symbol(Symbol::EPSILON),
    );
    builder.say(
        0,
        format!(
            "We build an ε-NFA for any number of words of {letter} in a row, including none at all."
        ),
    );
    let (initial, finals) = (
        source.automaton.nfa.initial(),
        source.automaton.nfa.finals().collect_vec(),
    );
    narrator.tell(builder, events, |builder, reason| {
        builder.phase();
        Some(match reason {
            Copied(_) => (1, format!("Begin with a copy of {letter}, which reads one word.")),
            Started(start) => (2, format!("Add {}, initial and final, to accept {epsilon}. Making an old initial state final instead would also accept words that merely return to it.", narrator.reached(builder, &[start]))),
            Entered(_, start) if initial.is_empty() => (3, format!("{letter} has no initial state, so nothing leaves {}.", narrator.here(builder, start))),
            Entered(_, start) => (3, format!("From {} an ε-move leads to {}, to begin a word of {letter}.", narrator.here(builder, start), reached(&builder.names(narrator.work, initial)))),
            Left(..) if finals.is_empty() => (4, format!("{letter} has no final state, so no run ever finishes a word and comes back.")),
            Left(_, start) => (4, format!("In {} a word of {letter} is complete. An ε-move leads back to {}, where the run may stop or begin another.", reached(&builder.names(narrator.work, &finals)), narrator.here(builder, start))),
        })
    });
    narrator.conclude(
        builder,
        &format!("any number of words of {letter} in a row"),
    );
}
