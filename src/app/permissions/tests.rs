//! Each command against each situation. A command without a row in the table does not compile.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::SystemTime;

use super::{Behind, Mode, Permissions, Supervision};
use crate::app::arrangement::{Destination, DockCommand, Pane, Side, WindowPlace};
use crate::app::command::{
    BookCommand, ClassExport, Command, CourseCommand, DeskCommand, FileCommand, ImportEnd, LayoutCommand, LayoutSource,
    LessonCommand, Notch, PinPurpose, PlayerCommand, Printout, RecordingCommand, RestorePurpose, RestoredShift,
    SaveRequest, ScreenCommand, TimeDirection, TimetableCommand, ToEdit, TypedLine, UnsavedAnswer, VisitorCommand,
    WindowCommand, Zoom,
};
use crate::app::course::LessonResult;
use crate::app::settings::SettingChange;
use crate::base::editing::Overwrite;
use crate::base::{Language, Time};
use crate::layout::editing::{Edit, Selection};
use crate::layout::{KeyId, PostId, Seat, Station};
use crate::railway::field::{Fault, FaultKind, Order, Party};
use crate::railway::indications::Reason;
use crate::shift::{IfExists, Note, Recorder, Recording, ShiftTable};
use crate::simulation::{Event, Input, Scenario, Simulation};
use crate::training::practice::{Practice, PracticeTopic};
use crate::training::rule_book::Reference;
use crate::training::{Attempt, AttemptMode, Lesson};
use crate::views::desk::Gesture;

/// The columns of each group of answers. In the table a mode's letter means yes, and a dot means no.
const MODES: [(char, Mode); 10] = [
    ('F', Mode::FreeShift),
    ('L', Mode::Lesson),
    ('E', Mode::Examination),
    ('O', Mode::LessonOver),
    ('S', Mode::Solution),
    ('R', Mode::Replay),
    ('X', Mode::Exhibition),
    ('K', Mode::Kiosk),
    ('T', Mode::TimetableEditor),
    ('D', Mode::LayoutEditor),
];

/// The answers to a question, written as in the table. There are three groups: for a signaller who is alone, for a
/// signaller while the instructor's window is open, and for the instructor.
fn answers(signaller: Seat, is_allowed: impl Fn(Permissions) -> bool) -> String {
    let group = |seat, supervision| -> String {
        let answer = |(letter, mode)| {
            if is_allowed(Permissions { seat, mode, supervision, is_locked: false }) { letter } else { '.' }
        };
        MODES.into_iter().map(answer).collect()
    };
    let alone = group(signaller, Supervision::Alone);
    let supervised = group(signaller, Supervision::Instructor);
    let instructor = group(Seat::Instructor, Supervision::Instructor);
    format!("{alone} {supervised} {instructor}")
}

/// Makes the function `check_table`. A row has the expected answers, a variant of a command, and one or more examples
/// of what goes into that variant. A variant whose answer depends on its contents has several rows.
macro_rules! table {
    ($($outer:ident($group:ident) {
        $($expected:literal $variant:ident $(($($value:expr),*))? $({ $($field:ident: $field_value:expr),* })?;)*
    })*) => {
        /// Fails to compile if a group or a variant has no row.
        #[expect(dead_code, unreachable_patterns, reason = "only the compiler reads it")]
        fn has_a_row(command: &Command) {
            match command {
                $($(Command::$outer($group::$variant { .. }) => {})*)*
            }
        }

        fn check_table() {
            $($(check_row(
                stringify!($group::$variant $(($($value),*))?),
                &Command::$outer($group::$variant $(($($value),*))? $({ $($field: $field_value),* })?),
                $expected,
            );)*)*
        }
    };
}

fn check_row(name: &str, command: &Command, expected: &str) {
    for signaller in [Seat::Signaller, Seat::Post(PostId::from(0))] {
        assert_eq!(answers(signaller, |permissions| permissions.check(command).is_ok()), expected, "{name}");
    }
    check_home(name, command);
}

/// Home allows nothing that the lesson behind it does not, but for the way back.
fn check_home(name: &str, command: &Command) {
    for waiting in [Mode::Lesson, Mode::Examination, Mode::Solution] {
        for supervision in [Supervision::Alone, Supervision::Instructor] {
            let behind = Permissions { seat: Seat::Signaller, mode: waiting, supervision, is_locked: false };
            let home = Permissions { mode: Mode::Home(Behind::of(waiting)), ..behind };
            let is_way_back = matches!(command, Command::Screen(ScreenCommand::GoBack));
            assert!(home.check(command).is_err() || behind.check(command).is_ok() || is_way_back, "{name}");
            assert!(!home.sees_faults());
        }
    }
}

