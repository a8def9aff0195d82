//! Typed text: `initial: p`, `final: q`, `p -a,b-> q`.
//!
//! `line` cuts each line into its parts. What a part means can depend on other lines (is `ab` a
//! symbol or a word?), so `read` and `label` decide that afterwards.

mod field;
mod label;
mod line;
mod read;
mod scan;
#[cfg(test)]
mod tests;
mod write;

pub use field::{canonical_name, read_map, read_names, read_targets, write_names};
pub use label::{
    is_epsilon, range, read_columns, read_labels, read_symbols, shorten_runs, write_labels,
};
pub use line::{is_keyword, looks_like_a_line};
pub use read::{read, title};
pub use scan::{quote, split as split_list, unbalanced, unquote};
pub use write::{comments, write};
