//! Training in the window: the course, the lesson under way, the telephone and the instructor's desk.
//!
//! The desk runs an ordinary shift. A [`Sitting`] beside it passes the shift's inputs on to an attempt, which marks them.

mod briefing;
mod course;
mod debrief;
mod instructor;
mod showing;
mod sitting;
mod strip;
mod telephone;
#[cfg(test)]
mod tests;

use std::time::Duration;

use egui::{Context, Ui};

use course::Course;
use sitting::Sitting;

use super::App;
use super::sound::Ringing;
use crate::base::{Error, Time};
use crate::layout::{KeyId, Seat};
use crate::railway::field::{Doing, Happening};
use crate::simulation::drill::Command;
use crate::simulation::{Event, Input, Operator};

#[derive(Default)]
pub struct Training {
    pub course: Course,
    sitting: Option<Sitting>,
    telephone: telephone::Telephone,
    instructor: instructor::Instructor,
}

impl Training {
    /// Another shift has begun.
    pub fn begin(&mut self) {
        (self.sitting, self.telephone, self.course.open) = Default::default();
        self.instructor.begin();
    }

    pub fn is_in_lesson(&self) -> bool {
        self.sitting.is_some()
    }

    /// Whether faults and loose vehicles are the instructor's business, of which the trainee learns only from the desk.
    pub fn conceals(&self) -> bool {
        self.instructor.open || self.is_in_lesson()
    }

    /// Whether the desk explains nothing, like the real one.
    pub fn is_silent(&self) -> bool {
        self.sitting.as_ref().is_some_and(|sitting| sitting.examination && sitting.attempt.ending().is_none())
    }

    /// Whether a sheet stands over the desk, or the lesson is over.
    pub fn holds_clock(&self) -> bool {
        let is_over = |sitting: &Sitting| sitting.showing.is_none() && sitting.attempt.ending().is_some();
        self.course.open || self.sitting.as_ref().is_some_and(|sitting| sitting.sheet.is_some() || is_over(sitting))
    }

    /// Whether the model solution has the desk.
    pub fn is_showing(&self) -> bool {
        self.sitting.as_ref().is_some_and(|sitting| sitting.showing.is_some())
    }

    /// Whoever reaches for a key has read enough.
    pub fn close_briefing(&mut self) {
        if let Some(sitting) = &mut self.sitting {
            sitting.sheet.take_if(|sheet| *sheet == sitting::Sheet::Briefing);
        }
    }

    pub fn takes_keys(&self) -> bool {
        !self.is_showing() && !self.holds_clock()
    }

    /// Whether the trainee's window may give this input.
    pub fn allows(&self, input: &Input) -> bool {
        self.takes_keys() && (input.seat() == Seat::Signaller || !self.conceals())
    }

    pub fn ringing(&self, now: Time) -> Option<Ringing> {
        self.telephone.is_sounding(now).then_some(Ringing::Telephone)
    }

    /// Whether the trainee is told of an event in words.
    fn tells(&self, event: &Event) -> bool {
        match event {
            Event::Failed(_) | Event::Repaired(_) => !self.conceals(),
            Event::Refused(_) => !self.is_silent() && !self.instructor.acted_last,
            Event::Train(_, Happening::RangIn(_) | Happening::Accident(_) | Happening::CouldNotStop(_)) => true,
            Event::Train(..) | Event::Printed(_) => !self.is_silent(),
            _ => true,
        }
    }
}

impl App {
    /// Lets time pass on the desk, unless a lesson is waiting for its trainee or is over.
    pub(super) fn advance_shift(&mut self, span: Duration) {
        if self.training.holds_clock() {
            return;
        }
        match &mut self.training.sitting {
            Some(sitting) => sitting.advance(&mut self.live, span),
            None => self.live.advance(span),
        }
    }

    /// Takes in what has happened in the shift, and returns what the trainee may hear of it.
    pub(super) fn follow_training(&mut self, ctx: &Context) -> Vec<(Time, Event)> {
        let mut events = self.live.look();
        let training = &mut self.training;
        if let Some(sitting) = &mut training.sitting {
            let has_ended = sitting.follow(&events, self.live.simulation().now());
            if has_ended {
                training.course.credit(&self.settings.trainee, sitting);
                self.live.let_go();
            }
            if has_ended || sitting.is_hurrying() {
                ctx.request_repaint_after(Duration::from_millis(50));
            }
        }
        events.retain(|(time, event)| {
            if let Event::Input(hand, input) = event {
                training.instructor.acted_last =
                    training.conceals() && *hand == Operator::Person && input.seat() == Seat::Instructor;
            }
            training.instructor.note(*time, event);
            training.telephone.note(*time, event);
            training.tells(event)
        });
        training.telephone.keep_up(&self.live.trains, self.live.simulation());
        if training.conceals() {
            self.live.trains.retain(|train| train.engine);
        }
        // All that is left is the timetable.
        for train in self.live.trains.iter_mut().filter(|_| training.is_silent()) {
            (train.doing, train.nodes, train.kmh) = (Doing::Due, Vec::new(), 0);
        }
        events
    }

    /// The keys that a hint or the model solution points at.
    pub(super) fn lesson_keys(&self) -> Vec<KeyId> {
        self.training.sitting.as_ref().map_or_else(Vec::new, Sitting::marked_keys)
    }

    pub(super) fn training_menu(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        ui.menu_button(self.text("menu-training"), |ui| {
            if self.entry(ui, "course-open", "") {
                self.open_course();
            }
            if self.training.is_in_lesson() && self.entry(ui, "lesson-leave", "") {
                self.leave_lesson(&ctx);
            }
            ui.separator();
            let title = self.text("instructor");
            ui.checkbox(&mut self.training.instructor.open, title).on_hover_text(self.text("instructor-help"));
        });
    }

    /// Checks that a command of the command line is the trainee's to give.
    pub(super) fn admit_command(&self, line: &str) -> Result<(), Error> {
        let is_allowed = match Command::parse(self.live.layout(), line) {
            Ok(Some(Command::Do(keying))) => keying.inputs.iter().all(|(_, input)| self.training.allows(input)),
            Ok(Some(_)) => !self.training.is_showing() && !self.training.is_silent(),
            Ok(None) | Err(_) => true,
        };
        if is_allowed { Ok(()) } else { Err(Error::plain(self.text("lesson-not-yours"))) }
    }

    /// The panels that take their room from the desk.
    pub(super) fn training_panels(&mut self, ui: &mut Ui) {
        self.strip_ui(ui);
        self.telephone_ui(ui);
    }

    pub(super) fn training_windows(&mut self, ctx: &Context) {
        if self.training.course.open {
            self.course_ui(ctx);
        } else {
            self.briefing_ui(ctx);
            self.debrief_ui(ctx);
        }
        self.instructor_ui(ctx);
    }
}
