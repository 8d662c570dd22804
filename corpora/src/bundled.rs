//! The table of bundled grammars. Their text is in this crate's `grammars` folder.

/// A grammar that is built into the program.
#[derive(Debug)]
pub struct Bundled {
    name: &'static str,
    description: &'static str,
    files: &'static [(&'static str, &'static str)],
    story: Option<&'static str>,
}

impl Bundled {
    /// What the command line calls it.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it is for, in one line.
    pub fn description(&self) -> &'static str {
        self.description
    }

    /// The relative path and the text of each source file. The first file loads the others.
    pub fn files(&self) -> &'static [(&'static str, &'static str)] {
        self.files
    }

    /// A short text that shows the grammar at work.
    pub fn story(&self) -> Option<&'static str> {
        self.story
    }
}

/// Every bundled grammar, in the order in which they are listed to users.
pub fn bundled() -> &'static [Bundled] {
    BUNDLED
}

/// The bundled grammar of that name, if there is one.
pub fn find(name: &str) -> Option<&'static Bundled> {
    BUNDLED.iter().find(|grammar| grammar.name == name)
}

macro_rules! embed {
    ($($path:literal,)*) => {
        &[$(($path, include_str!(concat!("../grammars/", $path))),)*]
    };
}

static BUNDLED: &[Bundled] = &[
    Bundled {
        name: "world",
        description: "Executable English: stories that build a world, and questions about it",
        files: embed![
            "world/world.pl",
            "world/syntax/sentences.pl",
            "world/syntax/verb_phrases.pl",
            "world/syntax/noun_phrases.pl",
            "world/syntax/categories.pl",
            "world/understanding.pl",
            "world/questions/answers.pl",
            "world/questions/truth.pl",
            "world/questions/states.pl",
            "world/questions/events.pl",
            "world/reference/referents.pl",
            "world/reference/introductions.pl",
            "world/reference/descriptions.pl",
            "world/reference/pronouns.pl",
            "world/reference/choice.pl",
            "world/reference/wording.pl",
            "world/physics/actions.pl",
            "world/physics/obstacles.pl",
            "world/physics/effects.pl",
            "world/physics/space.pl",
            "world/physics/history.pl",
            "world/words/function_words.pl",
            "world/words/verbs.pl",
            "world/words/nouns.pl",
            "world/words/names.pl",
        ],
        story: Some(include_str!("../grammars/world/story.txt")),
    },
    Bundled {
        name: "relatives",
        description: "Relative clauses, with gaps as linear assumptions and quantified meanings",
        files: embed![
            "relatives/relatives.pl",
            "relatives/clauses.pl",
            "relatives/gaps.pl",
            "relatives/words.pl",
        ],
        story: Some(include_str!("../grammars/relatives/story.txt")),
    },
];
