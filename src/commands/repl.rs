//! `hornbook repl`

use std::io::{self, IsTerminal};
use std::iter::Peekable;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{self, Event, KeyCode, KeyEventKind};
use hornbook_engine::{Diagnostic, Limits, Machine, Program};
use hornbook_grammar::{Allowance, read_s_expressions};
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;
use signal_hook::consts::SIGINT;

use crate::arguments::{ProgramChoice, Repl};
use crate::console::{self, ProgramIo};
use crate::exit::{Ended, Exit};
use crate::input::Lines;
use crate::toplevel::Language;
use crate::{diagnostics, editor, load, toplevel};

const GREETING: &str = "\
End a goal with a full stop. After a solution, ; asks for another.
Ctrl-C interrupts a goal, and Ctrl-D or `halt.` leaves.

";

const S_EXPRESSION_GREETING: &str = "\
Type formulas to prove, or a command. After a solution, ; asks for another.
Ctrl-C interrupts a goal, and Ctrl-D leaves.

";

pub fn run(arguments: &Repl) -> Ended {
    let choice = &arguments.program;
    let language = Language::of(&choice.files);
    let (mut program, mut machine, mut exit) = start(choice)?;
    let interrupt = Arc::new(AtomicBool::new(false));
    let limits = choice.limits().interrupt(Arc::clone(&interrupt));
    let mut user = User::new(&interrupt, language).map_err(Exit::because)?;
    while let Some(goal) = user.goal(language).map_err(Exit::because)? {
        interrupt.store(false, Ordering::Relaxed);
        if let Some(name) = editor::requested(&goal, language, &program) {
            match editor::edit(&program, &name) {
                Ok(()) => (program, machine, exit) = start(choice)?,
                Err(error) => diagnostics::report(&error),
            }
        } else if let Err(error) = language.ask(&mut machine, &goal, None) {
            diagnostics::report(&error);
        } else if let Err(halt @ Exit::Halt(_)) = answer(&mut machine, &limits, &mut user, language)
        {
            return Ok(halt);
        }
        console::fresh_line();
    }
    Ok(exit)
}

/// Loads the files, and says how that went.
fn start(choice: &ProgramChoice) -> Result<(Program, Machine, Exit), Exit> {
    let io = ProgramIo {
        is_diverted: false,
        may_write_files: choice.allow_write,
    };
    let (program, exit) = load::program(choice, &choice.limits(), io);
    if let Exit::Halt(_) = exit {
        return Err(exit);
    }
    let mut machine = Machine::new(&program);
    machine.set_io(io);
    machine.set_strategy(choice.strategy());
    Ok((program, machine, exit))
}

/// Shows the top query's solutions for as long as the user asks, and pops it.
fn answer(
    machine: &mut Machine,
    limits: &Limits,
    user: &mut User,
    language: Language,
) -> Result<(), Exit> {
    let stop = if language == Language::Prolog {
        "."
    } else {
        ""
    };
    while toplevel::solve(machine, &Allowance::new(limits, machine))? {
        console::fresh_line();
        console::print(&language.answer(machine, false).describe(",\n"));
        if !(machine.has_alternatives() && user.wants_more()) {
            console::print_line(stop);
            machine.abandon();
            return Ok(());
        }
        console::print_line(" ;");
    }
    console::fresh_line();
    console::print_line(&format!("false{stop}"));
    Ok(())
}

/// Where the goals come from.
enum User {
    Terminal(Box<DefaultEditor>),
    Pipe(Peekable<Lines>),
}

impl User {
    fn new(interrupt: &Arc<AtomicBool>, language: Language) -> Result<Self, Diagnostic> {
        if !io::stdin().is_terminal() {
            return Ok(Self::Pipe(Lines::open(None)?.peekable()));
        }
        signal_hook::flag::register(SIGINT, Arc::clone(interrupt)).map_err(unusable)?;
        console::print_error(match language {
            Language::Prolog => GREETING,
            Language::SExpressions => S_EXPRESSION_GREETING,
        });
        Ok(Self::Terminal(
            DefaultEditor::new().map_err(unusable)?.into(),
        ))
    }

    /// The lines up to one that completes a goal, a blank one, or the end of the input.
    fn goal(&mut self, language: Language) -> Result<Option<String>, Diagnostic> {
        let mut goal = String::new();
        loop {
            let line = match self {
                Self::Pipe(lines) => lines.next().transpose()?,
                Self::Terminal(editor) => {
                    match editor.readline(if goal.is_empty() { "?- " } else { "|  " }) {
                        Ok(line) => Some(line),
                        Err(ReadlineError::Eof) => None,
                        Err(ReadlineError::Interrupted) => {
                            goal.clear();
                            continue;
                        }
                        Err(error) => return Err(unusable(error)),
                    }
                }
            };
            let Some(line) = line else {
                return Ok(Some(goal).filter(|goal| !goal.is_empty()));
            };
            // A script cannot know that a solution was the last, and may still ask for more.
            if goal.is_empty()
                && (matches!(line.trim(), "" | ".") || line.trim().starts_with(['%', ';']))
            {
                continue;
            }
            goal += &line;
            let is_whole = match language {
                Language::Prolog => ends_goal(&line),
                Language::SExpressions => !read_s_expressions(&goal)
                    .is_err_and(|problem| problem.message.ends_with("never closed")),
            };
            if line.trim().is_empty() || is_whole {
                if let Self::Terminal(editor) = self {
                    editor.add_history_entry(goal.trim()).map_err(unusable)?;
                }
                return Ok(Some(goal));
            }
            goal.push('\n');
        }
    }

    fn wants_more(&mut self) -> bool {
        console::flush();
        match self {
            Self::Terminal(_) => matches!(
                read_key(),
                Ok(KeyCode::Char(';' | ' ' | 'n') | KeyCode::Tab)
            ),
            Self::Pipe(lines) => {
                let asks = |line: &Result<String, _>| line.as_ref().is_ok_and(|l| l.trim() == ";");
                lines.next_if(asks).is_some()
            }
        }
    }
}

/// Whether a line ends in a full stop, perhaps with a comment after it.
fn ends_goal(line: &str) -> bool {
    let is_stop = |code: &str| code.trim_end().ends_with('.') && !code.trim_end().ends_with("=..");
    let is_outside_quotes = |code: &str| {
        ['\'', '"']
            .iter()
            .all(|&q| code.matches(q).count() % 2 == 0)
    };
    let mut before_comments = line.match_indices('%').map(|(at, _)| &line[..at]);
    is_stop(
        before_comments
            .find(|code| is_outside_quotes(code))
            .unwrap_or(line),
    )
}

fn read_key() -> io::Result<KeyCode> {
    crossterm::terminal::enable_raw_mode()?;
    let key = loop {
        match event::read() {
            Ok(Event::Key(key)) if key.kind != KeyEventKind::Release => break Ok(key.code),
            Ok(_) => {}
            Err(error) => break Err(error),
        }
    };
    crossterm::terminal::disable_raw_mode()?;
    key
}

fn unusable(error: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(format!("cannot use the terminal: {error}"))
}
