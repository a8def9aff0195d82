//! Constructions that keep an automaton's states and change its moves or its final states, in words.

use super::determinize::closure_of;
use super::site::Site;
use crate::algorithms::nfa_builder::Event;
use crate::algorithms::sink::Recording;
use crate::algorithms::{finals, homomorphism, remove_epsilon, reverse};
use crate::automaton::{StateId, Symbol};
use crate::trace::builder::Script;
use crate::trace::prose::{self, agree, count, reached};
use crate::trace::{Item, Tone};
use itertools::Itertools;

pub fn reverse(script: &mut Script, site: &Site, events: &Recording<Event<reverse::Reason>>) {
    use reverse::Reason::{Copied, FinalsStart, InitialsEnd, Turned};
    let code = [
        "`copy` the states",
        "`for each` move p –x→ q",
        "  `add` q –x→ p",
        "`make` the old final states initial",
        "`make` the old initial states final",
    ];
    script.algorithm(&code, "linear", "stage");
    let (letter, source, nfa) = (
        site.letters[0],
        site.sources[0],
        &site.sources[0].automaton.nfa,
    );
    script.say(0, format!("We build an automaton for the words of {letter} read backwards. Each of its runs retraces a run of {letter} from the end."));
    site.tell(script, events, |script, reason| {
        let mut ends = |states: &[StateId], was: &str, becomes: &str, why: &str| {
            script.phase();
            script.light_states(Tone::Here, source, states);
            match states.len() {
                0 => format!("No state of {letter} is {was}, so none becomes {becomes}."),
                n => format!(
                    "{why}, so {} {} {becomes}.",
                    reached(&script.names(site.work, states)),
                    agree(n, "becomes", "become")
                ),
            }
        };
        Some(match reason {
            Copied => (
                1,
                "The states stay where they are, for now with no moves, and none initial or final."
                    .to_owned(),
            ),
            FinalsStart => (
                4,
                ends(
                    &nfa.finals().collect_vec(),
                    "final",
                    "initial",
                    "A backward run starts where a forward one was accepted",
                ),
            ),
            InitialsEnd => (
                5,
                ends(
                    nfa.initial(),
                    "initial",
                    "final",
                    "A backward run is done where a forward one began",
                ),
            ),
            Turned(p) => {
                script.light_moves(source, nfa.moves(p).iter().map(|&(x, q)| (p, x, q)));
                let name = site.here(script, p);
                let turned = nfa.moves(p).iter().map(|&(x, q)| {
                    format!(
                        "{} –{}→ {}",
                        script.name(site.work, q),
                        source.symbol(x),
                        script.name(site.work, p)
                    )
                });
                (
                    3,
                    format!(
                        "Each move that left {name} now enters it: {}.",
                        prose::list(turned)
                    ),
                )
            }
        })
    });
    site.conclude(script, &format!("the words of {letter} read backwards"));
}

pub fn introduce_complement(script: &mut Script, letter: &str) {
    let code = [
        "`make` the input a complete DFA",
        "`copy` it",
        "`for each` state q",
        "  `make` q final `if` it was not, and the reverse",
    ];
    script.algorithm(&code, "up to 2ⁿ states for an NFA", "stage");
    script.say(0, format!("We build a DFA for the words that {letter} rejects. Swapping final states does that only if each word has exactly one run."));
}

/// The complement, or a single final state.
pub fn finals(
    script: &mut Script,
    site: &Site,
    is_complement: bool,
    events: &Recording<Event<finals::Reason>>,
) {
    use finals::Reason::{Copied, Ended, Handed, Swapped};
    let (letter, nfa) = (site.letters[0], &site.sources[0].automaton.nfa);
    if !is_complement {
        script.algorithm(
            &[
                "`copy` the input",
                "`add` a new final state e",
                "`for each` old final state f",
                "  `add` f –ε→ e; f is no longer final",
            ],
            "one new state",
            "stage",
        );
        script.say(0, format!("We give {letter} exactly one final state, which is not initial and has no way out. Other constructions can then attach to that one place."));
    }
    site.tell(script, events, |script, reason| {
        Some(match reason {
            Copied if is_complement => (2, format!("{letter} is a complete DFA, so each word ends in exactly one state. We copy it and look at each state in turn.")),
            Copied => (1, format!("Begin with a copy of {letter}.")),
            Swapped(q) if nfa.is_final(q) => (4, format!("{letter} accepts the words that end in {}, so now they are rejected: it stops being final.", site.here(script, q))),
            Swapped(q) => (4, format!("{letter} rejects the words that end in {}, so now they are accepted: it becomes final.", site.here(script, q))),
            Ended(end) => (2, format!("Add the new final state, {}. Nothing leaves it.", site.reached(script, &[end]))),
            Handed(q, end) => (4, format!("{} stops being final and gets an ε-move to {}, so a word that ends there is still accepted.", site.here(script, q), site.reached(script, &[end]))),
        })
    });
    site.conclude(
        script,
        &if is_complement {
            format!("the words over Σ that {letter} rejects")
        } else {
            format!("the same words as {letter}")
        },
    );
}

