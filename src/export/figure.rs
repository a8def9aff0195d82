//! A scene as marks, with the shapes that the page draws.

use super::picture::{
    Colour, DESK, GRID, HERE, INK, LINE, Mark, PAPER, POINTED, Pen, Picture, REACHED, RULE, Run,
    SOFT, highlight,
};
use crate::diagram::geometry::{Curve, RADIUS, Rect};
use crate::diagram::scene::{Scene, StateShape, Stroke};
use crate::diagram::text::{FONT_SIZE, note_bounds, placed_note_lines, set_name};
use crate::document::Point;

fn stroke(stroke: &Stroke, colour: Colour, width: f32) -> [Mark; 2] {
    [
        Mark::Line(stroke.line, Pen::new(colour, width)),
        Mark::Polygon(stroke.head.to_vec(), colour),
    ]
}

fn state(shape: &StateShape) -> Vec<Mark> {
    let (lit, center) = (highlight(shape.highlights), shape.outline.center);
    let (line, fill) = lit.unwrap_or(if shape.greyed {
        (GRID, DESK)
    } else {
        (LINE, PAPER)
    });
    let ring = |inset: f32, fill: Option<Colour>, pen: Pen| Mark::Box {
        rect: shape.outline.bounds().grown(-inset),
        radius: RADIUS - inset,
        fill,
        pen: Some(pen),
    };
    let mut marks = Vec::from_iter(
        shape
            .entry
            .iter()
            .flat_map(|entry| stroke(entry, LINE, 1.5)),
    );
    // A state that is both where we are and reached has the one's outline and the other's fill.
    let fill = if shape.highlights.reached {
        REACHED.1
    } else {
        fill
    };
    marks.push(ring(
        0.0,
        Some(fill),
        Pen {
            colour: line,
            width: if lit.is_some() { 3.0 } else { 1.5 },
            dashed: shape.waiting,
        },
    ));
    marks.extend(
        shape
            .accepting
            .then(|| ring(4.5, None, Pen::new(line, 1.3))),
    );
    let (size, lines) = set_name(&shape.name);
    marks.extend(lines.into_iter().map(|(text, y)| Mark::Text {
        at: center + Point::new(0.0, y),
        size,
        centred: true,
        runs: Run::new(&text, INK).as_name(),
    }));
    let reach = shape.outline.stretch + 6.0;
    marks.extend(shape.highlights.here.then(|| {
        Mark::Line(
            Curve::line(
                center + Point::new(-reach, 13.5),
                center + Point::new(reach, 13.5),
            ),
            Pen::new(HERE.0, 2.0),
        )
    }));
    let badge = vec![Run {
        bold: true,
        ..Run::new(&shape.badge, POINTED.0)
    }];
    marks.push(Mark::Text {
        at: center + Point::new(reach + 8.0, 32.0),
        size: 13.0,
        centred: false,
        runs: badge,
    });
    marks
}

pub fn draw(scene: &Scene, bounds: Rect) -> Picture {
    let mut marks = Vec::new();
    for (rect, label, highlights) in &scene.groups {
        let colour = highlight(*highlights).map_or(GRID, |highlight| highlight.0);
        marks.push(Mark::Box {
            rect: *rect,
            radius: 7.0,
            fill: None,
            pen: Some(Pen::new(colour, 1.2)),
        });
        marks.push(Mark::Text {
            at: rect.min + Point::new(6.0, 15.0),
            size: 14.0,
            centred: false,
            runs: vec![Run {
                italic: true,
                ..Run::new(label, colour)
            }],
        });
    }
    for arrow in scene.arrows_in_order() {
        let lit = highlight(arrow.highlights).map(|highlight| highlight.0);
        let (line, ink) = if arrow.greyed {
            (GRID, SOFT)
        } else {
            (LINE, INK)
        };
        marks.extend(stroke(
            &arrow.stroke,
            lit.unwrap_or(line),
            if lit.is_some() { 3.0 } else { 1.5 },
        ));
        let runs = vec![Run {
            italic: true,
            bold: lit.is_some(),
            ..Run::new(&arrow.label, lit.unwrap_or(ink))
        }];
        marks.push(Mark::Text {
            at: arrow.label_at + Point::new(0.0, 4.8),
            size: FONT_SIZE,
            centred: true,
            runs,
        });
    }
    marks.extend(scene.states.iter().flat_map(state));
    for pebble in &scene.pebbles {
        let (fill, white) = (
            highlight(pebble.highlights).map_or(LINE, |highlight| highlight.0),
            Pen::new(PAPER, 2.0),
        );
        marks.push(Mark::Box {
            rect: Rect::around(pebble.at, Point::new(18.0, 18.0)),
            radius: 9.0,
            fill: Some(fill),
            pen: Some(white),
        });
        let arms = [Point::new(4.5, 0.0), Point::new(0.0, 4.5)]
            .into_iter()
            .filter(|_| pebble.dropped);
        marks.extend(
            arms.map(|arm| Mark::Line(Curve::line(pebble.at - arm, pebble.at + arm), white)),
        );
    }
    for note in &scene.notes {
        marks.push(Mark::Box {
            rect: note_bounds(note),
            radius: 7.0,
            fill: Some(DESK),
            pen: Some(Pen::new(RULE, 1.0)),
        });
        marks.extend(placed_note_lines(note).map(|(text, at)| Mark::Text {
            at,
            size: 14.0,
            centred: true,
            runs: vec![Run::new(&text, INK)],
        }));
    }
    Picture { bounds, marks }
}
