//! Stations that are built from an empty mosaic, and what follows from each gesture by itself.

use super::*;
use crate::layout::{Direction, Spot};

const SIGNALS: [(i32, i32); 6] = [(4, 7), (27, 7), (11, 7), (11, 5), (20, 7), (20, 5)];
const LINES: [(i32, i32); 2] = [(1, 7), (30, 7)];
const LOOP: [(i32, i32); 4] = [(8, 7), (10, 5), (21, 5), (23, 7)];
const ROUTES_OF_LOOP: [&str; 8] = ["A-C1", "A-C2", "B1-10", "B2-10", "C1-20", "C2-20", "D-B1", "D-B2"];

fn main_line() -> Document {
    let mut document = template(Template::Empty);
    document.drag(&[(0, 7), (31, 7)]);
    document
}

fn passing_loop() -> Document {
    let mut document = main_line();
    document.drag(&LOOP);
    document.drop_on(Piece::Signal(None), &SIGNALS);
    document.drop_on(Piece::Line, &LINES);
    document
}

#[test]
fn eleven_gestures_make_a_passing_loop_with_a_level_crossing() {
    let mut document = passing_loop();
    document.assert_has("version: 1,");
    document.drop_on(Piece::LevelCrossing, &[(25, 7)]);

    document.assert_has("version: 2,");
    document.assert_has("        [(0, 7), (31, 7)],\n        [(8, 7), (10, 5), (21, 5), (23, 7)],\n");
    document.assert_has("        (name: \"A\", at: (4, 7), facing: East, warned_at: 700, distant: []),\n");
    document.assert_has("does: EmergencyOpen");
    assert_eq!(BTreeSet::from_iter(document.route_names().split(' ')), ROUTES_OF_LOOP.into());
    document.assert_works();
}

#[test]
fn the_order_of_the_gestures_does_not_matter() {
    let expected = template(Template::PassingLoop);
    let lengths = |layout: &Layout| BTreeSet::from_iter(layout.sections.iter().map(|it| (it.name.clone(), it.length)));
    let mut random = random::seeded(17);
    for _ in 0..12 {
        let mut drops: Vec<_> = SIGNALS.map(|at| (Piece::Signal(None), at)).into();
        drops.extend(LINES.map(|at| (Piece::Line, at)));
        rand::seq::SliceRandom::shuffle(&mut drops[..], &mut random);
        let mut document = main_line();
        document.drag(&LOOP);
        for (piece, at) in &drops {
            document.drop_on(*piece, &[*at]);
        }

        let built = document.sound_station().unwrap_or_else(|| panic!("{drops:?}\n{}", document.text())).layout();
        let wanted = expected.station().layout();
        assert_eq!(locking_table(built), locking_table(wanted), "{drops:?}\n{}", document.text());
        assert_eq!(lengths(built), lengths(wanted), "{drops:?}\n{}", document.text());
        assert_eq!(built.sections.iter().filter(|section| section.has_platform).count(), 2);
    }
}

#[test]
fn every_template_works() {
    for start in &Template::ALL[1..] {
        template(*start).assert_works();
    }
    assert_eq!(template(Template::Empty).problem_texts(), ["There is no track yet. Drag over the mosaic to lay some."]);
}

#[test]
fn a_halt_grows_into_a_passing_loop_and_back() {
    let mut document = main_line();
    document.drop_on(Piece::Line, &LINES);
    document.drop_on(Piece::Signal(None), &[(4, 7), (27, 7), (11, 7), (20, 7)]);
    document.assert_works();

    document.drag(&LOOP);
    document.drop_on(Piece::Signal(None), &[(11, 5), (20, 5)]);
    assert_eq!(BTreeSet::from_iter(document.route_names().split(' ')), ROUTES_OF_LOOP.into());

    let whole_loop = document.track_along(&LOOP.map(|(x, y)| tile(x, y).into()));
    document.make(Edit::Erase(whole_loop));
    assert!(!document.text().contains("points") && !document.text().contains("Steering"), "{}", document.text());
    assert_eq!(document.route_names(), "A-C1 D-B1 B1-10 C1-20");
}

#[test]
fn a_terminus_with_a_siding_takes_eight_gestures() {
    let mut document = main_line();
    document.drag(&[(11, 7), (13, 9), (22, 9)]);
    document.drag(&[(14, 7), (16, 5), (31, 5)]);
    document.drop_on(Piece::Signal(None), &[(3, 7)]);
    document.drop_on(Piece::Line, &[(1, 7)]);
    document.drop_on(Piece::BufferStop, &[(28, 7), (28, 5)]);
    document.drop_on(Piece::Stabling, &[(20, 9)]);

    document.assert_has("facing: West, dwarf: \"1B\"");
    assert!(document.route_names().starts_with("A-1 A-2 B1-10 B2-10 "), "{}", document.route_names());
    document.assert_works();
}

#[test]
fn a_signal_between_a_buffer_stop_and_a_crossover_is_an_exit_signal() {
    let mut document = main_line();
    document.drag(&[(0, 5), (31, 5)]);
    document.drag(&[(8, 7), (10, 5)]);
    document.drag(&[(12, 5), (14, 7)]);
    document.drop_on(Piece::Signal(Some(Direction::East)), &[(4, 7), (4, 5)]);
    document.drop_on(Piece::Signal(Some(Direction::West)), &[(18, 5), (18, 7)]);
    document.drop_on(Piece::Line, &[(1, 5), (1, 7)]);

    document.assert_has("(name: \"B1\", at: (18, 7), facing: West)");
    document.assert_has("(name: \"B2\", at: (18, 5), facing: West)");
    assert_eq!(document.text().matches("platform: true").count(), 2, "{}", document.text());
}

