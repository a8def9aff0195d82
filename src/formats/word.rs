//! Words as people type and read them.

use super::typed::is_epsilon;
use crate::automaton::Alphabet;
use crate::error::{Error, Result};
use itertools::Itertools;

/// `abba`, `coin push` or `coin, push`. What is no symbol stays in the word, for the caller to report.
pub fn read(text: &str, alphabet: &Alphabet) -> Result<Vec<String>> {
    let is_symbol = |text: &str| alphabet.find(text).is_some();
    let mut word = Vec::new();
    for piece in text.split(|c: char| c.is_whitespace() && !is_symbol(c.encode_utf8(&mut [0; 4]))) {
        if !is_symbol(piece)
            && is_epsilon(piece)
            && !piece.chars().all(|c| is_symbol(&c.to_string()))
        {
            continue;
        }
        word.extend(
            split(piece, alphabet)?
                .into_iter()
                .filter(|&part| part != "," || is_symbol(","))
                .map(str::to_owned),
        );
    }
    Ok(word)
}

/// The one way to cut the text into symbols. A comma between symbols is a part of its own.
fn split<'a>(text: &'a str, alphabet: &Alphabet) -> Result<Vec<&'a str>> {
    if alphabet.find(text).is_some() {
        return Ok(vec![text]);
    }
    let lengths: Vec<usize> = alphabet
        .spellings()
        .iter()
        .map(String::len)
        .chain([1])
        .unique()
        .collect();
    let is_part = |part: &str| part == "," || alphabet.find(part).is_some();
    let parts_at = |at: usize| {
        lengths
            .iter()
            .filter_map(move |length| text.get(at..at + length))
            .filter(|part| is_part(part))
    };
    // ways[i]: in how many ways, up to 2, the text from byte i on can be cut.
    let mut ways = vec![0_usize; text.len() + 1];
    ways[text.len()] = 1;
    for at in (0..text.len()).rev() {
        ways[at] = parts_at(at)
            .map(|part| ways[at + part.len()])
            .sum::<usize>()
            .min(2);
    }
    if ways[0] > 1 {
        return Err(Error::request(format!(
            "“{text}” can be cut into symbols in more than one way. Put spaces between them."
        )));
    }
    let (mut parts, mut at) = (Vec::new(), 0);
    while let Some(letter) = text[at..].chars().next() {
        let best = parts_at(at).max_by_key(|part| (ways[at + part.len()], part.len()));
        let part = best.unwrap_or(&text[at..at + letter.len_utf8()]);
        parts.push(part);
        at += part.len();
    }
    Ok(parts)
}

/// `abba`, `coin push` or `ε`.
pub fn write(word: &[impl AsRef<str>]) -> String {
    let spaced = word
        .iter()
        .any(|symbol| symbol.as_ref().chars().count() > 1);
    if word.is_empty() {
        "ε".to_owned()
    } else {
        word.iter()
            .map(AsRef::as_ref)
            .join(if spaced { " " } else { "" })
    }
}
