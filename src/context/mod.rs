//! One run of an operation: its inputs, options, warnings and time, and maybe its trace.

pub mod assemble;
pub mod assembled;
pub mod conversions;
pub mod drawn_trace;
mod input;
pub mod options;

pub use input::{Given, Input};

use crate::algorithms::nfa_builder::Built;
use crate::automaton::Alphabet;
use crate::document::Document;
use crate::document::named_nfa::NamedNfa;
use crate::error::Result;
use crate::narration::nfa_builder::BuildNarrator;
use crate::regex::Tree;
use crate::trace::builder::{NameLimit, TraceBuilder};
use assembled::{Arrangement, Assembled};
use input::InputTree;
use itertools::Itertools;
use options::{ALPHABET, OptionSet, RawOptions, Scope};
use std::rc::Rc;
use std::time::Duration;

/// Runs an algorithm on the clock, and gives its result and its events.
///
/// Write `record!(context, |sink| algorithm(…, sink))`. Without a trace the sink is the silent one,
/// and there are no events. This is a macro because one closure cannot take both types of sink.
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
    /// The time spent in algorithms, without that for reading, naming and narrating.
    pub elapsed: Duration,
}

impl Context {
    /// The options must have passed [`options::check`].
    pub fn new(given: &[Given], raw_options: RawOptions, tracing: Tracing) -> Result<Self> {
        let extra_symbols = options::values::extra_symbols(raw_options.get(ALPHABET.key))?;
        let mut inputs = compile(given, &extra_symbols, AnySymbol::OfAllInputs)?;
        let builder = match tracing {
            Tracing::Off => None,
            Tracing::On => Some(start_trace(given, &mut inputs, NameLimit::Drawable)),
            Tracing::WithShortNames => Some(start_trace(given, &mut inputs, NameLimit::Short)),
        };
        Ok(Self {
            inputs,
            raw_options,
            extra_symbols,
            builder,
            warnings: Vec::new(),
            elapsed: Duration::ZERO,
        })
    }

    /// The alphabet that all inputs share.
    pub fn alphabet(&self) -> Rc<Alphabet> {
        self.inputs[0].automaton.alphabet.clone()
    }

    pub fn input(&self, index: usize) -> Input {
        self.inputs[index].clone()
    }

    /// The options of this run, as the struct that its operation declares.
    pub fn options<O: OptionSet>(&self) -> Result<O> {
        let scope = Scope {
            alphabet: &self.alphabet(),
            letters: &Input::letters(&self.inputs),
        };
        O::read(&self.raw_options, scope)
    }

    /// Runs the function, and adds the time that it takes to `elapsed`.
    pub fn timed<T>(&mut self, run: impl FnOnce() -> T) -> T {
        let start = web_time::Instant::now();
        let result = run();
        self.elapsed += start.elapsed();
        result
    }

    /// Begins the trace, if there is one. The function is given the inputs' letters.
    pub fn introduce(&mut self, introduce: impl FnOnce(&mut TraceBuilder, &[&str])) {
        if let Some(builder) = &mut self.builder {
            introduce(builder, &Input::letters(&self.inputs));
        }
    }

    /// Adds to the trace, if there is one.
    pub fn narrate(&mut self, narrate: impl FnOnce(&mut TraceBuilder)) {
        if let Some(builder) = &mut self.builder {
            narrate(builder);
        }
    }

    /// Names and places the states of an automaton that was built from copies of the inputs.
    pub fn name_copies(&self, built: Built) -> Result<Assembled> {
        Assembled::of_copies(&self.inputs, built, self.alphabet(), Arrangement::InARow)
    }

    /// Adds to the trace, if there is one, how an automaton was built by copying and changing.
    /// Returns that automaton.
    pub fn narrate_build(
        &mut self,
        assembled: Assembled,
        narrate: impl FnOnce(&mut TraceBuilder, &BuildNarrator),
    ) -> NamedNfa {
        if let Some(builder) = &mut self.builder {
            let sources = Input::sources(&self.inputs);
            let narrator =
                BuildNarrator::open(builder, sources, &assembled.all_states, &assembled.built);
            narrate(builder, &narrator);
        }
        assembled.result
    }
}

/// What "any symbol" in an expression ranges over.
#[derive(Clone, Copy)]
enum AnySymbol {
    OfAllInputs,
    OfExtraSymbols,
}

