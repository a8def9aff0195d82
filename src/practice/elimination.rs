//! State elimination: the student picks each state, and gives each new label. Labels count as languages.

use super::answer::{self, Click};
use super::drill::{Checked, Drill, Feedback, Key, Mistake, Question, Slots, wrong};
use crate::algorithms::eliminate::{Bypass, Event, eliminate};
use crate::algorithms::member::member;
use crate::algorithms::pitfalls::difference;
use crate::algorithms::sink::{Recording, Silent};
use crate::automaton::StateId;
use crate::context::{Context, Input, assemble, automata};
use crate::document::named_nfa::NamedNfa;
use crate::error::{Error, Result};
use crate::formats::expression;
use crate::formats::typed::is_epsilon;
use crate::narration;
use crate::regex::{Dialect, TermId, Terms};
use crate::trace::builder::TraceBuilder;
use crate::trace::figure::Edge;
use crate::trace::prose::{self, here, strong};
use crate::trace::{Item, Place, Shape, StepRange};
use crate::wording;
use indexmap::IndexMap;
use itertools::Itertools;
use std::rc::Rc;

/// Nobody works out a longer expression by hand.
const LONGEST: usize = 2_000;

pub struct Elimination {
    input: Input,
    /// The input's states, then the new start and end.
    normal: NamedNfa,
    terms: Terms,
    arrows: IndexMap<(StateId, StateId), TermId>,
    /// The states picked so far. The last stays for as long as it has bypasses left.
    order: Vec<StateId>,
    left: Vec<Bypass>,
    /// The state that the trace would pick next.
    lightest: Option<StateId>,
    slots: Slots,
}

fn unclear(error: Error) -> Mistake {
    Mistake::Unclear(wording::clip(&error.message, 300))
}

impl Elimination {
    pub fn new(context: &mut Context) -> Result<Self> {
        let input = context.input(0);
        let (normal, terms) = (
            assemble::normal_form(&input.automaton),
            Terms::new(input.nfa().symbol_count()),
        );
        let mut drill = Self {
            input,
            normal,
            terms,
            arrows: IndexMap::new(),
            order: Vec::new(),
            left: Vec::new(),
            lightest: None,
            slots: Slots::of(context),
        };
        for event in drill.run(&[])? {
            if let Event::Arrow(from, to, term) = event {
                drill.arrows.insert((from, to), term);
            }
        }
        Ok(drill)
    }

    /// The events of the trace in which these states go first.
    fn run(&mut self, first: &[StateId]) -> Result<Vec<Event>> {
        let mut recording = Recording::default();
        let whole = eliminate(self.input.nfa(), first, &mut self.terms, &mut recording)?;
        if self.terms.length(whole) > LONGEST {
            return Err(Error::limit(format!(
                "The expression would have more than {} characters. Try another state, or a new problem.",
                crate::wording::grouped(LONGEST)
            )));
        }
        self.lightest = recording.events.iter().find_map(|event| {
            if let Event::Chosen {
                state,
                by_user: false,
                ..
            } = event
            {
                Some(*state)
            } else {
                None
            }
        });
        Ok(recording.events)
    }

    fn name(&self, state: StateId) -> String {
        prose::name(self.normal.name(state))
    }

    fn text(&self, term: TermId) -> String {
        self.terms.write(term, &self.normal.alphabet, usize::MAX)
    }

    fn current(&self) -> StateId {
        self.order.last().copied().unwrap_or(StateId(0))
    }

    fn remaining(&self) -> impl Iterator<Item = StateId> {
        self.input
            .nfa()
            .states()
            .filter(|state| !self.order.contains(state))
    }

    fn arrow(&self, from: StateId, to: StateId) -> Item {
        Item::Arrow(self.slots.figure, from.0, to.0)
    }

    fn path(&self, Bypass { from, to, .. }: Bypass) -> [Item; 3] {
        [
            self.arrow(from, self.current()),
            self.arrow(self.current(), self.current()),
            self.arrow(self.current(), to),
        ]
    }

    fn bypass(&self, key: Key) -> Option<Bypass> {
        self.left
            .iter()
            .copied()
            .find(|bypass| Key::Arrow(bypass.from, bypass.to) == key)
    }

