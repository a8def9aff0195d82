//! The Share dialog: a link to what is on view, and HTML that embeds it.

use super::controls::copyable;
use super::dom::address;
use crate::app::Workbench;
use crate::app::view::Mode;
use crate::formats::{link, xml_text};
use crate::wording::grouped;
use yew::prelude::*;

/// Some mail programs and course pages cut a longer link off.
const LONG: usize = 2_000;

pub fn share(bench: &Workbench) -> Html {
    if bench.view.mode == Mode::Teach {
        return match bench.exercise.reference.as_str() {
            "" => html!(<p>{"Choose a reference first. The exercise then has a link."}</p>),
            _ => super::teach::exercise_link(&bench.exercise),
        };
    }
    let fragment = match bench.share() {
        Ok(fragment) => fragment,
        Err(error) => return html!(<p class="error">{&error.message}</p>),
    };
    let (whole, mode) = (address(&fragment), bench.view.mode);
    let holds = match mode {
        Mode::Watch => "the inputs as they are drawn, the operation and this step",
        Mode::Practise => "this problem, to practise from its start",
        _ if bench.entry().assignment.is_some() => {
            "the exercise, with this answer and your attempts"
        }
        _ => "this automaton as it is drawn",
    };
    let frame = format!(
        "<iframe src=\"{}\" title=\"Statewalk\" width=\"100%\" height=\"620\" allowfullscreen></iframe>",
        xml_text(&address(&link::embedded(&fragment)))
    );
    html! {
        <>
            <p>{format!("The link holds {holds}. Nothing is uploaded.")}</p>
            {copyable("Link", "Copy link", whole.clone())}
            if whole.len() > LONG {
                <p class="warning">{format!("It has {} characters, which some programs cut off. A file from Export is safer.", grouped(whole.len()))}</p>
            }
            if let Some(seed) = bench.seed().filter(|_| mode == Mode::Practise) {
                <p>{"A shorter link, with only this problem's seed:"}</p>
                {copyable("Short link", "Copy short link", address(&format!("mode=practise&op={}&seed={seed}", bench.view.setup.op)))}
            }
            if mode == Mode::Watch {
                <p>{"To show this trace on a course page, without the editor:"}</p>
                {copyable("Embedding HTML", "Copy HTML", frame)}
            }
        </>
    }
}
