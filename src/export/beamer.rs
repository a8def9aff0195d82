//! A whole trace as Beamer slides, for pdflatex.

use super::pages::Page;
use super::picture::{INK, runs, width};
use super::tex_picture;
use crate::document::Point;
use crate::formats::tex;
use itertools::Itertools;

/// In points: a 16:9 slide below its title, and one line of its text.
const SLIDE: Point = Point::new(425.0, 208.0);
const LINE_HEIGHT: f32 = 11.5;
/// In ems, as the page's font measures them.
const LINE_WIDTH: f32 = 48.0;
/// Of a longer round, the slide has the first sentences and the last.
const SENTENCES: usize = 4;

fn slide(title: &str, page: &Page) -> String {
    let mut sentences = page
        .sentences
        .iter()
        .map(|sentence| runs(sentence, INK))
        .collect_vec();
    if sentences.len() > SENTENCES {
        let skipped = sentences.len() - SENTENCES + 1;
        sentences.splice(
            SENTENCES - 2..sentences.len() - 1,
            [runs(&format!("… {skipped} more steps …"), INK)],
        );
    }
    // At least three lines are kept free, so that the picture stays still from slide to slide.
    let lines = sentences
        .iter()
        .map(|runs| (width(runs) / LINE_WIDTH).ceil())
        .sum::<f32>()
        .clamp(3.0, 10.0);
    let room = SLIDE - Point::new(0.0, lines * LINE_HEIGHT);
    format!(
        "\\begin{{frame}}[t]{{{title}\\hskip0pt plus1filll{{\\footnotesize {}}}}}\n\\vbox to {:.0}pt{{\\vss\\centerline{{%\n{}}}\\vss}}\n\\smallskip\\footnotesize\n{}\n\\end{{frame}}\n",
        page.heading,
        room.y,
        tex_picture::write(&page.picture, room),
        sentences
            .iter()
            .map(|runs| tex_picture::text(runs))
            .join("\\par\n")
    )
}

pub fn write(title: &str, pages: &[Page]) -> String {
    let title = tex::escape(title);
    format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{tikz}}\n\\setbeamertemplate{{navigation symbols}}{{}}\n\
         \\setbeamersize{{text margin left=5mm,text margin right=5mm}}\n\\begin{{document}}\n{}\\end{{document}}\n",
        pages.iter().map(|page| slide(&title, page)).join("")
    )
}
