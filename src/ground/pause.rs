//! Long work that can be interrupted, so that a browser, which has one thread, can draw in the meantime.
//!
//! Such work is an `async fn` that awaits [`pause`] in its loops and waits for nothing else. The window hands it to a
//! job, and any other caller runs it with [`Pausable::without_pauses`].

use std::{
    future::poll_fn,
    mem,
    pin::{Pin, pin},
    task::{Context, Poll, Waker},
};

/// A place where the work may be interrupted. It costs a few nanoseconds.
pub async fn pause() {
    let mut has_paused = false;
    poll_fn(|_| if mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending }).await;
}

pub trait Pausable: Future + Sized {
    /// Works up to the next pause. Gives the result if the work ends first.
    fn advance(self: Pin<&mut Self>) -> Poll<Self::Output> {
        self.poll(&mut Context::from_waker(Waker::noop()))
    }

    fn without_pauses(self) -> Self::Output {
        let mut work = pin!(self);
        loop {
            if let Poll::Ready(result) = work.as_mut().advance() {
                return result;
            }
        }
    }
}

impl<F: Future> Pausable for F {}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    #[test]
    fn work_goes_on_from_one_pause_to_the_next() {
        let sum = Cell::new(0);
        let mut work = pin!(async {
            for term in 1..=4 {
                sum.set(sum.get() + term);
                pause().await;
            }
            sum.get()
        });
        assert_eq!([(); 2].map(|()| (work.as_mut().advance(), sum.get())), [(Poll::Pending, 1), (Poll::Pending, 3)]);
        assert_eq!(work.without_pauses(), 10);
    }
}
