//! The steps of a trace as whole pictures.

use super::panes;
use super::picture::{INK, Picture, Run, SOFT, runs};
use crate::context::drawn_trace::DrawnTrace;
use crate::limits;
use crate::trace::frame::Frame;
use crate::trace::{Panel, Place};
use crate::wording::grouped;
use itertools::Itertools;

const GAP: f32 = 26.0;
/// Pictures are laid out to come close to this shape, which is that of a slide without its text.
const ASPECT: f32 = 2.3;

pub struct Page {
    pub heading: String,
    /// Prose.
    pub sentences: Vec<String>,
    pub picture: Picture,
}

/// All panels of the step: the pictures, and to their right the lists.
fn panels(drawn: &DrawnTrace, frame: &Frame) -> Picture {
    let titled = |panel: &Panel| {
        let title = Picture::paragraph(
            vec![Run {
                bold: true,
                ..Run::new(&panel.title, SOFT)
            }],
            15.0,
            f32::MAX,
        );
        Picture::column([title, panes::content(drawn, panel.shape, frame)], 2.0)
    };
    let (side, main): (Vec<_>, Vec<_>) = frame
        .panels(&drawn.trace)
        .sorted_by_key(|panel| panel.place as u8)
        .partition(|panel| panel.place == Place::Side);
    let (side, main) = (
        Picture::column(side.into_iter().map(titled), GAP / 2.0),
        main.into_iter().map(titled).collect_vec(),
    );
    let layouts = [f32::MAX, 1400.0, 1000.0, 700.0, 0.0].map(|widest| {
        Picture::flow(
            [Picture::flow(main.clone(), widest, GAP), side.clone()],
            f32::MAX,
            GAP,
        )
    });
    let extent = |picture: &Picture| picture.size().x.max(picture.size().y * ASPECT);
    layouts
        .into_iter()
        .min_by(|a, b| extent(a).total_cmp(&extent(b)))
        .unwrap_or_default()
}

pub fn with_sentence(drawn: &DrawnTrace, frame: &Frame) -> Picture {
    let panels = panels(drawn, frame);
    let sentence = Picture::paragraph(
        runs(&frame.step.sentence, INK),
        18.0,
        panels.size().x.max(560.0),
    );
    Picture::column([panels, sentence], GAP / 2.0).padded(14.0)
}

/// A page for each step, or for each round, and a warning if some had to be left out.
pub fn of(drawn: &DrawnTrace, by_round: bool) -> (Vec<Page>, Option<String>) {
    let (trace, count) = (&drawn.trace, drawn.trace.steps.len() as u32);
    let starts = if by_round {
        [0].into_iter()
            .chain(trace.ticks.iter().copied())
            .dedup()
            .collect_vec()
    } else {
        (0..count).collect()
    };
    let mut spans = starts
        .into_iter()
        .chain([count])
        .dedup()
        .tuple_windows()
        .collect_vec();
    let warning = (spans.len() > limits::PAGES).then(|| {
        format!(
            "The trace has {} pages, and only the first {} and the last were written.",
            grouped(spans.len()),
            limits::PAGES - 1
        )
    });
    spans.drain((limits::PAGES - 1).min(spans.len() - 1)..spans.len() - 1);
    let page = |(first, end): (u32, u32)| {
        let steps = if end - first == 1 {
            format!("Step {first}")
        } else {
            format!("Steps {first} to {}", end - 1)
        };
        let sentences = (first..end)
            .take(limits::PAGES)
            .filter_map(|step| trace.steps.get(step as usize))
            .map(|step| step.sentence.to_string());
        Page {
            heading: format!("{steps} of {}", count - 1),
            sentences: sentences.collect(),
            picture: panels(drawn, &Frame::new(trace, end - 1, None)),
        }
    };
    (spans.into_iter().map(page).collect(), warning)
}
