//! The app mounted in headless Chromium, with its real worker.
#![cfg(target_arch = "wasm32")]

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen::JsCast;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{Element, Event, HtmlElement, HtmlTextAreaElement};

wasm_bindgen_test_configure!(run_in_browser);

struct Page(Element);

impl Page {
    fn all(&self, selector: &str) -> Vec<Element> {
        let found = self.0.query_selector_all(selector).unwrap();
        (0..found.length())
            .map(|index| found.get(index).unwrap().unchecked_into())
            .collect()
    }

    async fn find(&self, selector: &str, text: &str) -> HtmlElement {
        for _ in 0..3000 {
            TimeoutFuture::new(10).await;
            if let Some(found) = self
                .all(selector)
                .into_iter()
                .find(|element| element.text_content().unwrap().contains(text))
            {
                return found.unchecked_into();
            }
        }
        panic!(
            "no {selector} with “{text}” in: {}",
            self.0.text_content().unwrap()
        );
    }

    async fn press(&self, label: &str) {
        self.find("button:enabled", label).await.click();
    }

    async fn paste(&self, text: &str) {
        let area: HtmlTextAreaElement = self
            .find("[aria-label='Automaton text']", "")
            .await
            .unchecked_into();
        area.set_value(text);
        area.dispatch_event(&Event::new("input").unwrap()).unwrap();
    }

    fn states(&self, pane: &str, class: &str) -> Vec<String> {
        let states = self.all(&format!("[data-pane={pane}] svg [data-state]{class}"));
        states
            .iter()
            .map(|state| state.get_attribute("data-state").unwrap())
            .collect()
    }
}

#[wasm_bindgen_test]
async fn a_pasted_nfa_is_drawn_and_its_subsets_appear_step_by_step() {
    let window = web_sys::window().unwrap();
    window.local_storage().unwrap().unwrap().clear().unwrap();
    let document = window.document().unwrap();
    let page = Page(document.create_element("div").unwrap());
    document.body().unwrap().append_child(&page.0).unwrap();
    let unmount = statewalk::internal::mount(page.0.clone());

    page.press("Edit").await;
    page.paste("initial: p\nfinal: <b>\np -a,b-> p\np -a-> <b>")
        .await;
    page.find("[data-state]", "<b>").await;
    assert_eq!(page.states("editor", ".final"), ["<b>"]);

    page.paste("initial: p\nfinal: <b>\np -a->").await;
    page.find(".error", "Line 3: This move has no target state.")
        .await;
    assert_eq!(page.states("editor", ""), ["<b>", "p"]);

    page.press("Watch").await;
    page.find("[role=status]", "We build a DFA").await;
    assert!(page.states("result", "").is_empty());
    for _ in 0..3 {
        page.press("Next ›").await;
    }
    page.find("[role=status]", "From {p} on a: p goes to <b> and p.")
        .await;
    assert_eq!(page.states("result", ".here"), ["{p}"]);
    assert_eq!(page.states("result", ".reached.waiting.final"), ["{<b>,p}"]);
    assert_eq!(page.states("source", ".reached"), ["<b>", "p"]);
    assert_eq!(page.all("[data-pane=result] [data-label=a]").len(), 1);

    page.press("Previous").await;
    page.find("[role=status]", "Take {p}").await;
    assert_eq!(page.states("result", ""), ["{p}"]);
    unmount();
}
