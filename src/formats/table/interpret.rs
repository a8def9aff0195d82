//! Gives the cells of a table their meaning, on the assumption that a given row is its header.

use super::cell::{FINAL_MARKS, Role, StateCell, is_corner, means_no_move, role, yes_or_no};
use super::grid::Row;
use super::{heading, move_list};
use crate::document::Label;
use crate::error::{Error, Result};
use crate::formats::draft::Draft;
use crate::formats::guess::Guess;
use crate::formats::other_machines::{self, OtherMachine};
use crate::formats::reading::Reading;
use crate::formats::source::strip_ends;
use crate::formats::typed::{canonical_name, read_columns, read_names, unquote};
use itertools::Itertools;

const STAR_AFTER_NAME: Guess = Guess {
    usual: "a final state",
    other: "a name that ends in a star",
};

pub struct Attempt {
    pub reading: Reading,
    /// Whether something suggests that another row is the header, or another sign the separator.
    pub is_doubtful: bool,
}

pub fn interpret(rows: &[Row], header: usize, flipped: &[String]) -> Result<Attempt> {
    let table = Table::new(rows, header);
    table.check_finite_automaton()?;
    table.check_only_one_header()?;
    let mut reader = Reader {
        draft: Draft::new(flipped),
        is_doubtful: false,
    };
    if move_list::detect(table.headings) {
        for row in &table.body {
            move_list::add_row(&mut reader.draft, row).map_err(|error| row.locate(error))?;
        }
    } else {
        reader.read(&table)?;
    }
    Ok(Attempt {
        reading: reader.draft.finish(),
        is_doubtful: reader.is_doubtful,
    })
}

/// The rows, divided at the header.
struct Table<'a> {
    titles: &'a [Row],
    header: &'a Row,
    /// The cells of the header that follow its corner.
    headings: &'a [String],
    /// In a table aligned with spaces, this holds the character at which each heading starts.
    heading_starts: &'a [usize],
    /// The rows under the header that are not comments.
    body: Vec<&'a Row>,
}

impl<'a> Table<'a> {
    fn new(rows: &'a [Row], header_index: usize) -> Self {
        let header = &rows[header_index];
        let body: Vec<&Row> = rows[header_index + 1..]
            .iter()
            .filter(|row| !row.first_cell().starts_with('#'))
            .collect();
        // A table aligned with spaces need not have a corner cell.
        let has_wider_row = body.iter().any(|row| row.width() > header.cells.len());
        let has_corner = is_corner(header.first_cell()) || !has_wider_row;
        let first = if has_corner { 1 } else { 0 };
        Self {
            titles: &rows[..header_index],
            header,
            headings: header.cells.get(first..header.width()).unwrap_or_default(),
            heading_starts: header.starts.get(first..).unwrap_or_default(),
            body,
        }
    }

    fn check_finite_automaton(&self) -> Result<()> {
        for heading in self.headings {
            let machine = match heading.to_lowercase().as_str() {
                "output" => OtherMachine::Moore,
                "stack top" | "top of stack" | "stack symbol" => OtherMachine::Pushdown,
                "direction" | "tape symbol" => OtherMachine::Turing,
                _ => continue,
            };
            return Err(machine.refusal());
        }
        let cells = self.body.iter().flat_map(|row| &row.cells[1..]);
        let filled = cells.filter(|cell| !means_no_move(cell));
        other_machines::check_labels(filled.map(String::as_str))
    }

    fn check_only_one_header(&self) -> Result<()> {
        let corner = self.header.first_cell();
        if !corner.is_empty()
            && is_corner(corner)
            && let Some(row) = self.body.iter().find(|row| row.first_cell() == corner)
        {
            let error = Error::syntax("A second table starts here. Open one at a time.");
            return Err(row.locate(error));
        }
        Ok(())
    }

    /// Says whether every cell under the heading with this index is a yes or a no.
    fn has_only_yes_or_no(&self, column: usize) -> bool {
        let mut cells = self.body.iter().filter_map(|row| row.cells.get(column + 1));
        cells.all(|cell| yes_or_no(cell).is_some())
    }

    fn title(&self) -> String {
        let Some(row) = self.titles.first() else {
            return String::new();
        };
        let text = row.cells.iter().filter(|cell| !cell.is_empty()).join(" ");
        text.trim_start_matches(['#', ' ']).to_owned()
    }
}

/// What the cells under one heading hold.
enum Column {
    /// They hold the targets of the moves with these labels.
    Targets(Vec<Label>),
    /// They say with yes or no which states have this role.
    YesOrNo(Role),
}

impl Column {
    fn labels(&self) -> &[Label] {
        match self {
            Self::Targets(labels) => labels,
            Self::YesOrNo(_) => &[],
        }
    }
}

/// Reads a table that has a row for each state and a column for each symbol.
struct Reader<'a> {
    draft: Draft<'a>,
    is_doubtful: bool,
}

