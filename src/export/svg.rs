//! A picture as SVG that stands alone: no style sheet, script or font file.

use super::picture::{Mark, PAPER, Pen, Picture, Run, width};
use crate::diagram::scene::{curve_path, polygon_path};
use crate::diagram::text::{SUBSCRIPT, baseline_shifts};
use crate::document::Point;
use crate::formats::xml_text;

fn stroke(
    Pen {
        colour,
        width,
        dashed,
    }: Pen,
) -> String {
    format!(
        r##" stroke="#{colour:06x}" stroke-width="{width}"{}"##,
        if dashed {
            r#" stroke-dasharray="5.5 3.5""#
        } else {
            ""
        }
    )
}

fn spans(runs: &[Run], size: f32) -> String {
    let span = |(run, dy): (&Run, f32)| {
        let looks = [
            (dy != 0.0, format!(r#" dy="{dy:.1}""#)),
            (run.low, format!(r#" font-size="{:.1}""#, size * SUBSCRIPT)),
            (run.italic, r#" font-style="italic""#.to_owned()),
            (run.bold, r#" font-weight="bold""#.to_owned()),
        ];
        let looks: String = looks
            .into_iter()
            .filter(|look| look.0)
            .map(|look| look.1)
            .collect();
        format!(
            r##"<tspan fill="#{:06x}"{looks}>{}</tspan>"##,
            run.colour,
            xml_text(&run.text)
        )
    };
    runs.iter()
        .zip(baseline_shifts(runs.iter().map(|run| run.low), size))
        .map(span)
        .collect()
}

fn element(mark: &Mark) -> String {
    match mark {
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
            let (Point { x, y }, size) = (rect.min, rect.size());
            let (fill, pen) = (
                fill.map_or("none".to_owned(), |fill| format!("#{fill:06x}")),
                pen.map(stroke).unwrap_or_default(),
            );
            format!(
                "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{:.1}\" height=\"{:.1}\" rx=\"{radius}\" fill=\"{fill}\"{pen}/>\n",
                size.x, size.y
            )
        }
        Mark::Line(curve, pen) => {
            format!(
                "<path d=\"{}\" fill=\"none\"{}/>\n",
                curve_path(*curve),
                stroke(*pen)
            )
        }
        Mark::Polygon(points, colour) => {
            format!(
                "<path d=\"{}\" fill=\"#{colour:06x}\"/>\n",
                polygon_path(points)
            )
        }
        Mark::Text {
            at: Point { x, y },
            size,
            centred,
            runs,
        } => {
            let anchor = if *centred {
                r#" text-anchor="middle""#
            } else {
                ""
            };
            // The reader's font may be a wider one, in which a sentence would leave the picture.
            let length = Some(width(runs))
                .filter(|&ems| ems > 12.0)
                .map(|ems| {
                    format!(
                        r#" textLength="{:.0}" lengthAdjust="spacingAndGlyphs""#,
                        ems * size
                    )
                })
                .unwrap_or_default();
            format!(
                "<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{size:.1}\"{anchor}{length} xml:space=\"preserve\">{}</text>\n",
                spans(runs, *size)
            )
        }
        Mark::Moved(Point { x, y }, marks) => {
            format!(
                "<g transform=\"translate({x:.1} {y:.1})\">\n{}</g>\n",
                marks.iter().map(element).collect::<String>()
            )
        }
    }
}

pub fn write(picture: &Picture, clear: bool) -> String {
    let (Point { x, y }, size) = (picture.bounds.min, picture.size());
    let background = Mark::Box {
        rect: picture.bounds.grown(2.0),
        radius: 0.0,
        fill: (!clear).then_some(PAPER),
        pen: None,
    };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{x:.0} {y:.0} {0:.0} {1:.0}\" width=\"{0:.0}\" height=\"{1:.0}\" \
         font-family=\"Inter, Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif\">\n{2}</svg>\n",
        size.x.max(1.0),
        size.y.max(1.0),
        [&background]
            .into_iter()
            .chain(&picture.marks)
            .map(element)
            .collect::<String>()
    )
}
