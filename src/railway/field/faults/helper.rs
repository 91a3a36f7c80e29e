//! Who can be sent to a fault.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::kind::FaultKind;

/// Someone whom the signaller can call for a repair.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Helper {
    Technician,
    /// The station's own people change bulbs and reset fuses (Z 9/69 §31, §51).
    Staff,
}

impl Helper {
    /// The time from the call to the end of the repair.
    pub fn repair_time(self) -> Duration {
        let minutes = match self {
            Self::Technician => 20,
            Self::Staff => 12,
        };
        Duration::from_secs(minutes * 60)
    }

    pub(in crate::railway::field) fn can_repair(self, kind: FaultKind) -> bool {
        match kind {
            FaultKind::Lamp | FaultKind::Fuse | FaultKind::Bulb => true,
            FaultKind::Driver => false,
            _ if kind.is_incident() => false,
            _ => self == Self::Technician,
        }
    }
}
