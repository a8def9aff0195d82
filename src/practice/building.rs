//! Building a DFA from a worklist: the subset construction and the product.

use super::answer::{self, Click};
use super::drill::{
    Checked, Drill, Feedback, Key, Mistake, Question, Slots, check_size, visible, wrong,
};
use super::reach::{self, Reach};
use crate::algorithms;
use crate::algorithms::explorer::{Event, Explored, Order, Outcome};
use crate::algorithms::sink::Recording;
use crate::automaton::{StateId, Symbol};
use crate::context::options::fields::GivenFormula;
use crate::context::{Context, Input, assemble};
use crate::document::named_nfa::NamedNfa;
use crate::error::Result;
use crate::narration::explorer;
use crate::trace::builder::TraceBuilder;
use crate::trace::figure::Placement;
use crate::trace::prose::{self, here, reached, strong};
use crate::trace::{Item, StepRange};
use crate::wording;
use itertools::Itertools;

const FINAL: [&str; 2] = ["Final", "Not final"];

pub struct Building {
    inputs: Vec<Input>,
    /// A product's. Without one, the states are subsets.
    formula: Option<String>,
    explored: Explored,
    result: NamedNfa,
    /// All questions, in the order of the trace.
    keys: Vec<Key>,
    done: Vec<Key>,
    /// In the student's order.
    found: Vec<StateId>,
    slots: Slots,
}

pub fn subsets(context: &mut Context) -> Result<Building> {
    let (input, mut events) = (context.input(0), Recording::default());
    let explored =
        algorithms::determinize::determinize(input.nfa(), Order::Queue, false, &mut events)?;
    check_size(explored.keys.len(), "states in the result")?;
    let result = assemble::subsets(&input.automaton, &explored)?;
    Ok(Building::new(context, None, explored, result, &events))
}

pub fn product(context: &mut Context, formula: GivenFormula) -> Result<Building> {
    let dfas: Vec<_> = (0..context.inputs.len())
        .map(|index| context.dfa(index))
        .try_collect()?;
    let mut events = Recording::default();
    let explored =
        algorithms::product::product(&dfas, &formula.parsed, Order::Queue, false, &mut events)?;
    check_size(explored.keys.len(), "states in the result")?;
    let result = assemble::explored(&context.inputs[0].automaton, &explored, |tuple| {
        assemble::tuple_name(&context.inputs, tuple)
    })?;
    Ok(Building::new(
        context,
        Some(formula.text),
        explored,
        result,
        &events,
    ))
}

impl Building {
    fn new(
        context: &Context,
        formula: Option<String>,
        explored: Explored,
        result: NamedNfa,
        events: &Recording<Event>,
    ) -> Self {
        let nfa = context.inputs[0].nfa();
        let mut keys = nfa
            .states()
            .filter(|&state| nfa.targets(state, Symbol::EPSILON).next().is_some())
            .map(Key::Closure)
            .collect_vec();
        for event in &events.events {
            match *event {
                Event::Start(state) => keys.extend([Key::Start, Key::Final(state)]),
                Event::Move {
                    from,
                    symbol,
                    to,
                    outcome,
                } => keys.extend(
                    [Key::Move(from, symbol)]
                        .into_iter()
                        .chain((outcome == Outcome::New).then_some(Key::Final(to))),
                ),
                _ => {}
            }
        }
        Self {
            inputs: context.inputs.clone(),
            formula,
            explored,
            result,
            keys,
            done: Vec::new(),
            found: Vec::new(),
            slots: Slots::of(context),
        }
    }

    fn members(&self, state: StateId) -> &[StateId] {
        self.explored.keys.key(state)
    }

    fn name(&self, state: StateId) -> String {
        prose::name(self.result.name(state))
    }

    fn parts(&self, state: StateId) -> impl Iterator<Item = (&Input, StateId)> {
        self.inputs
            .iter()
            .cycle()
            .zip(self.members(state).iter().copied())
    }

    fn items(&self, state: StateId) -> Vec<Item> {
        self.parts(state)
            .map(|(input, member)| input.figure().state(member))
            .collect()
    }

