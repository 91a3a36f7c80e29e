//! The platform chart and the train graph beside the table. They share their time, and follow the cursor's train.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use egui::{Align, Button, Color32, Layout, RichText, Ui, UiBuilder, vec2};

use super::action::Action;
use super::document::Document;
use super::grid::Selection;
use super::words::{result_text, weight_colour};
use crate::app::env::Env;
use crate::base::{Language, Time};
use crate::shift::planning::{Place, Survey, Trial, Weight};
use crate::simulation::timetable::Column;
use crate::views::charts::{ChartGestures, ChartMarks, ChartScope, TimeAxis, TrafficChart, TrainChart};
use crate::views::style::{TEXT, size};
use crate::views::words::capitalised;

/// How much time is in sight at first. The charts never cover less than this.
const USUAL_SPAN: Duration = Duration::from_hours(1);
/// The time that the charts have before the first train and after the last.
const MARGIN: Duration = Duration::from_mins(10);
/// The platform chart's share of the height.
const PLATFORMS_SHARE: f32 = 0.5;
/// How much a button magnifies, and by what share of the width one moves.
const BUTTON_ZOOM: f32 = 2.0;
const BUTTON_PAN: f32 = 0.5;

#[derive(Default)]
pub struct Charts {
    axis: Option<TimeAxis>,
    marks: ChartMarks,
    /// What the marks were made for.
    marked: Option<(Arc<Survey>, Selection)>,
    /// The time of the cursor's train, when that was last brought into view.
    followed: Option<Time>,
}

impl Charts {
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        env: Env<'_>,
        document: &Document,
        trial: Option<&Trial>,
        selection: &Selection,
        actions: &mut Vec<Action>,
    ) {
        let survey = &document.survey;
        self.refresh_marks(survey, selection);
        self.marks.is_plan_bold = trial.is_none();
        let mut axis = self.axis_for(survey, trial, selection);

        let mut chart = TrafficChart {
            kind: TrainChart::Platforms,
            traffic: trial.map_or(&survey.traffic, |trial| &trial.traffic),
            intentions: &survey.intentions,
            scope: trial.map_or(ChartScope::Timetable, |trial| ChartScope::Until(trial.end)),
            axis,
            now: survey.start,
        };
        let whole = ui.available_rect_before_wrap();
        let (upper, lower) = whole.split_top_bottom_at_fraction(PLATFORMS_SHARE);
        for (kind, rect) in [(TrainChart::Platforms, upper), (TrainChart::TimeDistance, lower)] {
            chart.kind = kind;
            let mut ui = ui.new_child(UiBuilder::new().id_salt(kind.title_id()).max_rect(rect.shrink2(vec2(0.0, 3.0))));
            heading_ui(&mut ui, env, kind, &mut axis);
            let gestures = chart.show_marked(&mut ui, env.language, &self.marks);
            steer(&mut axis, &gestures);
            let Some((train, time)) = gestures.pointed_at.zip(gestures.hovered) else { continue };
            let Some(row) = survey.row_of(&train, time) else { continue };
            self.marks.remark = Some((train, remark_on(row, document, trial, env.language)));
            if gestures.is_click {
                actions.push(Action::GoTo(Place::Cell { row, column: Column::Train }));
            }
        }
        ui.advance_cursor_after_rect(whole);
        if axis != chart.axis {
            env.ctx.request_repaint();
        }
        self.axis = Some(axis);
    }

    fn axis_for(&mut self, survey: &Survey, trial: Option<&Trial>, selection: &Selection) -> TimeAxis {
        let runs = survey.traffic.runs();
        let first = runs.first().map_or(survey.start, |run| run.due().min(survey.start)) - MARGIN / 2;
        let last_due = runs.last().map(|run| run.service.departure.unwrap_or(run.due()));
        let last = last_due.max(trial.map(|trial| trial.end)).unwrap_or(first) + MARGIN;
        let last = last.max(first + USUAL_SPAN);
        let mut axis = self.axis.unwrap_or(TimeAxis::new(first, first + USUAL_SPAN)).within(first, last);

        let due = survey.train(selection.cursor.row).map(|train| train.first_booked_time());
        if let Some(time) = due.filter(|_| due != self.followed) {
            axis.reveal(time, 0.5);
        }
        self.followed = due;
        axis
    }

    fn refresh_marks(&mut self, survey: &Arc<Survey>, selection: &Selection) {
        if self.marked.as_ref().is_some_and(|(old, selected)| Arc::ptr_eq(old, survey) && selected == selection) {
            return;
        }
        let mut gravest = BTreeMap::new();
        for doubt in survey.doubts.iter().filter(|doubt| doubt.weight != Weight::Note) {
            if let Some(train) = doubt.row().and_then(|row| survey.train(row)) {
                let weight = gravest.entry(train.id.clone()).or_insert(doubt.weight);
                *weight = doubt.weight.min(*weight);
            }
        }
        let selected = selection.block().rows.into_iter().filter_map(|row| survey.train(row));
        self.marks = ChartMarks {
            selected: selected.map(|train| train.id.clone()).collect(),
            troubled: gravest.into_iter().map(|(train, weight)| (train, weight_colour(weight))).collect(),
            closed: survey.closures.iter().map(|closure| (closure.track, closure.span.clone())).collect(),
            ..ChartMarks::default()
        };
        self.marked = Some((survey.clone(), selection.clone()));
    }
}

