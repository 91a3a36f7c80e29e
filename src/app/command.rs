//! All that the user can ask the window to do.
//!
//! Menus, buttons, shortcuts and tests send the same commands. To add one, give it a variant here. The compiler then
//! asks for its rule in `permissions`, for its row in the table of that module's tests, and for the code that does it.

use std::cell::RefCell;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::SystemTime;

use super::arrangement::DockCommand;
use super::course::LessonResult;
use super::settings::SettingChange;
use crate::base::editing::Overwrite;
use crate::base::{Language, Time};
use crate::layout::editing::{Edit, Selection, Template};
use crate::layout::{Element, Layout, Seat, Station};
use crate::railway::field::Party;
use crate::shift::planning::{OpenedPlan, TableFormat};
use crate::shift::{IfExists, Note, Recorder, Recording, ShiftTable};
use crate::simulation::{Input, Scenario, Simulation, drill};
use crate::training::Lesson;
use crate::training::practice::Practice;
use crate::training::rule_book::Reference;
use crate::views::desk::{Aim, Camera, Gesture};

/// Declares [`Command`] with a variant for each group, and lets a command of any group be sent as it is.
macro_rules! command_groups {
    ($($variant:ident($group:ty),)*) => {
        /// Something that the user asks for. The groups follow what is acted on.
        pub enum Command {
            $($variant($group),)*
        }

        $(impl From<$group> for Command {
            fn from(command: $group) -> Self {
                Self::$variant(command)
            }
        })*
    };
}

command_groups! {
    Window(WindowCommand),
    Dock(DockCommand),
    Screen(ScreenCommand),
    File(FileCommand),
    Recording(RecordingCommand),
    Course(CourseCommand),
    Book(BookCommand),
    Desk(DeskCommand),
    Lesson(LessonCommand),
    Player(PlayerCommand),
    Visitor(VisitorCommand),
    Layout(LayoutCommand),
    Timetable(TimetableCommand),
}

/// For the window as a whole.
pub enum WindowCommand {
    Quit,
    ToggleFullScreen,
    Set(SettingChange),
    OpenInstructorsDesk,
    CloseInstructorsDesk,
    AnswerUnsaved(UnsavedAnswer),
}

/// What is to become of an editor's unsaved work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnsavedAnswer {
    Save,
    GiveUp,
}

/// Goes to another screen.
pub enum ScreenCommand {
    /// Ends whatever is running, and begins a free shift.
    BeginShift(Box<Scenario>),
    RestartShift,
    /// Begins the free shift again at its station as that has just been saved.
    ReloadLayout(Station),
    /// Closes the strip with the remarks on the free shift's timetable.
    PutTimetableNotesAway,
    /// Ends whatever is running, and shows a lesson's briefing.
    BeginLesson(Arc<Lesson>),
    RepeatLesson,
    /// Takes the lesson back to just before the move that has led into a dead end.
    UndoWrongMove,
    /// Goes over to the usual traffic of the lesson's station.
    LeaveLesson,
    /// Plays the lesson's model solution, while the trainee's attempt waits.
    ShowSolution,
    /// Shows home, while the current screen waits.
    GoHome,
    /// Shows the exhibition of this station, while the current screen waits.
    Exhibit(Station),
    /// Returns to the screen that has been waiting.
    GoBack,
    /// Shows the timetable editor, while the current screen waits.
    EditTimetable(Box<ToEdit>),
    /// Sets the editor aside, and begins a free shift with its work.
    TryOut(Box<Scenario>),
    /// Returns to the timetable editor that was set aside.
    BackToTimetable,
    /// Goes to home's page from which a layout is begun.
    ChooseLayout,
    /// Shows the layout editor, while the current screen waits.
    EditLayout(LayoutSource),
    /// Returns to the layout editor that was set aside.
    BackToLayout,
}

