//! The end of a minimization: each class becomes one state.

use crate::algorithms::partition::Partition;
use crate::automaton::StateId;
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::{here, reached};
use crate::trace::{Highlight, Item};
use crate::wording::{self, count};
use itertools::Itertools;

pub fn introduce(builder: &mut TraceBuilder, letter: &str, goal: &str) {
    builder.say(0, format!("Two states of {letter} are equivalent if no word is accepted from one and rejected from the other. {goal}"));
}

/// `evidence` is what else shows that the states of a class belong together.
pub fn tell(
    builder: &mut TraceBuilder,
    line: u8,
    source: FigureRef,
    partition: &Partition,
    result: &NamedNfa,
    evidence: impl Fn(&[StateId]) -> Vec<Item>,
) {
    let shown = builder.result(result, "");
    let classes = partition.classes();
    builder.phase();
    for (state, class) in result.nfa.states().zip(&classes) {
        if builder.is_full() {
            return;
        }
        let node = builder.add_state(shown, state);
        (node.links, node.merges) = (
            class.iter().map(|&member| source.state(member)).collect(),
            true,
        );
        builder.highlight_states(Highlight::Here, source, class);
        builder.highlight(Highlight::Here, evidence(class));
        builder.highlight(Highlight::Reached, [shown.state(state)]);
        let (members, name) = (
            here(&builder.names(source, class)),
            reached(&builder.name(shown, state)),
        );
        let role = match (result.nfa.is_initial(state), result.nfa.is_final(state)) {
            (true, true) => " It is initial and final.",
            (true, false) => " It is initial.",
            (false, true) => " It is final.",
            (false, false) => "",
        };
        builder.say(
            line,
            match class.len() {
                1 => format!(
                    "No other state is equivalent to {members}, so it stays a state of its own.{role}"
                ),
                _ => format!("No word tells {members} apart, so they merge into one state, {name}.{role}"),
            },
        );
    }
    if result.nfa.move_count() == 0 {
        return;
    }
    builder.phase();
    for (state, class) in result.nfa.states().zip(&classes) {
        if builder.is_full() {
            return;
        }
        let first = class[0];
        let moves = result
            .nfa
            .moves(state)
            .iter()
            .map(|&(symbol, target)| (state, symbol, target))
            .collect_vec();
        moves
            .iter()
            .for_each(|&transition| builder.add_move(shown, transition));
        builder.highlight(Highlight::Here, [shown.state(state), source.state(first)]);
        builder.highlight_moves(shown, moves.iter().copied());
        builder.highlight_moves(
            source,
            source
                .automaton
                .nfa
                .moves(first)
                .iter()
                .map(|&(symbol, target)| (first, symbol, target)),
        );
        let targets = moves
            .iter()
            .map(|&(.., target)| target)
            .unique()
            .map(|target| {
                let symbols = wording::join(
                    moves
                        .iter()
                        .filter(|step| step.2 == target)
                        .map(|step| shown.symbol(step.1)),
                    ", ",
                    " or ",
                );
                format!("on {symbols} to {}", reached(&builder.name(shown, target)))
            });
        let (name, targets) = (here(&builder.name(shown, state)), wording::clauses(targets));
        builder.say(line, match class.len() {
            1 => format!("{name} keeps its moves, each now leading to its target's class: {targets}."),
            _ => format!("{name} copies the moves of {}, since all its members lead to the same classes: {targets}.", builder.name(source, first)),
        });
    }
}

pub fn conclude(builder: &mut TraceBuilder, letter: &str, before: usize, result: &NamedNfa) {
    let states = count(result.nfa.len(), "state");
    let saving = if before == result.nfa.len() {
        ": nothing could merge".to_owned()
    } else {
        format!(", down from {before}")
    };
    let language = match result.nfa.finals().next() {
        Some(_) => {
            format!(
                "It accepts the same words as {letter}, and no complete DFA with fewer states does."
            )
        }
        None => format!("It accepts no word: the language of {letter} is empty."),
    };
    builder.conclude(
        0,
        format!("The minimal DFA has {states}{saving}. {language}"),
    );
}
