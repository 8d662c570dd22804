//! The language, case by case, against what SWI-Prolog answers.
//!
//! A file in `tests/cases` is a program with cases between its clauses. A case is a line
//! `?- Goal.` and then a line `   > Result`, which `harness.pl` prints. The cases of a file run in
//! order on one machine.
//!
//! With `HORNBOOK_RECORD=1`, the test that needs `swipl` writes its results into the files.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use hornbook_engine::{CapturedIo, Channel, Limits, Loader, Machine, Outcome, Source, Term};

const GOAL: &str = "?- ";
const RESULT: &str = "   > ";

/// Its results are Hornbook's own, so SWI-Prolog is not asked.
const DEPARTURES: &str = "departures";

macro_rules! case_files {
    ($($name:ident),*) => {
        const FILES: &[&str] = &[$(stringify!($name)),*];
        $(#[test]
        fn $name() {
            let file = CaseFile::read(stringify!($name));
            file.check(&file.run_in_hornbook(""));
        })*
    };
}

case_files!(
    arithmetic,
    constraints,
    control,
    departures,
    grammars,
    libraries,
    output,
    syntax,
    tabling,
    terms,
    text
);

#[test]
fn code_that_wakes_goals_gives_the_same_results() {
    for name in ["control", "grammars", "libraries", "tabling"] {
        let file = CaseFile::read(name);
        file.check(&file.run_in_hornbook(":- use_module(library(constraints))."));
    }
}

#[test]
#[ignore = "needs swipl"]
fn swi_prolog_gives_the_same_results() {
    for &name in FILES.iter().filter(|&&name| name != DEPARTURES) {
        let file = CaseFile::read(name);
        let results = file.run_in_swipl();
        if std::env::var_os("HORNBOOK_RECORD").is_some() {
            file.record(&results);
        } else {
            file.check(&results);
        }
    }
}

/// A needless choice point would keep a loop's memory alive, and a sentence's revision busy.
#[test]
fn a_goal_with_one_answer_leaves_no_choice_point() {
    let goals = [
        "member(_, [a]), select(_, [a], _), last([a,b], _), append([a], [b], _), append([[a]], _)",
        "between(1, 1, _), arg(_, f(a), _), length([a], _), length(_, 2), numlist(1, 3, _)",
        "nth1(2, [a,b,c], _), nth0(_, [a], _), reverse([a,b], _), delete([a,b], a, _)",
        "subtract([a,b], [a], _), union([a], [b], _), list_to_set([a,a], _), flatten([[a]], _)",
        "maplist(succ, [1], _), maplist(succ, _, [1]), foldl(plus, [1], 0, _), include(atom, [a,1], _)",
        "maplist([X,Y]>>(Y = X), [a], _), sum_list([1], _), max_member(_, [a,b])",
        "pairs_keys([a-1], _), pairs_keys_values(_, [a], [1]), ord_union([a], [b], _)",
        "list_to_assoc([a-1,b-2,c-3], A), put_assoc(d, A, 4, B), get_assoc(a, B, _), assoc_to_keys(B, _)",
        "sub_atom(walked, _, _, 0, ed), sub_atom(abc, _, _, _, b), atom_concat(_, ed, walked)",
        "char_type(a, alpha), char_type(_, upper(a)), current_op(_, _, mod), tokenize_atom(a, _)",
        "setof(X, member(X, [b,a]), _), bagof(Y, member(Y-_, [a-1]), _), limit(1, repeat)",
        "aggregate_all(count, fail, _), aggregate_all(max(X), member(X, [1,2]), _)",
        r#"format(atom(_), "~w~p", [a,b]), with_output_to(string(_), portray_clause((a :- b ; c)))"#,
        "must_be(list(atom), [a]), gensym(a, _), random_member(_, [a,b]), predsort(compare, [b,a], _)",
    ];
    let mut machine = Machine::new(&Loader::new().finish().program);
    for goal in goals {
        machine.reset();
        machine.ask(machine.read_term(goal).unwrap().term.view());
        assert!(matches!(machine.run(100_000), Outcome::Solution), "{goal}");
        assert!(!machine.has_alternatives(), "{goal}");
    }
}

