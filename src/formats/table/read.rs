//! Gives the cells of a table their meaning.

use super::grid::{Row, grids, is_latex};
use super::{FINAL, Role, heading, is_corner, is_marked, marks, role};
use crate::document::Label;
use crate::error::{Error, Result};
use crate::formats::draft::Draft;
use crate::formats::other_machines::{self, MOORE, PUSHDOWN, TURING, refusal};
use crate::formats::reading::{Guess, Reading};
use crate::formats::typed::{self, canonical_name, read_columns, read_names, unquote};
use itertools::Itertools;

/// The header is among this many first rows.
const TITLE_ROWS: usize = 4;
const EMPTY: [&str; 14] = [
    "ϕ", "φ", "Φ", "", "-", "--", "---", "–", "—", "∅", "Ø", "ø", "{}", "{ }",
];
const STAR_AFTER: Guess = Guess {
    usual: "a final state",
    other: "a name that ends in a star",
};

pub fn detect(text: &str) -> bool {
    let lines = || {
        text.lines()
            .filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with('#'))
    };
    let first_cell = |line: &'_ str| {
        line.trim_start_matches([' ', '\t', '\u{a0}', '"', '\\', ',', ';'])
            .to_owned()
    };
    let is_header = |line: &str| {
        let corner = line
            .trim_start_matches('"')
            .split(['\t', ',', ';', ' ', '|', '"'])
            .next()
            .unwrap_or_default();
        line.starts_with([',', ';', '|'])
            || is_corner(corner) && !corner.is_empty() && !line.contains(['=', ':', '>', '→'])
    };
    let is_list = |line: &str| {
        line.split_once([':', '='])
            .is_some_and(|(key, _)| typed::is_keyword(key))
    };
    let marked = lines()
        .skip(1)
        .any(|line| is_marked(&first_cell(line)) || line.trim_start().starts_with('|'));
    let indented = lines().next().is_some_and(|line| line.starts_with('\t'))
        && lines().nth(1).is_some_and(|line| !line.starts_with('\t'));
    is_latex(text) && text.lines().any(|line| line.trim_start().starts_with('\\'))
        || !lines().any(is_list)
            && (marked
                || indented
                || lines().take(TITLE_ROWS).any(is_header)
                    && (lines().count() > 1 || text.contains([',', '|']) && text.starts_with('δ')))
}

/// Tries each way to cut the text and each row as the header, and takes the first that leaves no doubt.
pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let (mut doubtful, mut fault) = (None, None);
    for rows in grids(text) {
        let rows = join_mark_column(rows);
        let first_marked = rows
            .iter()
            .position(|row| is_marked(&row.cells[0]))
            .unwrap_or(rows.len());
        // A row with a name of its own, under one that is as wide, is a state's.
        let is_data = |at: usize| {
            rows[at].columns.is_empty()
                && !is_corner(&rows[at].cells[0])
                && rows[..at]
                    .iter()
                    .any(|row| !is_title(row) && filled(row) >= filled(&rows[at]))
        };
        for header in (0..first_marked.min(TITLE_ROWS))
            .filter(|&header| !is_title(&rows[header]) && !is_data(header))
        {
            match Table::new(flipped).read(&rows, header) {
                Ok((reading, false)) => return Ok(reading),
                Ok((reading, true)) => _ = doubtful.get_or_insert(reading),
                Err(error) => _ = fault.get_or_insert(error),
            }
        }
        // Cutting at spaces would only hide what is wrong with a table that has a sign between its cells.
        let is_cut = rows
            .iter()
            .skip(first_marked)
            .all(|row| row.cells.len() > 1 && !row.cells[0].contains(['\t', ';']));
        if is_cut && (doubtful.is_some() || fault.is_some() && !text.contains('\t')) {
            break;
        }
    }
    doubtful.ok_or_else(|| {
        fault.unwrap_or_else(|| {
            Error::syntax("This table has no header. Its first row must hold the symbols.").at(1, 1)
        })
    })
}

fn filled(row: &Row) -> usize {
    row.cells
        .iter()
        .rposition(|cell| !cell.is_empty())
        .map_or(0, |last| last + 1)
}

fn is_title(row: &Row) -> bool {
    let is_heading = row.cells[0].starts_with("# ")
        || row.cells[0].starts_with("##")
        || row.cells[0] == "#" && !row.columns.is_empty();
    is_heading || row.columns.is_empty() && row.cells[1..].iter().all(String::is_empty)
}

/// Marks that have a column of their own join the names.
fn join_mark_column(mut rows: Vec<Row>) -> Vec<Row> {
    let is_apart = |rows: &[Row]| {
        let mut wide = rows
            .iter()
            .filter(|row| row.cells.iter().skip(1).any(|cell| !cell.is_empty()))
            .peekable();
        let only_marks = |row: &Row| marks(&row.cells[0]).2.is_empty() || is_corner(&row.cells[0]);
        wide.peek().is_some() && wide.clone().count() > 1 && wide.all(only_marks)
    };
    for _ in 0..TITLE_ROWS {
        if is_apart(&rows) {
            for row in rows.iter_mut().filter(|row| row.cells.len() > 1) {
                let mark = row.cells.remove(0);
                row.cells[0].insert_str(0, &mark);
            }
        }
    }
    rows
}

