//! Each format, as people save it and with their mistakes.

use std::fs;
use std::io::{Cursor, Write};

use flate2::write::GzEncoder;
use hornbook_corpora::{Corpus, Expect, Item};
use hornbook_engine::Diagnostic;

/// An item is shown as `line [tags] *count:text`, and a problem as its message.
fn shown(corpus: Result<Corpus, Diagnostic>) -> Vec<String> {
    let show = |item: Item| {
        let mark = match item.expectation() {
            Expect::Parsed => "",
            Expect::Anything => "?",
            _ => "*",
        };
        let count = (item.readings.as_ref()).map_or_else(String::new, |own| format!("{own}:"));
        let tags = String::from_iter(item.tags.iter().map(|tag| format!("[{tag}] ")));
        format!("{} {tags}{mark}{count}{}", item.line, item.input())
    };
    let all = corpus.map_or_else(|error| vec![Err(error)], Iterator::collect);
    all.into_iter()
        .map(|own| own.map_or_else(|error| error.message, show))
        .collect()
}

/// Each line of `expected` is the start of what is found.
#[track_caller]
fn check(name: &str, bytes: impl Into<Vec<u8>>, expected: &[&str]) {
    let found = shown(Corpus::from_reader(name, Cursor::new(bytes.into())));
    let agree = found
        .iter()
        .zip(expected)
        .all(|(found, start)| found.starts_with(start));
    assert!(agree && found.len() == expected.len(), "{found:#?}");
}

#[test]
fn plain_text() {
    let text = b"# note\r\n\r\ncaf\xe9\r\n* b\r\n2: c\r\n0 : d\r\n# tags: x, y\r\n10:30 is late";
    check(
        "c",
        text,
        &[
            "3 café",
            "4 *b",
            "5 2:c",
            "6 *0:d",
            "8 [x] [y] 10:30 is late",
        ],
    );
    check(
        "c",
        "*\n-1: a\n*2: b\nc",
        &["c:1: the item has no", "c:2: `-1`", "c:3: the count", "4 c"],
    );
    check(
        "c",
        "1 owl hoots\n2 owls hoot",
        &["1 1 owl hoots", "2 2 owls hoot"],
    );
}

#[test]
fn what_has_no_items_is_an_error() {
    for (name, text) in [
        ("c", "# a\n"),
        ("c.csv", ""),
        ("c.csv", "Sentence\n,\n"),
        ("c.ron", "(version: 1, items: [])"),
    ] {
        check(name, text, &[&format!("{name} has no items")]);
    }
    check("c", "a\0\0\0\0\0b", &["cannot read c: this is binary"]);
}

#[test]
fn tables_as_spreadsheets_save_them() {
    let items = ["4 [x] 2:a; b, \"c\"", "6 *d e"];
    let text = "Owls;;\n;;\nSENTENCE ;Grammatical;Readings;Tags\n\"a; b, \"\"c\"\"\";TRUE;2,0;x\n;;;\n\"d\ne\";no\n";
    check("c.csv", text, &items);
    let wide = "\u{feff}sentence\tlabel\r\n\"Hi\" she said\t0\r\n".encode_utf16();
    check(
        "c.txt",
        Vec::from_iter(wide.flat_map(u16::to_le_bytes)),
        &["2 *\"Hi\" she said"],
    );
}

#[test]
fn a_doubtful_table_is_never_guessed_at() {
    check(
        "c.csv",
        "a,1\nb,0",
        &["cannot read c.csv: no column is headed"],
    );
    check(
        "c.csv",
        "text,input\na,b",
        &["c.csv:1: the columns `text` and `input`"],
    );
    check(
        "c.csv",
        "text,fine\na,0",
        &["c.csv:1: these columns are ignored: `fine`", "2 a"],
    );
    check(
        "c.csv",
        "text,ok,count\na,perhaps\n\"b,1\nc,1,1.000\nd,1,1,1\n\"e\",\n*f,1",
        &[
            "c.csv:2: `perhaps`",
            "c.csv:3: a cell",
            "c.csv:4: `1.000`",
            "c.csv:5: the row",
            "c.csv:6: the judgement",
            "6 ?e",
            "c.csv:7: the star",
        ],
    );
}

