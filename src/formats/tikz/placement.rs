//! Where a node stands, and how an edge bends.

use super::options::Options;
use crate::document::Point;
use crate::formats::draft::point;
use std::f32::consts::TAU;

/// A centimetre is this many units of the canvas, which makes TikZ's states as large as ours.
pub const CENTIMETRE: f32 = 50.0;
const STATE_DIAMETER: f32 = 44.0;
/// `bend left` and `bend right` turn by this many degrees unless they give an angle.
const DEFAULT_BEND: f32 = 30.0;
/// TikZ sets a curve's control points at this share of its length from its ends.
const CONTROL_SHARE: f32 = 0.39;
/// TikZ's words for the directions, each with its x and y on the canvas.
const SIDES: [(&str, f32, f32); 8] = [
    ("right", 1.0, 0.0),
    ("left", -1.0, 0.0),
    ("above", 0.0, -1.0),
    ("below", 0.0, 1.0),
    ("above right", 1.0, -1.0),
    ("above left", -1.0, -1.0),
    ("below right", 1.0, 1.0),
    ("below left", -1.0, 1.0),
];

/// Reads a length such as `2cm` in units of the canvas.
fn length(text: &str) -> Option<f32> {
    let text = text.trim();
    let number = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let units = [
        ("", 1.0),
        ("cm", 1.0),
        ("mm", 0.1),
        ("in", 2.54),
        ("pt", 0.035),
        ("bp", 0.035),
        ("em", 0.35),
        ("ex", 0.15),
    ];
    let (_, unit) = units
        .into_iter()
        .find(|&(name, _)| name == &text[number.len()..])?;
    Some(number.trim().parse::<f32>().ok()? * unit * CENTIMETRE)
}

/// Reads `1cm and 2cm`, which is the vertical distance and then the horizontal one.
fn distances(text: &str) -> Option<Point> {
    let (down, across) = text.split_once("and").unwrap_or((text, text));
    Some(Point::new(length(across)?, length(down)?))
}

/// Reads `x,y` or `angle:radius`.
fn coordinate(text: &str) -> Option<Point> {
    match text.split_once(':') {
        Some((angle, radius)) => {
            Some(Point::toward(-angle.trim().parse::<f32>().ok()?.to_radians()) * length(radius)?)
        }
        None => text
            .split_once(',')
            .and_then(|(x, y)| Some(Point::new(length(x)?, -length(y)?))),
    }
}

/// Works out a node's position, or gives `None` if it is given in a way that is not understood.
/// `find` gives the position of an earlier node by its name.
pub fn position(
    at: Option<&str>,
    options: &Options,
    find: impl Fn(&str) -> Option<Point>,
) -> Option<Point> {
    let gap = options
        .get("node distance")
        .and_then(distances)
        .unwrap_or(Point::new(CENTIMETRE, CENTIMETRE));
    let mut position = at
        .or(options.get("at").map(|at| at.trim_matches(['(', ')'])))
        .map_or(Some(Point::default()), |at| {
            coordinate(at).or_else(|| find(at))
        })?;
    for (side, x, y) in SIDES {
        if let Some(other) = options.get(&format!("{side} of")) {
            position = find(other)? + Point::new(x, y).unit() * gap.x;
        } else if let Some((own, other)) =
            options.get(side).and_then(|value| value.split_once("of "))
        {
            // The positioning library measures between borders, unless the nodes are on a grid.
            let gap = distances(own).unwrap_or(gap);
            let borders = if options.has("on grid") {
                Point::default()
            } else {
                Point::new(x, y).unit() * STATE_DIAMETER
            };
            position = find(other.trim())? + Point::new(x * gap.x, y * gap.y) + borders;
        }
    }
    let across = options.get("xshift").and_then(length).unwrap_or(0.0);
    let up = options.get("yshift").and_then(length).unwrap_or(0.0);
    point(f64::from(position.x + across), f64::from(position.y - up))
}

/// Gives the `Bend::amount` of an edge from `start` to `end`, if its options bend it.
pub fn bend(options: &Options, start: Point, end: Point, is_loop: bool) -> Option<f32> {
    let degrees = |key: &str| options.get(key)?.parse::<f32>().ok();
    let direction = |key: &str| degrees(key).map(|angle| Point::toward(-angle.to_radians()));
    let out = direction("out");
    let into = direction("in");
    if is_loop {
        let side = SIDES
            .into_iter()
            .find(|(side, ..)| options.has(&format!("loop {side}")))
            .map(|(_, x, y)| Point::new(x, y));
        return side
            .or(out.zip(into).map(|(out, into)| out + into))
            .map(|side| side.y.atan2(side.x).rem_euclid(TAU));
    }
    let sine = |key: &str| {
        options
            .has(key)
            .then(|| degrees(key).unwrap_or(DEFAULT_BEND).to_radians().sin())
    };
    let left = (end - start).unit().left();
    let sine = sine("bend left")
        .or(sine("bend right").map(|sine| -sine))
        .or(out
            .zip(into)
            .map(|(out, into)| (out + into).dot(left) / 2.0))?;
    // TikZ measures from the borders of the states, and a bend from their centres.
    let reach = options
        .get("out distance")
        .and_then(length)
        .unwrap_or(CONTROL_SHARE * ((end - start).length() - STATE_DIAMETER));
    Some(sine * (reach + STATE_DIAMETER / 2.0))
}
