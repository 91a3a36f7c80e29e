//! What happens when a fault begins and when it ends.

use crate::layout::{Element, LineId};
use crate::railway::field::Field;
use crate::railway::field::faults::{Fault, FaultKind, Helper, Part};
use crate::railway::field::news::{News, Reply};
use crate::railway::wiring::{EquipmentFailures, FieldReport, SignalDefect};

impl Field {
    /// Begins a fault, unless it is present already.
    pub(in crate::railway::field) fn fail(&mut self, fault: Fault) {
        if self.faults.contains(fault) {
            return;
        }
        self.faults.insert(fault);
        self.news.push(News::Failed(fault));

        if fault.kind == FaultKind::Obstruction
            && let Some(Element::Points(points)) = fault.on
        {
            self.motors.obstruct(points);
        }
        self.begin_incident(fault);
        self.report_fault(fault);
    }

    /// Ends a fault, if it is present.
    pub(in crate::railway::field) fn mend(&mut self, fault: Fault) {
        if !self.faults.contains(fault) {
            return;
        }
        self.faults.remove(fault);
        self.news.push(News::Repaired(fault));
        self.end_incident(fault);

        if let Some(Element::Points(points)) = fault.on {
            if fault.kind == FaultKind::Obstruction {
                self.motors.clear_obstruction(points);
            }
            self.restore_points(points);
        } else {
            self.report_fault(fault);
        }
    }

    /// Ends every fault of a part at once, as the instructor can.
    pub(in crate::railway::field) fn repair(&mut self, part: Part) {
        let faults: Vec<Fault> = self.faults.iter().filter(|fault| fault.part(&self.layout) == part).collect();
        for fault in faults {
            self.mend(fault);
        }
    }

    /// A helper repairs whatever they find at a part and are able to.
    pub(in crate::railway::field) fn finish_repair(&mut self, helper: Helper, part: Part) {
        let is_found = |fault: &Fault| helper.can_repair(fault.kind) && fault.is_found_at(&self.layout, part);
        let found: Vec<Fault> = self.faults.iter().filter(is_found).collect();
        if found.is_empty() {
            self.reply(Reply::NothingFound(helper, part));
        }
        for fault in found {
            self.mend(fault);
        }
    }

    /// An emergency reset at the desk has put the axle counter or the block of a line right.
    pub fn reset_line(&mut self, kind: FaultKind, line: LineId) {
        self.end_promise(line);
        self.mend(Fault::of_element(kind, line));
        self.report_far_ends();
    }

    /// Tells the interlocking the present state of whatever a fault has befallen or left.
    fn report_fault(&mut self, fault: Fault) {
        match fault.on {
            Some(Element::Signal(signal)) => {
                let defect = self.worst_defect(signal.into());
                self.reports.push(FieldReport::SignalDefect(signal, defect));
            }
            Some(Element::Dwarf(dwarf)) => {
                let defect = self.worst_defect(dwarf.into());
                self.reports.push(FieldReport::DwarfDefect(dwarf, defect));
            }
            Some(Element::Points(points)) => self.report_detection(points),
            Some(Element::Section(section)) => {
                let is_bulb_out = self.faults.has(FaultKind::Bulb, section);
                self.reports.push(FieldReport::BulbOut(section, is_bulb_out));
                self.circuits.recheck(&self.layout, section);
            }
            Some(Element::Line(line)) => {
                let first_section = self.layout.lines[line].sections[0];
                self.circuits.recheck(&self.layout, first_section);
                self.report_far_ends();
            }
            Some(Element::LevelCrossing(crossing)) => self.report_barriers(crossing),
            Some(_) => {}
            None => self.reports.push(FieldReport::Equipment(EquipmentFailures {
                town_mains_off: self.faults.installation_has(FaultKind::Mains),
                traction_mains_off: self.faults.installation_has(FaultKind::Traction),
                charger_failed: self.faults.installation_has(FaultKind::Charger),
                printer_failed: self.faults.installation_has(FaultKind::Printer),
            })),
        }
    }

    /// What the interlocking notices of a signal or dwarf. Of several faults, the worst hides the others.
    fn worst_defect(&self, post: Element) -> Option<SignalDefect> {
        if self.faults.has(FaultKind::Fuse, post) {
            Some(SignalDefect::Fuse)
        } else if self.faults.has(FaultKind::Lamp, post) {
            Some(SignalDefect::ProceedLamp)
        } else if self.faults.has(FaultKind::Red, post) {
            Some(SignalDefect::RedLamp)
        } else {
            None
        }
    }
}
