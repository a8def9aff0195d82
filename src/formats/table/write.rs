//! Writing a transition table.

use crate::automaton::{StateId, Symbol};
use crate::document::Document;
use crate::document::named_nfa::NamedNfa;
use crate::error::{Error, Result};
use crate::formats::reading::Written;
use crate::formats::tex;
use crate::formats::typed::{canonical_name, quote, write_labels};
use crate::limits;
use crate::wording::grouped;
use itertools::Itertools;

#[derive(Clone, Copy)]
pub enum Style {
    Csv,
    Markdown,
    Latex,
}

/// A cell that a spreadsheet would run as a formula gets an apostrophe before it.
pub fn csv_line(cells: impl IntoIterator<Item = String>) -> String {
    let cell = |cell: String| {
        let cell = if cell.trim_start().starts_with(['=', '+', '-', '@']) {
            format!("'{cell}")
        } else {
            cell
        };
        if cell.contains([',', ';', '"', '\n', '\r', '\t']) {
            format!("\"{}\"", cell.replace('"', "\"\""))
        } else {
            cell
        }
    };
    cells.into_iter().map(cell).join(",") + "\n"
}

fn markdown_line(cells: Vec<String>) -> String {
    let escape = |c: char| {
        if "\\|`*_[]<>$&~!".contains(c) {
            format!("\\{c}")
        } else {
            c.to_string()
        }
    };
    format!(
        "| {} |\n",
        cells
            .iter()
            .map(|cell| cell.chars().map(escape).collect::<String>())
            .join(" | ")
    )
}

fn rows(automaton: &NamedNfa) -> Result<Vec<Vec<String>>> {
    let nfa = &automaton.nfa;
    let symbols = nfa
        .symbols()
        .chain((nfa.has_epsilon() || nfa.symbol_count() == 0).then_some(Symbol::EPSILON))
        .collect_vec();
    if symbols.len().saturating_mul(nfa.len()) > limits::MOVES {
        return Err(Error::limit(format!(
            "A table can have at most {} cells. Try another format.",
            grouped(limits::MOVES)
        )));
    }
    let branches = nfa.states().any(|state| {
        nfa.moves(state)
            .windows(2)
            .any(|pair| pair[0].0 == pair[1].0)
    });
    let name = |name: &String| {
        // Where no cell is a set of states, a name that is one needs no quotes.
        let signs = if branches { "_′" } else { "_′{}(),∅" };
        let plain = name
            .chars()
            .all(|c| c.is_alphanumeric() || signs.contains(c))
            && !super::is_corner(name)
            && !["Ø", "ø"].contains(&name.as_str());
        if plain
            && canonical_name(name) == *name
            && crate::formats::typed::read_names(name).is_ok_and(|names| names == [name.clone()])
        {
            name.clone()
        } else {
            quote(name)
        }
    };
    let names = automaton.names.iter().map(name).collect_vec();
    let blank = if automaton.names.iter().any(|name| name == "∅") {
        ""
    } else {
        "∅"
    };
    let heading = |&symbol: &Symbol| {
        let label = Vec::from_iter(
            (symbol != Symbol::EPSILON).then(|| automaton.alphabet.spell(symbol).to_owned()),
        );
        match &label[..] {
            [symbol]
                if !symbol.chars().all(char::is_alphanumeric)
                    || symbol.chars().nth(4).is_some() =>
            {
                quote(symbol)
            }
            _ => write_labels([&label].into_iter(), true),
        }
    };
    let row = |state: StateId| {
        let marks = [(nfa.is_initial(state), "→ "), (nfa.is_final(state), "* ")]
            .map(|(is, mark)| if is { mark } else { "" });
        let cell = |&symbol: &Symbol| match nfa
            .targets(state, symbol)
            .map(|target| names[target.index()].as_str())
            .collect_vec()[..]
        {
            [] => blank.to_owned(),
            [only] => only.to_owned(),
            ref several => format!("{{{}}}", several.join(", ")),
        };
        [marks.concat() + &names[state.index()]]
            .into_iter()
            .chain(symbols.iter().map(cell))
            .collect()
    };
    let header = ["δ".to_owned()]
        .into_iter()
        .chain(symbols.iter().map(heading))
        .collect();
    Ok([header].into_iter().chain(nfa.states().map(row)).collect())
}

pub fn write(document: &Document, style: Style) -> Result<Written> {
    let automaton = NamedNfa::of(document);
    let rows = rows(&automaton)?;
    let columns = rows[0].len();
    let text = match style {
        Style::Csv => rows.into_iter().map(csv_line).collect(),
        Style::Markdown => {
            let mut lines = rows.into_iter().map(markdown_line).collect_vec();
            lines.insert(1, format!("|{}\n", "---|".repeat(columns)));
            lines.concat()
        }
        Style::Latex => {
            let mut lines = rows
                .iter()
                .map(|row| {
                    format!(
                        "  {} \\\\\n",
                        row.iter().map(|cell| tex::escape_exactly(cell)).join(" & ")
                    )
                })
                .collect_vec();
            lines.insert(1, "  \\hline\n".to_owned());
            format!(
                "\\begin{{tabular}}{{r|{}}}\n{}\\end{{tabular}}\n",
                "c".repeat(columns - 1),
                lines.concat()
            )
        }
    };
    let mut written = Written {
        warnings: Vec::from_iter(tex::lacks(&text)),
        text,
    };
    written.warn_if(
        automaton.nfa.len() > document.states.len(),
        "A column holds one symbol, so a move that reads a word goes through new states.",
    );
    written.warn_of_notes(document);
    Ok(written)
}
