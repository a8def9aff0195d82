//! Practice: the student does the algorithm, and each answer is checked with a reason.
//!
//! A practice has no state but the turns taken so far. `play` goes through them and draws where they lead.

pub mod answer;
pub mod antichain;
pub mod building;
pub mod closures;
pub mod drill;
pub mod elimination;
pub mod marking;
pub mod problem;
mod reach;
pub mod running;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use crate::context::Context;
use crate::context::drawn_trace::DrawnTrace;
use crate::error::Result;
use crate::trace::text::Text;
use crate::trace::{Highlight, Item, Trace, prose};
use answer::Click;
use drill::{Drill, Feedback, Key, Mistake};
use serde::{Deserialize, Serialize};

/// The part of an operation's row that lets a student do it by hand.
pub struct Practice {
    /// What the list of things to practise calls it.
    pub title: &'static str,
    /// Makes the questions for the context's inputs, all of which are automata.
    pub drill: fn(&mut Context) -> Result<Box<dyn Drill>>,
    pub generator: problem::Generator,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Turn {
    /// Goes to the open question with this place in the list.
    Choose(usize),
    Answer(String),
    Hint,
    DoOne,
    DoRest,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Remark {
    Right,
    Wrong,
    /// The answer could not be read, which is no mistake.
    Unclear,
    Hint,
    Revealed,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Score {
    /// Questions answered at the first try and with no hint; after either; and by the page.
    pub at_once: usize,
    pub helped: usize,
    pub shown: usize,
    /// The reason given for each wrong answer.
    pub mistakes: Vec<Text>,
}

/// All that the page shows. Its texts are prose.
#[derive(Debug, Serialize, Deserialize)]
pub struct PracticeView {
    /// Drawn at its last step.
    pub drawn: std::rc::Rc<DrawnTrace>,
    /// How the inputs were converted.
    pub preface: Vec<Text>,
    pub remark: Option<(Remark, Text)>,
    /// The question, or the conclusion once there is none.
    pub prompt: Text,
    pub asking: Option<Asking>,
    pub score: Score,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Asking {
    /// The titles of all open questions, and the place of this one.
    pub open: Vec<String>,
    pub chosen: usize,
    /// The field's placeholder, if an answer can be typed.
    pub field: Option<String>,
    /// Whole answers, one click each.
    pub buttons: Vec<String>,
    pub clicks: Vec<(Item, Click)>,
    pub hints_given: usize,
}

struct Session {
    drill: Box<dyn Drill>,
    chosen: Option<Key>,
    /// The questions that have had a wrong answer or a hint.
    helped: Vec<Key>,
    hints_given: usize,
    remark: Option<(Remark, Feedback)>,
    score: Score,
}

impl Session {
    fn current(&self) -> Option<Key> {
        self.chosen.or_else(|| self.drill.open().first().copied())
    }

    fn take(&mut self, turn: &Turn) {
        let Some(key) = self.current() else { return };
        match turn {
            Turn::Choose(index) => {
                (self.chosen, self.hints_given, self.remark) =
                    (self.drill.open().get(*index).copied(), 0, None)
            }
            Turn::Answer(text) => self.answer(key, text, Remark::Right),
            Turn::Hint => {
                let question = self.drill.ask(key);
                let answer = Feedback::new(
                    format!(
                        "The answer is {}.",
                        prose::strong(&prose::name(&question.solution))
                    ),
                    question.hints[1].highlights.clone(),
                );
                self.remark = Some((
                    Remark::Hint,
                    question
                        .hints
                        .get(self.hints_given)
                        .cloned()
                        .unwrap_or(answer),
                ));
                self.hints_given += 1;
                self.helped.push(key);
            }
            Turn::DoOne => self.answer(key, &self.drill.ask(key).solution, Remark::Revealed),
            Turn::DoRest => {
                self.take(&Turn::DoOne);
                while self.current().is_some() && matches!(self.remark, Some((Remark::Revealed, _)))
                {
                    self.take(&Turn::DoOne);
                }
            }
        }
    }

    fn answer(&mut self, key: Key, text: &str, if_right: Remark) {
        self.remark = Some(match self.drill.answer(key, text.trim()) {
            Ok(feedback) => {
                let Score {
                    at_once,
                    helped,
                    shown,
                    ..
                } = &mut self.score;
                *(if if_right == Remark::Revealed {
                    shown
                } else if self.helped.contains(&key) {
                    helped
                } else {
                    at_once
                }) += 1;
                self.helped.retain(|&other| other != key);
                (self.chosen, self.hints_given) = (None, 0);
                (if_right, feedback)
            }
            Err(Mistake::Wrong(feedback)) => {
                self.helped.push(key);
                self.score.mistakes.push(feedback.text.clone().into());
                (Remark::Wrong, feedback)
            }
            Err(Mistake::Unclear(text)) => (Remark::Unclear, Feedback::new(text, [])),
        });
    }
}

/// Refuses inputs that are too large to work through by hand.
pub fn check_inputs(context: &Context) -> Result<()> {
    for input in &context.inputs {
        drill::check_size(input.nfa().len(), "states in an input")?;
    }
    drill::check_size(context.alphabet().len(), "symbols")
}

/// Takes the turns and draws where they lead. `full_trace` is the operation's own on these inputs.
pub fn play(
    drill: Box<dyn Drill>,
    context: Context,
    full_trace: Trace,
    turns: &[Turn],
) -> PracticeView {
    let mut session = Session {
        drill,
        chosen: None,
        helped: Vec::new(),
        hints_given: 0,
        remark: None,
        score: Score::default(),
    };
    turns.iter().for_each(|turn| session.take(turn));

    let mut builder = context.builder.unwrap_or_default();
    let preface = builder
        .trace
        .steps
        .iter()
        .map(|step| step.sentence)
        .collect();
    let (open, current) = (session.drill.open(), session.current());
    let Session {
        drill,
        remark,
        score,
        hints_given,
        ..
    } = session;
    drill.draw(&mut builder);

    // After a right answer the next question is lit, and the old evidence would only confuse it.
    let evidence = remark
        .iter()
        .filter(|(kind, _)| matches!(kind, Remark::Wrong | Remark::Hint));
    builder.highlight(
        Highlight::Reached,
        evidence.flat_map(|(_, feedback)| feedback.highlights.iter().copied()),
    );
    let question = current.map(|key| drill.ask(key));
    builder.highlight(
        Highlight::Here,
        question
            .iter()
            .flat_map(|question| question.here.iter().chain(&question.spot).copied()),
    );
    let conclusion = || {
        drill
            .conclusion()
            .map(Text::from)
            .or_else(|| Some(full_trace.steps.get(full_trace.steps.len() - 1)?.sentence))
    };
    let prompt = question.as_ref().map_or_else(
        || conclusion().unwrap_or_default(),
        |question| question.prompt.clone().into(),
    );
    builder.trace.code = full_trace.code;
    builder.trace.line_names = full_trace.line_names;
    builder.trace.cost = full_trace.cost;
    match question.as_ref().and_then(|question| question.line) {
        Some(line) => builder.say(line, ""),
        None => builder.say_without_line(""),
    }

    let asking = question.map(|question| {
        let all: Vec<_> = open.iter().map(|&key| drill.ask(key)).collect();
        let spots = all
            .iter()
            .enumerate()
            .filter_map(|(index, other)| Some((other.spot?, Click::Choose(index))));
        Asking {
            open: all.iter().map(|other| prose::plain(&other.title)).collect(),
            chosen: open
                .iter()
                .position(|&key| Some(key) == current)
                .unwrap_or(0),
            field: question.field.map(str::to_owned),
            buttons: question
                .buttons
                .iter()
                .map(|&label| label.to_owned())
                .collect(),
            clicks: question.clicks.into_iter().chain(spots).collect(),
            hints_given,
        }
    });
    let (drawn, remark) = (
        DrawnTrace::of(builder.trace, false, context.warnings),
        remark.map(|(kind, feedback)| (kind, feedback.text.into())),
    );
    PracticeView {
        drawn: drawn.into(),
        preface,
        remark,
        prompt,
        asking,
        score,
    }
}
