//! The automatic signaller's seat: what it is shown, and how its actions become inputs.

use super::{Input, Keying, Operator};
use crate::layout::Layout;
use crate::simulation::Simulation;
use crate::simulation::signaller::{Action, GLANCE, View, Wait};

impl Simulation {
    fn view(&self) -> View<'_> {
        let trains = self.field.trains_on_track().collect();
        let closed = &self.scenario.conditions.closed;
        View::new(self.layout(), &self.interlocking, self.now, trains, self.field.next_offers(), closed)
    }

    /// Why the train of this name cannot be signalled on without a fault's delay or a jam. None where it could.
    pub(crate) fn wait_of(&self, train: &str) -> Option<Wait> {
        self.signaller.wait_of(&self.view(), train)
    }

    /// Tells the neighbours and the shunters whether they may send a train. Returns whether one is welcome.
    pub(super) fn answer_offers(&mut self) -> bool {
        if !self.field.is_any_offer_open() {
            return false;
        }
        let welcome = self.signaller.welcome(&self.view(), self.has_signaller());
        let is_welcome = welcome.is_some();
        self.field.answer_offers(welcome);
        is_welcome
    }

    pub(super) fn switch_signaller(&mut self, on: bool) {
        self.next_glance = on.then(|| self.next_glance.unwrap_or(self.now + GLANCE));
        if !on {
            self.signaller.hand_over();
        }
    }

    pub(super) fn has_work_for_signaller(&self) -> bool {
        self.field.has_trains()
            || !self.interlocking.is_idle()
            || self.field.faults().next().is_some()
            || self.signaller.has_safeguards_out()
    }

    /// A glance that was skipped while nothing was going on is not made up for.
    pub(super) fn put_off_glance(&mut self) {
        self.next_glance =
            self.next_glance.map(|time| if time <= self.now { self.now.next_multiple(GLANCE) } else { time });
    }

    /// Returns whether the signaller has decided to do anything.
    pub(super) fn glance(&mut self) -> bool {
        let queued = self.queued;
        if self.next_glance == Some(self.now) && !self.interlocking.is_any_key_down() {
            let mut signaller = std::mem::take(&mut self.signaller);
            let decision = signaller.decide(&self.view());
            self.signaller = signaller;
            self.serving = decision.train;

            let keyings = decision.actions.into_iter().map(|action| keying_of(self.layout(), action));
            let keying = keyings.fold(Keying::default(), Keying::then);
            self.next_glance = Some((self.now + keying.duration).next_multiple(GLANCE));
            for (after, input) in keying.inputs {
                self.enqueue(self.now + after, Operator::Automatic, input);
            }
        }
        self.put_off_glance();
        self.queued > queued
    }
}

fn keying_of(layout: &Layout, action: Action) -> Keying {
    match action {
        Action::Press(keys) => Keying::press(&keys),
        Action::Turn(key) => Input::Turn(key).into(),
        Action::Unseal(key) => Input::Unseal(key).into(),
        Action::Number(number, field) => Keying::number(layout, number, field),
        Action::Order(order) => Input::Order(order).into(),
    }
}
