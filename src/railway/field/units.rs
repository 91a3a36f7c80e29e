//! The units in which trains move.
//!
//! All are whole numbers, so that a shift runs exactly alike on every machine. Divisions round towards zero.

use std::ops::{Add, Mul, Sub};
use std::time::Duration;

use serde::{Deserialize, Serialize};

/// The step in which trains are moved.
pub(super) const TICK: Duration = Duration::from_millis(500);

/// A length, or a distance along the track. The layout's lengths have the same unit.
pub(super) type Millimetres = i64;

pub(crate) const fn from_metres(metres: u32) -> Millimetres {
    metres as i64 * 1000
}

pub(super) fn whole_metres(length: Millimetres) -> u32 {
    (length / 1000) as u32
}

/// How much a rate comes to in one tick.
fn in_a_tick(per_second: i64) -> i64 {
    per_second * TICK.as_millis() as i64 / 1000
}

/// How fast something moves. Only a difference of two speeds can be negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct Speed {
    mm_per_second: i64,
}

impl Speed {
    pub const ZERO: Self = Self::from_mm_per_second(0);

    pub const fn from_mm_per_second(mm_per_second: i64) -> Self {
        Self { mm_per_second }
    }

    pub fn mm_per_second(self) -> i64 {
        self.mm_per_second
    }

    pub const fn from_kmh(kmh: u16) -> Self {
        Self::from_mm_per_second(kmh as i64 * 1_000_000 / 3600)
    }

    /// The steady speed that covers `distance` in so many seconds.
    pub fn to_cover(distance: Millimetres, seconds: u64) -> Self {
        Self::from_mm_per_second(distance / seconds as i64)
    }

    /// Rounded to the nearest km/h.
    pub fn kmh(self) -> u16 {
        ((self.mm_per_second * 3600 + 500_000) / 1_000_000) as u16
    }

    pub fn halved(self) -> Self {
        Self::from_mm_per_second(self.mm_per_second / 2)
    }

    pub fn distance_per_tick(self) -> Millimetres {
        in_a_tick(self.mm_per_second)
    }

    /// How long a distance takes, in whole seconds.
    pub fn time_to_cover(self, distance: Millimetres) -> Duration {
        Duration::from_secs((distance / self.mm_per_second) as u64)
    }

    pub fn braking_distance(self, braking: Acceleration) -> Millimetres {
        self.squared() / (2 * braking.mm_per_second_squared)
    }

    /// This speed, or a lower one if `braking` could not bring it down to `target` within `distance`.
    pub fn limited_to_reach(self, target: Self, distance: Millimetres, braking: Acceleration) -> Self {
        // v² = u² + 2as
        let highest_squared = target.squared() + 2 * braking.mm_per_second_squared * distance;
        if highest_squared < self.squared() { Self::from_mm_per_second(highest_squared.isqrt()) } else { self }
    }

    fn squared(self) -> i64 {
        self.mm_per_second * self.mm_per_second
    }
}

impl Add for Speed {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::from_mm_per_second(self.mm_per_second + other.mm_per_second)
    }
}

impl Sub for Speed {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::from_mm_per_second(self.mm_per_second - other.mm_per_second)
    }
}

/// How quickly a train gathers speed, or loses it by braking. Both are positive.
#[derive(Clone, Copy, Debug)]
pub(super) struct Acceleration {
    mm_per_second_squared: i64,
}

impl Acceleration {
    pub fn from_cm_per_second_squared(cm_per_second_squared: u16) -> Self {
        Self { mm_per_second_squared: i64::from(cm_per_second_squared) * 10 }
    }

    /// By how much the speed changes in one tick.
    pub fn per_tick(self) -> Speed {
        Speed::from_mm_per_second(in_a_tick(self.mm_per_second_squared))
    }
}

impl Mul<i64> for Acceleration {
    type Output = Self;

    fn mul(self, factor: i64) -> Self {
        Self { mm_per_second_squared: self.mm_per_second_squared * factor }
    }
}
