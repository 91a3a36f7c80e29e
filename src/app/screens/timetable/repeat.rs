//! Asks how the selected trains are to be repeated, and says beforehand what that would add.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use egui::{Button, DragValue, Grid, Margin, TextEdit, Ui};

use super::action::Action;
use crate::app::dialogs::DialogState;
use crate::app::env::Env;
use crate::app::widgets::{focus, roomy};
use crate::shift::planning::{Copies, MAX_ROWS, Repetition, Survey, TooManyRows, tidy_time};
use crate::simulation::timetable::{read_time, time_text};
use crate::views::style::{self, AMBER, GOOD, TROUBLE};

/// In points.
const WIDTH: f32 = 520.0;
const TIME_WIDTH: f32 = 72.0;
const USUAL_MINUTES: u32 = 30;
/// The intervals that have a button of their own.
const ROUND_MINUTES: [u32; 5] = [15, 20, 30, 60, 120];
const MOST_MINUTES: u32 = 24 * 60;
/// Trains of one direction keep to even or to odd numbers.
const USUAL_NUMBER_STEP: u32 = 2;
const MOST_NUMBER_STEP: u32 = 10_000;
/// The time that is offered lies at least this long after the first selected train.
const LEAST_OFFERED_SPAN: Duration = Duration::from_hours(2);

pub struct RepeatDialog {
    survey: Arc<Survey>,
    rows: BTreeSet<usize>,
    minutes: u32,
    until: String,
    number_step: u32,
    /// What the repetition that was last asked about would add.
    foreseen: Option<(Repetition, Result<Copies, TooManyRows>)>,
}

impl RepeatDialog {
    /// None where no train is selected. It offers to repeat up to the timetable's last train.
    pub fn new(survey: Arc<Survey>, mut rows: BTreeSet<usize>) -> Option<Self> {
        rows.retain(|row| survey.train(*row).is_some());
        let first = rows.iter().filter_map(|row| survey.train(*row)).map(|train| train.first_booked_time()).min()?;
        let last = survey.traffic.runs().last()?.due();
        let until = time_text(last.max(first + LEAST_OFFERED_SPAN));
        Some(Self { survey, rows, minutes: USUAL_MINUTES, until, number_step: USUAL_NUMBER_STEP, foreseen: None })
    }

    pub fn ui(&mut self, env: Env<'_>, actions: &mut Vec<Action>) -> DialogState {
        let modal = style::modal(env.ctx, "repeat").show(env.ctx, |ui| {
            ui.set_width(WIDTH);
            roomy::space_out(ui);
            ui.label(style::title(env.text_with("timetable-repeat-title", &[("minutes", &self.minutes)])));
            ui.label(self.subject(env));
            let is_entered = Grid::new("repeat").spacing([16.0, 8.0]).show(ui, |ui| self.fields_ui(ui, env)).inner;
            let repetition = self.forecast_ui(ui, env);
            ui.horizontal(|ui| {
                let button =
                    ui.add_enabled(repetition.is_some(), style::main_button(env.text("timetable-repeat-button")));
                if let Some(repetition) = repetition.filter(|_| button.clicked() || is_entered) {
                    actions.push(Action::Repeat(repetition));
                    ui.close();
                }
                if ui.button(env.text("replay-cancel")).clicked() {
                    ui.close();
                }
            });
        });
        DialogState::closed_if(modal.should_close())
    }

    fn subject(&self, env: Env<'_>) -> String {
        let first = self.rows.first().and_then(|row| self.survey.train(*row)).map_or("", |train| train.id.name());
        env.text_with("timetable-repeat-subject", &[("count", &self.rows.len()), ("train", &first)])
    }

    /// Returns whether Enter was pressed in the field of the time.
    fn fields_ui(&mut self, ui: &mut Ui, env: Env<'_>) -> bool {
        let label = ui.label(env.text("timetable-repeat-interval"));
        ui.horizontal(|ui| {
            ui.add(DragValue::new(&mut self.minutes).range(1..=MOST_MINUTES).suffix(" min")).labelled_by(label.id);
            for minutes in ROUND_MINUTES {
                if ui.add(Button::selectable(self.minutes == minutes, minutes.to_string())).clicked() {
                    self.minutes = minutes;
                }
            }
        });
        ui.end_row();

        let label = ui.label(env.text("timetable-repeat-until"));
        let field = TextEdit::singleline(&mut self.until).desired_width(TIME_WIDTH).margin(Margin::symmetric(10, 6));
        let field = ui.add(field).labelled_by(label.id);
        if field.lost_focus() {
            self.until = tidy_time(&self.until);
        }
        if self.foreseen.is_none() {
            focus::select_all(env.ctx, field.id, &self.until);
        }
        ui.end_row();

        let label = ui.label(env.text("timetable-repeat-step"));
        ui.add(DragValue::new(&mut self.number_step).range(1..=MOST_NUMBER_STEP)).labelled_by(label.id);
        ui.end_row();
        focus::was_entered(&field)
    }

    /// Returns the repetition, if it would add any train.
    fn forecast_ui(&mut self, ui: &mut Ui, env: Env<'_>) -> Option<Repetition> {
        let Ok(until) = read_time(&tidy_time(&self.until)) else {
            ui.colored_label(TROUBLE, env.text_with("setting-no-time", &[("text", &self.until)]));
            return None;
        };
        let repetition = Repetition { minutes: self.minutes, until, number_step: self.number_step };
        self.foreseen.take_if(|(known, _)| *known != repetition);
        let foresee = || (repetition, repetition.copies(&self.survey.plan.sheet, &self.survey.trains, &self.rows));
        let Ok(copies) = &self.foreseen.get_or_insert_with(foresee).1 else {
            ui.colored_label(TROUBLE, env.text_with("timetable-too-many-rows", &[("most", &MAX_ROWS)]));
            return None;
        };
        let Some((train, time)) = copies.last() else {
            ui.colored_label(AMBER, env.text("timetable-repeat-none"));
            return None;
        };
        let adds = env.text_with(
            "timetable-repeat-adds",
            &[("count", &copies.count()), ("train", &train), ("time", &time.short())],
        );
        ui.colored_label(GOOD, adds);
        if copies.taken_numbers > 0 {
            ui.colored_label(AMBER, env.text_with("timetable-repeat-taken", &[("count", &copies.taken_numbers)]));
        }
        Some(repetition)
    }
}
