//! Whether the aspects tell a driver the truth, and in time.
//!
//! The *aspect* of a main signal gives the speed beyond it. A *distant* announces the aspect of the next main signal,
//! so that the driver can brake before that signal comes into sight.

use crate::layout::{Layout, PointsId, SignalId};
use crate::railway::indications::Aspect;
use crate::safety::monitor::evidence::{Observation, SIGHT_MM, Way, braking_distance_mm};
use crate::safety::monitor::violation::Violation;

/// The speed of aspects 2 and 6. No proceed aspect is slower.
const ASPECT_TWO_KMH: u32 = 40;
const ASPECT_THREE_KMH: u32 = 60;

/// An aspect is no faster than the points on its way allow.
pub(super) fn check_aspect_suits_points(seen: &Observation, way: &Way, found: &mut Vec<Violation>) {
    let Some(signal) = way.signal.as_main() else { return };
    let kmh = kmh_at(seen, signal);
    if let Some(points) = way.points(seen.layout).find(|points| are_too_slow_for(seen, points.id, kmh)) {
        found.push(Violation::AspectTooFast { signal, points: points.id });
    }
}

/// Points limit the speed only over their diverging leg. The slowest aspect has to do for any that are slower still.
fn are_too_slow_for(seen: &Observation, id: PointsId, kmh: u32) -> bool {
    let points = &seen.layout.points[id];
    let is_diverging = seen.now.shown.points[id].lie != points.normal;
    let allowed_kmh = u32::from(points.diverging_speed).max(ASPECT_TWO_KMH);
    is_diverging && kmh > allowed_kmh
}

/// A lower speed or a stop at the next signal is announced, unless the driver can brake for it from sight.
pub(super) fn check_next_signal_is_announced(seen: &Observation, way: &Way, found: &mut Vec<Violation>) {
    let layout = seen.layout;
    let Some(signal) = way.signal.as_main() else { return };
    let Some(next) = way.next_signal(layout) else { return };

    // Any distant will do here, since `check_distants` judges what it shows. A dark one counts as a warning.
    let shown = seen.now.shown.signals[signal];
    let has_distant = shown.distant.is_some() || layout.signals[next].warning_distance.is_some();
    if has_distant || shown.aspect == Aspect::Six {
        return;
    }

    let needed_mm = braking_distance_mm(layout, kmh_at(seen, signal), kmh_at(seen, next));
    let available_mm = way.length_mm(layout).min(SIGHT_MM);
    if needed_mm > available_mm {
        found.push(Violation::Unannounced { signal, next });
    }
}

/// A train enters a dead end at 40 km/h at the most, and is warned by aspect 6 or by a distant.
pub(super) fn check_dead_end_is_announced(seen: &Observation, way: &Way, found: &mut Vec<Violation>) {
    let Some(signal) = way.signal.as_main() else { return };
    let Some(section) = way.dead_end(seen.layout) else { return };

    let shown = seen.now.shown.signals[signal];
    let is_on_sight = !shown.aspect.is_clear() || shown.occupied_track;
    let is_warned = shown.aspect == Aspect::Six || shown.distant.is_some_and(|announced| !announced.is_clear());
    if kmh_at(seen, signal) > ASPECT_TWO_KMH || !(is_on_sight || is_warned) {
        found.push(Violation::TooFastForDeadEnd { signal, section });
    }
}

/// A distant announces no more than its signal shows.
pub(super) fn check_distants(seen: &Observation, found: &mut Vec<Violation>) {
    let layout = seen.layout;
    for (signal, shown) in seen.now.shown.signals.iter_enumerated() {
        if let Some(announced) = shown.distant
            && announced.is_clear()
            && let Some(next) = Way::of_main_signal(layout, &seen.now.shown, signal).next_signal(layout)
            && kmh_of(layout, announced) > kmh_at(seen, next)
        {
            found.push(Violation::DistantTooHigh { signal, next });
        }
    }
}

/// The speed at which a driver may come up to a signal as it stands.
fn kmh_at(seen: &Observation, signal: SignalId) -> u32 {
    kmh_of(seen.layout, seen.now.shown.signals[signal].aspect)
}

/// The speed at which a driver may come up to an aspect. The auxiliary signal is approached like a signal at stop.
fn kmh_of(layout: &Layout, aspect: Aspect) -> u32 {
    let line_speed = u32::from(layout.rules.speed);
    match aspect {
        Aspect::One => line_speed,
        Aspect::Three => line_speed.min(ASPECT_THREE_KMH),
        Aspect::Two | Aspect::Six => line_speed.min(ASPECT_TWO_KMH),
        Aspect::Stop | Aspect::Auxiliary | Aspect::Dark => 0,
    }
}
