//! The page: Yew components, browser storage and the worker. It knows how no algorithm works.

mod app;
mod controls;
mod dom;
mod edit;
mod export;
mod files;
mod gallery;
mod help;
mod history;
mod intake;
mod menu;
mod prose;
mod scene;
mod share;
mod storage;
mod task;
mod teach;
mod tree;
mod watch;
mod worker;

use crate::app::{Action, Workbench};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

type Bench = UseReducerHandle<Workbench>;

#[derive(Clone, PartialEq, Properties)]
pub struct BenchProps {
    bench: Bench,
}

impl Reducible for Workbench {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(action);
        self
    }
}

/// An event handler that dispatches the action.
fn act<E>(bench: &Bench, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
    let bench = bench.dispatcher();
    Callback::from(move |event| bench.dispatch(action(event)))
}

/// Starts the page. In the worker, which loads the same module, there is no window and nothing to start.
pub fn main() {
    if let Some(root) =
        web_sys::window().and_then(|window| window.document()?.get_element_by_id("app"))
    {
        std::mem::forget(mount(root));
    }
}

/// Shows the app in `root`, and returns what takes it down again.
pub fn mount(root: web_sys::Element) -> impl FnOnce() {
    yew::set_custom_panic_hook(Box::new(|panic| storage::report_crash(&panic.to_string())));
    expose_run();
    _ = worker::glue();
    let embedded =
        crate::formats::link::is_embedded(&dom::window().location().hash().unwrap_or_default());
    let handle = yew::Renderer::<Root>::with_root_and_props(root, RootProps { embedded }).render();
    || handle.destroy()
}

#[derive(PartialEq, Properties)]
struct RootProps {
    embedded: bool,
}

#[component]
fn Root(props: &RootProps) -> Html {
    html!(if props.embedded { <app::Embedded /> } else { <app::App /> })
}

/// `window.statewalk.run` has a worker of its own, so that scripts and the user never wait for each other.
fn expose_run() {
    let client = worker::Client::default();
    let run = Closure::<dyn Fn(JsValue) -> js_sys::Promise>::new(move |request| {
        let response = client.run(request);
        wasm_bindgen_futures::future_to_promise(async { Ok(response.await) })
    });
    let statewalk = dom::object("run", &run.into_js_value());
    js_sys::Reflect::set(&dom::window(), &"statewalk".into(), &statewalk).ok();
}
