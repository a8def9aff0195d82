//! Finds the symbols in wordy headings, such as `Input 0` or `δ(q, a)`.

/// These words only say that a column is for an input.
const FILLERS: [&str; 10] = [
    "input", "inputs", "on", "symbol", "read", "next", "state", "for", "when", "δ",
];

/// Gives each heading as a list of symbols, without the fillers and without the words that all
/// the wordy headings start with.
pub fn symbol_lists(headings: &[String]) -> Vec<String> {
    let all_words: Vec<Vec<&str>> = headings.iter().map(|heading| words(heading)).collect();
    let shared = shared_prefix_length(&all_words);
    let mut lists = Vec::new();
    for (heading, words) in headings.iter().zip(&all_words) {
        let fillers = words.iter().take_while(|word| is_filler(word)).count();
        // The last word always stays.
        let dropped = fillers.max(shared).min(words.len() - 1);
        let is_choice = heading.contains(" / ") || heading.contains(" or ");
        if dropped > 0 || is_choice {
            lists.push(words[dropped..].join(","));
        } else {
            lists.push(heading.clone());
        }
    }
    lists
}

fn is_filler(word: &str) -> bool {
    FILLERS.contains(&word.to_lowercase().as_str())
}

/// Cuts a wordy heading into its words. Any other heading is one word.
fn words(heading: &str) -> Vec<&str> {
    let is_wordy =
        heading.starts_with(char::is_alphanumeric) && heading.contains([' ', ':', '=', '(']);
    let words: Vec<&str> = heading
        .split([' ', ':', '=', '(', ')', ',', '\'', '‘', '’'])
        .filter(|&word| !matches!(word, "" | "/" | "|" | "or"))
        .collect();
    if is_wordy && words.len() > 1 {
        words
    } else {
        vec![heading]
    }
}

/// Counts the words that all headings of several words start with, short of any one's last word.
fn shared_prefix_length(headings: &[Vec<&str>]) -> usize {
    let wordy: Vec<&Vec<&str>> = headings.iter().filter(|words| words.len() > 1).collect();
    if wordy.len() < 2 {
        return 0;
    }
    let first = wordy[0];
    let is_shared = |&index: &usize| {
        let agrees = |words: &&Vec<&str>| index + 1 < words.len() && words[index] == first[index];
        wordy.iter().all(agrees)
    };
    (0..first.len()).take_while(is_shared).count()
}
