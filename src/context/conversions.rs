//! Bringing an input into the form that an operation needs. Each conversion is a step of the lesson.

use super::Context;
use super::assemble::{self, Assembled};
use crate::algorithms::complete::complete;
use crate::algorithms::determinize::determinize;
use crate::algorithms::eliminate::eliminate;
use crate::algorithms::explorer::Order;
use crate::algorithms::glushkov::glushkov;
use crate::algorithms::nfa_builder::Built;
use crate::algorithms::remove_epsilon::remove_epsilon;
use crate::algorithms::sink::Silent;
use crate::algorithms::thompson::thompson;
use crate::algorithms::trim::{self, Direction};
use crate::automaton::{Alphabet, Dfa, Kind};
use crate::document::named_nfa::NamedNfa;
use crate::document::names;
use crate::error::Result;
use crate::narration::convert;
use crate::regex::{Dialect, Op, Terms, Tree, parse};
use crate::trace::builder::TraceBuilder;
use std::rc::Rc;

/// Glushkov's automaton is the smaller picture, but its moves can number the square of the positions.
const GLUSHKOV_POSITIONS: usize = 1_000;

fn positions(tree: &Tree) -> impl Iterator<Item = &String> {
    tree.nodes.iter().filter_map(|node| {
        if let Op::Symbol(symbol) = &node.op {
            Some(symbol)
        } else {
            None
        }
    })
}

/// The method that suits the expression, and what it builds.
pub fn automaton_of(tree: &Tree, alphabet: &Alphabet) -> Result<(&'static str, Built)> {
    if positions(tree).count() <= GLUSHKOV_POSITIONS {
        Ok(("glushkov", glushkov(tree, alphabet, &mut Silent)?))
    } else {
        Ok(("thompson", thompson(tree, alphabet, &mut Silent)?))
    }
}

pub fn name_automaton(
    tree: &Tree,
    method: &str,
    built: Built,
    alphabet: Rc<Alphabet>,
) -> Assembled {
    let names = match method {
        "thompson" => (1..=built.nfa.len())
            .map(|state| state.to_string())
            .collect(),
        _ => names::distinct(
            ["start".to_owned()].into_iter().chain(
                positions(tree)
                    .zip(1..)
                    .map(|(symbol, at)| format!("{symbol}_{at}")),
            ),
        ),
    };
    Assembled::new(built, alphabet, names, None)
}

impl Context {
    /// Puts the converted automaton in the input's place. `tell` says so and returns its figure.
    fn convert(
        &mut self,
        index: usize,
        automaton: NamedNfa,
        tell: impl FnOnce(&mut TraceBuilder, convert::Input, &NamedNfa) -> usize,
    ) {
        let input = &mut self.inputs[index];
        let told = convert::Input {
            index,
            letter: &input.letter,
            shown: input.shown(),
        };
        input.figure = self
            .builder
            .as_mut()
            .map_or(0, |builder| tell(builder, told, &automaton));
        input.automaton = Rc::new(automaton);
    }

    /// Makes each expression an automaton.
    pub fn automata(&mut self) -> Result<()> {
        for index in 0..self.inputs.len() {
            let Some((tree, shape)) = self.inputs[index].expression.take() else {
                continue;
            };
            let alphabet = self.alphabet();
            let (method, built) = self.timed(|| automaton_of(&tree, &alphabet))?;
            let syntax = crate::narration::syntax::Syntax { shape, tree: &tree };
            let automaton = name_automaton(&tree, method, built, alphabet).result;
            self.convert(index, automaton, |builder, input, automaton| {
                convert::from_expression(builder, index, input.letter, syntax, method, automaton)
            });
        }
        Ok(())
    }

    /// The only input as an expanded tree, and the lesson's shape of it.
    pub fn expression(&mut self) -> Result<(Rc<Tree>, usize)> {
        let input = self.input(0);
        if let Some(expression) = input.expression {
            return Ok(expression);
        }
        let (alphabet, mut terms) = (self.alphabet(), Terms::new(input.nfa().symbol_count()));
        let term = self.timed(|| eliminate(input.nfa(), &[], &mut terms, &mut Silent))?;
        let tree = parse(
            &terms.write(term, &alphabet, usize::MAX),
            Some(Dialect::Textbook),
        )?
        .tree;
        let told = convert::Input {
            index: 0,
            letter: &input.letter,
            shown: input.shown(),
        };
        let shape = self
            .builder
            .as_mut()
            .map_or(0, |builder| convert::to_expression(builder, told, &tree));
        Ok((Rc::new(tree), shape))
    }

    /// Makes the input a complete DFA.
    pub fn dfa(&mut self, index: usize) -> Result<Dfa> {
        let input = self.input(index);
        if let Some(dfa) = self.timed(|| Dfa::from_nfa(input.nfa())) {
            return Ok(dfa);
        }
        if input.nfa().kind() == Kind::PartialDfa {
            let nfa = self.timed(|| complete(input.nfa(), &mut Silent))?;
            self.convert(
                index,
                assemble::with_trap(&input.automaton, nfa),
                convert::completed,
            );
        } else {
            let subsets =
                self.timed(|| determinize(input.nfa(), Order::Queue, false, &mut Silent))?;
            self.convert(
                index,
                assemble::subsets(&input.automaton, &subsets)?,
                convert::determinized,
            );
        }
        self.dfa(index)
    }

    /// Makes the input a complete DFA without unreachable states.
    pub fn reachable_dfa(&mut self, index: usize) -> Result<Dfa> {
        let input = self.input(index);
        let kept = self.timed(|| trim::reached(input.nfa(), &[Direction::Forwards]));
        // The subset construction leaves them out by itself.
        if kept.len() < input.nfa().len()
            && matches!(input.nfa().kind(), Kind::Dfa | Kind::PartialDfa)
        {
            let rest = assemble::restricted(
                &input.automaton,
                self.timed(|| trim::restrict(input.nfa(), &kept)),
                &kept,
            );
            self.convert(index, rest, |builder, input, rest| {
                convert::trimmed(builder, input, &kept, rest)
            });
        }
        self.dfa(index)
    }

    pub fn remove_epsilon(&mut self, index: usize) -> Result<()> {
        let input = self.input(index);
        if input.nfa().has_epsilon() {
            let nfa = self.timed(|| remove_epsilon(input.nfa(), &mut Silent))?.nfa;
            self.convert(
                index,
                NamedNfa {
                    nfa,
                    ..NamedNfa::clone(&input.automaton)
                },
                convert::without_epsilon,
            );
        }
        Ok(())
    }

    pub fn remove_all_epsilon(&mut self) -> Result<()> {
        (0..self.inputs.len()).try_for_each(|index| self.remove_epsilon(index))
    }
}
