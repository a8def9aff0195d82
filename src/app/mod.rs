//! The page's state and all that a user can do to it, without a browser.
//!
//! A [`Workbench`] is the state, and an [`Action`] is a change to it. Each mode has a file with its
//! own state, its own actions and the function that applies them. This file holds what they share.

pub mod canvas;
pub mod diagnosis;
pub mod edit;
pub mod export;
pub mod files;
pub mod import;
mod links;
pub mod practise;
pub mod search;
pub mod setup;
pub mod table;
pub mod tasks;
pub mod teach;
#[cfg(test)]
mod tests;
pub mod text;
pub mod view;
pub mod watch;

use crate::document::history::History;
use crate::document::workspace::{Entry, Workspace};
use crate::formats::link::{self, Link};
use crate::operations::example::{DEFAULT_K, gallery};
use edit::{EditAction, EditState};
use import::{ImportAction, ImportState};
use practise::{PractiseAction, PractiseState};
use std::rc::Rc;
use teach::{TeachAction, TeachState};
use view::{Mode, View};
use watch::{WatchAction, WatchState};

#[derive(Clone, Debug, PartialEq)]
pub struct Workbench {
    /// The user's automata, with the versions that undo and redo lead to.
    pub history: History<Workspace>,
    pub view: View,
    /// A message that is shown above every mode until it is dismissed.
    pub notice: Option<String>,
    pub edit: EditState,
    pub watch: WatchState,
    pub practise: PractiseState,
    pub teach: TeachState,
    pub import: ImportState,
}

pub enum Action {
    Edit(EditAction),
    Watch(WatchAction),
    Practise(PractiseAction),
    Teach(TeachAction),
    Import(ImportAction),
    SwitchMode(Mode),
    /// Opens the link that is written after the `#` of an address.
    OpenFragment(String),
    OpenLink(Link),
    /// Goes to a view from the browser's history, after Back or Forward.
    Visit(View),
    /// Takes up this workspace, which includes what another tab saved.
    MergeOtherTab(Workspace),
    ShowNotice(String),
    DismissNotice,
}

impl Workbench {
    /// Opens the saved work, if any, and the link in `fragment`. A first visit gets an example.
    pub fn open(saved: Option<Workspace>, view: Option<View>, fragment: &str) -> Self {
        let mut bench = Self {
            history: History::new(saved.unwrap_or_default()),
            view: view.unwrap_or_default(),
            notice: None,
            edit: EditState::default(),
            watch: WatchState::default(),
            practise: PractiseState::default(),
            teach: TeachState::default(),
            import: ImportState::default(),
        };
        bench.open_link(link::read(fragment));
        if bench.workspace().entries.is_empty() {
            let notice = bench.notice.take();
            bench.open_link(Ok(gallery()[0].link(DEFAULT_K)));
            bench.notice = notice;
        }
        // What the page opens with is not a change that can be undone.
        bench.history = History::new(bench.workspace().clone());
        bench.restore_invariants();
        bench
    }

    pub fn workspace(&self) -> &Workspace {
        self.history.present()
    }

    /// The automaton in the editor.
    pub fn entry(&self) -> Rc<Entry> {
        let entry = self.workspace().get(&self.view.current);
        entry.cloned().unwrap_or_default()
    }

    pub fn apply(&mut self, action: impl Into<Action>) {
        // An action ends a run of keystrokes, unless the editor finds that it continues the run.
        let typing = self.edit.typing.take();
        match action.into() {
            Action::Edit(action) => self.apply_edit(action, typing),
            Action::Watch(action) => self.apply_watch(action),
            Action::Practise(action) => self.apply_practise(action),
            Action::Teach(action) => self.apply_teach(action),
            Action::Import(action) => self.apply_import(action),
            Action::SwitchMode(mode) => self.switch_mode(mode),
            Action::OpenFragment(fragment) => self.open_link(link::read(&fragment)),
            Action::OpenLink(link) => self.open_link(Ok(link)),
            Action::Visit(view) => {
                self.watch.origins.clear();
                self.view = view;
            }
            Action::MergeOtherTab(merged) => self.merge_other_tab(&merged),
            Action::ShowNotice(notice) => self.notice = Some(notice),
            Action::DismissNotice => self.notice = None,
        }
        self.restore_invariants();
    }

    /// Keeps the view on automata that exist, and on an operation that its mode can show.
    fn restore_invariants(&mut self) {
        self.drop_stale_tidying();
        let workspace = self.history.present();
        let view = &mut self.view;
        if workspace.get(&view.current).is_none() {
            let last = workspace.entries.last();
            view.current = last.map(|entry| entry.letter.clone()).unwrap_or_default();
        }
        if view.mode == Mode::Practise {
            view.setup.fit_to_practice();
        }
        view.setup.fit(workspace, &view.current);
    }

    /// Watch opens on the automaton that was being edited, and Edit on one that was being watched.
    fn switch_mode(&mut self, mode: Mode) {
        let view = &mut self.view;
        let before = std::mem::replace(&mut view.mode, mode);
        if view.setup.inputs.is_empty() || view.setup.inputs.contains(&view.current) {
            return;
        }
        if before.has_operation() && mode == Mode::Edit {
            view.current.clone_from(&view.setup.inputs[0]);
        } else if before == Mode::Edit && mode.has_operation() {
            let setup = view.setup.with_input(0, view.current.clone());
            self.set_up(setup);
        }
    }

    /// The other tab's changes go into the whole history, so that undo here spares them.
    fn merge_other_tab(&mut self, merged: &Workspace) {
        let mine = self.workspace().clone();
        self.history.rewrite(|workspace| {
            for letter in mine.differences(merged) {
                workspace.set(letter, merged.get(letter).cloned());
            }
        });
    }
}
