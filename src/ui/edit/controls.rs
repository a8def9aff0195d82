//! Wires browser events to the surface, and its changes to the workbench.

use super::keys::{self, Effect, key_for};
use super::surface::Surface;
use crate::app::Action;
use crate::app::canvas::{Command, Input};
use crate::document::Point;
use crate::formats;
use crate::ui::Bench;
use crate::ui::dom::{self, use_window_event};
use gloo_events::{EventListener, EventListenerOptions};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element};
use yew::prelude::*;

#[derive(Clone)]
pub struct Controls {
    pub surface: Rc<RefCell<Surface>>,
    pub node: NodeRef,
    pub bench: Bench,
    pub redraw: UseForceUpdateHandle,
}

impl Controls {
    /// A handler that may change the view and may give the canvas an input.
    pub fn on<E: 'static>(
        &self,
        handle: impl Fn(&mut Surface, E) -> Option<Input> + 'static,
    ) -> Callback<E> {
        let this = self.clone();
        Callback::from(move |event| {
            let (changed, closed_field) = {
                // Removing the focused field fires its blur in the middle of a render.
                let Ok(mut surface) = this.surface.try_borrow_mut() else {
                    return;
                };
                let had_field = surface.canvas.field.is_some();
                let changed = handle(&mut surface, event).and_then(|input| surface.input(input));
                (changed, had_field && surface.canvas.field.is_none())
            };
            match changed {
                Some(document) => this.bench.dispatch(Action::Draw(document)),
                None => this.redraw.force_update(),
            }
            if closed_field {
                dom::focus_unless_elsewhere(&this.node, ".field");
            }
        })
    }

    pub fn on_pointer<E: AsRef<MouseEvent> + 'static>(
        &self,
        handle: impl Fn(&mut Surface, &E, Point) -> Option<Input> + 'static,
    ) -> Callback<E> {
        let node = self.node.clone();
        self.on(move |surface, event: E| {
            let (corner, mouse) = (
                node.cast::<Element>()?.get_bounding_client_rect(),
                event.as_ref(),
            );
            let pixel = Point::new(
                mouse.client_x() as f32 - corner.x() as f32,
                mouse.client_y() as f32 - corner.y() as f32,
            );
            handle(surface, &event, pixel)
        })
    }

    fn apply(&self, effect: Effect) {
        match effect {
            Effect::Tidy => self.bench.dispatch(Action::Tidy),
            _ => self.on(Surface::apply).emit(effect),
        }
    }

    /// A button that may disappear hands the focus to the canvas first.
    pub fn button(
        &self,
        label: &'static str,
        name: Option<&'static str>,
        pressed: Option<bool>,
        effect: Effect,
    ) -> Html {
        let this = self.clone();
        let onclick = move |_| {
            if matches!(effect, Effect::Canvas(_)) {
                dom::focus(&this.node);
            }
            this.apply(effect);
        };
        html!(<button aria-label={name} title={key_for(effect).map(|key| format!("Key: {key}"))} aria-pressed={pressed.map(|pressed| pressed.to_string())} {onclick}>{label}</button>)
    }

    /// Keeps the selection for pasting, and gives it as text.
    pub fn copy(&self) -> Option<String> {
        let part = self.surface.borrow().canvas.copy()?;
        let text = formats::write(&part, "");
        self.bench.dispatch(Action::Copy(part));
        Some(text)
    }

    pub fn paste(&self) {
        self.on(|_, part: Option<_>| part.map(Input::Paste))
            .emit(self.bench.clip.clone());
    }
}

#[hook]
pub fn use_keys(controls: &Controls) {
    let space = controls.on(|surface, held| {
        surface.space_held = held;
        None
    });
    let (release, this) = (space.clone(), controls.clone());
    use_window_event("keydown", move |event: KeyboardEvent| {
        match keys::effect(&event) {
            Some(Effect::Undo | Effect::Redo | Effect::Clipboard) => return,
            // Past the last thing on the canvas, Tab goes on to the next control.
            Some(Effect::Canvas(Command::Step { forwards }))
                if this.surface.borrow().canvas.next_stop(forwards).is_none() =>
            {
                return;
            }
            Some(effect) => this.apply(effect),
            None if event.key() == " "
                && !dom::comes_from(&event, "input, textarea, button, dialog") =>
            {
                space.emit(true)
            }
            None => return,
        }
        event.prevent_default();
    });
    use_window_event("keyup", move |event: KeyboardEvent| {
        if event.key() == " " {
            release.emit(false);
        }
    });
}

/// What was copied here pastes with its places. Any other text is left to the app, which opens it.
#[hook]
pub fn use_clipboard(controls: &Controls) {
    let copy = |cuts: bool| {
        let this = controls.clone();
        move |event: ClipboardEvent| {
            let Some((data, text)) = event
                .clipboard_data()
                .filter(|_| !dom::is_about_text(&event))
                .and_then(|data| Some((data, this.copy()?)))
            else {
                return;
            };
            data.set_data("text/plain", &text).ok();
            event.prevent_default();
            if cuts {
                this.apply(Effect::Canvas(Command::Delete));
            }
        }
    };
    use_window_event("copy", copy(false));
    use_window_event("cut", copy(true));
    let this = controls.clone();
    use_window_event("paste", move |event: ClipboardEvent| {
        if dom::pasted_text(&event).is_some_and(|text| this.bench.is_clip(&text)) {
            this.paste();
        }
    });
}

/// Yew's own wheel listener is passive, and could not keep the page from scrolling or zooming.
#[hook]
pub fn use_wheel(controls: &Controls) {
    let zoom = controls.on_pointer(|surface, event: &WheelEvent, pixel| {
        event.prevent_default();
        let lines = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL {
            1.0
        } else {
            30.0
        };
        surface.zoom(
            (-event.delta_y() as f32 * lines * if event.ctrl_key() { 0.01 } else { 0.0015 })
                .clamp(-0.4, 0.4)
                .exp(),
            pixel,
        );
        None
    });
    use_effect_with(controls.node.clone(), |node| {
        let listen = |element: Element| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&element, "wheel", options, move |event| {
                zoom.emit(event.clone().unchecked_into())
            })
        };
        let listener = node.cast().map(listen);
        || drop(listener)
    });
}
