//! Putting a recorded shift back on the desk, as the lesson or the free shift that it was.

use std::path::Path;

use crate::app::App;
use crate::app::command::{RestorePurpose, RestoredShift};
use crate::app::live::Live;
use crate::app::screens::{FreeShift, LessonScreen, Screen};
use crate::app::widgets::Remark;
use crate::base::{Language, Time};
use crate::shift::{self, Note, Recording};
use crate::simulation::Input;
use crate::training::{Continuation, Keeper};

impl App {
    pub(super) fn go_live(&mut self, restored: RestoredShift) {
        let RestoredShift { simulation, recorder, original, purpose } = restored;
        let time = simulation.now();
        log::info!("{} goes on from {time}", original.name);

        let is_taken_over = purpose == RestorePurpose::TakeOver;
        let Continuation { keeper, logbook } = Continuation::of(&original, &simulation, is_taken_over);
        let mut live = Live::going_on(simulation, recorder, &original, logbook);
        if is_taken_over && live.simulation().is_signaller_on() {
            live.input(Input::SwitchSignaller(false));
        }
        let mut screen = match keeper {
            Keeper::Free(assessor) => {
                live.assess_with(assessor);
                Screen::FreeShift(Box::new(FreeShift::new(&self.ctx, live)))
            }
            Keeper::Lesson(attempt) => {
                note_gone_on(&original);
                let mut lesson = LessonScreen::go_on(live, *attempt);
                if self.course.is_locked() {
                    lesson.withhold_help();
                }
                Screen::Lesson(Box::new(lesson))
            }
        };
        if let Some(workplace) = screen.workplace_mut() {
            workplace.telephone.recall(&original, time);
        }
        self.replace_screens(screen);
        // The first steps are written for a shift that is just beginning.
        self.settings.welcome = false;
        self.tell_of_going_on(&original, time, self.settings.language);

        // A program that was killed may not have saved the name that it had been given.
        let name = original.logbook.trainee();
        if !is_taken_over && self.settings.trainee.trim().is_empty() && !name.is_empty() {
            self.dialogs.ask_who_is_at_the_desk(name);
        }
    }

    fn tell_of_going_on(&mut self, original: &Recording, time: Time, language: Language) {
        let is_lesson = matches!(self.screens.current(), Screen::Lesson(_));
        let id = match (is_lesson, original.logbook.is_examination()) {
            (true, true) => "examination-gone-on",
            (true, false) => "lesson-gone-on",
            (false, _) => "taken-over",
        };
        self.tell(Remark::Answer(language.text_with(id, &[("time", &time)])));
        if !is_lesson && original.logbook.is_lesson_under_way_at(time) {
            self.tell(Remark::Trouble(language.text("lesson-not-gone-on")));
        }
        // The shift went on for longer than its damaged file tells.
        if let Some(flaw) = original.flaw
            && flaw.hides_records()
            && time == original.end()
        {
            self.tell(Remark::Trouble(flaw.text(language, time)));
        }
    }
}

/// Whoever goes on from the same file once more knows what is coming.
fn note_gone_on(original: &Recording) {
    if original.logbook.outcome().is_none()
        && !original.has_gone_on
        && let Err(cause) = shift::append_notes(Path::new(&original.name), &[Note::GoneOn])
    {
        log::warn!("{} cannot be told that it has gone on: {cause}", original.name);
    }
}
