//! Work that takes too long for a frame, and is done on another thread.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::sync::{Arc, Weak};
use std::time::Duration;

use egui::Context;

/// How often a progress bar is drawn anew.
const PROGRESS_FRAME: Duration = Duration::from_millis(50);

/// Work that another thread does. The window is woken when it ends. Dropping this cancels it.
pub struct Background<T> {
    result: Receiver<T>,
    /// The bits of an `f32` from 0 to 1.
    share_done: Arc<AtomicU32>,
}

/// How a piece of [`Background`] work stands.
pub enum Outcome<T> {
    UnderWay,
    /// The result, which is handed over once.
    Done(T),
    /// The work ended without a result, or its result has been taken.
    Nothing,
}

/// The thread's way to tell how far it has got, and to learn that nobody waits for it any more.
pub struct Progress(Weak<AtomicU32>);

impl<T: Send + 'static> Background<T> {
    pub fn begin(ctx: &Context, work: impl FnOnce(&Progress) -> Option<T> + Send + 'static) -> Self {
        let (sender, result) = mpsc::channel();
        let share_done = Arc::new(AtomicU32::new(0));
        let progress = Progress(Arc::downgrade(&share_done));
        let ctx = ctx.clone();
        std::thread::spawn(move || {
            if let Some(result) = work(&progress) {
                // The user may have stopped waiting.
                sender.send(result).ok();
            }
            drop(sender);
            ctx.request_repaint();
        });
        Self { result, share_done }
    }

    pub fn poll(&self) -> Outcome<T> {
        match self.result.try_recv() {
            Ok(result) => Outcome::Done(result),
            Err(TryRecvError::Empty) => Outcome::UnderWay,
            Err(TryRecvError::Disconnected) => Outcome::Nothing,
        }
    }

    /// The share of the work that is done, for a progress bar. Asks for a frame in which to show the next.
    pub fn watch_progress(&self, ctx: &Context) -> f32 {
        ctx.request_repaint_after(PROGRESS_FRAME);
        f32::from_bits(self.share_done.load(Ordering::Relaxed))
    }
}

impl Progress {
    /// Tells the share of the work that is done, from 0 to 1. Breaks once the work has been cancelled.
    pub fn report(&self, share_done: f32) -> ControlFlow<()> {
        let Some(shared) = self.0.upgrade() else { return ControlFlow::Break(()) };
        shared.store(share_done.to_bits(), Ordering::Relaxed);
        ControlFlow::Continue(())
    }
}
