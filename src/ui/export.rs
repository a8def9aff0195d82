//! The Export dialog: what, in which format, with a preview.

use super::controls::{Deliver, checkbox, select_index};
use super::task::{reply, use_task};
use super::{Bench, BenchProps, files};
use crate::app::tasks::Task;
use crate::app::view::Mode;
use crate::context::drawn_trace::{DrawnTrace, Keepable};
use crate::document::workspace::Entry;
use crate::export::{ExportRequest, Format, Subject};
use crate::formats::{self, Written};
use crate::wording::clip;
use std::rc::Rc;
use yew::prelude::*;

/// Characters of a text that are shown.
const PREVIEW: usize = 20_000;

/// Each with its label in the list and the stem of its file's name.
fn subjects(bench: &Bench, drawn: Option<Rc<DrawnTrace>>) -> Vec<(String, String, Subject)> {
    let (setup, mut subjects) = (&bench.view.setup, Vec::new());
    if let Some((drawn, job)) = drawn.zip(bench.job()) {
        let (step, title) = (
            setup.step.min(drawn.trace.steps.len() as u32 - 1),
            setup.operation().title,
        );
        let stem = format!("{}-step-{step}", setup.op);
        subjects.push((
            format!("Step {step}, all of it"),
            stem.clone(),
            Subject::Step {
                job: job.clone(),
                step,
                panel: None,
            },
        ));
        for (index, panel) in drawn
            .trace
            .panels
            .iter()
            .enumerate()
            .filter(|(_, panel)| panel.visible.covers(step))
        {
            subjects.push((
                format!("Step {step}: {}", panel.title),
                format!("{stem}-{}", panel.title),
                Subject::Step {
                    job: job.clone(),
                    step,
                    panel: Some(index),
                },
            ));
        }
        for (pages, by_round) in [("step", false), (drawn.trace.round_name.as_str(), true)] {
            subjects.push((
                format!("The whole trace, a page for each {pages}"),
                setup.op.clone(),
                Subject::Trace {
                    job: job.clone(),
                    title: title.to_owned(),
                    by_round,
                },
            ));
        }
        if let Keepable::Document(document) = &drawn.result {
            let result = Entry {
                title: setup.title(),
                text: formats::write(document, ""),
                document: Rc::new(document.clone()),
                ..Entry::default()
            };
            subjects.push((
                "The result".to_owned(),
                setup.title(),
                Subject::Automaton(Rc::new(result)),
            ));
        }
    }
    let entries = &bench.workspace().entries;
    for entry in [&bench.entry()].into_iter().chain(
        entries
            .iter()
            .filter(|entry| entry.letter != bench.view.current),
    ) {
        let stem = if entry.title.is_empty() {
            &entry.letter
        } else {
            &entry.title
        };
        subjects.push((
            entry.caption(),
            stem.clone(),
            Subject::Automaton(entry.clone()),
        ));
    }
    subjects.push((
        "The whole workspace".to_owned(),
        "statewalk".to_owned(),
        Subject::Workspace(entries.clone()),
    ));
    subjects
}

fn file_name(stem: &str, format: Format) -> String {
    let words: Vec<&str> = stem
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(8)
        .collect();
    format!(
        "{}.{}",
        if words.is_empty() {
            "automaton".to_owned()
        } else {
            words.join("-")
        },
        format.listing().extensions[0]
    )
}

#[component]
pub fn Export(BenchProps { bench }: &BenchProps) -> Html {
    let staging = use_task(
        bench
            .job()
            .filter(|_| bench.view.mode == Mode::Watch)
            .map(Task::Watch),
        reply::<DrawnTrace>,
    );
    let (chosen, wanted, clear) = (
        use_state(|| 0),
        use_state(|| Format::Svg),
        use_state(|| false),
    );
    let mut subjects = subjects(bench, staging.current());
    let labels = subjects.iter().map(|subject| subject.0.clone()).collect();
    let (_, stem, subject) = subjects.swap_remove(chosen.min(subjects.len() - 1));
    let formats = subject.formats();
    let place = formats
        .iter()
        .position(|listing| listing.format == *wanted)
        .unwrap_or(0);
    let format = formats[place].format;
    let is_image = matches!(format, Format::Svg | Format::Png);
    let work = use_task(
        Some(Task::Export(ExportRequest {
            subject,
            format,
            clear: *clear,
        })),
        reply::<Written>,
    );
    let written = work.current::<Written>();
    let image = use_memo(written.clone().filter(|_| is_image), |written| {
        files::svg_address(&written.as_ref()?.text)
    });
    let (choose, want, toggle) = (chosen.setter(), wanted.setter(), clear.clone());
    html! {
        <>
            <div class="row">
                {select_index("What to export", labels, *chosen, &Callback::from(move |index| choose.set(index)))}
                {select_index("Format", formats.iter().map(|listing| listing.title.to_owned()).collect(), place, &Callback::from(move |index: usize| want.set(formats[index].format)))}
                if is_image { {checkbox("Clear background", *clear, Callback::from(move |_| toggle.set(!*toggle)))} }
            </div>
            <div class="preview" tabindex="0" role="group" aria-label="Preview">
                {match (&written, &*image) {
                    (_, Some(address)) => html!(<img src={address.clone()} alt="The exported picture" />),
                    (Some(_), _) if format == Format::Handout => html!(<p class="promise">{"One HTML file with each page's sentences and pictures. Open it in a browser, and print it."}</p>),
                    (Some(written), _) => html!(<pre>{written.text.chars().take(PREVIEW).collect::<String>()}</pre>),
                    (None, _) => work.status("status", html!()),
                }}
            </div>
            if let Some(written) = written {
                for warning in &written.warnings { <p class="warning">{clip(warning, 400)}</p> }
                <div class="row">
                    <Deliver label="Download" text={written.text.clone()} {format} file={file_name(&stem, format)} />
                    <Deliver label="Copy" text={written.text.clone()} {format} />
                </div>
            }
        </>
    }
}
