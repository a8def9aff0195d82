//! A class's files, graded one by one in the worker, as a table that can be sorted.

use crate::app::Action;
use crate::app::import::File;
use crate::app::tasks::Task;
use crate::document::names::natural_key;
use crate::export::Format;
use crate::grading::exercise::Exercise;
use crate::grading::grade::{COLUMNS, Row, csv};
use crate::ui::controls::{Deliver, button};
use crate::ui::files::Chooser;
use crate::ui::intake::{open_files, use_drop};
use crate::ui::worker::{Client, decode};
use crate::ui::{BenchProps, act};
use itertools::Itertools;
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

/// Milliseconds between updates of the progress bar.
const REFRESH: f64 = 100.0;

/// Grades the files anew whenever they or the exercise change. Gives the rows so far, and what skips a file.
#[hook]
fn use_rows(exercise: &Exercise, files: Rc<Vec<File>>) -> (Rc<Vec<Row>>, Rc<Client>) {
    let (client, rows) = (
        use_memo((), |()| Client::default()),
        use_state(Rc::<Vec<Row>>::default),
    );
    let (worker, show) = (client.clone(), rows.setter());
    use_effect_with((exercise.clone(), files), move |(exercise, files)| {
        let (exercise, files, wanted) = (
            exercise.clone(),
            files.clone(),
            Rc::new(Cell::new(!exercise.reference.is_empty())),
        );
        let (still_wanted, stopper) = (wanted.clone(), worker.clone());
        show.set(Rc::default());
        wasm_bindgen_futures::spawn_local(async move {
            let (mut rows, mut shown) = (Vec::new(), js_sys::Date::now());
            for file in files.iter().take_while(|_| still_wanted.get()) {
                let row = worker
                    .perform(&Task::Grade(exercise.clone(), file.clone()))
                    .await
                    .and_then(|bytes| decode(&bytes));
                rows.push(
                    row.unwrap_or_else(|error| {
                        Row::failed(file.name.clone(), error.into_message())
                    }),
                );
                if still_wanted.get()
                    && (rows.len() == files.len() || js_sys::Date::now() > shown + REFRESH)
                {
                    show.set(Rc::new(rows.clone()));
                    shown = js_sys::Date::now();
                }
            }
        });
        move || {
            wanted.set(false);
            stopper.cancel();
        }
    });
    (Rc::clone(&rows), client)
}

#[component]
pub fn Grading(BenchProps { bench }: &BenchProps) -> Html {
    let (exercise, files, order) = (
        &bench.exercise.without_wording(),
        &bench.submissions,
        use_state(|| (0, false)),
    );
    let (take, clear) = (
        act(bench, Action::Submit),
        act(bench, |_| Action::ClearSubmissions),
    );
    let dragging = use_drop(Some(take.clone()));
    let (rows, client) = use_rows(exercise, files.clone());
    let (by, descending) = *order;
    let done = !files.is_empty() && rows.len() == files.len();
    let sorted = rows
        .iter()
        .filter(|_| done)
        .cloned()
        .sorted_by(|a, b| {
            let [a, b] = if descending { [b, a] } else { [a, b] }.map(|row| {
                natural_key(if by == 0 {
                    row.0[0].rsplit_once('.').map_or(&row.0[0], |parts| parts.0)
                } else {
                    &row.0[by]
                })
            });
            a.cmp(&b)
        })
        .collect::<Vec<Row>>();
    let heading = |(column, name): (usize, &str)| {
        let (sort, direction) = (
            order.setter(),
            (column == by).then_some(if descending {
                "descending"
            } else {
                "ascending"
            }),
        );
        html!(<th aria-sort={direction}>{button(&name.replace('_', " "), Callback::from(move |_| sort.set((column, column == by && !descending))))}</th>)
    };
    let row = |row: &Row| {
        let (files, name) = (files.clone(), row.0[0].clone());
        let open = open_files(bench).reform(move |_| {
            files
                .iter()
                .filter(|file| file.name == name)
                .cloned()
                .collect()
        });
        html! {
            <tr class={classes!(row.is_correct().then_some("correct"))}>
                <td>{button(&row.0[0], open)}</td>
                for cell in &row.0[1..] { <td>{cell}</td> }
            </tr>
        }
    };
    html! {
        <section class="panel grading" aria-label="Grading">
            <header>
                <h2>{"Grade a class"}</h2>
                <span class="note" role="status">if done { {format!("{} of {} correct", rows.iter().filter(|row| row.is_correct()).count(), rows.len())} }</span>
                if done { <Deliver label="Download CSV" text={csv(&sorted)} format={Format::Csv} file="grades.csv" />{button("Clear", clear.clone())} }
                <Chooser label="Choose files" then={take.clone()} />
            </header>
            if dragging { <p class="dropping">{"Drop the files to grade them"}</p> }
            if done {
                <div class="grades" tabindex="0">
                    <table><thead><tr>{for COLUMNS.into_iter().enumerate().map(heading)}</tr></thead><tbody>{for sorted.iter().map(row)}</tbody></table>
                </div>
            } else if files.is_empty() {
                <p class="promise">{"Drop the students' files here, in any format that Statewalk reads. They stay on this computer."}</p>
            } else if exercise.reference.is_empty() {
                <p class="promise">{"The files are ready. Choose a reference to grade them against."}</p>
            } else {
                <div class="status">
                    <p>{format!("Graded {} of {}", rows.len(), files.len())}</p>
                    <progress aria-label="Progress" value={rows.len().to_string()} max={files.len().to_string()} />
                    <div class="row">
                        {button("Skip this file", Callback::from(move |_| client.cancel()))}
                        {button("Cancel", clear)}
                    </div>
                </div>
            }
        </section>
    }
}
