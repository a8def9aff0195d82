//! Searching the menu of operations and the gallery.

/// Up to this many letters at the end of a word are ignored.
const ENDING: usize = 6;
/// This many letters at the start of a word always count.
const SHORTEST_STEM: usize = 6;

/// Whether the text has each word of the search.
///
/// Case and endings do not count, so "minimization" finds "Minimize".
pub fn is_found(search: &str, text: &str) -> bool {
    let text = text.to_lowercase();
    let search = search.to_lowercase();
    search
        .split_whitespace()
        .all(|word| text.contains(&stem(word)))
}

fn stem(word: &str) -> String {
    let length = word.chars().count().saturating_sub(ENDING);
    word.chars().take(length.max(SHORTEST_STEM)).collect()
}
