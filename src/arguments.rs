//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use hornbook_engine::Limits;

/// The default limits for a sentence. A tight loop runs out of steps first, which it does at the
/// same point in every run.
const SENTENCE_STEPS: u64 = 500_000_000;
const SENTENCE_TIME: Duration = Duration::from_secs(8);
const SENTENCE_MEBIBYTES: u64 = 512;

/// The default limit for a goal of `query` or `repl`.
const GOAL_MEBIBYTES: u64 = 1024;

const EXAMPLES: &str = "\
With no command, opens the workbench on the bundled story.

Examples:
  hornbook step world                     type sentences and watch the world change
  hornbook parse owls.pl 'Owls hoot.'     draw a sentence's trees
  hornbook read world story.txt           read a text and answer its questions
  hornbook test owls.pl corpus.txt        check a grammar against a corpus
  hornbook query --goal 'append(X, Y, [a, b])'

Exit codes: 0 done, 1 a sentence or goal failed, 2 an error, 3 a limit was reached.";

/// A workbench for natural-language grammars written as logic
#[derive(Parser)]
#[command(name = "hornbook", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Open the workbench on a grammar and a text
    Step(Step),
    /// Parse each sentence on its own
    Parse(Parse),
    /// Read running text as one discourse
    Read(Read),
    /// Explain why a sentence has no parse
    Why(crate::commands::why::Arguments),
    /// Look for mistakes in a grammar
    Check(crate::commands::check::Arguments),
    /// Run a grammar on corpora, and report what fails or has changed
    Test(Box<crate::commands::test::Arguments>),
    /// Print sentences that a grammar accepts
    Generate(crate::commands::generate::Arguments),
    /// Print the solutions of a Prolog goal
    Query(Query),
    /// Run Prolog goals interactively
    Repl(Repl),
    /// Ask about a lexicon's sorts, or import WordNet
    Lexicon(crate::commands::lexicon::Arguments),
    /// List the bundled grammars
    List(List),
    /// Copy a bundled grammar out, with its lexicon and corpus
    New(crate::commands::new::Arguments),
    /// Print a script that completes commands in a shell
    Completions(crate::commands::help::Completions),
    /// Print the manual page, for `man -l -`
    Manual,
}

#[derive(Args)]
pub struct Step {
    #[command(flatten)]
    pub grammar: GrammarChoice,
    /// A text file, or - for standard input. Without one, the workbench is ready for typing
    pub text: Option<PathBuf>,
}

#[derive(Args)]
pub struct Parse {
    #[command(flatten)]
    pub grammar: GrammarChoice,
    /// The sentences. Without any, each line of standard input is one
    #[arg(value_name = "SENTENCE")]
    pub sentences: Vec<String>,
    /// Parse each line of this file as well
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// Show at most this many readings of a sentence
    #[arg(long, value_name = "N", default_value_t = 10)]
    pub max: usize,
    /// Count all the readings, and show none
    #[arg(long)]
    pub count: bool,
    /// How to print the results
    #[arg(long, value_name = "NAME", value_enum, default_value_t)]
    pub format: crate::commands::parse::Format,
    /// Show each category's arguments in trees
    #[arg(long)]
    pub features: bool,
}

#[derive(Args)]
pub struct Read {
    #[command(flatten)]
    pub grammar: GrammarChoice,
    /// A text file. Without one, or with -, standard input
    pub text: Option<PathBuf>,
    /// Read each paragraph as a discourse of its own
    #[arg(long)]
    pub paragraphs: bool,
    /// Show all the live assumptions after each sentence
    #[arg(long)]
    pub world: bool,
    #[command(flatten)]
    pub display: Display,
}

#[derive(Args)]
pub struct Query {
    #[command(flatten)]
    pub program: ProgramChoice,
    /// The goal to solve
    #[arg(long, short, allow_hyphen_values = true)]
    pub goal: String,
    /// Print this term for each solution, and nothing else. It shares the goal's variables
    #[arg(long, value_name = "TERM", allow_hyphen_values = true)]
    pub template: Option<String>,
    /// Stop after this many solutions
    #[arg(long, value_name = "N")]
    pub max: Option<u64>,
    /// Print the search tree in place of the solutions
    #[arg(long, value_name = "FORM", value_enum, num_args = 0..=1, default_missing_value = "text",
          conflicts_with_all = ["template", "format"])]
    pub search_tree: Option<crate::search_tree::Form>,
    /// How to print the results
    #[arg(long, value_name = "NAME", value_enum, default_value_t)]
    pub format: Format,
}

#[derive(Args)]
pub struct Repl {
    #[command(flatten)]
    pub program: ProgramChoice,
}

#[derive(Args)]
pub struct List {
    /// How to print the results
    #[arg(long, value_name = "NAME", value_enum, default_value_t)]
    pub format: Format,
}

