//! Characters: which ones mean the same, which end a sentence, and which are unsafe to show.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

/// The text with every control character, line breaks included, replaced by a visible escape.
///
/// ```
/// assert_eq!(hornbook_grammar::printable("a\u{1b}[2Jb"), r"a\u{1b}[2Jb");
/// ```
pub fn printable(text: &str) -> Cow<'_, str> {
    // The two ranges are the controls that reorder the text around them.
    let is_control =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !text.contains(is_control) {
        return text.into();
    }
    let mut shown = String::new();
    for character in text.chars() {
        if is_control(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown.into()
}

/// One spelling for the ways in which editors write the same word: accents composed, quotes
/// straight, and invisible marks gone.
pub(crate) fn normalise(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    let plain = |character| match character {
        '\u{ad}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        '‘' | '’' => Some('\''),
        '“' | '”' => Some('"'),
        '\u{2010}' | '\u{2011}' => Some('-'),
        other => Some(other),
    };
    text.chars().filter_map(plain).nfc().collect()
}

/// The stretches of text between spaces of any kind.
pub(crate) fn chunks(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || c == '\u{200b}')
        .filter(|chunk| !chunk.is_empty())
}

/// Whether the text has a letter or a digit, and so is more than punctuation.
pub(crate) fn is_wordlike(text: &str) -> bool {
    text.contains(char::is_alphanumeric)
}

/// Whether the first letter is a capital.
pub(crate) fn is_capitalised(text: &str) -> bool {
    let first = text.chars().find(|c| c.is_alphanumeric());
    first.is_some_and(char::is_uppercase)
}

/// Whether Unicode's rules end a sentence after this chunk when a capital follows.
pub(crate) fn ends_in_stop(chunk: &str) -> bool {
    let tail = &chunk[chunk.trim_end_matches(|c: char| !c.is_alphanumeric()).len()..];
    if tail.is_empty() {
        return false;
    }
    let context = format!("a{} A", tail.replace('…', "."));
    context.split_sentence_bounds().last() == Some("A")
}

/// Whether the token is a full stop, a question mark or the like, in any script.
pub(crate) fn is_stop(token: &str) -> bool {
    !is_wordlike(token) && ends_in_stop(token)
}
