//! The time–distance graph. West is at the top; the timetable is dashed, and what happened is a full line.

use egui::{Color32, Pos2, Rangef, Shape, Stroke, pos2};

use super::marks::ChartMarks;
use super::platforms::LATE;
use super::plot::{ChartScope, POINTED_AT, Plot, RowName};
use super::timeline::topic_colour;
use crate::base::{Language, Time};
use crate::layout::Layout;
use crate::railway::field::TrainId;
use crate::shift::{PathEnding, TimeDistanceGraph, Topic, TrafficLog, TrainPath};
use crate::views::style::{AMBER, QUIET, TEXT};

/// The graph reaches at least this far to each side of the station, in metres.
const LEAST_REACH: f32 = 100.0;
/// How near the pointer must be to a train's line, in points.
const POINTER_REACH: f32 = 6.0;
/// A train's name is tried at this many corners of its line before it is left out.
const LABEL_ATTEMPTS: usize = 4;
const WAIT_WIDTH: f32 = 2.5;
const ACTUAL_WIDTH: f32 = 1.4;
const SELECTED_WIDTH: f32 = 3.0;
/// With more trains than this in sight, names and dashes would only blur the picture.
const MOST_LINES_IN_DETAIL: usize = 400;

/// Turns a place along the railway into a height on the screen.
struct DistanceScale {
    /// From the middle of the platforms, with east counting upwards.
    metres: Rangef,
    heights: Rangef,
}

impl DistanceScale {
    fn new(plot: &Plot<'_>, graph: &TimeDistanceGraph) -> Self {
        let mut metres = Rangef::new(-LEAST_REACH, LEAST_REACH);
        for neighbour in &graph.neighbours {
            metres.min = metres.min.min(neighbour.place);
            metres.max = metres.max.max(neighbour.place);
        }
        Self { metres, heights: plot.rect.y_range().shrink(8.0) }
    }

    fn y(&self, place: f32) -> f32 {
        egui::remap(place, self.metres, self.heights)
    }
}

/// A train's way on the screen.
struct TrainLine<'a> {
    train: &'a TrainId,
    corners: Vec<Pos2>,
}

impl TrainLine<'_> {
    fn strokes(&self) -> impl Iterator<Item = [Pos2; 2]> {
        self.corners.array_windows().copied()
    }

    /// In single strokes, since the sharp corners of a path grow spikes.
    fn draw(&self, plot: &Plot<'_>, pen: Stroke) {
        plot.painter.extend(self.strokes().map(|ends| Shape::line_segment(ends, pen)));
    }

    fn distance_to(&self, point: Pos2) -> f32 {
        self.strokes().map(|stroke| distance_to_stroke(point, stroke)).fold(f32::INFINITY, f32::min)
    }
}

/// Returns the train that the pointer is on.
pub fn draw(
    plot: &mut Plot<'_>,
    traffic: &TrafficLog,
    scope: ChartScope,
    marks: &ChartMarks,
    language: Language,
) -> Option<TrainId> {
    let graph = traffic.graph();
    let scale = DistanceScale::new(plot, graph);
    draw_places(plot, traffic.layout(), graph, &scale);

    let planned = lines_in_sight(plot, &graph.planned, &scale, Time::default());
    let mut actual = Vec::new();
    let mut waiting = Vec::new();
    if let ChartScope::Until(known_until) = scope {
        actual = lines_in_sight(plot, &graph.actual, &scale, known_until);
        waiting = waits_in_sight(plot, traffic, &scale, known_until);
    }
    let nearest_to =
        |pointer| [&actual, &waiting, &planned].into_iter().find_map(|lines| nearest_train(lines, pointer));
    let pointed_at = plot.pointer.and_then(nearest_to);
    let colour_of = |line: &TrainLine<'_>, usual| if Some(line.train) == pointed_at { POINTED_AT } else { usual };

    let is_detailed = planned.len() <= MOST_LINES_IN_DETAIL;
    let usual = if marks.is_plan_bold { topic_colour(Topic::Train) } else { QUIET.gamma_multiply(0.7) };
    for line in &planned {
        let colour = colour_of(line, marks.colour_of(line.train, usual));
        if is_detailed && !marks.is_plan_bold {
            plot.painter.add(dashed(&line.corners, colour));
        } else {
            line.draw(plot, Stroke::new(ACTUAL_WIDTH, colour));
        }
    }
    for line in &waiting {
        plot.painter.add(Shape::line(line.corners.clone(), (WAIT_WIDTH, colour_of(line, AMBER))));
    }
    for line in &actual {
        line.draw(plot, Stroke::new(ACTUAL_WIDTH, colour_of(line, topic_colour(Topic::Train))));
    }
    let boldest = if marks.is_plan_bold { &planned } else { &actual };
    for line in boldest.iter().filter(|line| marks.selected.contains(line.train)) {
        line.draw(plot, Stroke::new(SELECTED_WIDTH, marks.colour_of(line.train, POINTED_AT)));
    }
    draw_key(plot, scope, marks, language);
    if !is_detailed {
        return pointed_at.cloned();
    }

    for line in &actual {
        label_line(plot, line, &scale, colour_of(line, TEXT));
    }
    let is_still_to_come = |line: &&TrainLine<'_>| actual.iter().all(|begun| begun.train != line.train);
    for line in waiting.iter().filter(is_still_to_come) {
        label_line(plot, line, &scale, colour_of(line, AMBER));
    }
    for line in planned.iter().filter(is_still_to_come) {
        label_line(plot, line, &scale, colour_of(line, marks.colour_of(line.train, QUIET)));
    }
    pointed_at.cloned()
}

