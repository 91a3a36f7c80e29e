//! How light it is outside.

use egui::Color32;

use crate::base::Time;

// The desk's twilight switch changes over within each of these.
const DAWN: [Time; 2] = [Time::hms(4, 40, 0), Time::hms(5, 55, 0)];
const DUSK: [Time; 2] = [Time::hms(19, 20, 0), Time::hms(20, 40, 0)];
/// Twilight passes in this many steps, at each of which all meshes are made anew.
const STEPS: u8 = 40;

// What white looks like at night, halfway through twilight, and by day.
const WHITE_BY_TIME: [Color32; 3] = [rgb(0x505f8a), rgb(0xd6b4a8), Color32::WHITE];

/// A colour as web pages write it.
pub const fn rgb(hex: u32) -> Color32 {
    Color32::from_rgb((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

/// The number of steps that night has fallen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Light(u8);

impl Light {
    pub const DAY: Self = Self(0);

    pub fn at(time: Time) -> Self {
        let share_of =
            |[from, to]: [Time; 2]| ((time.of_day() - from).as_secs_f32() / (to - from).as_secs_f32()).min(1.0);
        let darkness = 1.0 - share_of(DAWN) + share_of(DUSK);
        Self((darkness * f32::from(STEPS)).round() as u8)
    }

    /// From 0 by day to 1 at night.
    pub fn darkness(self) -> f32 {
        f32::from(self.0) / f32::from(STEPS)
    }

    /// Whether lamps and windows are lit.
    pub fn has_lamps_lit(self) -> bool {
        self.darkness() > 0.4
    }

    /// The colour for this time, from those for night, twilight and day.
    pub fn choose(self, [night, twilight, day]: [Color32; 3]) -> Color32 {
        let darkness = self.darkness();
        if darkness < 0.5 {
            day.lerp_to_gamma(twilight, darkness * 2.0)
        } else {
            twilight.lerp_to_gamma(night, darkness * 2.0 - 1.0)
        }
    }

    /// What a surface of this colour looks like.
    pub fn on(self, colour: Color32) -> Color32 {
        if self == Self::DAY { colour } else { colour * self.choose(WHITE_BY_TIME) }
    }
}
