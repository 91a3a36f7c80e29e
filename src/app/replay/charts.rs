//! The time–distance graph and the platform occupation chart, planned against actual.

use std::collections::BTreeSet;
use std::time::Duration;

use egui::{Align2, Color32, FontId, Painter, Panel, Pos2, Rect, Sense, Shape, Stroke, StrokeKind, Ui, pos2, vec2};

use super::axis::{Axis, GUTTER};
use super::player::Player;
use super::timeline::colour_of;
use crate::app::style::{self, AMBER, QUIET};
use crate::app::tooltips::capitalised;
use crate::base::{Language, Time};
use crate::layout::{Layout, SectionId};
use crate::railway::field::TrainId;
use crate::shift::{Course, Graph, Topic};
use crate::simulation::Run;

/// A chart opens on no more than this, since trains would be too thin to follow.
const USUAL_SPAN: Duration = Duration::from_secs(3600);
/// A train counts as late beyond this.
const LATE: Duration = Duration::from_secs(180);
const GRID: Color32 = Color32::from_rgb(42, 48, 46);
/// The height of the key above a chart.
const KEY: f32 = 18.0;
/// The height of a row's name.
const NAME: f32 = 13.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chart {
    Graph,
    Platforms,
}

pub struct Pictures {
    graph: Graph,
    runs: Vec<Run>,
    /// The tracks that trains call at, as they lie on the desk from the top.
    tracks: Vec<SectionId>,
}

/// What a chart is drawn on.
struct Sheet<'a> {
    /// For the names of the rows, beside the plot.
    margin: &'a Painter,
    painter: Painter,
    rect: Rect,
    axis: Axis,
    pointer: Option<Pos2>,
    /// Where there is lettering already.
    lettered: Vec<Rect>,
}

impl Player {
    pub(super) fn toggle_chart(&mut self, chart: Chart) {
        if self.chart.is_none() && self.axis.span > USUAL_SPAN {
            self.axis.zoom(&self.head, self.axis.span.div_duration_f32(USUAL_SPAN), self.head.time());
        }
        self.chart = (self.chart != Some(chart)).then_some(chart);
    }

    pub(super) fn chart_ui(&mut self, ui: &mut Ui, language: Language) {
        let Some(chart) = self.chart else { return };
        let room = ui.available_height();
        let panel = Panel::bottom("chart").frame(style::bar()).resizable(true).show_separator_line(false);
        panel.default_size(room * 0.3).size_range(130.0..=(room * 0.8).max(130.0)).show(ui, |ui| {
            let (whole, response) = ui.allocate_exact_size(ui.available_size(), Sense::CLICK | Sense::DRAG);
            let rect = Rect::from_min_max(whole.min + vec2(GUTTER, KEY), whole.max);
            self.axis.steer(&mut self.head, rect, &response);
            let (recording, axis, margin) = (&self.recording, self.axis, ui.painter());
            let pictures = self.pictures.get_or_insert_with(|| {
                let (layout, runs) = (recording.layout(), recording.runs());
                let used = runs.iter().flat_map(|run| [run.track, run.service.track]).flatten();
                let all: BTreeSet<_> =
                    layout.sections.indices().filter(|id| layout.sections[*id].platform).chain(used).collect();
                let mut tracks = Vec::from_iter(all);
                tracks.sort_by_key(|track| layout.sections[*track].at.y);
                Pictures { graph: recording.graph(), runs, tracks }
            });
            margin.rect_filled(rect, 2.0, style::SURROUND);
            margin.extend(axis.ticks(rect).map(|(x, _)| Shape::vline(x, rect.y_range(), (1.0, GRID))));
            let painter = margin.with_clip_rect(rect);
            let mut sheet = Sheet { margin, painter, rect, axis, pointer: response.hover_pos(), lettered: Vec::new() };
            let pointed = match chart {
                Chart::Graph => sheet.graph(recording.layout(), &pictures.graph),
                Chart::Platforms => sheet.platforms(recording.layout(), pictures, recording.end(), language),
            };
            sheet.key(chart, language);
            axis.paint_playhead(margin, rect, self.head.time());
            if let Some(train) = pointed {
                let distance = |run: &&Run| (run.service.due() - axis.from).max(axis.from - run.service.due());
                let run = pictures.runs.iter().filter(|run| run.service.id == train).min_by_key(distance);
                let delay = run
                    .and_then(Run::delay)
                    .map(|delay| format!("{}:{:02}", delay.as_secs() / 60, delay.as_secs() % 60));
                let id = if delay.is_some() { "chart-train-late" } else { "chart-train" };
                let words = language.text_with(id, &[("train", &train), ("delay", &delay.unwrap_or_default())]);
                if response.double_clicked() {
                    self.events.look_for(&train);
                }
                response.on_hover_text_at_pointer(words);
            }
        });
    }
}

