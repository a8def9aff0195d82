//! The two dialects, by recursive descent. The nesting limit bounds the recursion.

use super::{Dialect, Op, Tree};
use crate::error::{Error, Result};
use crate::limits;

#[derive(Clone, Debug, PartialEq)]
pub struct Parsed {
    pub tree: Tree,
    pub dialect: Dialect,
    pub warnings: Vec<String>,
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const EPSILON_NAMES: [&str; 4] = ["\\varepsilon", "\\epsilon", "\\lambda", "\\eps"];
const EMPTY_NAMES: [&str; 2] = ["\\emptyset", "\\varnothing"];

pub fn is_superscript(c: char) -> bool {
    SUPERSCRIPTS.contains(c)
}

/// The dialect, and whether it is a guess.
fn detect(text: &[char]) -> (Dialect, bool) {
    let (mut signs, mut quoted, mut chars) = (Vec::new(), false, text.iter().copied());
    while let Some(c) = chars.next() {
        match c {
            '\\' => signs.extend(chars.next().filter(|_| !quoted).map(|_| 'a')),
            '"' => {
                quoted = !quoted;
                signs.push('a');
            }
            _ if quoted || c.is_whitespace() => {}
            // `^+` and `^{3}` are the textbook's own.
            '+' | '{' if signs.last() == Some(&'^') => signs.push('a'),
            _ => signs.push(c),
        }
    }
    let postfix_plus = (0..signs.len())
        .any(|at| signs[at] == '+' && signs.get(at + 1).is_none_or(|next| ")|+*".contains(*next)));
    let has = |wanted: &str| signs.iter().any(|&c| wanted.contains(c));
    match (postfix_plus || has("?[{"), has("|") && has("+")) {
        (true, _) => (Dialect::Programmer, false),
        (_, true) => (Dialect::Programmer, true),
        _ => (Dialect::Textbook, false),
    }
}

pub fn plus_is_ambiguous(text: &str) -> bool {
    detect(&text.chars().collect::<Vec<_>>()).1
}

pub fn parse(text: &str, dialect: Option<Dialect>) -> Result<Parsed> {
    let text: Vec<char> = text.chars().collect();
    let (dialect, guessed) = dialect.map_or_else(|| detect(&text), |dialect| (dialect, false));
    let mut parser = Parser {
        textbook: dialect == Dialect::Textbook,
        text,
        at: 0,
        tree: Tree::default(),
        warnings: Vec::new(),
    };
    if guessed {
        parser.warn("The expression has both | and +, so + was read as “one or more”. If it means “or”, use the textbook dialect.");
    }
    if parser.peek().is_none() {
        return Err(parser.error(
            "The expression is empty. Write ε for the empty word, or ∅ for the empty language.",
        ));
    }
    // Anchors change nothing: an expression always describes whole words.
    let _ = !parser.textbook && parser.eat("^");
    parser.union(0)?;
    if parser.peek().is_some() {
        return Err(parser.error("This bracket ) closes nothing."));
    }
    Ok(Parsed {
        tree: parser.tree,
        dialect,
        warnings: parser.warnings,
    })
}

struct Parser {
    text: Vec<char>,
    at: usize,
    textbook: bool,
    tree: Tree,
    warnings: Vec<String>,
}

impl Parser {
    fn peek(&mut self) -> Option<char> {
        while self.text.get(self.at)?.is_whitespace() {
            self.at += 1;
        }
        Some(self.text[self.at])
    }

    fn eat(&mut self, any_of: &str) -> bool {
        let found = self.peek().is_some_and(|next| any_of.contains(next));
        self.at += usize::from(found);
        found
    }

    fn eat_text(&mut self, text: &str) -> bool {
        let found = self.text[self.at..]
            .iter()
            .copied()
            .take(text.len())
            .eq(text.chars());
        self.at += if found { text.len() } else { 0 };
        found
    }

    fn warn(&mut self, warning: &str) {
        if !self.warnings.iter().any(|known| known == warning) {
            self.warnings.push(warning.to_owned());
        }
    }

    fn error(&self, message: impl Into<String>) -> Error {
        self.place(Error::syntax(message), self.at)
    }

    fn place(&self, error: Error, at: usize) -> Error {
        let before = &self.text[..at.min(self.text.len())];
        error.at(
            1 + before.iter().filter(|&&c| c == '\n').count(),
            1 + before.iter().rev().take_while(|&&c| c != '\n').count(),
        )
    }

    fn check_depth(&self, depth: usize) -> Result<()> {
        let too_deep = || {
            Error::limit(format!(
                "The expression nests more than {} deep. Remove some brackets.",
                limits::NESTING
            ))
        };
        if depth > limits::NESTING {
            Err(self.place(too_deep(), self.at))
        } else {
            Ok(())
        }
    }

    fn union_signs(&self) -> &'static str {
        if self.textbook { "+|∪" } else { "|∪" }
    }

