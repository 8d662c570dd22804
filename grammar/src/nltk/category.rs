//! The categories of a `.fcfg` file, as `nltk.featstruct.FeatStructReader` reads them.

use super::mistake::{self, Mistake};
use super::{MOST_NESTING, Pair, Rule, logic, span_of};
use crate::chart::{Builder, Notation, Part};
use crate::features::{Cell, Recipe};

pub(super) struct Categories {
    /// Whether the file shows any DRS. In its formulas `+`, `:` and brackets are then signs.
    has_drs: bool,
}

/// Reads one category, to which its tags are local.
struct Reader<'a, 't> {
    builder: &'a mut Builder,
    has_drs: bool,
    tags: Vec<(&'t str, Cell)>,
    depth: usize,
}

impl Categories {
    pub fn new(file: &str) -> Self {
        let mut formulas = file.split('<').skip(1);
        let has_drs = |text: &str| {
            let text = text.lines().next().unwrap_or_default();
            (text.split('(').skip(1)).any(|inside| inside.trim_start().starts_with('['))
        };
        Self {
            has_drs: formulas.any(has_drs),
        }
    }

    pub fn read(&self, category: Pair, builder: &mut Builder) -> Result<Part, Mistake> {
        let mut reader = Reader {
            builder,
            has_drs: self.has_drs,
            tags: Vec::new(),
            depth: 0,
        };
        let value = reader.value(category)?;
        Ok(builder.category(value))
    }
}

impl<'t> Reader<'_, 't> {
    fn value(&mut self, pair: Pair<'t>) -> Result<Cell, Mistake> {
        let (text, constants) = (pair.as_str(), self.builder.constants());
        Ok(match pair.as_rule() {
            Rule::symbol if matches!(text, "None" | "True" | "False") => constants.literal(text),
            Rule::symbol => constants.string(text),
            Rule::string => constants.string(&unquote(text)),
            Rule::integer => match text.parse::<i128>() {
                Ok(number) => constants.literal(&number.to_string()),
                Err(_) => constants.literal(text),
            },
            Rule::variable => self.builder.variable(text),
            Rule::logic => self.formula(&text[1..text.len() - 1], span_of(&pair).start + 1)?,
            Rule::application => {
                let names = Vec::from_iter(pair.into_inner().map(|name| name.as_str()));
                self.formula(&format!("{}({})", names[0], names[1]), 0)?
            }
            Rule::link => self.link(pair)?,
            Rule::category | Rule::list | Rule::set | Rule::tuple => self.nested(pair)?,
            _ => return Err(mistake::explain(&pair, Notation::Fcfg)),
        })
    }

    fn nested(&mut self, pair: Pair<'t>) -> Result<Cell, Mistake> {
        if self.depth == MOST_NESTING {
            let message = format!("values are nested more than {MOST_NESTING} deep");
            return Err(Mistake::new(span_of(&pair), message));
        }
        self.depth += 1;
        let value = match pair.as_rule() {
            Rule::category => self.category(pair),
            _ => self.sequence(pair),
        };
        self.depth -= 1;
        value
    }

    /// Each structure after a slash is a feature of the one before.
    fn category(&mut self, category: Pair<'t>) -> Result<Cell, Mistake> {
        let mut structures = Vec::new();
        for pair in category.into_inner() {
            if pair.as_rule() != Rule::structure {
                return Err(mistake::explain(&pair, Notation::Fcfg));
            }
            structures.push(self.structure(pair)?);
        }
        let mut slash = None;
        for (tagged, mut features) in structures.into_iter().rev() {
            if let Some(slash) = slash {
                features.retain(|pair| pair[0] != Cell::SLASH);
                features.push([Cell::SLASH, slash]);
            }
            let structure = self.builder.heap().structure(&mut features);
            slash = Some(self.tagging(tagged, structure));
        }
        Ok(slash.expect("a category has a structure"))
    }

    /// What its tag stands for, and its features.
    fn structure(&mut self, pair: Pair<'t>) -> Result<(Option<Cell>, Vec<[Cell; 2]>), Mistake> {
        let mut pairs = pair.into_inner();
        let (mut tagged, mut features) = (None, Vec::<[Cell; 2]>::with_capacity(pairs.len()));
        while let Some(pair) = pairs.next() {
            let text = pair.as_str();
            let feature = match pair.as_rule() {
                Rule::tag => {
                    tagged = Some(self.tag(&pair)?);
                    continue;
                }
                Rule::prefix if text.starts_with('?') => [Cell::TYPE, self.builder.variable(text)],
                Rule::prefix => [Cell::TYPE, self.builder.constants().string(text)],
                Rule::flag if text.starts_with('+') => [self.name(&text[1..], &pair)?, Cell::TRUE],
                Rule::flag => [self.name(&text[1..], &pair)?, Cell::FALSE],
                Rule::feature_name => {
                    let name = self.name(text, &pair)?;
                    let value = self.value(pairs.next().expect("a name has something after it"))?;
                    [name, self.as_category_after(name, value)]
                }
                _ => return Err(mistake::explain(&pair, Notation::Fcfg)),
            };
            if features.iter().any(|[name, _]| *name == feature[0]) {
                let name = self.builder.constants().text(feature[0]);
                let message = format!("the feature `{name}` is given twice");
                return Err(Mistake::new(span_of(&pair), message).hint("keep one of them"));
            }
            features.push(feature);
        }
        Ok((tagged, features))
    }

