//! What the signaller may know of the running shift.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::app::live::{Hand, Live};
use crate::app::permissions::Permissions;
use crate::base::{Language, Time, Translated};
use crate::layout::{KeyId, Layout, SectionId};
use crate::railway::field::{Doing, Fault, Incidents, Service, TrainId, TrainView};
use crate::railway::indications::{Indications, Reason, RouteShown};
use crate::shift::TrafficLog;
use crate::simulation::Scenario;
use crate::simulation::signaller::Intention;
use crate::views::words::{refusal_text, wait_text};

/// A driver is in the telephone's directory from this long before his train is booked to be here.
const DIRECTORY_REACH: Duration = Duration::from_secs(15 * 60);

/// The shift as it is seen from the signaller's seat.
///
/// The widgets round the desk get this and never the simulation, so none of them can show a hidden fault by mistake.
#[derive(Clone, Copy)]
pub struct VisibleShift<'a> {
    pub layout: &'a Layout,
    /// The lamps and keys of the desk.
    pub shown: &'a Indications,
    /// As [`Permissions::censor`] has left them.
    pub trains: &'a [TrainView],
    pub hand: &'a Hand,
    pub now: Time,
    live: &'a Live,
    permissions: Permissions,
}

impl<'a> VisibleShift<'a> {
    pub fn new(live: &'a Live, permissions: Permissions) -> Self {
        Self {
            layout: live.layout(),
            shown: &live.shown,
            trains: &live.trains,
            hand: live.hand(),
            now: live.now(),
            live,
            permissions,
        }
    }

    pub fn title(self) -> &'a Translated {
        &self.live.simulation().scenario().title
    }

    /// None where the faults in its script are hidden.
    pub fn scenario(self) -> Option<&'a Scenario> {
        self.permissions.sees_faults().then(|| self.live.simulation().scenario())
    }

    pub fn has_automatic_signaller(self) -> bool {
        self.live.simulation().is_signaller_on()
    }

    pub fn recording_trouble(self) -> Option<&'a str> {
        self.live.recording_trouble()
    }

    /// None while faults are hidden.
    pub fn faults(self) -> Vec<Fault> {
        if self.permissions.sees_faults() { self.live.simulation().faults() } else { Vec::new() }
    }

    /// What has been telephoned in, and so is no secret.
    pub fn incidents(self) -> &'a Incidents {
        self.live.simulation().incidents()
    }

    pub fn trains_on(self, section: SectionId) -> impl Iterator<Item = &'a TrainView> {
        let nodes = &self.layout.nodes;
        self.trains.iter().filter(move |train| train.nodes.iter().any(|node| nodes[*node].section == section))
    }

    /// The trains whose drivers are in the telephone's directory. It goes by the timetable, not by where they are.
    pub fn drivers(self) -> Vec<&'a TrainView> {
        let is_near = |service: &Service| service.first_booked_time() <= self.now + DIRECTORY_REACH;
        self.trains.iter().filter(|train| train.has_engine && train.service.as_ref().is_none_or(is_near)).collect()
    }

    /// The log for its planned trains alone. Only [`Self::traffic_so_far`] says whether the rest may be shown.
    pub fn timetable(self) -> &'a TrafficLog {
        &self.live.traffic
    }

    /// What has become of the trains. In an examination only the lamps tell that.
    pub fn traffic_so_far(self) -> Option<&'a TrafficLog> {
        if self.permissions.gets_help() { Some(&self.live.traffic) } else { None }
    }

    /// The ways that the trains are to take. The plan steers round whatever is hidden, so it is shown only where
    /// nothing is.
    pub fn intentions(self) -> BTreeMap<TrainId, Intention> {
        if self.permissions.sees_faults() { self.live.simulation().intentions(self.trains) } else { BTreeMap::new() }
    }

    /// What keeps a train at its signal or with its neighbour. Like its way, this is told only where nothing is hidden.
    pub fn why_train_waits(self, train: &TrainView, language: Language) -> Option<String> {
        let is_held = matches!(train.doing, Doing::AtSignal(_) | Doing::AtDwarf(_) | Doing::WaitingForLine(_));
        if !is_held || train.service.is_none() || !self.permissions.sees_faults() {
            return None;
        }
        let simulation = self.live.simulation();
        match simulation.reason_for_wait(&train.id) {
            None if simulation.is_signaller_on() => None,
            reason => wait_text(language, self.layout, reason),
        }
    }

    /// The keys that complete an operation which is begun with `start`.
    pub fn destinations(self, start: KeyId) -> Vec<KeyId> {
        self.layout.destination_keys(start)
    }

    /// The reason behind [`Self::why_waiting`]. It names no hidden fault either.
    pub fn reason_for_wait(self, route: &RouteShown) -> Option<Reason> {
        Some(self.permissions.veil(route.waiting_for.clone()?).reason)
    }

    /// Why a route stays in the store, or its signal at stop. The real desk does not say, so an examination does not.
    pub fn why_waiting(self, route: &RouteShown, language: Language) -> Option<String> {
        if !self.permissions.gets_help() {
            return None;
        }
        let why = refusal_text(language, self.layout, &self.permissions.veil(route.waiting_for.clone()?));
        Some(language.text_with("route-waits", &[("route", &self.layout.name_of(route.route)), ("why", &why)]))
    }
}
