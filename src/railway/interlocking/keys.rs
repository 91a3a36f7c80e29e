//! Keys going down and up, and which of them belong together as one operation.

use std::time::Duration;

use super::claims::Waivers;
use super::{Effect, Interlocking, Outcome, require};
use crate::base::Time;
use crate::layout::{DwarfId, Function, KeyId, Layout, NodeId, Role, RouteId, SignalKind, Table, Working};
use crate::railway::indications::{KeyShown, Reason, Sound};

/// Z 9/69 §22.3 asks for about four seconds on a detour key.
const DETOUR_HOLD: Duration = Duration::from_millis(3500);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Keyboard {
    pub keys: Table<KeyId, KeyShown>,
    /// In the order in which they went down.
    held: Vec<(KeyId, Time)>,
    /// Start and destination key that wait for the store or the printer.
    waiting: Option<(KeyId, KeyId)>,
    /// Since the start key went down: the detour keys that were held long enough, and the routes set.
    detour: Vec<NodeId>,
    shunted: Vec<RouteId>,
    turned: Vec<KeyId>,
}

impl Keyboard {
    pub fn new(layout: &Layout) -> Self {
        let keys = layout.keys.iter().map(|key| KeyShown { sealed: key.sealed, ..KeyShown::default() }).collect();
        Self { keys, held: Vec::new(), waiting: None, detour: Vec::new(), shunted: Vec::new(), turned: Vec::new() }
    }

    pub fn turned(&self) -> impl Iterator<Item = KeyId> + '_ {
        self.turned.iter().copied()
    }
}

impl Interlocking {
    pub fn key_down(&mut self, key: KeyId) {
        let role = self.layout.keys[key].role;
        if self.keyboard.keys[key].sealed {
            self.conclude(Err(Reason::Sealed.on(key)));
        } else if role.is_turned() {
            self.conclude(Err(Reason::MustTurn.on(key)));
        } else if !self.is_down(key) {
            self.keyboard.keys[key].down = true;
            self.keyboard.held.push((key, self.now));
            self.sound(Sound::KeyDown);
            self.recognise(key, role);
        }
    }

    pub fn key_up(&mut self, key: KeyId) {
        let Some(place) = self.keyboard.held.iter().position(|(held, _)| *held == key) else { return };
        let detour = self.detour_keys();
        let was_start = self.start_key() == Some(key);
        self.keyboard.held.remove(place);
        self.keyboard.keys[key].down = false;
        self.keyboard.detour = if was_start { Vec::new() } else { detour };
        if was_start {
            self.keyboard.shunted.clear();
        }
        if self.keyboard.waiting.take_if(|(start, end)| [*start, *end].contains(&key)).is_some() {
            self.conclude(Err(Reason::Busy.into()));
        }
        self.drop_latches(key);
        self.sound(Sound::KeyUp);
    }

    /// Lets go of what acts only while a key is down.
    fn drop_latches(&mut self, key: KeyId) {
        match self.layout.keys[key].role {
            Role::Signal(id) | Role::Repeat(id) => {
                let signal = &self.layout.signals[id];
                let has_keyed_route =
                    signal.routes.iter().any(|route| self.layout.routes[*route].working == Working::Keys);
                if signal.kind == SignalKind::Main && has_keyed_route {
                    self.latches[id].waivers = Waivers::default();
                }
                self.latches[id].forced_departure = false;
            }
            Role::Group(Function::DepartEmergency) => self.latches.iter_mut().for_each(|l| l.forced_departure = false),
            _ => {}
        }
    }

    pub fn turn(&mut self, id: KeyId) {
        let layout = self.layout.clone();
        let key = &layout.keys[id];
        let outcome = match key.role {
            Role::Frame(part, _) => return self.turn_control(id, part),
            _ if self.keyboard.keys[id].sealed => Err(Reason::Sealed.on(id)),
            Role::Group(Function::KeyLock) => key.targets().try_for_each(|points| self.turn_key_lock(points)),
            Role::Group(Function::ThroughWorking) => self.turn_through_working(id),
            Role::Group(function) if function.is_turned() => Ok(()),
            Role::Points(_) => Ok(()),
            _ => Err(Reason::CannotTurn.on(id)),
        };
        if outcome.is_ok() {
            self.keyboard.keys[id].turned ^= true;
            self.keyboard.turned = layout.keys.indices().filter(|key| self.is_turned(*key)).collect();
            self.sound(Sound::KeyDown);
        }
        // The light's key turns in any case, but the desk may stay lit.
        let darkens = key.role == Role::Group(Function::DeskLight) && self.is_turned(id);
        let stays_lit = self.first_manual_signal().filter(|_| darkens);
        self.conclude(stays_lit.map_or(outcome, |signal| Err(Reason::AutomaticOff.on(signal))));
    }

    pub fn unseal(&mut self, key: KeyId) {
        let was_sealed = std::mem::take(&mut self.keyboard.keys[key].sealed);
        if was_sealed {
            self.sound(Sound::Seal);
        }
        let needs_none = !was_sealed && !self.layout.keys[key].sealed;
        self.conclude(require(!needs_none, || Reason::NoSeal.on(key)));
    }

    pub fn is_any_key_down(&self) -> bool {
        !self.keyboard.held.is_empty()
    }

    pub(super) fn conclude(&mut self, outcome: Outcome) {
        self.effects.push(Effect::Operated(outcome));
    }

    pub(super) fn is_down(&self, key: KeyId) -> bool {
        self.keyboard.keys[key].down
    }

    pub(super) fn is_turned(&self, key: KeyId) -> bool {
        self.keyboard.keys[key].turned
    }

