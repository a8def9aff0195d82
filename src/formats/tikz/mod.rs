//! Reads pictures made with TikZ's `automata` library.
//!
//! Writing one needs a drawing, so that is done in `export`.

mod automaton;
mod macros;
mod options;
mod path;
mod placement;
mod read;

pub use placement::CENTIMETRE;
pub use read::{detect, read};