#[test]
fn pairs_and_stories() {
    let pair = r#"{"sentence_good": "a", "sentence_bad": "b", "UID": "u"}"#;
    let text = format!("{pair}\n{{\"sentence_good\": \n{pair}");
    check(
        "c",
        text,
        &["1 [u] a", "1 [u] *b", "c:2: EOF", "3 [u] a", "3 [u] *b"],
    );
    let text = "1 A.\n2 B? \tx\t1\n1 C.\n3 D?\ty\t1\n1 E.\n2 F?\tz\t1";
    check(
        "c",
        text,
        &["1 A. B?", "c:4: expected sentence 2", "5 E. F?"],
    );
}

#[test]
fn a_profile_is_read_by_the_names_of_its_columns() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &[u8]| fs::write(folder.path().join(name), text).unwrap();
    write("relations", b"item:\n  i-wf :integer # c\n  i-input :string\n  i-id :integer :key\n\nphenomenon:\n  p-id :integer\n  p-name :string\n\nitem-phenomenon:\n  i-id :integer\n  p-id :integer\n");
    write("phenomenon", b"7@case\n");
    write("item-phenomenon", b"2@7\n");
    let mut gzipped = GzEncoder::new(Vec::new(), Default::default());
    gzipped
        .write_all(b"1@a\\sb\\\\s\\nc@1\n0@d@2\n2@e@3\n@f@4\n1@g\n")
        .unwrap();
    write("item.gz", &gzipped.finish().unwrap());
    for path in [folder.path(), &folder.path().join("item.gz")] {
        let found = shown(Corpus::open(path));
        assert_eq!(found[..3], ["1 a@b\\s\nc", "2 [case] *d", "3 ?e"]);
        assert!(found[3].ends_with(":4: the judgement (i-wf) is missing"));
        assert_eq!(found[4], "4 ?f");
        assert!(found[5].contains(":5: the item has 2 fields"));
    }
}

#[test]
fn a_mistake_in_ron_spoils_one_item() {
    let text = r##"#![enable(implicit_some)]
(version: 1, /* ] /* " */ */ items: [
    "a ) \" // b", (text: r#"c "]" d"#) // ]
    (text: "e",
        reedings: 1),
    (text: "f),
    (text: "g", tags: ["x"),
    (text: "h"
    (discourse: [(text: "i", readings: 1)]),
    (text: "j", readings: 0),
])"##;
    let expected = [
        "3 a ) \" // b",
        "3 c \"]\" d",
        "c.ron:5: Unexpected field",
        "c.ron:6:",
        "c.ron:7:",
        "c.ron:8:",
        "c.ron:9: a sentence",
        "10 *0:j",
    ];
    check("c.ron", text, &expected);
    check(
        "c.ron",
        "(version: 1, items: [\"a\",\n",
        &["1 a", "c.ron:1: the file ends"],
    );
    check(
        "c.ron",
        "(version: 2, new: 1, items: [])",
        &["cannot read c.ron: it has version 2"],
    );
    check(
        "c.ron",
        "(version: 1, words: [])",
        &["cannot read c.ron: it is no corpus"],
    );
}

#[test]
fn appending_keeps_what_was_there() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("corpus.ron");
    let all = Vec::from_iter(
        Corpus::open(&crate::fixture("corpus-1.ron"))
            .unwrap()
            .flatten(),
    );
    all.iter()
        .for_each(|item| Corpus::append(&path, item).unwrap());
    let again = Vec::from_iter(Corpus::open(&path).unwrap().map(Result::unwrap));
    assert_eq!(again.len(), all.len());
    for (mut read, written) in again.into_iter().zip(&all) {
        (read.line, read.corpus) = (written.line, written.corpus.clone());
        assert_eq!(read, *written);
    }

    fs::write(&path, "(version: 1, items: [\"é\" // mine\n])").unwrap();
    Corpus::append(&path, &Item::sentence("b")).unwrap();
    let text = fs::read_to_string(&path).unwrap();
    assert_eq!(
        text,
        "(version: 1, items: [\"é\", // mine\n        \"b\",\n])"
    );
    fs::write(&path, "(version: 1, items: [").unwrap();
    assert!(Corpus::append(&path, &Item::sentence("b")).is_err());
}
