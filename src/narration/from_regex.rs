//! Thompson's and Glushkov's constructions, in words.

use super::nfa_builder::BuildNarrator;
use super::syntax::Syntax;
use crate::algorithms::nfa_builder::Event;
use crate::algorithms::sink::Recording;
use crate::algorithms::{glushkov, thompson};
use crate::automaton::StateId;
use crate::regex::{Op, Tree};
use crate::trace::builder::TraceBuilder;
use crate::trace::figure::{Group, Placement};
use crate::trace::{Highlight, Item, prose};
use crate::wording::{self, agree};

pub fn introduce(builder: &mut TraceBuilder, letter: &str, method: &str) {
    if method == "thompson" {
        let code = [
            "`for each` node, parts first, `build` a fragment:",
            "  a symbol, ε or ∅: two states, one move or none",
            "  r+s: a fork into both, and a join",
            "  rs: an ε-move from r's exit to s's entry",
            "  r*: an ε-move back, and one that skips r",
            "the root's entry is `initial`, its exit `final`",
        ];
        builder.algorithm(&code, "at most two states for each node", "operator");
        builder.say(0, format!("We build an ε-NFA for {letter} from the leaves of its tree upwards. Each part gets a fragment with one way in and one way out."));
    } else {
        let code = [
            "`add` a start; `number` the symbols: the positions",
            "`for each` node, parts first",
            "  `find` its first and last positions",
            "  in rs and r*, `connect` last to first",
            "`connect` the start to the root's first",
            "`make` the root's last final",
        ];
        builder.algorithm(&code, "n + 1 states, up to n² moves", "operator");
        builder.say(0, format!("We build an NFA for {letter} without ε-moves. A state says which symbol of the expression was matched last."));
    }
}

/// The row and column of each of Thompson's states: parts in a row for rs, and stacked for r+s.
fn lattice(tree: &Tree) -> Vec<(u32, u32)> {
    // Widths in columns and heights in half rows; a fragment's entry and exit are halfway down.
    let mut sizes: Vec<(u32, u32)> = Vec::new();
    for node in &tree.nodes {
        let (widths, heights) = (
            node.children.iter().map(|&child| sizes[child].0),
            node.children.iter().map(|&child| sizes[child].1),
        );
        sizes.push(match node.op {
            Op::Concat => (widths.sum(), heights.max().unwrap_or(2)),
            _ => (widths.max().unwrap_or(0) + 2, heights.sum::<u32>().max(2)),
        });
    }
    let mut corners = vec![(0, 0); tree.nodes.len()];
    for (index, node) in tree.nodes.iter().enumerate().rev() {
        let ((mut left, mut top), (width, height)) = (corners[index], sizes[index]);
        for &child in &node.children {
            if node.op == Op::Concat {
                corners[child] = (left, top + (height - sizes[child].1) / 2);
                left += sizes[child].0;
            } else {
                corners[child] = (left + (width - sizes[child].0) / 2, top);
                top += sizes[child].1;
            }
        }
    }
    let fragments =
        itertools::izip!(&tree.nodes, corners, sizes).filter(|(node, ..)| node.op != Op::Concat);
    fragments
        .flat_map(|(_, (left, top), (width, height))| {
            [left, left + width - 1].map(|column| (top + height / 2, column))
        })
        .collect()
}

pub fn thompson(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
    syntax: Syntax,
    events: &Recording<Event<thompson::Reason>>,
) {
    let work = narrator.work;
    narrator.tell(builder, events, |builder, reason| {
        let (thompson::Reason::Built(fragment) | thompson::Reason::Finished(fragment)) = reason;
        let [entry, exit] = [fragment.entry, fragment.exit].map(|state| builder.name(work, state));
        if reason == thompson::Reason::Finished(fragment) {
            return Some((6, format!("The root's fragment is the whole automaton: its entry {entry} is initial, and its exit {exit} is final.")));
        }
        let (node, (text, parts)) = (&syntax.tree.nodes[fragment.node], syntax.visit(builder, fragment.node));
        builder.cue(format!("Which states and moves make the fragment for {text}?"));
        let (visible, figure) = (builder.onward(), &mut builder.trace.figures[work.figure]);
        let first = node.children.first().map_or(fragment.entry.0, |&child| figure.groups[child].states.0);
        node.children.iter().for_each(|&child| figure.groups[child].visible.until = visible.from + 1);
        figure.groups.push(Group { states: (first, figure.nodes.len() as u32), label: syntax.tree.write(fragment.node, 30), visible });
        builder.highlight(Highlight::Reached, [Item::Group(work.figure, fragment.node as u32)]);
        builder.highlight(Highlight::Here, node.children.iter().map(|&child| Item::Group(work.figure, child as u32)));
        if !parts.is_empty() {
            builder.phase();
        }
        Some(match node.op {
            Op::Empty => (2, format!("{text} has no word, so nothing leads from its entry {entry} to its exit {exit}.")),
            Op::Union => (3, format!("For {text}, the new entry {entry} forks by ε into {parts}, and their exits join in {exit}. A run takes one of them.")),
            Op::Optional => (3, format!("For {text}, a run goes from {entry} to {exit} through {parts}, or skips it by ε.")),
            Op::Concat => (4, format!("For {text}, ε-moves chain {parts}, exit to entry. No state is new: a run enters at {entry} and leaves at {exit}.")),
            Op::Star => (5, format!("For {text}, an ε-move leads back to repeat {parts}, and another from the new entry {entry} to the exit {exit} skips it.")),
            Op::Plus => (5, format!("For {text}, an ε-move leads back to repeat {parts}. Nothing skips it between {entry} and {exit}: one round is needed.")),
            _ => (2, format!("{text} has one word, so its fragment is one move that reads it, from {entry} to {exit}.")),
        })
    });
    let figure = &mut builder.trace.figures[work.figure];
    figure.placement = Placement::Lattice(
        lattice(syntax.tree)
            .into_iter()
            .take(figure.nodes.len())
            .collect(),
    );
    narrator.conclude(builder, &format!("the words of {}", syntax.whole()));
}

