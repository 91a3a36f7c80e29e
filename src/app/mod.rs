//! The window round the desk: menus, clock, messages, sound and language.
//!
//! [`live::Live`] holds the running shift. The other files each add one part of the window to [`App`].

mod clock;
mod context_menu;
mod desk;
mod hand;
mod help;
mod live;
mod menus;
mod messages;
mod opening;
mod replay;
mod settings;
mod sound;
mod status_bar;
mod style;
#[cfg(test)]
mod tests;
mod tooltips;
mod top_bar;
mod training;
mod trains;

use std::time::Duration;

use egui::{CentralPanel, Context, Frame, Ui, ViewportBuilder};

use clock::Clock;
use live::Live;
use messages::Messages;
use settings::Settings;
use sound::Speaker;

use crate::panel::Panel;
use crate::simulation::{Event, Scenario};
use crate::{Error, Recording};

/// The least time between frames that only the clock's digits ask for, and that events ask for.
const CLOCK_FRAME: Duration = Duration::from_millis(500);
const EVENT_FRAME: Duration = Duration::from_millis(50);

/// Opens the window, and returns once it is closed.
pub(crate) fn run(scenario: Scenario, recording: Option<Recording>) -> Result<(), Error> {
    let viewport = ViewportBuilder::default()
        .with_app_id("stelltisch")
        .with_title(title(&scenario))
        .with_inner_size([1920.0, 1080.0])
        .with_maximized(true)
        .with_min_inner_size([900.0, 520.0]);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    let create = |creation: &eframe::CreationContext<'_>| {
        let mut app = App::new(&creation.egui_ctx, scenario, Settings::load(creation.storage), Speaker::plug_in());
        recording.into_iter().for_each(|recording| app.replay(&creation.egui_ctx, recording));
        app.training.course.file = crate::training::Progress::usual_path();
        app.record_into(crate::shift::Archive::of_user());
        Ok(Box::new(app) as Box<dyn eframe::App>)
    };
    eframe::run_native("stelltisch", options, Box::new(create)).map_err(|error| {
        let no_display = matches!(error, eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_));
        let advice = Settings::default().language.text(if no_display { "no-display" } else { "no-opengl" });
        // winit begins its message with the place in its own source.
        let cause = error.to_string();
        Error::plain(format!("{advice}\n({})", cause.rsplit(": ").next().unwrap_or(&cause)))
    })
}

fn title(scenario: &Scenario) -> String {
    format!("{} – Stelltisch", scenario.station.name())
}

/// The windows that can be opened over the desk.
#[derive(Default)]
struct Open {
    trains: bool,
    log: bool,
    legend: bool,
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
    command: String,
    shifts: replay::Shifts,
    training: training::Training,
}

impl App {
    fn new(ctx: &Context, scenario: Scenario, settings: Settings, speaker: Speaker) -> Self {
        style::install(ctx);
        Self {
            panel: Panel::new(scenario.station.clone()),
            live: Live::recorded(scenario),
            clock: Clock::default(),
            desk: Default::default(),
            messages: Messages::default(),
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
        self.live = live;
        self.shifts.begin();
        self.training.begin();
        (self.clock, self.desk, self.messages) = Default::default();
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
        let ringing = sound::ringing(&self.live.shown.desk).into_iter().chain(self.training.ringing());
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
        if self.shifts.holds_clock() {
            return self.run_player(ctx);
        }
        self.keep_shift();
        self.advance_shift(passed);
        self.catch_up(ctx);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let ctx = ui.ctx().clone();
        self.shifts_ui(&ctx);
        if self.shifts.is_playing() {
            self.player_ui(ui);
            return self.opening_ui(&ctx);
        }
        self.shortcuts(&ctx);
        self.top_bar_ui(ui);
        self.status_bar_ui(ui);
        self.training_panels(ui);
        self.trains_window(&ctx);
        CentralPanel::default().frame(Frame::new().fill(style::SURROUND)).show(ui, |ui| self.desk_ui(ui));
        self.log_window(&ctx);
        self.legend_window(&ctx);
        self.training_windows(&ctx);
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
