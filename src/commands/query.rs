//! `hornbook query`

use hornbook_engine::Machine;
use hornbook_grammar::{Allowance, printable};
use serde_json::{Value, json};

use crate::arguments::{Format, Query};
use crate::console::{self, ProgramIo};
use crate::exit::{Ended, Exit};
use crate::search_tree::Recording;
use crate::{json, load, toplevel};

pub fn run(arguments: &Query) -> Ended {
    let io = ProgramIo {
        is_diverted: arguments.format == Format::Json,
    };
    let limits = arguments.program.limits();
    let (program, exit) = load::program(&arguments.program, &limits, io);
    if exit != Exit::Success {
        return Err(exit);
    }
    let mut machine = Machine::new(&program);
    machine.set_io(io);
    machine.set_strategy(arguments.program.strategy());
    let template = arguments.template.as_deref();
    toplevel::ask(&mut machine, &arguments.goal, template).map_err(Exit::because)?;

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
        print_solution(machine, arguments)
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

fn print_solution(machine: &Machine, arguments: &Query) {
    match (arguments.format, &arguments.template) {
        (Format::Text, Some(_)) => console::print_line(&printable(&toplevel::template(machine))),
        (Format::Text, None) => {
            console::fresh_line();
            console::print_line(&printable(&toplevel::solution(machine, ", ")));
        }
        (Format::Json, Some(_)) => json::print(&json!({"answer": toplevel::template(machine)})),
        (Format::Json, None) => {
            let mut solution = json!({"bindings": Value::from_iter(toplevel::bindings(machine))});
            let constraints = toplevel::constraints(machine);
            if !constraints.is_empty() {
                solution["constraints"] = constraints.into();
            }
            json::print(&solution);
        }
    }
}
