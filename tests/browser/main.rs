//! Tests in headless Chromium, by wasm-bindgen-test: the app mounted with its real worker, and the
//! seeded properties of the algorithms where `usize` has 32 bits and the stack is small.
#![cfg(target_arch = "wasm32")]

mod page;
mod practice;
mod storage;
mod watching;
mod worker;

#[path = "../properties/mod.rs"]
mod properties;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
