//! Two element keys together: the start and the destination of a route, or two fields of the train describer.

use std::time::Duration;

use super::{KeyPair, held_element_keys, held_group_keys, start_key};
use crate::layout::{DwarfId, GroupFunction, KeyId, KeyRole, NodeId, SignalId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::desk::routes::train_routes_between;
use crate::railway::interlocking::{Outcome, require};

/// How long a key on the way must be held to ask for a detour. Z 9/69 §22.3 says about four seconds.
const DETOUR_HOLD: Duration = Duration::from_millis(3500);

impl DeskLogic {
    pub(super) fn operate_pair(&mut self, core: &mut Core, pair: KeyPair) {
        let keys = &core.layout.keys;
        let outcome = match (keys[pair.first].role, keys[pair.second].role) {
            (KeyRole::KeypadField, KeyRole::NumberField(field))
            | (KeyRole::NumberField(field), KeyRole::KeypadField) => core.describer.transfer(field),
            (KeyRole::NumberField(first), KeyRole::NumberField(second)) => {
                Err(Reason::TwoFields.on_both(first, second))
            }
            (KeyRole::SignalRepeat(signal), _) | (_, KeyRole::SignalRepeat(signal)) => {
                Err(Reason::RepeatKey.on(signal))
            }
            // The points key marks a detour, and the destination is still to come.
            (KeyRole::Dwarf(_), KeyRole::Points(_)) => return,
            _ if self.store.is_busy(core.now) || self.printer.is_busy() => {
                self.key_sequence.waiting = Some(pair);
                return;
            }
            _ => self.set_route_either_way(core, pair),
        };
        core.conclude(outcome);
    }

    /// A preparing key has acted, so a destination key that is down already now counts.
    pub(super) fn queue_held_destination(&mut self, core: &Core, start: KeyId) {
        let destination = held_element_keys(core).find(|key| *key != start);
        self.key_sequence.waiting = destination.map(|second| KeyPair { first: start, second });
    }

    /// Keys that came while the store or the printer was busy count once it is free, if they are still down.
    pub fn retry_waiting_keys(&mut self, core: &mut Core) {
        if let Some(pair) = self.key_sequence.waiting.take() {
            self.operate_pair(core, pair);
        }
    }

    /// The first key is taken for the start, unless a route leads only the other way.
    fn set_route_either_way(&mut self, core: &mut Core, pair: KeyPair) -> Outcome {
        let forwards = self.set_route(core, pair.first, pair.second);
        if !found_no_route(&forwards) {
            return forwards;
        }
        let backwards = self.set_route(core, pair.second, pair.first);
        if found_no_route(&backwards) { forwards } else { backwards }
    }

    fn set_route(&mut self, core: &mut Core, start: KeyId, destination: KeyId) -> Outcome {
        match core.layout.keys[start].role {
            KeyRole::Signal(signal) => {
                let routes = train_routes_between(core, signal, destination);
                require(!routes.is_empty(), || Reason::NoRoute.on_both(start, destination))?;
                check_preparing_key_has_acted(core, signal)?;
                self.ask_for_train_route(core, signal, &routes)
            }
            KeyRole::Dwarf(dwarf) => self.set_shunting_routes_by_keys(core, dwarf, destination),
            _ => Err(Reason::NoRoute.on_both(start, destination)),
        }
    }

    fn set_shunting_routes_by_keys(&mut self, core: &mut Core, from: DwarfId, destination: KeyId) -> Outcome {
        let detour = self.detour_places(core);
        let earlier = self.key_sequence.shunting_routes.clone();
        self.key_sequence.shunting_routes = self.set_shunting_routes(core, from, destination, &detour, &earlier)?;
        Ok(())
    }

    /// §22.3: the places of the keys that have been held long enough beside the start key.
    pub(super) fn detour_places(&self, core: &Core) -> Vec<NodeId> {
        let start = start_key(core);
        let mut places = self.key_sequence.detour.clone();
        for held in core.keyboard.held() {
            let asks_for_detour = Some(held.key) != start && core.now - held.since >= DETOUR_HOLD;
            if asks_for_detour
                && let Some(place) = core.layout.detour_place(held.key)
                && !places.contains(&place)
            {
                places.push(place);
            }
        }
        places
    }
}

fn found_no_route(outcome: &Outcome) -> bool {
    matches!(outcome, Err(refusal) if refusal.reason == Reason::NoRoute)
}

/// A preparing key that is down but did not act must not leave an ordinary route behind.
fn check_preparing_key_has_acted(core: &Core, signal: SignalId) -> Outcome {
    if held_group_keys(core).is_empty() || core.latches[signal].waivers.any() {
        return Ok(());
    }
    if core.supply.equipment.printer_failed && !core.is_held(GroupFunction::PrinterBypass) {
        return Err(Reason::PrinterFailed.into());
    }
    Err(Reason::NotApplicable.on(signal))
}
