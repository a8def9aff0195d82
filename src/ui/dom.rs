//! Small helpers and hooks over the browser's interfaces.

use crate::diagram::geometry::Rect;
use crate::document::Point;
use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, BlobPropertyBag, ClipboardEvent, Element, HtmlElement, ResizeObserver, Url, Window,
};
use yew::prelude::*;

pub fn window() -> Window {
    web_sys::window().expect("components run only in a window")
}

/// `{key: value}`
pub fn object(key: &str, value: &JsValue) -> JsValue {
    let object = Object::new();
    Reflect::set(&object, &key.into(), value).ok();
    object.into()
}

/// The value of the field that the event came from.
pub fn value(event: &Event) -> String {
    event
        .target()
        .and_then(|field| Reflect::get(&field, &"value".into()).ok()?.as_string())
        .unwrap_or_default()
}

pub fn comes_from(event: &Event, selector: &str) -> bool {
    event
        .target_dyn_into::<Element>()
        .is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

/// A handler that passes on only the events that `pick` makes something of.
pub fn sometimes<E, T: 'static>(
    callback: &Callback<T>,
    pick: impl Fn(E) -> Option<T> + 'static,
) -> Callback<E> {
    let callback = callback.clone();
    Callback::from(move |event| {
        pick(event)
            .into_iter()
            .for_each(|picked| callback.emit(picked))
    })
}

pub fn focus(node: &NodeRef) {
    node.cast::<HtmlElement>().map(|element| element.focus());
}

/// Inline style that puts an absolutely positioned element in this box.
pub fn box_style(rect: Rect) -> String {
    format!(
        "left:{:.0}px;top:{:.0}px;width:{:.0}px;height:{:.0}px",
        rect.min.x,
        rect.min.y,
        rect.size().x,
        rect.size().y
    )
}

/// Scrolls the element no further than it takes to show this part of its content.
pub fn reveal(node: &NodeRef, part: Rect) {
    let Some(element) = node.cast::<Element>() else {
        return;
    };
    let nearest = |scroll: i32, length: i32, from: f32, to: f32| {
        (scroll as f32).max(to - length as f32).min(from) as i32
    };
    element.set_scroll_left(nearest(
        element.scroll_left(),
        element.client_width(),
        part.min.x,
        part.max.x,
    ));
    element.set_scroll_top(nearest(
        element.scroll_top(),
        element.client_height(),
        part.min.y,
        part.max.y,
    ));
}

/// Focuses the node, unless the focus has gone to a control outside `leaving`.
pub fn focus_unless_elsewhere(node: &NodeRef, leaving: &str) {
    let active = window()
        .document()
        .and_then(|document| document.active_element());
    if active.is_none_or(|active| {
        active.tag_name() == "BODY" || matches!(active.closest(leaving), Ok(Some(_)))
    }) {
        focus(node);
    }
}

/// Whether a clipboard event concerns a text field or selected text, and so is the browser's to handle.
pub fn is_about_text(event: &Event) -> bool {
    let selected = window()
        .get_selection()
        .ok()
        .flatten()
        .is_some_and(|selection| !selection.is_collapsed());
    comes_from(event, "input:not([type=range], [type=checkbox]), textarea")
        || selected && event.type_() != "paste"
}

pub fn pasted_text(event: &ClipboardEvent) -> Option<String> {
    event
        .clipboard_data()
        .filter(|_| !is_about_text(event))?
        .get_data("text/plain")
        .ok()
        .filter(|text| !text.trim().is_empty())
}

/// An address at which the browser has this text.
pub fn blob_address(text: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &js_sys::Array::of1(&text.into()),
        &options,
    )?)
}

pub fn download(name: &str, text: &str) {
    blob_address(text, "application/json")
        .map(|address| download_from(name, &address))
        .ok();
}

pub fn download_from(name: &str, address: &str) -> Option<()> {
    let link = window().document()?.create_element("a").ok()?;
    link.set_attribute("href", address)
        .and_then(|()| link.set_attribute("download", name))
        .ok()?;
    link.unchecked_into::<HtmlElement>().click();
    Some(())
}

/// This page's address with this fragment, or with none.
pub fn address(fragment: &str) -> String {
    let whole = window().location().href().unwrap_or_default();
    let page = whole.split('#').next().unwrap_or_default();
    if fragment.is_empty() {
        page.to_owned()
    } else {
        format!("{page}#{fragment}")
    }
}

/// Calls the latest `handler` for each such event on the window. It may prevent the default.
#[hook]
pub fn use_window_event<E: JsCast + Clone + 'static, F: Fn(E) + 'static>(
    kind: &'static str,
    handler: F,
) {
    let latest = use_mut_ref(Callback::noop);
    *latest.borrow_mut() = Callback::from(handler);
    use_effect_with((), move |()| {
        let listener = EventListener::new_with_options(
            &window(),
            kind,
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let handler = latest.borrow().clone();
                event
                    .dyn_ref::<E>()
                    .into_iter()
                    .for_each(|event| handler.emit(event.clone()));
            },
        );
        || drop(listener)
    });
}

/// The part of the element's content that is in view, following its size and scrolling.
#[hook]
pub fn use_viewport(node: &NodeRef) -> Rect {
    let viewport = use_state_eq(Rect::default);
    let setter = viewport.setter();
    use_effect_with(node.clone(), move |node| {
        let watching = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = move || {
                let min = Point::new(measured.scroll_left() as f32, measured.scroll_top() as f32);
                setter.set(Rect {
                    min,
                    max: min
                        + Point::new(
                            measured.client_width() as f32,
                            measured.client_height() as f32,
                        ),
                });
            };
            measure();
            let resized = Closure::<dyn Fn()>::new(measure.clone());
            let observer = ResizeObserver::new(resized.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((
                observer,
                resized,
                EventListener::new(&element, "scroll", move |_| measure()),
            ))
        });
        move || {
            watching
                .into_iter()
                .for_each(|(observer, ..)| observer.disconnect())
        }
    });
    *viewport
}