    fn pick(&mut self, text: &str) -> Checked {
        let state = answer::set(&self.input, text)?
            .into_iter()
            .exactly_one()
            .ok()
            .filter(|state| !self.order.contains(state));
        let state = state.ok_or_else(|| {
            Mistake::Unclear(format!(
                "Choose one of {}.",
                self.input.names(self.remaining())
            ))
        })?;
        let events = self
            .run(&[&self.order[..], &[state]].concat())
            .map_err(unclear)?;
        let own = events
            .into_iter()
            .skip_while(
                |event| !matches!(event, Event::Chosen { state: chosen, .. } if *chosen == state),
            )
            .skip(1);
        self.left = own
            .map_while(|event| {
                if let Event::Bypassed(bypass) = event {
                    Some(bypass)
                } else {
                    None
                }
            })
            .collect();
        self.order.push(state);
        Ok(Feedback::new(
            match self.left.len() {
                0 => format!(
                    "No path from start to end passes through {}, so it goes and nothing replaces it.",
                    self.name(state)
                ),
                paths => format!(
                    "{} goes next. It needs {}, one for each pair of a way in and a way out.",
                    self.name(state),
                    wording::count(paths, "arrow")
                ),
            },
            [],
        ))
    }

    fn check(&self, bypass: Bypass, text: &str) -> Checked {
        let Bypass {
            from,
            to,
            path: [before, cycle, after],
            old,
            new,
        } = bypass;
        let alphabet = &self.normal.alphabet;
        // `eps` is ε, unless it could be a word over this alphabet, or stand in quotes.
        let spelled = text
            .chars()
            .chunk_by(char::is_ascii_alphabetic)
            .into_iter()
            .map(|(_, run)| run.collect::<String>())
            .map(|run| {
                if is_epsilon(&run)
                    && !text.contains('"')
                    && !run.chars().all(|c| alphabet.find(&c.to_string()).is_some())
                {
                    "ε".to_owned()
                } else {
                    run
                }
            })
            .collect::<String>()
            .replace("\\ε", "ε");
        let texts = [
            spelled,
            self.text(new),
            self.text(old),
            format!("({})({})", self.text(before), self.text(after)),
        ];
        let documents: Vec<_> = texts
            .iter()
            .map(|text| {
                expression::read(text, Some(Dialect::Textbook))
                    .map(|reading| Rc::new(reading.document))
            })
            .try_collect()
            .map_err(unclear)?;
        let automata = automata(&documents.iter().collect_vec()).map_err(unclear)?;
        let Some((word, only_given)) =
            difference(&automata[0].nfa, &automata[1].nfa).map_err(unclear)?
        else {
            return Ok(Feedback::new(
                format!(
                    "The arrow from {} to {} now reads {}.",
                    self.name(from),
                    self.name(to),
                    prose::expression(&self.text(new))
                ),
                [],
            ));
        };
        let accepts = |index: usize| {
            member(
                &automata[index].nfa,
                &word.iter().copied().map(Some).collect_vec(),
                &mut Silent,
            )
            .is_ok_and(|run| run.accepted)
        };
        let (shown, [from_name, through, to_name]) = (
            prose::word(&automata[0].alphabet.spell_word(&word)),
            [from, self.current(), to].map(|state| self.name(state)),
        );
        let [way_in, around, way_out] = self.path(bypass);
        if only_given {
            wrong(
                format!(
                    "Your label has {shown}, but no run reads that from {from_name} to {to_name}, straight or through {through}."
                ),
                [way_in, around, way_out, self.arrow(from, to)],
            )
        } else if accepts(2) {
            wrong(
                format!(
                    "Your label lacks {shown}, which the arrow from {from_name} to {to_name} reads already. Keep its old label, joined with +."
                ),
                [self.arrow(from, to)],
            )
        } else if accepts(3) {
            wrong(
                format!(
                    "Your label lacks {shown}, which a run reads from {from_name} into {through} and straight on to {to_name}."
                ),
                [way_in, way_out],
            )
        } else {
            wrong(
                format!(
                    "Your label lacks {shown}: a run may take the loop {} at {through} any number of times.",
                    prose::expression(&self.text(cycle))
                ),
                [around],
            )
        }
    }
}

impl Drill for Elimination {
    fn open(&self) -> Vec<Key> {
        let labels = self
            .left
            .iter()
            .map(|bypass| Key::Arrow(bypass.from, bypass.to));
        labels
            .chain(
                self.lightest
                    .filter(|_| self.left.is_empty())
                    .map(|_| Key::Next),
            )
            .collect()
    }

