//! The lexicon's predicates and the co-specification library, as a grammar writer meets them.

mod cospecification;
mod loading;

use hornbook_engine::{Loader, Machine, Outcome, Program, Source};
use hornbook_grammar::Grammar;

/// The code blocks of a page of the manual that are in one language.
fn blocks(page: &'static str, language: &str) -> Vec<&'static str> {
    let blocks = page.split("```").skip(1).step_by(2);
    blocks
        .filter_map(|block| block.strip_prefix(language))
        .collect()
}

const MANUAL: &str = include_str!("../../../docs/lexicon.md");

/// A loader that finds the manual's lexicon as `farm.ron`.
fn loader() -> Loader {
    let mut loader = Grammar::engine_loader();
    loader.add_file("farm.ron", blocks(MANUAL, "ron")[0]);
    loader
}

fn program(text: &str) -> Program {
    let mut loader = loader();
    loader.load_source(Source::new("test.pl", text));
    let loaded = loader.finish();
    assert!(loaded.diagnostics.is_empty(), "{:#?}", loaded.diagnostics);
    loaded.program
}

/// The value of `X` in each solution of a goal, or the error that ends it.
fn answers(machine: &mut Machine, goal: &str) -> String {
    let goal = machine.read_term(&format!("X = X, ({goal})")).unwrap();
    machine.ask(goal.term.view());
    let mut answers = Vec::new();
    loop {
        match machine.run(10_000_000) {
            Outcome::Solution => {
                let [first, _] = machine.answer().as_compound(",").unwrap();
                answers.push(machine.write(first.arguments().next().unwrap()));
            }
            Outcome::Error(ball) => return machine.explain(ball.view()).to_string(),
            _ if answers.is_empty() => return "false".to_owned(),
            _ => return answers.join(" | "),
        }
    }
}

/// Each case is a goal, and then a line with `=> ` and its answers. All start from the same state.
#[test]
fn predicates() {
    let mut machine = Machine::new(&program(include_str!("sorts.pl")));
    let lines: Vec<_> = include_str!("predicates.txt").lines().collect();
    let mut wrong = String::new();
    for pair in lines.windows(2) {
        let Some(expected) = pair[1].strip_prefix("=> ") else {
            continue;
        };
        machine.reset();
        let found = answers(&mut machine, pair[0]);
        if found != expected {
            wrong += &format!("{}\n=> {found}\n", pair[0]);
        }
    }
    assert!(
        wrong.is_empty(),
        "these answers were not expected:\n{wrong}"
    );
}

#[test]
fn machines_of_one_program_keep_their_changes_apart() {
    let program = program(":- load_lexicon('farm.ron').");
    std::thread::scope(|scope| {
        for legs in 5..9 {
            let program = &program;
            scope.spawn(move || {
                let goal =
                    format!("set_property(animal, [legs-{legs}]), projectST([legs], dog, X)");
                assert_eq!(answers(&mut Machine::new(program), &goal), legs.to_string());
            });
        }
    });
    assert_eq!(
        answers(&mut Machine::new(&program), "projectST([legs], dog, X)"),
        "4"
    );
}