    /// The state as an answer.
    fn written(&self, state: StateId) -> String {
        answer::written(
            self.parts(state)
                .map(|(input, member)| input.automaton.name(member)),
            self.formula.is_some(),
        )
    }

    /// The move that the question is about, and where it leads. The start has no move.
    fn step(&self, key: Key) -> (Option<(StateId, Symbol)>, StateId) {
        if let Key::Move(from, symbol) = key {
            (Some((from, symbol)), self.explored.dfa.next(from, symbol))
        } else {
            (None, StateId(0))
        }
    }

    fn reach(&self, by: Option<(StateId, Symbol)>) -> Reach<'_> {
        let input = &self.inputs[0];
        by.map_or(
            Reach::closure(input, input.nfa().initial()),
            |(from, symbol)| Reach::step(input, self.members(from), symbol),
        )
    }

    /// For each input, why it is where it is in the tuple.
    fn reasons(&self, by: Option<(StateId, Symbol)>, to: StateId) -> Vec<Feedback> {
        let reason = |(index, (input, target)): (usize, (&Input, StateId))| match by {
            None => Feedback::new(
                format!(
                    "{} starts in {}",
                    input.letter,
                    reached(&input.name(target))
                ),
                input.items(&[target]),
            ),
            Some((from, symbol)) => {
                let source = self.members(from)[index];
                Feedback::new(
                    format!(
                        "{} goes from {} to {} on {}",
                        input.letter,
                        input.name(source),
                        reached(&input.name(target)),
                        input.symbol(symbol)
                    ),
                    input.hop(source, target),
                )
            }
        };
        self.parts(to).enumerate().map(reason).collect()
    }

    fn ask_tuple(&self, by: Option<(StateId, Symbol)>, to: StateId) -> Question {
        let place = |(index, input): (usize, &Input)| {
            let click = |state| {
                (
                    input.figure().state(state),
                    Click::Place(
                        index,
                        self.inputs.len(),
                        input.automaton.name(state).to_owned(),
                    ),
                )
            };
            input.nfa().states().map(click).collect_vec()
        };
        let nudge = if by.is_some() {
            "Each part moves in its own automaton, on the same symbol."
        } else {
            "Each automaton begins in its initial state."
        };
        let first = self.reasons(by, to).swap_remove(0);
        Question {
            field: Some("click a state of each, or type them"),
            clicks: self.inputs.iter().enumerate().flat_map(place).collect(),
            hints: [
                Feedback::new(nudge, []),
                Feedback::new(
                    format!("For the first part: {}.", first.text),
                    first.highlights,
                ),
            ],
            solution: self.written(to),
            ..Question::default()
        }
    }

    fn check_tuple(&self, by: Option<(StateId, Symbol)>, to: StateId, text: &str) -> Checked {
        let mut names = answer::tokens(text)?;
        if names.len() == 1 && names[0].chars().count() == self.inputs.len() {
            names = names[0].chars().map(String::from).collect();
        }
        let letters = wording::all(&Input::letters(&self.inputs));
        if names.len() != self.inputs.len() || names.iter().any(|name| name == "?") {
            return Err(Mistake::Unclear(format!(
                "Give one state of each of {letters}, in that order."
            )));
        }
        let resolve = |names: &[String]| {
            self.inputs
                .iter()
                .zip(names)
                .map(|(input, name)| {
                    answer::find(&input.automaton, name).ok_or_else(|| answer::unknown(input, name))
                })
                .collect::<Checked<Vec<_>>>()
        };
        let turned = resolve(&names.iter().rev().cloned().collect_vec());
        let swapped = turned
            .as_ref()
            .is_ok_and(|turned| turned == self.members(to));
        let (given, reasons) = (
            resolve(&names).or_else(|miss| turned.or(Err(miss)))?,
            self.reasons(by, to),
        );
        match given
            .iter()
            .zip(self.members(to))
            .position(|(given, right)| given != right)
        {
            None => Ok(Feedback::new(
                format!(
                    "It is {}: {}.",
                    self.name(to),
                    wording::clauses(reasons.into_iter().map(|reason| reason.text))
                ),
                [],
            )),
            Some(_) if swapped => wrong(
                format!("The parts are the wrong way round. They stand in the order {letters}."),
                [],
            ),
            Some(index) => {
                let input = &self.inputs[index];
                wrong(
                    format!(
                        "{}'s part is not {}: {}.",
                        input.letter,
                        input.name(given[index]),
                        reasons[index].text
                    ),
                    reasons[index].highlights.clone(),
                )
            }
        }
    }

    /// "A accepts in e, and B rejects in 1"
    fn verdicts(&self, state: StateId) -> String {
        let verdict = |(input, member): (&Input, StateId)| {
            format!(
                "{} {} in {}",
                input.letter,
                if input.nfa().is_final(member) {
                    "accepts"
                } else {
                    "rejects"
                },
                input.name(member)
            )
        };
        wording::clauses(self.parts(state).map(verdict))
    }

    fn closures(&self) -> impl Iterator<Item = StateId> {
        self.keys.iter().filter_map(|key| {
            if let Key::Closure(state) = key {
                Some(*state)
            } else {
                None
            }
        })
    }
}

