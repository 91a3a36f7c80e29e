//! Going from screen to screen.

use std::sync::Arc;

use egui::ViewportCommand;

use super::CommandResult;
use crate::app::App;
use crate::app::command::ScreenCommand;
use crate::app::instructor::InstructorWindow;
use crate::app::permissions::Mode;
use crate::app::screens::{Exhibition, FreeShift, HomePage, LessonScreen, Screen, ScreenStack, SolutionScreen};
use crate::simulation::Scenario;
use crate::training::Lesson;
use crate::training::tour::Tour;

impl App {
    pub(super) fn do_screen(&mut self, command: ScreenCommand) -> CommandResult {
        let station = self.screens.current().station().clone();
        match (command, self.screens.current_mut()) {
            (ScreenCommand::BeginShift(scenario), _) => self.begin_shift(*scenario),
            (ScreenCommand::RestartShift, Screen::FreeShift(shift)) => {
                let scenario = shift.workplace.live.simulation().scenario().clone();
                self.begin_shift(scenario);
            }
            (ScreenCommand::ReloadLayout(station), Screen::FreeShift(shift)) => {
                shift.reload(station, self.settings.language);
                self.note_new_shift();
            }
            (ScreenCommand::PutTimetableNotesAway, Screen::FreeShift(shift)) => {
                if let Some(notes) = &mut shift.timetable_notes {
                    notes.put_away();
                }
            }
            (ScreenCommand::BeginLesson(lesson), _) => self.begin_lesson(lesson),
            (ScreenCommand::RepeatLesson, Screen::Lesson(screen)) => {
                let lesson = screen.lesson().clone();
                self.begin_lesson(lesson);
            }
            (ScreenCommand::UndoWrongMove, Screen::Lesson(screen)) => {
                if let Some(earlier) = screen.before_wrong_move(self.settings.language) {
                    self.replace_screens(Screen::Lesson(Box::new(earlier)));
                }
            }
            (ScreenCommand::LeaveLesson, _) => self.begin_shift(Scenario::with_usual_traffic(station)),
            (ScreenCommand::ShowSolution, Screen::Lesson(screen)) => {
                let solution = SolutionScreen::begin(screen)?;
                self.cover_with(Screen::Solution(Box::new(solution)));
            }
            (ScreenCommand::GoHome, _) => self.go_home(),
            (ScreenCommand::Exhibit(station), _) => {
                let tour = Tour::built_in(station.layout())?;
                let exhibition = Exhibition::in_window(Scenario::with_usual_traffic(station), tour);
                self.cover_with(Screen::Exhibition(Box::new(exhibition)));
            }
            (ScreenCommand::GoBack, _) => {
                self.screens.pop();
                self.note_new_screen();
            }
            (ScreenCommand::EditTimetable(work), _) => self.edit_timetable(*work),
            (ScreenCommand::TryOut(scenario), _) => {
                self.set_editor_aside();
                self.begin_shift(*scenario);
            }
            (ScreenCommand::ChooseLayout, _) => self.go_home_to(HomePage::OwnStation),
            (ScreenCommand::EditLayout(source), _) => self.edit_layout(source)?,
            (ScreenCommand::BackToLayout, _) => self.bring_editor_back(Mode::LayoutEditor),
            (ScreenCommand::BackToTimetable, _) => self.bring_editor_back(Mode::TimetableEditor),
            // The permissions let these through only on the screens that are matched above.
            (
                ScreenCommand::RestartShift
                | ScreenCommand::ReloadLayout(_)
                | ScreenCommand::PutTimetableNotesAway
                | ScreenCommand::RepeatLesson
                | ScreenCommand::UndoWrongMove
                | ScreenCommand::ShowSolution,
                _,
            ) => {}
        }
        Ok(())
    }

    fn go_home(&mut self) {
        if self.screens.home_mut().is_none() {
            self.cover_with(self.screens.current().home_over(&self.settings));
        }
    }

    pub(super) fn go_home_to(&mut self, page: HomePage) {
        self.go_home();
        if let Some(home) = self.screens.home_mut() {
            home.turn_to(page);
        }
    }

    fn begin_shift(&mut self, scenario: Scenario) {
        self.replace_screens(Screen::FreeShift(Box::new(FreeShift::begin(&self.ctx, scenario))));
    }

    fn begin_lesson(&mut self, lesson: Arc<Lesson>) {
        let mut screen = LessonScreen::begin(lesson);
        if self.course.examination {
            screen.withhold_help();
        }
        self.replace_screens(Screen::Lesson(Box::new(screen)));
    }

    /// Ends the running shift, and all that stands over it.
    pub(super) fn replace_screens(&mut self, screen: Screen) {
        self.screens = ScreenStack::new(screen);
        self.note_new_shift();
    }

    /// Shows another screen while the current one waits.
    pub(super) fn cover_with(&mut self, screen: Screen) {
        if let Some(workplace) = self.screens.current_mut().workplace_mut() {
            workplace.live.let_go();
        }
        self.screens.push(screen);
        self.note_new_screen();
    }

    fn note_new_shift(&mut self) {
        // The instructor's window stays open, but what was chosen in it belonged to the last station.
        if let Some(instructor) = &mut self.instructor {
            *instructor = InstructorWindow::default();
        }
        self.note_new_screen();
    }

    pub(super) fn note_new_screen(&mut self) {
        self.dialogs.withdraw_offer();
        self.bring_home_up_to_date();
        self.ctx.send_viewport_cmd(ViewportCommand::Title(self.screens.current().window_title()));
        // The time that it took to make the screen is not the trains' to make up for.
        self.stopwatch.lap();
    }
}