table! {
    //   alone      supervised instructor
    Window(WindowCommand) {
        "FLEOSR..TD FLEOSR..TD .........." Quit;
        "FLEOSR..TD FLEOSR..TD .........." ToggleFullScreen;
        "FLEOSR..TD FLEOSR..TD .........." Set(SettingChange::Muted(true));
        "FLEOS..... FLEOS..... .........." OpenInstructorsDesk;
        ".......... .......... FLEOSRXKTD" CloseInstructorsDesk;
        "FLEOSRX.TD FLEOSRX.TD .........." AnswerUnsaved(UnsavedAnswer::Save);
    }
    Dock(DockCommand) {
        "FLEOSR.... FLEOSR.... .........." Show(Pane::Telephone);
        "FL.OSR.... FL.OSR.... .........." Show(Pane::Legend);
        ".....R.... .....R.... .........." Show(Pane::Events);
        "FL.OSR.... FL.OSR.... .........." Move(Pane::Legend, Destination::Window);
        "FLEOSR.... FLEOSR.... .........." Close(Pane::Legend);
        "FLEOSR.... FLEOSR.... .........." CloseAll;
        "FLEOSR.... FLEOSR.... .........." Resize(Side::Right, 300.0);
        "FLEOSR.... FLEOSR.... .........." Divide(Pane::Trains, Pane::Messages, 0.5);
        "FLEOSR.... FLEOSR.... .........." NoteWindow(Pane::Trains, WindowPlace { corner: None, size: [400, 300] });
        "FLEOSR.... FLEOSR.... .........." Reset;
    }
    Screen(ScreenCommand) {
        "FLEOSR..TD FLEOSR..TD .........." BeginShift(Box::new(Scenario::empty(station())));
        "F......... F......... .........." RestartShift;
        "F......... F......... .........." PutTimetableNotesAway;
        "F......... F......... .........." ReloadLayout(station());
        "FLEOSR..TD FLEOSR..TD .........." BeginLesson(lesson());
        ".L.O...... .L.O...... .........." RepeatLesson;
        ".L.O...... .L.O...... .........." UndoWrongMove;
        ".LEOS..... .LEOS..... .........." LeaveLesson;
        ".L........ .L........ .........." ShowSolution;
        "FLEOSR..TD FLEOSR..TD .........." GoHome;
        "FL.OS..... .......... .........." Exhibit(station());
        "....SRX.TD ....SRX.TD .........." GoBack;
        "F..O.R..TD .......... .........." EditTimetable(Box::new(ToEdit::Scenario(Scenario::empty(station()))));
        "F..O.R..TD .......... .........." BackToTimetable;
        "FLEOSR..TD FLEOSR..TD .........." ChooseLayout;
        "F..O.R..TD .......... .........." EditLayout(LayoutSource::BuiltIn("gexi"));
        "F..O.R..TD .......... .........." BackToLayout;
        "........TD ........TD .........." TryOut(Box::new(Scenario::empty(station())));
    }
    File(FileCommand) {
        "FLEOSR..TD FLEOSR..TD .........." Browse;
        "FLEOSR..TD FLEOSR..TD .........." BrowseForFolder;
        "FLEOSR..TD FLEOSR..TD .........." BrowseForFeed;
        "FLEOSR..TD FLEOSR..TD .........." SaveImported { stem: String::new(), csv: String::new() };
        "FLEOSR..TD FLEOSR..TD .........." AskForPath;
        "FLEOSR..TD FLEOSR..TD .........." Open(PathBuf::new());
        "FLEOSR..TD FLEOSR..TD .........." Review(PathBuf::new());
        "FLEOSR..TD FLEOSR..TD .........." EndImport(ImportEnd::Run);
        "...O.R.... ...O.R.... .........." SaveDebrief;
        ".......... .......... .........." DiscardLayoutDraft(SystemTime::UNIX_EPOCH);
        "FLEOSR..TD FLEOSR..TD .........." Write { path: PathBuf::new(), existing: IfExists::Refuse };
    }
    Recording(RecordingCommand) {
        "F..O.R..TD .......... .........." List;
        "F..O.R..TD .......... .........." ShowFolder;
        "F..O.R..TD .......... .........." Rename { path: PathBuf::new(), name: String::new() };
        "F..O.R..TD .......... .........." Delete(PathBuf::new());
        "F..O.R..TD .......... .........." WatchRunning(None);
        "F..O.R..TD .......... .........." WatchRunning(Some(Time::default()));
        "F..O.R..TD .......... .........." WatchFile(PathBuf::new());
        "F..O.R..TD .......... .........." WatchFileAt(PathBuf::new(), Time::default());
        "F..O.R..TD .......... .........." ShowClass(None);
        ".......... .......... .........." SaveClass(ClassExport::Page);
        "F..O.R..TD .......... .........." Resume(PathBuf::new());
        "F..O.R..TD .......... .........." GoLive(restored_shift());
        "F......... .......... .........." DebriefSoFar;
        "F......... .......... .........." EndShift;
        ".....R.... .......... .........." TakeOver;
        ".....R.... .......... .........." SaveCopy;
        ".....R.... .......... .........." MakeExercise;
        ".....R.... .......... .........." SaveExercise;
        ".....R.... .......... .........." SaveTable(ShiftTable::Register);
        ".....R.... .......... .........." Note(Note::NoBookmark(Time::default()));
    }
    Course(CourseCommand) {
        "FLEOS..... FLEOS..... .........." Open;
        "FLEOS..... FLEOS..... .........." SetExamination(true);
        "FLEOS..... FLEOS..... .........." Practise(Practice { station: station(), topic: PracticeTopic::Trains, number: 1 });
        "FLEOS..... FLEOS..... .........." AskForPin(PinPurpose::Lock);
        "FLEOS..... FLEOS..... .........." GivePin { purpose: PinPurpose::InstructorsDesk, pin: String::new() };
        "...O...... ...O...... .........." Credit(lesson_result());
        "FLEOS..... FLEOS..... .........." TryAgain;
        "FLEOS..... FLEOS..... .........." SetDamagedFileAside;
    }
    Book(BookCommand) {
        "FL.OSR.... FL.OSR.... .........." LookUp(Reference::Refusal(Reason::Conflict));
        "FL.OSR.... FL.OSR.... .........." Open;
        "FL.OSR.... FL.OSR.... .........." Contents;
        "FL.OSR.... FL.OSR.... .........." Back;
        "FL.OSR.... FL.OSR.... .........." Search(String::new());
    }
    Desk(DeskCommand) {
        "FLE....... FLE....... .........." Gesture(press());
        "FLEOS..... FLEOS..... .........." LetGo;
        "FLE....... FLE....... FLEO......" Input(Input::Unseal(KeyId::from(0)));
        "FLE....... FLE....... FLEO......" Input(Input::Cap(KeyId::from(0), true));
        "F......... .......... FLEO......" Input(Input::Order(Order::Fault(FAULT)));
        "F......... .......... FLEO......" Input(Input::SwitchSignaller(true));
        "FLE....... FLE....... .........." RunLine(line("press A32 E2"));
        "FLE....... FLE....... .........." RunLine(line("report printer"));
        "F......... .......... .........." RunLine(line("repair A32"));
        "F......... .......... .........." RunLine(line("expect trains.length 0"));
        "F......... .......... .........." RunLine(line("state"));
        "FL.O...... FL.O...... .........." RunLine(line("wait 10"));
        "FLEOS..... FLEOS..... .........." RunLine(line("no such command"));
        "FLEOS..... FLEOS..... FLEOS....." TogglePause;
        "FLEOS..... FLEOS..... FLEOS....." RunAt(10);
        "FLEOS..... FLEOS..... .........." ChangeSpeed(Notch::Up);
        "FLEOS..... FLEOS..... .........." Zoom(Zoom::In);
        "FLE....... FLE....... .........." AnswerTelephone;
        "FLE....... FLE....... .........." Ring(Party::Staff);
        "FLE....... FLE....... .........." RingAbout(KeyId::from(0).into());
    }
    Lesson(LessonCommand) {
        ".L........ .L........ .........." Hint;
        ".L........ .L........ .........." PickGoal(0);
        ".L........ .L........ .........." ToggleSkipping;
        ".LE....... .LE....... .........." ShowBriefing;
        "...O...... ...O...... .........." ShowDebrief;
        ".LEO...... .LEO...... .........." CloseSheet;
        ".LE....... .LE....... .........." AskToHandIn;
        ".LE....... .LE....... .........." HandIn;
    }
    Player(PlayerCommand) {
        ".....R.... .....R.... .........." TogglePlaying(TimeDirection::Forward);
        ".....R.... .....R.... .........." Seek(Time::default());
        ".....R.... .....R.... .........." StopAt(Time::default());
        ".....R.... .....R.... .........." StepToEvent(TimeDirection::Backward);
        ".....R.... .....R.... .........." SetSpeed(2.0);
        ".....R.... .....R.... .........." ChangeSpeed(Notch::Up);
        ".....R.... .....R.... .........." ZoomTime(Notch::Up);
        ".....R.... .....R.... .........." ZoomDesk(Zoom::Whole);
        ".....R.... .....R.... .........." LookFor(String::new());
        ".....R.... .....R.... .........." WriteBookmark;
        ".....R.... .....R.... .........." ShowDebrief(true);
    }
    Timetable(TimetableCommand) {
        "........T. ........T. .........." Save(SaveRequest { place: None, overwrite: Overwrite::Anyway });
    }
    Layout(LayoutCommand) {
        ".........D .........D .........." Edit(Box::new(Edit::InsertRow(0)));
        ".........D .........D .........." Select(Selection::default());
        ".........D .........D .........." Undo;
        ".........D .........D .........." Redo;
        ".........D .........D .........." Save(Overwrite::IfUnchanged);
        ".........D .........D .........." SaveAs;
        ".........D .........D .........." SaveAt(PathBuf::new());
        ".........D .........D .........." Reload;
        ".........D .........D .........." Print(Printout::Desk);
        ".........D .........D .........." Verify;
        ".........D .........D .........." Try;
    }
    Visitor(VisitorCommand) {
        "......XK.. ......XK.. .........." Watch;
        "......XK.. ......XK.. .........." TourOn;
        "......XK.. ......XK.. .........." TourBack;
        "......XK.. ......XK.. .........." BeginVisit;
        "......XK.. ......XK.. .........." GoOn;
        "......XK.. ......XK.. .........." SkipTask;
        "......XK.. ......XK.. .........." Gesture(press());
        "......XK.. ......XK.. .........." LetGo;
        "......XK.. ......XK.. .........." ChooseLanguage(Language::GERMAN);
    }
}

