//! Long trains that change ends. Their tail must get past the signal that they will leave by.

use super::{Action, View};
use crate::field::{Progress, Service, TrainView};
use crate::layout::{Function, NodeId, RouteId, SignalId};

impl View<'_> {
    /// What an entry must be extended by for its train to change ends. None where even that is too short.
    pub(super) fn extension(&self, entry: RouteId, train: &TrainView, service: &Service) -> Option<Vec<RouteId>> {
        let layout = self.layout;
        let route = &layout.routes[entry];
        let length = |nodes: &[NodeId]| nodes.iter().map(|node| layout.nodes[*node].length).sum::<i64>();
        let is_way_back = |node: &NodeId| {
            layout.nodes[*node].signal[route.direction.opposite()].is_some_and(|it| self.leads_on(it, service))
        };
        let room = route.nodes.iter().position(is_way_back).map(|place| length(&route.nodes[place..]));
        let missing = room.map_or(0, |room| i64::from(train.metres) * 1000 - room);
        if missing <= 0 {
            return Some(Vec::new());
        }
        // On points it would shut others in. It may stand there only to clear a single line for one of them.
        let waits =
            |other: &TrainView| other.has_called() && other.service.as_ref().is_some_and(|it| it.to == service.from);
        let must_come_in = service.from.is_some_and(|from| !layout.is_double(from)) && self.trains.iter().any(waits);
        let is_enough = |id: &RouteId| {
            let onward = &layout.routes[*id];
            let is_limit = |node: &NodeId| !must_come_in && layout.nodes[*node].points().is_some();
            let gained = onward.nodes.split(is_limit).next().map_or(0, length);
            onward.short && onward.preferred && self.is_open(*id) && gained >= missing
        };
        layout.signals[route.end_signal()?].routes.iter().copied().find(is_enough).map(|id| vec![id])
    }

    /// Whether a train gets from a signal to its neighbour, or to a stabling track.
    fn leads_on(&self, signal: SignalId, service: &Service) -> bool {
        match service.to {
            Some(to) => self.path_to_line(signal, to, &|_| true).is_some(),
            None => self.layout.dwarf_at(signal).is_some_and(|dwarf| self.reaches_stabling(dwarf)),
        }
    }

    /// A train that has drawn into a route and goes no further would leave it set, so it is released by hand.
    pub(super) fn release_drawn_into(&self, train: &TrainView) -> Option<Vec<Action>> {
        let layout = self.layout;
        let service = train.service.as_ref().filter(|_| matches!(train.progress, Progress::Calling { .. }))?;
        let came = if service.to.is_some() { train.direction.opposite() } else { train.direction };
        let mut passed = train.nodes.iter().filter_map(|node| layout.nodes[*node].dwarf[came]);
        let dwarf = passed.find(|dwarf| self.desk.is_drawn_past(*dwarf))?;
        Some(vec![self.with_group(Function::Release, dwarf, layout.dwarfs[dwarf].key)?])
    }
}
