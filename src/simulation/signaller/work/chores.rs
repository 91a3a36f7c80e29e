//! What the signaller does when no train needs anything.

use std::time::Duration;

use super::Work;
use crate::layout::{GroupFunction, KeyRole};
use crate::railway::field::{Order, Part};
use crate::simulation::signaller::GLANCE_INTERVAL;
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::notes::PhoneCall;

/// How often the whole desk is looked over for faults.
const FAULT_ROUND_INTERVAL: Duration = Duration::from_secs(10);

impl Work<'_> {
    /// The most pressing chore, if there is any.
    pub(super) fn next_chore(&mut self) -> Option<Vec<Action>> {
        let view = self.view;
        let is_free_of_caps = |actions: &Vec<Action>| !view.meets_cap(actions);
        self.work_lines()
            .filter(is_free_of_caps)
            .or_else(|| self.silence_bell().filter(is_free_of_caps))
            .or_else(|| self.call_for_repairs())
            .or_else(|| self.erase_stale_number().filter(is_free_of_caps))
    }

    fn silence_bell(&self) -> Option<Vec<Action>> {
        if !self.interlocking.is_ringing() {
            return None;
        }
        let key = self.layout.key_with_role(KeyRole::Group(GroupFunction::Silence))?;
        Some(vec![Action::Press(vec![key])])
    }

    /// Z 9/69 §49, §51: somebody is sent to each fault, and again if it is still there once they should have finished.
    fn call_for_repairs(&mut self) -> Option<Vec<Action>> {
        let now = self.view.now;
        if now < self.notes.next_fault_round {
            return None;
        }
        self.notes.next_fault_round = now + FAULT_ROUND_INTERVAL;

        let mut calls = Vec::new();
        for faulty in self.view.faulty_parts() {
            let call = PhoneCall::Repair(faulty.part);
            if self.is_wedged_against_motor(faulty.part) || self.notes.is_awaiting(call, now) {
                continue;
            }
            self.notes.note_call(call, now + faulty.helper.repair_time() + GLANCE_INTERVAL);
            calls.push(Action::Order(Order::SendHelper(faulty.helper, faulty.part)));
        }
        if calls.is_empty() { None } else { Some(calls) }
    }

    /// Points that the signaller has had wedged the other way from their motor only look failed.
    fn is_wedged_against_motor(&self, part: Part) -> bool {
        let mut wedged = self.notes.wedged.iter();
        wedged.any(|(&points, wedge)| {
            self.interlocking.lie_of(points) != wedge.lie && Part::of(self.layout, points) == part
        })
    }

    fn erase_stale_number(&self) -> Option<Vec<Action>> {
        let field = self.interlocking.stale_number_field()?;
        let shown = self.interlocking.number_in(field)?;
        // The number of a train that runs through is keyed in before the train gets to the field.
        let mut services = self.view.trains.iter().filter_map(|train| train.service.as_ref());
        if services.any(|service| service.number_from_name() == shown) {
            return None;
        }
        self.view.press_with(GroupFunction::EraseNumber, field)
    }
}
