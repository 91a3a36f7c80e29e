//! The barriers of level crossings. No signal depends on them (DV 899 §6, §49).
//!
//! A barrier's switch opens it when it is reversed. Some barriers can also be worked on the spot by a *keeper*. One key
//! then fits both the switch in the box and the keeper's, and whoever has it works the barrier.

use super::FrameLogic;
use crate::layout::{ControlKind, KeyId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::{Outcome, require};
use crate::railway::wiring::{BarrierOrder, Boom};

impl FrameLogic {
    pub fn note_boom(&mut self, switch: KeyId, boom: Boom) {
        self.booms.insert(switch, boom);
    }

    pub(super) fn boom(&self, switch: KeyId) -> Boom {
        self.booms.get(&switch).copied().unwrap_or(Boom::Up)
    }

    /// The switch moves only while the barrier's key is in the box.
    pub(super) fn check_barrier_switch_is_free(&self, core: &Core, switch: KeyId) -> Outcome {
        for key in core.layout.controls_for(ControlKind::BarrierKey, switch) {
            require(core.is_turned(key), || Reason::KeyWithKeeper.on(key))?;
        }
        Ok(())
    }

    /// The key comes out of either switch only with the barrier down.
    pub(super) fn check_barrier_key_is_free(&self, core: &Core, key: KeyId) -> Outcome {
        for switch in core.layout.keys[key].targets_of_kind() {
            let is_closed = !core.is_turned(switch) && self.boom(switch) == Boom::Down;
            require(is_closed, || Reason::BarrierOpen.on(switch))?;
        }
        Ok(())
    }

    pub(super) fn order_barriers(&self, core: &mut Core) {
        let barriers = core.layout.level_crossings.iter();
        core.controls.barriers = barriers.map(|barrier| self.barrier_order(core, barrier.key)).collect();
    }

    fn barrier_order(&self, core: &Core, switch: KeyId) -> BarrierOrder {
        let control = |kind| core.layout.control_for(kind, switch);
        let has_keeper_the_key = control(ControlKind::BarrierKey).is_some_and(|key| !core.is_turned(key));
        let has_keeper_the_spare = control(ControlKind::SpareKey).is_some_and(|key| core.is_turned(key));
        if has_keeper_the_key || has_keeper_the_spare {
            let asked = control(ControlKind::CallKeeper).is_some_and(|key| self.calls.contains_key(&key));
            BarrierOrder::Keeper { asked }
        } else {
            BarrierOrder::Remote { down: !core.is_turned(switch) }
        }
    }
}
