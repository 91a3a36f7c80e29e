//! What the signaller's plan says of each train of a timetable that is being written.

use super::Scenario;
use super::workable::Hindrance;
use crate::layout::SectionId;
use crate::railway::field::Service;
use crate::simulation::signaller::Signaller;

/// It remembers the ways that it has searched, so keep it from one change of the timetable to the next.
#[derive(Default)]
pub(crate) struct Appraiser(Signaller);

impl Appraiser {
    pub fn hindrance_of<'a>(&self, scenario: &Scenario, service: &'a Service) -> Option<Hindrance<'a>> {
        scenario.hindrance_of(&self.0, service)
    }

    /// The platform tracks that a train can have on the empty station, the one that the signaller prefers first.
    pub fn tracks_for(&self, scenario: &Scenario, service: &Service) -> Vec<SectionId> {
        let layout = scenario.station.layout();
        self.0.tracks_alone(layout, &scenario.conditions.closed, &scenario.restrictions.one_way, service)
    }
}
