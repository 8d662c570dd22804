//! CSV and TSV, as spreadsheets save them. A header row names the columns, and may follow a title.

use hornbook_engine::Diagnostic;
use hornbook_grammar::Count;

use super::{Format, Found, Lines, Opened, plain};
use crate::{Expect, Item};

/// How many lines may stand above the header, or belong to one row.
const MOST_LINES: usize = 50;

const SEPARATORS: [char; 4] = [',', '\t', ';', '|'];

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Sentence,
    Grammatical,
    Ungrammatical,
    Readings,
    Tags,
    Name,
    Tree,
    Meaning,
    Answer,
    KnownFailure,
    Comment,
    Unknown,
}

struct Table {
    separator: char,
    header: Vec<String>,
    columns: Vec<Column>,
    warning: Option<Diagnostic>,
}

/// Without an ending to say so, it takes two known columns to make a header.
pub(super) fn resembles(opening: &[&str]) -> bool {
    let rows = opening.iter().take(5).filter(|line| !line.starts_with('#'));
    rows.filter_map(|line| header(line)).any(|(_, cells)| {
        let known = cells.iter().filter(|cell| column(cell) != Column::Unknown);
        known.count() > 1
    })
}

pub(super) fn open(lines: &mut Lines) -> Opened {
    // A title may itself be a word such as `Text`, so the widest header wins.
    let headers = (0..MOST_LINES).filter_map(|at| Some((at, header(lines.ahead(at)?)?)));
    let best = headers.min_by_key(|(_, (_, cells))| std::cmp::Reverse(known(cells)));
    let Some((at, (mut separator, header))) = best else {
        let hint = "add a header row such as `sentence,grammatical,readings,tags`";
        return Err(lines.refuse("no column is headed `sentence`").hint(hint));
    };
    lines.nth(at);
    if header.len() == 1 && lines.name.to_lowercase().contains(".tsv") {
        separator = '\t';
    }
    let columns = Vec::from_iter(header.iter().map(|cell| column(cell)));
    let headed = |wanted: &[Column]| {
        let cells = header.iter().zip(&columns);
        let cells = cells.filter(|(cell, own)| wanted.contains(own) && !cell.is_empty());
        Vec::from_iter(cells.map(|(cell, _)| format!("`{cell}`")))
    };
    use Column::*;
    let judgements = [Grammatical, Ungrammatical];
    let single: [&[Column]; 6] = [
        &[Sentence],
        &judgements,
        &[Readings],
        &[Tree],
        &[Meaning],
        &[Answer],
    ];
    if let Some(rivals) = single.into_iter().map(headed).find(|all| all.len() > 1) {
        let problem = format!("the columns {} mean the same", rivals.join(" and "));
        return Err(lines
            .error(lines.number, problem)
            .hint("rename all but one"));
    }
    let unknown = headed(&[Unknown]);
    let warning = (!unknown.is_empty()).then(|| {
        let problem = format!("these columns are ignored: {}", unknown.join(", "));
        let hint =
            "a judgement is headed `grammatical`, a count `readings`, and a remark `comment`";
        lines.warning(lines.number, problem).hint(hint)
    });
    Ok(Box::new(Table {
        separator,
        header,
        columns,
        warning,
    }))
}

impl Format for Table {
    fn read(&mut self, lines: &mut Lines, found: &mut Found) -> Option<()> {
        found.extend(self.warning.take().map(Err));
        let line = lines.next()?;
        let at = lines.number;
        let item = self.row(line, lines).and_then(|cells| {
            let is_item = cells.iter().any(|cell| !cell.is_empty()) && cells != self.header;
            is_item.then(|| self.item(&cells)).transpose()
        });
        match item {
            Ok(Some(item)) => {
                if item.expect == Some(Expect::Anything) {
                    found.push_back(Err(lines.warning(at, "the judgement is missing")));
                }
                found.push_back(Ok(Item { line: at, ..item }));
            }
            Ok(None) => {}
            Err(problem) => found.push_back(Err(lines.error(at, problem))),
        }
        Some(())
    }
}

impl Table {
    /// The cells of the row that starts with this line. A stray quote spoils only its own line.
    fn row(&self, mut text: String, lines: &mut Lines) -> Result<Vec<String>, String> {
        let first = text.len();
        for taken in 0..MOST_LINES {
            match quoting(&text, self.separator) {
                Quoting::Closed => {
                    lines.take(taken).for_each(drop);
                    return Ok(cells(&text, self.separator));
                }
                Quoting::Open if let Some(next) = lines.ahead(taken) => text.extend(["\n", next]),
                _ => break,
            }
        }
        // Many programs that write tabs know nothing of quoting.
        match self.separator {
            '\t' => Ok(split(&text[..first], '\t')),
            _ => Err("a cell that opens with a quote does not end with one".into()),
        }
    }

