//! The commands that the manual shows print what it says.
//!
//! A block whose language is followed by a name is a file of that name. In a `console` block, each
//! `$ hornbook` line is followed by all that it prints, times aside. `HORNBOOK_RECORD=1` writes that in.

use std::path::Path;

use crate::Folder;

const PAGES: &[&str] = &[
    "tutorial",
    "forward",
    "s-expressions",
    "strategies",
    "lexicon",
];

#[test]
fn each_page_shows_what_its_commands_print() {
    for name in PAGES {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("docs/{name}.md"));
        let page = std::fs::read_to_string(&path).unwrap();
        let folder = Folder::with(&[("empty", "")]);
        let rerun = |(number, part): (usize, &str)| {
            let (heading, text) = part.split_once('\n').unwrap_or((part, ""));
            match heading.split_once(' ') {
                _ if number % 2 == 0 => {}
                Some((_, file)) => std::fs::write(folder.0.path().join(file), text).unwrap(),
                None if heading == "console" => {
                    return format!("console\n{}", transcript(&folder, text));
                }
                None => {}
            }
            part.to_owned()
        };
        let now = Vec::from_iter(page.split("```").enumerate().map(rerun)).join("```");
        assert!(
            now.contains("```console\n$ hornbook"),
            "{name} shows no command"
        );
        if std::env::var_os("HORNBOOK_RECORD").is_some() {
            std::fs::write(&path, now).unwrap();
        } else {
            assert!(now == page, "docs/{name}.md should read:\n{now}");
        }
    }
}

fn transcript(folder: &Folder, shown: &str) -> String {
    let commands = shown
        .lines()
        .filter_map(|line| line.strip_prefix("$ hornbook "));
    let run = |command: &str| {
        let words = shlex::split(command).unwrap();
        let run = folder.run(&Vec::from_iter(words.iter().map(String::as_str)), "");
        let errors = run
            .errors
            .split_inclusive('\n')
            .filter(|line| !line.starts_with("time: "));
        format!(
            "$ hornbook {command}\n{}{}",
            run.output,
            String::from_iter(errors)
        )
    };
    commands.map(run).collect()
}
