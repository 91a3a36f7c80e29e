//! Estimates how the trains moved, from the events and the lamps of a recording that holds no motion.
//!
//! Such a recording tells when a train's head reached each section, and when it stopped. In between the train is taken
//! to have run at a steady speed, over the points as the desk showed them. All lengths are in millimetres.

use std::collections::BTreeMap;
use std::time::Duration;

use super::TimedChange;
use crate::base::Time;
use crate::layout::{Direction, Layout, NodeId, PointsId, SectionId, SectionKind};
use crate::railway::field::{
    Accident, Blades, CallProgress, Class, Doing, Happening, Order, SIGNAL_MARGIN, Service, TrainId,
};
use crate::railway::indications::{IndicationChange, Indications};
use crate::shift::recording::Recording;
use crate::simulation::outdoors::{Formation, OutdoorChange, Place, TICK};
use crate::simulation::{Event, Input};

/// How long a train that has stood before a signal takes to reach it.
const STARTING_TIME: Duration = Duration::from_secs(6);
/// The stride of a train of which nothing more is known. It is 40 km/h.
const USUAL_STRIDE: i64 = 5555;
const WAGON: Formation = Formation { class: Class::Freight, metres: 12, engine: false };
const MILLIMETRES_PER_METRE: i64 = 1000;

/// Adds estimated changes to `changes`, which are right up to and at `known_until`.
pub(super) fn carry_on(recording: &Recording, known_until: Option<Time>, changes: &mut Vec<TimedChange>) {
    let mut estimate = Estimate { recording, layout: recording.layout(), changes: Vec::new() };
    estimate.add_blades();
    estimate.add_standing_vehicles();
    for (train, happenings) in happenings_by_train(recording) {
        estimate.add_train(train, &happenings);
    }
    estimate.changes.retain(|(at, _)| Some(*at) > known_until);
    estimate.changes.sort_by_key(|(at, _)| *at);
    changes.append(&mut estimate.changes);
}

fn happenings_by_train(recording: &Recording) -> BTreeMap<&TrainId, Vec<(Time, Happening)>> {
    let mut trains: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (at, event) in recording.events() {
        if let Event::Train(train, happening) = event {
            trains.entry(train).or_default().push((at, *happening));
        }
    }
    trains
}

/// The node that a train's head has just run on to.
#[derive(Clone, Copy)]
struct Entry {
    node: NodeId,
    direction: Direction,
}

struct Estimate<'a> {
    recording: &'a Recording,
    layout: &'a Layout,
    changes: Vec<TimedChange>,
}

