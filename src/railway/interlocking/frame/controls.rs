//! What each control of a frame does, and the locking between the controls themselves.

use std::sync::Arc;
use std::time::Duration;

use super::FrameLogic;
use super::posts::check_in_service;
use crate::layout::{ControlKind, ControlShape, ElementId, KeyId};
use crate::railway::indications::{Reason, Refusal, Sound};
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::{Outcome, require};

/// How long a shunter's call is shown.
const SHUNTERS_CALL_TIME: Duration = Duration::from_secs(10);
/// How long a keeper holds the barrier down when asked to.
const KEEPERS_CALL_TIME: Duration = Duration::from_secs(90);

impl FrameLogic {
    /// Reverses a control, or puts it back.
    pub fn turn_control(&mut self, core: &mut Core, key: KeyId, kind: ControlKind) {
        if let Err(refusal) = self.act_on_turn(core, key, kind) {
            return core.conclude(Err(refusal));
        }
        core.keyboard.move_lever(key);
        self.spend_overrides(core, key);
        if kind.is_emergency() && core.is_turned(key) {
            core.print(key, core.layout.target_of(key));
        }
        core.sound(sound_of_turning(core, key));
        core.conclude(Ok(()));
    }

    /// Does what turning a control stands for, or says why it is locked. The control itself has not moved yet.
    fn act_on_turn(&mut self, core: &mut Core, key: KeyId, kind: ControlKind) -> Outcome {
        require(!core.keyboard.is_sealed(key), || Reason::Sealed.on(key))?;
        require(kind.is_turned(), || Reason::CannotTurn.on(key))?;
        check_in_service(core, key)?;
        if core.is_turned(key) { self.put_back(core, key, kind) } else { self.reverse(core, key, kind) }
    }

    fn reverse(&mut self, core: &mut Core, key: KeyId, kind: ControlKind) -> Outcome {
        check_earlier_controls_reversed(core, key)?;
        match kind {
            ControlKind::Points => self.throw_lever(core, key),
            ControlKind::Consent => self.give_consent(core, key),
            ControlKind::Route => self.pull_route_lever(core, key),
            ControlKind::RouteSwitch => self.turn_route_switch(core, key),
            ControlKind::Crank => self.wind_crank(core, key),
            ControlKind::KeyLock => self.take_siding_key(core, key),
            ControlKind::Barrier => self.check_barrier_switch_is_free(core, key),
            ControlKind::BarrierKey => self.check_barrier_key_is_free(core, key),
            ControlKind::SwitchOut => self.check_may_switch_out(core, key),
            // The rest act through their position alone, which the rules look at.
            _ => Ok(()),
        }
    }

    fn put_back(&mut self, core: &mut Core, key: KeyId, kind: ControlKind) -> Outcome {
        check_later_controls_back(core, key)?;
        match kind {
            ControlKind::Points => self.throw_lever(core, key),
            ControlKind::Consent => self.take_back_consent(core, key),
            ControlKind::Route | ControlKind::RouteSwitch => {
                self.restore_route_lever(core, key);
                Ok(())
            }
            ControlKind::KeyLock => self.return_siding_key(core, key),
            ControlKind::Barrier => self.check_barrier_switch_is_free(core, key),
            ControlKind::BarrierKey => self.check_barrier_key_is_free(core, key),
            ControlKind::SwitchOut => self.check_may_switch_in(core, key),
            _ => Ok(()),
        }
    }

    /// A control that is pressed has gone down.
    pub fn press_control(&mut self, core: &mut Core, key: KeyId, kind: ControlKind) {
        let outcome = self.act_on_press(core, key, kind);
        core.conclude(outcome);
    }

