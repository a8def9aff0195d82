//! Bringing files and pasted text into the workspace, in any mode.
//!
//! Whatever fails to open leaves the workspace as it was.

use super::files::{Import, Opened};
use super::view::Mode;
use super::{Action, Workbench};
use crate::document::Document;
use crate::document::workspace::{Assignment, Entry, Workspace};
use crate::formats::Warning;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ImportState {
    /// What the worker is to open.
    pub pending: Option<Rc<Import>>,
    pub reports: Vec<Report>,
}

pub enum ImportAction {
    Start(Import),
    /// The worker has opened the pending files. An empty list gives the import up.
    Finish(Vec<Opened>),
    /// Reads the text in the editor again, with the guess of this name decided the other way.
    Reread(String),
    DismissReports,
}

impl From<ImportAction> for Action {
    fn from(action: ImportAction) -> Self {
        Self::Import(action)
    }
}

/// What the user is told about a file, until they dismiss it.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// An import of this file alone, for reading it again.
    import: Rc<Import>,
    pub heading: String,
    pub warnings: Vec<Warning>,
}

impl Report {
    /// The import that reads the file again, with this guess decided the other way.
    pub fn other_reading(&self, guess: &str) -> Import {
        let mut import = Import::clone(&self.import);
        match import.flipped.iter().position(|flipped| flipped == guess) {
            Some(index) => _ = import.flipped.remove(index),
            None => import.flipped.push(guess.to_owned()),
        }
        import
    }
}

impl Workbench {
    pub(super) fn apply_import(&mut self, action: ImportAction) {
        match action {
            ImportAction::Start(import) => self.start_import(import),
            ImportAction::Finish(opened) => {
                if let Some(import) = self.import.pending.take() {
                    self.finish_import(&import, opened);
                }
            }
            ImportAction::Reread(guess) => {
                let entry = self.entry();
                self.start_import(Import {
                    flipped: vec![guess],
                    replaces: Some(entry.letter.clone()),
                    ..Import::pasted(entry.text.clone())
                });
            }
            ImportAction::DismissReports => self.import.reports.clear(),
        }
    }

    fn start_import(&mut self, import: Import) {
        if import.is_quick() {
            self.import.pending = None;
            self.finish_import(&import, import.read());
        } else {
            self.import.pending = Some(Rc::new(import));
        }
    }

    /// Adds what was opened to the workspace, as one undo step, and shows the first automaton.
    fn finish_import(&mut self, import: &Import, opened: Vec<Opened>) {
        let mut destination = self.destination(import);
        // A second reading of a file leaves the reports on the other files in place.
        let reports = &mut self.import.reports;
        reports.retain(|old| import.replaces.is_some() && old.import.replaces != import.replaces);
        for (file, opened) in import.files.iter().zip(opened) {
            let what = match file.name.as_str() {
                "" => "What you pasted",
                name => name,
            };
            let mut again = Import::of(vec![file.clone()]);
            again.flipped.clone_from(&import.flipped);
            let (heading, warnings) = match opened {
                Err(fault) => (format!("{what} was not opened. {fault}"), Vec::new()),
                Ok(contents) => {
                    for entry in contents.entries {
                        again.replaces = Some(destination.put(entry));
                    }
                    match &again.replaces {
                        Some(letter) if !contents.warnings.is_empty() => {
                            (format!("{what} is now {letter}."), contents.warnings)
                        }
                        _ => continue,
                    }
                }
            };
            reports.push(Report {
                import: Rc::new(again),
                heading,
                warnings,
            });
        }
        if let Some(letter) = destination.first_letter {
            self.history.commit(destination.workspace);
            self.show_in_editor(letter);
            self.edit.refits += 1;
        }
    }

    fn destination(&self, import: &Import) -> Destination {
        let current = self.entry();
        // One file that is opened during an exercise is another answer to it.
        let assignment = match &current.assignment {
            Some(assignment) if self.view.mode == Mode::Edit && import.files.len() == 1 => {
                Some(Assignment {
                    exercise: assignment.exercise.clone(),
                    attempts: Vec::new(),
                })
            }
            _ => None,
        };
        let to_fill = match &import.replaces {
            Some(letter) => self.workspace().get(letter).cloned(),
            None => is_blank(&current).then_some(current),
        };
        Destination {
            workspace: self.workspace().clone(),
            to_fill,
            assignment,
            first_letter: None,
        }
    }
}

fn is_blank(entry: &Entry) -> bool {
    entry.text.trim().is_empty() && *entry.document == Document::default() && entry.tests.is_empty()
}

/// The workspace while opened automata are put into it.
struct Destination {
    workspace: Workspace,
    /// The entry whose place the first automaton takes: a blank one, or an earlier reading.
    to_fill: Option<Rc<Entry>>,
    /// The exercise that an added automaton answers, unless it brings its own.
    assignment: Option<Assignment>,
    first_letter: Option<String>,
}

impl Destination {
    /// Returns the letter that the entry gets.
    fn put(&mut self, mut entry: Entry) -> String {
        let letter = if let Some(old) = self.to_fill.take() {
            self.workspace.replace(filled(&old, entry));
            old.letter.clone()
        } else {
            entry.assignment = entry.assignment.or(self.assignment.clone());
            self.workspace.add(entry)
        };
        self.first_letter.get_or_insert_with(|| letter.clone());
        letter
    }
}

/// The new entry under the old one's letter, with any title, tests and exercise of the old one.
fn filled(old: &Entry, mut new: Entry) -> Entry {
    new.letter.clone_from(&old.letter);
    if !old.title.is_empty() {
        new.title.clone_from(&old.title);
    }
    if !old.tests.is_empty() {
        new.tests.clone_from(&old.tests);
    }
    if old.assignment.is_some() {
        new.assignment.clone_from(&old.assignment);
    }
    new
}
