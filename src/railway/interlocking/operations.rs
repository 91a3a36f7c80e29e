//! What each group key does.

use super::supply::dim;
use super::{Interlocking, Outcome, require};
use crate::layout::{Function, KeyId, Role};
use crate::railway::indications::{Peal, Reason};

impl Interlocking {
    /// A group key that is an operation by itself.
    pub(super) fn operate_alone(&mut self, id: KeyId, function: Function) {
        let layout = self.layout.clone();
        let key = &layout.keys[id];
        let mut outcome = Ok(());
        match function {
            Function::Silence => self.alarms.silence(),
            Function::DayNight => self.supply.night_voltage ^= true,
            Function::LampBrightness => dim(&mut self.supply.lamp_brightness),
            Function::NumberBrightness => dim(&mut self.supply.number_brightness),
            Function::Lantern => outcome = self.supply.switch_lantern(),
            Function::Consent => outcome = key.targets().try_for_each(|route| self.give_consent(route)),
            Function::Withdraw => outcome = key.targets().try_for_each(|route| self.withdraw_consent(route)),
            Function::Bell => key.targets().for_each(|neighbour| self.ring(neighbour, self.peal())),
            // §19.3: the alarm key may also come second, the key for a single stroke may not.
            Function::BellAlarm => {
                let bells = layout.keys.iter_enumerated().filter(|(_, key)| key.role == Role::Group(Function::Bell));
                let down: Vec<_> =
                    bells.filter(|(id, _)| self.is_down(*id)).flat_map(|(_, key)| key.targets()).collect();
                return down.into_iter().for_each(|neighbour| self.ring(neighbour, Peal::Alarm));
            }
            Function::PrinterTest => return self.register(id, None),
            _ => return,
        }
        self.conclude(outcome);
    }

    fn peal(&self) -> Peal {
        match (self.is_held(Function::BellAlarm), self.is_held(Function::BellSingle)) {
            (true, _) => Peal::Alarm,
            (_, true) => Peal::Single,
            _ => Peal::Train,
        }
    }

    /// A group key together with a key of the diagram.
    pub(super) fn operate(&mut self, group: KeyId, function: Function, with: KeyId) {
        if let Err(refusal) = self.check_partners(group, function, with) {
            self.conclude(Err(refusal));
        } else if function.is_emergency() {
            self.register(group, Some(with));
        } else {
            let outcome = self.act(group, function, with);
            self.conclude(outcome);
        }
    }

    fn check_partners(&self, group: KeyId, function: Function, with: KeyId) -> Outcome {
        let (role, element) = (self.layout.keys[with].role, self.layout.element_of(with));
        if let Role::Repeat(signal) = role {
            require(function == Function::Auxiliary, || Reason::RepeatKey.on(signal))?;
        }
        if matches!(role, Role::Signal(signal) if self.layout.line_bypassed_by(group, signal).is_some()) {
            return Ok(());
        }
        match self.layout.group_key(function, element) {
            Some(meant) if meant != group => Err(Reason::OtherKey.on_both(meant, element)),
            meant => require(meant.is_some() && function.goes_with(role), || Reason::NotApplicable.on(element)),
        }
    }

    /// The printer has registered an emergency key, or has been bypassed.
    pub(super) fn act_in_emergency(&mut self, group: KeyId, with: KeyId) {
        let Role::Group(function) = self.layout.keys[group].role else { return };
        let outcome = self.act(group, function, with);
        self.conclude(outcome);
        if function.prepares() {
            self.pair_held(with);
        }
    }

    fn act(&mut self, group: KeyId, function: Function, with: KeyId) -> Outcome {
        match (function, self.layout.keys[with].role) {
            (Function::Steering, Role::Points(points)) => self.throw(points, false),
            (Function::PointsBypass, Role::Points(points)) => self.throw(points, true),
            (Function::Release, Role::Signal(signal)) => self.release_at_signal(signal),
            (Function::Release, Role::Dwarf(dwarf)) => self.release_at_dwarf(dwarf),
            (Function::EmergencyStop, Role::Signal(signal)) => self.stop_signal(signal),
            (Function::EmergencyStop, Role::Dwarf(dwarf)) => self.stop_dwarf(dwarf),
            (Function::EmergencyRelease, Role::Signal(signal)) => self.release_in_emergency(signal),
            (Function::Auxiliary, Role::Signal(signal) | Role::Repeat(signal)) => self.light_auxiliary(signal),
            (Function::BlockBypass, Role::Signal(signal)) => self.bypass_block(group, signal),
            (Function::TrackBypass, Role::Signal(signal)) => self.waive(signal, |waivers| waivers.track = true),
            (Function::OccupiedTrack, Role::Signal(signal)) => {
                require(self.layout.is_entry(signal), || Reason::NotApplicable.on(signal))?;
                self.waive(signal, |waivers| waivers.berth = true)
            }
            (Function::AutomaticOn, Role::Signal(signal)) => self.switch_automatic(signal, true),
            (Function::AutomaticOff, Role::Signal(signal)) => self.switch_automatic(signal, false),
            (Function::Depart, Role::Signal(signal)) => self.give_departure(signal),
            (Function::DepartCancel, Role::Signal(signal)) => self.cancel_departure(signal),
            (Function::DepartEmergency, Role::Signal(signal)) => self.force_departure(signal),
            (Function::RequestDirection, Role::Line(line)) => self.request_direction(line),
            (Function::HoldDirection, Role::Line(line)) => self.hold_direction(line),
            (Function::CounterReset, Role::Line(line)) => self.reset_counter(line),
            (Function::BlockReset, Role::Line(line)) => self.reset_block(line),
            (Function::EraseNumber, Role::Field(field)) => {
                self.describer.erase(field);
                Ok(())
            }
            (Function::EraseNumber, Role::ControlField) => {
                self.describer.control = None;
                Ok(())
            }
            _ => Err(Reason::NotApplicable.on(self.layout.element_of(with))),
        }
    }
}
