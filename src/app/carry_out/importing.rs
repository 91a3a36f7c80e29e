//! Opening a timetable, by way of the import window where it is unclear.

use std::path::Path;

use super::CommandResult;
use crate::app::App;
use crate::app::command::{Command, ImportEnd, ScreenCommand, ToEdit};
use crate::app::dialogs::ImportDialog;
use crate::app::widgets::Remark;
use crate::base::Error;
use crate::layout::Seat;
use crate::simulation::timetable::Answers;
use crate::simulation::{self, Document, Scenario, TimetableFile};

impl App {
    /// The scenario that a file stands for. None where the import window has been opened to ask about it.
    pub(super) fn open_or_ask(&mut self, path: &Path) -> Result<Option<Scenario>, Error> {
        let file = match simulation::find(path, self.screens.station_for_timetables())? {
            Document::Scenario(scenario) => return Ok(Some(*scenario)),
            Document::Timetable(file) => file,
        };
        let answers = Answers::load();
        match file.scenario(&answers) {
            Err(_) if file.is_unclear(&answers) => self.ask_about(path, file, answers).map(|()| None),
            outcome => outcome.map(Some),
        }
    }

    /// Opens the import window on a file, however clear that is.
    pub(super) fn review(&mut self, path: &Path) -> Result<(), Error> {
        match simulation::find(path, self.screens.station_for_timetables())? {
            Document::Timetable(file) => self.ask_about(path, file, Answers::load()),
            Document::Scenario(_) => Err(Error::in_file(path.display(), self.settings.language.text("import-none"))),
        }
    }

    fn ask_about(&mut self, path: &Path, file: TimetableFile, answers: Answers) -> Result<(), Error> {
        file.book.check_readable(self.settings.language)?;
        self.dialogs.open_file.close();
        self.dialogs.import = Some(ImportDialog::new(path, file, answers));
        Ok(())
    }

    pub(super) fn end_import(&mut self, seat: Seat, end: ImportEnd) -> CommandResult {
        let language = self.settings.language;
        let Some(dialog) = &mut self.dialogs.import else { return Ok(()) };
        let next = match end {
            ImportEnd::ReadAgain => dialog.read_again(language).map(|()| None),
            ImportEnd::Run => {
                dialog.file().scenario(dialog.answers()).map(|it| Some(ScreenCommand::BeginShift(it.into())))
            }
            ImportEnd::Edit => Ok(Some(ScreenCommand::EditTimetable(Box::new(to_edit(dialog))))),
        };
        match next {
            Ok(Some(command)) => return self.go_on_after_import(seat, command.into()),
            Ok(None) => {}
            Err(error) => dialog.show_problem(error.to_string()),
        }
        Ok(())
    }

    /// Answers that cannot be kept still hold for this once.
    fn go_on_after_import(&mut self, seat: Seat, command: Command) -> CommandResult {
        let Some(dialog) = self.dialogs.import.take() else { return Ok(()) };
        let saved = dialog.answers().save();
        self.check_and_do(seat, command)?;
        self.remember(dialog.path());
        if let Err(error) = saved {
            log::warn!("the answers are not kept: {error}");
            let text = self.settings.language.text_with("import-not-kept", &[("cause", &error.to_string())]);
            self.tell(Remark::Trouble(text));
        }
        Ok(())
    }
}

fn to_edit(dialog: &ImportDialog) -> ToEdit {
    let file = dialog.file();
    let timetable = Some(dialog.table().to_source(&*file.book.name));
    ToEdit::Scenario(Scenario { timetable, file: file.file.clone(), ..Scenario::empty(file.station.clone()) })
}
