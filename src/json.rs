//! Results as JSON, one object a line. Scripts rely on these names.

use hornbook_engine::{Diagnostic, Place, Severity};
use hornbook_grammar::{Anaphor, Count, Fact, Failure, Parse, Reading, Report, UnknownWord};
use serde_json::{Value, json};

use crate::console;
use crate::show::why::Answer;

pub fn print(value: &impl ToString) {
    // JSON allows these controls raw, and a terminal would obey them.
    let escape = |character: char| match character.is_control() {
        true => format!("\\u{:04x}", u32::from(character)),
        false => character.to_string(),
    };
    let text = value.to_string();
    match text.contains(char::is_control) {
        true => console::print_line(&text.chars().map(escape).collect::<String>()),
        false => console::print_line(&text),
    }
}

pub fn parse(parse: &Parse, features: bool) -> String {
    let reading = |reading: &Reading| {
        let mut object = json!({"tree": tree(reading, features), "meaning": reading.meaning});
        if let Some(probability) = reading.probability {
            object["probability"] = probability.value().into();
        }
        object
    };
    let mut object = json!({
        "input": parse.input,
        "tokens": parse.tokens,
        "status": parse.status().to_string(),
        "count": parse.count.as_ref().map(Count::to_string),
        "readings": Value::from_iter(parse.readings.iter().map(reading)),
    });
    add_failure(&mut object, parse.failure.as_ref());
    // A `Value` cannot hold an integer of any size, so the count's digits are written bare.
    let field = |(name, value): (&String, &Value)| match &parse.count {
        Some(count) if name == "count" && !count.is_infinite() => format!("\"count\":{count}"),
        _ => format!("\"{name}\":{value}"),
    };
    let fields = object.as_object().into_iter().flatten().map(field);
    format!("{{{}}}", Vec::from_iter(fields).join(","))
}

pub fn report(report: &Report, features: bool, with_world: bool) -> Value {
    let reading = report.reading.as_ref();
    let anaphors = reading.iter().flat_map(|reading| &reading.anaphors);
    let mut object = json!({
        "input": report.input,
        "tokens": report.tokens,
        "status": report.status().to_string(),
        "tree": reading.and_then(|reading| tree(reading, features)),
        "meaning": reading.map(|reading| &reading.meaning),
        "answer": reading.and_then(|reading| reading.answer.as_ref()),
        "added": facts(&report.changes.added),
        "removed": facts(&report.changes.removed),
        "revised": report.revised_by.is_some(),
        "anaphors": Value::from_iter(anaphors.map(anaphor)),
    });
    if with_world {
        object["world"] = facts(report.world.facts());
    }
    add_failure(&mut object, report.failure.as_ref());
    object
}

pub fn why(answer: &Answer) -> Value {
    let why = answer.explanation;
    let clashes = why.clashes.iter().map(|own| {
        json!({
            "file": own.place.file(),
            "line": own.place.line(),
            "feature": own.feature,
            "values": own.values,
        })
    });
    let conditions = (why.conditions.iter())
        .map(|own| json!({"file": own.place.file(), "line": own.place.line(), "goal": own.goal}));
    let assumptions = why.assumptions.iter().map(|own| {
        json!({
            "file": own.place.file(),
            "line": own.place.line(),
            "assumption": own.fact,
            "status": if own.is_spent { "spent" } else { "missing" },
            "spent_by": own.spent_by,
        })
    });
    let mut object = json!({
        "input": why.input,
        "status": answer.status.to_string(),
        "unknown_words": unknown_words(&why.unknown_words),
        "stuck_at": why.stuck_at,
        "expected": why.expected,
        "expected_categories": why.expected_categories,
        "may_end": why.may_end,
        "clashes": Value::from_iter(clashes),
        "conditions": Value::from_iter(conditions),
        "assumptions": Value::from_iter(assumptions),
        "fragments": Value::from_iter(why.fragments.iter().map(|own| answer.tree(own))),
        "repairs": Value::from_iter(why.repairs.iter().map(|own| own.text.as_str())),
        "notes": Value::from_iter(why.start_note()),
        "complete": why.is_complete,
    });
    add_failure(&mut object, answer.failure);
    object
}

pub fn finding(lint: &str, diagnostic: &Diagnostic) -> Value {
    let place = diagnostic.place.as_ref();
    json!({
        "severity": if diagnostic.severity == Severity::Warning { "warning" } else { "error" },
        "lint": lint,
        "file": place.map(|place| place.source().name()),
        "line": place.map(Place::line),
        "column": place.map(Place::column),
        "message": diagnostic.message,
        "hint": diagnostic.hints.join("; "),
    })
}

fn unknown_words(words: &[UnknownWord]) -> Value {
    let object = |word: &UnknownWord| json!({"word": word.word, "position": word.position, "suggestions": word.suggestions});
    words.iter().map(object).collect()
}

fn tree(reading: &Reading, features: bool) -> Option<String> {
    let tree = reading.tree.as_ref()?;
    Some(match features {
        true => tree.with_features().to_string(),
        false => tree.to_string(),
    })
}

fn facts<'a>(facts: impl IntoIterator<Item = &'a Fact>) -> Value {
    facts.into_iter().map(|fact| fact.text.as_str()).collect()
}

fn anaphor(anaphor: &Anaphor) -> Value {
    let candidates = anaphor.candidates.iter().map(|candidate| {
        json!({
            "referent": candidate.referent,
            "mention": candidate.mention,
            "status": candidate.status.to_string(),
            "reason": candidate.reason,
        })
    });
    json!({
        "word": anaphor.word,
        "position": anaphor.position,
        "candidates": Value::from_iter(candidates),
    })
}

fn add_failure(object: &mut Value, failure: Option<&Failure>) {
    match failure {
        Some(Failure::Refused(reason)) => object["reason"] = json!(reason),
        Some(Failure::Stopped(stop)) => object["reason"] = json!(stop.diagnostic.to_string()),
        Some(Failure::NoParse(unknown)) => object["unknown_words"] = unknown_words(unknown),
        _ => {}
    }
}
