//! All work that the page hands to its worker. Replies are bytes: a lesson has up to millions of parts,
//! which cross far sooner that way than as objects.

use crate::api::watch::{Job, stage, verdicts};
use crate::document::Document;
use crate::error::{Error, Result};
use crate::export::Order;
use crate::formats;
use crate::grading::exercise::Exercise;
use crate::grading::grade::Grader;
use crate::practice::{Turn, play};
use crate::workbench::import::{File, Import, Remarks, follow_text};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Each comment names the type of the reply.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    /// `Staged`
    Stage(Job),
    /// `Sheet`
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
    Export(Order),
    /// `Verdict`
    Check(Exercise, #[serde(with = "as_bytes")] Rc<Document>),
    /// `Option<String>`: why no answer can be correct.
    Vet(Exercise),
    /// `Row`
    Grade(Exercise, File),
}

fn bytes(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("plain data always serializes")
}

impl Task {
    pub fn perform(&self) -> Result<Vec<u8>> {
        Ok(match self {
            Self::Stage(job) => bytes(&stage(job)?),
            Self::Practise(job, turns) => bytes(&play(job, turns)?),
            Self::Import(import) => bytes(&import.read()),
            Self::Follow(text, earlier) => bytes(&follow_text(text, earlier)),
            Self::Tidy(document) => bytes(&crate::diagram::place::tidied(document)),
            Self::Review(texts) => bytes(
                &texts
                    .iter()
                    .map(|text| Remarks::on(text))
                    .collect::<Vec<_>>(),
            ),
            Self::Test(document, words) => bytes(&verdicts(document, words)),
            Self::Export(order) => bytes(&order.write()?),
            Self::Check(exercise, answer) => bytes(&Grader::of(exercise)?.grade(answer)?),
            Self::Vet(exercise) => bytes(&Grader::of(exercise)?.impossibility()?),
            Self::Grade(exercise, file) => {
                let reading = file
                    .text
                    .as_ref()
                    .map_err(Error::syntax)
                    .and_then(|text| formats::read(text));
                bytes(&Grader::of(exercise)?.row(&file.name, reading))
            }
        })
    }
}

/// For a large field of a task.
pub mod as_bytes {
    use serde::de::{DeserializeOwned, Error};
    use serde::{Deserializer, Serialize, Serializer};

    pub fn serialize<S: Serializer>(
        value: &impl Serialize,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&super::bytes(value))
    }

    pub fn deserialize<'de, T: DeserializeOwned, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<T, D::Error> {
        postcard::from_bytes(&serde_bytes::deserialize::<Vec<u8>, D>(deserializer)?)
            .map_err(D::Error::custom)
    }
}
