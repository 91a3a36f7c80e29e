//! The window: its screens, its dialogs, and the one place where what the user asks for is done.
//!
//! # A frame
//!
//! 1. [`App::pass_time`] lets the current [`Screen`] run on for the real time that has passed.
//! 2. [`App::ui`] draws the screen and the dialogs over it. A widget may change what is its own, such as the text in
//!    its field. For anything else it sends a [`Command`](command::Command).
//! 3. [`App::carry_out`] asks the [`Permissions`] about each command that was sent, and does what they allow.
//!
//! # Where things are
//!
//! | module | holds |
//! | --- | --- |
//! | [`window`] | the system's window, and the ways in from the command line |
//! | [`command`], [`carry_out`] | all that can be asked for, and the doing of it |
//! | [`permissions`] | who may do and see what, and when |
//! | [`env`](mod@env) | what every widget is given |
//! | [`screens`] | what fills the window: home, a free shift, a lesson, its solution, a replay, the exhibition, an editor |
//! | [`workplace`] | the desk with its bars, menus and telephone, which a shift, a lesson and its solution share |
//! | [`arrangement`], [`docks`] | where the panes round the desk are, and the drawing of them |
//! | [`navigation`] | named views, minimap, markers and search round a desk, live or replayed |
//! | [`dialogs`] | what can stand over any screen: questions about files and recorded shifts |
//! | [`debrief`] | the findings and the debrief of a shift, live or replayed |
//! | [`instructor`] | the instructor's own window |
//! | [`outside`] | the outside view as a pane, joined to the desk and the speaker |
//! | [`book`], [`reading`] | the rule book as a page and as a pane, and where it lies open |
//! | [`background`] | work that another thread does while the window goes on |
//! | [`widgets`] | the pieces that several of these use |
//! | [`live`] | a running simulation, and the hand that turns clicks into keys going down and up |
//! | [`course`], [`settings`] | what is remembered from one start to the next |
//! | [`text_size`], [`monitors`], [`main_window`] | how large all is drawn, and keeping windows in sight |
//! | [`apparatus`] | what the window does differently for a desk and for a lever frame |
//! | [`crash`] | the message that follows a panic |
//! | [`sound`] | the bells, and passing trains |

mod apparatus;
mod arrangement;
mod background;
mod book;
mod carry_out;
mod command;
mod course;
mod crash;
mod debrief;
mod dialogs;
mod docks;
mod env;
mod instructor;
mod live;
mod main_window;
mod monitors;
mod navigation;
mod outside;
mod permissions;
mod reading;
mod screens;
mod settings;
mod sound;
#[cfg(test)]
mod tests;
mod text_size;
mod widgets;
mod window;
mod workplace;

use std::path::{Path, PathBuf};

use egui::{Context, Ui};

use arrangement::{Arrangement, Workspace};
use command::CommandQueue;
use course::TrainingCourse;
use dialogs::{BrokenOffShift, Dialogs};
use env::Env;
use instructor::InstructorWindow;
use live::Stopwatch;
use monitors::Monitors;
use permissions::{Mode, Permissions, Supervision};
use reading::Reading;
use screens::{Home, Screen, ScreenStack};
use settings::Settings;
use sound::Speaker;
pub(crate) use window::{edit, exhibit, import, run, start, teach};

use crate::base::same_name;
use crate::layout::Seat;
use crate::shift::Archive;
use crate::views::desk;

/// Where the window keeps the user's work. The default keeps nothing.
#[derive(Default)]
struct UserFiles {
    archive: Option<Archive>,
    progress: Option<PathBuf>,
    data_folder: Option<PathBuf>,
}

struct App {
    ctx: Context,
    screens: ScreenStack,
    /// The editors that are not on the screen, and can be gone back to.
    set_aside: Vec<Screen>,
    dialogs: Dialogs,
    monitors: Monitors,
    instructor: Option<InstructorWindow>,
    settings: Settings,
    course: TrainingCourse,
    reading: Reading,
    /// Where shifts are recorded. Without an archive they stay in memory.
    archive: Option<Archive>,
    /// Where the editors keep their drafts. Without it they keep none.
    data_folder: Option<PathBuf>,
    speaker: Speaker,
    stopwatch: Stopwatch,
}

impl App {
    fn new(ctx: &Context, screens: ScreenStack, settings: Settings, files: UserFiles, speaker: Speaker) -> Self {
        let mut app = Self {
            ctx: ctx.clone(),
            screens,
            set_aside: Vec::new(),
            dialogs: Dialogs::default(),
            monitors: Monitors::default(),
            instructor: None,
            settings,
            course: TrainingCourse::kept_in(files.progress),
            reading: Reading::default(),
            archive: files.archive,
            data_folder: files.data_folder,
            speaker,
            stopwatch: Stopwatch::default(),
        };
        if let (Screen::FreeShift(_), Some(archive)) = (app.screens.current(), &app.archive) {
            app.dialogs.offer_broken_off_shift(archive);
        }
        app.offer_examination_before_lesson();
        if let Screen::Lesson(lesson) = app.screens.current_mut()
            && app.course.is_locked()
        {
            lesson.withhold_help();
        }
        app.bring_home_up_to_date();
        app
    }

