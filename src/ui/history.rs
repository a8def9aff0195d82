//! The browser's Back and Forward. Each entry of its history holds a view, and never any work.

use super::Bench;
use super::dom::{address, use_window_event, window};
use crate::app::Action;
use crate::app::setup::Setup;
use crate::app::view::View;
use gloo_timers::callback::Timeout;
use web_sys::PopStateEvent;
use yew::prelude::*;

/// In milliseconds. Browsers refuse to have their history changed at the pace of a slider.
const REST: u32 = 200;

/// `to` is the new address, if it is to change.
fn record(view: &View, push: bool, to: Option<&str>) {
    let (Ok(history), state) = (window().history(), view.write().into()) else {
        return;
    };
    _ = if push {
        history.push_state_with_url(&state, "", to)
    } else {
        history.replace_state_with_url(&state, "", to)
    };
}

/// Going to another mode, automaton or operation adds an entry.
fn is_same_place(a: &View, b: &View) -> bool {
    a.mode == b.mode
        && if a.mode.has_operation() {
            (&a.setup.op, &a.setup.inputs) == (&b.setup.op, &b.setup.inputs)
        } else {
            a.current == b.current
        }
}

/// Once the user moves on from a link it leaves the address, so that a reload returns to their work.
#[hook]
pub fn use_history(bench: &Bench) {
    let (arrived, last) = (use_mut_ref(|| true), use_mut_ref(|| bench.view.clone()));
    let (arriving, dispatcher) = (arrived.clone(), bench.dispatcher());
    use_window_event("popstate", move |event: PopStateEvent| {
        arriving.replace(true);
        let view = event.state().as_string().as_deref().and_then(View::read);
        dispatcher.dispatch(view.map_or_else(
            || Action::Link(window().location().hash().unwrap_or_default()),
            Action::Visit,
        ));
    });
    let (has_arrived, before, view) = (
        arrived.replace(false),
        last.replace(bench.view.clone()),
        bench.view.clone(),
    );
    let changes = (
        bench.workspace().clone(),
        View {
            setup: Setup {
                step: 0,
                ..view.setup.clone()
            },
            ..view.clone()
        },
    );
    use_effect_with(changes, move |_| {
        let moved = !has_arrived && !is_same_place(&before, &view);
        if moved {
            record(&before, false, None);
        }
        record(&view, moved, (!has_arrived).then(|| address("")).as_deref());
    });
    use_effect_with(bench.view.clone(), |view| {
        let view = view.clone();
        let timer = Timeout::new(REST, move || record(&view, false, None));
        || drop(timer)
    });
}
