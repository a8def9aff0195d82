//! An expression in the editor: its syntax tree, and a way to read it in the other dialect.

use super::undo_buttons;
use super::words::Words;
use crate::app::edit::EditAction;
use crate::document::Expression;
use crate::formats;
use crate::trace::frame::Frame;
use crate::trace::shapes::SyntaxTree;
use crate::ui::tree::tree;
use crate::ui::{Bench, act};
use yew::prelude::*;

pub fn expression(bench: &Bench, written: &Expression) -> Html {
    let dialect = written.dialect;
    let note = format!(
        "expression · {} dialect: {}",
        dialect.name(),
        dialect.meaning_of_plus()
    );
    let syntax_tree = match written.parse() {
        Ok(parsed) => tree(&SyntaxTree::of(&parsed.tree), 0, &Frame::default()),
        Err(_) => html!(),
    };
    html! {
        <section key="expression" class="panel board" data-pane="editor">
            <header>
                <h2>{&bench.entry().letter}</h2>
                <span class="note">{note}</span>
                {other_dialect_button(bench, written)}
                {undo_buttons(bench)}
            </header>
            {syntax_tree}
            <Words bench={bench.clone()} />
        </section>
    }
}

fn other_dialect_button(bench: &Bench, written: &Expression) -> Html {
    let other = Expression {
        dialect: written.dialect.other(),
        ..written.clone()
    };
    let label = format!("Read it so that {}", other.dialect.meaning_of_plus());
    let text = formats::expression::write(&other, &bench.entry().text);
    let onclick = act(bench, move |_| EditAction::Type(text.clone()));
    html!(<button {onclick}>{label}</button>)
}
