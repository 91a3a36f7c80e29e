//! The procedures for a gang on the track, a speed restriction, a failed engine and a missing tail lamp.
//!
//! The regulations of the stations leave these to the general rule book. `docs/disturbances.md` has what is assumed.

use std::iter;
use std::time::Duration;

use crate::base::Time;
use crate::layout::{ControlKind, Element, KeyRole, LineId, SectionId};
use crate::railway::field::{Assistance, Happening, Measure, Order, RESTRICTED_KMH, TrainView, WorksStage, Worksite};
use crate::simulation::protection::Gap;
use crate::simulation::{Event, Input};
use crate::training::assessment::assurances::Assurances;
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

/// How soon the neighbour must be told of a train without its tail lamp.
const TIME_TO_WARN: Duration = Duration::from_mins(2);
/// How soon help must be asked for.
const TIME_TO_ASK_FOR_HELP: Duration = Duration::from_mins(5);
/// A train that reaches a restriction this soon after it was reported was too near to be told.
const TIME_TO_ORDER: Duration = Duration::from_secs(90);
/// A train that is still braking may be this much too fast at the start of a restriction.
const TOLERATED_KMH: u32 = 5;

pub(super) fn watch(step: &WatchedStep<'_>, assurances: &Assurances, findings: &mut Vec<Finding>) {
    for site in &step.after.incidents.worksites {
        judge_worksite(step, site, assurances, findings);
    }
    judge_calls_left_unmade(step, findings);

    let was_refused = step.events.iter().any(|event| matches!(event, Event::Refused(_)));
    if !was_refused {
        findings.extend(step.inputs().filter_map(|input| judge_input(step, input)));
    }
    for event in step.events {
        if let Event::Train(id, Happening::Reached(section)) = event
            && let Some(train) = step.after.train(id)
        {
            findings.extend(judge_reaching(step, train, *section));
        }
    }
}

/// A track is clear when it is closed, and protected from then until the gang has left it.
fn judge_worksite(step: &WatchedStep<'_>, site: &Worksite, assurances: &Assurances, findings: &mut Vec<Finding>) {
    if !site.needs_protection() || step.inputs().next().is_none() {
        return;
    }
    let is_new = !step.before.incidents.is_closed(site.track);
    if is_new && !is_known_clear(step.before, site.track, assurances) {
        findings.push(step.finding(Breach::ClosedUnchecked, site.track));
    }
    if let Some(gap) = step.after.gap_in_protection(site.track)
        && (is_new || step.before.gap_in_protection(site.track).is_none())
    {
        let opening: Element = match gap {
            Gap::Standing(route) | Gap::Key(route, _) => route.into(),
            Gap::Automatic(signal) => signal.into(),
            Gap::Points(points, _) => points.into(),
        };
        findings.push(step.finding_on_both(Breach::UnprotectedWorks, site.track, opening));
    }
}

/// Whether a track has no vehicles on it or running up to it, and the signaller has proof of that.
fn is_known_clear(scene: &Scene, track: SectionId, assurances: &Assurances) -> bool {
    let section = &scene.layout.sections[track];
    let mut moving = scene.trains.iter().filter(|train| train.kmh > 0);
    let is_approached = moving.any(|train| section.nodes.iter().any(|node| scene.can_reach(train, *node)));
    let is_proved = (section.has_circuit && !scene.shows_occupied(track))
        || assurances.is_checked(scene, iter::once(track))
        || section.line.is_some_and(|line| assurances.has_word_for_line(line));
    is_proved && !is_approached && scene.trains_in(track).next().is_none()
}

/// The findings are dated to the instant within the step at which the time ran out.
fn judge_calls_left_unmade(step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
    let scene = step.before;
    let runs_out = |time: &Time| scene.time < *time && *time <= step.after.time;
    for doubt in scene.incidents.known_doubts().filter(|doubt| !scene.incidents.is_held(&scene.layout, doubt.line)) {
        if let Some(time) = doubt.known_since.map(|since| since + TIME_TO_WARN).filter(runs_out) {
            let neighbour = scene.layout.lines[doubt.line].neighbour;
            findings.push(Finding { time, ..step.finding_for(&doubt.train, Breach::NeighbourNotWarned, neighbour) });
        }
    }
    for breakdown in scene.incidents.breakdowns.iter().filter(|breakdown| !breakdown.is_help_asked_for()) {
        let time = breakdown.since + TIME_TO_ASK_FOR_HELP;
        if runs_out(&time) {
            findings.push(Finding { time, ..step.finding_for(&breakdown.train, Breach::NoHelp, breakdown.signal) });
        }
    }
}

