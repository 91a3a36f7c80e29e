//! A timetable that is ready: its trains by the hour, the notes on it, and the buttons that lead on.

use std::collections::BTreeMap;

use egui::accesskit::Role;
use egui::{Align2, Button, FontId, Rect, RichText, Sense, Ui, WidgetInfo, pos2, vec2};

use super::GAP;
use super::choices::Choices;
use crate::app::command::{Command, FileCommand, ScreenCommand, ToEdit};
use crate::app::env::Env;
use crate::base::Time;
use crate::layout::NeighbourId;
use crate::simulation::Scenario;
use crate::simulation::gtfs::{Day, FeedTimetable};
use crate::simulation::timetable::time_text;
use crate::views::style::{self, ACCENT, QUIET, size};

/// In points.
const BARS_HEIGHT: f32 = 64.0;
const BAR_GAP: f32 = 2.0;
const BAR_RADIUS: f32 = 2.0;
/// The chart spans at least a day, and names every third hour.
const LEAST_HOURS: usize = 24;
const HOURS_PER_LABEL: usize = 3;

pub(super) struct Ready {
    timetable: FeedTimetable,
    scenario: Scenario,
    /// The name of its file, without the extension.
    stem: String,
    first: Time,
    last: Time,
    /// From the midnight at which the service day begins.
    trains_by_hour: Vec<usize>,
}

impl Ready {
    /// None where no train is left.
    pub fn of(day: &Day, directions: &BTreeMap<String, NeighbourId>, choices: &Choices) -> Option<Self> {
        let timetable = day.timetable(&|place| directions.get(place).copied()).ok()?;
        let station = choices.station();
        let trains = timetable.table.read(station.layout()).services();
        let times: Vec<Time> = trains.iter().map(|train| train.first_booked_time()).collect();
        let first = *times.iter().min()?;
        let last = *times.iter().max()?;

        let mut trains_by_hour = vec![0; LEAST_HOURS.max(hour_of(last) + 1)];
        for time in times {
            trains_by_hour[hour_of(time)] += 1;
        }

        let stem =
            format!("{}_{}", station.name().replace(|letter: char| !letter.is_alphanumeric(), "-"), choices.date);
        let source = timetable.table.to_source(format!("{stem}.csv"));
        let scenario = Scenario::from_sources(station.clone(), None, Some(source));
        let scenario = scenario.inspect_err(|error| log::error!("{error}")).ok()?;
        Some(Self { timetable, scenario, stem, first, last, trains_by_hour })
    }

    pub fn ui(&self, ui: &mut Ui, env: Env<'_>) {
        ui.label(style::title(env.text_with("gtfs-summary", &[("count", &self.timetable.table.rows.len())])));
        ui.weak(env.text_with("gtfs-hours", &[("first", &time_text(self.first)), ("last", &time_text(self.last))]));
        ui.add_space(GAP);
        self.hours_ui(ui, env);
        ui.add_space(GAP);
        for note in &self.timetable.notes {
            style::card().show(ui, |ui| {
                ui.set_width(ui.available_width());
                ui.label(RichText::new(note.text(env.language)).small());
            });
        }
    }

    fn hours_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let (area, chart) =
            ui.allocate_exact_size(vec2(ui.available_width(), BARS_HEIGHT + size::HEADING), Sense::hover());
        let most = self.trains_by_hour.iter().copied().max().unwrap_or(1);
        let about = env.text_with("gtfs-busiest", &[("count", &most)]);
        chart.widget_info(|| WidgetInfo::labeled(Role::Image, true, &about));
        chart.on_hover_text(&about);

        let painter = ui.painter();
        let floor = area.top() + BARS_HEIGHT;
        let step = area.width() / self.trains_by_hour.len() as f32;
        painter.hline(area.x_range(), floor, ui.visuals().widgets.noninteractive.bg_stroke);
        for (hour, count) in self.trains_by_hour.iter().enumerate() {
            let left = area.left() + hour as f32 * step;
            let top = floor - BARS_HEIGHT * *count as f32 / most as f32;
            if *count > 0 {
                painter.rect_filled(
                    Rect::from_x_y_ranges(left..=left + step - BAR_GAP, top..=floor),
                    BAR_RADIUS,
                    ACCENT,
                );
            }
            if hour.is_multiple_of(HOURS_PER_LABEL) {
                let font = FontId::proportional(size::SMALL);
                painter.text(pos2(left, floor + BAR_GAP), Align2::LEFT_TOP, hour % 24, font, QUIET);
            }
        }
    }
}

fn hour_of(time: Time) -> usize {
    (time - Time::default()).as_secs() as usize / 3600
}

/// The buttons wait, disabled, until there is a timetable. Their commands hold all of it, and are made only on a click.
pub(super) fn buttons_ui(ui: &mut Ui, env: Env<'_>, ready: Option<&Ready>) {
    let mut offer = |button: Button<'_>, command: fn(&Ready) -> Command| {
        if ui.add_enabled(ready.is_some(), button).clicked()
            && let Some(ready) = ready
        {
            env.send(command(ready));
        }
    };
    offer(style::main_button(env.text("gtfs-run")), |ready| {
        ScreenCommand::BeginShift(Box::new(ready.scenario.clone())).into()
    });
    offer(Button::new(env.text("gtfs-edit")), |ready| {
        ScreenCommand::EditTimetable(Box::new(ToEdit::Scenario(ready.scenario.clone()))).into()
    });
    offer(Button::new(env.text("gtfs-save")), |ready| {
        FileCommand::SaveImported { stem: ready.stem.clone(), csv: ready.timetable.table.to_csv() }.into()
    });
}
