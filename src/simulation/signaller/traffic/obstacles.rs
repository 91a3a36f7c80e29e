//! Whether a movement is free to be made now, as far as other trains and routes go.

use super::Traffic;
use crate::layout::{RouteId, RouteStart, SectionId};
use crate::railway::field::TrainView;
use crate::simulation::signaller::plan::{Choice, Movement, TrainRef};
use crate::simulation::signaller::view::is_rake;
use crate::simulation::signaller::wait::WaitReason;

impl Traffic<'_> {
    /// What keeps a train from taking up a choice now. None where the movement is free.
    pub(super) fn obstacle(&self, index: TrainRef, choice: &Choice) -> Option<WaitReason> {
        if let Some(other) = self.train_in_the_way(index, choice) {
            return Some(WaitReason::TrainInTheWay(other.id.clone()));
        }
        if let Some(key) = self.view.cap_against(&choice.movement) {
            return Some(WaitReason::Capped(key));
        }
        let rakes_track = self.view.joining_track_of(&self.view.trains[index]);
        let withheld = choice.movement.routes.iter().copied().find(|route| self.is_withheld(*route, rakes_track));
        let route = withheld.or_else(|| self.route_left_open_beyond(choice))?;
        Some(self.wait_for_route(index, route))
    }

    fn train_in_the_way(&self, index: TrainRef, choice: &Choice) -> Option<&TrainView> {
        for (other_index, prospect) in self.prospects().iter().enumerate() {
            if other_index == index || (self.share_party(index, other_index) && is_rake(&self.view.trains[other_index]))
            {
                continue;
            }
            let other = &self.view.trains[other_index];
            let position = prospect.position.as_ref().filter(|_| !self.share_party(index, other_index));
            let will_stand_in_way = position.is_some_and(|position| position.blocks.meets(&choice.needs));
            if will_stand_in_way
                || choice.uses.meets(&prospect.reserves)
                || self.would_lock_points_against(other, choice)
            {
                return Some(other);
            }
        }
        None
    }

    /// Whether a train, once it had made this movement, would lock points that `other` has yet to get for its duty.
    /// It need not stand on them for that, since it locks all the points that share a lever with those under it.
    fn would_lock_points_against(&self, other: &TrainView, choice: &Choice) -> bool {
        let Some(duty) = self.duties.of(other) else { return false };
        let Some(next) = &choice.then else { return false };
        duty.points_ahead(self.layout).any(|need| next.blocks.has_lie(need.points, need.lie))
    }

    /// Whether a route cannot be had, because of the interlocking or of points that a person has secured against it.
    ///
    /// A sequence lock keeps a train from the track of the vehicles that it is to join, and it goes there by order.
    fn is_withheld(&self, route: RouteId, rakes_track: Option<SectionId>) -> bool {
        let interlocking = self.view.interlocking;
        let is_marked = |track| interlocking.tracks_marked_occupied().any(|marked| marked == track);
        let goes_by_order = rakes_track.is_some_and(|track| self.layout.berth_of(route) == track && is_marked(track));
        if interlocking.awaits_train(route) || goes_by_order {
            return false;
        }
        let is_secured_against = self.layout.routes[route].locked_points().any(|(points, lie)| {
            !self.notes.has_secured(points) && interlocking.is_secured(points) && interlocking.lie_of(points) != lie
        });
        is_secured_against || interlocking.is_withheld(route)
    }

    /// A route that stands open at the end of a movement, so that the train would run on where it is meant to stop.
    fn route_left_open_beyond(&self, choice: &Choice) -> Option<RouteId> {
        let is_meant_to_stop = choice.then.is_some();
        let stop_signal = self.last_stop_signal(&choice.movement)?;
        if !is_meant_to_stop || !self.view.is_open(stop_signal) {
            return None;
        }

        let last_section = choice.movement.last_section(self.layout);
        self.view.interlocking.standing_routes().find(|id| {
            let route = &self.layout.routes[*id];
            let first_dwarf = route.steps.first().and_then(|step| step.dwarf);
            let starts_at_stop_signal =
                route.start == stop_signal || first_dwarf.map(RouteStart::Dwarf) == Some(stop_signal);
            starts_at_stop_signal && route.approach == last_section
        })
    }

    /// The signal or dwarf that is to stop the train at the end of a movement.
    fn last_stop_signal(&self, movement: &Movement) -> Option<RouteStart> {
        let end = &self.layout.nodes[movement.end()];
        match end.signal[movement.direction] {
            Some(signal) if !movement.is_shunting() => Some(RouteStart::Signal(signal)),
            _ => end.dwarf[movement.direction].map(RouteStart::Dwarf),
        }
    }

    /// The wait of a train that cannot have a route. It names the train for whose sake that is, where there is one.
    pub(super) fn wait_for_route(&self, index: TrainRef, route: RouteId) -> WaitReason {
        let waiting = &self.view.trains[index];
        // A frame's sequence lock bars the entry to a track that it has marked as occupied. The mark is lifted with an
        // exit lever, which any other train may keep from being pulled.
        let berth = self.layout.berth_of(route);
        let is_berth_marked = self.view.interlocking.tracks_marked_occupied().any(|track| track == berth);

        for other in self.view.trains.iter().filter(|other| other.id != waiting.id) {
            if (is_berth_marked && self.takes_up_station(other)) || self.has_opposed_route(other, route) {
                return WaitReason::TrainInTheWay(other.id.clone());
            }
        }
        WaitReason::RouteInTheWay(route)
    }

    /// Whether a train is in the station, or has been promised a movement there.
    fn takes_up_station(&self, train: &TrainView) -> bool {
        let is_in_station = train.nodes.iter().any(|node| self.layout.section_of(*node).line.is_none());
        is_in_station || self.duties.of(train).is_some()
    }

    /// Whether a route stands for a train that cannot stand together with `wanted`.
    fn has_opposed_route(&self, train: &TrainView, wanted: RouteId) -> bool {
        let routes = &self.layout.routes;
        let mut standing = self.view.interlocking.standing_routes();
        standing.any(|route| routes[route].excludes(&routes[wanted]) && self.is_used_by(route, train))
    }

    fn is_used_by(&self, route: RouteId, train: &TrainView) -> bool {
        let is_promised = self.duties.of(train).is_some_and(|duty| duty.needs(self.layout, route));
        let nodes = &self.layout.routes[route].nodes;
        let is_running_in_it = train.kmh > 0 && train.nodes.iter().any(|node| nodes.contains(node));
        is_promised || is_running_in_it
    }
}
