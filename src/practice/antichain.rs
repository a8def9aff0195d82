//! Universality and inclusion: each next set, and whether it is bad, kept, or dropped because of a known one.
//!
//! What can be dropped depends on what was found before, so the search follows the student's order.

use super::answer::{self, Click};
use super::drill::{Checked, Drill, Feedback, Key, Mistake, Question, Slots, check_size, wrong};
use super::reach::Reach;
use crate::algorithms::antichains::{Inclusion, is_subset, search};
use crate::algorithms::explorer::Order;
use crate::algorithms::sink::Silent;
use crate::automaton::{StateId, Symbol};
use crate::context::{Context, Input};
use crate::error::Result;
use crate::narration::explorer;
use crate::trace::builder::TraceBuilder;
use crate::trace::prose::{here, reached, strong};
use crate::trace::{Place, Shape};
use itertools::Itertools;

/// A state of A, if there is an A, and a set of B's.
#[derive(Clone)]
struct Node {
    state: Option<StateId>,
    set: Vec<StateId>,
    word: Vec<Symbol>,
}

pub struct Antichain {
    a: Option<Input>,
    b: Input,
    subsumption: bool,
    kept: Vec<Node>,
    /// Found, but not yet decided on.
    pending: Vec<Node>,
    dropped: Vec<[String; 2]>,
    bad: Option<Node>,
    done: Vec<Key>,
    slots: Slots,
}

impl Antichain {
    pub fn new(context: &mut Context, subsumption: bool) -> Result<Self> {
        let has_a = context.inputs.len() == 2;
        if has_a {
            context.remove_epsilon(0)?;
        }
        let a = has_a.then(|| context.input(0));
        let b = context.input(usize::from(has_a));
        let drill = Self {
            a,
            b,
            subsumption,
            kept: Vec::new(),
            pending: Vec::new(),
            dropped: Vec::new(),
            bad: None,
            done: Vec::new(),
            slots: Slots::of(context),
        };
        check_size(
            search(drill.inclusion(), subsumption, Order::Queue, &mut Silent)?
                .keys
                .len(),
            "sets in the search",
        )?;
        Ok(drill)
    }

