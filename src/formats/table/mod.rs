//! Transition tables, as CSV, Markdown, LaTeX, or text aligned with tabs or spaces.
//!
//! A pasted table says neither what separates its cells nor which row is its header. So `grid`
//! cuts the text into cells in each way that could be meant, `interpret` reads the cells under one
//! choice of header, and `read` takes the first choice that makes sense.

mod cell;
mod detect;
mod grid;
mod heading;
mod interpret;
mod markdown;
mod move_list;
mod read;
mod write;

pub use detect::detect;
pub use read::read;
pub use write::{Style, csv_line, write};

/// The header is among this many first rows. Any rows above it are titles.
const HEADER_WITHIN: usize = 4;
