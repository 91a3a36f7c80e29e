//! What a visitor sees during the tasks, and whether the words agree with it.

use std::time::Duration;

use super::{TICK, all_stations, director, follow_rings, visit};
use crate::app::screens::exhibition::director::{Director, WATCHING_LASTS};
use crate::app::screens::exhibition::numbering::{made_up_traffic, with_points_as_engraved};
use crate::app::screens::exhibition::task::TaskKind;
use crate::app::screens::exhibition::visit::{Phase, Turn, Visit};
use crate::app::tests::station;
use crate::base::Language;
use crate::layout::{Element, KeyRole};
use crate::railway::indications::Aspect;

/// What has been seen of a visit so far.
#[derive(Default)]
struct Witness {
    heading: String,
    /// For how long the heading has been shown with the clock no faster than real time.
    watched_for: Duration,
    has_seen_fault: bool,
    /// The keys of dwarfs and points that were asked for in the task with the fault.
    pieces_of_way: usize,
}

fn heading(director: &Director) -> &str {
    director.caption().what.get(Language::ENGLISH)
}

fn assert_heading_is_true(director: &Director, name: &str) {
    if heading(director).ends_with("shows proceed") {
        let [Element::Signal(signal)] = director.caption().named[..] else { panic!("{name}: it names one signal") };
        assert!(director.shown().signals[signal].aspect.is_clear(), "{name}: {}", heading(director));
    }
}

impl Witness {
    fn note_heading(&mut self, director: &Director, name: &str) {
        assert_heading_is_true(director, name);
        if self.heading != heading(director) {
            if self.heading.ends_with("shows proceed") {
                assert!(self.watched_for >= Duration::from_secs(3), "{name}: {}", self.heading);
            }
            self.heading = heading(director).to_owned();
            self.watched_for = Duration::ZERO;
        }
        if director.speed() <= 1.0 {
            self.watched_for += TICK;
        }
    }

    fn note_fault(&mut self, director: &Director, element: Element) {
        let shown = director.shown();
        let is_to_be_seen = match element {
            Element::Signal(signal) => shown.signals[signal].aspect == Aspect::Dark,
            Element::Section(section) => shown.sections[section].occupied,
            _ => false,
        };
        let is_told = director.caption().named == [element] && director.visit().is_some_and(Visit::is_dwelling);
        self.has_seen_fault |= is_to_be_seen && is_told;

        let wanted = director.visit().and_then(Visit::wanted_key).map(|key| director.live().layout().keys[key].role);
        self.pieces_of_way += usize::from(matches!(wanted, Some(KeyRole::Dwarf(_) | KeyRole::Points(_))));
    }
}

#[test]
fn each_step_of_the_tasks_is_seen_and_truly_told_at_every_station() {
    for name in all_stations() {
        let mut director = director(name);
        let mut witness = Witness::default();
        director.begin_visit();
        while let Some(Phase::Task(performance)) = director.visit().map(|visit| &visit.phase) {
            let turn = performance.turn();
            witness.note_heading(&director, name);
            match performance.task.kind {
                TaskKind::Fault(fault) => witness.note_fault(&director, fault.on.expect("it has a place")),
                TaskKind::Collision => assert!(director.visit().and_then(Visit::opponents).is_some(), "{name}"),
                TaskKind::Entry | TaskKind::Crossing => {}
            }
            if turn == Some(Turn::Done) {
                assert!(director.shown().keys.iter().all(|key| !key.flashing), "{name}");
            }
            follow_rings(&mut director);
            if turn == Some(Turn::Telephone) {
                assert!(heading(&director).contains('“'), "{name}: {}", heading(&director));
            }
            director.run(TICK);
        }
        assert!(witness.has_seen_fault, "{name}");
        assert!(witness.pieces_of_way <= 2, "{name}: {}", witness.pieces_of_way);
    }
}

#[test]
fn the_demonstration_calls_no_red_signal_clear() {
    for name in all_stations() {
        let mut director = director(name);
        for _ in 0..WATCHING_LASTS.div_duration_f64(2 * TICK) as u32 {
            director.run(TICK);
            assert_heading_is_true(&director, name);
        }
    }
}

#[test]
fn a_touch_on_plain_track_is_answered() {
    let mut director = director("gexi");
    director.begin_visit();
    visit(&mut director).touch_beside_keys();
    let Phase::Task(performance) = &visit(&mut director).phase else { panic!("a task comes first") };
    assert_eq!(performance.aside(), Some("demo-only-watch"));

    while visit(&mut director).turn().is_none() {
        director.run(TICK);
    }
    visit(&mut director).touch_beside_keys();
    assert_eq!(director.caption().why.get(Language::ENGLISH), "There is no key there. Look for the yellow ring.");
}

#[test]
fn a_visitor_who_comes_during_the_rehearsals_is_answered_and_then_gets_the_first_task() {
    let mut director = director("gexi");
    director.preparation.begin();
    director.begin_visit();
    assert!(heading(&director) == "One moment, please" || director.visit().is_some());
    director.preparation.repertoire();
    director.run(TICK);
    assert!(heading(&director).starts_with("Here comes your train"));
}

#[test]
fn points_are_called_as_on_the_desk_and_no_train_is_called_like_a_key() {
    let sulgen = station("sulgen");
    let layout = sulgen.layout();
    let text = with_points_as_engraved(Language::ENGLISH, layout, "Section W1 is locked: key W1, and not A164.");
    assert_eq!(text, "Points 1 is locked: key 1, and not A164.");

    let traffic = made_up_traffic(&sulgen, &layout.journeys(), 2).expect("trains can run");
    assert_eq!(Vec::from_iter(traffic.services.iter().map(|service| service.id.name())), ["102", "103"]);
}

#[test]
fn french_elides_and_no_certificate_counts_nought_minutes() {
    let french = Language::for_visitors().find(|language| language.tag() == "fr").expect("it is there");
    let text = french.text_with("demo-task-crossing", &[("place", &"Bürglen"), ("other", &"Erlen")]);
    assert!(text.ends_with("de Bürglen et d’Erlen"), "{text}");

    for language in Language::for_visitors() {
        let summary = |minutes: u64| {
            language.text_with("demo-certificate-summary", &[("date", &"-"), ("minutes", &minutes), ("seconds", &25)])
        };
        assert!(!summary(0).contains('0') && summary(0).contains("25") && summary(7).contains('7'));
    }
}
