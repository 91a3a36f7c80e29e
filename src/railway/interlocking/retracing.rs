//! Steering the interlocking along a recording that was made under other rules.
//!
//! It is given the recorded keys and works as always, which fills in all that no lamp shows. After each moment,
//! whatever a lamp does show is set to what the recording has. Nothing here is used while a shift is worked.

use super::Interlocking;
use crate::railway::indications::{Detection, Indications};
use crate::railway::wiring::{Controls, FieldReport};

impl Interlocking {
    /// Takes the field's reports, but for track circuits and points believes the lamps.
    pub fn sense_as_shown(&mut self, shown: &Indications, reports: Vec<FieldReport>) {
        self.sense_circuits(shown, true);
        for report in reports {
            match report {
                FieldReport::Occupied(section, _) if self.core.layout.sections[section].has_circuit => {}
                FieldReport::Detected(..) => {}
                _ => self.sense(report),
            }
        }
        self.sense_circuits(shown, false);
        for (id, points) in shown.points.iter_enumerated().filter(|(_, points)| points.detection == Detection::Home) {
            self.core.points.note_detection(id, Some(points.lie));
        }
    }

    fn sense_circuits(&mut self, shown: &Indications, is_occupied: bool) {
        for (id, section) in shown.sections.iter_enumerated() {
            if section.occupied == is_occupied && self.core.layout.sections[id].has_circuit {
                self.sense_if_new(FieldReport::Occupied(id, is_occupied));
            }
        }
    }

    /// Takes a report, unless it says of a track circuit what is known already.
    pub fn sense_if_new(&mut self, report: FieldReport) {
        if let FieldReport::Occupied(section, is_occupied) = report
            && self.frame.senses_vehicle(&self.core, section) == is_occupied
        {
            return;
        }
        self.sense(report);
    }

    /// Sets all that the lamps show. `earlier` is this interlocking after the moment before.
    pub fn conform_to(&mut self, shown: &Indications, earlier: &Self) {
        self.core.conform_to(shown, &earlier.core);
        if !self.desk_claims().is_empty() {
            self.core.inherit_locks(shown, &earlier.core);
        }
        self.desk.conform_to(&self.core, shown);
        self.frame.conform_to(&self.core, shown);
        self.core.effects.clear();
        self.derive_controls();
    }

    /// The controls that the field had. No neighbour is let send a train, since the recording says when one did.
    pub fn controls_as_shown(&self, shown: &Indications) -> Controls {
        let mut controls = self.controls().clone();
        controls.signals.clone_from(&shown.signals);
        controls.dwarfs = shown.dwarfs.iter().map(|dwarf| dwarf.aspect).collect();
        controls.may_send.raw.fill(false);
        controls.consented.clear();
        controls
    }

    /// Throws each main signal to stop that has cleared although the lamps have it at stop.
    pub fn clear_no_more_than(&mut self, shown: &Indications) {
        self.core.stop_signals_not_shown_clear(shown);
        self.derive_controls();
    }
}