fn check_machine(headings: &[String], rows: &[Row]) -> Result<()> {
    for heading in headings.iter().map(|cell| cell.to_lowercase()) {
        match heading.as_str() {
            "output" => return Err(refusal(MOORE)),
            "stack top" | "top of stack" | "stack symbol" => return Err(refusal(PUSHDOWN)),
            "direction" | "tape symbol" => return Err(refusal(TURING)),
            _ => {}
        }
    }
    other_machines::check_labels(
        rows.iter()
            .flat_map(|row| &row.cells[1..])
            .map(String::as_str)
            .filter(|cell| !EMPTY.contains(cell)),
    )
}

fn ticked(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "yes" | "true" | "✓" | "✔" | "*" => Some(true),
        "no" | "false" | "✗" | "" | "-" => Some(false),
        _ => None,
    }
}

struct Table<'a> {
    draft: Draft<'a>,
    /// Something suggests that another row is the header.
    doubtful: bool,
}

impl<'a> Table<'a> {
    fn new(flipped: &'a [String]) -> Self {
        Self {
            draft: Draft::new(flipped),
            doubtful: false,
        }
    }

    fn doubt(&mut self, warning: String) {
        self.doubtful = true;
        self.draft.warn(warning);
    }

    fn read(mut self, all: &[Row], header: usize) -> Result<(Reading, bool)> {
        let (titles, heading) = (&all[..header], &all[header]);
        let rows = &all[header + 1..]
            .iter()
            .filter(|row| !row.cells[0].starts_with('#'))
            .cloned()
            .collect_vec();
        let place = |row: &Row| {
            let line = row.line;
            move |error: Error| error.at(line, 1)
        };

        // A table aligned with spaces need not have a corner cell.
        let cornerless = !is_corner(&heading.cells[0])
            && rows
                .iter()
                .map(filled)
                .max()
                .is_some_and(|widest| widest > heading.cells.len());
        let skipped = usize::from(!cornerless);
        let headings = &heading.cells[skipped.min(filled(heading))..filled(heading)];
        check_machine(headings, rows)?;
        if let Some(row) = rows.iter().find(|row| {
            is_corner(&row.cells[0]) && row.cells[0] == heading.cells[0] && !row.cells[0].is_empty()
        }) {
            return Err(place(row)(Error::syntax(
                "A second table starts here. Open one at a time.",
            )));
        } else if heading::lists_moves(headings) {
            rows.iter()
                .try_for_each(|row| self.one_move(row).map_err(place(row)))?;
            return Ok((self.draft.finish(), false));
        }
        // A column of yes and no says which states are final or initial.
        let is_ticks = |column: usize| {
            rows.iter().all(|row| {
                row.cells
                    .get(column + 1)
                    .is_none_or(|cell| ticked(cell).is_some())
            })
        };
        let roles = headings
            .iter()
            .enumerate()
            .map(|(column, cell)| role(cell).filter(|_| is_ticks(column)))
            .collect_vec();
        let mut columns: Vec<Vec<Label>> = Vec::new();
        for (cell, role) in heading::bare(headings).iter().zip(&roles) {
            let labels = if role.is_some() {
                Vec::new()
            } else {
                read_columns(cell).map_err(place(heading))?
            };
            labels
                .iter()
                .flatten()
                .filter(|_| !cell.contains('"'))
                .for_each(|symbol| self.draft.check_single(symbol));
            columns.push(labels);
        }
        if let Some(label) = columns.iter().flatten().duplicates().next() {
            self.doubt(format!(
                "Line {}: two columns are headed “{}”, and the moves of both were taken.",
                heading.line,
                label.concat()
            ));
        }
        for row in rows {
            self.declare(row).map_err(place(row))?;
        }
        if let Some(title) = titles.iter().find(|title| {
            !is_title(title) && title.cells.iter().any(|cell| self.find(cell).is_some())
        }) {
            self.doubt(format!("Line {} was skipped as a title.", title.line));
        }
        for (from, row) in rows.iter().enumerate() {
            let cells = self
                .cells(
                    row,
                    &heading.columns[skipped.min(heading.columns.len())..],
                    columns.len(),
                )
                .map_err(place(row))?;
            for (labels, cell, role) in itertools::izip!(&columns, cells, &roles) {
                if let Some(role) = role {
                    let state = &mut self.draft.states[from];
                    *(if *role == Role::Final {
                        &mut state.accepting
                    } else {
                        &mut state.initial
                    }) |= ticked(cell) == Some(true);
                    continue;
                }
                for to in self.targets(cell, row.line).map_err(place(row))? {
                    self.draft.connect(from, labels, to)?;
                }
            }
        }
        self.draft.alphabet = columns.into_iter().flatten().flatten().collect();
        self.draft.check_epsilon();
        if !self.draft.states.values().any(|state| state.accepting) {
            self.draft
                .warn("No state is marked final with a *, so the automaton accepts nothing.");
        }
        let title = titles
            .first()
            .map(|title| title.cells.iter().filter(|cell| !cell.is_empty()).join(" "));
        title
            .unwrap_or_default()
            .trim_start_matches(['#', ' '])
            .clone_into(&mut self.draft.title);
        Ok((self.draft.finish(), self.doubtful))
    }

