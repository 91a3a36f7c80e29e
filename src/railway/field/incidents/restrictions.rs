//! Temporary speed restrictions. No signal announces one, so a driver knows of it only by a speed order.

use serde::{Deserialize, Serialize};

use super::Incidents;
use crate::base::Time;
use crate::layout::{NodeId, SectionId};
use crate::railway::field::Field;
use crate::railway::field::incident_report::IncidentReport;
use crate::railway::field::trains::{HeldSpeed, Train};
use crate::railway::field::units::Speed;

/// The speed over a section that is under a restriction.
pub(crate) const RESTRICTED_KMH: u16 = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Restriction {
    pub section: SectionId,
    pub since: Time,
}

impl Incidents {
    pub fn restriction_on(&self, section: SectionId) -> Option<&Restriction> {
        self.restrictions.iter().find(|restriction| restriction.section == section)
    }
}

impl Field {
    pub(super) fn impose_restriction(&mut self, section: SectionId) {
        self.incidents.restrictions.push(Restriction { section, since: self.now });
        self.report(IncidentReport::Restricted(section));
    }

    pub(super) fn lift_restriction(&mut self, section: SectionId) {
        self.incidents.restrictions.retain(|restriction| restriction.section != section);
        self.report(IncidentReport::RestrictionLifted(section));
    }

    /// A neighbour gives the speed orders for the line itself, to each train that it sends there.
    pub(in crate::railway::field) fn give_neighbours_speed_orders(&self, train: &mut Train) {
        let limit = Speed::from_kmh(RESTRICTED_KMH);
        for restriction in &self.incidents.restrictions {
            let is_restricted = |node: &NodeId| self.layout.nodes[*node].section == restriction.section;
            let along_line = self.way_ahead(train).take_while(|node| self.layout.section_of(*node).line.is_some());
            let last_node = along_line.filter(is_restricted).last();
            let Some(until_clear_of) = last_node else { continue };
            train.held_speeds.push(HeldSpeed { limit, until_clear_of });
            train.speed = train.speed.min(limit);
        }
    }
}
