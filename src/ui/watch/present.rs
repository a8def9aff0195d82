//! Present: the trace alone, on the whole screen.

use crate::ui::dom::{use_window_event, window};
use yew::prelude::*;

/// Whether the trace is being presented, and what starts or ends that. Where a browser refuses the
/// whole screen, the trace still fills the window.
#[hook]
pub fn use_presenting() -> (bool, Callback<bool>) {
    let presenting = use_state_eq(|| false);
    let setter = presenting.setter();
    let switch = Callback::from(move |on: bool| {
        setter.set(on);
        match window().document() {
            Some(document) if !on && document.fullscreen_element().is_some() => {
                document.exit_fullscreen()
            }
            Some(document) if on && document.fullscreen_enabled() => {
                _ = document
                    .document_element()
                    .map(|root| root.request_fullscreen())
            }
            _ => {}
        }
    });
    let (left, escaped) = (switch.clone(), switch.clone());
    use_window_event("fullscreenchange", move |_: Event| {
        if window()
            .document()
            .is_some_and(|document| document.fullscreen_element().is_none())
        {
            left.emit(false);
        }
    });
    use_window_event("keydown", move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            escaped.emit(false);
        }
    });
    (*presenting, switch)
}
