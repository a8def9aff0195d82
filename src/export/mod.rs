//! What leaves Statewalk: an automaton in any format, a step as a picture, a trace as pages.

mod beamer;
mod figure;
mod handout;
mod pages;
mod panes;
mod picture;
#[cfg(not(target_arch = "wasm32"))]
pub mod sample;
mod svg;
#[cfg(test)]
mod tests;
mod tex_picture;
mod tikz;

use crate::context::as_automaton;
use crate::diagram::drawing::Drawing;
use crate::diagram::place;
use crate::diagram::scene::Scene;
use crate::document::Document;
use crate::document::workspace::{Entry, Workspace};
use crate::error::{Error, Result};
use crate::formats::table::{self, Style};
use crate::formats::{self, Written, dot, forlan, jflap, saved, tex};
use crate::limits;
use crate::operations::watch::{Job, watch};
use crate::trace::figure::Figure;
use crate::trace::frame::Frame;
use crate::wording::grouped;
use picture::Picture;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Svg,
    /// Written as SVG, for the caller to rasterize.
    Png,
    Tikz,
    Jflap,
    Text,
    Json,
    Dot,
    Forlan,
    Csv,
    Markdown,
    Latex,
    Handout,
    Beamer,
}

pub struct Listing {
    pub format: Format,
    #[cfg_attr(
        target_arch = "wasm32",
        expect(dead_code, reason = "its name on the command line")
    )]
    pub id: &'static str,
    pub title: &'static str,
    /// The first is the one that is written.
    pub extensions: &'static [&'static str],
}

const fn listing(
    format: Format,
    id: &'static str,
    title: &'static str,
    extensions: &'static [&'static str],
) -> Listing {
    Listing {
        format,
        id,
        title,
        extensions,
    }
}

/// In the order of `Format`.
pub static FORMATS: [Listing; 13] = [
    listing(Format::Svg, "svg", "SVG picture", &["svg"]),
    listing(Format::Png, "png", "PNG picture", &["png"]),
    listing(Format::Tikz, "tikz", "TikZ picture", &["tex", "tikz"]),
    listing(Format::Jflap, "jflap", "JFLAP 7", &["jff"]),
    listing(Format::Text, "text", "Typed text", &["txt"]),
    listing(Format::Json, "json", "Statewalk file", &["json"]),
    listing(Format::Dot, "dot", "Graphviz DOT", &["dot", "gv"]),
    listing(Format::Forlan, "forlan", "Forlan", &["fa", "forlan"]),
    listing(Format::Csv, "csv", "Table for a spreadsheet", &["csv"]),
    listing(Format::Markdown, "markdown", "Table in Markdown", &["md"]),
    listing(Format::Latex, "latex", "Table in LaTeX", &["tex"]),
    listing(Format::Handout, "handout", "Printable handout", &["html"]),
    listing(Format::Beamer, "beamer", "Beamer slides", &["tex"]),
];

