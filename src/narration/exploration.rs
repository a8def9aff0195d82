//! What every worklist construction shows: the worklist, the transition table and the growing result.
//! A `Narrator` adds the reasons.

use crate::algorithms::explorer::{Event, Order, Outcome, Searched};
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, Symbol};
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::figure::Node;
use crate::trace::prose::{self, here, reached};
use crate::trace::{Highlight, Item, Shape, StepRange};
use crate::wording::count;

/// The pseudocode of each construction has these lines in these places.
pub mod line {
    pub const START: u8 = 1;
    pub const LOOP: u8 = 2;
    pub const TAKE: u8 = 3;
    pub const TARGET: u8 = 5;
    pub const NEW: u8 = 6;
    pub const KNOWN: u8 = 7;
}

pub trait Narrator {
    /// The line that puts a new state on the worklist.
    const NEW: u8 = line::NEW;

    /// What a state of the result is: "subset", "pair".
    fn noun(&self) -> &'static str;
    /// The states of the sources that a state of the result stands for.
    fn members(&self, state: StateId) -> Vec<Item>;
    /// Why the result starts in the state called `name`. May say sub-steps first.
    fn start(&self, builder: &mut TraceBuilder, state: StateId, name: &str) -> String;
    /// What being in the state means.
    fn meaning(&self, builder: &mut TraceBuilder, state: StateId) -> String;
    /// Why the move leads where it does. `opening` is "From … on …". May say sub-steps first.
    fn reason(
        &self,
        builder: &mut TraceBuilder,
        opening: &str,
        from: StateId,
        symbol: Symbol,
        to: StateId,
    ) -> String;
    /// Why a new state is final or not.
    fn verdict(&self, builder: &mut TraceBuilder, state: StateId) -> String;
    /// Why there is no move, where that can happen.
    fn stuck(&self, _: &mut TraceBuilder, _from: StateId, _: Symbol) -> String {
        "there is no move.".to_owned()
    }
    /// What follows a new state's name if it is dropped because of the known one called `name`.
    fn dropped(
        &self,
        _: &mut TraceBuilder,
        _state: StateId,
        _known: StateId,
        name: &str,
    ) -> String {
        format!("is dropped because of {name}.")
    }
    fn badge(&self, _: StateId) -> Option<String> {
        None
    }
}

pub struct Exploration<'a> {
    pub result: FigureRef<'a>,
    pub worklist: usize,
    pub table: usize,
    /// A search lists a word for each state, where a DFA has its transition table.
    search: Option<&'a Searched>,
}

impl<'a> Exploration<'a> {
    /// Opens the panels. `heading` names the table's first column.
    pub fn open(
        builder: &mut TraceBuilder,
        result: &'a NamedNfa,
        order: Order,
        heading: &str,
        promise: &str,
    ) -> Self {
        let result = builder.result(result, promise);
        let worklist = builder.worklist(order == Order::Stack);
        let symbols = result
            .automaton
            .nfa
            .symbols()
            .map(|symbol| result.symbol(symbol));
        let table = builder.table(
            "Transition table",
            "→ initial · ∗ final",
            [heading.to_owned()].into_iter().chain(symbols),
        );
        Self {
            result,
            worklist,
            table,
            search: None,
        }
    }

    pub fn open_search(
        builder: &mut TraceBuilder,
        explored: &'a NamedNfa,
        order: Order,
        noun: &str,
        searched: &'a Searched,
        title: &str,
    ) -> Self {
        let (result, worklist) = (
            builder.titled_result(title, "", explored, "Nothing has been found yet."),
            builder.worklist(order == Order::Stack),
        );
        let table = builder.table(
            "Found",
            "",
            [
                noun[..1].to_uppercase() + &noun[1..],
                "Reached by".to_owned(),
            ],
        );
        Self {
            result,
            worklist,
            table,
            search: Some(searched),
        }
    }

    pub fn close(&self, builder: &mut TraceBuilder) {
        for shape in [
            Shape::Figure(self.result.figure),
            Shape::Worklist(self.worklist),
            Shape::Table(self.table),
        ] {
            builder.retire(shape);
        }
    }

    /// Lights the way to where the search stopped.
    pub fn light_path(&self, builder: &mut TraceBuilder) {
        let Some((searched, found)) = self
            .search
            .and_then(|searched| Some((searched, searched.found?)))
            .filter(|_| !builder.is_full())
        else {
            return;
        };
        for state in std::iter::successors(Some(found), |state| {
            Some(searched.parents[state.index()]?.0)
        }) {
            let arrow =
                searched.parents[state.index()].map(|(parent, _)| self.result.arrow(parent, state));
            builder.highlight(
                Highlight::Reached,
                arrow.into_iter().chain([self.result.state(state)]),
            );
        }
    }

    /// The end of the word by which the search came to the state.
    fn word_to(&self, searched: &Searched, state: StateId) -> String {
        let links = std::iter::successors(searched.parents[state.index()], |(parent, _)| {
            searched.parents[parent.index()]
        });
        let mut word: Vec<Symbol> = links
            .map(|(_, symbol)| symbol)
            .take(super::member::SHOWN + 1)
            .collect();
        word.reverse();
        super::member::prefix(&self.result.automaton.alphabet.spell_word(&word))
    }

