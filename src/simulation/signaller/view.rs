//! All that the signaller knows at one glance.

use super::plan::{Closures, Resources, Stand, is_inside};
use crate::base::Time;
use crate::layout::{Apparatus, Layout, LineId, NodeId, Route, RouteId, SectionId, SignalKind, Start};
use crate::railway::field::{Doing, Offered, Progress, Service, TrainView};
use crate::railway::indications::{Aspect, DwarfAspect};
use crate::railway::interlocking::Interlocking;

pub(crate) struct View<'a> {
    pub(super) layout: &'a Layout,
    pub(super) desk: &'a Interlocking,
    pub(super) now: Time,
    /// The trains on the track, then those that are about to be sent, each stood at the far end of its line.
    pub(super) trains: Vec<TrainView>,
    /// The next train of each line, and those that are to be made ready here.
    pub(super) offers: Vec<Offered>,
    closed: &'a [SectionId],
    taken: Resources,
}

impl<'a> View<'a> {
    pub fn new(
        layout: &'a Layout,
        desk: &'a Interlocking,
        now: Time,
        mut trains: Vec<TrainView>,
        offers: Vec<Offered>,
        closed: &'a [SectionId],
    ) -> Self {
        let nodes = trains.iter().flat_map(|train| &train.nodes);
        let taken = Resources::of_sections(nodes.map(|node| layout.nodes[*node].section));
        for offer in &offers {
            if let Some(way) = offer.way.filter(|way| offer.is_welcome || way.consent.is_some()) {
                let nodes = layout.lines[way.line].end.into_iter().collect();
                let direction = layout.lines[way.line].outward.opposite();
                let progress = if way.past { Progress::Going } else { Progress::Coming };
                trains.push(TrainView { nodes, direction, progress, ..offer.train.clone() });
            }
        }
        Self { layout, desk, now, trains, offers, closed, taken }
    }

    pub(super) fn train(&self, name: &str) -> Option<&TrainView> {
        self.trains.iter().find(|train| train.id == name && train.service.is_some())
    }

    /// The offer of a train that is still with its neighbour.
    pub(super) fn offer_of(&self, train: &TrainView) -> Option<&Offered> {
        let is_waiting = matches!(train.doing, Doing::WaitingForLine(_));
        self.offers.iter().find(|offer| is_waiting && offer.train.id == train.id)
    }

    pub(super) fn has_vehicles(&self, section: SectionId) -> bool {
        self.taken.has_section(section)
    }

    pub(super) fn is_line_empty(&self, line: LineId) -> bool {
        !self.layout.lines[line].sections.iter().any(|section| self.has_vehicles(*section))
    }

    /// The closures of the scenario alone.
    pub(super) fn planned_closures(&self) -> Closures {
        Closures {
            sections: Resources::of_sections(self.closed.iter().copied()),
            one_way: self.desk.one_way().to_vec(),
        }
    }

    /// The same, and the track under vehicles that the signaller cannot move.
    pub(super) fn closures(&self) -> Closures {
        let mut closures = self.planned_closures();
        for train in self.trains.iter().filter(|train| train.kmh == 0 && service_of(train).is_none()) {
            closures.sections.add_all(&self.body_of(train).blocks(self.layout));
        }
        closures
    }

    /// A train exactly as it stands.
    pub(super) fn body_of(&self, train: &TrainView) -> Stand {
        let lie_of = |points| Some(self.desk.lie_of(points));
        let has_run_in = |service: &Service| {
            !service.must_call(self.layout) && is_inside(self.layout, service, &train.nodes, train.direction)
        };
        Stand {
            has_called: train.has_called() || train.service.as_ref().is_some_and(has_run_in),
            can_reverse: train.is_made_up,
            ..Stand::on(self.layout, train.nodes.clone(), train.direction, lie_of)
        }
    }

    /// Whether a train's head is out on a line, on its way to the neighbour.
    pub(super) fn is_leaving(&self, train: &TrainView) -> bool {
        let line = train.nodes.last().and_then(|head| self.layout.section_of(*head).line);
        let is_outward = line.is_some_and(|line| self.layout.lines[line].outward == train.direction);
        let is_main = |node: NodeId| {
            self.layout.nodes[node].signal[train.direction]
                .is_some_and(|it| self.layout.signals[it].kind == SignalKind::Main)
        };
        let has_set_off = train.kmh > 0 || matches!(train.progress, Progress::Coming | Progress::Going);
        is_outward && has_set_off && !self.way_of(train).any(is_main)
    }

