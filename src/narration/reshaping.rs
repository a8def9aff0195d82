//! Constructions that keep an automaton's states and change its moves or its final states, in words.

use super::determinize::closure_of;
use super::nfa_builder::BuildNarrator;
use crate::algorithms::nfa_builder::Event;
use crate::algorithms::sink::Recording;
use crate::algorithms::{finals, homomorphism, remove_epsilon, reverse};
use crate::automaton::{StateId, Symbol};
use crate::trace::builder::TraceBuilder;
use crate::trace::prose::{self, reached};
use crate::trace::{Highlight, Item};
use crate::wording::{self, agree, count};
use itertools::Itertools;

pub fn reverse(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
    events: &Recording<Event<reverse::Reason>>,
) {
    use reverse::Reason::{Copied, FinalsStart, InitialsEnd, Turned};
    let code = [
        "`copy` the states",
        "`for each` move p –x→ q",
        "  `add` q –x→ p",
        "`make` the old final states initial",
        "`make` the old initial states final",
    ];
    builder.algorithm(&code, "linear", "stage");
    let (letter, source, nfa) = (
        narrator.letters[0],
        narrator.sources[0],
        &narrator.sources[0].automaton.nfa,
    );
    builder.say(0, format!("We build an automaton for the words of {letter} read backwards. Each of its runs retraces a run of {letter} from the end."));
    narrator.tell(builder, events, |builder, reason| {
        let mut ends = |states: &[StateId], was: &str, becomes: &str, why: &str| {
            builder.phase();
            builder.highlight_states(Highlight::Here, source, states);
            match states.len() {
                0 => format!("No state of {letter} is {was}, so none becomes {becomes}."),
                n => format!(
                    "{why}, so {} {} {becomes}.",
                    reached(&builder.names(narrator.work, states)),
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
                builder.highlight_moves(source, nfa.moves(p).iter().map(|&(x, q)| (p, x, q)));
                let name = narrator.here(builder, p);
                let turned = nfa.moves(p).iter().map(|&(x, q)| {
                    format!(
                        "{} –{}→ {}",
                        builder.name(narrator.work, q),
                        source.symbol(x),
                        builder.name(narrator.work, p)
                    )
                });
                (
                    3,
                    format!(
                        "Each move that left {name} now enters it: {}.",
                        wording::list(turned)
                    ),
                )
            }
        })
    });
    narrator.conclude(builder, &format!("the words of {letter} read backwards"));
}

pub fn introduce_complement(builder: &mut TraceBuilder, letter: &str) {
    let code = [
        "`make` the input a complete DFA",
        "`copy` it",
        "`for each` state q",
        "  `make` q final `if` it was not, and the reverse",
    ];
    builder.algorithm(&code, "up to 2ⁿ states for an NFA", "stage");
    builder.say(0, format!("We build a DFA for the words that {letter} rejects. Swapping final states does that only if each word has exactly one run."));
}

/// The complement, or a single final state.
pub fn finals(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
    is_complement: bool,
    events: &Recording<Event<finals::Reason>>,
) {
    use finals::Reason::{Copied, Ended, Handed, Swapped};
    let (letter, nfa) = (narrator.letters[0], &narrator.sources[0].automaton.nfa);
    if !is_complement {
        builder.algorithm(
            &[
                "`copy` the input",
                "`add` a new final state e",
                "`for each` old final state f",
                "  `add` f –ε→ e; f is no longer final",
            ],
            "one new state",
            "stage",
        );
        builder.say(0, format!("We give {letter} exactly one final state, which is not initial and has no way out. Other constructions can then attach to that one place."));
    }
    narrator.tell(builder, events, |builder, reason| {
        Some(match reason {
            Copied if is_complement => (2, format!("{letter} is a complete DFA, so each word ends in exactly one state. We copy it and look at each state in turn.")),
            Copied => (1, format!("Begin with a copy of {letter}.")),
            Swapped(q) if nfa.is_final(q) => (4, format!("{letter} accepts the words that end in {}, so now they are rejected: it stops being final.", narrator.here(builder, q))),
            Swapped(q) => (4, format!("{letter} rejects the words that end in {}, so now they are accepted: it becomes final.", narrator.here(builder, q))),
            Ended(end) => (2, format!("Add the new final state, {}. Nothing leaves it.", narrator.reached(builder, &[end]))),
            Handed(q, end) => (4, format!("{} stops being final and gets an ε-move to {}, so a word that ends there is still accepted.", narrator.here(builder, q), narrator.reached(builder, &[end]))),
        })
    });
    narrator.conclude(
        builder,
        &if is_complement {
            format!("the words over Σ that {letter} rejects")
        } else {
            format!("the same words as {letter}")
        },
    );
}