impl Drill for Building {
    fn open(&self) -> Vec<Key> {
        let is_open = |key: &Key| {
            !self.done.contains(key)
                && !matches!(key, Key::Move(state, _) | Key::Final(state) if !self.found.contains(state))
        };
        self.keys
            .iter()
            .copied()
            .filter(is_open)
            .sorted_by_key(|key| !matches!(key, Key::Final(_)))
            .collect()
    }

    fn ask(&self, key: Key) -> Question {
        let (input, noun) = (
            &self.inputs[0],
            if self.formula.is_some() {
                crate::narration::tuples::noun(self.inputs.len())
            } else {
                "set"
            },
        );
        let about = |state: StateId, column: usize, question: Question| Question {
            here: self
                .items(state)
                .into_iter()
                .chain([Item::State(self.slots.figure, state.0)])
                .collect(),
            spot: self
                .found
                .iter()
                .position(|&other| other == state)
                .map(|row| self.slots.cell(row, column)),
            ..question
        };
        match key {
            Key::Closure(state) => Question {
                spot: self
                    .closures()
                    .position(|other| other == state)
                    .map(|row| Item::Cell(self.slots.table + 1, row as u32, 1)),
                ..reach::ask_closure(input, state)
            },
            Key::Final(state) => {
                let question = self.formula.as_ref().map_or_else(
                    || reach::ask_final(input, self.members(state), &FINAL),
                    |formula| Question {
                        buttons: &FINAL,
                        hints: [
                            Feedback::new(
                                format!(
                                    "See which parts are final, and put that into {}.",
                                    strong(&wording::clip(formula, 60))
                                ),
                                [],
                            ),
                            Feedback::new(self.verdicts(state) + ".", self.items(state)),
                        ],
                        solution: FINAL[usize::from(!self.explored.dfa.is_final(state))].to_owned(),
                        ..Question::default()
                    },
                );
                let by = self
                    .formula
                    .as_ref()
                    .map(|formula| format!(", for {}", strong(&wording::clip(formula, 60))))
                    .unwrap_or_default();
                about(
                    state,
                    0,
                    Question {
                        title: format!("Is {} final?", self.name(state)),
                        prompt: format!("Is {} final{by}?", here(&self.name(state))),
                        line: Some(explorer::NEW),
                        ..question
                    },
                )
            }
            _ => {
                let (by, to) = self.step(key);
                let mut question = if self.formula.is_some() {
                    self.ask_tuple(by, to)
                } else {
                    self.reach(by).question()
                };
                question.clicks.extend(self.found.iter().map(|&state| {
                    (
                        Item::State(self.slots.figure, state.0),
                        Click::Submit(self.written(state)),
                    )
                }));
                let Some((from, symbol)) = by else {
                    return Question {
                        title: "The start".to_owned(),
                        prompt: format!("In which {noun} of states does the DFA start?"),
                        line: Some(explorer::START),
                        here: Vec::new(),
                        ..question
                    };
                };
                let (name, column, symbol) =
                    (self.name(from), symbol.index() + 1, input.symbol(symbol));
                about(
                    from,
                    column,
                    Question {
                        title: format!("{name} on {symbol}"),
                        prompt: format!(
                            "From {} on {symbol}: which {noun} do we reach?",
                            here(&name)
                        ),
                        line: Some(explorer::TARGET),
                        ..question
                    },
                )
            }
        }
    }

