//! What a frame leaves to the signaller's care: levers put back before a train, and overrides without a check.

use super::overrides::Assurances;
use super::{Breach, Finding, Moment};
use crate::layout::{ControlKind, KeyId, NodeId, PointsId, Role, RouteId, SectionId, SectionKind};
use crate::railway::indications::Lamp;
use crate::simulation::Input;

pub(super) fn watch(moment: &Moment<'_>, assurances: &Assurances) -> Vec<Finding> {
    let (before, after, layout) = (moment.before, moment.after, &moment.before.layout);
    let mut found = Vec::new();
    for input in moment.inputs() {
        let (Input::Turn(key) | Input::Down(key)) = *input else { continue };
        let Role::Frame(part, _) = layout.keys[key].role else { continue };
        let is_thrown = before.shown.keys[key].turned != after.shown.keys[key].turned;
        match part {
            ControlKind::Route | ControlKind::ReleaseUsed | ControlKind::ReleaseUnused => {
                let released = before.set_routes().filter(|route| !after.is_set(*route));
                found.extend(released.filter_map(|route| too_early(moment, route)));
            }
            ControlKind::Points if is_thrown && was_overridden(moment, key) => {
                let own = layout.keys[key].targets().map(|points: PointsId| (points, layout.points[points].section));
                let doubtful = own.filter(|(_, section)| before.shown.sections[*section].occupied);
                let mut unchecked =
                    doubtful.filter(|(_, section)| !assurances.is_checked(before, [*section].into_iter()));
                found.extend(unchecked.next().map(|(points, _)| moment.finding(Breach::UncheckedPoints, points, "")));
            }
            ControlKind::Crank if is_thrown && was_overridden(moment, key) => {
                let signal = layout.target_of(key);
                let route = before.set_routes().map(|id| &layout.routes[id]).find(|route| route.signal() == signal);
                let is_unchecked = route.is_some_and(|route| !assurances.is_checked(before, route.sections()));
                found.extend(signal.filter(|_| is_unchecked).map(|it| moment.finding(Breach::UncheckedTrack, it, "")));
            }
            _ => {}
        }
    }
    found
}

fn was_overridden(moment: &Moment<'_>, key: KeyId) -> bool {
    let layout = &moment.before.layout;
    let mut lamps = layout.controls_for(ControlKind::Override, key).map(|it| layout.frame.controls[&it].lamp);
    lamps.any(|lamp| moment.before.shown.windows[lamp] != Lamp::Dark)
}

/// A moving train has yet to clear the points of a route that has just been released by hand.
fn too_early(moment: &Moment<'_>, id: RouteId) -> Option<Finding> {
    let (scene, layout) = (moment.before, &moment.before.layout);
    let route = &layout.routes[id];
    let is_points = |section: SectionId| layout.sections[section].kind == SectionKind::Junction && route.uses(section);
    let is_start = |node: NodeId| layout.nodes[node].signal[route.direction] == route.signal();
    let train =
        scene.trains.iter().filter(|train| train.kmh > 0 && train.direction == route.direction).find(|train| {
            let next_signal = scene.way_of(train).find(|node| layout.nodes[*node].signal[route.direction].is_some());
            let approaches =
                next_signal.is_some_and(|node| is_start(node) && layout.nodes[node].section == route.approach);
            let has_points_ahead = scene.way_of(train).any(|node| is_points(layout.nodes[node].section));
            let mut under = train.nodes.iter().map(|node| layout.nodes[*node].section);
            // A train that follows on the line has seen no clear signal.
            let is_own = approaches && !scene.trains_in(layout.berth_of(id)).any(|other| other.id != train.id);
            is_own || under.any(|section| is_points(section) || (has_points_ahead && route.uses(section)))
        })?;
    Some(moment.finding(Breach::ReleaseBeforeTrain, id, &train.id))
}
