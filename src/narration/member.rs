//! The run of a word through sets of states, in words.

use super::Source;
use super::moves::{self, Followed};
use super::tape::{self, RunPanels};
use crate::algorithms::member::{Reached, Run, accepting_path};
use crate::algorithms::sink::Recording;
use crate::automaton::{Nfa, StateId, Transition};
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::pseudocode::{Algorithm, line};
use crate::trace::text::{self, Text, here, reached, strong, text};
use crate::trace::{Highlight, Item, Line};
use crate::wording::agree;
use itertools::Itertools;

pub const START: Line = Line::named("start");
pub const READ: Line = Line::named("read");
pub const ACCEPT: Line = Line::named("accept");

/// An accepting path of more moves than this is shortened to its first few and its last.
const LONGEST_PATH: usize = 10;
const FIRST_MOVES: usize = 6;

fn set_algorithm(builder: &mut TraceBuilder, nfa: &Nfa) {
    let start = if nfa.has_epsilon() {
        "S ← closure(initial states)"
    } else {
        "S ← the initial states"
    };
    let read = if nfa.has_epsilon() {
        "  S ← closure(δ(S, x))"
    } else {
        "  S ← δ(S, x)"
    };
    builder.set_algorithm(Algorithm {
        code: &[
            line(start).named(START),
            line("`for each` symbol x of the word"),
            line(read).named(READ),
            line("`accept if` S holds a final state").named(ACCEPT),
        ],
        cost: "one pass over the moves per symbol",
        round_name: "symbol",
    });
}

pub fn narrate(
    builder: &mut TraceBuilder,
    source: Source,
    word: &[String],
    run: &Run,
    events: &Recording<Reached>,
) {
    let letter = source.letter;
    set_algorithm(builder, source.nfa());
    let panels = RunPanels::open(builder, word, &["States"]);
    let whole = text::word(word);
    builder.say_without_line(text!(
        "Does {letter} accept {whole}? We read it one symbol at a time, and keep the set of all \
         states that {letter} could be in.",
        letter,
        whole
    ));

    let mut narrator = RunNarrator {
        source,
        word,
        panels,
        sets: Vec::new(),
    };
    builder.for_each_event(events, |builder, &Reached(set)| {
        narrator.reach(builder, run.sets.key(set))
    });

    let verb = strong(if run.accepted { "accepts" } else { "rejects" });
    let sentence = match narrator.explain_verdict(builder, run) {
        Some(reason) => text!(
            "{letter} {verb} {whole}: {reason}.",
            letter,
            verb,
            whole,
            reason
        ),
        None => text!("{letter} {verb} {whole}.", letter, verb, whole),
    };
    builder.conclude(ACCEPT, sentence);
}

struct RunNarrator<'a> {
    source: Source<'a>,
    word: &'a [String],
    panels: RunPanels,
    /// The set of states after each prefix so far, beginning with the empty one.
    sets: Vec<&'a [StateId]>,
}

impl<'a> RunNarrator<'a> {
    /// Says the step that leads to the set of the next prefix.
    fn reach(&mut self, builder: &mut TraceBuilder, set: &'a [StateId]) {
        let figure = self.source.figure;
        builder.start_phase();
        let (line, Followed { clause, targets }) = match self.sets.last() {
            None => (START, self.start(builder)),
            Some(before) => (READ, self.read(builder, before)),
        };
        let mut sentence = text!("{clause}.", clause);
        if targets != set {
            let closure = moves::follow_epsilon(builder, figure, &targets);
            sentence.push(text!(" Then {closure}.", closure));
        }
        let names = builder.set(figure, set);
        sentence.push(text!(
            " The current states are {names}.",
            names = reached(&names)
        ));
        let prefix = tape::prefix(&self.word[..self.sets.len()]);
        builder.add_highlighted_row(self.panels.table, [prefix, names]);
        builder.highlight_states(Highlight::Reached, figure, set);
        builder.say(line, sentence);
        self.sets.push(set);
    }

    fn start(&self, builder: &TraceBuilder) -> Followed {
        let Source { letter, figure } = self.source;
        let initial = figure.nfa().initial();
        let clause = if initial.is_empty() {
            text!("{letter} has no initial state", letter)
        } else {
            let names = builder.names(figure, initial);
            text!("{letter} starts in {names}", letter, names)
        };
        Followed {
            clause,
            targets: initial.to_vec(),
        }
    }

    /// Reads the next letter from the states `before`.
    fn read(&self, builder: &mut TraceBuilder, before: &[StateId]) -> Followed {
        let figure = self.source.figure;
        let index = self.sets.len() - 1;
        tape::read_letter(builder, self.panels.tape, index);
        builder.highlight_states(Highlight::Here, figure, before);
        builder.highlight(
            Highlight::Here,
            [Item::Row(self.panels.table, index as u32)],
        );
        let from = here(builder.set(figure, before));
        let letter = text::symbol(&self.word[index]);
        builder.cue(text!(
            "From {from} read {letter}. Which states come next?",
            from,
            letter
        ));

        let stuck = |why: &str| Followed {
            clause: why.into(),
            targets: Vec::new(),
        };
        let Followed { clause, targets } = match figure.automaton.alphabet.find(&self.word[index]) {
            None => stuck("it is not in the alphabet, so no state has a move on it"),
            Some(_) if before.is_empty() => stuck("no state is left to move from"),
            Some(symbol) => moves::follow_symbol(builder, figure, before, symbol),
        };
        let number = index + 1;
        let clause = text!(
            "From {from} read symbol {number}, {letter}: {clause}",
            from,
            number,
            letter,
            clause
        );
        Followed { clause, targets }
    }

    /// Says why the word is accepted or rejected, unless the trace was cut short before its end.
    fn explain_verdict(&self, builder: &mut TraceBuilder, run: &Run) -> Option<Text> {
        let figure = self.source.figure;
        let last = self.sets.get(self.word.len())?;
        let alphabet = &figure.automaton.alphabet;
        let symbols = self.word.iter().filter_map(|letter| alphabet.find(letter));
        if run.accepted
            && let Some((start, path)) =
                accepting_path(figure.nfa(), &symbols.collect_vec(), &self.sets)
        {
            return Some(explain_path(builder, figure, start, &path));
        }
        if last.is_empty() {
            return Some("every run gets stuck before the word ends".into());
        }
        builder.highlight_states(Highlight::Here, figure, last);
        let set = here(builder.set(figure, last));
        let not_final = agree(last.len(), "which is not final", "none of which is final");
        Some(text!("the word ends in {set}, {not_final}", set, not_final))
    }
}

/// Highlights and describes an accepting path.
fn explain_path(
    builder: &mut TraceBuilder,
    figure: FigureRef,
    start: StateId,
    path: &[Transition],
) -> Text {
    builder.highlight(Highlight::Reached, [figure.state(start)]);
    builder.highlight_moves(figure, path);
    let write_move = |&(_, symbol, to): &Transition| {
        let symbol = figure.symbol(symbol);
        let to = builder.name(figure, to);
        text!(" –{symbol}→ {to}", symbol, to)
    };
    let mut written = builder.name(figure, start);
    if path.len() > LONGEST_PATH {
        written.push(Text::from_iter(path[..FIRST_MOVES].iter().map(write_move)));
        written.push(" …");
        written.push(write_move(&path[path.len() - 1]));
    } else {
        written.push(Text::from_iter(path.iter().map(write_move)));
    }
    let end = path.last().map_or(start, |&(_, _, to)| to);
    let end = reached(builder.name(figure, end));
    text!(
        "the word can end in {end}, which is final. One accepting path: {written}",
        end,
        written
    )
}
