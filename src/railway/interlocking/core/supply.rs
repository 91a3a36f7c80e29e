//! Power supply and lighting (Z 9/69 §21.2, §31 to §38).
//!
//! Signals and point motors run on the town's mains or on the railway's traction mains. The relays run on batteries,
//! which a charger keeps full. Their voltage is only shown: no rule depends on it.

use std::time::Duration;

use super::Core;
use crate::base::Time;
use crate::railway::indications::{BRIGHTNESS_STEPS, DeskShown, Reason};
use crate::railway::interlocking::{Outcome, require};
use crate::railway::wiring::EquipmentFailures;

/// Without any charge the batteries lose one per cent of their voltage in this time.
const DISCHARGE_STEP: Duration = Duration::from_secs(120);
/// The batteries' voltage while the charger works.
const FULL_PERCENT: u16 = 100;
/// Their voltage under emergency charging, and at the start of a discharge.
const EMERGENCY_PERCENT: u16 = 96;
/// The voltage at which a discharge ends.
const LOWEST_PERCENT: u16 = 75;

#[derive(Clone, Debug)]
pub(crate) struct Supply {
    pub equipment: EquipmentFailures,
    pub(super) has_reserve_charger: bool,
    /// Since when nothing has charged the batteries.
    pub(super) uncharged_since: Option<Time>,
    pub(super) is_day: bool,
    /// The signals burn less brightly.
    pub night_voltage: bool,
    /// The lanterns of the points are lit.
    pub lanterns_lit: bool,
    pub lamp_brightness: Brightness,
    pub number_brightness: Brightness,
}

impl Supply {
    pub fn new(has_reserve_charger: bool) -> Self {
        Self {
            equipment: EquipmentFailures::default(),
            has_reserve_charger,
            uncharged_since: None,
            is_day: true,
            night_voltage: false,
            lanterns_lit: false,
            lamp_brightness: Brightness::FULL,
            number_brightness: Brightness::FULL,
        }
    }

    pub fn note_equipment(&mut self, equipment: EquipmentFailures, now: Time) {
        self.equipment = equipment;
        if self.is_charging() || self.is_charging_in_emergency() {
            self.uncharged_since = None;
        } else if self.uncharged_since.is_none() {
            self.uncharged_since = Some(now);
        }
    }

    /// The twilight switch, which overrules whatever the signaller has chosen.
    pub fn follow_daylight(&mut self, is_day: bool) {
        self.is_day = is_day;
        self.night_voltage = !is_day;
        self.lanterns_lit = !is_day;
    }

    /// §33.1: the lanterns can be switched on at any time, but off only by day.
    pub fn switch_lanterns(&mut self) -> Outcome {
        require(self.is_day || !self.lanterns_lit, || Reason::Night.into())?;
        self.lanterns_lit = !self.lanterns_lit;
        Ok(())
    }

    /// Whether the main charger works. Where there is a reserve charger, the main one has only the town's mains.
    pub fn is_charging(&self) -> bool {
        let is_fed = if self.has_reserve_charger { !self.equipment.town_mains_off } else { self.equipment.has_power() };
        is_fed && !self.equipment.charger_failed
    }

    /// Whether the reserve charger has taken over.
    pub fn is_charging_in_emergency(&self) -> bool {
        self.has_reserve_charger && !self.is_charging() && self.equipment.has_power()
    }

    fn percent_of_voltage(&self, now: Time) -> u16 {
        if self.is_charging() {
            return FULL_PERCENT;
        }
        let Some(since) = self.uncharged_since else { return EMERGENCY_PERCENT };
        let steps = (now - since).as_secs() / DISCHARGE_STEP.as_secs();
        let percent_lost = u16::try_from(steps).unwrap_or(u16::MAX);
        EMERGENCY_PERCENT.saturating_sub(percent_lost).max(LOWEST_PERCENT)
    }

    /// What the 12 V and the 36 V meter read, in tenths of a volt.
    pub fn decivolts(&self, now: Time) -> [u16; 2] {
        let percent = self.percent_of_voltage(now);
        DeskShown::default().decivolts.map(|full| full * percent / FULL_PERCENT)
    }

    /// When the meters next fall.
    pub(super) fn next_timer(&self, now: Time) -> Option<Time> {
        let since = self.uncharged_since?;
        let percent = self.percent_of_voltage(now);
        if percent <= LOWEST_PERCENT {
            return None;
        }
        let steps_so_far = u32::from(EMERGENCY_PERCENT - percent);
        Some(since + DISCHARGE_STEP * (steps_so_far + 1))
    }
}

/// How brightly the lamps or the digits of the desk burn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Brightness {
    step: u8,
}

impl Brightness {
    const FULL: Self = Self { step: BRIGHTNESS_STEPS };

    /// That step, or the nearest that there is.
    pub fn at(step: u8) -> Self {
        Self { step: step.clamp(1, BRIGHTNESS_STEPS) }
    }

    /// From 1 for the darkest to [`BRIGHTNESS_STEPS`].
    pub fn step(self) -> u8 {
        self.step
    }

    /// One step darker, and from the darkest back to the brightest.
    pub fn dim(&mut self) {
        self.step = if self.step > 1 { self.step - 1 } else { BRIGHTNESS_STEPS };
    }
}

impl Core {
    /// Whether signals and point motors have current.
    pub fn has_power(&self) -> bool {
        self.supply.equipment.has_power()
    }

    pub fn check_power(&self) -> Outcome {
        require(self.has_power(), || Reason::NoPower.into())
    }
}
