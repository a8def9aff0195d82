//! A whole trace as one HTML page to print. It has no script, and loads nothing.

use super::pages::Page;
use super::picture::{INK, Run, runs};
use super::svg;
use crate::formats::xml_text;
use crate::trace::Trace;

const STYLE: &str = "body { max-width: 60em; margin: 2em auto; padding: 0 1em; color: #1d2330; background: #fff; font: 11pt/1.4 Inter, system-ui, sans-serif }
h1 { font-size: 16pt } h2 { margin: 0; color: #5b6372; font-size: 9pt } p { margin: .2em 0 } li { white-space: pre-wrap } sub { line-height: 0 }
section { padding: .7em 0; border-top: 1px solid #dcdde0; break-inside: avoid }
svg { display: block; max-width: 100%; width: auto; height: auto; margin: .4em 0 }
@page { margin: 14mm } @media print { body { margin: 0 } svg { zoom: .62 } }";

fn html(prose: &str) -> String {
    let run = |run: Run| {
        let tags = [(run.low, "sub"), (run.italic, "i"), (run.bold, "b")]
            .into_iter()
            .filter(|tag| tag.0);
        let styled = tags.fold(xml_text(&run.text), |inner, (_, tag)| {
            format!("<{tag}>{inner}</{tag}>")
        });
        if run.colour == INK {
            styled
        } else {
            format!("<span style=\"color:#{:06x}\">{styled}</span>", run.colour)
        }
    };
    runs(prose, INK).into_iter().map(run).collect()
}

pub fn write(title: &str, trace: &Trace, pages: &[Page]) -> String {
    let title = xml_text(title);
    let code: String = trace
        .code
        .iter()
        .map(|line| format!("<li>{}</li>\n", html(line)))
        .collect();
    let section = |page: &Page| {
        let sentences: String = page
            .sentences
            .iter()
            .map(|sentence| format!("<p>{}</p>\n", html(sentence)))
            .collect();
        format!(
            "<section>\n<h2>{}</h2>\n{sentences}{}</section>\n",
            page.heading,
            svg::write(&page.picture, true)
        )
    };
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{title}</title>\n<style>\n{STYLE}\n</style>\n<h1>{title}</h1>\n<ol>\n{code}</ol>\n{}</html>\n",
        pages.iter().map(section).collect::<String>()
    )
}
