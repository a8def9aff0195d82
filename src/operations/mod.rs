//! The table of operations, and the one function from a request to a response.

mod build;
mod clean;
mod compare;
mod decide;
mod expressions;
mod minimize;
mod pitfalls;
mod request;
pub mod response;
pub mod table;
pub mod watch;

pub use request::Request;
#[cfg(not(target_arch = "wasm32"))]
pub use response::Answer;
pub use response::Response;

use crate::context::Context;
use crate::error::Result;

/// Answers a request. A fault in it comes back as the response's `error`; nothing panics.
///
/// ```
/// let request = r#"{"op": "member", "inputs": [{"text": "initial: p\nfinal: q\np -a-> q"}], "options": {"word": ["a"]}}"#;
/// let response = statewalk::run(&serde_json::from_str(request).unwrap());
/// assert_eq!(serde_json::to_value(response).unwrap()["holds"], true);
/// ```
pub fn run(request: &Request) -> Response {
    answer(request).unwrap_or_else(Response::from)
}

fn answer(request: &Request) -> Result<Response> {
    let operation = table::find(&request.op)?;
    let (given, warnings) = request.read_inputs()?;
    respond(operation, &given, &request.options, request.trace, warnings)
}

/// For inputs that are already read, with the warnings from that.
pub fn respond(
    operation: &table::Operation,
    given: &[watch::Given],
    options: &serde_json::Map<String, serde_json::Value>,
    trace: bool,
    warnings: Vec<String>,
) -> Result<Response> {
    let mut context = Context::new(operation, given, options, trace.then_some(false))?;
    context.warnings.splice(0..0, warnings);
    let answer = operation.run(&mut context)?;
    Ok(Response::new(answer, context))
}
