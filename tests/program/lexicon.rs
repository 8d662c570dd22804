//! `hornbook lexicon`

use serde_json::json;

use crate::Folder;

const PETS: &str = r#"(
    version: 1,
    sorts: {
        "animal": (properties: "[legs-4, wild-yes]"),
        "pet": (parents: ["animal"], properties: "[wild-no]"),
        "hunter": (parents: ["animal"]),
        "dog": (parents: ["pet", "hunter"], gloss: "a barker"),
        "cat": (parents: ["pet", "hunter"]),
        "terrier": (parents: ["dog"]),
    },
    categories: {"noun": ()},
    words: [(category: "noun", sorts: ["dog"], lemmas: ["dog", "hound"])],
)"#;

fn run(arguments: &str) -> crate::Run {
    let folder = Folder::with(&[
        ("pets.ron", PETS),
        ("newer.ron", "(version: 7)"),
        ("more.pl", ":- load_lexicon('pets.ron'), subsort(pug, dog)."),
    ]);
    folder.run(
        &Vec::from_iter(format!("lexicon {arguments}").split(' ')),
        "",
    )
}

#[test]
fn any_answer_is_a_success() {
    for (arguments, expected) in [
        ("subsumes pets.ron animal terrier", "true\n"),
        ("subsumes pets.ron terrier animal", "false\n"),
        ("glb pets.ron pet hunter", "cat\ndog\n"),
        ("glb pets.ron cat dog", ""),
        ("lub pets.ron cat terrier", "hunter\npet\n"),
        (
            "lub more.pl pug terrier --format json",
            "{\"sort\":\"dog\"}\n",
        ),
        ("subsumes stories person ida", "true\n"),
    ] {
        let run = run(arguments);
        assert_eq!((run.code, &*run.output), (0, expected), "{run:#?}");
    }
}

#[test]
fn show_draws_the_hierarchy_and_says_where_properties_came_from() {
    let expected = "\
dog: a barker
words: dog, hound

top
└─ animal
   ├─ pet
   │  └─ dog ◀
   │     └─ terrier
   └─ hunter
      └─ dog (as above)

legs: 4  (from animal)
wild: no  (from pet; overrides yes from animal)
";
    assert_eq!(run("show pets.ron dog").output, expected);
    assert_eq!(
        run("show pets.ron dog --format json").column("parents"),
        json!([["pet", "hunter"]])
    );
}

#[test]
fn bad_input_is_named() {
    for (arguments, expected) in [
        ("show pets.ron terier", "did you mean `terrier`?"),
        (
            "glb pets.ron cat hound",
            "it is a word; did you mean `dog`?",
        ),
        ("show newer.ron dog", "version 7"),
        ("show none.ron dog", "none.ron"),
        ("import-wordnet . --out pets.ron", "data.noun"),
    ] {
        let run = run(arguments);
        assert!(run.code == 2 && run.errors.contains(expected), "{run:#?}");
    }
}
