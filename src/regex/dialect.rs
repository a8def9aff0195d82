//! The two ways to write an expression, and how to tell which one a text uses.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Dialect {
    /// `+` means "or", as in `(a+b)*abb`.
    Textbook,
    /// `+` means "one or more", as in `(a|b)+c?`.
    Programmer,
}

impl Dialect {
    pub fn name(self) -> &'static str {
        match self {
            Self::Textbook => "textbook",
            Self::Programmer => "programmer",
        }
    }

    /// Finds the dialect with this name, in upper or lower case.
    pub fn named(name: &str) -> Option<Self> {
        [Self::Textbook, Self::Programmer]
            .into_iter()
            .find(|dialect| dialect.name().eq_ignore_ascii_case(name))
    }

    pub fn other(self) -> Self {
        match self {
            Self::Textbook => Self::Programmer,
            Self::Programmer => Self::Textbook,
        }
    }

    pub fn meaning_of_plus(self) -> &'static str {
        match self {
            Self::Textbook => "+ means “or”",
            Self::Programmer => "+ means “one or more”",
        }
    }
}

/// What the operators of a text say about its dialect.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Detected {
    Clear(Dialect),
    /// The text has both `|` and `+`, and each `+` makes sense in either dialect.
    AmbiguousPlus,
}

pub fn plus_is_ambiguous(text: &str) -> bool {
    detect(text) == Detected::AmbiguousPlus
}

pub(super) fn detect(text: &str) -> Detected {
    let signs = mask_literals(text);
    // A + that no operand follows cannot mean "or".
    let has_postfix_plus = signs.last() == Some(&'+')
        || signs
            .iter()
            .tuple_windows()
            .any(|(&sign, &next)| sign == '+' && ")|+*".contains(next));
    let has_programmer_sign = signs.iter().any(|&sign| "?[{".contains(sign));
    if has_postfix_plus || has_programmer_sign {
        Detected::Clear(Dialect::Programmer)
    } else if signs.contains(&'|') && signs.contains(&'+') {
        Detected::AmbiguousPlus
    } else {
        Detected::Clear(Dialect::Textbook)
    }
}

/// Drops white space, and puts a plain letter for whatever only looks like a programmer's operator:
/// escapes, quoted text, and the textbook's own `^+` and `^{3}`.
fn mask_literals(text: &str) -> Vec<char> {
    const LETTER: char = 'a';
    let mut signs = Vec::new();
    let mut in_quotes = false;
    let mut chars = text.chars();
    while let Some(c) = chars.next() {
        match c {
            '\\' => {
                let escaped = chars.next();
                if escaped.is_some() && !in_quotes {
                    signs.push(LETTER);
                }
            }
            '"' => {
                in_quotes = !in_quotes;
                signs.push(LETTER);
            }
            _ if in_quotes || c.is_whitespace() => {}
            '+' | '{' if signs.last() == Some(&'^') => signs.push(LETTER),
            _ => signs.push(c),
        }
    }
    signs
}
