//! The exhibition, which runs by itself. `docs/exhibition.md` describes it.
//!
//! The [`director`] and what it directs know real time only as the spans that they are given, and nothing of
//! the screen. This file and the [`band`] draw them.

mod band;
mod caption;
mod director;
mod kiosk;
mod show;
mod task;
#[cfg(test)]
mod tests;
mod visit;

use std::time::Duration;

use egui::emath::TSTransform;
use egui::{CentralPanel, Color32, Context, Event, Frame, Painter, Pos2, Rect, Stroke, StrokeKind, Ui, Vec2, vec2};

use director::{Act, Director};
pub(super) use kiosk::Kiosk;

use super::clock::Clock;
use super::settings::Settings;
use super::sound::{self, Speaker};
use super::{style, tooltips};
use crate::base::Language;
use crate::layout::{Element, Instrument, KeyId, Layout, Role};
use crate::simulation::Scenario;
use crate::training::tour::{Sight, Tour};
use crate::views::desk::{self, Gesture, Marks, Panel, Target};

/// The real time between two frames, at least and at most.
const QUICKEST: Duration = Duration::from_millis(120);
const SLOWEST: Duration = Duration::from_millis(500);
/// A visitor's language stays for this long after the last touch, which is enough for a tour.
const LANGUAGE_LASTS: Duration = Duration::from_secs(10 * 60);
/// The view shows at least this many tiles, and this many round what it is about.
const CLOSEST: Vec2 = vec2(20.0, 9.0);
const MARGIN: f32 = 2.5;
/// The radius of the ring round a key, in tiles. It goes round the signal and its name too.
const RING: f32 = 1.75;

pub(super) struct Exhibition {
    director: Director,
    panel: Panel,
    clock: Clock,
    settings: Settings,
    language: Language,
    untouched: Duration,
}

impl Exhibition {
    pub fn new(scenario: Scenario, tour: Tour, settings: Settings) -> Self {
        let (panel, language) = (Panel::new(scenario.station.clone()), settings.language);
        Self {
            director: Director::new(scenario, tour),
            panel,
            clock: Clock::default(),
            settings,
            language,
            untouched: Duration::ZERO,
        }
    }

    pub fn keep_time(&mut self, ctx: &Context, speaker: &mut Speaker) {
        let real = self.clock.read();
        self.run(real, speaker);
        let next =
            if matches!(self.director.act, Act::Visited(_)) { QUICKEST * 2 } else { self.director.show.next_change() };
        ctx.request_repaint_after(next.clamp(QUICKEST, SLOWEST));
    }

    fn run(&mut self, real: Duration, speaker: &mut Speaker) {
        self.director.run(real).into_iter().for_each(|sound| speaker.play(sound));
        speaker.keep(sound::ringing(&self.director.live().shown.desk), self.settings.loudness());
        self.untouched += real;
        if self.untouched > LANGUAGE_LASTS {
            self.language = self.settings.language;
        }
    }

    pub fn ui(&mut self, ui: &mut Ui) {
        desk::set_colour_blind(ui.ctx(), self.settings.colour_blind);
        let is_input =
            |event: &Event| matches!(event, Event::PointerButton { .. } | Event::Touch { .. } | Event::Key { .. });
        if ui.input(|input| input.events.iter().any(is_input)) {
            self.untouched = Duration::ZERO;
            self.director.stir();
            ui.ctx().request_repaint();
        }
        if ui.memory(|memory| memory.focused().is_none()) {
            desk::focus_on_arrow(ui.ctx());
        }
        self.band_ui(ui);
        CentralPanel::default().frame(Frame::new().fill(style::SURROUND)).show(ui, |ui| self.desk_ui(ui));
    }