    fn item(&self, cells: &[String]) -> Result<Item, String> {
        if cells
            .iter()
            .skip(self.columns.len())
            .any(|cell| !cell.is_empty())
        {
            let separator = self.separator;
            return Err(format!(
                "the row has more cells than the header; put quotes around one that has {separator:?}"
            ));
        }
        let (mut item, mut is_good, mut is_unjudged) = (Item::default(), None, false);
        for (index, &column) in self.columns.iter().enumerate() {
            let cell = cells.get(index).map_or("", String::as_str);
            let text = || Some(cell.to_owned());
            match column {
                Column::Grammatical if cell.is_empty() => is_unjudged = true,
                _ if cell.is_empty() => {}
                Column::Sentence => {
                    item.text = plain::unstarred(cell, &mut item).replace('\n', " ")
                }
                Column::Grammatical => is_good = Some(truth(cell)?),
                Column::Ungrammatical => is_good = Some(cell != "*" && !truth(cell)?),
                Column::Readings => item.readings = Some(count(cell)?),
                Column::Tags => item.tags.extend(plain::tags(cell)),
                Column::Name => item.name = text(),
                Column::Tree => item.tree = text(),
                Column::Meaning => item.meaning = text(),
                Column::Answer => item.answer = text(),
                Column::KnownFailure => item.known_failure = text(),
                Column::Comment | Column::Unknown => {}
            }
        }
        let says_more = item.readings.is_some() || item.describes_reading();
        item.expect = match (is_good, item.expect) {
            (Some(true), Some(_)) => return Err("the star contradicts the judgement".into()),
            (Some(true), None) => Some(Expect::Parsed),
            (Some(false), _) => Some(Expect::Rejected),
            (None, None) if is_unjudged && !says_more => Some(Expect::Anything),
            (None, starred) => starred,
        };
        Ok(item)
    }
}

/// The separator and the cells of a line that names the column of sentences.
fn header(line: &str) -> Option<(char, Vec<String>)> {
    let splits = SEPARATORS.map(|separator| (separator, cells(line, separator)));
    let has_sentence = |cells: &[String]| cells.iter().any(|own| column(own) == Column::Sentence);
    let splits = splits.into_iter().filter(|(_, cells)| has_sentence(cells));
    splits.min_by_key(|(_, cells)| std::cmp::Reverse(known(cells)))
}

fn known(cells: &[String]) -> usize {
    (cells.iter().filter(|cell| column(cell) != Column::Unknown)).count()
}

fn column(heading: &str) -> Column {
    let heading = heading.to_lowercase();
    let letters = heading
        .trim_end_matches(['?', ':'])
        .replace([' ', '\u{a0}', '-', '_'], "");
    match letters.as_str() {
        "sentence" | "sentences" | "text" | "input" | "iinput" | "utterance" | "example" => {
            Column::Sentence
        }
        "grammatical" | "isgrammatical" | "grammaticality" | "judgement" | "judgment"
        | "acceptable" | "acceptability" | "wellformed" | "wf" | "iwf" | "label" | "expect"
        | "expected" | "valid" | "ok" => Column::Grammatical,
        "ungrammatical" => Column::Ungrammatical,
        "readings" | "count" | "parses" => Column::Readings,
        "tags" | "tag" | "phenomenon" | "phenomena" | "category" => Column::Tags,
        "name" | "id" | "iid" => Column::Name,
        "tree" => Column::Tree,
        "meaning" => Column::Meaning,
        "answer" => Column::Answer,
        "knownfailure" => Column::KnownFailure,
        "comment" | "comments" | "note" | "notes" | "source" | "gloss" | "translation" => {
            Column::Comment
        }
        _ => Column::Unknown,
    }
}

fn truth(cell: &str) -> Result<bool, String> {
    match whole(cell).to_lowercase().as_str() {
        "1" | "yes" | "y" | "true" | "t" | "ok" | "good" | "grammatical" | "acceptable"
        | "parsed" | "✓" => Ok(true),
        "0" | "no" | "n" | "false" | "f" | "*" | "bad" | "ungrammatical" | "unacceptable"
        | "rejected" | "no-parse" | "✗" => Ok(false),
        _ => Err(format!(
            "`{cell}` is no judgement: write yes or no, or 1 or 0"
        )),
    }
}

fn count(cell: &str) -> Result<Count, String> {
    (whole(cell).parse()).map_err(|error| format!("`{cell}` is no count of readings: {error}"))
}

/// Takes off the decimals that a spreadsheet adds. Three of them may be thousands, and stay.
fn whole(cell: &str) -> &str {
    match cell.split_once(['.', ',']) {
        Some((whole, "0" | "00")) => whole,
        _ => cell,
    }
}

enum Quoting {
    Closed,
    /// The text ends inside a quoted cell.
    Open,
    /// A quoted cell goes on after its closing quote, which `csv` would pass over in silence.
    Broken,
}

fn quoting(mut rest: &str, separator: char) -> Quoting {
    loop {
        let is_quoted = rest.trim_start_matches(' ').starts_with('"');
        let mut quotes = 0;
        let end = rest.find(|character| {
            quotes += usize::from(is_quoted && character == '"');
            character == separator && quotes % 2 == 0
        });
        match end {
            None if quotes % 2 == 1 => return Quoting::Open,
            _ if is_quoted && !rest[..end.unwrap_or(rest.len())].trim_end().ends_with('"') => {
                return Quoting::Broken;
            }
            Some(end) => rest = &rest[end + 1..],
            None => return Quoting::Closed,
        }
    }
}

fn cells(row: &str, separator: char) -> Vec<String> {
    if !row.contains('"') {
        return split(row, separator);
    }
    // People type a space after a separator, and `csv` would then not see the quote.
    let row = row.replace(&format!("{separator} \""), &format!("{separator}\""));
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.delimiter(separator as u8).has_headers(false);
    let record = reader
        .from_reader(row.trim_start_matches(' ').as_bytes())
        .into_records()
        .next();
    let record = record.and_then(Result::ok).unwrap_or_default();
    record.iter().map(|cell| cell.trim().to_owned()).collect()
}

fn split(row: &str, separator: char) -> Vec<String> {
    (row.split(separator).map(|cell| cell.trim().to_owned())).collect()
}
