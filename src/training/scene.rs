//! The desk and the track at one moment, as an examiner who sees both would know them.

use std::sync::Arc;

use crate::field::{Fault, FaultKind, TrainView};
use crate::indications::{Aspect, DwarfAspect, Indications, RouteState};
use crate::input::same_name;
use crate::layout::{Element, Function, KeyId, Layout, NodeId, Role, Route, RouteId, SectionId, SignalKind, Start};
use crate::{Simulation, Time};

#[derive(Clone, Debug)]
pub(super) struct Scene {
    pub layout: Arc<Layout>,
    pub time: Time,
    pub shown: Arc<Indications>,
    pub trains: Vec<TrainView>,
    pub faults: Vec<Fault>,
    pub revision: u64,
}

impl Scene {
    /// The indications of `earlier` are kept where they still hold.
    pub fn of(simulation: &Simulation, earlier: Option<&Self>) -> Self {
        let revision = simulation.revision();
        let unchanged = earlier.filter(|earlier| earlier.revision == revision);
        Self {
            layout: simulation.station().0.clone(),
            time: simulation.now(),
            shown: unchanged.map_or_else(|| Arc::new(simulation.indications()), |earlier| earlier.shown.clone()),
            trains: simulation.trains(),
            faults: simulation.faults(),
            revision,
        }
    }

    pub fn train(&self, name: &str) -> Option<&TrainView> {
        self.trains.iter().find(|train| same_name(&train.name, name))
    }

    /// The routes that are being set or locked.
    pub fn set_routes(&self) -> impl Iterator<Item = RouteId> + '_ {
        self.shown.routes.iter().filter(|shown| shown.state != RouteState::Stored).map(|shown| shown.route)
    }

    pub fn is_set(&self, route: RouteId) -> bool {
        self.set_routes().any(|set| set == route)
    }

    pub fn keys_down(&self) -> impl Iterator<Item = KeyId> + '_ {
        self.shown.keys.indices().filter(|key| self.shown.keys[*key].down)
    }

    pub fn is_held(&self, function: Function) -> bool {
        self.keys_down().any(|key| self.layout.keys[key].role == Role::Group(function))
    }

    /// Whether a signal or dwarf lets a movement pass.
    pub fn is_open(&self, post: Start) -> bool {
        match post {
            Start::Signal(signal) => !matches!(self.shown.signals[signal].aspect, Aspect::Stop | Aspect::Dark),
            Start::Dwarf(dwarf) => self.shown.dwarfs[dwarf].aspect != DwarfAspect::Stop,
        }
    }

    /// The nodes from a train's head on, as the points lie.
    pub fn way_of(&self, train: &TrainView) -> impl Iterator<Item = NodeId> {
        let from = |head: &NodeId| self.layout.way_from(*head, train.direction, |points| self.shown.points[points].lie);
        train.nodes.last().map(from).into_iter().flatten()
    }

    /// The signal and the dwarf at the end of a node, as far as they are meant for this train.
    pub fn posts_at(&self, node: NodeId, train: &TrainView) -> impl Iterator<Item = Start> {
        let node = &self.layout.nodes[node];
        let has_frame = self.layout.frame.exists;
        let dwarf = node.dwarf[train.direction].filter(|_| train.shunting || !has_frame);
        let signal = node.signal[train.direction].filter(|_| !train.shunting || (dwarf.is_none() && !has_frame));
        signal.map(Start::Signal).into_iter().chain(dwarf.map(Start::Dwarf))
    }

    /// Whether a train is on a route, or has nothing at stop between itself and the route's start.
    /// Block signals do not count, since they clear as it comes.
    pub fn is_bound_for(&self, train: &TrainView, route: &Route) -> bool {
        let is_block = |post| matches!(post, Start::Signal(id) if self.layout.signals[id].kind == SignalKind::Block);
        let start = self.node_of(route.start);
        let is_barred = |node| self.posts_at(node, train).any(|post| !self.is_open(post) && !is_block(post));
        let approaches = self.way_of(train).find(|node| *node == start || is_barred(*node)) == Some(start);
        train.direction == route.direction && (approaches || train.nodes.iter().any(|node| route.nodes.contains(node)))
    }

    pub fn node_of(&self, post: Start) -> NodeId {
        match post {
            Start::Signal(signal) => self.layout.signals[signal].node,
            Start::Dwarf(dwarf) => self.layout.dwarfs[dwarf].node,
        }
    }

    /// The route from a signal or dwarf for which the points lie.
    pub fn route_as_laid(&self, post: Start) -> Option<&Route> {
        let route = self.layout.route_as_laid(post, |points| self.shown.points[points].lie)?;
        Some(&self.layout.routes[route])
    }

    /// The trains that have a wheel in a section.
    pub fn trains_in(&self, section: SectionId) -> impl Iterator<Item = &TrainView> {
        let is_in = move |node: &NodeId| self.layout.nodes[*node].section == section;
        self.trains.iter().filter(move |train| train.nodes.iter().any(is_in))
    }

    pub fn has_fault(&self, kind: FaultKind) -> bool {
        self.faults.iter().any(|fault| fault.kind == kind)
    }

    /// Whether a fault keeps a route from being signalled in the ordinary way.
    pub fn is_faulty(&self, route: &Route) -> bool {
        let hinders = |on: Element| match on {
            Element::Signal(signal) => route.signal() == Some(signal),
            Element::Dwarf(dwarf) => route.steps.iter().any(|step| step.dwarf == Some(dwarf)),
            Element::Points(points) => route.all_points().any(|(used, _)| used == points),
            other => self.layout.sections_of(other).into_iter().any(|section| route.uses(section)),
        };
        let real = self.faults.iter().filter(|fault| !matches!(fault.kind, FaultKind::Bulb | FaultKind::Driver));
        let has_no_power = self.has_fault(FaultKind::Mains) && self.has_fault(FaultKind::Traction);
        has_no_power || real.filter_map(|fault| fault.on).any(hinders)
    }
}