struct CaseFile {
    path: PathBuf,
    text: String,
}

fn in_folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/cases")
        .join(name)
}

impl CaseFile {
    fn read(name: &str) -> Self {
        let path = in_folder(&format!("{name}.txt"));
        let text = fs::read_to_string(&path).unwrap();
        Self { path, text }
    }

    /// The clauses, each on the line where it stands in the file.
    fn program(&self) -> String {
        let is_case = |line: &str| line.starts_with(GOAL) || line.starts_with(RESULT);
        let lines = self
            .text
            .lines()
            .map(|line| if is_case(line) { "" } else { line });
        lines.flat_map(|line| [line, "\n"]).collect()
    }

    fn goals(&self) -> impl Iterator<Item = Term> {
        let texts = self.text.lines().filter_map(|line| line.strip_prefix(GOAL));
        texts.map(|text| Term::compound("run_case", [Term::string(text)]))
    }

    fn run_in_hornbook(&self, prelude: &str) -> Vec<String> {
        let mut loader = Loader::new();
        loader.load_source(Source::new("prelude", prelude));
        loader.load_file(in_folder("harness.pl"));
        loader.load_source(Source::new(self.path.to_string_lossy(), self.program()));
        let loaded = loader.finish();
        assert!(loaded.diagnostics.is_empty(), "{:#?}", loaded.diagnostics);
        let io = CapturedIo::default();
        let mut machine = Machine::new(&loaded.program);
        machine.set_io(io.clone());
        let limits = Limits::default().steps(100_000_000).memory(1 << 30);
        let run = |goal: Term| {
            machine.ask(goal.view());
            let outcome = machine.run_within(&limits);
            if machine.depth() > 0 {
                machine.abandon();
            }
            match (outcome, io.take(Channel::Output)) {
                (Outcome::Solution, line) => line.trim_end().to_owned(),
                (outcome, _) => format!("{outcome:?}"),
            }
        };
        self.goals().map(run).collect()
    }

    fn run_in_swipl(&self) -> Vec<String> {
        let folder = tempfile::tempdir().unwrap();
        let script = folder.path().join("cases.pl");
        let directives: String = self.goals().map(|goal| format!(":- {goal}.\n")).collect();
        fs::write(&script, self.program() + &directives).unwrap();
        let output = Command::new("swipl")
            .args(["-q", "-f", "none", "-g", "halt"])
            .args([in_folder("harness.pl"), script])
            .env("LC_ALL", "C.UTF-8")
            .stdin(Stdio::null())
            .output()
            .expect("swipl is installed");
        String::from_utf8(output.stdout)
            .unwrap()
            .lines()
            .map(str::to_owned)
            .collect()
    }

    fn check(&self, results: &[String]) {
        let lines: Vec<&str> = self.text.lines().collect();
        let cases: Vec<usize> = (0..lines.len())
            .filter(|&at| lines[at].starts_with(GOAL))
            .collect();
        assert!(!cases.is_empty());
        assert_eq!(cases.len(), results.len(), "{results:#?}");
        let mut report = String::new();
        for (at, result) in cases.into_iter().zip(results) {
            let expected = lines.get(at + 1).and_then(|line| line.strip_prefix(RESULT));
            if expected != Some(result) {
                let (path, goal, expected) =
                    (self.path.display(), lines[at], expected.unwrap_or(""));
                report += &format!(
                    "{path}:{}\n{goal}\n  expected {expected}\n  got      {result}\n",
                    at + 1
                );
            }
        }
        assert!(report.is_empty(), "\n{report}");
    }

    fn record(&self, results: &[String]) {
        let mut results = results.iter();
        let mut text = String::new();
        for line in self.text.lines().filter(|line| !line.starts_with(RESULT)) {
            text += &format!("{line}\n");
            if line.starts_with(GOAL) {
                text += &format!(
                    "{RESULT}{}\n",
                    results.next().expect("a result for each goal")
                );
            }
        }
        fs::write(&self.path, text).unwrap();
    }
}
