//! The rules, one group to a file.
//!
//! Each has a `watch` that looks at one step and adds its findings to a list. A rule that has to remember something
//! from step to step is a type, and the others are plain functions.
//!
//! | file | finds |
//! | --- | --- |
//! | `releases` | routes that are taken away from a movement |
//! | `shunting` | shunting routes that are set too far, or in the wrong order |
//! | `overrides` | the interlocking set aside without making sure by other means |
//! | `passing` | trains let past a signal at stop without cause or without making sure |
//! | `read_back` | wrong read-backs of written orders that are confirmed |
//! | `frame` | early releases and careless overrides at a lever frame |
//! | `seals` | seals broken for nothing |
//! | `automatic_working` | automatic working left on towards a closed track |
//! | `incidents` | mistakes with a gang, a speed restriction, a failed engine or a missing tail lamp |
//! | `traffic` | trains that go where they must not, and accidents |
//! | `bells` | trains that leave without the line bell, and bells for no train |
//! | `numbers` | trains that leave without their number |
//! | `junction` | trains without a proper signal on the points of a junction |
//! | `repairs` | faults that nobody is sent to |
//! | `delay` | trains kept waiting although their way is free |

mod automatic_working;
mod bells;
mod delay;
mod frame;
mod incidents;
mod junction;
mod numbers;
mod overrides;
mod passing;
mod read_back;
mod releases;
mod repairs;
mod seals;
mod shunting;
mod traffic;

use std::time::Duration;

use automatic_working::AutomaticWorkingWatch;
use bells::BellWatch;
use delay::DelayWatch;
use junction::JunctionWatch;
use numbers::NumberWatch;
use repairs::RepairWatch;
use seals::SealWatch;
use traffic::TrafficWatch;

use super::assurances::Assurances;
use super::watched_step::WatchedStep;
use crate::base::Time;
use crate::simulation::{Event, Input};
use crate::training::finding::Finding;

/// The same finding within this time is one act, and is listed once.
const ONE_ACT: Duration = Duration::from_secs(30);

/// All the rules together, with what they remember from one step to the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Assessment {
    /// Someone else, such as the scenario's script, worked the latest key. What follows from it is not assessed.
    latest_key_was_anothers: bool,
    assurances: Assurances,
    seals: SealWatch,
    automatic_working: AutomaticWorkingWatch,
    traffic: TrafficWatch,
    pub bells: BellWatch,
    pub numbers: NumberWatch,
    junctions: JunctionWatch,
    repairs: RepairWatch,
    pub delays: DelayWatch,
    /// The findings of the last [`ONE_ACT`].
    recent_findings: Vec<Finding>,
}

impl Assessment {
    /// The new findings of one step.
    pub fn watch(&mut self, step: &WatchedStep<'_>) -> Vec<Finding> {
        for event in step.events {
            if let Event::Input(operator, Input::KeyDown(_) | Input::Turn(_)) = event {
                self.latest_key_was_anothers = *operator != step.operator;
            }
        }
        let emergency_uses = if self.latest_key_was_anothers { Vec::new() } else { step.emergency_uses() };

        // What was done at the desk is held against the assurances as they were before this step.
        let mut findings = Vec::new();
        if !self.latest_key_was_anothers && step.has_desk_changed() {
            releases::watch(step, &emergency_uses, &mut findings);
            shunting::watch(step, &mut findings);
            frame::watch(step, &self.assurances, &mut findings);
            overrides::watch(step, &emergency_uses, &self.assurances, &mut findings);
        }

        incidents::watch(step, &self.assurances, &mut findings);
        self.assurances.update(step);
        read_back::watch(step, &mut findings);
        passing::watch_orders(step, &self.assurances, &mut findings);
        self.automatic_working.watch(step, &mut findings);
        self.traffic.watch(step, &mut findings);
        self.bells.watch(step, &mut findings);
        self.numbers.watch(step, &mut findings);
        self.junctions.watch(step, &emergency_uses, &mut findings);
        self.repairs.watch(step, &mut findings);
        self.delays.watch(step, &mut findings);
        self.seals.watch(step, &emergency_uses);

        self.without_repeats(findings, step.after.time)
    }

    /// The findings that can be made only once the work is over.
    pub fn conclude(&self, end: &WatchedStep<'_>) -> Vec<Finding> {
        let mut findings = self.seals.conclude(end);
        findings.extend(self.automatic_working.conclude(end));
        findings.extend(self.repairs.conclude(end));
        findings
    }

    fn without_repeats(&mut self, findings: Vec<Finding>, now: Time) -> Vec<Finding> {
        self.recent_findings.retain(|recent| now - recent.time < ONE_ACT);
        let mut new_findings = Vec::new();
        for finding in findings {
            let is_repeat = self.recent_findings.iter().any(|recent| recent.drill_text == finding.drill_text);
            if !is_repeat {
                self.recent_findings.push(finding.clone());
                new_findings.push(finding);
            }
        }
        new_findings
    }
}
