//! Table filling: the pairs of each round, the symbol that marks each, and then the classes.
//!
//! A pair may be marked as soon as some symbol leads to a marked one, even one of the same round.

use super::answer::{self, Click};
use super::drill::{Checked, Drill, Feedback, Key, Mistake, Question, wrong};
use crate::algorithms::sink::Silent;
use crate::algorithms::table_filling::{PairTable, cell, fill_table, pairs};
use crate::automaton::{Dfa, StateId, Symbol};
use crate::context::{Context, Input, assemble};
use crate::error::Result;
use crate::narration::table_filling::{self, Filling};
use crate::trace::builder::TraceBuilder;
use crate::trace::prose::{here, reached};
use crate::trace::{Item, Place, Shape, StepRange, shapes};
use crate::wording::{self, count};
use itertools::Itertools;

const NO_MORE: &str = "No more pairs";
type Pair = (StateId, StateId);

#[derive(Clone, Copy)]
enum Phase {
    Pair,
    Symbol(Pair),
    Classes,
}

pub struct Marking {
    input: Input,
    dfa: Dfa,
    table: PairTable,
    merges: bool,
    /// For each cell, the round that marked it and its symbol.
    marks: Vec<Option<(u32, Symbol)>>,
    round: u32,
    phase: Phase,
    /// The classes still to be named, and those that have been.
    left: Vec<Vec<StateId>>,
    named: Vec<Vec<StateId>>,
}

fn square((p, q): Pair) -> Item {
    Item::Pair(0, cell(p, q) as u32)
}

impl Marking {
    pub fn new(context: &mut Context, merges: bool) -> Result<Self> {
        let dfa = if merges {
            context.reachable_dfa(0)
        } else {
            context.dfa(0)
        }?;
        super::drill::check_size(dfa.len(), "states in a DFA")?;
        let table = fill_table(&dfa, &mut Silent)?;
        let (marks, left) = (
            vec![None; pairs(dfa.len()).count()],
            table.classes().classes(),
        );
        Ok(Self {
            input: context.input(0),
            dfa,
            table,
            merges,
            marks,
            round: 0,
            phase: Phase::Pair,
            left,
            named: Vec::new(),
        })
    }

    fn mark(&self, (p, q): Pair) -> Option<u32> {
        (p != q).then(|| Some(self.marks[cell(p, q)]?.0))?
    }

    fn next(&self, (p, q): Pair, symbol: Symbol) -> Pair {
        (self.dfa.next(p, symbol), self.dfa.next(q, symbol))
    }

    fn differ(&self, (p, q): Pair) -> bool {
        self.dfa.is_final(p) != self.dfa.is_final(q)
    }

    /// A symbol that leads to a pair marked before this round.
    fn witness(&self, pair: Pair, before: u32) -> Option<Symbol> {
        self.dfa.symbols().find(|&symbol| {
            self.mark(self.next(pair, symbol))
                .is_some_and(|round| round < before)
        })
    }

    /// The first pair that this round still has to mark.
    fn due(&self) -> Option<Pair> {
        pairs(self.dfa.len()).find(|&pair| {
            self.mark(pair).is_none()
                && (self.differ(pair) || self.witness(pair, self.round).is_some())
        })
    }

    fn both(&self, (p, q): Pair) -> String {
        self.input.names([p, q])
    }

    /// Where the symbol takes the pair, and whether that is marked.
    fn follow(&self, pair @ (p, q): Pair, symbol: Symbol) -> Feedback {
        let next @ (r, s) = self.next(pair, symbol);
        let outcome = match self.mark(next) {
            _ if r == s => format!("both go to {}", reached(&self.input.name(r))),
            Some(_) => format!("they go to {}, which is marked", reached(&self.both(next))),
            None => format!(
                "they go to {}, which is not marked",
                reached(&self.both(next))
            ),
        };
        let highlights = self
            .input
            .hop(p, r)
            .into_iter()
            .chain(self.input.hop(q, s))
            .chain((r != s).then(|| square(next)));
        Feedback::new(
            format!("on {} {outcome}", self.input.symbol(symbol)),
            highlights,
        )
    }

    fn why_due(&self, pair @ (p, q): Pair) -> Feedback {
        match self.witness(pair, u32::MAX).filter(|_| !self.differ(pair)) {
            Some(symbol) => self.follow(pair, symbol),
            None => Feedback::new(
                format!(
                    "only {} is final",
                    self.input.name(if self.dfa.is_final(p) { p } else { q })
                ),
                self.input.items(&[p, q]),
            ),
        }
    }

    fn end_round(&mut self) -> Checked {
        if let Some(pair) = self.due() {
            let why = self.why_due(pair);
            return wrong(
                format!(
                    "Round {} must still mark {}: {}.",
                    self.round,
                    self.both(pair),
                    why.text
                ),
                why.highlights.into_iter().chain([square(pair)]),
            );
        }
        let marked = self
            .marks
            .iter()
            .flatten()
            .filter(|mark| mark.0 == self.round)
            .count();
        self.round += 1;
        if marked == 0 {
            self.phase = Phase::Classes;
        }
        let then = if marked == 0 {
            "No later round can mark more, so the table is finished."
        } else {
            "New marks can lead to more, so another round follows."
        };
        Ok(Feedback::new(
            format!(
                "Round {} marked {}. {then}",
                self.round - 1,
                count(marked, "pair")
            ),
            [],
        ))
    }