#[test]
fn two_lines_side_by_side_are_a_double_line_with_left_hand_running() {
    let mut document = main_line();
    document.drag(&[(0, 5), (31, 5)]);
    document.drop_on(Piece::Line, &[(1, 7), (1, 5), (30, 7), (30, 5)]);
    document.drop_on(Piece::Signal(Some(Direction::East)), &[(5, 5), (22, 5)]);
    document.drop_on(Piece::Signal(Some(Direction::West)), &[(26, 7), (9, 7)]);
    document.drop_on(Piece::Platform, &[(15, 5), (15, 7)]);
    document.drop_on(Piece::LevelCrossing, &[(24, 7)]);

    document.assert_has("neighbours: [(name: \"Westheim\"), (name: \"Ostdorf\")]");
    document.assert_has("at: (1, 5), outward: West, sections: [\"20\"], usual: In");
    document.assert_has("(name: \"BUE1\", at: (24, 5), to: (24, 7))");
    document.assert_works();
}

#[test]
fn slips_and_crossings_arise_where_tracks_cross() {
    let mut document = main_line();
    document.drag(&[(0, 5), (31, 5)]);
    document.drag(&[(4, 5), (6, 7)]);
    document.drag(&[(4, 7), (6, 5)]);
    document.drag(&[(14, 5), (18, 9), (22, 9)]);
    let points =
        |document: &Document| Vec::from_iter(document.station().layout().points.iter().map(|it| it.name.clone()));
    assert_eq!(points(&document), ["W1", "W2", "W3", "W4", "W5", "W6b", "W6a"]);
    document.assert_has("(name: \"X1\", at: (5, 6))");

    document.drop_on(Piece::Crossing, &[(16, 7)]);
    document.assert_has("(name: \"X2\", at: (16, 7))");
    assert!(document.sound_station().is_some());
}

#[test]
fn values_follow_later_edits_unless_the_user_has_set_them() {
    let mut document = passing_loop();
    document.set(Kind::Track, "2", "name", "7");
    document.set(Kind::Track, "7", "length", 555);
    document.set(Kind::Signal, "B7", "name", "Q");
    document.set(Kind::Neighbour, "Ostdorf", "name", "St. Fiden");
    document.assert_has("\"ST. FIDEN\"");

    document.drag(&[(6, 7), (8, 9), (23, 9), (25, 7)]);
    document.drop_on(Piece::Signal(None), &[(11, 9), (20, 9)]);
    document.drop_on(Piece::Joint, &[(2, 7)]);
    for snippet in
        ["\"W1\", at: (6, 7), length: 200", "\"W2\", at: (8, 7))", "\"Q\"", "\"C7\"", "\"C2\", at: (20, 7)", "555"]
    {
        document.assert_has(snippet);
    }
    document.assert_has("sections: [\"10\", \"110\"]");
    document.assert_works();
}

#[test]
fn a_wobbly_drag_gives_straight_track() {
    let document = main_line();
    let trail = [
        (8.2, 7.1),
        (8.4, 6.2),
        (9.3, 5.6),
        (10.0, 4.8),
        (13.0, 5.4),
        (14.0, 5.6),
        (15.0, 5.1),
        (21.2, 4.7),
        (23.1, 7.2),
    ];
    let track = document.track_along(&trail.map(Spot::from));
    assert_eq!(track, document.track_along(&LOOP.map(|(x, y)| tile(x, y).into())));
    assert_eq!(
        document.track_along(&[tile(8, 7).into(), tile(11, 5).into()]),
        [tile(8, 7), tile(9, 6), tile(10, 5), tile(11, 5)]
    );
}

#[test]
fn strokes_join_into_one_run_and_the_mosaic_grows() {
    let mut document = template(Template::Empty);
    document.drag(&[(10, 7), (4, 7)]);
    document.drag(&[(14, 7), (40, 7)]);
    document.drag(&[(8, 7), (15, 7)]);
    document.assert_has("track: [\n        [(4, 7), (40, 7)],\n    ],");

    let applied = document.apply(Edit::Draw(vec![tile(4, 7), tile(-2, 7)])).expect("it is drawn");
    assert_eq!(applied.shift, tile(2, 0));
    document.assert_has("size: (43, 16)");
    document.assert_has("[(0, 7), (42, 7)]");
}

#[test]
fn an_unfinished_station_has_the_routes_so_far_and_says_what_is_missing() {
    let mut document = main_line();
    document.drag(&LOOP);
    document.drop_on(Piece::Signal(None), &[(4, 7), (20, 7)]);
    assert_eq!(document.route_names(), "A-C1");
    assert!(document.sound_station().is_none());

    let problem = document.problems()[0].clone();
    assert_eq!(problem.tiles, [tile(20, 7)]);
    assert_eq!(
        problem.text(Language::GERMAN),
        "Von Signal C1 führt keine Fahrstrasse zu einem Signal, einer Strecke oder einem Perron."
    );
    document.make(problem.fix.expect("a line would mend it").edit);
    assert!(document.route_names().contains("C1-10"));

    document.drag(&[(10, 5), (8, 5)]);
    document.drag(&[(10, 5), (8, 3)]);
    assert!(document.problem_texts()[0].starts_with("No points fit here."));
    assert_eq!(document.undrawn_track().len(), 1);
}
