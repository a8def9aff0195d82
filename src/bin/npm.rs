//! The program inside the npm package: the operations, without the page. `npm/index.js` wraps it.

/// Answers a request, with both as JSON text.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen::prelude::wasm_bindgen)]
pub fn answer(request: &str) -> String {
    let response = statewalk::internal::run_plain(serde_json::from_str(request));
    serde_json::to_string(&response).expect("plain data always serializes")
}

/// There is nothing to start: the module waits for calls.
fn main() {}
