//! The barriers of a desk's level crossings, which the interlocking works and supervises.
//!
//! They are the same [`BarrierState`] as a frame's, with more round it: lights that flash before the booms fall, relays
//! that tell whether the road is proved closed, and rail contacts by which a movement calls for the barriers itself.
//! The road lies across the middle of its tile.

use std::time::Duration;

use super::barriers::BarrierState;
use crate::base::Time;
use crate::layout::{BarrierTimes, Flow, Layout, LevelCrossingId, LineId, NodeId};
use crate::railway::field::Field;
use crate::railway::field::doing::Doing;
use crate::railway::field::faults::FaultKind;
use crate::railway::field::trains::Train;
use crate::railway::field::units::{Acceleration, Millimetres, Speed, from_metres};
use crate::railway::indications::BarrierPosition;
use crate::railway::wiring::{BarrierOrder, BarrierReport, Controls, FieldReport};

const ROAD_WIDTH: Millimetres = from_metres(8);
/// Within the station, a movement calls for the barriers only from this near.
const STATION_CONTACT_DISTANCE: Millimetres = from_metres(20);
/// The barriers on a line are closed this long before a train from the neighbour would have to brake for them.
const STRIKE_IN_MARGIN: Duration = Duration::from_secs(5);
/// With any of these, the relays cannot prove the road closed.
const PROOF_FAULTS: [FaultKind; 3] = [FaultKind::Detection, FaultKind::Boom, FaultKind::Lights];

/// From either end of a node to the road across it.
pub(in crate::railway::field) fn distance_to_road(layout: &Layout, node: NodeId) -> Millimetres {
    (layout.nodes[node].length - ROAD_WIDTH).max(0) / 2
}

/// Working the barriers.
impl Field {
    pub(super) fn work_automatic_barriers(&mut self, id: LevelCrossingId, times: BarrierTimes, controls: &Controls) {
        let before = self.barrier_report(id);
        let is_ordered_down = controls.barriers[id] == BarrierOrder::Remote { down: true };
        let is_called = self.trains.iter().any(|train| self.calls_for_barriers(train, id));

        let state = &mut self.barriers[id];
        state.is_called = is_called;
        state.arrival.take_if(|arrival| *arrival <= self.now);
        state.stuck.take_if(|kind| !self.faults.has(*kind, id));
        state.work_lights(is_ordered_down, times, self.now);

        let is_wanted_down = state.warning_ends.is_some_and(|end| end <= self.now);
        // Booms that are moving finish their way before they turn back.
        if state.arrival.is_none() && state.is_down != is_wanted_down {
            let hindrance = if is_wanted_down { FaultKind::Closing } else { FaultKind::Opening };
            if self.faults.has(hindrance, id) {
                state.stuck = Some(hindrance);
            } else {
                state.is_down = is_wanted_down;
                state.arrival = Some(self.now + times.lowering);
            }
        }

        if self.barrier_report(id) != before {
            self.report_barriers(id);
        }
    }

    pub(super) fn report_barriers(&mut self, id: LevelCrossingId) {
        self.reports.push(FieldReport::Barriers(id, self.barrier_report(id)));
    }

    /// What the relays at a crossing tell the signal box. A driver learns the same from its supervision light.
    pub(in crate::railway::field) fn barrier_report(&self, id: LevelCrossingId) -> BarrierReport {
        let state = self.barriers[id];
        let stuck = state.stuck.filter(|kind| self.faults.has(*kind, id));
        let lacks_proof = PROOF_FAULTS.iter().any(|kind| self.faults.has(*kind, id));
        let is_lost = lacks_proof || stuck == Some(FaultKind::Closing);
        BarrierReport {
            position: if is_lost { BarrierPosition::Lost } else { state.position() },
            is_disturbed: is_lost || stuck.is_some(),
            is_called: state.is_called,
        }
    }

    /// Whether booms really bar the road, whatever the relays say.
    pub fn is_road_closed(&self, id: LevelCrossingId) -> bool {
        self.barriers[id].is_road_closed() && !self.faults.has(FaultKind::Boom, id)
    }
}

impl BarrierState {
    /// The warning begins with the order to close. Booms that are still down need none.
    fn work_lights(&mut self, is_ordered_down: bool, times: BarrierTimes, now: Time) {
        if !is_ordered_down {
            self.warning_ends = None;
        } else if self.warning_ends.is_none() {
            self.warning_ends = Some(if self.is_down { now } else { now + times.warning });
        }
    }