/// A named line for the station, and one for each of its neighbours.
fn draw_places(plot: &Plot<'_>, layout: &Layout, graph: &TimeDistanceGraph, scale: &DistanceScale) {
    let mut rows = vec![RowName { y: scale.y(0.0), name: layout.name.clone() }];
    for end in &graph.neighbours {
        rows.push(RowName { y: scale.y(end.place), name: layout.name_of(end.neighbour).to_owned() });
    }
    for row in &rows {
        plot.grid_line(row.y);
    }
    plot.name_rows(rows);
}

/// The line of a train that was last seen standing runs on flat until `known_until`.
fn lines_in_sight<'a>(
    plot: &Plot<'_>,
    paths: &'a [TrainPath],
    scale: &DistanceScale,
    known_until: Time,
) -> Vec<TrainLine<'a>> {
    let mut lines = Vec::new();
    for path in paths {
        let Some(first) = path.points.first() else { continue };
        let last = path.points.last().unwrap_or(first);
        let end = match path.ending {
            PathEnding::Standing => known_until,
            PathEnding::Running if known_until - last.time > LATE => known_until,
            PathEnding::Running | PathEnding::Gone => last.time,
        };
        if !plot.axis.shows_any_of(first.time, end) {
            continue;
        }
        let mut corners: Vec<Pos2> =
            path.points.iter().map(|point| pos2(plot.x(point.time), scale.y(point.place))).collect();
        if end > last.time {
            corners.push(pos2(plot.x(end), scale.y(last.place)));
        }
        lines.push(TrainLine { train: &path.train, corners });
    }
    lines
}

/// A flat line for each train that had not even set off when it was due. Its corners are in sight, for its name.
fn waits_in_sight<'a>(
    plot: &Plot<'_>,
    traffic: &'a TrafficLog,
    scale: &DistanceScale,
    known_until: Time,
) -> Vec<TrainLine<'a>> {
    let mut lines = Vec::new();
    for run in traffic.runs() {
        let set_off = run.entered.or(run.departed).or(run.ended.map(|end| end.time));
        let end = set_off.unwrap_or(known_until);
        let is_overdue = if set_off.is_some() { end - run.due() > LATE } else { end > run.due() };
        if is_overdue && plot.axis.shows_any_of(run.due(), end) {
            let y = scale.y(traffic.graph().place_of_origin(&run.service));
            let corners = [run.due(), end].map(|time| pos2(plot.rect.x_range().clamp(plot.x(time)), y));
            lines.push(TrainLine { train: &run.service.id, corners: corners.into() });
        }
    }
    lines
}

fn nearest_train<'a>(lines: &[TrainLine<'a>], pointer: Pos2) -> Option<&'a TrainId> {
    let mut nearest = None;
    let mut least_distance = POINTER_REACH;
    for line in lines {
        let distance = line.distance_to(pointer);
        if distance < least_distance {
            nearest = Some(line.train);
            least_distance = distance;
        }
    }
    nearest
}

fn distance_to_stroke(point: Pos2, [start, end]: [Pos2; 2]) -> f32 {
    let along = end - start;
    let share = (point - start).dot(along) / along.length_sq().max(1e-6);
    point.distance(start + along * share.clamp(0.0, 1.0))
}

/// Writes the train's name beside the first corner of its line that has room for it.
fn label_line(plot: &mut Plot<'_>, line: &TrainLine<'_>, scale: &DistanceScale, colour: Color32) {
    let rect = plot.rect;
    // A train that has stood for long has no corner left in sight.
    let left_end = line.strokes().find(|[from, to]| from.x < rect.left() && to.x >= rect.left());
    let left_end = left_end.map(|[_, to]| pos2(rect.left(), to.y));
    let corners = line.corners.iter().copied().filter(|corner| rect.contains(*corner));
    for corner in corners.take(LABEL_ATTEMPTS).chain(left_end) {
        let place = pos2(corner.x + 5.0, scale.heights.clamp(corner.y));
        let is_written = plot.label(place, line.train.name(), colour);
        if is_written {
            return;
        }
    }
}

fn dashed(corners: &[Pos2], colour: Color32) -> Shape {
    Shape::Vec(Shape::dashed_line(corners, (1.0, colour), 4.0, 4.0))
}

fn draw_key(plot: &mut Plot<'_>, scope: ChartScope, marks: &ChartMarks, language: Language) {
    if marks.is_plan_bold {
        return;
    }
    plot.add_to_key(language.text("chart-planned"), |area| dashed(&[area.left_center(), area.right_center()], QUIET));
    if scope != ChartScope::Timetable {
        plot.add_to_key(language.text("chart-actual"), |area| {
            Shape::hline(area.x_range(), area.center().y, (1.5, topic_colour(Topic::Train)))
        });
        plot.add_to_key(language.text("chart-not-set-off"), |area| {
            Shape::hline(area.x_range(), area.center().y, (WAIT_WIDTH, AMBER))
        });
    }
}