impl Reader<'_> {
    fn doubt(&mut self, warning: String) {
        self.is_doubtful = true;
        self.draft.warn(warning);
    }

    fn read(&mut self, table: &Table) -> Result<()> {
        let columns = self.read_header(table)?;
        // The states are declared first, so that each has the index of its row.
        for row in &table.body {
            self.declare_state(row).map_err(|error| row.locate(error))?;
        }
        self.doubt_titles_that_name_states(table);
        for (state, row) in table.body.iter().enumerate() {
            let cells = self.cells_by_column(row, table);
            let cells = cells.map_err(|error| row.locate(error))?;
            for (column, cell) in columns.iter().zip(cells) {
                self.read_cell(state, row, column, cell)?;
            }
        }
        let labels = columns.iter().flat_map(Column::labels);
        self.draft.alphabet = labels.flatten().cloned().collect();
        self.draft.guess_epsilon_letters();
        if !self.draft.states.values().any(|state| state.accepting) {
            let warning = "No state is marked final with a *, so the automaton accepts nothing.";
            self.draft.warn(warning);
        }
        self.draft.title = table.title();
        Ok(())
    }

    fn read_header(&mut self, table: &Table) -> Result<Vec<Column>> {
        let mut columns = Vec::new();
        for (index, list) in heading::symbol_lists(table.headings).iter().enumerate() {
            if let Some(role) = role(&table.headings[index])
                && table.has_only_yes_or_no(index)
            {
                columns.push(Column::YesOrNo(role));
                continue;
            }
            let labels = read_columns(list).map_err(|error| table.header.locate(error))?;
            if !list.contains('"') {
                for symbol in labels.iter().flatten() {
                    self.draft.warn_if_several_symbols(symbol);
                }
            }
            columns.push(Column::Targets(labels));
        }
        if let Some(label) = columns.iter().flat_map(Column::labels).duplicates().next() {
            self.doubt(format!(
                "Line {}: two columns are headed “{}”, and the moves of both were taken.",
                table.header.line,
                label.concat()
            ));
        }
        Ok(columns)
    }

    fn declare_state(&mut self, row: &Row) -> Result<()> {
        let mut cell = StateCell::parse(row.first_cell());
        let mut stars = FINAL_MARKS.iter();
        if let Some(stem) = stars.find_map(|star| cell.name.strip_suffix(star))
            && self.draft.takes_usual(STAR_AFTER_NAME, cell.name)
        {
            cell.accepting = true;
            cell.name = stem.trim_end();
        }
        if cell.name.is_empty() || cell.name == "δ" {
            return Err(Error::syntax("This row does not start with a state."));
        }
        let name = unquote(cell.name).unwrap_or_else(|| canonical_name(cell.name));
        let state = self.draft.declare(&name)?;
        self.draft.states[state].initial = cell.initial;
        self.draft.states[state].accepting = cell.accepting;
        Ok(())
    }

    /// A row above the header that names a state may well be a part of the table.
    fn doubt_titles_that_name_states(&mut self, table: &Table) {
        let names_state = |row: &Row| row.cells.iter().any(|cell| self.find_state(cell).is_some());
        let mut titles = table.titles.iter();
        if let Some(row) = titles.find(|row| !row.is_title() && names_state(row)) {
            self.doubt(format!("Line {} was skipped as a title.", row.line));
        }
    }

    /// Gives the cells after the row's state, each at the index of the heading that it is under.
    fn cells_by_column<'r>(&mut self, row: &'r Row, table: &Table) -> Result<Vec<&'r str>> {
        let count = table.headings.len();
        let given: Vec<&str> = row.cells[1..].iter().map(String::as_str).collect();
        if given.iter().skip(count).any(|cell| !cell.is_empty()) {
            return Err(Error::syntax(format!(
                "This row has {} cells after its state, but the header has {count} symbols.",
                given.len()
            )));
        }
        if given.len() >= count {
            return Ok(given);
        }
        let line = row.line;
        if !row.is_aligned() {
            self.doubt(format!(
                "Line {line}: the row is short, and its last cells were taken as empty."
            ));
            return Ok(given);
        }
        let mut cells = vec![""; count];
        for (cell, &start) in given.into_iter().zip(&row.starts[1..]) {
            let heading_starts = table.heading_starts.iter().take(count);
            let nearest = heading_starts.position_min_by_key(|other| other.abs_diff(start));
            let slot = &mut cells[nearest.unwrap_or(0)];
            if !slot.is_empty() {
                return Err(Error::syntax(
                    "This row is short, and its cells do not line up. Write - in an empty cell.",
                ));
            }
            *slot = cell;
        }
        self.doubt(format!(
            "Line {line}: the row is short, so its cells went to the symbols above them. \
             Write - in an empty cell."
        ));
        Ok(cells)
    }

    fn read_cell(&mut self, state: usize, row: &Row, column: &Column, cell: &str) -> Result<()> {
        match column {
            Column::Targets(labels) => {
                let targets = self.targets(cell, row.line);
                for target in targets.map_err(|error| row.locate(error))? {
                    self.draft.connect(state, labels, target)?;
                }
            }
            Column::YesOrNo(role) => {
                let is_yes = yes_or_no(cell) == Some(true);
                match role {
                    Role::Initial => self.draft.states[state].initial |= is_yes,
                    Role::Final => self.draft.states[state].accepting |= is_yes,
                }
            }
        }
        Ok(())
    }

    /// Finds the state that the whole cell names, perhaps in quotes or with its marks repeated.
    fn find_state(&self, cell: &str) -> Option<usize> {
        let find = |name: &str| self.draft.states.get_index_of(name);
        match unquote(cell) {
            Some(name) => find(&name),
            None => find(&canonical_name(cell)).or_else(|| find(StateCell::parse(cell).name)),
        }
    }

    fn targets(&mut self, cell: &str, line: usize) -> Result<Vec<usize>> {
        // If ∅ or a set has a row of its own, it is the name of a state.
        if !matches!(cell, "" | "-")
            && let Some(state) = self.find_state(cell)
        {
            return Ok(vec![state]);
        }
        if means_no_move(cell) {
            return Ok(Vec::new());
        }
        let mut targets = Vec::new();
        for name in read_names(strip_ends(cell, '{', '}').unwrap_or(cell))? {
            if !self.draft.states.contains_key(&name) {
                self.doubt(format!(
                    "Line {line}: the state “{name}” has no row. Is it a typo?"
                ));
            }
            targets.push(self.draft.find_or_add(&name));
        }
        Ok(targets)
    }
}