pub fn glushkov(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
    syntax: Syntax,
    events: &Recording<Event<glushkov::Reason>>,
) {
    use glushkov::Reason::{Ended, Entered, Follows, Node, Started};
    let work = narrator.work;
    let table = builder.table(
        "Parts",
        "",
        ["Part", "has ε", "first", "last"].map(str::to_owned),
    );
    let follows = builder.table("Follow", "", ["After", "can come"].map(str::to_owned));
    let listed = |builder: &TraceBuilder, states: &[StateId]| {
        if states.is_empty() {
            "no position".to_owned()
        } else {
            wording::join(
                states.iter().map(|&state| builder.name(work, state)),
                ", ",
                " or ",
            )
        }
    };
    narrator.tell(builder, events, |builder, reason| {
        Some(match reason {
            Started => (1, format!("In {}, nothing has been matched yet. Each symbol of the expression will get a state beside it.", narrator.reached(builder, &[StateId(0)]))),
            Follows(node, last, first) => {
                let (text, _) = syntax.visit(builder, node);
                builder.highlight_states(Highlight::Here, work, &last);
                builder.highlight_states(Highlight::Reached, work, &first);
                let row = builder.add_row(follows, [builder.set(work, &last), builder.set(work, &first)], None);
                builder.highlight(Highlight::Reached, [Item::Row(follows, row)]);
                let (ends, begins) = (prose::here(&listed(builder, &last)), prose::reached(&listed(builder, &first)));
                builder.cue(format!("In {text}, which positions can come after {ends}?"));
                let what = if syntax.tree.nodes[node].op == Op::Concat { "the parts so far can end with" } else { "one round can end with" };
                (4, format!("In {text}, {what} {ends}, and the next can begin with {begins}. Each move reads the symbol of the state that it enters."))
            }
            Node(node, ends) => {
                let ((text, parts), op) = (syntax.visit(builder, node), &syntax.tree.nodes[node].op);
                let (first, last) = (listed(builder, &ends.first), listed(builder, &ends.last));
                let cells = [syntax.text(node), if ends.nullable { "yes" } else { "no" }.to_owned(), builder.set(work, &ends.first), builder.set(work, &ends.last)];
                let row = builder.add_row(table, cells, None);
                builder.highlight(Highlight::Reached, [Item::Row(table, row)]);
                let why = match op {
                    Op::Symbol(_) => {
                        syntax.annotate(builder, node, format!("position {}", ends.first[0].0));
                        return Some((1, format!("This {text} is position {}. It gets the state {}, which is entered by reading it.", ends.first[0].0, narrator.reached(builder, &ends.first))));
                    }
                    Op::Empty | Op::Epsilon => return Some((3, format!("Part {} is {text}. It reads no symbol, so it has no position.", node + 1))),
                    Op::Union => format!("is one of {parts}"),
                    Op::Concat => format!("is {parts} in a row, where a part with ε may be skipped"),
                    _ => format!("has the ends of {parts}"),
                };
                builder.phase();
                builder.cue(format!("With which positions can {text} begin and end?"));
                (3, format!("{text} {why}. So it begins with {first} and ends with {last}. It {} ε.", if ends.nullable { "has" } else { "does not have" }))
            }
            Entered(first) => (5, format!("A word of the whole expression begins with {}, so that is where {} leads.", prose::reached(&listed(builder, &first)), narrator.here(builder, StateId(0)))),
            Ended(ends) => {
                let start = if ends.nullable { "The expression has ε, so the start is final too" } else { "The expression has no ε, so the start is not final" };
                let those = agree(ends.last.len(), "that state is", "those states are");
                (6, format!("A word ends with {}, so {those} final. {start}.", prose::reached(&listed(builder, &ends.last))))
            }
        })
    });
    narrator.conclude(builder, &format!("the words of {}", syntax.whole()));
}
