//! The keys that are given a quarter turn, and stay so until they are turned back.

use crate::layout::{GroupFunction, KeyId, KeyRole};
use crate::railway::indications::{Reason, Sound};
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::desk::routes::first_manual_signal;
use crate::railway::interlocking::{Outcome, require};

impl DeskLogic {
    pub fn turn_key(&mut self, core: &mut Core, key: KeyId) {
        if let Err(refusal) = self.act_on_turn(core, key) {
            return core.conclude(Err(refusal));
        }
        core.keyboard.turn_key(key);
        core.sound(Sound::KeyDown);
        core.conclude(check_desk_went_dark(core, key));
    }

    /// Does what turning a key stands for, or says why the key does not turn. The key itself has not moved yet.
    fn act_on_turn(&mut self, core: &mut Core, key: KeyId) -> Outcome {
        require(!core.keyboard.is_sealed(key), || Reason::Sealed.on(key))?;
        match core.layout.keys[key].role {
            KeyRole::Group(GroupFunction::KeyLock) => self.turn_key_lock(core, key),
            KeyRole::Group(GroupFunction::ThroughWorking) => self.switch_through_working(core, key),
            // These act through their position alone, which the rules look at.
            KeyRole::Group(function) if function.is_turned() => Ok(()),
            KeyRole::Points(_) => Ok(()),
            _ => Err(Reason::CannotTurn.on(key)),
        }
    }
}

/// §39: the key of the desk's light turns in any case, but the desk stays lit while a signal needs the signaller.
fn check_desk_went_dark(core: &Core, key: KeyId) -> Outcome {
    let is_switched_off = core.layout.keys[key].role == KeyRole::Group(GroupFunction::DeskLight) && core.is_turned(key);
    if is_switched_off && let Some(signal) = first_manual_signal(core) {
        return Err(Reason::AutomaticOff.on(signal));
    }
    Ok(())
}
