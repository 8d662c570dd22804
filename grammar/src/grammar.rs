//! Loading a grammar: its program, start symbol, words and declarations.

use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, Mutex, OnceLock, PoisonError};

use hornbook_engine::{
    Atom, Diagnostic, Limit, Limits, Loader, Machine, Notation, Program, Rule, Severity, Source,
    Term, TermRef, decode_text, read_text,
};
use rustc_hash::FxHashSet;

use crate::allowance::Allowance;
use crate::chart::{self, Productions, dcg};
use crate::reader::{Noting, Transcript, last_argument, library_goal};
use crate::start::Start;
use crate::vocabulary::{Form, Vocabulary};
use crate::why::Instrumented;
use crate::{RulePlace, Splitter, Strategy, horne};

/// The predicates that every grammar may use.
const LIBRARY: &str = include_str!("discourse.pl");

/// What a grammar gets by asking for `library(cospecification)`.
const COSPECIFICATION: &str = concat!(
    include_str!("cospecification/interface.pl"),
    include_str!("cospecification/memory.pl"),
    include_str!("cospecification/specifiers.pl"),
    include_str!("cospecification/matching.pl"),
    include_str!("cospecification/criteria.pl"),
    include_str!("cospecification/choice.pl"),
    include_str!("cospecification/reasons.pl"),
);

/// A loaded grammar. Clones share it, also between threads.
#[derive(Clone)]
pub struct Grammar(Arc<Parts>);

struct Parts {
    /// An NLTK grammar has none, and so never starts the machine.
    prolog: Option<Prolog>,
    /// A DCG's are made when they are first wanted, and only if it is pure.
    productions: OnceLock<Option<Arc<Productions>>>,
    strategy: Strategy,
    vocabulary: Vocabulary,
}

struct Prolog {
    program: Program,
    start: Start,
    hidden_rules: Indicators,
    hidden_assumptions: Indicators,
    has_s_expressions: bool,
    /// False if the start symbol is merely the first rule's.
    has_chosen_start: bool,
    /// It is made when a failure is first explained.
    instrumented: OnceLock<Instrumented>,
    /// The files that loading read or looked for.
    files: Vec<PathBuf>,
}

type Indicators = FxHashSet<(Atom, usize)>;

/// Says what to load and how. It comes from [`Grammar::from_path`] or [`Grammar::from_files`].
#[must_use]
#[derive(Clone)]
pub struct GrammarLoader {
    main: PathBuf,
    files: Vec<(String, String)>,
    start: Option<String>,
    strategy: Strategy,
    limits: Limits,
    needs_grammar_rules: bool,
}

/// What came of loading a grammar.
#[non_exhaustive]
pub struct LoadedGrammar {
    /// The grammar, unless there was an error.
    pub grammar: Option<Grammar>,
    /// Every error and warning.
    pub diagnostics: Vec<Diagnostic>,
    /// The limit that a directive reached, if any.
    pub limit: Option<Limit>,
    /// What the directives wrote.
    pub output: String,
}

impl Grammar {
    /// Prepares to load a file, whose ending gives its notation.
    pub fn from_path(path: impl Into<PathBuf>) -> GrammarLoader {
        GrammarLoader {
            main: path.into(),
            files: Vec::new(),
            start: None,
            strategy: Strategy::Auto,
            limits: Limits::default(),
            needs_grammar_rules: true,
        }
    }

    /// Prepares to load the first of these paths and texts, which may load the others.
    pub fn from_files(files: &[(&str, &str)]) -> GrammarLoader {
        let owned = |&(path, text): &(&str, &str)| (path.to_owned(), text.to_owned());
        GrammarLoader {
            files: files.iter().map(owned).collect(),
            ..Self::from_path(files.first().map_or("", |(path, _)| path))
        }
    }

    /// An engine loader with the predicates that grammars may use, for running a grammar's file
    /// as an ordinary program.
    pub fn engine_loader() -> Loader {
        let mut loader = Loader::new();
        crate::generate::install(&mut loader);
        loader.load_library(Source::new("library(discourse)", LIBRARY));
        loader.add_library("cospecification", COSPECIFICATION);
        crate::lexicon::install(&mut loader);
        horne::install(&mut loader);
        crate::generate::load(&mut loader);
        crate::why::install(&mut loader);
        loader
    }

    /// The sentences of a text.
    pub fn sentences(&self, text: &str) -> Vec<String> {
        let mut splitter = Splitter::new(self);
        let lines = text.lines().flat_map(|line| line.split('\r'));
        lines
            .chain([""])
            .flat_map(|line| splitter.push_line(line))
            .collect()
    }

