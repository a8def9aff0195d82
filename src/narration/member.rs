//! Running a word, in words.

use super::determinize::{closure_of, moves_of};
use crate::algorithms::member::{Reached, Run, accepting_path, member};
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, Symbol};
use crate::error::Result;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::{self, here, reached, strong};
use crate::trace::shapes::Tape;
use crate::trace::{Detour, Highlight, Item, Place, Shape};
use crate::wording::{self, agree};
use itertools::Itertools;

/// Symbols of a prefix that are shown.
pub const SHOWN: usize = 12;

/// Shows the word, with no letter read yet.
pub fn open_tape(builder: &mut TraceBuilder, word: &[String]) -> usize {
    builder.trace.tapes.push(Tape {
        letters: word
            .iter()
            .map(|letter| (prose::symbol(letter).into(), u32::MAX))
            .collect(),
    });
    let tape = builder.trace.tapes.len() - 1;
    builder.panel(
        "Word",
        &wording::count(word.len(), "symbol"),
        Place::Work,
        Shape::Tape(tape),
    );
    tape
}

pub fn read_letter(builder: &mut TraceBuilder, tape: usize, index: usize) {
    builder.trace.tapes[tape].letters[index].1 = builder.now();
    builder.highlight(Highlight::Reached, [Item::Letter(tape, index as u32)]);
}

/// "abba", or "…abba" for a long prefix.
pub fn prefix(word: &[String]) -> String {
    let start = word.len().saturating_sub(SHOWN);
    format!(
        "{}{}",
        if start > 0 { "…" } else { "" },
        prose::word(&word[start..])
    )
}

pub fn tell(
    builder: &mut TraceBuilder,
    letter: &str,
    source: FigureRef,
    word: &[String],
    run: &Run,
    events: &Recording<Reached>,
) {
    let nfa = &source.automaton.nfa;
    let code = [
        if nfa.has_epsilon() {
            "S ← closure(initial states)"
        } else {
            "S ← the initial states"
        },
        "`for each` symbol x of the word",
        if nfa.has_epsilon() {
            "  S ← closure(δ(S, x))"
        } else {
            "  S ← δ(S, x)"
        },
        "`accept if` S holds a final state",
    ];
    builder.algorithm(&code, "one pass over the moves per symbol", "symbol");
    let tape = open_tape(builder, word);
    let table = builder.table(
        "Current states",
        "after each prefix",
        ["Read".to_owned(), "States".to_owned()],
    );
    let whole = prose::word(word);
    builder.say(0, format!("Does {letter} accept {whole}? We read it one symbol at a time, and keep the set of all states that {letter} could be in."));

    let mut sets: Vec<&[StateId]> = Vec::new();
    builder.tell(events, |builder, Reached(id)| {
        let (set, read) = (run.sets.key(id), sets.len());
        builder.phase();
        let (line, reason, entered) = match sets.last() {
            None if nfa.initial().is_empty() => {
                (1, format!("{letter} has no initial state"), Vec::new())
            }
            None => (
                1,
                format!(
                    "{letter} starts in {}",
                    builder.names(source, nfa.initial())
                ),
                nfa.initial().to_vec(),
            ),
            Some(before) => {
                read_letter(builder, tape, read - 1);
                builder.highlight_states(Highlight::Here, source, before);
                builder.highlight(Highlight::Here, [Item::Row(table, read as u32 - 1)]);
                builder.cue(format!(
                    "From {} read {}. Which states come next?",
                    here(&builder.set(source, before)),
                    prose::symbol(&word[read - 1])
                ));
                let (moves, entered) = match source.automaton.alphabet.find(&word[read - 1]) {
                    None => (
                        "it is not in the alphabet, so no state has a move on it".to_owned(),
                        Vec::new(),
                    ),
                    Some(_) if before.is_empty() => {
                        ("no state is left to move from".to_owned(), Vec::new())
                    }
                    Some(symbol) => moves_of(builder, source, before, symbol),
                };
                (
                    3,
                    format!(
                        "From {} read symbol {read}, {}: {moves}",
                        here(&builder.set(source, before)),
                        prose::symbol(&word[read - 1])
                    ),
                    entered,
                )
            }
        };
        let closure = if entered == set {
            String::new()
        } else {
            format!(" Then {}.", closure_of(builder, source, &entered))
        };
        let names = builder.set(source, set);
        let row = builder.add_row(table, [prefix(&word[..read]), names.clone()], None);
        builder.highlight(Highlight::Reached, [Item::Row(table, row)]);
        builder.highlight_states(Highlight::Reached, source, set);
        builder.say(
            line,
            format!(
                "{reason}.{closure} The current states are {}.",
                reached(&names)
            ),
        );
        sets.push(set);
    });

    let verdict = format!(
        "{letter} {} {whole}",
        strong(if run.accepted { "accepts" } else { "rejects" })
    );
    let Some(last) = sets.get(word.len()) else {
        return builder.conclude(4, format!("{verdict}."));
    };
    let symbols: Vec<Symbol> = word
        .iter()
        .filter_map(|letter| source.automaton.alphabet.find(letter))
        .collect();
    let reason = match accepting_path(nfa, &symbols, &sets).filter(|_| run.accepted) {
        Some((start, path)) => {
            let end = path.last().map_or(start, |step| step.2);
            builder.highlight(Highlight::Reached, [source.state(start)]);
            builder.highlight_moves(source, path.iter().copied());
            let hop = |&(_, symbol, q): &_| {
                format!(" –{}→ {}", source.symbol(symbol), builder.name(source, q))
            };
            let hops = if path.len() > 10 {
                format!(
                    "{} …{}",
                    path[..6].iter().map(hop).join(""),
                    hop(&path[path.len() - 1])
                )
            } else {
                path.iter().map(hop).join("")
            };
            format!(
                "the word can end in {}, which is final. One accepting path: {}{hops}",
                reached(&builder.name(source, end)),
                builder.name(source, start)
            )
        }
        None if last.is_empty() => "every run gets stuck before the word ends".to_owned(),
        None => {
            builder.highlight_states(Highlight::Here, source, last);
            format!(
                "the word ends in {}, {}",
                here(&builder.set(source, last)),
                agree(last.len(), "which is not final", "none of which is final")
            )
        }
    };
    builder.conclude(4, format!("{verdict}: {reason}."));
}

