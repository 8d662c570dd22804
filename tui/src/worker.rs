//! The thread on which the grammar runs, so that a looping rule never delays a key.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::{io, thread};

use hornbook_engine::Limits;
use hornbook_grammar::{Discourse, Grammar, Report};

/// Reads texts as one discourse, as far ahead of the user as it can.
pub(crate) struct Worker {
    texts: Sender<String>,
    news: Receiver<News>,
    interrupt: Arc<AtomicBool>,
}

pub(crate) enum News {
    /// The sentences of one text.
    Split(Vec<String>),
    /// The next sentence, as it is read before any later one is known.
    Read(Box<Report>),
}

impl Worker {
    pub fn start(grammar: Grammar, limits: Limits) -> Self {
        let interrupt = Arc::new(AtomicBool::new(false));
        let (texts, requests) = mpsc::channel::<String>();
        let (reports, news) = mpsc::channel();
        let flag = Arc::clone(&interrupt);
        thread::spawn(move || {
            let mut discourse = Discourse::new(&grammar, limits.interrupt(Arc::clone(&flag)));
            for text in requests {
                let sentences = grammar.sentences(&text);
                reports.send(News::Split(sentences.clone())).ok()?;
                for sentence in sentences {
                    flag.store(false, Ordering::Relaxed);
                    let report = discourse.read(&sentence).latest;
                    reports.send(News::Read(Box::new(report))).ok()?;
                }
            }
            Some(())
        });
        Self {
            texts,
            news,
            interrupt,
        }
    }

    /// Adds a text to the end of the discourse.
    pub fn read(&self, text: String) {
        // If the thread has died, `poll` says so.
        self.texts.send(text).ok();
    }

    /// Gives up on the sentence that is being read.
    pub fn interrupt(&self) {
        self.interrupt.store(true, Ordering::Relaxed);
    }

    pub fn poll(&self) -> io::Result<Option<News>> {
        match self.news.try_recv() {
            Ok(news) => Ok(Some(news)),
            Err(TryRecvError::Empty) => Ok(None),
            Err(TryRecvError::Disconnected) => Err(io::Error::other("the engine has stopped")),
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.interrupt();
    }
}
