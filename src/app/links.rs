//! Opening and making links. A link adds to the workspace, and never overwrites any of it.
//!
//! A link holds a shared view, an exercise or the seed of a problem; or else it is a plain link,
//! which spells out its automata and its operation.

use super::files::placed;
use super::setup::Setup;
use super::view::{Mode, View};
use super::{Workbench, text};
use crate::context::options::RawOptions;
use crate::document::names;
use crate::document::workspace::{Assignment, Entry, Workspace};
use crate::error::{Error, Result};
use crate::formats::link::{self, Link};
use crate::formats::{packed, saved};
use crate::grading::exercise::Exercise;
use crate::limits;
use crate::operations::table;

impl Workbench {
    /// The fragment of a link to what is on view: its automata as drawn, the operation and step.
    pub fn share(&self) -> Result<String> {
        let mut shown = self.workspace().clone();
        shown.entries.retain(|entry| self.view.shows(&entry.letter));
        let text = format!("{}\n{}", self.view.write(), saved::write(&shown));
        if text.len() > limits::LINK_BYTES {
            return Err(Error::limit(
                "This is too large for a link. Export it as a file instead.",
            ));
        }
        Ok(format!("{}={}", link::SHARE, packed::pack(&text)))
    }

    /// Opens as much of the link as it can, and reports a fault in the notice.
    pub(super) fn open_link(&mut self, link: Result<Link>) {
        let error = link.and_then(|link| self.try_open_link(&link)).err();
        self.notice =
            error.map(|error| format!("The link did not open as written. {}", error.message));
    }

    fn try_open_link(&mut self, link: &Link) -> Result<()> {
        if let Some(share) = &link.share {
            self.open_share(share, link.step)
        } else if let Some(exercise) = &link.exercise {
            self.open_exercise(exercise)
        } else if let Some(seed) = link.seed {
            self.open_problem(link.op.as_deref().unwrap_or(table::DEFAULT.id), seed)
        } else {
            self.open_plain_link(self.workspace().clone(), link)
        }
    }

    /// The shared automata may get other letters here, and the shared view is changed to match.
    fn open_share(&mut self, share: &str, step: Option<u32>) -> Result<()> {
        let damaged = || Error::syntax("It does not hold a view of Statewalk.");
        let text = packed::unpack(share)?;
        let (view, shared) = text.split_once('\n').ok_or_else(damaged)?;
        let mut view = View::read(view).ok_or_else(damaged)?;
        let shared = saved::read(shared)?;

        let mut workspace = self.workspace().clone();
        let mut own_letter = |shared_letter: &String| {
            let entry = placed(shared.get(shared_letter)?);
            Some(find_or_add(&mut workspace, entry))
        };
        let old_letters = view.setup.letters();
        let inputs = view.setup.inputs.iter();
        view.setup.inputs = inputs.filter_map(&mut own_letter).collect();
        let first_input = view.setup.inputs.first().cloned();
        view.current = own_letter(&view.current)
            .or(first_input)
            .unwrap_or_default();
        view.setup.reletter_formula(&old_letters);
        view.setup.step = step.unwrap_or(view.setup.step);

        self.history.commit(workspace);
        self.watch.origins.clear();
        self.edit.refits += 1;
        self.view = view;
        Ok(())
    }

    /// An exercise that was opened before opens with its answer so far.
    fn open_exercise(&mut self, packed: &str) -> Result<()> {
        let exercise = Exercise::unpack(packed)?;
        let mut entries = self.workspace().entries.iter();
        if let Some(answer) = entries.find(|entry| is_answer_to(entry, &exercise)) {
            let letter = answer.letter.clone();
            self.show_in_editor(letter);
            return Ok(());
        }
        let assignment = Assignment {
            exercise: exercise.pack(),
            attempts: Vec::new(),
        };
        self.add_and_edit(Entry {
            assignment: Some(assignment),
            title: exercise.title,
            ..Entry::default()
        });
        Ok(())
    }

    /// Commits `workspace` with the link's automata added, even if the rest of the link is faulty.
    pub(super) fn open_plain_link(&mut self, mut workspace: Workspace, link: &Link) -> Result<()> {
        let mut letters = Vec::new();
        for text in &link.texts {
            letters.push(find_or_add_text(&mut workspace, text));
        }
        self.history.commit(workspace);
        let broken = link
            .texts
            .iter()
            .position(|text| text::has_quick_error(text));
        if let Some(letter) = letters.get(broken.unwrap_or(0)) {
            self.show_in_editor(letter.clone());
            self.edit.refits += 1;
        }
        if let Some(setup) = setup_of(link, letters)? {
            self.watch.origins.clear();
            self.view.setup = setup;
            self.view.mode = if broken.is_some() {
                Mode::Edit
            } else if link.practise {
                Mode::Practise
            } else {
                Mode::Watch
            };
        }
        Ok(())
    }
}

pub(super) fn options_of(link: &Link) -> RawOptions {
    let options = link.options.clone().into_iter();
    options.map(|(key, value)| (key, value.into())).collect()
}

/// What a plain link asks to watch, on the inputs with these letters. An operation that is not in
/// the menu gives `None`.
fn setup_of(link: &Link, inputs: Vec<String>) -> Result<Option<Setup>> {
    let options = options_of(link);
    let operation = table::find(link.op.as_deref().unwrap_or("show"))?;
    operation.check_options(&options)?;
    if link.practise && operation.practice.is_none() {
        let message = format!("“{}” can be watched, but not practised.", operation.id);
        return Err(Error::request(message));
    }
    if operation.group.is_none() {
        return Ok(None);
    }
    if !inputs.is_empty() {
        operation.check_input_count(inputs.len())?;
    }
    let mut setup = Setup {
        op: operation.id.to_owned(),
        inputs,
        options,
        step: link.step.unwrap_or(0),
    };
    // The link's formula calls its automata A, B, C and so on.
    let link_letters: Vec<_> = (0..link.texts.len()).map(names::letters).collect();
    setup.reletter_formula(&link_letters);
    Ok(Some(setup))
}

fn is_answer_to(entry: &Entry, exercise: &Exercise) -> bool {
    let Some(assignment) = &entry.assignment else {
        return false;
    };
    Exercise::unpack(&assignment.exercise).as_ref() == Ok(exercise)
}

/// Returns the letter of an entry that differs from this one only in its letter, or adds it.
fn find_or_add(workspace: &mut Workspace, mut entry: Entry) -> String {
    for known in &workspace.entries {
        entry.letter.clone_from(&known.letter);
        if **known == entry {
            return entry.letter;
        }
    }
    workspace.add(entry)
}

/// Returns the letter of an entry that has this text and answers no exercise, or adds one.
fn find_or_add_text(workspace: &mut Workspace, text: &str) -> String {
    for known in &workspace.entries {
        if known.text == text && known.assignment.is_none() {
            return known.letter.clone();
        }
    }
    workspace.add(text::new_entry(text))
}
