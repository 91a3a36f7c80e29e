//! Whether the aspects tell a driver the truth, and in time.

use super::speeds::{SIGHT, braking_distance};
use super::ways::Way;
use super::{Change, Violation};
use crate::layout::{Element, Layout, SignalId};
use crate::railway::indications::Aspect;

/// The km/h of aspect 2. No proceed aspect is slower.
const SLOWEST: u32 = 40;

/// The km/h at which a driver may come up to an aspect. The auxiliary signal is approached like a signal at stop.
fn speed_of(layout: &Layout, aspect: Aspect) -> u32 {
    let full = u32::from(layout.rules.speed);
    match aspect {
        Aspect::One => full,
        Aspect::Three => full.min(60),
        Aspect::Two | Aspect::Six => full.min(SLOWEST),
        Aspect::Stop | Aspect::Auxiliary | Aspect::Dark => 0,
    }
}

impl Change<'_> {
    fn speed_at(&self, signal: SignalId) -> u32 {
        speed_of(self.layout, self.now.shown.signals[signal].aspect)
    }

    /// An aspect is no faster than the points on its way allow.
    pub(super) fn too_fast_aspect(&self, way: &Way) -> Option<Violation> {
        let Element::Signal(signal) = way.from else { return None };
        let (points, _) = way.points(self.layout).find(|(id, _)| {
            let points = &self.layout.points[*id];
            let allowed = u32::from(points.diverging_speed).max(SLOWEST);
            self.now.shown.points[*id].lie != points.normal && self.speed_at(signal) > allowed
        })?;
        Some(Violation::AspectTooFast(signal, points))
    }

    /// A lower speed or a stop at the next signal is announced, unless the driver can brake for it from sight.
    pub(super) fn missing_announcement(&self, way: &Way) -> Option<Violation> {
        let layout = self.layout;
        let Element::Signal(signal) = way.from else { return None };
        let next = way.next_signal(layout)?;
        let shown = self.now.shown.signals[signal];
        // What a distant shows is held against its signal by itself. A dark one counts as a warning.
        let is_announced =
            shown.aspect == Aspect::Six || shown.distant.is_some() || layout.signals[next].warned_at.is_some();
        let needed = braking_distance(layout, self.speed_at(signal), self.speed_at(next));
        (!is_announced && needed > way.length(layout).min(SIGHT)).then_some(Violation::Unannounced(signal, next))
    }

    /// A distant announces no more than its signal shows.
    pub(super) fn false_distants(&self) -> Vec<Violation> {
        let layout = self.layout;
        let each = self.now.shown.signals.iter_enumerated().filter_map(|(id, shown)| {
            let announced = shown.distant.filter(|distant| distant.is_clear())?;
            let next = Way::from_signal(layout, &self.now.shown, id).next_signal(layout)?;
            (speed_of(layout, announced) > self.speed_at(next)).then_some(Violation::DistantTooHigh(id, next))
        });
        each.collect()
    }
}
