//! The bells and lamps that report a disturbance (Z 9/69 §21.3).

use serde::{Deserialize, Serialize};

use super::Core;
use crate::layout::{DwarfId, LevelCrossingId, PointsId, SignalId};
use crate::railway::indications::{Detection, Lamp};

/// The two alarm bells. Each has its own window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AlarmBell {
    /// For points that are not detected.
    Points,
    /// For every other disturbance.
    General,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Disturbance {
    Signal(SignalId),
    Dwarf(DwarfId),
    Points(PointsId),
    Charger,
    LevelCrossing(LevelCrossingId),
}

impl Disturbance {
    fn bell(self) -> AlarmBell {
        match self {
            Self::Points(_) => AlarmBell::Points,
            Self::Signal(_) | Self::Dwarf(_) | Self::Charger | Self::LevelCrossing(_) => AlarmBell::General,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Alarm {
    cause: Disturbance,
    is_silenced: bool,
}

/// An alarm for each disturbance that stands.
#[derive(Clone, Debug, Default)]
pub(crate) struct Alarms {
    pub(super) standing: Vec<Alarm>,
}

impl Alarms {
    pub fn rings(&self, bell: AlarmBell) -> bool {
        self.standing.iter().any(|alarm| alarm.cause.bell() == bell && !alarm.is_silenced)
    }

    /// A bell's window flashes while the bell rings, and then stays lit for as long as a disturbance stands.
    pub fn lamp(&self, bell: AlarmBell) -> Lamp {
        if self.rings(bell) {
            return Lamp::Flashing;
        }
        Lamp::from(self.standing.iter().any(|alarm| alarm.cause.bell() == bell))
    }

    /// Stops both bells. The next disturbance rings again.
    pub fn silence(&mut self) {
        for alarm in &mut self.standing {
            alarm.is_silenced = true;
        }
    }

    fn is_silenced(&self, cause: Disturbance) -> bool {
        self.standing.iter().any(|alarm| alarm.cause == cause && alarm.is_silenced)
    }
}

impl Core {
    /// Raises an alarm for each new disturbance, and drops the alarms of those that have gone.
    pub fn raise_alarms(&mut self) {
        let mut standing = Vec::new();
        let mut raise = |cause| standing.push(Alarm { cause, is_silenced: self.alarms.is_silenced(cause) });

        for (signal, shown) in self.controls.signals.iter_enumerated() {
            if shown.disturbed {
                raise(Disturbance::Signal(signal));
            }
        }
        for dwarf in self.disturbed_dwarfs() {
            raise(Disturbance::Dwarf(dwarf));
        }
        for points in self.layout.points.indices() {
            if self.detection(points) == Detection::Lost {
                raise(Disturbance::Points(points));
            }
        }
        for (crossing, relays) in self.crossings.iter_enumerated() {
            if relays.report.is_disturbed {
                raise(Disturbance::LevelCrossing(crossing));
            }
        }
        if self.supply.equipment.charger_failed {
            raise(Disturbance::Charger);
        }
        self.alarms.standing = standing;
    }
}