    /// Nobody is to leave an examination by stopping the program and opening a lesson, unless they say so.
    fn offer_examination_before_lesson(&mut self) {
        let Screen::Lesson(screen) = self.screens.current() else { return };
        let Some(archive) = &self.archive else { return };
        let lesson = screen.lesson().clone();
        let Some(examination) = BrokenOffShift::find(archive).filter(BrokenOffShift::is_examination) else { return };
        // No recording can be opened while a lesson is under way, so that begins only once the offer is declined.
        let home = Home::at_start(&lesson.scenario.station, &self.settings);
        self.screens = ScreenStack::new(Screen::Home(Box::new(home)));
        self.dialogs.offer(examination.in_place_of(lesson));
    }

    /// Where several people use one data folder, the name that was remembered may be anybody's.
    fn doubt_remembered_name(&mut self) {
        let name = self.settings.trainee.trim().to_owned();
        if name.is_empty() {
            return;
        }
        self.course.refresh();
        let knows_others = self.course.known_trainees().into_iter().any(|known| !same_name(known, &name));
        if knows_others || self.archive.as_ref().is_some_and(|archive| archive.casts_doubt_on(&name)) {
            self.settings.trainee.clear();
            self.dialogs.ask_who_is_at_the_desk(&name);
        }
    }

    /// Another copy of the program, or the screen that has just closed, may have changed the files that home shows.
    fn bring_home_up_to_date(&mut self) {
        if let Some(home) = self.screens.home_mut() {
            self.course.refresh();
            home.look_into(self.archive.as_ref());
            home.look_for_draft(self.data_folder.as_deref());
        }
        self.tell_home_of_layouts();
    }

    /// The file in which the running shift is being recorded, if it has one.
    fn recording_path(&self) -> Option<&Path> {
        self.screens.running_shift()?.recording_path()
    }

    /// What the person at `seat` may do and see just now.
    fn permissions(&self, seat: Seat) -> Permissions {
        let supervision = if self.instructor.is_some() { Supervision::Instructor } else { Supervision::Alone };
        Permissions { seat, mode: self.screens.current().mode(), supervision, is_locked: self.course.is_locked() }
    }

    /// The arrangement of a workspace, with all its panes.
    fn arrangement(&self, workspace: Workspace) -> Arrangement {
        self.settings.docks.of(workspace).clone().completed(workspace, self.ctx.content_rect().size())
    }

    fn docks_on_screen(&self) -> Arrangement {
        let permissions = self.permissions(Seat::Signaller);
        let Some(workspace) = permissions.workspace() else { return Arrangement::default() };
        self.arrangement(workspace)
            .without_lost_windows(|window| self.monitors.have_lost(window))
            .on_screen(|pane| permissions.has_pane(pane))
    }

    /// Lets the real time pass that has gone by since the last call. A hidden window is not drawn, but still gets this
    /// call, so its trains keep running.
    fn pass_time(&mut self) {
        let real = self.stopwatch.lap();
        self.ask_before_closing();
        self.keep_recording();
        self.with_env(|parts, env| parts.screens.current_mut().pass_time(real, env, parts.speaker));
    }

    /// A shift gets its file once it is on the screen with no question before it, so that merely watching a recording
    /// leaves none behind.
    fn keep_recording(&mut self) {
        if !self.dialogs.hold_clock()
            && let Some(workplace) = self.screens.current_mut().workplace_mut()
        {
            workplace.live.keep_recording(self.archive.as_ref(), &self.settings.trainee);
        }
    }

    fn ui(&mut self, ui: &mut Ui) {
        desk::set_colour_blind(ui.ctx(), self.settings.colour_blind);
        self.settings.text_size.apply(ui.ctx());
        docks::relay::deliver_during(&ui.ctx().clone(), || self.screen_ui(ui));
    }

    fn screen_ui(&mut self, ui: &mut Ui) {
        self.with_env(|parts, env| {
            if env.permissions.has_menus() {
                widgets::menus::text_size_shortcuts(env);
            }
            parts.screens.current_mut().ui(ui, env);
            parts.dialogs.ui(env);
            let screen = parts.screens.behind_home();
            if let (Some(instructor), Some(workplace)) = (parts.instructor, screen.workplace()) {
                instructor.ui(env.at_seat(Seat::Instructor), workplace);
            }
        });
    }

    /// Lends the widgets their [`Env`], and afterwards carries out the commands that they have sent.
    fn with_env(&mut self, work: impl FnOnce(ActiveParts<'_>, Env<'_>)) {
        let queue = CommandQueue::default();
        let docks = self.docks_on_screen();
        let station = self.screens.current().station().clone();
        let env = Env {
            ctx: &self.ctx,
            language: self.settings.language,
            permissions: self.permissions(Seat::Signaller),
            settings: &self.settings,
            course: &self.course,
            station: &station,
            reading: &self.reading,
            docks: &docks,
            monitors: &self.monitors,
            clock_is_held: self.dialogs.hold_clock(),
            layout_waits: self.set_aside.iter().any(|screen| screen.mode() == Mode::LayoutEditor),
            timetable_waits: self.set_aside.iter().any(|screen| screen.mode() == Mode::TimetableEditor),
            queue: &queue,
        };
        let parts = ActiveParts {
            screens: &mut self.screens,
            dialogs: &mut self.dialogs,
            instructor: self.instructor.as_mut(),
            speaker: &mut self.speaker,
        };
        work(parts, env);

        for (seat, command) in queue.into_sent() {
            self.carry_out(seat, command);
        }
        self.follow_up_unsaved();
    }
}

/// The parts of the [`App`] that change in the course of a frame. The rest is only read, through the [`Env`].
struct ActiveParts<'a> {
    screens: &'a mut ScreenStack,
    dialogs: &'a mut Dialogs,
    instructor: Option<&'a mut InstructorWindow>,
    speaker: &'a mut Speaker,
}