    /// The files that loading read or looked for. Those of [`Grammar::from_files`] are not read.
    pub fn files(&self) -> &[PathBuf] {
        self.0.prolog.as_ref().map_or(&[], |own| &own.files)
    }

    /// Whether the grammar says that it takes words that it does not know.
    pub fn has_open_vocabulary(&self) -> bool {
        self.0.vocabulary.is_open
    }

    /// The sorts and words that its directives have declared and loaded.
    pub fn lexicon(&self) -> &hornbook_lexicon::Lexicon {
        static EMPTY: LazyLock<hornbook_lexicon::Lexicon> = LazyLock::new(Default::default);
        (self.0.prolog.as_ref()).map_or(&EMPTY, |own| crate::lexicon::of_program(&own.program))
    }

    /// Whether its trees should be shown [with their features](crate::Tree::with_features) unasked,
    /// as those of a `.fcfg` grammar are.
    pub fn shows_features(&self) -> bool {
        self.nltk()
            .is_some_and(|productions| productions.has_features())
    }

    /// The places of all the rules that read words, in the order of loading. These are the rules
    /// that [`Reading::rules`](crate::Reading::rules) draws on.
    pub fn rules(&self) -> Vec<RulePlace> {
        if let Some(productions) = self.nltk() {
            let rules = productions.rules().iter();
            return rules.map(|rule| RulePlace(rule.place.clone())).collect();
        }
        let rules = self.program().rules();
        let reading = rules.filter(|rule| rule.notation() != Notation::Plain);
        reading
            .map(|rule| RulePlace(rule.place().clone()))
            .collect()
    }

    /// The place of the program's rule with this number.
    pub(crate) fn rule_place(&self, number: usize) -> Option<RulePlace> {
        Some(RulePlace(self.program().rule(number)?.place().clone()))
    }

    /// The rules of an NLTK grammar. Any other has a [program](Self::program) instead.
    pub(crate) fn nltk(&self) -> Option<&Arc<Productions>> {
        self.0.prolog.is_none().then(|| self.productions())?
    }

    /// The rules of an NLTK grammar, or of a pure DCG.
    pub(crate) fn productions(&self) -> Option<&Arc<Productions>> {
        let translate = || {
            let is_hidden = |rule: &Rule| self.hides_rule(rule.number());
            dcg::productions(self.program(), self.start(), is_hidden).map(Arc::new)
        };
        self.0.productions.get_or_init(translate).as_ref()
    }

    /// Whether it may have productions, as far as is known without making them.
    pub(crate) fn may_be_pure(&self) -> bool {
        (self.0.productions.get()).map_or_else(|| !self.start().is_hidden, Option::is_some)
    }

    fn prolog(&self) -> &Prolog {
        (self.0.prolog.as_ref()).expect("an NLTK grammar is never given to the machine")
    }

    pub(crate) fn program(&self) -> &Program {
        &self.prolog().program
    }

    pub(crate) fn start(&self) -> &Start {
        &self.prolog().start
    }

    pub(crate) fn strategy(&self) -> Strategy {
        match self.0.strategy {
            // The chart is filled bottom-up, to a fixed point.
            Strategy::Forward => Strategy::Chart,
            other => other,
        }
    }

    /// A sentence's meaning, given its start term. A category of S-expressions has just one argument.
    pub(crate) fn write_meaning(
        &self,
        start: TermRef,
        write: impl FnOnce(TermRef) -> String,
    ) -> String {
        match start
            .arguments()
            .next()
            .filter(|_| self.prolog().has_s_expressions)
        {
            Some(meaning) => horne::write(meaning),
            None => write(start),
        }
    }

    pub(crate) fn has_s_expressions(&self) -> bool {
        self.prolog().has_s_expressions
    }

    pub(crate) fn vocabulary(&self) -> &Vocabulary {
        &self.0.vocabulary
    }

    /// Whether trees leave out the rule with this number.
    pub(crate) fn hides_rule(&self, number: usize) -> bool {
        let hidden = &self.prolog().hidden_rules;
        let is_hidden = |rule: Rule| hidden.contains(&(rule.name(), rule.arity()));
        !hidden.is_empty() && self.program().rule(number).is_some_and(is_hidden)
    }

    /// Whether trees leave out the predicate with this name and arity.
    pub(crate) fn hides(&self, name: Atom, arity: usize) -> bool {
        self.prolog().hidden_rules.contains(&(name, arity))
    }