    fn inclusion(&self) -> Inclusion<'_> {
        Inclusion {
            a: self.a.as_ref().map(Input::nfa),
            b: self.b.nfa(),
        }
    }

    fn name(&self, node: &Node) -> String {
        self.a.as_ref().zip(node.state).map_or_else(
            || self.b.set(&node.set),
            |(a, state)| format!("({}, {})", a.name(state), self.b.set(&node.set)),
        )
    }

    /// The node as an answer.
    fn written(&self, node: &Node) -> String {
        let set = answer::written_set(&self.b.automaton, &node.set);
        self.a
            .as_ref()
            .zip(node.state)
            .map_or(set.clone(), |(a, state)| {
                format!(
                    "{}, {set})",
                    answer::written([a.automaton.name(state)].into_iter(), true)
                        .strip_suffix(')')
                        .unwrap_or_default()
                )
            })
    }

    fn items(&self, node: &Node) -> Vec<crate::trace::Item> {
        self.a
            .iter()
            .zip(node.state)
            .map(|(a, state)| a.figure().state(state))
            .chain(self.b.items(&node.set))
            .collect()
    }

    /// The states of A that go with the question's set, and the question.
    fn step(&self, key: Key) -> (Vec<Option<StateId>>, Reach<'_>) {
        let Key::Move(from, symbol) = key else {
            let starts = self.a.as_ref().map_or(vec![None], |a| {
                a.nfa().initial().iter().copied().map(Some).collect()
            });
            return (starts, Reach::closure(&self.b, self.b.nfa().initial()));
        };
        let node = &self.kept[from.index()];
        let targets = self
            .a
            .as_ref()
            .zip(node.state)
            .map_or(vec![None], |(a, state)| {
                a.nfa().targets(state, symbol).map(Some).collect()
            });
        (targets, Reach::step(&self.b, &node.set, symbol))
    }

    fn is_bad(&self, node: &Node) -> bool {
        self.inclusion()
            .is_bad(&node.state.iter().chain(&node.set).copied().collect_vec())
    }

    fn covers(&self, known: &Node, node: &Node) -> bool {
        known.state == node.state
            && if self.subsumption {
                is_subset(&known.set, &node.set)
            } else {
                known.set == node.set
            }
    }

    fn why_bad(&self, node: &Node) -> String {
        match (
            self.a.as_ref().zip(node.state),
            node.set.iter().find(|&&state| self.b.nfa().is_final(state)),
        ) {
            (Some((a, state)), _) if !a.nfa().is_final(state) => {
                format!("{} does not accept in {}", a.letter, a.name(state))
            }
            (_, Some(&state)) => {
                format!(
                    "{} accepts there, in {}",
                    self.b.letter,
                    reached(&self.b.name(state))
                )
            }
            (Some((a, state)), None) => format!(
                "{} accepts in {}, and {} holds no final state",
                a.letter,
                a.name(state),
                self.b.set(&node.set)
            ),
            (None, None) => "it holds no final state".to_owned(),
        }
    }

    /// The kept node that the text names. A set alone stands for the one beside the same state of A.
    fn known(&self, text: &str, beside: Option<StateId>) -> Checked<usize> {
        let text = text
            .strip_prefix("drop")
            .or(text.strip_prefix("Drop"))
            .unwrap_or(text)
            .trim();
        let (state, set) = match (&self.a, answer::tokens(text)?.as_slice()) {
            (Some(a), [state, set]) if text.starts_with('(') => (
                Some(answer::find(&a.automaton, state).ok_or_else(|| answer::unknown(a, state))?),
                answer::set(&self.b, set)?,
            ),
            _ => (beside, answer::set(&self.b, text)?),
        };
        let named = Node {
            state,
            set,
            word: Vec::new(),
        };
        let found = self
            .kept
            .iter()
            .position(|known| (known.state, &known.set) == (named.state, &named.set));
        found.map_or_else(
            || {
                wrong(
                    format!(
                        "{} has not been kept, so it cannot be the reason.",
                        self.name(&named)
                    ),
                    [],
                )
            },
            Ok,
        )
    }

    fn decide(&mut self, text: &str) -> Checked {
        let node = self.pending[0].clone();
        let (name, bad, cover) = (
            self.name(&node),
            self.is_bad(&node),
            self.kept.iter().position(|known| self.covers(known, &node)),
        );
        let inside = |known: usize| match &self.kept[known] {
            same if same.set == node.set => "it is known already".to_owned(),
            smaller => format!(
                "it contains the known {}, and any word that fails from the larger set fails from the smaller too",
                reached(&self.name(smaller))
            ),
        };
        let feedback = match (text.to_lowercase().as_str(), cover) {
            ("" | "drop", _) => {
                return Err(Mistake::Unclear(
                    "To drop it, say because of which set: click its row, or type it.".to_owned(),
                ));
            }
            ("bad", _) if bad => {
                self.bad = Some(node.clone());
                format!("{name} is bad: {}.", self.why_bad(&node))
            }
            ("bad", _) => {
                return wrong(
                    format!("{name} is not bad: {}.", self.why_bad(&node)),
                    self.items(&node),
                );
            }
            _ if bad => {
                return wrong(
                    format!(
                        "{name} is bad, so the search stops here: {}.",
                        self.why_bad(&node)
                    ),
                    self.items(&node),
                );
            }
            ("keep", Some(known)) => {
                return wrong(
                    format!("{name} need not be kept: {}.", inside(known)),
                    [self.slots.cell(known, 0)],
                );
            }
            ("keep", None) => {
                self.kept.push(node.clone());
                format!(
                    "{name} is kept: it is not bad, and no kept one {}.",
                    if self.subsumption {
                        "lies inside it"
                    } else {
                        "equals it"
                    }
                )
            }
            _ => {
                let index = self.known(text, node.state)?;
                let (known, highlights) = (&self.kept[index], [self.slots.cell(index, 0)]);
                if !self.covers(known, &node) {
                    let why = match known.set.iter().find(|state| !node.set.contains(state)) {
                        _ if known.state != node.state => {
                            "they have different first parts".to_owned()
                        }
                        Some(&state) => format!(
                            "it has {}, which {} lacks, and only a set inside the new one is a reason",
                            reached(&self.b.name(state)),
                            self.b.set(&node.set)
                        ),
                        None => "subsumption is off, so only an equal set is".to_owned(),
                    };
                    return wrong(
                        format!("{} is no reason to drop {name}: {why}.", self.name(known)),
                        highlights,
                    );
                }
                let feedback = format!("{name} is dropped: {}.", inside(index));
                self.dropped.push([name, self.name(known)]);
                feedback
            }
        };
        self.pending.remove(0);
        Ok(Feedback::new(feedback, []))
    }
}

impl Drill for Antichain {
    fn open(&self) -> Vec<Key> {
        let moves = StateId::all(self.kept.len())
            .cartesian_product(self.b.nfa().symbols())
            .map(|(node, symbol)| Key::Move(node, symbol));
        match (&self.bad, self.pending.is_empty()) {
            (Some(_), _) => Vec::new(),
            (None, false) => vec![Key::Next],
            (None, true) => [Key::Start]
                .into_iter()
                .chain(moves)
                .filter(|key| !self.done.contains(key) && !self.step(*key).0.is_empty())
                .collect(),
        }
    }