    fn one_move(&mut self, row: &Row) -> Result<()> {
        let [from, read, to] = &row.cells[..filled(row)] else {
            return Err(Error::syntax(
                "This row does not have a state, an input and a next state.",
            ));
        };
        let mut state = |cell: &str| {
            let (initial, accepting, name) = marks(cell);
            let index = self.draft.state(&canonical_name(name));
            self.draft.states[index].initial |= initial;
            self.draft.states[index].accepting |= accepting;
            index
        };
        let targets = if EMPTY.contains(&to.as_str()) {
            Vec::new()
        } else {
            read_names(to.trim_matches(['{', '}']))?
        };
        let (from, targets) = (
            state(from),
            targets.iter().map(|name| state(name)).collect_vec(),
        );
        targets
            .into_iter()
            .try_for_each(|to| self.draft.connect(from, &read_columns(read)?, to))
    }

    fn declare(&mut self, row: &Row) -> Result<()> {
        let (initial, mut accepting, mut name) = marks(&row.cells[0]);
        if let Some(stem) = FINAL.iter().find_map(|star| name.strip_suffix(star))
            && self.draft.guess(STAR_AFTER, name)
        {
            (accepting, name) = (true, stem.trim_end());
        }
        if name.is_empty() || name == "δ" {
            return Err(Error::syntax("This row does not start with a state."));
        }
        let state = self
            .draft
            .declare(&unquote(name).unwrap_or_else(|| canonical_name(name)))?;
        (
            self.draft.states[state].initial,
            self.draft.states[state].accepting,
        ) = (initial, accepting);
        Ok(())
    }

    /// A cell for each column. `starts` has the columns' places in a table aligned with spaces.
    fn cells<'r>(&mut self, row: &'r Row, starts: &[usize], count: usize) -> Result<Vec<&'r str>> {
        let given = row.cells[1..].iter().map(String::as_str).collect_vec();
        if given.iter().skip(count).any(|cell| !cell.is_empty()) {
            return Err(Error::syntax(format!(
                "This row has {} cells after its state, but the header has {count} symbols.",
                given.len()
            )));
        }
        if given.len() >= count {
            return Ok(given);
        }
        if row.columns.is_empty() {
            self.doubt(format!(
                "Line {}: the row is short, and its last cells were taken as empty.",
                row.line
            ));
            return Ok(given);
        }
        let mut cells = vec![""; count];
        for (cell, start) in given.into_iter().zip(&row.columns[1..]) {
            let nearest = starts
                .iter()
                .take(count)
                .position_min_by_key(|other| other.abs_diff(*start))
                .unwrap_or(0);
            if !std::mem::replace(&mut cells[nearest], cell).is_empty() {
                return Err(Error::syntax(
                    "This row is short, and its cells do not line up. Write - in an empty cell.",
                ));
            }
        }
        self.doubt(format!("Line {}: the row is short, so its cells went to the symbols above them. Write - in an empty cell.", row.line));
        Ok(cells)
    }

    fn find(&self, name: &str) -> Option<usize> {
        let find = |name: &str| self.draft.states.get_index_of(name);
        unquote(name).map_or_else(
            || find(&canonical_name(name)).or_else(|| find(marks(name).2)),
            |name| find(&name),
        )
    }

    fn targets(&mut self, cell: &str, line: usize) -> Result<Vec<usize>> {
        // A row for ∅ or for a set makes that a state's name.
        if let Some(state) = self.find(cell).filter(|_| !["", "-"].contains(&cell)) {
            return Ok(vec![state]);
        }
        if EMPTY.contains(&cell) {
            return Ok(Vec::new());
        }
        let list = cell
            .strip_prefix('{')
            .and_then(|rest| rest.strip_suffix('}'))
            .unwrap_or(cell);
        let names = read_names(list)?;
        let target = |name: String| {
            self.draft.states.get_index_of(&name).unwrap_or_else(|| {
                self.doubt(format!(
                    "Line {line}: the state “{name}” has no row. Is it a typo?"
                ));
                self.draft.state(&name)
            })
        };
        Ok(names.into_iter().map(target).collect())
    }
}
