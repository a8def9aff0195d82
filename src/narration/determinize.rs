//! The subset construction, in words.

use super::exploration::{Exploration, Narrator, line};
use crate::algorithms::explorer::{Event, Explored, Order};
use crate::algorithms::interner::Interner;
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, StateSet, Symbol, Transition};
use crate::document::named_nfa::NamedNfa;
use crate::trace::builder::{FigureRef, TraceBuilder};
use crate::trace::prose::reached;
use crate::trace::{Highlight, Item};
use crate::wording::{self, agree, grouped};
use itertools::Itertools;

pub fn tell(
    builder: &mut TraceBuilder,
    letter: &str,
    source: FigureRef,
    subsets: &Explored,
    result: &NamedNfa,
    order: Order,
    events: &Recording<Event>,
) {
    let epsilon = source.automaton.nfa.has_epsilon();
    let code = [
        if epsilon {
            "W ← { closure(initial states) }"
        } else {
            "W ← { the set of initial states }"
        },
        "`while` W is not empty",
        "  `take` a subset S from W",
        "  `for each` symbol x",
        if epsilon {
            "    T ← closure(δ(S, x))"
        } else {
            "    T ← δ(S, x), all that x reaches from S"
        },
        "    `if` T is new `then add` T to W",
        "    `add` the transition S –x→ T",
    ];
    builder.algorithm(&code, "up to 2ⁿ subsets", "subset");
    let exploration = Exploration::open(
        builder,
        result,
        order,
        "Subset",
        "The DFA grows here, one subset at a time.",
    );
    builder.say(0, format!("We build a DFA that follows all runs of {letter} at once. Each of its states is the set of states that {letter} could be in."));
    exploration.tell(
        builder,
        &Subsets {
            letter,
            source,
            keys: &subsets.keys,
        },
        events,
    );

    let states = source.automaton.nfa.len();
    let all = if states <= 20 {
        grouped(1 << states)
    } else {
        format!("2^{states}")
    };
    let reachable = grouped(subsets.reachable);
    let share = match subsets.reachable {
        2 if reachable == all => "Both subsets are reachable.".to_owned(),
        _ if reachable == all => format!("All {all} subsets are reachable."),
        count => format!(
            "Only {reachable} of the {all} subsets {} reachable.",
            agree(count, "is", "are")
        ),
    };
    let language = match result.nfa.finals().next() {
        Some(state) if state.index() < subsets.reachable => {
            format!("accepts the same words as {letter}")
        }
        _ => format!("accepts no word: the language of {letter} is empty"),
    };
    builder.conclude(
        line::LOOP,
        format!(
            "The worklist is empty. The DFA has {}, and {language}. {share}",
            exploration.size()
        ),
    );
}

pub struct Subsets<'a> {
    pub letter: &'a str,
    pub source: FigureRef<'a>,
    pub keys: &'a Interner,
}

/// "1 goes to 1 and 2, and 3 has no move", with those moves lit. Also returns their targets.
pub fn moves_of(
    builder: &mut TraceBuilder,
    source: FigureRef,
    states: &[StateId],
    symbol: Symbol,
) -> (String, Vec<StateId>) {
    let nfa = &source.automaton.nfa;
    let moves = states
        .iter()
        .flat_map(|&p| nfa.targets(p, symbol).map(move |q| (p, symbol, q)))
        .collect_vec();
    let stuck = states
        .iter()
        .copied()
        .filter(|&p| nfa.targets(p, symbol).next().is_none())
        .collect_vec();
    let stops = (!stuck.is_empty()).then(|| {
        format!(
            "{} {} no move",
            builder.names(source, &stuck),
            agree(stuck.len(), "has", "have")
        )
    });
    let clauses = wording::clauses(describe(builder, source, &moves, "goes to").chain(stops));
    builder.highlight_moves(source, moves.iter().copied());
    (
        clauses,
        moves
            .into_iter()
            .map(|(.., q)| q)
            .sorted()
            .dedup()
            .collect(),
    )
}

