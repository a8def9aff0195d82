//! From an expression to an automaton, by any of three methods.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{AsGiven, Group, Operation};
use super::samples;
use crate::algorithms::derivatives::{Deriver, term_of};
use crate::algorithms::from_regex::Construction;
use crate::algorithms::glushkov::glushkov;
use crate::algorithms::thompson::thompson;
use crate::automaton::StateId;
use crate::context::assembled::Assembled;
use crate::context::options::fields::{self, Choice};
use crate::context::options::options;
use crate::context::{Context, assemble, record};
use crate::document::named_nfa::NamedNfa;
use crate::error::Result;
use crate::narration;
use crate::narration::syntax::{Syntax, TermWriter};
use crate::regex::{Terms, Tree};

pub static OPERATION: Operation = Operation {
    id: "from-regex",
    title: "Expression to automaton",
    noun: "automaton",
    group: Some(Group::Expressions),
    summary: "From a regex by Thompson, Glushkov or derivatives.",
    inputs: 1..=1,
    runner: &AsGiven(run),
    practice: None,
    examples: &[
        Example {
            chapter: Chapter::Expressions,
            rank: 0,
            title: "Thompson's fragments",
            notice: "Each part of the expression gets a box with one way in and one way out.",
            inputs: Inputs::Texts(&[samples::FORK]),
            options: &[],
        },
        Example {
            chapter: Chapter::Expressions,
            rank: 0,
            title: "Glushkov's positions",
            notice: "One state for each of the three letters and one to start in, with no ε-moves.",
            inputs: Inputs::Texts(&[samples::FORK]),
            options: &[("method", "glushkov")],
        },
        Example {
            chapter: Chapter::Expressions,
            rank: 0,
            title: "No two 0s in a row",
            notice: "The derivatives of (ε+0)(1+10)* are few, and they are the states of a DFA.",
            inputs: Inputs::Texts(&[samples::NO_00]),
            options: &[("method", "derivatives")],
        },
    ],
};

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Thompson,
    Glushkov,
    Derivatives,
}

impl Choice for Method {
    const ALTERNATIVES: &'static [(Self, &'static str, &'static str)] = &[
        (
            Self::Thompson,
            Construction::Thompson.method(),
            "Thompson's fragments",
        ),
        (
            Self::Glushkov,
            Construction::Glushkov.method(),
            "Glushkov's positions",
        ),
        (Self::Derivatives, "derivatives", "derivatives"),
    ];
}

options! {
    struct Options {
        method: Method = fields::choice("by"),
    }
}

/// A state that is a derivative is named by at most this many characters of its expression.
const NAME_LENGTH: usize = 400;

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let expression = context.expression()?;
    let syntax = expression.syntax();
    let result = match options.method {
        Method::Thompson => by_thompson(context, syntax)?,
        Method::Glushkov => by_glushkov(context, syntax)?,
        Method::Derivatives => by_derivatives(context, syntax.tree)?,
    };
    Ok(result.into())
}

fn by_thompson(context: &mut Context, syntax: Syntax) -> Result<NamedNfa> {
    context.introduce(|builder, letters| narration::thompson::introduce(builder, letters[0]));
    let alphabet = context.alphabet();
    let (built, events) = record!(context, |sink| thompson(syntax.tree, &alphabet, sink))?;
    let assembled = Assembled::of_expression(syntax.tree, Construction::Thompson, built, alphabet);
    Ok(context.narrate_build(assembled, |builder, narrator| {
        narration::thompson::narrate(builder, narrator, syntax, &events);
    }))
}

fn by_glushkov(context: &mut Context, syntax: Syntax) -> Result<NamedNfa> {
    context.introduce(|builder, letters| narration::glushkov::introduce(builder, letters[0]));
    let alphabet = context.alphabet();
    let (built, events) = record!(context, |sink| glushkov(syntax.tree, &alphabet, sink))?;
    let assembled = Assembled::of_expression(syntax.tree, Construction::Glushkov, built, alphabet);
    Ok(context.narrate_build(assembled, |builder, narrator| {
        narration::glushkov::narrate(builder, narrator, syntax, &events);
    }))
}

fn by_derivatives(context: &mut Context, tree: &Tree) -> Result<NamedNfa> {
    context.introduce(|builder, letters| narration::derivatives::introduce(builder, letters[0]));
    let alphabet = &context.alphabet();
    let mut deriver = Deriver::new(Terms::new(alphabet.len()));
    let start = deriver.terms.add_tree(tree, alphabet)?;
    let (states, events) = record!(context, |sink| deriver.explore(start, alphabet.len(), sink))?;
    let terms = &deriver.terms;
    let name = |key: &[StateId]| terms.write(term_of(key), alphabet, NAME_LENGTH);
    let result = assemble::explored(&context.inputs[0].automaton, &states, name)?;
    let writer = TermWriter { terms, alphabet };
    context.narrate(|builder| {
        narration::derivatives::narrate(builder, writer, &states.keys, &result, &events);
    });
    Ok(result)
}
