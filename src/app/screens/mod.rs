//! What fills the window. Each screen is a type that owns its state and draws all of itself.
//!
//! To add a screen, write its type in a module here and give it a variant of [`Screen`], and the compiler asks for the
//! rest: its [`Mode`], its `ui`, and what it does as time passes. A `ScreenCommand` then leads to it.

mod exhibition;
mod free_shift;
mod home;
mod layout;
mod lesson;
mod replay;
mod timetable;

use std::time::Duration;

use egui::Ui;

pub use exhibition::Exhibition;
pub use free_shift::FreeShift;
use home::WaitingScreen;
pub use home::{Home, HomePage, RecordingList, WaitingLayout};
pub use layout::LayoutEditor;
pub use lesson::{LessonScreen, SolutionScreen};
#[cfg(test)]
pub use replay::DeskWording;
pub use replay::Player;
pub use timetable::TimetableEditor;

use super::command::Command;
use super::env::Env;
use super::live::Live;
use super::permissions::Mode;
use super::settings::Settings;
use super::sound::Speaker;
use super::widgets::Remark;
use super::workplace::Workplace;
use crate::base::{Error, Language};
use crate::layout::{Seat, Station};
use crate::training::Debrief;

/// The window's title where no station is being worked.
pub const HOME_TITLE: &str = "Stelltisch";

pub enum Screen {
    Home(Box<Home>),
    FreeShift(Box<FreeShift>),
    Lesson(Box<LessonScreen>),
    /// A lesson's model solution.
    Solution(Box<SolutionScreen>),
    Replay(Box<Player>),
    Exhibition(Box<Exhibition>),
    TimetableEditor(Box<TimetableEditor>),
    LayoutEditor(Box<LayoutEditor>),
}

/// A screen whose work can be lost.
pub trait Editor {
    /// The name of the document, while it has changes that are neither saved nor given up.
    fn unsaved_work(&self, language: Language) -> Option<String>;
    /// Saves the document, and asks where if it must.
    fn begin_saving(&mut self);
    /// Whether the saving that was begun has neither ended nor been called off.
    fn is_saving(&self) -> bool;
    /// The user does not want the changes. They are not asked about again.
    fn give_up(&mut self);
}

impl Screen {
    pub fn mode(&self) -> Mode {
        match self {
            Self::Home(home) => home.mode(),
            Self::FreeShift(_) => Mode::FreeShift,
            Self::Lesson(lesson) => lesson.mode(),
            Self::Solution(_) => Mode::Solution,
            Self::Replay(_) => Mode::Replay,
            Self::Exhibition(exhibition) => exhibition.mode(),
            Self::TimetableEditor(_) => Mode::TimetableEditor,
            Self::LayoutEditor(_) => Mode::LayoutEditor,
        }
    }