    fn answer(&mut self, key: Key, text: &str) -> Checked {
        let feedback = match (key, &self.formula) {
            (Key::Closure(state), _) => Reach::closure(&self.inputs[0], &[state]).check(text)?,
            (Key::Final(state), None) => {
                reach::check_final(&self.inputs[0], self.members(state), text)?
            }
            (Key::Final(state), Some(formula)) => {
                let holds = self.explored.dfa.is_final(state);
                let why = format!(
                    "{}, so {} {} there.",
                    self.verdicts(state),
                    strong(&wording::clip(formula, 60)),
                    if holds { "holds" } else { "does not hold" }
                );
                if answer::yes(text)? != holds {
                    return wrong(why, self.items(state));
                }
                Feedback::new(why, [])
            }
            (_, formula) => {
                let (by, to) = self.step(key);
                let feedback = if formula.is_some() {
                    self.check_tuple(by, to, text)?
                } else {
                    self.reach(by).check(text)?
                };
                let new = !self.found.contains(&to);
                self.found.extend(new.then_some(to));
                Feedback::new(
                    feedback.text
                        + if new {
                            " That is a new state."
                        } else {
                            " We have that state already."
                        },
                    [],
                )
            }
        };
        self.done.push(key);
        Ok(feedback)
    }

    fn draw(&self, builder: &mut TraceBuilder) {
        let (shown, nfa) = (
            builder.open_result(&self.result, "The DFA grows here, as you find its states."),
            &self.result.nfa,
        );
        let columns = ["State".to_owned()]
            .into_iter()
            .chain(nfa.symbols().map(|symbol| shown.symbol(symbol).to_string()));
        let table = builder.open_table("Transition table", "click a ? to answer it next", columns);
        let accepting =
            |state: StateId| nfa.is_final(state) && self.done.contains(&Key::Final(state));
        for &state in &self.found {
            let marks = [(state == StateId(0), "→ "), (accepting(state), "∗ ")]
                .map(|(is, mark)| if is { mark } else { "" });
            let cells = nfa.symbols().map(|symbol| {
                if self.done.contains(&Key::Move(state, symbol)) {
                    self.name(self.explored.dfa.next(state, symbol))
                } else {
                    "?".to_owned()
                }
            });
            builder.add_row(
                table,
                [marks.concat() + &self.name(state)]
                    .into_iter()
                    .chain(cells),
                Some(shown.state(state)),
            );
        }
        let input = &self.inputs[0];
        if self.closures().next().is_some() {
            let table = builder.open_table(
                "Closures",
                "what ε-moves alone reach",
                ["State", "Closure"].map(str::to_owned),
            );
            for state in self.closures() {
                let closure = if self.done.contains(&Key::Closure(state)) {
                    input.set(&Reach::closure(input, &[state]).targets())
                } else {
                    "?".to_owned()
                };
                builder.add_row(table, [input.name(state), closure], None);
            }
        }
        for state in nfa.states() {
            let node = builder.add_state(shown, state);
            (node.visible, node.accepting, node.links) = (
                visible(self.found.contains(&state)),
                StepRange::when(accepting(state)),
                self.items(state),
            );
            node.waiting = StepRange::when(
                nfa.symbols()
                    .any(|symbol| !self.done.contains(&Key::Move(state, symbol))),
            );
        }
        for step @ (from, symbol, _) in nfa.transitions() {
            builder.add_move_during(
                shown,
                step,
                visible(self.done.contains(&Key::Move(from, symbol))),
            );
        }
        if self.inputs.len() == 2 {
            builder.trace.figures[shown.index].placement = Placement::Grid(
                self.explored
                    .keys
                    .keys()
                    .map(|pair| (pair[0].0, pair[1].0))
                    .collect(),
            );
        }
    }
}