    fn act_on_press(&mut self, core: &mut Core, key: KeyId, kind: ControlKind) -> Outcome {
        check_in_service(core, key)?;
        match kind {
            ControlKind::Release => self.toggle_release(core, target(core, key)?)?,
            ControlKind::CrankLock => self.free_cranks(core, key)?,
            ControlKind::ReleaseUsed => self.release_used_routes(core, key)?,
            ControlKind::ReleaseUnused => self.release_unused_routes(core, key)?,
            ControlKind::Override => self.toggle_override(key),

            ControlKind::StartField => self.work_start_field(core, key, target(core, key)?)?,
            ControlKind::EndField => self.work_end_field(core, key, target(core, key)?)?,
            ControlKind::AskDirection => core.request_direction(target(core, key)?)?,
            ControlKind::HoldDirection => core.hold_direction(target(core, key)?)?,
            ControlKind::KeyRelease => self.toggle_key_release(core, target(core, key)?)?,

            ControlKind::Advance => self.order_advance(core, target(core, key)?)?,
            ControlKind::AdvanceCancel => self.advancing.clear(),
            ControlKind::Call => self.call(core, key, SHUNTERS_CALL_TIME),
            ControlKind::CallKeeper => self.call(core, key, KEEPERS_CALL_TIME),
            ControlKind::Horn => core.sound(Sound::Horn),

            ControlKind::Direction => self.choose_exit(core, key, target(core, key)?),
            ControlKind::BrakeTest => self.step_brake_test(core, key)?,
            ControlKind::Depart => self.give_departure(core, key)?,
            // The rest are turned, and never get here.
            _ => {}
        }
        Ok(())
    }

    fn call(&mut self, core: &mut Core, key: KeyId, duration: Duration) {
        self.calls.insert(key, core.now + duration);
        core.sound(Sound::BlockBell);
    }

    /// An override sets the electric lock of other controls aside, for one operation. A second press takes it back.
    fn toggle_override(&mut self, key: KeyId) {
        if self.armed.contains(&key) {
            self.armed.remove(&key);
        } else {
            self.armed.insert(key);
        }
    }

    /// Whether an override has been pressed for a control.
    pub(super) fn is_overridden(&self, core: &Core, control: KeyId) -> bool {
        core.layout.controls_for(ControlKind::Override, control).any(|key| self.armed.contains(&key))
    }

    /// An override is used up, and goes on record, when a control is worked with it.
    pub(super) fn spend_overrides(&mut self, core: &mut Core, control: KeyId) {
        let layout = Arc::clone(&core.layout);
        for key in layout.controls_for(ControlKind::Override, control) {
            let was_armed = self.armed.remove(&key);
            if was_armed {
                core.print(key, Some(control));
            }
        }
    }
}

/// The element that a control acts on. A layout that leaves it out does not load.
fn target<I: ElementId>(core: &Core, key: KeyId) -> Result<I, Refusal> {
    core.layout.target_of(key).ok_or_else(|| Reason::NotApplicable.on(key))
}

/// A control can be reversed only after those that come before it, and not while its handle is thrown the other way.
fn check_earlier_controls_reversed(core: &Core, key: KeyId) -> Outcome {
    let control = &core.layout.frame.controls[&key];
    if let Some(other_throw) = control.other_throw {
        require(!core.is_turned(other_throw), || Reason::PutBackFirst.on(other_throw))?;
    }
    for &earlier in &control.after_all {
        require(core.is_turned(earlier), || Reason::ReverseFirst.on(earlier))?;
    }
    if let Some(&first_choice) = control.after_any.first() {
        let has_any = control.after_any.iter().any(|earlier| core.is_turned(*earlier));
        require(has_any, || Reason::ReverseFirst.on(first_choice))?;
    }
    Ok(())
}

/// A control is locked by each reversed one that comes after it.
fn check_later_controls_back(core: &Core, key: KeyId) -> Outcome {
    for (&other, control) in &core.layout.frame.controls {
        let locks_it = control.follows(key) && core.is_turned(other);
        require(!locks_it, || Reason::PutBackFirst.on(other))?;
    }
    Ok(())
}

fn sound_of_turning(core: &Core, key: KeyId) -> Sound {
    match core.layout.frame.controls[&key].shape {
        ControlShape::Lever | ControlShape::RouteLever | ControlShape::Crank => Sound::Lever,
        _ => Sound::KeyDown,
    }
}
