//! Graphviz's DOT language.
//!
//! `scan` and `parse` know the language and give a `graph`. `read` knows how people draw automata
//! in it.

mod graph;
mod parse;
mod read;
mod scan;
mod text;
mod write;

pub use parse::detect;
pub use read::read;
pub use write::write;

/// One of Graphviz's points is this many units of the canvas.
const UNITS_PER_POINT: f64 = 1.25;
