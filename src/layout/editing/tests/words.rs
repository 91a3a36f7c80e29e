//! Everything that the editor offers has its words, and every field of the format is in the inspector.

use super::*;
use crate::base::SyntaxCause;
use crate::layout::written::{self, LayoutFile};

/// A message that is missing comes out as its id, and an argument that is missing as its name in braces.
#[track_caller]
pub(super) fn assert_worded(text: impl Fn(Language) -> String) {
    for language in Language::all() {
        let text = text(language);
        assert!(!text.contains("mosaic-") && !text.contains("flaw-") && !text.contains("{$"), "{text}");
    }
}

/// Between them, these have things of every kind.
fn examples() -> [Document; 3] {
    let mut with_road = template(Template::PassingLoop);
    with_road.drop_on(Piece::LevelCrossing, &[(25, 7)]);
    with_road.drop_on(Piece::Scenery(crate::layout::Landmark::Fir), &[(25, 7)]);
    [with_road, built_in("oerlikon"), built_in("sulgen")]
}

/// One thing of each kind, and the returns for their two variants.
fn one_of_each(document: &Document) -> Vec<Thing> {
    let firsts = Kind::LISTED.into_iter().filter_map(|kind| document.things(kind).first().copied());
    firsts.chain(document.things(Kind::Return)).chain([Thing::STATION, Thing::RULES]).collect()
}

#[test]
fn all_pieces_fields_and_choices_have_words() {
    for piece in Piece::all() {
        assert_worded(|language| piece.title(language));
    }
    for start in Template::ALL {
        assert_worded(|language| start.title(language) + &start.description(language) + &start.text(language));
    }
    for document in examples() {
        for thing in one_of_each(&document) {
            assert_worded(|language| document.title_of(thing, language));
            for field in document.fields(thing) {
                assert_worded(|language| field.label(language) + &field.help(language));
                if let Input::OneOf(choices) | Input::SomeOf(choices) = &field.input {
                    assert_worded(|language| choices.iter().map(|choice| choice.label(language)).collect());
                }
            }
        }
    }
}

/// Serde lists the fields of an entry when it meets one that it does not know.
#[test]
fn the_inspector_has_every_field_of_the_format() {
    let is_record = |thing: &Thing| !matches!(thing.kind, Kind::Joint | Kind::Instrument | Kind::Scenery);
    for document in examples() {
        for thing in one_of_each(&document).into_iter().filter(is_record) {
            let mut sheet = document.sheet().clone();
            let Some(entry) = sheet.entry_mut(thing) else { continue };
            entry.set_field("no_such_field", crate::base::tree::Node::word(1), &[]);
            let error = Source::new("layout", sheet.finish()).try_parse_ron::<LayoutFile>(written::VERSION);
            let Err(SyntaxCause::Ron(ron::Error::NoSuchStructField { expected, .. })) =
                error.map_err(|error| error.cause)
            else {
                panic!("{thing:?} takes any field");
            };

            let mut offered: Vec<&str> = sheet.rules(thing).iter().map(|rule| rule.key).collect();
            if thing == Thing::STATION {
                offered = schema::FILE_ORDER.into();
            }
            assert_eq!(BTreeSet::from_iter(offered), BTreeSet::from_iter(expected.iter().copied()));
        }
    }
}

#[test]
fn every_key_and_window_has_its_usual_lettering() {
    for piece in Piece::all().into_iter().filter(|piece| matches!(piece, Piece::Key(_) | Piece::Window(_))) {
        let mut document = template(Template::PassingLoop);
        let thing = document.make(Edit::Place(piece, tile(15, 10))).single().expect("it is selected");
        assert_ne!(document.sheet().value(thing, "label"), "".into(), "{piece:?}");
        assert_eq!(document.problem_texts(), [""; 0], "{piece:?}");
    }
}