    fn desk_ui(&mut self, ui: &mut Ui) {
        let (ctx, screen) = (ui.ctx().clone(), ui.max_rect());
        let (live, director) = (self.director.live(), &self.director);
        let (layout, sights) = (live.layout(), director.stop().map_or(&[][..], |stop| &stop.sights));
        let spotlight = self.panel.bounds_of(&ctx, sights.iter().flat_map(|sight| targets(layout, *sight)));
        let (marks, ringed, area) = match &director.act {
            Act::Visited(visit) => {
                let keys = visit.task.iter().flat_map(|task| &task.keys).map(|key| Target::Key(*key));
                let approach = visit.task.iter().map(|task| Sight::Element(layout.approach_of(task.signal).into()));
                let train = approach.flat_map(|track| targets(layout, track));
                (visit.marks(), visit.next_key().into_iter().collect(), self.panel.bounds_of(&ctx, keys.chain(train)))
            }
            _ => {
                let held = director.show.ringed().to_vec();
                (Marks { held: held.clone(), ..Marks::default() }, held, spotlight)
            }
        };
        let framed = |area: Rect| Rect::from_center_size(area.center(), area.expand(MARGIN).size().max(CLOSEST));
        self.panel.guide_to(&ctx, area.map(framed));
        let report = self.panel.show(ui, &live.shown, &marks, |key| tooltips::key_title(self.language, layout, key));
        let painter = ui.painter_at(screen);
        if let Some(lit) = spotlight {
            dim_around(&painter, report.screen_from_tile * lit.expand2(vec2(1.1, 1.3)));
        }
        ring_keys(&painter, layout, &ringed, report.screen_from_tile);

        if let Act::Visited(visit) = &mut self.director.act {
            // A finger need not be exact: anywhere within the ring is the task's key.
            let touch = ui.input(|input| input.pointer.interact_pos().filter(|_| input.pointer.primary_pressed()));
            let touch = touch.filter(|at| screen.contains(*at)).map(|at| report.screen_from_tile.inverse() * at);
            let is_near = |key: &KeyId| touch.is_some_and(|at| at.distance(place_of(visit.live.layout(), *key)) < RING);
            let gestures =
                visit.next_key().filter(is_near).map_or(report.gestures, |key| Gesture::click(key, false).into());
            gestures.into_iter().for_each(|gesture| visit.gesture(gesture));
            if report.clicked_beside {
                visit.let_go();
            }
        } else if !report.gestures.is_empty() || report.clicked_beside || report.asked_about.is_some() {
            self.director.welcome();
        }
    }
}

/// What stands for a sight on the desk.
fn targets(layout: &Layout, sight: Sight) -> Vec<Target> {
    let with_key = |target, key: Option<KeyId>| key.map(Target::Key).into_iter().chain([target]).collect();
    match sight {
        Sight::Instrument(Instrument::Keypad) => {
            let on_keypad = |key: &KeyId| matches!(layout.keys[*key].role, Role::Digit(_) | Role::ControlField);
            layout.keys.indices().filter(on_keypad).map(Target::Key).collect()
        }
        Sight::Instrument(instrument) => vec![Target::Instrument(instrument)],
        Sight::Element(Element::Key(id)) => vec![Target::Key(id)],
        Sight::Element(Element::Window(id)) => vec![Target::Window(id)],
        Sight::Element(Element::Signal(id)) => with_key(Target::Signal(id), layout.signals[id].key),
        Sight::Element(Element::Dwarf(id)) => with_key(Target::Dwarf(id), Some(layout.dwarfs[id].key)),
        Sight::Element(Element::Line(id)) if layout.lines[id].arrows.is_some() => vec![Target::Arrows(id)],
        Sight::Element(element) => {
            let nodes = layout.sections_of(element).into_iter().flat_map(|section| &layout.sections[section].nodes);
            nodes.map(|node| Target::Track(*node)).collect()
        }
    }
}

fn dim_around(painter: &Painter, lit: Rect) {
    let (all, lit) = (painter.clip_rect(), egui::emath::GuiRounding::round_to_pixels(lit, painter.pixels_per_point()));
    let row = Rect::from_x_y_ranges(all.x_range(), lit.y_range());
    for part in [
        all.with_max_y(lit.top()),
        all.with_min_y(lit.bottom()),
        row.with_max_x(lit.left()),
        row.with_min_x(lit.right()),
    ] {
        painter.add(egui::Shape::gradient_rect(part, egui::Direction::TopDown, [Color32::from_black_alpha(120); 2]));
    }
    painter.rect_stroke(lit, 3.0, Stroke::new(4.0, style::AMBER), StrokeKind::Middle);
}

fn place_of(layout: &Layout, key: KeyId) -> Pos2 {
    Pos2::new(layout.keys[key].at.x, layout.keys[key].at.y)
}

/// Rings that can be seen from across a room.
fn ring_keys(painter: &Painter, layout: &Layout, keys: &[KeyId], screen_from_tile: TSTransform) {
    let radius = RING * screen_from_tile.scaling;
    for at in keys.iter().map(|key| place_of(layout, *key)) {
        for (width, colour) in [(0.16, Color32::from_black_alpha(200)), (0.1, Color32::from_rgb(255, 214, 40))] {
            painter.circle_stroke(screen_from_tile * at, radius, (radius * width, colour));
        }
    }
}