#[derive(Args, Default)]
pub struct GrammarChoice {
    /// A grammar file (.pl, .cfg, .pcfg, .fcfg, .horne or .hcp), or the name of a bundled grammar
    #[arg(value_name = "GRAMMAR")]
    pub name: PathBuf,
    /// The start symbol, as in s, s(Meaning) or s//1
    #[arg(long, value_name = "TERM")]
    pub start: Option<String>,
    #[command(flatten)]
    search: Search,
}

#[derive(Args)]
pub struct ProgramChoice {
    /// Prolog, .horne or .hcp files, or names of bundled grammars, to load first
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Let the program write files, as saving axioms does
    #[arg(long)]
    pub allow_write: bool,
    /// Which goal of a rule to take next
    #[arg(
        long,
        value_name = "RULE",
        value_enum,
        default_value_t,
        help_heading = "Search"
    )]
    pub select: Select,
    #[command(flatten)]
    search: Search,
}

#[derive(Args, Default)]
pub struct Display {
    /// How to print the results
    #[arg(long, value_name = "NAME", value_enum, default_value_t)]
    pub format: Format,
    /// Show each category's arguments in trees
    #[arg(long)]
    pub features: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For people
    #[default]
    Text,
    /// One object a line
    Json,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Select {
    /// Prolog's own rule
    #[default]
    Leftmost,
    /// The one that has been told the most
    #[value(alias = "most-instantiated")]
    Instantiated,
}

#[derive(Args, Default)]
struct Search {
    /// How to search [default: auto, but depth-first for query and repl]
    #[arg(long, value_name = "NAME", value_enum, help_heading = "Search")]
    strategy: Option<Strategy>,
    /// Give up on a sentence or goal after this many steps
    #[arg(long, value_name = "N", value_parser = value_parser!(u64).range(1..), help_heading = "Search")]
    max_steps: Option<u64>,
    /// Give up when the machine needs more memory than this
    #[arg(long, value_name = "MIB", value_parser = value_parser!(u64).range(1..), help_heading = "Search")]
    max_memory: Option<u64>,
    /// Give up on a sentence or goal after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds, help_heading = "Search")]
    timeout: Option<Duration>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Strategy {
    /// Choose for the grammar and the sentence
    Auto,
    /// Prolog's own order
    DepthFirst,
    /// Depth-first to a bound that is raised again and again
    Deepening,
    /// All branches in turn, a step at a time
    BreadthFirst,
    /// Find each phrase once, and count readings without listing them
    Chart,
    /// Bottom-up to a fixed point, for pure rules
    Forward,
}

impl GrammarChoice {
    pub fn strategy(&self) -> hornbook_grammar::Strategy {
        self.search.strategy(Strategy::Auto)
    }

    /// The limits for each sentence. A user who allows more time or more steps means the search
    /// to go on, so the other default does not cut it short.
    pub fn limits(&self) -> Limits {
        let Search {
            max_steps, timeout, ..
        } = self.search;
        let mut limits = self.search.limits(SENTENCE_MEBIBYTES);
        if max_steps.is_none() && timeout.is_none() {
            limits = limits.steps(SENTENCE_STEPS);
        }
        if timeout.is_none() && max_steps.is_none_or(|steps| steps <= SENTENCE_STEPS) {
            limits = limits.time(SENTENCE_TIME);
        }
        limits
    }
}

impl ProgramChoice {
    pub fn strategy(&self) -> hornbook_engine::Strategy {
        self.search.strategy(Strategy::DepthFirst).into()
    }

    /// The limits for each goal.
    pub fn limits(&self) -> Limits {
        self.search.limits(GOAL_MEBIBYTES)
    }
}

impl Search {
    fn strategy(&self, default: Strategy) -> hornbook_grammar::Strategy {
        match self.strategy.unwrap_or(default) {
            Strategy::Auto => hornbook_grammar::Strategy::Auto,
            Strategy::DepthFirst => hornbook_grammar::Strategy::DepthFirst,
            Strategy::Deepening => hornbook_grammar::Strategy::Deepening,
            Strategy::BreadthFirst => hornbook_grammar::Strategy::BreadthFirst,
            Strategy::Chart => hornbook_grammar::Strategy::Chart,
            Strategy::Forward => hornbook_grammar::Strategy::Forward,
        }
    }

    fn limits(&self, default_mebibytes: u64) -> Limits {
        let bytes = (self.max_memory.unwrap_or(default_mebibytes)).saturating_mul(1 << 20);
        let mut limits = Limits::default().memory(bytes.try_into().unwrap_or(usize::MAX));
        if let Some(steps) = self.max_steps {
            limits = limits.steps(steps);
        }
        if let Some(time) = self.timeout {
            limits = limits.time(time);
        }
        limits
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let number = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    let bounded = number.map(|seconds| Duration::from_secs_f64(seconds.min(u32::MAX.into())));
    bounded.ok_or("expected a number of seconds above 0, such as 30 or 0.5")
}
