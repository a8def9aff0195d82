//! The one error type: a kind, a message for the user and, for text, a place.

use serde::{Deserialize, Serialize};

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Syntax,
    Unsupported,
    Request,
    Limit,
}

/// Boxed, so that passing a result up costs one word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[serde(transparent)]
#[error("{}{}", self.line.map(|line| format!("Line {line}: ")).unwrap_or_default(), self.message)]
pub struct Error(Box<Fault>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    pub kind: Kind,
    pub message: String,
    /// Lines and columns count characters from 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
}

impl std::ops::Deref for Error {
    type Target = Fault;

    fn deref(&self) -> &Fault {
        &self.0
    }
}

impl Error {
    #[inline(never)]
    fn new(kind: Kind, message: String) -> Self {
        Self(Box::new(Fault {
            kind,
            message,
            line: None,
            column: None,
        }))
    }

    pub fn syntax(message: impl Into<String>) -> Self {
        Self::new(Kind::Syntax, message.into())
    }

    pub fn unsupported(message: impl Into<String>) -> Self {
        Self::new(Kind::Unsupported, message.into())
    }

    pub fn request(message: impl Into<String>) -> Self {
        Self::new(Kind::Request, message.into())
    }

    pub fn limit(message: impl Into<String>) -> Self {
        Self::new(Kind::Limit, message.into())
    }

    pub fn at(mut self, line: usize, column: usize) -> Self {
        (self.0.line, self.0.column) = (Some(line), Some(column));
        self
    }

    pub fn reworded(mut self, reword: impl FnOnce(&str) -> String) -> Self {
        self.0.message = reword(&self.message);
        self
    }

    pub fn into_message(self) -> String {
        self.0.message
    }
}
