//! The one place where commands are carried out, and where their failures are logged and shown.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use egui::ViewportCommand;

use super::App;
use super::arrangement::DockCommand;
use super::command::{
    Command, CourseCommand, FileCommand, RecordingCommand, RestorePurpose, ScreenCommand, WindowCommand,
};
use super::dialogs::{SavedKind, UnsavedFile};
use super::instructor::InstructorWindow;
use super::permissions::Denial;
use super::screens::{
    Exhibition, FreeShift, HomePage, LessonScreen, Player, RecordingList, Screen, ScreenStack, SolutionScreen,
};
use super::widgets::Remark;
use crate::base::{Error, Language, Time};
use crate::layout::Seat;
use crate::shift::{self, FilingError, IfExists, Note, Recording};
use crate::simulation::{self, Scenario};
use crate::training::Lesson;
use crate::training::tour::Tour;

/// Why a command came to nothing.
enum CommandFailure {
    Denied(Denial),
    /// A file could not be opened. The path is offered again, to be corrected.
    Unopened {
        path: String,
        error: Error,
    },
    /// A recording could not be renamed or deleted. The list's question stays open, and says why.
    Unfiled {
        path: PathBuf,
        error: FilingError,
    },
    Other(Error),
}

impl From<Error> for CommandFailure {
    fn from(error: Error) -> Self {
        Self::Other(error)
    }
}

type CommandResult = Result<(), CommandFailure>;

impl App {
    /// Does what the person at `seat` asks for, if they may.
    pub(super) fn carry_out(&mut self, seat: Seat, command: Command) {
        if let Err(failure) = self.check_and_do(seat, command) {
            self.report(failure);
        }
        self.ctx.request_repaint();
    }

    fn check_and_do(&mut self, seat: Seat, command: Command) -> CommandResult {
        self.permissions(seat).check(&command).map_err(CommandFailure::Denied)?;
        match command {
            Command::Window(command) => self.do_window(command),
            Command::Dock(command) => self.do_dock(command),
            Command::Screen(command) => self.do_screen(command)?,
            Command::File(command) => self.do_file(seat, command)?,
            Command::Recording(command) => self.do_recording(command)?,
            Command::Course(command) => self.do_course(command),
            for_the_screen => self.screens.current_mut().carry_out(seat, for_the_screen)?,
        }
        Ok(())
    }

    fn report(&mut self, failure: CommandFailure) {
        match failure {
            CommandFailure::Denied(denial) => {
                log::debug!("a command is denied: {denial:?}");
                self.tell(Remark::Trouble(self.settings.language.text(denial.message_id())));
            }
            CommandFailure::Unopened { path, error } => {
                log::warn!("a file cannot be opened: {error}");
                self.dialogs.open_file.show_problem(path, error.to_string());
            }
            CommandFailure::Unfiled { path, error } => {
                log::warn!("{} stays as it is: {}", path.display(), error.text(Language::ENGLISH));
                let problem = error.text(self.settings.language);
                match self.recording_list() {
                    Some(list) => list.show_problem(problem),
                    None => self.tell(Remark::Trouble(problem)),
                }
            }
            CommandFailure::Other(error) => {
                log::warn!("a command has failed: {error}");
                self.tell(Remark::Trouble(error.to_string()));
            }
        }
    }

    fn tell(&mut self, remark: Remark) {
        self.screens.current_mut().tell(remark);
    }

    fn do_window(&mut self, command: WindowCommand) {
        match command {
            WindowCommand::Quit => self.ctx.send_viewport_cmd(ViewportCommand::Close),
            WindowCommand::ToggleFullScreen => {
                let is_full = self.ctx.input(|input| input.viewport().fullscreen).unwrap_or(false);
                self.ctx.send_viewport_cmd(ViewportCommand::Fullscreen(!is_full));
            }
            WindowCommand::Set(change) => self.settings.apply(change),
            WindowCommand::OpenInstructorsDesk => self.instructor = Some(InstructorWindow::default()),
            WindowCommand::CloseInstructorsDesk => self.instructor = None,
        }
    }

    fn do_dock(&mut self, command: DockCommand) {
        let Some(workspace) = self.permissions(Seat::Signaller).workspace() else { return };
        let mut arrangement = self.arrangement(workspace);
        // A lost window stands in the dock, and keeps its place on the missing monitor until panes are moved.
        if matches!(command, DockCommand::Move(..)) {
            arrangement = arrangement.without_lost_windows(|window| self.monitors.have_lost(window));
        }
        arrangement.apply(command);
        self.settings.docks.set(workspace, arrangement);
    }

