//! The platform chart. Each track has a row, with the timetable as outlines above and what happened as bars below.
//!
//! A train that is formed of another's vehicles continues that train's bar.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use egui::{Color32, Rangef, Rect, Shape, StrokeKind, vec2};

use super::axis::TimeAxis;
use super::marks::ChartMarks;
use super::plot::{ChartScope, POINTED_AT, Plot, RowName};
use super::timeline::topic_colour;
use crate::base::{Language, Time};
use crate::layout::{Layout, SectionId};
use crate::railway::field::{Service, TrainId};
use crate::shift::{Topic, TrafficLog};
use crate::simulation::TrainRun;
use crate::simulation::signaller::Intention;
use crate::views::style::{AMBER, QUIET, TEXT, TROUBLE};
use crate::views::words::element_title;

/// A train counts as late beyond this.
pub const LATE: Duration = Duration::from_secs(180);
/// With more time than this in sight, the trains' names would cover the bars.
const LONGEST_LABELLED_SPAN: Duration = Duration::from_secs(3 * 3600);
/// The shares of a row's height that the two kinds of bar take.
const PLANNED_BAND: Rangef = Rangef { min: 0.12, max: 0.4 };
const ACTUAL_BAND: Rangef = Rangef { min: 0.46, max: 0.88 };
const BOLD_PLAN_BAND: Rangef = Rangef { min: 0.24, max: 0.76 };
const CLOSED_BAND: Rangef = Rangef { min: 0.06, max: 0.94 };
/// A train that runs through has a bar this wide, in points.
const NARROWEST_BAR: f32 = 3.0;
const WAIT_OPACITY: f32 = 0.3;
const CLOSED_OPACITY: f32 = 0.16;
/// Bars that overlap show through each other.
const BOOKED_OPACITY: f32 = 0.6;

/// A row of the chart.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ChartRow {
    Track(SectionId),
    /// For the trains whose track is still to be chosen.
    AnyTrack,
    /// For the trains that are due, and have not got to any track.
    Waiting,
}

/// A train's time in a row.
struct TrackStay {
    row: ChartRow,
    from: Time,
    to: Time,
}

pub struct PlatformChart<'a> {
    layout: &'a Layout,
    runs: &'a [TrainRun],
    intentions: &'a BTreeMap<TrainId, Intention>,
    scope: ChartScope,
    marks: &'a ChartMarks,
    /// From the top.
    rows: Vec<ChartRow>,
}

impl<'a> PlatformChart<'a> {
    /// There are rows for trains without a track and for waiting trains only while the `axis` shows one.
    pub fn new(
        traffic: &'a TrafficLog,
        axis: TimeAxis,
        intentions: &'a BTreeMap<TrainId, Intention>,
        scope: ChartScope,
        marks: &'a ChartMarks,
    ) -> Self {
        let mut chart =
            Self { layout: traffic.layout(), runs: traffic.runs(), intentions, scope, marks, rows: Vec::new() };
        chart.rows = chart.tracks_called_at().into_iter().map(ChartRow::Track).collect();
        let needs_a_track = |stay: TrackStay| stay.row == ChartRow::AnyTrack && axis.shows_any_of(stay.from, stay.to);
        if chart.runs.iter().filter_map(|run| chart.planned_stay(run)).any(needs_a_track) {
            chart.rows.push(ChartRow::AnyTrack);
        }
        let mut waits = chart.runs.iter().filter_map(|run| chart.wait(run));
        if waits.any(|wait| axis.shows_any_of(wait.from, wait.to)) {
            chart.rows.push(ChartRow::Waiting);
        }
        chart
    }

    /// The platforms and any other track that a train calls at, as they lie on the desk from the top.
    fn tracks_called_at(&self) -> Vec<SectionId> {
        let sections = &self.layout.sections;
        let platforms = sections.indices().filter(|id| sections[*id].has_platform);
        let used = self.runs.iter().flat_map(|run| [self.track_taken(run), run.service.track]).flatten();
        let distinct: BTreeSet<SectionId> = platforms.chain(used).collect();
        let mut tracks = Vec::from_iter(distinct);
        tracks.sort_by_key(|track| sections[*track].at.y);
        tracks
    }

    fn track_taken(&self, run: &TrainRun) -> Option<SectionId> {
        if self.scope == ChartScope::Timetable { None } else { run.track }
    }

    /// Where the timetable names no track, the plan is drawn at the track that the train took or is to take.
    fn planned_stay(&self, run: &TrainRun) -> Option<TrackStay> {
        let service = &run.service;
        let mut from = service.arrival.or(service.departure)?;
        let mut to = service.departure.or(service.arrival)?;
        if let Some(handover) = planned_handover(service) {
            from = from.min(handover);
            to = to.max(handover);
        }
        let intended = || self.intentions.get(&service.id)?.track;
        let track = service.booked_track().or(self.track_taken(run)).or_else(intended);
        Some(TrackStay { row: track.map_or(ChartRow::AnyTrack, ChartRow::Track), from, to })
    }

