//! The labels of arrows in DOT and TikZ, where commas separate symbols.

use super::draft::{Draft, letters};
use super::reading::Guess;
use super::typed::{is_epsilon, quote, range, shorten_runs, split_list, unquote};
use crate::document::Label;
use crate::error::Result;
use indexmap::IndexSet;
use itertools::Itertools;

const NO_LABEL: Guess = Guess {
    usual: "an ε-move",
    other: "no move at all",
};
const RANGE: Guess = Guess {
    usual: "a range",
    other: "the name of one symbol",
};
const LONG: Guess = Guess {
    usual: "one symbol",
    other: "a word",
};
const SIGMA: Guess = Guess {
    usual: "each symbol that the other labels have",
    other: "a symbol of its own",
};
const DOLLAR: Guess = Guess {
    usual: "a symbol",
    other: "ε, as noam writes it",
};
const OR: Guess = Guess {
    usual: "one symbol, sign and all",
    other: "a choice",
};

fn items(label: &str) -> Vec<&str> {
    let set = label
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'))
        .filter(|set| !set.is_empty() && !set.contains(['{', '}']));
    let items = split_list(set.unwrap_or(label), |c| c == ',' || c == '\n');
    match items.iter().all(|item| item.is_empty()) {
        // A lone comma or space is a symbol.
        true => Vec::from_iter(
            Some(label)
                .filter(|label| !label.is_empty())
                .map(|label| if label.contains(',') { "," } else { label }),
        ),
        false => items.into_iter().filter(|item| !item.is_empty()).collect(),
    }
}

/// `0, …, 9` as `0-9`. A label with quotes means exactly what it says.
fn dots_as_dashes(label: &str) -> String {
    if label.contains('"') {
        return label.to_owned();
    }
    [", …, ", ",…,", ", ..., ", ",...,"]
        .iter()
        .fold(label.to_owned(), |label, dots| label.replace(dots, "-"))
}

/// Adds the moves of all arrows, each given by its source, label and target.
pub(super) fn connect(draft: &mut Draft, arrows: &[(usize, String, usize)]) -> Result<()> {
    super::other_machines::check_labels(arrows.iter().map(|arrow| arrow.1.as_str()))?;
    let singles: IndexSet<char> = arrows
        .iter()
        .flat_map(|arrow| items(&arrow.1))
        .filter_map(|item| {
            item.chars()
                .exactly_one()
                .ok()
                .filter(|&c| c != 'Σ' && !is_epsilon(item))
        })
        .collect();
    for (from, text, to) in arrows {
        let dashed = dots_as_dashes(text);
        let mut labels = items(&dashed)
            .into_iter()
            .flat_map(|item| meaning(draft, item, &singles))
            .collect_vec();
        if text.is_empty() {
            let arrow = format!("{} → {}", draft.states[*from].name, draft.states[*to].name);
            labels.extend(draft.guess(NO_LABEL, &arrow).then(Vec::new));
        }
        draft.connect(*from, &labels, *to)?;
    }
    draft.check_epsilon();
    Ok(())
}

fn meaning(draft: &mut Draft, item: &str, singles: &IndexSet<char>) -> Vec<Label> {
    let symbol = |text: &str| {
        Some(unquote(text).unwrap_or_else(|| text.to_owned()))
            .filter(|symbol| !symbol.is_empty() && !is_epsilon(text))
    };
    let (word, choices) = (
        split_list(item, |c| c == '·'),
        split_list(item, |c| "|+/∪;".contains(c) || c.is_whitespace()),
    );
    let choices = choices
        .into_iter()
        .filter(|choice| !choice.is_empty())
        .collect_vec();
    match range(&item.replace("--", "-").replace("..", "-")) {
        Some(range) if draft.guess(RANGE, item) => {
            return range.map(|c| vec![c.to_string()]).collect();
        }
        Some(_) => {}
        None if item == "$" && !draft.guess(DOLLAR, item) => return vec![Vec::new()],
        None if item == "Σ" && !singles.is_empty() && draft.guess(SIGMA, item) => {
            return singles.iter().map(|c| vec![c.to_string()]).collect();
        }
        None if is_epsilon(item) || unquote(item).is_some() => {}
        None if item.chars().count() == 1 => draft.check_single(item),
        None if word.len() > 1 => return vec![word.into_iter().filter_map(symbol).collect()],
        None if item.contains("\\u") && item.contains('-') => {
            draft.warn("A range of Unicode code points was read as the name of one symbol, so the language differs from the author's.");
        }
        None if choices.len() > 1 && !draft.guess(OR, item) => {
            return choices
                .into_iter()
                .map(|choice| Vec::from_iter(symbol(choice)))
                .collect();
        }
        None if choices.len() > 1 => {}
        None if (item.len() <= 3 || item.chars().all(|c| singles.contains(&c)))
            && !draft.guess(LONG, item) =>
        {
            return vec![letters(item)];
        }
        None => draft.check_single(item),
    }
    vec![Vec::from_iter(symbol(item))]
}

/// Text that reads back as these labels. With `ranges`, runs of symbols are shortened.
pub fn write<'a>(labels: impl Iterator<Item = &'a Label>, ranges: bool) -> String {
    let symbol = |symbol: &String| {
        let plain = match symbol.chars().exactly_one() {
            Ok(c) => !c.is_whitespace() && !c.is_control() && !",·\"'“‘(){}/;→Σ…".contains(c),
            Err(_) => symbol.chars().all(|c| c.is_alphanumeric() || c == '_'),
        };
        if plain && !is_epsilon(symbol) {
            symbol.clone()
        } else {
            quote(symbol)
        }
    };
    let label = |label: &Label| {
        if label.is_empty() {
            "ε".to_owned()
        } else {
            label.iter().map(symbol).join("·")
        }
    };
    let labels = labels
        .sorted_by_key(|label| (label.is_empty(), *label))
        .map(label)
        .collect_vec();
    if ranges {
        shorten_runs(&labels, '-')
    } else {
        labels
    }
    .join(", ")
}