    fn do_course(&mut self, command: CourseCommand) {
        match command {
            CourseCommand::Open => self.go_home_to(HomePage::Course),
            CourseCommand::SetExamination(is_on) => self.course.examination = is_on,
            CourseCommand::Credit(result) => self.course.credit(*result),
            CourseCommand::TryAgain => self.course.refresh(),
            CourseCommand::SetDamagedFileAside => self.course.set_damaged_file_aside(),
        }
    }
}

/// Going from screen to screen.
impl App {
    fn do_screen(&mut self, command: ScreenCommand) -> CommandResult {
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
            (ScreenCommand::BeginLesson(lesson), _) => self.begin_lesson(lesson),
            (ScreenCommand::RepeatLesson, Screen::Lesson(screen)) => {
                let lesson = screen.lesson().clone();
                self.begin_lesson(lesson);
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
            // The permissions let these through only on the screens that are matched above.
            (
                ScreenCommand::RestartShift
                | ScreenCommand::ReloadLayout(_)
                | ScreenCommand::RepeatLesson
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

    fn go_home_to(&mut self, page: HomePage) {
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
    fn replace_screens(&mut self, screen: Screen) {
        self.screens = ScreenStack::new(screen);
        self.note_new_shift();
    }

    /// Shows another screen while the current one waits.
    fn cover_with(&mut self, screen: Screen) {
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

    fn note_new_screen(&mut self) {
        self.dialogs.withdraw_offer();
        self.bring_home_up_to_date();
        self.ctx.send_viewport_cmd(ViewportCommand::Title(self.screens.current().window_title()));
        // The time that it took to make the screen is not the trains' to make up for.
        self.stopwatch.lap();
    }
}

/// Files and recordings.
impl App {
    fn do_file(&mut self, seat: Seat, command: FileCommand) -> CommandResult {
        match command {
            FileCommand::Browse => self.dialogs.open_file.browse(&self.ctx, self.settings.language),
            FileCommand::AskForPath => self.dialogs.open_file.ask_for_path(),
            FileCommand::Open(path) => self.open(seat, &path)?,
            FileCommand::SaveDebrief => {
                if let Screen::Lesson(lesson) = self.screens.current() {
                    let file = UnsavedFile::debrief(&lesson.debrief(&self.settings));
                    self.ask_where_to_save(file);
                }
            }
            FileCommand::Write { path, existing } => self.write_file(&path, existing),
        }
        Ok(())
    }

    /// What is in the file decides which command this amounts to, and that command is checked in its turn. A bad file
    /// leaves the running shift alone.
    fn open(&mut self, seat: Seat, path: &Path) -> CommandResult {
        let command: Command = if shift::is_recording(path) {
            RecordingCommand::WatchFile(path.to_owned()).into()
        } else if Lesson::is_at(path) {
            let lesson = Lesson::load(path).map_err(unopened(path))?;
            ScreenCommand::BeginLesson(lesson).into()
        } else {
            let scenario = simulation::open(path, self.screens.station_for_timetables()).map_err(unopened(path))?;
            ScreenCommand::BeginShift(Box::new(scenario)).into()
        };
        self.check_and_do(seat, command)?;

        self.dialogs.open_file.close();
        if let Ok(file) = path.canonicalize() {
            self.settings.remember(file);
        }
        Ok(())
    }

    fn ask_where_to_save(&mut self, file: UnsavedFile) {
        if self.dialogs.save_file.is_asking() {
            self.tell(Remark::Answer(self.settings.language.text("save-waits")));
        }
        self.dialogs.save_file.push(file);
    }

    fn write_file(&mut self, path: &Path, existing: IfExists) {
        let language = self.settings.language;
        let Some(kind) = self.dialogs.save_file.write(path, existing) else { return };
        if let (SavedKind::Recording, Some(player)) = (kind, self.screens.player_mut()) {
            player.note_copy_saved(path);
        }
        self.tell(Remark::Answer(language.text_with("save-done", &[("file", &path.display().to_string())])));
    }

    fn do_recording(&mut self, command: RecordingCommand) -> CommandResult {
        let language = self.settings.language;
        match command {
            RecordingCommand::List => self.go_home_to(HomePage::Recordings),
            RecordingCommand::ShowFolder => {
                if let Some(list) = self.recording_list() {
                    list.show_folder();
                }
            }
            RecordingCommand::Rename { path, name } => self.rename_recording(&path, &name).map_err(unfiled(&path))?,
            RecordingCommand::Delete(path) => self.delete_recording(&path).map_err(unfiled(&path))?,
            RecordingCommand::WatchRunning(time) => self.watch_running(time)?,
            RecordingCommand::WatchFile(path) => self.watch_file(&path)?,
            RecordingCommand::Resume(path) => {
                let recording = Arc::new(Recording::open(&path).map_err(unopened(&path))?);
                let end = recording.end();
                self.dialogs.restore(recording, end, RestorePurpose::Resume, language);
            }
            RecordingCommand::TakeOver => {
                if let Some(player) = self.screens.player_mut() {
                    let time = player.stop();
                    self.dialogs.restore(player.recording().clone(), time, RestorePurpose::TakeOver, language);
                }
            }
            RecordingCommand::GoLive(restored) => {
                self.replace_screens(Screen::FreeShift(Box::new(FreeShift::go_on(&self.ctx, *restored, language))));
                // The first steps are written for a shift that is just beginning.
                self.settings.welcome = false;
            }
            RecordingCommand::SaveCopy => self.save_copy()?,
            RecordingCommand::SaveTable(table) => {
                if let Some(player) = self.screens.player_mut() {
                    let file = UnsavedFile::table(player.recording(), table, language)?;
                    self.ask_where_to_save(file);
                }
            }
            RecordingCommand::Note(note) => self.keep_note(&note),
        }
        Ok(())
    }

    fn recording_list(&mut self) -> Option<&mut RecordingList> {
        Some(&mut self.screens.home_mut()?.recordings)
    }

    fn rename_recording(&mut self, path: &Path, name: &str) -> Result<(), FilingError> {
        self.check_not_replayed(path)?;
        let new_path = shift::rename(path, name)?;
        log::info!("{} is renamed to {}", path.display(), new_path.display());
        if let Some(list) = self.recording_list() {
            list.note_renamed(path, new_path);
        }
        Ok(())
    }

    fn delete_recording(&mut self, path: &Path) -> Result<(), FilingError> {
        self.check_not_replayed(path)?;
        shift::delete(path)?;
        log::info!("{} is deleted", path.display());
        if let Some(list) = self.recording_list() {
            list.note_deleted(path);
        }
        Ok(())
    }

    fn check_not_replayed(&self, path: &Path) -> Result<(), FilingError> {
        let Screen::Replay(player) = self.screens.behind_home() else { return Ok(()) };
        let Ok(replayed) = Path::new(&player.recording().name).canonicalize() else { return Ok(()) };
        if replayed == path.canonicalize()? { Err(FilingError::BeingReplayed) } else { Ok(()) }
    }

    fn watch_running(&mut self, time: Option<Time>) -> Result<(), Error> {
        let name = self.recording_path().map(|path| path.display().to_string()).unwrap_or_default();
        let recording = Recording::from_bytes(&name, &self.copy_running_shift()?)?;
        let time = time.unwrap_or(recording.end());
        self.screens.uncover();
        self.show_replay(Player::of_running_shift(recording, time));
        Ok(())
    }

    fn watch_file(&mut self, path: &Path) -> CommandResult {
        // The running shift's own file is locked, and lags behind the shift.
        let running_file = self.recording_path().and_then(|file| file.canonicalize().ok());
        if running_file.is_some() && running_file == path.canonicalize().ok() {
            self.watch_running(None)?;
        } else {
            let recording = Recording::open(path).map_err(unopened(path))?;
            self.show_replay(Player::of_file(recording));
        }
        Ok(())
    }

    /// One replay takes the place of another.
    fn show_replay(&mut self, player: Player) {
        self.screens.close_replay();
        self.cover_with(Screen::Replay(Box::new(player)));
        self.ctx.memory_mut(|memory| memory.stop_text_input());
    }

    fn copy_running_shift(&mut self) -> Result<Vec<u8>, Error> {
        let shift = self.screens.running_shift_mut().ok_or_else(|| Error::plain("no shift is running"))?;
        shift.copy_recording()
    }

    fn save_copy(&mut self) -> Result<(), Error> {
        let Some(player) = self.screens.player_mut() else { return Ok(()) };
        let recording = player.recording().clone();
        let bytes = match player.copy_of_file()? {
            Some(bytes) => bytes,
            None => self.copy_running_shift()?,
        };
        self.ask_where_to_save(UnsavedFile::recording(&recording, bytes));
        Ok(())
    }

    fn keep_note(&mut self, note: &Note) {
        let Some(player) = self.screens.player_mut() else { return };
        player.add_note(note, self.settings.language);
        if player.shows_running_shift()
            && let Some(shift) = self.screens.running_shift_mut()
        {
            shift.add_note(note);
        }
    }
}

fn unopened(path: &Path) -> impl FnOnce(Error) -> CommandFailure {
    move |error| CommandFailure::Unopened { path: path.to_string_lossy().into_owned(), error }
}

fn unfiled(path: &Path) -> impl FnOnce(FilingError) -> CommandFailure {
    move |error| CommandFailure::Unfiled { path: path.to_owned(), error }
}
