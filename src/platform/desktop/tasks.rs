//! Work on other threads.

use crate::{
    ground::{parallel::Task, pause::Pausable},
    platform::Wake,
};
use std::{
    sync::mpsc,
    thread::{self, JoinHandle},
    time::Duration,
};

/// Work that would hold up a frame.
///
/// Dropping a job abandons its result; it does not stop the work.
pub struct Job<T> {
    result: mpsc::Receiver<T>,
    thread: JoinHandle<()>,
}

impl<T: Send + 'static> Job<T> {
    /// Starts `work` in the background, and wakes `waiting` when it is done.
    pub fn start(waiting: &impl Wake, work: impl FnOnce() -> T + Send + 'static) -> Self {
        let (sender, result) = mpsc::channel();
        let waiting = waiting.clone();
        let thread = thread::spawn(move || {
            // Nobody is listening if the job was abandoned.
            if sender.send(work()).is_ok() {
                waiting.wake();
            }
        });
        Self { result, thread }
    }

    /// The same for work that has [pauses](crate::ground::pause), which a thread has no need of.
    pub fn with_pauses(waiting: &impl Wake, work: impl AsyncFnOnce() -> T + Send + 'static) -> Self {
        Self::start(waiting, move || work().without_pauses())
    }

    /// The result of the job in `slot` once it has one, which empties the slot.
    pub fn take(slot: &mut Option<Self>) -> Option<T> {
        Self::take_within(slot, Duration::ZERO)
    }

    /// The same, after waiting up to `patience` for it.
    pub fn take_within(slot: &mut Option<Self>, patience: Duration) -> Option<T> {
        let job = slot.as_ref()?;
        let has_ended = job.thread.is_finished();
        let result = job.result.recv_timeout(patience).ok();
        if has_ended || result.is_some() {
            *slot = None;
        }
        result
    }

    /// Keeps the process from ending in the middle of the work. Results come only by [`Self::take`].
    pub fn finish_before_exit(self) {
        let _ = self.thread.join();
    }
}

/// Handles values in the background, passing over any that a newer one has replaced. Dropping it lets the last finish.
pub struct Worker<T> {
    running: Option<(mpsc::Sender<T>, JoinHandle<()>)>,
}

impl<T: Send + 'static> Worker<T> {
    pub fn start(mut handle: impl FnMut(T) + Send + 'static) -> Self {
        let (sender, values) = mpsc::channel();
        let thread = thread::spawn(move || {
            while let Ok(first) = values.recv() {
                handle(values.try_iter().last().unwrap_or(first));
            }
        });
        Self { running: Some((sender, thread)) }
    }

    /// Returns whether the worker is still there to take it.
    pub fn send(&self, value: T) -> bool {
        self.running.as_ref().is_some_and(|(sender, _)| sender.send(value).is_ok())
    }
}

impl<T> Drop for Worker<T> {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.running.take() {
            drop(sender);
            // A worker that panicked has nothing left to finish.
            let _ = thread.join();
        }
    }
}

/// The [`RunBoth`](crate::ground::parallel::RunBoth) that uses two threads.
pub fn run_both(first: Task, second: Task) {
    thread::scope(|scope| {
        scope.spawn(second);
        first();
    });
}

/// Gives `consume`, in order, each value that `produce` sends, while `produce` goes on. Few values wait at a time.
pub fn pipeline<T: Send, R>(produce: impl FnOnce(&mut dyn FnMut(T)) -> R, consume: impl FnMut(T) + Send) -> R {
    let (sender, values) = mpsc::sync_channel(4);
    thread::scope(move |scope| {
        scope.spawn(move || values.into_iter().for_each(consume));
        // Sending fails only if `consume` panicked, which the scope passes on.
        let result = produce(&mut |value| drop(sender.send(value)));
        drop(sender);
        result
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dropped_worker_has_handled_the_last_value() {
        let (sender, handled) = mpsc::channel();
        let worker = Worker::start(move |value| sender.send(value).unwrap());
        assert!((1..=100).all(|value| worker.send(value)));
        drop(worker);
        assert_eq!(handled.try_iter().last(), Some(100));
    }

    #[test]
    fn a_pipeline_delivers_everything_in_order() {
        let mut received = Vec::new();
        pipeline(|send| (0..100).for_each(send), |value| received.push(value));
        assert!(received.into_iter().eq(0..100));
    }
}
