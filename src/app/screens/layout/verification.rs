//! The strip below the desk while the station is searched for unsafe states, and the playing of one that is found.

use std::time::Duration;

use egui::{Align, Color32, Context, Label, Layout, Margin, Panel, ProgressBar, RichText, ScrollArea, Ui};

use super::lighting::Lighting;
use crate::app::background::{Background, Outcome};
use crate::app::dialogs::DialogState;
use crate::app::env::Env;
use crate::app::widgets::roomy;
use crate::layout::{KeyId, Station};
use crate::safety::verify::{CounterExample, SearchDepth, SearchReport, verify};
use crate::simulation::{Input, Scenario, Simulation};
use crate::views::desk::Marks;
use crate::views::style::{self, ACCENT, GOOD, TEXT, TROUBLE, size};

/// In points.
const HEIGHT: f32 = 88.0;
const BAR_HEIGHT: f32 = 8.0;
/// The way to a violation is played faster where it would take longer than this.
const LONGEST_PLAY: Duration = Duration::from_secs(15);
const PLAY_FRAME: Duration = Duration::from_millis(50);
/// The keys of an operation stay ringed for this much real time.
const RING_TIME: Duration = Duration::from_secs(1);

pub struct Verification {
    station: Station,
    stage: Stage,
}

enum Stage {
    Searching(Background<SearchReport>),
    /// The search has ended without a report.
    Failed,
    Safe(SearchReport),
    Unsafe(Box<Playback>),
}

/// The way to an unsafe state, in a simulation of its own.
struct Playback {
    example: CounterExample,
    simulation: Simulation,
    /// How many times faster than real time it runs.
    speed: f64,
}

impl Playback {
    fn begin(station: &Station, example: CounterExample) -> Self {
        let simulation =
            Simulation::start(Scenario { script: example.script.clone(), ..Scenario::empty(station.clone()) });
        let speed = (example.time - simulation.now()).div_duration_f64(LONGEST_PLAY).max(1.0);
        Self { example, simulation, speed }
    }

    fn has_arrived(&self) -> bool {
        self.simulation.now() >= self.example.time
    }

    fn pass_time(&mut self, real: Duration, ctx: &Context) {
        if !self.has_arrived() {
            let left = self.example.time - self.simulation.now();
            self.simulation.advance(real.mul_f64(self.speed).min(left));
            ctx.request_repaint_after(PLAY_FRAME);
        }
    }

    /// The keys that have just been worked. A real finger is too quick to be followed.
    fn latest_keys(&self) -> Vec<KeyId> {
        let now = self.simulation.now();
        let ring_time = RING_TIME.mul_f64(self.speed);
        let latest = self.example.script.iter().filter(|(time, _)| *time <= now && now - *time < ring_time);
        let key_of = |input: &Input| if let Input::KeyDown(key) | Input::Turn(key) = input { Some(*key) } else { None };
        latest.filter_map(|(_, input)| key_of(input)).collect()
    }

    fn lighting(&self) -> Lighting {
        let marks = if self.has_arrived() {
            Marks { obstacles: self.example.violation.elements(), ..Marks::default() }
        } else {
            Marks { held: self.latest_keys(), ..Marks::default() }
        };
        Lighting { shown: self.simulation.indications(), marks, flank: Vec::new() }
    }
}

impl Verification {
    pub fn begin(ctx: &Context, station: Station) -> Self {
        let searched = station.clone();
        let search = Background::begin(ctx, move |progress| {
            verify(&searched, SearchDepth::Full, &|step| progress.report(step.share_done))
        });
        Self { station, stage: Stage::Searching(search) }
    }

    pub fn pass_time(&mut self, real: Duration, ctx: &Context) {
        match &mut self.stage {
            Stage::Searching(search) => match search.poll() {
                Outcome::UnderWay => {}
                Outcome::Nothing => self.stage = Stage::Failed,
                Outcome::Done(mut report) => {
                    self.stage = match report.counter_example.take() {
                        Some(example) => Stage::Unsafe(Box::new(Playback::begin(&self.station, example))),
                        None => Stage::Safe(report),
                    };
                    ctx.request_repaint();
                }
            },
            Stage::Unsafe(playback) => playback.pass_time(real, ctx),
            Stage::Failed | Stage::Safe(_) => {}
        }
    }

    /// None unless a violation is on the desk.
    pub fn lighting(&self) -> Option<Lighting> {
        if let Stage::Unsafe(playback) = &self.stage { Some(playback.lighting()) } else { None }
    }

    /// Dropping it cancels the search.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) -> DialogState {
        let frame = style::bar().fill(style::CARD).inner_margin(Margin::symmetric(20, 10));
        let panel = Panel::bottom("verification").frame(frame).exact_size(HEIGHT).resizable(false);
        let row = |ui: &mut Ui| {
            let state = ui.scope(|ui| self.buttons_ui(ui, env)).inner;
            let words = ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0);
            ui.with_layout(Layout::top_down(Align::Min), |ui| words.show(ui, |ui| self.words_ui(ui, env)));
            state
        };
        panel
            .show_separator_line(false)
            .show(ui, |ui| ui.with_layout(Layout::right_to_left(Align::Center), row))
            .inner
            .inner
    }

    fn buttons_ui(&mut self, ui: &mut Ui, env: Env<'_>) -> DialogState {
        roomy::space_out(ui);
        let way_out = if matches!(self.stage, Stage::Searching(_)) { "replay-cancel" } else { "class-close" };
        let state = DialogState::closed_if(ui.button(env.text(way_out)).clicked());
        if let Stage::Unsafe(playback) = &mut self.stage
            && ui.add(style::main_button(env.text("editor-play-again"))).clicked()
        {
            **playback = Playback::begin(&self.station, playback.example.clone());
            env.ctx.request_repaint();
        }
        state
    }

    fn words_ui(&self, ui: &mut Ui, env: Env<'_>) {
        match &self.stage {
            Stage::Searching(search) => {
                let share = search.watch_progress(env.ctx);
                headline_ui(ui, env.text_with("editor-verifying", &[("percent", &((share * 100.0) as u32))]), TEXT);
                ui.add(ProgressBar::new(share).fill(ACCENT).desired_height(BAR_HEIGHT));
                ui.add(Label::new(RichText::new(env.text("editor-verifying-help")).weak()).truncate());
            }
            Stage::Failed => headline_ui(ui, env.text("editor-verify-failed"), TROUBLE),
            Stage::Safe(_) if self.station.layout().routes.is_empty() => {
                headline_ui(ui, env.text("editor-nothing-to-verify"), TEXT);
            }
            Stage::Safe(report) => {
                headline_ui(ui, env.text("editor-safe"), GOOD);
                let states = report.state_count.map_or(0, |count| count.states);
                ui.weak(env.text_with("editor-safe-covered", &[("pairs", &report.pairs), ("states", &states)]));
            }
            Stage::Unsafe(playback) => {
                let id = if playback.has_arrived() { "editor-unsafe" } else { "editor-unsafe-playing" };
                headline_ui(ui, env.text_with(id, &[("time", &playback.simulation.now())]), TROUBLE);
                ui.label(env.language.violation(self.station.layout(), &playback.example.violation));
            }
        }
    }
}

fn headline_ui(ui: &mut Ui, text: String, colour: Color32) {
    ui.add(Label::new(RichText::new(text).size(size::HEADING).color(colour)).truncate());
}
