//! The window round the desk: menus, clock, messages, sound and language.
//!
//! [`live::Live`] holds the running shift. The other files each add one part of the window to [`App`].

mod clock;
mod context_menu;
mod desk;
mod exhibition;
mod hand;
mod help;
mod live;
mod menus;
mod messages;
mod opening;
mod reload;
mod replay;
mod settings;
mod sound;
mod start;
mod stations;
mod status_bar;
mod style;
#[cfg(test)]
mod tests;
mod tooltips;
mod top_bar;
mod training;
mod trains;
mod window;

use std::time::Duration;

use egui::{CentralPanel, Context, Frame, Ui};

use clock::Clock;
use exhibition::{Exhibition, Kiosk};
use live::Live;
use messages::Messages;
use settings::Settings;
use sound::Speaker;
use window::title;

use crate::base::Error;
use crate::shift::Recording;
use crate::simulation::{Event, Scenario};
use crate::training::tour::Tour;
use crate::views::desk::Panel;

/// The least time between frames that only the clock's digits ask for, and that events ask for.
const CLOCK_FRAME: Duration = Duration::from_millis(500);
const EVENT_FRAME: Duration = Duration::from_millis(50);

/// Opens the window with the start screen on the desk, and returns once it is closed.
pub(crate) fn start(scenario: Scenario) -> Result<(), Error> {
    open(scenario, |app, _| app.open.start = app.settings.start_screen.then_some(start::Page::Ways))
}

/// The same without the start screen, and with the player where there is a recording.
pub(crate) fn run(scenario: Scenario, recording: Option<Recording>) -> Result<(), Error> {
    open(scenario, |app, ctx| recording.into_iter().for_each(|recording| app.replay(ctx, recording)))
}

/// Opens the window on a lesson's briefing.
pub(crate) fn teach(lesson: std::sync::Arc<crate::training::Lesson>) -> Result<(), Error> {
    open(lesson.scenario.clone(), |app, ctx| app.begin_lesson(ctx, lesson))
}

fn open(scenario: Scenario, prepare: impl FnOnce(&mut App, &Context)) -> Result<(), Error> {
    window::open(title(&scenario), false, |ctx, settings| {
        let mut app = App::new(ctx, scenario, settings, Speaker::plug_in());
        app.training.course.file = crate::training::Progress::usual_path();
        prepare(&mut app, ctx);
        app.record_into(crate::shift::Archive::of_user());
        app
    })
}

/// Runs the exhibition until the staff end it.
pub(crate) fn exhibit(scenario: Scenario, tour: Tour) -> Result<(), Error> {
    window::open(title(&scenario), true, |ctx, settings| {
        style::install(ctx);
        Kiosk::new(Exhibition::new(scenario, tour, settings), Speaker::plug_in())
    })
}

/// The windows that can be opened over the desk.
#[derive(Default)]
struct Open {
    trains: bool,
    log: bool,
    legend: bool,
    start: Option<start::Page>,
}

struct App {
    live: Live,
    clock: Clock,
    panel: Panel,
    desk: desk::DeskState,
    messages: Messages,
    settings: Settings,
    speaker: Speaker,
    opening: opening::Opening,
    open: Open,
    watch: Option<reload::Watch>,
    /// While there is one it has the window, and the shift waits.
    exhibition: Option<Exhibition>,
    command: String,
    shifts: replay::Shifts,
    training: training::Training,
}

impl App {
    fn new(ctx: &Context, scenario: Scenario, settings: Settings, speaker: Speaker) -> Self {
        style::install(ctx);
        Self {
            watch: reload::Watch::over(ctx, &scenario),
            exhibition: None,
            panel: Panel::new(scenario.station.clone()),
            messages: Messages::about(&scenario),
            live: Live::recorded(scenario),
            clock: Clock::default(),
            desk: Default::default(),
            settings,
            speaker,
            opening: Default::default(),
            open: Open::default(),
            command: String::new(),
            shifts: Default::default(),
            training: Default::default(),
        }
    }

