//! What can be seen at one moment.

use super::hands::orders;
use crate::base::{Time, same_name};
use crate::layout::{Apparatus, Direction, Element, Layout, Lie, NodeId, PointsId, Role, SectionId};
use crate::railway::field::{Fault, FaultKind, Order, TrainView};
use crate::railway::indications::Indications;
use crate::simulation::{Event, Simulation};

#[derive(Clone, Debug)]
pub(super) struct Scene {
    pub time: Time,
    pub shown: Indications,
    /// The vehicles on the track.
    pub trains: Vec<TrainView>,
    pub faults: Vec<Fault>,
    wedges: Vec<(PointsId, Lie)>,
}

impl Scene {
    pub fn of(simulation: &Simulation) -> Self {
        let mut trains = simulation.trains();
        trains.retain(|train| !train.nodes.is_empty());
        Self {
            time: simulation.now(),
            shown: simulation.indications(),
            trains,
            faults: simulation.faults(),
            wedges: Vec::new(),
        }
    }

    /// The desk shows no wedge, so wedges are known from the orders given since the scene before.
    pub fn carry_wedges(&mut self, before: &Self, events: &[(Time, Event)]) {
        self.wedges.clone_from(&before.wedges);
        for (_, order) in orders(events) {
            if let Order::Wedge(points, lie) = order {
                self.wedges.retain(|(wedged, _)| wedged != points);
                self.wedges.extend(lie.map(|lie| (*points, lie)));
            }
        }
    }

    pub fn train(&self, name: &str) -> Option<&TrainView> {
        self.trains.iter().find(|train| train.id == name)
    }

    /// The train that an order is for, in whatever letter case it names it.
    pub fn train_called(&self, name: &str) -> Option<&TrainView> {
        self.trains.iter().find(|train| same_name(&train.id, name))
    }

    pub fn trains_in<'a>(&'a self, layout: &'a Layout, section: SectionId) -> impl Iterator<Item = &'a TrainView> {
        self.trains.iter().filter(move |train| train.nodes.iter().any(|node| layout.nodes[*node].section == section))
    }

    pub fn has_vehicles(&self, layout: &Layout, section: SectionId) -> bool {
        self.trains_in(layout, section).next().is_some()
    }

    /// Whether a track circuit shows occupied, or ought to.
    pub fn is_taken(&self, layout: &Layout, section: SectionId) -> bool {
        self.shown.sections[section].occupied
            || (layout.sections[section].circuit && self.has_vehicles(layout, section))
    }

    pub fn has_fault(&self, kind: FaultKind, on: impl Into<Element>) -> bool {
        self.faults.contains(&Fault { kind, on: Some(on.into()) })
    }

    pub fn wedge_of(&self, points: PointsId) -> Option<Lie> {
        self.wedges.iter().find(|(wedged, _)| *wedged == points).map(|(_, lie)| *lie)
    }

    pub fn lie_of(&self, points: PointsId) -> Lie {
        self.wedge_of(points).unwrap_or(self.shown.points[points].lie)
    }

    pub fn is_secured(&self, layout: &Layout, points: PointsId) -> bool {
        layout.key_with(Role::Points(points)).is_some_and(|key| self.shown.keys[key].turned)
    }

    /// Whether points are locked, secured or wedged. Operator-worked ones are locked while their key is in the desk.
    pub fn is_held(&self, layout: &Layout, points: PointsId) -> bool {
        let shown = self.shown.points[points];
        let is_key_in = layout.points[points].by_hand && layout.apparatus == Apparatus::Desk && !shown.key_out;
        shown.locked || is_key_in || self.wedge_of(points).is_some() || self.is_secured(layout, points)
    }

    /// The nodes from `start` on, as the points lie.
    pub fn way_from(&self, layout: &Layout, start: NodeId, direction: Direction) -> impl Iterator<Item = NodeId> {
        layout.way_from(start, direction, |points| self.lie_of(points))
    }
}
