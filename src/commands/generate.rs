//! `hornbook generate`

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use clap::Args;
use hornbook_engine::Diagnostic;
use hornbook_grammar::{Generated, Generator, Request, RulePlace, Version, printable};
use serde_json::json;

use crate::arguments::{Format, GrammarChoice};
use crate::exit::{Ended, Exit};
use crate::{console, diagnostics, json, load};

/// How many sentences a terminal is shown, unless `--max` or `--max-words` says otherwise.
const MOST_WATCHED: u64 = 100;

/// How many of the rules that a cover leaves unused are named.
const MOST_UNUSED: usize = 20;

/// Lines wait until they have this many bytes, but no longer than this.
const BATCH_BYTES: usize = 1 << 15;
const BATCH_TIME: Duration = Duration::from_millis(40);

static WAITING: Mutex<String> = Mutex::new(String::new());

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    grammar: GrammarChoice,
    /// Stop after this many sentences [default: all, or 100 on a terminal]
    #[arg(long, value_name = "N")]
    max: Option<u64>,
    /// Leave out sentences of more words than this
    #[arg(long, value_name = "N")]
    max_words: Option<usize>,
    /// Draw sentences at random, instead of listing them shortest first
    #[arg(long)]
    random: bool,
    /// Draw the same random sentences as another run with this seed
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Only sentences with this meaning, written as parse prints it. _ stands for any part
    #[arg(long, value_name = "TERM", allow_hyphen_values = true)]
    meaning: Option<String>,
    /// Only sentences like this, as in 'the _ barks ...'. _ is one word, and ... any number
    #[arg(long, value_name = "WORDS", allow_hyphen_values = true)]
    pattern: Option<String>,
    /// Only sentences with several readings
    #[arg(long)]
    ambiguous: bool,
    /// Only sentences that GRAMMAR accepts (+) or this other version does (-), and not both
    #[arg(long, value_name = "OTHER")]
    against: Option<PathBuf>,
    /// A small corpus that uses every rule
    #[arg(long, conflicts_with_all = ["random", "meaning", "ambiguous", "against"])]
    cover: bool,
    /// How to print the results
    #[arg(long, value_name = "NAME", value_enum, default_value_t)]
    format: Format,
}

pub fn run(arguments: &Arguments) -> Ended {
    let grammar = load::grammar(&arguments.grammar)?;
    let mut generator = Generator::new(&grammar, &request(arguments)?, arguments.grammar.limits())
        .map_err(Exit::because)?;
    let is_bounded = arguments.cover || arguments.max_words.is_some() && !is_random(arguments);
    let watched = (*console::IS_WATCHED && !is_bounded).then_some(MOST_WATCHED);
    std::thread::spawn(|| {
        loop {
            std::thread::sleep(BATCH_TIME);
            write_waiting();
        }
    });
    let (most, mut count, mut stop) = (arguments.max.or(watched), 0, None);
    while most != Some(count) {
        match generator.next() {
            Some(Ok(sentence)) => show(&sentence, arguments),
            other => {
                stop = other.and_then(Result::err);
                break;
            }
        }
        count += 1;
    }
    write_waiting();
    if count > 0 {
        report_unused(generator.unused_rules());
    }
    if let Some(stop) = stop {
        diagnostics::report_stop(&stop);
        return Ok(stop.limit.map_or(Exit::Error, |_| Exit::Limit));
    }
    if most == Some(count) {
        if arguments.max.is_none() {
            console::print_error(&format!(
                "Stopped after {count} sentences. --max N gives more.\n"
            ));
        }
    } else if count == 0 && arguments.against.is_some() {
        console::print_error("No sentence that was asked for tells the two grammars apart.\n");
    } else if count == 0 {
        diagnostics::report(&generator.silence());
        return Ok(Exit::Failure);
    }
    Ok(Exit::Success)
}

fn is_random(arguments: &Arguments) -> bool {
    arguments.random || arguments.seed.is_some()
}

fn request(arguments: &Arguments) -> Result<Request, Exit> {
    let mut request = Request::default();
    request.seed = arguments.seed.or_else(|| {
        arguments.random.then(|| {
            let seed = RandomState::new().hash_one(0) % 1_000_000;
            console::print_error(&format!("To repeat this run, give --seed {seed}.\n"));
            seed
        })
    });
    request.max_words = arguments.max_words;
    request.meaning.clone_from(&arguments.meaning);
    request.pattern.clone_from(&arguments.pattern);
    request.is_ambiguous = arguments.ambiguous;
    request.is_cover = arguments.cover;
    request.is_text_only = arguments.format == Format::Text;
    if let Some(other) = &arguments.against {
        request.against = Some(load::other_grammar(other, &arguments.grammar)?);
    }
    Ok(request)
}

fn show(sentence: &Generated, arguments: &Arguments) {
    if arguments.format == Format::Json {
        let mut object =
            json!({"text": sentence.text, "tokens": sentence.tokens, "meaning": sentence.meaning});
        if let Some(version) = sentence.only_in {
            let other = arguments
                .against
                .as_ref()
                .filter(|_| version == Version::Other);
            object["only_in"] = other
                .unwrap_or(&arguments.grammar.name)
                .to_string_lossy()
                .into();
        }
        return json::print(&object);
    }
    let mut waiting = WAITING.lock().unwrap_or_else(PoisonError::into_inner);
    waiting.push_str(match sentence.only_in {
        Some(Version::This) => "+ ",
        Some(Version::Other) => "- ",
        None => "",
    });
    // In a corpus, a count keeps the start of a sentence from being taken for a mark.
    let text = &sentence.text;
    let is_marked = || {
        let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
        text.starts_with(['*', '#', '(', '{'])
            || rest.len() < text.len() && rest.trim_start().starts_with(':')
    };
    if let Some(count) = (sentence.count.as_ref()).filter(|_| arguments.cover && is_marked()) {
        waiting.push_str(&format!("{count}: "));
    }
    match text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        true => waiting.push_str(text),
        false => waiting.push_str(&printable(text)),
    }
    waiting.push('\n');
    if waiting.len() >= BATCH_BYTES {
        drop(waiting);
        write_waiting();
    }
}

fn write_waiting() {
    let mut waiting = WAITING.lock().unwrap_or_else(PoisonError::into_inner);
    console::print(&waiting);
    waiting.clear();
}

fn report_unused(rules: &[RulePlace]) {
    let message = match rules.len() {
        0 => return,
        1 => "no sentence was found for 1 rule".to_owned(),
        count => format!("no sentence was found for {count} rules"),
    };
    let mut warning = Diagnostic::warning(message);
    for rule in rules.iter().take(MOST_UNUSED) {
        let text = &rule.place().source().text()[rule.place().span()];
        warning = warning.hint(format!(
            "{rule}: {}",
            text.lines().next().unwrap_or_default()
        ));
    }
    if rules.len() > MOST_UNUSED {
        warning = warning.hint("`hornbook test --coverage` on these sentences lists them all");
    }
    diagnostics::report(&warning);
}
