//! All that differs between working a desk and working a lever frame.
//!
//! This is the only module of the simulation that asks which [`Apparatus`] a station has. The others ask for the
//! practice that concerns them.

use std::time::Duration;

use crate::layout::{Apparatus, Layout};

/// How one kind of signal box is worked.
#[derive(Debug)]
pub(super) struct Practices {
    pub setting_method: SettingMethod,
    /// When the automatic signaller sets a route for a train that is running up to it.
    pub route_notice: RouteNotice,
    /// How long before its departure the automatic signaller sets a train's way out.
    pub departure_notice: Duration,
    /// Shunting goes by routes from dwarf to dwarf. Otherwise each set of points is put right for it by itself.
    pub has_shunting_routes: bool,
    /// Dwarfs hold for trains as well as for shunting, so a train route needs those along its way to open.
    pub trains_heed_dwarfs: bool,
    /// A signal can clear for a train whose head already stands beyond it (Z 9/69 §8.6.2).
    pub clears_signals_astride: bool,
    /// A signal may stay clear behind its train, so a clear signal does not prove that its route is unused.
    pub signals_linger: bool,
    /// A signal has a reserve red lamp, and so goes on working when its red lamp fails.
    pub has_reserve_red: bool,
}

/// What a signaller does to set a route.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SettingMethod {
    /// Presses the keys at its start and its destination. The apparatus does the rest.
    ByKeys,
    /// Works the points, the route lever and the signal, one after the other.
    ByLevers,
}

/// How near a train must have come for its next route to be set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum RouteNotice {
    /// So near that the route is just in time for the train to find its distant signal clear.
    InTimeForDistant,
    /// Within this many millimetres.
    Within(i64),
}

const AT_A_DESK: Practices = Practices {
    setting_method: SettingMethod::ByKeys,
    route_notice: RouteNotice::InTimeForDistant,
    departure_notice: Duration::from_secs(15),
    has_shunting_routes: true,
    trains_heed_dwarfs: true,
    clears_signals_astride: true,
    signals_linger: false,
    has_reserve_red: false,
};

/// Levers take longer than keys, so everything is begun earlier.
const AT_A_FRAME: Practices = Practices {
    setting_method: SettingMethod::ByLevers,
    route_notice: RouteNotice::Within(3_500_000),
    departure_notice: Duration::from_secs(40),
    has_shunting_routes: false,
    trains_heed_dwarfs: false,
    clears_signals_astride: false,
    signals_linger: true,
    has_reserve_red: true,
};

impl Practices {
    pub fn of(layout: &Layout) -> &'static Self {
        match layout.apparatus {
            Apparatus::Desk => &AT_A_DESK,
            Apparatus::Frame => &AT_A_FRAME,
        }
    }
}
