//! The values of Typst, as far as they can be known without running it.

use super::content::Shown;
use crate::error::Error;
use indexmap::IndexMap;

pub struct Value {
    pub kind: Kind,
    pub line: usize,
}

pub enum Kind {
    None,
    Auto,
    Bool(bool),
    /// A string, or a number as it is written.
    Text(String),
    /// Markup in square brackets, a formula, or a symbol such as `sym.epsilon`.
    Content(Shown),
    /// An array or a dictionary.
    Group(Group),
    /// A function's name, without the module before it, and its arguments.
    Call(String, Group),
    /// Anything that would have to be run.
    Code,
}

/// What stands between round brackets.
#[derive(Default)]
pub struct Group {
    pub items: Vec<Value>,
    pub named: IndexMap<String, Value>,
    /// Whether something unknown is spread into it, or one of its names has to be computed.
    pub is_incomplete: bool,
}

impl Value {
    /// Gives the array or dictionary that it is, if all of its entries are known to be there.
    pub fn group(&self) -> Option<&Group> {
        match &self.kind {
            Kind::Group(group) if !group.is_incomplete => Some(group),
            _ => None,
        }
    }

    /// Gives the entry with this name, if the value is a dictionary that has it.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.group()?.named.get(name)
    }

    /// Gives the items of an array. `none` has none, and any other value is its own only item.
    pub fn items(&self) -> &[Value] {
        match self.group() {
            Some(group) if group.named.is_empty() => &group.items,
            _ if matches!(self.kind, Kind::None) => &[],
            _ => std::slice::from_ref(self),
        }
    }

    /// Gives what a string, a number or content shows.
    pub fn text(&self) -> Option<&str> {
        match &self.kind {
            Kind::Text(text) => Some(text),
            Kind::Content(shown) => Some(&shown.text),
            _ => None,
        }
    }

    /// Makes the error for a value that is not what `wanted` describes.
    pub fn error(&self, wanted: &str) -> Error {
        let message = format!("Expected {wanted} here, written out. Statewalk does not run Typst.");
        Error::syntax(message).at(self.line, 1)
    }
}