/// Makes the inputs ready for the algorithms, over one alphabet that has the symbols of all.
fn compile(given: &[Given], extra_symbols: &[String], any: AnySymbol) -> Result<Vec<Input>> {
    let mut trees = Vec::new();
    for input in given {
        trees.push(match &input.document.expression {
            Some(expression) => Some(expression.parse()?.tree),
            None => None,
        });
    }
    let of_automata = given.iter().flat_map(|input| input.document.symbols());
    let of_expressions = trees.iter().flatten().flat_map(Tree::symbols);
    let extra = extra_symbols.iter().map(String::as_str);
    let alphabet = Rc::new(Alphabet::new(
        of_automata.chain(of_expressions).chain(extra),
    ));

    let any_symbol = match any {
        AnySymbol::OfAllInputs => alphabet.spellings(),
        AnySymbol::OfExtraSymbols => extra_symbols,
    };

    let mut inputs = Vec::new();
    for (Given { letter, document }, tree) in given.iter().zip(trees) {
        let mut expression = None;
        if let Some(tree) = tree {
            let tree = Rc::new(tree.expand(any_symbol)?);
            expression = Some(InputTree { tree, index: 0 });
        }
        inputs.push(Input {
            letter: letter.clone(),
            automaton: Rc::new(NamedNfa::compile(document, alphabet.clone())),
            expression,
            given_size: document.states.len(),
            figure_index: 0,
        });
    }
    Ok(inputs)
}

/// Starts a trace that shows the inputs, and notes in each input where it is shown.
fn start_trace(given: &[Given], inputs: &mut [Input], limit: NameLimit) -> TraceBuilder {
    use crate::narration::conversions::{read_expression, show_automaton, show_expression};

    let names = inputs.iter().flat_map(|input| &input.automaton.names);
    let mut builder = TraceBuilder::new(limit, names);
    for (input, given) in inputs.iter_mut().zip(given) {
        if let Some(expression) = &mut input.expression
            && let Some(written) = &given.document.expression
        {
            expression.index =
                show_expression(&mut builder, &input.letter, written, &expression.tree);
        } else {
            input.figure_index = show_automaton(&mut builder, &input.letter, &input.automaton);
        }
    }
    // All inputs are on view before the first step is said.
    for (input, given) in inputs.iter().zip(given) {
        if let Some(expression) = &input.expression
            && let Some(written) = &given.document.expression
        {
            read_expression(&mut builder, &input.letter, written, expression.syntax());
        }
    }
    builder
}

/// The symbols that the documents have or name.
pub fn alphabet_of(documents: &[&Rc<Document>]) -> Result<Alphabet> {
    let mut alphabet = Alphabet::default();
    for document in documents {
        alphabet = alphabet.union(&match &document.expression {
            Some(expression) => Alphabet::new(expression.parse()?.tree.symbols()),
            None => Alphabet::new(document.symbols()),
        });
    }
    Ok(alphabet)
}

/// The documents as automata over one alphabet.
pub fn automata(documents: &[&Rc<Document>]) -> Result<Vec<Rc<NamedNfa>>> {
    automata_with_sigma(documents, &alphabet_of(documents)?)
}

/// The documents as automata over one alphabet, which has their symbols and those of `sigma`.
/// In an expression, Σ ranges over `sigma` alone.
pub fn automata_with_sigma(
    documents: &[&Rc<Document>],
    sigma: &Alphabet,
) -> Result<Vec<Rc<NamedNfa>>> {
    let given = documents
        .iter()
        .copied()
        .map(Given::unlettered)
        .collect_vec();
    let mut context = Context {
        inputs: compile(&given, sigma.spellings(), AnySymbol::OfExtraSymbols)?,
        raw_options: RawOptions::new(),
        extra_symbols: Vec::new(),
        builder: None,
        warnings: Vec::new(),
        elapsed: Duration::ZERO,
    };
    context.automata()?;
    let inputs = context.inputs.into_iter();
    Ok(inputs.map(|input| input.automaton).collect())
}

/// The document itself or, if it is an expression, an automaton for it.
pub fn as_automaton(document: &Rc<Document>) -> Result<Document> {
    if document.expression.is_some() {
        Ok(automata(&[document])?[0].to_document())
    } else {
        Ok(Document::clone(document))
    }
}
