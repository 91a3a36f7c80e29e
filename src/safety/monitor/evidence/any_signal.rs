//! Main signals and dwarfs, where the monitor treats them alike.

use crate::layout::{DwarfId, Element, SignalId};
use crate::railway::indications::{Aspect, DwarfAspect, Indications};

/// A signal of either kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AnySignal {
    /// A signal for trains.
    Main(SignalId),
    /// A low signal for shunting.
    Dwarf(DwarfId),
}

impl AnySignal {
    /// Its id, if it is a main signal.
    pub fn as_main(self) -> Option<SignalId> {
        match self {
            Self::Main(signal) => Some(signal),
            Self::Dwarf(_) => None,
        }
    }

    pub fn is_main(self) -> bool {
        matches!(self, Self::Main(_))
    }

    /// Whether a driver may pass it. A dark main signal means stop.
    pub fn is_open(self, shown: &Indications) -> bool {
        match self {
            Self::Main(signal) => !matches!(shown.signals[signal].aspect, Aspect::Stop | Aspect::Dark),
            Self::Dwarf(dwarf) => shown.dwarfs[dwarf].aspect != DwarfAspect::Stop,
        }
    }
}

impl From<AnySignal> for Element {
    fn from(signal: AnySignal) -> Self {
        match signal {
            AnySignal::Main(signal) => signal.into(),
            AnySignal::Dwarf(dwarf) => dwarf.into(),
        }
    }
}
