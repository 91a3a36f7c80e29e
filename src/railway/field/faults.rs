//! Faults and their repair.

use super::{Fault, FaultKind, Field, News, Part};
use crate::layout::{Element, LineId};
use crate::railway::wiring::{Defect, Equipment, Report};

impl Field {
    pub(super) fn has_fault(&self, kind: FaultKind, on: impl Into<Element>) -> bool {
        self.faults.contains(&Fault { kind, on: Some(on.into()) })
    }

    pub(super) fn fail(&mut self, fault: Fault) {
        if self.faults.insert(fault) {
            if let (FaultKind::Obstruction, Some(Element::Points(points))) = (fault.kind, fault.on) {
                self.motors[points].obstructed = Some(self.motors[points].lie.other());
            }
            self.news.push(News::Failed(fault));
            self.report_fault(fault);
        }
    }

    pub(super) fn repair(&mut self, part: Part) {
        let faults: Vec<Fault> = self.faults().filter(|fault| fault.part(&self.layout) == part).collect();
        faults.into_iter().for_each(|fault| self.mend(fault));
    }

    /// An emergency reset at the desk has put an axle counter or a block right.
    pub fn reset(&mut self, kind: FaultKind, line: LineId) {
        self.end_word(line);
        self.mend(Fault { kind, on: Some(line.into()) });
        self.report_far_ends();
    }

    pub(super) fn mend(&mut self, fault: Fault) {
        if !self.faults.remove(&fault) {
            return;
        }
        self.news.push(News::Repaired(fault));
        if let Some(Element::Points(points)) = fault.on {
            self.motors[points].obstructed.take_if(|_| fault.kind == FaultKind::Obstruction);
            self.restore_points(points);
        } else {
            self.report_fault(fault);
        }
    }

    /// Tells the interlocking how the part stands that a fault has befallen or left.
    fn report_fault(&mut self, fault: Fault) {
        let defect = |element: Element| {
            let kinds =
                [(FaultKind::Fuse, Defect::Fuse), (FaultKind::Lamp, Defect::Lamp), (FaultKind::Red, Defect::Red)];
            kinds.into_iter().find(|(kind, _)| self.has_fault(*kind, element)).map(|(_, defect)| defect)
        };
        let failed = |kind| self.faults.contains(&Fault { kind, on: None });
        match fault.on {
            Some(on @ Element::Signal(signal)) => self.reports.push(Report::SignalDefect(signal, defect(on))),
            Some(on @ Element::Dwarf(dwarf)) => self.reports.push(Report::DwarfDefect(dwarf, defect(on))),
            Some(Element::Points(points)) => self.report_detection(points),
            Some(Element::Section(section)) => {
                self.reports.push(Report::BulbOut(section, self.has_fault(FaultKind::Bulb, section)));
                self.circuits.touch(&self.layout, section);
            }
            Some(Element::Line(line)) => {
                self.circuits.touch(&self.layout, self.layout.lines[line].sections[0]);
                self.report_far_ends();
            }
            Some(_) => {}
            None => self.reports.push(Report::Equipment(Equipment {
                town_mains_off: failed(FaultKind::Mains),
                traction_mains_off: failed(FaultKind::Traction),
                charger_failed: failed(FaultKind::Charger),
                printer_failed: failed(FaultKind::Printer),
            })),
        }
    }
}
