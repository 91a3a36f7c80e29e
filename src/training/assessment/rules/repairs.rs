//! Faults that nobody is sent to (Z 9/69 §21.3, §49, §51).
//!
//! The station staff change bulbs, without a word to the technician, who sees to all else. The regulation sets no time
//! for the call, so this is judged when the work is over, and only for a fault that the desk has long been showing.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::base::Time;
use crate::layout::Element;
use crate::railway::field::{Fault, FaultKind, Helper, Part, Reply};
use crate::railway::indications::Detection;
use crate::simulation::Event;
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

/// A fault that has shown for less than this may be left to the next signaller.
const GRACE: Duration = Duration::from_mins(10);

#[derive(Clone, Debug, Default)]
pub(super) struct RepairWatch {
    /// The faults that the desk shows, each with the time since which it has done so.
    showing: BTreeMap<Fault, Time>,
    /// The calls whose helpers have not yet finished.
    calls: Vec<Call>,
}

#[derive(Clone, Copy, Debug)]
struct Call {
    helper: Helper,
    part: Part,
    done_at: Time,
}

impl RepairWatch {
    pub fn watch(&mut self, step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
        let scene = step.after;
        self.calls.retain(|call| call.done_at >= scene.time);
        for event in step.events {
            if let Event::Replied(Reply::Coming(helper, part)) = *event {
                self.calls.push(Call { helper, part, done_at: scene.time + helper.repair_time() });
            }
            if let Event::Repaired(fault) = *event
                && self.was_left_to_wrong_helper(scene, fault)
            {
                findings.extend(self.finding_on(step, fault));
            }
        }

        self.showing.retain(|fault, _| scene.faults.contains(fault));
        for fault in &scene.faults {
            if !self.showing.contains_key(fault) && is_shown(scene, *fault) {
                let was_shown = step.before.faults.contains(fault) && is_shown(step.before, *fault);
                self.showing.insert(*fault, if was_shown { step.before.time } else { scene.time });
            }
        }
    }

    /// A finding for each fault that has been left alone.
    pub fn conclude(&self, end: &WatchedStep<'_>) -> Vec<Finding> {
        let scene = end.after;
        let overdue =
            self.showing.iter().filter(|(fault, since)| **since + GRACE <= scene.time && is_shown(scene, **fault));
        let left_alone = overdue.filter(|(fault, _)| !self.is_attended(scene, **fault));
        left_alone.filter_map(|(fault, _)| self.finding_on(end, *fault)).collect()
    }

    /// The finding is dated to when the fault first showed. There is none for a fault that never did.
    fn finding_on(&self, step: &WatchedStep<'_>, fault: Fault) -> Option<Finding> {
        let is_lamp = matches!(fault.kind, FaultKind::Lamp | FaultKind::Fuse);
        let breach = if is_lamp { Breach::LampNotChanged } else { Breach::FaultNotReported };
        Some(Finding { time: *self.showing.get(&fault)?, ..step.finding(breach, fault.on?) })
    }

    /// Whether the technician has had to change a bulb, because the staff were never sent.
    fn was_left_to_wrong_helper(&self, scene: &Scene, fault: Fault) -> bool {
        let is_someone_there = self.calls.iter().any(|call| fault.is_found_at(&scene.layout, call.part));
        fault.kind == FaultKind::Lamp && is_someone_there && !self.is_attended(scene, fault)
    }

    fn is_attended(&self, scene: &Scene, fault: Fault) -> bool {
        self.calls.iter().any(|call| is_job_of(call.helper, fault.kind) && fault.is_found_at(&scene.layout, call.part))
    }
}

fn is_job_of(helper: Helper, kind: FaultKind) -> bool {
    match kind {
        FaultKind::Lamp => helper == Helper::Staff,
        FaultKind::Fuse => true,
        _ => helper == Helper::Technician,
    }
}

/// Whether the desk shows a fault that is this station's to see to.
fn is_shown(scene: &Scene, fault: Fault) -> bool {
    let shown = &scene.shown;
    match fault.on {
        _ if fault.kind.is_incident() => false,
        // §56.1: a signal that a neighbour feeds has its lamps changed from there.
        Some(Element::Signal(signal)) if scene.layout.signals[signal].remote_supply => false,
        Some(Element::Signal(signal)) => fault.kind != FaultKind::Driver && shown.signals[signal].disturbed,
        Some(Element::Dwarf(dwarf)) => shown.dwarfs[dwarf].disturbed,
        Some(Element::Points(points)) => shown.points[points].detection == Detection::Lost,
        Some(Element::Section(section)) => fault.kind == FaultKind::Track && scene.trains_in(section).next().is_none(),
        Some(Element::Line(line)) => fault.kind == FaultKind::Block && shown.lines[line].disturbed,
        Some(Element::LevelCrossing(crossing)) => shown.crossings[crossing].disturbed,
        _ => false,
    }
}
