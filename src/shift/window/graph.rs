//! Where the trains were and where they should have been, for the time–distance graph.
//!
//! A *place* is a chainage: metres along the track from the middle of the platforms, counting upwards to the east.

use std::collections::BTreeMap;
use std::time::Duration;

use super::chainage::Chainage;
use crate::base::Time;
use crate::layout::{Direction, Layout, NeighbourId};
use crate::railway::field::{Happening, Service, TrainId};

/// The place of a train that stands at its platform.
const PLATFORM: f32 = 0.0;
/// One metre a second, in kilometres an hour.
const KMH_PER_METRE_A_SECOND: f32 = 3.6;

/// The line that one train draws in the graph.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TrainPath {
    pub train: TrainId,
    pub points: Vec<PathPoint>,
    pub ending: PathEnding,
}

/// What a train did after the last point of its path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PathEnding {
    /// It ran on. If nothing is heard of it for long, it has come to stand somewhere near.
    Running,
    Standing,
    Gone,
}

/// Where a train's head is at one time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PathPoint {
    pub time: Time,
    pub place: f32,
}

/// Where the lines to a neighbour end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NeighbourPlace {
    pub neighbour: NeighbourId,
    pub place: f32,
}

/// All that the time–distance graph shows.
pub(crate) struct TimeDistanceGraph {
    pub actual: Vec<TrainPath>,
    /// A timetable has times only at the station, so the way there and on is drawn at the station's full speed.
    pub planned: Vec<TrainPath>,
    pub neighbours: Vec<NeighbourPlace>,
    chainage: Chainage,
    /// For each train that is still about, the index of its actual path.
    running: BTreeMap<TrainId, usize>,
}

impl TimeDistanceGraph {
    /// The graph of a timetable, before any train has run.
    pub fn new(layout: &Layout, services: &[Service]) -> Self {
        let chainage = Chainage::of(layout);
        let with_place =
            |neighbour| NeighbourPlace { neighbour, place: place_of_neighbour(layout, &chainage, neighbour) };
        Self {
            actual: Vec::new(),
            planned: services.iter().map(|service| planned_path(layout, &chainage, service)).collect(),
            neighbours: layout.neighbours.indices().map(with_place).collect(),
            chainage,
            running: BTreeMap::new(),
        }
    }

    pub fn note(&mut self, layout: &Layout, time: Time, train: &TrainId, happening: Happening) {
        let index = *self.running.entry(train.clone()).or_insert(self.actual.len());
        if index == self.actual.len() {
            self.actual.push(TrainPath { train: train.clone(), points: Vec::new(), ending: PathEnding::Running });
        }

        let path = &mut self.actual[index];
        let last_place = path.points.last().map(|point| point.place);
        if let Some(place) = place_of_happening(layout, &self.chainage, happening, last_place) {
            path.points.push(PathPoint { time, place });
            let has_stopped = matches!(happening, Happening::Held(_) | Happening::Arrived(_) | Happening::Formed(_));
            path.ending = if has_stopped { PathEnding::Standing } else { PathEnding::Running };
        }
        if happening.ends_run() {
            self.end_path(train);
        }
    }

    /// A later train may have the same number, and gets a path of its own.
    pub fn end_path(&mut self, train: &TrainId) {
        if let Some(index) = self.running.remove(train) {
            self.actual[index].ending = PathEnding::Gone;
        }
    }

    /// Where a train waits that has not set off: at the end of its neighbour's line, or else at the platforms.
    pub fn place_of_origin(&self, service: &Service) -> f32 {
        let origin = self.neighbours.iter().find(|end| Some(end.neighbour) == service.from);
        origin.map_or(PLATFORM, |end| end.place)
    }
}

/// Where a train's head is when something happens to it. None if the happening does not tell.
fn place_of_happening(
    layout: &Layout,
    chainage: &Chainage,
    happening: Happening,
    last_place: Option<f32>,
) -> Option<f32> {
    match happening {
        Happening::Entered(line) | Happening::Left(line) => Some(chainage.of_line_end(layout, line)),
        Happening::Reached(section) => {
            let west_end = chainage.of_section_end(layout, section, Direction::West);
            let east_end = chainage.of_section_end(layout, section, Direction::East);
            let comes_from_east = last_place.is_some_and(|place| place > west_end.midpoint(east_end));
            Some(if comes_from_east { east_end } else { west_end })
        }
        Happening::Held(signal) => Some(chainage.of_signal(layout, signal)),
        Happening::Arrived(_) | Happening::HandedOver(_) | Happening::Formed(_) => Some(PLATFORM),
        // A train that runs through also departs, as it leaves the track. It has no stop to draw.
        Happening::Departed(_) if last_place.is_none_or(|place| place == PLATFORM) => Some(PLATFORM),
        _ => None,
    }
}

/// The end of the longest line to a neighbour.
fn place_of_neighbour(layout: &Layout, chainage: &Chainage, neighbour: NeighbourId) -> f32 {
    let lines = layout.lines.indices().filter(|line| layout.lines[*line].neighbour == neighbour);
    let ends = lines.map(|line| chainage.of_line_end(layout, line));
    ends.max_by(|end, other| end.abs().total_cmp(&other.abs())).unwrap_or_default()
}

fn planned_path(layout: &Layout, chainage: &Chainage, service: &Service) -> TrainPath {
    let arrival = service.first_booked_time();
    let departure = service.last_booked_time();

    let mut points = Vec::new();
    if let Some(origin) = service.from {
        let place = place_of_neighbour(layout, chainage, origin);
        points.push(PathPoint { time: arrival - running_time(layout, place), place });
    }
    points.push(PathPoint { time: arrival, place: PLATFORM });
    points.push(PathPoint { time: departure, place: PLATFORM });
    if let Some(destination) = service.to {
        let place = place_of_neighbour(layout, chainage, destination);
        points.push(PathPoint { time: departure + running_time(layout, place), place });
    }
    TrainPath { train: service.id.clone(), points, ending: PathEnding::Gone }
}

/// How long it takes between the platforms and a place, at the station's full speed.
fn running_time(layout: &Layout, place: f32) -> Duration {
    Duration::from_secs_f32(place.abs() * KMH_PER_METRE_A_SECOND / f32::from(layout.rules.speed))
}
