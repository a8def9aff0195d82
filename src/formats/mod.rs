//! One file or folder per format, and detection by content.

mod automata_lib;
mod automatarium;
pub mod bytes;
mod detect;
pub mod dot;
mod draft;
pub mod expression;
pub mod forlan;
pub mod jflap;
pub mod json;
pub mod link;
mod noam;
mod other_machines;
pub mod packed;
pub mod picture_label;
mod python;
mod reading;
pub mod saved;
mod simulator;
mod source;
pub mod table;
#[cfg(test)]
mod tests;
pub mod tex;
pub mod tikz;
pub mod typed;
pub mod word;

use crate::document::Document;
use crate::error::{Error, Result};
use crate::limits;
pub use detect::{read_all, read_with};
pub use reading::{Guess, Reading, Warning, Written};

pub fn too_long() -> Error {
    Error::limit(format!(
        "An input can have at most {} MB. Try a smaller automaton.",
        limits::INPUT_BYTES >> 20
    ))
}

/// Reads anything that can be pasted, taking the usual side of each guess.
pub fn read(text: &str) -> Result<Reading> {
    read_with(text, &[])
}

/// The text that the editor shows for a document. The comments of `earlier` stay.
pub fn write(document: &Document, earlier: &str) -> String {
    document.expression.as_ref().map_or_else(
        || typed::write(document, earlier),
        |written| expression::write(written, earlier),
    )
}

/// Text for XML, SVG or HTML, inside an element or a quoted attribute.
pub fn xml_text(text: &str) -> String {
    let escape = |c: char| match c {
        '&' => "&amp;".to_owned(),
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '"' => "&quot;".to_owned(),
        '\n' | '\r' | '\t' | '\u{a0}' => format!("&#{};", c as u32),
        '\0'..' ' | '\u{fffe}' | '\u{ffff}' => "�".to_owned(),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}
