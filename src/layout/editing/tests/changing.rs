//! Each kind of edit, at a station that exists.

use super::*;

fn changed_lines(before: &str, after: &str) -> Vec<String> {
    after.lines().filter(|line| !before.contains(&format!("{line}\n"))).map(|line| line.trim().to_owned()).collect()
}

#[test]
fn the_built_in_stations_have_no_problems() {
    for name in Station::built_in() {
        assert_eq!(built_in(name).problem_texts(), [""; 0], "{name}");
    }
}

#[test]
fn an_edit_changes_only_its_own_lines() {
    for name in Station::built_in() {
        let mut document = built_in(name);
        document.make(Edit::Complete);
        assert!(!document.is_modified(), "{:?}", changed_lines(built_in(name).text(), document.text()));
    }

    let mut document = built_in("gexi");
    let before = document.text().to_owned();
    document.make(Edit::Set { thing: Thing::RULES, field: "braking", value: 60.into() });
    document.set(Kind::Key, "TAG_NACHT", "sealed", true);
    document.set(Kind::Signal, "B", "train_stop", false);
    let expected = [
        "rules: (speed: 100, braking: 60, release_by_hand: true), // §16",
        "(name: \"B\", at: (23, 10), facing: West, warned_at: 800),",
        "(name: \"TAG_NACHT\", does: DayNight, label: \"Tag-Nacht\", at: (7.5, 3.7), sealed: true), // §21",
    ];
    assert_eq!(changed_lines(&before, document.text()), expected);
}

#[test]
fn renaming_reaches_every_reference() {
    for name in Station::built_in() {
        let mut document = built_in(name);
        let routes = document.station().layout().routes.len();
        let kinds = [Kind::Points, Kind::Track, Kind::Section, Kind::Signal, Kind::Dwarf, Kind::Neighbour, Kind::Line];
        let mut sheet = document.sheet().clone();
        let mut fields = references::NameField::all(&sheet);
        fields.retain(|field| kinds.contains(&field.thing.kind));
        let new_names: Vec<_> = fields.iter().map(|field| (*field, format!("{}-x", field.name(&sheet)))).collect();
        references::rename(&mut sheet, &new_names);
        document.make(Edit::Text(sheet.finish()));

        assert_eq!(document.problem_texts(), [""; 0], "{name}");
        assert_eq!(document.station().layout().routes.len(), routes);
    }

    let mut altdorf = built_in("altdorf");
    altdorf.set(Kind::Points, "W4", "name", "W40");
    altdorf.assert_has("(name: \"W3/4b\", does: Points, on: [\"W3\", \"W40b\"], label");
    altdorf.assert_has("(name: \"W4a\", does: Points, on: [\"W40a\"], label");
}

#[test]
fn a_value_that_does_not_fit_is_refused_in_plain_words() {
    let mut document = template(Template::PassingLoop);
    let signal = document.named(Kind::Signal, "A");
    let set = |thing, field, value: Value| Edit::Set { thing, field, value };
    let refusals = [
        (set(signal, "name", "w1".into()), "The name “w1” is taken."),
        (set(signal, "name", "A 1".into()), "A name has 1 to 40 characters, without spaces, dots, quotes or #."),
        (set(signal, "at", tile(8, 7).into()), "That cannot go on points or a crossing. Take a tile beside them."),
        (set(Thing::RULES, "speed", Value::Number(f64::NAN)), "This must be 10 to 160."),
        (
            set(Thing::STATION, "size", tile(20, 16).into()),
            "Something would be left off the mosaic. Move or delete it first.",
        ),
        (Edit::Place(Piece::Signal(None), tile(4, 7)), "This tile is taken: Signal A."),
        (Edit::Place(Piece::Line, tile(15, 5)), "That needs a track that runs out to a free end."),
        (Edit::RemoveColumn(8), "Something stands in the way. Move or delete it first."),
    ];
    for (edit, words) in refusals {
        assert_eq!(document.refusal_of(edit), words);
    }
}

#[test]
fn a_signal_takes_the_boundary_of_its_track_along() {
    let mut document = template(Template::PassingLoop);
    let routes_and_tracks = |document: &Document| {
        let table = locking_table(document.station().layout());
        Vec::from_iter(table.iter().map(|row| row[..2].to_vec()))
    };
    let before = routes_and_tracks(&document);
    let signal = Selection::of(document.named(Kind::Signal, "B1"));
    document.make(Edit::Move { selection: signal.clone(), by: tile(6, 0) });
    assert_eq!(routes_and_tracks(&document), before, "{}", document.text());
    // The long piece between the points and the signal gets a section of its own.
    document.assert_has("(name: \"1\", at: (18, 7), length: 400");
    document.assert_has("(name: \"51\", at: (12, 7)");

    document.make(Edit::Mirror(signal, Flip::LeftRight));
    document.assert_has("(name: \"B1\", at: (17, 7), facing: East");
}

