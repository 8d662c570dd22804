//! The built program, run as its users run it.

mod bad_input;
mod baselines;
mod examples;
mod explaining;
mod export;
mod generation;
mod grammars;
mod lexicon;
mod manual;
mod prolog;
mod s_expressions;
mod terminal;
mod testing;

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

const PROGRAM: &str = env!("CARGO_BIN_EXE_hornbook");

const OWLS: &str = "\
s(hoot(X)) --> np(X), vp.
np(owls) --> [owls].
vp --> [hoot].
";

/// A folder of files in which the program runs.
struct Folder(TempDir);

#[derive(Debug)]
struct Run {
    code: i32,
    output: String,
    errors: String,
}

impl Folder {
    fn with(files: &[(&str, impl AsRef<[u8]>)]) -> Self {
        let folder = TempDir::new().unwrap();
        for (name, contents) in files {
            std::fs::write(folder.path().join(name), contents).unwrap();
        }
        Self(folder)
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(PROGRAM);
        command.args(arguments).current_dir(self.0.path());
        command.env_remove("CLICOLOR_FORCE").stdin(Stdio::piped());
        command.stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn run(&self, arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
        Run::of(self.command(arguments), input)
    }
}

impl Run {
    fn of(mut command: Command, input: impl AsRef<[u8]>) -> Self {
        let mut child = command.spawn().unwrap();
        // The program may end without reading its input.
        child.stdin.take().unwrap().write_all(input.as_ref()).ok();
        let ended = child.wait_with_output().unwrap();
        Run {
            code: ended.status.code().expect("no signal ends the program"),
            output: String::from_utf8(ended.stdout).unwrap(),
            errors: String::from_utf8(ended.stderr).unwrap(),
        }
    }

    fn objects(&self) -> Vec<Value> {
        let object = |line| serde_json::from_str(line).unwrap_or_else(|_| panic!("{self:#?}"));
        self.output.lines().map(object).collect()
    }

    /// One field of every object.
    fn column(&self, field: &str) -> Value {
        self.objects()
            .iter()
            .map(|object| object[field].clone())
            .collect()
    }
}
