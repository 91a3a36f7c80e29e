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
            let end = track.nodes.iter().find_map(|node| self.layout.nodes[*node].dwarf[train.direction])?;
            let cost = self.cost_of_platform(id, train, service)?;
            Some((service.track != Some(id), cost, self.free_way(from, self.layout.dwarfs[end].key, train)?))
        });
        ways.min().map(|(.., legs)| legs)
    }

    /// The last stabling track is tried first, since starting trains are made ready in the first.
    fn put_away(&self, train: &TrainView) -> Option<Vec<RouteId>> {
        let ends = [(*train.nodes.last()?, train.direction), (train.nodes[0], train.direction.opposite())];
        let dwarfs: Vec<DwarfId> =
            ends.into_iter().map(|(node, way)| self.closed_dwarf(node, way)).collect::<Option<_>>()?;
        let mut sidings = self.layout.sections.indices().rev().filter(|id| self.layout.sections[*id].stabling);
        sidings.find_map(|siding| {
            let key = self.layout.key_with(Role::Buffer(siding))?;
            dwarfs.iter().find_map(|dwarf| self.free_way(*dwarf, key, train))
        })
    }

    /// Whether a train can be put away from this track without changing ends on the way.
    pub(super) fn leads_to_stabling(&self, track: SectionId) -> bool {
        let layout = self.layout;
        let sidings = layout.sections.indices().filter(|id| layout.sections[*id].stabling);
        let keys: Vec<KeyId> = sidings.filter_map(|siding| layout.key_with(Role::Buffer(siding))).collect();
        let mut dwarfs = layout.sections[track].nodes.iter().flat_map(|node| layout.nodes[*node].dwarf.0).flatten();
        keys.is_empty() || dwarfs.any(|dwarf| keys.iter().any(|key| layout.shunt_way(dwarf, *key).is_some()))
    }

    /// The next dwarf, unless it is open already.
    pub(super) fn closed_dwarf(&self, from: NodeId, direction: Direction) -> Option<DwarfId> {
        let controls = self.desk.controls();
        let mut way = self.layout.way_from(from, direction, |points| controls.points[points]);
        let dwarf = way.find_map(|node| self.layout.nodes[node].dwarf[direction])?;
        let is_set = self.layout.dwarfs[dwarf].routes.iter().any(|route| self.desk.is_set(*route));
        (controls.dwarfs[dwarf] == DwarfAspect::Stop && !is_set).then_some(dwarf)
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
