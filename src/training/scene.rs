//! The desk and the track at one moment, as an examiner who sees both would know them.

use std::sync::Arc;
use std::time::Duration;

use crate::base::{Time, same_name};
use crate::layout::{
    Apparatus, Element, Function, Inner, KeyId, Layout, Lie, NodeId, PointsId, Role, Route, RouteId, SectionId,
    SignalKind, Start,
};
use crate::railway::field::{Fault, FaultKind, TrainView};
use crate::railway::indications::{Aspect, DwarfAspect, Indications, RouteState};
use crate::simulation::Simulation;

/// A procedure that is under way when its fault is repaired may still be carried through for this long.
const AFTERMATH: Duration = Duration::from_secs(30);

#[derive(Clone, Debug)]
pub(super) struct Scene {
    pub layout: Arc<Layout>,
    pub time: Time,
    pub shown: Arc<Indications>,
    pub trains: Vec<TrainView>,
    pub faults: Vec<Fault>,
    /// The faults that stand or have only just gone, each with the last time that it stood.
    recent_faults: Vec<(Fault, Time)>,
    wedges: Vec<(PointsId, Lie)>,
    pub revision: u64,
}

impl Scene {
    /// The indications of `earlier` are kept where they still hold.
    pub fn of(simulation: &Simulation, earlier: Option<&Self>) -> Self {
        let revision = simulation.revision();
        let unchanged = earlier.filter(|earlier| earlier.revision == revision);
        let time = simulation.now();
        let faults = simulation.faults();
        let mut recent_faults = earlier.map(|earlier| earlier.recent_faults.clone()).unwrap_or_default();
        recent_faults.retain(|(fault, stood)| !faults.contains(fault) && time - *stood <= AFTERMATH);
        recent_faults.extend(faults.iter().map(|fault| (*fault, time)));
        Self {
            layout: simulation.station().0.clone(),
            time,
            shown: unchanged.map_or_else(|| Arc::new(simulation.indications()), |earlier| earlier.shown.clone()),
            trains: simulation.trains(),
            faults,
            recent_faults,
            wedges: simulation.wedges(),
            revision,
        }
    }

    pub fn train(&self, name: &str) -> Option<&TrainView> {
        self.trains.iter().find(|train| same_name(&train.id, name))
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

    /// Wedged points may lie otherwise than the desk shows.
    fn lie_of(&self, points: PointsId) -> Lie {
        self.wedges.iter().find(|(wedged, _)| *wedged == points).map_or(self.shown.points[points].lie, |(_, lie)| *lie)
    }

    /// The nodes from a train's head on, as the points lie.
    pub fn way_of(&self, train: &TrainView) -> impl Iterator<Item = NodeId> {
        let from = |head: &NodeId| self.layout.way_from(*head, train.direction, |points| self.lie_of(points));
        train.nodes.last().map(from).into_iter().flatten()
    }

    /// The signal and the dwarf at the end of a node, as far as they are meant for this train.
    pub fn posts_at(&self, node: NodeId, train: &TrainView) -> impl Iterator<Item = Start> {
        let node = &self.layout.nodes[node];
        let has_frame = self.layout.apparatus == Apparatus::Frame;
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
    pub fn route_as_laid(&self, post: Start) -> Option<RouteId> {
        self.layout.route_as_laid(post, |points| self.lie_of(points))
    }

    /// The trains that have a wheel in a section.
    pub fn trains_in(&self, section: SectionId) -> impl Iterator<Item = &TrainView> {
        let is_in = move |node: &NodeId| self.layout.nodes[*node].section == section;
        self.trains.iter().filter(move |train| train.nodes.iter().any(is_in))
    }

    pub fn recent_faults(&self) -> impl Iterator<Item = Fault> + '_ {
        self.recent_faults.iter().map(|(fault, _)| *fault)
    }

    /// Whether a fault keeps a route from being signalled in the ordinary way. An inner exit depends on the outer one.
    pub fn is_faulty(&self, id: RouteId) -> bool {
        let layout = &*self.layout;
        let is_inner_exit = layout.frame.routes.get(id).is_some_and(|rules| rules.inner == Some(Inner::Exit));
        let outer_signal = layout.routes[id].end_signal().filter(|_| is_inner_exit);
        let outer = outer_signal.iter().flat_map(|signal| &layout.signals[*signal].routes);
        let has_failed = |kind| self.recent_faults().any(|fault| fault.kind == kind);
        let has_no_power = has_failed(FaultKind::Mains) && has_failed(FaultKind::Traction);
        let is_hindered =
            |route: &RouteId| self.recent_faults().any(|fault| hinders(layout, fault, &layout.routes[*route]));
        has_no_power || outer.chain([&id]).any(is_hindered)
    }
}

fn hinders(layout: &Layout, fault: Fault, route: &Route) -> bool {
    let points = || route.all_points().flat_map(|need| layout.with_coupled(need)).map(|(points, _)| points);
    let locks_points = |section: SectionId| {
        let mut levers = points().filter_map(|points| layout.lever_of_points(points));
        points().any(|points| layout.points[points].section == section)
            || levers.any(|lever| layout.sections_locking(lever).any(|own| own == section))
    };
    let is_in_block = |section| layout.blocks_of(route).any(|line| layout.lines[line].sections.contains(&section));
    match fault.on {
        _ if matches!(fault.kind, FaultKind::Bulb | FaultKind::Driver) => false,
        None => false,
        Some(Element::Signal(signal)) => route.signal() == Some(signal),
        Some(Element::Dwarf(dwarf)) => route.steps.iter().any(|step| step.dwarf == Some(dwarf)),
        Some(Element::Points(failed)) => points().any(|points| points == failed),
        Some(other) => {
            let mut sections = layout.sections_of(other).into_iter();
            sections.any(|section| route.uses(section) || is_in_block(section) || locks_points(section))
        }
    }
}
