//! Why an automaton is not a complete DFA.

use crate::automaton::{StateId, Symbol};
use crate::document::named_nfa::NamedNfa;
use crate::trace::{Item, prose};
use crate::wording;
use itertools::Itertools;

/// Each fault as a sentence, with the states and arrows of figure 0 that it is about.
pub fn faults(automaton: &NamedNfa) -> impl Iterator<Item = (String, Vec<Item>)> {
    let (nfa, name) = (&automaton.nfa, |state: StateId| {
        prose::name(automaton.name(state))
    });
    let symbol = |symbol: Symbol| prose::symbol(automaton.alphabet.spell(symbol));
    let start = match nfa.initial() {
        [_] => None,
        [] => Some("No state is initial; a DFA has exactly one.".to_owned()),
        several => Some(format!(
            "{} are initial; a DFA has only one.",
            wording::list(several.iter().map(|&state| name(state)))
        )),
    };
    let start = start.map(|fault| {
        (
            fault,
            nfa.initial()
                .iter()
                .map(|state| Item::State(0, state.0))
                .collect(),
        )
    });
    let of_state = move |state: StateId| {
        let moves = nfa
            .moves(state)
            .chunk_by(|a, b| a.0 == b.0)
            .filter(|moves| moves.len() > 1 || moves[0].0 == Symbol::EPSILON)
            .map(move |moves| {
                let targets = wording::join(moves.iter().map(|step| name(step.1)), ", ", " or ");
                let fault = match moves[0].0 {
                    Symbol::EPSILON => {
                        format!(
                            "{} can go to {targets} without reading anything.",
                            name(state)
                        )
                    }
                    read => format!(
                        "On {}, {} has a choice: {targets}.",
                        symbol(read),
                        name(state)
                    ),
                };
                (
                    fault,
                    moves
                        .iter()
                        .map(|step| Item::Arrow(0, state.0, step.1.0))
                        .chain([Item::State(0, state.0)])
                        .collect(),
                )
            });
        let missing = nfa
            .symbols()
            .filter(|&read| nfa.targets(state, read).next().is_none())
            .map(symbol)
            .collect_vec();
        let gap = (!missing.is_empty()).then(|| {
            (
                format!(
                    "{} has no move on {}.",
                    name(state),
                    wording::join(missing, ", ", " or ")
                ),
                vec![Item::State(0, state.0)],
            )
        });
        moves.chain(gap)
    };
    start.into_iter().chain(nfa.states().flat_map(of_state))
}
