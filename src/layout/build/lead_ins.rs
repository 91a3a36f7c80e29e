//! Finds the *lead-ins*: the signals whose trains wait behind a dwarf, with points between the two.

use super::Builder;
use crate::layout::{DwarfId, Layout, LeadIn, Route, RouteEnd, RouteStart, SectionId, SignalId};

impl Builder<'_> {
    /// Looks at the last leg of each train route that ends at a signal.
    pub(super) fn find_lead_ins(&mut self) {
        for id in self.layout.routes.indices() {
            let route = &self.layout.routes[id];
            let Some(signal) = route.end_signal() else { continue };
            let Some(&last_leg) = route.legs.last() else { continue };
            let is_known = self.layout.signals[signal].lead_ins.iter().any(|lead_in| lead_in.route == last_leg);
            if is_known {
                continue;
            }

            if let Some(dwarf) = waiting_place(&self.layout, &self.layout.routes[last_leg], signal) {
                let is_only_way = leads_only_to(&self.layout, dwarf, signal);
                self.layout.signals[signal].lead_ins.push(LeadIn { route: last_leg, dwarf, is_only_way });
            }
        }
    }
}

/// The dwarf at the start of a shunting route, where trains wait there for the signal at its end.
fn waiting_place(layout: &Layout, leg: &Route, signal: SignalId) -> Option<DwarfId> {
    let RouteStart::Dwarf(dwarf) = leg.start else { return None };
    let ends_at_signal = leg.end == RouteEnd::Dwarf(layout.dwarf_at(signal)?);
    let runs_over_points = leg.points().next().is_some();
    let starts_at_main_signal = layout.nodes[layout.dwarfs[dwarf].node].signal[leg.direction].is_some();

    let is_lead_in =
        ends_at_signal && runs_over_points && !starts_at_main_signal && serves_track(layout, signal, leg.approach);
    if is_lead_in { Some(dwarf) } else { None }
}

/// Whether a signal is also meant for trains on a track further back.
///
/// A platform's signal is only for that platform, and for the tracks that have a departure signal of it.
fn serves_track(layout: &Layout, signal: SignalId, track: SectionId) -> bool {
    let is_at_platform = layout.sections[layout.approach_of(signal)].has_platform;
    if !is_at_platform {
        return true;
    }
    layout
        .windows
        .iter()
        .any(|window| window.targets.contains(&signal.into()) && window.targets.contains(&track.into()))
}

/// Whether every train route that passes a dwarf ends at this signal.
fn leads_only_to(layout: &Layout, dwarf: DwarfId, signal: SignalId) -> bool {
    let passes_dwarf = |route: &Route| route.steps.iter().any(|step| step.dwarf == Some(dwarf));
    let mut passing_routes = layout.routes.iter().filter(|route| route.is_train_route() && passes_dwarf(route));
    passing_routes.all(|route| route.end == RouteEnd::Signal(signal))
}
