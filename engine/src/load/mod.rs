//! Building a program from source texts.
//!
//! Directives run on a machine while its code is still growing, and `consult/1` can be called at
//! any time. So loading is something that a machine does, and a [`Loader`] is a machine that has
//! nothing else to do.

mod clauses;
mod declarations;
mod demand;
mod files;
mod forward;
mod library;
mod modules;
mod notation;
mod tabling;
mod text;
mod traits;

use std::path::Path;
use std::sync::Arc;

pub(crate) use declarations::Request;

use crate::builtins::{Call, Native};
use crate::diagnostic::{Diagnostic, Place, Source};
use crate::exception::Exception;
use crate::io::Io;
use crate::machine::{Limit, Limits, Machine};
use crate::program::{Code, Definition, Program, Register};
use crate::store::Store;
use crate::term::{Atom, Functor, Term, atoms};
use text::{Kind, Unit};

/// Compiles source texts into a [`Program`]. It goes on after an error, and reports them all.
///
/// ```
/// use hornbook_engine::{Loader, Source};
///
/// let mut loader = Loader::new();
/// loader.load_source(Source::new("owls.pl", "s --> [owls] [hoot].\nnp --> [owls]."));
/// let loaded = loader.finish();
///
/// assert_eq!(loaded.diagnostics[0].place.as_ref().unwrap().line(), 1);
/// assert_eq!(loaded.program.rules().count(), 1);
/// ```
pub struct Loader {
    machine: Box<Machine>,
}

/// What came of loading.
#[non_exhaustive]
pub struct Loaded {
    /// All that could be understood.
    pub program: Program,
    /// Every error and warning.
    pub diagnostics: Vec<Diagnostic>,
    /// The limit that a directive reached, if one did. It is among the errors too.
    pub limit: Option<Limit>,
    /// The status that a directive gave to `halt/1`, if one did. Loading ended there.
    pub halt: Option<i32>,
}

/// A machine's state for loading.
#[derive(Default)]
pub(crate) struct Loading {
    /// The texts that are being read, outermost first.
    units: Vec<Unit>,
    /// How many directives are running, each within a file that the one before has loaded.
    directives: usize,
    diagnostics: Vec<Diagnostic>,
    /// The limits for each directive.
    pub limits: Limits,
    limit: Option<Limit>,
    halt: Option<i32>,
    /// How many of the database's tables the code knows to be dynamic predicates.
    tables_known: usize,
}

impl Loading {
    pub fn is_under_way(&self) -> bool {
        !self.units.is_empty()
    }

    /// Keeps a diagnostic if a text is being loaded, and otherwise gives it back.
    pub fn report(&mut self, diagnostic: Diagnostic) -> Option<Diagnostic> {
        if !self.is_under_way() {
            return Some(diagnostic);
        }
        self.diagnostics.push(diagnostic);
        None
    }
}

impl Loader {
    /// A loader that has the built-in predicates and the standard libraries.
    pub fn new() -> Self {
        let program = Program {
            code: Arc::new(Code::new()),
            store: Store::default(),
        };
        let mut loader = Self {
            machine: Box::new(Machine::with(program)),
        };
        for &(name, text) in library::SYSTEM {
            loader.load_library(Source::new(name, text));
        }
        for &(name, text) in library::AUTOLOADED {
            loader.load_library(Source::new(format!("library({name})"), text));
        }
        for &(name, text) in library::ON_REQUEST {
            loader.add_library(name, text);
        }
        for &(name, text) in library::ON_DEMAND {
            loader.add_autoloaded_library(name, text);
        }
        loader
    }

    /// Sets where the output of directives goes, and where source files come from.
    pub fn set_io(&mut self, io: impl Io + 'static) {
        self.machine.set_io(io);
    }

    /// Sets the limits for each directive.
    pub fn set_limits(&mut self, limits: Limits) {
        self.machine.loading.limits = limits;
    }

    /// Makes a text loadable under a path, as if it were that file.
    pub fn add_file(&mut self, path: impl AsRef<Path>, text: impl Into<Arc<str>>) {
        self.machine
            .code_mut()
            .embedded
            .insert(files::normalise(path.as_ref()), text.into());
    }

