//! Mapping over a stream on several threads, in order and in bounded memory.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError, mpsc};
use std::time::{Duration, Instant};

use hornbook_engine::Diagnostic;

/// Inputs are handed out in chunks of about this much work, so that quick ones do not drown in
/// the cost of handing them out and slow ones are shared evenly.
const CHUNK_TIME: Duration = Duration::from_millis(4);
const MOST_IN_CHUNK: usize = 128;

/// How many inputs may be under way for each thread, while an earlier one is awaited.
const MOST_AHEAD: usize = 512;

/// As much as the main thread has, so that the number of jobs never changes a result.
const STACK_BYTES: usize = 8 << 20;

/// Gives each input to `work` and each result to `take`, which stays on this thread and may end
/// the whole with an error. Each thread has a state of its own, from `start`.
pub(crate) fn map_in_order<I: Send, O: Send, S: Send>(
    jobs: usize,
    mut inputs: impl Iterator<Item = I>,
    start: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, I) -> O + Sync,
    mut take: impl FnMut(O) -> Result<(), Diagnostic>,
) -> Result<(), Diagnostic> {
    if jobs <= 1 {
        let mut state = start();
        return inputs.try_for_each(|input| take(work(&mut state, input)));
    }
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(jobs)
        .stack_size(STACK_BYTES);
    let pool = (pool.build())
        .map_err(|error| Diagnostic::error(format!("cannot start {jobs} jobs: {error}")))?;
    let states = Vec::from_iter((0..jobs).map(|_| Mutex::new(None)));
    let is_cancelled = AtomicBool::new(false);
    let work_on = |chunk: Vec<I>| {
        let own = &states[rayon::current_thread_index().unwrap_or(0)];
        let mut own = own.lock().unwrap_or_else(PoisonError::into_inner);
        let (state, began) = (own.get_or_insert_with(&start), Instant::now());
        let wanted = (chunk.into_iter()).take_while(|_| !is_cancelled.load(Ordering::Relaxed));
        let outputs = Vec::from_iter(wanted.map(|input| work(state, input)));
        (outputs, began.elapsed())
    };
    pool.in_place_scope_fifo(|scope| {
        let (mut awaited, mut ahead, mut size) = (VecDeque::new(), 0, 1);
        loop {
            while ahead < jobs * MOST_AHEAD {
                let chunk = Vec::from_iter(inputs.by_ref().take(size));
                if chunk.is_empty() {
                    break;
                }
                ahead += chunk.len();
                let ((sender, receiver), work_on) = (mpsc::sync_channel(1), &work_on);
                scope.spawn_fifo(move |_| drop(sender.send(work_on(chunk))));
                awaited.push_back(receiver);
            }
            // A job that panicked sends nothing, and the scope passes its panic on.
            let Some(Ok((outputs, time))) = awaited.pop_front().map(|own| own.recv()) else {
                return Ok(());
            };
            ahead -= outputs.len();
            let fitting = outputs.len() as f64 * CHUNK_TIME.div_duration_f64(time);
            size = (fitting as usize).clamp(1, (2 * size).min(MOST_IN_CHUNK));
            (outputs.into_iter().try_for_each(&mut take))
                .inspect_err(|_| is_cancelled.store(true, Ordering::Relaxed))?;
        }
    })
}
