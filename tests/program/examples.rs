//! The programs in `examples/`, and the commands that their comments show.
//!
//! A comment line `$ hornbook ...` is followed by all that the command prints, up to an empty one.

use std::path::Path;
use std::process::Command;

use crate::PROGRAM;

#[test]
fn each_example_prints_what_its_comments_say() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples");
    for path in folder.read_dir().unwrap().map(|file| file.unwrap().path()) {
        if path.extension().is_none_or(|ending| ending == "rs") {
            continue;
        }
        let text = std::fs::read_to_string(&path).unwrap();
        let comment =
            |line: &str| Some(line.strip_prefix(['%', ';'])?.strip_prefix(' ')?.to_owned());
        let mut comments = text.lines().map(comment);
        let mut commands = 0;
        while let Some(line) = comments.next() {
            let Some(command) = line
                .as_ref()
                .and_then(|line| line.strip_prefix("$ hornbook "))
            else {
                continue;
            };
            let expected: Vec<_> = comments.by_ref().map_while(|line| line).collect();
            let run = Command::new(PROGRAM)
                .args(shlex::split(command).unwrap())
                .current_dir(&folder)
                .output()
                .unwrap();
            let printed = String::from_utf8([run.stdout, run.stderr].concat()).unwrap();
            assert_eq!(printed.trim_end(), expected.join("\n"), "{command}");
            commands += 1;
        }
        assert!(commands > 0, "{} shows no command", path.display());
    }
}