    /// Ends the shift and begins another.
    fn start(&mut self, ctx: &Context, scenario: Scenario) {
        self.begin(ctx, Live::recorded(scenario));
    }

    fn begin(&mut self, ctx: &Context, live: Live) {
        let scenario = live.simulation().scenario();
        ctx.send_viewport_cmd(egui::ViewportCommand::Title(title(scenario)));
        self.panel = Panel::new(scenario.station.clone());
        (self.watch, self.open.start) = (reload::Watch::over(ctx, scenario), None);
        self.messages = Messages::about(scenario);
        self.live = live;
        self.shifts.begin();
        self.training.begin();
        self.clock = Clock::default();
        self.desk = desk::DeskState::default();
    }

    /// The message with this id in the user's language.
    fn text(&self, id: &str) -> String {
        self.settings.language.text(id)
    }

    /// Takes in what has happened, and asks for the next frame when there will be something new to see.
    fn catch_up(&mut self, ctx: &Context) {
        for (time, event) in self.follow_training(ctx) {
            if let Event::Sound(sound) = event {
                self.speaker.play(sound);
            }
            self.messages.note(self.live.layout(), time, event);
        }
        let stands = self.clock.paused || self.training.holds_clock();
        let telephone = self.training.ringing(self.live.simulation().now());
        let ringing = sound::ringing(&self.live.shown.desk).into_iter().chain(telephone);
        self.speaker.keep(ringing.filter(|_| !stands).collect(), self.settings.loudness());

        let mut wait = self.messages.fade();
        if !stands {
            let now = self.live.simulation().now();
            let real = |time| (time - now) / self.clock.speed;
            let tick = real(now.next_multiple(Duration::from_secs(1)));
            let tick = if self.clock.speed == 1 { tick } else { CLOCK_FRAME };
            let change = self.live.next_change().map(|time| real(time).max(EVENT_FRAME));
            wait = wait.into_iter().chain(change).chain([tick]).min();
        }
        if let Some(wait) = wait {
            // egui wakes one frame early, which would find nothing changed.
            ctx.request_repaint_after(wait + Duration::from_secs_f32(1.2 * ctx.input(|input| input.predicted_dt)));
        }
    }
}

impl eframe::App for App {
    /// This is called for a hidden window too, so the trains keep running.
    fn logic(&mut self, ctx: &Context, _: &mut eframe::Frame) {
        let passed = self.clock.read();
        if let Some(exhibition) = &mut self.exhibition {
            return exhibition.keep_time(ctx, &mut self.speaker);
        } else if self.shifts.holds_clock() {
            return self.run_player(ctx);
        }
        self.keep_shift();
        self.advance_shift(passed);
        self.catch_up(ctx);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let ctx = ui.ctx().clone();
        crate::views::desk::set_colour_blind(&ctx, self.settings.colour_blind);
        if let Some(exhibition) = &mut self.exhibition {
            exhibition.ui(ui);
            self.exhibition.take_if(|exhibition| exhibition.leave_ui(&ctx));
            return;
        }
        if self.shifts.is_playing() {
            self.player_ui(ui);
            self.shifts_ui(&ctx);
            return self.opening_ui(&ctx);
        }
        self.shortcuts(&ctx);
        self.top_bar_ui(ui);
        self.status_bar_ui(ui);
        self.training_panels(ui);
        self.trains_window(&ctx);
        CentralPanel::default().frame(Frame::new().fill(style::SURROUND)).show(ui, |ui| self.desk_ui(ui));
        self.reload_ui(&ctx);
        self.log_window(&ctx);
        self.legend_window(&ctx);
        self.training_windows(&ctx);
        self.shifts_ui(&ctx);
        self.opening_ui(&ctx);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        self.settings.save(storage);
    }

    /// macOS ends the program without dropping anything.
    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        self.live.end();
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}
