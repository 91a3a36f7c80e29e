//! Opening the timetable editor, and saving its work.

use std::path::Path;

use crate::app::App;
use crate::app::command::{SaveRequest, ToEdit};
use crate::app::screens::{Screen, TimetableEditor};
use crate::app::widgets::Remark;
use crate::base::editing::Draft;
use crate::shift::planning::{DRAFT_KIND, OpenedPlan};

impl App {
    pub(super) fn edit_timetable(&mut self, work: ToEdit) {
        let opened = match work {
            ToEdit::Blank(station) => OpenedPlan::blank(station),
            ToEdit::Scenario(scenario) => OpenedPlan::of_scenario(&scenario),
            ToEdit::Opened(opened) => opened,
            ToEdit::LatestDraft => return self.resume_timetable(),
        };
        let draft = self.data_folder.as_deref().map(|folder| Draft::new(folder, DRAFT_KIND));
        self.show_timetable(opened, draft);
    }

    fn resume_timetable(&mut self) {
        let abandoned = self.data_folder.iter().flat_map(|folder| Draft::abandoned(folder, DRAFT_KIND)).next();
        let Some((draft, files)) = abandoned.map(|abandoned| abandoned.resume()) else {
            return self.bring_home_up_to_date();
        };
        match OpenedPlan::of_draft(&files) {
            Some(opened) => self.show_timetable(opened, Some(draft)),
            None => self.tell(Remark::Trouble(self.settings.language.text("timetables-draft-unreadable"))),
        }
    }

    fn show_timetable(&mut self, opened: OpenedPlan, draft: Option<Draft>) {
        let left_out: Vec<String> =
            opened.left_out.iter().map(|remark| remark.sentence(self.settings.language)).collect();
        let mut editor = TimetableEditor::new(opened, draft, self.dialogs.open_file.system.clone());
        if !left_out.is_empty() {
            editor.tell(Remark::Trouble(left_out.join(" · ")));
        }
        self.open_editor(Screen::TimetableEditor(Box::new(editor)));
    }

    /// A timetable or scenario that is opened in the editor, or on home's page for that, is to be edited.
    ///
    /// None for any other file, and for a timetable that is unclear. That takes the usual way, by the import window.
    pub(super) fn file_to_edit(&self, path: &Path) -> Option<ToEdit> {
        if !self.screens.current().edits_timetables() || !OpenedPlan::could_be_at(path) {
            return None;
        }
        let opened = OpenedPlan::of_file(path, self.screens.station_for_timetables()).ok()?;
        let is_for_import_window = opened.is_unclear && opened.files.scenario_path().is_none();
        (!is_for_import_window).then_some(ToEdit::Opened(opened))
    }

    pub(super) fn save_timetable(&mut self, request: SaveRequest) {
        if let Screen::TimetableEditor(editor) = self.screens.current_mut()
            && let Some(file) = editor.save(request, self.settings.language)
        {
            self.settings.remember(file.canonicalize().unwrap_or_else(|_| file.to_owned()));
        }
    }
}
