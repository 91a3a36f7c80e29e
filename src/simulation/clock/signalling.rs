//! Giving the automatic signaller its turns: what it is shown, and how its decisions become inputs.

use super::Simulation;
use crate::base::Time;
use crate::railway::field::{Order, TrainId};
use crate::simulation::input::{Input, Operator};
use crate::simulation::signaller::{GLANCE_INTERVAL, StationView, WaitReason};

impl Simulation {
    /// Whether the automatic signaller is switched on.
    pub(crate) fn is_signaller_on(&self) -> bool {
        self.next_glance.is_some()
    }

    /// Why a train cannot be signalled on, or not without working round a fault or risking a jam. None where it can.
    pub(crate) fn reason_for_wait(&self, train: &TrainId) -> Option<WaitReason> {
        self.signaller.wait_of(&self.view(), train)
    }

    pub(super) fn switch_signaller_on(&mut self) {
        self.next_glance.get_or_insert(self.now + GLANCE_INTERVAL);
    }

    pub(super) fn switch_signaller_off(&mut self) {
        self.next_glance = None;
        self.signaller.hand_over();
    }

    /// Tells the neighbours and the shunters whether they may send a train. Returns whether one is welcome.
    pub(super) fn answer_offers(&mut self) -> bool {
        if !self.field.is_any_offer_open() {
            return false;
        }
        let in_charge = if self.is_signaller_on() { Operator::Automatic } else { Operator::Person };
        let welcome = self.signaller.welcome(&self.view(), in_charge);
        let is_any_welcome = welcome.is_some();
        self.field.answer_offers(welcome);
        is_any_welcome
    }

    /// When the signaller next looks at the desk. The clock does not stop for that while there is nothing to see.
    pub(super) fn next_useful_glance(&self) -> Option<Time> {
        let next_glance = self.next_glance?;
        let has_work = self.field.has_trains()
            || !self.interlocking.is_idle()
            || self.field.faults().next().is_some()
            || self.field.incidents().need_attention()
            || self.signaller.has_safeguards_out();
        if has_work { Some(next_glance) } else { None }
    }

    /// A glance that was left out is not made up for.
    pub(super) fn skip_missed_glances(&mut self) {
        if self.next_glance.is_some_and(|time| time <= self.now) {
            self.next_glance = Some(self.now.next_multiple(GLANCE_INTERVAL));
        }
    }

    /// Lets the signaller look at the desk, if it is time and no key is down. Returns whether it has decided to act.
    pub(super) fn let_signaller_glance(&mut self) -> bool {
        let is_its_turn = self.next_glance == Some(self.now) && !self.interlocking.is_any_key_down();
        if !is_its_turn {
            self.skip_missed_glances();
            return false;
        }

        // The view borrows the whole simulation, so the signaller is taken out while it decides.
        let mut signaller = std::mem::take(&mut self.signaller);
        let decision = signaller.decide(&self.view());
        self.signaller = signaller;

        let keying = decision.keying(self.layout());
        let has_decided = !keying.inputs.is_empty();
        self.serving = decision.train;
        self.next_glance = Some((self.now + keying.duration).next_multiple(GLANCE_INTERVAL));
        let first_serial = self.queue.next_serial();
        for (after, input) in keying.inputs {
            self.queue.push(self.now + after, Operator::Automatic, input);
        }
        self.signallers_inputs = first_serial..self.queue.next_serial();
        has_decided
    }

    /// The signaller lets go of its keys, and leaves the rest of what it has decided to a later glance.
    pub(super) fn interrupt_signaller(&mut self) {
        let remaining = self.queue.withdraw(&self.signallers_inputs);
        for release in remaining.into_iter().take_while(|input| matches!(input, Input::KeyUp(_))) {
            self.apply(Operator::Automatic, release);
        }
    }

    pub(super) fn view(&self) -> StationView<'_> {
        StationView::new(self.layout(), &self.interlocking, &self.field, self.now)
    }
}

/// Whether a person's input makes it unsafe for the signaller to go on with an operation.
///
/// A key would act together with those that the signaller holds, such as the emergency release. A cap may cover a key
/// that it is about to press. Vehicles may come to stand on track that it has just seen clear.
pub(super) fn interrupts_signaller(input: &Input) -> bool {
    matches!(input, Input::KeyDown(_) | Input::Cap(..) | Input::Order(Order::Occupy(_) | Order::Place { .. }))
}
