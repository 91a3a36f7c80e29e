//! Setting the interlocking aside at a desk without first making sure by other means (Z 9/69 §13, §26, §46).

use super::passing::PassingAtStop;
use super::passing::is_under_own_train;
use crate::layout::{Element, GroupFunction, Route, RouteStart, SetBy, SignalId};
use crate::railway::indications::Aspect;
use crate::training::assessment::assurances::{Assurances, concerns_a_line, is_on_open_line};
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::{EmergencyUse, WatchedStep};
use crate::training::finding::{Breach, Finding};

pub(super) fn watch(
    step: &WatchedStep<'_>,
    emergency_uses: &[EmergencyUse],
    assurances: &Assurances,
    findings: &mut Vec<Finding>,
) {
    for used in emergency_uses {
        if let Some(breach) = breach_by_emergency_key(step.before, used, assurances) {
            findings.push(step.finding(breach, used.on));
        }
    }
    for signal in step.after.layout.signals.indices() {
        let post = RouteStart::Signal(signal);
        if step.after.is_open(post) && !step.before.is_open(post) {
            judge_opened_signal(step, signal, assurances, findings);
        }
    }
}

/// Each bypass and each reset sets aside one proof of the interlocking's, which an assurance has to replace.
fn breach_by_emergency_key(scene: &Scene, used: &EmergencyUse, assurances: &Assurances) -> Option<Breach> {
    match (used.function, used.on) {
        (GroupFunction::PointsBypass, Element::Points(points))
            if !assurances.is_known_clear(scene, scene.layout.points[points].section) =>
        {
            Some(Breach::UncheckedPoints)
        }
        (GroupFunction::TrackBypass, Element::Signal(signal)) if !may_bypass_track(scene, signal, assurances) => {
            Some(Breach::UncheckedTrack)
        }
        (GroupFunction::BlockBypass, Element::Signal(signal)) if !may_bypass_block(scene, signal, assurances) => {
            Some(Breach::NoEnquiry)
        }
        (GroupFunction::CounterReset | GroupFunction::BlockReset, Element::Line(line))
            if !assurances.has_word_for_line(line) =>
        {
            Some(Breach::NoEnquiry)
        }
        _ => None,
    }
}

fn may_bypass_track(scene: &Scene, signal: SignalId, assurances: &Assurances) -> bool {
    // Where the points lie for no route, the bypass can clear nothing.
    let Some(id) = scene.route_as_laid(RouteStart::Signal(signal)) else { return true };
    let route = &scene.layout.routes[id];
    let ahead = route.sections().filter(|section| !is_under_own_train(scene, route, *section));
    assurances.has_word_for_route(&scene.layout, route) || assurances.is_checked(scene, ahead)
}

fn may_bypass_block(scene: &Scene, signal: SignalId, assurances: &Assurances) -> bool {
    let layout = &scene.layout;
    let routes = layout.signals[signal].routes.iter().map(|id| &layout.routes[*id]);
    let routes_to_lines: Vec<&Route> = routes.filter(|route| concerns_a_line(layout, route)).collect();
    routes_to_lines.is_empty() || routes_to_lines.iter().any(|route| assurances.is_line_assured(scene, route))
}

/// Judges a signal that has opened in this step, if it did so without the interlocking's full proof.
fn judge_opened_signal(step: &WatchedStep<'_>, signal: SignalId, assurances: &Assurances, findings: &mut Vec<Finding>) {
    let scene = step.after;
    let post = RouteStart::Signal(signal);
    let Some(id) = scene.route_as_laid(post) else { return };
    let route = &scene.layout.routes[id];

    if scene.shown.signals[signal].aspect == Aspect::Auxiliary {
        let passing = PassingAtStop { post, route: id, has_cause: step.before.is_faulty(id) };
        passing.judge(step, assurances, findings);
    }

    // Only the block bypass opens a signal into a blocked line.
    let has_bypassed_block = route.set_by == SetBy::Keys && leads_into_blocked_line(scene, route);
    if has_bypassed_block && !assurances.has_word_for_route(&scene.layout, route) {
        findings.push(step.finding(Breach::NoEnquiry, signal));
    }
}

fn leads_into_blocked_line(scene: &Scene, route: &Route) -> bool {
    let Some(line) = route.exit_line else { return false };
    let mut on_line = route.sections().filter(|section| is_on_open_line(&scene.layout, *section));
    scene.shown.lines[line].disturbed || on_line.any(|section| scene.shows_occupied(section))
}
