//! State elimination, in words.
//!
//! Arrows come and go, so each stage has a figure of its own, with the states in the same places.

use super::derivatives::Writer;
use crate::algorithms::eliminate::{Bypass, Event};
use crate::algorithms::sink::Recording;
use crate::automaton::StateId;
use crate::document::named_nfa::NamedNfa;
use crate::regex::{TermId, Terms};
use crate::trace::builder::{Script, Shown};
use crate::trace::figure::{Edge, Figure};
use crate::trace::prose::{self, here, reached, strong};
use crate::trace::{Item, Life, Picks, Place, Shape, Tone};
use std::collections::BTreeMap;

struct EliminationNarrator<'a> {
    shown: Shown<'a>,
    writer: Writer<'a>,
    table: usize,
    /// Each arrow's edge in the current figure, and its row.
    arrows: BTreeMap<(StateId, StateId), (usize, u32)>,
}

impl EliminationNarrator<'_> {
    fn end_arrow(&mut self, script: &mut Script, ends: (StateId, StateId)) {
        if let Some((edge, row)) = self.arrows.remove(&ends) {
            script.lesson.figures[self.shown.figure].edges[edge]
                .life
                .until = script.now();
            script.lesson.tables[self.table].rows[row as usize]
                .life
                .until = script.now();
        }
    }

    fn set_arrow(&mut self, script: &mut Script, from: StateId, to: StateId, term: TermId) -> Item {
        self.end_arrow(script, (from, to));
        let text = self.writer.terms.write(term, self.writer.alphabet, 300);
        let row = script.add_row(
            self.table,
            [
                script.name(self.shown, from),
                script.name(self.shown, to),
                prose::long_expression(&text),
            ],
            None,
        );
        let (life, edges) = (
            script.onward(),
            &mut script.lesson.figures[self.shown.figure].edges,
        );
        edges.push(Edge {
            from: from.0,
            to: to.0,
            label: if term == Terms::EPSILON {
                String::new()
            } else {
                text
            },
            life,
        });
        self.arrows.insert((from, to), (edges.len() - 1, row));
        Item::Row(self.table, row)
    }

    /// Goes on in a figure that has only the present arrows, so that these are routed afresh.
    fn renew(&mut self, script: &mut Script) {
        let old = &script.lesson.figures[self.shown.figure];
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
            .filter(|node| !node.life.covers(script.now()))
            .for_each(|node| node.life = Life::NEVER);
        for (edge, _) in self.arrows.values_mut() {
            figure.edges.push(Edge {
                life: Life::ALWAYS,
                ..old.edges[*edge].clone()
            });
            *edge = figure.edges.len() - 1;
        }
        let new = script.lesson.figures.len();
        script.lesson.figures.push(figure);
        script.change_panel(
            Shape::Figure(std::mem::replace(&mut self.shown.figure, new)),
            |panel| panel.shape = Shape::Figure(new),
        );
    }
}

/// `normal` has the source's states, then the new start and end. `answer` is the expression, and `checked`
/// says whether it was tested against the source.
pub fn tell(
    script: &mut Script,
    letter: &str,
    source: Shown,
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
    script.algorithm(&code, "the expression can grow to 4ⁿ symbols", "state");
    script.say(0, format!("We turn {letter} into an expression. Arrows may carry expressions, so states can go one by one, until a single arrow says it all."));
    script.retire(Shape::Figure(source.figure));
    let shown = script.whole(normal);
    script.lesson.figures[shown.figure].has_expressions = true;
    script.panel(
        letter,
        "click a state to remove it next",
        Place::Result,
        Shape::Figure(shown.figure),
    );
    let table = script.table(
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
    script.tell(events, |script, event| match event {
        Event::Arrow(from, to, term) => {
            narrator.set_arrow(script, from, to, term);
            script.light(Tone::Reached, (from == start || to == end).then(|| narrator.shown.arrow(from, to)));
        }
        Event::Normalized => {
            script.light_states(Tone::Reached, narrator.shown, &[start, end]);
            let [start, end] = [start, end].map(|state| reached(&script.name(narrator.shown, state)));
            script.say(1, format!("Add {start} and {end}, joined by ε to the initial and from the final states. Nothing enters the one or leaves the other, so they can stay to the last."));
        }
        Event::Chosen { state, by_user, useful, cycle } => {
            script.phase();
            narrator.renew(script);
            current = state;
            picks.made.push((state.0, script.now()));
            script.hold([narrator.shown.state(state)]);
            let why = if by_user { "as you chose" } else if useful { "since that adds the least to the labels" } else { "since it is of no use" };
            let plan = match (useful, cycle) {
                (false, _) => "No path from start to end passes through it, so nothing replaces it.".to_owned(),
                (_, Terms::EMPTY) => "Each path through it needs an arrow of its own first.".to_owned(),
                _ => format!("Each path through it needs an arrow of its own, and may take its loop {} any number of times.", writer.text(cycle)),
            };
            script.say(2, format!("Next goes {}, {why}. {plan}", here(&script.name(narrator.shown, state))));
        }
        Event::Bypassed(Bypass { from, to, path: [before, cycle, after], old, new }) => {
            let (row, shown) = (narrator.set_arrow(script, from, to, new), narrator.shown);
            script.light(Tone::Here, [shown.arrow(from, current), shown.arrow(current, current), shown.arrow(current, to)]);
            script.light(Tone::Reached, [shown.arrow(from, to), row]);
            let looped = if cycle == Terms::EMPTY { String::new() } else { if writer.terms.length(cycle) == 1 { format!(" · {}*", writer.text(cycle)) } else { format!(" · ({})*", writer.text(cycle)) } };
            let factor = |term: TermId| if writer.terms.alternatives(term).len() > 1 { format!("({})", writer.text(term)) } else { writer.text(term) };
            let joined = if old == Terms::EMPTY { "That is a new arrow:".to_owned() } else { format!("Joined with the old arrow's {}, that is", writer.text(old)) };
            let [from, through, to] = [from, current, to].map(|state| script.name(shown, state));
            script.cue(format!("What must the arrow from {from} to {to} read, once {} is gone?", here(&through)));
            let path = here(&format!("{}{looped} · {}", factor(before), factor(after)));
            script.say(4, format!("From {from} through {through} to {to} a run reads {path}. {joined} {}.", reached(&writer.text(new))));
        }
        Event::Removed(state) => {
            script.hold([]);
            script.spend(narrator.arrows.len());
            let gone: Vec<_> = narrator.arrows.keys().copied().filter(|&(from, to)| from == state || to == state).collect();
            gone.into_iter().for_each(|ends| narrator.end_arrow(script, ends));
            script.node(narrator.shown, state).life.until = script.now();
            script.say(5, format!("No run needs {} any more, so it goes with its arrows. The language is unchanged.", script.name(narrator.shown, state)));
        }
    });
    script.lesson.picks = Some(picks);
    narrator.renew(script);
    script.light(Tone::Reached, [narrator.shown.arrow(start, end)]);
    let check = if checked {
        format!("A separate test confirms that it has the same words as {letter}.")
    } else {
        "It is too large for the separate test of equality.".to_owned()
    };
    script.conclude(6, match answer {
        "∅" => format!("No arrow leads from start to end, so the expression is {}: the language of {letter} is empty.", strong("∅")),
        _ => format!("One arrow is left, and its label is the expression: {}. {check}", strong(&prose::long_expression(answer))),
    });
}
