//! Each shape of a lesson as a picture. Of a large one, the part around what is lit.

use super::figure;
use super::picture::{
    DESK, GRID, INK, LINE, Mark, POINTED, Pen, Picture, RULE, Run, SOFT, cell, highlight, runs,
    width,
};
use crate::algorithms::table_filling::{cell as cell_of, pairs};
use crate::context::drawn_trace::DrawnTrace;
use crate::diagram::drawing::Drawing;
use crate::diagram::geometry::{Curve, Rect};
use crate::diagram::scene::Scene;
use crate::diagram::{tree, venn};
use crate::document::Point;
use crate::trace::frame::{Frame, Highlights};
use crate::trace::{Item, Shape, Trace, prose};
use crate::wording::{self, grouped};
use itertools::Itertools;
use std::ops::Range;

const SIZE: f32 = 15.0;
const ROW: f32 = 25.0;
/// The most rows, columns, entries and so on that are shown.
const SHOWN: usize = 24;
const TRIANGLE: usize = 64;
const LIST_WIDTH: f32 = 380.0;

pub fn content(drawn: &DrawnTrace, shape: Shape, frame: &Frame) -> Picture {
    let trace = &drawn.trace;
    match shape {
        Shape::Figure(index) => {
            let figure = &trace.figures[index];
            let drawing = drawn.drawings[index]
                .clone()
                .unwrap_or_else(|| Drawing::neighbourhood(figure, index, frame));
            figure::draw(&Scene::new(figure, index, &drawing, frame), drawing.bounds)
        }
        Shape::Table(index) => table(trace, index, frame),
        Shape::Triangle(index) => triangle(trace, index, frame),
        Shape::Worklist(index) => {
            let worklist = &trace.worklists[index];
            let entries = worklist.waiting(frame.index).into_iter();
            let chips = entries.map(|entry| {
                (
                    &*worklist.entries[entry].text,
                    frame.highlights(Item::Entry(index, entry as u32)),
                )
            });
            list(chips, 12.0, true)
        }
        Shape::Tape(index) => {
            let letters = &trace.tapes[index].letters;
            let shown = window(
                letters.len(),
                SHOWN,
                letters.partition_point(|letter| letter.1 <= frame.index),
            );
            let squares = shown.map(|at| {
                chip(
                    &letters[at].0,
                    frame.highlights(Item::Letter(index, at as u32)),
                    0.0,
                    false,
                )
            });
            Picture::flow(squares, f32::MAX, 0.0)
        }
        Shape::Tree(index) => syntax_tree(trace, index, frame),
        Shape::Blocks(index) => blocks(trace, index, frame),
        Shape::Venn(index) => two_languages(trace, index, frame),
        Shape::Pump(index) => {
            let parts = ["x", "y", "z"]
                .iter()
                .zip(&trace.pumps[index].parts)
                .map(|(name, part)| format!("{name} = {}", prose::word(part)))
                .collect_vec();
            list(
                parts
                    .iter()
                    .map(|part| (part.as_str(), Highlights::default())),
                6.0,
                false,
            )
        }
    }
    .padded(3.0)
}

/// At most `most` of `count` places, with `current` among them.
fn window(count: usize, most: usize, current: usize) -> Range<usize> {
    let start = current
        .saturating_sub(most * 2 / 3)
        .min(count.saturating_sub(most));
    start..count.min(start + most)
}

fn remark(text: &str) -> Picture {
    Picture::paragraph(vec![Run::new(text, SOFT)], 14.0, LIST_WIDTH)
}

fn chip(text: &str, highlights: Highlights, radius: f32, dashed: bool) -> Picture {
    let (runs, lit) = (runs(text, INK), highlight(highlights));
    let size = Point::new((width(&runs) * SIZE + 18.0).max(30.0), 28.0);
    let pen = Pen {
        dashed,
        ..lit.map_or(Pen::new(GRID, 1.0), |highlight| Pen::new(highlight.0, 2.0))
    };
    Picture::sized(
        size,
        cell(
            Rect {
                min: Point::default(),
                max: size,
            },
            radius,
            lit.map(|highlight| highlight.1),
            Some(pen),
            SIZE,
            runs,
        )
        .into(),
    )
}

fn list<'a>(
    items: impl ExactSizeIterator<Item = (&'a str, Highlights)>,
    radius: f32,
    dashed: bool,
) -> Picture {
    let more = match items.len() {
        0 => Some(remark("empty")),
        count => (count > SHOWN).then(|| remark(&format!("{} more", grouped(count - SHOWN)))),
    };
    Picture::flow(
        items
            .take(SHOWN)
            .map(|(text, highlights)| chip(text, highlights, radius, dashed))
            .chain(more),
        LIST_WIDTH,
        5.0,
    )
}

