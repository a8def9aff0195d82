//! One run of an operation: its inputs, options, warnings, time and, if asked for, its lesson.

pub mod assemble;
pub mod conversions;
pub mod options;

use crate::automaton::{Alphabet, Nfa, StateId, Word};
use crate::document::named_nfa::NamedNfa;
use crate::document::{Document, names};
use crate::error::Result;
use crate::narration::convert;
use crate::narration::nfa_builder::BuildNarrator;
use crate::narration::syntax::Syntax;
use crate::operations::response::Answer;
use crate::operations::table::Operation;
use crate::regex::Tree;
use crate::trace::Place;
use crate::trace::builder::{FigureRef, TraceBuilder};
use assemble::Assembled;
use itertools::Itertools;
use options::Options;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::rc::Rc;
use std::time::Duration;

/// Runs an algorithm on the clock, as `record!(context, |sink| algorithm(…, sink))`, and gives its
/// result and its events. Without a lesson the sink is the silent one and there are no events.
macro_rules! record {
    ($context:expr, |$sink:ident| $run:expr) => {{
        let mut recording = $crate::algorithms::sink::Recording::default();
        let traced = $context.builder.is_some();
        let result: $crate::error::Result<_> = $context.timed(|| {
            if traced {
                let $sink = &mut recording;
                $run
            } else {
                let $sink = &mut $crate::algorithms::sink::Silent;
                $run
            }
        });
        result.map(|result| (result, recording))
    }};
}
pub(crate) use record;

/// A whole operation that copies its inputs and changes the copies: runs the algorithm on the inputs'
/// automata, names the result, and has `tell(script, site, events)` explain it.
macro_rules! workshop {
    ($context:expr, |$nfas:ident, $sink:ident| $run:expr, $tell:expr) => {{
        let inputs = $context.inputs.clone();
        let $nfas = $crate::context::Input::nfas(&inputs);
        let (built, events) = record!($context, |$sink| $run)?;
        let assembled = $crate::context::assemble::Assembled::of_copies(
            &inputs,
            built,
            $context.alphabet(),
            false,
        )?;
        Ok($context.finish(assembled, |builder, narrator| {
            ($tell)(builder, narrator, &events)
        }))
    }};
}
pub(crate) use workshop;

/// An input as it is handed in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Given {
    pub letter: String,
    #[serde(with = "crate::as_bytes")]
    pub document: Rc<Document>,
}

/// An input as it stands, after any conversions.
#[derive(Clone)]
pub struct Input {
    pub letter: String,
    /// Has no states while the input is an expression.
    pub automaton: Rc<NamedNfa>,
    /// An expanded tree and the lesson's shape of it, until it is made an automaton.
    pub expression: Option<(Rc<Tree>, usize)>,
    /// The lesson's figure of it.
    pub figure: usize,
}

impl Input {
    pub fn shown(&self) -> FigureRef<'_> {
        FigureRef {
            figure: self.figure,
            automaton: &self.automaton,
        }
    }

    pub fn nfa(&self) -> &Nfa {
        &self.automaton.nfa
    }

    pub fn side(&self) -> (&str, FigureRef<'_>) {
        (&self.letter, self.shown())
    }

    pub fn letters(inputs: &[Self]) -> Vec<&str> {
        inputs.iter().map(|input| input.letter.as_str()).collect()
    }

    pub fn nfas(inputs: &[Self]) -> Vec<&Nfa> {
        inputs.iter().map(Self::nfa).collect()
    }

    /// With `bare`, a set of one state is called as that state is.
    pub fn set_name(&self, states: &[StateId], bare: bool) -> String {
        match states {
            &[only] if bare => self.automaton.name(only).to_owned(),
            _ => names::set(&self.automaton.names, states),
        }
    }
}

pub struct Context<'a> {
    pub inputs: Vec<Input>,
    pub options: Options<'a>,
    pub builder: Option<TraceBuilder>,
    pub warnings: Vec<String>,
    pub elapsed: Duration,
}

