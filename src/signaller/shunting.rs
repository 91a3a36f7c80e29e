//! Bringing trains that start here to a platform, and putting away those that have ended.

use std::time::Duration;

use super::{Action, View};
use crate::field::{Progress, Service, TrainView};
use crate::indications::DwarfAspect;
use crate::layout::{Direction, DwarfId, KeyId, NodeId, Role, RouteId, SectionId};

/// How long before its departure a train is brought to its platform.
const LEAD: Duration = Duration::from_secs(5 * 60);

impl View<'_> {
    pub(super) fn shunt(&self, train: &TrainView) -> Option<Vec<Action>> {
        let service = train.service.as_ref().filter(|_| train.shunting && train.kmh == 0)?;
        let legs = match train.progress {
            Progress::Coming if service.due() <= self.now + LEAD && self.has_room_for(service) => {
                self.fetch(train, service)
            }
            Progress::Empty => self.put_away(train),
            _ => None,
        }?;
        self.keys_for_legs(&legs)
    }

    /// A chain is set from the far end, in one part between each two main signals (Z 9/69 §22.2).
    pub(super) fn keys_for_legs(&self, legs: &[RouteId]) -> Option<Vec<Action>> {
        let routes = &self.layout.routes;
        let goes_on = |leg: &RouteId, _: &RouteId| self.layout.chains_on_after(&routes[*leg]);
        let parts = legs.chunk_by(goes_on).rev().map(|part| {
            let (first, last) = (&routes[part[0]], &routes[part[part.len() - 1]]);
            Some(Action::Press(vec![self.layout.start_key(first)?, self.layout.end_key(last)?]))
        });
        parts.collect()
    }

    fn fetch(&self, train: &TrainView, service: &Service) -> Option<Vec<RouteId>> {
        let from = self.closed_dwarf(*train.nodes.last()?, train.direction)?;
        let platforms = self.layout.sections.iter_enumerated().filter(|(_, track)| track.platform);
        let ways = platforms.filter_map(|(id, track)| {
            // A train that is longer than the platform draws on towards the next main signal.
            let is_long = i64::from(train.metres) * 1000 >= track.length;
            let beyond = self.signal_beyond(id, train.direction).filter(|_| is_long);
            let own = || track.nodes.iter().find_map(|node| self.layout.nodes[*node].dwarf[train.direction]);
            let end = beyond.and_then(|signal| self.layout.dwarf_at(signal)).or_else(own)?;
            let cost = self.cost_of_platform(id, train, service)?;
            Some((service.track != Some(id), cost, self.free_way(from, self.layout.dwarfs[end].key, train)?))
        });
        ways.min().map(|(.., legs)| legs)
    }

    /// The last stabling track is tried first, since starting trains are made ready in the first.
    fn put_away(&self, train: &TrainView) -> Option<Vec<RouteId>> {
        let ends = [(*train.nodes.last()?, train.direction), (train.nodes[0], train.direction.opposite())];
        let dwarfs = ends.into_iter().filter_map(|(node, way)| self.next_dwarf(node, way));
        let dwarfs: Vec<DwarfId> = dwarfs.map(|dwarf| self.is_closed(dwarf).then_some(dwarf)).collect::<Option<_>>()?;
        self.stabling_keys().rev().find_map(|key| dwarfs.iter().find_map(|dwarf| self.free_way(*dwarf, key, train)))
    }

    /// Whether a train can be put away from this track without changing ends on the way.
    pub(super) fn leads_to_stabling(&self, track: SectionId) -> bool {
        let layout = self.layout;
        let mut dwarfs = layout.sections[track].nodes.iter().flat_map(|node| layout.nodes[*node].dwarf.0).flatten();
        self.stabling_keys().next().is_none() || dwarfs.any(|dwarf| self.reaches_stabling(dwarf))
    }

    pub(super) fn reaches_stabling(&self, dwarf: DwarfId) -> bool {
        self.stabling_keys().any(|key| self.layout.shunt_way(dwarf, key).is_some())
    }

    fn stabling_keys(&self) -> impl DoubleEndedIterator<Item = KeyId> {
        let sidings = self.layout.sections.indices().filter(|id| self.layout.sections[*id].stabling);
        sidings.filter_map(|siding| self.layout.key_with(Role::Buffer(siding)))
    }

    /// The next dwarf, unless it is open already.
    pub(super) fn closed_dwarf(&self, from: NodeId, direction: Direction) -> Option<DwarfId> {
        self.next_dwarf(from, direction).filter(|dwarf| self.is_closed(*dwarf))
    }

    fn next_dwarf(&self, from: NodeId, direction: Direction) -> Option<DwarfId> {
        let mut way = self.layout.way_from(from, direction, |points| self.desk.controls().points[points]);
        way.find_map(|node| self.layout.nodes[node].dwarf[direction])
    }

    fn is_closed(&self, dwarf: DwarfId) -> bool {
        let is_set = self.layout.dwarfs[dwarf].routes.iter().any(|route| self.desk.is_set(*route));
        self.desk.controls().dwarfs[dwarf] == DwarfAspect::Stop && !is_set
    }

    /// The way that the desk would set between two keys, where all of it is open and clear of vehicles.
    pub(super) fn free_way(&self, from: DwarfId, to: KeyId, train: &TrainView) -> Option<Vec<RouteId>> {
        let legs = self.layout.shunt_chain(from, to, &[]).or_else(|| self.layout.shunt_way(from, to))?;
        let stands_on = |section: SectionId| {
            let others = self.trains.iter().filter(|other| !std::ptr::eq(*other, train));
            others.flat_map(|other| &other.nodes).any(|node| self.layout.nodes[*node].section == section)
        };
        let is_free = |leg: &RouteId| {
            self.is_open(*leg) && self.desk.is_available(*leg) && !self.layout.routes[*leg].sections().any(stands_on)
        };
        legs.iter().all(is_free).then_some(legs)
    }
}
