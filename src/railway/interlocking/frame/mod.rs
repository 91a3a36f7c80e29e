//! Levers, cranks, switches and block fields: another way of working the same claims, points, signals and block.
//!
//! No route sets its own points here. The signaller puts the points levers right, and a route lever or switch then
//! makes a *setting*, which locks those levers until it is put back. A setting has a claim for as long as the route
//! is locked against the signaller, and the claim's stage is the state of its signal.

mod barriers;
mod block;
mod lamps;
mod points;
mod posts;
mod routes;
mod shunting;
mod signals;

use std::collections::{BTreeMap, BTreeSet};

use super::{Interlocking, Outcome, all, require};
use crate::base::Time;
use crate::layout::{Apparatus, ControlKind, DwarfId, KeyId, LineId, Look, Named, PointsId, RouteId, SectionId};
use crate::railway::indications::{Reason, Sound};
use crate::railway::wiring::Boom;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct FrameState {
    settings: Vec<routes::Setting>,
    /// Routes that the boxes have leave to set.
    releases: BTreeSet<RouteId>,
    consents: BTreeMap<KeyId, RouteId>,
    /// Crank locks and overrides that have been pressed, and wait for their lever.
    armed: BTreeSet<KeyId>,
    throws: Vec<points::Throw>,
    /// Tracks that the sequence lock takes to be occupied.
    marked: BTreeSet<SectionId>,
    /// Block fields that are not at rest.
    fields: BTreeMap<LineId, block::Field>,
    /// Operator points whose key may be taken out.
    freed_keys: BTreeSet<PointsId>,
    /// Vorrücksignale that are lit, and when those without a track circuit go out.
    advancing: BTreeMap<DwarfId, Option<Time>>,
    platforms: BTreeMap<SectionId, shunting::Platform>,
    /// Until when a call is shown, or a keeper holds the barrier down.
    calls: BTreeMap<KeyId, Time>,
    /// Barriers that are not open, by their switches.
    booms: BTreeMap<KeyId, Boom>,
    /// Rail contacts that are closed. They ring bells, and have no part in routes or the block.
    contacts: BTreeSet<SectionId>,
}

impl FrameState {
    pub fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        let fields = self.fields.values().filter_map(block::Field::timer);
        self.advancing.values().flatten().chain(self.calls.values()).copied().chain(fields)
    }

    /// Whether nothing waits to be set or put back.
    pub fn is_at_rest(&self) -> bool {
        self.settings.is_empty() && self.releases.is_empty() && self.consents.is_empty() && self.fields.is_empty()
    }

    pub fn note_contact(&mut self, contact: SectionId, closed: bool) {
        if closed {
            self.contacts.insert(contact);
        } else {
            self.contacts.remove(&contact);
        }
    }

    pub fn note_boom(&mut self, switch: KeyId, boom: Boom) {
        self.booms.insert(switch, boom);
    }
}

impl Interlocking {
    /// Reverses a control, or puts it back.
    pub(super) fn turn_control(&mut self, key: KeyId, part: ControlKind) {
        let outcome = self.try_turn(key, part, !self.is_turned(key));
        if outcome.is_ok() {
            self.keyboard.keys[key].turned ^= true;
            self.spend_override(key);
            if part.is_emergency() && self.is_turned(key) {
                self.print(key, self.layout.target_of(key));
            }
            let heavy = matches!(self.layout.frame.controls[&key].look, Look::Lever | Look::RouteLever | Look::Crank);
            self.sound(if heavy { Sound::Lever } else { Sound::KeyDown });
        }
        self.conclude(outcome);
    }

    fn try_turn(&mut self, key: KeyId, part: ControlKind, reverse: bool) -> Outcome {
        require(!self.keyboard.keys[key].sealed, || Reason::Sealed.on(key))?;
        require(part.is_turned(), || Reason::CannotTurn.on(key))?;
        self.check_in_service(key)?;
        self.check_tappets(key, reverse)?;
        match (part, reverse) {
            (ControlKind::Points, _) => self.throw_lever(key, reverse),
            (ControlKind::Consent, true) => self.give_box_consent(key),
            (ControlKind::Consent, false) => self.take_back_consent(key),
            (ControlKind::Route, true) => self.pull_route_lever(key),
            (ControlKind::RouteSwitch, true) => self.turn_route_switch(key),
            (ControlKind::Route | ControlKind::RouteSwitch, false) => self.restore_route_lever(key),
            (ControlKind::Crank, true) => self.wind_crank(key),
            (ControlKind::KeyLock, _) => self.turn_siding_key(key, reverse),
            (ControlKind::Barrier, _) => self.check_barrier_switch(key),
            (ControlKind::BarrierKey, _) => self.check_barrier_key(key),
            (ControlKind::SwitchOut, _) => self.check_switching(key, reverse),
            _ => Ok(()),
        }
    }

