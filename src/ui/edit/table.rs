//! The transition table, editable cell by cell.

use crate::app::Action;
use crate::diagram::place;
use crate::document::edit::Selection;
use crate::document::{Document, Label, State};
use crate::error::Result;
use crate::formats::typed::{read_symbols, read_targets, write_names};
use crate::formats::word;
use crate::ui::{BenchProps, dom};
use itertools::Itertools;
use yew::prelude::*;

/// Rows and columns on one page.
const PAGE: (usize, usize) = (40, 16);

type Change = Box<dyn FnOnce(&mut Document) -> Result<()>>;

#[component]
pub fn Table(BenchProps { bench }: &BenchProps) -> Html {
    let document = bench.entry().document.clone();
    let (fault, page) = (use_state_eq(|| None::<String>), use_state(|| (0, 0)));
    let edit = {
        let (bench, fault, document) = (bench.dispatcher(), fault.setter(), document.clone());
        Callback::from(move |change: Change| {
            let mut changed = Document::clone(&document);
            let outcome = change(&mut changed).map(|()| place::fill(&mut changed));
            if outcome.is_ok() {
                bench.dispatch(Action::EditTable(changed));
            }
            fault.set(outcome.err().map(|error| error.into_message()));
        })
    };
    let certain = |change: Box<dyn Fn(&mut Document)>| {
        let change = std::rc::Rc::new(change);
        edit.reform(move |()| {
            let change = change.clone();
            Box::new(move |document: &mut Document| {
                change(document);
                Ok(())
            }) as Change
        })
    };
    let symbols = document.symbols().map(|symbol| vec![symbol.to_owned()]);
    let labels = symbols
        .chain(document.moves.iter().map(|step| step.label.clone()))
        .chain([Vec::new()]);
    let labels = labels
        .sorted_by_key(|label| (label.len() != 1, label.clone()))
        .dedup()
        .collect_vec();
    let pages = (
        document.states.len().div_ceil(PAGE.0).max(1),
        labels.len().div_ceil(PAGE.1),
    );
    let (down, across) = (page.0 % pages.0, page.1 % pages.1);
    let labels = &labels[across * PAGE.1..labels.len().min((across + 1) * PAGE.1)];

    let row = |(index, state): (usize, &State)| {
        let flag = |what: &str, checked: bool, flag: fn(&mut State) -> &mut bool| {
            let toggle = certain(Box::new(move |document| {
                document.toggle(&[index].into(), flag)
            }));
            html!(<td><input type="checkbox" aria-label={format!("{} is {what}", state.name)} {checked} onchange={toggle.reform(|_| ())} /></td>)
        };
        let cell = |label: &Label| {
            let targets = document
                .moves
                .iter()
                .filter(|step| step.from == index && step.label == *label)
                .map(|step| document.states[step.to].name.as_str());
            let (name, label) = (
                format!("From {} on {}", state.name, word::write(label)),
                label.clone(),
            );
            let onchange = edit.reform(move |event: Event| {
                let label = label.clone();
                Box::new(move |document: &mut Document| {
                    read_targets(&dom::value(&event), document)
                        .map(|names| document.set_targets(index, &label, names))
                }) as Change
            });
            html!(<td><input aria-label={name} spellcheck="false" autocapitalize="off" value={write_names(&targets.collect_vec())} {onchange} /></td>)
        };
        let rename = edit.reform(move |event: Event| {
            Box::new(move |document: &mut Document| document.rename(index, &dom::value(&event)))
                as Change
        });
        let delete = certain(Box::new(move |document| {
            document.delete(&Selection {
                states: [index].into(),
                ..Selection::default()
            })
        }));
        html! {
            <tr>
                {flag("initial", state.initial, |state| &mut state.initial)}
                {flag("final", state.accepting, |state| &mut state.accepting)}
                <td><input class="name" aria-label={format!("Name of state {}", index + 1)} spellcheck="false" autocapitalize="off" value={state.name.clone()} onchange={rename} /></td>
                <>{for labels.iter().map(cell)}</>
                <td><button aria-label={format!("Delete {}", state.name)} onclick={delete.reform(|_| ())}>{"×"}</button></td>
            </tr>
        }
    };
    let heading = |label: &Label| {
        let symbol = label.first().filter(|_| label.len() == 1).cloned();
        let remove = symbol.map(|symbol| {
            let name = format!("Remove the symbol {symbol}");
            html!(<button aria-label={name} onclick={certain(Box::new(move |document| document.remove_symbol(&symbol))).reform(|_| ())}>{"×"}</button>)
        });
        html!(<th scope="col"><i>{word::write(label)}</i>{remove.unwrap_or_default()}</th>)
    };
    let add_symbols = edit.reform(|event: Event| {
        Box::new(move |document: &mut Document| {
            read_symbols(&dom::value(&event)).map(|symbols| document.declare(symbols))
        }) as Change
    });
    let turn = |label: String, to: (usize, usize)| html!(<button onclick={let page = page.setter(); move |_| page.set(to)}>{label}</button>);
    html! {
        <>
            <div class="sheet-table">
                <table aria-label="Transition table">
                    <thead>
                        <tr>
                            <th scope="col" title="initial">{"→"}</th><th scope="col" title="final">{"∗"}</th><th scope="col">{"State"}</th>
                            <>{for labels.iter().map(heading)}</>
                            <td />
                        </tr>
                    </thead>
                    <tbody>{for document.states.iter().enumerate().skip(down * PAGE.0).take(PAGE.0).map(row)}</tbody>
                </table>
            </div>
            if let Some(fault) = &*fault { <p class="error" role="alert">{fault}</p> }
            <div class="tools">
                <button onclick={certain(Box::new(|document| document.add_state(None))).reform(|_| ())}>{"Add row"}</button>
                <input aria-label="New symbols" placeholder="New symbols" size="12" value="" onchange={add_symbols} />
                if pages.0 > 1 { {turn(format!("Rows {} of {} ›", down + 1, pages.0), (down + 1, across))} }
                if pages.1 > 1 { {turn(format!("Columns {} of {} ›", across + 1, pages.1), (down, across + 1))} }
            </div>
            <p class="hint">{"A cell lists target states. A new name adds that state."}</p>
        </>
    }
}
