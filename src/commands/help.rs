//! `hornbook completions` and `hornbook manual`

use clap::{Args, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

use crate::arguments::Arguments;
use crate::console;
use crate::exit::{Ended, Exit};

#[derive(Args)]
pub struct Completions {
    /// The shell to complete commands in
    #[arg(value_enum)]
    shell: Shell,
}

pub fn completions(&Completions { shell }: &Completions) -> Ended {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "hornbook", &mut script);
    console::print(&String::from_utf8_lossy(&script));
    Ok(Exit::Success)
}

/// One page, with a section for each command.
pub fn manual() -> Ended {
    let mut program = Arguments::command().disable_help_subcommand(true);
    program.build();
    let mut page = Vec::new();
    let mut written = Man::new(program.clone()).render(&mut page);
    let mut pending: Vec<_> = program.get_subcommands().collect();
    pending.reverse();
    while let Some(command) = pending.pop() {
        let inner: Vec<_> = command.get_subcommands().collect();
        pending.extend(inner.into_iter().rev());
        let (man, mut section) = (Man::new(command.clone()), Vec::new());
        written = written
            .and_then(|()| man.render_synopsis_section(&mut section))
            .and_then(|()| man.render_description_section(&mut section))
            .and_then(|()| man.render_options_section(&mut section));
        let title = command.get_bin_name().unwrap_or_default().to_uppercase();
        let section = String::from_utf8_lossy(&section).replace("\n.SH ", "\n.SS ");
        page.extend(format!(".SH \"{title}\"\n{section}").bytes());
    }
    written.expect("writing to memory does not fail");
    console::print(&String::from_utf8_lossy(&page));
    Ok(Exit::Success)
}
