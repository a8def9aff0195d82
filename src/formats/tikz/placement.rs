//! Where a node stands, and how an edge bends.

use super::options::Options;
use crate::document::Point;
use crate::formats::draft::point;
use std::f32::consts::TAU;

/// Units of the canvas in a centimetre. A state of TikZ is then as large as ours.
pub const CENTIMETRE: f32 = 50.0;
const STATE: f32 = 44.0;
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
        .find(|unit| unit.0 == &text[number.len()..])?;
    Some(number.trim().parse::<f32>().ok()? * unit * CENTIMETRE)
}

/// `1cm and 2cm` is the way up or down, then the way across.
fn distances(text: &str) -> Option<Point> {
    let (down, across) = text.split_once("and").unwrap_or((text, text));
    Some(Point::new(length(across)?, length(down)?))
}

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

/// `None` if the place is given in a way that is not understood. `find` has the earlier nodes.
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
                Point::new(x, y).unit() * STATE
            };
            position = find(other.trim())? + Point::new(x * gap.x, y * gap.y) + borders;
        }
    }
    let [across, up] =
        ["xshift", "yshift"].map(|key| options.get(key).and_then(length).unwrap_or(0.0));
    point(f64::from(position.x + across), f64::from(position.y - up))
}

/// As `Bend::amount`, for an edge from `start` to `end`.
pub fn bend(options: &Options, start: Point, end: Point, is_loop: bool) -> Option<f32> {
    let degrees = |key: &str| options.get(key)?.parse::<f32>().ok();
    let [out, into] =
        ["out", "in"].map(|key| degrees(key).map(|angle| Point::toward(-angle.to_radians())));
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
            .then(|| degrees(key).unwrap_or(30.0).to_radians().sin())
    };
    let left = (end - start).unit().left();
    let sine = sine("bend left")
        .or(sine("bend right").map(|sine| -sine))
        .or(out
            .zip(into)
            .map(|(out, into)| (out + into).dot(left) / 2.0))?;
    // TikZ sets its control points at 0.39 of the length, and begins at the state's border.
    let reach = options
        .get("out distance")
        .and_then(length)
        .unwrap_or(0.39 * ((end - start).length() - STATE));
    Some(sine * (reach + STATE / 2.0))
}
