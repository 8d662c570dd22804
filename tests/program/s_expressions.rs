//! `.horne` and `.hcp` files, beyond what `examples/` shows.

use crate::{Folder, Run};

const PROGRAM: &str = "
(declare-varyingq or*)
(addzq ((or* ?x .?y) < ?x) ((or* ?x . ?y) < (or* . ?y))
       ((N 1) <a) ((N 2) (<b x)) ((N 3) (<b y))
       ((FIRST ?x) < (N ?x) /)
       ((FACT 0 1) < /)
       ((FACT ?n ?f) < (SETVALUE ?m (sub1 ?n)) (FACT ?m ?g) (SETVALUE ?f (times ?n ?g)))
       ((sort pear fruit))
       ((ISUBTYPE DOG PET)) ((ITYPE Rex DOG)) ((FED ?p:PET)))
(add-comment N \"a few numbers\")
(addfq (SEEN ?x) ((KNOWN ?x)) f ((prove (N ?x))))
";

fn run(folder: &Folder, goal: &str, more: &[&str]) -> Run {
    let arguments = ["query", "p.horne", "--goal", goal];
    folder.run(&[&arguments[..], more].concat(), "")
}

/// Each goal gives these values of `?x`.
fn check(program: &str, cases: &[(&str, &str)]) {
    let folder = Folder::with(&[("p.horne", program), ("p.pl", "twice(X, Y) :- Y is 2 * X.")]);
    for (goal, expected) in cases {
        let run = run(&folder, goal, &["p.pl", "--template", "?x"]);
        let values = run.output.lines().collect::<Vec<_>>().join(", ");
        assert_eq!((&*values, &*run.errors), (*expected, ""), "{goal}");
    }
}

#[test]
fn lists_cuts_and_varying_arity() {
    check(
        PROGRAM,
        &[
            ("(EQ (a b c) (a . ?x))", "(b c)"),
            ("(EQ (a b) (a ?y .?x))", "NIL"),
            ("(EQ (a b) (?x))", ""),
            ("(EQ ?x (|a b| \"c\" -1.5 . d))", "(|a b| \"c\" -1.5 . d)"),
            ("(or* (N 7) (FIRST ?x) (EQ ?x z))", "1, z"),
            ("(or*)", ""),
            ("(sort ?x fruit)", "pear"),
        ],
    );
}

#[test]
fn built_in_predicates_and_escapes() {
    check(
        PROGRAM,
        &[
            ("(FACT 25 ?x)", "15511210043330985984000000"),
            ("(GENVALUE ?x (cdr (append '(a b) (list (+ 1 2)))))", "b, 3"),
            ("(SETVALUE ?x (cond ((> 1 2) no) (t (twice 4))))", "8"),
            ("(EQ ?x 1) (SETVALUE ?x 1)", ""),
            ("(twice 21 ?x)", "42"),
            (
                "(N ?x) (NEQ ?x 2) (ATOM ?x) (BOUND ?x) (GROUND ?x) (VAR ?y)",
                "1, 3",
            ),
            ("(POST (MEMBER ?x (2 3 4))) (N ?x)", "2, 3"),
            ("(DISTINCT ?x ?y) (EQ ?x ?y)", ""),
            ("(ITYPE ?x PET)", "Rex"),
            ("(FIRST ?x) (UNLESS (UNHEARD-OF ?x))", "1"),
            ("(ASSERT ((SEEN 2))) (ASSERT ((SEEN 9))) (KNOWN ?x)", "2"),
        ],
    );
}

#[test]
fn commands_change_the_axioms() {
    check(
        PROGRAM,
        &[
            (
                "(addaq ((N 0)) ((N -1))) (retractz N) (N ?x)",
                "0, -1, 1, 2",
            ),
            ("(retracta 'N) (N ?x)", "2, 3"),
            ("(clear '(<b ?i)) (N ?x)", "1"),
            ("(RETRACT (N 2)) (N ?x)", "1, 3"),
            ("(retractall ISUBTYPE) (EQ ?x Rex) (FED ?x)", ""),
            (
                "(addzq ((EQ 3 4))) (N 4) (retractall EQ) (UNLESS (N 4)) (FIRST ?x)",
                "1",
            ),
            ("(addzq ((EQ 3 1))) (FIRST 3) (FIRST ?x)", "1"),
            ("(addzq ((typecheck Tom PET))) (EQ ?x Tom) (FED ?x)", "Tom"),
            ("(clearall) (N ?x)", ""),
        ],
    );
}

#[test]
fn a_contradiction_changes_nothing_and_the_repl_goes_on() {
    let folder = Folder::with(&[("p.horne", PROGRAM)]);
    let input = "(addzq ((XSUBTYPE (PET DOG)\n BEAST)))\n(types)\n(type-query-mode)\n\
                 (FED ?x:TOY)\ny\n(proveq all (N ?x))\n(get-binding ?x)\n(edita NN)\n";
    let run = folder.run(&["repl", "p.horne"], input);
    let expected = "(DOG PET)\ntrue\n(FED ?x:(int PET TOY))\n(((N 1)) ((N 2)) ((N 3)))\n(1 2 3)\n";
    assert_eq!(run.output.replace(" ;", ""), expected, "{run:?}");
    assert!(
        run.errors.contains("contradicts (ISUBTYPE DOG PET)"),
        "{run:?}"
    );
    assert!(run.errors.contains("did you mean N?"), "{run:?}");
}

#[test]
fn the_repl_reloads_what_the_editor_saved() {
    let folder = Folder::with(&[
        ("p.horne", "\n(N 1)"),
        ("edit.sh", "echo \"(N $1)\" > \"$2\""),
    ]);
    let mut command = folder.command(&["repl", "p.horne"]);
    command.env("VISUAL", "sh edit.sh");
    assert_eq!(Run::of(command, "(edita N)\n(N ?x)\n").output, "(N 2)\n");
}

#[test]
fn saving_needs_leave_and_restores_whole() {
    let folder = Folder::with(&[("p.horne", PROGRAM), ("empty.horne", "")]);
    let refused = run(&folder, "(save-all-axioms s.horne)", &[]);
    assert!(
        refused.code == 2 && refused.errors.contains("--allow-write"),
        "{refused:?}"
    );
    assert_eq!(
        run(&folder, "(save-all-axioms s.horne)", &["--allow-write"]).code,
        0
    );
    let goal = "(printp N) (printf SEEN) (or* (FED Rex)) (FACT 3 ?x)";
    let expected = run(&folder, goal, &[]).output;
    let restoring = format!("(get-axioms s.horne) {goal}");
    for (file, goal) in [("s.horne", goal), ("empty.horne", &restoring)] {
        assert_eq!(
            folder.run(&["query", file, "--goal", goal], "").output,
            expected
        );
    }
}

#[test]
fn the_first_version_of_saved_axioms_opens_and_a_later_one_is_refused() {
    let saved = "(format-version 1)\n(declare-varyingq all)\n(declare-fn-typeq f (T) T)\n\
                 (addzq ((ITYPE a T) <))\n(addzq ((all ?x:T . ?r) <1))\n(add-to-comment all \"any\")\n\
                 (addfq (p ?x) ((q ?x)) i NIL)\n";
    check(saved, &[("(all (f a) b) (ASSERT ((p c))) (q ?x)", "c")]);
    let folder = Folder::with(&[("p.horne", saved.replace("version 1", "version 2"))]);
    assert!(run(&folder, "(all a)", &[]).errors.contains("format 2"));
}

#[test]
fn each_mistake_has_its_place() {
    let text = "(Q a)\n(Q b)\n(Q c)\n(Q d))\n(addzq ((DISJOINT A B))\n \
                ((ISUBTYPE A B))\n ((R) < 3))\n(S . )\n(printp)\n(T \"open)\n(addzq ((P a) <)\n       ((P b <)\n       ((P c) <))\n(Q e)";
    let run = run(&Folder::with(&[("p.horne", text)]), "(P ?x)", &[]);
    let places = run
        .errors
        .lines()
        .filter_map(|line| line.split_once("--> p.horne:"));
    let mut places: Vec<_> = places.map(|(_, place)| place).collect();
    places.sort_unstable();
    assert_eq!(
        places,
        ["10:4", "12:8", "4:6", "6:2", "7:2", "8:6", "9:1"],
        "{}",
        run.errors
    );
    assert_eq!(run.code, 2);
}

#[test]
fn endless_chaining_stops_at_a_limit() {
    let text = "(addfq (N ?x) ((N (s ?x))) up ())\n(addzq ((LOOP ?x) < (LOOP ?x)))";
    let folder = Folder::with(&[("p.horne", text)]);
    for (goal, line) in [("(ASSERT ((N 0)))", 1), ("(LOOP a)", 2)] {
        let run = run(&folder, goal, &["--max-steps", "100000"]);
        assert_eq!(run.code, 3);
        assert!(run.errors.contains(&format!("p.horne:{line}:")), "{run:?}");
    }
}

#[test]
fn categories_parse_in_both_notations() {
    let text = "((N (OWL . ?r) owl ?r))\n((NP ?w ?n ?r) < (N ?w ?n ?r))\n\
                ((NP ?w (and ?a ?b) ?r) < (N ?w ?a (AND . ?m)) (NP ?m ?b ?r))\n\
                ((S ?w (cry ?n) NIL) < (NP ?w ?n (HOOT)))";
    let folder = Folder::with(&[("g.horne", text), ("g.hcp", text)]);
    for file in ["g.horne", "g.hcp"] {
        let run = folder.run(&["parse", file, "owl and owl hoot", "--format", "json"], "");
        let reading = &run.objects()[0]["readings"][0];
        assert_eq!(reading["meaning"], "(cry (and owl owl))", "{run:?}");
        assert_eq!(reading["tree"], "(S (NP (N OWL) AND (NP (N OWL))) HOOT)");
    }
}
