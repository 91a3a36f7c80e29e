//! What each group key does, alone or together with an element key.

use std::sync::Arc;

use super::GroupKey;
use crate::layout::{GroupFunction, KeyId, KeyRole, SignalId};
use crate::railway::indications::{Peal, Reason};
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::desk::{DeskLogic, lines, routes, signals};
use crate::railway::interlocking::{Outcome, require};

impl DeskLogic {
    /// A group key that is an operation by itself.
    pub(super) fn operate_alone(&mut self, core: &mut Core, group: GroupKey) {
        let mut outcome = Ok(());
        match group.function {
            GroupFunction::Silence => core.alarms.silence(),
            GroupFunction::DayNight => core.supply.night_voltage = !core.supply.night_voltage,
            GroupFunction::LampBrightness => core.supply.lamp_brightness.dim(),
            GroupFunction::NumberBrightness => core.supply.number_brightness.dim(),
            GroupFunction::Bell => ring_line_bell(core, group.key, chosen_peal(core)),
            GroupFunction::Lantern => outcome = core.supply.switch_lanterns(),
            GroupFunction::Consent => outcome = self.give_consents(core, group.key),
            GroupFunction::Withdraw => outcome = self.withdraw_consents(core, group.key),

            // The printer concludes this one, once it has printed.
            GroupFunction::PrinterTest => return self.test_printer(core, group),
            // The rest only change what another key does, and conclude nothing.
            GroupFunction::BellAlarm => return ring_alarm_on_held_bells(core),
            _ => return,
        }
        core.conclude(outcome);
    }

    /// A group key together with an element key.
    pub(super) fn operate(&mut self, core: &mut Core, group: GroupKey, element_key: KeyId) {
        if let Err(refusal) = check_keys_belong_together(core, group, element_key) {
            core.conclude(Err(refusal));
        } else if group.function.is_emergency() {
            self.register_emergency_key(core, group, element_key);
        } else {
            let outcome = self.act(core, group, element_key);
            core.conclude(outcome);
        }
    }

    /// The printer has registered an emergency key, or has been bypassed.
    pub(super) fn act_in_emergency(&mut self, core: &mut Core, group: GroupKey, element_key: KeyId) {
        let outcome = self.act(core, group, element_key);
        core.conclude(outcome);
        if group.function.is_middle_key() {
            self.queue_held_destination(core, element_key);
        }
    }

    /// Does the function of a group key to the element of the other key.
    fn act(&mut self, core: &mut Core, group: GroupKey, element_key: KeyId) -> Outcome {
        match (group.function, core.layout.keys[element_key].role) {
            (_, KeyRole::Signal(signal)) => self.act_on_signal(core, group, signal),
            (GroupFunction::Auxiliary, KeyRole::SignalRepeat(signal)) => self.light_auxiliary(core, signal),

            (GroupFunction::Release, KeyRole::Dwarf(dwarf)) => self.release_at_dwarf(core, dwarf),
            (GroupFunction::EmergencyStop, KeyRole::Dwarf(dwarf)) => signals::stop_dwarf(core, dwarf),

            (GroupFunction::Steering, KeyRole::Points(points)) => self.throw_points(core, points),
            (GroupFunction::PointsBypass, KeyRole::Points(points)) => self.throw_occupied_points(core, points),

            (GroupFunction::RequestDirection, KeyRole::Line(line)) => core.request_direction(line),
            (GroupFunction::HoldDirection, KeyRole::Line(line)) => core.hold_direction(line),
            (GroupFunction::CounterReset, KeyRole::Line(line)) => lines::reset_counter(core, line),
            (GroupFunction::BlockReset, KeyRole::Line(line)) => self.reset_block(core, line),

            (GroupFunction::CloseBarriers, KeyRole::LevelCrossing(crossing)) => self.close_barriers(core, crossing),
            (GroupFunction::OpenBarriers, KeyRole::LevelCrossing(crossing)) => self.open_barriers(core, crossing),
            (GroupFunction::EmergencyOpen, KeyRole::LevelCrossing(crossing)) => {
                self.open_barriers_in_emergency(core, crossing)
            }

            (GroupFunction::EraseNumber, KeyRole::NumberField(field)) => {
                core.describer.erase(field);
                Ok(())
            }
            (GroupFunction::EraseNumber, KeyRole::KeypadField) => {
                core.describer.erase_control_field();
                Ok(())
            }
            _ => Err(Reason::NotApplicable.on(core.layout.element_of(element_key))),
        }
    }

    fn act_on_signal(&mut self, core: &mut Core, group: GroupKey, signal: SignalId) -> Outcome {
        match group.function {
            GroupFunction::Release => self.release_at_signal(core, signal),
            GroupFunction::EmergencyRelease => self.release_in_emergency(core, signal),
            GroupFunction::EmergencyStop => self.stop_signal(core, signal),
            GroupFunction::Auxiliary => self.light_auxiliary(core, signal),

            GroupFunction::BlockBypass => self.bypass_block(core, group.key, signal),
            GroupFunction::TrackBypass => self.bypass_track_circuits(core, signal),
            GroupFunction::OccupiedTrack => self.admit_to_occupied_track(core, signal),

            GroupFunction::AutomaticOn => routes::switch_automatic_on(core, signal),
            GroupFunction::AutomaticOff => routes::switch_automatic_off(core, signal),

            GroupFunction::Depart => self.give_departure(core, signal),
            GroupFunction::DepartCancel => signals::cancel_departure(core, signal),
            GroupFunction::DepartEmergency => signals::force_departure(core, signal),
            _ => Err(Reason::NotApplicable.on(signal)),
        }
    }
}

/// Checks that this group key is the one that serves the element.
fn check_keys_belong_together(core: &Core, group: GroupKey, element_key: KeyId) -> Outcome {
    let layout = &*core.layout;
    let role = layout.keys[element_key].role;
    match role {
        KeyRole::SignalRepeat(signal) => {
            require(group.function == GroupFunction::Auxiliary, || Reason::RepeatKey.on(signal))?
        }
        // §56.4: the block bypass key of a line goes with each signal that leads on to that line.
        KeyRole::Signal(signal) if layout.line_bypassed_by(group.key, signal).is_some() => return Ok(()),
        _ => {}
    }

    let element = layout.element_of(element_key);
    let Some(right_key) = layout.group_key(group.function, element) else {
        return Err(Reason::NotApplicable.on(element));
    };
    require(right_key == group.key, || Reason::OtherKey.on_both(right_key, element))?;
    require(group.function.goes_with(role), || Reason::NotApplicable.on(element))
}

/// The peal that a bell key rings, by the key that is held with it.
fn chosen_peal(core: &Core) -> Peal {
    if core.is_held(GroupFunction::BellAlarm) {
        Peal::Alarm
    } else if core.is_held(GroupFunction::BellSingle) {
        Peal::Single
    } else {
        Peal::Train
    }
}

fn ring_line_bell(core: &mut Core, bell_key: KeyId, peal: Peal) {
    let layout = Arc::clone(&core.layout);
    for neighbour in layout.keys[bell_key].targets_of_kind() {
        core.ring(neighbour, peal);
    }
}

/// §19.3: the alarm key may also come after the bell key. The key for a single stroke may not.
fn ring_alarm_on_held_bells(core: &mut Core) {
    for key in core.layout.keys.indices() {
        if core.layout.keys[key].role == KeyRole::Group(GroupFunction::Bell) && core.is_down(key) {
            ring_line_bell(core, key, Peal::Alarm);
        }
    }
}
