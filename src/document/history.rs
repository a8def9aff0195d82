//! Undo and redo over whole values, which must be cheap to clone.

/// The most steps that can be undone.
const DEPTH: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct History<T> {
    /// The earlier values, with the latest at the end.
    past: Vec<T>,
    present: T,
    /// The undone values, with the next one to redo at the end.
    future: Vec<T>,
}

impl<T: PartialEq> History<T> {
    pub fn new(present: T) -> Self {
        Self {
            past: Vec::new(),
            present,
            future: Vec::new(),
        }
    }

    pub fn present(&self) -> &T {
        &self.present
    }

    /// Makes `next` the present in one undo step, unless nothing changed.
    pub fn commit(&mut self, next: T) {
        if next == self.present {
            return;
        }
        let previous = std::mem::replace(&mut self.present, next);
        self.past.push(previous);
        if self.past.len() > DEPTH {
            self.past.remove(0);
        }
        self.future.clear();
    }

    /// Changes the present within the last undo step, as further keystrokes do.
    pub fn amend(&mut self, next: T) {
        self.present = next;
        self.future.clear();
    }

    /// Changes the past and the future too, so that no undo takes the change back.
    pub fn rewrite(&mut self, change: impl Fn(&mut T)) {
        for earlier in &mut self.past {
            change(earlier);
        }
        change(&mut self.present);
        for later in &mut self.future {
            change(later);
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(earlier) = self.past.pop() {
            let undone = std::mem::replace(&mut self.present, earlier);
            self.future.push(undone);
        }
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            let previous = std::mem::replace(&mut self.present, later);
            self.past.push(previous);
        }
    }
}
