//! Who may do and see what, and when.
//!
//! A signaller learns of a fault from the lamps and bells, and of a stray wagon from a red track. In a free shift the
//! window is more helpful than that, and names both. In a lesson, and while an instructor is at work, it must not:
//! finding out is the exercise. All the rules for this are here, and widgets only ask.
//!
//! The rules close three ways to the truth:
//! - Commands: [`Permissions::check`] is asked before any is carried out.
//! - Events: [`Permissions::hears_of`] decides which become messages.
//! - State: the widgets round the desk read the shift through a `VisibleShift`, which leaves out what they may not see.

#[cfg(test)]
mod tests;

use super::arrangement::{DockCommand, Pane, Workspace};
use super::command::{
    Command, CourseCommand, DeskCommand, FileCommand, LessonCommand, PinPurpose, RecordingCommand, ScreenCommand,
    TypedLine, WindowCommand,
};
use crate::layout::Seat;
use crate::railway::field::{Doing, Happening, TrainView};
use crate::railway::indications::{Reason, Refusal};
use crate::simulation::drill::DrillCommand;
use crate::simulation::{Event, Input};
use crate::training::Sight;

/// In an examination, the view ends about where the platforms do.
const EXAMINATION_SIGHT_METRES: u32 = 300;

/// What the window is being used for. Each screen says which mode it is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Home(Behind),
    FreeShift,
    /// A lesson is under way, with help.
    Lesson,
    /// A lesson is under way, and the desk is as silent as the real one.
    Examination,
    /// A lesson or an examination has ended, and its desk stands still.
    LessonOver,
    /// The model solution has the desk.
    Solution,
    Replay,
    /// The exhibition, with a way back to the shift.
    Exhibition,
    /// The exhibition as the whole program.
    Kiosk,
    TimetableEditor,
    LayoutEditor,
}

/// What waits behind home. Going there uncovers nothing that a lesson hides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Behind {
    NothingHidden,
    Lesson,
    Examination,
}

impl Behind {
    pub fn of(waiting: Mode) -> Self {
        match waiting {
            Mode::Home(behind) => behind,
            Mode::Lesson | Mode::Solution => Self::Lesson,
            Mode::Examination => Self::Examination,
            Mode::FreeShift | Mode::LessonOver | Mode::Replay | Mode::Exhibition | Mode::Kiosk => Self::NothingHidden,
            Mode::TimetableEditor | Mode::LayoutEditor => Self::NothingHidden,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Supervision {
    Alone,
    /// The instructor's window is open.
    Instructor,
}

/// Why a command is not carried out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Denial {
    /// It would give away what the instructor has hidden, or take the shift from the instructor's window.
    InstructorAtWork,
    /// It would give away what the lesson has hidden.
    LessonUnderWay,
    /// It would explain the desk to someone who is being examined.
    ExaminationUnderWay,
    /// Only the instructor closes the instructor's window.
    InstructorsOwn,
    /// The instructor's PIN keeps it shut.
    Locked,
    /// It is carried out once the instructor's PIN has been given.
    NeedsPin,
    /// The editor would show the faults that a lesson or the instructor has hidden.
    EditorMustWait,
    /// It does not belong to this seat, or not to this screen.
    NotHere,
}

impl Denial {
    /// The id of the message that explains it.
    pub fn message_id(self) -> &'static str {
        match self {
            Self::InstructorAtWork => "denied-instructor-at-work",
            Self::LessonUnderWay => "denied-lesson-under-way",
            Self::ExaminationUnderWay => "denied-examination-under-way",
            Self::InstructorsOwn => "denied-instructors-own",
            Self::Locked | Self::NeedsPin => "denied-locked",
            Self::EditorMustWait => "denied-editor-must-wait",
            Self::NotHere => "denied-not-here",
        }
    }
}

/// What one person may do and see at one moment. It is derived afresh whenever it is needed, and never stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Permissions {
    pub seat: Seat,
    pub mode: Mode,
    pub supervision: Supervision,
    /// An instructor has locked examination mode with a PIN.
    pub is_locked: bool,
}

/// What may be seen.
impl Permissions {
    /// Whether faults and loose wagons are named. Whoever may see them may also cause and remove them.
    pub fn sees_faults(self) -> bool {
        let is_on_their_own =
            self.supervision == Supervision::Alone && !self.is_in_lesson() && !self.is_lesson_under_way();
        self.seat == Seat::Instructor || is_on_their_own
    }

