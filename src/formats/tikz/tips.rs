//! Arrow tips, such as `->`, `stealth-` and `{Circle}-{Latex[length=2mm]}`.

use super::scanner::split_once;

/// The words in the names of tips that point somewhere, in lower case.
const HEADS: &str = "stealth latex to triangle angle barb rightarrow implies imply kite";
/// The words in the names of tips that do not, and those that only tell variants apart.
const OTHER_WORDS: &str = "\
    o circle bar square diamond bracket parenthesis hook hooks rays ellipse rectangle cap tee \
    turned butt round fast serif cm open left right reversed straight arc classical tikz computer \
    modern spaced new slim space";

/// The ways in which a line points, measured by the order in which its ends are written.
#[derive(Clone, Copy, Default)]
pub struct Tips {
    pub forwards: bool,
    pub backwards: bool,
}

#[derive(PartialEq)]
enum Tip {
    /// It points out of the line, as both tips of `<->` do.
    Outward,
    /// It points along the line, as the first tip of `>->` does.
    Inward,
    /// There is none, or it is a dot, a bar or the like.
    Blunt,
}

impl Tips {
    /// Gives `None` if the text is not a pair of tips, as the name of a style with a hyphen is not.
    pub fn parse(text: &str) -> Option<Self> {
        let (start, end) = split_once(text, '-')?;
        let start = tip(start, '<', '>')?;
        let end = tip(end, '>', '<')?;
        Some(Self {
            forwards: end == Tip::Outward || start == Tip::Inward,
            backwards: start == Tip::Outward || end == Tip::Inward,
        })
    }

    pub fn has_head(self) -> bool {
        self.forwards || self.backwards
    }
}

/// Reads one end. `outward` and `inward` are the signs that point each way at that end.
fn tip(text: &str, outward: char, inward: char) -> Option<Tip> {
    let is_reversed = text.contains("reversed");
    let name = without_options(text).to_lowercase();
    let mut is_head = name.contains(outward);
    for word in name.split(|c: char| !c.is_alphabetic()) {
        let is_in = |list: &str| list.split_whitespace().any(|known| known == word);
        if is_in(HEADS) {
            is_head = !name.contains("tee");
        } else if !word.is_empty() && !is_in(OTHER_WORDS) {
            return None;
        }
    }
    Some(if is_head && !is_reversed {
        Tip::Outward
    } else if is_head || name.contains(inward) {
        Tip::Inward
    } else {
        Tip::Blunt
    })
}

fn without_options(text: &str) -> String {
    let mut name = String::new();
    let mut is_in_options = false;
    for c in text.chars() {
        match c {
            '[' | ']' => {
                is_in_options = c == '[';
                name.push(' ');
            }
            _ if !is_in_options => name.push(c),
            _ => {}
        }
    }
    name
}
