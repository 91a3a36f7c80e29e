//! Trains that cross a junction on the open line without a proper signal (Z 9/69 §56.9).
//!
//! Where the signal is passed by an order or by the auxiliary signal, or is cleared with a bypass, the junction's points
//! must be secured and the driver must have a speed order. Both are judged while the train is on the points.

use std::collections::{BTreeMap, BTreeSet};

use crate::layout::{Element, GroupFunction, KeyRole, Layout, PointsId, Route, RouteId, RouteStart, SignalId};
use crate::railway::field::{TrainId, TrainView};
use crate::railway::indications::Aspect;
use crate::training::assessment::assurances::is_on_open_line;
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::{EmergencyUse, WatchedStep};
use crate::training::finding::{Breach, Finding};

/// §56.9 d
const MOST_KMH: u16 = 40;
/// §56.9 f
const MOST_KMH_OVER_WEDGES: u16 = 10;

#[derive(Clone, Debug, Default)]
pub(super) struct JunctionWatch {
    /// The signals for which a bypass has been pressed, and which no train has passed since.
    bypassed: BTreeSet<SignalId>,
    /// The trains that have passed a signal in one of these ways, each with the points that it has yet to clear.
    crossing: BTreeMap<TrainId, Vec<PointsId>>,
}

impl JunctionWatch {
    pub fn watch(&mut self, step: &WatchedStep<'_>, emergency_uses: &[EmergencyUse], findings: &mut Vec<Finding>) {
        for used in emergency_uses {
            if let (GroupFunction::BlockBypass | GroupFunction::TrackBypass, Element::Signal(signal)) =
                (used.function, used.on)
            {
                self.bypassed.insert(signal);
            }
        }
        for (train, signal) in step.signals_passed() {
            self.note_passing(step.before, train, signal);
        }

        self.crossing.retain(|id, ahead| {
            let Some(train) = step.after.train(id).filter(|train| !train.is_shunting) else { return false };
            ahead.retain(|points| judge_points(step, train, *points, findings));
            !ahead.is_empty()
        });
    }

    /// `scene` is the one in which the train still had the signal ahead.
    fn note_passing(&mut self, scene: &Scene, train: &TrainView, signal: SignalId) {
        let was_bypassed = self.bypassed.remove(&signal);
        let Some(route) = scene.route_as_laid(RouteStart::Signal(signal)) else { return };
        if lacks_proper_signal(scene, train, route, was_bypassed) {
            let points = junction_points(&scene.layout, &scene.layout.routes[route]);
            self.crossing.entry(train.id.clone()).or_default().extend(points);
        }
    }
}

fn lacks_proper_signal(scene: &Scene, train: &TrainView, route: RouteId, was_bypassed: bool) -> bool {
    let Some(signal) = scene.layout.routes[route].start_signal() else { return false };
    match scene.shown.signals[signal].aspect {
        Aspect::Auxiliary => true,
        Aspect::Stop | Aspect::Dark => scene.train(&train.id).is_some_and(TrainView::has_order_to_pass),
        _ => was_bypassed && scene.is_faulty(route),
    }
}

/// The points that a route runs over out on the line, where it leads over a junction that the desk can secure.
fn junction_points(layout: &Layout, route: &Route) -> Vec<PointsId> {
    if !layout.leads_over_line_junction(route) {
        return Vec::new();
    }
    let starts_in_station = route.start_signal().is_some_and(|signal| !is_out_on_line(layout, signal));
    let on_the_line = route.steps.iter().skip_while(|step| starts_in_station && !is_on_open_line(layout, step.section));
    let points = on_the_line.flat_map(|step| &step.points).map(|(points, _)| *points);
    points.filter(|points| layout.key_with_role(KeyRole::Points(*points)).is_some()).collect()
}

fn is_out_on_line(layout: &Layout, signal: SignalId) -> bool {
    is_on_open_line(layout, layout.approach_of(signal))
}

/// Judges a train if it is on these points. Returns whether they are still to be watched for it.
fn judge_points(step: &WatchedStep<'_>, train: &TrainView, points: PointsId, findings: &mut Vec<Finding>) -> bool {
    let scene = step.after;
    let section = scene.layout.points[points].section;
    let is_on_them = |scene: &Scene| scene.trains_in(section).any(|there| there.id == train.id);
    if !is_on_them(scene) {
        return !is_on_them(step.before);
    }

    let key = scene.layout.key_with_role(KeyRole::Points(points));
    let is_secured = scene.is_wedged(points) || key.is_some_and(|key| scene.shown.keys[key].turned);
    if !is_secured {
        findings.push(step.finding_for(&train.id, Breach::JunctionUnsecured, points));
    }
    let most_kmh = if scene.is_wedged(points) { MOST_KMH_OVER_WEDGES } else { MOST_KMH };
    let is_slowed = train.ordered_kmh.is_some_and(|kmh| kmh <= most_kmh);
    if !is_slowed {
        findings.push(step.finding_for(&train.id, Breach::JunctionTooFast, points));
    }
    is_secured && is_slowed
}
