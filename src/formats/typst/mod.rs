//! Automata that are drawn with Typst's package `finite`.
//!
//! Typst is not run. `document` finds the call of `automaton`, `parse` reads its arguments as far
//! as they are written out, and `read` gives them the meaning that the package does.

mod content;
mod document;
mod parse;
mod read;
#[cfg(test)]
mod tests;
mod value;
mod write;

pub use document::detect;
pub use read::read;
pub use write::write;

/// One unit of the package's canvas, where a state's radius is 0.6, is this many of Statewalk's.
const UNITS_PER_LENGTH: f64 = 40.0;
