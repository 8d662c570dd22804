use hornbook_engine::Limits;
use hornbook_grammar::{Detail, Grammar, Lint, Parser, Wanted};

use crate::bundled;

#[test]
fn the_bundled_grammars_are_clean() {
    for own in hornbook_corpora::bundled() {
        let findings = bundled(own.name()).check();
        assert!(findings.is_empty(), "{findings:#?}");
    }
}

#[test]
fn mistakes_added_to_a_large_grammar_are_found() {
    let mut files = hornbook_corpora::find("world").unwrap().files().to_vec();
    let main = format!(
        "{}\nstray(Lone) :- #a, utterence([categroy-noun]), assumed(unheard_of(_)).",
        files[0].1
    );
    files[0].1 = &main;
    let grammar = Grammar::from_files(&files).load().into_result().unwrap();
    let lints = Vec::from_iter(grammar.check().iter().map(|own| own.lint));
    assert_eq!(
        lints,
        [
            Lint::Unreachable,
            Lint::Singleton,
            Lint::Undefined,
            Lint::MisspeltFeature,
            Lint::NeverAssumed
        ]
    );
}

#[test]
fn a_fault_of_agreement_is_named() {
    let cases = [
        ("giraffes", "this giraffes dream", 2),
        ("relatives", "the dogs that barks sleep", 4),
        ("world", "Ida go to the hall.", 2),
    ];
    for (name, sentence, stuck_at) in cases {
        let mut parser = Parser::new(&bundled(name), Limits::default());
        let parse = parser.parse(sentence, Wanted::Count);
        let why = parser.explain(&parse, Detail::Brief);
        assert_eq!(
            (why.stuck_at, why.clashes.len()),
            (Some(stuck_at), 1),
            "{why:#?}"
        );
    }
}