    /// Whether the window explains the desk: with tooltips, marks, the legend and the reasons for refusals.
    pub fn gets_help(self) -> bool {
        self.seat == Seat::Instructor || Behind::of(self.mode) != Behind::Examination
    }

    /// Whether findings are told while the shift runs. Even their kind can say that something has failed, or has not.
    pub fn sees_findings(self) -> bool {
        self.seat == Seat::Instructor || (self.supervision == Supervision::Alone && self.gets_help())
    }

    /// Whose arrangement of the docks holds. None on a screen without docks.
    pub fn workspace(self) -> Option<Workspace> {
        match self.mode {
            Mode::Replay => Some(Workspace::Replay),
            _ if self.is_at_desk() => Some(Workspace::Live),
            _ => None,
        }
    }

    pub fn has_pane(self, pane: Pane) -> bool {
        let belongs_here = self.workspace().is_some_and(|workspace| pane.home(workspace).is_some());
        belongs_here && (self.gets_help() || !pane.facts().is_help)
    }

    /// How much is seen outside, where a lesson allows `allowed`. Whatever is hidden on purpose lies in fog.
    pub fn sight(self, allowed: Sight) -> Sight {
        if self.mode == Mode::Examination {
            let metres = allowed.metres.unwrap_or(u32::MAX).min(EXAMINATION_SIGHT_METRES);
            return Sight { metres: Some(metres), has_fog: true };
        }
        Sight { has_fog: allowed.has_fog || self.supervision == Supervision::Instructor, ..allowed }
    }

    /// Whether an event is told in words.
    pub fn hears_of(self, event: &Event) -> bool {
        match event {
            Event::Failed(_) | Event::Repaired(_) => self.sees_faults(),
            // A driver telephones about these.
            Event::Train(_, Happening::RangIn(_) | Happening::Accident(_) | Happening::CouldNotStop(_)) => true,
            Event::Refused(_) | Event::Train(..) | Event::Printed(_) => self.gets_help(),
            Event::Input(..) | Event::Sound(_) | Event::Answered(..) | Event::Replied(_) => true,
        }
    }

    /// A refusal as it may be told. Where it would name a hidden fault, it points to the lamps instead.
    pub fn veil(self, refusal: Refusal) -> Refusal {
        if refusal.reason.names_a_fault() && !self.sees_faults() { Reason::Unexplained.into() } else { refusal }
    }

    /// Takes out of a list of trains what may not be known of them.
    pub fn censor(self, trains: &mut Vec<TrainView>) {
        if !self.sees_faults() {
            trains.retain(|train| train.has_engine);
        }
        if !self.gets_help() {
            // All that is left is the timetable.
            for train in trains {
                train.doing = Doing::Due;
                train.nodes = Vec::new();
                train.kmh = 0;
            }
        }
    }
}

/// What may be done.
impl Permissions {
    pub fn check(self, command: &Command) -> Result<(), Denial> {
        if self.seat == Seat::Instructor {
            return require(self.instructor_may(command));
        }
        if self.is_locked && is_kept_shut_by_lock(command) {
            return Err(Denial::Locked);
        }
        match command {
            Command::Window(command) => self.check_window(command),
            Command::Dock(command) => require(self.may_arrange(command)),
            Command::Screen(command) => self.check_screen(command),
            Command::File(command) => require(self.may_use_file(command)),
            Command::Recording(command) => self.check_recording(command),
            Command::Course(command) => require(self.may_use_course(command)),
            // An examination is taken with the book closed.
            Command::Book(_) if !self.gets_help() => Err(Denial::ExaminationUnderWay),
            Command::Book(_) => require(self.has_menus() && !self.is_in_editor()),
            Command::Desk(command) => require(self.may_work_desk(command)),
            Command::Lesson(command) => require(self.may_steer_lesson(command)),
            Command::Timetable(_) => require(self.mode == Mode::TimetableEditor),
            Command::Layout(_) => require(self.mode == Mode::LayoutEditor),
            Command::Player(_) => require(self.mode == Mode::Replay),
            Command::Visitor(_) => require(matches!(self.mode, Mode::Exhibition | Mode::Kiosk)),
        }
    }

    /// Whether the keys act on the shift.
    pub fn works_keys(self) -> bool {
        matches!(self.mode, Mode::FreeShift | Mode::Lesson | Mode::Examination)
    }

    /// Whether the screen has menus and dialogs. A visitor to the exhibition has neither.
    pub fn has_menus(self) -> bool {
        self.is_at_desk() || self.is_at_home() || self.mode == Mode::Replay || self.is_in_editor()
    }

    fn is_in_editor(self) -> bool {
        matches!(self.mode, Mode::TimetableEditor | Mode::LayoutEditor)
    }

