//! Finds the signals whose trains wait behind a dwarf, with points between the two.

use super::Builder;
use crate::layout::{End, Layout, LeadIn, Route, SignalId, Start};

impl Builder<'_> {
    pub(super) fn find_lead_ins(&mut self) {
        for id in self.layout.routes.indices() {
            let route = &self.layout.routes[id];
            let Some(signal) = route.end_signal() else { continue };
            let known = &self.layout.signals[signal].lead_ins;
            if known.iter().any(|lead_in| route.legs.last() == Some(&lead_in.route)) {
                continue;
            }
            let lead_in = lead_in_of(&self.layout, route, signal);
            self.layout.signals[signal].lead_ins.extend(lead_in);
        }
    }
}

/// The last leg of a train route, where trains wait for its destination signal before that leg.
fn lead_in_of(layout: &Layout, route: &Route, signal: SignalId) -> Option<LeadIn> {
    let id = *route.legs.last()?;
    let leg = &layout.routes[id];
    let Start::Dwarf(dwarf) = leg.start else { return None };
    let ends_at_signal = leg.end == End::Dwarf(layout.dwarf_at(signal)?);
    let has_own_signal = layout.nodes[layout.dwarfs[dwarf].node].signal[leg.direction].is_some();
    if !ends_at_signal || has_own_signal || leg.points().next().is_none() {
        return None;
    }
    // A platform's signal is for that platform, and for the tracks that have a departure signal of it.
    let is_at_platform = layout.sections[layout.approach_of(signal)].platform;
    let mut windows = layout.windows.iter().filter(|window| window.on.contains(&signal.into()));
    if is_at_platform && !windows.any(|window| window.on.contains(&leg.approach.into())) {
        return None;
    }
    let mut passing = layout
        .routes
        .iter()
        .filter(|other| other.is_train() && other.steps.iter().any(|step| step.dwarf == Some(dwarf)));
    Some(LeadIn { route: id, dwarf, only_way: passing.all(|other| other.end == route.end) })
}