fn small() -> FontId {
    FontId::proportional(12.5)
}

/// Cut short where it is wider than the margin.
fn short(painter: &Painter, text: &str, colour: Color32) -> std::sync::Arc<egui::Galley> {
    let mut job = egui::text::LayoutJob::simple_singleline(text.to_owned(), small(), colour);
    job.wrap = egui::text::TextWrapping::truncate_at_width(GUTTER - 10.0);
    painter.layout_job(job)
}

impl Sheet<'_> {
    /// Leaves the text out where it would run into another.
    fn letter(&mut self, left: Pos2, text: &str, colour: Color32) -> bool {
        let words = short(&self.painter, text, colour);
        let place = Align2::LEFT_CENTER.anchor_size(left, words.size());
        let is_free = !self.lettered.iter().any(|other| other.intersects(place.shrink2(vec2(-1.0, 2.0))));
        let fits = is_free && self.rect.expand(1.0).contains_rect(place);
        if fits {
            self.painter.galley(place.min, words, colour);
            self.lettered.push(place);
        }
        fits
    }

    /// Names the rows. Names that would overlap move apart, and keep their order.
    fn rows(&self, mut rows: Vec<(f32, String)>) {
        rows.sort_by(|a, b| a.0.total_cmp(&b.0));
        let room = (self.rect.height() / rows.len() as f32).min(NAME);
        let (left, mut free) = (self.rect.left(), self.rect.top() - room / 2.0);
        for (index, (y, name)) in rows.iter().enumerate() {
            let lowest = self.rect.bottom() + room / 2.0 - room * (rows.len() - index) as f32;
            free = y.max(free + room).min(lowest);
            let words = short(self.margin, name, QUIET);
            self.margin.galley(pos2(left - GUTTER, free - words.size().y / 2.0), words, QUIET);
            self.margin.line_segment([pos2(left - 9.0, free), pos2(left - 1.0, *y)], (1.0, QUIET.gamma_multiply(0.5)));
        }
    }

    fn key(&self, chart: Chart, language: Language) {
        let mut at = self.rect.left_top() + vec2(0.0, -KEY / 2.0 - 1.0);
        let entries = [("chart-planned", QUIET), ("chart-actual", colour_of(Topic::Train)), ("chart-late", AMBER)];
        for (id, colour) in entries.into_iter().take(if chart == Chart::Graph { 2 } else { 3 }) {
            let sample = Rect::from_center_size(at + vec2(11.0, 0.0), vec2(22.0, 8.0));
            self.margin.extend(match (chart, colour == QUIET) {
                (Chart::Graph, true) => {
                    Shape::dashed_line(&[sample.left_center(), sample.right_center()], (1.0, colour), 4.0, 4.0)
                }
                (Chart::Graph, false) => vec![Shape::hline(sample.x_range(), at.y, (1.5, colour))],
                (Chart::Platforms, true) => vec![Shape::rect_stroke(sample, 1.0, (1.0, colour), StrokeKind::Inside)],
                (Chart::Platforms, false) => vec![Shape::rect_filled(sample, 1.0, colour)],
            });
            at.x =
                self.margin.text(at + vec2(28.0, 0.0), Align2::LEFT_CENTER, language.text(id), small(), QUIET).right()
                    + 16.0;
        }
    }

    /// West is at the top. Returns the train that the pointer is on.
    fn graph(&mut self, layout: &Layout, graph: &Graph) -> Option<TrainId> {
        let places = || graph.neighbours.iter().map(|(_, place)| *place);
        let (west, east) = (places().fold(-100.0, f32::min), places().fold(100.0, f32::max));
        let (rect, axis) = (self.rect, self.axis);
        let y = |place: f32| egui::remap(place, west..=east, rect.y_range().shrink(8.0));
        let rows = graph.neighbours.iter().map(|(neighbour, place)| (layout.name_of(*neighbour), *place));
        let rows = [(layout.name.as_str(), 0.0)].into_iter().chain(rows);
        let rows: Vec<_> = rows.map(|(name, place)| (y(place), name.to_owned())).collect();
        self.painter.extend(rows.iter().map(|(y, _)| Shape::hline(rect.x_range(), *y, (1.0, GRID))));
        self.rows(rows);
        let in_sight = |course: &&Course| {
            let ends = course.points.first().zip(course.points.last());
            ends.is_some_and(|(first, last)| first.0 <= axis.to() && last.0 >= axis.from)
        };
        let line = |course: &Course| -> Vec<Pos2> {
            course.points.iter().map(|(time, place)| pos2(axis.x(rect, *time), y(*place))).collect()
        };
        let actual: Vec<_> = graph.actual.iter().filter(in_sight).map(|course| (&course.train, line(course))).collect();
        let nearest = self.pointer.and_then(|pointer| {
            let distances = actual.iter().map(|(train, line)| (distance(line, pointer), *train));
            distances.filter(|(distance, _)| *distance < 6.0).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, train)| train)
        });
        for course in graph.planned.iter().filter(in_sight) {
            let colour = if Some(&course.train) == nearest { Color32::WHITE } else { QUIET.gamma_multiply(0.7) };
            self.painter.extend(Shape::dashed_line(&line(course), (1.0, colour), 4.0, 4.0));
        }
        for (train, line) in &actual {
            let colour = if Some(*train) == nearest { Color32::WHITE } else { colour_of(Topic::Train) };
            // Single strokes, since a path's sharp corners grow spikes.
            self.painter
                .extend(line.windows(2).map(|ends| Shape::line_segment([ends[0], ends[1]], Stroke::new(1.4, colour))));
        }
        for (train, line) in &actual {
            let colour = if Some(*train) == nearest { Color32::WHITE } else { style::TEXT };
            let inside = line.iter().filter(|point| rect.contains(**point));
            let mut places = inside.map(|point| pos2(point.x + 5.0, rect.y_range().shrink(8.0).clamp(point.y))).take(4);
            places.any(|at| self.letter(at, train, colour));
        }
        nearest.cloned()
    }

    /// Each track has the plan above and what happened below. Returns the train that the pointer is on.
    fn platforms(&mut self, layout: &Layout, pictures: &Pictures, end: Time, language: Language) -> Option<TrainId> {
        let (rect, axis, mut pointed) = (self.rect, self.axis, None);
        let height = rect.height() / pictures.tracks.len().max(1) as f32;
        let top =
            |track| Some(rect.top() + height * pictures.tracks.iter().position(|row| Some(*row) == track)? as f32);
        let name = |track: SectionId| capitalised(&language.element(layout, track.into()));
        let rows = pictures.tracks.iter().filter_map(|track| Some((top(Some(*track))? + height / 2.0, name(*track))));
        let rows: Vec<_> = rows.collect();
        self.painter.extend(rows.iter().map(|(y, _)| Shape::hline(rect.x_range(), y + height / 2.0, (1.0, GRID))));
        self.rows(rows);
        let bar = |track, times: Option<(Time, Time)>, shares: [f32; 2]| {
            let ((from, to), top) =
                times.filter(|(from, to)| *from <= axis.to() && *to >= axis.from).zip(top(track))?;
            let (left, right) = (axis.x(rect, from), axis.x(rect, to));
            Some(Rect::from_x_y_ranges(
                left..=right.max(left + 3.0),
                top + height * shares[0]..=top + height * shares[1],
            ))
        };
        for run in &pictures.runs {
            let service = &run.service;
            let times = service.arrival.or(service.departure).zip(service.departure.or(service.arrival));
            let planned = bar(service.track.or(run.track), times, [0.12, 0.4]);
            let left = run.departed.or(run.ended.map(|(time, _)| time)).unwrap_or(end);
            let actual = bar(run.track, run.arrived.or(run.departed).map(|came| (came, left)), [0.46, 0.88]);
            let is_pointed =
                planned.iter().chain(&actual).any(|bar| self.pointer.is_some_and(|at| bar.expand(3.0).contains(at)));
            let lit = |colour| if is_pointed { Color32::WHITE } else { colour };
            pointed = is_pointed.then(|| service.id.clone()).or(pointed);
            if let Some(bar) = planned {
                self.painter.rect_stroke(bar, 1.0, (1.0, lit(QUIET)), StrokeKind::Inside);
            }
            if let Some(bar) = actual {
                let is_late = run.delay().is_some_and(|delay| delay > LATE);
                self.painter.rect_filled(bar, 1.0, lit(if is_late { AMBER } else { colour_of(Topic::Train) }));
            }
            if let Some(bar) = actual.or(planned).filter(|_| axis.span <= USUAL_SPAN * 3) {
                self.letter(bar.right_center() + vec2(3.0, 0.0), &service.id, lit(style::TEXT));
            }
        }
        pointed
    }
}

/// How far a point is from a line.
fn distance(line: &[Pos2], point: Pos2) -> f32 {
    let to_stroke = |ends: &[Pos2]| {
        let (along, from) = (ends[1] - ends[0], point - ends[0]);
        (from - along * (from.dot(along) / along.length_sq().max(1e-6)).clamp(0.0, 1.0)).length()
    };
    line.windows(2).map(to_stroke).fold(f32::INFINITY, f32::min)
}
