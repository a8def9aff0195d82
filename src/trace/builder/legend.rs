//! Swaps long names of states for letters, and lists what each letter stands for.

use super::{NO_COLUMNS, TraceBuilder};
use crate::document::names;
use crate::trace::text;
use rustc_hash::{FxHashMap, FxHashSet};

/// How long a state's name may be before it is swapped for a letter.
#[derive(Clone, Copy)]
pub enum NameLimit {
    /// Only a name that is too long to draw is swapped.
    Drawable,
    /// Every name of more than a few characters is swapped.
    Short,
}

const SHORT_NAME: usize = 3;

/// The letters run A, …, Z, AA and so on. No trace has enough states to need a longer one.
const LONGEST_LETTER: usize = 4;

#[derive(Default)]
pub(super) struct Legend {
    /// A name of up to this many characters stays.
    longest: usize,
    /// The table that lists the letters. It opens when the first one is needed.
    table: Option<usize>,
    letter_of: FxHashMap<String, String>,
    /// The inputs' own names that look like letters, and which no letter may repeat.
    taken: FxHashSet<String>,
    /// The index of the next letter to try.
    next: usize,
}

impl Legend {
    pub(super) fn new<'a>(limit: NameLimit, names: impl Iterator<Item = &'a String>) -> Self {
        let longest = match limit {
            NameLimit::Drawable => text::NAME_LENGTH,
            NameLimit::Short => SHORT_NAME,
        };
        let taken = names
            .filter(|name| could_be_letter(name))
            .cloned()
            .collect();
        Self {
            longest,
            taken,
            ..Self::default()
        }
    }

    fn fresh_letter(&mut self) -> String {
        loop {
            let letter = names::letters(self.next);
            self.next += 1;
            if !self.taken.contains(&letter) {
                return letter;
            }
        }
    }
}

fn could_be_letter(name: &str) -> bool {
    name.len() <= LONGEST_LETTER && name.starts_with(|c: char| c.is_ascii_uppercase())
}

impl TraceBuilder {
    /// Gives the name itself if it is short enough, and otherwise the letter that stands for it.
    pub(super) fn shorten(&mut self, name: &str) -> String {
        if name.chars().count() <= self.legend.longest {
            return name.to_owned();
        }
        if let Some(letter) = self.legend.letter_of.get(name) {
            return letter.clone();
        }
        let letter = self.legend.fresh_letter();
        let table = match self.legend.table {
            Some(table) => table,
            None => self.open_table("Legend", "", NO_COLUMNS),
        };
        self.legend.table = Some(table);
        self.add_row(table, [text::name(&letter), text::long_name(name)], None);
        self.legend
            .letter_of
            .insert(name.to_owned(), letter.clone());
        letter
    }
}