    fn is_at_home(self) -> bool {
        matches!(self.mode, Mode::Home(_))
    }

    /// It may be on the screen, or wait behind its solution or behind home.
    fn is_lesson_under_way(self) -> bool {
        Behind::of(self.mode) != Behind::NothingHidden
    }

    fn is_at_desk(self) -> bool {
        self.mode == Mode::FreeShift || self.is_in_lesson()
    }

    fn is_in_lesson(self) -> bool {
        matches!(self.mode, Mode::Lesson | Mode::Examination | Mode::LessonOver | Mode::Solution)
    }

    fn instructor_may(self, command: &Command) -> bool {
        match command {
            Command::Window(WindowCommand::CloseInstructorsDesk) => true,
            // An input that the model does not expect would spoil its solution.
            Command::Desk(DeskCommand::Input(_)) => self.is_at_desk() && self.mode != Mode::Solution,
            Command::Desk(DeskCommand::TogglePause | DeskCommand::RunAt(_)) => self.is_at_desk(),
            _ => false,
        }
    }

    fn check_window(self, command: &WindowCommand) -> Result<(), Denial> {
        use WindowCommand::*;
        match command {
            Quit | ToggleFullScreen | Set(_) => require(self.has_menus()),
            OpenInstructorsDesk => require(self.is_at_desk()),
            // With that window closed, the signaller would be told of every fault that it had hidden.
            CloseInstructorsDesk => Err(Denial::InstructorsOwn),
            // The window can be closed on any screen.
            AnswerUnsaved(_) => require(self.mode != Mode::Kiosk),
        }
    }

    fn may_arrange(self, command: &DockCommand) -> bool {
        use DockCommand::*;
        match command {
            Show(pane) | Move(pane, _) => self.has_pane(*pane),
            Close(_) | CloseAll | Resize(..) | Divide(..) | NoteWindow(..) | Reset => self.workspace().is_some(),
        }
    }

    fn check_screen(self, command: &ScreenCommand) -> Result<(), Denial> {
        use ScreenCommand::*;
        match command {
            BeginShift(_) | BeginLesson(_) | GoHome => require(self.has_menus()),
            RestartShift | ReloadLayout(_) | PutTimetableNotesAway => require(self.mode == Mode::FreeShift),
            RepeatLesson | UndoWrongMove => require(matches!(self.mode, Mode::Lesson | Mode::LessonOver)),
            LeaveLesson => require(self.is_in_lesson()),
            ShowSolution => require(self.mode == Mode::Lesson),
            Exhibit(_) if self.supervision == Supervision::Instructor => Err(Denial::InstructorAtWork),
            Exhibit(_) if !self.gets_help() => Err(Denial::ExaminationUnderWay),
            Exhibit(_) => require(self.is_at_desk() || self.is_at_home()),
            GoBack if self.is_in_editor() => Ok(()),
            GoBack => require(matches!(self.mode, Mode::Home(_) | Mode::Solution | Mode::Replay | Mode::Exhibition)),
            EditTimetable(_) | BackToTimetable => self.check_timetable_editor(),
            ChooseLayout => require(self.has_menus()),
            EditLayout(_) | BackToLayout => self.check_layout_editor(),
            TryOut(_) => require(self.is_in_editor()),
        }
    }

    /// The editor shows a scenario's faults, and is the instructor's.
    fn check_timetable_editor(self) -> Result<(), Denial> {
        if self.supervision == Supervision::Instructor || self.is_lesson_under_way() {
            return Err(Denial::EditorMustWait);
        }
        require(self.has_menus())?;
        if self.is_locked && self.mode != Mode::TimetableEditor { Err(Denial::NeedsPin) } else { Ok(()) }
    }

    /// The editor shows every route of a station, and has nothing that a lesson or the instructor could hold back.
    fn check_layout_editor(self) -> Result<(), Denial> {
        if self.supervision == Supervision::Instructor || self.is_lesson_under_way() {
            return Err(Denial::EditorMustWait);
        }
        require(self.has_menus())
    }

    /// A file that turns out to be a recording is checked again, as [`RecordingCommand::WatchFile`].
    fn may_use_file(self, command: &FileCommand) -> bool {
        use FileCommand::*;
        match command {
            Browse | BrowseForFolder | AskForPath | Open(_) | Write { .. } => self.has_menus(),
            Review(_) | EndImport(_) => self.has_menus(),
            BrowseForFeed | SaveImported { .. } => self.has_menus(),
            DiscardLayoutDraft(_) => self.is_at_home() && !self.is_lesson_under_way(),
            SaveDebrief => matches!(self.mode, Mode::LessonOver | Mode::Replay),
        }
    }

