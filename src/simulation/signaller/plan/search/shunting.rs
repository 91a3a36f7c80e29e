//! Finding shunting movements: the straightest one to each place where shunting can end.

use std::collections::BTreeMap;

use super::{AtStopSignal, MovementSearch};
use crate::layout::{Layout, NodeId, ShuntingSignal};
use crate::railway::field::Aim;
use crate::simulation::practices::Practices;
use crate::simulation::signaller::plan::movement::{Movement, MovementKind, PointsNeed};

/// The straightest movement that has been found to each last node.
#[derive(Default)]
struct Straightest {
    by_end: BTreeMap<NodeId, Movement>,
}

impl Straightest {
    /// Whether no movement to the same place is known that is as straight.
    fn is_beaten_by(&self, layout: &Layout, movement: &Movement) -> bool {
        self.by_end.get(&movement.end()).is_none_or(|known| movement.turns(layout) < known.turns(layout))
    }

    fn keep(&mut self, movement: &Movement) {
        self.by_end.insert(movement.end(), movement.clone());
    }
}

impl MovementSearch<'_> {
    pub fn shunting_movements(&self) -> Vec<Movement> {
        let layout = self.layout;
        let mut straightest = Straightest::default();
        if !Practices::of(layout).has_shunting_routes {
            self.shunt_node_by_node(&Movement::starting_at(self.stand, MovementKind::Shunting), &mut straightest);
        } else if let Some(at_stop_signal) = self.first_stop_signal(MovementKind::Shunting) {
            self.shunt_route_by_route(&at_stop_signal, &mut straightest);
        }

        let gets_anywhere =
            |movement: &Movement| movement.last_section(layout) != movement.section_at(layout, movement.start);
        straightest.by_end.into_values().filter(gets_anywhere).collect()
    }

    /// Follows shunting routes from dwarf to dwarf. The movement can end after each of them.
    fn shunt_route_by_route(&self, at_stop_signal: &AtStopSignal, straightest: &mut Straightest) {
        let AtStopSignal { movement, stop_signal } = at_stop_signal;
        let is_astride = *stop_signal != movement.end() && movement.routes.is_empty();
        if !is_astride {
            if !straightest.is_beaten_by(self.layout, movement) {
                return;
            }
            straightest.keep(movement);
        }
        if !movement.has_stop_signal_at(self.layout, *stop_signal) || self.is_past_call(movement) {
            return;
        }

        for route in self.usable_routes(at_stop_signal) {
            if let Some(longer) = self.extend(movement, route) {
                self.shunt_route_by_route(&AtStopSignal::end_of(longer), straightest);
            }
        }
    }

    /// Whether the train makes its call within this movement, so that a longer one would be of no use.
    fn is_past_call(&self, movement: &Movement) -> bool {
        let Some(track_end) = self.forecast(movement).end_of_calling_track() else { return false };
        let track = self.layout.section_of(movement.nodes[track_end]);
        let room = track.length + movement.distance_to_end(self.layout, track_end);
        room > self.service.length() || movement.ends_at_signal(self.layout)
    }

    /// Follows the track itself, where there are no shunting routes. The movement can end at a buffer stop, at the
    /// limit of shunting, at vehicles to be joined, or at a Vorrücksignal: a shunting signal that is normally at stop.
    fn shunt_node_by_node(&self, movement: &Movement, straightest: &mut Straightest) {
        let layout = self.layout;
        let node = &layout.nodes[movement.end()];
        let neighbours = node.arms(movement.direction).iter().map(|arm| arm.to);
        let onward: Vec<NodeId> = neighbours.filter(|next| layout.section_of(*next).line.is_none()).collect();

        let is_advance_signal = |dwarf| matches!(layout.frame.shunting_signals[dwarf], ShuntingSignal::Advance { .. });
        let is_at_rake = self.service.aim == Aim::Join(node.section)
            && onward.iter().all(|next| layout.nodes[*next].section != node.section);
        let can_end_here =
            is_at_rake || onward.is_empty() || node.dwarf[movement.direction].is_some_and(is_advance_signal);
        if can_end_here {
            if !straightest.is_beaten_by(layout, movement) {
                return;
            }
            straightest.keep(movement);
        }
        if movement.goes_in_circles(layout) {
            return;
        }

        for next in onward {
            if let Some(longer) = self.on_to_node(movement, next) {
                self.shunt_node_by_node(&longer, straightest);
            }
        }
    }

    /// A movement with one more node. None where the train cannot have its section, or the points on to it.
    fn on_to_node(&self, movement: &Movement, next: NodeId) -> Option<Movement> {
        let layout = self.layout;
        let section = layout.nodes[next].section;
        if self.denied.has_section(section) {
            return None;
        }
        let facing = layout.nodes[movement.end()].lie_towards(movement.direction, next);
        let trailing = layout.nodes[next].lie_towards(movement.direction.opposite(), movement.end());

        let mut longer = movement.clone();
        longer.nodes.push(next);
        for crossed in [facing, trailing].into_iter().flatten() {
            // One lever may throw several points, and the movement may have needed one of those the other way.
            for (points, lie) in layout.with_coupled_points(crossed) {
                let is_needed_otherwise = longer.points.iter().any(|need| need.points == points && need.lie != lie);
                if is_needed_otherwise || self.denied.has_lie(points, lie) {
                    return None;
                }
                longer.points.push(PointsNeed { section, points, lie });
            }
        }
        Some(longer)
    }
}
