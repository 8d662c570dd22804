//! The lexicon's errors, as Prolog exceptions.

use hornbook_engine::{Exception, Term, TermRef};
use hornbook_lexicon::Error;

/// What a call comes to: success, failure or an error.
pub(super) type Outcome = Result<bool, Fault>;

pub(super) enum Fault {
    Plain(Exception),
    /// The first argument of `error/2`, and the message for its context.
    Explained(Term, Option<String>),
}

impl Fault {
    pub fn new<const N: usize>(name: &str, arguments: [Term; N], message: Option<String>) -> Self {
        Self::Explained(Term::compound(name, arguments), message)
    }

    /// The same as the error's conversion, but one about a term shows that term.
    pub fn about(error: Error, culprit: TermRef) -> Self {
        let expected = match error {
            Error::Notation(_) => "sparse_term",
            Error::NotProperties(_) => "property_list",
            _ => return error.into(),
        };
        let arguments = [Term::atom(expected), culprit.to_term()];
        Self::new("type_error", arguments, Some(error.to_string()))
    }

    /// The helpers of `lexicon.pl`, whose names start with `$`, are not named to users.
    pub fn raised_by(self, name: &str, arity: usize) -> Exception {
        let (formal, message) = match self {
            Self::Plain(exception) => return exception,
            Self::Explained(formal, message) => (formal, message),
        };
        let predicate = match name.starts_with('$') {
            true => Term::variable(),
            false => Term::compound("/", [Term::atom(name), Term::integer(arity as i64)]),
        };
        let message = message.map_or_else(Term::variable, |message| Term::string(&message));
        let context = Term::compound("context", [predicate, message]);
        Exception::ball(Term::compound("error", [formal, context]))
    }
}

impl From<Exception> for Fault {
    fn from(exception: Exception) -> Self {
        Self::Plain(exception)
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        let atom = |name: &str| Term::atom(name);
        let message = Some(error.to_string());
        match &error {
            Error::UnknownSort { name, .. } => {
                Self::new("existence_error", [atom("sort"), atom(name)], error.hint())
            }
            Error::Cycle(path) => {
                let path = Term::list(path.iter().map(|sort| atom(sort)));
                Self::new(
                    "permission_error",
                    [atom("close"), atom("cycle"), path],
                    message,
                )
            }
            Error::Recursive(path) => {
                let sort = atom(path.first().map_or("top", |sort| sort));
                Self::new(
                    "permission_error",
                    [atom("expand"), atom("recursive_sort"), sort],
                    message,
                )
            }
            Error::Top => Self::new(
                "permission_error",
                ["modify", "sort", "top"].map(atom),
                None,
            ),
            Error::Limit { what, .. } => {
                Self::new("resource_error", [atom(&what.replace(' ', "_"))], message)
            }
            _ => Self::new("syntax_error", [Term::string(&error.to_string())], None),
        }
    }
}
