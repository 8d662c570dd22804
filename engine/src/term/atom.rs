//! The process-wide table of atoms.
//!
//! Programs, machines and stored terms on any thread agree on an atom's number, so terms move
//! between them unchanged. The price is that an atom's text is never freed.

use std::fmt;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, PoisonError, RwLock};

use rustc_hash::FxHashMap;

/// An interned name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Atom(pub(super) u32);

impl Atom {
    /// The atom with this text.
    pub fn new(text: &str) -> Self {
        let numbers = &TABLE.numbers;
        if let Some(&atom) = numbers
            .read()
            .unwrap_or_else(PoisonError::into_inner)
            .get(text)
        {
            return atom;
        }
        let mut numbers = numbers.write().unwrap_or_else(PoisonError::into_inner);
        if let Some(&atom) = numbers.get(text) {
            return atom;
        }
        let text: &'static str = Box::leak(text.into());
        let atom = Self(TABLE.texts.push(text) as u32);
        numbers.insert(text, atom);
        BYTES.fetch_add(text.len() + BYTES_PER_ENTRY, Ordering::Relaxed);
        atom
    }

    /// The atom of one character.
    pub(crate) fn from_char(character: char) -> Self {
        Self::new(character.encode_utf8(&mut [0; 4]))
    }

    /// Its text.
    pub fn as_str(self) -> &'static str {
        TABLE.texts[self.0 as usize]
    }
}

impl From<&str> for Atom {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl fmt::Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

/// Roughly how much memory the table has taken so far.
pub(crate) fn atom_bytes() -> usize {
    BYTES.load(Ordering::Relaxed)
}

/// What an atom costs beside its text: a slot in each table, and the allocator's rounding.
const BYTES_PER_ENTRY: usize = 72;

static BYTES: AtomicUsize = AtomicUsize::new(0);

struct Table {
    texts: boxcar::Vec<&'static str>,
    numbers: RwLock<FxHashMap<&'static str, Atom>>,
}

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let numbered = atoms::TEXTS
        .iter()
        .zip(0..)
        .map(|(&text, number)| (text, Atom(number)));
    Table {
        texts: atoms::TEXTS.iter().copied().collect(),
        // As in SWI-Prolog, the empty list is a reserved symbol, distinct from the atom '[]'.
        numbers: RwLock::new(numbered.filter(|&(_, atom)| atom != atoms::NIL).collect()),
    }
});

macro_rules! known_atoms {
    ($($name:ident = $text:literal,)*) => {
        /// Atoms whose numbers are constants, so that Rust code can match on them.
        pub(crate) mod atoms {
            #[expect(non_camel_case_types, clippy::upper_case_acronyms)]
            enum Number { $($name,)* }
            $(pub(crate) const $name: super::Atom = super::Atom(Number::$name as u32);)*
            pub(super) const TEXTS: &[&str] = &[$($text,)*];
        }
    };
}

known_atoms! {
    NIL = "[]",
    CONS = "[|]",
    CURLY = "{}",
    COMMA = ",",
    SEMICOLON = ";",
    BAR = "|",
    ARROW = "->",
    SOFT_ARROW = "*->",
    NOT_PROVABLE = "\\+",
    CUT = "!",
    NECK = ":-",
    QUERY = "?-",
    RULE = "-->",
    COLON = ":",
    EQUALS = "=",
    LESS = "<",
    GREATER = ">",
    PLUS = "+",
    MINUS = "-",
    STAR = "*",
    SLASH = "/",
    SLASH_SLASH = "//",
    CARET = "^",
    TRUE = "true",
    FALSE = "false",
    FAIL = "fail",
    CALL = "call",
    ERROR = "error",
    USER = "user",
    SYSTEM = "system",
    TERM_EXPANSION = "term_expansion",
    LEVEL = "$level",
    ENTER = "$enter",
    EXIT = "$exit",
    TABLED = "$tabled",
    POSITION = "$position",
    ATTRIBUTED = "$attributed",
    WHEN = "when",
    WAKE = "$wake",
    VAR = "$VAR",
}
