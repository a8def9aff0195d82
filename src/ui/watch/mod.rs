//! Watch mode: one trace at one step, with a component for each shape.

mod bar;
mod blocks;
mod figure;
mod figure_note;
mod notes;
mod options;
mod player;
mod practise;
mod present;
mod pump;
mod showing;
mod stage;
mod table;
mod tape;
mod triangle;
mod venn;
mod worklist;

pub use bar::back_label;
pub use practise::Practise;

use super::controls::{button, checkbox};
use super::hooks::toggle;
use super::worker::use_task;
use super::{Bench, act};
use crate::app::view::Mode;
use crate::app::watch::WatchAction;
use crate::app::{Action, tasks};
use bar::Bar;
use notes::use_notes;
use player::Player;
use present::use_presenting;
use showing::{ShapeProps, Showing, Viewing, use_showing};
use stage::Stage;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub bench: Bench,
    /// An embedded trace has no bar, and no way to the editor.
    #[prop_or_default]
    pub embedded: bool,
}

#[component]
pub fn Watch(Props { bench, embedded }: &Props) -> Html {
    let work = use_task(bench.job().map(|job| tasks::Watch { job }));
    let (presenting, set_presenting) = use_presenting();
    let predicting = use_state(|| false);
    let viewing = match (presenting, *predicting) {
        (false, _) => Viewing::Normal,
        (true, false) => Viewing::Presenting,
        (true, true) => Viewing::Predicting,
    };
    let showing = use_showing(bench, work.latest(), viewing);
    let warnings = showing.iter().flat_map(|showing| &showing.drawn.warnings);
    let notes = use_notes(bench, warnings.map(Html::from).collect());

    let class = classes!(
        "watch",
        (presenting && showing.is_some()).then_some("presenting")
    );
    let result_controls = work
        .current()
        .map(|drawn| bar::result_controls(bench, drawn));
    let present_label = if presenting { "Exit" } else { "Present" };
    html! {
        <main {class}>
            if !embedded {
                <Bar bench={bench.clone()}>{result_controls}</Bar>
            }
            {notes}
            if let Some(showing) = showing {
                <Stage showing={showing.clone()} />
                <Player {showing} ready={work.is_current()}>
                    if presenting {
                        {checkbox("Pause to predict", *predicting, toggle(&predicting))}
                    }
                    if presenting && !bench.watch.origins.is_empty() {
                        {button("‹ Back", act(bench, |_| WatchAction::ReturnFromDetour))}
                    }
                    {button(present_label, set_presenting.reform(move |_| !presenting))}
                </Player>
            } else {
                {work.status("panel status", html!(if !embedded { {edit_button(bench)} }))}
            }
        </main>
    }
}

fn edit_button(bench: &Bench) -> Html {
    button(
        "Edit the input",
        act(bench, |_| Action::SwitchMode(Mode::Edit)),
    )
}
