//! The timetable editor, worked by keyboard and mouse.

use std::path::Path;
use std::time::Duration;

use egui::{Event, Key, Modifiers, Role, ViewportEvent, ViewportId};
use egui_kittest::kittest::Queryable;

use super::{TestWindow, station};
use crate::app::UserFiles;
use crate::app::command::{CourseCommand, FileCommand, ScreenCommand, ToEdit};
use crate::app::permissions::Mode;
use crate::app::screens::{Screen, TimetableEditor};
use crate::simulation::Scenario;

const TWO_TRAINS: &str = "1712\tZürich HB\tWallisellen\t06:03\t06:10\t2\n1714\tAltstetten\tKloten\t06:07\t06:08\t2\n";

fn files_in(folder: &Path) -> UserFiles {
    UserFiles { progress: Some(folder.join("progress.ron")), data_folder: Some(folder.to_owned()), archive: None }
}

impl TestWindow {
    fn editing(files: UserFiles) -> Self {
        let mut window = Self::keeping(files);
        window.send(ScreenCommand::EditTimetable(Box::new(ToEdit::Blank(station("oerlikon")))));
        window
    }

    fn timetable_editor(&self) -> &TimetableEditor {
        let Screen::TimetableEditor(editor) = self.app().screens.current() else { panic!("no editor is open") };
        editor
    }

    fn is_editing_timetable(&self) -> bool {
        self.app().screens.current().mode() == Mode::TimetableEditor
    }

    /// Waits for the survey and the trial run.
    fn let_editor_think(&mut self) {
        self.settle();
        while self.timetable_editor().is_busy() {
            std::thread::sleep(Duration::from_millis(20));
            self.harness.step();
        }
        self.settle();
    }

    /// Gives all the keys in one frame, as a quick typist does. A tab and a line break are their keys.
    fn type_quickly(&mut self, keys: &str) {
        for letter in keys.chars() {
            let key =
                |key| Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers: Modifiers::NONE };
            self.harness.input_mut().events.push(match letter {
                '\t' => key(Key::Tab),
                '\n' => key(Key::Enter),
                _ => Event::Text(letter.to_string()),
            });
        }
        self.harness.run_steps(1 + keys.matches(['\t', '\n']).count());
        self.let_editor_think();
    }

    fn paste_rows(&mut self, text: &str) {
        self.harness.event(Event::Paste(text.to_owned()));
        self.let_editor_think();
    }

    fn press_with_command(&mut self, key: Key) {
        self.harness.key_press_modifiers(Modifiers::COMMAND, key);
        self.settle();
    }

    fn timetable_rows(&self) -> Vec<String> {
        self.timetable_editor().plan().sheet.to_table().rows.iter().map(|row| row.summary()).collect()
    }

    /// Answers the dialog that asks where to save.
    fn save_timetable_at(&mut self, path: &Path) {
        while !self.says("Path of the file") {
            self.settle();
        }
        self.settle();
        self.press_with_command(Key::A);
        self.enter(&path.to_string_lossy());
    }
}

#[test]
fn a_timetable_is_typed_repeated_and_undone_without_the_mouse() {
    let mut window = TestWindow::editing(UserFiles::default());
    window.type_quickly("1712\tzü\twal\t603\t+1\n1713\tklo\t\t6.20\t\t3\t\tfr\n");
    let typed = ["1712;Zürich HB;Wallisellen;06:03;06:04", "1713;Kloten;;06:20;;3;;freight"];
    assert_eq!(window.timetable_rows(), typed);

    window.press_with_command(Key::Home);
    window.press_with_command(Key::R);
    window.enter("710");
    assert_eq!(
        window.timetable_rows()[2..],
        ["1714;Zürich HB;Wallisellen;06:33;06:34", "1716;Zürich HB;Wallisellen;07:03;07:04"]
    );
    window.press_with_command(Key::Z);
    assert_eq!(window.timetable_rows(), typed);
}

#[test]
fn a_clash_is_marked_as_it_is_typed_and_a_trial_run_tells_what_comes_of_it() {
    let mut window = TestWindow::editing(UserFiles::default());
    window.paste_rows(TWO_TRAINS);
    window.choose("Row 2 · 1714: 1712 has track 2 at the same time");
    window.type_quickly("1");
    assert!(window.says("No clashes"));
    window.press(&[Key::Escape, Key::F5]);
    window.let_editor_think();
    assert!(window.says("One clash") && window.says("Row 1: on time"));

    window.choose("Row 2, From: Altstetten");
    window.type_quickly("Bern\n");
    window.activate("Work this shift");
    assert!(window.is_editing_timetable() && window.says("Put this right first"));
}

#[test]
fn a_scenario_is_set_worked_and_saved_on_leaving() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::editing(UserFiles::default());
    window.paste_rows(TWO_TRAINS);
    window.activate("Scenario");
    window.activate("Add a fault");
    window.activate("Add vehicles");
    window.harness.get_by_role_and_label(Role::MultilineTextInput, "Briefing").focus();
    window.settle();
    window.enter("Mind the wagons.");
    window.activate("Work this shift");
    assert!(window.says("Mind the wagons."));
    assert_eq!(window.live().simulation().scenario().services.len(), 2);
    assert_eq!(window.live().simulation().scenario().script.len(), 2);

    window.activate("Back to the timetable");
    window.activate("Home");
    window.activate("Cancel");
    assert!(window.is_editing_timetable());
    window.activate("Home");
    window.press(&[Key::Enter]);
    window.save_timetable_at(&folder.path().join("morning.xlsx"));
    assert!(!window.is_editing_timetable());
    let saved = Scenario::load(folder.path().join("morning.ron")).expect("it opens");
    assert_eq!((saved.services.len(), saved.script.len()), (2, 2));

    window.activate("Timetables");
    window.send(FileCommand::Open(folder.path().join("morning.ron")));
    assert_eq!(window.timetable_rows().len(), 2);
}

#[test]
fn closing_the_window_asks_and_unsaved_work_survives_the_program() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::editing(files_in(folder.path()));
    window.paste_rows(TWO_TRAINS);
    window.activate("Work this shift");
    window.harness.input_mut().viewports.entry(ViewportId::ROOT).or_default().events.push(ViewportEvent::Close);
    window.settle();
    assert!(window.says("Save your changes?"));
    drop(window);

    let mut restarted = TestWindow::keeping(files_in(folder.path()));
    restarted.activate("Home");
    restarted.activate("Timetables");
    restarted.choose("Go on with the unsaved draft");
    assert_eq!(restarted.timetable_rows().len(), 2);
}

#[test]
fn the_editor_needs_the_pin_and_waits_for_a_lesson() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::keeping(files_in(folder.path()));
    window.send(CourseCommand::Open);
    window.activate("Lock with a PIN…");
    window.enter("4711");
    window.enter("4711");
    window.activate("Timetables");
    window.choose("New timetable");
    window.enter("0000");
    assert!(!window.is_editing_timetable());
    window.enter("4711");
    assert!(window.is_editing_timetable() && window.app().course.is_locked());

    window.take_lesson("entry");
    window.send(ScreenCommand::EditTimetable(Box::new(ToEdit::Blank(station("oerlikon")))));
    assert!(!window.is_editing_timetable() && window.harness.query_by_label("PIN").is_none());
}
