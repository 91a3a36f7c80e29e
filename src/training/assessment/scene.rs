//! The desk and the track at one moment, as an examiner who sees both would know them.
//!
//! A *post* is a main signal or a dwarf: a place where a route starts and a movement may have to stop.

use std::sync::Arc;

use super::faults::RecentFaults;
use super::recorded::RecordedScene;
use crate::base::Time;
use crate::layout::{
    Direction, GroupFunction, KeyId, KeyRole, Layout, Lie, NeighbourId, NodeId, PointsId, Route, RouteId, RouteStart,
    SectionId, SetBy, SignalId, SignalKind,
};
use crate::railway::field::{Assistance, Fault, Incidents, TrainId, TrainView};
use crate::railway::indications::{Aspect, DwarfAspect, Indications, RouteState};
use crate::simulation::Simulation;
use crate::simulation::protection::{Gap, Protection};

/// Recorded scenes count their revisions from here, where no simulation gets to.
const RECORDED_REVISIONS: u64 = 1 << 63;

#[derive(Clone, Debug)]
pub(crate) struct Scene {
    pub layout: Arc<Layout>,
    pub time: Time,
    /// What the desk shows.
    pub shown: Arc<Indications>,
    /// Changes whenever `shown` may have.
    pub revision: u64,
    pub trains: Vec<TrainView>,
    /// The faults that stand.
    pub faults: Vec<Fault>,
    pub incidents: Incidents,
    pub(super) recent_faults: RecentFaults,
    /// The points that have been wedged on the spot, each with its lie.
    wedges: Vec<(PointsId, Lie)>,
}

impl Scene {
    /// The scene with which watching begins.
    pub fn first(simulation: &Simulation) -> Self {
        Self::of(simulation, Arc::new(simulation.indications()), RecentFaults::default())
    }

    /// The scene after a further step. It shares this scene's indications where they still hold.
    pub fn next(&self, simulation: &Simulation) -> Self {
        let is_unchanged = simulation.revision() == self.revision;
        let shown = if is_unchanged { self.shown.clone() } else { Arc::new(simulation.indications()) };
        Self::of(simulation, shown, self.recent_faults.clone())
    }

    /// The scene after a further moment of a recording.
    pub(super) fn next_as_recorded(&self, recorded: RecordedScene<'_>) -> Self {
        let RecordedScene { time, shown, trains, faults, .. } = recorded;
        let revision = self.revision.max(RECORDED_REVISIONS) + 1;
        let mut scene = Self { time, shown: Arc::new(shown), revision, trains, faults, ..self.clone() };
        scene.recent_faults.update(&scene.faults, time);
        scene
    }

    fn of(simulation: &Simulation, shown: Arc<Indications>, mut recent_faults: RecentFaults) -> Self {
        let time = simulation.now();
        let faults = simulation.faults();
        recent_faults.update(&faults, time);
        Self {
            layout: simulation.station().shared_layout(),
            time,
            shown,
            revision: simulation.revision(),
            trains: simulation.trains_at_hand(),
            faults,
            incidents: simulation.incidents().clone(),
            recent_faults,
            wedges: simulation.wedges(),
        }
    }

    /// Whether the desk has changed since an earlier scene, or a train has begun to do something else.
    pub fn differs_from(&self, earlier: &Self) -> bool {
        let doings = self.trains.iter().map(|train| train.doing);
        let earlier_doings = earlier.trains.iter().map(|train| train.doing);
        self.revision != earlier.revision || doings.ne(earlier_doings)
    }

    /// The train that answers to this id, in whichever letter case it was typed.
    pub fn train(&self, id: &TrainId) -> Option<&TrainView> {
        self.trains.iter().find(|train| train.id.answers_to(id))
    }

    /// The trains that have a wheel in a section.
    pub fn trains_in(&self, section: SectionId) -> impl Iterator<Item = &TrainView> {
        self.trains.iter().filter(move |train| self.sections_under(train).any(|under| under == section))
    }

    /// The section of each node that a train stands on, from its tail to its head.
    pub fn sections_under(&self, train: &TrainView) -> impl Iterator<Item = SectionId> {
        train.nodes.iter().map(|node| self.layout.nodes[*node].section)
    }

    /// The main signal, if any, that a train has passed as its head came into this section.
    pub fn signal_just_passed(&self, train: &TrainView, section: SectionId) -> Option<SignalId> {
        let nodes = &self.layout.nodes;
        let head_first = train.nodes.iter().rev().map(|node| &nodes[*node]);
        let mut behind = head_first.skip_while(|node| node.section != section);
        behind.find(|node| node.section != section)?.signal[train.direction]
    }

    /// Whether the desk shows a section as occupied. A fault can make it so with no vehicle there.
    pub fn shows_occupied(&self, section: SectionId) -> bool {
        self.shown.sections[section].occupied
    }

