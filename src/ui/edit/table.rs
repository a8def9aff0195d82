//! The transition table, which can be edited cell by cell.

use crate::app::edit::EditAction;
use crate::app::table::{self, TableChange};
use crate::document::{Document, Label};
use crate::formats::word;
use crate::ui::hooks::set_state;
use crate::ui::{Bench, BenchProps, dom};
use std::ops::Range;
use yew::prelude::*;

const ROWS_PER_PAGE: usize = 40;
const COLUMNS_PER_PAGE: usize = 16;

type Edit = Callback<TableChange>;

#[component]
pub fn Table(BenchProps { bench }: &BenchProps) -> Html {
    let fault = use_state_eq(|| None::<String>);
    let pages = use_state(|| (0, 0));

    let document = &bench.entry().document;
    let edit = edit_handler(bench, fault.setter());
    let labels = table::columns(document);
    let (row_page, column_page) = *pages;
    let rows = Page::new(row_page, document.states.len(), ROWS_PER_PAGE);
    let columns = Page::new(column_page, labels.len(), COLUMNS_PER_PAGE);
    let labels = &labels[columns.items.clone()];
    let body = rows
        .items
        .clone()
        .map(|state| row(document, state, labels, &edit));
    let add_symbols = edit.reform(|event: Event| TableChange::AddSymbols(dom::value(&event)));
    let next_rows = set_state(&pages, move |_| (rows.index + 1, columns.index));
    let next_columns = set_state(&pages, move |_| (rows.index, columns.index + 1));
    html! {
        <>
            <div class="sheet-table">
                <table aria-label="Transition table">
                    <thead>{headings(labels, &edit)}</thead>
                    <tbody>{for body}</tbody>
                </table>
            </div>
            if let Some(fault) = &*fault {
                <p class="error" role="alert">{fault}</p>
            }
            <div class="tools">
                <button onclick={always(&edit, TableChange::AddState)}>{"Add row"}</button>
                <input
                    aria-label="New symbols"
                    placeholder="New symbols"
                    size="12"
                    value=""
                    onchange={add_symbols}
                />
                {rows.next_button("Rows", next_rows)}
                {columns.next_button("Columns", next_columns)}
            </div>
            <p class="hint">{"A cell lists target states. A new name adds that state."}</p>
        </>
    }
}

/// Makes the handler that applies a change, or else shows why it is refused.
fn edit_handler(bench: &Bench, fault: UseStateSetter<Option<String>>) -> Edit {
    let document = bench.entry().document.clone();
    let bench = bench.dispatcher();
    Callback::from(move |change: TableChange| match change.apply(&document) {
        Ok(changed) => {
            bench.dispatch(EditAction::EditTable(changed).into());
            fault.set(None);
        }
        Err(error) => fault.set(Some(error.into_message())),
    })
}

/// Makes a handler whose change does not depend on the event.
fn always<E>(edit: &Edit, change: TableChange) -> Callback<E> {
    edit.reform(move |_| change.clone())
}

/// The rows or the columns that are shown, of a table that has too many to show at once.
struct Page {
    index: usize,
    page_count: usize,
    items: Range<usize>,
}

impl Page {
    /// An index past the last page goes round to the first.
    fn new(index: usize, item_count: usize, per_page: usize) -> Self {
        let page_count = item_count.div_ceil(per_page).max(1);
        let index = index % page_count;
        Self {
            index,
            page_count,
            items: index * per_page..item_count.min((index + 1) * per_page),
        }
    }

    fn next_button(&self, what: &str, onclick: Callback<MouseEvent>) -> Html {
        let label = format!("{what} {} of {} ›", self.index + 1, self.page_count);
        html! {
            if self.page_count > 1 {
                <button {onclick}>{label}</button>
            }
        }
    }
}

fn headings(labels: &[Label], edit: &Edit) -> Html {
    html! {
        <tr>
            <th scope="col" title="initial">{"→"}</th>
            <th scope="col" title="final">{"∗"}</th>
            <th scope="col">{"State"}</th>
            for label in labels {
                <th scope="col"><i>{word::write(label)}</i>{remove_button(label, edit)}</th>
            }
            <td />
        </tr>
    }
}

/// Only the column of a single symbol can be removed.
fn remove_button(label: &Label, edit: &Edit) -> Html {
    let [symbol] = &label[..] else {
        return html!();
    };
    let onclick = always(edit, TableChange::RemoveSymbol(symbol.clone()));
    html!(<button aria-label={format!("Remove the symbol {symbol}")} {onclick}>{"×"}</button>)
}

fn row(document: &Document, index: usize, labels: &[Label], edit: &Edit) -> Html {
    let state = &document.states[index];
    let flag = |what: &str, checked: bool, toggle: TableChange| {
        let name = format!("{} is {what}", state.name);
        let onchange = always(edit, toggle);
        html!(<td><input type="checkbox" aria-label={name} {checked} {onchange} /></td>)
    };
    let rename = edit.reform(move |event: Event| TableChange::Rename {
        state: index,
        name: dom::value(&event),
    });
    let delete = always(edit, TableChange::DeleteState(index));
    html! {
        <tr>
            {flag("initial", state.initial, TableChange::ToggleInitial(index))}
            {flag("final", state.accepting, TableChange::ToggleFinal(index))}
            <td>
                <input
                    class="name"
                    aria-label={format!("Name of state {}", index + 1)}
                    spellcheck="false"
                    autocapitalize="off"
                    value={state.name.clone()}
                    onchange={rename}
                />
            </td>
            for label in labels {
                {cell(document, index, label, edit)}
            }
            <td>
                <button aria-label={format!("Delete {}", state.name)} onclick={delete}>
                    {"×"}
                </button>
            </td>
        </tr>
    }
}

fn cell(document: &Document, from: usize, label: &Label, edit: &Edit) -> Html {
    let name = format!(
        "From {} on {}",
        document.states[from].name,
        word::write(label)
    );
    let value = table::cell(document, from, label);
    let label = label.clone();
    let onchange = edit.reform(move |event: Event| TableChange::SetCell {
        from,
        label: label.clone(),
        targets: dom::value(&event),
    });
    html! {
        <td>
            <input aria-label={name} spellcheck="false" autocapitalize="off" {value} {onchange} />
        </td>
    }
}