fn judge_input(step: &WatchedStep<'_>, input: &Input) -> Option<Finding> {
    let scene = step.before;
    match *input {
        Input::Order(Order::Measure(Measure::Reopen(track))) => {
            let is_at_work = scene.incidents.worksite(track)?.stage == WorksStage::AtWork;
            is_at_work.then(|| step.finding(Breach::ReopenedEarly, track))
        }
        Input::Order(Order::Measure(Measure::Free(line)) | Order::Grant(line)) => judge_use_of(step, line),
        // DV 899 §22: the end field is the neighbour's proof that the train has come in.
        Input::KeyDown(key) if matches!(scene.layout.keys[key].role, KeyRole::Frame(ControlKind::EndField, _)) => {
            judge_use_of(step, scene.layout.target_of(key)?)
        }
        _ => None,
    }
}

/// A line has been given to the neighbour, or to a train of the station's.
fn judge_use_of(step: &WatchedStep<'_>, line: LineId) -> Option<Finding> {
    let doubt = step.before.incidents.doubt_on(&step.before.layout, line)?;
    Some(step.finding_for(&doubt.train, Breach::LineInDoubt, doubt.line))
}

/// Judges a movement whose head has just reached a section.
fn judge_reaching(step: &WatchedStep<'_>, train: &TrainView, section: SectionId) -> Option<Finding> {
    let scene = step.after;
    if train.condition.assistance == Assistance::Coming && is_astray(scene, train) {
        return Some(step.finding_for(&train.id, Breach::HelperAstray, section));
    }
    if train.is_shunting {
        let has_gang = scene.incidents.worksite(section).is_some_and(Worksite::needs_protection);
        return has_gang.then(|| step.finding_for(&train.id, Breach::ClosedTrack, section));
    }

    let line = scene.layout.sections[section].line;
    if let Some(line) = line {
        // The neighbour answers for the trains that it sends.
        if scene.layout.lines[line].outward != train.direction {
            return None;
        }
        let is_first_section = scene.layout.lines[line].sections[0] == section;
        if is_first_section && let Some(finding) = judge_use_of(step, line) {
            return Some(finding);
        }
    }
    lacks_speed_order(scene, train, section).then(|| step.finding_for(&train.id, Breach::NoSlowOrder, section))
}

/// Whether a helper has just come to where no way leads on to its train.
fn is_astray(scene: &Scene, helper: &TrainView) -> bool {
    let breakdown = scene.incidents.breakdown_helped_by(&helper.id);
    let Some(&goal) = breakdown.and_then(|breakdown| scene.train(&breakdown.train)?.nodes.first()) else {
        return false;
    };
    let leads_there = |from| scene.layout.way_between(from, helper.direction, goal, |_| true).is_some();
    let Some(&head) = helper.nodes.last() else { return false };
    let behind = scene.layout.nodes[head].arms(helper.direction.opposite());
    !leads_there(head)
        && behind.iter().any(|arm| scene.layout.section_of(arm.to).nodes.iter().copied().any(leads_there))
}

/// Whether a train runs on to a restriction without an order, or got it too late to brake.
fn lacks_speed_order(scene: &Scene, train: &TrainView, section: SectionId) -> bool {
    let Some(restriction) = scene.incidents.restriction_on(section) else { return false };
    let could_be_told = restriction.since + TIME_TO_ORDER <= scene.time;
    let has_order = train.ordered_kmh.is_some_and(|kmh| kmh <= RESTRICTED_KMH);
    let is_slow = train.kmh <= u32::from(RESTRICTED_KMH) + TOLERATED_KMH;
    let is_helper_on_sight = train.condition.assistance == Assistance::Coming && train.on_sight;
    train.has_engine && could_be_told && !is_helper_on_sight && !(has_order && is_slow)
}
