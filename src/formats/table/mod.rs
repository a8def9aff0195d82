//! Transition tables. `grid` cuts the text into cells in each way that could be meant, and `read`
//! takes the way that makes sense.

mod grid;
mod heading;
mod read;
mod write;

pub use read::{detect, read};
pub use write::{Style, csv_line, write};

const INITIAL: [&str; 8] = ["-->", "->", "=>", "→", "⟶", "⇒", "–>", ">"];
const FINAL: [&str; 4] = ["*", "∗", "⋆", "★"];

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Initial,
    Final,
}

/// What a word says of a state, after its name or above a column.
fn role(word: &str) -> Option<Role> {
    match word
        .to_lowercase()
        .trim_end_matches('?')
        .trim_end_matches(" state")
    {
        "start" | "starting" | "initial" => Some(Role::Initial),
        "final" | "accept" | "accepting" => Some(Role::Final),
        _ => None,
    }
}

/// The name in `q0 (start, final)`, and what the words after it say.
fn with_roles(cell: &str) -> Option<(&str, Vec<Role>)> {
    let (name, words) = cell.strip_suffix(')')?.rsplit_once('(')?;
    let words = words
        .split([',', '/', '&', ' '])
        .filter(|word| !["", "and", "state"].contains(word));
    let roles: Vec<Role> = words.map(role).collect::<Option<_>>()?;
    (!name.is_empty() && !roles.is_empty()).then_some((name.trim_end(), roles))
}

/// Whether the state is initial, whether it is final, and its name.
fn marks(cell: &str) -> (bool, bool, &str) {
    let (mut initial, mut accepting, mut rest) = (false, false, cell.trim());
    loop {
        let strip = |signs: &[&str]| signs.iter().find_map(|sign| rest.strip_prefix(sign));
        if let Some(after) = strip(&INITIAL) {
            (initial, rest) = (true, after.trim_start());
        } else if let Some(after) = strip(&FINAL) {
            (accepting, rest) = (true, after.trim_start());
        } else if let Some((name, roles)) = with_roles(rest) {
            initial |= roles.contains(&Role::Initial);
            accepting |= roles.contains(&Role::Final);
            rest = name;
        } else {
            return (initial, accepting, rest);
        }
    }
}

fn is_marked(cell: &str) -> bool {
    let (initial, accepting, _) = marks(cell);
    initial || accepting
}

/// Whether the cell is what people put above the column of states.
fn is_corner(cell: &str) -> bool {
    let cell = cell.trim().to_lowercase();
    ["", "δ", "𝛿", "delta", "\\delta"].contains(&cell.as_str())
        || ["state", "present state", "current state", "q\\", "q/", "δ("]
            .iter()
            .any(|start| cell.starts_with(start) && !cell.ends_with(|c: char| c.is_ascii_digit()))
}
