//! Trains that arrive without their tail lamp, and the lines behind them.
//!
//! The tail lamp is the proof that a train is complete. Without it the line is *in doubt*: the lamp may only have been
//! lost, or the last wagon with it. The doubt ends when the crew has found the train complete, or the line has been
//! searched. Meanwhile the signaller has the neighbour *hold* the line.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Incidents;
use crate::base::Time;
use crate::layout::{Layout, LineId};
use crate::railway::field::Field;
use crate::railway::field::faults::{Fault, FaultKind};
use crate::railway::field::incident_report::IncidentReport;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::{Assistance, Class, Train, TrainIndex};
use crate::railway::field::units::{Millimetres, from_metres};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::FieldReport;

/// How long the crew takes to go along a train.
const COUNTING_TIME: Duration = Duration::from_secs(45);
/// How long the neighbour takes to search a line, and to bring in what it finds.
pub(crate) const SEARCHING_TIME: Duration = Duration::from_mins(12);
/// How long a neighbour goes on holding a line that is in no doubt before it asks about that.
const NEIGHBOURS_PATIENCE: Duration = Duration::from_mins(3);
const LOST_WAGON_METRES: u32 = 12;
/// How far the tail of a train has come on to the line when its last wagon stays behind.
const PARTING_PLACE: Millimetres = from_metres(20);

/// A line over which a train has come, or is coming, without its tail lamp.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Doubt {
    pub line: LineId,
    pub train: TrainId,
    pub stage: DoubtStage,
    /// When the signaller learnt of it. None until then.
    pub known_since: Option<Time>,
    /// The truth, which only a count or a search brings out.
    has_lost_wagon: bool,
}

/// What is being done to settle a doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum DoubtStage {
    Open,
    Counting { until: Time },
    WagonMissing,
    Searching { until: Time },
}

/// A line on which the neighbour has been told to send nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct HeldLine {
    line: LineId,
    pub reminder_at: Option<Time>,
}

impl Doubt {
    pub(super) fn timer(&self) -> Option<Time> {
        match self.stage {
            DoubtStage::Counting { until } | DoubtStage::Searching { until } => Some(until),
            DoubtStage::Open | DoubtStage::WagonMissing => None,
        }
    }

    fn fault(&self) -> Fault {
        Fault::of_element(if self.has_lost_wagon { FaultKind::Parting } else { FaultKind::Tail }, self.line)
    }
}

impl Incidents {
    /// The doubts that the signaller knows of.
    pub fn known_doubts(&self) -> impl Iterator<Item = &Doubt> {
        self.doubts.iter().filter(|doubt| doubt.known_since.is_some())
    }

    /// A known doubt about a line, or about another part of the same track to the neighbour.
    pub fn doubt_on(&self, layout: &Layout, line: LineId) -> Option<&Doubt> {
        self.known_doubts().find(|doubt| layout.in_series_with(line).any(|part| part == doubt.line))
    }

    pub fn held_lines(&self) -> impl Iterator<Item = LineId> + '_ {
        self.held_lines.iter().map(|held| held.line)
    }

    /// Whether the neighbour holds a line, or another part of the same track.
    pub fn is_held(&self, layout: &Layout, line: LineId) -> bool {
        self.held_lines().any(|held| layout.in_series_with(line).any(|part| part == held))
    }
}

/// What happens to the train.
impl Field {
    pub(super) fn work_tail_lamps(&mut self) {
        if !self.faults.is_empty() {
            for index in self.trains.indices() {
                self.lose_tail_if_doomed(index);
            }
        }
        for doubt in self.incidents.doubts.clone() {
            self.pursue(&doubt);
        }
        self.remind_of_held_lines();
    }

    /// Each fault befalls one train, at the far end of its line.
    fn lose_tail_if_doomed(&mut self, index: TrainIndex) {
        let train = &self.trains[index];
        let Some(line) = self.line_being_entered_by(train) else { return };
        if self.incidents.doubts.iter().any(|doubt| doubt.line == line || doubt.train == train.id) {
            return;
        }
        let has_wagon_to_lose = train.metres >= Class::Engine.usual_metres() + LOST_WAGON_METRES;
        let has_lost_wagon = has_wagon_to_lose && self.faults.has(FaultKind::Parting, line);
        if has_lost_wagon && train.body.tail_offset < PARTING_PLACE {
            return;
        }
        if !has_lost_wagon && !self.faults.has(FaultKind::Tail, line) {
            return;
        }

        let id = train.id.clone();
        if has_lost_wagon {
            self.lose_rear(index, LOST_WAGON_METRES);
        }
        self.trains[index].condition.lacks_tail_lamp = true;
        let doubt = Doubt { line, train: id, stage: DoubtStage::Open, known_since: None, has_lost_wagon };
        self.incidents.doubts.push(doubt);
    }

    /// The line at whose far end a train that runs in has its tail.
    fn line_being_entered_by(&self, train: &Train) -> Option<LineId> {
        let body = &train.body;
        let is_ordinary = train.service.is_some() && train.condition.assistance == Assistance::None;
        if !is_ordinary || train.is_standing() || body.tail_offset > 2 * PARTING_PLACE {
            return None;
        }
        self.layout.lines.position(|line| line.far_end == Some(body.tail_node()) && line.outward != body.direction)
    }