/// Offers to run the word on the first `inputs` inputs. `shown` spells it.
pub fn offer_replay(builder: &mut TraceBuilder, shown: FigureRef, inputs: usize, word: &[Symbol]) {
    let alphabet = &shown.automaton.alphabet;
    let spelled = alphabet.spell_word(word);
    let label = format!(
        "Run {}",
        wording::clip(&prose::plain(&prose::word(&spelled)), 16)
    );
    let options = [("word", &spelled[..]), ("alphabet", alphabet.spellings())]
        .map(|(key, list)| (key.to_owned(), serde_json::json!(list).to_string()));
    builder.offer(Detour {
        label,
        op: "replay".to_owned(),
        inputs: (0..inputs).collect(),
        options: options.to_vec(),
    });
}

/// The tape, and a table with a column for each runner.
pub fn open_side_by_side<'a>(
    builder: &mut TraceBuilder,
    word: &[String],
    runners: impl Iterator<Item = &'a str>,
) -> (usize, usize) {
    (
        open_tape(builder, word),
        builder.table(
            "Current states",
            "after each prefix",
            ["Read"].into_iter().chain(runners).map(str::to_owned),
        ),
    )
}

/// A step for each prefix of the word, in all the automata at once.
pub fn side_by_side(
    builder: &mut TraceBuilder,
    line: u8,
    runners: &[(&str, FigureRef)],
    word: &[String],
    (tape, table): (usize, usize),
) -> Result<Vec<Run>> {
    let symbols = word
        .iter()
        .map(|letter| runners[0].1.automaton.alphabet.find(letter))
        .collect_vec();
    let mut recordings: Vec<Recording<Reached>> =
        runners.iter().map(|_| Recording::default()).collect();
    let runs: Vec<Run> = runners
        .iter()
        .zip(&mut recordings)
        .map(|((_, shown), sink)| member(&shown.automaton.nfa, &symbols, sink))
        .try_collect()?;
    for read in 0..=word.len() {
        if builder.is_full() {
            break;
        }
        let (mut cells, mut places) = (vec![prefix(&word[..read])], Vec::new());
        for ((&(label, shown), run), recording) in runners.iter().zip(&runs).zip(&recordings) {
            let set = |read: usize| run.sets.key(recording.events[read].0);
            if let Some(before) = read.checked_sub(1) {
                builder.highlight_states(Highlight::Here, shown, set(before));
                symbols[before].map(|symbol| moves_of(builder, shown, set(before), symbol));
            }
            builder.highlight_states(Highlight::Reached, shown, set(read));
            cells.push(builder.set(shown, set(read)));
            let names = reached(&wording::join(
                set(read).iter().map(|&state| builder.name(shown, state)),
                ", ",
                " or ",
            ));
            places.push(if set(read).is_empty() {
                format!("{label} has no run left")
            } else {
                format!("{label} is in {names}")
            });
        }
        let row = builder.add_row(table, cells, None);
        builder.highlight(Highlight::Reached, [Item::Row(table, row)]);
        read.checked_sub(1)
            .into_iter()
            .for_each(|at| read_letter(builder, tape, at));
        let when = word[..read]
            .last()
            .map_or("At the start".to_owned(), |letter| {
                format!("After symbol {read}, {}", prose::symbol(letter))
            });
        builder.say(line, format!("{when}, {}.", wording::clauses(places)));
    }
    Ok(runs)
}

pub fn replay(
    builder: &mut TraceBuilder,
    runners: &[(&str, FigureRef)],
    word: &[String],
) -> Result<Vec<Run>> {
    builder.algorithm(
        &[
            "`read` each symbol in all inputs at once",
            "each `accepts if` it can end in a final state",
        ],
        "one pass over the moves per symbol",
        "stage",
    );
    let letters = runners.iter().map(|runner| runner.0).collect_vec();
    let panels = open_side_by_side(builder, word, letters.iter().copied());
    builder.say(
        0,
        format!(
            "We run {} on {}, and see where it ends.",
            prose::word(word),
            wording::all(&letters)
        ),
    );
    let runs = side_by_side(builder, 1, runners, word, panels)?;
    let verdicts = runners.iter().zip(&runs).map(|(&(letter, shown), run)| {
        let last = run.sets.key(run.last);
        builder.highlight_states(Highlight::Reached, shown, last);
        match last
            .iter()
            .find(|&&state| shown.automaton.nfa.is_final(state))
        {
            Some(&state) => format!(
                "{letter} {}, in the final state {}",
                strong("accepts"),
                reached(&builder.name(shown, state))
            ),
            None => format!(
                "{letter} {}, as no run ends in a final state",
                strong("rejects")
            ),
        }
    });
    let verdicts = verdicts.collect_vec().join("; ");
    builder.conclude(2, format!("On {}, {verdicts}.", prose::word(word)));
    Ok(runs)
}