    /// The nodes from a train's head on, as the points lie.
    pub(super) fn way_of(&self, train: &TrainView) -> impl Iterator<Item = NodeId> {
        let from = |head: &NodeId| self.layout.way_from(*head, train.direction, |points| self.desk.lie_of(points));
        train.nodes.last().map(from).into_iter().flatten()
    }

    /// The part of that way which the train could run over without anything more being done for it.
    pub(super) fn open_way_of(&self, train: &TrainView) -> Vec<NodeId> {
        let layout = self.layout;
        let own = Resources::under(layout, &train.nodes);
        let mut orders = usize::from(train.may_pass());
        let mut way = Vec::new();
        for id in self.way_of(train) {
            let node = &layout.nodes[id];
            if self.has_vehicles(node.section) && !own.has_section(node.section) {
                break;
            }
            way.push(id);
            let dwarf = node.dwarf[train.direction].filter(|_| train.shunting || layout.apparatus == Apparatus::Desk);
            let signal = node.signal[train.direction].filter(|_| !train.shunting);
            if dwarf.map(Start::Dwarf).into_iter().chain(signal.map(Start::Signal)).any(|post| !self.is_open(post)) {
                let Some(left) = orders.checked_sub(1) else { break };
                orders = left;
            }
        }
        way
    }

    /// Whether a signal or dwarf lets a movement pass.
    pub(super) fn is_open(&self, post: Start) -> bool {
        is_open_at(self.desk, post)
    }

    /// Whether a moving train is running up to a route, with nothing but block signals at stop before it.
    /// One that stands counts too where a train route is open for it.
    pub(super) fn is_approached(&self, id: RouteId) -> bool {
        let layout = self.layout;
        let route = &layout.routes[id];
        let is_open = route.is_train() && self.is_open(route.start) && self.desk.awaits_train(id);
        let is_bound_for = |train: &TrainView| {
            let is_barred = |id: &NodeId| {
                let node = &layout.nodes[*id];
                let signal = node.signal[train.direction].filter(|it| layout.signals[*it].kind == SignalKind::Main);
                let dwarf = node.dwarf[train.direction].filter(|_| layout.apparatus == Apparatus::Desk);
                let post = if train.shunting { dwarf.map(Start::Dwarf) } else { signal.map(Start::Signal) };
                post.or(dwarf.map(Start::Dwarf)).is_some_and(|post| !self.is_open(post))
            };
            let is_start =
                |id: &NodeId| layout.nodes[*id].arms(route.direction).iter().any(|it| it.to == route.nodes[0]);
            self.way_of(train).find(|node| is_start(node) || is_barred(node)).as_ref().is_some_and(is_start)
        };
        let under_way = |train: &&TrainView| train.kmh > 0 || (is_open && service_of(train).is_some());
        self.trains.iter().filter(|train| train.direction == route.direction).filter(under_way).any(is_bound_for)
    }

    /// Whether vehicles are in a route other than the train at its start.
    pub(super) fn is_obstructed(&self, route: &Route) -> bool {
        let is_on = |train: &TrainView, section| train.nodes.iter().any(|it| self.layout.nodes[*it].section == section);
        let is_its_own =
            |train: &TrainView| train.direction == route.direction && is_on(train, route.approach) && train.engine;
        let mut others = self.trains.iter().filter(|train| !is_its_own(train) && self.offer_of(train).is_none());
        others.any(|train| route.sections().any(|section| is_on(train, section)))
    }

    /// Whether a train is moving on these nodes.
    pub(super) fn has_movement_on(&self, nodes: &[NodeId]) -> bool {
        let mut moving = self.trains.iter().filter(|train| train.kmh > 0 || train.may_pass());
        moving.any(|train| train.nodes.iter().any(|node| nodes.contains(node)))
    }
}

/// The timetable row of a train that the signaller can work.
pub(super) fn service_of(train: &TrainView) -> Option<&Service> {
    train.service.as_ref().filter(|_| train.doing != Doing::Wrecked)
}

pub(super) fn is_open_at(desk: &Interlocking, post: Start) -> bool {
    match post {
        Start::Signal(signal) => !matches!(desk.controls().signals[signal].aspect, Aspect::Stop | Aspect::Dark),
        Start::Dwarf(dwarf) => desk.controls().dwarfs[dwarf] != DwarfAspect::Stop,
    }
}

/// Whether someone has told a train to stop. Empty stock stands without being told.
pub(super) fn is_halted(train: &TrainView) -> bool {
    train.doing == Doing::Standing && !train.shunting
}
