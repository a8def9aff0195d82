//! One automaton laid out and drawn, for the layout benchmark.

use super::svg;
use crate::diagram::drawing::Drawing;
use crate::diagram::scene::Scene;
use crate::trace::figure::Figure;
use crate::trace::frame::Frame;

pub struct Sample {
    pub svg: String,
    /// Each arrow between two different states, as points along it.
    pub arrows: Vec<Vec<(f32, f32)>>,
    pub faults: usize,
}

/// `None` if the text cannot be read or is too large to draw.
pub fn sample(text: &str) -> Option<Sample> {
    let figure = Figure::of_document(&crate::formats::read(text).ok()?.document);
    let drawing = Drawing::of(&figure, false)?;
    let arrows = drawing
        .arrows
        .iter()
        .filter(|arrow| arrow.from != arrow.to)
        .map(|arrow| {
            arrow
                .curve
                .polyline(17)
                .points
                .iter()
                .map(|point| (point.x, point.y))
                .collect()
        });
    Some(Sample {
        svg: svg::write(
            &super::figure::draw(
                &Scene::new(&figure, 0, &drawing, &Frame::default()),
                drawing.bounds,
            ),
            true,
        ),
        arrows: arrows.collect(),
        faults: drawing.faults(),
    })
}