    /// A train that has not left stays for as long as anything is known.
    fn actual_stay(&self, run: &TrainRun) -> Option<TrackStay> {
        let ChartScope::Until(known_until) = self.scope else { return None };
        let ended = run.ended.map(|end| end.time);
        Some(TrackStay {
            row: ChartRow::Track(run.track?),
            from: run.arrived.or(run.departed)?,
            to: run.departed.or(ended).unwrap_or(known_until),
        })
    }

    /// The time for which a train was due and did not come. Of a train that came, only a long wait is shown.
    fn wait(&self, run: &TrainRun) -> Option<TrackStay> {
        let ChartScope::Until(known_until) = self.scope else { return None };
        let came = run.arrived.or(run.departed);
        let to = came.or(run.ended.map(|end| end.time)).unwrap_or(known_until);
        let is_shown = if came.is_some() { run.added.is_none() && to - run.due() > LATE } else { to >= run.due() };
        is_shown.then_some(TrackStay { row: ChartRow::Waiting, from: run.due(), to })
    }

    fn is_late(&self, run: &TrainRun) -> bool {
        let ChartScope::Until(known_until) = self.scope else { return false };
        run.delay_by(known_until).is_some_and(|delay| delay > LATE)
    }

    /// Returns the train that the pointer is on.
    pub fn draw(&self, plot: &mut Plot<'_>, language: Language) -> Option<TrainId> {
        self.draw_rows(plot, language);
        let has_closures = self.draw_closures(plot);
        let with_bars = self.runs.iter().map(|run| (run, self.bars_of(plot, run)));
        let in_sight: Vec<_> = with_bars.filter(|(_, bars)| bars.iter().any(Option::is_some)).collect();
        for (_, [planned, actual, _]) in &in_sight {
            for bar in planned.iter().chain(actual) {
                plot.keep_clear(*bar);
            }
        }
        let mut pointed_at = None;
        for (run, bars) in in_sight {
            let is_pointed_at = self.draw_run(plot, run, bars);
            if is_pointed_at {
                pointed_at = Some(run.service.id.clone());
            }
        }
        self.draw_key(plot, language);
        if has_closures {
            plot.add_to_key(language.text("chart-closed"), closed_band);
        }
        pointed_at
    }

    fn draw_key(&self, plot: &mut Plot<'_>, language: Language) {
        if self.marks.is_plan_bold {
            let colour = topic_colour(Topic::Train);
            plot.add_to_key(language.text("chart-booked"), |area| booked(area, colour));
            plot.add_to_key(language.text("chart-likely"), |area| outline(area, colour));
            plot.add_to_key(language.text("chart-clash"), |area| booked(area, AMBER));
            return;
        }
        plot.add_to_key(language.text("chart-planned"), |area| outline(area, QUIET));
        if self.scope != ChartScope::Timetable {
            plot.add_to_key(language.text("chart-actual"), |area| filled(area, topic_colour(Topic::Train)));
            plot.add_to_key(language.text("chart-late"), |area| filled(area, AMBER));
        }
    }

    /// Returns whether any is in sight.
    fn draw_closures(&self, plot: &Plot<'_>) -> bool {
        let mut is_any_drawn = false;
        for (track, span) in &self.marks.closed {
            let stay = TrackStay { row: ChartRow::Track(*track), from: span.start, to: span.end };
            if let Some(band) = self.bar(plot, &stay, CLOSED_BAND) {
                plot.painter.add(closed_band(band.intersect(plot.rect)));
                is_any_drawn = true;
            }
        }
        is_any_drawn
    }

    /// The height on the screen that lies `share` of the way down a row.
    fn y(&self, plot: &Plot<'_>, row: usize, share: f32) -> f32 {
        let row_height = plot.rect.height() / self.rows.len().max(1) as f32;
        plot.rect.top() + row_height * (row as f32 + share)
    }

    fn middle_of_row_at(&self, plot: &Plot<'_>, y: f32) -> f32 {
        let row = (y - plot.rect.top()) / plot.rect.height() * self.rows.len() as f32;
        self.y(plot, row as usize, 0.5)
    }

    fn draw_rows(&self, plot: &Plot<'_>, language: Language) {
        let mut names = Vec::new();
        for (index, row) in self.rows.iter().enumerate() {
            plot.grid_line(self.y(plot, index, 1.0));
            let name = match row {
                ChartRow::Track(track) => element_title(language, self.layout, *track),
                ChartRow::AnyTrack => language.text("chart-any-track"),
                ChartRow::Waiting => language.text("chart-waiting"),
            };
            names.push(RowName { y: self.y(plot, index, 0.5), name });
        }
        plot.name_rows(names);
    }

