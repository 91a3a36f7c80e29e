//! The state of points, track circuits, lines, lamps and bells.

use crate::layout::{DwarfId, Flow, KeyId, LevelCrossingId, Lie, LineId, NeighbourId, PointsId, SectionId, SignalId};
use crate::railway::indications::{BarrierPosition, Detection, TrainNumber};
use crate::railway::interlocking::Interlocking;
use crate::railway::interlocking::core::AlarmBell;
use crate::railway::wiring::{EquipmentFailures, SignalDefect};

impl Interlocking {
    /// The way that points are driven. Hand points lie as they are found.
    pub fn lie_of(&self, points: PointsId) -> Lie {
        let core = &self.core;
        if core.layout.points[points].by_hand { core.lie_of_hand_points(points) } else { core.controls.points[points] }
    }

    /// The way that points are proved to lie; none while they run or are disturbed.
    pub fn detected_lie(&self, points: PointsId) -> Option<Lie> {
        self.core.points.detected(points)
    }

    pub fn detection(&self, points: PointsId) -> Detection {
        self.core.detection(points)
    }

    /// Whether the key of these points is turned, which keeps them from moving.
    pub fn is_secured(&self, points: PointsId) -> bool {
        self.core.is_secured(points)
    }

    pub fn is_held_by_route(&self, points: PointsId) -> bool {
        self.core.holder_of(points).is_some()
    }

    pub fn shows_occupied(&self, section: SectionId) -> bool {
        self.core.occupied[section]
    }

    pub fn is_bulb_out(&self, section: SectionId) -> bool {
        self.core.bulbs_out[section]
    }

    /// Which end of a line may send trains.
    pub fn flow_of(&self, line: LineId) -> Flow {
        self.core.blocks[line].flow
    }

    /// Whether the block of a line has failed.
    pub fn is_block_disturbed(&self, line: LineId) -> bool {
        self.core.blocks[line].far_end.is_disturbed
    }

    pub fn is_direction_held(&self, line: LineId) -> bool {
        self.core.blocks[line].is_held()
    }

    /// The lines that keep their usual direction.
    pub fn one_way_lines(&self) -> &[LineId] {
        &self.core.restrictions.one_way
    }

    pub fn signal_defect(&self, signal: SignalId) -> Option<SignalDefect> {
        self.core.signal_defects[signal]
    }

    pub fn dwarf_defect(&self, dwarf: DwarfId) -> Option<SignalDefect> {
        self.core.dwarf_defects[dwarf]
    }

    pub fn barrier_position(&self, crossing: LevelCrossingId) -> BarrierPosition {
        self.core.crossings[crossing].report.position
    }

    pub fn are_barriers_disturbed(&self, crossing: LevelCrossingId) -> bool {
        self.core.crossings[crossing].report.is_disturbed
    }

    /// Whether barriers have been ordered down, and will soon be proved so.
    pub fn are_barriers_closing(&self, crossing: LevelCrossingId) -> bool {
        let is_settled = matches!(self.barrier_position(crossing), BarrierPosition::Closed | BarrierPosition::Lost);
        self.core.are_barriers_ordered_down(crossing) && !is_settled
    }

    /// For a rehearsal, which has no field: the barriers that are closing have closed.
    pub fn let_barriers_close(&mut self) {
        for crossing in self.core.crossings.indices() {
            if self.are_barriers_closing(crossing) {
                self.core.crossings[crossing].report.position = BarrierPosition::Closed;
                self.settle();
            }
        }
    }

    pub fn equipment(&self) -> EquipmentFailures {
        self.core.supply.equipment
    }

    pub fn is_sealed(&self, key: KeyId) -> bool {
        self.core.keyboard.is_sealed(key)
    }

    pub fn number_in(&self, section: SectionId) -> Option<TrainNumber> {
        self.core.describer.number_in(section)
    }

    /// The first number field that shows the number of a train which is no longer there.
    pub fn stale_number_field(&self) -> Option<SectionId> {
        self.core.layout.sections.indices().find(|section| self.shows_stale_number(*section))
    }

    fn shows_stale_number(&self, section: SectionId) -> bool {
        let description = self.core.describer.description_in(section);
        let is_abandoned = description.number.is_some() && description.heading.is_none();
        is_abandoned && !self.core.occupied[section] && self.core.layout.sections[section].number_field_key.is_some()
    }

    /// Each neighbour to whom the line bell has announced a train, and how often.
    pub fn train_peals(&self) -> impl Iterator<Item = (NeighbourId, usize)> {
        self.core.line_bells.train_peals()
    }

    /// Whether an alarm bell rings.
    pub fn is_ringing(&self) -> bool {
        self.core.alarms.rings(AlarmBell::Points) || self.core.alarms.rings(AlarmBell::General)
    }
}