    fn union(&mut self, depth: usize) -> Result<usize> {
        self.check_depth(depth)?;
        let mut parts = vec![self.concatenation(depth)?];
        while self.eat(self.union_signs()) {
            parts.push(self.concatenation(depth)?);
        }
        self.tree.join(Op::Union, parts)
    }

    fn concatenation(&mut self, depth: usize) -> Result<usize> {
        let mut parts = Vec::new();
        while self
            .peek()
            .is_some_and(|next| next != ')' && !self.union_signs().contains(next))
        {
            if !self.textbook
                && self.text[self.at] == '$'
                && self.text[self.at + 1..].iter().all(|c| c.is_whitespace())
            {
                self.at += 1;
                break;
            }
            if !parts.is_empty() && self.textbook && self.peek() == Some('.') {
                self.warn("A dot was read as concatenation. For “any symbol” write Σ, or use the programmer dialect.");
            }
            let _ = !parts.is_empty()
                && self.eat(if self.textbook {
                    "·∘⋅."
                } else {
                    "·∘⋅"
                });
            parts.push(self.repetition(depth)?);
        }
        if parts.is_empty() && self.textbook {
            return Err(self.error(
                "An expression is missing here. In this dialect + means “or”, and the empty word is ε.",
            ));
        }
        self.tree.join(Op::Concat, parts)
    }

    fn number(&mut self, digits: &str) -> Option<usize> {
        self.peek();
        let value = |c: &char| digits.chars().position(|digit| digit == *c);
        let found: Vec<usize> = self.text[self.at..].iter().map_while(value).collect();
        self.at += found.len();
        found
            .into_iter()
            .reduce(|number, digit| number.saturating_mul(10).saturating_add(digit))
    }

    /// After `{`.
    fn counts(&mut self) -> Result<Op> {
        let least = self.number("0123456789");
        let most = if self.eat(",") {
            self.number("0123456789")
        } else {
            least
        };
        match (least.or(most.map(|_| 0)), most) {
            (Some(least), Some(most)) if most < least => {
                Err(self.error(format!("The count {{{least},{most}}} runs backwards.")))
            }
            (Some(least), most) if self.eat("}") => Ok(Op::Repeat(least, most)),
            _ => Err(self.error("Write a count as {3}, {2,5} or {2,}.")),
        }
    }

    /// After `^`.
    fn exponent(&mut self) -> Result<Op> {
        let (braced, start) = (self.eat("{"), self.at);
        let op = match self.number("0123456789") {
            Some(times) => Op::Repeat(times, Some(times)),
            None if self.eat("+") => Op::Plus,
            None if self.eat("*") => Op::Star,
            None => return Err(self.error("After ^ comes +, * or a number.")),
        };
        if !braced && matches!(op, Op::Repeat(10.., _)) {
            let digits: String = self.text[start..self.at].iter().take(12).collect();
            self.warn(&format!(
                "^{digits} was read as one power. To end a power before a digit, write ^{{2}}1."
            ));
        }
        if braced && !self.eat("}") {
            Err(self.error("The { after ^ is not closed."))
        } else {
            Ok(op)
        }
    }

    fn repetition(&mut self, depth: usize) -> Result<usize> {
        let mut node = self.atom(depth)?;
        for stacked in 0.. {
            let op = match self.peek() {
                _ if self.eat("*∗") => Op::Star,
                _ if self.eat(if self.textbook { "⁺" } else { "+⁺" }) => Op::Plus,
                // After another repetition, ? only asks a matcher to be lazy.
                _ if !self.textbook && stacked > 0 && self.eat("?") => continue,
                _ if !self.textbook && self.eat("?") => Op::Optional,
                _ if !self.textbook && self.eat("{") => self.counts()?,
                _ if self.textbook && self.eat("^") => self.exponent()?,
                _ => match self.number(SUPERSCRIPTS) {
                    Some(times) => Op::Repeat(times, Some(times)),
                    None => break,
                },
            };
            self.check_depth(stacked)?;
            node = self.tree.push(op, vec![node])?;
        }
        Ok(node)
    }

