//! Running a word: the current states after each symbol, and then the verdict.

use super::drill::{Checked, Drill, Key, Question, check_size};
use super::reach::{self, Reach};
use crate::algorithms::member::member;
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, Symbol};
use crate::context::options::fields::GivenWord;
use crate::context::{Context, Input};
use crate::error::{Error, Result};
use crate::narration::member;
use crate::narration::tape::{open_tape, prefix, read_letter};
use crate::trace::builder::TraceBuilder;
use crate::trace::prose::{self, here};

pub struct Running {
    input: Input,
    word: Vec<String>,
    symbols: Vec<Symbol>,
    /// The current states after each prefix.
    sets: Vec<Vec<StateId>>,
    /// The questions answered. The verdict comes after the sets.
    done: usize,
}

impl Running {
    pub fn new(context: &Context, given: GivenWord) -> Result<Self> {
        check_size(given.spelled.len(), "symbols in a word")?;
        if let Some(stray) = given.stray() {
            return Err(Error::request(format!(
                "“{stray}” is not in the alphabet, so there is no run to practise."
            )));
        }
        let input = context.input(0);
        let mut events = Recording::default();
        let run = member(input.nfa(), &given.symbols, &mut events)?;
        let word = given.spelled;
        let symbols = given.symbols.into_iter().flatten().collect();
        let sets = events
            .events
            .iter()
            .map(|reached| run.sets.key(reached.0).to_vec())
            .collect();
        Ok(Self {
            input,
            word,
            symbols,
            sets,
            done: 0,
        })
    }

    fn reach(&self) -> Reach<'_> {
        match self.done.checked_sub(1) {
            Some(before) => Reach::step(&self.input, &self.sets[before], self.symbols[before]),
            None => Reach::closure(&self.input, self.input.nfa().initial()),
        }
    }

    fn last(&self) -> &[StateId] {
        &self.sets[self.word.len()]
    }
}

impl Drill for Running {
    fn open(&self) -> Vec<Key> {
        Vec::from_iter((self.done <= self.sets.len()).then_some(Key::Next))
    }

    fn ask(&self, _: Key) -> Question {
        let (input, letter) = (&self.input, &self.input.letter);
        match self.done {
            0 => Question {
                prompt: format!("In which states can {letter} be before it reads anything?"),
                line: Some(member::START),
                here: Vec::new(),
                ..self.reach().question()
            },
            read if read < self.sets.len() => {
                let prompt = format!(
                    "From {} the next symbol is {}. In which states can {letter} be now?",
                    here(&input.set(&self.sets[read - 1])),
                    input.symbol(self.symbols[read - 1])
                );
                Question {
                    prompt,
                    line: Some(member::READ),
                    ..self.reach().question()
                }
            }
            _ => {
                let prompt = format!(
                    "The word ends in {}. Is {} accepted?",
                    here(&input.set(self.last())),
                    prose::word(&self.word)
                );
                Question {
                    prompt,
                    line: Some(member::ACCEPT),
                    ..reach::ask_final(input, self.last(), &["Accepted", "Rejected"])
                }
            }
        }
    }

    fn answer(&mut self, _: Key, text: &str) -> Checked {
        let feedback = if self.done < self.sets.len() {
            self.reach().check(text)
        } else {
            reach::check_final(&self.input, self.last(), text)
        }?;
        self.done += 1;
        Ok(feedback)
    }

    fn draw(&self, builder: &mut TraceBuilder) {
        let tape = open_tape(builder, &self.word);
        let read = self.done.min(self.word.len());
        builder.trace.tapes[tape].letters[..read]
            .iter_mut()
            .for_each(|letter| letter.1 = 0);
        if (1..self.sets.len()).contains(&self.done) {
            read_letter(builder, tape, self.done - 1);
        }
        let table = builder.open_table(
            "Current states",
            "after each prefix",
            ["Read", "States"].map(str::to_owned),
        );
        for (read, set) in self.sets.iter().enumerate().take(self.done + 1) {
            builder.add_row(
                table,
                [
                    prefix(&self.word[..read]).to_string(),
                    if read < self.done {
                        self.input.set(set)
                    } else {
                        "?".to_owned()
                    },
                ],
                None,
            );
        }
    }
}
