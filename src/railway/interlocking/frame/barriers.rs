//! Barrier switches and their keys. No signal depends on them (DV 899 §6, §49).

use crate::layout::{ControlKind, KeyId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::{Interlocking, Outcome, all, require};
use crate::railway::wiring::{BarrierOrder, Boom};

impl Interlocking {
    pub(super) fn boom(&self, switch: KeyId) -> Boom {
        self.frame.booms.get(&switch).copied().unwrap_or_default()
    }

    pub(super) fn check_barrier_switch(&self, switch: KeyId) -> Outcome {
        let keys = self.layout.controls_for(ControlKind::BarrierKey, switch);
        all(keys, |key| require(self.is_turned(key), || Reason::KeyWithKeeper.on(key)))
    }

    /// The key comes out of either switch only with the barrier down.
    pub(super) fn check_barrier_key(&self, key: KeyId) -> Outcome {
        all(self.layout.keys[key].targets(), |switch| {
            require(!self.is_turned(switch) && self.boom(switch) == Boom::Down, || Reason::BarrierOpen.on(switch))
        })
    }

    pub(super) fn order_barriers(&mut self) {
        let layout = &*self.layout;
        let orders = layout.frame.barriers.iter().map(|barrier| {
            let reversed = |part| layout.control_for(part, barrier.switch).map(|key| self.is_turned(key));
            let with_keeper =
                reversed(ControlKind::BarrierKey) == Some(false) || reversed(ControlKind::SpareKey) == Some(true);
            let call = layout.control_for(ControlKind::CallKeeper, barrier.switch);
            if with_keeper {
                BarrierOrder::Keeper { asked: call.is_some_and(|call| self.frame.calls.contains_key(&call)) }
            } else {
                BarrierOrder::Remote { down: !self.is_turned(barrier.switch) }
            }
        });
        self.controls.frame.barriers = orders.collect();
    }
}
