//! One run of an operation: its inputs, options, warnings, time and, if asked for, its lesson.

pub mod assemble;
pub mod conversions;
pub mod drawn_trace;
pub mod options;

use crate::algorithms::nfa_builder::Built;
use crate::automaton::{Alphabet, Nfa, StateId};
use crate::document::named_nfa::NamedNfa;
use crate::document::{Document, names};
use crate::error::Result;
use crate::narration::convert;
use crate::narration::nfa_builder::BuildNarrator;
use crate::narration::syntax::Syntax;
use crate::regex::Tree;
use crate::trace::Place;
use crate::trace::builder::{FigureRef, TraceBuilder};
use assemble::Assembled;
use itertools::Itertools;
use options::{ALPHABET, OptionSet, RawOptions, Scope};
use serde::{Deserialize, Serialize};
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

/// An input as it is handed in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Given {
    pub letter: String,
    #[serde(with = "crate::as_bytes")]
    pub document: Rc<Document>,
}

impl Given {
    /// An input for a run that has no trace, and so needs no letter.
    pub fn unlettered(document: &Rc<Document>) -> Self {
        Self {
            letter: String::new(),
            document: document.clone(),
        }
    }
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

/// Whether a run writes a trace.
#[derive(Clone, Copy, PartialEq)]
pub enum Tracing {
    Off,
    On,
    /// The trace swaps each long name of a state for a letter.
    WithShortNames,
}

pub struct Context {
    pub inputs: Vec<Input>,
    raw_options: RawOptions,
    /// The symbols that the option `alphabet` adds.
    pub extra_symbols: Vec<String>,
    pub builder: Option<TraceBuilder>,
    pub warnings: Vec<String>,
    pub elapsed: Duration,
}

impl Context {
    /// The options must have passed [`options::check`].
    pub fn new(given: &[Given], raw_options: RawOptions, tracing: Tracing) -> Result<Self> {
        let extra_symbols = options::values::extra_symbols(raw_options.get(ALPHABET.key))?;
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
            symbols.chain(extra_symbols.iter().map(String::as_str)),
        ));
        let automata = given
            .iter()
            .map(|input| Rc::new(NamedNfa::compile(&input.document, alphabet.clone())))
            .collect_vec();
        let mut builder = (tracing != Tracing::Off).then(|| {
            TraceBuilder::new(
                tracing == Tracing::WithShortNames,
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
            raw_options,
            extra_symbols,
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

    /// Tells how an automaton was built by copying and changing, and returns it.
    pub fn finish(
        &mut self,
        assembled: Assembled,
        tell: impl FnOnce(&mut TraceBuilder, &BuildNarrator),
    ) -> NamedNfa {
        if let Some(builder) = &mut self.builder {
            let narrator = assembled.narrator(builder, &self.inputs);
            tell(builder, &narrator);
        }
        assembled.result
    }

    /// Names the states of an automaton that was built from copies of the inputs.
    pub fn name_copies(&self, built: Built) -> Result<Assembled> {
        Assembled::of_copies(&self.inputs, built, self.alphabet(), false)
    }

    /// The options of this run, as the struct that its operation declares.
    pub fn options<O: OptionSet>(&self) -> Result<O> {
        let scope = Scope {
            alphabet: &self.alphabet(),
            letters: &Input::letters(&self.inputs),
        };
        O::read(&self.raw_options, scope)
    }
}

/// The documents as automata over one alphabet.
pub fn automata(documents: &[&Rc<Document>]) -> Result<Vec<Rc<NamedNfa>>> {
    let given = documents
        .iter()
        .map(|&document| Given::unlettered(document))
        .collect_vec();
    let mut context = Context::new(&given, RawOptions::new(), Tracing::Off)?;
    context.automata()?;
    Ok(context
        .inputs
        .into_iter()
        .map(|input| input.automaton)
        .collect())
}

/// The document itself or, if it is an expression, an automaton for it.
pub fn as_automaton(document: &Rc<Document>) -> Result<Document> {
    if document.expression.is_some() {
        Ok(automata(&[document])?[0].to_document())
    } else {
        Ok(Document::clone(document))
    }
}
