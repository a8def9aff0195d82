//! An expression in the editor: how it was read, and a way to the other reading.

use crate::app::Action;
use crate::document::Expression;
use crate::formats;
use crate::trace::frame::Frame;
use crate::trace::shapes::SyntaxTree;
use crate::ui::tree::tree;
use crate::ui::{Bench, act};
use yew::prelude::*;

pub fn expression(bench: &Bench, written: &Expression) -> Html {
    let (entry, dialect) = (bench.entry(), written.dialect);
    let other = formats::expression::write(
        &Expression {
            dialect: dialect.other(),
            ..written.clone()
        },
        &entry.text,
    );
    html! {
        <section key="expression" class="panel board" data-pane="editor">
            <header>
                <h2>{&entry.letter}</h2>
                <span class="note">{format!("expression · {} dialect: {}", dialect.name(), dialect.meaning_of_plus())}</span>
                <button onclick={act(bench, move |_| Action::Type(other.clone()))}>{format!("Read it so that {}", dialect.other().meaning_of_plus())}</button>
                {super::undo_buttons(bench)}
            </header>
            {written.parse().map(|parsed| tree(&SyntaxTree::of(&parsed.tree), 0, &Frame::default())).unwrap_or_default()}
            <super::words::Words bench={bench.clone()} />
        </section>
    }
}
