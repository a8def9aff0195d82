//! Prose and names as HTML. Everything goes in as text nodes.

use crate::diagram::text::runs;
use crate::trace::frame::Highlights;
use crate::trace::prose::{Span, Style, spans};
use yew::prelude::*;

pub fn prose(text: &str) -> Html {
    render(&spans(text), false)
}

pub fn name(text: &str) -> Html {
    runs(text)
        .into_iter()
        .map(|(run, low)| {
            if low {
                html!(<sub>{run}</sub>)
            } else {
                html!({ run })
            }
        })
        .collect()
}

fn render(spans: &[Span], is_name: bool) -> Html {
    let span = |span: &Span| match span {
        Span::Text(text) if is_name => name(text),
        Span::Text(text) => html!({ *text }),
        Span::Styled(Style::Name, inner) => render(inner, true),
        Span::Styled(Style::Symbol, inner) => html!(<i>{render(inner, false)}</i>),
        Span::Styled(Style::Strong, inner) => html!(<b>{render(inner, false)}</b>),
        Span::Styled(Style::Pointed, inner) => {
            html!(<mark class="pointed">{render(inner, false)}</mark>)
        }
        Span::Styled(Style::Here, inner) => html!(<mark class="here">{render(inner, false)}</mark>),
        Span::Styled(Style::Reached, inner) => {
            html!(<mark class="reached">{render(inner, false)}</mark>)
        }
    };
    spans.iter().map(span).collect()
}

/// The same thing has the same class, and so the same colour, in every shape.
pub fn highlight_classes(highlights: Highlights) -> Classes {
    classes!(
        highlights.here.then_some("here"),
        highlights.reached.then_some("reached"),
        highlights.pointed.then_some("pointed")
    )
}
