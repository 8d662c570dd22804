//! The threads on which the grammar runs, so that a looping rule never delays a key.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::time::Duration;
use std::{io, thread};

use hornbook_engine::Limits;
use hornbook_grammar::stepping::Stepper;
use hornbook_grammar::{Grammar, Report};

use crate::app::App;

/// Loading and writing terms get as much stack as they have on a main thread.
const STACK_BYTES: usize = 8 << 20;

/// Work for the stepper's thread, and what is then done with its result on the drawing thread.
pub(crate) type Job = Box<dyn FnOnce(&mut Stepper) -> Reply + Send>;
pub(crate) type Reply = Box<dyn FnOnce(&mut App) + Send>;

/// Owns the stepper. Between jobs it reads on, as far ahead of the user as it can.
pub(crate) struct Worker {
    jobs: Sender<Job>,
    replies: Receiver<Reply>,
    outbox: Sender<Reply>,
    thread: thread::JoinHandle<Option<()>>,
    interrupt: Arc<AtomicBool>,
    /// The limits for a job, with the flag that [`Worker::interrupt`] sets.
    pub limits: Limits,
}

/// Work on a thread of its own. Dropping this stops it.
pub(crate) struct Errand(Arc<AtomicBool>);

impl Worker {
    pub fn start(grammar: Grammar, limits: Limits) -> Self {
        let interrupt = Arc::new(AtomicBool::new(false));
        let limits = limits.interrupt(Arc::clone(&interrupt));
        let (jobs, requests) = mpsc::channel::<Job>();
        let (outbox, replies) = mpsc::channel();
        let (flag, own_limits, sender) = (Arc::clone(&interrupt), limits.clone(), outbox.clone());
        let thread = spawn(move || {
            let (mut stepper, mut sent) = (Stepper::new(&grammar, own_limits), Vec::new());
            loop {
                let job = match requests.try_recv() {
                    Err(TryRecvError::Empty) if sent.len() < stepper.text().len() => None,
                    Err(_) => Some(requests.recv().ok()?),
                    Ok(job) => Some(job),
                };
                flag.store(false, Ordering::Relaxed);
                let reply = job.map(|job| job(&mut stepper));
                if reply.is_none() {
                    stepper.read_next();
                }
                let (kept, new) = catch_up(&stepper, &mut sent);
                let news = move |app: &mut App| {
                    reply.into_iter().for_each(|reply| reply(app));
                    app.take_reports(kept, new);
                };
                sender.send(Box::new(news) as Reply).ok()?;
            }
        });
        Self {
            jobs,
            replies,
            outbox,
            thread,
            interrupt,
            limits,
        }
    }

    pub fn give(&self, job: Job) {
        // If the thread has died, `poll` says so.
        self.jobs.send(job).ok();
    }

    /// Starts work that does not need the stepper. It gets limits with a flag of its own, and
    /// somewhere to send what it finds.
    pub fn errand(&self, work: impl FnOnce(Limits, &dyn Fn(Reply)) + Send + 'static) -> Errand {
        let (flag, outbox) = (Arc::new(AtomicBool::new(false)), self.outbox.clone());
        let (limits, errand) = (
            self.limits.clone().interrupt(Arc::clone(&flag)),
            Errand(Arc::clone(&flag)),
        );
        spawn(move || {
            work(limits, &|reply| {
                let flag = Arc::clone(&flag);
                let unless_stopped = move |app: &mut App| {
                    if !flag.load(Ordering::Relaxed) {
                        reply(app);
                    }
                };
                outbox.send(Box::new(unless_stopped)).ok();
            });
        });
        errand
    }

    /// Gives up on the job or the sentence in hand.
    pub fn interrupt(&self) {
        self.interrupt.store(true, Ordering::Relaxed);
    }

    pub fn poll(&self, patience: Duration) -> io::Result<Option<Reply>> {
        match self.replies.recv_timeout(patience) {
            Err(_) if self.thread.is_finished() => Err(io::Error::other("the engine has stopped")),
            reply => Ok(reply.ok()),
        }
    }
}

fn spawn<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> thread::JoinHandle<T> {
    let builder = thread::Builder::new().stack_size(STACK_BYTES);
    builder.spawn(work).expect("a thread can be started")
}

/// How many of the reports that were sent still stand, and those after them, each with whether
/// its sentence has a choice.
fn catch_up(stepper: &Stepper, sent: &mut Vec<Arc<Report>>) -> (usize, Vec<(Arc<Report>, bool)>) {
    let reports = stepper.reports();
    let stands = |own: &Arc<Report>| {
        reports
            .get(own.number - 1)
            .is_some_and(|now| Arc::ptr_eq(own, now))
    };
    let kept = sent.partition_point(stands);
    sent.truncate(kept);
    sent.extend_from_slice(&reports[kept..]);
    let with_choice = |own: &Arc<Report>| {
        (
            Arc::clone(own),
            stepper.text().choice(own.number - 1).is_some(),
        )
    };
    (kept, reports[kept..].iter().map(with_choice).collect())
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.interrupt();
    }
}

impl Drop for Errand {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}