    pub(super) fn is_held(&self, function: Function) -> bool {
        self.held().any(|(_, role)| role == Role::Group(function))
    }

    fn held(&self) -> impl Iterator<Item = (KeyId, Role)> + '_ {
        self.keyboard.held.iter().map(|(key, _)| (*key, self.layout.keys[*key].role))
    }

    /// The keys of the track diagram and the number fields that are down.
    fn held_elements(&self) -> impl Iterator<Item = KeyId> + '_ {
        self.held()
            .filter(|(_, role)| !matches!(role, Role::Group(_) | Role::Digit(_) | Role::Frame(..)))
            .map(|(key, _)| key)
    }

    fn start_key(&self) -> Option<KeyId> {
        self.held_elements().next()
    }

    /// The group keys that are down and need a second key; those that prepare another operation come first.
    fn held_groups(&self) -> Vec<(KeyId, Function)> {
        let mut groups: Vec<(KeyId, Function)> = self
            .held()
            .filter_map(|(key, role)| if let Role::Group(function) = role { Some((key, function)) } else { None })
            .filter(|(_, function)| function.needs_second_key())
            .collect();
        groups.sort_by_key(|(_, function)| !function.prepares());
        groups
    }

    /// Works out which operation a key has completed, if any.
    fn recognise(&mut self, key: KeyId, role: Role) {
        let (start, groups) = (self.start_key(), self.held_groups());
        match (role, start) {
            (Role::Frame(part, _), _) => self.press_control(key, part),
            (Role::Digit(digit), _) => {
                self.describer.key_in(digit);
                self.conclude(Ok(()));
            }
            (Role::Group(Function::PrinterBypass), Some(start)) => {
                let refused = groups.into_iter().filter(|(_, function)| function.is_emergency());
                for (group, function) in refused.filter(|_| self.supply.equipment.printer_failed).collect::<Vec<_>>() {
                    self.operate(group, function, start);
                }
            }
            (Role::Group(function), _) if !function.needs_second_key() => self.operate_alone(key, function),
            (Role::Group(function), Some(start)) => self.operate(key, function, start),
            (Role::Group(_), None) | (_, None) => {}
            (_, Some(start)) if start != key && groups.iter().all(|(_, function)| function.prepares()) => {
                self.pair(start, key);
            }
            _ => groups.into_iter().for_each(|(group, function)| self.operate(group, function, key)),
        }
    }

    /// A preparing key has acted, so a destination key that is already down now counts.
    pub(super) fn pair_held(&mut self, start: KeyId) {
        let destination = self.held_elements().find(|key| *key != start);
        self.keyboard.waiting = destination.map(|destination| (start, destination));
    }

    /// Keys that came while the store or the printer was busy count once it is free, if they are still down.
    pub(super) fn retry_held_keys(&mut self) {
        if let Some((start, end)) = self.keyboard.waiting.take() {
            self.pair(start, end);
        }
    }

    /// Two keys of the diagram. The first is taken for the start, unless a route leads only the other way.
    fn pair(&mut self, first: KeyId, second: KeyId) {
        let outcome = match (self.layout.keys[first].role, self.layout.keys[second].role) {
            (Role::ControlField, Role::Field(field)) | (Role::Field(field), Role::ControlField) => {
                self.describer.transfer(field)
            }
            (Role::Field(a), Role::Field(b)) => Err(Reason::TwoFields.on_both(a, b)),
            (Role::Repeat(signal), _) | (_, Role::Repeat(signal)) => Err(Reason::RepeatKey.on(signal)),
            (Role::Dwarf(_), Role::Points(_)) => return,
            _ if self.store.is_busy(self.now) || self.printer.is_busy() => {
                self.keyboard.waiting = Some((first, second));
                return;
            }
            _ => match self.route_between(first, second) {
                Err(refusal) if refusal.reason == Reason::NoRoute => match self.route_between(second, first) {
                    Err(other) if other.reason == Reason::NoRoute => Err(refusal),
                    outcome => outcome,
                },
                outcome => outcome,
            },
        };
        self.conclude(outcome);
    }

    fn route_between(&mut self, start: KeyId, end: KeyId) -> Outcome {
        let no_route = || Reason::NoRoute.on_both(start, end);
        match self.layout.keys[start].role {
            Role::Signal(signal) => {
                let routes = self.routes_between(signal, end);
                require(!routes.is_empty(), no_route)?;
                // A preparing key that did not act must not leave an ordinary route behind.
                let unprepared = !self.held_groups().is_empty() && !self.latches[signal].waivers.any();
                let failed = self.supply.equipment.printer_failed && !self.is_held(Function::PrinterBypass);
                require(!unprepared, || {
                    if failed { Reason::PrinterFailed.into() } else { Reason::NotApplicable.on(signal) }
                })?;
                self.ask_for_train_route(signal, &routes)
            }
            Role::Dwarf(dwarf) => self.shunt(dwarf, end),
            _ => Err(no_route()),
        }
    }

    fn shunt(&mut self, from: DwarfId, to: KeyId) -> Outcome {
        let earlier = self.keyboard.shunted.clone();
        self.keyboard.shunted = self.set_shunting_routes(from, to, &self.detour_keys(), &earlier)?;
        Ok(())
    }

    /// The places of the keys that have been held long enough beside the start key.
    fn detour_keys(&self) -> Vec<NodeId> {
        let start = self.start_key();
        let held =
            self.keyboard.held.iter().filter(|(key, since)| Some(*key) != start && self.now - *since >= DETOUR_HOLD);
        let mut places = self.keyboard.detour.clone();
        for place in held.filter_map(|(key, _)| self.layout.detour_place(*key)) {
            if !places.contains(&place) {
                places.push(place);
            }
        }
        places
    }
}
