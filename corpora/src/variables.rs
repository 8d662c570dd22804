//! One spelling for terms and formulas that differ only in layout or in the names of variables.

use hornbook_grammar::Grammar;

/// Whether two meanings or facts are the same but for that.
pub(crate) fn are_alike(grammar: &Grammar, one: &str, other: &str) -> bool {
    let normal = |text| (grammar.rewrite(text)).unwrap_or_else(|| squeezed(&renamed(text)));
    one == other || normal(one) == normal(other)
}

/// The text without the spaces that do not stand between two words.
pub(crate) fn squeezed(text: &str) -> String {
    let mut squeezed = String::new();
    for chunk in text.split_whitespace() {
        if squeezed.ends_with(is_wordlike) && chunk.starts_with(is_wordlike) {
            squeezed.push(' ');
        }
        squeezed.push_str(chunk);
    }
    squeezed
}

/// Numbers the variables of NLTK's notation in order: those of features, as in `?n`, and those
/// that a lambda, a quantifier or a DRS binds.
pub(crate) fn renamed(text: &str) -> String {
    let tokens = tokens(text);
    let (mut renamed, mut depth, mut binders) = (String::new(), 0_usize, 0);
    // Each has the depth of brackets at which its scope ends, its name, and its number.
    let mut bound: Vec<(usize, &str, usize)> = Vec::new();
    let mut features = Vec::new();
    for (at, &token) in tokens.iter().enumerate() {
        // A DRS's referents stay accessible to the right of it.
        let binding = match token {
            "\\" | "all" | "exists" | "exist" | "forall" | "some" | "iota" => Some((".", depth)),
            "[" if at > 0 && tokens[at - 1] == "(" => Some(("]", 0)),
            _ => None,
        };
        if let Some((end, scope)) = binding {
            let rest = tokens[at + 1..]
                .iter()
                .filter(|own| !matches!(**own, " " | ","));
            let names = rest.clone().take_while(|name| is_variable(name));
            if rest.clone().nth(names.clone().count()) == Some(&end) {
                for name in names {
                    binders += 1;
                    bound.push((scope, name, binders));
                }
            }
        }
        match token {
            "(" | "<" | "[" => depth += 1,
            ")" | "]" => depth = depth.saturating_sub(1),
            _ => {}
        }
        bound.retain(|&(scope, ..)| scope <= depth);
        if at > 0 && matches!(tokens[at - 1], "?" | "@") && token.starts_with(is_wordlike) {
            let known = features.iter().position(|&own| own == token);
            features.extend(known.is_none().then_some(token));
            renamed += &format!("v{}", known.map_or(features.len(), |at| at + 1));
        } else if let Some((.., number)) = bound.iter().rfind(|&&(_, name, _)| name == token) {
            let sort = match token.as_bytes()[0] {
                b'e' => 'e',
                b'A'..=b'Z' => 'P',
                _ => 'x',
            };
            renamed += &format!("{sort}{number}");
        } else {
            renamed += token;
        }
    }
    renamed
}

/// The words of a text, and each character between them.
pub(crate) fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while !text.is_empty() {
        let word = text.find(|c| !is_wordlike(c)).unwrap_or(text.len());
        let (token, rest) = text.split_at(word.max(text.ceil_char_boundary(1)));
        tokens.push(token);
        text = rest;
    }
    tokens
}

fn is_wordlike(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn is_variable(token: &str) -> bool {
    let letter = token.trim_end_matches(|c: char| c.is_ascii_digit());
    letter.len() == 1 && letter.starts_with(|c: char| c.is_ascii_alphabetic())
}

#[cfg(test)]
mod tests {
    use super::renamed;

    #[test]
    fn only_the_names_of_variables_are_forgotten() {
        for (one, other, are_alike) in [
            (r"\x y.see(x,y)", r"\a b.see(a,b)", true),
            (r"\x y.see(x,y)", r"\x y.see(y,x)", false),
            (
                "(all x.p(x) & all x.q(x))",
                "(all x.p(x) & all z3.q(z3))",
                true,
            ),
            ("([x,z1],[own(x,z1)])", "([y,x],[own(y,x)])", true),
            ("S[A=?n, B=?n]", "S[A=?m, B=?m]", true),
            ("S[A=?n, B=?n]", "S[A=?n, B=?m]", false),
            ("S[A=a]", "S[A=b]", false),
        ] {
            assert_eq!(renamed(one) == renamed(other), are_alike, "{one} {other}");
        }
    }
}
