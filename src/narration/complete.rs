//! Completion, in words.

use crate::algorithms::complete::Missing;
use crate::algorithms::sink::Recording;
use crate::automaton::StateId;
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::{here, reached};
use crate::trace::{Highlight, StepRange};
use crate::wording::count;

pub fn tell(
    builder: &mut TraceBuilder,
    letter: &str,
    source: FigureRef,
    result: &NamedNfa,
    events: &Recording<Missing>,
) {
    let code = [
        "`for each` state q and symbol x",
        "  `if` q has no move on x",
        "    `then add` q –x→ trap",
        "`add` a loop on the trap for each symbol",
    ];
    builder.algorithm(&code, "one look at each state and symbol", "state");
    let nfa = &source.automaton.nfa;
    let shown = builder.result(result, "");
    for state in nfa.states() {
        builder.add_state(shown, state).links = vec![source.state(state)];
    }
    nfa.transitions()
        .for_each(|transition| builder.add_move(shown, transition));
    builder.say(0, format!("An automaton is complete if every state has a move on every symbol. We start from a copy of {letter} and look for gaps."));
    if result.nfa.len() == nfa.len() {
        builder.highlight(
            Highlight::Here,
            nfa.states().map(|state| shown.state(state)),
        );
        builder.say(
            2,
            format!(
                "Each of its {} has a move on each of the {}.",
                count(nfa.len(), "state"),
                count(nfa.symbol_count(), "symbol")
            ),
        );
        return builder.conclude(
            1,
            format!("No move is missing, so {letter} is already complete and needs no trap."),
        );
    }
    let (trap, mut last) = (StateId::new(nfa.len()), None);
    builder.add_state(shown, trap).visible = StepRange::since(builder.now());
    let trap_name = reached(&builder.name(shown, trap));
    builder.tell(events, |builder, Missing(state, symbol)| {
        let target = if last.is_none() { "a new state" } else { "the state" };
        if last.replace(state) != Some(state) {
            builder.phase();
        }
        builder.add_move(shown, (state, symbol, trap));
        builder.highlight(Highlight::Here, [source.state(state), shown.state(state)]);
        builder.highlight_moves(shown, [(state, symbol, trap)]);
        let (name, symbol) = (here(&builder.name(shown, state)), shown.symbol(symbol));
        builder.say(3, format!("{name} has no move on {symbol}, so a run would be stuck there and reject. It now goes to {target} {trap_name}, which is not final."));
    });
    nfa.symbols()
        .for_each(|symbol| builder.add_move(shown, (trap, symbol, trap)));
    builder.highlight(
        Highlight::Reached,
        [shown.state(trap), shown.arrow(trap, trap)],
    );
    builder.say(
        4,
        format!(
            "{trap_name} needs moves too. It loops on every symbol, so a run that falls in can never accept."
        ),
    );
    let added = count(result.nfa.move_count() - nfa.move_count(), "move");
    builder.conclude(0, format!("With one new state and {added} more, the automaton is complete. It accepts the same words as {letter}."));
}
