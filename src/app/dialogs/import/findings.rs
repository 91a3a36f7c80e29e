//! The list of errors and remarks. An entry leads to its row, and a bad row can be left out here.

use egui::{Button, Checkbox, RichText, Role, ScrollArea, Ui, UiBuilder, WidgetInfo};

use super::study::Study;
use crate::app::env::Env;
use crate::views::style::{self, QUIET, TEXT, TROUBLE};

/// In points.
const ENTRY_HEIGHT: f32 = 24.0;

pub fn ui(ui: &mut Ui, env: Env<'_>, study: &mut Study) {
    style::card().show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.set_min_height(ENTRY_HEIGHT);
            ui.heading(env.text("import-findings"));
            leave_all_out_ui(ui, env, study);
        });
        if study.findings.is_empty() {
            ui.weak(env.text("import-no-findings"));
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        let list = ScrollArea::vertical().id_salt("findings").auto_shrink(false).min_scrolled_height(0.0);
        list.show_rows(ui, ENTRY_HEIGHT, study.findings.len(), |ui, entries| {
            for index in entries {
                ui.horizontal(|ui| entry_ui(ui, env, study, index));
            }
        });
    });
}

fn leave_all_out_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study) {
    let count = study.import.bad_rows.iter().filter(|row| !row.is_left_out).count();
    if count > 1 && ui.button(env.text_with("import-leave-all-out", &[("count", &count)])).clicked() {
        for bad_row in 0..study.import.bad_rows.len() {
            study.set_left_out(bad_row, true);
        }
    }
}

fn entry_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study, index: usize) {
    ui.set_min_height(ENTRY_HEIGHT);
    let bad_row = study.findings[index].bad_row;
    if let Some(bad_row) = bad_row {
        // A row with several errors has one box, beside the first.
        let is_first = index.checked_sub(1).is_none_or(|above| study.findings[above].bad_row != Some(bad_row));
        let scope = if is_first { UiBuilder::new() } else { UiBuilder::new().invisible() };
        ui.scope_builder(scope, |ui| leave_out_ui(ui, env, study, bad_row));
    }

    let remark = &study.findings[index].remark;
    let colour = match remark.cause.is_error() {
        true => TROUBLE,
        false if bad_row.is_some() => QUIET,
        false => TEXT,
    };
    let text = RichText::new(remark.sentence(env.language)).color(colour);
    if ui.add(Button::new(text).frame_when_inactive(false).truncate()).clicked()
        && let Some(origin) = remark.origin.clone()
    {
        study.show_row(&origin);
    }
}

fn leave_out_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study, bad_row: usize) {
    let row = &study.import.bad_rows[bad_row];
    let mut is_left_out = row.is_left_out;
    let checkbox = ui.add(Checkbox::new(&mut is_left_out, env.text("import-leave-out")));
    let spoken = || env.text_with("import-leave-row-out", &[("row", &row.origin.line)]);
    checkbox.widget_info(|| WidgetInfo::selected(Role::CheckBox, ui.is_enabled(), is_left_out, spoken()));
    if checkbox.changed() {
        study.set_left_out(bad_row, is_left_out);
    }
}
