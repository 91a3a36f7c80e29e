//! Asks where in the file the timetable is: on which sheets, and under which header.

use egui::{Checkbox, ComboBox, Ui};

use super::study::Study;
use crate::app::env::Env;
use crate::base::quoted;
use crate::simulation::timetable::{Heading, Line, MAX_LINES_TO_HEADER};
use crate::views::style::{AMBER, QUIET};

/// In points.
const HEADER_LIST_WIDTH: f32 = 420.0;
const SHEET_LIST_WIDTH: f32 = 240.0;
const LIST_HEIGHT: f32 = 320.0;
/// More sheets than this are in a list that opens, and not side by side.
const MAX_SHEETS_IN_A_ROW: usize = 6;

pub fn ui(ui: &mut Ui, env: Env<'_>, study: &mut Study) {
    if study.file.book.sheets.len() > 1 {
        ui.horizontal_wrapped(|ui| sheets_ui(ui, env, study));
    }
    ui.horizontal(|ui| {
        shown_sheet_ui(ui, env, study);
        header_ui(ui, env, study);
        if study.shown.heading.is_answered && ui.button(env.text("import-forget-columns")).clicked() {
            study.forget_heading();
        }
    });
}

fn sheets_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study) {
    let label = ui.colored_label(if study.lacks_sheet() { AMBER } else { QUIET }, env.text("import-sheets"));
    if study.file.book.sheets.len() <= MAX_SHEETS_IN_A_ROW {
        return sheet_boxes_ui(ui, env, study);
    }
    let names = study.file.book.sheet_names().into_iter().enumerate();
    let read: Vec<String> = names.filter(|(index, _)| study.reads_sheet(*index)).map(|(_, name)| name).collect();
    let list = ComboBox::from_id_salt("sheets").width(HEADER_LIST_WIDTH).height(LIST_HEIGHT).truncate();
    list.selected_text(read.join(", ")).show_ui(ui, |ui| sheet_boxes_ui(ui, env, study)).response.labelled_by(label.id);
}

fn sheet_boxes_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study) {
    for index in 0..study.file.book.sheets.len() {
        let sheet = &study.file.book.sheets[index];
        let name = quoted(&sheet.title());
        let name = if sheet.is_hidden { env.text_with("import-hidden-sheet", &[("name", &name)]) } else { name };
        if ui.add_enabled(!sheet.lines.is_empty(), Checkbox::new(&mut study.reads_sheet(index), name)).clicked() {
            study.toggle_sheet(index);
        }
    }
}

/// Where several sheets are read, the preview has one of them.
fn shown_sheet_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study) {
    if study.import.sheets.len() < 2 {
        return;
    }
    let label = ui.weak(env.text("import-shown-sheet"));
    let mut shown = study.shown.index;
    let list = ComboBox::from_id_salt("shown sheet").width(SHEET_LIST_WIDTH).truncate();
    let list = list.selected_text(study.sheet().title()).show_ui(ui, |ui| {
        for (index, _) in &study.import.sheets {
            ui.selectable_value(&mut shown, *index, study.file.book.sheets[*index].title());
        }
    });
    list.response.labelled_by(label.id);
    if shown != study.shown.index {
        study.show_sheet(shown);
    }
}

fn header_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study) {
    let label = ui.weak(env.text("import-header"));
    let sheet = study.sheet();
    let present = study.shown.heading.lines.clone().next();
    let entry = |line: Option<&Line>| match line {
        Some(line) => env.text_with("import-header-row", &[("row", &line.number), ("text", &quoted(&line.text()))]),
        None => env.text("import-no-header"),
    };

    let mut chosen = present;
    let list = ComboBox::from_id_salt("header").width(HEADER_LIST_WIDTH).height(LIST_HEIGHT).truncate();
    let list = list.selected_text(entry(present.map(|index| &sheet.lines[index]))).show_ui(ui, |ui| {
        if study.shown.may_lack_header {
            ui.selectable_value(&mut chosen, None, entry(None));
        }
        for (index, line) in sheet.lines.iter().enumerate().filter(|(_, it)| !it.is_comment()).take(MAX_LINES_TO_HEADER)
        {
            ui.selectable_value(&mut chosen, Some(index), entry(Some(line)));
        }
    });
    list.response.labelled_by(label.id);
    if chosen != present {
        let heading = chosen.map_or_else(|| Heading::without_header(sheet), |index| Heading::at(sheet, index));
        study.choose_heading(&heading);
    }
}
