//! What can be seen of a station at one moment.

use std::collections::BTreeMap;

use super::inputs::accepted_orders;
use crate::base::Time;
use crate::layout::{Direction, Element, KeyRole, Layout, LevelCrossingId, Lie, NodeId, PointsId, SectionId};
use crate::railway::field::{Fault, FaultKind, Order, TrainId, TrainView};
use crate::railway::indications::Indications;
use crate::safety::practice::SafetyPractice;
use crate::simulation::{Event, Simulation};

/// The desk, the vehicles and the faults at one moment.
#[derive(Clone, Debug)]
pub(crate) struct Snapshot {
    pub time: Time,
    /// What the desk shows.
    pub shown: Indications,
    /// The vehicles on the track. Trains that are still with a neighbour are left out.
    pub trains: Vec<TrainView>,
    pub faults: Vec<Fault>,
    /// The level crossings of a desk whose booms are really down, whatever the lamps say.
    pub closed_roads: Vec<LevelCrossingId>,
    /// Points that have been wedged on the spot, with the lie that they are held in.
    wedges: BTreeMap<PointsId, Lie>,
}

impl Snapshot {
    /// A snapshot that knows of no wedges until [`Self::carry_over_wedges`].
    pub fn of(simulation: &Simulation) -> Self {
        Self {
            time: simulation.now(),
            shown: simulation.indications(),
            trains: simulation.trains_on_track(),
            faults: simulation.faults(),
            closed_roads: simulation.closed_roads(),
            wedges: BTreeMap::new(),
        }
    }

    /// The desk shows no wedges, so they are known from the snapshot before and the orders given since.
    pub fn carry_over_wedges(&mut self, before: &Self, events: &[(Time, Event)]) {
        self.wedges.clone_from(&before.wedges);
        for accepted in accepted_orders(events) {
            match *accepted.order {
                Order::Wedge(points, Some(lie)) => self.wedges.insert(points, lie),
                Order::Wedge(points, None) => self.wedges.remove(&points),
                _ => continue,
            };
        }
    }

    pub fn train(&self, id: &TrainId) -> Option<&TrainView> {
        self.trains.iter().find(|train| train.id == *id)
    }

    /// The train that an order is for, in whatever letter case the order names it.
    pub fn train_answering_to(&self, typed: &TrainId) -> Option<&TrainView> {
        self.trains.iter().find(|train| train.id.answers_to(typed))
    }

    pub fn trains_other_than(&self, train: &TrainView) -> impl Iterator<Item = &TrainView> {
        self.trains.iter().filter(|other| other.id != train.id)
    }

    /// The trains that have any part in a section.
    pub fn trains_in(&self, layout: &Layout, section: SectionId) -> impl Iterator<Item = &TrainView> {
        let is_in_section = move |node: &NodeId| layout.nodes[*node].section == section;
        self.trains.iter().filter(move |train| train.nodes.iter().any(is_in_section))
    }

    /// Whether vehicles are really in a section, whatever the desk shows.
    pub fn has_vehicles(&self, layout: &Layout, section: SectionId) -> bool {
        self.trains_in(layout, section).next().is_some()
    }

    /// Whether a vehicle is on the points themselves, and not merely in their section.
    pub fn has_vehicle_on(&self, layout: &Layout, points: PointsId) -> bool {
        let node = layout.points[points].node;
        self.trains.iter().any(|train| train.nodes.contains(&node))
    }

    /// Whether a track circuit shows occupied, or ought to.
    pub fn is_occupied(&self, layout: &Layout, section: SectionId) -> bool {
        let has_circuit = layout.sections[section].has_circuit;
        self.shown.sections[section].occupied || (has_circuit && self.has_vehicles(layout, section))
    }

    pub fn has_fault(&self, kind: FaultKind, on: impl Into<Element>) -> bool {
        self.faults.contains(&Fault { kind, on: Some(on.into()) })
    }

    pub fn is_wedged(&self, points: PointsId) -> bool {
        self.wedges.contains_key(&points)
    }

    /// How points really lie: as they are wedged, or else as the desk shows.
    pub fn lie_of(&self, points: PointsId) -> Lie {
        match self.wedges.get(&points) {
            Some(lie) => *lie,
            None => self.shown.points[points].lie,
        }
    }

    /// Whether the signaller has turned the key of these points, so that nothing can throw them.
    pub fn is_secured(&self, layout: &Layout, points: PointsId) -> bool {
        layout.key_with_role(KeyRole::Points(points)).is_some_and(|key| self.shown.keys[key].turned)
    }

    /// Whether anything keeps points from moving: a route's lock, their key, a wedge, or their being secured.
    pub fn is_held(&self, layout: &Layout, points: PointsId) -> bool {
        let shown = self.shown.points[points];
        let has_key = layout.points[points].by_hand && SafetyPractice::of(layout).keeps_keys_of_hand_points;
        let is_key_in_desk = has_key && !shown.key_out;
        shown.locked || is_key_in_desk || self.is_wedged(points) || self.is_secured(layout, points)
    }

    /// The nodes from `start` on, as the points really lie.
    pub fn nodes_from(&self, layout: &Layout, start: NodeId, direction: Direction) -> impl Iterator<Item = NodeId> {
        layout.nodes_from(start, direction, |points| self.lie_of(points))
    }
}