pub fn remove_epsilon(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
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
    builder.algorithm(&code, "up to n passes over the moves", "state");
    let (letter, source, nfa) = (
        narrator.letters[0],
        narrator.sources[0],
        &narrator.sources[0].automaton.nfa,
    );
    let table = builder.table(
        "Closures",
        "what ε-moves alone reach",
        ["State".to_owned(), "Closure".to_owned()],
    );
    builder.say(0, format!("We remove the ε-moves of {letter}. Whatever a state could do after some ε-moves, it must then do directly."));
    narrator.tell(builder, events, |builder, reason| {
        Some(match reason {
            Copied => (1, "Copy the states and the moves that read a symbol. The ε-moves are left out, so some runs are missing for now.".to_owned()),
            Closure(p, members) => {
                builder.phase();
                let (name, set) = (narrator.here(builder, p), builder.set(source, &members.iter().copied().sorted().collect_vec()));
                builder.cue(format!("What is the ε-closure of {name}?"));
                let row = builder.add_row(table, [builder.name(source, p), set.clone()], Some(narrator.work.state(p)));
                builder.highlight(Highlight::Reached, [Item::Row(table, row)]);
                (3, match members.len() {
                    1 => format!("No ε-move leads anywhere else from {name}, so its closure is {set} and it needs nothing new."),
                    _ => format!("The closure of {name} is {}: {}.", reached(&set), closure_of(builder, source, &[p])),
                })
            }
            Inherited(p, q) => {
                let moves = nfa.moves(q).iter().filter(|step| step.0 != Symbol::EPSILON).map(|&(x, r)| (q, x, r)).collect_vec();
                builder.highlight_moves(source, moves.iter().copied());
                let listed = wording::list(moves.iter().map(|&(_, x, r)| format!("on {} to {}", source.symbol(x), builder.name(source, r))));
                builder.cue(format!("Which moves does {} take over from {}?", prose::here(&builder.name(source, p)), builder.name(source, q)));
                (4, format!("{} reaches {} for free, which goes {listed}. So {} now does that itself.", narrator.here(builder, p), builder.name(source, q), builder.name(source, p)))
            }
            Accepts(p, q) => {
                builder.highlight(Highlight::Reached, [source.state(q)]);
                builder.cue(format!("Must {} become final?", prose::here(&builder.name(source, p))));
                (5, format!("A word that ends in {} could slip on to the final state {}, so {} becomes final.", narrator.here(builder, p), reached(&builder.name(source, q)), builder.name(source, p)))
            }
        })
    });
    narrator.conclude(
        builder,
        &format!("the same words as {letter}, without any ε-move"),
    );
}

pub fn introduce_map(builder: &mut TraceBuilder, letter: &str, inverse: bool) {
    if inverse {
        let code = [
            "`copy` the states",
            "`for each` state p and new symbol x",
            "  `add` p –x→ q `if` h(x) leads from p to q",
        ];
        builder.algorithm(&code, "one run of each image from each state", "state");
        builder.say(0, format!("We build an automaton for the words whose image under h is accepted by {letter}. Each new symbol jumps to where its image leads."));
    } else {
        let code = [
            "`copy` the states",
            "`for each` move p –x→ q",
            "  `add` a path from p to q that reads h(x)",
        ];
        builder.algorithm(&code, "linear in the moves and their images", "state");
        builder.say(0, format!("We build an automaton for the words of {letter} with each symbol x replaced by its image h(x)."));
    }
}

/// `map` has each symbol with its image, in alphabet order.
pub fn homomorphism(
    builder: &mut TraceBuilder,
    narrator: &BuildNarrator,
    map: &[(String, Vec<String>)],
    inverse: bool,
    events: &Recording<Event<homomorphism::Reason>>,
) {
    use homomorphism::Reason::{Copied, Jumped, Replaced};
    let (letter, source) = (narrator.letters[0], narrator.sources[0]);
    let table = builder.table("The map h", "", [prose::symbol("x"), "h(x)".to_owned()]);
    for (symbol, image) in map {
        builder.add_row(table, [prose::symbol(symbol), prose::word(image)], None);
    }
    let mut last = None;
    narrator.tell(builder, events, |builder, reason| {
        let mut image = |builder: &mut TraceBuilder, p: StateId, x: Symbol| {
            if last.replace(p) != Some(p) {
                builder.phase();
            }
            builder.highlight(Highlight::Reached, (x != Symbol::EPSILON).then_some(Item::Row(table, x.0)));
            map.get(x.index()).map(|(symbol, image)| (format!("h({}) = {}", prose::symbol(symbol), prose::word(image)), image.len()))
        };
        Some(match reason {
            Copied => (1, format!("The states of {letter} stay, initial and final as they were. Only the moves change.")),
            Replaced((p, x, q)) => {
                builder.highlight_moves(source, [(p, x, q)]);
                let (image, step) = (image(builder, p, x), format!("{} –{}→ {}", narrator.here(builder, p), source.symbol(x), narrator.reached(builder, &[q])));
                (3, match image {
                    None => format!("{step} reads nothing, so it stays as it is."),
                    Some((image, 0)) => format!("{image}, so {step} becomes an ε-move."),
                    Some((image, 1)) => format!("{image}, so {step} only changes its label."),
                    Some((image, length)) => format!("{image}, so {step} becomes a path through {}.", count(length - 1, "new state")),
                })
            }
            Jumped(p, x, targets) => {
                builder.highlight_states(Highlight::Reached, source, &targets);
                let (image, name, symbol) = (image(builder, p, x)?.0, narrator.here(builder, p), narrator.work.symbol(x));
                (3, match targets[..] {
                    [] => format!("{image}, which {letter} cannot read from {name}. So there is no move on {symbol}."),
                    _ => format!("{image}, which takes {letter} from {name} to {}. So {symbol} goes there in one move.", narrator.reached(builder, &targets)),
                })
            }
        })
    });
    narrator.conclude(
        builder,
        &if inverse {
            format!("the words w for which {letter} accepts h(w)")
        } else {
            format!("the words h(w) for which {letter} accepts w")
        },
    );
}
