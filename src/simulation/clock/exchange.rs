//! The interlocking and the field answering each other, within one instant.
//!
//! The field *reports* what its track circuits and points detect. The interlocking *settles*: its relays follow those
//! reports until none moves any more. Its *controls* then tell the signals and points outside what to do, which may
//! give rise to new reports.

use super::Simulation;
use super::fingerprint::fingerprint;
use crate::railway::field::FaultKind;
use crate::railway::interlocking::Effect;
use crate::simulation::event::Event;

/// Whether the interlocking must settle even if the field has nothing to report.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Relays {
    AtRest,
    /// An input has come, a timer has run out, or a train has been welcomed.
    Unsettled,
}

impl Simulation {
    /// Lets the interlocking and the field answer each other until both are at rest.
    pub(super) fn exchange(&mut self, mut relays: Relays) {
        loop {
            let has_welcomed = self.answer_offers();
            if has_welcomed {
                relays = Relays::Unsettled;
            }
            self.pass_on_news();

            let reports = self.field.take_reports();
            if reports.is_empty() && relays == Relays::AtRest {
                return;
            }
            for report in reports {
                self.interlocking.sense(report);
            }
            self.interlocking.settle();
            relays = Relays::AtRest;
            self.revision += 1;

            self.carry_out_effects();
            self.add_controls_to_digest();
            self.field.obey(self.now, self.interlocking.controls());
        }
    }

    fn pass_on_news(&mut self) {
        for news in self.field.take_news() {
            self.signaller.hear(self.scenario.station.layout(), self.now, &news);
            self.note(news.into());
        }
    }

    pub(super) fn carry_out_effects(&mut self) {
        for effect in self.interlocking.take_effects() {
            match effect {
                Effect::Operated(outcome) => self.note_outcome(outcome),
                Effect::Sound(sound) => self.note(Event::Sound(sound)),
                Effect::Printed(print) => self.note(Event::Printed(print)),
                Effect::CounterReset(line) => self.field.reset_line(FaultKind::Counter, line),
                Effect::BlockReset(line) => self.field.reset_line(FaultKind::Block, line),
            }
        }
    }

    /// No event tells of signals and points, but two shifts that differ in them must differ in their digests.
    fn add_controls_to_digest(&mut self) {
        let controls = self.interlocking.controls();
        let mut digest = self.digest;
        for signal in controls.signals.iter() {
            digest = fingerprint(digest, &signal.aspect);
        }
        self.digest = fingerprint(digest, &controls.points);
    }
}
