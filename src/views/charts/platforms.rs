//! The platform chart. Each track has a row, with the timetable as outlines above and what happened as bars below.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use egui::{Color32, Rangef, Rect, Shape, StrokeKind, vec2};

use super::axis::TimeAxis;
use super::plot::{ChartScope, POINTED_AT, Plot, RowName};
use super::timeline::topic_colour;
use crate::base::{Language, Time};
use crate::layout::{Layout, SectionId};
use crate::railway::field::TrainId;
use crate::shift::{Topic, TrafficLog};
use crate::simulation::TrainRun;
use crate::simulation::signaller::Intention;
use crate::views::style::{AMBER, QUIET, TEXT};
use crate::views::words::element_title;

/// A train counts as late beyond this.
pub const LATE: Duration = Duration::from_secs(180);
/// With more time than this in sight, the trains' names would cover the bars.
const LONGEST_LABELLED_SPAN: Duration = Duration::from_secs(3 * 3600);
/// The shares of a row's height that the two kinds of bar take.
const PLANNED_BAND: Rangef = Rangef { min: 0.12, max: 0.4 };
const ACTUAL_BAND: Rangef = Rangef { min: 0.46, max: 0.88 };
/// A train that runs through has a bar this wide, in points.
const NARROWEST_BAR: f32 = 3.0;
const WAIT_OPACITY: f32 = 0.3;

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
    ) -> Self {
        let mut chart = Self { layout: traffic.layout(), runs: traffic.runs(), intentions, scope, rows: Vec::new() };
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
        let intended = self.intentions.get(&service.id).and_then(|intention| intention.track);
        Some(TrackStay {
            row: service.track.or(self.track_taken(run)).or(intended).map_or(ChartRow::AnyTrack, ChartRow::Track),
            from: service.arrival.or(service.departure)?,
            to: service.departure.or(service.arrival)?,
        })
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
        for run in self.runs {
            let [planned, actual, _] = self.bars_of(plot, run);
            for bar in planned.into_iter().chain(actual) {
                plot.keep_clear(bar);
            }
        }
        let mut pointed_at = None;
        for run in self.runs {
            let is_pointed_at = self.draw_run(plot, run);
            if is_pointed_at {
                pointed_at = Some(run.service.id.clone());
            }
        }
        plot.add_to_key(language.text("chart-planned"), |area| outline(area, QUIET));
        if self.scope != ChartScope::Timetable {
            plot.add_to_key(language.text("chart-actual"), |area| filled(area, topic_colour(Topic::Train)));
            plot.add_to_key(language.text("chart-late"), |area| filled(area, AMBER));
        }
        pointed_at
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
    fn draw_run(&self, plot: &mut Plot<'_>, run: &TrainRun) -> bool {
        let [planned, actual, wait] = self.bars_of(plot, run);
        let has_pointer = |bar: Rect| plot.pointer.is_some_and(|pointer| bar.expand(3.0).contains(pointer));
        let is_pointed_at = [planned, actual, wait].into_iter().flatten().any(has_pointer);
        let colour = |usual| if is_pointed_at { POINTED_AT } else { usual };

        if let Some(bar) = planned {
            plot.painter.add(outline(bar, colour(QUIET)));
        }
        let fill = colour(if self.is_late(run) { AMBER } else { topic_colour(Topic::Train) });
        if let Some(bar) = actual {
            plot.painter.add(filled(bar, fill));
        }
        if let Some(bar) = wait {
            // The waits of several trains show through each other.
            plot.painter.add(filled(bar, fill.gamma_multiply(WAIT_OPACITY)));
            let left_end = bar.intersect(plot.rect).left_center();
            plot.label(left_end + vec2(NARROWEST_BAR, 0.0), run.service.id.name(), colour(TEXT));
        }
        if let Some(bar) = actual.or(planned)
            && plot.axis.span() <= LONGEST_LABELLED_SPAN
        {
            let both = planned.map_or(bar, |planned| planned.union(bar));
            let middle_of_row = self.middle_of_row_at(plot, bar.center().y);
            plot.label_beside(both.x_range(), middle_of_row, run.service.id.name(), colour(TEXT));
        }
        is_pointed_at
    }

    /// The planned bar, the actual one, and that of a wait.
    fn bars_of(&self, plot: &Plot<'_>, run: &TrainRun) -> [Option<Rect>; 3] {
        let planned = self.planned_stay(run).and_then(|stay| self.bar(plot, &stay, PLANNED_BAND));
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

fn outline(bar: Rect, colour: Color32) -> Shape {
    Shape::rect_stroke(bar, 1.0, (1.0, colour), StrokeKind::Inside)
}

fn filled(bar: Rect, colour: Color32) -> Shape {
    Shape::rect_filled(bar, 1.0, colour)
}