    fn ask(&self, key: Key) -> Question {
        let written = |state: StateId| answer::written_set(&self.input.automaton, &[state]);
        let Some(
            bypass @ Bypass {
                from,
                to,
                path,
                old,
                new,
            },
        ) = self.bypass(key)
        else {
            let lightest = self.lightest.unwrap_or(StateId(0));
            return Question {
                prompt: "Which state shall go next? Any will do, except the new start and end."
                    .to_owned(),
                line: Some(narration::eliminate::CHOOSE),
                field: Some("click a state, or type it"),
                clicks: self
                    .remaining()
                    .map(|state| {
                        (
                            Item::State(self.slots.figure, state.0),
                            Click::Submit(written(state)),
                        )
                    })
                    .collect(),
                hints: [
                    Feedback::new(
                        "A state with few arrows in and out keeps the labels short.",
                        [],
                    ),
                    Feedback::new(
                        "The lit state adds least to the labels.",
                        [Item::State(self.slots.figure, lightest.0)],
                    ),
                ],
                solution: written(lightest),
                ..Question::default()
            };
        };
        let ([source, through, target], [before, cycle, after]) = (
            [from, self.current(), to].map(|state| self.name(state)),
            path.map(|term| prose::expression(&self.text(term))),
        );
        let earlier = if old == Terms::EMPTY {
            "There is no old arrow.".to_owned()
        } else {
            format!(
                "The old arrow reads {}.",
                prose::expression(&self.text(old))
            )
        };
        let around = if path[1] == Terms::EMPTY {
            "there is no loop".to_owned()
        } else {
            format!("the loop reads {cycle}")
        };
        Question {
            title: format!("{source} to {target}"),
            prompt: format!(
                "Once {} is gone, what must the arrow from {source} to {target} read? Write + for “or”, and eps for ε.",
                here(&through)
            ),
            line: Some(narration::eliminate::BYPASS),
            here: self
                .path(bypass)
                .into_iter()
                .chain([Item::State(self.slots.figure, self.current().0)])
                .collect(),
            field: Some("an expression, such as a+ba*b"),
            hints: [
                Feedback::new("The new label is old + in · loop* · out.", []),
                Feedback::new(
                    format!(
                        "The way in reads {before}, {around}, and the way out reads {after}. {earlier}"
                    ),
                    [self.arrow(from, to)],
                ),
            ],
            solution: self.text(new),
            ..Question::default()
        }
    }

    fn answer(&mut self, key: Key, text: &str) -> Checked {
        let feedback = match self.bypass(key) {
            Some(bypass) => {
                let feedback = self.check(bypass, text)?;
                self.arrows.insert((bypass.from, bypass.to), bypass.new);
                self.left.retain(|&other| other != bypass);
                feedback
            }
            None => self.pick(text)?,
        };
        if self.left.is_empty() {
            let gone = self.current();
            self.arrows
                .retain(|&(from, to), _| from != gone && to != gone);
        }
        Ok(feedback)
    }

    fn draw(&self, builder: &mut TraceBuilder) {
        builder.close_panel(Shape::Figure(self.input.figure_index));
        let shown = builder.add_figure(&self.normal);
        builder.open_panel(
            &self.input.letter,
            "with a new start and end",
            Place::Result,
            Shape::Figure(shown.index),
        );
        let table = builder.open_table(
            "Arrows",
            "",
            ["From", "To", "Expression"].map(str::to_owned),
        );
        for &state in &self.order[..self.order.len() - usize::from(!self.left.is_empty())] {
            builder.node(shown, state).visible = super::drill::visible(false);
        }
        for (&(from, to), &term) in &self.arrows {
            let label = if term == Terms::EPSILON {
                String::new()
            } else {
                self.text(term)
            };
            builder.trace.figures[shown.index].edges.push(Edge {
                from: from.0,
                to: to.0,
                label,
                visible: StepRange::ALWAYS,
            });
            builder.add_row(
                table,
                [
                    self.name(from),
                    self.name(to),
                    prose::long_expression(&self.text(term)),
                ],
                None,
            );
        }
    }

    fn conclusion(&self) -> Option<String> {
        let whole = self.text(self.arrows.values().next().copied().unwrap_or(Terms::EMPTY));
        Some(format!(
            "Only start and end are left, so the expression for {} is {}.",
            self.input.letter,
            strong(&prose::long_expression(&whole))
        ))
    }
}
