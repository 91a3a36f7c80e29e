//! The telephone as a dialogue: by mouse and by keyboard, live and in a replay.

use egui::{Key, Role};
use egui_kittest::kittest::{NodeT, Queryable};

use super::{TestWindow, station};
use crate::app::arrangement::{DockCommand, Pane};
use crate::app::command::PlayerCommand;
use crate::base::{Language, Time};
use crate::layout::Station;
use crate::simulation::Scenario;

impl TestWindow {
    /// Oerlikon with the telephone open, after these lines of a drill.
    fn on_the_telephone(lines: &[&str]) -> Self {
        let mut window = Self::empty();
        for line in lines {
            window.run_line(line);
        }
        window.send(DockCommand::Show(Pane::Telephone));
        window
    }

    fn activate_in_turn(&mut self, labels: &[&str]) {
        for label in labels {
            self.harness.get_by_role_and_label(Role::Button, label).click_accesskit();
            self.settle();
        }
    }

    fn button_labels(&self) -> Vec<String> {
        let buttons = self.harness.query_all_by_role(Role::Button);
        buttons.filter_map(|button| button.accesskit_node().label()).collect()
    }

    fn ordered_kmh(&self) -> Option<u16> {
        self.live().trains[0].ordered_kmh
    }
}

#[test]
fn no_list_of_the_telephone_depends_on_what_has_failed() {
    let lists = |faults: &[&str]| {
        let mut window = TestWindow::on_the_telephone(faults);
        let on_the_desk = window.button_labels();
        let mut lists = Vec::new();
        for label in ["Technician", "Report a fault", "Points", "Tracks", "Back", "Track check", "Tracks"] {
            window.activate_in_turn(&[label]);
            lists.push(Vec::from_iter(window.button_labels().into_iter().filter(|label| !on_the_desk.contains(label))));
        }
        lists
    };
    assert_eq!(lists(&[]), lists(&["fault lamp E2", "fault points W39", "fault track 3", "occupy 7"]));
}

#[test]
fn wrong_calls_get_the_answers_that_people_would_give() {
    let mut window = TestWindow::on_the_telephone(&[]);
    window.activate_in_turn(&["Foreman", "Report a fault", "Signal A32"]);
    assert!(window.says("Foreman here.") && window.says("That is not my business. Ring the technician."));

    window.activate_in_turn(&["Hang up", "Technician", "Report a fault", "Signal A32"]);
    window.wait(1201.0);
    assert!(window.says("found nothing wrong (signal A32)"));
}

#[test]
fn a_written_order_is_given_corrected_and_withdrawn_by_keyboard_alone() {
    let mut window = TestWindow::empty();
    window.run_line("mishear 100");
    window.run_line("engine Lok on 7");
    window.press(&[Key::Escape, Key::F5]);
    for typed in ["lok", "slow", "10", ""] {
        window.enter(typed);
    }
    assert!(window.says("Take down order 1: train Lok is to run at no more than 10 km/h."));
    assert!(!window.says("I read back order 1: train Lok is to run at no more than 10 km/h."));

    window.enter("speed");
    assert!(window.says("I read back order 1: train Lok is to run at no more than 10 km/h."));
    assert_eq!(window.ordered_kmh(), None);
    window.enter("right");
    assert_eq!(window.ordered_kmh(), Some(10));
    window.press(&[Key::Backspace]);
    assert!(window.says("New call"));

    window.activate_in_turn(&["Order book (1)", "Withdraw order 1"]);
    assert_eq!(window.ordered_kmh(), None);
    assert!(window.says("Withdrawn at"));
}

#[test]
fn a_driver_who_is_left_after_his_read_back_can_be_gone_back_to() {
    let mut window = TestWindow::on_the_telephone(&["mishear 0", "engine Lok on 7", "order Lok slow 20"]);
    window.activate_in_turn(&["Order 1 is still unconfirmed", "Right: confirm"]);
    assert_eq!(window.ordered_kmh(), Some(20));
}

