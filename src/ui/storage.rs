//! Autosave in the browser's local storage, which other tabs write to as well.

use super::dom::{blob_address, window};
use crate::app::Workbench;
use crate::app::view::View;
use crate::document::workspace::Workspace;
use crate::formats::saved;
use crate::grading::exercise::Exercise;
use std::cell::RefCell;
use web_sys::Storage;

pub const WORKSPACE: &str = "statewalk.workspace";
const VIEW: &str = "statewalk.view";
const EXERCISE: &str = "statewalk.exercise";
/// The name of a downloaded workspace.
pub const FILE_NAME: &str = "statewalk.json";

#[derive(Default)]
struct Known {
    /// What this tab last read or wrote, and its text.
    stored: Workspace,
    stored_text: Option<String>,
    /// This tab's work, even if it could not be stored.
    latest_text: String,
    unreadable: Option<String>,
}

thread_local! {
    static KNOWN: RefCell<Known> = RefCell::default();
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn get(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

impl Known {
    /// Reads the stored workspace if it is not the one last seen. Gives the one last seen, if so.
    /// What cannot be read moves to another key, and is never overwritten.
    fn refresh(&mut self) -> Option<Workspace> {
        let text = get(WORKSPACE).filter(|text| Some(text) != self.stored_text.as_ref())?;
        if let Ok(workspace) = saved::read(&text) {
            self.stored_text = Some(text);
            return Some(std::mem::replace(&mut self.stored, workspace));
        }
        let storage = storage()?;
        let key = format!("statewalk.unreadable.{}", js_sys::Date::now());
        if storage
            .remove_item(WORKSPACE)
            .and_then(|()| storage.set_item(&key, &text))
            .is_err()
        {
            storage.set_item(WORKSPACE, &text).ok();
        }
        self.unreadable = Some(text);
        None
    }
}

/// The saved work, with the address's link opened.
pub fn load() -> Workbench {
    let saved = KNOWN.with_borrow_mut(|known| {
        *known = Known::default();
        known.refresh().map(|_| known.stored.clone())
    });
    let mut bench = Workbench::open(
        saved,
        get(VIEW).as_deref().and_then(View::read),
        &window().location().hash().unwrap_or_default(),
    );
    bench.exercise = get(EXERCISE)
        .and_then(|packed| Exercise::unpack(&packed).ok())
        .unwrap_or_default();
    bench
}

pub struct Synced {
    /// The workspace with what other tabs have saved meanwhile.
    pub merged: Workspace,
    pub saved: bool,
}

pub fn sync(mine: &Workspace) -> Synced {
    KNOWN.with_borrow_mut(|known| {
        let merged = known
            .refresh()
            .map_or_else(|| mine.clone(), |base| mine.merged(&base, &known.stored));
        known.latest_text = saved::write(&merged);
        let stored = get(WORKSPACE);
        let saved = stored.as_ref() == Some(&known.latest_text)
            || (stored.is_none() || stored != known.unreadable)
                && storage()
                    .is_some_and(|storage| storage.set_item(WORKSPACE, &known.latest_text).is_ok());
        if saved {
            (known.stored, known.stored_text) = (merged.clone(), Some(known.latest_text.clone()));
        }
        Synced { merged, saved }
    })
}

pub fn save_view(view: &View) {
    storage().map(|storage| storage.set_item(VIEW, &view.write()));
}

pub fn save_exercise(exercise: &Exercise) {
    storage()
        .filter(|_| *exercise != Exercise::default())
        .map(|storage| storage.set_item(EXERCISE, &exercise.pack()));
}

/// Saved work that could not be read.
pub fn unreadable() -> Option<String> {
    KNOWN.with_borrow(|known| known.unreadable.clone())
}

/// After a panic no component can render, so this writes to the page directly.
pub fn report_crash(message: &str) {
    web_sys::console::error_1(&message.into());
    let element = |id: &str| web_sys::window()?.document()?.get_element_by_id(id);
    let Some((banner, link)) = element("crashed").zip(element("rescue")) else {
        return;
    };
    let latest = KNOWN
        .with(|known| Some(known.try_borrow().ok()?.latest_text.clone()))
        .filter(|text| !text.is_empty());
    let address = latest
        .or_else(|| get(WORKSPACE))
        .and_then(|text| blob_address(&text, "application/json").ok());
    address.map(|address| link.set_attribute("href", &address));
    banner.remove_attribute("hidden").ok();
}
