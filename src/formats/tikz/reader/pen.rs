//! How far a path has got: where its pen stands, and the segments that it has drawn.

use super::node::WrittenNode;
use crate::document::Point;
use crate::formats::tikz::options::{Inherited, Options};
use crate::formats::tikz::picture::{Line, Place};

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    /// An edge is a path of its own, and leaves the current place as it is.
    Edge,
    /// The word `to`, whose own options shape the line.
    To,
    /// One of `--`, `-|`, `|-`, `..` and `arc`.
    Plain,
}

/// One line of a path, with the options that it has of its own.
pub struct Segment {
    pub operation: Operation,
    pub line: Line,
    pub options: Options,
}

#[derive(Default)]
pub struct Path {
    pub options: Options,
    /// The options that hold again after each of the open braces.
    pub groups: Vec<Inherited>,
    pub current: Option<Place>,
    /// The place from which `+(1,0)` is measured.
    pub base: Option<Point>,
    /// The place to which `cycle` leads.
    pub start: Option<Place>,
    /// The segment that waits for its target.
    pub pending: Option<Segment>,
    pub segments: Vec<Segment>,
    /// Whether no place has come since the target of the last segment.
    pub is_at_target: bool,
    /// The places that the path has passed, to tell whether it is a triangle.
    pub corners: Vec<Option<Point>>,
}

impl Path {
    pub fn move_to(&mut self, place: Place) {
        self.base = place.position;
        self.current = Some(place);
    }

    /// Takes the node that was just put at the current place as that place.
    pub fn stand_on(&mut self, node: Place) {
        if self.is_at_target
            && let Some(last) = self.segments.last_mut()
            && last.operation != Operation::Edge
        {
            last.line.to = node.clone();
        }
        self.move_to(node);
    }

    pub fn pending_line(&mut self) -> Option<&mut Line> {
        self.pending.as_mut().map(|segment| &mut segment.line)
    }

    /// A line that turns a corner on its way is one segment.
    pub fn add_segment(&mut self, mut segment: Segment) {
        let goes_on = self.is_at_target
            && segment.operation != Operation::Edge
            && !segment.line.from.is_on_node();
        self.is_at_target = true;
        match self.segments.last_mut() {
            Some(last) if goes_on && last.operation != Operation::Edge => {
                last.line.to = segment.line.to;
                last.line.labels.append(&mut segment.line.labels);
                last.line.has_detour = true;
            }
            _ => self.segments.push(segment),
        }
    }

    /// Gives the line whose label the node is, unless it is a node in its own right.
    pub fn line_labelled_by(&mut self, node: &WrittenNode) -> Option<&mut Line> {
        let options = &node.options;
        if node.has_own_marks || options.placement.at.is_some() {
            return None;
        }
        if self.pending.is_some() {
            return self.pending_line();
        }
        let is_at_target = self.is_at_target;
        let line = &mut self.segments.last_mut().filter(|_| is_at_target)?.line;
        // Strictly, only a node such as `node[midway]` is on the line if it follows the target.
        let is_round = options.inherited.is_round || options.marks.is_state;
        let ends_line = if line.to.is_on_node() {
            !line.labels.is_empty()
        } else {
            options.is_coordinate || (is_round && !options.names.is_empty())
        };
        (options.placement.is_along_line || !ends_line).then_some(line)
    }
}
