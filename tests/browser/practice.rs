//! Practice, in which the worker judges each answer.

use crate::page::{Page, becomes};
use wasm_bindgen_test::wasm_bindgen_test;

async fn answer(page: &Page, text: &str) {
    page.fill("Your answer", text).await;
    page.press("Check").await;
}

#[wasm_bindgen_test]
async fn a_wrong_subset_gets_its_reason_and_a_right_one_is_drawn() {
    let nfa = "initial: p\nfinal: q\np a p\np a q";
    let page = Page::first_visit(&[("op", "determinize"), ("mode", "practise"), ("a", nfa)]).await;
    page.says("In which set of states does the DFA start?")
        .await;
    answer(&page, "p").await;
    page.says("Right.").await;
    page.press("Not final").await;
    page.says("holds no final state").await;

    answer(&page, "p").await;
    page.says("q is missing: p goes to q on a.").await;
    becomes(|| page.states("result", ""), &["{p}"]).await;

    answer(&page, "p q").await;
    page.says("That is a new state").await;
    becomes(|| page.states("result", ""), &["{p}", "{p,q}"]).await;

    page.press("Do the rest").await;
    let score = "2 right at once, 1 right after a hint or a mistake, 2 done for you";
    page.find("[aria-label=Summary]", score).await;
}
