//! ε-removal: each closure, then the moves and the finality that its state takes over.

use super::answer;
use super::drill::{Checked, Drill, Feedback, Key, Question, Slots, visible};
use super::reach::{self, Reach};
use crate::algorithms::nfa_builder::Event;
use crate::algorithms::remove_epsilon::{Reason, remove_epsilon};
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, Symbol};
use crate::context::{Context, Input};
use crate::document::named_nfa::NamedNfa;
use crate::error::{Error, Result};
use crate::narration;
use crate::trace::StepRange;
use crate::trace::builder::TraceBuilder;
use crate::trace::prose::here;
use itertools::Itertools;

pub struct Closures {
    input: Input,
    result: NamedNfa,
    closures: Vec<Vec<StateId>>,
    /// The questions left. A state whose closure is only itself stays as it is, and has none.
    left: Vec<Key>,
    slots: Slots,
}

impl Closures {
    pub fn new(context: &mut Context) -> Result<Self> {
        let (input, mut events) = (context.input(0), Recording::default());
        let result = NamedNfa {
            nfa: remove_epsilon(input.nfa(), &mut events)?.nfa,
            ..NamedNfa::clone(&input.automaton)
        };
        let (mut closures, mut left) = (Vec::new(), Vec::new());
        for event in events.events {
            let Event::Because(Reason::Closure(state, members)) = event else {
                continue;
            };
            if members.len() > 1 {
                left.push(Key::Closure(state));
                left.extend(
                    input
                        .nfa()
                        .symbols()
                        .map(|symbol| Key::Move(state, symbol))
                        .chain((!input.nfa().is_final(state)).then_some(Key::Final(state))),
                );
            }
            closures.push(members.into_iter().sorted().collect());
        }
        if left.is_empty() {
            return Err(Error::request(format!(
                "{} has no ε-move between two states, so there is nothing to remove. Try a new problem.",
                input.letter
            )));
        }
        Ok(Self {
            input,
            result,
            closures,
            left,
            slots: Slots::of(context),
        })
    }

    fn reach(&self, state: StateId, symbol: Symbol) -> Reach<'_> {
        Reach {
            closed: false,
            ..Reach::step(&self.input, &self.closures[state.index()], symbol)
        }
    }
}

impl Drill for Closures {
    fn open(&self) -> Vec<Key> {
        let waits = |key: &Key| matches!(key, Key::Move(state, _) | Key::Final(state) if self.left.contains(&Key::Closure(*state)));
        self.left
            .iter()
            .copied()
            .filter(|key| !waits(key))
            .collect()
    }

    fn ask(&self, key: Key) -> Question {
        let input = &self.input;
        let (state, column, question) = match key {
            Key::Move(state, symbol) => {
                let (name, read, closure) = (
                    input.name(state),
                    input.symbol(symbol),
                    input.set(&self.closures[state.index()]),
                );
                let prompt = format!(
                    "{} can slip to any state of {closure}. Where must it lead on {read}, once the ε-moves are gone?",
                    here(&name)
                );
                (
                    state,
                    2 + symbol.index(),
                    Question {
                        title: format!("{name} on {read}"),
                        prompt,
                        line: Some(narration::remove_epsilon::INHERIT),
                        ..self.reach(state, symbol).question()
                    },
                )
            }
            Key::Final(state) => {
                let (name, question) = (
                    input.name(state),
                    reach::ask_final(
                        input,
                        &self.closures[state.index()],
                        &["Final", "Not final"],
                    ),
                );
                (
                    state,
                    0,
                    Question {
                        title: format!("Is {name} final?"),
                        prompt: format!(
                            "Must {} be final, once the ε-moves are gone?",
                            here(&name)
                        ),
                        line: Some(narration::remove_epsilon::MAKE_FINAL),
                        ..question
                    },
                )
            }
            Key::Closure(state) => (
                state,
                1,
                Question {
                    line: Some(narration::remove_epsilon::CLOSURE),
                    ..reach::ask_closure(input, state)
                },
            ),
            _ => return Question::default(),
        };
        Question {
            spot: Some(self.slots.cell(state.index(), column)),
            ..question
        }
    }

    fn answer(&mut self, key: Key, text: &str) -> Checked {
        let feedback = match key {
            Key::Move(state, symbol) => {
                let reach = self.reach(state, symbol);
                let (targets, closed) = (
                    reach.targets(),
                    Reach {
                        closed: true,
                        ..reach
                    }
                    .targets(),
                );
                if targets != closed && answer::set(&self.input, text)? == closed {
                    let shorter = self.input.set(&targets);
                    Feedback::new(
                        format!(
                            "Some books follow the ε-moves after the symbol too, as you did. {shorter} is enough, since its states take over their own ε-moves, and we go on with that."
                        ),
                        [],
                    )
                } else {
                    reach.check(text)?
                }
            }
            Key::Final(state) => {
                reach::check_final(&self.input, &self.closures[state.index()], text)?
            }
            Key::Closure(state) => Reach::closure(&self.input, &[state]).check(text)?,
            _ => Feedback::default(),
        };
        self.left.retain(|&other| other != key);
        Ok(feedback)
    }

    fn draw(&self, builder: &mut TraceBuilder) {
        let (input, nfa, shown) = (
            &self.input,
            &self.result.nfa,
            builder.open_result(&self.result, ""),
        );
        let columns = ["State", "Closure"]
            .map(str::to_owned)
            .into_iter()
            .chain(nfa.symbols().map(|symbol| input.symbol(symbol)));
        let table = builder.open_table("Without ε-moves", "click a ? to answer it next", columns);
        let known = |key: Key, states: &[StateId]| {
            if self.left.contains(&key) {
                "?".to_owned()
            } else {
                input.set(states)
            }
        };
        for state in nfa.states() {
            let accepting = input.nfa().is_final(state)
                || nfa.is_final(state) && !self.left.contains(&Key::Final(state));
            builder.add_state(shown, state).accepting = StepRange::when(accepting);
            let moves = nfa.symbols().map(|symbol| {
                known(
                    Key::Move(state, symbol),
                    &nfa.targets(state, symbol).collect_vec(),
                )
            });
            let name = format!("{}{}", if accepting { "∗ " } else { "" }, input.name(state));
            builder.add_row(
                table,
                [
                    name,
                    known(Key::Closure(state), &self.closures[state.index()]),
                ]
                .into_iter()
                .chain(moves),
                None,
            );
        }
        for step @ (from, symbol, _) in nfa.transitions() {
            builder.add_move_during(
                shown,
                step,
                visible(!self.left.contains(&Key::Move(from, symbol))),
            );
        }
    }
}
