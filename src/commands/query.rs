//! `hornbook query`

use std::mem::ManuallyDrop;

use hornbook_engine::Machine;
use hornbook_grammar::{Allowance, printable};
use serde_json::{Value, json};

use crate::arguments::{Format, Query};
use crate::console::{self, ProgramIo};
use crate::exit::{Ended, Exit};
use crate::search_tree::Recording;
use crate::toplevel::{Answer, Language};
use crate::{json, load, toplevel};

pub fn run(arguments: &Query) -> Ended {
    let io = ProgramIo {
        is_diverted: arguments.format == Format::Json,
        may_write_files: arguments.program.allow_write,
    };
    let limits = arguments.program.limits();
    let (program, exit) = load::program(&arguments.program, &limits, io);
    if exit != Exit::Success {
        return Err(exit);
    }
    // Freeing a large database would take as long as a good part of making it.
    let mut machine = ManuallyDrop::new(Machine::new(&program));
    machine.set_io(io);
    machine.set_strategy(arguments.program.strategy());
    let template = arguments.template.as_deref();
    let language = Language::of(&arguments.program.files);
    language
        .ask(&mut machine, &arguments.goal, template)
        .map_err(Exit::because)?;

    let allowance = Allowance::new(&limits, &machine);
    if let Some(form) = arguments.search_tree {
        let recording = Recording::start(&mut machine);
        let ended = each_solution(&mut machine, &allowance, arguments.max, |machine| {
            recording.add_solution(machine)
        });
        recording.print(form);
        return ended;
    }
    let exit = each_solution(&mut machine, &allowance, arguments.max, |machine| {
        let has_template = template.is_some();
        print_answer(
            language.answer(machine, has_template),
            arguments.format,
            has_template,
        )
    })?;
    if exit == Exit::Failure && template.is_none() && arguments.format == Format::Text {
        console::fresh_line();
        console::print_line("false");
    }
    Ok(exit)
}

fn each_solution(
    machine: &mut Machine,
    allowance: &Allowance,
    most: Option<u64>,
    mut visit: impl FnMut(&Machine),
) -> Ended {
    let mut solutions = 0;
    while most != Some(solutions) {
        match toplevel::solve(machine, allowance)? {
            true => visit(machine),
            false if solutions == 0 => return Ok(Exit::Failure),
            false => break,
        }
        solutions += 1;
    }
    Ok(Exit::Success)
}

fn print_answer(answer: Answer, format: Format, has_template: bool) {
    let text = answer.text.as_deref().unwrap_or_default();
    match (format, has_template) {
        (Format::Text, true) => console::print_line(&printable(text)),
        (Format::Text, false) => {
            console::fresh_line();
            console::print_line(&printable(&answer.describe(", ")));
        }
        (Format::Json, true) => json::print(&json!({"answer": text})),
        (Format::Json, false) => {
            let mut solution = json!({"bindings": Value::from_iter(answer.bindings)});
            if !answer.constraints.is_empty() {
                solution["constraints"] = answer.constraints.into();
            }
            json::print(&solution);
        }
    }
}