impl Format {
    pub fn listing(self) -> &'static Listing {
        &FORMATS[self as usize]
    }

    /// Without a byte-order mark, spreadsheets take a CSV file for some older encoding.
    pub fn file_content(self, text: &str) -> String {
        if self == Self::Csv {
            format!("\u{feff}{text}")
        } else {
            text.to_owned()
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Subject {
    Automaton(#[serde(with = "crate::as_bytes")] Rc<Entry>),
    Workspace(#[serde(with = "crate::as_bytes")] Vec<Rc<Entry>>),
    /// All of a step, or the panel with this place in the lesson.
    Step {
        job: Job,
        step: u32,
        panel: Option<usize>,
    },
    Trace {
        job: Job,
        title: String,
        by_round: bool,
    },
}

impl Subject {
    pub fn formats(&self) -> &'static [Listing] {
        match self {
            Self::Automaton(_) => &FORMATS[..Format::Handout as usize],
            Self::Workspace(_) => std::slice::from_ref(Format::Json.listing()),
            Self::Step { .. } => &FORMATS[..=Format::Tikz as usize],
            Self::Trace { .. } => &FORMATS[Format::Handout as usize..],
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExportRequest {
    pub subject: Subject,
    /// One of the subject's.
    pub format: Format,
    /// Whether a picture's background is clear, and not white.
    pub clear: bool,
}

impl ExportRequest {
    pub fn write(&self) -> Result<Written> {
        match &self.subject {
            Subject::Workspace(entries) => Ok(saved::write(&Workspace {
                entries: entries.clone(),
            })
            .into()),
            Subject::Automaton(entry) => self.automaton(entry),
            Subject::Step { job, step, panel } => {
                let drawn = watch(job)?;
                let frame = Frame::new(
                    &drawn.trace,
                    (*step).min(drawn.trace.steps.len() as u32 - 1),
                    None,
                );
                Ok(self.picture(
                    &match panel.and_then(|panel| drawn.trace.panels.get(panel)) {
                        Some(panel) => panes::content(&drawn, panel.shape, &frame),
                        None => pages::with_sentence(&drawn, &frame),
                    },
                ))
            }
            Subject::Trace {
                job,
                title,
                by_round,
            } => {
                let drawn = watch(job)?;
                let (pages, warnings) = pages::of(&drawn, *by_round);
                let text = if self.format == Format::Beamer {
                    beamer::write(title, &pages)
                } else {
                    handout::write(title, &drawn.trace, &pages)
                };
                Ok(Written {
                    warnings: warnings.into_iter().chain(tex::lacks(&text)).collect(),
                    text,
                })
            }
        }
    }

    fn picture(&self, picture: &Picture) -> Written {
        if self.format != Format::Tikz {
            return svg::write(picture, self.clear).into();
        }
        let text = format!(
            "% Needs \\usepackage{{tikz}}\n{}",
            tex_picture::write(picture, tex_picture::PAGE)
        );
        Written {
            warnings: Vec::from_iter(tex::lacks(&text)),
            text,
        }
    }

    fn automaton(&self, entry: &Entry) -> Result<Written> {
        if self.format == Format::Json {
            return Ok(saved::write(&Workspace {
                entries: vec![Rc::new(Entry {
                    letter: "A".to_owned(),
                    ..entry.clone()
                })],
            })
            .into());
        } else if self.format == Format::Text {
            let title = if entry.title.is_empty() {
                String::new()
            } else {
                format!("# {}", entry.title.replace(['\n', '\r'], " "))
            };
            let text = formats::write(
                &entry.document,
                if entry.text.trim_start().starts_with('#') {
                    &entry.text
                } else {
                    &title
                },
            );
            let mut written = Written::from(
                if entry.document.states.is_empty() && entry.document.expression.is_none() {
                    text + "initial:\n"
                } else {
                    text
                },
            );
            written.warn_of_notes(&entry.document);
            return Ok(written);
        }
        let mut document = as_automaton(&entry.document)?;
        let is_placed = matches!(
            self.format,
            Format::Svg | Format::Png | Format::Tikz | Format::Jflap
        );
        if is_placed && document.positions().is_none() {
            place::adopt(&mut document);
        }
        let mut written = match self.format {
            Format::Jflap => jflap::write(&document),
            Format::Dot => dot::write(&document),
            Format::Forlan => forlan::write(&document),
            Format::Csv => table::write(&document, Style::Csv)?,
            Format::Markdown => table::write(&document, Style::Markdown)?,
            Format::Latex => table::write(&document, Style::Latex)?,
            _ => self.drawn(&document)?,
        };
        written.warn_if(
            entry.document.expression.is_some(),
            "This format holds automata, so the expression was made one.",
        );
        Ok(written)
    }

    fn drawn(&self, document: &Document) -> Result<Written> {
        let figure = Figure::of_document(document);
        let drawing = Drawing::of(&figure, false).ok_or_else(|| {
            let (states, arrows) = (grouped(limits::DRAWN_STATES), grouped(limits::DRAWN_ARROWS));
            Error::limit(format!(
                "A picture can have at most {states} states and {arrows} arrows. Try DOT or a table."
            ))
        })?;
        Ok(match self.format {
            Format::Tikz => tikz::write(document, &drawing),
            _ => self.picture(&figure::draw(
                &Scene::new(&figure, 0, &drawing, &Frame::default()),
                drawing.bounds,
            )),
        })
    }
}
