//! Opens the system's window and runs the [`App`] in it. Each way in returns once the window is closed.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use egui::{Context, Ui, ViewportBuilder, ViewportCommand};

use super::arrangement::{Pane, Workspace};
use super::command::{Command, FileCommand, LayoutSource, ScreenCommand};
use super::crash::{self, CrashReport, CrashWindow};
use super::dialogs::SystemDialog;
use super::monitors::Monitors;
use super::screens::{
    Exhibition, FreeShift, HOME_TITLE, Home, HomePage, LessonScreen, Player, Screen, ScreenStack, window_title,
};
use super::settings::{self, Settings};
use super::sound::Speaker;
use super::text_size::LEAST_WINDOW;
use super::{App, UserFiles, main_window};
use crate::base::{Error, Language, data_folder};
use crate::layout::{Seat, Station};
use crate::shift::{Archive, Recording};
use crate::simulation::Scenario;
use crate::training::tour::{Attendance, Tour};
use crate::training::{Lesson, Progress};
use crate::views::style;

const ICON: &[u8] = include_bytes!("../../assets/icon.png");

/// Opens the window at home, or on a free shift if the user has turned that off.
pub(crate) fn start(scenario: Scenario) -> Result<(), Error> {
    if let Some(report) = CrashReport::handed_over() {
        return show_crash(report);
    }
    open(HOME_TITLE.to_owned(), WindowKind::Desktop, |ctx, settings| {
        let screen = if settings.start_screen {
            Screen::Home(Box::new(Home::at_start(&scenario.station, settings)))
        } else {
            Screen::FreeShift(Box::new(FreeShift::begin(ctx, scenario)))
        };
        ctx.send_viewport_cmd(ViewportCommand::Title(screen.window_title()));
        ScreenStack::new(screen)
    })
}

/// Opens the window on a free shift. Where there is a recording, the shift waits behind its replay.
pub(crate) fn run(scenario: Scenario, recording: Option<Recording>, shows_outside: bool) -> Result<(), Error> {
    open(window_title(&scenario.station), WindowKind::Desktop, |ctx, settings| {
        if shows_outside {
            show_outside(settings);
        }
        let mut screens = ScreenStack::new(Screen::FreeShift(Box::new(FreeShift::begin(ctx, scenario))));
        if let Some(recording) = recording {
            screens.push(Screen::Replay(Box::new(Player::of_file(recording))));
        }
        screens
    })
}

/// Opens the window on an empty station, and asks there about the unclear timetable or the GTFS feed at `path`.
pub(crate) fn import(station: Station, path: PathBuf, shows_outside: bool) -> Result<(), Error> {
    let title = window_title(&station);
    open_and_do(title, WindowKind::Desktop, Some(FileCommand::Open(path).into()), |ctx, settings| {
        if shows_outside {
            show_outside(settings);
        }
        ScreenStack::new(Screen::FreeShift(Box::new(FreeShift::begin(ctx, Scenario::empty(station)))))
    })
}

/// Opens the window on a lesson's briefing.
pub(crate) fn teach(lesson: Arc<Lesson>, shows_outside: bool) -> Result<(), Error> {
    open(window_title(&lesson.scenario.station), WindowKind::Desktop, |_, settings| {
        if shows_outside {
            show_outside(settings);
        }
        ScreenStack::new(Screen::Lesson(Box::new(LessonScreen::begin(lesson))))
    })
}

/// Opens the window on the layout editor, or without a `file` on the page from which a layout is begun.
pub(crate) fn edit(file: Option<&Path>) -> Result<(), Error> {
    let first_command =
        file.map(LayoutSource::named).transpose()?.map(|source| ScreenCommand::EditLayout(source).into());
    let station = Station::load(Station::built_in().next().unwrap_or_default())?;
    open_and_do(HOME_TITLE.to_owned(), WindowKind::Desktop, first_command, |_, settings| {
        let mut home = Home::at_start(&station, settings);
        home.turn_to(HomePage::OwnStation);
        ScreenStack::new(Screen::Home(Box::new(home)))
    })
}

/// Runs the exhibition until the staff end it.
pub(crate) fn exhibit(
    scenario: Scenario,
    tour: Tour,
    language: Option<Language>,
    attendance: Option<Attendance>,
) -> Result<(), Error> {
    open(window_title(&scenario.station), WindowKind::Kiosk, |_, _| {
        ScreenStack::new(Screen::Exhibition(Box::new(Exhibition::in_kiosk(scenario, tour, language, attendance))))
    })
}

