//! The import window, from an unclear file to its shift.

use std::fs;
use std::path::PathBuf;

use egui::Role;
use egui_kittest::kittest::{NodeT, Queryable};
use rust_xlsxwriter::{Workbook, XlsxError};
use tempfile::TempDir;

use super::TestWindow;
use crate::app::command::FileCommand;
use crate::app::screens::Screen;
use crate::simulation::timetable::Answers;

const UNCLEAR: &str = "Fahrt;Start;Ende;Soll an;Soll ab\n1;Nirgendwo;Kloten;8:05;8:06\n2;Kloten;Seebach;8:61;9:00\n";

/// The data folder of a new user, which also takes the timetables.
fn user() -> TempDir {
    let folder = tempfile::tempdir().expect("a folder");
    Answers::keep_in(folder.path());
    folder
}

fn save(folder: &TempDir, text: &str) -> PathBuf {
    let path = folder.path().join("plan.csv");
    fs::write(&path, text).expect("written");
    path
}

impl TestWindow {
    fn pick(&mut self, list: &str, entry: &str) {
        self.harness.get_by_role_and_label(Role::ComboBox, list).click();
        self.settle();
        self.harness.get_all_by_label(entry).last().expect("the list has it").click_accesskit();
        self.settle();
    }

    fn can_start(&self) -> bool {
        !self.harness.get_by_label("Start shift").accesskit_node().is_disabled()
    }

    fn booked_trains(&self) -> Vec<&str> {
        self.live().simulation().scenario().services.iter().map(|service| service.id.name()).collect()
    }
}

#[test]
fn an_unclear_file_is_asked_about_once_and_the_answers_can_be_changed() {
    let folder = user();
    let mut window = TestWindow::empty();
    window.send(FileCommand::Open(save(&folder, UNCLEAR)));
    assert!(window.says("the column “to” (or “nach”) is missing") && !window.can_start());

    window.pick("Column C", "to");
    window.pick("Nirgendwo", "Altstetten");
    assert!(window.says("Row 3, arrival: there is no time “8:61”") && !window.can_start());
    window.activate("Leave out row 3");
    assert!(window.says("One train is ready, and one row is left out."));
    window.choose("Start shift");
    assert_eq!(window.booked_trains(), ["1"]);

    let mut window = TestWindow::empty();
    window.send(FileCommand::Open(save(&folder, "Fahrt;Start;Ende;Soll an;Soll ab\n7;NIRGENDWO;Kloten;9:05;9:06\n")));
    assert_eq!(window.booked_trains(), ["7"]);
    assert!(window.says("the columns are read as you have said"));

    window.choose("Review…");
    window.pick("NIRGENDWO", "Zürich HB");
    window.choose("Start shift");
    assert_eq!(window.live().simulation().scenario().services[0].from, Some(window.id("Zürich HB")));
    window.choose("Put away");
    assert!(!window.says("Review…"));
}

#[test]
fn a_file_without_a_header_can_be_explained_and_taken_to_the_editor() {
    let folder = user();
    let mut window = TestWindow::empty();
    window.send(FileCommand::Open(save(&folder, "1;Kloten;8:05\n2;Nirgendwo;8:15\n")));
    for (column, role) in [("Column A", "train"), ("Column B", "to"), ("Column C", "time")] {
        window.pick(column, role);
    }
    assert!(window.says("One row needs an answer"));
    window.choose("Open in the editor");
    assert!(matches!(window.app().screens.current(), Screen::TimetableEditor(_)));
}

#[test]
fn answers_that_are_called_off_are_not_kept() {
    let folder = user();
    let mut window = TestWindow::empty();
    window.send(FileCommand::Open(save(&folder, UNCLEAR)));
    window.pick("Column C", "to");
    window.choose("Cancel");
    assert!(!window.says("Start shift") && window.booked_trains().is_empty());
    assert_eq!(Answers::load(), Answers::default());
}

#[test]
fn one_of_several_sheets_is_chosen_and_that_is_remembered() -> Result<(), XlsxError> {
    let folder = user();
    let path = folder.path().join("week.xlsx");
    let mut workbook = Workbook::new();
    for (name, train) in [("Montag", "1"), ("Sonntag", "2")] {
        let rows = [["Zug", "von", "nach", "an", "ab"], [train, "Kloten", "Altstetten", "8:05", "8:06"]];
        workbook.add_worksheet().set_name(name)?.write_row_matrix(0, 0, rows)?;
    }
    workbook.save(&path)?;

    let mut window = TestWindow::empty();
    window.send(FileCommand::Open(path.clone()));
    assert!(!window.can_start());
    window.activate("Sonntag");
    window.choose("Start shift");
    assert_eq!(window.booked_trains(), ["2"]);

    let mut window = TestWindow::empty();
    window.send(FileCommand::Open(path));
    assert_eq!(window.booked_trains(), ["2"]);
    assert!(window.says("sheet “Montag” is not read"));
    Ok(())
}