    /// Defines a deterministic predicate in Rust. Every program sees it, and may override it.
    ///
    /// ```
    /// use hornbook_engine::{Exception, Loader, Machine, Outcome, Term};
    ///
    /// let mut loader = Loader::new();
    /// loader.add_native("plural", 2, |call| {
    ///     let word = call.argument(0);
    ///     let word = word.as_atom().ok_or_else(|| Exception::type_error("atom", word))?;
    ///     Ok(call.unify(1, &Term::atom(&*format!("{word}s"))))
    /// });
    /// let mut machine = Machine::new(&loader.finish().program);
    /// machine.ask(machine.read_term("plural(owl, P)")?.term.view());
    ///
    /// assert!(matches!(machine.run(100), Outcome::Solution));
    /// assert_eq!(machine.write(machine.answer()), "plural(owl,owls)");
    /// # Ok::<(), hornbook_engine::Diagnostic>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the arity is above 1,024.
    pub fn add_native(
        &mut self,
        name: &str,
        arity: usize,
        run: impl Fn(&mut Call<'_>) -> Result<bool, Exception> + Send + Sync + 'static,
    ) {
        assert!(
            arity <= Register::MAX_ARITY,
            "{name} has too many arguments"
        );
        let code = self.machine.code_mut();
        let predicate = code.predicate(atoms::SYSTEM, Functor::new(Atom::new(name), arity));
        code.define(
            predicate,
            Definition::Native(Native::Foreign(Arc::new(run))),
        );
        code.autoload(predicate);
    }

    /// Loads a module whose exports every program sees, and may override. Its rules are not among
    /// the program's.
    pub fn load_library(&mut self, source: Arc<Source>) {
        if let Some(module) = self
            .machine
            .load_text(&source, None, atoms::SYSTEM, Kind::Library)
        {
            let code = self.machine.code_mut();
            for functor in code.modules[&module].exports.clone() {
                let predicate = code.predicate(module, functor);
                code.autoload(predicate);
            }
        }
    }

    /// Offers a module as `library(name)`. It is loaded only if a program asks for it, and its
    /// rules are not among the program's.
    pub fn add_library(&mut self, name: &str, text: impl Into<Arc<str>>) {
        let identity = format!("library({name})");
        (self.machine.code_mut().embedded).insert(identity.into(), text.into());
    }

    /// As [`Loader::add_library`], and the library is also loaded if a clause or query mentions a
    /// predicate that it exports. Its text must open with its `module/2` directive.
    pub fn add_autoloaded_library(&mut self, name: &str, text: impl Into<Arc<str>>) {
        self.machine.offer_library(name, text.into());
    }

    /// Has files with this ending, given in lower case, read by a function. It gives the clauses and
    /// directives that stand for the text, each with its place, and the text's mistakes.
    ///
    /// Among them, `:- '$load_from'(Goal)` loads the list of terms that Goal gives as its last argument.
    pub fn add_notation(
        &mut self,
        ending: &str,
        read: impl Fn(&Arc<Source>) -> (Vec<(Term, Place)>, Vec<Diagnostic>) + Send + Sync + 'static,
    ) {
        (self.machine.code_mut().notations).insert(ending.to_owned(), Arc::new(read));
    }

    /// Loads a file into module `user`.
    pub fn load_file(&mut self, path: impl AsRef<Path>) {
        match self.machine.open_file(path.as_ref()) {
            Ok(file) => self.load(&file.source, Some(&file.identity)),
            Err(diagnostic) => self.machine.loading.diagnostics.push(diagnostic),
        }
    }

    /// Loads a text into module `user`. The files that it names are found beside its own name.
    pub fn load_source(&mut self, source: Arc<Source>) {
        self.load(&source, None);
    }

    /// The program, with what there is to say about it.
    pub fn finish(mut self) -> Loaded {
        self.machine.finish_loading();
        let Machine {
            code,
            store,
            loading,
            ..
        } = *self.machine;
        let Loading {
            diagnostics,
            limit,
            halt,
            ..
        } = loading;
        Loaded {
            program: Program { code, store },
            diagnostics,
            limit,
            halt,
        }
    }

    fn load(&mut self, source: &Arc<Source>, identity: Option<&Path>) {
        if let Some(module) = self
            .machine
            .load_text(source, identity, atoms::USER, Kind::Program)
        {
            self.machine.import_all(module, atoms::USER);
        }
    }
}

impl Default for Loader {
    fn default() -> Self {
        Self::new()
    }
}

impl Machine {
    /// The errors and warnings from files that queries have loaded since this was last asked.
    pub fn take_warnings(&mut self) -> Vec<Diagnostic> {
        std::mem::take(&mut self.loading.diagnostics)
    }

    /// The code, which becomes this machine's own if it was shared.
    fn code_mut(&mut self) -> &mut Code {
        Arc::make_mut(&mut self.code)
    }

    /// Makes what has been loaded so far ready to run.
    fn link(&mut self) {
        loop {
            for (clause, exception) in self.code_mut().link() {
                self.complain(&exception, self.code[clause].place.clone());
            }
            if !self.load_demanded() {
                return;
            }
        }
    }

    fn finish_loading(&mut self) {
        self.link();
        self.code_mut().find_hidden_non_terminals();
        self.code_mut().find_traits();
        self.link();
    }

    fn complain(&mut self, exception: &Exception, place: Place) {
        let diagnostic = self.explain_exception(exception).at(place);
        self.loading.diagnostics.push(diagnostic);
    }
}