impl<'a> Context<'a> {
    /// `trace` says whether to write one and, if so, whether it swaps long names for letters.
    pub fn new(
        operation: &Operation,
        given: &[Given],
        options: &'a Map<String, Value>,
        trace: Option<bool>,
    ) -> Result<Self> {
        operation.check_input_count(given.len())?;
        let options = Options::check(operation.id, operation.options, options)?;
        let extra = options.extra_symbols()?;
        let written = |input: &Given| {
            input
                .document
                .expression
                .as_ref()
                .map(|expression| expression.parse())
                .transpose()
        };
        let parsed: Vec<_> = given.iter().map(written).try_collect()?;
        let symbols = given
            .iter()
            .flat_map(|input| input.document.symbols())
            .chain(
                parsed
                    .iter()
                    .flatten()
                    .flat_map(|parsed| parsed.tree.symbols()),
            );
        let alphabet = Rc::new(Alphabet::new(
            symbols.chain(extra.iter().map(String::as_str)),
        ));
        let automata = given
            .iter()
            .map(|input| Rc::new(NamedNfa::compile(&input.document, alphabet.clone())))
            .collect_vec();
        let mut builder = trace.map(|letters| {
            TraceBuilder::new(
                letters,
                automata.iter().flat_map(|automaton| &automaton.names),
            )
        });
        let mut inputs = Vec::new();
        for (Given { letter, document }, automaton, parsed) in
            itertools::izip!(given, automata, &parsed)
        {
            let tree = parsed
                .as_ref()
                .map(|parsed| parsed.tree.expand(alphabet.spellings()))
                .transpose()?;
            let shape = builder.as_mut().map_or(0, |builder| {
                match document.expression.as_ref().zip(tree.as_ref()) {
                    Some((written, tree)) => {
                        convert::show_expression(builder, letter, written, tree)
                    }
                    None => builder.show(letter, Place::Source, &automaton).figure,
                }
            });
            inputs.push(Input {
                letter: letter.clone(),
                automaton,
                expression: tree.map(|tree| (Rc::new(tree), shape)),
                figure: shape,
            });
        }
        for (input, given) in inputs.iter().zip(given) {
            if let (Some(builder), Some((tree, shape)), Some(written)) =
                (&mut builder, &input.expression, &given.document.expression)
            {
                convert::read_expression(
                    builder,
                    &input.letter,
                    written,
                    Syntax {
                        shape: *shape,
                        tree,
                    },
                );
            }
        }
        Ok(Self {
            inputs,
            options,
            builder,
            warnings: Vec::new(),
            elapsed: Duration::ZERO,
        })
    }

    /// The one that all inputs share.
    pub fn alphabet(&self) -> Rc<Alphabet> {
        self.inputs[0].automaton.alphabet.clone()
    }

    pub fn input(&self, index: usize) -> Input {
        self.inputs[index].clone()
    }

    pub fn timed<T>(&mut self, run: impl FnOnce() -> T) -> T {
        let start = web_time::Instant::now();
        let result = run();
        self.elapsed += start.elapsed();
        result
    }

    /// Adds to the lesson, if there is one.
    pub fn teach(&mut self, tell: impl FnOnce(&mut TraceBuilder)) {
        if let Some(builder) = &mut self.builder {
            tell(builder);
        }
    }

    /// Adds to the lesson, given the inputs' letters.
    pub fn introduce(&mut self, tell: impl FnOnce(&mut TraceBuilder, &[&str])) {
        if let Some(builder) = &mut self.builder {
            tell(builder, &Input::letters(&self.inputs));
        }
    }

    /// Tells how the automaton was built, and answers with it.
    pub fn finish(
        &mut self,
        assembled: Assembled,
        tell: impl FnOnce(&mut TraceBuilder, &BuildNarrator),
    ) -> Answer {
        if let Some(builder) = &mut self.builder {
            let narrator = assembled.narrator(builder, &self.inputs);
            tell(builder, &narrator);
        }
        assembled.result.into()
    }

    pub fn holds_unless(&self, witness: Option<Word>) -> Answer {
        Answer {
            holds: Some(witness.is_none()),
            witness: witness.map(|word| self.alphabet().spell_word(&word)),
            ..Answer::default()
        }
    }
}
