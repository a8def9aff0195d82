//! Completion, in words.

use crate::algorithms::complete::Missing;
use crate::algorithms::sink::Recording;
use crate::automaton::StateId;
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{Script, Shown};
use crate::trace::prose::{count, here, reached};
use crate::trace::{Life, Tone};

pub fn tell(
    script: &mut Script,
    letter: &str,
    source: Shown,
    result: &NamedNfa,
    events: &Recording<Missing>,
) {
    let code = [
        "`for each` state q and symbol x",
        "  `if` q has no move on x",
        "    `then add` q –x→ trap",
        "`add` a loop on the trap for each symbol",
    ];
    script.algorithm(&code, "one look at each state and symbol", "state");
    let nfa = &source.automaton.nfa;
    let shown = script.result(result, "");
    for state in nfa.states() {
        script.add_state(shown, state).links = vec![source.state(state)];
    }
    nfa.transitions()
        .for_each(|transition| script.add_move(shown, transition));
    script.say(0, format!("An automaton is complete if every state has a move on every symbol. We start from a copy of {letter} and look for gaps."));
    if result.nfa.len() == nfa.len() {
        script.light(Tone::Here, nfa.states().map(|state| shown.state(state)));
        script.say(
            2,
            format!(
                "Each of its {} has a move on each of the {}.",
                count(nfa.len(), "state"),
                count(nfa.symbol_count(), "symbol")
            ),
        );
        return script.conclude(
            1,
            format!("No move is missing, so {letter} is already complete and needs no trap."),
        );
    }
    let (trap, mut last) = (StateId::new(nfa.len()), None);
    script.add_state(shown, trap).life = Life::since(script.now());
    let trap_name = reached(&script.name(shown, trap));
    script.tell(events, |script, Missing(state, symbol)| {
        let target = if last.is_none() { "a new state" } else { "the state" };
        if last.replace(state) != Some(state) {
            script.phase();
        }
        script.add_move(shown, (state, symbol, trap));
        script.light(Tone::Here, [source.state(state), shown.state(state)]);
        script.light_moves(shown, [(state, symbol, trap)]);
        let (name, symbol) = (here(&script.name(shown, state)), shown.symbol(symbol));
        script.say(3, format!("{name} has no move on {symbol}, so a run would be stuck there and reject. It now goes to {target} {trap_name}, which is not final."));
    });
    nfa.symbols()
        .for_each(|symbol| script.add_move(shown, (trap, symbol, trap)));
    script.light(Tone::Reached, [shown.state(trap), shown.arrow(trap, trap)]);
    script.say(
        4,
        format!(
            "{trap_name} needs moves too. It loops on every symbol, so a run that falls in can never accept."
        ),
    );
    let added = count(result.nfa.move_count() - nfa.move_count(), "move");
    script.conclude(0, format!("With one new state and {added} more, the automaton is complete. It accepts the same words as {letter}."));
}
