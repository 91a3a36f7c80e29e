//! The figures and options that hold for a whole station.

use serde::Deserialize;

/// The `rules` of a layout file. Any that it leaves out have their default.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Rules {
    /// The speed that aspect 1 allows, in km/h. Nothing runs faster.
    pub speed: u16,
    /// A route between two signals that is shorter than this many metres is a short entry.
    pub braking_distance: u32,
    /// The seconds that points take to run from one lie to the other.
    pub points_time: u16,
    /// The seconds that a time lock holds after a train has reached the station track.
    pub time_lock: u16,
    /// The service braking of trains, in cm/s².
    pub braking: u16,
    /// The speed on a double line against its usual direction, in km/h, where that is less than `speed`.
    pub wrong_line_speed: Option<u16>,
    /// Train routes that cannot be set yet wait in a store.
    pub store: bool,
    /// A train route stays locked behind its train until the signaller releases it.
    pub release_by_hand: bool,
    /// A chain of shunting routes can be set past a main signal in one go.
    pub shunt_past_signals: bool,
    /// A second charger takes over when the first or its mains fail.
    pub reserve_charger: bool,
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            speed: 80,
            braking_distance: 0,
            points_time: 3,
            time_lock: 60,
            braking: 50,
            wrong_line_speed: None,
            store: false,
            release_by_hand: false,
            shunt_past_signals: false,
            reserve_charger: false,
        }
    }
}
