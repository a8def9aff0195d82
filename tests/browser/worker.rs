//! The worker: cancelling it, and the one that scripts get.

use crate::page::{Page, eventually};
use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_test::wasm_bindgen_test;

fn javascript(body: &str) -> JsValue {
    Function::new_no_args(body).call0(&JsValue::NULL).unwrap()
}

/// Gives an object whose `count` goes up each time that a worker is ended.
fn count_ended_workers() -> JsValue {
    javascript(
        "const ended = { count: 0 };
         const terminate = Worker.prototype.terminate;
         Worker.prototype.terminate = function () { ended.count++; terminate.call(this); };
         return ended;",
    )
}

#[wasm_bindgen_test]
async fn cancelling_ends_the_worker_and_the_next_run_gets_a_new_one() {
    // The subset construction of this expression has 2⁴¹ states.
    let exploding = format!("(a+b)*a{}", "(a+b)".repeat(40));
    let page = Page::first_visit(&[("op", "determinize"), ("a", &exploding)]).await;
    let cancel = page.find("button", "Cancel").await;
    let ended = count_ended_workers();
    cancel.click();
    page.find("button", "Run again").await;
    let is_ended = || (Reflect::get(&ended, &"count".into()).unwrap() == 1).then_some(());
    assert!(eventually(is_ended).await.is_some());

    page.press("Edit").await;
    page.fill("Automaton text", "initial: p\nfinal: p\np a p")
        .await;
    page.find("[data-pane=editor] [data-state]", "p").await;
    page.press("Watch").await;
    page.press("End").await;
    page.says("The DFA has 1 state").await;
}

#[wasm_bindgen_test]
async fn a_script_gets_answers_and_errors_as_plain_objects() {
    let _page = Page::first_visit(&[]).await;
    let answers = javascript(
        "const equal = { op: 'equal', inputs: [{ regex: 'a*' }, { regex: 'aa*' }] };
         const responses = Promise.all([{ op: 'none', inputs: [] }, equal].map(statewalk.run));
         return responses.then(([bad, good]) =>
             JSON.stringify([bad.error.kind, good.holds, good.witness]));",
    );
    let answers = JsFuture::from(answers.unchecked_into::<Promise>())
        .await
        .unwrap();
    assert_eq!(answers, r#"["request",false,[]]"#);
}