    /// A term in the grammar's own notation.
    pub(crate) fn write(&self, term: TermRef) -> String {
        match self.prolog().has_s_expressions {
            true => horne::write(term),
            false => self.program().write(term),
        }
    }

    pub(crate) fn has_chosen_start(&self) -> bool {
        self.prolog().has_chosen_start
    }

    pub(crate) fn instrumented(&self) -> &Instrumented {
        (self.prolog().instrumented).get_or_init(|| Instrumented::new(self))
    }

    pub(crate) fn hides_assumption(&self, clause: TermRef) -> bool {
        let head = clause.as_compound(":-").map_or(clause, |[head, _]| head);
        let indicator = head.name().map(|name| (name, head.arguments().len()));
        indicator.is_some_and(|indicator| self.prolog().hidden_assumptions.contains(&indicator))
    }
}

impl GrammarLoader {
    /// Overrides the start symbol with a term such as `s(Meaning)`, a name, or `s//1`. In an NLTK
    /// grammar it is a category, as after `%start`.
    pub fn start(mut self, start: impl Into<String>) -> Self {
        self.start = Some(start.into());
        self
    }

    /// Has the grammar's parsers and discourses search in this way. It is an error if the strategy
    /// cannot honour one of the rules.
    pub fn strategy(mut self, strategy: Strategy) -> Self {
        self.strategy = strategy;
        self
    }

    /// Limits the work of each directive.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Takes a program that has clauses but no grammar rule, so that it can be
    /// [checked](Grammar::check). It parses nothing.
    pub fn without_need_of_grammar_rules(mut self) -> Self {
        self.needs_grammar_rules = false;
        self
    }

    /// Loads the grammar, going on after an error so as to find the others.
    pub fn load(self) -> LoadedGrammar {
        let mut result = LoadedGrammar {
            grammar: None,
            diagnostics: Vec::new(),
            limit: None,
            output: String::new(),
        };
        match notation(&self.main) {
            Ok(Some(notation)) => {
                result.grammar = self.load_nltk(notation, &mut result.diagnostics)
            }
            Ok(None) => self.load_prolog(&mut result),
            Err(error) => result.diagnostics.push(error),
        }
        result
    }

