//! Power supply and lighting (Z 9/69 §21.2, §31 to §38).

use std::time::Duration;

use super::{Outcome, require};
use crate::base::Time;
use crate::railway::indications::{BRIGHTNESS_STEPS, DeskShown, Reason};
use crate::railway::wiring::Equipment;

/// Without any charge the batteries lose one hundredth of their voltage in this time.
const DISCHARGE_STEP: Duration = Duration::from_secs(120);
/// In hundredths: where the voltage stands under emergency charging, and where it stops falling.
const EMERGENCY_LEVEL: u16 = 96;
const LOWEST_LEVEL: u16 = 75;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Supply {
    pub equipment: Equipment,
    reserve_charger: bool,
    uncharged_since: Option<Time>,
    daylight: bool,
    pub night_voltage: bool,
    pub lantern: bool,
    pub lamp_brightness: u8,
    pub number_brightness: u8,
}

impl Supply {
    pub fn new(reserve_charger: bool) -> Self {
        Self {
            reserve_charger,
            equipment: Equipment::default(),
            uncharged_since: None,
            daylight: true,
            night_voltage: false,
            lantern: false,
            lamp_brightness: BRIGHTNESS_STEPS,
            number_brightness: BRIGHTNESS_STEPS,
        }
    }

    pub fn change(&mut self, equipment: Equipment, now: Time) {
        self.equipment = equipment;
        let charged = self.is_charging() || self.is_charging_in_emergency();
        self.uncharged_since = (!charged).then(|| self.uncharged_since.unwrap_or(now));
    }

    /// The twilight switch.
    pub fn follow_daylight(&mut self, daylight: bool) {
        (self.daylight, self.night_voltage, self.lantern) = (daylight, !daylight, !daylight);
    }

    /// §33.1: on at any time, off only by day.
    pub fn switch_lantern(&mut self) -> Outcome {
        require(self.daylight || !self.lantern, || Reason::Night.into())?;
        self.lantern = !self.lantern;
        Ok(())
    }

    pub fn is_charging(&self) -> bool {
        let fed = if self.reserve_charger { !self.equipment.town_mains_off } else { self.equipment.has_power() };
        fed && !self.equipment.charger_failed
    }

    pub fn is_charging_in_emergency(&self) -> bool {
        self.reserve_charger && !self.is_charging() && self.equipment.has_power()
    }

    fn level(&self, now: Time) -> u16 {
        let steps = self.uncharged_since.map_or(0, |since| (now - since).as_secs() / DISCHARGE_STEP.as_secs());
        let fall = steps.min((EMERGENCY_LEVEL - LOWEST_LEVEL).into()) as u16;
        if self.is_charging() { 100 } else { EMERGENCY_LEVEL - fall }
    }

    pub fn decivolts(&self, now: Time) -> [u16; 2] {
        DeskShown::default().decivolts.map(|full| full * self.level(now) / 100)
    }

    pub fn next_timer(&self, now: Time) -> Option<Time> {
        let since = self.uncharged_since.filter(|_| self.level(now) > LOWEST_LEVEL)?;
        Some(since + DISCHARGE_STEP * u32::from(EMERGENCY_LEVEL - self.level(now) + 1))
    }
}

/// One step darker, and from the darkest back to the brightest.
pub(super) fn dim(brightness: &mut u8) {
    *brightness = if *brightness > 1 { *brightness - 1 } else { BRIGHTNESS_STEPS };
}
