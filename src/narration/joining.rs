//! Union, concatenation, power and star by ε-moves, in words.

use super::site::Site;
use crate::algorithms::nfa_builder::Event;
use crate::algorithms::sink::Recording;
use crate::algorithms::{concat, union};
use crate::automaton::Symbol;
use crate::trace::Tone;
use crate::trace::builder::Script;
use crate::trace::prose::{self, agree, count, here, reached};
use itertools::Itertools;

fn either(letters: &[&str]) -> String {
    prose::join(
        letters.iter().map(|&letter| letter.to_owned()),
        ", ",
        " or ",
    )
}

pub fn introduce_union(script: &mut Script, letters: &[&str], epsilon: bool) {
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
    script.algorithm(
        if epsilon { &by_epsilon } else { &without },
        "one new state",
        "stage",
    );
    let how = if epsilon {
        "by an ε-move"
    } else {
        "with its first symbol, so that no ε-move is needed"
    };
    script.say(
        0,
        format!(
            "We build an NFA for the words of {}. It guesses which one will accept, {how}.",
            either(letters)
        ),
    );
}

pub fn union(script: &mut Script, site: &Site, events: &Recording<Event<union::Reason>>) {
    use union::Reason::{Copied, Imitated, Judged, Linked, Started};
    site.tell(script, events, |script, reason| {
        Some(match reason {
            Copied(input) => (1, format!("Copy {} as it is. The copies share no state, so a run stays within one of them.", site.letters[input])),
            Started(start) => {
                script.phase();
                (2, format!("Add a new initial state, {}. An old one will not do: a run could come back to it and then cross into another copy.", site.reached(script, &[start])))
            }
            Linked(input, old) => {
                let (letter, old) = (site.letters[input], site.reached(script, &[old]));
                (4, format!("An ε-move leads to {old}, where {letter} starts. So a run can become a run of {letter} without reading anything."))
            }
            Imitated(input, old) => {
                let (source, letter) = (site.sources[input], site.letters[input]);
                let nfa = &source.automaton.nfa;
                script.light(Tone::Here, [source.state(old)]);
                script.light_moves(source, nfa.moves(old).iter().map(|&(symbol, target)| (old, symbol, target)));
                let (name, moves) = (here(&script.name(source, old)), count(nfa.moves(old).len(), "move"));
                let empty_word = if nfa.is_final(old) { "is final, so the start must be too, or ε would be lost" } else { "is not final, so it adds no ε" };
                (if nfa.is_final(old) { 5 } else { 4 }, format!("{letter} starts in {name}, which has {moves}: the new start gets the same. {name} {empty_word}."))
            }
            Judged { state, stays: true } => (6, format!("{} is no longer initial, but it stays, because some move leads to it.", site.here(script, state))),
            Judged { state, stays: false } => (6, format!("No move leads to {}, and it is no longer initial. No run can use it, so it goes.", script.name(site.work, state))),
        })
    });
    site.conclude(
        script,
        &format!("the words that {} accepts", either(&site.letters)),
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
    prose::join(
        letters.iter().map(|letter| format!("a word of {letter}")),
        ", then ",
        ", then ",
    )
}

/// `power` is the number of copies, if the parts are all the one input.
pub fn concat(
    script: &mut Script,
    site: &Site,
    power: Option<usize>,
    events: &Recording<Event<concat::Reason>>,
) {
    use concat::Reason::{Copied, Entered, Left, Started};
    script.algorithm(&CHAIN, "linear: one hub for each joint", "part");
    let language = power.map_or_else(
        || sequence(&site.letters),
        |n| {
            format!(
                "exactly {} of {} in a row",
                count(n, "word"),
                site.letters[0]
            )
        },
    );
    script.say(0, format!("We build an ε-NFA that accepts {language}. Whenever one part could end, a run may go on to the next."));
    let title = |part: usize| {
        power.map_or_else(
            || site.letters[part].to_owned(),
            |_| format!("copy {}", part + 1),
        )
    };
    let nfa = |part: usize| {
        &site.sources[if power.is_some() { 0 } else { part }]
            .automaton
            .nfa
    };
    site.tell(script, events, |script, reason| {
        Some(match reason {
            Copied(0) => (1, format!("Begin with {}. Its initial states are those of the result.", title(0))),
            Copied(part) => {
                script.phase();
                (1, format!("Put {} after it, not yet connected.", title(part)))
            }
            Left(part, hub) => {
                let (finals, hub) = (nfa(part).finals().count(), site.reached(script, &[hub]));
                (3, match finals {
                    0 => format!("No state of {} is final, so nothing leads to {hub}: no word gets past this part.", title(part)),
                    _ => format!("A word of {} is only the beginning. So its {} {} being final and {} by ε to {hub}.", title(part), agree(finals, "final state", "final states"), agree(finals, "stops", "stop"), agree(finals, "leads", "lead")),
                })
            }
            Entered(part, hub) => (4, format!("From {} an ε-move leads to each state where {} starts. Those are no longer initial, or a run could skip what comes before.", site.here(script, hub), title(part))),
            Started(state) => (1, format!("No words in a row make the empty word, so one state, {}, is both initial and final.", site.reached(script, &[state]))),
        })
    });
    site.conclude(
        script,
        &if power == Some(0) {
            format!("only {}", prose::symbol(""))
        } else {
            language
        },
    );
}

pub fn star(script: &mut Script, site: &Site, events: &Recording<Event<concat::Reason>>) {
    use concat::Reason::{Copied, Entered, Left, Started};
    let code = [
        "`copy` the input",
        "`add` a new state s, initial and final",
        "`add` s –ε→ i `for each` old initial i",
        "`add` f –ε→ s `for each` old final f",
    ];
    script.algorithm(&code, "one new state", "stage");
    let (letter, source, epsilon) = (
        site.letters[0],
        site.sources[0],
        site.work.symbol(Symbol::EPSILON),
    );
    script.say(
        0,
        format!(
            "We build an ε-NFA for any number of words of {letter} in a row, including none at all."
        ),
    );
    let (initial, finals) = (
        source.automaton.nfa.initial(),
        source.automaton.nfa.finals().collect_vec(),
    );
    site.tell(script, events, |script, reason| {
        script.phase();
        Some(match reason {
            Copied(_) => (1, format!("Begin with a copy of {letter}, which reads one word.")),
            Started(start) => (2, format!("Add {}, initial and final, to accept {epsilon}. Making an old initial state final instead would also accept words that merely return to it.", site.reached(script, &[start]))),
            Entered(_, start) if initial.is_empty() => (3, format!("{letter} has no initial state, so nothing leaves {}.", site.here(script, start))),
            Entered(_, start) => (3, format!("From {} an ε-move leads to {}, to begin a word of {letter}.", site.here(script, start), reached(&script.names(site.work, initial)))),
            Left(..) if finals.is_empty() => (4, format!("{letter} has no final state, so no run ever finishes a word and comes back.")),
            Left(_, start) => (4, format!("In {} a word of {letter} is complete. An ε-move leads back to {}, where the run may stop or begin another.", reached(&script.names(site.work, &finals)), site.here(script, start))),
        })
    });
    site.conclude(script, &format!("any number of words of {letter} in a row"));
}
