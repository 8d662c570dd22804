//! Errors and warnings on standard error, each with its line of source.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use hornbook_engine::{Diagnostic, LimitKind, Place, Severity};
use hornbook_grammar::{Stop, printable};

use crate::console;

/// How many bytes of a long line are quoted from a place on.
const MOST_CONTEXT: usize = 4096;

pub fn report(diagnostic: &Diagnostic) {
    console::print_error(&render(&renderer(&std::io::stderr()), None, diagnostic));
}

/// Prints what a lint has found, which is a result and so goes to standard output.
pub fn print_finding(lint: &str, diagnostic: &Diagnostic) {
    console::print(&render(
        &renderer(&std::io::stdout()),
        Some(lint),
        diagnostic,
    ));
}

pub fn renderer(stream: &impl anstream::stream::RawStream) -> Renderer {
    match console::has_colour(stream) {
        true => Renderer::styled(),
        false => Renderer::plain(),
    }
}

fn render(renderer: &Renderer, lint: Option<&str>, diagnostic: &Diagnostic) -> String {
    let level = match diagnostic.severity {
        Severity::Warning => Level::WARNING,
        _ => Level::ERROR,
    };
    let hints = diagnostic.hints.iter();
    let mut title = level.primary_title(printable(&diagnostic.message));
    if let Some(lint) = lint {
        title = title.id(lint);
    }
    let group = Group::with_title(title)
        .elements(diagnostic.place.as_ref().map(|place| snippet(place, None)))
        .elements(hints.map(|hint| Level::HELP.message(printable(hint))));
    let space = if diagnostic.place.is_some() { "\n" } else { "" };
    format!("{}\n{space}", renderer.render(&[group]))
}

/// Reports an error or a limit, and how to raise the limit.
pub fn report_stop(stop: &Stop) {
    let option = stop.limit.and_then(|limit| match limit {
        LimitKind::Steps => Some("--max-steps N"),
        LimitKind::Memory => Some("--max-memory MIB"),
        LimitKind::Time => Some("--timeout SECONDS"),
        _ => None,
    });
    let mut diagnostic = stop.diagnostic.clone();
    (diagnostic.hints).extend(option.map(|option| format!("to raise the limit, give {option}")));
    report(&diagnostic);
}

/// The line on which a place starts. Each control character becomes one visible character, so
/// that the columns stay true.
pub fn snippet(
    place: &Place,
    label: Option<String>,
) -> Snippet<'_, annotate_snippets::Annotation<'_>> {
    let (text, span) = (place.source().text(), place.span());
    let line_start = text[..span.start].rfind('\n').map_or(0, |at| at + 1);
    let rest = text[span.start..].lines().next().unwrap_or("");
    let line_end = span.start + rest.floor_char_boundary(MOST_CONTEXT);
    let marked_end = span.end.min(line_end);
    let [before, marked, after] = [
        line_start..span.start,
        span.start..marked_end,
        marked_end..line_end,
    ]
    .map(|part| text[part].chars().map(visible).collect::<String>());
    Snippet::source(format!("{before}{marked}{after}"))
        .path(printable(place.source().name()))
        .line_start(place.line())
        .annotation(
            AnnotationKind::Primary
                .span(before.len()..before.len() + marked.len())
                .label(label),
        )
}

pub fn visible(character: char) -> char {
    match character {
        '\t' => character,
        _ if printable(character.encode_utf8(&mut [0; 4])).starts_with(character) => character,
        _ => char::REPLACEMENT_CHARACTER,
    }
}
