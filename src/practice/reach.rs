//! The question that most practice comes down to: which states does one symbol, or ε alone, lead to?

use super::answer;
use super::drill::{Checked, Feedback, Question, wrong};
use crate::automaton::{StateId, StateSet, Symbol, Transition};
use crate::context::Input;
use crate::trace::prose::{self, reached};
use crate::wording::{self, agree};
use itertools::Itertools;

#[derive(Clone, Copy)]
pub struct Reach<'a> {
    pub input: &'a Input,
    pub from: &'a [StateId],
    /// `None` for a closure.
    pub symbol: Option<Symbol>,
    /// Whether ε-moves are followed afterwards.
    pub closed: bool,
}

impl<'a> Reach<'a> {
    pub fn closure(input: &'a Input, from: &'a [StateId]) -> Self {
        Self {
            input,
            from,
            symbol: None,
            closed: true,
        }
    }

    pub fn step(input: &'a Input, from: &'a [StateId], symbol: Symbol) -> Self {
        Self {
            input,
            from,
            symbol: Some(symbol),
            closed: true,
        }
    }

    /// The states, and for each the move that first leads to it.
    fn search(self) -> (StateSet, Vec<Transition>) {
        let (nfa, mut moves) = (self.input.nfa(), Vec::new());
        let mut set = StateSet::new(nfa.len());
        let mut follow = |set: &mut StateSet, p: StateId, x: Symbol| {
            moves.extend(
                nfa.targets(p, x)
                    .filter(|&q| set.insert(q))
                    .map(|q| (p, x, q)),
            )
        };
        match self.symbol {
            Some(symbol) => self.from.iter().for_each(|&p| follow(&mut set, p, symbol)),
            None => set.extend(self.from.iter().copied()),
        }
        let mut next = 0;
        while let Some(&p) = set.members().get(next).filter(|_| self.closed) {
            follow(&mut set, p, Symbol::EPSILON);
            next += 1;
        }
        (set, moves)
    }

    pub fn targets(self) -> Vec<StateId> {
        self.search().0.sorted().to_vec()
    }

    /// "q1 goes to q2 on a, and q2 has an ε-move to q3", with those moves lit.
    fn feedback(self, moves: &[Transition]) -> Feedback {
        let input = self.input;
        let clause = |&(p, x, q): &Transition| match x {
            Symbol::EPSILON => format!("{} has an ε-move to {}", input.name(p), input.name(q)),
            _ => format!(
                "{} goes to {} on {}",
                input.name(p),
                input.name(q),
                input.symbol(x)
            ),
        };
        Feedback::new(
            wording::clauses(moves.iter().map(clause)),
            moves.iter().flat_map(|&(p, _, q)| input.hop(p, q)),
        )
    }

    /// The rest of the question is the caller's to fill in.
    pub fn question(self) -> Question {
        let (input, (mut set, moves)) = (self.input, self.search());
        let then = if self.closed && input.nfa().has_epsilon() {
            ", and then any number of ε-moves"
        } else {
            ""
        };
        let nudge = match self.symbol {
            Some(symbol) => format!(
                "Take each state of {} in turn. Follow its arrows that read {}{then}.",
                input.set(self.from),
                input.symbol(symbol)
            ),
            None => format!(
                "Begin with {} itself, and add all that ε-moves lead to, however many in a row.",
                input.set(self.from)
            ),
        };
        let evidence = if moves.is_empty() {
            "There is no arrow to follow."
        } else {
            "Follow the lit arrows."
        };
        Question {
            here: input.items(self.from),
            field: Some("click states, or type them"),
            buttons: &["∅"],
            clicks: answer::toggles(input),
            hints: [
                Feedback::new(nudge, []),
                Feedback::new(
                    format!(
                        "{evidence} The set has {}.",
                        wording::count(set.members().len(), "state")
                    ),
                    moves.iter().map(|&(p, _, q)| input.figure().arrow(p, q)),
                ),
            ],
            solution: answer::written_set(&input.automaton, set.sorted()),
            ..Question::default()
        }
    }