    fn pick_pair(&mut self, text: &str) -> Checked {
        let pair @ (p, q) = answer::set(&self.input, text)?
            .into_iter()
            .collect_tuple()
            .ok_or(Mistake::Unclear(
                "A pair is two different states. Click its cell, or type both.".to_owned(),
            ))?;
        let both = self.both(pair);
        if self.mark(pair).is_some() {
            Err(Mistake::Unclear(format!(
                "The pair of {both} is marked already."
            )))
        } else if self.differ(pair) {
            self.marks[cell(p, q)] = Some((0, Symbol::EPSILON));
            Ok(Feedback::new(
                format!("ε tells {both} apart: {}.", self.why_due(pair).text),
                [],
            ))
        } else if self.witness(pair, u32::MAX).is_some() {
            self.phase = Phase::Symbol(pair);
            let early = if self.witness(pair, self.round).is_none() {
                " That is a round early, since it rests on a mark of this round, but it is sound."
            } else {
                ""
            };
            Ok(Feedback::new(format!("{both} can be marked.{early}"), []))
        } else if self.round == 0 {
            wrong(
                format!(
                    "{both} are both {}, so the empty word does not tell them apart.",
                    if self.dfa.is_final(p) {
                        "final"
                    } else {
                        "not final"
                    }
                ),
                self.input.items(&[p, q]),
            )
        } else {
            let tries = self
                .dfa
                .symbols()
                .map(|symbol| self.follow(pair, symbol))
                .collect_vec();
            wrong(
                format!(
                    "Nothing marks {both} now: {}.",
                    wording::join(
                        tries.iter().map(|feedback| feedback.text.clone()),
                        "; ",
                        "; "
                    )
                ),
                tries.into_iter().flat_map(|feedback| feedback.highlights),
            )
        }
    }

    fn pick_symbol(&mut self, pair @ (p, q): Pair, text: &str) -> Checked {
        let alphabet = &self.input.automaton.alphabet;
        let symbols = || wording::list(self.dfa.symbols().map(|symbol| self.input.symbol(symbol)));
        let symbol = alphabet
            .find(text)
            .or_else(|| alphabet.find(&crate::formats::typed::unquote(text)?))
            .ok_or_else(|| {
                Mistake::Unclear(format!("Give one symbol. The symbols are {}.", symbols()))
            })?;
        let feedback = self.follow(pair, symbol);
        if self.mark(self.next(pair, symbol)).is_none() {
            return wrong(
                format!(
                    "{} does not mark {}: {}.",
                    self.input.symbol(symbol),
                    self.both(pair),
                    feedback.text
                ),
                feedback.highlights,
            );
        }
        (self.marks[cell(p, q)], self.phase) = (Some((self.round, symbol)), Phase::Pair);
        Ok(Feedback::new(
            format!(
                "The pair of {} is marked: {}.",
                self.both(pair),
                feedback.text
            ),
            [],
        ))
    }

    fn name_class(&mut self, text: &str) -> Checked {
        let (input, given) = (&self.input, answer::set(&self.input, text)?);
        let first = *given.first().ok_or(Mistake::Unclear(
            "A class has at least one state.".to_owned(),
        ))?;
        if let Some((pair, word)) = given
            .iter()
            .find_map(|&other| Some(((first, other), self.table.word(&self.dfa, first, other)?)))
        {
            return wrong(
                format!(
                    "{} are not in one class: their pair is marked, and {} tells them apart.",
                    reached(&self.both(pair)),
                    input.figure().word(&word)
                ),
                [square(pair)],
            );
        }
        let index = self
            .left
            .iter()
            .position(|class| class.contains(&first))
            .ok_or(Mistake::Unclear(
                "You have named that class already.".to_owned(),
            ))?;
        if let Some(&missing) = self.left[index].iter().find(|state| !given.contains(state)) {
            return wrong(
                format!(
                    "{} is missing: its pair with {} is not marked, so they are equivalent.",
                    reached(&input.name(missing)),
                    input.name(first)
                ),
                [square((first, missing)), input.figure().state(missing)],
            );
        }
        self.named.push(self.left.remove(index));
        Ok(Feedback::new(
            format!(
                "{} is a class: it has no marked pair inside, and each pair with another state is marked.",
                input.set(&given)
            ),
            [],
        ))
    }
}

impl Drill for Marking {
    fn open(&self) -> Vec<Key> {
        Vec::from_iter((!self.left.is_empty()).then_some(Key::Next))
    }