    /// While anything is hidden, every recording is out of reach, not only the running shift's own. Any other file
    /// may be a copy of that, or an earlier attempt with the same faults.
    fn check_recording(self, command: &RecordingCommand) -> Result<(), Denial> {
        use RecordingCommand::*;
        if self.supervision == Supervision::Instructor {
            return Err(Denial::InstructorAtWork);
        }
        if self.is_lesson_under_way() {
            return Err(Denial::LessonUnderWay);
        }
        match command {
            List | ShowFolder | WatchRunning(_) | WatchFile(_) | Resume(_) | GoLive(_) => require(self.has_menus()),
            WatchFileAt(..) | ShowClass(_) => require(self.has_menus()),
            SaveClass(_) => require(self.is_at_home()),
            Rename { .. } | Delete(_) => require(self.has_menus()),
            DebriefSoFar | EndShift => require(self.mode == Mode::FreeShift),
            TakeOver | MakeExercise | SaveExercise | SaveCopy | SaveTable(_) | Note(_) => {
                require(self.mode == Mode::Replay)
            }
        }
    }

    fn may_use_course(self, command: &CourseCommand) -> bool {
        use CourseCommand::*;
        match command {
            Open | Practise(_) | SetExamination(_) | TryAgain | SetDamagedFileAside => {
                self.is_at_desk() || self.is_at_home()
            }
            AskForPin(purpose) | GivePin { purpose, .. } => match purpose {
                PinPurpose::Lock | PinPurpose::Unlock => self.is_at_desk() || self.is_at_home(),
                PinPurpose::InstructorsDesk => self.is_at_desk(),
                PinPurpose::Editor => self.has_menus(),
            },
            Credit(_) => self.mode == Mode::LessonOver,
        }
    }

    fn may_work_desk(self, command: &DeskCommand) -> bool {
        use DeskCommand::{AnswerTelephone, ChangeSpeed, Gesture, LetGo, Ring, RingAbout, RunAt, TogglePause, Zoom};
        match command {
            Gesture(_) | AnswerTelephone | Ring(_) | RingAbout(_) => self.works_keys(),
            DeskCommand::Input(input) => self.may_give(input),
            DeskCommand::RunLine(line) => self.is_at_desk() && self.may_run(line),
            LetGo | TogglePause | RunAt(_) | ChangeSpeed(_) | Zoom(_) => self.is_at_desk(),
        }
    }

    /// A signaller who is on their own is their own instructor.
    fn may_give(self, input: &Input) -> bool {
        self.works_keys() && (input.seat() != Seat::Instructor || self.sees_faults())
    }

    fn may_run(self, line: &TypedLine) -> bool {
        match line.meaning() {
            Some(DrillCommand::Perform(keying)) => keying.inputs.iter().all(|(_, input)| self.may_give(input)),
            Some(DrillCommand::Wait(_)) => self.gets_help() && self.mode != Mode::Solution,
            // These tell where every wagon stands, and which bulbs have burnt out.
            Some(DrillCommand::State | DrillCommand::Expect(_)) => self.sees_faults(),
            None => true,
        }
    }

    fn may_steer_lesson(self, command: &LessonCommand) -> bool {
        use LessonCommand::*;
        let is_under_way = matches!(self.mode, Mode::Lesson | Mode::Examination);
        match command {
            Hint | PickGoal(_) | ToggleSkipping => self.mode == Mode::Lesson,
            ShowBriefing | AskToHandIn | HandIn => is_under_way,
            ShowDebrief => self.mode == Mode::LessonOver,
            CloseSheet => is_under_way || self.mode == Mode::LessonOver,
        }
    }
}

/// All that would bring help back, show other people's attempts, or undo an attempt of one's own.
fn is_kept_shut_by_lock(command: &Command) -> bool {
    use RecordingCommand::*;
    match command {
        Command::Course(CourseCommand::SetExamination(_)) | Command::Window(WindowCommand::OpenInstructorsDesk) => true,
        // An examination that was broken off goes on, and one that is over can be watched.
        Command::Recording(Resume(_) | GoLive(_) | WatchRunning(_) | DebriefSoFar | EndShift | Note(_)) => false,
        Command::Recording(_) => true,
        _ => false,
    }
}

fn require(is_allowed: bool) -> Result<(), Denial> {
    if is_allowed { Ok(()) } else { Err(Denial::NotHere) }
}