    /// The routes that are being set or are locked, but not those that wait in the store.
    pub fn set_routes(&self) -> impl Iterator<Item = RouteId> + '_ {
        self.shown.routes.iter().filter(|shown| shown.state != RouteState::Stored).map(|shown| shown.route)
    }

    pub fn is_set(&self, route: RouteId) -> bool {
        self.set_routes().any(|set| set == route)
    }

    /// Whether a fault keeps a route from being signalled in the ordinary way.
    pub fn is_faulty(&self, route: RouteId) -> bool {
        self.recent_faults.hinder(&self.layout, route)
    }

    /// Whether a section is the first of a line on which the signaller sends trains to a neighbour.
    pub fn begins_line_to(&self, neighbour: NeighbourId, section: SectionId, direction: Direction) -> bool {
        let layout = &self.layout;
        layout.lines.iter_enumerated().any(|(id, line)| {
            let begins_here = line.neighbour == neighbour && line.outward == direction && line.sections[0] == section;
            begins_here && layout.routes.iter().any(|route| route.exit_line == Some(id) && route.set_by == SetBy::Keys)
        })
    }

    pub fn is_wedged(&self, points: PointsId) -> bool {
        self.wedges.iter().any(|(wedged, _)| *wedged == points)
    }

    /// What leaves a closed track open to movements. None where it is protected.
    pub(super) fn gap_in_protection(&self, track: SectionId) -> Option<Gap> {
        Protection { layout: &self.layout, shown: &self.shown, wedges: &self.wedges }.first_gap(track)
    }

    pub fn keys_down(&self) -> impl Iterator<Item = KeyId> + '_ {
        self.shown.keys.indices().filter(|key| self.shown.keys[*key].down)
    }

    /// Whether a group key with this function is down.
    pub fn is_held(&self, function: GroupFunction) -> bool {
        self.keys_down().any(|key| self.layout.keys[key].role == KeyRole::Group(function))
    }

    /// Whether a post lets a movement pass.
    pub fn is_open(&self, post: RouteStart) -> bool {
        match post {
            RouteStart::Signal(signal) => !matches!(self.shown.signals[signal].aspect, Aspect::Stop | Aspect::Dark),
            RouteStart::Dwarf(dwarf) => self.shown.dwarfs[dwarf].aspect != DwarfAspect::Stop,
        }
    }

    /// The posts at the end of a node that a train has to obey: first the main signal, then the dwarf.
    pub fn posts_at(&self, node: NodeId, train: &TrainView) -> impl Iterator<Item = RouteStart> {
        let heeded = self.layout.apparatus.heeded(&self.layout.nodes[node], train.direction, train.is_shunting);
        [heeded.signal.map(RouteStart::Signal), heeded.dwarf.map(RouteStart::Dwarf)].into_iter().flatten()
    }

    /// The route from a post for which the points lie.
    pub fn route_as_laid(&self, post: RouteStart) -> Option<RouteId> {
        self.layout.route_as_laid(post, |points| self.lie_of(points))
    }

    /// Whether a helper engine waits at the start of a route, or runs up to it. No signal clears towards its train.
    pub fn is_for_helper(&self, route: &Route) -> bool {
        let mut helpers = self.trains.iter().filter(|train| train.condition.assistance == Assistance::Coming);
        helpers.any(|helper| self.is_bound_for(helper, route))
    }

    /// The track in a route where vehicles stand, which a train that is bound for the route is booked to join.
    pub fn joining_track_in(&self, route: &Route) -> Option<SectionId> {
        let working_of = |train: &TrainView| train.service.as_ref()?.working_fed().cloned();
        let coming = self.trains.iter().filter(|train| !train.has_called() && self.is_bound_for(train, route));
        let workings: Vec<_> = coming.filter_map(working_of).collect();
        let is_rake =
            |train: &TrainView| train.has_called() && working_of(train).is_some_and(|it| workings.contains(&it));
        route.sections().find(|section| self.trains_in(*section).any(is_rake))
    }

    /// The nodes from a train's head on, as the points lie. There are none for a train that is not yet in view.
    pub fn way_of(&self, train: &TrainView) -> impl Iterator<Item = NodeId> {
        let way_from = |head: &NodeId| self.layout.nodes_from(*head, train.direction, |points| self.lie_of(points));
        train.nodes.last().map(way_from).into_iter().flatten()
    }

    /// Whether a train is on a route, or has nothing at stop between itself and the route's start.
    pub fn is_bound_for(&self, train: &TrainView, route: &Route) -> bool {
        if train.direction != route.direction {
            return false;
        }
        let is_on_route = train.nodes.iter().any(|node| route.nodes.contains(node));
        is_on_route || self.can_reach(train, self.layout.node_of(route.start))
    }

    /// Whether nothing at stop is between a train and a node.
    pub(super) fn can_reach(&self, train: &TrainView, goal: NodeId) -> bool {
        for node in self.way_of(train) {
            if node == goal {
                return true;
            }
            // Block signals do not count, since they clear as the train comes.
            if self.posts_at(node, train).any(|post| !self.is_open(post) && !self.is_block_signal(post)) {
                return false;
            }
        }
        false
    }

    fn is_block_signal(&self, post: RouteStart) -> bool {
        matches!(post, RouteStart::Signal(signal) if self.layout.signals[signal].kind == SignalKind::Block)
    }

    /// Wedged points may lie otherwise than the desk shows.
    fn lie_of(&self, points: PointsId) -> Lie {
        match self.wedges.iter().find(|(wedged, _)| *wedged == points) {
            Some((_, lie)) => *lie,
            None => self.shown.points[points].lie,
        }
    }
}