fn table(trace: &Trace, index: usize, frame: &Frame) -> Picture {
    let table = &trace.tables[index];
    let present = (0..table.rows.len())
        .filter(|&row| table.rows[row].visible.covers(frame.index))
        .collect_vec();
    let (row, column) = frame
        .focus()
        .filter_map(|item| item.place_in_table(index))
        .last()
        .unwrap_or_default();
    let shown = &present[window(
        present.len(),
        SHOWN,
        present.partition_point(|&other| other < row as usize),
    )];
    // Room for the finished table, so that it stays the same from page to page.
    let sample = table
        .rows
        .iter()
        .take(SHOWN)
        .chain(shown.iter().map(|&row| &table.rows[row]));
    let count = sample
        .clone()
        .map(|row| row.cells.len())
        .chain([table.columns.len()])
        .max()
        .unwrap_or(0);
    let columns = (0..count.min(1))
        .chain(window(count.saturating_sub(1), SHOWN / 2, column).map(|column| column + 1));
    let (header, mut marks, mut x) = (usize::from(!table.columns.is_empty()), Vec::new(), 0.0);
    for column in columns {
        let texts = sample
            .clone()
            .filter_map(|row| Some(&row.cells.get(column)?.0))
            .chain(table.columns.get(column));
        let wide = texts
            .map(|text| width(&runs(text, INK)))
            .fold(1.0, f32::max)
            * SIZE
            + 20.0;
        let heading = table
            .columns
            .get(column)
            .map(|text| (0, runs(text, SOFT), None));
        let cells = shown.iter().enumerate().map(|(line, &row)| {
            let text = table.rows[row]
                .cells
                .get(column)
                .filter(|cell| cell.1 <= frame.index)
                .map_or("", |cell| &cell.0);
            let lit = highlight(frame.highlights(Item::Cell(index, row as u32, column as u32)))
                .or(highlight(frame.highlights(Item::Row(index, row as u32))));
            (
                header + line,
                runs(text, INK)
                    .into_iter()
                    .map(|run| Run {
                        bold: run.bold || lit.is_some(),
                        ..run
                    })
                    .collect(),
                lit,
            )
        });
        for (line, runs, lit) in heading.into_iter().chain(cells) {
            let (min, max) = (
                Point::new(x, line as f32 * ROW),
                Point::new(x + wide, (line + 1) as f32 * ROW),
            );
            marks.push(Mark::Box {
                rect: Rect { min, max },
                radius: 0.0,
                fill: lit.map(|highlight| highlight.1),
                pen: None,
            });
            marks.push(Mark::Line(
                Curve::line(Point::new(x, max.y), max),
                Pen::new(RULE, 1.0),
            ));
            marks.push(Mark::Text {
                at: Point::new(x + 8.0, max.y - 7.5),
                size: SIZE,
                centred: false,
                runs,
            });
        }
        x += wide;
    }
    let picture = Picture::sized(
        Point::new(x, (header + table.rows.len().min(SHOWN)) as f32 * ROW),
        marks,
    );
    let more = (shown.len() < present.len()).then(|| {
        remark(&format!(
            "{} of {} rows",
            shown.len(),
            grouped(present.len())
        ))
    });
    Picture::column([picture].into_iter().chain(more), 4.0)
}

fn triangle(trace: &Trace, index: usize, frame: &Frame) -> Picture {
    let triangle = &trace.triangles[index];
    let all = &trace.figures[triangle.figure].nodes;
    let nodes = &all[..all.len().min(TRIANGLE)];
    let name = |state: usize| {
        let lit = highlight(frame.highlights(Item::State(triangle.figure, state as u32)));
        Run {
            bold: lit.is_some(),
            ..Run::new(
                &wording::clip(&nodes[state].name, 24),
                lit.map_or(INK, |highlight| highlight.0),
            )
        }
        .as_name()
    };
    let names = (0..nodes.len())
        .map(|state| width(&name(state)))
        .fold(0.0, f32::max)
        * SIZE
        + 12.0;
    let size = Point::new(names.max(58.0), 44.0);
    let square = |column: usize, row: usize| {
        let min = Point::new(names + column as f32 * size.x, row as f32 * size.y);
        Rect {
            min,
            max: min + size,
        }
    };
    let (side, mut marks) = (nodes.len().saturating_sub(1), Vec::new());
    let lit = |&(p, q): &_| highlight(frame.highlights(Item::Pair(index, cell_of(p, q) as u32)));
    for (p, q) in pairs(nodes.len()).sorted_by_key(|pair| lit(pair).is_some()) {
        let (at, rect, lit) = (
            cell_of(p, q),
            square(p.index(), q.index() - 1),
            lit(&(p, q)),
        );
        let pen = Some(lit.map_or(Pen::new(GRID, 1.0), |highlight| Pen::new(highlight.0, 2.5)));
        let word = triangle.cells[at]
            .filter(|marking| marking.step <= frame.index)
            .map(|_| triangle.word(at));
        let same = if word.is_none() && triangle.settled.covers(frame.index) {
            "≡"
        } else {
            ""
        };
        marks.extend(cell(
            rect,
            0.0,
            lit.map(|highlight| highlight.1),
            pen,
            18.0,
            vec![Run::new(same, SOFT)],
        ));
        if let Some(word) = word {
            let text = runs(&prose::word(&word), INK);
            marks.push(Mark::Text {
                at: rect.center(),
                size: ((size.x - 6.0) / width(&text)).min(17.0),
                centred: true,
                runs: text,
            });
            marks.push(Mark::Text {
                at: rect.center() + Point::new(0.0, 15.0),
                size: 11.0,
                centred: true,
                runs: vec![Run::new(&format!("round {}", word.len()), SOFT)],
            });
        }
    }
    for state in 0..side {
        marks.extend(cell(
            Rect::around(Point::new(names / 2.0, square(0, state).center().y), size),
            0.0,
            None,
            None,
            SIZE,
            name(state + 1),
        ));
        marks.extend(cell(
            Rect::around(square(state, side).center() - Point::new(0.0, 8.0), size),
            0.0,
            None,
            None,
            SIZE,
            name(state),
        ));
    }
    let more = (nodes.len() < all.len()).then(|| {
        remark(&format!(
            "the first {TRIANGLE} of {} states",
            grouped(all.len())
        ))
    });
    Picture::column(
        [Picture::sized(
            square(side, side).min + Point::new(0.0, 26.0),
            marks,
        )]
        .into_iter()
        .chain(more),
        4.0,
    )
}

