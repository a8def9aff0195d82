//! A picture as plain marks, which `svg` and `tex_picture` both write.

use crate::diagram::geometry::{Curve, Rect};
use crate::diagram::text::{self, SUBSCRIPT};
use crate::document::Point;
use crate::trace::frame::Highlights;
use crate::trace::prose::{Span, Style, spans};

/// `0xRRGGBB`. These are the page's light colours.
pub type Colour = u32;
pub const INK: Colour = 0x1d2330;
pub const SOFT: Colour = 0x5b6372;
pub const LINE: Colour = 0x3a4152;
pub const GRID: Colour = 0x939aa8;
pub const RULE: Colour = 0xdcdde0;
pub const DESK: Colour = 0xf3f3f1;
pub const PAPER: Colour = 0xffffff;
pub const HERE: (Colour, Colour) = (0x0b57b0, 0xe2ecfb);
pub const REACHED: (Colour, Colour) = (0xb14e06, 0xfdecd2);
pub const POINTED: (Colour, Colour) = (0x7a3ec2, 0xefe6fb);

/// The line and the fill of something that is lit.
pub fn highlight(highlights: Highlights) -> Option<(Colour, Colour)> {
    [
        (highlights.here, HERE),
        (highlights.reached, REACHED),
        (highlights.pointed, POINTED),
    ]
    .into_iter()
    .find(|highlight| highlight.0)
    .map(|highlight| highlight.1)
}

#[derive(Clone, Debug, Default)]
pub struct Picture {
    pub bounds: Rect,
    pub marks: Vec<Mark>,
}

#[derive(Clone, Debug)]
pub enum Mark {
    Box {
        rect: Rect,
        radius: f32,
        fill: Option<Colour>,
        pen: Option<Pen>,
    },
    Line(Curve, Pen),
    Polygon(Vec<Point>, Colour),
    /// `at` is on the baseline: the text's middle if it is `centred`, or else its start.
    Text {
        at: Point,
        size: f32,
        centred: bool,
        runs: Vec<Run>,
    },
    Moved(Point, Vec<Mark>),
}

#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub colour: Colour,
    pub width: f32,
    pub dashed: bool,
}

