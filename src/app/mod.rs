//! The page's state and all that a user can do to it, without a browser.

pub mod canvas;
pub mod import;
mod opening;
pub mod setup;
pub mod tasks;
#[cfg(test)]
mod tests;
pub mod view;

use crate::context::drawn_trace::Display;
use crate::diagram::place;
use crate::document::Document;
use crate::document::history::History;
use crate::document::workspace::{Attempt, Entry, Workspace};
use crate::formats::link::{self, Link};
use crate::formats::{self, typed};
use crate::grading::exercise::Exercise;
use crate::operations::example::{DEFAULT_K, gallery};
use crate::operations::table;
use crate::operations::watch::Job;
use crate::practice::Turn;
use crate::trace::Detour;
use import::{File, Import, Opened, Parsed, Report, follow_text, is_quick, read};
use setup::Setup;
use std::rc::Rc;
use view::{Mode, View};

/// Up to this many states are laid out on the page's own thread.
const QUICKLY_TIDIED: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Workbench {
    pub history: History<Workspace>,
    pub view: View,
    /// The traces that detours were opened from, to return to.
    pub origins: Vec<Setup>,
    pub notice: Option<String>,
    /// What the worker is to open, and what there is to say about the last files.
    pub importing: Option<Rc<Import>>,
    pub reports: Vec<Report>,
    /// What the worker is to lay out, for as long as it is in the editor.
    pub tidying: Option<Rc<Document>>,
    /// The turns taken in practice, and the job that they are for.
    practice: Option<(Job, Vec<Turn>)>,
    /// The seed of the last random problem, and its automata.
    problem: Option<(u32, Vec<Rc<Entry>>)>,
    /// The exercise being written, or handed over for grading with its reference hidden.
    pub exercise: Exercise,
    /// What was being written when another exercise was handed over.
    pub set_aside: Option<Exercise>,
    /// The files to grade.
    pub submissions: Rc<Vec<File>>,
    /// What was last copied from a canvas.
    pub clip: Option<Rc<Document>>,
    /// Counts the changes after which the canvas should show the whole automaton again.
    pub refits: u32,
    /// The field that the last change was typed in. More typing there joins that undo step.
    typing: Option<Field>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Field {
    Text,
    Title,
}

pub enum Action {
    Mode(Mode),
    Select(String),
    /// A new entry with this text.
    New(&'static str),
    Delete,
    Retitle(String),
    Type(String),
    Draw(Document),
    /// As `Draw`, from the table.
    EditTable(Document),
    Copy(Document),
    Import(Import),
    /// The worker's answer to the import, or nothing if that was cancelled.
    Imported(Vec<Opened>),
    /// The worker has read this text.
    Parsed(String, Option<Parsed>),
    /// Takes the other side of a guess about the text in the editor.
    Reread(String),
    DismissReports,
    Test(Vec<String>),
    /// Steps through a word, given as text or as a list of symbols.
    Run(serde_json::Value),
    Tidy,
    /// The first, laid out anew.
    Tidied(Rc<Document>, Document),
    Undo,
    Redo,
    Set(Setup),
    Display(Display),
    Go(u32),
    Pick {
        key: String,
        value: serde_json::Value,
        step: u32,
    },
    Detour(Detour),
    Return,
    Keep {
        title: String,
        document: Document,
    },
    Link(String),
    Open(Link),
    /// Back or Forward.
    Visit(View),
    Turn(Turn),
    StartAgain,
    Problem(u32),
    /// Keeps the text in the editor as an attempt at its exercise, with this verdict.
    Attempt(String),
    Exercise(Exercise),
    Grade(Exercise),
    /// Back to the exercise that was set aside.
    Resume,
    /// More files to grade. Each takes the place of an earlier one of its name.
    Submit(Vec<File>),
    ClearSubmissions,
    /// The workspace with what another tab saved.
    MergeOtherTab(Workspace),
    Notice(Option<String>),
}

impl Workbench {
    /// The saved work, if any, with the link in `fragment` opened. A first visit gets an example.
    pub fn open(saved: Option<Workspace>, view: Option<View>, fragment: &str) -> Self {
        let history = History::new(saved.unwrap_or_default());
        let mut bench = Self {
            history,
            view: view.unwrap_or_default(),
            origins: Vec::new(),
            notice: None,
            importing: None,
            reports: Vec::new(),
            tidying: None,
            practice: None,
            problem: None,
            exercise: Exercise::default(),
            set_aside: None,
            submissions: Rc::default(),
            clip: None,
            refits: 0,
            typing: None,
        };
        bench.open_link(link::read(fragment));
        if bench.workspace().entries.is_empty() {
            let notice = bench.notice.take();
            bench.open_link(Ok(gallery()[0].link(DEFAULT_K)));
            bench.notice = notice;
        }
        bench.history = History::new(bench.workspace().clone());
        bench.settle();
        bench
    }

    pub fn workspace(&self) -> &Workspace {
        self.history.present()
    }

    /// The automaton in the editor.
    pub fn entry(&self) -> Rc<Entry> {
        self.workspace()
            .get(&self.view.current)
            .cloned()
            .unwrap_or_default()
    }

    /// What is watched or practised. `None` while an input waits to be read.
    pub fn job(&self) -> Option<Job> {
        let View {
            setup,
            display,
            mode,
            ..
        } = &self.view;
        let is_read = |letter: &String| {
            self.workspace()
                .get(letter)
                .is_some_and(|entry| !entry.unread)
        };
        setup.inputs.iter().all(is_read).then(|| {
            setup.job(
                self.workspace(),
                if *mode == Mode::Practise {
                    Display::default()
                } else {
                    *display
                },
            )
        })
    }

    /// The turns taken on the present job.
    pub fn turns(&self) -> &[Turn] {
        self.practice
            .as_ref()
            .filter(|(job, _)| Some(job) == self.job().as_ref())
            .map_or(&[], |(_, turns)| turns)
    }

    /// The seed, if what is on view is a random problem as it was made.
    pub fn seed(&self) -> Option<u32> {
        let (seed, entries) = self.problem.as_ref()?;
        let made = self.view.setup.operation().problem(*seed)?;
        let inputs = self
            .view
            .setup
            .inputs
            .iter()
            .filter_map(|letter| self.workspace().get(letter));
        let options = made
            .options
            .into_iter()
            .map(|(key, value)| (key, value.into()))
            .collect();
        (inputs.eq(entries)
            && entries.iter().map(|entry| &entry.text).eq(&made.texts)
            && self.view.setup.options == options)
            .then_some(*seed)
    }

    /// Whether pasted text is what was last copied from a canvas.
    pub fn is_clip(&self, text: &str) -> bool {
        self.clip
            .as_ref()
            .is_some_and(|clip| formats::write(clip, "").lines().eq(text.lines()))
    }

    pub fn apply(&mut self, action: Action) {
        let typing = self.typing.take();
        let entry = Entry::clone(&self.entry());
        match action {
            Action::Mode(mode) => self.switch(mode),
            Action::Select(letter) => self.view.current = letter,
            Action::New(text) => self.edit_new(opening::entry(text)),
            Action::Delete => {
                self.notice = Some(format!(
                    "{} was deleted. Undo brings it back.",
                    entry.caption()
                ));
                self.change(false, |workspace| workspace.set(&entry.letter, None));
            }
            Action::Retitle(title) => {
                self.typing = Some(Field::Title);
                self.change(typing == self.typing, |workspace| {
                    workspace.replace(Entry { title, ..entry })
                });
            }
            Action::Type(text) => self.retype(entry, text, typing == Some(Field::Text)),
            Action::Draw(document) => self.redraw(entry, document),
            Action::EditTable(document) => {
                self.refits += 1;
                self.redraw(entry, document);
            }
            Action::Copy(part) => self.clip = Some(Rc::new(part)),
            Action::Import(import) => self.import(import),
            Action::Imported(opened) => self.imported(opened),
            Action::Parsed(text, followed) => {
                self.typing = typing;
                self.refits += 1;
                self.history.rewrite(|workspace| {
                    for entry in workspace
                        .entries
                        .iter_mut()
                        .filter(|entry| entry.unread && entry.text == text)
                    {
                        *entry = Rc::new(after(
                            Entry::clone(entry),
                            followed.as_ref(),
                            entry.title.is_empty(),
                        ));
                    }
                });
            }
            Action::Reread(guess) => self.import(Import {
                flipped: vec![guess],
                replaces: Some(entry.letter),
                ..Import::pasted(entry.text)
            }),
            Action::DismissReports => self.reports.clear(),
            Action::Test(tests) => self.change(false, |workspace| {
                workspace.replace(Entry { tests, ..entry })
            }),
            Action::Run(word) => {
                let setup = Setup {
                    op: "member".to_owned(),
                    inputs: vec![entry.letter],
                    ..Setup::default()
                };
                self.apply(Action::Set(setup.with_option("word", word)));
                self.view.mode = Mode::Watch;
            }
            Action::Tidy if entry.document.states.len() > QUICKLY_TIDIED => {
                self.tidying = Some(entry.document)
            }
            Action::Tidy => self.apply(Action::Tidied(
                entry.document.clone(),
                place::tidied(&entry.document),
            )),
            Action::Tidied(before, document) if before == entry.document => {
                self.refits += 1;
                self.redraw(entry, document);
            }
            Action::Tidied(..) => {}
            Action::Undo => self.travel(History::undo),
            Action::Redo => self.travel(History::redo),
            Action::Set(setup) => {
                self.origins.clear();
                self.view.setup = Setup { step: 0, ..setup };
            }
            Action::Display(display) => self.view.display = display,
            Action::Go(step) => self.view.setup.step = step,
            Action::Pick { key, value, step } => {
                self.view.setup = Setup {
                    step,
                    ..self.view.setup.with_option(&key, value)
                }
            }
            Action::Detour(detour) => {
                let next = self.view.setup.detour(&detour);
                self.origins
                    .push(std::mem::replace(&mut self.view.setup, next));
            }
            Action::Return => {
                self.view.setup = self
                    .origins
                    .pop()
                    .unwrap_or_else(|| self.view.setup.clone())
            }
            Action::Keep {
                title,
                mut document,
            } => {
                if document.positions().is_none() {
                    place::tidy(&mut document);
                }
                self.edit_new(Entry {
                    title,
                    text: formats::write(&document, ""),
                    document: Rc::new(document),
                    ..Entry::default()
                });
            }
            Action::Link(fragment) => self.open_link(link::read(&fragment)),
            Action::Open(link) => self.open_link(Ok(link)),
            Action::Visit(view) => {
                self.origins.clear();
                self.view = view;
            }
            Action::Turn(turn) => {
                self.practice = self
                    .job()
                    .map(|job| (job, [self.turns(), &[turn]].concat()))
            }
            Action::StartAgain => self.practice = None,
            Action::Problem(seed) => {
                self.notice = self
                    .open_problem(&self.view.setup.op.clone(), seed)
                    .err()
                    .map(|error| error.into_message())
            }
            Action::Attempt(verdict) => self.attempt(Attempt {
                text: entry.text,
                verdict,
            }),
            Action::Exercise(exercise) => self.exercise = exercise,
            Action::Grade(exercise) => {
                let draft = std::mem::replace(&mut self.exercise, exercise);
                self.set_aside = self
                    .set_aside
                    .take()
                    .or(Some(draft))
                    .filter(|draft| *draft != Exercise::default() && *draft != self.exercise);
                self.view.mode = Mode::Teach;
            }
            Action::Resume => self.exercise = self.set_aside.take().unwrap_or_default(),
            Action::Submit(files) => {
                let kept = self
                    .submissions
                    .iter()
                    .filter(|old| files.iter().all(|new| new.name != old.name));
                self.submissions = Rc::new(kept.chain(&files).cloned().collect());
            }
            Action::ClearSubmissions => self.submissions = Rc::default(),
            Action::MergeOtherTab(merged) => {
                let mine = self.workspace().clone();
                self.history.rewrite(|workspace| {
                    mine.differences(&merged)
                        .for_each(|letter| workspace.set(letter, merged.get(letter).cloned()))
                });
            }
            Action::Notice(notice) => self.notice = notice,
        }
        self.settle();
    }

    /// Keeps the view on automata that exist.
    fn settle(&mut self) {
        self.tidying = self
            .tidying
            .take()
            .filter(|document| Rc::ptr_eq(document, &self.entry().document));
        if self.workspace().get(&self.view.current).is_none() {
            self.view.current = self
                .workspace()
                .entries
                .last()
                .map(|entry| entry.letter.clone())
                .unwrap_or_default();
        }
        if self.view.mode == Mode::Practise
            && !table::find(&self.view.setup.op).is_ok_and(|operation| operation.practice.is_some())
        {
            self.view.setup = self.view.setup.with_operation(table::DEFAULT.id);
        }
        self.view
            .setup
            .fit(self.history.present(), &self.view.current);
    }

    /// Watch opens on the automaton that was being edited, and Edit on one that was being watched.
    fn switch(&mut self, mode: Mode) {
        let View {
            setup,
            current,
            mode: before,
            ..
        } = &mut self.view;
        if let (false, Some(first)) = (setup.inputs.contains(current), setup.inputs.first_mut()) {
            match mode {
                Mode::Edit if before.has_operation() => current.clone_from(first),
                Mode::Watch | Mode::Practise if *before == Mode::Edit => {
                    let letter = current.clone();
                    self.origins.clear();
                    *setup = Setup {
                        step: 0,
                        ..setup.with_input(0, letter)
                    };
                }
                _ => {}
            }
        }
        self.view.mode = mode;
    }

    /// The workspace is never left without an automaton.
    fn change(&mut self, same_step: bool, change: impl FnOnce(&mut Workspace)) {
        let mut workspace = self.workspace().clone();
        change(&mut workspace);
        if workspace.entries.is_empty() {
            workspace.add(Entry::default());
        }
        if same_step {
            self.history.amend(workspace)
        } else {
            self.history.commit(workspace)
        }
    }

    fn edit_new(&mut self, entry: Entry) {
        (self.view.current, self.view.mode) = (self.workspace().free_letter(), Mode::Edit);
        self.change(false, |workspace| drop(workspace.add(entry)));
    }

    /// Shows the automaton that undo or redo changes.
    fn travel(&mut self, travel: fn(&mut History<Workspace>)) {
        let before = self.workspace().clone();
        travel(&mut self.history);
        if let Some(changed) = self
            .history
            .present()
            .entries
            .iter()
            .find(|&entry| before.get(&entry.letter) != Some(entry))
        {
            self.view.current.clone_from(&changed.letter);
        }
        self.notice = None;
    }

    /// The drawing follows the text, or stays as it is while the text has an error.
    fn retype(&mut self, entry: Entry, text: String, was_typing: bool) {
        let keystroke = text.len().abs_diff(entry.text.len()) <= 4
            && text.matches('\n').count() == entry.text.matches('\n').count();
        // The old title does not describe another automaton pasted over it.
        let retitle = !keystroke && typed::title(&entry.text).unwrap_or_default() == entry.title;
        let entry = if is_quick(&text) {
            let followed = follow_text(&text, &entry.document);
            self.refits += u32::from(followed.is_some());
            after(Entry { text, ..entry }, followed.as_ref(), retitle)
        } else {
            Entry {
                title: if retitle { String::new() } else { entry.title },
                text,
                unread: true,
                ..entry
            }
        };
        self.typing = keystroke.then_some(Field::Text);
        self.change(was_typing && keystroke, |workspace| {
            workspace.replace(entry)
        });
    }

    /// Undo changes the answer, but never takes an attempt back.
    fn attempt(&mut self, attempt: Attempt) {
        let entry = self.entry();
        let Some(mut assignment) = entry
            .assignment
            .clone()
            .filter(|known| known.attempts.last() != Some(&attempt))
        else {
            return;
        };
        assignment.attempts.push(attempt);
        self.history.rewrite(|workspace| {
            let same = workspace
                .get(&entry.letter)
                .filter(|other| other.assignment == entry.assignment)
                .cloned();
            same.into_iter().for_each(|other| {
                workspace.replace(Entry {
                    assignment: Some(assignment.clone()),
                    ..Entry::clone(&other)
                })
            });
        });
    }

    /// The text is written anew only if more than positions changed.
    fn redraw(&mut self, entry: Entry, document: Document) {
        let written = formats::write(&document, &entry.text);
        let moved_only = written == formats::write(&entry.document, &entry.text);
        if !moved_only && is_quick(&entry.text) && read(&entry.text).is_err() {
            self.notice = Some(
                "The text had an error, and now describes the drawing again. Undo brings the old text back."
                    .to_owned(),
            );
        }
        let text = if moved_only {
            entry.text.clone()
        } else {
            written
        };
        self.change(false, |workspace| {
            workspace.replace(Entry {
                text,
                document: Rc::new(document),
                unread: entry.unread && moved_only,
                ..entry
            })
        });
    }
}

/// The entry once its text is read. If that had an error, the drawing stays.
fn after(entry: Entry, followed: Option<&Parsed>, retitle: bool) -> Entry {
    let title = followed
        .and_then(|followed| followed.title.clone())
        .filter(|_| retitle)
        .unwrap_or(entry.title);
    Entry {
        document: followed.map_or(entry.document, |followed| followed.document.clone()),
        title,
        unread: false,
        ..entry
    }
}
