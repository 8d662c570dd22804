//! What the workbench's keys cost at the end of a short text and of a long one, and what a sentence
//! of a million inferences costs: `cargo run --release -p hornbook-tui --example stepping`.
//!
//! Each case runs in a process of its own, so that its peak memory, which Linux gives, is its own.

use std::error::Error;
use std::process::Command;
use std::time::Instant;

use hornbook_engine::Limits;
use hornbook_grammar::Grammar;
use hornbook_tui::{Headless, Workbench};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// `wide` backtracks through a million calls. `deep` has all of its million open at once.
const MILLION: &str = "
    s --> [wide], { between(1, 1000, A), between(1, 1000, B), pair(A, B) }.
    s --> [deep], { count(1000000) }.
    pair(1000, 1000).
    count(0) :- !.
    count(N) :- M is N - 1, count(M).";

fn main() -> Outcome {
    match std::env::args().nth(1) {
        Some(case) => case.parse().map_or_else(|_| million(&case), long_text),
        None => {
            println!(
                "| Sentences | Facts | Draw, ms | Back a sentence, ms | Into a sentence, ms | Back an inference, ms | MiB |"
            );
            println!("|--:|--:|--:|--:|--:|--:|--:|");
            run(["100", "10000"])?;
            println!(
                "\n| Sentence | Steps | First step, s | Step back, ms | Slowest step back, ms | MiB |"
            );
            println!("|---|--:|--:|--:|--:|--:|");
            run(["wide", "deep"])
        }
    }
}

fn run(cases: [&str; 2]) -> Outcome {
    for case in cases {
        let status = Command::new(std::env::current_exe()?).arg(case).status()?;
        status.success().then_some(()).ok_or("a case failed")?;
    }
    Ok(())
}

/// A story for `world` in which every fourth sentence adds a thing, and every fourth has a pronoun.
fn long_text(length: usize) -> Outcome {
    let sentence = |number: usize| {
        let room = ["garden", "cellar", "attic"][number / 4 % 3];
        match number % 4 {
            0 => format!("There is a key in the {room}.\n"),
            1 => format!("Ida goes to the {room}.\n"),
            2 => "She goes to the hall.\n".to_owned(),
            _ => "Where is Ida?\n".to_owned(),
        }
    };
    let files = hornbook_corpora::find("world")
        .ok_or("world is not bundled")?
        .files();
    let mut workbench = open(files, &String::from_iter((0..length).map(sentence)))?;
    workbench.press("G")?;
    check(&mut workbench, "answer: hall")?;
    let screen = workbench.screen();
    let facts = screen
        .split(" facts")
        .next()
        .and_then(|before| before.rsplit(' ').next());
    let draw = median(times(200, || check(&mut workbench, "Tree"))?);
    let back = median(times(64, || Ok(workbench.press("←")?))?);
    workbench.press("G")?;
    let into = median(times(64, || Ok(workbench.press("S\x1b←")?))?);
    workbench.press("GS")?;
    let inference = median(times(100, || Ok(workbench.press("←")?))?);
    check(&mut workbench, "step ")?;
    let (facts, memory) = (facts.unwrap_or_default(), peak_mebibytes());
    println!(
        "| {length} | {facts} | {draw:.2} | {back:.2} | {into:.1} | {inference:.1} | {memory} |"
    );
    Ok(())
}

fn million(sentence: &str) -> Outcome {
    let mut workbench = open(&[("million.pl", MILLION)], sentence)?;
    let first = times(1, || Ok(workbench.press("S")?))?[0] / 1000.0;
    check(&mut workbench, "end parsed")?;
    let screen = workbench.screen();
    let steps = screen
        .split("step ")
        .nth(1)
        .and_then(|after| after.split(' ').next());
    let mut back = Vec::new();
    for keys in ["G", "[[[[[[[", "[[[[[[["] {
        workbench.press(keys)?;
        back.extend(times(40, || Ok(workbench.press("←")?))?);
    }
    let slowest = back.iter().copied().fold(0.0, f64::max);
    let (steps, usual, memory) = (steps.unwrap_or_default(), median(back), peak_mebibytes());
    println!("| {sentence} | {steps} | {first:.1} | {usual:.1} | {slowest:.0} | {memory} |");
    Ok(())
}

fn open(files: &[(&str, &str)], text: &str) -> Outcome<Headless> {
    let grammar = Grammar::from_files(files)
        .load()
        .grammar
        .ok_or("the grammar does not load")?;
    let workbench = Workbench::new("bench", grammar, Limits::default().memory(512 << 20));
    Ok(workbench.text(text).headless(120, 40)?)
}

fn check(workbench: &mut Headless, part: &str) -> Outcome {
    let screen = workbench.screen();
    screen
        .contains(part)
        .then_some(())
        .ok_or_else(|| format!("no `{part}` in\n{screen}").into())
}

/// The milliseconds of each repetition.
fn times(count: usize, mut work: impl FnMut() -> Outcome) -> Outcome<Vec<f64>> {
    let time = |_| {
        let began = Instant::now();
        work().map(|()| began.elapsed().as_secs_f64() * 1000.0)
    };
    (0..count).map(time).collect()
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn peak_mebibytes() -> String {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| {
        line.strip_prefix("VmHWM:")?
            .split_whitespace()
            .next()?
            .parse::<u64>()
            .ok()
    });
    peak.map_or("?".to_owned(), |kibibytes| (kibibytes / 1024).to_string())
}
