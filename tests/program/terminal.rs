//! The workbench and the top level, driven through a pseudo-terminal.

use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::PROGRAM;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";

struct Terminal {
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    emulator: vt100::Parser,
    _master: Box<dyn MasterPty + Send>,
}

impl Terminal {
    fn open(arguments: &[&str]) -> Self {
        let size = PtySize::default();
        let pty = native_pty_system().openpty(size).unwrap();
        let mut command = CommandBuilder::new(PROGRAM);
        command.args(arguments);
        command.env("TERM", "xterm");
        let mut reader = pty.master.try_clone_reader().unwrap();
        let (sender, output) = mpsc::channel();
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                sender.send(buffer[..length].to_vec()).ok();
            }
        });
        Self {
            child: pty.slave.spawn_command(command).unwrap(),
            keyboard: pty.master.take_writer().unwrap(),
            output,
            emulator: vt100::Parser::new_with_callbacks(
                size.rows.try_into().unwrap(),
                size.cols.try_into().unwrap(),
                0,
                (),
            ),
            _master: pty.master,
        }
    }

    /// Types the keys, and waits until the screen has all the parts.
    fn expect(&mut self, keys: &str, parts: &[&str]) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        loop {
            let screen = self.emulator.screen().contents();
            if parts.iter().all(|part| screen.contains(part)) {
                return;
            }
            let bytes = self.output.recv_timeout(PATIENCE);
            (self.emulator).process(&bytes.unwrap_or_else(|_| panic!("no {parts:?} in\n{screen}")));
        }
    }

    /// Types the keys, and checks that the program ends well and gives the screen back.
    fn leave(mut self, keys: &str) {
        self.expect(keys, &[]);
        while let Ok(bytes) = self.output.recv_timeout(PATIENCE) {
            self.emulator.process(&bytes);
        }
        assert!(!self.emulator.screen().alternate_screen());
        assert!(!self.emulator.screen().hide_cursor());
        assert!(self.child.wait().unwrap().success());
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            self.child.kill().ok();
        }
    }
}

#[test]
fn stepping_through_the_bundled_story() {
    let mut terminal = Terminal::open(&[]);
    terminal.expect("", &["Tree", "World", "Anaphora", "sentence 1 of"]);
    terminal.expect(&RIGHT.repeat(2), &["sentence 3 of"]);
    terminal.expect(LEFT, &["sentence 2 of"]);
    terminal.expect("?", &["Keys", "next sentence"]);
    terminal.leave("q");
}

#[test]
fn typing_into_the_workbench() {
    let mut terminal = Terminal::open(&["step", "world"]);
    terminal.expect("", &["Type a sentence"]);
    terminal.expect(
        "Ida is in the quarry.\rWhere is she?\r",
        &["answer: quarry", "chosen"],
    );
    terminal.leave("\x03");
}

#[test]
fn the_top_level_gives_more_solutions_and_can_be_interrupted() {
    let mut terminal = Terminal::open(&["repl"]);
    terminal.expect("", &["?-"]);
    terminal.expect("member(X, [a, b]).\r", &["X = a"]);
    terminal.expect(";", &["X = b.\n?-"]);
    terminal.expect("X is 6 * 7, writeln(X), repeat, fail.\r", &["42"]);
    terminal.expect("\x03", &["interrupted\n?-"]);
    terminal.leave("halt.\r");
}
