//! Writes a lesson, step by step. Whatever is added or lit belongs to the next step that is said.

use super::figure::{Edge, Figure, Node, Placement, summary};
use super::shapes::{Blocks, Row, Table, Waiting, Worklist};
use super::text::Text;
use super::{Detour, Highlight, Item, Panel, Place, Shape, Step, StepRange, Trace, prose};
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, Symbol, Transition};
use crate::document::named_nfa::NamedNfa;
use crate::document::names;
use crate::limits;
use crate::wording::{self, grouped};
use rustc_hash::{FxHashMap, FxHashSet};

/// Names up to this long are not swapped for letters.
const SHORT_NAME: usize = 3;

/// A figure with the automaton that it shows.
#[derive(Clone, Copy)]
pub struct FigureRef<'a> {
    pub figure: usize,
    pub automaton: &'a NamedNfa,
}

impl FigureRef<'_> {
    pub fn state(&self, state: StateId) -> Item {
        Item::State(self.figure, state.0)
    }

    pub fn arrow(&self, from: StateId, to: StateId) -> Item {
        Item::Arrow(self.figure, from.0, to.0)
    }

    pub fn symbol(&self, symbol: Symbol) -> String {
        prose::symbol(self.automaton.alphabet.spell(symbol))
    }

    pub fn word(&self, word: &[Symbol]) -> String {
        prose::word(&self.automaton.alphabet.spell_word(word))
    }
}

#[derive(Default)]
struct Legend {
    /// Names up to this long stay.
    longest: usize,
    table: Option<usize>,
    letters: FxHashMap<String, String>,
    /// Short names that stay, which no letter may repeat.
    kept: FxHashSet<String>,
    next: usize,
}

#[derive(Default)]
pub struct TraceBuilder {
    pub trace: Trace,
    next: Step,
    held: Vec<(Item, Highlight)>,
    legend: Legend,
    cut_short: bool,
    /// Bytes of shapes, and work, beyond the steps themselves.
    spent: usize,
}