    fn load_nltk(
        &self,
        notation: chart::Notation,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Grammar> {
        let text = match self.files.first() {
            Some((_, text)) => decode_text(text.as_bytes()),
            None => read_text(&self.main),
        };
        let text = text.map_err(|error| diagnostics.push(error)).ok()?;
        let source = Source::new(self.main.to_string_lossy(), text);
        let productions = crate::nltk::read(&source, notation, self.start.as_deref(), diagnostics)?;
        let mut vocabulary = Vocabulary::default();
        (productions.words()).for_each(|word| vocabulary.add(word, Form::Atom));
        Some(Grammar(Arc::new(Parts {
            prolog: None,
            productions: Some(Arc::new(productions)).into(),
            strategy: self.strategy,
            vocabulary,
        })))
    }

    fn load_prolog(&self, result: &mut LoadedGrammar) {
        let transcript = Transcript::default();
        let mut loader = Grammar::engine_loader();
        let files = Arc::new(Mutex::default());
        loader.set_io(Noting(transcript.clone(), Arc::clone(&files)));
        loader.set_limits(self.limits.clone());
        for (path, text) in &self.files {
            loader.add_file(path, text.as_str());
        }
        loader.load_file(&self.main);
        let loaded = loader.finish();
        (result.diagnostics, result.limit) = (loaded.diagnostics, loaded.limit);
        result.output = transcript.take();
        if loaded.halt.is_some() {
            let error = Diagnostic::error("the grammar called halt while it was being loaded");
            let hint = "remove the directive that runs the program, or use `hornbook query`";
            result.diagnostics.push(error.hint(hint));
        }
        let is_error = |diagnostic: &Diagnostic| diagnostic.severity == Severity::Error;
        if result.limit.is_none() && !result.diagnostics.iter().any(is_error) {
            let files = std::mem::take(&mut *files.lock().unwrap_or_else(PoisonError::into_inner));
            match self.examine(loaded.program, files) {
                Ok(grammar) => result.grammar = Some(grammar),
                Err(error) => result.diagnostics.push(error),
            }
        }
    }

    fn examine(&self, program: Program, files: Vec<PathBuf>) -> Result<Grammar, Diagnostic> {
        let mut declarations = Declarations {
            machine: Machine::new(&program),
            limits: &self.limits,
        };
        declarations.machine.set_muted(true);
        let mut declared = None;
        declarations.each("declared_start", 1, |goal| declared = Some(goal.to_term()))?;
        let has_chosen_start = self.start.is_some() || declared.is_some();
        let start = match (&self.start, declared) {
            (Some(text), _) => Start::named(&program, program.read_term(text)?.term.view())?,
            (None, Some(goal)) => Start::named(&program, goal.view())?,
            (None, None) => match Start::first_rule(&program, &self.main) {
                Err(_) if !self.needs_grammar_rules && program.rules().next().is_some() => Start {
                    goal: Term::atom("fail"),
                    is_hidden: true,
                },
                found => found?,
            },
        };
        let has_s_expressions = horne::is_s_expressions(&self.main);
        let mut vocabulary = Vocabulary::new(&program, has_s_expressions);
        vocabulary.reads_characters = start.reads_characters(&program);
        crate::lexicon::each_word(&program, |word| vocabulary.add(word, Form::Atom));
        declarations.each("extra_word", 1, |word| match word.as_atom() {
            Some(atom) => vocabulary.add(atom.as_str(), Form::Atom),
            None => (word.as_integer().iter())
                .for_each(|number| vocabulary.add(&number.to_string(), Form::Number)),
        })?;
        declarations.each("open_vocabulary", 0, |_| vocabulary.is_open = true)?;
        let hidden_rules = declarations.indicators("hidden_rule")?;
        match self.strategy {
            Strategy::Chart => dcg::refuse_cuts(&program, &start)?,
            Strategy::Forward => dcg::refuse_impure(&program, &start)?,
            _ => {}
        }
        Ok(Grammar(Arc::new(Parts {
            prolog: Some(Prolog {
                has_s_expressions,
                has_chosen_start,
                instrumented: OnceLock::new(),
                files,
                hidden_rules,
                hidden_assumptions: declarations.indicators("hidden_assumption")?,
                program,
                start,
            }),
            productions: OnceLock::new(),
            strategy: self.strategy,
            vocabulary,
        })))
    }
}

impl LoadedGrammar {
    /// The grammar, for a caller with no use for warnings.
    ///
    /// # Errors
    /// Gives every diagnostic if the grammar could not be loaded.
    pub fn into_result(self) -> Result<Grammar, Vec<Diagnostic>> {
        self.grammar.ok_or(self.diagnostics)
    }
}

/// Which of NLTK's notations a file has, or none if it is Prolog.
fn notation(path: &Path) -> Result<Option<chart::Notation>, Diagnostic> {
    let ending = path.extension().unwrap_or_default().to_string_lossy();
    match ending.to_lowercase().as_str() {
        "pl" | "horne" | "hcp" | "" => Ok(None),
        "cfg" => Ok(Some(chart::Notation::Cfg)),
        "pcfg" => Ok(Some(chart::Notation::Pcfg)),
        "fcfg" => Ok(Some(chart::Notation::Fcfg)),
        _ => Err(Diagnostic::error(format!(
            "{}: grammars that end in `.{ending}` are not supported",
            path.display()
        ))
        .hint("a grammar's file ends in `.pl`, `.horne` or `.hcp`, or in NLTK's `.cfg`, `.pcfg` or `.fcfg`")),
    }
}

/// Asks the library what the grammar has declared.
struct Declarations<'a> {
    machine: Machine,
    limits: &'a Limits,
}

impl Declarations<'_> {
    /// Visits the argument of each solution, or the solution itself if it has none.
    fn each(
        &mut self,
        name: &str,
        arity: usize,
        mut visit: impl FnMut(TermRef),
    ) -> Result<(), Diagnostic> {
        let goal = library_goal(name, (0..arity).map(|_| Term::variable()));
        self.machine.ask(goal.view());
        let allowance = Allowance::new(self.limits, &self.machine);
        loop {
            match allowance.run(&mut self.machine) {
                Ok(true) => visit(last_argument(self.machine.answer())),
                Ok(false) => return Ok(()),
                Err(stop) => {
                    let hint = format!("this happened while asking the grammar for {name}/{arity}");
                    return Err(stop.diagnostic.hint(hint));
                }
            }
        }
    }

    fn indicators(&mut self, name: &str) -> Result<Indicators, Diagnostic> {
        let mut indicators = Indicators::default();
        self.each(name, 1, |indicator| {
            indicators.extend(indicator.as_compound("/").and_then(|[name, arity]| {
                Some((name.as_atom()?, usize::try_from(arity.as_integer()?).ok()?))
            }));
        })?;
        Ok(indicators)
    }
}
