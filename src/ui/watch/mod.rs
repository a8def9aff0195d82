//! Watch mode: one lesson at one step, with a component for each shape.

mod bar;
mod blocks;
mod figure;
mod player;
mod practise;
mod present;
mod pump;
mod stage;
mod table;
mod tape;
mod triangle;
mod venn;
mod worklist;

use super::controls::{button, checkbox};
use super::task::{reply, use_remarks, use_task};
use super::{Bench, act};
use crate::app::Action;
use crate::app::tasks::Task;
use crate::app::view::Mode;
use crate::context::drawn_trace::DrawnTrace;
use crate::trace::frame::Frame;
use crate::trace::{Detour, Item, Trace};
use itertools::Itertools;
pub use practise::Practise;
use std::rc::Rc;
use yew::prelude::*;

/// What every shape draws from.
#[derive(Clone)]
pub struct Showing {
    drawn: Rc<DrawnTrace>,
    frame: Rc<Frame>,
    pointed: Option<Item>,
    point: Callback<Option<Item>>,
    go: Callback<u32>,
    detour: Callback<Detour>,
    /// Sets an option, and goes to a step of the new trace.
    pick: Callback<(String, serde_json::Value, u32)>,
    /// In practice, a click on a state or a cell goes here and does nothing else.
    touch: Option<Callback<Item>>,
    presenting: bool,
}

impl PartialEq for Showing {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.drawn, &other.drawn)
            && self.touch.is_none()
            && (&self.frame, self.presenting) == (&other.frame, other.presenting)
            && self.pointed == other.pointed
    }
}

impl Showing {
    /// One that does not answer to the pointer.
    fn still(drawn: Rc<DrawnTrace>, frame: Rc<Frame>) -> Self {
        let (point, go, detour, pick) = Default::default();
        Self {
            drawn,
            frame,
            pointed: None,
            point,
            go,
            detour,
            pick,
            touch: None,
            presenting: false,
        }
    }

    /// A click on something that this step made.
    fn click(&self, item: Item, step: Option<u32>) -> Callback<MouseEvent> {
        match &self.touch {
            Some(touch) => touch.reform(move |_| item),
            None => super::dom::sometimes(&self.go, move |_| step),
        }
    }

    fn trace(&self) -> &Trace {
        &self.drawn.trace
    }
}

/// One of the lesson's shapes of some kind.
#[derive(PartialEq, Properties)]
pub struct ShapeProps {
    showing: Showing,
    index: usize,
}

/// The warnings about the inputs' texts, and `more`.
#[hook]
fn use_notes(bench: &Bench, more: Option<Vec<Html>>) -> Html {
    let entries = bench
        .view
        .setup
        .inputs
        .iter()
        .unique()
        .filter_map(|letter| bench.workspace().get(letter))
        .collect_vec();
    let remarks = use_remarks(entries.iter().map(|entry| entry.text.clone()).collect());
    let notes = entries.iter().zip(&*remarks).flat_map(|(entry, remarks)| {
        let error = remarks.error.iter().map(|(error, _)| {
            format!(
                "The text of {} has an error, so its last good drawing is used. {error}",
                entry.letter
            )
        });
        remarks
            .warnings
            .iter()
            .map(|warning| format!("{}: {}", entry.letter, warning.text))
            .chain(error)
    });
    let notes = notes
        .map(Html::from)
        .chain(more.into_iter().flatten())
        .collect_vec();
    html!(if !notes.is_empty() { <div class="notes" tabindex="0">for note in notes { <p class="warning">{note}</p> }</div> })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub bench: Bench,
    #[prop_or_default]
    pub embedded: bool,
}

#[component]
pub fn Watch(Props { bench, embedded }: &Props) -> Html {
    let work = use_task(bench.job().map(Task::Watch), reply::<DrawnTrace>);
    let (pointed, (presenting, present)) = (
        use_state_eq(|| None::<(*const DrawnTrace, Item)>),
        present::use_presenting(),
    );
    // With `predicting`, the step at which the question about the next one is up.
    let (predicting, asked_at) = (use_state(|| false), use_state_eq(|| None));
    let showing = work.latest::<DrawnTrace>().map(|drawn| {
        let (trace, identity, setter) = (&drawn.trace, Rc::as_ptr(&drawn), pointed.setter());
        let index = bench.view.setup.step.min(trace.steps.len() as u32 - 1);
        // A state that goes from under the pointer sends no event to say so.
        let pointed = pointed
            .filter(|&(owner, item)| owner == identity && trace.shows(item, index))
            .map(|(_, item)| item);
        let question = (presenting && *predicting)
            .then(|| Frame::before(trace, index + 1))
            .flatten();
        let (has_question, asking) = (
            question.is_some(),
            question.is_some() && *asked_at == Some(index),
        );
        let (ask, go) = (asked_at.setter(), act(bench, Action::Go));
        Showing {
            frame: Rc::new(
                question
                    .filter(|_| asking)
                    .unwrap_or_else(|| Frame::new(trace, index, pointed)),
            ),
            pointed,
            point: Callback::from(move |item: Option<Item>| {
                setter.set(item.map(|item| (identity, item)))
            }),
            go: Callback::from(move |step: u32| {
                let pauses = has_question && !asking && step == index + 1;
                ask.set(pauses.then_some(index));
                go.emit(if pauses || asking && step + 1 == index {
                    index
                } else {
                    step
                });
            }),
            detour: act(bench, Action::Detour),
            pick: act(bench, |(key, value, step)| Action::Pick {
                key,
                value,
                step,
            }),
            touch: None,
            presenting,
            drawn,
        }
    });
    let notes = use_notes(
        bench,
        showing
            .as_ref()
            .map(|showing| showing.drawn.warnings.iter().map(Html::from).collect()),
    );
    let (toggle, current) = (
        predicting.clone(),
        showing.as_ref().filter(|_| work.is_current),
    );
    html! {
        <main class={classes!("watch", (presenting && showing.is_some()).then_some("presenting"))}>
            if !embedded {
                <bar::Bar bench={bench.clone()}>{current.map(|showing| bar::about_result(bench, showing))}</bar::Bar>
            }
            {notes}
            if let Some(showing) = showing {
                <stage::Stage showing={showing.clone()} />
                <player::Player {showing} ready={work.is_current}>
                    if presenting { {checkbox("Pause to predict", *predicting, Callback::from(move |_| toggle.set(!*toggle)))} }
                    if presenting && !bench.origins.is_empty() { {button("‹ Back", act(bench, |_| Action::Return))} }
                    {button(if presenting { "Exit" } else { "Present" }, present.reform(move |_| !presenting))}
                </player::Player>
            } else {
                {work.status("panel status", html!(if !embedded { {button("Edit the input", act(bench, |_| Action::Mode(Mode::Edit)))} }))}
            }
        </main>
    }
}
