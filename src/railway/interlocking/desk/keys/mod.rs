//! Which operation the keys that are down stand for.
//!
//! Nearly every operation takes two keys, so that no single slip of the hand does anything. An *element key* lies in
//! the track diagram, and stands for a signal, points, a line or a number field. A *group key* lies beside the diagram,
//! and stands for a function, such as "throw" or "release". The element key that went down first is the *start key*.
//!
//! | keys | operation | file |
//! | --- | --- | --- |
//! | two element keys | sets a route, or moves a train number | [`pairs`] |
//! | a group key and an element key | does the function to the element | [`group_keys`] |
//! | an emergency key and an element key | the same, once it has been printed | [`printer`] |
//! | a key that is turned | holds something until it is turned back | [`turned_keys`] |
//!
//! A few group keys *prepare* a route. They are pressed between its start key and its destination key.

mod group_keys;
mod pairs;
mod printer;
mod turned_keys;

pub(super) use printer::{Printer, SavedPrinter};

use serde::{Deserialize, Serialize};

use super::DeskLogic;
use crate::base::is_default;
use crate::layout::{GroupFunction, KeyId, KeyRole, NodeId, RouteId, SetBy, SignalId, SignalKind};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Core, WaivedChecks};

/// What is remembered of an operation for as long as its keys are down.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct KeySequence {
    /// Two keys that wait for the store or the printer to be free.
    #[serde(skip_serializing_if = "is_default")]
    waiting: Option<KeyPair>,
    /// The places of the detour keys that have been held long enough since the start key went down.
    #[serde(skip_serializing_if = "is_default")]
    detour: Vec<NodeId>,
    /// The shunting routes that have been set since the start key went down.
    #[serde(skip_serializing_if = "is_default")]
    shunting_routes: Vec<RouteId>,
}

/// Two element keys, in the order in which they went down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct KeyPair {
    first: KeyId,
    second: KeyId,
}

#[derive(Clone, Copy, Debug)]
struct GroupKey {
    key: KeyId,
    function: GroupFunction,
}

impl DeskLogic {
    /// A key has gone down. Carries out the operation that it completes, if there is one.
    pub fn press_key(&mut self, core: &mut Core, key: KeyId) {
        match core.layout.keys[key].role {
            KeyRole::Digit(digit) => {
                core.describer.key_in(digit);
                core.conclude(Ok(()));
            }
            KeyRole::Group(function) => self.press_group_key(core, GroupKey { key, function }),
            _ => self.press_element_key(core, key),
        }
    }

    fn press_group_key(&mut self, core: &mut Core, group: GroupKey) {
        match start_key(core) {
            Some(start) if group.function == GroupFunction::PrinterBypass => self.repeat_past_printer(core, start),
            _ if !group.function.needs_second_key() => self.operate_alone(core, group),
            Some(start) => self.operate(core, group, start),
            None => {}
        }
    }

    fn press_element_key(&mut self, core: &mut Core, key: KeyId) {
        let groups = held_group_keys(core);
        if let Some(start) = start_key(core)
            && start != key
            && groups.iter().all(|group| group.function.is_middle_key())
        {
            return self.operate_pair(core, KeyPair { first: start, second: key });
        }
        for group in groups {
            self.operate(core, group, key);
        }
    }

    /// The printer's bypass key has come last. The emergency keys that the failed printer has refused act now.
    fn repeat_past_printer(&mut self, core: &mut Core, start: KeyId) {
        if !core.supply.equipment.printer_failed {
            return;
        }
        for group in held_group_keys(core) {
            if group.function.is_emergency() {
                self.operate(core, group, start);
            }
        }
    }

    /// A key is about to come up. The core still counts it as down.
    pub fn let_go_of_key(&mut self, core: &mut Core, key: KeyId) {
        if start_key(core) == Some(key) {
            self.key_sequence.detour.clear();
            self.key_sequence.shunting_routes.clear();
        } else {
            self.key_sequence.detour = self.detour_places(core);
        }

        if self.key_sequence.waiting.is_some_and(|pair| pair.first == key || pair.second == key) {
            self.key_sequence.waiting = None;
            core.conclude(Err(Reason::Busy.into()));
        }
        drop_latches(core, key);
    }
}

/// Ends what acts only while a key is down.
fn drop_latches(core: &mut Core, key: KeyId) {
    match core.layout.keys[key].role {
        KeyRole::Signal(signal) | KeyRole::SignalRepeat(signal) => {
            if waits_for_destination_key(core, signal) {
                core.latches[signal].waivers = WaivedChecks::NONE;
            }
            core.latches[signal].forced_departure = false;
        }
        KeyRole::Group(GroupFunction::DepartEmergency) => {
            for latches in &mut core.latches {
                latches.forced_departure = false;
            }
        }
        _ => {}
    }
}

/// Whether an emergency key at this signal is followed by a destination key. Other signals remember it for their train.
fn waits_for_destination_key(core: &Core, signal: SignalId) -> bool {
    let signal = &core.layout.signals[signal];
    let has_keyed_route = signal.routes.iter().any(|route| core.layout.routes[*route].set_by == SetBy::Keys);
    signal.kind == SignalKind::Main && has_keyed_route
}

/// The element keys that are down, in the order in which they went down.
fn held_element_keys(core: &Core) -> impl Iterator<Item = KeyId> {
    let held = core.keyboard.held().iter().map(|held| held.key);
    held.filter(|key| {
        !matches!(core.layout.keys[*key].role, KeyRole::Group(_) | KeyRole::Digit(_) | KeyRole::Frame(..))
    })
}

fn start_key(core: &Core) -> Option<KeyId> {
    held_element_keys(core).next()
}

/// The group keys that are down and need a second key. Those that prepare a route come first.
fn held_group_keys(core: &Core) -> Vec<GroupKey> {
    let mut groups = Vec::new();
    for held in core.keyboard.held() {
        if let KeyRole::Group(function) = core.layout.keys[held.key].role
            && function.needs_second_key()
        {
            groups.push(GroupKey { key: held.key, function });
        }
    }
    groups.sort_by_key(|group| !group.function.is_middle_key());
    groups
}
