//! `hornbook lexicon`

mod show;

use std::path::{Path, PathBuf};

use clap::{Args, Subcommand};
use hornbook_engine::{Diagnostic, Place, Source, read_text};
use hornbook_grammar::printable;
use hornbook_lexicon::{Import, ImportError, Lexicon, Sort, Taxonomy};
use serde_json::json;

use crate::arguments::{Format, GrammarChoice};
use crate::exit::{Ended, Exit};
use crate::{console, diagnostics, json, load};

/// How many of a word's senses are offered when it is taken for a sort.
const MOST_SENSES: usize = 8;

#[derive(Args)]
pub struct Arguments {
    #[command(subcommand)]
    action: Action,
    /// How to print the results
    #[arg(long, value_name = "NAME", value_enum, default_value_t, global = true)]
    format: Format,
}

#[derive(Subcommand)]
enum Action {
    /// Make a lexicon of WordNet's nouns and verbs
    ImportWordnet {
        /// The folder that has data.noun and the rest, such as /usr/share/wordnet
        dir: PathBuf,
        /// The RON file to write
        #[arg(long, value_name = "LEXICON")]
        out: PathBuf,
    },
    /// Show a sort's place in the hierarchy, its properties and its words
    Show {
        /// A RON file, or a grammar that has a lexicon
        lexicon: PathBuf,
        /// The name of a sort
        sort: String,
    },
    /// Say whether B is A or lies below it
    Subsumes(Pair),
    /// List the highest sorts below both A and B
    Glb(Pair),
    /// List the lowest sorts above both A and B
    Lub(Pair),
}

#[derive(Args)]
struct Pair {
    /// A RON file, or a grammar that has a lexicon
    lexicon: PathBuf,
    /// The name of a sort
    a: String,
    /// The name of another
    b: String,
}

pub fn run(Arguments { action, format }: &Arguments) -> Ended {
    match action {
        Action::ImportWordnet { dir, out } => import(dir, out, *format)?,
        Action::Show { lexicon, sort } => {
            let lexicon = open(lexicon)?;
            show::sort(lexicon, find(lexicon, sort)?, *format)?;
        }
        Action::Subsumes(pair) => {
            let (taxonomy, a, b) = pair.open()?;
            let holds = taxonomy.subsumes(a, b);
            match format {
                Format::Json => json::print(&json!({"subsumes": holds})),
                _ => console::print_line(&holds.to_string()),
            }
        }
        Action::Glb(pair) => pair.print_bounds(Taxonomy::glb, *format)?,
        Action::Lub(pair) => pair.print_bounds(Taxonomy::lub, *format)?,
    }
    Ok(Exit::Success)
}

impl Pair {
    fn open(&self) -> Result<(&'static Taxonomy, Sort, Sort), Exit> {
        let lexicon = open(&self.lexicon)?;
        let (a, b) = (find(lexicon, &self.a), find(lexicon, &self.b));
        Ok((lexicon.taxonomy(), a?, b?))
    }

    fn print_bounds(
        &self,
        bounds: fn(&Taxonomy, Sort, Sort) -> Vec<Sort>,
        format: Format,
    ) -> Result<(), Exit> {
        let (taxonomy, a, b) = self.open()?;
        let sorts = bounds(taxonomy, a, b).into_iter();
        let mut names: Vec<_> = sorts.map(|sort| taxonomy.name(sort)).collect();
        names.sort_unstable();
        for name in names {
            match format {
                Format::Json => json::print(&json!({"sort": name})),
                _ => console::print_line(&printable(name)),
            }
        }
        Ok(())
    }
}

fn import(folder: &Path, out: &Path, format: Format) -> Result<(), Exit> {
    let Import {
        lexicon, cycles, ..
    } = Import::wordnet(folder).map_err(|error| {
        let mut problem = Diagnostic::error(error.to_string());
        if matches!(error, ImportError::Unreadable { .. }) {
            problem = problem.hint("Debian's wordnet-base puts WordNet in /usr/share/wordnet");
        }
        Exit::because(problem)
    })?;
    for cycle in cycles {
        diagnostics::report(&Diagnostic::warning(format!("a link is left out: {cycle}")));
    }
    let shown = out.display();
    (lexicon.save(out)).map_err(|error| {
        Exit::because(Diagnostic::error(format!("cannot write {shown}: {error}")))
    })?;
    let (sorts, forms) = (
        lexicon.taxonomy().sorts().len() - 1,
        lexicon.words().entries_from(0).len(),
    );
    match format {
        Format::Json => json::print(&json!({"sorts": sorts, "forms": forms})),
        _ => console::print_error(&format!(
            "wrote {sorts} sorts and {forms} word forms to {shown}\n"
        )),
    }
    Ok(())
}

/// The lexicon lasts until the program ends, since freeing a large one takes a while.
fn open(path: &Path) -> Result<&'static Lexicon, Exit> {
    let is_grammar = match path.extension() {
        Some(ending) => ending.eq_ignore_ascii_case("pl"),
        None => !path.is_file(),
    };
    let mut lexicon = Lexicon::default();
    if is_grammar {
        let mut choice = GrammarChoice::default();
        // With a start symbol that needs no rule, a file of declarations alone will load.
        (choice.name, choice.start) = (path.to_owned(), Some("[_]".to_owned()));
        lexicon = load::grammar(&choice)?.lexicon().clone();
    } else {
        let text = read_text(path).map_err(Exit::because)?;
        if let Err(problems) = lexicon.add_ron(&text) {
            let source = Source::new(path.to_string_lossy(), text);
            for problem in problems {
                let mut error =
                    Diagnostic::error(problem.message).at(Place::new(&source, problem.span));
                error.hints.extend(problem.hint);
                diagnostics::report(&error);
            }
            return Err(Exit::Error);
        }
    }
    Ok(Box::leak(Box::new(lexicon)))
}

fn find(lexicon: &Lexicon, name: &str) -> Result<Sort, Exit> {
    lexicon.taxonomy().sort(name).map_err(|error| {
        let mut senses = Vec::new();
        for sense in lexicon
            .words()
            .by_form(name)
            .flat_map(|entry| entry.senses())
        {
            if senses.len() < MOST_SENSES && !senses.contains(&sense) {
                senses.push(sense);
            }
        }
        let mut problem = Diagnostic::error(error.to_string());
        problem.hints.extend(match senses.is_empty() {
            true => error.hint(),
            false => Some(format!(
                "it is a word; did you mean `{}`?",
                senses.join("` or `")
            )),
        });
        Exit::because(problem)
    })
}
