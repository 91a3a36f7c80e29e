//! Where the trains were and where they should have been, for the time–distance graph.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::time::Duration;

use super::Recording;
use crate::base::Time;
use crate::layout::{Direction, Layout, LineId, NeighbourId, NodeId, SectionId, Sides, Table, table_like};
use crate::railway::field::{Happening, Service, TrainId};
use crate::simulation::Event;

/// A train's way, with its places in metres from the middle of the platforms. East counts upwards.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Course {
    pub train: TrainId,
    pub points: Vec<(Time, f32)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Graph {
    pub actual: Vec<Course>,
    /// A timetable has times only at the station, so the way there and on is drawn at the station's full speed.
    pub planned: Vec<Course>,
    /// Where the lines to each neighbour end.
    pub neighbours: Vec<(NeighbourId, f32)>,
}

/// The place of each node's west and east end, in millimetres along the track from a platform.
struct Chainage<'a> {
    layout: &'a Layout,
    ends: Table<NodeId, Option<Sides<i64>>>,
}

impl<'a> Chainage<'a> {
    /// The middle of every platform is nought, and any other node is measured from the nearest.
    fn of(layout: &'a Layout) -> Self {
        let mut ends = table_like(&layout.nodes, None);
        let has_platforms = layout.sections.iter().any(|section| section.platform);
        let origins = layout.sections.iter().filter(|section| section.platform || !has_platforms);
        let origins = origins.take(if has_platforms { usize::MAX } else { 1 });
        let middles = origins.filter_map(|section| section.nodes.get(section.nodes.len() / 2));
        let mut reached: BinaryHeap<_> =
            middles.map(|node| (Reverse(0), *node, -layout.nodes[*node].length / 2)).collect();
        while let Some((Reverse(far), id, west)) = reached.pop() {
            let node = &layout.nodes[id];
            if ends[id].is_none() {
                ends[id] = Some(Sides([west, west + node.length]));
                let far = Reverse(far + node.length);
                let behind = |to: NodeId| west - layout.nodes[to].length;
                reached.extend(node.arms(Direction::West).iter().map(|arm| (far, arm.to, behind(arm.to))));
                reached.extend(node.arms(Direction::East).iter().map(|arm| (far, arm.to, west + node.length)));
            }
        }
        Self { layout, ends }
    }

    fn node(&self, node: NodeId, side: Direction) -> f32 {
        self.ends[node].map_or(0.0, |ends| ends[side] as f32 / 1000.0)
    }

    fn section(&self, section: SectionId, side: Direction) -> f32 {
        let places = self.layout.sections[section].nodes.iter().map(|node| self.node(*node, side));
        places.reduce(if side == Direction::West { f32::min } else { f32::max }).unwrap_or_default()
    }

    fn line_end(&self, line: LineId) -> f32 {
        let line = &self.layout.lines[line];
        self.node(line.end.unwrap_or(line.node), line.outward)
    }

    /// Where a train's head is, which was at `before`.
    fn of_happening(&self, happening: Happening, before: Option<f32>) -> Option<f32> {
        match happening {
            Happening::Entered(line) | Happening::Left(line) => Some(self.line_end(line)),
            Happening::Reached(section) => {
                let [west, east] = Direction::BOTH.map(|side| self.section(section, side));
                Some(if before.is_some_and(|before| before > west.midpoint(east)) { east } else { west })
            }
            Happening::Held(signal) => {
                let signal = &self.layout.signals[signal];
                Some(self.node(signal.node, signal.facing))
            }
            Happening::Arrived(_) => Some(0.0),
            // A train that runs through is told of as it leaves the track, where it has no stop to draw.
            Happening::Departed(_) => before.filter(|before| *before == 0.0).or(before.is_none().then_some(0.0)),
            _ => None,
        }
    }
}

impl Recording {
    pub(crate) fn graph(&self) -> Graph {
        let (layout, chainage) = (self.layout(), Chainage::of(self.layout()));
        let (mut actual, mut running) = (Vec::new(), BTreeMap::<&str, Course>::new());
        for (time, event) in self.events() {
            let Event::Train(name, happening) = event else { continue };
            let course = running.entry(name).or_insert_with(|| Course { train: name.clone(), points: Vec::new() });
            let before = course.points.last().map(|(_, place)| *place);
            course.points.extend(chainage.of_happening(*happening, before).map(|place| (time, place)));
            if let Happening::Left(_) | Happening::Stabled(_) = happening {
                actual.extend(running.remove(&**name));
            }
        }
        actual.extend(running.into_values());
        let farthest = |neighbour| {
            let lines = layout.lines.indices().filter(|line| layout.lines[*line].neighbour == neighbour);
            let end = lines.map(|line| chainage.line_end(line)).max_by(|a, b| a.abs().total_cmp(&b.abs()));
            (neighbour, end.unwrap_or_default())
        };
        let neighbours: Vec<_> = layout.neighbours.indices().map(farthest).collect();
        let planned = self.scenario.services.iter().map(|service| plan(layout, service, &neighbours)).collect();
        Graph { actual, planned, neighbours }
    }
}

fn plan(layout: &Layout, service: &Service, neighbours: &[(NeighbourId, f32)]) -> Course {
    let way = |neighbour: NeighbourId| {
        let place = neighbours[neighbour.index()].1;
        (Duration::from_secs_f32(place.abs() * 3.6 / f32::from(layout.rules.speed)), place)
    };
    let (arrival, departure) = (service.due(), service.departure.unwrap_or(service.due()));
    let coming = service.from.map(way).map(|(takes, place)| (arrival - takes, place));
    let going = service.to.map(way).map(|(takes, place)| (departure + takes, place));
    let points = coming.into_iter().chain([(arrival, 0.0), (departure, 0.0)]).chain(going).collect();
    Course { train: service.id.clone(), points }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_train_from_kloten_to_zuerich_runs_steadily_west() {
        let graph = Recording::open("tests/samples/shift-1.shift").expect("it opens").graph();
        let course = graph.actual.iter().find(|course| course.train == "4711").expect("it ran");
        let places: Vec<f32> = course.points.iter().map(|(_, place)| *place).collect();
        assert!(places[0] > 1000.0 && places[places.len() - 1] < -500.0, "{places:?}");
        assert!(places.windows(2).all(|pair| pair[1] < pair[0] + 50.0), "{places:?}");
    }
}
