//! Results as JSON, one object a line. Scripts rely on these names.

use hornbook_grammar::{Anaphor, Count, Fact, Failure, Parse, Reading, Report};
use serde_json::{Value, json};

use crate::console;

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
        Some(Failure::NoParse(unknown)) => {
            let words = unknown.iter().map(|word| {
                json!({"word": word.word, "position": word.position, "suggestions": word.suggestions})
            });
            object["unknown_words"] = words.collect();
        }
        _ => {}
    }
}
