//! The list of trains: tracks, lateness, what a train waits for, and the way that it is to take.

use std::time::Duration;

use egui::Key;
use egui_kittest::kittest::Queryable;

use super::{TestWindow, station};
use crate::app::command::{DeskCommand, RecordingCommand};
use crate::app::live::Live;
use crate::base::{Source, Time};
use crate::layout::{Direction, Seat, SectionId, Station};
use crate::railway::field::Doing;
use crate::simulation::{Input, Scenario};

/// Oerlikon with two trains from Zürich, both booked for track 2. The second is a minute behind the first.
fn two_for_one_track() -> TestWindow {
    let rows = "train,from,to,arrival,departure,track\n\
                1712,Zürich HB,Wallisellen,06:04,06:20,2\n\
                1714,Zürich HB,Wallisellen,06:05,06:25,2\n";
    let timetable = Source::new("two.csv", rows);
    let scenario = Scenario::from_sources(station("oerlikon"), None, Some(timetable)).expect("it reads");
    let mut window = TestWindow::with(scenario);
    window.press(&[Key::T]);
    window
}

fn time(text: &str) -> Time {
    text.parse().expect("a time")
}

impl TestWindow {
    fn wait_until(&mut self, end: &str) {
        let span = time(end) - self.live().now();
        self.workplace_mut().live.advance(span);
        self.wait(0.1);
    }

    fn marked_path_has(&self, section: &str) -> bool {
        let section: SectionId = self.id(section);
        self.marks().path.iter().any(|node| self.live().layout().nodes[*node].section == section)
    }
}

#[test]
fn a_train_that_is_kept_at_its_signal_grows_late_and_waits_for_the_signaller() {
    let mut window = two_for_one_track();
    assert!(window.says("Track 2 · dep 06:20") && window.says("on time"));

    window.wait_until("06:09:30");
    assert!(window.says("5 min late"));
    assert!(window.says("Waiting at signal A32") && window.says("it waits for you"));
}

#[test]
fn pointing_at_a_train_or_tabbing_to_it_marks_the_way_over_its_booked_track() {
    let mut window = two_for_one_track();
    window.harness.get_by_label("Local 1714").focus();
    window.settle();
    assert!(window.marked_path_has("2") && !window.marked_path_has("3"));

    let card = window.harness.get_by_label("Local 1712").rect().center();
    window.press(&[Key::Escape]);
    window.hover(card);
    assert!(window.marked_path_has("2"));

    window.harness.remove_cursor();
    window.settle();
    assert!(window.marks().path.is_empty());
}

#[test]
fn a_late_arrival_is_made_up_for_by_a_long_stop() {
    let mut window = two_for_one_track();
    window.wait_until("06:09:30");
    window.send(DeskCommand::Input(Input::SwitchSignaller(true)));
    window.wait_until("06:16:00");
    assert!(window.says("Making its stop · track 2"));
    assert!(!window.says("min late"));
}

#[test]
fn a_replay_gives_the_lateness_of_its_moment_and_not_the_final_one() {
    let mut window = two_for_one_track();
    window.wait_until("06:30:00");
    window.send(DeskCommand::Input(Input::SwitchSignaller(true)));
    window.wait_until("06:40:00");

    window.send(RecordingCommand::WatchRunning(Some(time("06:09:30"))));
    window.press(&[Key::T]);
    assert!(window.is_replaying());
    assert!(window.says("5 min late") && window.says("Waiting at signal A32"));
}

#[test]
fn a_lesson_is_not_shown_the_plan() {
    let window = TestWindow::in_lesson("entry");
    let visible = window.workplace().visible(window.app().permissions(Seat::Signaller));
    assert!(!visible.trains.is_empty());
    assert!(visible.intentions().is_empty());
}

/// At every station and at any moment of its usual traffic.
#[test]
fn an_intended_path_ends_on_the_line_to_the_trains_destination() {
    let own = Station::load(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/passing-loop.ron")).expect("it reads");
    for station in Station::built_in().map(station).chain([own]) {
        let layout = station.layout();
        let mut live = Live::unrecorded(Scenario::with_usual_traffic(station.clone()));
        live.input(Input::SwitchSignaller(true));

        let mut paths_checked = 0;
        for _ in 0..30 {
            live.advance(Duration::from_secs(37));
            live.look();
            let intentions = live.simulation().intentions(&live.trains);
            for train in live.trains.iter().filter(|train| !train.has_called() || train.doing == Doing::AtPlatform) {
                let Some(destination) = train.service.as_ref().and_then(|service| service.to) else { continue };
                let lines = layout.lines.iter().filter(|line| line.neighbour == destination);
                let line_nodes: Vec<_> = lines.map(|line| line.node).collect();

                let end = *intentions[&train.id].path.last().expect("it has a way");
                let beside_end = Direction::BOTH.iter().flat_map(|side| layout.nodes[end].arms(*side));
                let is_on_its_line =
                    layout.section_of(end).line.is_some_and(|line| layout.lines[line].neighbour == destination);
                let leads_on_to_it = beside_end.map(|arm| arm.to).chain([end]).any(|node| line_nodes.contains(&node));
                assert!(is_on_its_line || leads_on_to_it, "{} at {}", train.id, station.name());
                paths_checked += 1;
            }
        }
        assert!(paths_checked > 0, "{}", station.name());
    }
}