    fn position(&self) -> BarrierPosition {
        if self.is_road_closed() {
            BarrierPosition::Closed
        } else if self.warning_ends.is_some() {
            BarrierPosition::Closing
        } else if self.arrival.is_some() {
            BarrierPosition::Opening
        } else {
            BarrierPosition::Open
        }
    }

    /// The lights flash from the order to close until the booms are up again.
    pub(in crate::railway::field) fn is_warning(&self) -> bool {
        self.position() != BarrierPosition::Open
    }
}

/// The rail contacts.
impl Field {
    /// Whether vehicles are on the road, or are coming to it with no signal left to stop them.
    fn calls_for_barriers(&self, train: &Train, id: LevelCrossingId) -> bool {
        let layout = &*self.layout;
        if layout.level_crossings[id].nodes.iter().any(|node| covers_road(layout, train, *node)) {
            return true;
        }
        let is_out_on_line = layout.section_of(train.body.head_node()).line.is_some();
        let is_under_way = train.is_moving() || train.doing == Doing::AtCrossing(id);
        let may_start = is_out_on_line && train.has_engine;
        if !is_under_way && !may_start {
            return false;
        }

        let Some((node, distance)) = self.road_ahead(train, id) else { return false };
        match layout.section_of(node).line {
            // Shunting ends where the line begins.
            Some(line) if is_out_on_line || !train.is_shunting => {
                !self.is_before_first_signal(train, line) || distance <= self.strike_in_distance(id, line)
            }
            _ => distance <= STATION_CONTACT_DISTANCE,
        }
    }

    /// The node and the distance at which a train comes to a road, unless it has to ask a signal or dwarf first.
    pub(in crate::railway::field) fn road_ahead(
        &self,
        train: &Train,
        id: LevelCrossingId,
    ) -> Option<(NodeId, Millimetres)> {
        let layout = &*self.layout;
        let mut start = -train.body.head_offset;
        for node in self.way_ahead(train) {
            if layout.level_crossings[id].nodes.contains(&node) {
                let distance = start + distance_to_road(layout, node);
                return (distance >= 0).then_some((node, distance));
            }
            if layout.nodes[node].is_guarded(train.body.direction) && train.order_to_pass != Some(node) {
                return None;
            }
            start += layout.nodes[node].length;
        }
        None
    }

    /// Whether a train comes from the neighbour, and has passed no signal yet that would have closed the barriers.
    fn is_before_first_signal(&self, train: &Train, line: LineId) -> bool {
        let line = &self.layout.lines[line];
        let Some(signal) = line.first_signal.map(|signal| &self.layout.signals[signal]) else { return false };
        train.body.direction == signal.facing && self.way_ahead(train).any(|node| node == signal.node)
    }

    /// From this far, a train at line speed finds the barriers closed before it would have to brake for them.
    fn strike_in_distance(&self, id: LevelCrossingId, line: LineId) -> Millimetres {
        let layout = &*self.layout;
        let speed = Speed::from_kmh(layout.speed_on(line, Flow::In));
        let notice = layout.level_crossings[id].closing_time() + STRIKE_IN_MARGIN;
        speed.mm_per_second() * notice.as_secs() as i64 + speed.braking_distance(service_braking(layout))
    }

    /// A neighbour's train comes on to a short line no faster than lets it stop before a road there.
    pub(in crate::railway::field) fn slow_for_roads(&self, train: &mut Train) {
        for id in self.layout.automatic_crossings() {
            if let Some((_, distance)) = self.road_ahead(train, id) {
                train.speed = train.speed.limited_to_reach(Speed::ZERO, distance, service_braking(&self.layout));
            }
        }
    }
}

fn service_braking(layout: &Layout) -> Acceleration {
    Acceleration::from_cm_per_second_squared(layout.rules.braking)
}

fn covers_road(layout: &Layout, train: &Train, node: NodeId) -> bool {
    let body = &train.body;
    let near_edge = distance_to_road(layout, node);
    let is_short_of_it = body.head_node() == node && body.head_offset <= near_edge;
    let is_beyond_it = body.tail_node() == node && body.tail_offset >= near_edge + ROAD_WIDTH;
    body.covers(node) && !is_short_of_it && !is_beyond_it
}
