//! Thompson's construction (1968), in words.

use super::nfa_builder::BuildNarrator;
use super::syntax::Syntax;
use crate::algorithms::nfa_builder::Event;
use crate::algorithms::sink::Recording;
use crate::algorithms::thompson::{Fragment, Reason};
use crate::regex::{Op, Tree};
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::figure::{Figure, Group, Placement};
use crate::trace::pseudocode::{Algorithm, line};
use crate::trace::text::{Text, text};
use crate::trace::{Highlight, Item, Line};

const LEAF: Line = Line::named("leaf");
const UNION: Line = Line::named("union");
const CONCAT: Line = Line::named("concat");
const STAR: Line = Line::named("star");
const FINISH: Line = Line::named("finish");

const ALGORITHM: Algorithm = Algorithm {
    code: &[
        line("`for each` node, parts first, `build` a fragment:"),
        line("  a symbol, ε or ∅: two states, one move or none").named(LEAF),
        line("  r+s: a fork into both, and a join").named(UNION),
        line("  rs: an ε-move from r's exit to s's entry").named(CONCAT),
        line("  r*: an ε-move back, and one that skips r").named(STAR),
        line("the root's entry is `initial`, its exit `final`").named(FINISH),
    ],
    cost: "at most two states for each node",
    round_name: "operator",
};

/// The label of a fragment's box is cut to this length.
const LABEL_LENGTH: usize = 30;

pub fn introduce(builder: &mut TraceBuilder, letter: &str) {
    builder.set_algorithm(ALGORITHM);
    builder.say_without_line(text!(
        "We build an ε-NFA for {letter} from the leaves of its tree upwards. Each part gets a \
         fragment with one way in and one way out.",
        letter
    ));
}

pub fn narrate(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
    syntax: Syntax,
    events: &Recording<Event<Reason>>,
) {
    let figure = narrator.figure;
    narrator.narrate(builder, events, |builder, reason| match *reason {
        Reason::Built(fragment) => explain_fragment(builder, figure, syntax, fragment),
        Reason::Finished(fragment) => {
            let entry = builder.name(figure, fragment.entry);
            let exit = builder.name(figure, fragment.exit);
            let sentence = text!(
                "The root's fragment is the whole automaton: its entry {entry} is initial, and \
                 its exit {exit} is final.",
                entry,
                exit
            );
            builder.say(FINISH, sentence);
        }
    });
    let figure = builder.figure_mut(figure);
    let mut places = lattice(syntax.tree);
    // A trace that was cut short has not drawn every state.
    places.truncate(figure.nodes.len());
    figure.placement = Placement::Lattice(places);
    narrator.conclude(
        builder,
        text!("the words of {whole}", whole = syntax.whole()),
    );
}

fn explain_fragment(
    builder: &mut TraceBuilder,
    figure: FigureRef,
    syntax: Syntax,
    fragment: Fragment,
) {
    let node = fragment.node;
    let whole = syntax.visit(builder, node);
    builder.cue(text!(
        "Which states and moves make the fragment for {whole}?",
        whole
    ));
    draw_box(builder, figure, syntax, fragment);
    if !syntax.children(node).is_empty() {
        builder.start_phase();
    }
    let parts = syntax.parts(node);
    let entry = builder.name(figure, fragment.entry);
    let exit = builder.name(figure, fragment.exit);
    let sentence = explain_operator(syntax.op(node), whole, parts, entry, exit);
    let line = match syntax.op(node) {
        Op::Union | Op::Optional => UNION,
        Op::Concat => CONCAT,
        Op::Star | Op::Plus => STAR,
        _ => LEAF,
    };
    builder.say(line, sentence);
}

