//! Importing a made-up WordNet, and the real one.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::Path;

use hornbook_lexicon::{Import, ImportError, Sort};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::files::{entries, forms, load};

const FILES: [(&str, &str); 6] = [
    (
        "data.noun",
        "  1 Made up for this test.\n\
        1 03 n 01 bird 0 000 | a flier; \"birds sing\"\n\
        2 03 n 02 goose 0 grey_goose 0 001 @ 1 n 0000 | a large bird\n\
        3 03 n 01 Gerda 0 001 @i 2 n 0000 | a famous goose\n\
        4 03 n 01 goose 1 000 | a fool\n",
    ),
    (
        "index.noun",
        "bird n 1 0 1 0 1\ngerda n 1 1 @ 1 0 3\ngoose n 2 1 @ 2 0 4 2\ngrey_goose n 1 0 1 0 2\n",
    ),
    ("noun.exc", "geese goose\n"),
    (
        "data.verb",
        "1 29 v 01 sing 0 001 @ 2 v 0000 01 + 02 00 | a\n2 29 v 01 hit 0 001 @ 1 v 0000 | b\n",
    ),
    ("index.verb", "hit v 1 0 1 0 2\nsing v 1 0 1 0 1\n"),
    ("verb.exc", "hitting hit\nsang sing\nsung sing\n"),
];

fn import(edit: impl Fn(&str) -> String) -> Result<Import, ImportError> {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in FILES {
        fs::write(folder.path().join(name), edit(text)).unwrap();
    }
    Import::wordnet(folder.path())
}

#[test]
fn synsets_become_sorts_and_exceptions_forms() {
    let Import {
        lexicon, cycles, ..
    } = import(str::to_owned).unwrap();
    let sort = |name| lexicon.taxonomy().sort(name).unwrap();
    assert_eq!(
        lexicon.taxonomy().parents(sort("gerda.n.01")),
        [sort("goose.n.02")]
    );
    assert_eq!(lexicon.taxonomy().gloss(sort("bird.n.01")), Some("a flier"));
    assert_eq!(
        forms(&lexicon, "grey goose", "noun"),
        "grey goose, grey geese"
    );
    assert_eq!(forms(&lexicon, "gerda", "name"), "gerda");
    assert_eq!(
        forms(&lexicon, "sing", "verb"),
        "sing, sings, sang, sung, singing"
    );
    assert_eq!(
        forms(&lexicon, "hit", "verb"),
        "hit, hits, hit, hit, hitting"
    );
    assert_eq!(cycles.len(), 1);
    assert!(lexicon.to_ron().starts_with("// Made up for this test.\n("));
}

#[test]
fn a_broken_file_is_named_with_its_line() {
    for (old, new, expected) in [
        (
            "001 @i 2",
            "002 @i 2",
            "data.noun:4: this is not in WordNet's format",
        ),
        ("@i 2", "@i 9", "data.noun:4: there is no synset 9"),
        (
            "gerda n",
            "greta n",
            "data.noun:4: the index lacks this sense of `gerda`",
        ),
    ] {
        let error = import(|text| text.replace(old, new))
            .err()
            .unwrap()
            .to_string();
        assert!(error.ends_with(expected), "{error}");
    }
}

#[test]
#[ignore = "needs Debian's wordnet-base"]
fn wordnet_agrees_with_the_closure_of_its_own_links() {
    let folder = Path::new("/usr/share/wordnet");
    let imported = Import::wordnet(folder).unwrap().lexicon;
    let lexicon = load(&imported.to_ron());
    assert!(entries(&lexicon) == entries(&imported));
    let taxonomy = lexicon.taxonomy();
    let count = |part| {
        taxonomy
            .sorts()
            .filter(|&sort| taxonomy.name(sort).contains(part))
            .count()
    };
    assert_eq!((count(".n."), count(".v.")), (82_115, 13_767));

    // The oracle reads the files for itself. A lemma's line ends with its senses in order.
    let [index, data] =
        ["index.noun", "data.noun"].map(|name| fs::read_to_string(folder.join(name)).unwrap());
    let mut sorts: HashMap<&str, Sort> = HashMap::new();
    for line in index.lines().filter(|line| !line.starts_with(' ')) {
        let fields: Vec<_> = line.split_whitespace().collect();
        for (rank, offset) in
            (1..).zip(&fields[fields.len() - fields[2].parse::<usize>().unwrap()..])
        {
            sorts.extend(
                taxonomy
                    .get(&format!("{}.n.{rank:02}", fields[0]))
                    .map(|sort| (*offset, sort)),
            );
        }
    }
    let mut parents: HashMap<Sort, Vec<Sort>> = HashMap::new();
    for line in data.lines().filter(|line| !line.starts_with(' ')) {
        let fields: Vec<_> = line.split('|').next().unwrap().split(' ').collect();
        let links = fields
            .windows(2)
            .filter(|pair| matches!(pair[0], "@" | "@i"));
        parents.insert(sorts[fields[0]], links.map(|pair| sorts[pair[1]]).collect());
    }
    let closure = |sort| {
        let mut found = vec![sort];
        for at in 0.. {
            let Some(next) = found.get(at) else { break };
            found.extend(&parents[next]);
        }
        found
    };
    let nouns = Vec::from_iter(taxonomy.sorts().filter(|sort| parents.contains_key(sort)));
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let mut pick = |sorts: &[Sort]| sorts[random.next_u32() as usize % sorts.len()];
    for _ in 0..100_000 {
        let (a, b) = (pick(&nouns), pick(&nouns));
        let (above_a, above_b) = (closure(a), closure(b));
        // Two nouns at random are almost never related, but what lies above one often is.
        let ancestor = pick(&above_a);
        assert_eq!(taxonomy.subsumes(a, b), above_b.contains(&a));
        assert_eq!(taxonomy.subsumes(ancestor, b), above_b.contains(&ancestor));
        let mut lowest: HashSet<_> = above_a
            .into_iter()
            .filter(|sort| above_b.contains(sort))
            .collect();
        for parent in lowest.clone().iter().flat_map(|sort| &parents[sort]) {
            lowest.remove(parent);
        }
        assert_eq!(HashSet::from_iter(taxonomy.lub(a, b)), lowest);
    }

    for (lemma, category, expected) in [
        ("child", "noun", "child, children"),
        ("brother", "noun", "brother, brothers, brethren"),
        ("human", "noun", "human, humans"),
        ("mailman", "noun", "mailman, mailmen"),
        ("go", "verb", "go, goes, went, gone, going"),
        ("stop", "verb", "stop, stops, stopped, stopped, stopping"),
        ("see", "verb", "see, sees, saw, seen, seeing"),
        (
            "come back",
            "verb",
            "come back, comes back, came back, come back, coming back",
        ),
    ] {
        assert_eq!(forms(&lexicon, lemma, category), expected);
    }
}
