//! Files, modules and directives, and what is said of the mistakes in them.

use hornbook_engine::{Limits, Loaded, Loader, Machine, Outcome};

use crate::{all, ask, machine};

type Files<'a> = &'a [(&'a str, &'a str)];

/// Loads the first of these files.
fn load(files: Files<'_>) -> Loaded {
    let mut loader = Loader::new();
    loader.set_limits(Limits::default().steps(100_000));
    files
        .iter()
        .for_each(|&(path, text)| loader.add_file(path, text));
    loader.load_file(files[0].0);
    loader.finish()
}

#[test]
fn programs_mean_what_they_do_in_swi_prolog() {
    let module = (
        "g/m.pl",
        ":- module(m, [p/1, twice/1, w//0, op(700, xfx, likes)]).
        :- meta_predicate twice(0). twice(G) :- G, G.
        p(X) :- own(X). own(m). w --> [w]. :- dynamic d/1. d(m).",
    );
    let cases: &[(Files<'_>, &str, &[&str])] = &[
        (
            &[("g/a.pl", ":- use_module(m). own(user)."), module],
            "p(X) ; twice(own(X)) ; m:d(X) ; X = (a likes b), phrase(w, [w])",
            &["m", "user", "m", "a likes b"],
        ),
        (
            &[("g/a.pl", ":- use_module(m, [p/1 as q])."), module],
            "q(X) ; catch(p(_), error(X, _), true)",
            &["m", "existence_error(procedure,p/1)"],
        ),
        (
            &[
                ("g/a.pl", "p(1). :- include(sub/b). p(3)."),
                ("g/sub/b.pl", "p(2). :- ['../c']."),
                ("g/c.pl", "q."),
            ],
            "q, p(X)",
            &["1", "2", "3"],
        ),
        (
            &[
                ("a.pl", ":- ensure_loaded(b). :- ensure_loaded(b). p(a)."),
                ("b.pl", ":- ensure_loaded(a). :- assertz(q(b))."),
            ],
            "p(X) ; q(X)",
            &["a", "b"],
        ),
        (
            &[
                ("a.pl", ":- multifile p/1. p(a). :- consult(b), consult(b)."),
                ("b.pl", "p(b). q(b)."),
            ],
            "p(X) ; q(X)",
            &["a", "b", "b"],
        ),
        (
            &[(
                "a.pl",
                ":- initialization(assertz(p(2))). :- dynamic p/1. p(1).",
            )],
            "p(X)",
            &["1", "2"],
        ),
        (
            &[("a.pl", "p(1). :- dynamic p/1. p(2).")],
            "retract(p(X))",
            &["1", "2"],
        ),
        (
            &[(
                "a.pl",
                ":- if(fail). p(1). ] . :- if(true). p(2). :- endif. :- elif(true). p(3). :- else. p(4). :- endif.",
            )],
            "p(X)",
            &["3"],
        ),
        (
            &[(
                "a.pl",
                "term_expansion(words(Ws), Rules) :- findall((w(W) --> [W]), member(W, Ws), Rules). words([a, b]).",
            )],
            "phrase(w(X), _)",
            &["a", "b"],
        ),
        (
            &[(
                "a.pl",
                ":- set_prolog_flag(double_quotes, codes). p(\"a\").",
            )],
            "p(X) ; X = \"a\"",
            &["[97]", "\"a\""],
        ),
        (
            &[(
                "a.pl",
                ":- module(lists, [p/1]). p(X) :- subtract([1, 2], [1], X). last(_, mine).",
            )],
            "p(X) ; last([1], X) ; lists:last(_, X)",
            &["[2]", "1", "mine"],
        ),
        (
            &[(
                "a.pl",
                "p(X) :- string(X), append(X, _, _). :- true. string(mine). append(mine, _, _).",
            )],
            "p(X) ; flatten([[a], b], X)",
            &["mine", "[a,b]"],
        ),
        (
            &[("a.pl", "s --> {G = phrase}, G. phrase --> [w].")],
            "s(X, [])",
            &["[w]"],
        ),
        (
            &[("a.pl", "p(X) :- name(X, _). later :- assumel(name(a, b)).")],
            "p(X) ; later, p(X)",
            &["a"],
        ),
        (
            &[
                (
                    "g/a.pl",
                    "p(X) :- [f] => (q(X), q(_)). r(X) :- [f] -: (q(X), q(_), \\+ q(_)).",
                ),
                ("g/f.pl", "q(1). q(2) :- true."),
            ],
            "p(X) ; r(X) ; q(X)",
            &["1", "1", "2", "2", "1", "2"],
        ),
        (
            &[("a.pl", ""), ("b.pl", "q(1). q(2).")],
            "member(Y, [a, b]), consult(b), q(Z), X = Y-Z",
            &["a-1", "a-2", "b-1", "b-2"],
        ),
    ];
    for &(files, goal, expected) in cases {
        let loaded = load(files);
        assert!(loaded.diagnostics.is_empty(), "{}", loaded.diagnostics[0]);
        assert_eq!(
            all(&mut Machine::new(&loaded.program), goal),
            expected,
            "{}",
            files[0].1
        );
    }
}

#[test]
fn grammar_rules_and_conjunctions_can_be_assumed() {
    let mut machine = machine("s --> a, b. both(X) :- ((a --> [x]), (b --> [y])) -: phrase(s, X).");
    assert!(all(&mut machine, "phrase(s, X)").is_empty());
    assert_eq!(all(&mut machine, "both(X)"), ["[x,y]"]);
}

#[test]
fn each_mistake_is_reported_with_its_place_and_the_rest_is_loaded() {
    let cases = [
        (
            "a :- 1.",
            "a.pl:1:1: type error: expected callable, found 1",
        ),
        (
            "\n  s --> [a|b].",
            "a.pl:2:3: type error: expected list or partial list, found [a|b]",
        ),
        (
            "atom(x).",
            "a.pl:1:1: atom/1 is built in, and cannot be redefined; give yours another name",
        ),
        (
            "a, b :- c.",
            "a.pl:1:1: a clause cannot have several heads; is there a full stop where a comma belongs, or a comma where a full stop does?",
        ),
        (
            "p(0) => true.",
            "a.pl:1:1: this clause redefines `=>`, which is implication here; for SWI-Prolog's `Head => Body`, write `Head :- !, Body`",
        ),
        (":- fail.", "a.pl:1:1: this directive failed"),
        (
            ":- dynamc(p/1).",
            "a.pl:1:1: unknown predicate dynamc/1; did you mean dynamic/1?",
        ),
        (
            ":- consult(nowhere).",
            "a.pl:1:1: consult/1: cannot find the file nowhere",
        ),
        (
            ":- include(a).",
            "a.pl:1:1: no permission to load file within itself a",
        ),
        (
            ":- endif.",
            "a.pl:1:1: this `:- endif` has no `:- if` before it",
        ),
        (":- if(true).", "a.pl:1:1: this `:- if` has no `:- endif`"),
        (
            "p :- p.\n:- p.",
            "a.pl:1:1: the limit on steps was reached in p/0; this happened in the directive at a.pl:2:1",
        ),
        (
            ":- [b].\np(a).",
            "a.pl:2:1: this replaces the definition of p/1 at b.pl:1:1; to spread it over several files, declare `:- multifile p/1.`",
        ),
    ];
    for (text, expected) in cases {
        let loaded = load(&[
            ("a.pl", &format!("{text}\nrest(loaded).")),
            ("b.pl", "p(b)."),
        ]);
        assert_eq!(
            Vec::from_iter(loaded.diagnostics.iter().map(ToString::to_string)),
            [expected]
        );
        assert_eq!(
            all(&mut Machine::new(&loaded.program), "rest(X)"),
            ["loaded"]
        );
    }
}

#[test]
fn an_uncaught_error_is_explained_with_the_rule_that_raised_it() {
    let cases = [
        (
            "s --> np, [v].\nnp --> nuon.\nnoun --> [owl].",
            "phrase(s, _)",
            "test.pl:2:1: unknown non-terminal nuon//0; did you mean noun//0?",
        ),
        (
            "s --> np(_).\nnp --> [owl].",
            "phrase(s, _)",
            "test.pl:1:1: unknown non-terminal np//1; did you mean np//0?",
        ),
        (
            "\np :- catch(q, other, true).\nq :- _ is 1 / 0.",
            "p",
            "test.pl:3:1: (is)/2: division by zero",
        ),
        (
            "p :- assertz(p).",
            "p",
            "test.pl:1:1: assertz/1: p/0 is static, so its clauses cannot change; declare `:- dynamic p/0.`",
        ),
        ("", "throw(owl)", "uncaught exception: owl"),
    ];
    for (text, goal, expected) in cases {
        let mut machine = machine(text);
        ask(&mut machine, goal);
        let Outcome::Error(ball) = machine.run(u64::MAX) else {
            panic!("{goal} raised nothing")
        };
        assert_eq!(machine.explain(ball.view()).to_string(), expected);
    }
}
