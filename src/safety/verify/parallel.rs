//! Sharing work among the processor's cores.

use std::num::NonZero;
use std::{panic, thread};

/// Maps `work` over the items on all cores. The results are in the order of the items.
///
/// The items are dealt out in turn like cards, since those that lie together tend to take equally long.
pub(super) fn map_in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let work_share_of = |core: usize| -> Vec<R> { items.iter().skip(core).step_by(cores).map(&work).collect() };

    let mut shares = Vec::new();
    thread::scope(|scope| {
        let workers: Vec<_> = (0..cores).map(|core| scope.spawn(move || work_share_of(core))).collect();
        for worker in workers {
            match worker.join() {
                Ok(share) => shares.push(share.into_iter()),
                Err(cause) => panic::resume_unwind(cause),
            }
        }
    });

    (0..items.len()).filter_map(|index| shares[index % cores].next()).collect()
}
