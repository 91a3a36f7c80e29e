//! The faults that the signaller can tell from the lamps and from where the trains are.
//!
//! A fault *hinders* something if it keeps it from being done in the ordinary way. It can then still be done by an
//! emergency procedure.

use super::StationView;
use crate::layout::{Element, InnerSignal, Lie, LineDetection, LineId, PointsId, Route, RouteId, SectionId};
use crate::railway::field::{FaultKind, Helper, Part};
use crate::railway::indications::{BarrierPosition, Detection};
use crate::railway::wiring::SignalDefect;
use crate::simulation::practices::Practices;
use crate::simulation::signaller::plan::Movement;

/// A part that shows a fault, and who repairs it.
pub(crate) struct FaultyPart {
    pub part: Part,
    pub helper: Helper,
}

impl StationView<'_> {
    /// Whether a track circuit or an axle counter shows a vehicle that is not there.
    pub fn is_falsely_occupied(&self, id: SectionId) -> bool {
        if !self.interlocking.shows_occupied(id) {
            return false;
        }
        let section = &self.layout.sections[id];
        match section.line {
            // An axle counter shows its whole line occupied, wherever on it the train is.
            Some(line) if self.layout.lines[line].detection == LineDetection::Axles => self.is_line_empty(line),
            _ => section.has_circuit && !self.has_vehicles(id),
        }
    }

    /// Whether a line's block has failed, or the line shows a vehicle that is not there.
    pub fn is_line_troubled(&self, line: LineId) -> bool {
        let mut sections = self.layout.lines[line].sections.iter();
        self.interlocking.is_block_disturbed(line) || sections.any(|section| self.is_falsely_occupied(*section))
    }

    /// Whether a route's signal depends on the block of a troubled line.
    pub fn has_troubled_block(&self, route: &Route) -> bool {
        self.layout.blocking_lines_of(route).any(|line| self.is_line_troubled(line))
    }

    /// The sections whose false occupation keeps points from being thrown.
    pub fn false_locks_of(&self, points: PointsId) -> Vec<SectionId> {
        let mut sections = match self.layout.lever_of_points(points) {
            Some(lever) => self.layout.sections_locking(lever).collect(),
            None => vec![self.layout.points[points].section],
        };
        sections.retain(|section| self.is_falsely_occupied(*section));
        sections
    }

    /// Whether a fault keeps points from being brought to this lie and detected there.
    pub fn hinders_points(&self, points: PointsId, lie: Lie) -> bool {
        let interlocking = self.interlocking;
        if interlocking.detected_lie(points) == Some(lie) || interlocking.detection(points) == Detection::Moving {
            return false;
        }
        let on_same_lever = self.layout.with_coupled_points((points, lie));
        let is_any_lost = on_same_lever.iter().any(|(coupled, _)| interlocking.detection(*coupled) == Detection::Lost);
        is_any_lost || !interlocking.equipment().has_power() || !self.false_locks_of(points).is_empty()
    }

    /// Whether a fault keeps a route from being signalled in the ordinary way.
    pub fn hinders_route(&self, id: RouteId) -> bool {
        let route = &self.layout.routes[id];
        self.has_failed_lamps(route)
            || route.locked_points().any(|(points, lie)| self.hinders_points(points, lie))
            || (route.is_train_route() && route.sections().any(|section| self.is_falsely_occupied(section)))
            || self.has_troubled_block(route)
            || self.has_failed_barriers(route)
    }

    fn has_failed_barriers(&self, route: &Route) -> bool {
        let mut crossings = self.layout.level_crossings_of(route);
        crossings.any(|crossing| self.interlocking.barrier_position(crossing) == BarrierPosition::Lost)
    }

    /// Whether a route's signal, or a dwarf that it needs, cannot light. Semaphores need no lamp.
    fn has_failed_lamps(&self, route: &Route) -> bool {
        if self.layout.frame.is_mechanical {
            return false;
        }
        let interlocking = self.interlocking;
        let practices = Practices::of(self.layout);
        let has_signal_failed = match route.start_signal().and_then(|signal| interlocking.signal_defect(signal)) {
            Some(SignalDefect::RedLamp) => !practices.has_reserve_red,
            Some(_) => true,
            None => false,
        };
        let mut dwarfs = route.steps.iter().filter_map(|step| step.dwarf);
        let has_dwarf_failed =
            practices.trains_heed_dwarfs && dwarfs.any(|dwarf| interlocking.dwarf_defect(dwarf).is_some());
        has_signal_failed || has_dwarf_failed || !interlocking.equipment().has_power()
    }

    /// Whether a fault keeps the signal of one of a movement's routes from clearing.
    pub fn hinders_signal(&self, movement: &Movement, route: RouteId) -> bool {
        self.hinders_route(route) || self.outer_exit(movement, route).is_some_and(|outer| self.hinders_route(outer))
    }

    /// The route after this one, where this one's signal is an inner exit signal and clears only together with it.
    pub fn outer_exit(&self, movement: &Movement, route: RouteId) -> Option<RouteId> {
        if self.layout.frame.route_rules.get(route)?.inner != Some(InnerSignal::Exit) {
            return None;
        }
        let index = movement.routes.iter().position(|own| *own == route)?;
        movement.routes.get(index + 1).copied()
    }

    /// Whether a fault hinders any part of a movement.
    pub fn hinders(&self, movement: &Movement) -> bool {
        movement.routes.iter().any(|route| self.hinders_route(*route))
            || movement.points.iter().any(|need| self.hinders_points(need.points, need.lie))
    }

    /// Each part that shows a fault.
    pub fn faulty_parts(&self) -> Vec<FaultyPart> {
        let mut parts = self.failed_lamps();
        let others = self.failed_track_parts().chain(self.failed_equipment());
        parts.extend(others.map(|part| FaultyPart { part, helper: Helper::Technician }));
        parts
    }

    /// The station's own staff change bulbs and reset fuses. Only a red lamp takes the technician.
    fn failed_lamps(&self) -> Vec<FaultyPart> {
        let layout = self.layout;
        let helper_for = |defect| if defect == SignalDefect::RedLamp { Helper::Technician } else { Helper::Staff };
        let mut parts = Vec::new();
        for signal in layout.signals.indices() {
            if let Some(defect) = self.interlocking.signal_defect(signal) {
                parts.push(FaultyPart { part: Part::of(layout, signal), helper: helper_for(defect) });
            }
        }
        for dwarf in layout.dwarfs.indices() {
            if let Some(defect) = self.interlocking.dwarf_defect(dwarf) {
                parts.push(FaultyPart { part: Part::of(layout, dwarf), helper: helper_for(defect) });
            }
        }
        for section in layout.sections.indices() {
            if self.interlocking.is_bulb_out(section) {
                parts.push(FaultyPart { part: Part::of(layout, section), helper: Helper::Staff });
            }
        }
        parts
    }

    /// Points that are not detected, track circuits that have failed, and disturbed blocks and barriers.
    fn failed_track_parts(&self) -> impl Iterator<Item = Part> {
        let layout = self.layout;
        let points = layout.points.indices().filter(|points| self.interlocking.detection(*points) == Detection::Lost);
        let sections = layout.sections.indices().filter(|section| self.is_falsely_occupied(*section));
        let lines = layout.lines.indices().filter(|line| self.interlocking.is_block_disturbed(*line));
        let crossings = layout.automatic_crossings().filter(|id| self.interlocking.are_barriers_disturbed(*id));

        let elements = points.map(Element::from).chain(sections.map(Element::from)).chain(lines.map(Element::from));
        elements.chain(crossings.map(Element::from)).map(|element| Part::of(layout, element))
    }

    /// The power supplies and the printer.
    fn failed_equipment(&self) -> impl Iterator<Item = Part> {
        let equipment = self.interlocking.equipment();
        let states = [
            (FaultKind::Mains, equipment.town_mains_off),
            (FaultKind::Traction, equipment.traction_mains_off),
            (FaultKind::Charger, equipment.charger_failed),
            (FaultKind::Printer, equipment.printer_failed),
        ];
        states.into_iter().filter(|(_, has_failed)| *has_failed).map(|(kind, _)| Part::Equipment(kind))
    }
}
