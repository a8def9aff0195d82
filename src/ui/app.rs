//! The frame of the page: modes, dialogs, notices, and keeping the work saved.

use super::controls::{Dialog, button};
use super::dom::{self, comes_from, use_window_event, window};
use super::edit::Edit;
use super::export::Export;
use super::files::Chooser;
use super::gallery::Gallery;
use super::help::help;
use super::history::use_history;
use super::intake::{Intake, open_files, use_unread};
use super::share::share;
use super::teach::Teach;
use super::watch::{Practise, Watch};
use super::{Bench, act, storage};
use crate::app::view::Mode;
use crate::app::{Action, Workbench};
use crate::formats::{link, saved};
use web_sys::StorageEvent;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum DialogKind {
    Export,
    Share,
    Examples,
    Help,
}

fn notice(text: &str, buttons: Html) -> Html {
    html!(<p class="notice" role="alert"><span>{text}</span>{buttons}</p>)
}

/// One trace in a frame on another page. It neither reads nor writes the saved work.
#[component]
pub fn Embedded() -> Html {
    let fragment = window().location().hash().unwrap_or_default();
    let bench = use_reducer(|| Workbench::open(None, None, &fragment));
    let reading = use_unread(&bench);
    use_window_event("hashchange", |_: Event| _ = window().location().reload());
    html! {
        <>
            <header class="top embedded">
                <h1>{bench.view.setup.operation().title}</h1>
                if let Some(origin) = bench.origins.last() { {button(&format!("‹ Back to {}", origin.operation().title), act(&bench, |_| Action::Return))} }
                <a href={dom::address(&link::not_embedded(&fragment))} target="_blank">{"Open in Statewalk"}</a>
            </header>
            {reading}
            if let Some(text) = &bench.notice { {notice(text, html!())} } else { <Watch bench={bench.clone()} embedded=true /> }
        </>
    }
}

#[component]
pub fn App() -> Html {
    let bench = use_reducer(storage::load);
    let (saved, reading) = (use_autosave(&bench), use_unread(&bench));
    use_history(&bench);
    let (work, dismissed, sheet) = (
        bench.workspace().clone(),
        use_state(|| false),
        use_state(|| None),
    );
    let (dismiss, setter) = (dismissed.setter(), sheet.setter());
    let show = Callback::from(move |sheet: Option<DialogKind>| setter.set(sheet));
    let by_key = show.clone();
    use_window_event("keydown", move |event: KeyboardEvent| {
        if event.key() == "?"
            && !comes_from(
                &event,
                "input:not([type=range], [type=checkbox]), textarea, dialog",
            )
        {
            by_key.emit(Some(DialogKind::Help));
        }
    });
    let tab = |(mode, label): (Mode, &'static str)| html!(<button class="tab" aria-pressed={(bench.view.mode == mode).to_string()} onclick={act(&bench, move |_| Action::Mode(mode))}>{label}</button>);
    let opener = |(sheet, label): (DialogKind, &'static str)| {
        button(label, show.reform(move |_| Some(sheet)))
    };
    let (choose, closing) = (act(&bench, Action::Open), show.clone());
    let open = Callback::from(move |link| {
        closing.emit(None);
        choose.emit(link);
    });
    let dialog = sheet.map(|sheet| match sheet {
        DialogKind::Export => ("Export", html!(<Export bench={bench.clone()} />)),
        DialogKind::Share => ("Share", share(&bench)),
        DialogKind::Examples => ("Examples", html!(<Gallery {open} />)),
        DialogKind::Help => ("Keys and gestures", help()),
    });
    let unreadable = storage::unreadable()
        .filter(|_| !*dismissed)
        .and_then(|text| Some((saved::read(&text).err()?, text)));
    html! {
        <>
            <header class="top">
                <h1>{"Statewalk"}</h1>
                <nav aria-label="Mode">{for [(Mode::Edit, "Edit"), (Mode::Watch, "Watch"), (Mode::Practise, "Practise"), (Mode::Teach, "Teach")].into_iter().map(tab)}</nav>
                <div class="tools">
                    <Chooser label="Open" then={open_files(&bench)} />
                    <>{for [(DialogKind::Export, "Export"), (DialogKind::Share, "Share"), (DialogKind::Examples, "Examples")].into_iter().map(opener)}</>
                    <button aria-label="Keys and gestures" title="Keys and gestures" onclick={show.reform(|_| Some(DialogKind::Help))}>{"?"}</button>
                </div>
            </header>
            <aside aria-label="Notices">
                if !saved {
                    {notice(
                        "This browser's storage is full or blocked, so your changes will not survive a reload. Download them, and Open brings them back.",
                        button("Download my work", Callback::from(move |_| dom::download(storage::FILE_NAME, &saved::write(&work)))),
                    )}
                }
                if let Some((error, text)) = unreadable {
                    {notice(&format!("Your saved work could not be opened. {} It is still kept in this browser.", error.message), html! {
                        <>
                            {button("Download it", Callback::from(move |_| dom::download(storage::FILE_NAME, &text)))}
                            {button("Dismiss", Callback::from(move |_| dismiss.set(true)))}
                        </>
                    })}
                }
                if let Some(text) = &bench.notice { {notice(text, button("Dismiss", act(&bench, |_| Action::Notice(None))))} }
                {reading}
                <Intake bench={bench.clone()} />
            </aside>
            {match bench.view.mode {
                Mode::Edit => html!(<Edit bench={bench.clone()} />),
                Mode::Watch => html!(<Watch bench={bench.clone()} />),
                Mode::Practise => html!(<Practise bench={bench.clone()} />),
                Mode::Teach => html!(<Teach bench={bench.clone()} />),
            }}
            if let Some((name, content)) = dialog { <Dialog {name} close={show.reform(|()| None)}>{content}</Dialog> }
        </>
    }
}

/// Saves each change, and takes up what another tab saves. Gives whether saving works.
#[hook]
fn use_autosave(bench: &Bench) -> bool {
    let (works, redraw) = (use_state_eq(|| true), use_force_update());
    let sync = {
        let (bench, works) = (bench.clone(), works.setter());
        move || {
            let storage::Synced { merged, saved } = storage::sync(bench.workspace());
            works.set(saved);
            if merged != *bench.workspace() {
                bench.dispatch(Action::MergeOtherTab(merged));
            }
        }
    };
    let after_change = sync.clone();
    use_effect_with(bench.workspace().clone(), move |_| after_change());
    use_effect_with(bench.view.clone(), storage::save_view);
    use_effect_with(
        bench.set_aside.as_ref().unwrap_or(&bench.exercise).clone(),
        storage::save_exercise,
    );
    use_window_event("storage", move |event: StorageEvent| {
        if event.key().is_none_or(|key| key == storage::WORKSPACE) {
            sync();
            redraw.force_update();
        }
    });
    *works
}
