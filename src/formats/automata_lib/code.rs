//! Looks at the Python around an automaton: where it is made, and what is then done to it.
//!
//! The code that is given here has no strings and no comments.

use crate::formats::other_machines::OtherMachine;
use crate::formats::source::Cursor;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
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
/// These methods ask about an automaton, or give another with the same language.
const HARMLESS_METHODS: &str = "\
    accepts_input read_input read_input_stepwise input_check show_diagram validate copy minify \
    to_partial to_complete eliminate_lambda to_regex isempty isfinite issubset issuperset \
    isdisjoint cardinality minimum_word_length maximum_word_length count_words_of_length \
    words_of_length random_word successor successors predecessor predecessors iter_transitions";
const OPERATORS: [char; 6] = ['~', '|', '&', '^', '-', '+'];

/// A call of one of the library's classes.
pub struct Call<'a> {
    pub class: Class,
    /// The byte at which the name of the class starts, with any module before it.
    pub start: usize,
    /// The byte that follows the opening bracket.
    pub arguments_start: usize,
    /// The name of the first argument. A call that lists an automaton's parts has one.
    pub first_keyword: Option<&'a str>,
}

pub fn calls(code: &str) -> impl Iterator<Item = Call<'_>> {
    let brackets = code.match_indices('(');
    brackets.filter_map(|(bracket, _)| call_at(code, bracket))
}

fn call_at(code: &str, bracket: usize) -> Option<Call<'_>> {
    let before = code[..bracket].trim_end_matches(' ');
    let (_, class) = CLASSES.iter().find(|(name, _)| before.ends_with(name))?;
    let before_name = before.trim_end_matches(|c| is_name_character(c) || c == '.');
    if before_name.ends_with("def ") || before_name.ends_with("class ") {
        return None;
    }
    let mut cursor = Cursor::new(&code[bracket + 1..]);
    cursor.skip_whitespace();
    let keyword = cursor.take_while(is_name_character);
    cursor.skip_whitespace();
    Some(Call {
        class: *class,
        start: before_name.len(),
        arguments_start: bracket + 1,
        first_keyword: cursor.eat("=").then_some(keyword),
    })
}

fn is_name_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Finds the first byte at which the automaton that `call` makes may get another language, whether
/// there and then or later through its variable.
pub fn first_change(code: &str, call: Range<usize>) -> Option<usize> {
    if is_changed(code, call.clone()) {
        return Some(call.start);
    }
    let variable = assigned_variable(&code[..call.start])?;
    let mut cursor = Cursor::new(&code[call.end..]);
    while !cursor.rest.is_empty() {
        cursor.take_while(|c| !is_name_character(c));
        let start = code.len() - cursor.rest.len();
        let name = cursor.take_while(is_name_character);
        if name == variable && is_changed(code, start..start + name.len()) {
            return Some(start);
        }
    }
    None
}

/// Gives the variable of the last assignment on the last line, as in `dfa = ` or `dfa: DFA = (`.
fn assigned_variable(code: &str) -> Option<&str> {
    let line = code
        .trim_end_matches([' ', '\n', '('])
        .lines()
        .next_back()?;
    let (target, _) = line.split_once([':', '='])?;
    let name = target.trim_end().rsplit(|c| !is_name_character(c)).next()?;
    (!name.is_empty()).then_some(name)
}

/// Says whether the value in this range meets an operator, an assignment to one of its parts, or a
/// method that is not known to be harmless.
fn is_changed(code: &str, value: Range<usize>) -> bool {
    let before = code[..value.start].trim_end_matches([' ', '(']);
    if before.ends_with(OPERATORS) {
        return true;
    }
    let mut cursor = Cursor::new(&code[value.end..]);
    cursor.take_while(|c| c.is_whitespace() || c == ')' || c == '\\');
    while cursor.eat(".") {
        let member = cursor.take_while(is_name_character);
        if !cursor.eat("(") {
            let next = cursor.rest.trim_start_matches(' ');
            let is_used = next.starts_with(['=', '.', '[']) || next.starts_with(OPERATORS);
            return is_used && !next.starts_with("==");
        }
        if !HARMLESS_METHODS.split(' ').any(|name| name == member) {
            return true;
        }
        cursor.take_while(|c| c != '(' && c != ')');
        cursor.take_while(|c| c.is_whitespace() || c == ')');
    }
    // A `~` only ever stands before its operand.
    cursor.rest.starts_with(OPERATORS) && !cursor.rest.starts_with('~')
}
