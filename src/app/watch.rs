//! Watch mode: choosing an operation and its inputs, and moving through its trace.

use super::setup::Setup;
use super::view::Mode;
use super::{Action, Workbench};
use crate::context::drawn_trace::Display;
use crate::diagram::place;
use crate::document::Document;
use crate::document::workspace::Entry;
use crate::formats;
use crate::operations::watch::Job;
use crate::trace::Detour;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct WatchState {
    /// The traces that detours were opened from, with the one to return to last.
    pub origins: Vec<Setup>,
}

pub enum WatchAction {
    /// Starts the trace of another operation, inputs or options. Practise mode uses this too.
    SetUp(Setup),
    SetDisplay(Display),
    GoToStep(u32),
    Pick(Pick),
    /// Opens a trace that a step offers, such as the conversion of an input.
    TakeDetour(Detour),
    ReturnFromDetour,
    /// Adds the operation's result to the workspace.
    KeepResult {
        title: String,
        document: Document,
    },
}

/// A choice made by a click in a figure. It sets an option, and goes to a step of the new trace.
pub struct Pick {
    pub option: String,
    pub value: serde_json::Value,
    pub step: u32,
}

impl From<WatchAction> for Action {
    fn from(action: WatchAction) -> Self {
        Self::Watch(action)
    }
}

impl Workbench {
    /// What is watched or practised. It is `None` while an input waits to be read.
    pub fn job(&self) -> Option<Job> {
        let workspace = self.workspace();
        for letter in &self.view.setup.inputs {
            if workspace.get(letter)?.unread {
                return None;
            }
        }
        let display = match self.view.mode {
            Mode::Practise => Display::default(),
            _ => self.view.display,
        };
        Some(self.view.setup.job(workspace, display))
    }

    pub(super) fn apply_watch(&mut self, action: WatchAction) {
        let setup = &mut self.view.setup;
        match action {
            WatchAction::SetUp(setup) => self.set_up(setup),
            WatchAction::SetDisplay(display) => self.view.display = display,
            WatchAction::GoToStep(step) => setup.step = step,
            WatchAction::Pick(pick) => {
                setup.options.insert(pick.option, pick.value);
                setup.step = pick.step;
            }
            WatchAction::TakeDetour(detour) => {
                let next = setup.detour(&detour);
                self.watch.origins.push(std::mem::replace(setup, next));
            }
            WatchAction::ReturnFromDetour => {
                if let Some(origin) = self.watch.origins.pop() {
                    *setup = origin;
                }
            }
            WatchAction::KeepResult { title, document } => self.keep_result(title, document),
        }
    }

    pub(super) fn set_up(&mut self, setup: Setup) {
        self.watch.origins.clear();
        self.view.setup = Setup { step: 0, ..setup };
    }

    fn keep_result(&mut self, title: String, mut document: Document) {
        if document.positions().is_none() {
            place::tidy(&mut document);
        }
        self.add_and_edit(result_entry(title, document));
    }
}

/// An entry for an operation's result, whose text is written from its document.
pub(super) fn result_entry(title: String, document: Document) -> Entry {
    Entry {
        title,
        text: formats::write(&document, ""),
        document: Rc::new(document),
        ..Entry::default()
    }
}
