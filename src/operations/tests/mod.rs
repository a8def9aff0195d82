//! Tests that go through the whole table, so that a new operation cannot be left out of them.

mod captions;
#[cfg(not(target_arch = "wasm32"))]
mod snapshots;
