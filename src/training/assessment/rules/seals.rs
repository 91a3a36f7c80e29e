//! Seals that are broken for nothing.
//!
//! An emergency key is sealed, so that its use shows. A seal is rightly broken while a fault stands that its key is
//! there for. One that is broken earlier is in order once its key has been needed after all.

use crate::base::Time;
use crate::layout::{ControlKind, Element, GroupFunction, Key, KeyId, KeyRole, Layout, SectionId};
use crate::railway::field::{Fault, FaultKind};
use crate::simulation::Input;
use crate::training::assessment::assurances::is_on_open_line;
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::{EmergencyUse, WatchedStep};
use crate::training::finding::{Breach, Finding};

#[derive(Clone, Debug, Default)]
pub(super) struct SealWatch {
    /// The seals that were broken without a fault, and whose keys have not been needed since.
    unjustified: Vec<BrokenSeal>,
}

#[derive(Clone, Copy, Debug)]
struct BrokenSeal {
    key: KeyId,
    time: Time,
}

impl SealWatch {
    pub fn watch(&mut self, step: &WatchedStep<'_>, emergency_uses: &[EmergencyUse]) {
        for input in step.inputs() {
            if let Input::Unseal(key) = *input
                && step.before.shown.keys[key].sealed
                && !is_called_for(step.before, key)
            {
                self.unjustified.push(BrokenSeal { key, time: step.after.time });
            }
        }
        self.unjustified.retain(|seal| !is_needed_now(step, emergency_uses, seal.key));
    }

    /// A finding for each seal that is still unjustified at the end, dated to when it was broken.
    pub fn conclude(&self, end: &WatchedStep<'_>) -> Vec<Finding> {
        let needless = |seal: &BrokenSeal| Finding { time: seal.time, ..end.finding(Breach::NeedlessSeal, seal.key) };
        self.unjustified.iter().map(needless).collect()
    }
}

/// Whether a sealed key does something in this step that could not be done without it.
fn is_needed_now(step: &WatchedStep<'_>, emergency_uses: &[EmergencyUse], key: KeyId) -> bool {
    let is_held_to_a_purpose = step.after.shown.keys[key].down && has_purpose(step, key);
    is_held_to_a_purpose || emergency_uses.iter().any(|used| used.key == key && has_had_effect(step, used))
}

fn has_purpose(step: &WatchedStep<'_>, key: KeyId) -> bool {
    match step.before.layout.keys[key].role {
        KeyRole::Frame(ControlKind::ReleaseUnused, _) => has_released_train_route(step),
        _ => is_called_for(step.before, key),
    }
}

/// The uses that need no fault: taking back a train route, an entry into an occupied track, throwing points that show
/// occupied, and opening barriers that vehicles hold.
fn has_had_effect(step: &WatchedStep<'_>, used: &EmergencyUse) -> bool {
    match (used.function, used.on) {
        (GroupFunction::EmergencyRelease, _) => has_released_train_route(step),
        (GroupFunction::OccupiedTrack, Element::Signal(signal)) => {
            let layout = &step.before.layout;
            layout.signals[signal].routes.iter().any(|route| step.before.shows_occupied(layout.berth_of(*route)))
        }
        (GroupFunction::PointsBypass, Element::Points(points)) => {
            step.before.shows_occupied(step.before.layout.points[points].section)
        }
        (GroupFunction::EmergencyOpen, Element::LevelCrossing(crossing)) => {
            step.before.shown.crossings[crossing].locked && !step.after.shown.crossings[crossing].locked
        }
        _ => false,
    }
}

fn has_released_train_route(step: &WatchedStep<'_>) -> bool {
    step.released_routes().any(|route| step.before.layout.routes[route].is_train_route())
}

/// Whether a fault stands of the kind that a sealed key is there for.
fn is_called_for(scene: &Scene, key: KeyId) -> bool {
    scene.recent_faults.iter().any(|fault| is_remedy_for(&scene.layout, &scene.layout.keys[key], fault))
}

fn is_remedy_for(layout: &Layout, key: &Key, fault: Fault) -> bool {
    let is_track_circuit = fault.kind == FaultKind::Track;
    match key.role {
        // A helper engine may be let past a signal by the auxiliary signal. No other incident calls for a sealed key.
        role if fault.kind.is_incident() => {
            fault.kind == FaultKind::Engine && role == KeyRole::Group(GroupFunction::Auxiliary)
        }
        // These put a mistake right, and not a fault.
        KeyRole::Group(GroupFunction::EmergencyRelease) | KeyRole::Frame(ControlKind::ReleaseUnused, _) => false,
        KeyRole::Group(GroupFunction::PointsBypass) => is_track_circuit && is_under_points(layout, fault),
        KeyRole::Group(GroupFunction::TrackBypass | GroupFunction::EmergencyOpen) => is_track_circuit,
        KeyRole::Group(GroupFunction::BlockBypass) => disturbs_a_line(layout, fault),
        KeyRole::Group(GroupFunction::BlockReset) => {
            disturbs_a_line(layout, fault) && is_within_reach(layout, key, fault)
        }
        KeyRole::Group(GroupFunction::CounterReset) => {
            fault.kind == FaultKind::Counter || (is_track_circuit && disturbs_a_line(layout, fault))
        }
        KeyRole::Group(GroupFunction::PrinterBypass) => fault.kind == FaultKind::Printer,
        _ => true,
    }
}

fn is_under_points(layout: &Layout, fault: Fault) -> bool {
    layout.points.iter().any(|points| fault.on == Some(points.section.into()))
}

/// A dead bulb in the desk disturbs nothing, whichever section it stands for.
fn disturbs_a_line(layout: &Layout, fault: Fault) -> bool {
    let is_on_a_line = sections_of(layout, fault).into_iter().any(|section| is_on_open_line(layout, section));
    is_on_a_line && fault.kind != FaultKind::Bulb
}

/// Whether a fault lies on one of the lines that a key is for. A key that names no line serves them all.
fn is_within_reach(layout: &Layout, key: &Key, fault: Fault) -> bool {
    let faulty = sections_of(layout, fault);
    let mut reached = key.targets.iter().flat_map(|line| layout.sections_of(*line));
    key.targets.is_empty() || reached.any(|section| faulty.contains(&section))
}

fn sections_of(layout: &Layout, fault: Fault) -> Vec<SectionId> {
    fault.on.map(|element| layout.sections_of(element)).unwrap_or_default()
}
