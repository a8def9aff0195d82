//! Reads the Python library automata-lib: a call `DFA(…)` or `NFA(…)`, or the same arguments as a
//! dictionary or as JSON.

use super::draft::{Draft, check_in_alphabet};
use super::json;
use super::json::value::{entries, field};
use super::other_machines::OtherMachine;
use super::python::{self, members, name, sorted_names};
use super::reading::Reading;
use super::source::{Cursor, at_first, offset_of};
use super::symbols::symbol_or_epsilon;
use crate::error::{Error, Result};
use indexmap::IndexSet;
use serde_json::Value;

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Dfa,
    Nfa,
    Gnfa,
    Other(OtherMachine),
}

/// The library's classes. A name that ends in another, as `GNFA` does, must come before it.
const CLASSES: [(&str, Class); 8] = [
    ("DFA", Class::Dfa),
    ("GNFA", Class::Gnfa),
    ("NFA", Class::Nfa),
    ("DPDA", Class::Other(OtherMachine::Pushdown)),
    ("NPDA", Class::Other(OtherMachine::Pushdown)),
    ("DTM", Class::Other(OtherMachine::Turing)),
    ("MNTM", Class::Other(OtherMachine::Turing)),
    ("NTM", Class::Other(OtherMachine::Turing)),
];

/// A call of one of the library's classes.
struct Call {
    class: Class,
    /// The byte of the text that follows the opening bracket.
    arguments_start: usize,
}

/// Finds the first call on each line, outside comments.
fn calls(text: &str) -> impl Iterator<Item = Call> {
    text.lines().filter_map(move |line| call_in(line, text))
}

fn call_in(line: &str, text: &str) -> Option<Call> {
    let code = line.split('#').next().unwrap_or(line);
    for (bracket, _) in code.match_indices('(') {
        let before = code[..bracket].trim_end();
        if let Some(&(_, class)) = CLASSES.iter().find(|(name, _)| before.ends_with(name)) {
            return Some(Call {
                class,
                arguments_start: offset_of(line, text) + bracket + 1,
            });
        }
    }
    None
}

fn is_dictionary(text: &str) -> bool {
    text.trim_start().starts_with('{')
}

/// Says whether text that starts as JSON does is really a dictionary in Python.
pub fn is_python(text: &str) -> bool {
    text.contains("input_symbols") && json::keys(text).is_err()
}

pub fn detect(text: &str) -> bool {
    let has_call = calls(text).next().is_some_and(|call| {
        let arguments = &text[call.arguments_start..];
        arguments.contains("states") && arguments.contains('=')
    });
    has_call || (text.contains("input_symbols") && is_dictionary(text))
}

pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let mut reader = Reader::new(text, flipped)?;
    reader.check_finite_automaton()?;
    for id in sorted_names(field(&reader.arguments, "states")?) {
        reader.draft.find_or_add(&id);
    }
    let alphabet: IndexSet<String> = members(field(&reader.arguments, "input_symbols")?)
        .iter()
        .map(name)
        .filter(|symbol| !symbol.is_empty())
        .collect();
    reader.mark_states()?;
    reader.add_moves(&alphabet)?;
    reader.draft.alphabet = alphabet.into_iter().collect();
    Ok(reader.draft.finish())
}

struct Reader<'a> {
    text: &'a str,
    /// A dictionary does not say which class it is for.
    class: Option<Class>,
    arguments: Value,
    draft: Draft<'a>,
}

impl<'a> Reader<'a> {
    /// Parses the arguments of the first call, or else the dictionary that the text is.
    fn new(text: &'a str, flipped: &'a [String]) -> Result<Self> {
        let mut cursor = Cursor::new(text);
        let mut class = None;
        let arguments = match calls(text).next() {
            Some(call) if !is_dictionary(text) => {
                if let Class::Other(machine) = call.class {
                    return Err(machine.refusal());
                }
                class = Some(call.class);
                cursor.advance(call.arguments_start);
                python::arguments(&mut cursor)?
            }
            _ => json::parse(text).or_else(|_| python::literal(&mut cursor, 0))?,
        };
        let mut draft = Draft::new(flipped);
        if cursor.rest.trim_start().starts_with('.') {
            draft.warn(
                "A method is called on the automaton. \
                 Statewalk does not run Python, so it was read as it is before that.",
            );
        }
        if calls(text).nth(1).is_some() {
            draft.warn("The text makes several automata, and the first was taken.");
        }
        Ok(Self {
            text,
            class,
            arguments,
            draft,
        })
    }

    fn check_finite_automaton(&self) -> Result<()> {
        if self.arguments.get("stack_symbols").is_some() {
            return Err(OtherMachine::Pushdown.refusal());
        }
        if self.arguments.get("tape_symbols").is_some() {
            return Err(OtherMachine::Turing.refusal());
        }
        if self.class == Some(Class::Gnfa) {
            return Err(Error::unsupported(
                "This is a GNFA, whose labels are expressions. Open the NFA that it was made from.",
            ));
        }
        Ok(())
    }

    /// Finds a state that the argument `key` uses. An error points at that argument.
    fn find(&self, id: &str, key: &str) -> Result<usize> {
        let found = self.draft.find(id);
        found.map_err(|error| at_first(error, self.text, key))
    }

    fn mark_states(&mut self) -> Result<()> {
        let initial_id = name(field(&self.arguments, "initial_state")?);
        let initial = self.find(&initial_id, "initial_state")?;
        self.draft.states[initial].initial = true;
        for member in members(field(&self.arguments, "final_states")?) {
            let state = self.find(&name(member), "final_states")?;
            self.draft.states[state].accepting = true;
        }
        Ok(())
    }

    fn add_moves(&mut self, alphabet: &IndexSet<String>) -> Result<()> {
        const KEY: &str = "transitions";
        for (source, moves) in entries(field(&self.arguments, KEY)?)? {
            for (symbol, value) in entries(moves)? {
                if !symbol.is_empty() {
                    check_in_alphabet(alphabet, symbol)
                        .map_err(|error| at_first(error, self.text, KEY))?;
                }
                for target in self.targets(value) {
                    let from = self.find(source, KEY)?;
                    let to = self.find(&name(target), KEY)?;
                    self.draft.connect(from, &[symbol_or_epsilon(symbol)], to)?;
                }
            }
        }
        Ok(())
    }

    /// An NFA has a set of targets. A DFA has one, whose name may itself be a set or a tuple.
    fn targets<'v>(&self, value: &'v Value) -> &'v [Value] {
        let is_one_state = match self.class {
            Some(class) => class == Class::Dfa,
            None => self.draft.states.contains_key(&name(value)),
        };
        if is_one_state {
            std::slice::from_ref(value)
        } else {
            members(value)
        }
    }
}
