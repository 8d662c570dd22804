//! A sentence a line, with `*` for ungrammatical, `N:` for a count of readings, and `#` comments.

use super::{Format, Found, Lines, Opened};
use crate::{Expect, Item};

struct Plain {
    /// Those of the last `# tags:` comment.
    tags: Vec<String>,
}

pub(super) fn open(_: &mut Lines) -> Opened {
    Ok(Box::new(Plain { tags: Vec::new() }))
}

impl Format for Plain {
    fn read(&mut self, lines: &mut Lines, found: &mut Found) -> Option<()> {
        let line = lines.next()?;
        let line = line.trim();
        if let Some(comment) = line.strip_prefix('#') {
            let labelled = comment.split_once(':');
            if let Some((_, list)) =
                labelled.filter(|(key, _)| key.trim().eq_ignore_ascii_case("tags"))
            {
                self.tags = tags(list);
            }
        } else if !line.is_empty() {
            let item = item(line).map_err(|problem| lines.error(lines.number, problem));
            found.push_back(item.map(|item| Item {
                line: lines.number,
                tags: self.tags.clone(),
                ..item
            }));
        }
        Some(())
    }
}

fn item(line: &str) -> Result<Item, String> {
    let mut item = Item::default();
    let mut text = unstarred(line, &mut item);
    if let Some((count, rest)) = split_count(text) {
        let problem = |error| format!("`{count}` is no count of readings: {error}");
        item.readings = Some(count.parse().map_err(problem)?);
        text = unstarred(rest, &mut item);
    }
    item.text = text.to_owned();
    Ok(item)
}

/// Takes off the star that marks a sentence as ungrammatical, and notes it in the item.
pub(super) fn unstarred<'a>(text: &'a str, item: &mut Item) -> &'a str {
    let rest = text.trim().trim_start_matches(['*', '∗', '＊']);
    if rest.len() < text.trim().len() {
        item.expect = Some(Expect::Rejected);
    }
    rest.trim_start()
}

/// What stands before a colon, if that is meant as a number. A time, as in `10:30`, is not.
fn split_count(text: &str) -> Option<(&str, &str)> {
    let (count, rest) = text.split_once(':')?;
    let count = count.trim_end();
    let is_digit = |c: char| c.is_ascii_digit();
    let is_number =
        count.contains(is_digit) && count.chars().all(|c| is_digit(c) || "+-.,".contains(c));
    ((is_number || count == "infinite") && !rest.starts_with(is_digit)).then_some((count, rest))
}

pub(super) fn tags(list: &str) -> Vec<String> {
    let tags = list.split([',', ';']).map(str::trim);
    tags.filter(|tag| !tag.is_empty()).map(Into::into).collect()
}
