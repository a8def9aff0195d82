//! Opening links, examples and problems. All add to the workspace and never overwrite any of it.

use super::Workbench;
use super::import::{is_quick, placed, read};
use super::setup::Setup;
use super::view::{Mode, View};
use crate::diagram::place;
use crate::document::names;
use crate::document::workspace::{Assignment, Entry, Workspace};
use crate::error::{Error, Result};
use crate::formats::link::{self, Link};
use crate::formats::{packed, saved};
use crate::grading::exercise::Exercise;
use crate::operations::table;
use std::rc::Rc;

impl Workbench {
    pub(super) fn open_link(&mut self, link: Result<Link>) {
        let outcome = link.and_then(|link| match (&link.share, &link.exercise, link.seed) {
            (Some(share), ..) => self.open_share(share, link.step),
            (_, Some(exercise), _) => self.open_exercise(exercise),
            (.., Some(seed)) => {
                self.open_problem(link.op.as_deref().unwrap_or(table::DEFAULT.id), seed)
            }
            _ => self.follow(link),
        });
        self.notice = outcome
            .err()
            .map(|error| format!("The link did not open as written. {}", error.message));
    }

    /// The fragment of a link to what is on view: its automata with their places, and the operation and step.
    pub fn share(&self) -> Result<String> {
        let View {
            mode,
            current,
            setup,
            ..
        } = &self.view;
        let is_shown = |entry: &&Rc<Entry>| {
            if mode.has_operation() {
                setup.inputs.contains(&entry.letter)
            } else {
                entry.letter == *current
            }
        };
        let entries = self
            .workspace()
            .entries
            .iter()
            .filter(is_shown)
            .cloned()
            .collect();
        let text = format!(
            "{}\n{}",
            self.view.write(),
            saved::write(&Workspace { entries })
        );
        if text.len() > crate::limits::LINK_BYTES {
            return Err(Error::limit(
                "This is too large for a link. Export it as a file instead.",
            ));
        }
        Ok(format!("{}={}", link::SHARE, packed::pack(&text)))
    }

    fn open_share(&mut self, share: &str, step: Option<u32>) -> Result<()> {
        let (text, damaged) = (packed::unpack(share)?, || {
            Error::syntax("It does not hold a view of Statewalk.")
        });
        let (view, theirs) = text.split_once('\n').ok_or_else(damaged)?;
        let (mut view, theirs, mut workspace) = (
            View::read(view).ok_or_else(damaged)?,
            saved::read(theirs)?,
            self.workspace().clone(),
        );
        let mut adopt = |letter: &String| {
            let entry = placed(Entry::clone(theirs.get(letter)?));
            let known = workspace.entries.iter().find(|known| {
                ***known
                    == Entry {
                        letter: known.letter.clone(),
                        ..entry.clone()
                    }
            });
            Some(
                known
                    .map(|known| known.letter.clone())
                    .unwrap_or_else(|| workspace.add(entry)),
            )
        };
        let old = view.setup.letters();
        view.setup.inputs = view.setup.inputs.iter().filter_map(&mut adopt).collect();
        view.current = adopt(&view.current)
            .or(view.setup.inputs.first().cloned())
            .unwrap_or_default();
        view.setup.reletter_formula(&old);
        view.setup.step = step.unwrap_or(view.setup.step);
        self.history.commit(workspace);
        self.origins.clear();
        self.refits += 1;
        self.view = view;
        Ok(())
    }

    /// An exercise that was opened before opens with its answer so far.
    fn open_exercise(&mut self, packed: &str) -> Result<()> {
        let exercise = Exercise::unpack(packed)?;
        let is_it = |entry: &&Rc<Entry>| {
            entry
                .assignment
                .as_ref()
                .is_some_and(|known| Exercise::unpack(&known.exercise).as_ref() == Ok(&exercise))
        };
        match self.workspace().entries.iter().find(is_it) {
            Some(entry) => (self.view.current, self.view.mode) = (entry.letter.clone(), Mode::Edit),
            None => self.edit_new(Entry {
                assignment: Some(Assignment {
                    exercise: exercise.pack(),
                    attempts: Vec::new(),
                }),
                title: exercise.title,
                ..Entry::default()
            }),
        }
        Ok(())
    }

    /// The last problem's automata make way, unless they were changed.
    pub(super) fn open_problem(&mut self, op: &str, seed: u32) -> Result<()> {
        let Some(problem) = table::find(op)
            .ok()
            .and_then(|operation| operation.problem(seed))
        else {
            return Err(Error::request(format!("There are no problems for “{op}”.")));
        };
        let (old, before) = (
            std::mem::take(&mut self.problem)
                .map(|problem| problem.1)
                .unwrap_or_default(),
            self.workspace().clone(),
        );
        let mut workspace = before.clone();
        workspace.entries.retain(|entry| !old.contains(entry));
        self.follow_in(workspace, problem)?;
        let added = self
            .workspace()
            .entries
            .iter()
            .filter(|entry| self.view.setup.inputs.contains(&entry.letter));
        self.problem = Some((seed, added.cloned().collect()));
        Ok(())
    }

    fn follow(&mut self, link: Link) -> Result<()> {
        self.follow_in(self.workspace().clone(), link)
    }

    /// The link's automata are added even if the rest of it is at fault.
    fn follow_in(&mut self, mut workspace: Workspace, link: Link) -> Result<()> {
        let mut letters = Vec::new();
        for text in &link.texts {
            let known = workspace
                .entries
                .iter()
                .find(|entry| entry.text == *text && entry.assignment.is_none())
                .map(|entry| entry.letter.clone());
            letters.push(known.unwrap_or_else(|| workspace.add(entry(text))));
        }
        self.history.commit(workspace);
        let broken = link
            .texts
            .iter()
            .position(|text| is_quick(text) && read(text).is_err());
        if let Some(letter) = letters.get(broken.unwrap_or(0)) {
            (self.view.current, self.view.mode) = (letter.clone(), Mode::Edit);
            self.refits += 1;
        }
        let options = link
            .options
            .into_iter()
            .map(|(key, value)| (key, value.into()))
            .collect();
        let operation = table::find(link.op.as_deref().unwrap_or("show"))?;
        operation.check_options(&options)?;
        if link.practise && operation.practice.is_none() {
            return Err(Error::request(format!(
                "“{}” can be watched, but not practised.",
                operation.id
            )));
        }
        if operation.group.is_some() {
            if !letters.is_empty() {
                operation.check_input_count(letters.len())?;
            }
            self.origins.clear();
            self.view.setup = Setup {
                op: operation.id.to_owned(),
                inputs: letters,
                options,
                step: link.step.unwrap_or(0),
            };
            self.view.setup.reletter_formula(
                &(0..link.texts.len())
                    .map(names::letters)
                    .collect::<Vec<_>>(),
            );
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

/// A long text is left for the worker to read.
pub fn entry(text: &str) -> Entry {
    let mut reading = if is_quick(text) {
        read(text).unwrap_or_default()
    } else {
        Default::default()
    };
    place::adopt(&mut reading.document);
    Entry {
        title: reading.title,
        text: text.to_owned(),
        document: Rc::new(reading.document),
        tests: reading.tests,
        unread: !is_quick(text),
        ..Entry::default()
    }
}
