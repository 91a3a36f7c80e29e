//! Tracks that are closed for a gang. The foreman asks, the signaller closes, the foreman reports the track clear, and
//! the signaller reopens it.
//!
//! The foreman takes the signaller's word that the track is clear and protected.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Incidents;
use crate::base::Time;
use crate::layout::{Layout, LineId, SectionId};
use crate::railway::field::Field;
use crate::railway::field::incident_report::IncidentReport;
use crate::railway::indications::{Reason, Refusal};

/// A track that a gang wants or has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Worksite {
    pub track: SectionId,
    pub stage: WorksStage,
    /// False for a closure that the shift began with, which is only the signaller's to remember.
    pub was_asked_for: bool,
    /// How long the work takes once the track is closed.
    minutes: u16,
    /// When the foreman will report the track clear.
    pub(super) done_at: Option<Time>,
}

/// How far the work on a track has come. Recordings keep this, so no variant may be renamed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum WorksStage {
    /// The gang waits beside the track.
    Asked,
    /// The track is closed, and the gang is in it.
    AtWork,
    /// The gang has left the track, which has yet to be reopened.
    Clear,
}

impl Worksite {
    /// A closure that the shift begins with. It lasts until its gang is given an end.
    pub(super) fn taken_over(track: SectionId) -> Self {
        Self { track, stage: WorksStage::AtWork, was_asked_for: false, minutes: 0, done_at: None }
    }

    pub fn is_closed(&self) -> bool {
        self.stage != WorksStage::Asked
    }

    /// Whether the signaller has given the track to a gang that is still in it.
    pub fn needs_protection(&self) -> bool {
        self.was_asked_for && self.stage == WorksStage::AtWork
    }

    fn begin_work(&mut self, now: Time) {
        self.stage = WorksStage::AtWork;
        self.done_at = Some(now + Duration::from_mins(self.minutes.into()));
    }
}

impl Incidents {
    pub fn worksite(&self, track: SectionId) -> Option<&Worksite> {
        self.worksites.iter().find(|site| site.track == track)
    }

    fn worksite_mut(&mut self, track: SectionId) -> Option<&mut Worksite> {
        self.worksites.iter_mut().find(|site| site.track == track)
    }

    /// A section on the way to a line's neighbour that has been closed at a foreman's request.
    pub(super) fn closure_on(&self, layout: &Layout, line: LineId) -> Option<SectionId> {
        let lies_on_line =
            |track: &SectionId| layout.in_series_with(line).any(|part| layout.lines[part].sections.contains(track));
        let granted = self.worksites.iter().filter(|site| site.was_asked_for && site.is_closed());
        granted.map(|site| site.track).find(lies_on_line)
    }
}

impl Field {
    /// A foreman asks for a track. Where it is closed already, its gang has that long still to work.
    pub(in crate::railway::field) fn ask_for_track(&mut self, track: SectionId, minutes: u16) -> Result<(), Refusal> {
        if self.incidents.barred.contains(&track) {
            return Err(Reason::SectionClosed.on(track));
        }
        let now = self.now;
        if let Some(site) = self.incidents.worksite_mut(track)
            && site.is_closed()
        {
            site.minutes = minutes;
            site.begin_work(now);
            self.report(IncidentReport::WorkBegun(track));
            return Ok(());
        }

        let site = Worksite { track, stage: WorksStage::Asked, was_asked_for: true, minutes, done_at: None };
        self.incidents.worksites.retain(|other| other.track != track);
        self.incidents.worksites.push(site);
        self.report(IncidentReport::TrackWanted(track, minutes));
        Ok(())
    }

    pub(super) fn close_track(&mut self, track: SectionId) -> Result<(), Refusal> {
        let now = self.now;
        let Some(site) = self.incidents.worksite_mut(track) else { return Err(Reason::NotAskedFor.on(track)) };
        if site.is_closed() {
            return Err(Reason::TrackClosed.on(track));
        }
        site.begin_work(now);
        self.report(IncidentReport::WorkBegun(track));
        Ok(())
    }

    /// The foreman agrees only once the gang has left the track.
    pub(super) fn reopen_track(&mut self, track: SectionId) -> Result<(), Refusal> {
        match self.incidents.worksite(track).map(|site| site.stage) {
            None | Some(WorksStage::Asked) => return Err(Reason::NotClosed.on(track)),
            Some(WorksStage::AtWork) => self.report(IncidentReport::StillAtWork(track)),
            Some(WorksStage::Clear) => {
                self.incidents.worksites.retain(|site| site.track != track);
                self.report(IncidentReport::Reopened(track));
            }
        }
        Ok(())
    }

    pub(super) fn finish_works(&mut self) {
        let now = self.now;
        let is_done = |site: &&mut Worksite| site.done_at.is_some_and(|time| time <= now);
        while let Some(site) = self.incidents.worksites.iter_mut().find(is_done) {
            site.stage = WorksStage::Clear;
            site.done_at = None;
            let track = site.track;
            self.report(IncidentReport::WorkDone(track));
        }
    }

    pub(in crate::railway::field) fn check_line_is_open(&self, line: LineId) -> Result<(), Refusal> {
        match self.incidents.closure_on(&self.layout, line) {
            Some(track) => Err(Reason::TrackClosed.on(track)),
            None => Ok(()),
        }
    }
}