    /// The locking between the controls themselves.
    fn check_tappets(&self, key: KeyId, reverse: bool) -> Outcome {
        let controls = &self.layout.frame.controls;
        let control = &controls[&key];
        if !reverse {
            let later = controls.iter().filter(|(other, it)| it.follows(key) && self.is_turned(**other));
            return all(later, |(other, _)| Err(Reason::PutBackFirst.on(*other)));
        }
        all(control.twin, |twin| require(!self.is_turned(twin), || Reason::PutBackFirst.on(twin)))?;
        all(&control.after_all, |before| require(self.is_turned(*before), || Reason::ReverseFirst.on(*before)))?;
        let waits = !control.after_any.iter().any(|before| self.is_turned(*before));
        all(control.after_any.first().filter(|_| waits), |before| Err(Reason::ReverseFirst.on(*before)))
    }

    /// A control's key has gone down.
    pub(super) fn press_control(&mut self, key: KeyId, part: ControlKind) {
        let outcome = self.check_in_service(key).and_then(|()| match part {
            ControlKind::Release => self.toggle_release(key),
            ControlKind::CrankLock => self.free_cranks(key),
            ControlKind::ReleaseUsed => self.release_used_routes(key),
            ControlKind::ReleaseUnused => self.release_unused_routes(key),
            ControlKind::StartField | ControlKind::EndField => self.work_field(key, part),
            ControlKind::AskDirection => self.with_target(key, Self::request_direction),
            ControlKind::HoldDirection => self.with_target(key, Self::hold_direction),
            ControlKind::KeyRelease => self.with_target(key, Self::toggle_key_release),
            ControlKind::Advance => self.with_target(key, Self::order_advance),
            ControlKind::Direction | ControlKind::BrakeTest | ControlKind::Depart => self.work_platform(key, part),
            _ => {
                self.press_plain_key(key, part);
                Ok(())
            }
        });
        self.conclude(outcome);
    }

    /// The keys that are never refused.
    fn press_plain_key(&mut self, key: KeyId, part: ControlKind) {
        match part {
            ControlKind::Override if !self.frame.armed.remove(&key) => _ = self.frame.armed.insert(key),
            ControlKind::AdvanceCancel => self.frame.advancing.clear(),
            ControlKind::Call | ControlKind::CallKeeper => self.call(key, part),
            ControlKind::Horn => self.sound(Sound::Horn),
            _ => {}
        }
    }

    fn with_target<I: Named>(&mut self, key: KeyId, act: fn(&mut Self, I) -> Outcome) -> Outcome {
        self.layout.target_of(key).map_or(Ok(()), |target| act(self, target))
    }

    fn is_overridden(&self, key: KeyId) -> bool {
        self.layout.controls_for(ControlKind::Override, key).any(|other| self.frame.armed.contains(&other))
    }

    /// An override is counted when a control is worked with it.
    fn spend_override(&mut self, key: KeyId) {
        for other in self.layout.clone().controls_for(ControlKind::Override, key) {
            if self.frame.armed.remove(&other) {
                self.print(other, Some(key));
            }
        }
    }

    /// Whether a section's track circuit is occupied, or its rail contact closed.
    pub(super) fn senses_vehicle(&self, section: SectionId) -> bool {
        self.occupied[section] || self.frame.contacts.contains(&section)
    }

    /// A section has become occupied or clear.
    pub(super) fn follow_axles(&mut self, section: SectionId) {
        self.work_contacts(section);
        self.watch_fields(section);
        self.stop_advance_at(section);
    }

    /// Works out what follows for the frame, before the signals are lit.
    pub(super) fn settle_frame(&mut self) {
        if self.layout.apparatus == Apparatus::Frame {
            let now = self.now;
            self.frame.calls.retain(|_, until| *until > now);
            self.frame.advancing.retain(|_, until| until.is_none_or(|until| until > now));
            self.run_coupled_points();
            self.return_fields();
            self.step_signals();
            self.order_barriers();
        }
    }

    /// Whether a control would go, if it were tried now.
    pub fn accepts(&self, key: KeyId) -> bool {
        let mut trial = self.clone();
        trial.effects.clear();
        if self.layout.keys[key].role.is_turned() {
            trial.turn(key)
        } else {
            trial.key_down(key)
        }
        trial.effects.contains(&super::Effect::Operated(Ok(())))
    }

    pub fn is_reversed(&self, key: KeyId) -> bool {
        self.is_turned(key)
    }
}