    fn pursue(&mut self, doubt: &Doubt) {
        // The staff see it as the train comes off the line, and the guard when it has to wait there.
        let on_line = self.trains_on_line(doubt.line).find(|train| train.id == doubt.train);
        if on_line.is_none_or(Train::is_standing) && doubt.known_since.is_none() {
            self.advance_doubt(doubt.line, doubt.stage);
            self.report(IncidentReport::NoTailLamp(doubt.train.clone(), doubt.line));
        }
        match doubt.stage {
            DoubtStage::Counting { until } => self.go_on_counting(doubt, until),
            DoubtStage::Searching { until } if until <= self.now => {
                self.report(IncidentReport::Searched(doubt.line));
                self.mend(doubt.fault());
            }
            _ => {}
        }
    }

    /// Takes the doubt about a line to a stage. The signaller knows of it from then on.
    fn advance_doubt(&mut self, line: LineId, stage: DoubtStage) {
        for doubt in self.incidents.doubts.iter_mut().filter(|doubt| doubt.line == line) {
            doubt.stage = stage;
            doubt.known_since.get_or_insert(self.now);
        }
    }

    /// A count begins anew whenever the train moves. One that has left is counted at the next station.
    fn go_on_counting(&mut self, doubt: &Doubt, until: Time) {
        let index = self.find_train(&doubt.train);
        if index.is_some_and(|index| self.trains[index].is_moving()) {
            self.advance_doubt(doubt.line, DoubtStage::Counting { until: self.now + COUNTING_TIME });
        } else if until <= self.now && doubt.has_lost_wagon {
            self.hang_tail_lamp(&doubt.train);
            self.advance_doubt(doubt.line, DoubtStage::WagonMissing);
            self.report(IncidentReport::WagonMissing(doubt.train.clone(), doubt.line));
        } else if until <= self.now {
            self.report(IncidentReport::Complete(doubt.train.clone()));
            self.mend(doubt.fault());
        }
    }

    fn hang_tail_lamp(&mut self, id: &TrainId) {
        if let Some(index) = self.find_train(id) {
            self.trains[index].condition.lacks_tail_lamp = false;
        }
    }

    pub(super) fn end_doubt(&mut self, fault: Fault) {
        let ended = self.incidents.doubts.extract_if(.., |doubt| doubt.fault() == fault).next();
        let Some(doubt) = ended else { return };
        self.hang_tail_lamp(&doubt.train);
        if doubt.has_lost_wagon {
            self.bring_in_wagon(&doubt);
        }
        for held in &mut self.incidents.held_lines {
            held.reminder_at = Some(self.now + NEIGHBOURS_PATIENCE);
        }
    }

    fn bring_in_wagon(&mut self, doubt: &Doubt) {
        if let Some(&outermost) = self.layout.lines[doubt.line].sections.last() {
            self.take_wagons(outermost);
        }
        if self.is_line_empty(doubt.line) {
            self.reports.push(FieldReport::LineSearched(doubt.line));
        }
    }
}

/// What the signaller does.
impl Field {
    pub(super) fn warn_neighbour(&mut self, line: LineId) {
        if !self.incidents.is_held(&self.layout, line) {
            let reminder_at = Some(self.now + NEIGHBOURS_PATIENCE);
            self.incidents.held_lines.push(HeldLine { line, reminder_at });
        }
        self.report(IncidentReport::LineHeld(line));
    }

    pub(super) fn free_line(&mut self, line: LineId) {
        self.end_hold(line);
        self.report(IncidentReport::LineFreed(line));
    }

    pub(in crate::railway::field) fn end_hold(&mut self, line: LineId) {
        self.incidents.held_lines.retain(|held| self.layout.in_series_with(line).all(|part| part != held.line));
    }

    fn remind_of_held_lines(&mut self) {
        let mut due = Vec::new();
        for held in &mut self.incidents.held_lines {
            if held.reminder_at.take_if(|time| *time <= self.now).is_some() {
                due.push(held.line);
            }
        }
        for line in due {
            if self.incidents.doubt_on(&self.layout, line).is_none() {
                self.report(IncidentReport::StillHeld(line));
            }
        }
    }

    /// A train that has its tail lamp is complete, and its crew says so at once.
    pub(super) fn begin_count(&mut self, id: &TrainId) -> Result<(), Refusal> {
        let doubt = self.incidents.doubts.iter().find(|doubt| doubt.train.answers_to(id)).cloned();
        let Some(Doubt { line, train, stage, .. }) = doubt else {
            let index = self.find_train(id).ok_or(Reason::TrainUnknown)?;
            self.report(IncidentReport::Complete(self.trains[index].id.clone()));
            return Ok(());
        };
        match stage {
            DoubtStage::Open => {
                self.advance_doubt(line, DoubtStage::Counting { until: self.now + COUNTING_TIME });
                self.report(IncidentReport::Counting(train));
            }
            DoubtStage::Counting { .. } => self.report(IncidentReport::Counting(train)),
            DoubtStage::WagonMissing => self.report(IncidentReport::WagonMissing(train, line)),
            DoubtStage::Searching { .. } => self.report(IncidentReport::Searching(line)),
        }
        Ok(())
    }

    pub(super) fn begin_search(&mut self, line: LineId) -> Result<(), Refusal> {
        let doubt = self.incidents.doubt_on(&self.layout, line).ok_or_else(|| Reason::NothingLost.on(line))?;
        if !matches!(doubt.stage, DoubtStage::Searching { .. }) {
            self.advance_doubt(doubt.line, DoubtStage::Searching { until: self.now + SEARCHING_TIME });
        }
        self.report(IncidentReport::Searching(line));
        Ok(())
    }
}
