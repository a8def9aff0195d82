//! What is typed into one field: a list of states, and a map from symbols to words.

use super::label::read_field;
use super::scan::{fault, inside, items, quote, split, top_level, unquote};
use crate::document::Document;
use crate::error::Result;
use itertools::Itertools;

fn plain(item: &str) -> String {
    unquote(item).unwrap_or_else(|| item.to_owned())
}

pub fn read_names(text: &str) -> Result<Vec<String>> {
    read_field(text, |text| {
        Ok(items(text).into_iter().map(plain).collect())
    })
}

/// A cell of the transition table. Braces enclose a list, unless a state of the document has that name.
pub fn read_targets(text: &str, document: &Document) -> Result<Vec<String>> {
    let is_list = !document
        .states
        .iter()
        .any(|state| state.name == text.trim());
    match text.trim() {
        "-" | "∅" if is_list => Ok(Vec::new()),
        text => read_names(inside(text, '{', '}').filter(|_| is_list).unwrap_or(text)),
    }
}

pub fn write_names(names: &[&str]) -> String {
    names
        .iter()
        .map(|&name| {
            if read_names(name).is_ok_and(|read| read == [name]) {
                name.to_owned()
            } else {
                quote(name)
            }
        })
        .join(", ")
}

/// `a=01, b=ε`, also with `;`, `:` and `->`. The images are left as text.
pub fn read_map(text: &str) -> Result<Vec<(String, String)>> {
    read_field(text, |text| {
        let mut map: Vec<(String, String)> = Vec::new();
        for entry in split(text, |c| c == ',' || c == ';')
            .into_iter()
            .filter(|entry| !entry.is_empty())
        {
            let Some((at, sign)) = top_level(entry).find(|&(at, c)| at > 0 && "=:>→↦".contains(c))
            else {
                return fault(
                    entry,
                    format!("“{entry}” gives no image. Write the map as a=01, b=ε."),
                );
            };
            let head = if sign == '>' {
                entry[..at].trim_end_matches('-')
            } else {
                &entry[..at]
            };
            let symbol = plain(head.trim());
            if symbol.is_empty() || map.iter().any(|(known, _)| *known == symbol) {
                return fault(
                    entry,
                    format!("In “{entry}”, the symbol is missing or already has an image."),
                );
            }
            map.push((symbol, entry[at + sign.len_utf8()..].trim().to_owned()));
        }
        Ok(map)
    })
}

/// `{1, 2}` and `{2,1}` are the same state, as are `(p, q)` and `(p,q)`.
pub fn canonical_name(name: &str) -> String {
    match (inside(name, '{', '}'), inside(name, '(', ')')) {
        (Some(set), _) if set.trim().is_empty() => "∅".to_owned(),
        (Some(set), _) => format!(
            "{{{}}}",
            items(set)
                .into_iter()
                .sorted_by_key(|name| crate::document::names::natural_key(name))
                .join(",")
        ),
        (_, Some(tuple)) => format!("({})", split(tuple, |c| c == ',').join(",")),
        _ => name.to_owned(),
    }
}