    /// Returns whether the pointer is on one of the train's bars.
    fn draw_run(&self, plot: &mut Plot<'_>, run: &TrainRun, [planned, actual, wait]: [Option<Rect>; 3]) -> bool {
        let train = &run.service.id;
        let has_pointer = |bar: Rect| plot.pointer.is_some_and(|pointer| bar.expand(3.0).contains(pointer));
        let is_pointed_at = [planned, actual, wait].into_iter().flatten().any(has_pointer);
        let colour = |usual| if is_pointed_at { POINTED_AT } else { usual };

        if let Some(bar) = planned {
            let usual = if self.marks.is_plan_bold { topic_colour(Topic::Train) } else { QUIET };
            let is_solid = self.marks.is_plan_bold && run.service.booked_track().is_some();
            let shape = if is_solid { booked } else { outline };
            plot.painter.add(shape(bar, colour(self.marks.colour_of(train, usual))));
        }
        let fill = colour(if self.is_late(run) { AMBER } else { topic_colour(Topic::Train) });
        if let Some(bar) = actual {
            plot.painter.add(filled(bar, fill));
        }
        if let Some(bar) = wait {
            // The waits of several trains show through each other.
            plot.painter.add(filled(bar, fill.gamma_multiply(WAIT_OPACITY)));
            let left_end = bar.intersect(plot.rect).left_center();
            plot.label(left_end + vec2(NARROWEST_BAR, 0.0), train.name(), colour(TEXT));
        }
        if let Some(bar) = actual.or(planned)
            && plot.axis.span() <= LONGEST_LABELLED_SPAN
        {
            let both = planned.map_or(bar, |planned| planned.union(bar));
            let middle_of_row = self.middle_of_row_at(plot, bar.center().y);
            plot.label_beside(both.x_range(), middle_of_row, train.name(), colour(self.marks.colour_of(train, TEXT)));
        }
        for bar in planned.into_iter().chain(actual).filter(|_| self.marks.selected.contains(train)) {
            plot.painter.rect_stroke(bar.expand(1.0), 2.0, (1.5, POINTED_AT), StrokeKind::Outside);
        }
        is_pointed_at
    }

    /// The planned bar, the actual one, and that of a wait.
    fn bars_of(&self, plot: &Plot<'_>, run: &TrainRun) -> [Option<Rect>; 3] {
        let planned_band = if self.marks.is_plan_bold { BOLD_PLAN_BAND } else { PLANNED_BAND };
        let planned = self.planned_stay(run).and_then(|stay| self.bar(plot, &stay, planned_band));
        let actual = self.actual_stay(run).and_then(|stay| self.bar(plot, &stay, ACTUAL_BAND));
        let wait = self.wait(run).and_then(|stay| self.bar(plot, &stay, ACTUAL_BAND));
        [planned, actual, wait]
    }

    /// None where the stay is out of sight.
    fn bar(&self, plot: &Plot<'_>, stay: &TrackStay, band: Rangef) -> Option<Rect> {
        if !plot.axis.shows_any_of(stay.from, stay.to) {
            return None;
        }
        let row = self.rows.iter().position(|row| *row == stay.row)?;
        let left = plot.x(stay.from);
        let right = plot.x(stay.to).max(left + NARROWEST_BAR);
        Some(Rect::from_x_y_ranges(left..=right, self.y(plot, row, band.min)..=self.y(plot, row, band.max)))
    }
}

/// Where the bar of a feeder goes over into that of a formed train: halfway from the last arrival to the first departure.
fn planned_handover(service: &Service) -> Option<Time> {
    let working = service.working_at_platform()?;
    let last_arrival = working.feeders.last()?.first_booked_time();
    let first_departure = working.formed.first()?.first_booked_time();
    Some(last_arrival + (first_departure - last_arrival) / 2)
}

fn booked(bar: Rect, colour: Color32) -> Shape {
    Shape::Vec(vec![filled(bar, colour.gamma_multiply(BOOKED_OPACITY)), outline(bar, colour)])
}

fn closed_band(band: Rect) -> Shape {
    filled(band, TROUBLE.gamma_multiply(CLOSED_OPACITY))
}

fn outline(bar: Rect, colour: Color32) -> Shape {
    Shape::rect_stroke(bar, 1.0, (1.0, colour), StrokeKind::Inside)
}

fn filled(bar: Rect, colour: Color32) -> Shape {
    Shape::rect_filled(bar, 1.0, colour)
}
