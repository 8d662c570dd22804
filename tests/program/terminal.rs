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
        Self::open_with_editor(arguments, "false")
    }

    fn open_with_editor(arguments: &[&str], editor: &str) -> Self {
        let size = PtySize::default();
        let pty = native_pty_system().openpty(size).unwrap();
        let mut command = CommandBuilder::new(PROGRAM);
        command.args(arguments);
        command.env("TERM", "xterm");
        command.env("VISUAL", editor);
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
        let mouse = self.emulator.screen().mouse_protocol_mode();
        assert_eq!(mouse, vt100::MouseProtocolMode::None);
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
    terminal.expect("\x03", &["not saved"]);
    terminal.leave("y");
}

#[test]
fn finding_and_mending_an_agreement_bug() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name).to_str().unwrap().to_owned();
    let rules = "s --> n(Num), vp(Num).\nvp(Num) --> v(Num), n(Num).\n\
                 n(sg) --> [ida].\nn(pl) --> [owls].\nv(sg) --> [sees].\n";
    let write = |name, text: &str| std::fs::write(path(name), text).unwrap();
    write("owls.pl", rules);
    write("story.txt", "Ida sees Ida. Ida sees owls.");
    // The editor mends the rule only if it is opened on the right line.
    write("mended", &rules.replace("n(Num).", "n(_)."));
    write(
        "editor",
        &format!("[ \"$1\" = +2 ] && cp '{}' \"$2\"", path("mended")),
    );
    let arguments = ["step", &path("owls.pl"), &path("story.txt")];
    let mut terminal = Terminal::open_with_editor(&arguments, &format!("sh '{}'", path("editor")));
    terminal.expect("", &["sentence 1 of 2"]);
    terminal.expect(RIGHT, &["no parse", "y why"]);
    terminal.expect("y", &["`sg` against `pl`", "owls.pl:2"]);
    terminal.expect("E", &["Loaded owls.pl again", "has a reading"]);
    terminal.expect("1ww", &["◆ word sees", "sentence 2 of 2"]);
    terminal.expect(LEFT, &["◆ word ida"]);
    write("owls.pl", "s --> [ida");
    terminal.expect("", &["Problems", "last good grammar", "◆ word ida"]);
    terminal.leave("q");
}

#[test]
fn a_signal_gives_the_terminal_back() {
    let mut terminal = Terminal::open(&[]);
    terminal.expect("", &["sentence 1 of"]);
    let kill = format!("kill -TERM {}", terminal.child.process_id().unwrap());
    let killed = std::process::Command::new("sh")
        .args(["-c", &kill])
        .status();
    assert!(killed.unwrap().success());
    terminal.leave("");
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