    fn atom(&mut self, depth: usize) -> Result<usize> {
        let Some(c) = self.peek() else {
            return Err(self.error("The expression ends too soon."));
        };
        let start = self.at;
        let op = match c {
            _ if EPSILON_NAMES.iter().any(|name| self.eat_text(name)) || self.eat("εϵλ") => {
                Op::Epsilon
            }
            _ if EMPTY_NAMES.iter().any(|name| self.eat_text(name)) || self.eat("∅Ø") => {
                Op::Empty
            }
            _ if self.eat_text("\\Sigma") || self.eat(if self.textbook { "Σ" } else { "Σ." }) => {
                self.warn("“Any symbol” stands for the symbols that the inputs mention. To have more, add them with the option “alphabet”.");
                Op::AnyBut(Vec::new())
            }
            _ if self.eat_text("epsilon") || self.eat_text("eps") || self.eat_text("lambda") => {
                self.warn("eps, epsilon and lambda are read as ε. For those letters in a row, put spaces between them.");
                Op::Epsilon
            }
            '(' => return self.group(depth),
            '[' if !self.textbook => return self.class(),
            '\\' => {
                let symbols = self.escape()?;
                return self.one_of(symbols);
            }
            '"' => Op::Symbol(self.quoted()?),
            '*' | '∗' | '+' | '⁺' | '?' if c != '?' || !self.textbook => {
                return Err(self.error(format!("This {c} has nothing before it to repeat.")));
            }
            '?' | '[' | ']' | '{' | '}' if self.textbook => {
                return Err(self.error(format!("The textbook dialect has no {c}. Use the programmer dialect, or write \"{c}\" for the symbol.")));
            }
            _ if "^{}])|∪·∘⋅∩¬".contains(c)
                || c.is_control()
                || is_superscript(c)
                || c == '$' && !self.textbook =>
            {
                return Err(self.error(format!(
                    "{c} cannot stand here. For the symbol, write \"{c}\"."
                )));
            }
            _ => {
                if ",;:=&!~-/<>".contains(c) {
                    self.warn(&format!(
                        "{c} was read as a symbol, not as an operator. Write \"{c}\" to confirm that."
                    ));
                }
                self.at = start + 1;
                Op::Symbol(c.to_string())
            }
        };
        self.tree.push(op, Vec::new())
    }

    fn group(&mut self, depth: usize) -> Result<usize> {
        let open = self.at;
        self.at += 1;
        if ["?=", "?!", "?<=", "?<!"]
            .iter()
            .any(|mark| self.eat_text(mark))
        {
            return Err(self.place(Error::unsupported("Look-around is not part of regular expressions here. Use the product for “and” and “not”."), open));
        }
        self.eat_text("?:");
        let inner = self.union(depth + 1)?;
        if self.eat(")") {
            Ok(inner)
        } else {
            Err(self.place(Error::syntax("This bracket ( is not closed."), open))
        }
    }

    fn next(&mut self, unfinished: &str) -> Result<char> {
        self.at += 1;
        self.text
            .get(self.at - 1)
            .copied()
            .ok_or_else(|| self.error(unfinished))
    }

    fn quoted(&mut self) -> Result<String> {
        let (mut symbol, unfinished) = (String::new(), "A quote is not closed.");
        self.at += 1;
        loop {
            match self.next(unfinished)? {
                '"' if symbol.is_empty() => {
                    return Err(self.error("A symbol cannot be empty. Write ε for the empty word."));
                }
                '"' => return Ok(symbol),
                '\\' => symbol.push(self.next(unfinished)?),
                c => symbol.push(c),
            }
        }
    }

    /// The characters that a backslash escape stands for.
    fn escape(&mut self) -> Result<Vec<char>> {
        let start = self.at;
        self.at += 1;
        let refuse =
            |parser: &Self, message: String| Err(parser.place(Error::unsupported(message), start));
        match self.next("The expression ends in a backslash.")? {
            '1'..='9' | 'k' => refuse(self, "A back-reference can describe a language that is not regular, so no finite automaton has it.".to_owned()),
            'd' => Ok(('0'..='9').collect()),
            'w' => Ok(('0'..='9').chain('A'..='Z').chain(['_']).chain('a'..='z').collect()),
            's' => Ok(vec![' ', '\t']),
            'n' => Ok(vec!['\n']),
            't' => Ok(vec!['\t']),
            c if c.is_ascii_alphanumeric() => refuse(self, format!("The escape \\{c} is not known. There are \\d, \\w, \\s, \\n, \\t and escaped punctuation.")),
            c => Ok(vec![c]),
        }
    }

    fn class(&mut self) -> Result<usize> {
        let unfinished = "A bracket [ is not closed.";
        self.at += 1;
        let (negated, mut members) = (self.eat_text("^"), std::collections::BTreeSet::new());
        while !self.eat_text("]") {
            let first = if self.text.get(self.at) == Some(&'\\') {
                self.escape()?
            } else {
                vec![self.next(unfinished)?]
            };
            match first[..] {
                [first] if self.text.get(self.at + 1) != Some(&']') && self.eat_text("-") => {
                    let last = if self.text.get(self.at) == Some(&'\\') {
                        self.escape()?[0]
                    } else {
                        self.next(unfinished)?
                    };
                    if last < first || last as u32 - first as u32 > 1000 {
                        return Err(self.error(format!(
                            "The range {first}-{last} must run upwards, over at most 1,000 symbols."
                        )));
                    }
                    members.extend(first..=last);
                }
                _ => members.extend(first),
            }
        }
        if !negated {
            return self.one_of(members.into_iter().collect());
        }
        self.warn("[^…] stands for the other symbols that the inputs mention. To have more, add them with the option “alphabet”.");
        self.tree.push(
            Op::AnyBut(members.into_iter().map(String::from).collect()),
            Vec::new(),
        )
    }

    fn one_of(&mut self, symbols: Vec<char>) -> Result<usize> {
        let parts = symbols
            .into_iter()
            .map(|c| self.tree.push(Op::Symbol(c.to_string()), Vec::new()))
            .collect::<Result<_>>()?;
        self.tree.join(Op::Union, parts)
    }
}
