//! The steps of a trace, as a response gives them. `src/operations/snapshots/` checks whole traces.

use crate::{ask, request, small};
use serde_json::json;

#[test]
fn a_step_has_its_text_line_and_round() {
    let partial = small("0", "1", "0a1 1b1");
    let response = ask(request("complete", &[&partial], json!({}), true));
    let text = "0 has no move on b, so a run would be stuck there and reject. \
                It now goes to a new state trap, which is not final.";
    assert_eq!(
        response["steps"][1],
        json!({"text": text, "line": 3, "round": 1})
    );
}
