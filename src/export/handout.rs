//! Writes a whole trace as one HTML page to print. The page has no script, and loads nothing.

use super::pages::Page;
use super::palette::TEXT;
use super::runs::{Run, runs};
use super::svg::{self, Background};
use crate::formats::escape_xml;
use crate::trace::Trace;
use crate::trace::text::Text;

const STYLE: &str = "\
    body { max-width: 60em; margin: 2em auto; padding: 0 1em; color: #1d2330; background: #fff; \
        font: 11pt/1.4 Inter, system-ui, sans-serif }\n\
    h1 { font-size: 16pt } \
    h2 { margin: 0; color: #5b6372; font-size: 9pt } \
    p { margin: .2em 0 } \
    li { white-space: pre-wrap } \
    sub { line-height: 0 }\n\
    section { padding: .7em 0; border-top: 1px solid #dcdde0; break-inside: avoid }\n\
    svg { display: block; max-width: 100%; width: auto; height: auto; margin: .4em 0 }\n\
    @page { margin: 14mm } \
    @media print { body { margin: 0 } svg { zoom: .62 } }";

/// Writes the title, the numbered lines of the pseudocode, and a section for each page.
pub fn write(title: &str, trace: &Trace, pages: &[Page]) -> String {
    let title = escape_xml(title);
    let code: String = trace.code.iter().map(|line| element("li", line)).collect();
    let sections: String = pages.iter().map(section).collect();
    format!(
        "<!doctype html>\n\
         <html lang=\"en\">\n\
         <meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{title}</title>\n\
         <style>\n{STYLE}\n</style>\n\
         <h1>{title}</h1>\n\
         <ol>\n{code}</ol>\n\
         {sections}</html>\n"
    )
}

fn section(page: &Page) -> String {
    let mut html = format!("<section>\n<h2>{}</h2>\n", page.heading);
    for sentence in &page.sentences {
        html += &element("p", sentence);
    }
    html += &svg::write(&page.picture, Background::Clear);
    html + "</section>\n"
}

fn element(tag: &str, text: &Text) -> String {
    let content: String = runs(text, TEXT).iter().map(styled_run).collect();
    format!("<{tag}>{content}</{tag}>\n")
}

fn styled_run(run: &Run) -> String {
    let mut html = escape_xml(&run.text);
    if run.subscript {
        html = format!("<sub>{html}</sub>");
    }
    if run.italic {
        html = format!("<i>{html}</i>");
    }
    if run.bold {
        html = format!("<b>{html}</b>");
    }
    if run.colour != TEXT {
        html = format!("<span style=\"color:#{:06x}\">{html}</span>", run.colour);
    }
    html
}
