//! All work that the page hands to its worker. Replies are bytes: a lesson has up to millions of parts,
//! which cross far sooner that way than as objects.

use super::import::{File, Import, Remarks, follow_text};
use crate::as_bytes::{self, encode};
use crate::document::Document;
use crate::error::{Error, Result};
use crate::export::ExportRequest;
use crate::formats;
use crate::grading::exercise::Exercise;
use crate::grading::grade::Grader;
use crate::operations::watch::{Job, practise, verdicts, watch};
use crate::practice::Turn;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Each comment names the type of the reply.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    /// `DrawnTrace`
    Watch(Job),
    /// `PracticeView`
    Practise(Job, Vec<Turn>),
    /// `Vec<Opened>`
    Import(Import),
    /// `Option<Followed>`: the text's automaton, placed after the earlier one.
    Follow(String, #[serde(with = "as_bytes")] Rc<Document>),
    /// `Document`
    Tidy(#[serde(with = "as_bytes")] Rc<Document>),
    /// `Vec<Remarks>`
    Review(Vec<String>),
    /// `Vec<Result<bool, String>>`
    Test(#[serde(with = "as_bytes")] Rc<Document>, Vec<String>),
    /// `Written`
    Export(ExportRequest),
    /// `Verdict`
    Check(Exercise, #[serde(with = "as_bytes")] Rc<Document>),
    /// `Option<String>`: why no answer can be correct.
    CheckFeasible(Exercise),
    /// `Row`
    Grade(Exercise, File),
}

impl Task {
    pub fn perform(&self) -> Result<Vec<u8>> {
        Ok(match self {
            Self::Watch(job) => encode(&watch(job)?),
            Self::Practise(job, turns) => encode(&practise(job, turns)?),
            Self::Import(import) => encode(&import.read()),
            Self::Follow(text, earlier) => encode(&follow_text(text, earlier)),
            Self::Tidy(document) => encode(&crate::diagram::place::tidied(document)),
            Self::Review(texts) => encode(
                &texts
                    .iter()
                    .map(|text| Remarks::on(text))
                    .collect::<Vec<_>>(),
            ),
            Self::Test(document, words) => encode(&verdicts(document, words)),
            Self::Export(order) => encode(&order.write()?),
            Self::Check(exercise, answer) => encode(&Grader::of(exercise)?.grade(answer)?),
            Self::CheckFeasible(exercise) => encode(&Grader::of(exercise)?.impossibility()?),
            Self::Grade(exercise, file) => {
                let reading = file
                    .text
                    .as_ref()
                    .map_err(Error::syntax)
                    .and_then(|text| formats::read(text));
                encode(&Grader::of(exercise)?.row(&file.name, reading))
            }
        })
    }
}
