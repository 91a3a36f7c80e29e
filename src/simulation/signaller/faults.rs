//! The faults that the signaller can tell from the lamps and from where the trains are.

use super::View;
use super::plan::Movement;
use crate::layout::{Apparatus, Counting, Element, Inner, Lie, LineId, PointsId, RouteId, SectionId};
use crate::railway::field::{FaultKind, Helper, Part};
use crate::railway::indications::Detection;
use crate::railway::wiring::Defect;

impl View<'_> {
    /// Whether a track circuit or an axle counter shows a vehicle that is not there.
    pub(super) fn is_falsely_occupied(&self, id: SectionId) -> bool {
        let section = &self.layout.sections[id];
        if !self.desk.shows_occupied(id) {
            return false;
        }
        match section.line.filter(|line| self.layout.lines[*line].counting == Counting::Axles) {
            Some(line) => self.is_line_empty(line),
            None => section.circuit && !self.has_vehicles(id),
        }
    }

    pub(super) fn is_line_troubled(&self, line: LineId) -> bool {
        let mut sections = self.layout.lines[line].sections.iter();
        self.desk.is_disturbed(line) || sections.any(|section| self.is_falsely_occupied(*section))
    }

    /// The sections whose false occupation keeps points from being thrown.
    pub(super) fn false_locks_of(&self, points: PointsId) -> Vec<SectionId> {
        let mut sections = match self.layout.lever_of_points(points) {
            Some(lever) => self.layout.sections_locking(lever).collect(),
            None => vec![self.layout.points[points].section],
        };
        sections.retain(|section| self.is_falsely_occupied(*section));
        sections
    }

    /// Whether a fault keeps points from being detected in this lie by ordinary working.
    pub(super) fn hinders_points(&self, points: PointsId, lie: Lie) -> bool {
        let must_run = self.desk.detected(points) != Some(lie) && self.desk.detection(points) != Detection::Moving;
        let is_stuck = || !self.desk.equipment().has_power() || !self.false_locks_of(points).is_empty();
        let is_lost = |(id, _): (PointsId, Lie)| self.desk.detection(id) == Detection::Lost;
        must_run && (self.layout.with_coupled((points, lie)).into_iter().any(is_lost) || is_stuck())
    }

    /// Whether a fault keeps a route from being signalled in the ordinary way.
    pub(super) fn hinders_route(&self, id: RouteId) -> bool {
        let layout = self.layout;
        let route = &layout.routes[id];
        let has_lamps = !layout.frame.mechanical;
        let is_failed = |defect: Defect| defect != Defect::Red || layout.apparatus == Apparatus::Desk;
        let signal_fails = route.signal().and_then(|signal| self.desk.signal_defect(signal)).is_some_and(is_failed);
        let mut dwarfs =
            route.steps.iter().filter_map(|step| step.dwarf).filter(|_| layout.apparatus == Apparatus::Desk);
        let lamps_fail =
            !self.desk.equipment().has_power() || signal_fails || dwarfs.any(|it| self.desk.dwarf_defect(it).is_some());
        (has_lamps && lamps_fail)
            || route.all_points().any(|(points, lie)| self.hinders_points(points, lie))
            || (route.is_train() && route.sections().any(|section| self.is_falsely_occupied(section)))
            || layout.blocks_of(route).any(|line| self.is_line_troubled(line))
    }

    /// The same for one of a movement's routes. An inner exit signal also waits for the outer one.
    pub(super) fn hinders_signal(&self, movement: &Movement, id: RouteId) -> bool {
        self.hinders_route(id) || self.outer_exit(movement, id).is_some_and(|outer| self.hinders_route(outer))
    }

    pub(super) fn outer_exit(&self, movement: &Movement, id: RouteId) -> Option<RouteId> {
        self.layout.frame.routes.get(id).filter(|rules| rules.inner == Some(Inner::Exit))?;
        movement.routes.iter().copied().skip_while(|route| *route != id).nth(1)
    }

    pub(super) fn hinders(&self, movement: &Movement) -> bool {
        movement.routes.iter().any(|route| self.hinders_route(*route))
            || movement.points.iter().any(|need| self.hinders_points(need.points, need.lie))
    }

    /// Each part that shows a fault, with who repairs it. The station's own people change bulbs and reset fuses.
    pub(super) fn faulty_parts(&self) -> Vec<(Helper, Part)> {
        let layout = self.layout;
        let desk = self.desk;
        let helper_for = |defect| if defect == Defect::Red { Helper::Technician } else { Helper::Staff };
        let mut parts: Vec<(Helper, Element)> = Vec::new();
        parts.extend(layout.signals.indices().filter_map(|id| Some((helper_for(desk.signal_defect(id)?), id.into()))));
        parts.extend(layout.dwarfs.indices().filter_map(|id| Some((helper_for(desk.dwarf_defect(id)?), id.into()))));
        parts.extend(layout.sections.indices().filter(|id| desk.is_bulb_out(*id)).map(|id| (Helper::Staff, id.into())));
        let points = layout.points.indices().filter(|id| desk.detection(*id) == Detection::Lost).map(Element::from);
        let sections = layout.sections.indices().filter(|id| self.is_falsely_occupied(*id)).map(Element::from);
        let lines = layout.lines.indices().filter(|id| desk.is_disturbed(*id)).map(Element::from);
        parts.extend(points.chain(sections).chain(lines).map(|element| (Helper::Technician, element)));

        let equipment = desk.equipment();
        let wholes = [
            (equipment.town_mains_off, FaultKind::Mains),
            (equipment.traction_mains_off, FaultKind::Traction),
            (equipment.charger_failed, FaultKind::Charger),
            (equipment.printer_failed, FaultKind::Printer),
        ];
        let wholes = wholes
            .into_iter()
            .filter(|(failed, _)| *failed)
            .map(|(_, kind)| (Helper::Technician, Part::Equipment(kind)));
        parts.into_iter().map(|(helper, element)| (helper, Part::of(layout, element))).chain(wholes).collect()
    }
}
