//! Regular expressions: as written (`Tree`), and as shared terms for computing with (`Terms`).

mod parse;
mod simplify;
mod terms;
#[cfg(test)]
mod tests;
mod tree;

pub use parse::{Parsed, parse, plus_is_ambiguous};
use serde::{Deserialize, Serialize};
pub use terms::{Term, TermId, Terms};
pub use tree::{Node, Op, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Dialect {
    Textbook,
    Programmer,
}

impl Dialect {
    pub fn name(self) -> &'static str {
        match self {
            Self::Textbook => "textbook",
            Self::Programmer => "programmer",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        [Self::Textbook, Self::Programmer]
            .into_iter()
            .find(|dialect| dialect.name().eq_ignore_ascii_case(name))
    }

    pub fn other(self) -> Self {
        if self == Self::Textbook {
            Self::Programmer
        } else {
            Self::Textbook
        }
    }

    pub fn meaning_of_plus(self) -> &'static str {
        match self {
            Self::Textbook => "+ means “or”",
            Self::Programmer => "+ means “one or more”",
        }
    }
}

/// A symbol in textbook syntax: in quotes unless it is one ordinary character.
fn write_symbol(symbol: &str, text: &mut String) {
    let mut chars = symbol.chars();
    if chars
        .next()
        .is_some_and(|c| c.is_alphanumeric() && !"εϵλΣØ".contains(c) && !parse::is_superscript(c))
        && chars.next().is_none()
    {
        text.push_str(symbol);
    } else {
        text.push('"');
        text.push_str(&symbol.replace('\\', "\\\\").replace('"', "\\\""));
        text.push('"');
    }
}

/// What is left to print. The printers keep a stack of these, and do not recurse.
enum Piece<T> {
    Text(&'static str),
    /// An expression, and how tightly its surroundings bind: 0 for none, 1 in a concatenation, 2 under a star.
    Part(T, u8),
}

/// Pushes `parts` so that they print in order, with `between` and, if the surroundings bind tighter, brackets.
fn push_joined<T>(
    stack: &mut Vec<Piece<T>>,
    parts: impl DoubleEndedIterator<Item = T>,
    between: &'static str,
    own: u8,
    around: u8,
) {
    stack.push(Piece::Text(if around > own { ")" } else { "" }));
    for part in parts.rev() {
        stack.extend([Piece::Part(part, own), Piece::Text(between)]);
    }
    stack.pop();
    stack.push(Piece::Text(if around > own { "(" } else { "" }));
}
