//! Which encoding a file has. The command line and the page each decode it their own way.

use crate::error::{Error, Result};
use crate::limits;

const BINARY: [(&[u8], &str); 6] = [
    (
        b"PK\x03\x04",
        "a zip archive, or a spreadsheet or document. Unpack it, or copy the table and paste it",
    ),
    (b"%PDF", "a PDF. Open the file that it was made from"),
    (b"\x89PNG", "a picture. Open the file that it was made from"),
    (
        b"\xff\xd8\xff",
        "a picture. Open the file that it was made from",
    ),
    (
        b"\xac\xed",
        "a Java object, as JFLAP wrote before version 4. Save it again as .jff",
    ),
    (
        b"\xd0\xcf\x11\xe0",
        "a spreadsheet or document. Copy the table and paste it",
    ),
];

/// UTF-8, UTF-16 or else Windows-1252. `decode` gets the encoding's label, and fails on damage.
pub fn text(bytes: &[u8], decode: impl FnOnce(&str) -> Option<String>) -> Result<String> {
    if bytes.len() > limits::INPUT_BYTES {
        return Err(super::too_long());
    }
    if let Some((_, what)) = BINARY.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        return Err(Error::unsupported(format!("This is {what}.")));
    }
    let label = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => "utf-16le",
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => "utf-16be",
        [0xef, 0xbb, 0xbf, ..] => "utf-8",
        _ if std::str::from_utf8(bytes).is_ok() => "utf-8",
        _ => check_western(bytes).map(|()| "windows-1252")?,
    };
    decode(label)
        .filter(|text| !text.contains('\0'))
        .ok_or_else(|| {
            Error::syntax(
                "This is not text in an encoding that can be recognized. Save it as UTF-8.",
            )
        })
}

/// Western text hardly ever has a sign right beside another character outside ASCII. Damaged UTF-8 and
/// the East Asian code pages do, and in them ε would come out as two letters.
fn check_western(bytes: &[u8]) -> Result<()> {
    let Some(at) = bytes
        .windows(2)
        .position(|pair| matches!(pair, [0x80..0xc0, 0x80..=0xff] | [0x80..=0xff, 0x80..0xc0]))
    else {
        return Ok(());
    };
    let line = 1 + bytes[..at].iter().filter(|&&byte| byte == b'\n').count();
    Err(Error::syntax(
        "The text is neither UTF-8 throughout nor in the Western code page. Save it as UTF-8.",
    )
    .at(line, 1))
}