#[test]
fn each_command_is_allowed_in_the_situations_of_its_row() {
    check_table();
}

#[test]
fn faults_and_help_are_shown_in_these_situations() {
    let hears_of_fault = |permissions: Permissions| permissions.hears_of(&Event::Failed(FAULT));
    let hears_of_repair = |permissions: Permissions| permissions.hears_of(&Event::Repaired(FAULT));
    assert_eq!(answers(Seat::Signaller, Permissions::sees_faults), "F....RXKTD .......... FLEOSRXKTD");
    assert_eq!(answers(Seat::Signaller, hears_of_fault), "F....RXKTD .......... FLEOSRXKTD");
    assert_eq!(answers(Seat::Signaller, hears_of_repair), "F....RXKTD .......... FLEOSRXKTD");
    assert_eq!(answers(Seat::Signaller, Permissions::gets_help), "FL.OSRXKTD FL.OSRXKTD FLEOSRXKTD");
}

const FAULT: Fault = Fault { kind: FaultKind::Printer, on: None };

fn station() -> Station {
    Station::load("oerlikon").expect("it is built in")
}

fn lesson() -> Arc<Lesson> {
    Lesson::load("oerlikon-entry").expect("it is built in")
}

fn press() -> Gesture {
    Gesture::Press { key: KeyId::from(0), more_to_follow: false }
}

fn line(text: &str) -> TypedLine {
    TypedLine::new(station().layout(), text)
}

fn lesson_result() -> Box<LessonResult> {
    Box::new(LessonResult { trainee: String::new(), attempt: Attempt::begin(lesson()), mode: AttemptMode::Practice })
}

fn restored_shift() -> Box<RestoredShift> {
    let original = Arc::new(Recording::open("tests/samples/shift-1.shift").expect("it opens"));
    let mut simulation = Simulation::new(&station());
    let recorder = Recorder::in_memory(&mut simulation);
    Box::new(RestoredShift { simulation, recorder, original, purpose: RestorePurpose::Resume })
}
