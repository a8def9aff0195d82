//! Gives the automata that algorithms build their names, and their places where the inputs suggest some.

use super::Input;
use crate::algorithms::explorer::{Event, Explored, Searched};
use crate::algorithms::nfa_builder::{Built, Origin};
use crate::algorithms::sink::Recording;
use crate::automaton::{Alphabet, Nfa, StateId, Transition};
use crate::diagram::place;
use crate::document::named_nfa::NamedNfa;
use crate::document::{Point, names};
use crate::error::Result;
use crate::narration::nfa_builder::BuildNarrator;
use crate::trace::builder::TraceBuilder;
use itertools::Itertools;
use std::rc::Rc;

/// What a workshop built, named.
pub struct Assembled {
    built: Built,
    /// All states that it ever had, and no moves.
    work: NamedNfa,
    pub result: NamedNfa,
}

impl Assembled {
    /// Copies keep their names, told apart where they would clash. `stacked` puts copies one above another.
    pub fn of_copies(
        inputs: &[Input],
        built: Built,
        alphabet: Rc<Alphabet>,
        stacked: bool,
    ) -> Result<Self> {
        let clash = inputs.len() > 1
            && !inputs
                .iter()
                .flat_map(|input| &input.automaton.names)
                .all_unique();
        let repeated = inputs.len() == 1
            && built
                .origins
                .iter()
                .any(|origin| matches!(origin, Origin::Copied { copy: 1, .. }));
        let (many_hubs, mut hubs, mut fresh) = (
            built
                .origins
                .iter()
                .filter(|&&origin| origin == Origin::Hub)
                .count()
                > 1,
            0,
            0,
        );
        let number = |count: &mut usize| std::mem::replace(count, *count + 1) + 1;
        let names = built.origins.iter().map(|origin| match *origin {
            Origin::Copied { input, state, .. } if clash => {
                format!(
                    "{}.{}",
                    inputs[input].letter,
                    inputs[input].automaton.name(state)
                )
            }
            Origin::Copied { input, copy, state } if repeated => {
                format!("{}.{}", inputs[input].automaton.name(state), copy + 1)
            }
            Origin::Copied { input, state, .. } => inputs[input].automaton.name(state).to_owned(),
            Origin::Start => "start".to_owned(),
            Origin::End => "end".to_owned(),
            Origin::Hub if many_hubs => format!("hub_{}", number(&mut hubs)),
            Origin::Hub => "hub".to_owned(),
            Origin::Fresh => format!("v{}", number(&mut fresh)),
        });
        let names = names::distinct_within_limit(names)?;
        let sources = inputs.iter().map(|input| &*input.automaton).collect_vec();
        let positions = place::copies(&built.origins, &names, &sources, stacked);
        Ok(Self::new(built, alphabet, names, positions))
    }

    pub fn new(
        built: Built,
        alphabet: Rc<Alphabet>,
        names: Vec<String>,
        positions: Option<Vec<Point>>,
    ) -> Self {
        let work = NamedNfa {
            nfa: Nfa::new(names.len(), alphabet.len(), [], [], Vec::new()),
            alphabet,
            names,
            positions,
            bends: Vec::new(),
        };
        Self {
            result: restricted(&work, built.nfa.clone(), &built.kept),
            built,
            work,
        }
    }

    /// Opens the result's pane.
    pub fn narrator<'a>(
        &'a self,
        builder: &mut TraceBuilder,
        inputs: &'a [Input],
    ) -> BuildNarrator<'a> {
        let work = builder.titled_result("Result", "", &self.work, "The result is built here.");
        let (letters, sources) = inputs.iter().map(Input::side).unzip();
        BuildNarrator {
            letters,
            sources,
            work,
            built: &self.built,
            result: &self.result,
        }
    }
}

/// The source's states where they were, followed by a trap if the automaton has one state more.
pub fn with_trap(source: &NamedNfa, nfa: Nfa) -> NamedNfa {
    let all = source
        .names
        .iter()
        .cloned()
        .chain(["trap".to_owned()])
        .take(nfa.len());
    let mut automaton = source.derive(nfa, names::distinct(all));
    if let Some(positions) = &source.positions {
        let mut document = automaton.to_document();
        document.place(positions.iter().copied());
        place::fill(&mut document);
        automaton.positions = document.positions();
    }
    automaton
}

