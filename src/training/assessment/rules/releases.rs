//! Routes that are taken away by hand from a movement (Z 9/69 §22.6, §22.7, §29).
//!
//! Once a route is released its points are free to move, so nothing may be about to run over them.

use crate::layout::{Element, GroupFunction, Route};
use crate::railway::field::{Doing, TrainView};
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::{EmergencyUse, WatchedStep};
use crate::training::finding::{Breach, Finding};

pub(super) fn watch(step: &WatchedStep<'_>, emergency_uses: &[EmergencyUse], findings: &mut Vec<Finding>) {
    for id in step.released_routes() {
        let route = &step.before.layout.routes[id];
        if !was_released_by_hand(step, emergency_uses, route) {
            continue;
        }
        if let Some(train) = endangered_train(step.before, route) {
            let breach = if route.is_train_route() { Breach::ReleaseBeforeTrain } else { Breach::ReleaseUnderMovement };
            findings.push(step.finding_for(&train.id, breach, id));
            // One press releases a whole string of shunting routes, and is one finding.
            return;
        }
    }
}

/// A train route is taken back with the emergency release, and a shunting route with the everyday release key.
fn was_released_by_hand(step: &WatchedStep<'_>, emergency_uses: &[EmergencyUse], route: &Route) -> bool {
    match route.start_signal() {
        Some(signal) => emergency_uses
            .iter()
            .any(|used| used.function == GroupFunction::EmergencyRelease && used.on == Element::Signal(signal)),
        None => step.after.is_held(GroupFunction::Release) && step.inputs().next().is_some(),
    }
}

fn endangered_train<'a>(scene: &'a Scene, route: &Route) -> Option<&'a TrainView> {
    let is_signal_clear = route.is_train_route() && scene.is_open(route.start);
    scene.trains.iter().find(|train| {
        // A train that stands before a clear signal may start at any moment.
        let may_start = is_signal_clear && train.has_engine && !train.is_shunting && train.doing != Doing::BrokenDown;
        (train.kmh > 0 || may_start) && scene.is_bound_for(train, route)
    })
}
