//! State elimination, in words.
//!
//! Arrows come and go, so each stage has a figure of its own, with the states in the same places.

use super::derivatives::Writer;
use crate::algorithms::eliminate::{Bypass, Event};
use crate::algorithms::sink::Recording;
use crate::automaton::StateId;
use crate::document::named_nfa::NamedNfa;
use crate::regex::{TermId, Terms};
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::figure::{Edge, Figure};
use crate::trace::prose::{self, here, reached, strong};
use crate::trace::{Highlight, Item, Picks, Place, Shape, StepRange};
use std::collections::BTreeMap;

struct EliminationNarrator<'a> {
    shown: FigureRef<'a>,
    writer: Writer<'a>,
    table: usize,
    /// Each arrow's edge in the current figure, and its row.
    arrows: BTreeMap<(StateId, StateId), (usize, u32)>,
}

impl EliminationNarrator<'_> {
    fn end_arrow(&mut self, builder: &mut TraceBuilder, ends: (StateId, StateId)) {
        if let Some((edge, row)) = self.arrows.remove(&ends) {
            builder.trace.figures[self.shown.figure].edges[edge]
                .visible
                .until = builder.now();
            builder.trace.tables[self.table].rows[row as usize]
                .visible
                .until = builder.now();
        }
    }

    fn set_arrow(
        &mut self,
        builder: &mut TraceBuilder,
        from: StateId,
        to: StateId,
        term: TermId,
    ) -> Item {
        self.end_arrow(builder, (from, to));
        let text = self.writer.terms.write(term, self.writer.alphabet, 300);
        let row = builder.add_row(
            self.table,
            [
                builder.name(self.shown, from),
                builder.name(self.shown, to),
                prose::long_expression(&text),
            ],
            None,
        );
        let (visible, edges) = (
            builder.onward(),
            &mut builder.trace.figures[self.shown.figure].edges,
        );
        edges.push(Edge {
            from: from.0,
            to: to.0,
            label: if term == Terms::EPSILON {
                String::new()
            } else {
                text
            },
            visible,
        });
        self.arrows.insert((from, to), (edges.len() - 1, row));
        Item::Row(self.table, row)
    }

    /// Goes on in a figure that has only the present arrows, so that these are routed afresh.
    fn renew(&mut self, builder: &mut TraceBuilder) {
        let old = &builder.trace.figures[self.shown.figure];
        if old.nodes.len() > crate::limits::DRAWN_STATES / 4 {
            return;
        }
        let mut figure = Figure {
            edges: Vec::new(),
            ..old.clone()
        };
        figure
            .nodes
            .iter_mut()
            .filter(|node| !node.visible.covers(builder.now()))
            .for_each(|node| node.visible = StepRange::NEVER);
        for (edge, _) in self.arrows.values_mut() {
            figure.edges.push(Edge {
                visible: StepRange::ALWAYS,
                ..old.edges[*edge].clone()
            });
            *edge = figure.edges.len() - 1;
        }
        let new = builder.trace.figures.len();
        builder.trace.figures.push(figure);
        builder.change_panel(
            Shape::Figure(std::mem::replace(&mut self.shown.figure, new)),
            |panel| panel.shape = Shape::Figure(new),
        );
    }
}

