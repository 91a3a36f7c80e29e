//! Automatic working that is left on towards a closed track (Z 9/69 §28.5).
//!
//! In automatic working each train calls its own routes. The interlocking knows nothing of a closure, so the signaller
//! has to switch automatic working off at every signal that leads there.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::base::Time;
use crate::layout::{Route, RouteId, SignalId};
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

/// How long automatic working may stay on towards a closed track, so that there is time to switch it off.
const GRACE: Duration = Duration::from_mins(4);

#[derive(Clone, Debug, Default)]
pub(super) struct AutomaticWorkingWatch {
    /// The signals that are in automatic working towards a closed track.
    signals: BTreeMap<SignalId, LeftOn>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum LeftOn {
    Since(Time),
    /// The signal has had its finding, and gets no second one while it stays on.
    Reported,
}

/// A route to a closed track that a train could call, because its signal is in automatic working.
struct ArmedRoute {
    signal: SignalId,
    route: RouteId,
}

impl AutomaticWorkingWatch {
    pub fn watch(&mut self, step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
        let now = step.after.time;
        let armed_routes = armed_routes(step);

        for (signal, left_on) in &mut self.signals {
            let LeftOn::Since(since) = *left_on else { continue };
            let end_of_grace = since + GRACE;
            let has_set_route =
                armed_routes.iter().any(|armed| armed.signal == *signal && step.after.is_set(armed.route));
            if has_set_route || end_of_grace <= now {
                *left_on = LeftOn::Reported;
                findings
                    .push(Finding { time: now.min(end_of_grace), ..step.finding(Breach::AutomaticLeftOn, *signal) });
            }
        }

        self.signals.retain(|signal, _| armed_routes.iter().any(|armed| armed.signal == *signal));
        for armed in armed_routes {
            let was_on = step.before.shown.signals[armed.signal].automatic;
            let since = if was_on { step.before.time } else { now };
            self.signals.entry(armed.signal).or_insert(LeftOn::Since(since));
        }
    }

    /// A finding for each signal that is still on at the end, and has had none.
    pub fn conclude(&self, end: &WatchedStep<'_>) -> Vec<Finding> {
        let unreported = self.signals.iter().filter(|(_, left_on)| **left_on != LeftOn::Reported);
        unreported.map(|(signal, _)| end.finding(Breach::AutomaticLeftOn, *signal)).collect()
    }
}

fn armed_routes(step: &WatchedStep<'_>) -> Vec<ArmedRoute> {
    let layout = &step.after.layout;
    let mut armed = Vec::new();
    for &id in layout.automatic_paths.iter().flat_map(|path| &path.routes) {
        let route = &layout.routes[id];
        if let Some(signal) = route.start_signal()
            && step.after.shown.signals[signal].automatic
            && leads_to_closed_track(step, route)
        {
            armed.push(ArmedRoute { signal, route: id });
        }
    }
    armed
}

/// Whether a route is closed, or any part of the line that it leads out on.
fn leads_to_closed_track(step: &WatchedStep<'_>, route: &Route) -> bool {
    if route.sections().any(|section| step.is_closed(section)) {
        return true;
    }
    let Some(line) = route.exit_line else { return false };
    step.after.layout.lines[line].sections.iter().any(|section| step.is_closed(*section))
}
