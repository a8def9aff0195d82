//! A picture as TikZ, mark for mark. It needs no library.

use super::picture::{Colour, INK, Mark, Pen, Picture, Run};
use crate::document::Point;
use crate::formats::tex;
use itertools::Itertools;

/// The room on a page, in points.
pub const PAGE: Point = Point::new(340.0, 480.0);
/// Points for a unit of the canvas, where there is room.
const NATURAL: f32 = 0.62;

fn colour(colour: Colour) -> String {
    let [_, red, green, blue] = colour.to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

pub fn text(runs: &[Run]) -> String {
    let run = |run: &Run| {
        let looks = [
            (run.low, "\\textsubscript"),
            (run.italic, "\\textit"),
            (run.bold, "\\textbf"),
        ];
        let styled = looks
            .iter()
            .filter(|look| look.0)
            .fold(tex::escape(&run.text), |inner, (_, command)| {
                format!("{command}{{{inner}}}")
            });
        if run.colour == INK {
            styled
        } else {
            format!("\\textcolor[HTML]{{{:06X}}}{{{styled}}}", run.colour)
        }
    };
    runs.iter().map(run).collect()
}

fn commands(marks: &[Mark], offset: Point, scale: f32) -> String {
    let place = |point: Point| {
        format!(
            "({:.2},{:.2})",
            (point.x + offset.x) * scale,
            -(point.y + offset.y) * scale
        )
    };
    let stroke = |pen: Pen| {
        format!(
            "draw={},line width={:.2}pt{}",
            colour(pen.colour),
            pen.width * scale,
            if pen.dashed {
                format!(
                    ",dash pattern=on {:.1}pt off {:.1}pt",
                    5.5 * scale,
                    3.5 * scale
                )
            } else {
                String::new()
            }
        )
    };
    let command = |mark: &Mark| match mark {
        Mark::Box {
            fill: None,
            pen: None,
            ..
        } => String::new(),
        Mark::Text { runs, .. } if runs.iter().all(|run| run.text.is_empty()) => String::new(),
        Mark::Box {
            rect,
            radius,
            fill,
            pen,
        } => {
            let looks = fill
                .map(|fill| format!("fill={}", colour(fill)))
                .into_iter()
                .chain(pen.map(stroke))
                .join(",");
            format!(
                "\\path[{looks},rounded corners={:.2}pt] {} rectangle {};\n",
                radius * scale * 0.99,
                place(rect.min),
                place(rect.max)
            )
        }
        Mark::Line(curve, pen) => {
            let [start, first, second, end] = curve.0.map(place);
            format!(
                "\\path[{}] {start} .. controls {first} and {second} .. {end};\n",
                stroke(*pen)
            )
        }
        Mark::Polygon(points, fill) => format!(
            "\\path[fill={}] {} -- cycle;\n",
            colour(*fill),
            points.iter().map(|&point| place(point)).join(" -- ")
        ),
        Mark::Text {
            at,
            size,
            centred,
            runs,
        } => {
            let anchor = if *centred { "base" } else { "base west" };
            format!(
                "\\node[anchor={anchor},scale={:.3}] at {} {{{}}};\n",
                size * scale / 9.6,
                place(*at),
                text(runs)
            )
        }
        Mark::Moved(further, marks) => commands(marks, offset + *further, scale),
    };
    marks.iter().map(command).collect()
}

/// Scaled to fit this room.
pub fn write(picture: &Picture, room: Point) -> String {
    let scale = (room.x / picture.size().x)
        .min(room.y / picture.size().y)
        .min(NATURAL);
    let size = picture.size() * scale;
    format!(
        "\\begin{{tikzpicture}}[x=1pt,y=1pt,inner sep=0pt,font=\\sffamily\\fontsize{{10}}{{12}}\\selectfont]\n\
         \\useasboundingbox (0,0) rectangle ({:.2},{:.2});\n{}\\end{{tikzpicture}}\n",
        size.x,
        -size.y,
        commands(&picture.marks, picture.bounds.min * -1.0, scale)
    )
}
