//! Which of a grammar's rules and words the items of a run use.

use std::collections::BTreeMap;
use std::fmt::{self, Write as _};
use std::io::{self, Write};
use std::path::Path;

use hornbook_engine::Diagnostic;
use hornbook_grammar::{Grammar, RulePlace, printable};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Outcome;
use crate::reports::save;

/// A rule or a word is used if some reading has it.
pub struct Coverage {
    grammar: Grammar,
    /// How many items use each rule that any does.
    rules: FxHashMap<RulePlace, usize>,
    words: FxHashSet<String>,
}

/// What one item uses.
#[derive(Default)]
pub(crate) struct Usage {
    rules: FxHashSet<RulePlace>,
    words: FxHashSet<String>,
}

impl Usage {
    pub fn of(outcome: &Outcome) -> Self {
        let (mut usage, mut last): (Self, &[String]) = Default::default();
        for (reading, words) in outcome.readings() {
            usage.rules.extend(reading.rules.iter().cloned());
            if words != std::mem::replace(&mut last, words) {
                usage.words.extend(words.iter().cloned());
            }
        }
        usage
    }
}

impl Coverage {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        Self {
            grammar: grammar.clone(),
            rules: FxHashMap::default(),
            words: FxHashSet::default(),
        }
    }

    pub(crate) fn add(&mut self, usage: Usage) {
        for rule in usage.rules {
            *self.rules.entry(rule).or_default() += 1;
        }
        self.words.extend(usage.words);
    }

    /// Each grammar rule in the order of loading, with the number of items that use it.
    pub fn rules(&self) -> Vec<(RulePlace, usize)> {
        let uses = |rule: RulePlace| (rule.clone(), self.rules.get(&rule).copied().unwrap_or(0));
        self.grammar.rules().into_iter().map(uses).collect()
    }

    /// Each of the grammar's words, and whether an item uses it in any of its forms.
    pub fn words(&self) -> BTreeMap<String, bool> {
        self.grammar.word_usage(|word| self.words.contains(word))
    }

    /// Writes an LCOV file. A rule counts for the line on which it starts, and the rules that share
    /// a line are its branches.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save_lcov(&self, path: &Path) -> Result<(), Diagnostic> {
        let rules = self.rules();
        let mut files = BTreeMap::<&str, BTreeMap<usize, Vec<usize>>>::new();
        for (rule, uses) in &rules {
            let lines = files.entry(rule.file()).or_default();
            lines.entry(rule.line()).or_default().push(*uses);
        }
        let mut text = String::new();
        for (file, lines) in &files {
            write_record(&mut text, file, lines).expect("a string takes any text");
        }
        save(path, |file| -> io::Result<()> {
            file.write_all(text.as_bytes())
        })
    }
}

fn write_record(to: &mut String, file: &str, lines: &BTreeMap<usize, Vec<usize>>) -> fmt::Result {
    writeln!(to, "TN:\nSF:{}", printable(file))?;
    let (mut branches, mut taken) = (0, 0);
    for (line, rules) in lines.iter().filter(|(_, rules)| rules.len() > 1) {
        for (branch, uses) in rules.iter().enumerate() {
            writeln!(to, "BRDA:{line},0,{branch},{uses}")?;
            (branches, taken) = (branches + 1, taken + usize::from(*uses > 0));
        }
    }
    writeln!(to, "BRF:{branches}\nBRH:{taken}")?;
    let mut hit = 0;
    for (line, rules) in lines {
        let uses: usize = rules.iter().sum();
        writeln!(to, "DA:{line},{uses}")?;
        hit += usize::from(uses > 0);
    }
    writeln!(to, "LF:{}\nLH:{hit}\nend_of_record", lines.len())
}

impl fmt::Debug for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Coverage").finish_non_exhaustive()
    }
}