    /// Runs on for this much real time, and asks for the next frame when there will be something new to see.
    pub fn pass_time(&mut self, real: Duration, env: Env<'_>, speaker: &mut Speaker) {
        match self {
            Self::Home(_) | Self::TimetableEditor(_) => speaker.set_ringing(Vec::new(), env.settings.loudness()),
            Self::LayoutEditor(editor) => editor.pass_time(real, env, speaker),
            Self::FreeShift(shift) => shift.pass_time(real, env, speaker),
            Self::Lesson(lesson) => lesson.pass_time(real, env, speaker),
            Self::Solution(solution) => solution.pass_time(real, env, speaker),
            Self::Replay(player) => player.pass_time(real, env, speaker),
            Self::Exhibition(exhibition) => exhibition.pass_time(real, env, speaker),
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        match self {
            Self::Home(home) => home.ui(ui, env),
            Self::FreeShift(shift) => shift.ui(ui, env),
            Self::Lesson(lesson) => lesson.ui(ui, env),
            Self::Solution(solution) => solution.ui(ui, env),
            Self::Replay(player) => player.ui(ui, env),
            Self::Exhibition(exhibition) => exhibition.ui(ui, env),
            Self::TimetableEditor(editor) => editor.ui(ui, env),
            Self::LayoutEditor(editor) => editor.ui(ui, env),
        }
    }

    /// Does a command that is for the screen itself, once the app has found it permitted.
    pub fn carry_out(&mut self, seat: Seat, command: Command) -> Result<(), Error> {
        match (self, command) {
            (Self::FreeShift(shift), Command::Desk(command)) => shift.work_desk(command)?,
            (Self::Lesson(lesson), Command::Desk(command)) => lesson.work_desk(seat, command)?,
            (Self::Lesson(lesson), Command::Lesson(command)) => lesson.carry_out(command),
            (Self::Solution(solution), Command::Desk(command)) => solution.workplace.carry_out(command)?,
            (Self::Replay(player), Command::Player(command)) => player.carry_out(command),
            (Self::Exhibition(exhibition), Command::Visitor(command)) => exhibition.carry_out(command),
            (screen, _) => log::error!("a command is permitted in {:?}, but not carried out there", screen.mode()),
        }
        Ok(())
    }

    pub fn tell(&mut self, remark: Remark) {
        match self {
            Self::Home(home) => home.tell(remark),
            Self::FreeShift(shift) => shift.workplace.tell(remark),
            Self::Lesson(lesson) => lesson.tell(remark),
            Self::Solution(solution) => solution.workplace.tell(remark),
            Self::Replay(player) => player.tell(remark),
            Self::TimetableEditor(editor) => editor.tell(remark),
            Self::LayoutEditor(editor) => editor.tell(remark),
            // A visitor has no use for the program's own troubles.
            Self::Exhibition(_) => {}
        }
    }

    pub fn station(&self) -> &Station {
        match self {
            Self::Home(home) => home.station(),
            Self::FreeShift(shift) => shift.workplace.station(),
            Self::Lesson(lesson) => lesson.workplace.station(),
            Self::Solution(solution) => solution.workplace.station(),
            Self::Replay(player) => &player.recording().scenario.station,
            Self::Exhibition(exhibition) => exhibition.station(),
            Self::TimetableEditor(editor) => editor.station(),
            Self::LayoutEditor(editor) => editor.station(),
        }
    }

    /// Whether a timetable that is opened here is to be edited, and not worked.
    pub fn edits_timetables(&self) -> bool {
        match self {
            Self::Home(home) => home.page() == HomePage::Timetables,
            _ => self.mode() == Mode::TimetableEditor,
        }
    }

    pub fn editor(&self) -> Option<&dyn Editor> {
        match self {
            Self::TimetableEditor(editor) => Some(editor.as_ref()),
            Self::LayoutEditor(editor) => Some(editor.as_ref()),
            _ => None,
        }
    }

    pub fn layout_editor(&self) -> Option<&LayoutEditor> {
        if let Self::LayoutEditor(editor) = self { Some(editor) } else { None }
    }

    pub fn editor_mut(&mut self) -> Option<&mut dyn Editor> {
        match self {
            Self::TimetableEditor(editor) => Some(editor.as_mut()),
            Self::LayoutEditor(editor) => Some(editor.as_mut()),
            _ => None,
        }
    }

    /// The debrief of a lesson that is over, or of the recording that is replayed.
    pub fn debrief(&self) -> Option<&Debrief> {
        match self {
            Self::Lesson(lesson) => lesson.debrief(),
            Self::Replay(player) => player.debrief(),
            _ => None,
        }
    }

    pub fn window_title(&self) -> String {
        match self {
            Self::Home(_) => HOME_TITLE.to_owned(),
            _ => window_title(self.station()),
        }
    }

    /// What home is told of this screen when it covers it.
    fn as_waiting(&self) -> WaitingScreen {
        let lesson = match self {
            Self::Lesson(lesson) => Some(lesson.lesson().clone()),
            Self::Solution(solution) => Some(solution.lesson().clone()),
            _ => None,
        };
        WaitingScreen { mode: self.mode(), lesson, station: self.station().clone() }
    }

    /// Home as it covers this screen.
    pub fn home_over(&self, settings: &Settings) -> Self {
        Self::Home(Box::new(Home::over(self.as_waiting(), settings)))
    }

    pub fn workplace(&self) -> Option<&Workplace> {
        match self {
            Self::FreeShift(shift) => Some(&shift.workplace),
            Self::Lesson(lesson) => Some(&lesson.workplace),
            Self::Solution(solution) => Some(&solution.workplace),
            _ => None,
        }
    }

    pub fn workplace_mut(&mut self) -> Option<&mut Workplace> {
        match self {
            Self::FreeShift(shift) => Some(&mut shift.workplace),
            Self::Lesson(lesson) => Some(&mut lesson.workplace),
            Self::Solution(solution) => Some(&mut solution.workplace),
            _ => None,
        }
    }
}

pub fn window_title(station: &Station) -> String {
    format!("{} – Stelltisch", station.name())
}

/// The screen that is shown, and those that wait beneath it. No time passes for a screen that waits.
///
/// The user's own shift is at the bottom, or home until one is begun. Home, a replay, a model solution or the exhibition
/// covers it for a while.
pub struct ScreenStack {
    bottom: Screen,
    covers: Vec<Screen>,
}

impl ScreenStack {
    pub fn new(bottom: Screen) -> Self {
        Self { bottom, covers: Vec::new() }
    }

