//! Presenting, which shows the trace alone on the whole screen.

use crate::ui::dom::document;
use crate::ui::hooks::use_window_event;
use yew::prelude::*;

/// Returns whether the trace is being presented, and a handler that starts or ends that.
#[hook]
pub fn use_presenting() -> (bool, Callback<bool>) {
    let presenting = use_state_eq(|| false);
    let setter = presenting.setter();
    let set_presenting = Callback::from(move |is_wanted: bool| {
        setter.set(is_wanted);
        if is_wanted {
            enter_fullscreen();
        } else if is_fullscreen() {
            document().exit_fullscreen();
        }
    });
    use_window_event("fullscreenchange", {
        let set_presenting = set_presenting.clone();
        move |_: Event| {
            if !is_fullscreen() {
                set_presenting.emit(false);
            }
        }
    });
    use_window_event("keydown", {
        let set_presenting = set_presenting.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                set_presenting.emit(false);
            }
        }
    });
    (*presenting, set_presenting)
}

fn is_fullscreen() -> bool {
    document().fullscreen_element().is_some()
}

/// Where a browser refuses the whole screen, the trace still fills the window.
fn enter_fullscreen() {
    if document().fullscreen_enabled()
        && let Some(root) = document().document_element()
    {
        _ = root.request_fullscreen();
    }
}
