//! A class's files, graded one by one in the worker, as a table that can be sorted.

use crate::app::files::File;
use crate::app::tasks;
use crate::app::teach::{RowOrder, TeachAction};
use crate::export::Format;
use crate::grading::exercise::Exercise;
use crate::grading::row::{COLUMNS, Row, csv};
use crate::ui::controls::{button, placeholder};
use crate::ui::deliver::Deliver;
use crate::ui::files::{Chooser, use_drop};
use crate::ui::hooks::set_state;
use crate::ui::intake::open_files;
use crate::ui::worker::Client;
use crate::ui::{Bench, BenchProps, act};
use js_sys::Date;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// The progress bar is updated at intervals of this many milliseconds.
const REFRESH: f64 = 100.0;

#[component]
pub fn Grading(BenchProps { bench }: &BenchProps) -> Html {
    let files = &bench.teach.submissions;
    let order = use_state(RowOrder::default);
    let submit = act(bench, TeachAction::Submit);
    let is_dragging = use_drop(Some(submit.clone()));
    let client = use_memo((), |()| Client::default());
    let rows = use_rows(&client, bench.teach.exercise.without_wording(), files);

    let is_done = !files.is_empty() && rows.len() == files.len();
    let sorted = if is_done {
        order.sorted(&rows)
    } else {
        Vec::new()
    };
    let correct = rows.iter().filter(|row| row.is_correct()).count();
    let clear = act(bench, |_| TeachAction::ClearSubmissions);
    let content = if is_done {
        table(bench, &sorted, &order)
    } else if files.is_empty() {
        placeholder(
            "Drop the students' files here, in any format that Statewalk reads. They stay on \
             this computer.",
        )
    } else if bench.teach.exercise.reference.is_empty() {
        placeholder("The files are ready. Choose a reference to grade them against.")
    } else {
        progress(rows.len(), files.len(), client, clear.clone())
    };
    html! {
        <section class="panel grading" aria-label="Grading">
            <header>
                <h2>{"Grade a class"}</h2>
                <span class="note" role="status">
                    if is_done {
                        {format!("{correct} of {} correct", rows.len())}
                    }
                </span>
                if is_done {
                    {csv_button(&sorted)}
                    {button("Clear", clear)}
                }
                <Chooser label="Choose files" receive={submit} />
            </header>
            if is_dragging {
                <p class="dropping">{"Drop the files to grade them"}</p>
            }
            {content}
        </section>
    }
}

/// Grades the files anew whenever they or the exercise change, and returns the rows so far.
#[hook]
fn use_rows(client: &Rc<Client>, exercise: Exercise, files: &Rc<Vec<File>>) -> Rc<Vec<Row>> {
    let rows = use_state(Rc::<Vec<Row>>::default);
    let client = client.clone();
    let shown_rows = rows.setter();
    use_effect_with((exercise, files.clone()), move |(exercise, files)| {
        shown_rows.set(Rc::default());
        let batch = Rc::new(Batch {
            client,
            exercise: exercise.clone(),
            files: files.clone(),
            shown_rows,
            is_abandoned: Cell::new(false),
        });
        if !exercise.reference.is_empty() {
            spawn_local(batch.clone().grade());
        }
        move || {
            batch.is_abandoned.set(true);
            batch.client.cancel();
        }
    });
    Rc::clone(&rows)
}

/// The grading of one set of files against one exercise.
struct Batch {
    client: Rc<Client>,
    exercise: Exercise,
    files: Rc<Vec<File>>,
    shown_rows: UseStateSetter<Rc<Vec<Row>>>,
    is_abandoned: Cell<bool>,
}

impl Batch {
    async fn grade(self: Rc<Self>) {
        let mut rows = Vec::new();
        let mut shown_at = Date::now();
        for file in self.files.iter() {
            if self.is_abandoned.get() {
                return;
            }
            rows.push(self.grade_file(file).await);
            let is_due = rows.len() == self.files.len() || Date::now() > shown_at + REFRESH;
            if is_due && !self.is_abandoned.get() {
                self.shown_rows.set(Rc::new(rows.clone()));
                shown_at = Date::now();
            }
        }
    }

    /// A file that is skipped, or that crashes the worker, gets a row that says so.
    async fn grade_file(&self, file: &File) -> Row {
        let task = tasks::Grade {
            exercise: self.exercise.clone(),
            file: file.clone(),
        };
        let row = self.client.perform(task).await;
        row.unwrap_or_else(|error| Row::failed(file.name.clone(), error.into_message()))
    }
}

fn progress(graded: usize, total: usize, client: Rc<Client>, cancel: Callback<MouseEvent>) -> Html {
    let skip = Callback::from(move |_| client.cancel());
    html! {
        <div class="status">
            <p>{format!("Graded {graded} of {total}")}</p>
            <progress aria-label="Progress" value={graded.to_string()} max={total.to_string()} />
            <div class="row">
                {button("Skip this file", skip)}
                {button("Cancel", cancel)}
            </div>
        </div>
    }
}

fn csv_button(rows: &[Row]) -> Html {
    html!(<Deliver label="Download CSV" text={csv(rows)} format={Format::Csv} file="grades.csv" />)
}

fn table(bench: &Bench, rows: &[Row], order: &UseStateHandle<RowOrder>) -> Html {
    let headings = (0..COLUMNS.len()).map(|column| heading(column, order));
    html! {
        <div class="grades" tabindex="0">
            <table>
                <thead><tr>{for headings}</tr></thead>
                <tbody>{for rows.iter().map(|each| row(bench, each))}</tbody>
            </table>
        </div>
    }
}

fn heading(column: usize, order: &UseStateHandle<RowOrder>) -> Html {
    let direction = if column != order.column {
        None
    } else if order.descending {
        Some("descending")
    } else {
        Some("ascending")
    };
    let next_order = order.after_click(column);
    let sort = set_state(order, move |_| next_order);
    let label = COLUMNS[column].replace('_', " ");
    html!(<th aria-sort={direction}>{button(&label, sort)}</th>)
}

/// A click on the file's name opens it in the editor.
fn row(bench: &Bench, row: &Row) -> Html {
    let [name, findings @ ..] = &row.texts;
    let open = open_files(bench).reform({
        let files = bench.teach.submissions.clone();
        let name = name.clone();
        move |_| {
            files
                .iter()
                .filter(|file| file.name == name)
                .cloned()
                .collect()
        }
    });
    html! {
        <tr class={classes!(row.is_correct().then_some("correct"))}>
            <td>{button(name, open)}</td>
            for finding in findings {
                <td>{finding}</td>
            }
        </tr>
    }
}
