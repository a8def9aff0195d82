//! From an expression to an automaton, by any of three methods.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{AsGiven, Group, Operation};
use super::samples;
use crate::algorithms::derivatives::{Deriver, term_of};
use crate::algorithms::glushkov::glushkov;
use crate::algorithms::thompson::thompson;
use crate::context::conversions::name_automaton;
use crate::context::options::fields::{self, Choice};
use crate::context::options::options;
use crate::context::{Context, assemble, record};
use crate::error::Result;
use crate::narration;
use crate::narration::derivatives::{Derivatives, Writer};
use crate::narration::syntax::Syntax;
use crate::regex::Terms;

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
        (Self::Thompson, "thompson", "Thompson's fragments"),
        (Self::Glushkov, "glushkov", "Glushkov's positions"),
        (Self::Derivatives, "derivatives", "derivatives"),
    ];
}

options! {
    struct Options {
        method: Method = fields::choice("by"),
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let alphabet = context.alphabet();
    let (tree, shape) = context.expression()?;
    let syntax = Syntax { shape, tree: &tree };
    if options.method == Method::Derivatives {
        context
            .introduce(|builder, letters| narration::derivatives::introduce(builder, letters[0]));
        let mut deriver = Deriver::new(Terms::new(alphabet.len()));
        let start = deriver.terms.add_tree(&tree, &alphabet)?;
        let (states, events) =
            record!(context, |sink| deriver.explore(start, alphabet.len(), sink))?;
        let result = assemble::explored(&context.inputs[0].automaton, &states, |key| {
            deriver.terms.write(term_of(key), &alphabet, 400)
        })?;
        let writer = Writer {
            terms: &deriver.terms,
            alphabet: &alphabet,
        };
        context.teach(|builder| {
            Derivatives {
                writer,
                keys: &states.keys,
            }
            .tell(builder, &result, &events)
        });
        return Ok(result.into());
    }
    let method = if options.method == Method::Thompson {
        "thompson"
    } else {
        "glushkov"
    };
    context.introduce(|builder, letters| {
        narration::from_regex::introduce(builder, letters[0], method)
    });
    if options.method == Method::Thompson {
        let (built, events) = record!(context, |sink| thompson(&tree, &alphabet, sink))?;
        let result = context.finish(
            name_automaton(&tree, method, built, alphabet),
            |builder, narrator| narration::from_regex::thompson(builder, narrator, syntax, &events),
        );
        Ok(result.into())
    } else {
        let (built, events) = record!(context, |sink| glushkov(&tree, &alphabet, sink))?;
        let result = context.finish(
            name_automaton(&tree, method, built, alphabet),
            |builder, narrator| narration::from_regex::glushkov(builder, narrator, syntax, &events),
        );
        Ok(result.into())
    }
}
