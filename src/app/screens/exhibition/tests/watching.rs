//! The demonstration and the tour.

use std::time::Duration;

use super::{SeenCaption, TICK, all_stations, director, watch};
use crate::app::screens::exhibition::caption::Caption;
use crate::app::screens::exhibition::demonstration::Demonstration;
use crate::app::screens::exhibition::director::{Act, Director, WATCHING_LASTS};
use crate::app::screens::exhibition::operation;
use crate::app::screens::exhibition::train_number::RoutingDigit;
use crate::app::tests::station;
use crate::base::Language;
use crate::layout::{Element, KeyId, Station};
use crate::railway::field::{Fault, FaultKind};
use crate::simulation::{Event, Scenario};

#[test]
fn the_first_train_is_told_from_its_route_to_its_leaving() {
    let seen = watch(&mut director("oerlikon"), WATCHING_LASTS - TICK);
    let mut still_to_read =
        seen.iter().map(|seen| format!("{} {}", seen.heading(), seen.caption.why.get(Language::ENGLISH)));
    for words in [
        "Keys A32 and E2: a route into track 2 Train 1712",
        "A32 shows proceed",
        "A32 is back at stop",
        "1712 has arrived",
        "out towards Wallisellen",
        "1712 has reached",
    ] {
        assert!(still_to_read.any(|text| text.contains(words)), "{words}: {seen:#?}");
    }
}

#[test]
fn the_keys_of_a_caption_are_ringed_while_it_is_read() {
    let mut director = director("oerlikon");
    let mut ringed_for = Duration::ZERO;
    for _ in 0..400 {
        director.run(TICK);
        let layout = director.live().layout();
        let ringed: Vec<&str> = director.caption().keys.iter().map(|key| layout.name_of(*key)).collect();
        if ringed == ["A32", "E2"] && director.caption().what.get(Language::ENGLISH).starts_with("Keys A32 and E2") {
            ringed_for += TICK;
        }
    }
    assert!(ringed_for >= Duration::from_secs(5));
}

#[test]
fn every_station_shows_trains_and_each_caption_stays_to_be_read() {
    let is_finished_text = |text: &str| text.contains(' ') && !text.contains('$');
    for name in Station::built_in() {
        let mut seen = watch(&mut director(name), WATCHING_LASTS - TICK);
        assert!(seen.iter().any(|seen| seen.heading().contains("has reached")), "{name}: {seen:#?}");

        // The last one was cut short by the end of the test.
        seen.pop();
        for SeenCaption { caption, stayed_for } in seen {
            assert!(stayed_for >= Duration::from_secs(5), "{name}: {caption:?}");
            assert!(caption.what.texts().chain(caption.why.texts()).all(is_finished_text), "{name}: {caption:?}");
        }
    }
}

#[test]
fn tour_and_demonstration_take_turns() {
    let mut director = director("oerlikon");
    let span = WATCHING_LASTS + director.tour.duration() + Duration::from_secs(30);
    let headings: Vec<_> = watch(&mut director, span).into_iter().map(|seen| seen.caption.what).collect();
    let stops: Vec<_> = director.tour.stops.iter().map(|stop| stop.title.clone()).collect();
    assert!(headings.windows(stops.len()).any(|run| run == stops));
    assert!(matches!(director.act, Act::Watching));
}

#[test]
fn a_shift_that_is_stuck_or_over_begins_anew() {
    let gexi = station("gexi");
    let one_train = Scenario::invented(&gexi, &gexi.layout().journeys(), 1).expect("a train");
    for signaller in [true, false] {
        let mut demonstration =
            Demonstration::start(Scenario { starts_with_signaller: signaller, ..one_train.clone() });
        let mut times = Vec::new();
        for _ in 0..2400 {
            demonstration.run(TICK, &mut Vec::new());
            times.push(demonstration.live.now());
        }
        assert!(!times.is_sorted(), "signaller: {signaller}");
    }
}

#[test]
fn the_signal_or_track_that_a_heading_names_is_ringed() {
    for name in Station::built_in() {
        let mut director = director(name);
        for seen in watch(&mut director, WATCHING_LASTS - TICK) {
            let layout = director.live().layout();
            let words: Vec<&str> = seen.heading().split(' ').collect();
            for pair in words.windows(2).filter(|pair| {
                ["Signal", "signal", "track"].contains(&pair[0]) && !pair[1].starts_with(char::is_lowercase)
            }) {
                let is_named = |element: &Element| layout.name_of(*element) == pair[1];
                assert!(seen.caption.named.iter().any(is_named), "{name}: {seen:?}");
            }
        }
    }
}

#[test]
fn the_routing_digit_is_explained() {
    let mut director = director("oerlikon");
    let note = (0..400).find_map(|_| {
        director.run(TICK);
        RoutingDigit::of_caption(director.live(), director.caption())
    });
    let text = note.expect("the first train has one").text(Language::ENGLISH);
    assert!(text.contains("train 1712 is 21712: the 2 in front"), "{text}");
}

/// Lets a tick pass, and returns the levers that the audience has seen move.
fn levers_seen_to_move(director: &mut Director) -> Vec<KeyId> {
    let before = director.shown().keys.clone();
    director.run(TICK);
    let now = &director.shown().keys;
    now.indices().filter(|key| now[*key].turned != before[*key].turned).collect()
}

#[test]
fn a_lever_moves_only_once_its_caption_has_drawn_the_eye() {
    for name in ["altdorf", "zug"] {
        let mut director = director(name);
        let mut moves = 0;
        for _ in 0..800 {
            let ringed_before = director.caption().keys.clone();
            for lever in levers_seen_to_move(&mut director) {
                assert_eq!(ringed_before, [lever], "{name}");
                moves += 1;
            }
        }
        assert!(moves >= 4, "{name}: {moves}");
    }
}

#[test]
fn the_tour_of_altdorf_works_the_levers_that_it_tells_of() {
    let mut director = director("altdorf");
    for title in ["First the points", "Then the lock", "Last the signal"] {
        while director.caption().what.get(Language::ENGLISH) != title {
            director.tour_on();
        }
        let moved: Vec<KeyId> = (0..40).flat_map(|_| levers_seen_to_move(&mut director)).collect();
        assert!(moved.iter().any(|lever| director.caption().named.contains(&Element::Key(*lever))), "{title}");
    }
}

#[test]
fn every_key_and_fault_has_its_words_in_every_language() {
    let is_finished =
        |caption: &Caption| caption.what.texts().chain(caption.why.texts()).all(|text| !text.contains('$'));
    for station in all_stations().map(station) {
        let layout = station.layout();
        for key in layout.keys.indices() {
            assert!(operation::caption(layout, &[key], None).is_some_and(|caption| is_finished(&caption)));
        }
        for fault in FaultKind::ALL.into_iter().filter_map(|kind| Fault::all_of(kind, layout).next()) {
            assert!(Caption::of_event(layout, &Event::Failed(fault)).is_some_and(|caption| is_finished(&caption)));
        }
    }
}