/// "2 has an ε-move to 3", for the moves by which the closure of `states` grows, with those moves lit.
pub fn closure_of(builder: &mut TraceBuilder, source: FigureRef, states: &[StateId]) -> String {
    let nfa = &source.automaton.nfa;
    let mut set = StateSet::new(nfa.len());
    set.extend(states.iter().copied());
    let (mut moves, mut next) = (Vec::new(), 0);
    while let Some(&p) = set.members().get(next) {
        moves.extend(
            nfa.targets(p, Symbol::EPSILON)
                .filter(|&q| set.insert(q))
                .map(|q| (p, Symbol::EPSILON, q)),
        );
        next += 1;
    }
    builder.highlight_states(Highlight::Reached, source, states);
    builder.highlight_moves(source, moves.iter().copied());
    wording::clauses(describe(builder, source, &moves, "leads by ε to"))
}

fn describe<'a>(
    builder: &'a TraceBuilder,
    source: FigureRef<'a>,
    moves: &'a [Transition],
    verb: &'a str,
) -> impl Iterator<Item = String> {
    moves.chunk_by(|a, b| a.0 == b.0).map(move |moves| {
        let targets = wording::list(moves.iter().map(|&(.., q)| builder.name(source, q)));
        format!("{} {verb} {targets}", builder.name(source, moves[0].0))
    })
}

impl Narrator for Subsets<'_> {
    fn noun(&self) -> &'static str {
        "subset"
    }

    fn members(&self, state: StateId) -> Vec<Item> {
        self.keys
            .key(state)
            .iter()
            .map(|&member| self.source.state(member))
            .collect()
    }

    fn start(&self, builder: &mut TraceBuilder, _: StateId, name: &str) -> String {
        let (letter, initial) = (self.letter, self.source.automaton.nfa.initial());
        let names = builder.names(self.source, initial);
        if initial.is_empty() {
            format!(
                "At first {letter} is in no state at all, so the DFA starts in the empty set {name}."
            )
        } else if initial == self.keys.key(StateId(0)) {
            format!(
                "At first {letter} is in {names}, so the DFA starts in {name}, the first subset on the worklist."
            )
        } else {
            builder.highlight_states(Highlight::Reached, self.source, initial);
            builder.say(
                line::START,
                format!(
                    "At first {letter} is in {}. Before it reads anything it may also follow ε-moves.",
                    reached(&names)
                ),
            );
            format!(
                "The closure: {}. So the DFA starts in {name}.",
                closure_of(builder, self.source, initial)
            )
        }
    }

    fn meaning(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        let names = self
            .keys
            .key(state)
            .iter()
            .map(|&member| builder.name(self.source, member));
        match self.keys.key(state).len() {
            0 => format!(
                "Here every run of {} is stuck, but a DFA still needs a move on each symbol.",
                self.letter
            ),
            1 => format!(
                "Here {} is in {}. Where does each symbol lead from there?",
                self.letter,
                wording::list(names)
            ),
            _ => format!(
                "Here {} could be in {}. Where does each symbol lead from those?",
                self.letter,
                wording::join(names, ", ", " or ")
            ),
        }
    }

    fn reason(
        &self,
        builder: &mut TraceBuilder,
        opening: &str,
        from: StateId,
        symbol: Symbol,
        to: StateId,
    ) -> String {
        if self.keys.key(from).is_empty() {
            return format!("{opening}: there is no state to move from.");
        }
        let (moves, targets) = moves_of(builder, self.source, self.keys.key(from), symbol);
        if targets == self.keys.key(to) {
            return format!("{opening}: {moves}.");
        }
        let set = reached(&builder.set(self.source, &targets));
        builder.say(
            line::TARGET,
            format!("{opening}: {moves}. That gives {set}, from where ε-moves lead on."),
        );
        format!(
            "The closure: {}.",
            closure_of(builder, self.source, &targets)
        )
    }

    fn verdict(&self, builder: &mut TraceBuilder, state: StateId) -> String {
        let members = self.keys.key(state);
        let finals = members
            .iter()
            .copied()
            .filter(|&q| self.source.automaton.nfa.is_final(q))
            .collect_vec();
        match (members, &finals[..]) {
            ([], _) => "It is a trap: all runs are stuck, so it is not final.".to_owned(),
            (_, []) => "It holds no final state, so it is not final.".to_owned(),
            _ => format!(
                "It is final because it holds {}.",
                builder.names(self.source, &finals)
            ),
        }
    }
}
