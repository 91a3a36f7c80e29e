//! The rule book in the window, and the ways into it.

use egui::{Event, Key, Modifiers};
use egui_kittest::kittest::Queryable;

use super::{TestWindow, station};
use crate::app::arrangement::{DockCommand, Pane};
use crate::app::command::{BookCommand, CourseCommand, LessonCommand, RecordingCommand, ScreenCommand};
use crate::app::reading::BookPage;
use crate::simulation::Scenario;

impl TestWindow {
    fn open_article(&self) -> Option<&str> {
        match self.app().reading.current().page {
            BookPage::Article(article) => Some(&article.id),
            BookPage::Contents | BookPage::Results(_) => None,
        }
    }

    fn has_book_in_view(&self) -> bool {
        self.says("Search the rule book")
    }
}

#[test]
fn a_refusal_leads_to_its_article_by_key_from_the_bar_and_from_the_messages() {
    let mut window = TestWindow::empty();
    window.click("A32 P82");
    window.wait(2.0);
    window.press(&[Key::W]);
    assert!(window.says("A train route reaches from one main signal to the next"));

    window.press(&[Key::Backspace]);
    assert_eq!(window.open_article(), None);
    window.harness.get_by_role_and_label(egui::Role::Link, "Why not? (W)").click();
    window.settle();
    assert_eq!(window.open_article(), Some("train-routes"));

    window.send(BookCommand::Contents);
    window.send(DockCommand::Show(Pane::Messages));
    window.harness.get_by_role_and_label(egui::Role::Link, "Rule book: Setting a train route").click();
    window.settle();
    assert_eq!(window.open_article(), Some("train-routes"));
}

#[test]
fn a_paragraph_in_a_briefing_opens_the_book_there() {
    let mut window = TestWindow::in_lesson("lesser-signals");
    window.send(LessonCommand::ShowBriefing);
    window.harness.get_by_label("§9").focus();
    window.settle();
    window.press(&[Key::Enter]);
    assert!(window.says("Dwarfs stand just above the ground") && window.says("two whites, slanting"));
}

#[test]
fn home_searches_the_book_and_goes_back_to_the_results_by_keyboard_alone() {
    let mut window = TestWindow::empty();
    window.press(&[Key::H, Key::F3]);
    assert!(window.says("The triangle") && window.says("Semaphores"));

    window.harness.key_press_modifiers(Modifiers::COMMAND, Key::F);
    window.settle();
    window.harness.event(Event::Text("fly shunt".to_owned()));
    window.settle();
    window.press(&[Key::Enter]);
    assert_eq!(window.open_article(), Some("fly-shunt"));
    window.press(&[Key::Backspace]);
    assert!(window.says("“fly shunt”"));
}

#[test]
fn a_users_station_and_its_replay_have_the_general_chapters() {
    let mut window = TestWindow::with(Scenario::empty(station("docs/passing-loop.ron")));
    window.wait(2.0);
    window.send(RecordingCommand::WatchRunning(None));
    window.press(&[Key::F3]);
    assert!(window.is_replaying() && window.says("The main signal") && !window.says("The triangle"));
}

#[test]
fn an_examination_keeps_the_book_shut_even_at_home() {
    let mut window = TestWindow::empty();
    window.press(&[Key::F3]);
    assert!(window.has_book_in_view());

    window.send(CourseCommand::SetExamination(true));
    window.take_lesson("entry");
    assert!(!window.has_book_in_view());
    window.press(&[Key::F3, Key::W]);
    assert!(!window.has_book_in_view());
    window.send(ScreenCommand::GoHome);
    window.activate("Rule book");
    assert!(!window.has_book_in_view());
}