impl TraceBuilder {
    /// A name too long to draw is swapped for a letter that none of `names` uses; with `letters`, any long name is.
    pub fn new<'a>(letters: bool, names: impl Iterator<Item = &'a String>) -> Self {
        let longest = if letters {
            SHORT_NAME
        } else {
            prose::NAME_LENGTH
        };
        let kept = names
            .filter(|name| name.len() <= 4 && name.starts_with(|c: char| c.is_ascii_uppercase()))
            .cloned()
            .collect();
        Self {
            legend: Legend {
                longest,
                kept,
                ..Legend::default()
            },
            ..Self::default()
        }
    }

    pub fn algorithm(&mut self, code: &[&str], cost: &str, round_name: &str) {
        self.trace.code = code.iter().map(|line| prose::code(line).into()).collect();
        cost.clone_into(&mut self.trace.cost);
        round_name.clone_into(&mut self.trace.round_name);
    }

    /// The index of the next step.
    pub fn now(&self) -> u32 {
        self.trace.steps.len() as u32
    }

    pub fn onward(&self) -> StepRange {
        StepRange::since(self.now())
    }

    pub fn say(&mut self, line: u8, sentence: impl Into<Text>) {
        let (round, numbered) = (self.next.round, self.next.numbered);
        let mut step = std::mem::replace(
            &mut self.next,
            Step {
                round,
                numbered,
                ..Step::default()
            },
        );
        step.highlights.splice(0..0, self.held.iter().copied());
        self.trace.steps.push(&Step {
            sentence: sentence.into(),
            line,
            ..step
        });
    }

    /// The next step starts from the same lights.
    pub fn say_and_keep_highlights(&mut self, line: u8, sentence: String) {
        let highlights = self.next.highlights.clone();
        self.say(line, sentence);
        self.next.highlights = highlights;
    }

    /// Counts toward the size at which the trace is cut short.
    pub fn spend(&mut self, bytes: usize) {
        self.spent = self.spent.saturating_add(bytes);
    }

    /// Tells each event until the trace is full.
    pub fn tell<E: Clone>(&mut self, recording: &Recording<E>, mut tell: impl FnMut(&mut Self, E)) {
        for event in &recording.events {
            if self.is_full() {
                return;
            }
            tell(self, event.clone());
        }
        self.cut_short |= recording.cut_short;
    }

    /// Once it is, only the conclusion should follow.
    pub fn is_full(&mut self) -> bool {
        let steps = &self.trace.steps;
        self.cut_short |=
            steps.len() >= limits::STEPS || steps.byte_len() + self.spent > limits::TRACE_BYTES;
        self.cut_short
    }

    /// The last step.
    pub fn conclude(&mut self, line: u8, sentence: impl AsRef<str>) {
        self.held.clear();
        self.phase();
        let cut = format!(
            "The trace stops after {} steps, but the algorithm ran to its end. ",
            grouped(self.now() as usize)
        );
        self.say(
            line,
            format!(
                "{}{}",
                if self.cut_short { &cut } else { "" },
                sentence.as_ref()
            ),
        );
    }

    /// Starts a round that is not worth a number on the page.
    pub fn phase(&mut self) {
        self.round(self.next.round + 1);
        self.next.numbered = false;
    }

    pub fn round(&mut self, number: u32) {
        (self.next.round, self.next.numbered) = (number, true);
        if self.trace.ticks.last() != Some(&self.now()) {
            self.trace.ticks.push(self.now());
        }
    }

    pub fn highlight(&mut self, highlight: Highlight, items: impl IntoIterator<Item = Item>) {
        self.next
            .highlights
            .extend(items.into_iter().map(|item| (item, highlight)));
    }

    /// Lights the items as where we are, in every step until the next `hold`.
    pub fn hold(&mut self, items: impl IntoIterator<Item = Item>) {
        self.held = items
            .into_iter()
            .map(|item| (item, Highlight::Here))
            .collect();
    }

    pub fn highlight_states(&mut self, highlight: Highlight, shown: FigureRef, states: &[StateId]) {
        self.highlight(highlight, states.iter().map(|&state| shown.state(state)));
    }

    /// Lights each move's arrow and target as reached.
    pub fn highlight_moves(
        &mut self,
        shown: FigureRef,
        moves: impl IntoIterator<Item = Transition>,
    ) {
        self.highlight(
            Highlight::Reached,
            moves
                .into_iter()
                .flat_map(|(p, _, q)| [shown.arrow(p, q), shown.state(q)]),
        );
    }

    /// The question that a class can be asked before the next step is shown.
    pub fn cue(&mut self, question: String) {
        self.next.cue = question.into();
    }

    pub fn offer(&mut self, detour: Detour) {
        self.next.detours.push(detour);
    }

    pub fn panel(&mut self, title: &str, note: &str, place: Place, shape: Shape) {
        let panel = Panel {
            title: title.to_owned(),
            note: note.into(),
            note_has_size: false,
            place,
            shape,
            visible: self.onward(),
        };
        self.trace.panels.push(panel);
    }

    /// Ends the panel that shows the shape, and returns its place in the list.
    pub fn retire(&mut self, shape: Shape) -> Option<usize> {
        let now = self.now();
        let index = self
            .trace
            .panels
            .iter()
            .position(|panel| panel.shape == shape && panel.visible.covers(now))?;
        self.trace.panels[index].visible.until = now;
        Some(index)
    }

    /// Ends the panel that shows the shape, and puts a changed copy in its stead.
    pub fn change_panel(&mut self, shape: Shape, change: impl FnOnce(&mut Panel)) {
        if let Some(index) = self.retire(shape) {
            let mut panel = Panel {
                visible: self.onward(),
                ..self.trace.panels[index].clone()
            };
            change(&mut panel);
            self.trace.panels.insert(index + 1, panel);
        }
    }

    /// A figure with no states yet, and no panel.
    pub fn blank<'a>(&mut self, automaton: &'a NamedNfa) -> FigureRef<'a> {
        let placement = automaton
            .positions
            .clone()
            .map_or(Placement::Free, Placement::Given);
        self.trace.figures.push(Figure {
            placement,
            bends: automaton.bends.clone(),
            ..Figure::default()
        });
        FigureRef {
            figure: self.trace.figures.len() - 1,
            automaton,
        }
    }

    /// A figure of the whole automaton, with no panel.
    pub fn whole<'a>(&mut self, automaton: &'a NamedNfa) -> FigureRef<'a> {
        let shown = self.blank(automaton);
        for state in automaton.nfa.states() {
            self.add_state(shown, state);
        }
        automaton
            .nfa
            .transitions()
            .for_each(|transition| self.add_move(shown, transition));
        shown
    }

    /// Shows the whole automaton in a panel of its own.
    pub fn show<'a>(
        &mut self,
        title: &str,
        place: Place,
        automaton: &'a NamedNfa,
    ) -> FigureRef<'a> {
        let shown = self.whole(automaton);
        self.trace.panels.push(Panel {
            title: title.to_owned(),
            note: summary(automaton),
            note_has_size: true,
            place,
            shape: Shape::Figure(shown.figure),
            visible: self.onward(),
        });
        shown
    }

    /// Shows the automaton where the figure was.
    pub fn replace<'a>(&mut self, figure: usize, automaton: &'a NamedNfa) -> FigureRef<'a> {
        let shown = self.whole(automaton);
        self.change_panel(Shape::Figure(figure), |panel| {
            panel.shape = Shape::Figure(shown.figure);
            panel.note = summary(automaton);
            panel.note_has_size = true;
        });
        shown
    }

    /// An empty result pane that says what will appear in it.
    pub fn result<'a>(&mut self, automaton: &'a NamedNfa, promise: &str) -> FigureRef<'a> {
        self.titled_result("Result", automaton.nfa.kind().name(), automaton, promise)
    }

    pub fn titled_result<'a>(
        &mut self,
        title: &str,
        note: &str,
        automaton: &'a NamedNfa,
        promise: &str,
    ) -> FigureRef<'a> {
        let shown = self.blank(automaton);
        promise.clone_into(&mut self.trace.figures[shown.figure].promise);
        self.panel(title, note, Place::Result, Shape::Figure(shown.figure));
        shown
    }

    /// States are added in the order of their ids.
    pub fn add_state(&mut self, shown: FigureRef, state: StateId) -> &mut Node {
        let node = Node::of(
            shown.automaton,
            state,
            self.shorten(shown.automaton.name(state)),
            self.onward(),
        );
        let nodes = &mut self.trace.figures[shown.figure].nodes;
        debug_assert_eq!(nodes.len(), state.index());
        nodes.push(node);
        &mut nodes[state.index()]
    }

    pub fn add_move(&mut self, shown: FigureRef, transition: Transition) {
        self.add_move_during(shown, transition, self.onward());
    }

    pub fn add_move_during(
        &mut self,
        shown: FigureRef,
        transition: Transition,
        visible: StepRange,
    ) {
        self.trace.figures[shown.figure]
            .edges
            .push(Edge::of(shown.automaton, transition, visible));
    }

    pub fn node(&mut self, shown: FigureRef, state: StateId) -> &mut Node {
        &mut self.trace.figures[shown.figure].nodes[state.index()]
    }

    /// The state's name as the figure shows it.
    pub fn name(&self, shown: FigureRef, state: StateId) -> String {
        let node = self.trace.figures[shown.figure].nodes.get(state.index());
        prose::name(node.map_or(shown.automaton.name(state), |node| &node.name))
    }

    /// The name, with what it stands for if it is a letter.
    pub fn full_name(&self, shown: FigureRef, state: StateId) -> String {
        let (short, long) = (
            self.name(shown, state),
            prose::name(shown.automaton.name(state)),
        );
        if short == long {
            short
        } else {
            format!("{short} = {long}")
        }
    }

    /// "p, q and r"
    pub fn names(&self, shown: FigureRef, states: &[StateId]) -> String {
        wording::list(states.iter().map(|&state| self.name(shown, state)))
    }

    /// "{p,q,r}"
    pub fn set(&self, shown: FigureRef, states: &[StateId]) -> String {
        let members = wording::join(
            states.iter().map(|&state| self.name(shown, state)),
            ",",
            ",",
        );
        if states.is_empty() {
            "∅".to_owned()
        } else {
            format!("{{{members}}}")
        }
    }

    pub fn table(
        &mut self,
        title: &str,
        note: &str,
        columns: impl IntoIterator<Item = String>,
    ) -> usize {
        self.trace.tables.push(Table {
            columns: columns.into_iter().map(Text::from).collect(),
            rows: Vec::new(),
        });
        let table = self.trace.tables.len() - 1;
        self.panel(title, note, Place::Side, Shape::Table(table));
        table
    }

    /// Returns the row's index.
    pub fn add_row(
        &mut self,
        table: usize,
        cells: impl IntoIterator<Item = String>,
        state: Option<Item>,
    ) -> u32 {
        let visible = self.onward();
        let rows = &mut self.trace.tables[table].rows;
        rows.push(Row {
            visible,
            cells: cells
                .into_iter()
                .map(|text| (text.into(), visible.from))
                .collect(),
            state,
        });
        rows.len() as u32 - 1
    }

    /// Fills the next cell of the row, and lights it.
    pub fn add_cell(&mut self, table: usize, row: u32, text: String) {
        let now = self.now();
        let cells = &mut self.trace.tables[table].rows[row as usize].cells;
        cells.push((text.into(), now));
        let cell = Item::Cell(table, row, cells.len() as u32 - 1);
        self.highlight(Highlight::Reached, [cell]);
    }

    pub fn blocks(&mut self, title: &str, note: &str, place: Place) -> usize {
        self.trace.partitions.push(Vec::new());
        self.panel(
            title,
            note,
            place,
            Shape::Blocks(self.trace.partitions.len() - 1),
        );
        self.trace.partitions.len() - 1
    }

    /// A row that stands `alone` replaces the one before it. Returns the row's index.
    pub fn add_blocks(
        &mut self,
        panel: usize,
        label: &str,
        blocks: Vec<Vec<Item>>,
        alone: bool,
    ) -> u32 {
        self.spend(
            blocks
                .iter()
                .map(|block| 32 + size_of_val(&block[..]))
                .sum(),
        );
        let (visible, rows) = (self.onward(), &mut self.trace.partitions[panel]);
        rows.last_mut()
            .filter(|_| alone)
            .into_iter()
            .for_each(|row| row.visible.until = visible.from);
        rows.push(Blocks {
            label: label.to_owned(),
            alone,
            blocks,
            visible,
        });
        rows.len() as u32 - 1
    }

    pub fn worklist(&mut self, is_stack: bool) -> usize {
        self.trace.worklists.push(Worklist {
            is_stack,
            entries: Vec::new(),
        });
        let worklist = self.trace.worklists.len() - 1;
        let note = if is_stack {
            "a stack · its top is on the left"
        } else {
            "a queue · next out on the left"
        };
        self.panel("Worklist", note, Place::Side, Shape::Worklist(worklist));
        worklist
    }

    /// Adds a lit entry.
    pub fn enqueue(&mut self, worklist: usize, text: String, state: Option<Item>) -> Item {
        let visible = self.onward();
        let entries = &mut self.trace.worklists[worklist].entries;
        entries.push(Waiting {
            text: text.into(),
            visible,
            state,
        });
        let entry = Item::Entry(worklist, entries.len() as u32 - 1);
        self.highlight(Highlight::Reached, [entry]);
        entry
    }

    pub fn dequeue(&mut self, worklist: usize, entry: u32) {
        self.trace.worklists[worklist].entries[entry as usize]
            .visible
            .until = self.now();
    }

    fn shorten(&mut self, name: &str) -> String {
        if name.chars().count() <= self.legend.longest {
            return name.to_owned();
        }
        let mut legend = std::mem::take(&mut self.legend);
        if !legend.letters.contains_key(name) {
            let free = (legend.next..).find(|&index| !legend.kept.contains(&names::letters(index)));
            let letter = names::letters(free.unwrap_or_default());
            legend.next = free.unwrap_or_default() + 1;
            let table = *legend
                .table
                .get_or_insert_with(|| self.table("Legend", "", []));
            self.add_row(table, [prose::name(&letter), prose::long_name(name)], None);
            legend.letters.insert(name.to_owned(), letter);
        }
        let letter = legend.letters[name].clone();
        self.legend = legend;
        letter
    }
}
