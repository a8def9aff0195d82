//! Where an algorithm reports what it does. The traced and the silent run are the same code.

use crate::limits;

pub trait Sink<E> {
    /// For an event that holds `size` states. `event` is called only if it is kept.
    fn emit_with(&mut self, size: usize, event: impl FnOnce() -> E);

    #[inline(always)]
    fn emit(&mut self, event: E) {
        self.emit_with(0, || event);
    }
}

/// Compiles to nothing.
pub struct Silent;

impl<E> Sink<E> for Silent {
    #[inline(always)]
    fn emit_with(&mut self, _: usize, _: impl FnOnce() -> E) {}
}

/// The first events of a run, as many as a trace can show.
pub struct Recording<E> {
    pub events: Vec<E>,
    pub cut_short: bool,
    size: usize,
}

impl<E> Default for Recording<E> {
    fn default() -> Self {
        Self {
            events: Vec::new(),
            cut_short: false,
            size: 0,
        }
    }
}

impl<E> Sink<E> for Recording<E> {
    fn emit_with(&mut self, size: usize, event: impl FnOnce() -> E) {
        // A step of some constructions takes several events.
        self.size = self.size.saturating_add(size);
        if self.events.len() < 4 * limits::STEPS && self.size <= limits::TRACE_BYTES / 8 {
            self.events.push(event());
        } else {
            self.cut_short = true;
        }
    }
}