/// The `kept` states of the source, where they were.
pub fn restricted(source: &NamedNfa, nfa: Nfa, kept: &[StateId]) -> NamedNfa {
    let positions = source
        .positions
        .as_ref()
        .map(|all| kept.iter().map(|state| all[state.index()]).collect());
    NamedNfa {
        positions,
        ..source.derive(
            nfa,
            kept.iter()
                .map(|&state| source.name(state).to_owned())
                .collect(),
        )
    }
}

/// A class of one keeps its state's name.
pub fn merged(source: &NamedNfa, nfa: Nfa, classes: &[Vec<StateId>]) -> NamedNfa {
    let name = |class: &Vec<StateId>| {
        if let [only] = class[..] {
            source.name(only).to_owned()
        } else {
            names::set(&source.names, class)
        }
    };
    let positions = source
        .positions
        .clone()
        .filter(|_| classes.len() == source.nfa.len());
    NamedNfa {
        positions,
        ..source.derive(nfa, names::distinct(classes.iter().map(name)))
    }
}

pub fn explored(
    source: &NamedNfa,
    explored: &Explored,
    name: impl Fn(&[StateId]) -> String,
) -> Result<NamedNfa> {
    Ok(source.derive(
        explored.dfa.to_nfa(),
        names::distinct_within_limit(explored.keys.keys().map(name))?,
    ))
}

pub fn subsets(source: &NamedNfa, subsets: &Explored) -> Result<NamedNfa> {
    explored(source, subsets, |subset| names::set(&source.names, subset))
}

/// A tuple of one is called as its state is.
pub fn tuple_name(inputs: &[Input], tuple: &[StateId]) -> String {
    let members = inputs
        .iter()
        .zip(tuple)
        .map(|(input, &state)| input.automaton.name(state));
    if inputs.len() == 1 {
        members.collect()
    } else {
        names::tuple(members)
    }
}

/// All that a search found, with the moves that it kept.
pub fn paired(
    inputs: &[Input],
    searched: &Searched,
    is_final: impl Fn(&[StateId]) -> bool,
) -> Result<NamedNfa> {
    first_keys(
        &inputs[0].automaton,
        searched,
        searched.keys.len(),
        searched.moves.clone(),
        |key| tuple_name(inputs, key),
        is_final,
    )
}

/// The keys that the recorded part of a search met, for its lesson.
pub fn recorded(
    source: &NamedNfa,
    searched: &Searched,
    events: &Recording<Event>,
    name: impl Fn(&[StateId]) -> String,
    is_final: impl Fn(&[StateId]) -> bool,
) -> Result<NamedNfa> {
    let met = events.events.iter().filter_map(|event| match *event {
        Event::Start(state) | Event::Move { to: state, .. } => Some(state.index() + 1),
        _ => None,
    });
    first_keys(
        source,
        searched,
        met.max().unwrap_or(0),
        Vec::new(),
        name,
        is_final,
    )
}

fn first_keys(
    source: &NamedNfa,
    searched: &Searched,
    count: usize,
    moves: Vec<Transition>,
    name: impl Fn(&[StateId]) -> String,
    is_final: impl Fn(&[StateId]) -> bool,
) -> Result<NamedNfa> {
    let finals = StateId::all(count).filter(|&state| is_final(searched.keys.key(state)));
    let nfa = Nfa::new(
        count,
        source.alphabet.len(),
        searched.starts().take(count),
        finals,
        moves,
    );
    Ok(source.derive(
        nfa,
        names::distinct_within_limit(searched.keys.keys().take(count).map(name))?,
    ))
}

/// The states, spread out to leave room for long labels, then a new start and end. No moves.
pub fn normal_form(automaton: &NamedNfa) -> NamedNfa {
    let [start, end] = [0, 1].map(|offset| StateId::new(automaton.nfa.len() + offset));
    let names = names::distinct(
        automaton
            .names
            .iter()
            .cloned()
            .chain(["start", "end"].map(str::to_owned)),
    );
    NamedNfa {
        positions: place::between_start_and_end(automaton),
        ..automaton.derive(
            Nfa::new(
                names.len(),
                automaton.alphabet.len(),
                [start],
                [end],
                Vec::new(),
            ),
            names,
        )
    }
}
