//! Concatenation and star by pebbles, in words.

use super::determinize::moves_of;
use super::exploration::{Exploration, Narrator, line};
use super::joining::sequence;
use crate::algorithms::explorer::{Event, Order};
use crate::algorithms::interner::Interner;
use crate::algorithms::pebbles::Board;
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, StateSet, Symbol};
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::{Highlight, Item};
use crate::wording::{self, agree};
use itertools::Itertools;

pub struct Pebbles<'a> {
    pub letters: Vec<&'a str>,
    pub sources: Vec<FigureRef<'a>>,
    pub board: &'a Board<'a>,
    pub keys: &'a Interner,
}

impl Pebbles<'_> {
    pub fn tell(&self, builder: &mut TraceBuilder, result: &NamedNfa, events: &Recording<Event>) {
        let drop = if self.board.repeats {
            "      on a final state: `drop` one at the start"
        } else {
            "      on a final state: `drop` one on the next part"
        };
        let code = [
            "W ← { pebbles on the initial states }",
            "`while` W is not empty",
            "  `take` a position S from W",
            "  `for each` symbol x",
            "    T ← each pebble of S moved on x",
            drop,
            "    `add` S –x→ T, and T to W `if` it is new",
        ];
        builder.algorithm(
            &code,
            "exponential in the states that hold pebbles",
            "position",
        );
        let exploration = Exploration::open(
            builder,
            result,
            Order::Queue,
            "Pebbles",
            "The DFA grows here, one position of the pebbles at a time.",
        );
        let language = if self.board.repeats {
            format!("any number of words of {} in a row", self.letters[0])
        } else {
            sequence(&self.letters)
        };
        builder.say(0, format!("We build a DFA for {language}. It cannot guess where a word ends, so it keeps a pebble for each guess."));
        exploration.tell(builder, self, events);
        let empty = if crate::algorithms::trim::accepts_nothing(&result.nfa) {
            " There is no such word: the language is empty."
        } else {
            ""
        };
        builder.conclude(
            line::LOOP,
            format!(
                "The worklist is empty. The DFA has {}, and accepts {language}.{empty}",
                exploration.size()
            ),
        );
    }

    fn on(&self, state: StateId, part: usize) -> Vec<StateId> {
        self.board.on(self.keys.key(state), part)
    }

    /// The pebbles that drop, and those that ε-moves spread, given those that have `arrived` on each part.
    fn drops(
        &self,
        builder: &mut TraceBuilder,
        to: StateId,
        arrived: Vec<Vec<StateId>>,
        at_start: bool,
    ) -> String {
        let mut sentences = String::new();
        for (part, (&source, arrived)) in self.sources.iter().zip(arrived).enumerate() {
            let nfa = &source.automaton.nfa;
            let mut closed = StateSet::new(nfa.len());
            closed.extend(arrived.iter().copied());
            nfa.close(&mut closed);
            let before = if self.board.repeats {
                Some((part, closed.members().to_vec())).filter(|_| !at_start)
            } else {
                part.checked_sub(1)
                    .map(|before| (before, self.on(to, before)))
            };
            let trigger = before.and_then(|(before, states)| {
                Some((
                    before,
                    states
                        .into_iter()
                        .find(|&q| self.board.parts[before].is_final(q))?,
                ))
            });
            let dropped = if trigger.is_some() {
                nfa.initial()
            } else {
                &[]
            };
            if let Some((before, end)) = trigger.filter(|_| !dropped.is_empty()) {
                let (end, names) = (
                    builder.name(self.sources[before], end),
                    builder.names(source, dropped),
                );
                sentences += &format!(
                    " {end} is final, so a word of {} may end here: a new pebble drops on {names}.",
                    self.letters[before]
                );
            }
            let spread = self
                .on(to, part)
                .into_iter()
                .filter(|q| !arrived.contains(q) && !dropped.contains(q))
                .collect_vec();
            if !spread.is_empty() {
                sentences += &format!(
                    " ε-moves spread pebbles to {}.",
                    builder.names(source, &spread)
                );
            }
            builder.highlight(
                Highlight::Reached,
                dropped
                    .iter()
                    .chain(&spread)
                    .flat_map(|&q| [source.state(q), Item::Pebble(source.figure, None, q.0)]),
            );
        }
        sentences
    }
}