    pub fn tell<N: Narrator>(
        &self,
        builder: &mut TraceBuilder,
        narrator: &N,
        events: &Recording<Event>,
    ) {
        let (result, noun) = (self.result, narrator.noun());
        let mut past_reachable = false;
        builder.tell(events, |builder, event| match event {
            Event::Start(state) => {
                let reason = narrator.start(builder, state, &reached(&prose::name(result.automaton.name(state))));
                let verdict = self.discover(builder, narrator, state, false);
                builder.highlight(Highlight::Reached, narrator.members(state));
                builder.say(line::START, format!("{reason} {verdict}"));
            }
            Event::Unreachable(state) => {
                if !std::mem::replace(&mut past_reachable, true) {
                    builder.hold([]);
                    builder.phase();
                }
                let verdict = self.discover(builder, narrator, state, true);
                builder.highlight(Highlight::Reached, narrator.members(state));
                let name = reached(&builder.full_name(result, state));
                builder.say(0, format!("No word reaches {name}, but the full construction has every {noun}, so it is added in grey. {verdict}"));
            }
            Event::Take(state) => {
                builder.phase();
                if let Some(&Item::Entry(worklist, entry)) = builder.node(result, state).links.last() { builder.dequeue(worklist, entry); }
                builder.node(result, state).waiting.until = builder.now();
                builder.hold([result.state(state), Item::Cell(self.table, state.0, 0)].into_iter().chain(narrator.members(state)));
                let name = here(&builder.name(result, state));
                let meaning = narrator.meaning(builder, state);
                builder.say(line::TAKE, format!("Take {name} from the worklist. {meaning}"));
            }
            Event::Stuck(from, symbol) => {
                let why = narrator.stuck(builder, from, symbol);
                builder.say(line::TARGET, format!("From {} on {}: {why}", here(&builder.name(result, from)), result.symbol(symbol)));
            }
            Event::Move { from, symbol, to, outcome } => {
                let new = outcome == Outcome::New;
                let opening = format!("From {} on {}", here(&builder.name(result, from)), result.symbol(symbol));
                builder.cue(format!("{opening}: which {noun} do we reach, and is it new?"));
                let reason = narrator.reason(builder, &opening, from, symbol, to);
                let outcome = if let Outcome::Dropped(known) = outcome {
                    self.add(builder, narrator, to).greyed = StepRange::ALWAYS;
                    builder.highlight(Highlight::Pointed, (known != to).then(|| [result.state(known), Item::Row(self.table, known.0)]).into_iter().flatten());
                    let name = builder.name(result, known);
                    builder.add_cell(self.table, to.0, if known == to { "dropped".to_owned() } else { format!("dropped for {name}") });
                    format!("{} {}", reached(&builder.full_name(result, to)), narrator.dropped(builder, to, known, &prose::pointed(&name)))
                } else if new && self.search.is_some_and(|searched| searched.found == Some(to)) {
                    let verdict = self.discover(builder, narrator, to, false);
                    format!("{} is new. {verdict}", reached(&builder.full_name(result, to)))
                } else if new {
                    let verdict = self.discover(builder, narrator, to, false);
                    format!("{} is new, so it joins the worklist. {verdict}", reached(&builder.full_name(result, to)))
                } else if from == to {
                    format!("That is {} again, so the move is a loop.", reached(&builder.name(result, to)))
                } else {
                    format!("That is {}, which we already have, so only the arrow is new.", reached(&builder.name(result, to)))
                };
                builder.add_move(result, (from, symbol, to));
                builder.highlight_moves(result, [(from, symbol, to)]);
                if self.search.is_none() { builder.add_cell(self.table, from.0, builder.name(result, to)); }
                builder.say(if new { N::NEW } else { line::KNOWN }, format!("{reason} {outcome}"));
            }
        });
    }

    /// "8 states, 4 of them final"
    pub fn size(&self) -> String {
        let nfa = &self.result.automaton.nfa;
        match (nfa.len(), nfa.finals().count()) {
            (1, 1) => "1 state, which is final".to_owned(),
            (states, 0) => format!("{}, none of them final", count(states, "state")),
            (states, finals) => {
                format!(
                    "{}, {} of them final",
                    count(states, "state"),
                    crate::wording::grouped(finals)
                )
            }
        }
    }

    /// Adds the state and its row.
    fn add<'s>(
        &self,
        builder: &'s mut TraceBuilder,
        narrator: &impl Narrator,
        state: StateId,
    ) -> &'s mut Node {
        let (result, nfa) = (self.result, &self.result.automaton.nfa);
        builder.add_state(result, state);
        let marks = [(nfa.is_initial(state), "→ "), (nfa.is_final(state), "∗ ")]
            .map(|(is, mark)| if is { mark } else { "" });
        let row = builder.add_row(
            self.table,
            [marks.concat() + &builder.name(result, state)],
            Some(result.state(state)),
        );
        builder.highlight(Highlight::Reached, [result.state(state)]);
        let node = builder.node(result, state);
        node.links = narrator.members(state);
        node.links.push(Item::Row(self.table, row));
        node.badges.extend(
            narrator
                .badge(state)
                .map(|badge| (badge, node.visible.from)),
        );
        node
    }

    /// Adds the state and puts it on the worklist. Its entry there is its last link.
    fn discover(
        &self,
        builder: &mut TraceBuilder,
        narrator: &impl Narrator,
        state: StateId,
        unreachable: bool,
    ) -> String {
        self.add(builder, narrator, state);
        let entry = builder.enqueue(
            self.worklist,
            builder.name(self.result, state),
            Some(self.result.state(state)),
        );
        let node = builder.node(self.result, state);
        (node.waiting, node.greyed) = (node.visible, StepRange::when(unreachable));
        node.links.push(entry);
        if let Some(searched) = self.search {
            builder.add_cell(self.table, state.0, self.word_to(searched, state));
        }
        narrator.verdict(builder, state)
    }
}
