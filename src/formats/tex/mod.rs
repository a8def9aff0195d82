//! Converts between plain text and TeX that pdflatex compiles with no packages.

mod commands;
mod escape;
mod plain;
mod scan;

pub use escape::{escape, escape_exactly, missing_character_warning};
pub use plain::plain;
pub use scan::{split, top_level, without_comments, without_row_gap};