impl Narrator for Pebbles<'_> {
    const NEW: u8 = line::KNOWN;

    fn noun(&self) -> &'static str {
        "position"
    }

    fn members(&self, state: StateId) -> Vec<Item> {
        self.sources
            .iter()
            .enumerate()
            .flat_map(|(part, source)| self.on(state, part).into_iter().map(|q| source.state(q)))
            .collect()
    }

    fn start(&self, builder: &mut TraceBuilder, state: StateId, name: &str) -> String {
        let (source, initial) = (self.sources[0], self.board.parts[0].initial());
        builder.highlight(
            Highlight::Reached,
            initial
                .iter()
                .map(|q| Item::Pebble(source.figure, None, q.0)),
        );
        let arrived = (0..self.sources.len())
            .map(|part| {
                if part == 0 {
                    initial.to_vec()
                } else {
                    Vec::new()
                }
            })
            .collect();
        let placed = if initial.is_empty() {
            "no state".to_owned()
        } else {
            builder.names(source, initial)
        };
        format!(
            "A pebble starts on {placed}.{} That position is {name}.",
            self.drops(builder, state, arrived, true)
        )
    }

    fn meaning(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        let parts = (0..self.sources.len())
            .map(|part| (part, self.on(state, part)))
            .filter(|(_, on)| !on.is_empty())
            .collect_vec();
        for (part, on) in &parts {
            builder.highlight(
                Highlight::Here,
                on.iter()
                    .map(|q| Item::Pebble(self.sources[*part].figure, Some(q.0), q.0)),
            );
        }
        let places = wording::clauses(parts.iter().map(|(part, on)| {
            format!(
                "{} in {}",
                builder.names(self.sources[*part], on),
                self.letters[*part]
            )
        }));
        let total = parts.iter().map(|(_, on)| on.len()).sum();
        if total == 0 {
            "No pebble is left, but a DFA still needs a move on each symbol.".to_owned()
        } else {
            format!(
                "{} on {places}.",
                agree(total, "One pebble lies", "Pebbles lie")
            )
        }
    }

    fn reason(
        &self,
        builder: &mut TraceBuilder,
        opening: &str,
        from: StateId,
        symbol: Symbol,
        to: StateId,
    ) -> String {
        let (mut clauses, mut arrived) = (Vec::new(), Vec::new());
        for (part, &source) in self.sources.iter().enumerate() {
            let on = self.on(from, part);
            let (moves, targets) = moves_of(builder, source, &on, symbol);
            let slides = on.iter().flat_map(|&p| {
                source
                    .automaton
                    .nfa
                    .targets(p, symbol)
                    .map(move |q| Item::Pebble(source.figure, Some(p.0), q.0))
            });
            builder.highlight(Highlight::Reached, slides);
            clauses.extend((!on.is_empty()).then_some(moves));
            arrived.push(targets);
        }
        let moves = if clauses.is_empty() {
            "there is no pebble to move".to_owned()
        } else {
            clauses.join("; ")
        };
        let drops = self.drops(builder, to, arrived, false);
        if drops.is_empty() {
            return format!("{opening}: {moves}.");
        }
        builder.say_and_keep_highlights(line::TARGET + 1, format!("{opening}: {moves}.{drops}"));
        "The pebbles have settled.".to_owned()
    }

    fn verdict(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        let last = self.sources.len() - 1;
        match self
            .on(state, last)
            .into_iter()
            .find(|&q| self.board.parts[last].is_final(q))
        {
            Some(q) => format!(
                "It is final because a pebble lies on {}, a final state of {}.",
                builder.name(self.sources[last], q),
                self.letters[last]
            ),
            None if self.board.is_marked_start(self.keys.key(state)) => {
                "It is final, but only here at the start, because no words in a row make ε."
                    .to_owned()
            }
            None => format!(
                "No pebble lies on a final state of {}, so it is not final.",
                self.letters[last]
            ),
        }
    }
}
