//! What people write in a single cell: marks on a state, signs for "no move", and ticks.

const INITIAL_MARKS: [&str; 8] = ["-->", "->", "=>", "→", "⟶", "⇒", "–>", ">"];
pub const FINAL_MARKS: [&str; 4] = ["*", "∗", "⋆", "★"];
const NO_MOVE: [&str; 14] = [
    "ϕ", "φ", "Φ", "", "-", "--", "---", "–", "—", "∅", "Ø", "ø", "{}", "{ }",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Initial,
    Final,
}

/// Gives what a word says about a state, whether it stands after its name or above a column.
pub fn role(word: &str) -> Option<Role> {
    let lower = word.to_lowercase();
    match lower.trim_end_matches('?').trim_end_matches(" state") {
        "start" | "starting" | "initial" => Some(Role::Initial),
        "final" | "accept" | "accepting" => Some(Role::Final),
        _ => None,
    }
}

/// A cell such as `→ * q0` or `q0 (start, final)`, taken apart.
pub struct StateCell<'a> {
    pub name: &'a str,
    pub initial: bool,
    pub accepting: bool,
}

impl<'a> StateCell<'a> {
    pub fn parse(cell: &'a str) -> Self {
        let mut state = Self {
            name: cell.trim(),
            initial: false,
            accepting: false,
        };
        loop {
            if let Some(rest) = strip_mark(state.name, &INITIAL_MARKS) {
                state.initial = true;
                state.name = rest;
            } else if let Some(rest) = strip_mark(state.name, &FINAL_MARKS) {
                state.accepting = true;
                state.name = rest;
            } else if let Some((name, roles)) = split_roles(state.name) {
                state.initial |= roles.contains(&Role::Initial);
                state.accepting |= roles.contains(&Role::Final);
                state.name = name;
            } else {
                return state;
            }
        }
    }
}

fn strip_mark<'a>(text: &'a str, marks: &[&str]) -> Option<&'a str> {
    let rest = marks.iter().find_map(|mark| text.strip_prefix(mark))?;
    Some(rest.trim_start())
}

/// Splits `q0 (start, final)` into the name and what the words after it say.
fn split_roles(cell: &str) -> Option<(&str, Vec<Role>)> {
    let (name, words) = cell.strip_suffix(')')?.rsplit_once('(')?;
    let roles: Vec<Role> = words
        .split([',', '/', '&', ' '])
        .filter(|&word| !matches!(word, "" | "and" | "state"))
        .map(role)
        .collect::<Option<_>>()?;
    if name.is_empty() || roles.is_empty() {
        return None;
    }
    Some((name.trim_end(), roles))
}

/// Says whether the cell marks a state as initial or final.
pub fn is_marked(cell: &str) -> bool {
    let state = StateCell::parse(cell);
    state.initial || state.accepting
}

/// Says whether the cell holds marks at most, and no name.
pub fn lacks_name(cell: &str) -> bool {
    StateCell::parse(cell).name.is_empty()
}

/// Says whether the cell is what people put above the column of states.
pub fn is_corner(cell: &str) -> bool {
    const WHOLE: [&str; 5] = ["", "δ", "𝛿", "delta", "\\delta"];
    const STARTS: [&str; 6] = ["state", "present state", "current state", "q\\", "q/", "δ("];
    let cell = cell.trim().to_lowercase();
    let starts_as_corner = STARTS.iter().any(|start| cell.starts_with(start));
    // `state1` is the name of a state.
    let is_numbered = cell.ends_with(|c: char| c.is_ascii_digit());
    WHOLE.contains(&cell.as_str()) || (starts_as_corner && !is_numbered)
}

pub fn means_no_move(cell: &str) -> bool {
    NO_MOVE.contains(&cell)
}

/// Reads a cell that says yes or no.
pub fn yes_or_no(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "yes" | "true" | "✓" | "✔" | "*" => Some(true),
        "no" | "false" | "✗" | "" | "-" => Some(false),
        _ => None,
    }
}
