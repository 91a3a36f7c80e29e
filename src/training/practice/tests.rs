//! Every topic at every station. `STELLTISCH_EXERCISES` sets how many numbers are tried for each.

use super::{Practice, PracticeTopic};
use crate::base::{Language, Source};
use crate::layout::Station;

fn numbers() -> u32 {
    std::env::var("STELLTISCH_EXERCISES").map_or(1, |count| count.parse().expect("it is a number"))
}

/// `Exercise::of` has proved whatever is drawn: its solution passes, and doing nothing fails.
fn check_every_topic_at(station: &Station) {
    let mut missing = Vec::new();
    for topic in PracticeTopic::all().filter(|topic| topic.suits(station.layout())) {
        for number in 1..=numbers() {
            match (Practice { station: station.clone(), topic, number }).draw() {
                Some(exercise) => assert!(!exercise.lesson.title().get(Language::GERMAN).contains("practice")),
                None => missing.push((topic, number)),
            }
        }
    }
    assert!(missing.is_empty(), "{} lacks {missing:?}", station.name());
}

#[test]
fn every_topic_that_is_offered_can_be_drawn_at_the_desks() {
    for name in ["oerlikon", "gexi", "sulgen"] {
        check_every_topic_at(&Station::load(name).expect("it is built in"));
    }
}

#[test]
fn every_topic_that_is_offered_can_be_drawn_at_the_frames() {
    for name in ["zug", "altdorf"] {
        check_every_topic_at(&Station::load(name).expect("it is built in"));
    }
}

#[test]
fn every_topic_that_is_offered_can_be_drawn_at_a_users_own_station() {
    let layout = Source::new("own.ron", include_str!("../../../docs/passing-loop.ron"));
    check_every_topic_at(&Station::from_source(layout).expect("it is sound"));
}

#[test]
fn a_number_always_gives_the_same_exercise_and_the_next_number_another() {
    let station = Station::load("gexi").expect("it is built in");
    let text_of = |number| {
        let practice = Practice { station: station.clone(), topic: PracticeTopic::Crossing, number };
        practice.draw().expect("trains cross at Gexi").text
    };
    assert_eq!(text_of(7), text_of(7));
    assert_ne!(text_of(7).replace("exercise 7", ""), text_of(8).replace("exercise 8", ""));
}