    pub fn check(self, text: &str) -> Checked {
        let (input, given, (mut set, moves)) =
            (self.input, answer::set(self.input, text)?, self.search());
        let missing = set
            .members()
            .iter()
            .copied()
            .filter(|state| !given.contains(state))
            .collect_vec();
        let extra = given
            .iter()
            .copied()
            .filter(|&state| !set.contains(state))
            .collect_vec();
        let others = (missing.len() + extra.len()).saturating_sub(1);
        let rest = if others > 0 {
            format!(
                " {others} more {} wrong too.",
                agree(others, "state is", "states are")
            )
        } else {
            String::new()
        };
        if let Some(&state) = missing.first() {
            let entering = |state: StateId| moves.iter().copied().find(|step| step.2 == state);
            let mut path = std::iter::successors(entering(state), |&(p, x, _)| {
                entering(p).filter(|_| x == Symbol::EPSILON)
            })
            .collect_vec();
            path.reverse();
            let why = if path.is_empty() {
                Feedback::new(
                    "it is there from the start, with no move at all",
                    input.items(&[state]),
                )
            } else {
                self.feedback(&path)
            };
            return wrong(
                format!(
                    "{} is missing: {}.{rest}",
                    reached(&input.name(state)),
                    why.text
                ),
                why.highlights,
            );
        }
        if let Some(&state) = extra.first() {
            let why = self.why_not(state, set.members());
            return wrong(
                format!(
                    "{} does not belong: {}.{rest}",
                    reached(&input.name(state)),
                    why.text
                ),
                why.highlights.into_iter().chain(input.items(&[state])),
            );
        }
        let why = match (moves.is_empty(), self.symbol) {
            (true, Some(_)) if self.from.is_empty() => {
                "no run is left, and none can come back".to_owned()
            }
            (true, Some(symbol)) => {
                format!(
                    "no state of {} has a move on {}",
                    input.set(self.from),
                    input.symbol(symbol)
                )
            }
            (true, None) => "no ε-move leads any further".to_owned(),
            (false, _) => self.feedback(&moves).text,
        };
        Ok(Feedback::new(
            format!("It is {}: {why}.", input.set(set.sorted())),
            [],
        ))
    }

    /// The likeliest way to have come by a state that is not reached.
    fn why_not(self, state: StateId, targets: &[StateId]) -> Feedback {
        let (input, wanted) = (self.input, self.symbol.unwrap_or(Symbol::EPSILON));
        let (name, symbol) = (input.name(state), input.symbol(wanted));
        let into = |sources: &[StateId]| {
            input
                .nfa()
                .transitions()
                .find(|&(p, _, q)| q == state && sources.contains(&p))
        };
        let backwards = input
            .nfa()
            .targets(state, wanted)
            .find(|target| self.from.contains(target));
        match (into(self.from), backwards, into(targets)) {
            _ if self.symbol.is_none() && !input.nfa().has_epsilon() => {
                Feedback::new("it is not initial", input.items(self.from))
            }
            _ if self.from.contains(&state) => Feedback::new(
                format!(
                    "reading {symbol} means moving on, and no {symbol}-arrow from {} ends in it",
                    input.set(self.from)
                ),
                [],
            ),
            (Some((p, x, q)), ..) => Feedback::new(
                format!(
                    "{} goes to it on {}, not on {symbol}",
                    input.name(p),
                    input.symbol(x)
                ),
                input.hop(p, q),
            ),
            (_, Some(target), _) => Feedback::new(
                format!(
                    "the arrow runs from {name} to {}, not the other way",
                    input.name(target)
                ),
                [input.figure().arrow(state, target)],
            ),
            (.., Some((p, x, q))) => Feedback::new(
                format!(
                    "to get there from {} takes one more symbol, {}",
                    input.name(p),
                    input.symbol(x)
                ),
                input.hop(p, q),
            ),
            _ => Feedback::new(
                format!(
                    "no arrow from {} leads to it on {symbol}",
                    input.set(self.from)
                ),
                [],
            ),
        }
    }
}

/// Asks whether the set holds a final state. `words` are for yes and for no.
pub fn ask_final(input: &Input, states: &[StateId], words: &'static [&'static str; 2]) -> Question {
    let finals = input.nfa().finals().collect_vec();
    let evidence = match finals.len() {
        0 => format!("{} has no final state.", input.letter),
        count => format!(
            "The final {} {}.",
            agree(count, "state is", "states are"),
            input.names(finals.iter().copied())
        ),
    };
    Question {
        here: input.items(states),
        buttons: words,
        hints: [
            Feedback::new(
                format!("One final state in {} is enough.", input.set(states)),
                [],
            ),
            Feedback::new(evidence, input.items(&finals)),
        ],
        solution: words[usize::from(!input.nfa().any_final(states))].to_owned(),
        ..Question::default()
    }
}

pub fn check_final(input: &Input, states: &[StateId], text: &str) -> Checked {
    let finals = states
        .iter()
        .copied()
        .filter(|&state| input.nfa().is_final(state))
        .collect_vec();
    let feedback = match finals[..] {
        [] => Feedback::new(
            format!("{} holds no final state.", input.set(states)),
            input.items(&input.nfa().finals().collect_vec()),
        ),
        [first, ..] => Feedback::new(
            format!(
                "{} holds the final state {}, and one is enough.",
                input.set(states),
                reached(&input.name(first))
            ),
            input.items(&[first]),
        ),
    };
    if answer::yes(text)? == finals.is_empty() {
        wrong(feedback.text, feedback.highlights)
    } else {
        Ok(feedback)
    }
}

pub fn ask_closure(input: &Input, state: StateId) -> Question {
    let name = input.name(state);
    Question {
        title: format!("Closure of {name}"),
        prompt: format!("What is the ε-closure of {}?", prose::here(&name)),
        ..Reach::closure(input, &[state]).question()
    }
}
