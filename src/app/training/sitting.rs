//! A lesson that is under way in the window.

use std::sync::Arc;
use std::time::Duration;

use egui::Context;

use super::showing::Showing;
use crate::app::App;
use crate::app::live::Live;
use crate::base::Time;
use crate::layout::KeyId;
use crate::railway::field::Happening;
use crate::simulation::{Event, Operator, Scenario};
use crate::training::{Attempt, GoalState, Lesson, Part};

/// How much faster time passes while there is nothing to do but wait.
pub const HURRY: u32 = 20;

/// What stands over the desk, and keeps its clock.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sheet {
    Briefing,
    Debrief,
}

pub struct Sitting {
    pub attempt: Attempt,
    pub examination: bool,
    pub sheet: Option<Sheet>,
    /// The goal that the trainee has picked to look at, in place of the first that is open.
    pub picked: Option<usize>,
    /// How many hints of each goal have been asked for.
    pub hints: Vec<usize>,
    /// Time hurries until something happens.
    pub skipping: bool,
    pub showing: Option<Showing>,
    /// The model solution has been looked at.
    pub was_shown: bool,
    /// What is to be said below the debrief, and whether it is trouble.
    pub notice: Option<(String, bool)>,
    is_credited: bool,
}

impl Sitting {
    /// The trainee's own attempt, or the model's while that is being shown.
    pub fn watched(&self) -> &Attempt {
        self.showing.as_ref().map_or(&self.attempt, |showing| &showing.attempt)
    }

    /// The goal that is being worked on.
    pub fn goal(&self) -> Option<usize> {
        let goals = self.watched().goals();
        let picked = self.picked.filter(|goal| goals[*goal] == GoalState::Open && self.showing.is_none());
        picked.or_else(|| goals.iter().position(|goal| *goal == GoalState::Open))
    }

    pub fn marked_keys(&self) -> Vec<KeyId> {
        if let Some(showing) = &self.showing {
            return showing.coming_keys();
        }
        let Some(goal) = self.goal().filter(|_| self.attempt.ending().is_none()) else { return Vec::new() };
        let given = &self.attempt.lesson().goals[goal].hints[..self.hints[goal]];
        given.last().map(|hint| hint.keys.clone()).unwrap_or_default()
    }

    pub fn is_hurrying(&self) -> bool {
        self.skipping || self.showing.as_ref().is_some_and(Showing::is_hurrying)
    }

    pub fn advance(&mut self, live: &mut Live, span: Duration) {
        match &mut self.showing {
            Some(showing) => showing.advance(live, span),
            None => live.advance(if self.skipping { (span * HURRY).min(Duration::from_secs(3)) } else { span }),
        }
    }

    /// Gives the attempt the shift's inputs up to `now`. Returns true once, when the attempt is over.
    pub fn follow(&mut self, events: &[(Time, Event)], now: Time) -> bool {
        let goal = self.goal();
        let attempt = self.showing.as_mut().map_or(&mut self.attempt, |showing| &mut showing.attempt);
        for (time, event) in events {
            if let Event::Input(Operator::Person, input) = event {
                attempt.input(*time, input.clone());
            }
        }
        attempt.advance_to(now);
        let is_news = |event: &Event| match event {
            Event::Train(_, Happening::Reached(_) | Happening::Warned(_)) | Event::Sound(_) => false,
            Event::Input(hand, _) => *hand == Operator::Person,
            _ => true,
        };
        self.skipping &= goal == self.goal() && !events.iter().any(|(_, event)| is_news(event));
        let has_ended = self.attempt.ending().is_some() && !std::mem::replace(&mut self.is_credited, true);
        if has_ended {
            (self.sheet, self.skipping) = (Some(Sheet::Debrief), false);
        }
        has_ended
    }
}

impl App {
    /// Sets the desk up for a lesson, and shows its briefing.
    pub(in crate::app) fn begin_lesson(&mut self, ctx: &Context, lesson: Arc<Lesson>) {
        self.start(ctx, lesson.scenario.clone());
        hand_over(&mut self.live, &lesson);
        self.training.sitting = Some(Sitting {
            examination: self.training.course.examination || lesson.part == Part::Examination,
            sheet: Some(Sheet::Briefing),
            picked: None,
            hints: vec![0; lesson.goals.len()],
            skipping: false,
            showing: None,
            was_shown: false,
            notice: None,
            is_credited: false,
            attempt: Attempt::begin(lesson),
        });
        (self.open.legend, self.open.log, self.open.trains) = (false, false, false);
        ctx.request_repaint();
    }

    /// Goes over to the station's usual traffic.
    pub(super) fn leave_lesson(&mut self, ctx: &Context) {
        self.start(ctx, Scenario::usual(self.live.simulation().station().clone()));
    }

    /// Begins the lesson afresh, if there is one.
    pub(in crate::app) fn repeat_lesson(&mut self, ctx: &Context) {
        if let Some(sitting) = &self.training.sitting {
            self.begin_lesson(ctx, sitting.attempt.lesson().clone());
        }
    }
}

/// Runs what comes before the trainee's time, unseen and unheard.
pub fn hand_over(live: &mut Live, lesson: &Lesson) {
    live.advance(lesson.handover - live.simulation().now());
    live.look();
}
