//! The list below the table: each mistake and clash, and each train that left its plan in the trial run.

use std::sync::Arc;

use egui::text::{LayoutJob, TextWrapping};
use egui::{Color32, FontId, RichText, Role, ScrollArea, Sense, TextFormat, Ui, WidgetInfo, vec2};

use super::action::Action;
use super::document::Document;
use super::words::{result_colour, result_text, weight_colour};
use crate::app::env::Env;
use crate::shift::planning::{Cell, Place, Survey, Trial, TrialResult, Weight};
use crate::simulation::timetable::Column;
use crate::views::style::{CARD, GOOD, QUIET, TEXT, size};
use crate::views::words::capitalised;

/// Lengths in points.
const ROW_HEIGHT: f32 = 22.0;
const DOT_RADIUS: f32 = 4.0;
const TEXT_INSET: f32 = 20.0;
const WEIGHTS: [(Weight, &str); 3] =
    [(Weight::Mistake, "timetable-mistakes"), (Weight::Clash, "timetable-clashes"), (Weight::Note, "timetable-notes")];

#[derive(Default)]
pub struct FindingList {
    entries: Vec<Entry>,
    /// How many doubts there are of each of the [`WEIGHTS`].
    counts: [usize; WEIGHTS.len()],
    /// What the entries were made for.
    listed: Option<(Arc<Survey>, Option<Arc<Trial>>)>,
}

#[derive(Clone, Copy)]
enum Entry {
    /// An index into the survey's doubts.
    Doubt(usize),
    /// The row of a train that was late, or had another track than its booked one.
    OffPlan(usize),
}

/// An entry as it is shown.
struct Line {
    place: Place,
    colour: Color32,
    text: String,
}

impl FindingList {
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        env: Env<'_>,
        document: &Document,
        trial: Option<&Arc<Trial>>,
        actions: &mut Vec<Action>,
    ) {
        let survey = &document.survey;
        self.refresh(document, trial);
        self.heading_ui(ui, env, survey);
        if self.entries.is_empty() {
            ui.weak(env.text("timetable-findings-help"));
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        let scroll = ScrollArea::vertical().id_salt("findings").auto_shrink(false).min_scrolled_height(0.0);
        scroll.show_rows(ui, ROW_HEIGHT, self.entries.len(), |ui, rows| {
            for line in self.entries[rows].iter().filter_map(|entry| entry.line(env, document, trial)) {
                if line.is_clicked(ui, env, survey) {
                    actions.push(Action::GoTo(line.place));
                }
            }
        });
    }

    /// Mistakes come first, then the trial run's results, the clashes and the notes.
    fn refresh(&mut self, document: &Document, trial: Option<&Arc<Trial>>) {
        let survey = &document.survey;
        if let Some((old_survey, old_trial)) = &self.listed
            && Arc::ptr_eq(old_survey, survey)
            && old_trial.as_ref().map(Arc::as_ptr) == trial.map(Arc::as_ptr)
        {
            return;
        }
        let [mistakes, clashes, notes] = WEIGHTS.map(|(weight, _)| -> Vec<Entry> {
            let is_listed = |index: &usize| survey.doubts[*index].weight == weight && !survey.doubts[*index].is_echo;
            (0..survey.doubts.len()).filter(is_listed).map(Entry::Doubt).collect()
        });
        let rows = document.sheet().rows();
        let was_off_plan =
            |row: &usize| trial.and_then(|trial| trial.result_of(&rows[*row])).is_some_and(TrialResult::is_off_plan);
        let off_plan = (0..rows.len()).filter(was_off_plan).map(Entry::OffPlan).collect();
        self.counts = [mistakes.len(), clashes.len(), notes.len()];
        self.entries = [mistakes, off_plan, clashes, notes].concat();
        self.listed = Some((survey.clone(), trial.cloned()));
    }

    fn heading_ui(&self, ui: &mut Ui, env: Env<'_>, survey: &Survey) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            let trains = survey.traffic.runs().len();
            ui.label(RichText::new(env.text_with("home-trains", &[("count", &trains)])).color(Color32::WHITE));
            for ((weight, id), count) in WEIGHTS.into_iter().zip(self.counts).filter(|(_, count)| *count > 0) {
                ui.colored_label(weight_colour(weight), env.text_with(id, &[("count", &count)]));
            }
            if trains > 0 && self.counts[..2] == [0, 0] {
                ui.colored_label(GOOD, env.text("timetable-no-clashes"));
            }
        });
    }
}

impl Entry {
    fn line(self, env: Env<'_>, document: &Document, trial: Option<&Arc<Trial>>) -> Option<Line> {
        let survey = &document.survey;
        Some(match self {
            Self::Doubt(index) => {
                let doubt = &survey.doubts[index];
                Line {
                    place: doubt.place,
                    colour: weight_colour(doubt.weight),
                    text: capitalised(&doubt.text(env.language)),
                }
            }
            Self::OffPlan(row) => {
                let result = trial?.result_of(document.sheet().rows().get(row)?)?;
                let text = format!(
                    "{}: {}",
                    env.text("timetable-trial"),
                    result_text(result, document.layout(), env.language)
                );
                Line { place: Place::Cell { row, column: Column::Train }, colour: result_colour(result), text }
            }
        })
    }
}

impl Line {
    fn subject(&self, env: Env<'_>, survey: &Survey) -> String {
        let Place::Cell { row, .. } = self.place else { return env.text("timetable-scenario") };
        let number = env.text_with("timetable-row", &[("row", &(row + 1))]);
        match survey.plan.sheet.text(Cell::in_column(row, Column::Train)) {
            "" => number,
            train => format!("{number} · {train}"),
        }
    }

    fn is_clicked(&self, ui: &mut Ui, env: Env<'_>, survey: &Survey) -> bool {
        let (rect, mut response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::click());
        let subject = self.subject(env, survey);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{subject}: {}", self.text)));
        if response.hovered() || response.has_focus() {
            ui.painter().rect_filled(rect, 4.0, CARD);
        }
        if response.gained_focus() {
            response.scroll_to_me(None);
        }

        let font = FontId::proportional(size::BODY);
        let mut job = LayoutJob::default();
        job.append(&subject, 0.0, TextFormat::simple(font.clone(), QUIET));
        job.append(&self.text, 12.0, TextFormat::simple(font, TEXT));
        job.wrap = TextWrapping::truncate_at_width(rect.width() - TEXT_INSET);
        let galley = ui.painter().layout_job(job);
        if galley.elided {
            response = response.on_hover_text(&self.text);
        }
        ui.painter().circle_filled(rect.left_center() + vec2(2.0 * DOT_RADIUS, 0.0), DOT_RADIUS, self.colour);
        ui.painter().galley(rect.left_center() + vec2(TEXT_INSET, -galley.size().y / 2.0), galley, TEXT);
        response.clicked()
    }
}