impl Pen {
    pub fn new(colour: Colour, width: f32) -> Self {
        Self {
            colour,
            width,
            dashed: false,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    pub colour: Colour,
    pub low: bool,
    pub italic: bool,
    pub bold: bool,
}

impl Run {
    pub fn new(text: &str, colour: Colour) -> Self {
        Self {
            text: text.to_owned(),
            colour,
            low: false,
            italic: false,
            bold: false,
        }
    }

    /// This run's text as a state's name, with its subscripts.
    pub fn as_name(&self) -> Vec<Self> {
        text::runs(&self.text)
            .into_iter()
            .map(|(text, low)| Self {
                text: text.to_owned(),
                low,
                ..*self
            })
            .collect()
    }
}

/// In ems.
pub fn width(runs: &[Run]) -> f32 {
    runs.iter()
        .map(|run| {
            text::width(&run.text)
                * if run.low { SUBSCRIPT } else { 1.0 }
                * if run.bold { 1.06 } else { 1.0 }
        })
        .sum()
}

/// What is lit in a sentence is bold as well as coloured, so that it survives a grey print.
pub fn runs(prose: &str, colour: Colour) -> Vec<Run> {
    fn gather(spans: &[Span], look: &Run, is_name: bool) -> Vec<Run> {
        let lit = |(colour, _)| Run {
            colour,
            bold: true,
            ..look.clone()
        };
        let span = |span: &Span| match span {
            Span::Text(text) if is_name => Run {
                text: (*text).to_owned(),
                ..*look
            }
            .as_name(),
            Span::Text(text) => vec![Run {
                text: (*text).to_owned(),
                ..*look
            }],
            Span::Styled(Style::Name, inner) => gather(inner, look, true),
            Span::Styled(Style::Symbol, inner) => gather(
                inner,
                &Run {
                    italic: true,
                    ..look.clone()
                },
                false,
            ),
            Span::Styled(Style::Strong, inner) => gather(
                inner,
                &Run {
                    bold: true,
                    ..look.clone()
                },
                false,
            ),
            Span::Styled(Style::Here, inner) => gather(inner, &lit(HERE), false),
            Span::Styled(Style::Reached, inner) => gather(inner, &lit(REACHED), false),
            Span::Styled(Style::Pointed, inner) => gather(inner, &lit(POINTED), false),
        };
        spans.iter().flat_map(span).collect()
    }
    gather(&spans(prose), &Run::new("", colour), false)
}

impl Picture {
    pub fn sized(size: Point, marks: Vec<Mark>) -> Self {
        Self {
            bounds: Rect {
                min: Point::default(),
                max: size,
            },
            marks,
        }
    }

    pub fn size(&self) -> Point {
        self.bounds.size()
    }

    /// Text that is broken at spaces into lines of at most this width.
    pub fn paragraph(runs: Vec<Run>, size: f32, widest: f32) -> Self {
        let (mut lines, mut word): (Vec<Vec<Run>>, Vec<Run>) = (vec![Vec::new()], Vec::new());
        let pieces = runs.iter().flat_map(|run| {
            run.text.split_inclusive(' ').map(|text| Run {
                text: text.to_owned(),
                ..*run
            })
        });
        for piece in pieces.map(Some).chain([None]) {
            let ends = piece.as_ref().is_none_or(|piece| piece.text.ends_with(' '));
            word.extend(piece);
            match lines.last_mut().filter(|_| ends) {
                Some(line) if line.is_empty() || (width(line) + width(&word)) * size <= widest => {
                    line.append(&mut word)
                }
                Some(_) => lines.push(std::mem::take(&mut word)),
                None => {}
            }
        }
        let extent = Point::new(
            lines.iter().map(|line| width(line)).fold(0.0, f32::max),
            lines.len() as f32 * 1.4,
        ) * size;
        let line = |(index, runs)| Mark::Text {
            at: Point::new(0.0, (index as f32 * 1.4 + 1.05) * size),
            size,
            centred: false,
            runs,
        };
        Self::sized(extent, lines.into_iter().enumerate().map(line).collect())
    }

    /// The pictures from left to right, in as many rows as this width needs.
    pub fn flow(pictures: impl IntoIterator<Item = Self>, widest: f32, gap: f32) -> Self {
        let (mut all, mut next) = (Self::default(), Point::default());
        for picture in pictures
            .into_iter()
            .filter(|picture| picture.size().y > 0.0)
        {
            if next.x > 0.0 && next.x + picture.size().x > widest {
                next = Point::new(0.0, all.bounds.max.y + gap);
            }
            all.bounds = Rect::enclosing([all.bounds.min, all.bounds.max, next + picture.size()]);
            let offset = next - picture.bounds.min;
            next.x += picture.size().x + gap;
            all.marks.push(Mark::Moved(offset, picture.marks));
        }
        all
    }

    pub fn column(pictures: impl IntoIterator<Item = Self>, gap: f32) -> Self {
        Self::flow(pictures, 0.0, gap)
    }

    pub fn padded(self, margin: f32) -> Self {
        Self {
            bounds: self.bounds.grown(margin),
            ..self
        }
    }
}

/// Text in the middle of a box, which is drawn if it has a fill or a pen.
pub fn cell(
    rect: Rect,
    radius: f32,
    fill: Option<Colour>,
    pen: Option<Pen>,
    size: f32,
    runs: Vec<Run>,
) -> [Mark; 2] {
    [
        Mark::Box {
            rect,
            radius,
            fill,
            pen,
        },
        Mark::Text {
            at: rect.center() + Point::new(0.0, size * 0.34),
            size,
            centred: true,
            runs,
        },
    ]
}
