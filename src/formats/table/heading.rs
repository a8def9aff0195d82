//! The symbols in wordy headings, such as `Input 0` or `δ(q, a)`.

use itertools::Itertools;

const FILLERS: [&str; 10] = [
    "input", "inputs", "on", "symbol", "read", "next", "state", "for", "when", "δ",
];

fn words(heading: &str) -> Vec<&str> {
    let is_wordy = !heading.starts_with('"')
        && heading.starts_with(char::is_alphanumeric)
        && heading.contains([' ', ':', '=', '(']);
    let words = heading
        .split([' ', ':', '=', '(', ')', ',', '\'', '‘', '’'])
        .filter(|word| !["", "/", "|", "or"].contains(word));
    Some(words.collect_vec())
        .filter(|words| is_wordy && words.len() > 1)
        .unwrap_or_else(|| vec![heading])
}

/// Each heading without the words that only say that it is an input, or that all headings start with.
pub fn bare(headings: &[String]) -> Vec<String> {
    let all = headings.iter().map(|heading| words(heading)).collect_vec();
    let wordy = all.iter().filter(|words| words.len() > 1).collect_vec();
    let is_shared = |&at: &usize| {
        wordy.len() > 1
            && wordy
                .iter()
                .all(|words| at + 1 < words.len() && words[at] == wordy[0][at])
    };
    let shared = (0..).take_while(is_shared).count();
    let bare = |(heading, words): (&String, &Vec<&str>)| {
        let fillers = words
            .iter()
            .take_while(|word| FILLERS.contains(&word.to_lowercase().as_str()))
            .count();
        match fillers.max(shared).min(words.len() - 1) {
            0 if !heading.contains(" / ") && !heading.contains(" or ") => heading.clone(),
            dropped => words[dropped..].join(","),
        }
    };
    headings.iter().zip(&all).map(bare).collect()
}

/// Whether the table has a row for each move: state, input, next state.
pub fn lists_moves(headings: &[String]) -> bool {
    let starts = |heading: &String, words: [&str; 3]| {
        words
            .iter()
            .any(|word| heading.to_lowercase().starts_with(word))
    };
    matches!(headings, [read, next] if starts(read, ["input", "symbol", "read"]) && starts(next, ["next", "new state", "target"]))
}
