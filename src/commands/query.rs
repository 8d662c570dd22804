//! `hornbook query`

use hornbook_engine::Machine;
use hornbook_grammar::{Allowance, printable};
use serde_json::{Value, json};

use crate::arguments::{Format, Query};
use crate::console::{self, ProgramIo};
use crate::exit::{Ended, Exit};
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
    let mut solutions = 0;
    while arguments.max != Some(solutions) {
        if toplevel::solve(&mut machine, &allowance)? {
            print_solution(&machine, arguments);
            solutions += 1;
        } else if solutions > 0 {
            break;
        } else {
            if template.is_none() && arguments.format == Format::Text {
                console::fresh_line();
                console::print_line("false");
            }
            return Ok(Exit::Failure);
        }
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
            json::print(&json!({"bindings": Value::from_iter(toplevel::bindings(machine))}));
        }
    }
}
