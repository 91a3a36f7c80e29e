//! Opening and saving files, and all that leads into a recording.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{CommandFailure, CommandResult};
use crate::app::App;
use crate::app::command::{
    Command, FileCommand, LayoutSource, PlayerCommand, RecordingCommand, RestorePurpose, ScreenCommand,
};
use crate::app::dialogs::{ExerciseDialog, FeedDialog, SavedKind, UnsavedFile};
use crate::app::screens::{Home, HomePage, Player, RecordingList, Screen};
use crate::app::widgets::Remark;
use crate::base::{Error, Time};
use crate::layout::Seat;
use crate::shift::{self, FilingError, IfExists, Note, Recording};
use crate::simulation::gtfs::Feed;
use crate::training::Lesson;

impl App {
    pub(super) fn do_file(&mut self, seat: Seat, command: FileCommand) -> CommandResult {
        match command {
            FileCommand::Browse => self.dialogs.open_file.browse(&self.ctx, self.settings.language),
            FileCommand::BrowseForFolder => self.dialogs.open_file.browse_for_folder(&self.ctx, self.settings.language),
            FileCommand::BrowseForFeed => self.dialogs.open_file.browse_for_feed(&self.ctx, self.settings.language),
            FileCommand::SaveImported { stem, csv } => self.ask_where_to_save(UnsavedFile::timetable(stem, &csv)),
            FileCommand::DiscardLayoutDraft(changed) => self.discard_layout_draft(changed),
            FileCommand::AskForPath => self.dialogs.open_file.ask_for_path(),
            FileCommand::Open(path) if Feed::is_at(&path) => self.open_feed(&path),
            FileCommand::Open(path) => self.open(seat, &path)?,
            FileCommand::Review(path) => self.review(&path).map_err(unopened(&path))?,
            FileCommand::EndImport(end) => self.end_import(seat, end)?,
            FileCommand::SaveDebrief => {
                if let Some(file) = self.screens.current().debrief().map(UnsavedFile::debrief) {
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
        let command: Command = if path.is_dir() {
            RecordingCommand::ShowClass(Some(path.to_owned())).into()
        } else if shift::is_recording(path) {
            RecordingCommand::WatchFile(path.to_owned()).into()
        } else if self.is_layout_to_edit(path) {
            ScreenCommand::EditLayout(LayoutSource::File(path.to_owned())).into()
        } else if Lesson::is_at(path) {
            let lesson = Lesson::load(path).map_err(unopened(path))?;
            ScreenCommand::BeginLesson(lesson).into()
        } else if let Some(work) = self.file_to_edit(path) {
            ScreenCommand::EditTimetable(Box::new(work)).into()
        } else {
            let Some(scenario) = self.open_or_ask(path).map_err(unopened(path))? else { return Ok(()) };
            ScreenCommand::BeginShift(Box::new(scenario)).into()
        };
        self.check_and_do(seat, command)?;

        self.dialogs.open_file.close();
        self.dialogs.import = None;
        self.remember(path);
        Ok(())
    }

    /// Puts a file among those that were opened lately.
    pub(super) fn remember(&mut self, path: &Path) {
        if let Ok(file) = path.canonicalize()
            && file.is_file()
        {
            self.settings.remember(file);
        }
    }

    fn open_feed(&mut self, path: &Path) {
        let station = self.screens.station_for_timetables().clone();
        self.dialogs.feed = Some(FeedDialog::open(&self.ctx, path, station));
        self.dialogs.import = None;
        self.dialogs.open_file.close();
        self.remember(path);
    }

    pub(super) fn ask_where_to_save(&mut self, file: UnsavedFile) {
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
        if let (SavedKind::Exercise, Some(dialog)) = (kind, &mut self.dialogs.exercise) {
            dialog.note_saved(path);
        }
        if let (SavedKind::Table, Some(dialog)) = (kind, &mut self.dialogs.feed) {
            dialog.note_saved(path);
        }
        self.tell(Remark::Answer(language.text_with("save-done", &[("file", &path.display().to_string())])));
    }

    pub(super) fn do_recording(&mut self, command: RecordingCommand) -> CommandResult {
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
            RecordingCommand::WatchFileAt(path, time) => {
                self.watch_file(&path)?;
                if let Some(player) = self.screens.player_mut() {
                    player.head.stop_at(time);
                }
            }
            RecordingCommand::ShowClass(folder) => self.show_class(folder),
            RecordingCommand::SaveClass(export) => {
                if let Some(class) = self.screens.home_mut().and_then(|home| home.class.class()) {
                    let file = UnsavedFile::class(class, export, language)?;
                    self.ask_where_to_save(file);
                }
            }
            RecordingCommand::Resume(path) => {
                let recording = Arc::new(Recording::open(&path).map_err(unopened(&path))?);
                let end = recording.end();
                self.dialogs.restore(&self.ctx, recording, end, RestorePurpose::Resume);
            }
            RecordingCommand::TakeOver => {
                if let Some(player) = self.screens.player_mut() {
                    // Until its handover, a lesson's script has the desk.
                    let handover = player.recording().logbook.lesson().map(|lesson| lesson.handover);
                    let time = player.stop().max(handover.unwrap_or_default());
                    self.dialogs.restore(&self.ctx, player.recording().clone(), time, RestorePurpose::TakeOver);
                }
            }
            RecordingCommand::GoLive(restored) => self.go_live(*restored),
            RecordingCommand::DebriefSoFar => {
                self.watch_running(None)?;
                self.show_debrief();
            }
            RecordingCommand::EndShift => self.end_shift()?,
            RecordingCommand::MakeExercise => {
                if let Some(player) = self.screens.player_mut() {
                    let time = player.stop();
                    self.dialogs.exercise = Some(ExerciseDialog::begin(&self.ctx, player.recording().clone(), time));
                }
            }
            RecordingCommand::SaveExercise => {
                if let Some(exercise) = self.dialogs.exercise.as_ref().and_then(ExerciseDialog::exercise) {
                    self.ask_where_to_save(UnsavedFile::exercise(exercise));
                }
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

    fn show_class(&mut self, folder: Option<PathBuf>) {
        if let Some(folder) = folder {
            self.settings.class_folder = Some(std::path::absolute(&folder).unwrap_or(folder));
        }
        self.go_home_to(HomePage::Class);
        if let Some(home) = self.screens.home_mut() {
            home.class.read_again();
        }
    }

    pub(super) fn recording_list(&mut self) -> Option<&mut RecordingList> {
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
            if recording.is_being_examined() {
                return Err(Error::plain(self.settings.language.text("examination-running")).into());
            }
            self.show_replay(Player::of_file(recording));
        }
        Ok(())
    }

    /// Closes the running shift, and replays it with its debrief. Home waits behind that.
    fn end_shift(&mut self) -> Result<(), Error> {
        let bytes = self.copy_running_shift()?;
        let is_on_disk = self.screens.running_shift().is_some_and(|shift| shift.recording_trouble().is_none());
        let path = self.recording_path().filter(|_| is_on_disk).map(|path| path.display().to_string());
        let recording = Recording::from_bytes(path.as_deref().unwrap_or_default(), &bytes)?;

        let home = Home::at_start(&recording.scenario.station, &self.settings);
        self.replace_screens(Screen::Home(Box::new(home)));
        let mut player = if path.is_some() { Player::of_file(recording) } else { Player::of_unfiled(recording, bytes) };
        player.carry_out(PlayerCommand::StopAt(player.recording().end()));
        self.show_replay(player);
        self.show_debrief();
        Ok(())
    }

    fn show_debrief(&mut self) {
        if let Some(player) = self.screens.player_mut() {
            player.carry_out(PlayerCommand::ShowDebrief(true));
        }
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

pub(super) fn unopened(path: &Path) -> impl FnOnce(Error) -> CommandFailure {
    move |error| CommandFailure::Unopened { path: path.to_string_lossy().into_owned(), error }
}

fn unfiled(path: &Path) -> impl FnOnce(FilingError) -> CommandFailure {
    move |error| CommandFailure::Unfiled { path: path.to_owned(), error }
}
