//! Constructions on finite automata, with a step-by-step trace of each.
//!
//! The public interface is [`run`], from a [`Request`] to a [`Response`]. Both are the JSON that
//! `docs/interface.md` describes. `docs/architecture.md` is the map of the rest.

// Much of the core serves only the page, so the wasm32 build is the one that finds unused code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod algorithms;
mod app;
mod as_bytes;
mod automaton;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod context;
mod diagram;
mod document;
mod error;
mod export;
mod formats;
mod grading;
mod limits;
mod narration;
mod operations;
mod practice;
mod progress;
mod regex;
#[cfg(test)]
mod testing;
mod trace;
#[cfg(target_arch = "wasm32")]
mod ui;
mod wording;

pub use operations::{Request, Response, run};

/// Entry points of this package's own binaries, benchmarks and browser tests. Not for other programs.
#[doc(hidden)]
pub mod internal {
    #[cfg(target_arch = "wasm32")]
    pub use crate::ui::{main, mount};
    #[cfg(not(target_arch = "wasm32"))]
    pub use crate::{cli::main, export::sample::sample};
}
