//! Routes that a neighbour may use only with the signaller's consent, because they cross a junction that both share.
//!
//! The neighbour asks for as long as it has a train for the route. Soon after the consent is given, it uses it.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::sending::ReadyToSend;
use crate::base::Time;
use crate::layout::{Layout, RouteId, SetBy};
use crate::railway::field::Field;
use crate::railway::field::trains::Train;
use crate::railway::wiring::{ConsentRequest, Controls, FieldReport};

/// How long a neighbour takes to use a consent.
const TIME_TO_USE_CONSENT: Duration = Duration::from_secs(10);

/// What a neighbour does about one such route.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct ConsentRoute {
    pub(super) route: RouteId,
    /// When the neighbour begins to use the consent, while it has that and wants it.
    used_from: Option<Time>,
    /// What the interlocking was last told.
    pub(super) reported: Option<ConsentRequest>,
}

impl ConsentRoute {
    /// One for each route of a layout that needs consent.
    pub fn all_of(layout: &Layout) -> Vec<Self> {
        let by_consent = layout.routes.indices().filter(|route| layout.routes[*route].set_by == SetBy::Consent);
        by_consent.map(Self::not_made).collect()
    }

    fn not_made(route: RouteId) -> Self {
        Self { route, used_from: None, reported: None }
    }

    pub fn timer(&self) -> Option<Time> {
        self.used_from
    }

    /// How the request stands at `now`, where the neighbour has a train for the route.
    fn pursued(self, now: Time, controls: &Controls) -> Self {
        if !controls.consented.contains(&self.route) {
            return Self { route: self.route, used_from: None, reported: Some(ConsentRequest::Asking) };
        }
        let used_from = self.used_from.unwrap_or(now + TIME_TO_USE_CONSENT);
        let request = if used_from <= now { ConsentRequest::Using } else { ConsentRequest::Asking };
        Self { route: self.route, used_from: Some(used_from), reported: Some(request) }
    }
}

impl Field {
    pub(super) fn ask_for_consents(&mut self, controls: &Controls) {
        let ready_to_send = self.ready_to_send();
        for index in 0..self.neighbours.consents.len() {
            let before = self.neighbours.consents[index];
            let after = if self.has_train_for(before.route, &ready_to_send) {
                before.pursued(self.now, controls)
            } else {
                ConsentRoute::not_made(before.route)
            };

            if after.reported != before.reported {
                self.reports.push(FieldReport::ConsentRequest(after.route, after.reported));
            }
            self.neighbours.consents[index] = after;
        }
    }

    /// Whether a train is ready to be sent by a route, or is on the track just before it.
    fn has_train_for(&self, id: RouteId, ready_to_send: &[ReadyToSend]) -> bool {
        let route = &self.layout.routes[id];
        let is_approaching = |train: &Train| {
            let under_head = self.layout.nodes[train.body.head_node()].section;
            train.body.direction == route.direction && under_head == route.approach
        };
        ready_to_send.iter().any(|ready| ready.way.consent == Some(id)) || self.trains.iter().any(is_approaching)
    }

    pub(super) fn is_consent_in_use(&self, route: RouteId) -> bool {
        let mut consents = self.neighbours.consents.iter();
        consents.any(|consent| consent.route == route && consent.reported == Some(ConsentRequest::Using))
    }
}