    fn ask(&self, _: Key) -> Question {
        let input = &self.input;
        let written = |(p, q): Pair| answer::written_set(&input.automaton, &[p, q]);
        match self.phase {
            Phase::Pair => {
                let (prompt, nudge, line) = match self.round {
                    0 => (
                        "Round 0: mark a pair that the empty word tells apart.".to_owned(),
                        "Look for one final state and one that is not.",
                        Some(table_filling::SEED),
                    ),
                    round => (
                        format!(
                            "Round {round}: mark a pair that some symbol takes to a marked pair."
                        ),
                        "Take an unmarked pair, move both states on one symbol, and look up the pair that you get.",
                        Some(table_filling::EACH_PAIR),
                    ),
                };
                let evidence = self.due().map_or(
                    Feedback::new("Every pair that this round marks has been found.", []),
                    |(p, _)| {
                        Feedback::new(
                            format!("Try the pairs with {}.", reached(&input.name(p))),
                            input.items(&[p]),
                        )
                    },
                );
                Question {
                    prompt,
                    line,
                    field: Some("click a cell, or type two states"),
                    buttons: &[NO_MORE],
                    clicks: pairs(self.dfa.len())
                        .map(|pair| (square(pair), Click::Submit(written(pair))))
                        .chain(answer::toggles(input))
                        .collect(),
                    hints: [Feedback::new(nudge, []), evidence],
                    solution: self.due().map_or(NO_MORE.to_owned(), written),
                    ..Question::default()
                }
            }
            Phase::Symbol(pair @ (p, q)) => {
                let symbol = self
                    .witness(pair, self.round)
                    .or(self.witness(pair, u32::MAX))
                    .unwrap_or(Symbol(0));
                let (spelling, target) = (
                    input.automaton.alphabet.spell(symbol),
                    self.next(pair, symbol),
                );
                Question {
                    prompt: format!(
                        "On which symbol do {} go to a marked pair?",
                        here(&self.both(pair))
                    ),
                    line: Some(table_filling::TEST),
                    here: input
                        .items(&[p, q])
                        .into_iter()
                        .chain([square(pair)])
                        .collect(),
                    field: Some("a symbol"),
                    hints: [
                        Feedback::new("Move both states on each symbol in turn.", []),
                        Feedback::new(
                            format!("One symbol leads to {}.", reached(&self.both(target))),
                            [square(target)],
                        ),
                    ],
                    solution: if spelling.trim() == spelling {
                        spelling.to_owned()
                    } else {
                        crate::formats::typed::quote(spelling)
                    },
                    ..Question::default()
                }
            }
            Phase::Classes => {
                let class = self.left.first().map_or(&[][..], Vec::as_slice);
                let unmarked = class
                    .iter()
                    .tuple_combinations()
                    .map(|(&p, &q)| square((p, q)));
                Question {
                    prompt: format!(
                        "Name {} class of equivalent states.",
                        if self.named.is_empty() {
                            "one"
                        } else {
                            "another"
                        }
                    ),
                    line: Some(table_filling::FINISH),
                    field: Some("click states, or type them"),
                    clicks: answer::toggles(input),
                    hints: [
                        Feedback::new(
                            "Take a state, and add each state whose pair with it is not marked. A class may be one state alone.",
                            [],
                        ),
                        Feedback::new(
                            format!(
                                "The class of {} has {}.",
                                reached(&input.name(class[0])),
                                count(class.len(), "state")
                            ),
                            unmarked.chain(input.items(&class[..1])),
                        ),
                    ],
                    solution: answer::written_set(&input.automaton, class),
                    ..Question::default()
                }
            }
        }
    }

    fn answer(&mut self, _: Key, text: &str) -> Checked {
        match self.phase {
            Phase::Pair
                if [NO_MORE, "none", "done", "no more"]
                    .iter()
                    .any(|word| word.eq_ignore_ascii_case(text)) =>
            {
                self.end_round()
            }
            Phase::Pair => self.pick_pair(text),
            Phase::Symbol(pair) => self.pick_symbol(pair, text),
            Phase::Classes => self.name_class(text),
        }
    }

    fn draw(&self, builder: &mut TraceBuilder) {
        let filling = Filling::open(builder, self.input.figure(), &self.dfa, &self.table);
        builder.change_panel(Shape::Table(filling.classes), |panel| {
            "Classes".clone_into(&mut panel.title)
        });
        for class in &self.named {
            builder.add_row(filling.classes, [self.input.set(class)], None);
        }
        let triangle = &mut builder.trace.triangles[filling.triangle];
        for ((square, mark), pair) in triangle
            .cells
            .iter_mut()
            .zip(&self.marks)
            .zip(pairs(self.dfa.len()))
        {
            let first = |symbol: Symbol| {
                (symbol != Symbol::EPSILON)
                    .then(|| self.next(pair, symbol))
                    .map(|(r, s)| (symbol.0, cell(r, s) as u32))
            };
            *square = mark.map(|(_, symbol)| shapes::Marking {
                step: 0,
                first: first(symbol),
            });
        }
        triangle.settled = StepRange::when(matches!(self.phase, Phase::Classes));
        if self.merges && self.left.is_empty() {
            let classes = self.table.classes();
            builder.show(
                "Result",
                Place::Result,
                &assemble::merged(
                    &self.input.automaton,
                    classes.quotient(&self.dfa).to_nfa(),
                    &classes.classes(),
                ),
            );
        }
    }
}