    fn ask(&self, key: Key) -> Question {
        let b = &self.b.letter;
        match key {
            Key::Next => {
                let (node, rule) = (
                    &self.pending[0],
                    if self.subsumption {
                        "lies inside it"
                    } else {
                        "equals it"
                    },
                );
                let cover = self.kept.iter().find(|known| self.covers(known, node));
                let bad = self
                    .a
                    .as_ref()
                    .map_or("it holds no final state".to_owned(), |a| {
                        format!("{} accepts there and {b} does not", a.letter)
                    });
                let evidence = format!(
                    "It is {}bad: {}.",
                    if self.is_bad(node) { "" } else { "not " },
                    self.why_bad(node)
                );
                Question {
                    prompt: format!(
                        "Is {} bad, dropped or kept? It is bad if {bad}. To drop it, click a kept one that {rule}.",
                        here(&self.name(node))
                    ),
                    line: Some(explorer::NEW),
                    here: self.items(node),
                    field: Some("drop because of: click a row, or type it"),
                    buttons: &["Keep", "Bad"],
                    clicks: self
                        .kept
                        .iter()
                        .enumerate()
                        .map(|(row, known)| {
                            (self.slots.cell(row, 0), Click::Submit(self.written(known)))
                        })
                        .collect(),
                    hints: [
                        Feedback::new(
                            "First look for final states. Then compare it with the first cell of each row.",
                            [],
                        ),
                        Feedback::new(evidence, []),
                    ],
                    solution: if self.is_bad(node) {
                        "Bad".to_owned()
                    } else {
                        cover.map_or("Keep".to_owned(), |known| {
                            format!("drop {}", self.written(known))
                        })
                    },
                    ..Question::default()
                }
            }
            Key::Move(from, symbol) => {
                let (node, read) = (&self.kept[from.index()], self.b.symbol(symbol));
                Question {
                    title: format!("{} on {read}", self.name(node)),
                    prompt: format!(
                        "From {} on {read}: which set of states does {b} reach?",
                        here(&self.name(node))
                    ),
                    line: Some(explorer::TARGET),
                    here: self.items(node),
                    spot: Some(self.slots.cell(from.index(), 1 + symbol.index())),
                    ..self.step(key).1.question()
                }
            }
            _ => Question {
                prompt: format!("In which set of states does {b} start?"),
                line: Some(explorer::START),
                here: Vec::new(),
                ..self.step(key).1.question()
            },
        }
    }

    fn answer(&mut self, key: Key, text: &str) -> Checked {
        if key == Key::Next {
            return self.decide(text);
        }
        let (states, reach) = self.step(key);
        let (feedback, set) = (reach.check(text)?, reach.targets());
        let word = if let Key::Move(from, symbol) = key {
            [&self.kept[from.index()].word[..], &[symbol]].concat()
        } else {
            Vec::new()
        };
        self.pending = states
            .into_iter()
            .map(|state| Node {
                state,
                set: set.clone(),
                word: word.clone(),
            })
            .collect();
        self.done.push(key);
        Ok(feedback)
    }

    fn draw(&self, builder: &mut TraceBuilder) {
        let symbols = || self.b.nfa().symbols();
        let table = builder.open_table(
            "Kept",
            "click a ? to answer it next",
            ["From".to_owned()]
                .into_iter()
                .chain(symbols().map(|symbol| self.b.symbol(symbol))),
        );
        builder.change_panel(Shape::Table(table), |panel| panel.place = Place::Work);
        for (index, node) in self.kept.iter().enumerate() {
            let cells = symbols()
                .map(|symbol| Key::Move(StateId::new(index), symbol))
                .map(|key| match self.step(key) {
                    (states, _) if states.is_empty() => "no move".to_owned(),
                    (states, reach) if self.done.contains(&key) => states
                        .into_iter()
                        .map(|state| {
                            self.name(&Node {
                                state,
                                set: reach.targets(),
                                word: Vec::new(),
                            })
                        })
                        .join(" "),
                    _ => "?".to_owned(),
                });
            builder.add_row(table, [self.name(node)].into_iter().chain(cells), None);
        }
        let table = builder.open_table("Dropped", "", ["Found", "Because of"].map(str::to_owned));
        for row in &self.dropped {
            builder.add_row(table, row.clone(), None);
        }
    }

    fn conclusion(&self) -> Option<String> {
        let (b, word) = (
            &self.b.letter,
            self.bad
                .as_ref()
                .map(|node| self.b.figure().word(&node.word)),
        );
        let kept = format!(
            "nothing is left to follow, and no kept {} is bad",
            if self.a.is_some() { "pair" } else { "set" }
        );
        Some(match (self.a.as_ref().map(|a| &a.letter), word) {
            (Some(a), Some(word)) => {
                format!(
                    "{a} {} in {b}: {a} accepts {word} and {b} does not.",
                    strong("is not included")
                )
            }
            (Some(a), None) => format!("{a} {} in {b}: {kept}.", strong("is included")),
            (None, Some(word)) => format!("{b} {}: it rejects {word}.", strong("is not universal")),
            (None, None) => format!("{b} {}: {kept}.", strong("is universal")),
        })
    }
}
