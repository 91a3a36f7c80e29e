//! Steering the field along a recording that was made under other rules.
//!
//! The drivers drive as always, but get no further than the recording has seen them, and are pulled up to wherever it
//! has. Nothing here is used while a shift is worked.

use std::collections::BTreeSet;

use super::Field;
use super::faults::{Fault, FaultKind};
use super::news::{Accident, Happening};
use super::train_id::TrainId;
use super::trains::{CallStage, Doing, DrivingMode, Train, TrainIndex};
use crate::base::Time;
use crate::layout::{Element, NodeId, SectionId};
use crate::railway::indications::Indications;
use crate::railway::wiring::{Controls, FieldReport};

/// What a recording says of one stretch of time.
#[derive(Clone, Copy)]
pub(crate) struct Witness<'a> {
    pub shown: &'a Indications,
    /// The trains that reach a section, leave or have an accident in it.
    pub advancing: &'a [TrainId],
}

/// Letting time pass.
impl Field {
    /// Does all that is due up to and at `until`, as far as the witness allows.
    pub fn retrace_to(&mut self, until: Time, controls: &Controls, witness: Witness<'_>) {
        while let due = self.next_event()
            && due <= until
        {
            let before = self.trains.clone();
            self.forget_moved_points();
            self.run(due, controls);
            for (index, train) in before.into_iter_enumerated() {
                self.hold_back_if_astray(index, train, witness);
            }
        }
        self.now = self.now.max(until);
    }

    /// A train that lags behind the real one may still be on points that are thrown.
    fn forget_moved_points(&mut self) {
        for train in &mut self.trains {
            train.points_moved_under = None;
        }
    }

    /// Undoes a train's latest tick, if the recording knows nothing of what happened to it in that tick.
    fn hold_back_if_astray(&mut self, place: TrainIndex, before: Train, witness: Witness<'_>) {
        let index = self.trains.position(|train| train.id == before.id && train.service == before.service);
        let is_astray = index.is_none_or(|index| self.has_strayed(&before, &self.trains[index], witness.shown));
        if !is_astray || witness.advancing.contains(&before.id) {
            return;
        }
        self.circuits.add_vehicles(&self.layout, &before.body);
        if let Some(index) = index {
            self.remove_train(index);
        }
        self.trains.insert(place.min(self.trains.next_idx()), before);
    }

    fn has_strayed(&self, before: &Train, after: &Train, shown: &Indications) -> bool {
        let section_of = |node: NodeId| self.layout.nodes[node].section;
        let old_tail = section_of(before.body.tail_node());
        let has_cleared_early =
            shown.sections[old_tail].occupied && !self.circuits.reads_occupied(&self.layout, &self.faults, old_tail);
        let has_gone_on = !before.is_in(&self.layout, section_of(after.body.head_node()));
        has_gone_on || has_cleared_early || (after.has_had_mishap() && !before.has_had_mishap())
    }
}

/// Taking up what was recorded.
impl Field {
    /// Makes true what the recording tells of a train.
    pub fn retrace_happening(&mut self, id: &TrainId, happening: Happening, controls: &Controls) {
        self.forget_moved_points();
        if self.find_train(id).is_none() {
            self.bring_on(id, happening);
        }
        let Some(index) = self.find_train(id) else { return };
        match happening {
            Happening::Reached(section) => self.pull_head_into(index, section, controls),
            Happening::Arrived(_) => self.force_arrival(index, controls),
            Happening::Departed(_) => self.trains[index].call = CallStage::Done,
            Happening::Held(_) => self.draw_up(index, controls),
            Happening::Left(_) | Happening::Stabled(_) | Happening::HandedOver(_) => self.remove_train(index),
            Happening::Accident(Accident::PassedAtStop(signal)) | Happening::CouldNotStop(Element::Signal(signal)) => {
                self.trains[index].mode = DrivingMode::Halted(Doing::Overran(signal));
            }
            Happening::Accident(Accident::PassedDwarf(dwarf)) | Happening::CouldNotStop(Element::Dwarf(dwarf)) => {
                self.trains[index].halt(Doing::AtDwarf(dwarf));
            }
            Happening::Accident(accident @ (Accident::Derailed(_) | Accident::Collided(_))) => {
                self.wreck(index, accident);
            }
            _ => {}
        }
        self.wake_drivers();
    }

    /// Puts a train on the track, for the first thing that is heard of it.
    fn bring_on(&mut self, id: &TrainId, happening: Happening) {
        match happening {
            Happening::Entered(line) => self.send_as_recorded(id, line),
            Happening::Arrived(track) => self.make_ready_as_recorded(id, track),
            Happening::Reached(section) => {
                let is_for_starting = |track: &SectionId| {
                    let track = &self.layout.sections[*track];
                    track.is_for_stabling || track.has_platform
                };
                let mut tracks = self.layout.adjoining_sections(section).into_iter().filter(is_for_starting);
                if let Some(track) = tracks.find(|track| self.could_start_into(id, *track, section)) {
                    self.make_ready_as_recorded(id, track);
                }
            }
            _ => {}
        }
    }

    /// Stops a train that the recording has standing.
    pub fn retrace_stand(&mut self, id: &TrainId, controls: &Controls) {
        if let Some(index) = self.find_train(id) {
            self.draw_up(index, controls);
        }
    }

    /// Pulls each train's tail out of the sections that the lamps show clear.
    ///
    /// One whose head cannot go so far was shorter than its timetable says: the first release cut a train that starts
    /// here to the length of its siding.
    pub fn retrace_tails(&mut self, shown: &Indications, controls: &Controls) {
        self.forget_moved_points();
        for index in self.trains.indices() {
            let is_clear = |id: SectionId| {
                let section = &self.layout.sections[id];
                section.has_circuit && !section.is_rail_contact && !shown.sections[id].occupied
            };
            let lag = self.trains[index].body.distance_to_clear(&self.layout, is_clear);
            let pulled = lag.min(self.room_in_section(index));
            self.pull(index, pulled, controls);
            self.shorten(index, lag - pulled);
        }
    }

    /// Whether a track shows occupied although nothing is known to be on it or wrong with it.
    pub fn is_unexplained(&self, track: SectionId, shown: &Indications) -> bool {
        shown.sections[track].occupied
            && self.layout.sections[track].line.is_none()
            && !self.circuits.has_vehicles(track)
            && !self.faults.has(FaultKind::Track, track)
    }

    /// Lets exactly these faults be present.
    pub fn retrace_faults(&mut self, faults: &BTreeSet<Fault>) {
        let mended: Vec<Fault> = self.faults.iter().filter(|fault| !faults.contains(fault)).collect();
        for fault in mended {
            self.mend(fault);
        }
        for &fault in faults {
            self.fail(fault);
        }
    }

    /// What all track circuits and points report now, the occupied sections first.
    pub fn readings(&mut self) -> Vec<FieldReport> {
        let mut readings = self.take_reports();
        for is_occupied in [true, false] {
            let sections = self.layout.sections.indices();
            let alike =
                sections.filter(|id| self.circuits.reads_occupied(&self.layout, &self.faults, *id) == is_occupied);
            readings.extend(alike.map(|section| FieldReport::Occupied(section, is_occupied)));
        }
        for points in self.layout.points.indices() {
            self.report_detection(points);
        }
        readings.append(&mut self.reports);
        readings
    }
}
