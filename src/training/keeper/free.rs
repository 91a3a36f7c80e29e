//! Assesses a shift that is no lesson.

use std::collections::BTreeMap;
use std::time::Duration;

use super::{WAIT_STEP_SECONDS, inputs_among, note_waits, recorded};
use crate::base::Time;
use crate::shift::{LogEntry, Logbook, RecordedFinding};
use crate::simulation::{Event, Input, Operator, Scenario, Simulation};
use crate::training::assessment::{Examiner, RecordedScene};
use crate::training::finding::{Breach, Finding};
use crate::training::lesson::Lesson;

/// While nothing happens, the examiner looks this often whether a train has waited too long.
const IDLE_GLANCE: Duration = Duration::from_secs(1);

#[derive(Clone, Debug)]
pub(crate) struct ShiftAssessor {
    twin: Simulation,
    examiner: Examiner,
    paragraphs: BTreeMap<Breach, String>,
}

impl ShiftAssessor {
    /// Begins to assess a person's work in a shift that is just starting.
    pub fn begin(scenario: &Scenario) -> Self {
        Self::watching(Simulation::start(scenario.clone()), Operator::Person)
    }

    pub(super) fn watching(mut twin: Simulation, operator: Operator) -> Self {
        twin.take_events();
        Self { examiner: Examiner::new(&twin, operator), paragraphs: Lesson::paragraphs_at(twin.station()), twin }
    }

    pub(super) fn twin(&self) -> &Simulation {
        &self.twin
    }

    /// Takes in the shift's latest events, and goes on to `now`.
    pub fn follow(&mut self, events: &[(Time, Event)], now: Time, logbook: &mut Logbook) {
        self.repeat(inputs_among(events.iter().map(|(time, event)| (*time, event))), now, logbook);
    }

    /// Gives the twin these inputs, and goes on to `until`.
    pub(super) fn repeat<'a>(
        &mut self,
        inputs: impl Iterator<Item = (Time, &'a Input)>,
        until: Time,
        logbook: &mut Logbook,
    ) {
        if !logbook.is_assessed() {
            logbook.add(self.twin.now(), LogEntry::Assessed);
        }
        for (time, input) in inputs {
            self.advance_to(time, Duration::ZERO, logbook);
            self.twin.input(input.clone());
            self.observe(logbook);
        }
        self.advance_to(until, IDLE_GLANCE, logbook);
        note_waits(&self.examiner, WAIT_STEP_SECONDS, logbook);
    }

    /// Makes the logbook exact to the second, as it must be before it is read or closed.
    pub fn catch_up(&mut self, logbook: &mut Logbook) {
        self.advance_to(self.twin.now(), Duration::ZERO, logbook);
        self.write_pending(|_| true, logbook);
        note_waits(&self.examiner, 1, logbook);
    }

    /// The examiner sees each step, and the end too where that is more than `unseen` after the last.
    fn advance_to(&mut self, time: Time, unseen: Duration, logbook: &mut Logbook) {
        while self.twin.step(time) {
            self.observe(logbook);
        }
        if self.twin.now() - self.examiner.scene().time > unseen {
            self.observe(logbook);
        }
    }

    fn observe(&mut self, logbook: &mut Logbook) {
        let events: Vec<Event> = self.twin.take_events().into_iter().map(|(_, event)| event).collect();
        let findings = self.examiner.watch(&self.twin, &events);
        self.write_found(&findings, logbook);
        if !events.is_empty() || !findings.is_empty() {
            self.write_pending(|_| true, logbook);
        }
    }

    /// Judges a moment that the twin cannot repeat. Only the breaches that `can_tell` are written down.
    pub(super) fn observe_recorded(
        &mut self,
        scene: RecordedScene<'_>,
        can_tell: impl Fn(Breach) -> bool,
        logbook: &mut Logbook,
    ) {
        let mut findings = self.examiner.watch_recorded(scene, &self.twin);
        findings.retain(|finding| can_tell(finding.breach));
        self.write_found(&findings, logbook);
        self.write_pending(can_tell, logbook);
    }

    fn write_found(&self, findings: &[Finding], logbook: &mut Logbook) {
        for finding in findings {
            logbook.add(finding.time, LogEntry::Found(self.recorded(finding, logbook)));
        }
    }

    fn write_pending(&self, can_tell: impl Fn(Breach) -> bool, logbook: &mut Logbook) {
        let mut pending = self.examiner.conclude(&self.twin);
        pending.retain(|finding| can_tell(finding.breach));
        let logged = logbook.pending().iter().map(|finding| &finding.drill_text);
        if pending.iter().map(|finding| &finding.drill_text).ne(logged) {
            let pending = pending.iter().map(|finding| self.pending(finding, logbook)).collect();
            logbook.add(self.examiner.scene().time, LogEntry::Pending(pending));
        }
    }

    /// A finding that was pending before keeps its time and its trainee.
    fn pending(&self, finding: &Finding, logbook: &Logbook) -> RecordedFinding {
        let earlier = logbook.pending().iter().find(|earlier| earlier.drill_text == finding.drill_text);
        earlier.cloned().unwrap_or_else(|| self.recorded(finding, logbook))
    }

    /// As in most lessons, a delay is only a remark.
    fn recorded(&self, finding: &Finding, logbook: &Logbook) -> RecordedFinding {
        recorded(finding, finding.breach != Breach::Delay, self.paragraphs.get(&finding.breach), logbook)
    }
}