#[test]
fn deleting_takes_the_references_along_and_keeps_the_users_sections_apart() {
    let mut gexi = built_in("gexi");
    gexi.make(Edit::Delete(Selection::of(gexi.named(Kind::Signal, "A"))));
    gexi.assert_has("on: [\"B-263\"]");
    assert!(!gexi.text().contains("\"a1\"") && gexi.sound_station().is_some(), "{}", gexi.text());

    let mut halt = template(Template::Halt);
    halt.make(Edit::Delete(Selection::of(halt.named(Kind::Signal, "C1"))));
    halt.assert_has("joints: [(20, 7)]");
    halt.make(Edit::Delete(Selection::of(halt.things(Kind::Joint)[0])));
    assert!(!halt.text().contains("joints") && !halt.text().contains("\"51\""), "{}", halt.text());
}

#[test]
fn a_copy_gets_fresh_names_and_keeps_its_values() {
    let mut document = template(Template::PassingLoop);
    document.set(Kind::Track, "2", "length", 333);
    let clip = document.copy(&document.select_area(tile(10, 5), tile(21, 5))).expect("there is track");
    assert_eq!((clip.size(), clip.track().len()), (tile(12, 1), 11));

    let pasted = document.make(Edit::Paste(Clip::from_text(clip.text()).expect("it is a clip"), tile(10, 9)));
    assert_eq!(pasted.things.len(), 3);
    document.drag(&[(6, 7), (8, 9), (10, 9)]);
    document.drag(&[(21, 9), (23, 9), (25, 7)]);
    document.assert_has("(name: \"3\", at: (15, 9), length: 333, platform: true)");
    document.assert_has("[(6, 7), (8, 9), (23, 9), (25, 7)]");
    assert!(document.route_names().contains("A-C3") && document.sound_station().is_some());
    assert_eq!(Clip::from_text("some words"), None);
}

#[test]
fn a_row_or_column_that_is_inserted_can_be_removed_again() {
    let mut document = template(Template::Junction);
    let before = document.text().to_owned();
    let table = locking_table(document.station().layout());
    document.make(Edit::InsertRow(6));
    document.assert_has("[(8, 8), (11, 5), (22, 5), (25, 8)]");
    assert_eq!(locking_table(document.station().layout()), table);

    assert!(document.undo());
    for (insert, remove) in
        [(Edit::InsertColumn(15), Edit::RemoveColumn(15)), (Edit::InsertRow(10), Edit::RemoveRow(10))]
    {
        document.make(insert);
        document.make(remove);
        assert_eq!(document.text(), before);
    }
}

#[test]
fn a_frames_fittings_move_with_a_new_column() {
    let mut altdorf = built_in("altdorf");
    altdorf.make(Edit::InsertColumn(30));
    for snippet in ["size: (65, 35)", "(64.45, 15.7)", "stops: [(41, 3)", "column: 52", "column: 9", "at: (32.0, 30.4)"]
    {
        altdorf.assert_has(snippet);
    }
    assert!(altdorf.sound_station().is_some());
}

#[test]
fn a_route_is_amended_from_the_list() {
    let mut document = built_in("oerlikon");
    let layout = document.station().layout();
    let detour =
        layout.routes.position(|route| route.is_train_route() && route.name.ends_with("/2")).expect("there is one");
    let nodes = layout.routes[detour].nodes.clone();
    let entry = document.make(document.amendment_of(detour)).single().expect("the entry is selected");
    document.make(Edit::Set { thing: entry, field: "preferred", value: true.into() });

    let routes = &document.sound_station().expect("it is sound").layout().routes;
    assert!(routes.iter().any(|route| route.nodes == nodes && route.is_train_route() && route.is_preferred));
}

#[test]
fn a_text_that_does_not_parse_says_where_and_takes_only_text() {
    let mut document = template(Template::Halt);
    let sound = document.text().to_owned();
    document.make(Edit::Text(sound.replace("size:", "sise:")));

    let error = document.syntax_error().expect("it does not parse").text(Language::GERMAN);
    assert_eq!(error, "Zeile 5, Spalte 5: Das Wort «sise» ist hier unbekannt. Meinten Sie «size»?");
    assert_eq!(document.station().name(), "Haltikon");
    assert!(document.sound_station().is_none());
    assert_eq!(document.refusal_of(Edit::InsertRow(0)), "The text has a mistake. Mend that first, or undo it.");

    assert!(document.undo());
    let signal = document.things_at(tile(4, 7).into())[0];
    let line = document.line_of_thing(signal).expect("it is written");
    assert!(sound.lines().nth(line - 1).is_some_and(|line| line.contains("\"A\"")));
}
