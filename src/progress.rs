//! How far a long search has got, for whoever waits on this thread's work.

use std::cell::Cell;

/// A search reports each time that it has found this many more states.
pub const INTERVAL: usize = 1 << 16;

thread_local! {
    static LISTENER: Cell<fn(usize)> = const { Cell::new(|_| ()) };
}

/// Sets the function that is told the number of states found.
pub fn listen(listener: fn(usize)) {
    LISTENER.set(listener);
}

#[cold]
pub fn report(states: usize) {
    LISTENER.get()(states);
}