/// Opens the outside view where it last was. The other panes are left to the size that the window will have.
fn show_outside(settings: &mut Settings) {
    for workspace in [Workspace::Live, Workspace::Replay] {
        let arrangement = settings.docks.of(workspace).clone().with_open(workspace, Pane::Outside);
        settings.docks.set(workspace, arrangement);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum WindowKind {
    Desktop,
    /// It fills the screen and writes no file but the log: no recording, no settings, and not its own place.
    Kiosk,
}

fn open(
    title: String,
    kind: WindowKind,
    first_screens: impl FnOnce(&Context, &mut Settings) -> ScreenStack,
) -> Result<(), Error> {
    open_and_do(title, kind, None, first_screens)
}

fn open_and_do(
    title: String,
    kind: WindowKind,
    first_command: Option<Command>,
    first_screens: impl FnOnce(&Context, &mut Settings) -> ScreenStack,
) -> Result<(), Error> {
    let report = RefCell::new(CrashReport { language: Settings::default().language, shift: None });
    let create = |creation: &eframe::CreationContext<'_>| {
        // Until the window is open, the console may be needed for an error.
        #[cfg(windows)]
        leave_console();

        let ctx = &creation.egui_ctx;
        style::install(ctx);
        if kind == WindowKind::Desktop {
            main_window::fit(creation);
        }
        let mut settings = Settings::load(creation.storage, settings::platform_file().as_deref());
        let files = match kind {
            WindowKind::Desktop => {
                UserFiles { archive: Archive::of_user(), progress: Progress::usual_path(), data_folder: data_folder() }
            }
            WindowKind::Kiosk => UserFiles::default(),
        };
        let screens = first_screens(ctx, &mut settings);
        let mut app = App::new(ctx, screens, settings, files, Speaker::plug_in());
        app.doubt_remembered_name();
        app.dialogs.ask_for_files_by(SystemDialog::of_window(creation));
        if let Some(command) = first_command {
            app.carry_out(Seat::Signaller, command);
        }
        Ok(Box::new(NativeWindow { app, kind, report: &report }) as Box<dyn eframe::App>)
    };

    let run = || eframe::run_native(settings::APP_ID, native_options(title, kind), Box::new(create));
    let panic = match panic::catch_unwind(AssertUnwindSafe(run)) {
        Ok(outcome) => return outcome.map_err(|error| explain(&error)),
        Err(panic) => panic,
    };
    // A kiosk's visitors can do nothing about a crash, and the message would stand before the restarted exhibition.
    if kind == WindowKind::Desktop
        && let Err(cause) = report.borrow().hand_over()
    {
        log::error!("the message about the crash cannot be shown: {cause}");
    }
    panic::resume_unwind(panic)
}

fn show_crash(report: CrashReport) -> Result<(), Error> {
    let viewport = viewport(report.title()).with_inner_size(crash::WINDOW_SIZE);
    let options = eframe::NativeOptions {
        viewport,
        centered: true,
        persist_window: false,
        // This file is never written. The usual one would give the message the size and place of the desk.
        persistence_path: data_folder().map(|folder| folder.join("crash-window.ron")),
        ..Default::default()
    };
    let create = |creation: &eframe::CreationContext<'_>| {
        #[cfg(windows)]
        leave_console();

        style::install(&creation.egui_ctx);
        Ok(Box::new(CrashWindow::new(report)) as Box<dyn eframe::App>)
    };
    eframe::run_native(settings::APP_ID, options, Box::new(create)).map_err(|error| explain(&error))
}

fn viewport(title: String) -> ViewportBuilder {
    let viewport = ViewportBuilder::default().with_app_id(settings::APP_ID).with_title(title);
    match eframe::icon_data::from_png_bytes(ICON) {
        Ok(icon) => viewport.with_icon(icon),
        Err(_) => viewport,
    }
}

fn native_options(title: String, kind: WindowKind) -> eframe::NativeOptions {
    let viewport = viewport(title)
        .with_inner_size([1920.0, 1080.0])
        .with_min_inner_size(LEAST_WINDOW)
        .with_maximized(true)
        .with_fullscreen(kind == WindowKind::Kiosk);
    eframe::NativeOptions {
        viewport,
        persist_window: kind == WindowKind::Desktop,
        persistence_path: settings::file(),
        ..Default::default()
    }
}

/// Says why no window opens, and what to do about it.
fn explain(error: &eframe::Error) -> Error {
    let advice = match error {
        eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_) => "no-display",
        _ => "no-opengl",
    };
    let advice = Settings::default().language.text(advice);
    // winit begins its message with the place in its own source.
    let message = error.to_string();
    let cause = message.rsplit(": ").next().unwrap_or(&message);
    Error::plain(format!("{advice}\n({cause})"))
}

/// Joins the [`App`] to eframe. The app itself needs only egui, so the tests run it without a window.
struct NativeWindow<'a> {
    app: App,
    kind: WindowKind,
    /// What to tell the user if the app panics. It outlives the app, and is kept up to date in every frame.
    report: &'a RefCell<CrashReport>,
}

impl NativeWindow<'_> {
    fn update_crash_report(&self) {
        let shift = self.app.recording_path().map(ToOwned::to_owned);
        self.report.replace(CrashReport { language: self.app.settings.language, shift });
    }
}

impl eframe::App for NativeWindow<'_> {
    fn logic(&mut self, _: &Context, _: &mut eframe::Frame) {
        self.update_crash_report();
        self.app.pass_time();
    }

    fn ui(&mut self, ui: &mut Ui, frame: &mut eframe::Frame) {
        self.update_crash_report();
        #[cfg(debug_assertions)]
        crash::panic_if_a_test_asks(ui);
        if self.app.settings.docks.have_windows()
            && let Some(window) = frame.winit_window()
        {
            self.app.monitors = Monitors::connected(window);
        }
        self.app.ui(ui);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        if self.kind == WindowKind::Desktop {
            self.app.settings.save(storage);
            main_window::save_zoom(storage, &self.app.ctx);
        }
    }

    /// macOS ends the program without dropping anything.
    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        self.app.course.save_waiting_results();
        if let Some(shift) = self.app.screens.running_shift_mut() {
            shift.end_recording();
        }
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}

/// The program is built for the console, so that shells wait for its commands and get their output and status.
/// A console that was made only for it closes when it leaves; a shell's stays.
#[cfg(windows)]
#[expect(unsafe_code, reason = "the standard library has no call for this")]
fn leave_console() {
    // SAFETY: this is the function's signature, and it may be called at any time.
    #[link(name = "kernel32")]
    unsafe extern "system" {
        safe fn FreeConsole() -> i32;
    }
    FreeConsole();
}
