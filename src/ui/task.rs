//! Hooks that hand work to a worker, and what is shown while it takes long.

use super::worker::Client;
use crate::app::import::{Remarks, is_quick};
use crate::app::tasks::Task;
use crate::error::{Error, Result};
use crate::wording::grouped;
use gloo_timers::callback::Timeout;
use serde::de::DeserializeOwned;
use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

/// Work that takes longer than this many milliseconds says so, and can be cancelled.
const PATIENCE: u32 = 300;

#[derive(Clone)]
enum Progress {
    /// With the states found so far.
    Slow(usize),
    Cancelled,
    Failed(Error),
    Ready(Rc<dyn Any>),
}

pub struct Work {
    /// Of the latest task to get anywhere, which for a moment may not be the current one.
    progress: Option<Progress>,
    pub is_current: bool,
    cancel: Callback<MouseEvent>,
    retry: Callback<MouseEvent>,
}

type Decode = fn(&[u8]) -> Result<Rc<dyn Any>>;

/// For `use_task`, with the type of the task's reply.
pub fn reply<T: DeserializeOwned + 'static>(bytes: &[u8]) -> Result<Rc<dyn Any>> {
    Ok(Rc::new(super::worker::decode::<T>(bytes)?))
}

/// A new task cancels the old one, whose answer is then never shown.
#[hook]
pub fn use_task(task: Option<Task>, decode: Decode) -> Work {
    let client = use_memo((), |()| Client::default());
    let (latest, attempt) = (use_state(|| None::<(Rc<Task>, Progress)>), use_state(|| 0));
    let (stop, task) = (use_mut_ref(Callback::noop), task.map(Rc::new));
    let is_current = latest
        .as_ref()
        .is_some_and(|(done, _)| Some(done) == task.as_ref());
    let progress = latest
        .as_ref()
        .filter(|_| task.is_some())
        .map(|(_, progress)| progress.clone());
    let (setter, stopper) = (latest.setter(), stop.clone());
    use_effect_with((task, *attempt), move |(task, _)| {
        let wanted = Rc::new(Cell::new(true));
        let patience = task.clone().map(|task| {
            let (wanted, asked) = (wanted.clone(), task.clone());
            let report = Callback::from(move |progress| {
                if wanted.replace(wanted.get() && matches!(progress, Progress::Slow(_))) {
                    setter.set(Some((task.clone(), progress)));
                }
            });
            let (slow, done, worker, found) = (
                report.clone(),
                report.clone(),
                client.clone(),
                Rc::new(Cell::new(None)),
            );
            let (counting, counted) = (report.clone(), found.clone());
            client.on_progress(Callback::from(move |states| {
                if counted.get().is_some() {
                    counting.emit(Progress::Slow(states));
                }
            }));
            let bytes = client.perform(&asked);
            wasm_bindgen_futures::spawn_local(async move {
                done.emit(
                    bytes
                        .await
                        .and_then(|bytes| decode(&bytes))
                        .map_or_else(Progress::Failed, Progress::Ready),
                );
            });
            stopper.replace(Callback::from(move |_| {
                report.emit(Progress::Cancelled);
                worker.cancel();
            }));
            Timeout::new(PATIENCE, move || {
                found.set(Some(()));
                slow.emit(Progress::Slow(0));
            })
        });
        move || {
            drop(patience);
            wanted.set(false);
            client.cancel();
        }
    });
    Work {
        progress,
        is_current,
        cancel: Callback::from(move |event| stop.borrow().clone().emit(event)),
        retry: Callback::from(move |_| attempt.set(*attempt + 1)),
    }
}

impl Work {
    /// Maybe that of the task before.
    pub fn latest<T: 'static>(&self) -> Option<Rc<T>> {
        if let Some(Progress::Ready(reply)) = &self.progress {
            reply.clone().downcast().ok()
        } else {
            None
        }
    }

    pub fn current<T: 'static>(&self) -> Option<Rc<T>> {
        self.latest().filter(|_| self.is_current)
    }

    /// What stands in place of the reply. `remedy` goes beside an error.
    pub fn status(&self, class: &'static str, remedy: Html) -> Html {
        let (text, beside) = match &self.progress {
            Some(Progress::Slow(states)) => {
                let found = (*states > 0)
                    .then(|| html!(<span>{format!("{} states so far", grouped(*states))}</span>));
                (
                    "Working…".to_owned(),
                    html!(<><progress aria-label="Progress" /><>{found}</><button onclick={self.cancel.clone()}>{"Cancel"}</button></>),
                )
            }
            Some(Progress::Cancelled) => (
                "Cancelled. Your automata are unchanged.".to_owned(),
                html!(<button onclick={self.retry.clone()}>{"Run again"}</button>),
            ),
            Some(Progress::Failed(error)) => (error.to_string(), remedy),
            _ => return html!(),
        };
        html!(<div {class}><p role="alert">{text}</p>{beside}</div>)
    }
}

/// The warnings and errors of each text. Those of long texts come a moment later.
#[hook]
pub fn use_remarks(texts: Vec<String>) -> Rc<Vec<Remarks>> {
    let quick = texts.iter().all(|text| is_quick(text));
    let work = use_task(
        (!quick).then(|| Task::Review(texts.clone())),
        reply::<Vec<Remarks>>,
    );
    let own = use_memo(texts, |texts| {
        texts
            .iter()
            .map(|text| {
                if quick {
                    Remarks::on(text)
                } else {
                    Remarks::default()
                }
            })
            .collect::<Vec<_>>()
    });
    work.current().unwrap_or(own)
}
