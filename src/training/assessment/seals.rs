//! Seals that are broken for nothing.

use super::{Act, Breach, Finding, Moment};
use crate::base::Time;
use crate::layout::{ControlKind, Element, Function, KeyId, Role};
use crate::railway::field::{Fault, FaultKind};
use crate::simulation::Input;
use crate::training::scene::Scene;

/// The seals that are broken and have not yet been needed, each with its time.
#[derive(Clone, Debug, Default)]
pub(super) struct Seals(Vec<(KeyId, Time)>);

impl Seals {
    pub fn watch(&mut self, moment: &Moment<'_>, acts: &[Act]) {
        let Moment { before, after, .. } = moment;
        for input in moment.inputs() {
            if let Input::Unseal(key) = *input
                && before.shown.keys[key].sealed
                && !is_called_for(before, key)
            {
                self.0.push((key, after.time));
            }
        }
        // A seal that was broken early is in order once its key has been needed after all.
        let has_released =
            before.set_routes().any(|route| before.layout.routes[route].is_train() && !after.is_set(route));
        let was_needed = |act: &Act| match (act.function, act.on) {
            (Function::EmergencyRelease, _) => has_released,
            (Function::PointsBypass, Element::Points(points)) => {
                before.shown.sections[before.layout.points[points].section].occupied
            }
            _ => false,
        };
        let has_served = |key: KeyId| match before.layout.keys[key].role {
            Role::Frame(ControlKind::ReleaseUnused, _) => has_released,
            _ => is_called_for(before, key),
        };
        let is_in_use = |key: KeyId| after.shown.keys[key].down && has_served(key);
        self.0.retain(|(key, _)| !is_in_use(*key) && !acts.iter().any(|act| act.key == *key && was_needed(act)));
    }

    pub fn needless(&self, moment: &Moment<'_>) -> impl Iterator<Item = Finding> {
        self.0.iter().map(|(key, time)| Finding { time: *time, ..moment.finding(Breach::NeedlessSeal, *key, "") })
    }
}

/// Whether a fault stands of the kind that a sealed key is there for.
fn is_called_for(scene: &Scene, key: KeyId) -> bool {
    let (layout, key) = (&scene.layout, &scene.layout.keys[key]);
    let sections = |fault: Fault| fault.on.map(|on| layout.sections_of(on)).unwrap_or_default();
    let is_on_line = |fault| sections(fault).iter().any(|section| layout.sections[*section].line.is_some());
    let is_on_own_line = |fault| {
        key.on.is_empty() || key.on.iter().any(|on| layout.sections_of(*on).iter().any(|s| sections(fault).contains(s)))
    };
    scene.recent_faults().any(|fault| match (key.role, fault.kind) {
        (Role::Group(Function::EmergencyRelease) | Role::Frame(ControlKind::ReleaseUnused, _), _) => false,
        (Role::Group(Function::PointsBypass), kind) => {
            kind == FaultKind::Track && layout.points.iter().any(|points| fault.on == Some(points.section.into()))
        }
        (Role::Group(Function::TrackBypass), kind) => kind == FaultKind::Track,
        (Role::Group(Function::BlockBypass), kind) => kind != FaultKind::Bulb && is_on_line(fault),
        (Role::Group(Function::BlockReset), kind) => {
            kind != FaultKind::Bulb && is_on_line(fault) && is_on_own_line(fault)
        }
        (Role::Group(Function::CounterReset), kind) => {
            kind == FaultKind::Counter || (kind == FaultKind::Track && is_on_line(fault))
        }
        (Role::Group(Function::PrinterBypass), kind) => kind == FaultKind::Printer,
        _ => true,
    })
}
