//! Cutting text at separators that lie outside quotes and brackets.

/// What went wrong, and the slice of the line where it did.
pub struct Fault<'a> {
    pub place: &'a str,
    pub message: String,
}

pub type Scanned<'a, T> = Result<T, Fault<'a>>;

pub fn fault<T>(place: &str, message: impl Into<String>) -> Scanned<'_, T> {
    Err(Fault {
        place,
        message: message.into(),
    })
}

/// Word processors turn a typed hyphen into the others.
pub fn is_dash(c: char) -> bool {
    matches!(c, '-' | '–' | '—' | '−' | '─')
}

fn closing_quote(opening: char) -> Option<char> {
    match opening {
        '"' | '\'' => Some(opening),
        '“' => Some('”'),
        '‘' => Some('’'),
        _ => None,
    }
}

/// The characters outside quotes, each with its byte offset and the number of brackets around it.
/// A quote opens only where a name can start, so `q'` is a name. An unclosed quote yields itself.
pub fn unquoted(text: &str) -> impl Iterator<Item = (usize, char, usize)> {
    let mut chars = text.char_indices();
    let (mut depth, mut may_open) = (0_usize, true);
    std::iter::from_fn(move || {
        loop {
            let (at, c) = chars.next()?;
            if matches!(c, ' ' | '0'..='9' | 'a'..='z') {
                may_open = c == ' ';
                return Some((at, c, depth));
            } else if let Some(closing) = closing_quote(c).filter(|_| may_open) {
                let mut escaped = false;
                let closes = |&(_, c): &(usize, char)| {
                    let ends = c == closing && !escaped;
                    escaped = c == '\\' && !escaped;
                    ends
                };
                may_open = false;
                match chars.find(closes) {
                    Some(_) => continue,
                    None => return Some((at, '"', usize::MAX)),
                }
            }
            may_open = c.is_whitespace()
                || is_dash(c)
                || matches!(c, ',' | ':' | '=' | '{' | '(' | '>' | '→' | '·');
            depth = depth.saturating_sub(usize::from(matches!(c, '}' | ')')));
            let around = depth;
            depth += usize::from(matches!(c, '{' | '('));
            return Some((at, c, around));
        }
    })
}

pub fn top_level(text: &str) -> impl Iterator<Item = (usize, char)> {
    unquoted(text)
        .filter(|&(.., depth)| depth == 0)
        .map(|(at, c, _)| (at, c))
}

pub fn check_balance(text: &str) -> Scanned<'_, ()> {
    let mut open = Vec::new();
    for (at, c, depth) in unquoted(text) {
        match c {
            _ if depth == usize::MAX => return fault(&text[at..], "This quote is not closed."),
            '{' | '(' => open.push((at, c)),
            '}' | ')'
                if open
                    .pop()
                    .is_none_or(|(_, opening)| (opening == '{') != (c == '}')) =>
            {
                return fault(
                    &text[at..],
                    format!(
                        "This {c} closes nothing. To use it in a name or as a symbol, write \"{c}\"."
                    ),
                );
            }
            _ => {}
        }
    }
    match open.pop() {
        Some((at, c)) => fault(
            &text[at..],
            format!("This {c} is not closed. To use it in a name or as a symbol, write \"{c}\"."),
        ),
        None => Ok(()),
    }
}

/// The trimmed parts between separators, empty ones included.
pub fn split(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (at, c) in top_level(text).filter(|&(_, c)| is_separator(c)) {
        parts.push(text[start..at].trim());
        start = at + c.len_utf8();
    }
    parts.push(text[start..].trim());
    parts
}

/// The items of a list that takes spaces or commas.
pub fn items(text: &str) -> Vec<&str> {
    let mut items = split(text, |c| c == ',' || c.is_whitespace());
    items.retain(|item| !item.is_empty());
    items
}

/// What stands between the brackets, if one pair encloses all of the text.
pub fn inside(text: &str, open: char, close: char) -> Option<&str> {
    text.strip_prefix(open)?
        .strip_suffix(close)
        .filter(|_| top_level(text).count() == 2)
}

/// The text that quotes protect, if the item is one quoted string.
pub fn unquote(item: &str) -> Option<String> {
    let mut chars = item.chars();
    let closing = closing_quote(chars.next()?)?;
    let mut text = String::new();
    while let Some(c) = chars.next() {
        match c {
            '\\' => match chars.next()? {
                'n' => text.push('\n'),
                'r' => text.push('\r'),
                escaped if escaped == closing || escaped == '\\' => text.push(escaped),
                other => text.extend(['\\', other]),
            },
            _ if c == closing => return chars.next().is_none().then_some(text),
            _ => text.push(c),
        }
    }
    None
}

pub fn quote(text: &str) -> String {
    format!(
        "\"{}\"",
        text.replace('\\', "\\\\")
            .replace('"', "\\\"")
            .replace('\n', "\\n")
            .replace('\r', "\\r")
    )
}

/// Whether a bracket is still open at the end.
pub fn unbalanced(text: &str) -> bool {
    unquoted(text)
        .last()
        .is_some_and(|(_, c, depth)| depth != usize::MAX && (depth > 0 || "{(".contains(c)))
}
