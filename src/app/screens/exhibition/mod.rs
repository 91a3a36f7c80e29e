//! The exhibition, which runs by itself in a museum. `docs/exhibition.md` describes it.
//!
//! It has three *acts*. In the *demonstration* the automatic signaller works the traffic, and a *caption* explains each
//! step. The *tour* goes from part to part of the desk. In a *visit* someone works the desk, beginning with the *tasks*.
//!
//! These modules know real time only as the spans that they are given, and nothing of the screen:
//!
//! | module | holds |
//! | --- | --- |
//! | [`caption`], [`operation`], [`train_number`] | the words for events, for keys, and for a train's routing digit |
//! | [`numbering`] | the numbers by which a visitor meets points and trains |
//! | [`task`] | deriving the tasks from the layout |
//! | [`demonstration`], [`showcase`], [`visit`] | the shift of each act |
//! | [`director`] | which act is on |
//! | [`turnstile`] | telling one visit from the next, to count them |
//!
//! These draw it:
//!
//! | module | holds |
//! | --- | --- |
//! | [`scale`] | lettering that grows with the screen |
//! | [`stage`] | sharing the screen among the [`lookout`], the [`desk`], the [`easel`] and the [`certificate`] |
//! | [`band`], [`buttons`] | the words below the stage |
//! | [`kiosk`] | keeping visitors from leaving |

mod band;
mod buttons;
mod caption;
mod certificate;
mod demonstration;
mod desk;
mod director;
mod easel;
mod kiosk;
mod lookout;
mod numbering;
mod operation;
mod scale;
mod showcase;
mod stage;
mod task;
#[cfg(test)]
mod tests;
mod train_number;
mod turnstile;
mod visit;

use std::time::Duration;

use egui::{Align2, Area, CentralPanel, Event, Id, Ui, vec2};

use director::Director;
use kiosk::KioskLock;
use scale::Scale;
use stage::Stage;
use turnstile::Turnstile;
use visit::Visit;

use crate::app::command::{ScreenCommand, VisitorCommand};
use crate::app::env::Env;
use crate::app::live::Clock;
use crate::app::permissions::Mode;
use crate::app::sound::{self, Rumble, Speaker};
use crate::app::widgets::focus;
use crate::base::Language;
use crate::layout::Station;
use crate::simulation::Scenario;
use crate::training::tour::{Attendance, Tour};
use crate::views::desk::focus_on_arrow;
use crate::views::style;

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
    /// The language that the exhibition was started in, in place of the one in the settings.
    own_language: Option<Language>,
    /// The language that a visitor has chosen in place of that.
    visitors_language: Option<Language>,
    turnstile: Turnstile,
}

impl Exhibition {
    pub fn in_window(scenario: Scenario, tour: Tour) -> Self {
        Self::new(scenario, tour, Venue::Window)
    }

    pub fn in_kiosk(
        scenario: Scenario,
        tour: Tour,
        language: Option<Language>,
        attendance: Option<Attendance>,
    ) -> Self {
        let exhibition = Self::new(scenario, tour, Venue::Kiosk(KioskLock::default()));
        Self { own_language: language, turnstile: Turnstile::new(attendance), ..exhibition }
    }

    fn new(scenario: Scenario, tour: Tour, venue: Venue) -> Self {
        log::info!("the exhibition of {} begins", scenario.station.name());
        let mut director = Director::new(scenario, tour);
        director.preparation.begin();
        Self {
            stage: Stage::new(director.station()),
            director,
            venue,
            clock: Clock::default(),
            own_language: None,
            visitors_language: None,
            turnstile: Turnstile::new(None),
        }
    }

    pub fn mode(&self) -> Mode {
        match self.venue {
            Venue::Window => Mode::Exhibition,
            Venue::Kiosk(_) => Mode::Kiosk,
        }
    }

    pub fn station(&self) -> &Station {
        self.director.station()
    }

    pub fn carry_out(&mut self, command: VisitorCommand) {
        match command {
            VisitorCommand::Watch => self.director.watch(),
            VisitorCommand::TourOn => self.director.tour_on(),
            VisitorCommand::TourBack => self.director.tour_back(),
            VisitorCommand::BeginVisit => self.director.begin_visit(),
            VisitorCommand::Gesture(gesture) => self.in_visit(|visit| visit.gesture(gesture)),
            VisitorCommand::LetGo => self.in_visit(Visit::touch_beside_keys),
            VisitorCommand::GoOn => self.in_visit(Visit::go_on),
            VisitorCommand::SkipTask => self.in_visit(Visit::skip_task),
            VisitorCommand::ChooseLanguage(language) => self.visitors_language = Some(language),
        }
    }

    fn in_visit(&mut self, act: impl FnOnce(&mut Visit)) {
        if let Some(visit) = self.director.visit_mut() {
            act(visit);
        }
    }

    fn tasks_done(&self) -> usize {
        self.director.visit().map_or(0, |visit| visit.score.tasks.len())
    }

    pub fn pass_time(&mut self, real: Duration, env: Env<'_>, speaker: &mut Speaker) {
        if let Venue::Kiosk(lock) = &mut self.venue {
            lock.keep_the_screen(env.ctx);
        }
        let real = self.clock.simulated(real);
        let tasks_done_before = self.tasks_done();
        for sound in self.director.run(real) {
            speaker.play(sound);
        }
        if self.tasks_done() > tasks_done_before {
            self.turnstile.count_task();
        }
        if let Some(train) = self.stage.passing.filter(|_| self.director.speed() > 0.0) {
            speaker.hear_train(Rumble::of(train.nearness, train.kmh));
        }
        speaker.set_ringing(sound::ringing_on(&self.director.shown().desk), env.settings.loudness());

        self.turnstile.pass_time(real);
        if self.turnstile.untouched_for() > LANGUAGE_LASTS {
            self.visitors_language = None;
        }
        env.ctx.request_repaint_after(self.director.time_to_next_change().clamp(QUICKEST_FRAME, SLOWEST_FRAME));
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let env = Env { language: self.visitors_language.or(self.own_language).unwrap_or(env.language), ..env };
        if ui.input(|input| input.events.iter().any(is_touch_or_key)) {
            self.turnstile.note_touch();
            self.director.note_visitor_is_there();
            env.ctx.request_repaint();
        }
        if focus::nothing_is_focused(env.ctx) {
            focus_on_arrow(env.ctx);
        }

        let scale = Scale::of_screen(ui.max_rect());
        let outdoors = self.director.live_mut().outdoors();
        band::show(ui, env, scale, &self.director);
        CentralPanel::default()
            .frame(style::surround())
            .show(ui, |ui| self.stage.ui(ui, env, scale, &self.director, &outdoors));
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
    Area::new(Id::unique("leave")).anchor(Align2::LEFT_TOP, vec2(6.0, 6.0)).show(env.ctx, |ui| {
        style::bar().corner_radius(4).show(ui, |ui| env.button(ui, "demo-leave", ScreenCommand::GoBack));
    });
    if focus::escape_pressed(env.ctx) {
        env.send(ScreenCommand::GoBack);
    }
}
