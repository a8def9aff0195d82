//! Reads and writes files, with errors that name the file.

use crate::error::{Error, Result};
use crate::formats::bytes;
use crate::limits;
use std::fs::File;
use std::io::{self, Read};

/// In place of a path among the arguments, this stands for standard input or standard output.
pub const STANDARD_STREAM: &str = "-";

pub fn read(path: &str) -> Result<String> {
    let file = File::open(path).map_err(|error| unreadable(path, &error))?;
    read_text(file, path)
}

pub fn read_file_or_stdin(path: &str) -> Result<String> {
    if path == STANDARD_STREAM {
        read_text(io::stdin(), path)
    } else {
        read(path)
    }
}

fn read_text(source: impl Read, path: &str) -> Result<String> {
    // One byte past the limit is enough for `bytes::text` to see that the input is too long.
    let mut limited = source.take(limits::INPUT_BYTES as u64 + 1);
    let mut content = Vec::new();
    limited
        .read_to_end(&mut content)
        .map_err(|error| unreadable(path, &error))?;
    bytes::text(&content, |encoding| decode(&content, encoding))
}

/// Gives `None` if the encoding is unknown, or if the bytes are not valid in it.
fn decode(content: &[u8], encoding: &str) -> Option<String> {
    let encoding = encoding_rs::Encoding::for_label(encoding.as_bytes())?;
    let (text, _, is_damaged) = encoding.decode(content);
    if is_damaged {
        return None;
    }
    Some(text.into_owned())
}

fn unreadable(path: &str, error: &io::Error) -> Error {
    Error::request(format!("The file {path} cannot be read: {error}."))
}

pub fn write(path: &str, content: &[u8]) -> Result<()> {
    std::fs::write(path, content)
        .map_err(|error| Error::request(format!("The file {path} cannot be written: {error}.")))
}
