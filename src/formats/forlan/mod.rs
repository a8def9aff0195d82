//! Forlan's finite automata. A state or symbol is one letter or digit, or stands in angle brackets.

mod read;
mod write;

pub use read::{detect, read};
pub use write::write;

/// `coin` as `<coin>`. A character that Forlan does not allow is written as its code: `+` is `<<u2b>>`.
fn enclose(text: &str) -> String {
    let encode = |c: char| {
        if c.is_ascii_alphanumeric() || c == ',' && text != "," {
            c.to_string()
        } else {
            format!("<u{:x}>", c as u32)
        }
    };
    match text.as_bytes() {
        [only] if only.is_ascii_alphanumeric() => text.to_owned(),
        _ => format!("<{}>", text.chars().map(encode).collect::<String>()),
    }
}

/// The reverse of `enclose`. What `enclose` would not write keeps its brackets, so that no two meet.
fn disclose(token: &str) -> String {
    let (mut text, mut rest) = (
        String::new(),
        token
            .strip_prefix('<')
            .and_then(|rest| rest.strip_suffix('>'))
            .unwrap_or(token),
    );
    while let Some((before, after)) = rest.split_once("<u") {
        let Some((code, after)) = after.split_once('>') else {
            break;
        };
        text += before;
        text.extend(u32::from_str_radix(code, 16).ok().and_then(char::from_u32));
        rest = after;
    }
    text += rest;
    if !text.is_empty() && enclose(&text) == token {
        text
    } else {
        token.to_owned()
    }
}
