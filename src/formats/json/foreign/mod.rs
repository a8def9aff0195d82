//! Reads JSON that describes an automaton with key names of its author's own choice.
//!
//! `keys` has the names that people use. `states` and `moves` read the parts, in all their shapes.

mod keys;
mod moves;
mod read;
mod states;

pub use keys::is_harmless_key;
pub use read::read;
