//! The three constructions at the heart of the page, step by step.

use crate::page::{Page, becomes};
use itertools::Itertools;
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen_test]
async fn a_pasted_nfa_is_drawn_and_its_subsets_appear_step_by_step() {
    let page = Page::first_visit(&[]).await;
    page.press("Edit").await;
    page.fill(
        "Automaton text",
        "initial: p\nfinal: <b>\np -a,b-> p\np -a-> <b>",
    )
    .await;
    page.find("[data-state]", "<b>").await;
    becomes(|| page.states("editor", ".final"), &["<b>"]).await;

    page.fill("Automaton text", "initial: p\nfinal: <b>\np -a->")
        .await;
    page.find(".error", "Line 3: This move has no target state.")
        .await;
    becomes(|| page.states("editor", ""), &["<b>", "p"]).await;

    page.press("Watch").await;
    page.says("We build a DFA").await;
    assert!(page.states("result", "").is_empty());
    for _ in 0..3 {
        page.press("Next ›").await;
    }
    page.says("From {p} on a: p goes to <b> and p.").await;
    becomes(|| page.states("result", ".here"), &["{p}"]).await;
    becomes(
        || page.states("result", ".reached.waiting.final"),
        &["{<b>,p}"],
    )
    .await;
    becomes(|| page.states("source", ".reached"), &["<b>", "p"]).await;
    assert_eq!(page.all("[data-pane=result] [data-label=a]").len(), 1);

    page.press("Previous").await;
    page.says("Take {p}").await;
    becomes(|| page.states("result", ""), &["{p}"]).await;
}

#[wasm_bindgen_test]
async fn a_product_pairs_the_states_and_its_formula_picks_the_final_ones() {
    let even = "initial: e\nfinal: e\ne a o\no a e";
    let some = "initial: 0\nfinal: 1\n0 a 1\n1 a 1";
    let link = [
        ("op", "product"),
        ("a", even),
        ("b", some),
        ("formula", "A - B"),
    ];
    let page = Page::first_visit(&link).await;
    page.go_to(3).await;
    becomes(|| page.states("result", ".here"), &["(e,0)"]).await;
    becomes(|| page.states("result", ".reached.waiting"), &["(o,1)"]).await;
    becomes(|| page.states("source", ".here"), &["e", "0"]).await;
    becomes(|| page.states("source", ".reached"), &["o", "1"]).await;

    page.press("End").await;
    page.says("The product has 3 states").await;
    becomes(|| page.states("result", ".final"), &["(e,0)"]).await;

    page.fill("formula", "A & B").await;
    page.says("A & B says which are final").await;
    page.press("End").await;
    becomes(|| page.states("result", ".final"), &["(e,1)"]).await;
}

#[wasm_bindgen_test]
async fn table_filling_marks_pairs_with_their_words_and_merges_the_rest() {
    let two_or_more = "initial: p\nfinal: r s\np a q\nq a r\nr a s\ns a s";
    let page = Page::first_visit(&[("op", "minimize"), ("a", two_or_more)]).await;
    page.go_to(0).await;
    assert!(page.all(".marked").is_empty());

    page.go_to(1).await;
    becomes(|| page.texts(".marked"), &["ε"; 4]).await;

    page.press("End").await;
    page.says("3 states, down from 4").await;
    let words = || page.texts(".marked").into_iter().sorted().collect();
    becomes(words, &["a", "ε", "ε", "ε", "ε"]).await;
    becomes(|| page.states("result", ""), &["p", "q", "{r,s}"]).await;
}
