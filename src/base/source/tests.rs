//! Encodings, versions, nesting and places, as people's files have them.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::Deserialize;

use super::{Source, decode};

#[derive(Debug, Deserialize)]
#[serde(rename = "Layout")]
struct Versioned {
    version: u32,
}

fn version_read_from(text: &str) -> Result<u32, String> {
    let parsed = Source::new("x.ron", text).parse_ron::<Versioned>(1);
    parsed.map(|file| file.version).map_err(|error| error.to_string())
}

#[test]
fn windows_encodings_read_alike() {
    let utf_16: Vec<u8> = "Zürich\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let marked_utf_16 = [&[0xff, 0xfe], &utf_16[..]].concat();
    for bytes in [&b"\xef\xbb\xbfZ\xc3\xbcrich\n"[..], b"Z\xfcrich\r\n", &utf_16, &marked_utf_16] {
        assert_eq!(decode(bytes), "Zürich\n");
    }
}

#[test]
fn a_trail_finds_the_second_use_of_a_name() {
    let source = Source::new("x.ron", "a: [\"W1\", \"http://ü\"], /* b: \"W1\" */ // b: \"W1\"\nb: [ \"W1\" ]");
    let problem = source.problem_near(&["b:", "\"W1\""], "twice");
    assert!(problem.to_string().starts_with("x.ron: line 2, column 6: twice"), "{problem}");
}

#[test]
fn a_newer_version_is_refused_by_its_number_however_it_is_spelt() {
    for spelling in ["9", "+9", "0x09", "0b1001", "9u32", "\n9", "/* 1 */ 9"] {
        let outcome = version_read_from(&format!("Layout(new: @ ¿, version: {spelling}, newer: @)"));
        assert!(outcome.is_err_and(|error| error.contains("format version 9,")), "{spelling}");
    }
}

#[test]
fn only_the_outermost_fields_count() {
    let source = Source::new("x.ron", "// station: 1\n(name: \"station: 2\", lines: [(station: 3)], size: (1, 2))");
    let header = source.header().expect("it begins with a bracket");
    assert_eq!(header.kind, "");
    assert!(header.has_field("name") && header.has_field("size"));
    assert!(!header.has_field("station"));
}

#[test]
fn brackets_nest_up_to_the_limit_and_no_deeper() {
    for (open, close) in [("[", "]"), ("(", ")"), ("(inner: ", ")"), ("Some(", ")"), ("{1: ", "}")] {
        // The file's own bracket is the first level.
        let nested = |depth: usize| {
            let value = format!("{}0{}", open.repeat(depth - 1), close.repeat(depth - 1));
            version_read_from(&format!("Layout(version: 1, unread: {value})"))
        };
        assert_eq!(nested(64), Ok(1), "{open}");
        for depth in [65, 500_000] {
            assert!(nested(depth).is_err_and(|error| error.contains("limit of 64")), "{open}");
        }
    }
}

/// What may stand between two tokens.
fn gap() -> impl Strategy<Value = &'static str> {
    let gaps = ["", " ", "\n\t", "// version: 7 (\n", "/* version: 7, \" */", "/* /* */ version: 7 // */"];
    prop::sample::select(gaps.to_vec())
}

/// A field that looks like the version to anything but a parser.
fn decoy() -> impl Strategy<Value = &'static str> {
    prop::sample::select(vec![
        "",
        r#"name: "version: 7","#,
        r#"name: "\", version: 7, // \\","#,
        r##"name: r#"", version: 7, ("#,"##,
        "letter: '\"',",
        "bracket: ')',",
        "inner: (version: 7),",
        "conversion: 7,",
    ])
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1969),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_version_is_the_one_that_the_parser_reads(
        gaps in prop::array::uniform8(gap()),
        decoy in decoy(),
        attribute in prop::sample::select(vec!["", "#![enable(implicit_some)]"]),
        version in 0..4_u32,
    ) {
        let tokens = [attribute, "Layout", "(", decoy, "version", ":", &version.to_string(), ")"];
        let text: String = gaps.iter().zip(tokens).flat_map(|(gap, token)| [*gap, token]).collect();
        match version_read_from(&text) {
            Ok(read) => prop_assert!(read == 1 && version == 1),
            Err(error) => prop_assert!(version != 1 && error.contains(&format!("format version {version},")), "{error}"),
        }
    }

    #[test]
    fn any_text_has_a_place_for_a_problem(text in r#"[ \n"'\\/*#!rb()\[\]:,ü1]{0,40}"#) {
        let source = Source::new("x.ron", text);
        prop_assert!(source.parse_ron::<Versioned>(1).is_err());
        prop_assert!(source.problem_near(&["ü", "1"], "odd").place.is_some());
    }
}
