//! What comes into the page: pastes, drops, and long texts that the worker has to read.

use super::controls::{button, warning};
use super::dom::{self, comes_from, use_window_event};
use super::task::{reply, use_task};
use super::{Bench, BenchProps, act, files};
use crate::app::Action;
use crate::app::import::{File, Import, Opened, Parsed, Report};
use crate::app::tasks::Task;
use crate::app::view::Mode;
use std::rc::Rc;
use web_sys::ClipboardEvent;
use yew::prelude::*;

pub fn open_files(bench: &Bench) -> Callback<Vec<File>> {
    act(bench, |files| {
        Action::Import(Import {
            files,
            ..Import::default()
        })
    })
}

/// Sends dropped files to `then`, and gives whether some are being dragged over the page.
#[hook]
pub fn use_drop(then: Option<Callback<Vec<File>>>) -> bool {
    let dragging = use_state_eq(|| false);
    let (over, left, dropped) = (dragging.setter(), dragging.setter(), dragging.setter());
    let has_files = |event: &DragEvent| {
        event
            .data_transfer()
            .is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    let wanted = then.is_some();
    use_window_event("dragover", move |event: DragEvent| {
        if has_files(&event) && wanted {
            event.prevent_default();
            over.set(true);
        }
    });
    use_window_event("dragleave", move |_: DragEvent| left.set(false));
    use_window_event("drop", move |event: DragEvent| {
        dropped.set(false);
        if let Some(then) = then.clone().filter(|_| has_files(&event)) {
            event.prevent_default();
            files::read(event.data_transfer().and_then(|data| data.files()), then);
        }
    });
    *dragging
}

/// Has the worker read each text that waits for that. Gives what to show meanwhile.
#[hook]
pub fn use_unread(bench: &Bench) -> Html {
    let unread = bench
        .workspace()
        .entries
        .iter()
        .find(|entry| entry.unread)
        .cloned();
    let work = use_task(
        unread
            .as_ref()
            .map(|entry| Task::Follow(entry.text.clone(), entry.document.clone())),
        reply::<Option<Parsed>>,
    );
    let followed = work
        .current::<Option<Parsed>>()
        .zip(unread)
        .map(|(followed, entry)| (entry.text.clone(), Option::clone(&followed)));
    let dispatcher = bench.dispatcher();
    use_effect_with(followed, move |followed| {
        followed.iter().for_each(|(text, followed)| {
            dispatcher.dispatch(Action::Parsed(text.clone(), followed.clone()))
        })
    });
    work.status("notice", html!())
}

#[component]
pub fn Intake(BenchProps { bench }: &BenchProps) -> Html {
    let (pasting, open) = (bench.clone(), open_files(bench));
    let dragging = use_drop((bench.view.mode != Mode::Teach).then(|| open.clone()));
    use_window_event("paste", move |event: ClipboardEvent| {
        // A canvas pastes its own clip by itself.
        let on_canvas =
            pasting.view.mode == Mode::Edit && pasting.entry().document.expression.is_none();
        match dom::pasted_text(&event) {
            _ if comes_from(&event, "dialog") || dom::is_about_text(&event) => {}
            Some(text) if on_canvas && pasting.is_clip(&text) => {}
            Some(text) => pasting.dispatch(Action::Import(Import::pasted(text))),
            None => files::read(
                event.clipboard_data().and_then(|data| data.files()),
                open.clone(),
            ),
        }
    });
    let work = use_task(
        bench.importing.as_deref().cloned().map(Task::Import),
        reply::<Vec<Opened>>,
    );
    let dispatcher = bench.dispatcher();
    use_effect_with(work.current::<Vec<Opened>>(), move |opened| {
        opened
            .iter()
            .for_each(|opened| dispatcher.dispatch(Action::Imported(Vec::clone(opened))))
    });
    let report = |report: &Report| {
        let own = Rc::new(report.clone());
        let reread = act(bench, move |guess: String| {
            Action::Import(own.other_reading(&guess))
        });
        html!(<><p class={if report.warnings.is_empty() { "error" } else { "about" }}>{&report.heading}</p><>{for report.warnings.iter().map(|each| warning(each, &reread))}</></>)
    };
    html! {
        <>
            if dragging { <p class="dropping">{"Drop the files to open them"}</p> }
            {work.status("notice", button("Dismiss", act(bench, |_| Action::Imported(Vec::new()))))}
            if !bench.reports.is_empty() {
                <div class="notice reports" role="alert">
                    <div class="notes" tabindex="0">{for bench.reports.iter().map(report)}</div>
                    {button("Dismiss", act(bench, |_| Action::DismissReports))}
                </div>
            }
        </>
    }
}