    /// In `*slash*=NP`, as in `/NP`, a bare name or variable is a category.
    fn as_category_after(&mut self, feature: Cell, value: Cell) -> Cell {
        let heap = self.builder.heap();
        match feature == Cell::SLASH && heap.is_leaf(value) && value != Cell::FALSE {
            true => heap.structure(&mut [[Cell::TYPE, value]]),
            false => value,
        }
    }

    fn name(&mut self, name: &str, pair: &Pair) -> Result<Cell, Mistake> {
        match name {
            "*type*" => Ok(Cell::TYPE),
            "*slash*" => Ok(Cell::SLASH),
            _ if name.starts_with('*') && name.ends_with('*') => Err(Mistake::new(
                span_of(pair),
                format!("there is no special feature `{name}`"),
            )
            .hint("they are `*type*` and `*slash*`")),
            _ => Ok(self.builder.constants().string(name)),
        }
    }

    /// A list, a set or a tuple.
    fn sequence(&mut self, pair: Pair<'t>) -> Result<Cell, Mistake> {
        let (kind, mut tagged, mut is_joined) = (pair.as_rule(), None, false);
        let mut members = Vec::new();
        for pair in pair.into_inner() {
            match pair.as_rule() {
                Rule::tag => tagged = Some(self.tag(&pair)?),
                Rule::plus => is_joined = true,
                _ => members.push(self.value(pair)?),
            }
        }
        let heap = self.builder.heap();
        let sequence = match (kind, is_joined) {
            (Rule::list, _) => heap.compound(Cell::LIST, &members),
            (Rule::set, false) => heap.computed(Recipe::Set, &members),
            (Rule::set, true) => heap.computed(Recipe::Union, &members),
            (_, false) => heap.computed(Recipe::Tuple, &members),
            (_, true) => heap.computed(Recipe::Concatenation, &members),
        };
        Ok(self.tagging(tagged, sequence))
    }

    fn formula(&mut self, text: &str, offset: usize) -> Result<Cell, Mistake> {
        let (formula, variables) = logic::read(text, offset, self.has_drs)?;
        let variables = Vec::from_iter(variables.iter().map(|name| self.builder.variable(name)));
        let recipe = self.builder.constants().formula(formula);
        Ok(self.builder.heap().computed(recipe, &variables))
    }

    fn tag(&mut self, tag: &Pair<'t>) -> Result<Cell, Mistake> {
        let text = tag.as_str();
        if self.tags.iter().any(|&(known, _)| known == text) {
            let message = format!("the tag {text} is given twice");
            let hint = format!("refer to the first one with `->{text}`");
            return Err(Mistake::new(span_of(tag), message).hint(hint));
        }
        let placeholder = self.builder.heap().placeholder();
        self.tags.push((text, placeholder));
        Ok(placeholder)
    }

    fn tagging(&mut self, placeholder: Option<Cell>, value: Cell) -> Cell {
        if let Some(placeholder) = placeholder {
            self.builder.heap().bind(placeholder, value);
        }
        value
    }

    fn link(&self, link: Pair) -> Result<Cell, Mistake> {
        let tag = link.into_inner().next().expect("a link has a target");
        let known = self.tags.iter().find(|&&(known, _)| known == tag.as_str());
        known.map(|&(_, value)| value).ok_or_else(|| {
            Mistake::new(span_of(&tag), "expected a tag that this category has given").hint(
                "write `[A=(1)[...], B->(1)]`; between categories, share a value with a variable",
            )
        })
    }
}

/// The value of a Python string.
fn unquote(literal: &str) -> String {
    let quoted = literal.trim_start_matches(['u', 'U', 'r', 'R']);
    let is_raw = literal[..literal.len() - quoted.len()].contains(['r', 'R']);
    let is_triple = quoted.starts_with("'''") || quoted.starts_with("\"\"\"");
    let quotes = if is_triple { 3 } else { 1 };
    let (mut rest, mut text) = (&quoted[quotes..quoted.len() - quotes], String::new());
    while let Some((before, after)) = rest.split_once('\\').filter(|_| !is_raw) {
        let (character, length) = escape(after).unwrap_or(('\\', 0));
        text.push_str(before);
        text.push(character);
        rest = &after[length..];
    }
    text + rest
}

/// The character that follows a backslash, and how many bytes spell it.
fn escape(text: &str) -> Option<(char, usize)> {
    let code = |from: usize, to: usize, radix| {
        let code = u32::from_str_radix(text.get(from..to)?, radix).ok()?;
        Some((char::from_u32(code)?, to))
    };
    let character = match text.chars().next()? {
        'x' => return code(1, 3, 16),
        'u' => return code(1, 5, 16),
        'U' => return code(1, 9, 16),
        '0'..='7' => return (1..=3).rev().find_map(|to| code(0, to, 8)),
        'a' => '\u{7}',
        'b' => '\u{8}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\u{b}',
        same @ ('\\' | '\'' | '"') => same,
        _ => return None,
    };
    Some((character, 1))
}