    pub fn current(&self) -> &Screen {
        self.covers.last().unwrap_or(&self.bottom)
    }

    pub fn current_mut(&mut self) -> &mut Screen {
        self.covers.last_mut().unwrap_or(&mut self.bottom)
    }

    pub fn push(&mut self, screen: Screen) {
        self.covers.push(screen);
    }

    /// Returns the screen that has closed. The bottom screen always stays.
    pub fn pop(&mut self) -> Option<Screen> {
        let closed = self.covers.pop()?;
        // The model solution is played on a twin of the trainee's desk, so the part that is in view carries over.
        if let Screen::Solution(solution) = &closed
            && let Some(workplace) = self.current_mut().workplace_mut()
        {
            workplace.desk.view.camera = solution.workplace.desk.view.camera;
        }
        Some(closed)
    }

    /// Closes all that covers the bottom screen.
    pub fn uncover(&mut self) {
        self.covers.clear();
    }

    /// Closes the replay if there is one, and home too if that covers it.
    pub fn close_replay(&mut self) {
        if let Some(index) = self.covers.iter().position(|screen| matches!(screen, Screen::Replay(_))) {
            self.covers.truncate(index);
        }
    }

    /// The current screen, or the one that waits behind it if that is home.
    pub fn behind_home(&self) -> &Screen {
        self.covers.iter().rfind(|screen| !matches!(screen, Screen::Home(_))).unwrap_or(&self.bottom)
    }

    /// The current screen, if it is home.
    pub fn home_mut(&mut self) -> Option<&mut Home> {
        match self.current_mut() {
            Screen::Home(home) => Some(home),
            _ => None,
        }
    }

    /// The current screen, if it is a replay.
    pub fn player_mut(&mut self) -> Option<&mut Player> {
        match self.current_mut() {
            Screen::Replay(player) => Some(player),
            _ => None,
        }
    }

    /// The user's own shift, whether it is shown or waits. A kiosk has none.
    pub fn running_shift(&self) -> Option<&Live> {
        Some(&self.bottom.workplace()?.live)
    }

    pub fn running_shift_mut(&mut self) -> Option<&mut Live> {
        Some(&mut self.bottom.workplace_mut()?.live)
    }

    /// The station at which a timetable is opened: the one that is chosen at home, or else that of the user's own shift.
    pub fn station_for_timetables(&self) -> &Station {
        match self.current() {
            Screen::Home(home) => home.station(),
            Screen::TimetableEditor(editor) => editor.station(),
            _ => self.bottom.station(),
        }
    }
}
