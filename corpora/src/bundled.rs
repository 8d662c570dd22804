//! The table of bundled grammars. Their text is in this crate's `grammars` folder.

/// A grammar that is built into the program.
#[derive(Debug)]
pub struct Bundled {
    name: &'static str,
    description: &'static str,
    files: &'static [(&'static str, &'static str)],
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

    /// The relative path and the text of each file in its folder. The first file loads the others.
    pub fn files(&self) -> &'static [(&'static str, &'static str)] {
        self.files
    }

    /// A short text that shows the grammar at work: the folder's `story.txt`.
    pub fn story(&self) -> Option<&'static str> {
        let path = format!("{}/story.txt", self.name);
        let file = self.files.iter().find(|(own, _)| *own == path);
        file.map(|&(_, text)| text)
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

/// Every file in the folder `grammars/NAME`, with `NAME.pl` first. The build script lists them.
macro_rules! folder {
    ($name:literal) => {
        include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"))
    };
}

static BUNDLED: &[Bundled] = &[
    Bundled {
        name: "world",
        description: "Executable English: stories that build a world, and questions about it",
        files: folder!("world"),
    },
    Bundled {
        name: "relatives",
        description: "Relative clauses, with gaps as linear assumptions and quantified meanings",
        files: folder!("relatives"),
    },
];