pub fn remove_epsilon(
    script: &mut Script,
    site: &Site,
    events: &Recording<Event<remove_epsilon::Reason>>,
) {
    use remove_epsilon::Reason::{Accepts, Closure, Copied, Inherited};
    let code = [
        "`copy` the input without its ε-moves",
        "`for each` state p",
        "  C ← all that ε-moves reach from p",
        "  `add` p –x→ r `for each` q –x→ r with q in C",
        "  `if` C holds a final state `then make` p final",
    ];
    script.algorithm(&code, "up to n passes over the moves", "state");
    let (letter, source, nfa) = (
        site.letters[0],
        site.sources[0],
        &site.sources[0].automaton.nfa,
    );
    let table = script.table(
        "Closures",
        "what ε-moves alone reach",
        ["State".to_owned(), "Closure".to_owned()],
    );
    script.say(0, format!("We remove the ε-moves of {letter}. Whatever a state could do after some ε-moves, it must then do directly."));
    site.tell(script, events, |script, reason| {
        Some(match reason {
            Copied => (1, "Copy the states and the moves that read a symbol. The ε-moves are left out, so some runs are missing for now.".to_owned()),
            Closure(p, members) => {
                script.phase();
                let (name, set) = (site.here(script, p), script.set(source, &members.iter().copied().sorted().collect_vec()));
                script.cue(format!("What is the ε-closure of {name}?"));
                let row = script.add_row(table, [script.name(source, p), set.clone()], Some(site.work.state(p)));
                script.light(Tone::Reached, [Item::Row(table, row)]);
                (3, match members.len() {
                    1 => format!("No ε-move leads anywhere else from {name}, so its closure is {set} and it needs nothing new."),
                    _ => format!("The closure of {name} is {}: {}.", reached(&set), closure_of(script, source, &[p])),
                })
            }
            Inherited(p, q) => {
                let moves = nfa.moves(q).iter().filter(|step| step.0 != Symbol::EPSILON).map(|&(x, r)| (q, x, r)).collect_vec();
                script.light_moves(source, moves.iter().copied());
                let listed = prose::list(moves.iter().map(|&(_, x, r)| format!("on {} to {}", source.symbol(x), script.name(source, r))));
                script.cue(format!("Which moves does {} take over from {}?", prose::here(&script.name(source, p)), script.name(source, q)));
                (4, format!("{} reaches {} for free, which goes {listed}. So {} now does that itself.", site.here(script, p), script.name(source, q), script.name(source, p)))
            }
            Accepts(p, q) => {
                script.light(Tone::Reached, [source.state(q)]);
                script.cue(format!("Must {} become final?", prose::here(&script.name(source, p))));
                (5, format!("A word that ends in {} could slip on to the final state {}, so {} becomes final.", site.here(script, p), reached(&script.name(source, q)), script.name(source, p)))
            }
        })
    });
    site.conclude(
        script,
        &format!("the same words as {letter}, without any ε-move"),
    );
}

pub fn introduce_map(script: &mut Script, letter: &str, inverse: bool) {
    if inverse {
        let code = [
            "`copy` the states",
            "`for each` state p and new symbol x",
            "  `add` p –x→ q `if` h(x) leads from p to q",
        ];
        script.algorithm(&code, "one run of each image from each state", "state");
        script.say(0, format!("We build an automaton for the words whose image under h is accepted by {letter}. Each new symbol jumps to where its image leads."));
    } else {
        let code = [
            "`copy` the states",
            "`for each` move p –x→ q",
            "  `add` a path from p to q that reads h(x)",
        ];
        script.algorithm(&code, "linear in the moves and their images", "state");
        script.say(0, format!("We build an automaton for the words of {letter} with each symbol x replaced by its image h(x)."));
    }
}

/// `map` has each symbol with its image, in alphabet order.
pub fn homomorphism(
    script: &mut Script,
    site: &Site,
    map: &[(String, Vec<String>)],
    inverse: bool,
    events: &Recording<Event<homomorphism::Reason>>,
) {
    use homomorphism::Reason::{Copied, Jumped, Replaced};
    let (letter, source) = (site.letters[0], site.sources[0]);
    let table = script.table("The map h", "", [prose::symbol("x"), "h(x)".to_owned()]);
    for (symbol, image) in map {
        script.add_row(table, [prose::symbol(symbol), prose::word(image)], None);
    }
    let mut last = None;
    site.tell(script, events, |script, reason| {
        let mut image = |script: &mut Script, p: StateId, x: Symbol| {
            if last.replace(p) != Some(p) {
                script.phase();
            }
            script.light(Tone::Reached, (x != Symbol::EPSILON).then_some(Item::Row(table, x.0)));
            map.get(x.index()).map(|(symbol, image)| (format!("h({}) = {}", prose::symbol(symbol), prose::word(image)), image.len()))
        };
        Some(match reason {
            Copied => (1, format!("The states of {letter} stay, initial and final as they were. Only the moves change.")),
            Replaced((p, x, q)) => {
                script.light_moves(source, [(p, x, q)]);
                let (image, step) = (image(script, p, x), format!("{} –{}→ {}", site.here(script, p), source.symbol(x), site.reached(script, &[q])));
                (3, match image {
                    None => format!("{step} reads nothing, so it stays as it is."),
                    Some((image, 0)) => format!("{image}, so {step} becomes an ε-move."),
                    Some((image, 1)) => format!("{image}, so {step} only changes its label."),
                    Some((image, length)) => format!("{image}, so {step} becomes a path through {}.", count(length - 1, "new state")),
                })
            }
            Jumped(p, x, targets) => {
                script.light_states(Tone::Reached, source, &targets);
                let (image, name, symbol) = (image(script, p, x)?.0, site.here(script, p), site.work.symbol(x));
                (3, match targets[..] {
                    [] => format!("{image}, which {letter} cannot read from {name}. So there is no move on {symbol}."),
                    _ => format!("{image}, which takes {letter} from {name} to {}. So {symbol} goes there in one move.", site.reached(script, &targets)),
                })
            }
        })
    });
    site.conclude(
        script,
        &if inverse {
            format!("the words w for which {letter} accepts h(w)")
        } else {
            format!("the words h(w) for which {letter} accepts w")
        },
    );
}
