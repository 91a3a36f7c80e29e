//! *Incidents*: what no lamp shows, and what is reported and settled by telephone. `docs/disturbances.md` has the
//! procedures.
//!
//! The people outside make [`IncidentReport`]s, and the signaller answers with [`Measure`]s. The interlocking knows
//! nothing of either.
//!
//! | module | holds |
//! | --- | --- |
//! | [`works`] | tracks that are closed for a gang |
//! | [`restrictions`] | temporary speed restrictions |
//! | [`breakdowns`] | failed engines, and their helpers |
//! | [`level_crossings`] | guards and written orders for barriers that have failed |
//! | [`tail_lamps`] | trains that arrive without their tail lamp, and the lines behind them |

mod breakdowns;
mod level_crossings;
mod restrictions;
mod tail_lamps;
mod works;

use breakdowns::Breakdown;
pub(crate) use breakdowns::{FITTING_TIME, HELPER_NOTICE};
use level_crossings::CrossingMeasures;
pub(crate) use level_crossings::{CROSSING_KMH, GUARDS_WALK};
pub(crate) use restrictions::RESTRICTED_KMH;
use restrictions::Restriction;
use serde::{Deserialize, Serialize};
use tail_lamps::{Doubt, HeldLine};
pub(crate) use tail_lamps::{DoubtStage, SEARCHING_TIME};
pub(crate) use works::{WorksStage, Worksite};

use super::Field;
use super::faults::{Fault, FaultKind};
use super::incident_report::IncidentReport;
use super::measure::Measure;
use super::news::Reply;
use crate::base::{Time, is_default};
use crate::layout::{Element, Layout, LineId, SectionId};
use crate::railway::indications::{Reason, Refusal};

/// All the incidents that are under way.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Incidents {
    /// The sections over which the apparatus sets no route. They are closed for good, and nobody works in them.
    barred: Vec<SectionId>,
    pub worksites: Vec<Worksite>,
    pub restrictions: Vec<Restriction>,
    pub breakdowns: Vec<Breakdown>,
    doubts: Vec<Doubt>,
    held_lines: Vec<HeldLine>,
    #[serde(skip_serializing_if = "is_default")]
    crossings: CrossingMeasures,
}

impl Incidents {
    /// A gang is at work in each of the `closed` sections that is not `barred`.
    pub(super) fn at_start(closed: &[SectionId], barred: &[SectionId]) -> Self {
        let mut incidents = Self { barred: barred.to_vec(), ..Self::default() };
        for &track in closed {
            if !incidents.is_closed(track) {
                incidents.worksites.push(Worksite::taken_over(track));
            }
        }
        incidents
    }

    /// The sections that no train may use.
    pub fn closed_sections(&self) -> impl Iterator<Item = SectionId> + '_ {
        let for_works = self.worksites.iter().filter(|site| site.is_closed()).map(|site| site.track);
        for_works.chain(self.barred.iter().copied())
    }

    pub fn is_closed(&self, section: SectionId) -> bool {
        self.closed_sections().any(|closed| closed == section)
    }

    /// Whether a foreman or a neighbour may be waiting for the signaller.
    pub fn need_attention(&self) -> bool {
        !self.held_lines.is_empty()
            || self.worksites.iter().any(|site| site.was_asked_for || site.stage == WorksStage::Clear)
    }

    /// Whether the neighbour sends nothing on a line, because of a warning or of a gang that it has been given to.
    pub(super) fn stop_traffic_on(&self, layout: &Layout, line: LineId) -> bool {
        self.is_held(layout, line) || self.closure_on(layout, line).is_some()
    }

    pub(super) fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        let gangs = self.worksites.iter().filter_map(|site| site.done_at);
        let help = self.breakdowns.iter().flat_map(Breakdown::timers);
        let searches = self.doubts.iter().filter_map(Doubt::timer);
        let reminders = self.held_lines.iter().filter_map(|held| held.reminder_at);
        gangs.chain(help).chain(searches).chain(reminders).chain(self.crossings.timers())
    }
}

impl Field {
    pub fn incidents(&self) -> &Incidents {
        &self.incidents
    }

    /// Lets every incident go on as far as it does by itself.
    pub(super) fn work_incidents(&mut self) {
        self.finish_works();
        self.work_breakdowns();
        self.work_tail_lamps();
        self.work_level_crossings();
    }

    pub(super) fn take_measure(&mut self, measure: &Measure) -> Result<(), Refusal> {
        match measure {
            Measure::Close(track) => self.close_track(*track)?,
            Measure::Reopen(track) => self.reopen_track(*track)?,
            Measure::Assist(train) => self.ask_for_helper(train)?,
            Measure::Warn(line) => self.warn_neighbour(*line),
            Measure::Count(train) => self.begin_count(train)?,
            Measure::Fetch(line) => self.begin_search(*line)?,
            Measure::Free(line) => self.free_line(*line),
            Measure::Guard(crossing) => self.send_guard(*crossing),
            Measure::Unguard(crossing) => self.recall_guard(*crossing)?,
        }
        self.withdraw_welcomes_on_stopped_lines();
        Ok(())
    }

    /// A fault has begun. A restriction holds at once, and the other incidents wait for their train.
    pub(super) fn begin_incident(&mut self, fault: Fault) {
        if let (FaultKind::Slow, Some(Element::Section(section))) = (fault.kind, fault.on) {
            self.impose_restriction(section);
        }
    }

    /// A fault has ended, and with it whatever is left of its incident.
    pub(super) fn end_incident(&mut self, fault: Fault) {
        match (fault.kind, fault.on) {
            (FaultKind::Slow, Some(Element::Section(section))) => self.lift_restriction(section),
            (FaultKind::Engine, Some(Element::Signal(signal))) => self.end_breakdown(signal),
            (FaultKind::Tail | FaultKind::Parting, _) => self.end_doubt(fault),
            _ => {}
        }
    }

    /// A neighbour gives no word for a line that is closed for a gang, or on which vehicles may have been left.
    pub(super) fn check_word_can_be_given(&self, line: LineId) -> Result<(), Refusal> {
        if self.incidents.is_held(&self.layout, line) {
            return Err(Reason::LineHeld.on(line));
        }
        if self.incidents.doubt_on(&self.layout, line).is_some() {
            return Err(Reason::LineInDoubt.on(line));
        }
        self.check_line_is_open(line)
    }

    fn report(&mut self, report: IncidentReport) {
        self.reply(Reply::Incident(report));
    }
}
