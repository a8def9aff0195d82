//! The finite automata of Forlan, a toolset for formal language theory.
//!
//! A state or a symbol is written as a token: one letter or digit, or more in angle brackets.

mod read;
mod token;
mod write;

pub use read::{detect, read};
pub use write::write;
