//! Shares the stage among panes, in rows or in columns, so that their contents come out largest.

use super::geometry::Rect;
use crate::document::Point;
use itertools::Itertools;

pub const GAP: f32 = 10.0;
/// What a pane takes besides its content: its padding, and its heading.
pub const CHROME: Point = Point::new(20.0, 42.0);
/// A pane is never narrower than its heading needs.
const LEAST: Point = Point::new(190.0, 30.0);

/// A box for each pane, in order. `sizes` are those of the contents at normal scale. The first
/// `sources` panes belong together.
pub fn arrange(sizes: &[Point], sources: usize, watch: Point) -> Vec<Rect> {
    let flip = |point: Point| Point::new(point.y, point.x);
    let (mut best, count) = ((f32::MIN, Vec::new()), sizes.len());
    // Bit i of a cut says that pane i + 1 starts a new line. With many panes only even lines are tried.
    let cuts = if count <= 6 {
        (0..1_u32 << count.saturating_sub(1)).collect_vec()
    } else {
        (1..=count)
            .map(|each| {
                (1..count.min(32))
                    .filter(|pane| pane % each == 0)
                    .map(|pane| 1 << (pane - 1))
                    .sum()
            })
            .collect()
    };
    for (cut, in_columns) in cuts.into_iter().cartesian_product([false, true]) {
        let turn = |point: Point| if in_columns { flip(point) } else { point };
        let fits = |scale: f32| {
            let panes = sizes.iter().map(|&size| {
                turn(
                    Point::new((size.x * scale).max(LEAST.x), (size.y * scale).max(LEAST.y))
                        + CHROME,
                )
            });
            in_rows(&panes.collect_vec(), cut, turn(watch))
        };
        let (mut small, mut large) = (0.0, 2.5);
        for _ in 0..10 {
            let middle = f32::midpoint(small, large);
            *(if fits(middle).0 {
                &mut small
            } else {
                &mut large
            }) = middle;
        }
        // Rows read better, so columns must gain something. If nothing fits, the squarest cells win.
        let rects = fits(small)
            .1
            .into_iter()
            .map(|rect| Rect {
                min: turn(rect.min),
                max: turn(rect.max),
            })
            .collect_vec();
        let tightest = rects
            .iter()
            .map(|rect| rect.size().x.min(rect.size().y))
            .fold(f32::MAX, f32::min);
        let last_source = 1_u32.unbounded_shl(sources.max(1) as u32 - 1);
        let torn =
            cut & last_source.wrapping_sub(1) != 0 && cut & last_source == 0 && sources < count;
        let score = small * if in_columns { 0.94 } else { 1.0 } * if torn { 0.7 } else { 1.0 }
            + tightest * 1e-5;
        if score > best.0 {
            best = (score, rects);
        }
    }
    best.1
}

/// Whether the panes fit in rows with this cut, and their boxes, stretched to fill the stage.
fn in_rows(panes: &[Point], cut: u32, watch: Point) -> (bool, Vec<Rect>) {
    let mut rows: Vec<Vec<Point>> = Vec::new();
    for (index, &pane) in panes.iter().enumerate() {
        match rows.last_mut() {
            Some(row) if cut.unbounded_shr(index as u32 - 1) & 1 == 0 => row.push(pane),
            _ => rows.push(vec![pane]),
        }
    }
    let heights = rows
        .iter()
        .map(|row| row.iter().map(|pane| pane.y).fold(0.0, f32::max))
        .collect_vec();
    let (mut fits, bands) = share(&heights, watch.y);
    let mut rects = Vec::new();
    for (row, (top, bottom)) in rows.iter().zip(bands) {
        let (fits_across, spans) = share(&row.iter().map(|pane| pane.x).collect_vec(), watch.x);
        fits &= fits_across;
        rects.extend(spans.into_iter().map(|(left, right)| Rect {
            min: Point::new(left, top),
            max: Point::new(right, bottom),
        }));
    }
    (fits, rects)
}

fn share(lengths: &[f32], total: f32) -> (bool, Vec<(f32, f32)>) {
    let factor = (total - GAP * (lengths.len() as f32 - 1.0)) / lengths.iter().sum::<f32>();
    let spans = lengths.iter().scan(0.0, |start: &mut f32, length| {
        let span = (start.round(), (*start + length * factor).round());
        *start += length * factor + GAP;
        Some(span)
    });
    (factor >= 1.0, spans.collect())
}
