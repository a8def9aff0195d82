//! Right- and left-linear grammars, which are read as automata.
//!
//! `plain` and `listing` cut a text into rules, `body` cuts their right sides into symbols, and
//! `convert` makes an automaton of the productions, wherever they came from.

mod body;
mod convert;
mod detect;
mod listing;
mod names;
mod plain;
mod production;
mod read;
#[cfg(test)]
mod tests;

pub use detect::detect;
pub use names::Names;
pub use production::{Grammar, Production, Symbol, not_one_variable};
pub use read::read;
