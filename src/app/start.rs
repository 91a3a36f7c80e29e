//! The start screen. It is a card at the foot of a desk that already works, and the first key that is pressed
//! puts it away.

use egui::{Align, Align2, Area, Button, Context, Frame, Id, Key, Layout, Rect, RichText, Ui, vec2};

use super::exhibition::Exhibition;
use super::{App, stations, style};
use crate::training::tour::Tour;

const WIDTH: f32 = 840.0;

/// A button's message, and where it leads.
type Way = (&'static str, fn(&mut App, &Context));

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Page {
    Ways,
    Stations,
}

impl App {
    pub(super) fn start_card(&mut self, ctx: &Context, desk: Rect, page: Page) {
        if !self.live.hand().keys().is_empty() || ctx.input(|input| input.key_pressed(Key::Escape)) {
            self.open.start = None;
        }
        let area = Area::new(Id::unique("start")).pivot(Align2::CENTER_BOTTOM);
        area.fixed_pos(desk.center_bottom() - vec2(0.0, 10.0)).show(ctx, |ui| {
            Frame::window(ui.style()).show(ui, |ui| {
                ui.set_width(WIDTH);
                self.start_heading_ui(ui, page);
                match page {
                    Page::Ways => self.ways_ui(ui),
                    Page::Stations => self.stations_ui(ui),
                }
            });
        });
        if self.open.start != Some(page) {
            ctx.request_repaint();
        }
    }

    fn start_heading_ui(&mut self, ui: &mut Ui, page: Page) {
        let language = self.settings.language;
        ui.horizontal(|ui| {
            let title = if page == Page::Ways { "welcome-title" } else { "start-free" };
            ui.heading(RichText::new(language.text(title)).color(style::AMBER));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let (id, next) =
                    if page == Page::Ways { ("start-close", None) } else { ("start-back", Some(Page::Ways)) };
                if ui.button(language.text(id)).clicked() {
                    self.open.start = next;
                }
                ui.checkbox(&mut self.settings.start_screen, RichText::new(language.text("start-show")).weak());
            });
        });
    }

    fn ways_ui(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        ui.label(if self.settings.welcome { self.welcome_text() } else { self.text("start-running") });
        ui.add_space(4.0);
        let ways: [Way; 4] = [
            ("start-training", |app, _| app.open_course()),
            ("start-free", |app, _| app.open.start = Some(Page::Stations)),
            ("start-replay", Self::list_shifts),
            ("start-demo", Self::demonstrate),
        ];
        ui.columns(ways.len(), |columns| {
            for (ui, (id, go)) in columns.iter_mut().zip(ways) {
                let button = Button::new(RichText::new(self.text(id)).heading());
                if ui.add_sized([ui.available_width(), 34.0], button).clicked() {
                    self.open.start = None;
                    go(self, &ctx);
                }
                ui.vertical_centered(|ui| ui.label(RichText::new(self.text(&format!("{id}-about"))).small().weak()));
            }
        });
    }

    fn stations_ui(&mut self, ui: &mut Ui) {
        let (language, stations, mut chosen) = (self.settings.language, self.opening.stations(), None);
        ui.columns(stations.len(), |columns| {
            for (ui, (station, scenarios)) in columns.iter_mut().zip(stations) {
                ui.weak(station.name());
                chosen = stations::scenarios_ui(ui, language, station, scenarios).or(chosen.take());
            }
        });
        if let Some(scenario) = chosen {
            self.start(&ui.ctx().clone(), scenario);
        }
    }

    /// Shows the exhibition of this station, with a way out. The shift waits meanwhile.
    pub(super) fn demonstrate(&mut self, ctx: &Context) {
        let scenario = crate::simulation::Scenario::usual(self.live.simulation().station().clone());
        let tour = Tour::built_in(self.live.layout()).ok();
        self.live.let_go();
        self.exhibition = tour.map(|tour| Exhibition::new(scenario, tour, self.settings.clone()));
        ctx.request_repaint();
    }
}
