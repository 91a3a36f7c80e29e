//! The scenario's settings as a form, so that nobody has to write its file.
//!
//! [`form`] has the pieces, and [`faults`] and [`closures`] have the cards with lists.

mod closures;
mod faults;
mod form;

use egui::{DragValue, Grid, Id, Key, Margin, Memory, ScrollArea, TextEdit, Ui};

use form::{FIELD_MARGIN, Form};

use super::document::Document;
use crate::app::env::Env;
use crate::base::{Language, Translated};
use crate::simulation::timetable::time_text;
use crate::simulation::{Circumstances, Delays, Setting};

const BRIEFING_ROWS: usize = 3;
/// A number that is dragged holds no more than this exactly.
const GREATEST_SEED: u64 = u32::MAX as u64;

#[derive(Default)]
pub struct ScenarioForm {
    /// The language of the title and briefing that are shown. At first it is the window's.
    language: Option<Language>,
    to_reveal: Option<Setting>,
    /// The widget that had the keyboard in the last frame.
    focused: Option<Id>,
}

impl ScenarioForm {
    pub fn reveal(&mut self, setting: Setting) {
        self.to_reveal = Some(setting);
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, document: &mut Document) {
        let mut circumstances = document.plan().circumstances.clone();
        let form = Form { env, layout: document.layout(), survey: &document.survey, to_reveal: self.to_reveal.take() };
        let scroll = ScrollArea::vertical().id_salt("scenario").auto_shrink(false).animated(false);
        scroll.content_margin(Margin { left: 0, ..Margin::same(10) }).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 10.0;
            form.card(ui, "setting-shift", |ui| shift_ui(ui, form, &mut circumstances));
            faults::card_ui(ui, form, &mut circumstances.faults);
            closures::card_ui(ui, form, &mut circumstances);
            closures::vehicles_card_ui(ui, form, &mut circumstances.vehicles);
            form.card(ui, "setting-texts", |ui| self.texts_ui(ui, env, &mut circumstances));
            script_ui(ui, form, &circumstances);
        });

        // Typing in one field, or one drag, is one step of the history.
        if ui.input(|input| input.pointer.any_pressed() || input.key_pressed(Key::Enter)) {
            document.end_step();
        }
        if circumstances != document.plan().circumstances {
            document.set_circumstances(circumstances);
        }
        let focused = ui.memory(Memory::focused);
        if std::mem::replace(&mut self.focused, focused) != focused {
            document.end_step();
        }
    }

    fn texts_ui(&mut self, ui: &mut Ui, env: Env<'_>, circumstances: &mut Circumstances) {
        let language = self.language.get_or_insert(env.language);
        ui.horizontal(|ui| {
            for other in Language::all() {
                ui.selectable_value(language, other, other.text("language-name"));
            }
        });
        text_ui(ui, env.text("setting-title"), &mut circumstances.title, *language, 1);
        text_ui(ui, env.text("setting-briefing"), &mut circumstances.about, *language, BRIEFING_ROWS);
    }
}

/// While a language has no text of its own, the one that stands in for it is shown in grey.
fn text_ui(ui: &mut Ui, name: String, texts: &mut Translated, language: Language, rows: usize) {
    let label = ui.weak(name);
    let mut text = texts.own_text(language).to_owned();
    let field =
        if rows == 1 { TextEdit::singleline(&mut text) } else { TextEdit::multiline(&mut text).desired_rows(rows) };
    let field = field
        .id_salt(label.id)
        .desired_width(f32::INFINITY)
        .margin(FIELD_MARGIN)
        .hint_text(texts.get(language).to_owned());
    if ui.add(field).labelled_by(label.id).changed() {
        texts.set(language, text);
    }
}

fn shift_ui(ui: &mut Ui, form: Form<'_>, circumstances: &mut Circumstances) {
    let env = form.env;
    let grid = Grid::new("shift").spacing([24.0, 6.0]).show(ui, |ui| {
        let label = ui.label(env.text("setting-start"));
        ui.horizontal(|ui| {
            form.time(ui, &mut circumstances.start, time_text(form.survey.start)).labelled_by(label.id);
            ui.weak(env.text("setting-start-help"));
        });
        ui.end_row();

        let label = ui.label(env.text("setting-delays"));
        ui.horizontal(|ui| {
            ui.add(percentage(&mut circumstances.delays.share)).labelled_by(label.id);
            let label = ui.weak(env.text("setting-delays-most"));
            let most = DragValue::new(&mut circumstances.delays.most).range(0..=Delays::MOST_SECONDS).suffix(" s");
            ui.add(most).labelled_by(label.id);
        });
        ui.end_row();

        let label = ui.label(env.text("setting-reluctance"));
        ui.horizontal(|ui| {
            ui.add(percentage(&mut circumstances.reluctance)).labelled_by(label.id);
            ui.weak(env.text("setting-reluctance-help"));
        });
        ui.end_row();

        let label = ui.label(env.text("setting-seed"));
        ui.horizontal(|ui| {
            let mut seed = circumstances.seed;
            let field = DragValue::new(&mut seed).range(0..=GREATEST_SEED).clamp_existing_to_range(false).speed(0.2);
            if ui.add(field).labelled_by(label.id).changed() {
                circumstances.seed = seed;
            }
            ui.weak(env.text("setting-seed-help"));
        });
        ui.end_row();
    });
    form.flaw_ui(ui, Setting::Start, &grid.response);
    ui.checkbox(&mut circumstances.signaller, env.text("setting-signaller"));
}

fn percentage(value: &mut u8) -> DragValue<'_> {
    DragValue::new(value).range(0..=100).speed(0.3).suffix(" %")
}

/// Says what the file has besides, and what its reader has against that.
fn script_ui(ui: &mut Ui, form: Form<'_>, circumstances: &Circumstances) {
    let lines = circumstances.script.len();
    let note = ui.scope(|ui| {
        if lines > 0 {
            ui.weak(form.env.text_with("setting-script", &[("count", &lines)]));
        }
    });
    form.flaw_ui(ui, Setting::Other, &note.response);
}
