//! The hint for a first visit, and the legend.

use egui::{Align2, Area, Context, Frame, Id, Label, Rect, ScrollArea, Ui, Vec2};

use super::tooltips::message_id;
use super::{App, style};
use crate::layout::{Apparatus, Flow, KeyId, SignalId};
use crate::railway::indications::RouteState;
use crate::views::desk::Sample;

pub const SAMPLES: [Sample; 14] = [
    Sample::Slits,
    Sample::Signal,
    Sample::SignalMarks,
    Sample::SpecialAspects,
    Sample::Dwarf,
    Sample::Points,
    Sample::Secured,
    Sample::LineKey,
    Sample::Arrows,
    Sample::Number,
    Sample::TimeLock,
    Sample::Seal,
    Sample::Link,
    Sample::Marks,
];

impl App {
    /// For a newcomer: the key of the entry signal that the next train will come to.
    pub(super) fn first_key(&self) -> Option<KeyId> {
        if !self.is_newcomer_at_work() || self.has_train_route() {
            return None;
        }
        let layout = self.live.layout();
        self.live.trains.iter().filter_map(|train| train.service.as_ref()?.from).find_map(|from| {
            let lines = layout.lines.iter().filter(|line| line.neighbour == from);
            let line = lines.min_by_key(|line| line.usual != Flow::In)?;
            let admits =
                |id: SignalId| layout.signals[id].facing != line.outward && layout.approach_of(id) == line.sections[0];
            layout.signals[layout.signals.indices().find(|id| admits(*id))?].key
        })
    }

    fn is_newcomer_at_work(&self) -> bool {
        self.settings.welcome && !self.training.is_in_lesson() && !self.live.simulation().has_signaller()
    }

    fn has_train_route(&self) -> bool {
        let layout = self.live.layout();
        self.live.shown.routes.iter().any(|shown| {
            let route = &layout.routes[shown.route];
            shown.state != RouteState::Stored && route.is_train() && layout.is_keyed(route)
        })
    }

    pub(super) fn welcome_text(&self) -> String {
        let frame = &self.live.layout().frame;
        match self.first_key() {
            _ if self.live.layout().apparatus == crate::layout::Apparatus::Frame => {
                self.text(if frame.mechanical { "welcome-levers" } else { "welcome-switches" })
            }
            _ if self.has_train_route() => self.text("welcome-onward"),
            Some(key) => {
                self.settings.language.text_with("welcome-train", &[("key", &self.live.layout().name_of(key))])
            }
            None => self.text("welcome-empty"),
        }
    }

    /// It stands over the group keys, which a first route does not need, or else over a frame's diagram.
    pub(super) fn welcome_card(&mut self, ctx: &Context, desk: Rect) {
        if !self.is_newcomer_at_work() || self.training.holds_clock() {
            return;
        }
        let text = self.welcome_text();
        let side =
            if self.live.layout().apparatus == Apparatus::Frame { Align2::CENTER_TOP } else { Align2::CENTER_BOTTOM };
        let area = Area::new(Id::unique("welcome")).pivot(side);
        area.fixed_pos(side.pos_in_rect(&desk.shrink(14.0))).show(ctx, |ui| {
            Frame::window(ui.style()).show(ui, |ui| {
                ui.set_width(560.0);
                ui.heading(egui::RichText::new(self.text("welcome-title")).color(style::AMBER));
                ui.label(text);
                ui.horizontal(|ui| {
                    self.settings.welcome = !ui.button(self.text("welcome-close")).clicked();
                    ui.weak(self.text("welcome-more"));
                });
            });
        });
    }

    pub(super) fn legend_window(&mut self, ctx: &Context) {
        self.open.legend &= !self.training.is_silent();
        let language = self.settings.language;
        let entry = |ui: &mut Ui, sample: Sample| {
            ui.horizontal(|ui| {
                ui.set_min_height(42.0);
                sample.ui(ui);
                ui.add(Label::new(language.text(&message_id("legend", sample))).wrap());
            });
        };
        let window = style::window("legend", language.text("view-legend")).open(&mut self.open.legend);
        let screen = ctx.content_rect();
        window.pivot(Align2::CENTER_CENTER).default_pos(screen.center()).default_size(Vec2::new(860.0, 640.0)).show(
            ctx,
            |ui| {
                ui.set_width(860.0);
                ScrollArea::vertical().max_height(screen.height() - 110.0).show(ui, |ui| {
                    for pair in SAMPLES.chunks(2) {
                        ui.columns(2, |columns| {
                            columns.iter_mut().zip(pair).for_each(|(ui, sample)| entry(ui, *sample))
                        });
                    }
                    if self.settings.colour_blind {
                        ui.label(language.text("help-colour-blind"));
                    }
                    ui.separator();
                    for id in
                        ["help-keys", "help-three-keys", "help-menu", "help-view", "help-keyboard", "help-shortcuts"]
                    {
                        ui.label(language.text(id));
                    }
                });
            },
        );
    }
}
