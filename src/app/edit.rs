//! Edit mode: changes to the workspace's automata, each of which is a text and a drawing.

use super::setup::Setup;
use super::text::{self, Parsed};
use super::view::Mode;
use super::{Action, Workbench};
use crate::diagram::place;
use crate::document::Document;
use crate::document::history::History;
use crate::document::workspace::{Attempt, Entry, Workspace};
use crate::formats::{self, typed};
use std::rc::Rc;

/// Up to this many states are laid out on the page's own thread.
const QUICKLY_TIDIED: usize = 12;
/// One keystroke types one character, which has at most this many bytes.
const KEYSTROKE_BYTES: usize = 4;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct EditState {
    /// What the worker is to lay out, for as long as it is in the editor.
    pub tidying: Option<Rc<Document>>,
    /// What was last copied from a canvas.
    pub copied: Option<Rc<Document>>,
    /// Counts the changes after which the canvas should show the whole automaton again.
    pub refits: u32,
    /// The field that the last change was typed in. More typing there joins that undo step.
    pub(super) typing: Option<TypedField>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum TypedField {
    Text,
    Title,
}

/// Unless it says otherwise, each action is about the automaton in the editor.
pub enum EditAction {
    /// Shows the automaton with this letter in the editor.
    Select(String),
    /// Adds an automaton with this text.
    New(&'static str),
    Delete,
    Retitle(String),
    /// Replaces the text. The drawing follows.
    Type(String),
    /// Replaces the drawing. The text follows.
    Draw(Document),
    /// Does as `Draw` does, and fits the canvas to the result.
    EditTable(Document),
    /// Keeps this part of a drawing for pasting.
    Copy(Document),
    /// The worker has read a long text, in any entry. `parsed` is `None` if the text has an error.
    Parsed {
        text: String,
        parsed: Option<Parsed>,
    },
    SetTestWords(Vec<String>),
    /// Steps through a word, given as text or as a list of symbols.
    RunWord(serde_json::Value),
    Tidy,
    /// The worker has laid `before` out anew.
    Tidied {
        before: Rc<Document>,
        after: Document,
    },
    Undo,
    Redo,
    /// Keeps the text as an attempt at its exercise.
    RecordAttempt {
        verdict: String,
    },
}

impl From<EditAction> for Action {
    fn from(action: EditAction) -> Self {
        Self::Edit(action)
    }
}

impl EditState {
    /// Whether pasted text is what was last copied from a canvas.
    pub fn was_copied(&self, text: &str) -> bool {
        let copied = self.copied.as_ref();
        copied.is_some_and(|part| formats::write(part, "").lines().eq(text.lines()))
    }
}

impl Workbench {
    /// `typing` is the field that the action before this one was typed in.
    pub(super) fn apply_edit(&mut self, action: EditAction, typing: Option<TypedField>) {
        let entry = Entry::clone(&self.entry());
        match action {
            EditAction::Select(letter) => self.view.current = letter,
            EditAction::New(text) => self.add_and_edit(text::new_entry(text)),
            EditAction::Delete => self.delete(&entry),
            EditAction::Retitle(title) => {
                self.edit.typing = Some(TypedField::Title);
                self.replace_typed(Entry { title, ..entry }, typing);
            }
            EditAction::Type(text) => self.retype(entry, text, typing),
            EditAction::Draw(document) => self.redraw(entry, document),
            EditAction::EditTable(document) => self.redraw_and_fit(entry, document),
            EditAction::Copy(part) => self.edit.copied = Some(Rc::new(part)),
            EditAction::Parsed { text, parsed } => {
                self.edit.typing = typing;
                self.finish_reading(&text, parsed.as_ref());
            }
            EditAction::SetTestWords(tests) => self.replace(Entry { tests, ..entry }),
            EditAction::RunWord(word) => {
                self.set_up(Setup::membership(entry.letter, word));
                self.view.mode = Mode::Watch;
            }
            EditAction::Tidy => self.tidy(entry),
            EditAction::Tidied { before, after } => {
                if before == entry.document {
                    self.redraw_and_fit(entry, after);
                }
            }
            EditAction::Undo => self.undo_or_redo(History::undo),
            EditAction::Redo => self.undo_or_redo(History::redo),
            EditAction::RecordAttempt { verdict } => self.record_attempt(&entry, verdict),
        }
    }

    pub(super) fn show_in_editor(&mut self, letter: String) {
        self.view.current = letter;
        self.view.mode = Mode::Edit;
    }

    pub(super) fn add_and_edit(&mut self, entry: Entry) {
        let mut workspace = self.workspace().clone();
        let letter = workspace.add(entry);
        self.history.commit(workspace);
        self.show_in_editor(letter);
    }

    /// A layout is of no use once its drawing has changed or left the editor.
    pub(super) fn drop_stale_tidying(&mut self) {
        if let Some(document) = &self.edit.tidying
            && !Rc::ptr_eq(document, &self.entry().document)
        {
            self.edit.tidying = None;
        }
    }

    /// The workspace is never left without an automaton.
    fn delete(&mut self, entry: &Entry) {
        let caption = entry.caption();
        self.notice = Some(format!("{caption} was deleted. Undo brings it back."));
        let mut workspace = self.workspace().clone();
        workspace.set(&entry.letter, None);
        if workspace.entries.is_empty() {
            workspace.add(Entry::default());
        }
        self.history.commit(workspace);
    }

    fn workspace_with(&self, entry: Entry) -> Workspace {
        let mut workspace = self.workspace().clone();
        workspace.replace(entry);
        workspace
    }

    /// Puts the entry in place of the one with its letter, as one undo step.
    fn replace(&mut self, entry: Entry) {
        self.history.commit(self.workspace_with(entry));
    }

    /// Does as `replace` does, but keystrokes that follow each other in a field share an undo step.
    fn replace_typed(&mut self, entry: Entry, typed_before: Option<TypedField>) {
        if typed_before.is_some() && typed_before == self.edit.typing {
            self.history.amend(self.workspace_with(entry));
        } else {
            self.replace(entry);
        }
    }

    /// Moves through the history, and shows the automaton that this changes.
    fn undo_or_redo(&mut self, step: fn(&mut History<Workspace>)) {
        let before = self.workspace().clone();
        step(&mut self.history);
        let mut entries = self.history.present().entries.iter();
        if let Some(changed) = entries.find(|&entry| before.get(&entry.letter) != Some(entry)) {
            self.view.current.clone_from(&changed.letter);
        }
        self.notice = None;
    }

    /// The drawing follows the text, or stays as it is while the text has an error.
    fn retype(&mut self, mut entry: Entry, text: String, typed_before: Option<TypedField>) {
        let is_keystroke = text.len().abs_diff(entry.text.len()) <= KEYSTROKE_BYTES
            && text.matches('\n').count() == entry.text.matches('\n').count();
        // A title that came from the old text does not describe another automaton pasted over it.
        let retitle = !is_keystroke && typed::title(&entry.text).unwrap_or_default() == entry.title;
        entry.text = text;
        entry.unread = !text::is_quick(&entry.text);
        if entry.unread {
            if retitle {
                entry.title.clear();
            }
        } else if let Some(parsed) = text::parse(&entry.text, &entry.document) {
            self.edit.refits += 1;
            entry.document = parsed.document;
            if retitle && let Some(title) = parsed.title {
                entry.title = title;
            }
        }
        if is_keystroke {
            self.edit.typing = Some(TypedField::Text);
        }
        self.replace_typed(entry, typed_before);
    }

    /// Gives the worker's reading to each entry in the whole history that waits with this text.
    fn finish_reading(&mut self, text: &str, parsed: Option<&Parsed>) {
        self.edit.refits += 1;
        self.history.rewrite(|workspace| {
            for entry in &mut workspace.entries {
                if entry.unread && entry.text == text {
                    mark_as_read(Rc::make_mut(entry), parsed);
                }
            }
        });
    }

    /// The text is written anew only if more than positions changed.
    fn redraw(&mut self, mut entry: Entry, document: Document) {
        let written = formats::write(&document, &entry.text);
        if written != formats::write(&entry.document, &entry.text) {
            if text::has_quick_error(&entry.text) {
                let notice = "The text had an error, and now describes the drawing again. \
                              Undo brings the old text back.";
                self.notice = Some(notice.to_owned());
            }
            entry.text = written;
            entry.unread = false;
        }
        entry.document = Rc::new(document);
        self.replace(entry);
    }

    fn redraw_and_fit(&mut self, entry: Entry, document: Document) {
        self.edit.refits += 1;
        self.redraw(entry, document);
    }

    fn tidy(&mut self, entry: Entry) {
        if entry.document.states.len() > QUICKLY_TIDIED {
            self.edit.tidying = Some(entry.document);
        } else {
            let tidied = place::tidied(&entry.document);
            self.redraw_and_fit(entry, tidied);
        }
    }

    /// The attempt goes into the whole history: undo changes the answer, but keeps the attempts.
    fn record_attempt(&mut self, entry: &Entry, verdict: String) {
        let Some(mut assignment) = entry.assignment.clone() else {
            return;
        };
        let text = entry.text.clone();
        let attempt = Attempt { text, verdict };
        if assignment.attempts.last() == Some(&attempt) {
            return;
        }
        assignment.attempts.push(attempt);
        self.history.rewrite(|workspace| {
            if let Some(version) = workspace.get(&entry.letter)
                && version.assignment == entry.assignment
            {
                let mut version = Entry::clone(version);
                version.assignment = Some(assignment.clone());
                workspace.replace(version);
            }
        });
    }
}

/// If the text had an error, `parsed` is `None` and the drawing stays.
fn mark_as_read(entry: &mut Entry, parsed: Option<&Parsed>) {
    entry.unread = false;
    let Some(parsed) = parsed else {
        return;
    };
    entry.document = parsed.document.clone();
    if entry.title.is_empty() {
        entry.title = parsed.title.clone().unwrap_or_default();
    }
}