/// How a row's train has fared, and what is said against it. Each has a line.
fn remark_on(row: usize, document: &Document, trial: Option<&Trial>, language: Language) -> String {
    let result = trial.zip(document.sheet().rows().get(row)).and_then(|(trial, row)| trial.result_of(row));
    let result = result.map(|result| result_text(result, document.layout(), language));
    let doubts = document.survey.doubts_in_row(row).iter().map(|doubt| capitalised(&doubt.text(language)));
    Vec::from_iter(result.into_iter().chain(doubts)).join("\n")
}

fn middle(axis: TimeAxis) -> Time {
    axis.from() + axis.span() / 2
}

/// Zooms round the pointer, or round the middle where that is elsewhere.
fn steer(axis: &mut TimeAxis, gestures: &ChartGestures) {
    if let Some(zoom) = gestures.zoom {
        axis.zoom(zoom.factor, gestures.hovered.unwrap_or(middle(*axis)));
    }
    if gestures.dragged != 0.0 {
        axis.pan(-gestures.dragged);
    }
}

/// The upper chart has the buttons for both.
fn heading_ui(ui: &mut Ui, env: Env<'_>, kind: TrainChart, axis: &mut TimeAxis) {
    ui.horizontal(|ui| {
        ui.label(RichText::new(env.text(kind.title_id())).size(size::HEADING).color(TEXT));
        if kind == TrainChart::Platforms {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| time_buttons_ui(ui, env, axis));
        }
    });
}

/// From right to left.
fn time_buttons_ui(ui: &mut Ui, env: Env<'_>, axis: &mut TimeAxis) {
    ui.spacing_mut().item_spacing.x = 2.0;
    ui.visuals_mut().widgets.inactive.weak_bg_fill = Color32::TRANSPARENT;
    let mut is_clicked = |symbol: &str, id: &str| {
        let name = env.text(id);
        ui.add(Button::new(symbol)).accessible_name(&name).on_hover_text(name).clicked()
    };
    if is_clicked("›", "timetable-chart-later") {
        axis.pan(BUTTON_PAN);
    }
    if is_clicked("‹", "timetable-chart-earlier") {
        axis.pan(-BUTTON_PAN);
    }
    if is_clicked("+", "timetable-chart-closer") {
        axis.zoom(BUTTON_ZOOM, middle(*axis));
    }
    if is_clicked("–", "timetable-chart-wider") {
        axis.zoom(1.0 / BUTTON_ZOOM, middle(*axis));
    }
    if is_clicked(&env.text("timetable-chart-all"), "timetable-chart-whole") {
        *axis = axis.whole();
    }
}
