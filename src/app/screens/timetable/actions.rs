//! Doing what an [`Action`] asks for.

use std::collections::BTreeSet;
use std::sync::Arc;

use egui::ViewportCommand;

use super::TimetableEditor;
use super::action::{Action, Tab};
use super::document::Document;
use super::repeat::RepeatDialog;
use crate::app::command::ScreenCommand;
use crate::app::env::Env;
use crate::app::widgets::Remark;
use crate::base::Translated;
use crate::shift::planning::{Cell, MAX_ROWS, Place, Repetition, SortOrder, Survey, TooManyRows, Weight};

impl TimetableEditor {
    pub(super) fn perform(&mut self, action: Action, env: Env<'_>) {
        self.grid.finish_typing(&mut self.document);
        self.remark = None;
        if self.try_to_perform(action, env).is_err() {
            self.tell(Remark::Trouble(env.text_with("timetable-too-many-rows", &[("most", &MAX_ROWS)])));
        }
        if self.tab == Tab::Trains {
            self.grid.take_keyboard();
        }
    }

    fn try_to_perform(&mut self, action: Action, env: Env<'_>) -> Result<(), TooManyRows> {
        let block = self.grid.selection().block();
        let cursor = self.grid.selection().cursor;
        match action {
            Action::Show(tab) => self.tab = tab,
            Action::GoTo(place) => self.go_to(place),
            Action::Undo => self.step_through_history(Document::undo),
            Action::Redo => self.step_through_history(Document::redo),
            Action::AddTrain => self.grid.go_to(Cell { row: self.document.sheet().rows().len(), column: 0 }),
            Action::InsertRow => {
                self.document.edit(|sheet, _| sheet.insert_blank_row(cursor.row))?;
                self.grid.go_to(Cell { column: 0, ..cursor });
            }
            Action::DuplicateRows => {
                let copies = self.document.edit(|sheet, _| sheet.duplicate_rows(&block.rows))?;
                self.select_rows(copies);
            }
            Action::DeleteRows => self.delete_rows(&block.rows),
            Action::Copy => env.ctx.copy_text(self.document.sheet().copy(&block)),
            Action::Cut => {
                env.ctx.copy_text(self.document.sheet().copy(&block));
                self.document.edit(|sheet, _| sheet.fill(&block, ""));
            }
            Action::AskForClipboard => env.ctx.send_viewport_cmd(ViewportCommand::RequestPaste),
            Action::Paste(text) => {
                let pasted = self.document.edit(|sheet, layout| sheet.paste(&block, &text, layout))?;
                self.grid.select(&pasted);
            }
            Action::SortBy(column) => self.sort_by(column),
            Action::SortByCursor => self.sort_by(cursor.column),
            Action::AskToRepeat => self.ask_to_repeat(block.rows, env),
            Action::Repeat(repetition) => self.repeat(repetition, &block.rows, env)?,
            Action::BeginTrial => self.begin_trial(env),
            Action::DropTrial => self.trial = Default::default(),
            Action::WorkShift => self.work_shift(env),
            Action::Save => self.saving.begin(),
            Action::SaveAs(format) => self.saving.begin_as(format),
        }
        Ok(())
    }

    fn go_to(&mut self, place: Place) {
        match place {
            Place::Cell { row, column } => {
                self.tab = Tab::Trains;
                self.grid.go_to(Cell::in_column(row, column));
            }
            Place::Setting(setting) => {
                self.tab = Tab::Scenario;
                self.scenario.reveal(setting);
            }
        }
    }

    /// Shows what the step has changed.
    fn step_through_history(&mut self, step: fn(&mut Document)) {
        let before = self.document.plan().clone();
        step(&mut self.document);
        if before.circumstances != self.document.plan().circumstances {
            self.tab = Tab::Scenario;
        } else if let Some(cell) = before.sheet.first_difference(self.document.sheet()) {
            self.tab = Tab::Trains;
            self.grid.go_to(cell);
        }
    }

    fn select_rows(&mut self, rows: BTreeSet<usize>) {
        self.grid.select(&self.document.sheet().whole_rows(rows));
    }

    fn delete_rows(&mut self, rows: &BTreeSet<usize>) {
        self.document.edit(|sheet, _| sheet.delete_rows(rows));
        let row = rows.first().copied().unwrap_or_default();
        self.grid.go_to(Cell { row, ..self.grid.selection().cursor });
    }

    /// The cursor stays with its train.
    fn sort_by(&mut self, column: usize) {
        let cursor = self.grid.selection().cursor;
        let before = self.document.sheet().clone();
        self.document.edit(|sheet, layout| {
            sheet.sort(column, SortOrder::Rising, layout);
            if *sheet == before {
                sheet.sort(column, SortOrder::Falling, layout);
            }
        });
        let own = before.rows().get(cursor.row);
        let row = self.document.sheet().rows().iter().position(|row| own.is_some_and(|own| Arc::ptr_eq(row, own)));
        self.grid.go_to(Cell { row: row.unwrap_or(cursor.row), ..cursor });
    }

    fn ask_to_repeat(&mut self, rows: BTreeSet<usize>, env: Env<'_>) {
        let survey = self.document.fresh_survey();
        let is_unread = |row: &usize| survey.train(*row).is_none() && !survey.plan.sheet.is_blank(*row);
        if let Some(row) = rows.iter().copied().find(is_unread) {
            return self.tell(Remark::Trouble(env.text_with("timetable-repeat-bad-row", &[("row", &(row + 1))])));
        }
        self.repeat = RepeatDialog::new(survey, rows);
        if self.repeat.is_none() {
            self.tell(Remark::Trouble(env.text("timetable-repeat-nothing")));
        }
    }

    fn repeat(&mut self, repetition: Repetition, rows: &BTreeSet<usize>, env: Env<'_>) -> Result<(), TooManyRows> {
        let survey = self.document.fresh_survey();
        let copies = repetition.copies(self.document.sheet(), &survey.trains, rows)?;
        self.tell(Remark::Answer(env.text_with("timetable-repeated", &[("count", &copies.count())])));
        let added = self.document.edit(|sheet, _| sheet.add_copies(copies, &survey.trains));
        self.select_rows(added);
        Ok(())
    }

    /// None where there is a mistake. The first is then brought into view.
    fn sound_survey(&mut self, env: Env<'_>) -> Option<Arc<Survey>> {
        let survey = self.document.fresh_survey();
        let Some(mistake) = survey.doubts.iter().find(|doubt| doubt.weight == Weight::Mistake) else {
            return Some(survey);
        };
        self.go_to(mistake.place);
        self.tell(Remark::Trouble(env.text_with("timetable-mend-first", &[("mistake", &mistake.text(env.language))])));
        None
    }

    fn begin_trial(&mut self, env: Env<'_>) {
        if !self.document.sheet().has_trains() {
            return self.tell(Remark::Trouble(env.text("timetable-trial-no-trains")));
        }
        if let Some(survey) = self.sound_survey(env) {
            self.trial.begin(env.ctx, self.document.plan().clone(), survey);
        }
    }

    fn work_shift(&mut self, env: Env<'_>) {
        let Some(mut scenario) = self.sound_survey(env).and_then(|survey| survey.scenario.clone()) else { return };
        if self.document.plan().circumstances.title.get(env.language).is_empty() {
            scenario.title = Translated::by(|language| self.document.name(language));
        }
        env.send(ScreenCommand::TryOut(Box::new(scenario)));
    }
}
