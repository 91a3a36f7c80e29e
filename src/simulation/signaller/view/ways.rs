//! Where trains are heading, as the points and signals stand.

use super::StationView;
use super::trains::{is_on, may_be_moving, service_of};
use crate::layout::{DwarfId, NodeId, RouteId, RouteStart};
use crate::railway::field::{CallProgress, TrainView};
use crate::railway::indications::{Aspect, DwarfAspect};
use crate::railway::interlocking::Interlocking;
use crate::simulation::signaller::plan::{MovementKind, Resources, leads_into, main_signal_at, stop_signal_at};

impl StationView<'_> {
    /// Whether a signal or dwarf lets a movement pass.
    pub fn is_open(&self, stop_signal: RouteStart) -> bool {
        is_open_at(self.interlocking, stop_signal)
    }

    /// Whether a route is not set, and cannot be for the moment for some other reason than a fault.
    pub fn must_wait_for(&self, route: RouteId) -> bool {
        !self.interlocking.awaits_train(route) && self.interlocking.is_withheld(route)
    }

    /// The nodes from a train's head on, as the points lie.
    pub fn way_of(&self, train: &TrainView) -> impl Iterator<Item = NodeId> {
        let lie_of = |points| self.lie_of_blades(points);
        let way = train.nodes.last().map(|head| self.layout.nodes_from(*head, train.direction, lie_of));
        way.into_iter().flatten()
    }

    /// The part of its way that a train could run over without anything more being done for it.
    pub fn open_way_of(&self, train: &TrainView) -> Vec<NodeId> {
        let under_train = Resources::under(self.layout, &train.nodes);
        let mut has_order_to_pass = train.has_order_to_pass();
        let mut way = Vec::new();
        for node in self.way_of(train) {
            let section = self.layout.nodes[node].section;
            if self.has_vehicles(section) && !under_train.has_section(section) {
                break;
            }
            way.push(node);

            if self.shows_stop_to(train, node) {
                if !has_order_to_pass {
                    break;
                }
                has_order_to_pass = false;
            }
        }
        way
    }

    /// The dwarfs that a train could run past without anything more being done for it.
    pub fn open_dwarfs_ahead_of(&self, train: &TrainView) -> Vec<DwarfId> {
        let way = self.open_way_of(train);
        let dwarfs = way.iter().filter_map(|node| self.layout.nodes[*node].dwarf[train.direction]);
        dwarfs.filter(|dwarf| self.is_open(RouteStart::Dwarf(*dwarf))).collect()
    }

    /// Whether a signal or dwarf at the end of a node tells a train to stop. For shunting, only a dwarf is counted on.
    fn shows_stop_to(&self, train: &TrainView, node: NodeId) -> bool {
        let heeded = self.layout.apparatus.heeded(&self.layout.nodes[node], train.direction, train.is_shunting);
        let is_dwarf_closed = heeded.dwarf.is_some_and(|dwarf| !self.is_open(RouteStart::Dwarf(dwarf)));
        let is_signal_closed = heeded.signal.is_some_and(|signal| !self.is_open(RouteStart::Signal(signal)));
        is_dwarf_closed || (is_signal_closed && !train.is_shunting)
    }

    /// Whether a train's head is out on a line, with no main signal left between it and the neighbour.
    pub fn is_leaving(&self, train: &TrainView) -> bool {
        let layout = self.layout;
        let Some(&head) = train.nodes.last() else { return false };
        let Some(line) = layout.section_of(head).line else { return false };

        let faces_outward = layout.lines[line].outward == train.direction;
        let has_set_off = train.kmh > 0 || matches!(train.progress, CallProgress::Coming | CallProgress::Going);
        let has_main_signal = |node| main_signal_at(layout, node, train.direction).is_some();
        faces_outward && has_set_off && !self.way_of(train).any(has_main_signal)
    }

    /// Whether a train is running up to a route, so that the route must not be taken away.
    ///
    /// A train that stands counts too where the route's signal is open for it, since it may start at any moment.
    pub fn is_approached(&self, id: RouteId) -> bool {
        let route = &self.layout.routes[id];
        let invites_train = route.is_train_route() && self.is_open(route.start) && self.interlocking.awaits_train(id);
        self.trains.iter().filter(|train| train.direction == route.direction).any(|train| {
            let may_come = train.kmh > 0 || (invites_train && service_of(train).is_some());
            may_come && self.has_open_way_to(train, id)
        })
    }

    /// Whether a train's way leads to the start of a route, with nothing but block signals at stop before it.
    fn has_open_way_to(&self, train: &TrainView, route: RouteId) -> bool {
        for node in self.way_of(train) {
            if leads_into(self.layout, node, route) {
                return true;
            }
            let stop_signal = stop_signal_at(self.layout, node, train.direction, MovementKind::of(train));
            if stop_signal.is_some_and(|stop_signal| !self.is_open(stop_signal)) {
                return false;
            }
        }
        false
    }

    /// Whether vehicles are in a route, other than the train at its start.
    pub fn is_obstructed(&self, id: RouteId) -> bool {
        let layout = self.layout;
        let route = &layout.routes[id];
        self.trains.iter().any(|train| {
            let is_at_start =
                train.direction == route.direction && train.has_engine && is_on(layout, train, route.approach);
            let is_with_neighbour = self.offer_of(train).is_some();
            !is_at_start && !is_with_neighbour && route.sections().any(|section| is_on(layout, train, section))
        })
    }

    /// Whether a train that may be moving is on any of these nodes.
    pub fn has_movement_on(&self, nodes: &[NodeId]) -> bool {
        let moving = self.trains.iter().filter(|train| may_be_moving(train));
        moving.flat_map(|train| &train.nodes).any(|node| nodes.contains(node))
    }
}

/// Whether an interlocking has opened a signal or dwarf.
pub(super) fn is_open_at(interlocking: &Interlocking, stop_signal: RouteStart) -> bool {
    let controls = interlocking.controls();
    match stop_signal {
        RouteStart::Signal(signal) => !matches!(controls.signals[signal].aspect, Aspect::Stop | Aspect::Dark),
        RouteStart::Dwarf(dwarf) => controls.dwarfs[dwarf] != DwarfAspect::Stop,
    }
}
