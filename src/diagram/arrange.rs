//! Shares the stage among panes, in rows or in columns, so that their contents come out largest.
//!
//! The panes keep their order, so an arrangement only has to say where a new line starts. For each
//! choice, bisection finds the largest scale at which the contents fit.

use super::geometry::Rect;
use crate::document::Point;
use itertools::Itertools;
use std::ops::Range;

/// The room between two panes.
pub const GAP: f32 = 10.0;
/// What a pane takes besides its content: its padding, and its heading.
pub const CHROME: Point = Point::new(20.0, 42.0);
/// The least room for a pane's content, so that a pane is never narrower than its heading needs.
const MIN_CONTENT: Point = Point::new(190.0, 30.0);
const MAX_SCALE: f32 = 2.5;
const BISECTIONS: usize = 10;
/// With more panes, only lines of equal length are tried, and not every way to break them.
const MAX_EXHAUSTIVE_PANES: usize = 6;

/// Rows read better, so the score of columns is scaled down by this.
const COLUMNS_FACTOR: f32 = 0.94;
/// The score is scaled down by this if the sources are torn apart.
const TORN_SOURCES_FACTOR: f32 = 0.7;
/// The shortest side of any pane only breaks ties. If nothing fits, the squarest panes win.
const SHORTEST_SIDE_WEIGHT: f32 = 1e-5;

/// Returns a box for each pane, in order. `sizes` are those of the contents at normal scale. The
/// first `sources` panes belong together.
pub fn arrange(sizes: &[Point], sources: usize, stage: Point) -> Vec<Rect> {
    let mut best_score = f32::MIN;
    let mut best_boxes = Vec::new();
    for breaks in LineBreaks::candidates(sizes.len()) {
        for lines in [Lines::Rows, Lines::Columns] {
            let arrangement = Arrangement {
                sizes,
                stage,
                breaks,
                lines,
            };
            let scale = arrangement.largest_scale();
            let boxes = arrangement.at_scale(scale).boxes;

            let mut score = scale;
            if lines == Lines::Columns {
                score *= COLUMNS_FACTOR;
            }
            if sources < sizes.len() && breaks.tear_apart(sources) {
                score *= TORN_SOURCES_FACTOR;
            }
            score += shortest_side(&boxes) * SHORTEST_SIDE_WEIGHT;
            if score > best_score {
                best_score = score;
                best_boxes = boxes;
            }
        }
    }
    best_boxes
}

fn shortest_side(boxes: &[Rect]) -> f32 {
    let sides = boxes.iter().map(|rect| rect.size().x.min(rect.size().y));
    sides.fold(f32::MAX, f32::min)
}

/// Where lines end. Bit i says that a line ends after pane i.
#[derive(Clone, Copy)]
struct LineBreaks(u32);

impl LineBreaks {
    fn candidates(panes: usize) -> Vec<Self> {
        if panes <= MAX_EXHAUSTIVE_PANES {
            let choices = 1 << panes.saturating_sub(1);
            (0..choices).map(Self).collect()
        } else {
            let lengths = 1..=panes;
            lengths.map(|length| Self::every(length, panes)).collect()
        }
    }

    /// Breaks the panes into lines of this length, as far as the bits reach.
    fn every(length: usize, panes: usize) -> Self {
        let line_starts = (length..panes.min(u32::BITS as usize)).step_by(length);
        Self(line_starts.map(|pane| 1 << (pane - 1)).sum())
    }

    fn after(self, pane: usize) -> bool {
        self.0.unbounded_shr(pane as u32) & 1 == 1
    }

    /// Whether the first `count` panes take several lines, and share the last with another pane.
    fn tear_apart(self, count: usize) -> bool {
        let last = count.saturating_sub(1);
        (0..last).any(|pane| self.after(pane)) && !self.after(last)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Lines {
    Rows,
    Columns,
}

impl Lines {
    /// Swaps x and y for columns, so that they can be worked out as rows and then swapped back.
    fn transpose(self, point: Point) -> Point {
        match self {
            Self::Rows => point,
            Self::Columns => Point::new(point.y, point.x),
        }
    }
}

struct Arrangement<'a> {
    sizes: &'a [Point],
    stage: Point,
    breaks: LineBreaks,
    lines: Lines,
}

/// The panes' boxes, stretched or squeezed to fill the stage.
struct Filled {
    boxes: Vec<Rect>,
    /// Whether no pane had to be squeezed.
    fits: bool,
}

impl Arrangement<'_> {
    fn largest_scale(&self) -> f32 {
        let mut fitting = 0.0;
        let mut too_large = MAX_SCALE;
        for _ in 0..BISECTIONS {
            let middle = f32::midpoint(fitting, too_large);
            if self.at_scale(middle).fits {
                fitting = middle;
            } else {
                too_large = middle;
            }
        }
        fitting
    }

    fn at_scale(&self, scale: f32) -> Filled {
        let stage = self.lines.transpose(self.stage);
        let rows = self.rows(scale);
        let heights = rows
            .iter()
            .map(|row| row.iter().map(|pane| pane.y).fold(0.0, f32::max))
            .collect_vec();
        let down = divide(stage.y, &heights);
        let mut fits = down.fits;
        let mut boxes = Vec::new();
        for (row, vertical) in rows.iter().zip(down.spans) {
            let widths = row.iter().map(|pane| pane.x).collect_vec();
            let across = divide(stage.x, &widths);
            fits &= across.fits;
            for horizontal in across.spans {
                let min = Point::new(horizontal.start, vertical.start);
                let max = Point::new(horizontal.end, vertical.end);
                boxes.push(Rect {
                    min: self.lines.transpose(min),
                    max: self.lines.transpose(max),
                });
            }
        }
        Filled { boxes, fits }
    }

    /// Returns the sizes that the panes need at this scale, line by line, transposed into rows.
    fn rows(&self, scale: f32) -> Vec<Vec<Point>> {
        let mut rows: Vec<Vec<Point>> = Vec::new();
        for (index, size) in self.sizes.iter().enumerate() {
            let width = (size.x * scale).max(MIN_CONTENT.x);
            let height = (size.y * scale).max(MIN_CONTENT.y);
            let pane = self.lines.transpose(Point::new(width, height) + CHROME);
            match rows.last_mut() {
                Some(row) if !self.breaks.after(index - 1) => row.push(pane),
                _ => rows.push(vec![pane]),
            }
        }
        rows
    }
}

struct Division {
    spans: Vec<Range<f32>>,
    /// Whether each span is as long as was asked for.
    fits: bool,
}

/// Divides a length into spans in proportion to `lengths`, with gaps between them.
fn divide(total: f32, lengths: &[f32]) -> Division {
    let gaps = GAP * (lengths.len() as f32 - 1.0);
    let factor = (total - gaps) / lengths.iter().sum::<f32>();
    let mut spans = Vec::new();
    let mut start: f32 = 0.0;
    for length in lengths {
        let span_length = length * factor;
        spans.push(start.round()..(start + span_length).round());
        start += span_length + GAP;
    }
    Division {
        spans,
        fits: factor >= 1.0,
    }
}