fn explain_operator(op: &Op, whole: Text, parts: Text, entry: Text, exit: Text) -> Text {
    match op {
        Op::Empty => text!(
            "{whole} has no word, so nothing leads from its entry {entry} to its exit {exit}.",
            whole,
            entry,
            exit
        ),
        Op::Union => text!(
            "For {whole}, the new entry {entry} forks by ε into {parts}, and their exits join in \
             {exit}. A run takes one of them.",
            whole,
            entry,
            parts,
            exit
        ),
        Op::Optional => text!(
            "For {whole}, a run goes from {entry} to {exit} through {parts}, or skips it by ε.",
            whole,
            entry,
            exit,
            parts
        ),
        Op::Concat => text!(
            "For {whole}, ε-moves chain {parts}, exit to entry. No state is new: a run enters at \
             {entry} and leaves at {exit}.",
            whole,
            parts,
            entry,
            exit
        ),
        Op::Star => text!(
            "For {whole}, an ε-move leads back to repeat {parts}, and another from the new entry \
             {entry} to the exit {exit} skips it.",
            whole,
            parts,
            entry,
            exit
        ),
        Op::Plus => text!(
            "For {whole}, an ε-move leads back to repeat {parts}. Nothing skips it between \
             {entry} and {exit}: one round is needed.",
            whole,
            parts,
            entry,
            exit
        ),
        _ => text!(
            "{whole} has one word, so its fragment is one move that reads it, from {entry} to \
             {exit}.",
            whole,
            entry,
            exit
        ),
    }
}

/// Draws a box around the fragment. The boxes of its parts stay for this one step more.
///
/// Each node of the tree gets one box, in order, so a box has the same index as its node.
fn draw_box(builder: &mut TraceBuilder, figure: FigureRef, syntax: Syntax, fragment: Fragment) {
    let children = syntax.children(fragment.node);
    let visible = builder.onward();
    let Figure { groups, nodes, .. } = builder.figure_mut(figure);
    let mut first_state = fragment.entry.0;
    if let Some(&child) = children.first() {
        (first_state, _) = groups[child].states;
    }
    for &child in children {
        groups[child].visible.until = visible.from + 1;
    }
    groups.push(Group {
        states: (first_state, nodes.len() as u32),
        label: syntax.tree.write(fragment.node, LABEL_LENGTH),
        visible,
    });
    let item = |&node: &usize| Item::Group(figure.index, node as u32);
    builder.highlight(Highlight::Reached, [item(&fragment.node)]);
    builder.highlight(Highlight::Here, children.iter().map(item));
}

/// The room that a fragment takes, in columns across and half rows down. Its entry and exit are
/// halfway down its two sides.
#[derive(Clone, Copy, Default)]
struct Area {
    left: u32,
    top: u32,
    width: u32,
    height: u32,
}

/// The half row and the column of each state. The parts of rs stand in a row, and those of r+s one
/// above another.
fn lattice(tree: &Tree) -> Vec<(u32, u32)> {
    let mut areas = measure(tree);
    // Going backwards, each node is placed before its children.
    for (index, node) in tree.nodes.iter().enumerate().rev() {
        let mut free = areas[index];
        for &child in &node.children {
            let area = &mut areas[child];
            if node.op == Op::Concat {
                area.left = free.left;
                area.top = free.top + (free.height - area.height) / 2;
                free.left += area.width;
            } else {
                area.left = free.left + (free.width - area.width) / 2;
                area.top = free.top;
                free.top += area.height;
            }
        }
    }
    let mut places = Vec::new();
    for (node, area) in tree.nodes.iter().zip(areas) {
        // A concatenation has no states of its own.
        if node.op != Op::Concat {
            let middle = area.top + area.height / 2;
            places.push((middle, area.left));
            places.push((middle, area.left + area.width - 1));
        }
    }
    places
}

/// Works out the width and height of each node's fragment.
fn measure(tree: &Tree) -> Vec<Area> {
    const ROW_HEIGHT: u32 = 2;
    const ENTRY_AND_EXIT: u32 = 2;
    let mut areas: Vec<Area> = Vec::new();
    for node in &tree.nodes {
        let widths = node.children.iter().map(|&child| areas[child].width);
        let heights = node.children.iter().map(|&child| areas[child].height);
        let mut area = Area::default();
        if node.op == Op::Concat {
            area.width = widths.sum();
            area.height = heights.max().unwrap_or(ROW_HEIGHT);
        } else {
            area.width = widths.max().unwrap_or(0) + ENTRY_AND_EXIT;
            area.height = ROW_HEIGHT.max(heights.sum());
        }
        areas.push(area);
    }
    areas
}
