//! Choosing the station, its stop in the feed, and the day.

use std::sync::Arc;

use chrono::{Local, NaiveDate};
use egui::{ComboBox, TextEdit, Ui};

use super::GAP;
use crate::app::env::Env;
use crate::app::widgets::date_picker::{self, DatePicker, short_date};
use crate::app::workplace::stations::BUILT_IN;
use crate::layout::Station;
use crate::simulation::gtfs::Feed;

#[derive(Clone)]
pub(super) struct Choices {
    pub feed: Arc<Feed>,
    /// The built-in ones, and the user's own if that is open.
    stations: Vec<Station>,
    station_index: usize,
    /// Empty while the station goes by its own name.
    pub stop: String,
    pub date: NaiveDate,
}

impl Choices {
    /// Begins with today, or with the first day of a feed that is not for today.
    pub fn new(feed: Arc<Feed>, current: Station) -> Self {
        let mut stations: Vec<Station> = BUILT_IN.iter().map(|choice| choice.station.clone()).collect();
        let station_index = BUILT_IN.iter().position(|choice| choice.is(&current)).unwrap_or(stations.len());
        if station_index == stations.len() {
            stations.push(current);
        }
        let today = Local::now().date_naive();
        let date = if feed.period.contains(&today) { today } else { *feed.period.start() };
        Self { feed, stations, station_index, stop: String::new(), date }
    }

    pub fn station(&self) -> &Station {
        &self.stations[self.station_index]
    }

    pub fn typed_stop(&self) -> Option<&str> {
        Some(self.stop.trim()).filter(|stop| !stop.is_empty())
    }

    pub fn are_same_as(&self, other: &Self) -> bool {
        self.station_index == other.station_index && self.typed_stop() == other.typed_stop() && self.date == other.date
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.station_ui(ui, env);
        ui.add_space(GAP / 2.0);
        let label = ui.weak(env.text("gtfs-stop"));
        let own_name = self.station().name().to_owned();
        ui.add(TextEdit::singleline(&mut self.stop).hint_text(own_name).desired_width(f32::INFINITY))
            .labelled_by(label.id);

        ui.add_space(GAP);
        let period = &self.feed.period;
        DatePicker { date: &mut self.date, period, language: env.language }.ui(ui);
        let first = short_date(*period.start(), env.language);
        let last = short_date(*period.end(), env.language);
        ui.weak(env.text_with("gtfs-period", &[("first", &first), ("last", &last)]));
    }

    fn station_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let label = ui.weak(env.text("gtfs-station"));
        let stations = &self.stations;
        let list = ComboBox::from_id_salt("station").width(date_picker::WIDTH).truncate();
        let list = list.show_index(ui, &mut self.station_index, stations.len(), |index| stations[index].name());
        if list.labelled_by(label.id).changed() {
            self.stop.clear();
        }
    }
}
