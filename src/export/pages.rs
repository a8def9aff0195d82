//! Divides a trace into pages, and arranges the panels of a step into one picture.

use super::palette::{MUTED_TEXT, TEXT};
use super::panels;
use super::picture::Picture;
use super::runs::{Run, runs};
use crate::context::drawn_trace::DrawnTrace;
use crate::limits;
use crate::trace::frame::Frame;
use crate::trace::text::Text;
use crate::trace::{Panel, Place, Trace};
use crate::wording::grouped;
use itertools::Itertools;
use std::ops::Range;

/// The room between two panels.
const GAP: f32 = 26.0;
/// Panels are arranged to come close to this ratio of width to height, which is that of a slide
/// without its text.
const ASPECT: f32 = 2.3;
/// The main panels are tried in rows of each of these widths, from one row to one column.
const ROW_WIDTHS: [f32; 5] = [f32::MAX, 1400.0, 1000.0, 700.0, 0.0];
const TITLE_FONT_SIZE: f32 = 15.0;
const SENTENCE_FONT_SIZE: f32 = 18.0;
/// A sentence may be this wide even under panels that are narrower.
const SENTENCE_WIDTH: f32 = 560.0;
/// The room around the picture of a step with its sentence.
const MARGIN: f32 = 14.0;

/// One or more steps, as a section of a handout or as a slide.
pub struct Page {
    pub heading: String,
    pub sentences: Vec<Text>,
    /// This shows the last of the page's steps.
    pub picture: Picture,
}

/// The steps of each page, if each step gets a page.
pub fn one_per_step(trace: &Trace) -> Vec<Range<u32>> {
    let step_count = trace.steps.len() as u32;
    (0..step_count).map(|step| step..step + 1).collect()
}

/// The steps of each page, if each round gets a page.
pub fn one_per_round(trace: &Trace) -> Vec<Range<u32>> {
    let mut boundaries = vec![0];
    boundaries.extend(&trace.round_starts);
    boundaries.push(trace.steps.len() as u32);
    boundaries.dedup();
    boundaries.windows(2).map(|ends| ends[0]..ends[1]).collect()
}

/// If there are too many pages, keeps the first ones and the last, and gives a warning.
pub fn cut_to_limit(pages: &mut Vec<Range<u32>>) -> Option<String> {
    let count = pages.len();
    if count <= limits::PAGES {
        return None;
    }
    let kept = limits::PAGES - 1;
    pages.drain(kept..count - 1);
    Some(format!(
        "The trace has {} pages, and only the first {kept} and the last were written.",
        grouped(count)
    ))
}

pub fn page(drawn: &DrawnTrace, steps: Range<u32>) -> Page {
    let trace = &drawn.trace;
    let first = steps.start;
    let last = steps.end - 1;
    let last_of_trace = trace.steps.len() - 1;
    let heading = if first == last {
        format!("Step {first} of {last_of_trace}")
    } else {
        format!("Steps {first} to {last} of {last_of_trace}")
    };
    let sentences = steps
        .take(limits::PAGES)
        .filter_map(|step| trace.steps.get(step as usize))
        .map(|step| step.sentence)
        .collect();
    Page {
        heading,
        sentences,
        picture: all_panels(drawn, &Frame::new(trace, last, None)),
    }
}

/// Draws all panels of a step, with the step's sentence under them.
pub fn step_with_sentence(drawn: &DrawnTrace, frame: &Frame) -> Picture {
    let panels = all_panels(drawn, frame);
    let max_width = panels.size().x.max(SENTENCE_WIDTH);
    let runs = runs(&frame.step.sentence, TEXT);
    let sentence = Picture::paragraph(&runs, SENTENCE_FONT_SIZE, max_width);
    Picture::column([panels, sentence], GAP / 2.0).padded(MARGIN)
}

/// Draws the main panels in rows, and the side panels in a column to their right.
fn all_panels(drawn: &DrawnTrace, frame: &Frame) -> Picture {
    let mut main = Vec::new();
    let mut side = Vec::new();
    let shown = frame.panels(&drawn.trace);
    for panel in shown.sorted_by_key(|panel| panel.place as u8) {
        let picture = titled_panel(drawn, panel, frame);
        if panel.place == Place::Side {
            side.push(picture);
        } else {
            main.push(picture);
        }
    }
    let side = Picture::column(side, GAP / 2.0);
    let arrangements = ROW_WIDTHS.map(|row_width| {
        let rows = Picture::flow(main.clone(), row_width, GAP);
        Picture::row([rows, side.clone()], GAP)
    });
    arrangements
        .into_iter()
        .min_by(|a, b| slide_width(a).total_cmp(&slide_width(b)))
        .unwrap_or_default()
}

/// The width of the smallest slide that holds the picture.
fn slide_width(picture: &Picture) -> f32 {
    let size = picture.size();
    size.x.max(size.y * ASPECT)
}

fn titled_panel(drawn: &DrawnTrace, panel: &Panel, frame: &Frame) -> Picture {
    let title = Run::new(&panel.title, MUTED_TEXT).bold();
    let title = Picture::paragraph(&[title], TITLE_FONT_SIZE, f32::MAX);
    let content = panels::draw(drawn, panel.shape, frame);
    Picture::column([title, content], 2.0)
}
