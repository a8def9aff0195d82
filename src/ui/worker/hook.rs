//! The hook that hands a component's task to a worker, and what is shown while that takes long.

use super::client::{Client, decode_reply};
use crate::app::tasks::{Message, Review, Task};
use crate::app::text::{Remarks, is_quick};
use crate::error::{Error, Result};
use crate::wording::grouped;
use gloo_timers::callback::Timeout;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// Work that takes longer than this many milliseconds says so, and can be cancelled.
const PATIENCE: u32 = 300;

/// How a task stands, and its reply of type `R` once there is one.
pub struct Work<R> {
    reply: Option<Rc<R>>,
    status: Status,
}

impl<R> Work<R> {
    /// The last reply, which for a moment may be that of the task before.
    pub fn latest(&self) -> Option<Rc<R>> {
        self.reply.clone()
    }

    /// The reply to the task of this render.
    pub fn current(&self) -> Option<Rc<R>> {
        if self.is_current() {
            self.latest()
        } else {
            None
        }
    }

    /// Whether `latest` and `status` are about the task of this render.
    pub fn is_current(&self) -> bool {
        self.status.is_current
    }

    /// What stands in place of a reply that is slow, cancelled or failed. `remedy` goes beside an
    /// error.
    pub fn status(&self, class: &'static str, remedy: Html) -> Html {
        self.status.view(class, remedy)
    }
}

/// Has a worker perform the task. A new task cancels the old one, whose reply is then never shown.
#[hook]
pub fn use_task<T: Task + 'static>(task: Option<T>) -> Work<T::Reply> {
    let last_reply = use_mut_ref(|| None);
    let keep_reply = Callback::from({
        let last_reply = last_reply.clone();
        move |bytes: Vec<u8>| {
            last_reply.replace(Some(Rc::new(decode_reply::<T>(&bytes)?)));
            Ok(())
        }
    });
    let status = use_message(task.map(T::into), keep_reply);
    let reply = match status.progress {
        Some(Progress::Done) => last_reply.borrow().clone(),
        _ => None,
    };
    Work { reply, status }
}

/// Returns the warnings and the error of each text. If a text is long, they come a moment later.
#[hook]
pub fn use_remarks(texts: Vec<String>) -> Rc<Vec<Remarks>> {
    let are_quick = texts.iter().all(|text| is_quick(text));
    let task = (!are_quick).then(|| Review {
        texts: texts.clone(),
    });
    let work = use_task(task);
    let at_once = use_memo(texts, |texts| {
        if are_quick {
            texts.iter().map(|text| Remarks::on(text)).collect()
        } else {
            vec![Remarks::default(); texts.len()]
        }
    });
    work.current().unwrap_or(at_once)
}

#[derive(Clone)]
enum Progress {
    Slow { states_so_far: usize },
    Cancelled,
    Failed(Error),
    Done,
}

/// The last news of any task.
struct Update {
    message: Rc<Message>,
    progress: Progress,
}

/// Decodes the bytes of a reply, and keeps it.
type KeepReply = Callback<Vec<u8>, Result<()>>;

/// The part of `use_task` that is the same for each type of task, and so is compiled only once.
#[hook]
fn use_message(message: Option<Message>, keep_reply: KeepReply) -> Status {
    let client = use_memo((), |()| Client::default());
    let update = use_state(|| None::<Update>);
    let retries = use_state(|| 0);
    let last_run = use_mut_ref(|| None::<Rc<Run>>);

    let message = message.map(Rc::new);
    let (progress, is_current) = match (&*update, &message) {
        (Some(update), Some(message)) => {
            (Some(update.progress.clone()), update.message == *message)
        }
        _ => (None, false),
    };
    use_effect_with((message, *retries), {
        let client = client.clone();
        let last_run = last_run.clone();
        move |(message, _)| {
            let run = message
                .clone()
                .map(|message| Run::new(message, update.setter()));
            let timer = run.as_ref().map(|run| run.start(&client, keep_reply));
            last_run.replace(run.clone());
            move || {
                drop(timer);
                if let Some(run) = run {
                    run.is_over.set(true);
                }
                client.cancel();
            }
        }
    });
    let cancel = Callback::from(move |_| {
        let run = last_run.borrow().clone();
        if let Some(run) = run {
            run.report(Progress::Cancelled);
            client.cancel();
        }
    });
    Status {
        progress,
        is_current,
        cancel,
        retry: Callback::from(move |_| retries.set(*retries + 1)),
    }
}

/// One try at one task.
struct Run {
    message: Rc<Message>,
    update: UseStateSetter<Option<Update>>,
    is_slow: Cell<bool>,
    /// A run that has ended or is not wanted any more reports nothing.
    is_over: Cell<bool>,
}

impl Run {
    fn new(message: Rc<Message>, update: UseStateSetter<Option<Update>>) -> Rc<Self> {
        Rc::new(Self {
            message,
            update,
            is_slow: Cell::new(false),
            is_over: Cell::new(false),
        })
    }

    /// Sends the task, and returns the timer that will report it as slow.
    fn start(self: &Rc<Self>, client: &Client, keep_reply: KeepReply) -> Timeout {
        let run = self.clone();
        client.on_progress(Callback::from(move |states_so_far| {
            if run.is_slow.get() {
                run.report(Progress::Slow { states_so_far });
            }
        }));

        let run = self.clone();
        let reply = client.perform_encoded(&self.message);
        spawn_local(async move {
            let reply = reply.await;
            if !run.is_over.get() {
                run.report(match reply.and_then(|bytes| keep_reply.emit(bytes)) {
                    Ok(()) => Progress::Done,
                    Err(error) => Progress::Failed(error),
                });
            }
        });

        let run = self.clone();
        Timeout::new(PATIENCE, move || {
            run.is_slow.set(true);
            run.report(Progress::Slow { states_so_far: 0 });
        })
    }

    fn report(&self, progress: Progress) {
        if self.is_over.get() {
            return;
        }
        self.is_over.set(!matches!(progress, Progress::Slow { .. }));
        let message = self.message.clone();
        self.update.set(Some(Update { message, progress }));
    }
}

struct Status {
    /// This is about the last task to report, which for a moment may not be the current one.
    progress: Option<Progress>,
    is_current: bool,
    cancel: Callback<MouseEvent>,
    retry: Callback<MouseEvent>,
}

impl Status {
    fn view(&self, class: &'static str, remedy: Html) -> Html {
        let status =
            |text: &str, beside: Html| html!(<div {class}><p role="alert">{text}</p>{beside}</div>);
        match &self.progress {
            Some(Progress::Slow { states_so_far }) => {
                status("Working…", self.progress_bar(*states_so_far))
            }
            Some(Progress::Cancelled) => {
                let retry = html!(<button onclick={self.retry.clone()}>{"Run again"}</button>);
                status("Cancelled. Your automata are unchanged.", retry)
            }
            Some(Progress::Failed(error)) => status(&error.to_string(), remedy),
            Some(Progress::Done) | None => html!(),
        }
    }

    fn progress_bar(&self, states: usize) -> Html {
        html! {
            <>
                <progress aria-label="Progress" />
                if states > 0 {
                    <span>{format!("{} states so far", grouped(states))}</span>
                }
                <button onclick={self.cancel.clone()}>{"Cancel"}</button>
            </>
        }
    }
}