impl Estimate<'_> {
    fn add_blades(&mut self) {
        let mut lies: Vec<_> = self.layout.points.iter().map(|points| points.normal).collect();
        for moment in &self.recording.moments {
            for change in &moment.changes {
                if let IndicationChange::Points(points, shown) = change
                    && lies[points.index()] != shown.lie
                {
                    lies[points.index()] = shown.lie;
                    self.changes.push((moment.at, OutdoorChange::Blades(*points, Blades::At(shown.lie))));
                }
            }
        }
    }

    /// The vehicles that were stood on a track by an order, and the wagons that were taken away again.
    fn add_standing_vehicles(&mut self) {
        let mut wagons: Vec<(SectionId, TrainId)> = Vec::new();
        let is_refusal = |event: &Event| matches!(event, Event::Refused(_));
        for moment in self.recording.moments.iter().filter(|moment| !moment.events.iter().any(is_refusal)) {
            for event in &moment.events {
                let Event::Input(_, Input::Order(order)) = event else { continue };
                if let Order::Clear(cleared) = order {
                    let gone = wagons.extract_if(.., |(section, _)| section == cleared);
                    self.changes.extend(gone.map(|(_, id)| (moment.at, OutdoorChange::Gone(id))));
                }
                let Some((id, formation, section)) = self.vehicles_placed_by(order) else { continue };
                if !formation.engine {
                    wagons.push((section, id.clone()));
                }
                let place = self.middle_of(section, formation);
                self.changes.push((moment.at, OutdoorChange::Put(id.clone(), formation, place)));
                self.changes.push((moment.at, OutdoorChange::Does(id, Doing::Standing, CallProgress::Going)));
            }
        }
    }

    fn vehicles_placed_by(&self, order: &Order) -> Option<(TrainId, Formation, SectionId)> {
        match *order {
            Order::Place { ref id, track, metres, engine } => {
                let class = if engine { Class::Engine } else { Class::Freight };
                Some((id.clone(), Formation { class, metres, engine }, track))
            }
            Order::Occupy(section) => {
                Some((TrainId::new(&format!("[{}]", self.layout.name_of(section))), WAGON, section))
            }
            _ => None,
        }
    }

    fn middle_of(&self, section: SectionId, formation: Formation) -> Place {
        let section = &self.layout.sections[section];
        let length = i64::from(formation.metres) * MILLIMETRES_PER_METRE;
        let mut place = Place { direction: Direction::East, nodes: vec![section.nodes[0]], tail: -length, head: 0 };
        let way = if section.kind == SectionKind::Junction {
            self.layout.nodes[section.nodes[0]].length
        } else {
            section.length
        };
        place.advance(self.layout, (way + length) / 2, |points| self.layout.points[points].normal);
        place
    }

    fn add_train(&mut self, id: &TrainId, happenings: &[(Time, Happening)]) {
        let formation = self.formation_of(id);
        let mut entry = None;
        let mut progress = CallProgress::Coming;
        for (index, &(at, happening)) in happenings.iter().enumerate() {
            let doing = match happening {
                Happening::Entered(_) | Happening::Reached(_) => {
                    let shown = self.recording.shown_at(at);
                    entry = self.entry_of(happening, entry, &shown);
                    let Some(entry) = entry else { continue };
                    let place = self.place_behind(entry, formation, &shown);
                    self.changes.push((at, OutdoorChange::Put(id.clone(), formation, place)));
                    self.add_run(id, entry, at, &happenings[index + 1..]);
                    Doing::Running
                }
                Happening::Arrived(_) => {
                    progress = CallProgress::Ready;
                    Doing::AtPlatform
                }
                Happening::Departed(_) => {
                    progress = CallProgress::Going;
                    Doing::Running
                }
                Happening::Held(signal) => Doing::AtSignal(signal),
                Happening::Accident(Accident::Derailed(_) | Accident::Collided(_)) => Doing::Wrecked,
                Happening::Left(_) | Happening::Stabled(_) | Happening::HandedOver(_) => {
                    self.changes.push((at, OutdoorChange::Gone(id.clone())));
                    entry = None;
                    continue;
                }
                _ => continue,
            };
            self.changes.push((at, OutdoorChange::Does(id.clone(), doing, progress)));
        }
    }

    fn formation_of(&self, id: &TrainId) -> Formation {
        let of_service = |service: &Service| Formation { class: service.class, metres: service.metres, engine: true };
        let placed = |(_, change): &TimedChange| match change {
            OutdoorChange::Put(placed, formation, _) if placed == id => Some(*formation),
            _ => None,
        };
        let booked = self.recording.scenario.services.iter().find(|service| service.id == *id).map(of_service);
        let extra = Formation { class: Class::Local, metres: Class::Local.usual_metres(), engine: true };
        booked.or_else(|| self.changes.iter().find_map(placed)).unwrap_or(extra)
    }

    fn entry_of(&self, happening: Happening, earlier: Option<Entry>, shown: &Indications) -> Option<Entry> {
        match happening {
            Happening::Entered(line) => {
                let line = &self.layout.lines[line];
                Some(Entry { node: line.far_end.unwrap_or(line.node), direction: line.outward.opposite() })
            }
            Happening::Reached(section) => {
                let onwards = earlier.and_then(|earlier| self.entry_from(earlier, section, shown));
                onwards.or_else(|| self.entry_from_occupied_side(section, shown))
            }
            _ => None,
        }
    }

    /// Where the way on from an earlier entry leads into `section`, or else the way back.
    fn entry_from(&self, earlier: Entry, section: SectionId, shown: &Indications) -> Option<Entry> {
        [earlier.direction, earlier.direction.opposite()].into_iter().find_map(|direction| {
            let mut way = self.layout.nodes_from(earlier.node, direction, |points| shown.points[points].lie);
            let node = way.find(|node| self.layout.nodes[*node].section == section)?;
            Some(Entry { node, direction })
        })
    }

    /// For a train that has not been seen before: an end of `section` beyond which it may have stood.
    fn entry_from_occupied_side(&self, section: SectionId, shown: &Indications) -> Option<Entry> {
        let nodes = self.layout.sections[section].nodes.iter();
        let mut entries = nodes.flat_map(|&node| Direction::BOTH.map(|direction| Entry { node, direction }));
        entries.find(|entry| {
            let behind = self.layout.nodes[entry.node].next(entry.direction.opposite(), |id| shown.points[id].lie);
            behind.map(|node| self.layout.nodes[node].section).is_some_and(|other| {
                other != section && (shown.sections[other].occupied || !self.layout.sections[other].has_circuit)
            })
        })
    }

    /// The place of a train whose head is at an entry.
    fn place_behind(&self, entry: Entry, formation: Formation, shown: &Indications) -> Place {
        let lie_of = |points: PointsId| shown.points[points].lie;
        let mut tail = -i64::from(formation.metres) * MILLIMETRES_PER_METRE;
        let mut nodes = vec![entry.node];
        for node in self.layout.nodes_from(entry.node, entry.direction.opposite(), lie_of).skip(1) {
            if tail >= 0 {
                break;
            }
            tail += self.layout.nodes[node].length;
            nodes.push(node);
        }
        nodes.reverse();
        Place { direction: entry.direction, nodes, tail, head: 0 }
    }

    /// Lets a train run through the section that it has entered at `at`. `later` is all that happens to it afterwards.
    fn add_run(&mut self, id: &TrainId, entry: Entry, at: Time, later: &[(Time, Happening)]) {
        let leaves = |happening| matches!(happening, Happening::Reached(_) | Happening::Left(_));
        let stops = |happening| {
            matches!(happening, Happening::Arrived(_) | Happening::Held(_) | Happening::Stabled(_))
                || matches!(happening, Happening::Accident(Accident::Derailed(_) | Accident::Collided(_)))
        };
        let left_at = later.iter().find(|(_, happening)| leaves(*happening)).map(|(at, _)| *at);
        let within = later.iter().take_while(|(_, happening)| !leaves(*happening));
        let stopped_at = within.filter(|(_, happening)| stops(*happening)).map(|(at, _)| *at).next();

        let length = self.length_of_section_from(entry, left_at.unwrap_or(at));
        let to_stop = (length - SIGNAL_MARGIN).max(0);
        let usual_arrival = at + TICK * (to_stop / USUAL_STRIDE + 1) as u32;
        match (stopped_at, left_at) {
            (None, Some(left_at)) => self.add_steady_run(id, at..left_at, length),
            (stopped_at, _) => {
                let stopped_at = stopped_at.unwrap_or(usual_arrival);
                self.add_steady_run(id, at..stopped_at, to_stop);
                self.changes.push((stopped_at, OutdoorChange::Run(id.clone(), 0, 0, 0)));
                if let Some(left_at) = left_at {
                    self.add_steady_run(id, stopped_at.max(left_at - STARTING_TIME)..left_at, length - to_stop);
                }
            }
        }
    }

    fn length_of_section_from(&self, entry: Entry, time: Time) -> i64 {
        let shown = self.recording.shown_at(time);
        let section = self.layout.nodes[entry.node].section;
        let way = self.layout.nodes_from(entry.node, entry.direction, |points| shown.points[points].lie);
        way.map(|node| &self.layout.nodes[node])
            .take_while(|node| node.section == section)
            .map(|node| node.length)
            .sum()
    }

    fn add_steady_run(&mut self, id: &TrainId, during: std::ops::Range<Time>, length: i64) {
        let ticks = ((during.end - during.start).as_millis() / TICK.as_millis()).max(1);
        let stride = i32::try_from(length / ticks as i64).unwrap_or(i32::MAX);
        self.changes.push((during.start, OutdoorChange::Run(id.clone(), 0, stride, 0)));
    }
}
