//! Bringing texts and files into the workspace. Whatever fails to open leaves the workspace as it was.

use super::Workbench;
use super::view::Mode;
use crate::diagram::place;
use crate::document::Document;
use crate::document::workspace::{Assignment, Entry};
use crate::error::Result;
use crate::formats::{self, Reading, Warning, saved};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Text of up to this many bytes is read and laid out within a frame or two. Longer text is for the worker.
const QUICK: usize = 700;

pub fn is_quick(text: &str) -> bool {
    text.len() <= QUICK
}

/// As `formats::read`, but text that says nothing is an automaton not yet begun.
pub fn read(text: &str) -> Result<Reading> {
    let blank = text
        .lines()
        .map(str::trim)
        .all(|line| line.is_empty() || line.starts_with('#'));
    if blank {
        Ok(Reading {
            title: formats::typed::title(text).unwrap_or_default().to_owned(),
            ..Reading::default()
        })
    } else {
        formats::read(text)
    }
}

/// What there is to say about a text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Remarks {
    pub warnings: Vec<Warning>,
    /// With its line.
    pub error: Option<(String, Option<usize>)>,
}

impl Remarks {
    pub fn on(text: &str) -> Self {
        match read(text) {
            Ok(reading) => Self {
                warnings: reading.warnings,
                error: None,
            },
            Err(error) => Self {
                warnings: Vec::new(),
                error: Some((error.to_string(), error.line)),
            },
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parsed {
    pub document: Rc<Document>,
    /// The text's own, if it is another automaton altogether.
    pub title: Option<String>,
}

/// `None` if the text has an error.
pub fn follow_text(text: &str, earlier: &Document) -> Option<Parsed> {
    let Reading {
        mut document,
        title,
        ..
    } = read(text).ok()?;
    let anew = place::follow(&mut document, earlier);
    Some(Parsed {
        document: Rc::new(document),
        title: anew.then_some(title),
    })
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct File {
    /// Empty for what was pasted.
    pub name: String,
    /// Or why it is not text.
    pub text: std::result::Result<String, String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub files: Vec<File>,
    /// The guesses to take the other side of, and the entry that this reading then replaces.
    pub flipped: Vec<String>,
    pub replaces: Option<String>,
}

pub type Opened = std::result::Result<(Vec<Entry>, Vec<Warning>), String>;

/// What the user is told about a file, until they dismiss it.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// The file alone, ready to be read again.
    import: Rc<Import>,
    pub heading: String,
    pub warnings: Vec<Warning>,
}

impl Report {
    pub fn other_reading(&self, guess: &str) -> Import {
        let mut import = Import::clone(&self.import);
        match import.flipped.iter().position(|known| known == guess) {
            Some(index) => _ = import.flipped.remove(index),
            None => import.flipped.push(guess.to_owned()),
        }
        import
    }
}

impl Import {
    pub fn pasted(text: String) -> Self {
        Self {
            files: vec![File {
                name: String::new(),
                text: Ok(text),
            }],
            ..Self::default()
        }
    }

    pub fn read(&self) -> Vec<Opened> {
        self.files
            .iter()
            .map(|file| {
                self.open(&file.name, file.text.as_ref()?)
                    .map_err(|error| error.to_string())
            })
            .collect()
    }

    /// Typed text stays as it is, with its warnings under it. Any other format becomes typed text.
    fn open(&self, name: &str, text: &str) -> Result<(Vec<Entry>, Vec<Warning>)> {
        let text = text.trim_start_matches('\u{feff}');
        if let Ok(workspace) = saved::read(text)
            && !workspace.entries.is_empty()
        {
            return Ok((
                workspace
                    .entries
                    .iter()
                    .map(|entry| placed(Entry::clone(entry)))
                    .collect(),
                Vec::new(),
            ));
        }
        let (mut entries, mut all_warnings) = (Vec::new(), Vec::new());
        for Reading {
            mut document,
            title,
            tests,
            typed,
            warnings,
        } in formats::read_all(text, &self.flipped)?
        {
            place::adopt(&mut document);
            let keeps_text = typed && self.flipped.is_empty();
            let text = if keeps_text {
                text.replace("\r\n", "\n")
            } else {
                formats::write(&document, if typed { text } else { "" })
            };
            let title = if title.is_empty() {
                name.rsplit_once('.')
                    .map_or(name, |parts| parts.0)
                    .to_owned()
            } else {
                title
            };
            entries.push(Entry {
                title,
                text,
                document: Rc::new(document),
                tests,
                ..Entry::default()
            });
            all_warnings.extend(
                warnings
                    .into_iter()
                    .filter(|_| !keeps_text || self.files.len() > 1),
            );
        }
        Ok((entries, all_warnings))
    }
}

/// A saved entry has its places, unless a program wrote it.
pub fn placed(mut entry: Entry) -> Entry {
    if entry.document.positions().is_none() {
        place::adopt(Rc::make_mut(&mut entry.document));
    }
    entry
}

impl Workbench {
    pub(super) fn import(&mut self, import: Import) {
        let quick = matches!(&import.files[..], [File { text: Ok(text), .. }] if is_quick(text))
            .then(|| import.read());
        self.importing = Some(Rc::new(import));
        quick.into_iter().for_each(|opened| self.imported(opened));
    }

    /// The first automaton fills the one in the editor if that is blank, and the others are added.
    pub(super) fn imported(&mut self, opened: Vec<Opened>) {
        let Some(import) = self.importing.take() else {
            return;
        };
        let is_blank = |entry: &Rc<Entry>| {
            entry.text.trim().is_empty()
                && *entry.document == Document::default()
                && entry.tests.is_empty()
        };
        let (mut workspace, mut first) = (self.workspace().clone(), None);
        let mut filled = import
            .replaces
            .as_ref()
            .map_or(Some(self.entry()).filter(is_blank), |letter| {
                workspace.get(letter).cloned()
            });
        self.reports.retain(|report| {
            import.replaces.is_some() && report.import.replaces != import.replaces
        });
        for (file, opened) in import.files.iter().zip(opened) {
            let (what, mut letter) = (
                if file.name.is_empty() {
                    "What you pasted"
                } else {
                    &file.name
                },
                None,
            );
            let (entries, warnings, fault) = opened.map_or_else(
                |fault| (Vec::new(), Vec::new(), Some(fault)),
                |(entries, warnings)| (entries, warnings, None),
            );
            for entry in entries {
                letter = Some(match filled.take() {
                    Some(old) => {
                        let title = if old.title.is_empty() {
                            entry.title
                        } else {
                            old.title.clone()
                        };
                        let tests = if old.tests.is_empty() {
                            entry.tests
                        } else {
                            old.tests.clone()
                        };
                        workspace.replace(Entry {
                            letter: old.letter.clone(),
                            title,
                            tests,
                            assignment: old.assignment.clone().or(entry.assignment),
                            ..entry
                        });
                        old.letter.clone()
                    }
                    // A file that is opened during an exercise is another answer to it.
                    None => {
                        let during =
                            self.entry().assignment.clone().filter(|_| {
                                self.view.mode == Mode::Edit && import.files.len() == 1
                            });
                        let fresh = during.map(|known| Assignment {
                            attempts: Vec::new(),
                            ..known
                        });
                        workspace.add(Entry {
                            assignment: entry.assignment.or(fresh),
                            ..entry
                        })
                    }
                });
                first = first.or(letter.clone());
            }
            let heading = match (fault, &letter) {
                (Some(fault), _) => format!("{what} was not opened. {fault}"),
                (None, Some(letter)) if !warnings.is_empty() => format!("{what} is now {letter}."),
                _ => continue,
            };
            let again = Import {
                files: vec![file.clone()],
                flipped: import.flipped.clone(),
                replaces: letter,
            };
            self.reports.push(Report {
                import: Rc::new(again),
                heading,
                warnings,
            });
        }
        if let Some(first) = first {
            self.history.commit(workspace);
            (self.view.current, self.view.mode) = (first, Mode::Edit);
            self.refits += 1;
        }
    }
}
