//! What a lever frame leaves to the signaller's care: levers put back before a train, and overrides without a check.
//!
//! At a frame the signaller releases each route by hand. A points lever, or the crank that clears a signal, is locked
//! while its track shows occupied, unless its *override* key has been pressed.

use crate::layout::{ControlKind, KeyId, KeyRole, NodeId, PointsId, Route, RouteId, SectionId, SectionKind, SignalId};
use crate::railway::field::TrainView;
use crate::railway::indications::Lamp;
use crate::simulation::Input;
use crate::training::assessment::assurances::Assurances;
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

pub(super) fn watch(step: &WatchedStep<'_>, assurances: &Assurances, findings: &mut Vec<Finding>) {
    let scene = step.before;
    for input in step.inputs() {
        let (Input::Turn(control) | Input::KeyDown(control)) = *input else { continue };
        let KeyRole::Frame(kind, _) = scene.layout.keys[control].role else { continue };
        match kind {
            ControlKind::Route | ControlKind::ReleaseUsed | ControlKind::ReleaseUnused => {
                findings.extend(step.released_routes().filter_map(|route| early_release(step, route)));
            }
            ControlKind::Points if has_moved_by_override(step, control) => {
                if let Some(points) = unchecked_points(scene, control, assurances) {
                    findings.push(step.finding(Breach::UncheckedPoints, points));
                }
            }
            ControlKind::Crank if has_moved_by_override(step, control) => {
                if let Some(signal) = signal_into_unchecked_track(scene, control, assurances) {
                    findings.push(step.finding(Breach::UncheckedTrack, signal));
                }
            }
            _ => {}
        }
    }
}

/// Whether a control has moved in this step while the lamp of its override was lit.
fn has_moved_by_override(step: &WatchedStep<'_>, control: KeyId) -> bool {
    let layout = &step.before.layout;
    let has_moved = step.before.shown.keys[control].turned != step.after.shown.keys[control].turned;
    let overrides = layout.controls_for(ControlKind::Override, control);
    let mut lamps = overrides.map(|key| layout.frame.controls[&key].lamp);
    has_moved && lamps.any(|lamp| step.before.shown.windows[lamp] != Lamp::Dark)
}

/// The first of a lever's points that show occupied and have not been checked.
fn unchecked_points(scene: &Scene, lever: KeyId, assurances: &Assurances) -> Option<PointsId> {
    let mut own_points = scene.layout.keys[lever].targets_of_kind::<PointsId>();
    own_points.find(|points| !assurances.is_known_clear(scene, scene.layout.points[*points].section))
}

/// A crank's signal, where the route that is set from it has not been checked.
fn signal_into_unchecked_track(scene: &Scene, crank: KeyId, assurances: &Assurances) -> Option<SignalId> {
    let signal = scene.layout.target_of(crank)?;
    let mut routes = scene.set_routes().map(|id| &scene.layout.routes[id]);
    let route = routes.find(|route| route.start_signal() == Some(signal))?;
    if assurances.is_checked(scene, route.sections()) { None } else { Some(signal) }
}

/// A route has just been released by hand, and a moving train has yet to clear its points.
fn early_release(step: &WatchedStep<'_>, id: RouteId) -> Option<Finding> {
    let scene = step.before;
    let route = &scene.layout.routes[id];
    let mut moving = scene.trains.iter().filter(|train| train.kmh > 0 && train.direction == route.direction);
    let train = moving.find(|train| is_about_to_enter(scene, train, id) || has_points_to_clear(scene, train, route))?;
    Some(step.finding_for(&train.id, Breach::ReleaseBeforeTrain, id))
}

/// Whether a train approaches the route's signal, and the route was set for it.
fn is_about_to_enter(scene: &Scene, train: &TrainView, id: RouteId) -> bool {
    let layout = &scene.layout;
    let route = &layout.routes[id];
    let signal_at = |node: NodeId| layout.nodes[node].signal[route.direction];
    let Some(next) = scene.way_of(train).find(|node| signal_at(*node).is_some()) else { return false };
    let approaches = signal_at(next) == route.start_signal() && layout.nodes[next].section == route.approach;

    // Where another train has used the route, this one only follows on the line, and has seen no clear signal.
    let follows_another = scene.trains_in(layout.berth_of(id)).any(|other| other.id != train.id);
    approaches && !follows_another
}

/// Whether a train is on the route's points, or is on the route and has some of them ahead.
fn has_points_to_clear(scene: &Scene, train: &TrainView, route: &Route) -> bool {
    let layout = &scene.layout;
    let has_points = |section: SectionId| layout.sections[section].kind == SectionKind::Junction && route.uses(section);
    let is_on_points = scene.sections_under(train).any(has_points);
    let is_on_route = scene.sections_under(train).any(|section| route.uses(section));
    let has_points_ahead = scene.way_of(train).any(|node| has_points(layout.nodes[node].section));
    is_on_points || (is_on_route && has_points_ahead)
}