#[test]
fn an_order_that_was_given_before_the_trainee_came_can_be_settled() {
    let mut window = TestWindow::on_the_telephone(&["mishear 0", "engine Lok on 7"]);
    let live = &mut window.workplace_mut().live;
    for line in ["slow Lok 30", "order Lok slow 20"] {
        live.run_line(line).expect("a sound line");
    }
    live.skip_to(Time::hms(6, 1, 0));
    window.settle();
    window.activate_in_turn(&["Order 2 is still unconfirmed", "Right: confirm"]);
    assert_eq!(window.ordered_kmh(), Some(20));
    assert!(window.says("Order book (2)"));
}

#[test]
fn a_foremans_call_is_answered_and_his_track_is_closed() {
    let mut window = TestWindow::on_the_telephone(&["works 2 10"]);
    window.activate_in_turn(&["Answer Foreman", "Close a track", "Tracks", "Track 2"]);
    assert!(window.says("I need track 2 closed") && window.says("I repeat: track 2 is closed."));
}

#[test]
fn all_that_is_said_about_an_incident_has_words_in_the_first_person() {
    let ids = include_str!("../../../assets/text/en/disturbances.ftl").lines().filter_map(|line| line.split_once(" ="));
    let is_spoken = |id: &str| id.starts_with("incident-") || (id.starts_with("said-") && id != "said-works");
    for (id, _) in ids.filter(|(id, _)| is_spoken(id)) {
        let spoken = format!("spoken-{id}");
        assert_ne!(Language::GERMAN.text(&spoken), spoken);
    }
}

#[test]
fn a_short_command_is_logged_as_a_whole_exchange_unless_it_is_refused() {
    let window = TestWindow::on_the_telephone(&["slow Lok 40", "engine Lok on 7", "slow Lok 20"]);
    for words in
        ["That cannot be done.", "I read back order 1: train Lok is to run at no more than 20", "Order book (1)"]
    {
        assert!(window.says(words), "{words}");
    }
    assert!(!window.says("I read back order 1: train Lok is to run at no more than 40"));
}

#[test]
fn a_caller_is_heard_only_once_he_is_answered() {
    let mut window = TestWindow::on_the_telephone(&["train 1712 from Zürich HB to Wallisellen"]);
    window.wait(260.0);
    assert!(window.says("The telephone rings.") && !window.says("I am standing at"));
    window.activate("Answer 1712");
    assert!(window.says("signal box.") && window.says("I am standing at signal A32") && window.says("Pass at stop"));
}

#[test]
fn the_menu_of_the_desk_and_a_trains_card_lead_into_the_dialogue() {
    let mut window = TestWindow::empty();
    window.right_click(window.siding());
    window.choose("Telephone about this");
    assert!(window.says("Call about track 7"));
    window.activate_in_turn(&["Station staff", "Track check"]);
    assert!(window.says("I will go and look at track 7"));

    window.run_line("engine Lok on 7");
    window.send(DockCommand::Show(Pane::Trains));
    window.activate_in_turn(&["Lok"]);
    assert!(window.says("Lok here, waiting for an order."));
}

#[test]
fn a_replay_has_the_conversation_up_to_the_playhead() {
    let mut window = TestWindow::on_the_telephone(&["mishear 0", "engine Lok on 7"]);
    for line in ["order Lok slow 20", "confirm Lok"] {
        window.wait(10.0);
        window.run_line(line);
    }
    window.press(&[Key::Escape, Key::R]);
    window.send(DockCommand::Show(Pane::Telephone));
    for (second, is_read_back, is_confirmed) in [(20, true, true), (5, false, false), (15, true, false)] {
        window.send(PlayerCommand::StopAt(Time::hms(6, 0, second)));
        assert_eq!(window.says("I read back order 1"), is_read_back);
        assert_eq!(window.says("Right. Order 1 is in force."), is_confirmed);
    }
    window.activate("Order book (1)");
    assert!(window.says("Unconfirmed since 06:00:10") && !window.says("Withdraw"));
}

#[test]
fn every_station_has_a_track_check_by_telephone() {
    let own = Station::load(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/passing-loop.ron")).expect("it reads");
    for station in Station::built_in().map(station).chain([own]) {
        let points = station.layout().points.iter().next().expect("it has points").name.clone();
        let mut window = TestWindow::with(Scenario::empty(station));
        window.press(&[Key::F5]);
        for typed in ["staff", "check", &format!("points {points}")] {
            window.enter(typed);
        }
        window.wait(16.0);
        assert!(window.says(&format!("I have checked points {points}: clear of vehicles.")));
    }
}