fn syntax_tree(trace: &Trace, index: usize, frame: &Frame) -> Picture {
    let syntax = &trace.trees[index];
    let (nodes, bounds) = tree::layout(syntax, tree::shown_root(syntax, index, frame));
    let twigs = nodes.iter().filter_map(|node| {
        Some(Curve::line(
            nodes[node.parent?].rect.center(),
            node.rect.center(),
        ))
    });
    let mut marks = twigs
        .map(|twig| Mark::Line(twig, Pen::new(GRID, 1.2)))
        .collect_vec();
    for placed in &nodes {
        let (branch, lit) = (
            &syntax.nodes[placed.node as usize],
            highlight(frame.highlights(Item::Branch(index, placed.node))),
        );
        let (pen, fill) = lit.map_or((Pen::new(GRID, 1.2), DESK), |highlight| {
            (Pen::new(highlight.0, 2.5), highlight.1)
        });
        marks.extend(cell(
            placed.rect,
            7.0,
            Some(fill),
            Some(pen),
            16.0,
            vec![Run {
                italic: branch.children.is_empty(),
                ..Run::new(&branch.label, INK)
            }],
        ));
        let runs = vec![Run::new(
            placed.remark(syntax, frame.index),
            lit.map_or(SOFT, |highlight| highlight.0),
        )];
        marks.push(Mark::Text {
            at: placed.rect.center() + Point::new(0.0, 28.0),
            size: 12.0,
            centred: true,
            runs,
        });
    }
    Picture { bounds, marks }
}

fn blocks(trace: &Trace, index: usize, frame: &Frame) -> Picture {
    let rows = trace.partitions[index]
        .iter()
        .enumerate()
        .filter(|(_, row)| row.visible.covers(frame.index))
        .tail(SHOWN / 2);
    let rows = rows.map(|(number, row)| {
        let texts = row.blocks.iter().enumerate().map(|(at, block)| {
            let members = wording::join(
                block
                    .iter()
                    .map(|&item| prose::name(trace.state_name(item))),
                ", ",
                ", ",
            );
            if row.alone && !row.label.is_empty() {
                format!("{}: {members}", prose::name(&format!("{}{at}", row.label)))
            } else {
                members
            }
        });
        let texts = texts.collect_vec();
        let chips = texts.iter().enumerate().map(|(at, text)| {
            (
                text.as_str(),
                frame.highlights(Item::Block(index, number as u32, at as u32)),
            )
        });
        Picture::flow(
            (!row.alone)
                .then(|| remark(&row.label))
                .into_iter()
                .chain([list(chips, 8.0, false)]),
            f32::MAX,
            10.0,
        )
    });
    Picture::column(rows, 8.0)
}

fn two_languages(trace: &Trace, index: usize, frame: &Frame) -> Picture {
    let (sides, words) = venn::layout(&trace.venns[index], frame.index);
    let mut marks = Vec::new();
    for (side, colour) in sides.into_iter().zip([LINE, POINTED.0]) {
        marks.push(Mark::Box {
            rect: side.bounds,
            radius: side.bounds.size().y / 2.0,
            fill: None,
            pen: Some(Pen::new(colour, 1.5)),
        });
        marks.push(Mark::Text {
            at: side.letter_at,
            size: 16.0,
            centred: true,
            runs: vec![Run {
                bold: true,
                ..Run::new(&side.letter, colour)
            }],
        });
    }
    marks.extend(words.map(|word| Mark::Text {
        at: word.at,
        size: 19.0,
        centred: true,
        runs: vec![Run {
            italic: true,
            bold: word.fresh,
            ..Run::new(&word.text, INK)
        }],
    }));
    Picture::sized(venn::SIZE, marks)
}
