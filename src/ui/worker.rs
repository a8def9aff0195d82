//! Both ends of the line to the web worker, where all algorithms run.
//!
//! The worker answers in order. Dropping a `Client` ends its worker at once, however busy it is, and a
//! worker that crashed is replaced at the next task.

use super::dom;
use crate::app::tasks::Task;
use crate::error::{Error, Result};
use crate::operations::{Request, Response, run};
use futures::channel::oneshot;
use gloo_events::EventListener;
use js_sys::{Promise, Reflect, Uint8Array};
use serde::Serialize;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::{MessageEvent, Worker};
use yew::Callback;

#[wasm_bindgen]
extern "C" {
    /// The address of the JavaScript that loads this module.
    #[wasm_bindgen(thread_local_v2, js_namespace = ["import", "meta"], js_name = url)]
    static GLUE_ADDRESS: String;

    #[wasm_bindgen(js_name = postMessage)]
    fn post_to_page(message: &JsValue);
}

/// The text of that JavaScript. It is fetched once, so that a worker can start with no network, and
/// after a new release has replaced the file.
pub fn glue() -> Promise {
    thread_local! {
        static TEXT: Promise = future_to_promise(async {
            let response = JsFuture::from(GLUE_ADDRESS.with(|address| dom::window().fetch_with_str(address))).await?;
            JsFuture::from(response.unchecked_into::<web_sys::Response>().text()?).await
        });
    }
    TEXT.with(Promise::clone)
}

fn to_js(value: &impl Serialize) -> JsValue {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .expect("plain data always serializes")
}

/// The worker's end. A message is `{task}` from the page or `{request}` from a script.
#[wasm_bindgen]
pub fn work(message: &JsValue) -> JsValue {
    crate::progress::listen(|states| {
        post_to_page(&dom::object("progress", &(states as f64).into()))
    });
    let field = |key: &str| Reflect::get(message, &key.into()).unwrap_or_default();
    if !field("task").is_undefined() {
        let task = serde_wasm_bindgen::from_value::<Task>(field("task"))
            .map_err(|fault| stopped(&fault.to_string()));
        return task.and_then(|task| task.perform()).map_or_else(
            |error| to_js(&error),
            |bytes| Uint8Array::from(&bytes[..]).into(),
        );
    }
    // By way of a JSON value, since serde-wasm-bindgen alone would not notice a misspelt field.
    let request =
        serde_wasm_bindgen::from_value(field("request")).map_err(|error| error.to_string());
    let request = request.and_then(|mut json: serde_json::Value| {
        // A field that is `undefined` is not there.
        json.as_object_mut()
            .into_iter()
            .for_each(|fields| fields.retain(|_, value| !value.is_null()));
        serde_json::from_value::<Request>(json).map_err(|error| error.to_string())
    });
    to_js(&request.map_or_else(
        |fault| Error::request(format!("This is not a request: {fault}.")).into(),
        |request| run(&request),
    ))
}

type Waiting = Rc<RefCell<Option<VecDeque<oneshot::Sender<Result<JsValue>>>>>>;

struct WorkerHandle {
    worker: Worker,
    /// `None` once the worker has crashed.
    waiting: Waiting,
    _listeners: [EventListener; 2],
}

fn stopped(cause: &str) -> Error {
    Error::limit(format!(
        "The computation stopped ({cause}). It may have run out of memory: try a smaller input."
    ))
}

fn cause(value: &JsValue) -> String {
    value
        .as_string()
        .or_else(|| Reflect::get(value, &"message".into()).ok()?.as_string())
        .unwrap_or_else(|| "the worker failed".to_owned())
}

