//! `statewalk batch`: a response for each line of requests.

use super::{files, report};
use crate::error::{Error, Result};
use crate::formats;
use crate::limits;
use crate::operations::{self, Request, Response};
use std::io::{self, BufRead, Read, Write};

/// A line of `batch` has room for several inputs of the largest size.
const LINE_BYTES: usize = 4 * limits::INPUT_BYTES;

pub fn run(mut input: impl BufRead, mut output: impl Write) -> io::Result<()> {
    let mut line = Vec::new();
    while input
        .by_ref()
        .take(LINE_BYTES as u64)
        .read_until(b'\n', &mut line)?
        > 0
    {
        let request = if line.len() == LINE_BYTES && !line.ends_with(b"\n") {
            input.skip_until(b'\n')?;
            Some(Err(formats::too_long()))
        } else {
            Some(
                line.strip_prefix(b"\xef\xbb\xbf")
                    .unwrap_or(&line)
                    .trim_ascii(),
            )
            .filter(|line| !line.is_empty())
            .map(parse)
        };
        if let Some(request) = request {
            report::json(
                &request.map_or_else(Response::from, |request| operations::run(&request)),
                &mut output,
            )?;
            output.flush()?;
        }
        line.clear();
    }
    Ok(())
}

fn parse(line: &[u8]) -> Result<Request> {
    let mut request: Request = serde_json::from_slice(line).map_err(|error| {
        if error.is_data() {
            Error::request(format!("This is not a request: {error}."))
        } else {
            formats::json::syntax_error(&error)
        }
    })?;
    for source in request
        .inputs
        .iter_mut()
        .filter(|source| source.text.is_none())
    {
        source.text = source
            .file
            .take()
            .map(|path| files::read(&path, false))
            .transpose()?;
    }
    Ok(request)
}