/// What the layout editor is opened with.
pub enum LayoutSource {
    Template(Template),
    /// A copy of the built-in station with this name.
    BuiltIn(&'static str),
    File(PathBuf),
    /// An empty mosaic, for a file that is yet to be made.
    NewFile(PathBuf),
    /// The unsaved work of a program that was stopped. It is known by when it was last changed.
    Draft(SystemTime),
}

/// What the timetable editor is opened with.
#[expect(clippy::large_enum_variant, reason = "the command boxes it as a whole")]
pub enum ToEdit {
    Blank(Station),
    /// The files of a shift, or else a copy of it. That is how an imported timetable comes.
    Scenario(Scenario),
    /// A file that has been read.
    Opened(OpenedPlan),
    /// The unsaved work that an earlier run of the program has left.
    LatestDraft,
}

/// For the timetable editor on the screen.
pub enum TimetableCommand {
    Save(SaveRequest),
}

#[derive(Clone, Debug)]
pub struct SaveRequest {
    /// The timetable's new path, and its format unless the path names one. None keeps the present files.
    pub place: Option<(PathBuf, TableFormat)>,
    pub overwrite: Overwrite,
}

pub enum FileCommand {
    /// Asks for a file in the system's dialog.
    Browse,
    /// Asks for the folder of a class.
    BrowseForFolder,
    /// Asks for a GTFS feed.
    BrowseForFeed,
    /// Asks where a timetable that was made of a feed is to be saved. `stem` is the name that is suggested.
    SaveImported { stem: String, csv: String },
    /// Asks for a file's path to be typed.
    AskForPath,
    /// Opens a timetable, scenario, layout, lesson or recording, or the folder of a class.
    Open(PathBuf),
    /// Shows a timetable in the import window, or the timetable of a scenario.
    Review(PathBuf),
    /// Goes on from the import window.
    EndImport(ImportEnd),
    /// Asks where the debrief of the lesson or of the replayed shift is to be saved.
    SaveDebrief,
    /// Throws away the unsaved layout that was last changed at this time.
    DiscardLayoutDraft(SystemTime),
    /// Writes the file that the save dialog is open for.
    Write { path: PathBuf, existing: IfExists },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportEnd {
    Run,
    Edit,
    /// Stays in the import window, with the file as it has been saved meanwhile.
    ReadAgain,
}

/// Everything that leads into a recording. A recording tells all that happened, hidden faults included.
pub enum RecordingCommand {
    /// Goes to home's page with the recordings.
    List,
    ShowFolder,
    /// Gives a file in the list the name that has been typed for it.
    Rename {
        path: PathBuf,
        name: String,
    },
    /// Deletes a file in the list, which has asked first.
    Delete(PathBuf),
    /// Replays the running shift from that time, or else from where it has got to.
    WatchRunning(Option<Time>),
    WatchFile(PathBuf),
    /// Replays the running shift, with its debrief up to now.
    DebriefSoFar,
    /// Closes the running shift, and shows its debrief.
    EndShift,
    WatchFileAt(PathBuf, Time),
    /// Goes to home's page with the class, and reads this folder, or else the last one afresh.
    ShowClass(Option<PathBuf>),
    /// Asks where the class is to be saved.
    SaveClass(ClassExport),
    /// Goes on with a recorded shift from its end.
    Resume(PathBuf),
    /// Goes on with the replayed shift from the playhead.
    TakeOver,
    /// Puts a shift on the desk that has been simulated again for one of the last two.
    GoLive(Box<RestoredShift>),
    /// Asks where a copy of the replayed shift is to be saved.
    SaveCopy,
    /// Asks where one of the replayed shift's tables is to be saved.
    SaveTable(ShiftTable),
    /// Makes an exercise of the moment at the playhead.
    MakeExercise,
    /// Asks where the exercise that has been made is to be saved.
    SaveExercise,
    /// Adds a bookmark to the replayed shift, or removes one.
    Note(Note),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassExport {
    Table,
    Page,
}

pub enum CourseCommand {
    /// Goes to home's page with the lessons.
    Open,
    /// Whether the lessons that are begun from now on are taken without help.
    SetExamination(bool),
    /// Has an exercise drawn, and then begins it.
    Practise(Practice),
    AskForPin(PinPurpose),
    GivePin {
        purpose: PinPurpose,
        pin: String,
    },
    /// Adds an attempt that has ended to the trainee's progress.
    Credit(Box<LessonResult>),
    /// Tries again to save the results that could not be saved.
    TryAgain,
    /// Moves a damaged progress file out of the way, and saves those results in a new one.
    SetDamagedFileAside,
}

/// For the rule book.
pub enum BookCommand {
    /// Brings the book into view at the page that it is open at. So do the next three, once they have turned it.
    Open,
    Contents,
    /// Turns to the article that deals with this.
    LookUp(Reference),
    /// Turns to the page that was open before.
    Back,
    /// Lists the articles that have these words.
    Search(String),
}

/// What the instructor's PIN is given for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PinPurpose {
    Lock,
    Unlock,
    /// Opens the instructor's desk, while the lock stays closed.
    InstructorsDesk,
    /// Opens the timetable editor, while the lock stays closed.
    Editor,
}

/// For the desk of the current screen.
pub enum DeskCommand {
    Gesture(Gesture),
    /// Lets all keys come up.
    LetGo,
    /// An order by telephone or from a menu, or a key that is turned or unsealed from its menu.
    Input(Input),
    RunLine(TypedLine),
    TogglePause,
    /// Lets the clock run, this many times as fast as real time.
    RunAt(u32),
    ChangeSpeed(Notch),
    Zoom(Zoom),
    /// Picks up for whoever has been ringing longest.
    AnswerTelephone,
    /// Rings someone, or answers them if they are ringing.
    Ring(Party),
    /// Has the telephone ask whom to ring about this element.
    RingAbout(Element),
}

/// For the lesson on the screen.
pub enum LessonCommand {
    /// Gives the next hint for the goal in hand.
    Hint,
    /// Takes the goal with this index in hand.
    PickGoal(usize),
    /// Hurries the clock until something happens, or stops doing so.
    ToggleSkipping,
    ShowBriefing,
    ShowDebrief,
    /// Puts the briefing, the debrief or the question about handing in away.
    CloseSheet,
    /// Asks whether the attempt is to be ended.
    AskToHandIn,
    /// Ends the attempt as it stands.
    HandIn,
}

/// For the replay on the screen.
pub enum PlayerCommand {
    /// Sets off in that direction, or stops if it is going that way.
    TogglePlaying(TimeDirection),
    /// Moves the playhead, and plays on from there if it was playing.
    Seek(Time),
    StopAt(Time),
    /// Stops at the nearest event in that direction.
    StepToEvent(TimeDirection),
    SetSpeed(f64),
    ChangeSpeed(Notch),
    ZoomTime(Notch),
    ZoomDesk(Zoom),
    /// Lists the events of the train or element with this name.
    LookFor(String),
    /// Asks for the text of a bookmark at the playhead.
    WriteBookmark,
    /// Opens the debrief below the desk, or puts it away.
    ShowDebrief(bool),
}

/// For the exhibition on the screen.
pub enum VisitorCommand {
    Watch,
    /// Begins the tour, or goes on to its next stop.
    TourOn,
    TourBack,
    /// Hands the desk to the visitor, with the first task.
    BeginVisit,
    /// Does what a visit waits for besides keys: a telephone call, the next task, or free play after the result.
    GoOn,
    SkipTask,
    Gesture(Gesture),
    LetGo,
    ChooseLanguage(Language),
}

/// For the layout editor on the screen.
pub enum LayoutCommand {
    Edit(Box<Edit>),
    Select(Selection),
    Undo,
    Redo,
    Save(Overwrite),
    /// Asks where the layout is to be saved.
    SaveAs,
    SaveAt(PathBuf),
    /// Takes the layout as it now is in its file.
    Reload,
    /// Asks where this is to be saved.
    Print(Printout),
    /// Begins the search for unsafe states.
    Verify,
    /// Begins a free shift at the station, while the editor waits.
    Try,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Printout {
    LockingTable,
    Desk,
}

/// One step along a scale, such as that of the speeds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notch {
    Up,
    Down,
}

impl Notch {
    /// The value next to `value` on a rising scale. At either end of the scale the value stays.
    pub fn along<T: Copy + PartialOrd>(self, scale: &[T], value: T) -> T {
        let next = match self {
            Self::Up => scale.iter().find(|other| **other > value),
            Self::Down => scale.iter().rfind(|other| **other < value),
        };
        next.copied().unwrap_or(value)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zoom {
    In,
    Out,
    Whole,
}

impl Zoom {
    const FACTOR: f32 = 1.4;

    pub fn apply_to(self, view: &mut Camera) {
        match self {
            Self::In => view.zoom_by(Self::FACTOR),
            Self::Out => view.zoom_by(1.0 / Self::FACTOR),
            Self::Whole => view.glide_to(Aim::Whole),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeDirection {
    Forward,
    Backward,
}

/// A line of a drill that was typed into the command line.
pub struct TypedLine {
    text: String,
    meaning: Option<drill::DrillCommand>,
}

impl TypedLine {
    pub fn new(layout: &Layout, text: &str) -> Self {
        Self { text: text.to_owned(), meaning: drill::DrillCommand::parse(layout, text).ok().flatten() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// None for a comment, and for a line with a mistake. Running either changes nothing.
    pub fn meaning(&self) -> Option<&drill::DrillCommand> {
        self.meaning.as_ref()
    }
}

/// A recorded shift that has been simulated again up to some moment, and is ready to go on from there.
pub struct RestoredShift {
    pub simulation: Simulation,
    /// It holds the shift up to that moment, and has no file yet.
    pub recorder: Recorder,
    pub original: Arc<Recording>,
    pub purpose: RestorePurpose,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RestorePurpose {
    /// A person takes the desk, from the automatic signaller too.
    TakeOver,
    /// Everything goes on as it was.
    Resume,
}

/// The commands of one frame, each with the seat that it came from. Any widget can add to it.
#[derive(Default)]
pub struct CommandQueue {
    sent: RefCell<Vec<(Seat, Command)>>,
}

impl CommandQueue {
    pub fn push(&self, seat: Seat, command: Command) {
        self.sent.borrow_mut().push((seat, command));
    }

    /// In the order in which they were sent.
    pub fn into_sent(self) -> Vec<(Seat, Command)> {
        self.sent.into_inner()
    }
}