/// `normal` has the source's states, then the new start and end. `answer` is the expression, and `checked`
/// says whether it was tested against the source.
pub fn tell(
    builder: &mut TraceBuilder,
    letter: &str,
    source: FigureRef,
    normal: &NamedNfa,
    writer: Writer,
    (answer, checked): (&str, bool),
    events: &Recording<Event>,
) {
    let code = [
        "`add` a new start and end, joined by ε",
        "`while` another state q is left",
        "  `for each` arrow p → q and arrow q → r",
        "    `add` in · loop* · out to the arrow p → r",
        "  `remove` q",
        "`read` the arrow from start to end",
    ];
    builder.algorithm(&code, "the expression can grow to 4ⁿ symbols", "state");
    builder.say(0, format!("We turn {letter} into an expression. Arrows may carry expressions, so states can go one by one, until a single arrow says it all."));
    builder.retire(Shape::Figure(source.figure));
    let shown = builder.whole(normal);
    builder.trace.figures[shown.figure].has_expressions = true;
    builder.panel(
        letter,
        "click a state to remove it next",
        Place::Result,
        Shape::Figure(shown.figure),
    );
    let table = builder.table(
        "Arrows",
        "",
        ["From", "To", "Expression"].map(str::to_owned),
    );
    let mut narrator = EliminationNarrator {
        shown,
        writer,
        table,
        arrows: BTreeMap::new(),
    };
    let [start, end] = [0, 1].map(|offset| StateId::new(source.automaton.nfa.len() + offset));
    let mut picks = Picks {
        option: "eliminate".to_owned(),
        names: source.automaton.names.clone(),
        made: Vec::new(),
    };
    let mut current = start;
    builder.tell(events, |builder, event| match event {
        Event::Arrow(from, to, term) => {
            narrator.set_arrow(builder, from, to, term);
            builder.highlight(Highlight::Reached, (from == start || to == end).then(|| narrator.shown.arrow(from, to)));
        }
        Event::Normalized => {
            builder.highlight_states(Highlight::Reached, narrator.shown, &[start, end]);
            let [start, end] = [start, end].map(|state| reached(&builder.name(narrator.shown, state)));
            builder.say(1, format!("Add {start} and {end}, joined by ε to the initial and from the final states. Nothing enters the one or leaves the other, so they can stay to the last."));
        }
        Event::Chosen { state, by_user, useful, cycle } => {
            builder.phase();
            narrator.renew(builder);
            current = state;
            picks.made.push((state.0, builder.now()));
            builder.hold([narrator.shown.state(state)]);
            let why = if by_user { "as you chose" } else if useful { "since that adds the least to the labels" } else { "since it is of no use" };
            let plan = match (useful, cycle) {
                (false, _) => "No path from start to end passes through it, so nothing replaces it.".to_owned(),
                (_, Terms::EMPTY) => "Each path through it needs an arrow of its own first.".to_owned(),
                _ => format!("Each path through it needs an arrow of its own, and may take its loop {} any number of times.", writer.text(cycle)),
            };
            builder.say(2, format!("Next goes {}, {why}. {plan}", here(&builder.name(narrator.shown, state))));
        }
        Event::Bypassed(Bypass { from, to, path: [before, cycle, after], old, new }) => {
            let (row, shown) = (narrator.set_arrow(builder, from, to, new), narrator.shown);
            builder.highlight(Highlight::Here, [shown.arrow(from, current), shown.arrow(current, current), shown.arrow(current, to)]);
            builder.highlight(Highlight::Reached, [shown.arrow(from, to), row]);
            let looped = if cycle == Terms::EMPTY { String::new() } else { if writer.terms.length(cycle) == 1 { format!(" · {}*", writer.text(cycle)) } else { format!(" · ({})*", writer.text(cycle)) } };
            let factor = |term: TermId| if writer.terms.alternatives(term).len() > 1 { format!("({})", writer.text(term)) } else { writer.text(term) };
            let joined = if old == Terms::EMPTY { "That is a new arrow:".to_owned() } else { format!("Joined with the old arrow's {}, that is", writer.text(old)) };
            let [from, through, to] = [from, current, to].map(|state| builder.name(shown, state));
            builder.cue(format!("What must the arrow from {from} to {to} read, once {} is gone?", here(&through)));
            let path = here(&format!("{}{looped} · {}", factor(before), factor(after)));
            builder.say(4, format!("From {from} through {through} to {to} a run reads {path}. {joined} {}.", reached(&writer.text(new))));
        }
        Event::Removed(state) => {
            builder.hold([]);
            builder.spend(narrator.arrows.len());
            let gone: Vec<_> = narrator.arrows.keys().copied().filter(|&(from, to)| from == state || to == state).collect();
            gone.into_iter().for_each(|ends| narrator.end_arrow(builder, ends));
            builder.node(narrator.shown, state).visible.until = builder.now();
            builder.say(5, format!("No run needs {} any more, so it goes with its arrows. The language is unchanged.", builder.name(narrator.shown, state)));
        }
    });
    builder.trace.picks = Some(picks);
    narrator.renew(builder);
    builder.highlight(Highlight::Reached, [narrator.shown.arrow(start, end)]);
    let check = if checked {
        format!("A separate test confirms that it has the same words as {letter}.")
    } else {
        "It is too large for the separate test of equality.".to_owned()
    };
    builder.conclude(6, match answer {
        "∅" => format!("No arrow leads from start to end, so the expression is {}: the language of {letter} is empty.", strong("∅")),
        _ => format!("One arrow is left, and its label is the expression: {}. {check}", strong(&prose::long_expression(answer))),
    });
}
