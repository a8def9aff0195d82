//! What the Export dialog offers, and what the files are called.

use super::Workbench;
use super::setup::Setup;
use super::watch::result_entry;
use crate::context::drawn_trace::{DrawnTrace, Keepable};
use crate::document::workspace::Entry;
use crate::export::{Format, Subject};
use crate::operations::watch::Job;
use itertools::Itertools;
use std::rc::Rc;

/// A file's name has at most this many words.
const NAME_WORDS: usize = 8;

/// One thing that can be exported.
pub struct Offer {
    /// What the list calls it.
    pub label: String,
    /// The text that its file is named after.
    pub stem: String,
    pub subject: Subject,
}

/// Lists the parts of the trace on view, if there is one, and then those of the workspace.
pub fn offers(bench: &Workbench, drawn: Option<&DrawnTrace>) -> Vec<Offer> {
    let mut offers = Vec::new();
    if let Some(drawn) = drawn
        && let Some(job) = bench.job()
    {
        offers.extend(step_offers(&bench.view.setup, &job, drawn));
        offers.extend(trace_offers(&bench.view.setup, &job, drawn));
    }
    let entries = &bench.workspace().entries;
    offers.push(entry_offer(&bench.entry()));
    let others = entries
        .iter()
        .filter(|entry| entry.letter != bench.view.current);
    offers.extend(others.map(entry_offer));
    offers.push(Offer {
        label: "The whole workspace".to_owned(),
        stem: "statewalk".to_owned(),
        subject: Subject::Workspace(entries.clone()),
    });
    offers
}

/// Offers the step on view as a whole, and each of its panels.
fn step_offers(setup: &Setup, job: &Job, drawn: &DrawnTrace) -> Vec<Offer> {
    let step = setup.step.min(drawn.trace.steps.len() as u32 - 1);
    let stem = format!("{}-step-{step}", setup.op);
    let subject = |panel| Subject::Step {
        job: job.clone(),
        step,
        panel,
    };
    let mut offers = vec![Offer {
        label: format!("Step {step}, all of it"),
        stem: stem.clone(),
        subject: subject(None),
    }];
    for (index, panel) in drawn.trace.panels.iter().enumerate() {
        if panel.visible.covers(step) {
            offers.push(Offer {
                label: format!("Step {step}: {}", panel.title),
                stem: format!("{stem}-{}", panel.title),
                subject: subject(Some(index)),
            });
        }
    }
    offers
}

/// Offers the whole trace, by step and by round, and its result.
fn trace_offers(setup: &Setup, job: &Job, drawn: &DrawnTrace) -> Vec<Offer> {
    let mut offers = Vec::new();
    for by_round in [false, true] {
        let page = if by_round {
            &drawn.trace.round_name
        } else {
            "step"
        };
        offers.push(Offer {
            label: format!("The whole trace, a page for each {page}"),
            stem: setup.op.clone(),
            subject: Subject::Trace {
                job: job.clone(),
                title: setup.operation().title.to_owned(),
                by_round,
            },
        });
    }
    if let Keepable::Document(document) = &drawn.result {
        let result = result_entry(setup.title(), document.clone());
        offers.push(Offer {
            label: "The result".to_owned(),
            stem: setup.title(),
            subject: Subject::Automaton(Rc::new(result)),
        });
    }
    offers
}

fn entry_offer(entry: &Rc<Entry>) -> Offer {
    let stem = if entry.title.is_empty() {
        &entry.letter
    } else {
        &entry.title
    };
    Offer {
        label: entry.caption(),
        stem: stem.clone(),
        subject: Subject::Automaton(entry.clone()),
    }
}

/// Joins the first words of `stem` with hyphens, and adds the format's extension.
pub fn file_name(stem: &str, format: Format) -> String {
    let words = stem
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(NAME_WORDS)
        .join("-");
    let name = if words.is_empty() {
        "automaton"
    } else {
        &words
    };
    format!("{name}.{}", format.listing().extensions[0])
}