impl WorkerHandle {
    fn open(on_progress: Rc<RefCell<Callback<usize>>>) -> std::result::Result<Self, JsValue> {
        let worker = Worker::new(&dom::blob_address(
            include_str!("worker.js"),
            "text/javascript",
        )?)?;
        let receiver = worker.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let parts = dom::object("module", &wasm_bindgen::module());
            _ = Reflect::set(
                &parts,
                &"glue".into(),
                &JsFuture::from(glue()).await.unwrap_or_default(),
            );
            _ = receiver.post_message(&parts);
        });

        let waiting: Waiting = Rc::new(RefCell::new(Some(VecDeque::new())));
        let listen = |kind: &'static str| {
            let (waiting, on_progress) = (waiting.clone(), on_progress.clone());
            EventListener::new(&worker, kind, move |event| {
                let field = |key: &str| {
                    event
                        .dyn_ref::<MessageEvent>()
                        .and_then(|message| Reflect::get(&message.data(), &key.into()).ok())
                };
                if let Some(states) = field("progress").and_then(|states| states.as_f64()) {
                    let listener = on_progress.borrow().clone();
                    return listener.emit(states as usize);
                }
                let mut waiting = waiting.borrow_mut();
                if let Some(reply) = field("reply").filter(|reply| !reply.is_undefined()) {
                    waiting
                        .as_mut()
                        .and_then(VecDeque::pop_front)
                        .map(|sender| sender.send(Ok(reply)));
                } else {
                    let error = stopped(&cause(&field("crash").unwrap_or_else(|| event.into())));
                    waiting
                        .take()
                        .into_iter()
                        .flatten()
                        .for_each(|sender| drop(sender.send(Err(error.clone()))));
                }
            })
        };
        Ok(Self {
            _listeners: [listen("message"), listen("error")],
            worker,
            waiting,
        })
    }
}

impl Drop for WorkerHandle {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

#[derive(Default)]
pub struct Client {
    line: RefCell<Option<WorkerHandle>>,
    on_progress: Rc<RefCell<Callback<usize>>>,
}

impl Client {
    /// Stops whatever is being worked on. An idle worker stays, as starting one takes a moment.
    pub fn cancel(&self) {
        self.line.borrow_mut().take_if(|line| {
            line.waiting
                .borrow()
                .as_ref()
                .is_none_or(|waiting| !waiting.is_empty())
        });
    }

    fn send(&self, task: &JsValue) -> Result<oneshot::Receiver<Result<JsValue>>> {
        let mut slot = self.line.borrow_mut();
        let line = match slot.take().filter(|line| line.waiting.borrow().is_some()) {
            Some(line) => slot.insert(line),
            None => slot.insert(
                WorkerHandle::open(self.on_progress.clone()).map_err(|fault| {
                    Error::unsupported(format!(
                        "This browser did not start a web worker: {}.",
                        cause(&fault)
                    ))
                })?,
            ),
        };
        line.worker.post_message(task).map_err(|fault| {
            Error::request(format!("A request must be plain data: {}", cause(&fault)))
        })?;
        let (sender, receiver) = oneshot::channel();
        line.waiting
            .borrow_mut()
            .iter_mut()
            .zip([sender])
            .for_each(|(waiting, sender)| waiting.push_back(sender));
        Ok(receiver)
    }

    fn ask(&self, task: &JsValue) -> impl Future<Output = Result<JsValue>> + use<> {
        let sent = self.send(task);
        async {
            sent?
                .await
                .unwrap_or_else(|_| Err(Error::request("It was cancelled.")))
        }
    }

    /// From a request object to a response object.
    pub fn run(&self, request: JsValue) -> impl Future<Output = JsValue> + use<> {
        let reply = self.ask(&dom::object("request", &request));
        async {
            reply
                .await
                .unwrap_or_else(|error| to_js(&Response::from(error)))
        }
    }

    pub fn on_progress(&self, listener: Callback<usize>) {
        self.on_progress.replace(listener);
    }

    /// The reply is for `decode`.
    pub fn perform(&self, task: &Task) -> impl Future<Output = Result<Vec<u8>>> + use<> {
        let task = serde_wasm_bindgen::to_value(task).expect("plain data always serializes");
        let reply = self.ask(&dom::object("task", &task));
        async {
            let error = |error| {
                serde_wasm_bindgen::from_value(error)
                    .unwrap_or_else(|fault| stopped(&fault.to_string()))
            };
            reply
                .await?
                .dyn_into::<Uint8Array>()
                .map(|bytes| bytes.to_vec())
                .map_err(error)
        }
    }
}

pub fn decode<T: serde::de::DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    postcard::from_bytes(bytes).map_err(|fault| stopped(&fault.to_string()))
}
