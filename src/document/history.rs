//! Undo and redo over whole values, which must be cheap to clone.

const DEPTH: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct History<T> {
    past: Vec<T>,
    present: T,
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

    /// One undo step, unless nothing changed.
    pub fn commit(&mut self, next: T) {
        if next != self.present {
            self.past.push(std::mem::replace(&mut self.present, next));
            self.past.drain(..self.past.len().saturating_sub(DEPTH));
            self.future.clear();
        }
    }

    /// Changes the present within the last undo step, as further keystrokes do.
    pub fn amend(&mut self, next: T) {
        self.present = next;
        self.future.clear();
    }

    /// Changes the past and the future too, so that no undo takes the change back.
    pub fn rewrite(&mut self, change: impl Fn(&mut T)) {
        self.past
            .iter_mut()
            .chain([&mut self.present])
            .chain(&mut self.future)
            .for_each(change);
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(earlier) = self.past.pop() {
            self.future
                .push(std::mem::replace(&mut self.present, earlier));
        }
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(&mut self.present, later));
        }
    }
}
