//! The exhibition, which runs by itself in a museum. `docs/exhibition.md` describes it.
//!
//! It has three *acts*. In the [`demonstration`] the automatic signaller works the traffic, and a [`caption`] explains
//! each step. The *tour* goes from part to part of the desk. In a [`visit`] someone works the desk, beginning with a
//! [`task`]. The [`director`] decides which act is on.
//!
//! Those modules know real time only as the spans that they are given, and nothing of the screen. The [`stage`] draws
//! the desk for them, and the [`band`] the words below it. The [`kiosk`] keeps visitors from leaving.

mod band;
mod caption;
mod demonstration;
mod director;
mod kiosk;
mod stage;
mod task;
#[cfg(test)]
mod tests;
mod visit;

use std::time::Duration;

use egui::{Align2, Area, CentralPanel, Event, Id, Ui, vec2};

use director::Director;
use kiosk::KioskLock;
use stage::Stage;

use crate::app::command::{ScreenCommand, VisitorCommand};
use crate::app::env::Env;
use crate::app::live::Clock;
use crate::app::permissions::Mode;
use crate::app::sound::{self, Speaker};
use crate::app::widgets::focus;
use crate::base::Language;
use crate::layout::Station;
use crate::simulation::Scenario;
use crate::training::tour::Tour;
use crate::views::{desk, style};

/// The real time between two frames, at least and at most.
const QUICKEST_FRAME: Duration = Duration::from_millis(120);
const SLOWEST_FRAME: Duration = Duration::from_millis(500);
/// A visitor's language stays for this long after the last touch, which is enough for a tour.
const LANGUAGE_LASTS: Duration = Duration::from_secs(10 * 60);

/// Where the exhibition is shown.
enum Venue {
    /// In the ordinary window, over a shift that waits.
    Window,
    Kiosk(KioskLock),
}

pub struct Exhibition {
    director: Director,
    stage: Stage,
    venue: Venue,
    /// It runs at the pace of real time, and serves to cut that into whole milliseconds.
    clock: Clock,
    /// The language that a visitor has chosen in place of the one in the settings.
    visitors_language: Option<Language>,
    untouched_for: Duration,
}

impl Exhibition {
    pub fn in_window(scenario: Scenario, tour: Tour) -> Self {
        Self::new(scenario, tour, Venue::Window)
    }

    pub fn in_kiosk(scenario: Scenario, tour: Tour) -> Self {
        Self::new(scenario, tour, Venue::Kiosk(KioskLock::default()))
    }

    fn new(scenario: Scenario, tour: Tour, venue: Venue) -> Self {
        log::info!("the exhibition of {} begins", scenario.station.name());
        Self {
            stage: Stage::new(scenario.station.clone()),
            director: Director::new(scenario, tour),
            venue,
            clock: Clock::default(),
            visitors_language: None,
            untouched_for: Duration::ZERO,
        }
    }

    pub fn mode(&self) -> Mode {
        match self.venue {
            Venue::Window => Mode::Exhibition,
            Venue::Kiosk(_) => Mode::Kiosk,
        }
    }

    pub fn station(&self) -> &Station {
        self.director.live().simulation().station()
    }

    pub fn carry_out(&mut self, command: VisitorCommand) {
        match command {
            VisitorCommand::Watch => self.director.watch(),
            VisitorCommand::TourOn => self.director.tour_on(),
            VisitorCommand::BeginTask => self.director.begin_task(),
            VisitorCommand::Gesture(gesture) => {
                if let Some(visit) = self.director.visit_mut() {
                    visit.gesture(gesture);
                }
            }
            VisitorCommand::LetGo => {
                if let Some(visit) = self.director.visit_mut() {
                    visit.let_go();
                }
            }
            VisitorCommand::ChooseLanguage(language) => self.visitors_language = Some(language),
        }
    }

    pub fn pass_time(&mut self, real: Duration, env: Env<'_>, speaker: &mut Speaker) {
        if let Venue::Kiosk(lock) = &mut self.venue {
            lock.keep_the_screen(env.ctx);
        }
        let real = self.clock.simulated(real);
        for sound in self.director.run(real) {
            speaker.play(sound);
        }
        speaker.set_ringing(sound::ringing_on(&self.director.live().shown.desk), env.settings.loudness());

        self.untouched_for += real;
        if self.untouched_for > LANGUAGE_LASTS {
            self.visitors_language = None;
        }
        env.ctx.request_repaint_after(self.director.time_to_next_change().clamp(QUICKEST_FRAME, SLOWEST_FRAME));
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let env = Env { language: self.visitors_language.unwrap_or(env.language), ..env };
        if ui.input(|input| input.events.iter().any(is_touch_or_key)) {
            self.untouched_for = Duration::ZERO;
            self.director.note_visitor_is_there();
            env.ctx.request_repaint();
        }
        if focus::nothing_is_focused(env.ctx) {
            desk::focus_on_arrow(env.ctx);
        }

        band::show(ui, env, &self.director);
        CentralPanel::default().frame(style::surround()).show(ui, |ui| self.stage.ui(ui, env, &self.director));
        if env.allows(ScreenCommand::GoBack) {
            leave_ui(env);
        }
    }
}

fn is_touch_or_key(event: &Event) -> bool {
    matches!(event, Event::PointerButton { .. } | Event::Touch { .. } | Event::Key { .. })
}

/// The way back to the shift: a button in the corner, or Escape.
fn leave_ui(env: Env<'_>) {
    Area::new(Id::unique("leave")).anchor(Align2::RIGHT_TOP, vec2(-6.0, 6.0)).show(env.ctx, |ui| {
        style::bar().corner_radius(4).show(ui, |ui| env.button(ui, "demo-leave", ScreenCommand::GoBack));
    });
    if focus::escape_pressed(env.ctx) {
        env.send(ScreenCommand::GoBack);
    }
}
