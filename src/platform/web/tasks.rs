//! Work between frames. A page opened from a disk may not share memory with other threads, so it has only one.

use super::{clock::Stopwatch, host};
use crate::{ground::pause::Pausable, platform::Wake};
use std::{
    cell::{Cell, RefCell},
    pin::pin,
    rc::Rc,
    task::Poll,
    time::Duration,
};
use wasm_bindgen_futures::spawn_local;

pub use crate::ground::parallel::one_after_the_other as run_both;

/// How long work goes on before the browser may draw and read input again.
const SLICE: Duration = Duration::from_millis(20);

/// Work that would hold up a frame.
///
/// Dropping a job abandons its result; it does not stop the work.
pub struct Job<T> {
    result: Rc<Cell<Option<T>>>,
}

impl<T: 'static> Job<T> {
    /// Does `work` once the present frame is on screen, and then wakes `waiting`.
    pub fn start(waiting: &impl Wake, work: impl FnOnce() -> T + 'static) -> Self {
        Self::awaiting(waiting, async {
            host::next_turn().await;
            work()
        })
    }

    /// The same for work that has [pauses](crate::ground::pause), at which the browser draws and reads input.
    pub fn with_pauses(waiting: &impl Wake, work: impl AsyncFnOnce() -> T + 'static) -> Self {
        Self::awaiting(waiting, async move {
            let mut work = pin!(work());
            loop {
                host::next_turn().await;
                let slice = Stopwatch::start();
                while slice.elapsed() < SLICE {
                    if let Poll::Ready(result) = work.as_mut().advance() {
                        return result;
                    }
                }
            }
        })
    }

    pub(super) fn awaiting(waiting: &impl Wake, work: impl Future<Output = T> + 'static) -> Self {
        let result = Rc::new(Cell::new(None));
        let (place, waiting) = (result.clone(), waiting.clone());
        spawn_local(async move {
            place.set(Some(work.await));
            waiting.wake();
        });
        Self { result }
    }

    /// The result of the job in `slot` once it has one, which empties the slot.
    pub fn take(slot: &mut Option<Self>) -> Option<T> {
        slot.as_ref()?.result.take().inspect(|_| *slot = None)
    }

    /// Waiting would bring the result no nearer, since the work needs this same thread.
    pub fn take_within(slot: &mut Option<Self>, _patience: Duration) -> Option<T> {
        Self::take(slot)
    }

    /// The program never exits: the browser ends it, and only between one piece of work and the next.
    pub fn finish_before_exit(self) {}
}

/// Handles each value at once, so that none is pending when the page is closed.
pub struct Worker<T> {
    handle: RefCell<Box<dyn FnMut(T)>>,
}

impl<T> Worker<T> {
    pub fn start(handle: impl FnMut(T) + 'static) -> Self {
        Self { handle: RefCell::new(Box::new(handle)) }
    }

    /// Returns whether the worker is still there to take it.
    pub fn send(&self, value: T) -> bool {
        self.handle.borrow_mut()(value);
        true
    }
}
