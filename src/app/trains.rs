//! The trains: their list, and what is told of each.

use egui::{Color32, Context, Grid, RichText, ScrollArea, Ui};

use super::App;
use super::style::{self, AMBER, QUIET, TEXT, TROUBLE};
use super::tooltips::capitalised;
use crate::layout::{NeighbourId, NodeId, SectionId};
use crate::railway::field::{Doing, TrainView};

/// The list ends here, however long the timetable is.
const MAX_LISTED: usize = 40;

/// Amber for a train that waits for the signaller.
pub fn colour_of(train: &TrainView) -> Color32 {
    match train.doing {
        Doing::Due => QUIET,
        Doing::AtSignal(_) | Doing::AtDwarf(_) | Doing::WaitingForDeparture(_) | Doing::WaitingForLine(_) => AMBER,
        Doing::Overran(_) | Doing::Wrecked => TROUBLE,
        _ => TEXT,
    }
}

impl App {
    pub(super) fn trains_on(&self, section: SectionId) -> impl Iterator<Item = &TrainView> {
        let is_in = move |node: &NodeId| self.live.layout().nodes[*node].section == section;
        self.live.trains.iter().filter(move |train| train.nodes.iter().any(is_in))
    }

    /// Marks vehicles on the desk for one frame.
    pub(super) fn point_out(&mut self, ctx: &Context, nodes: Vec<NodeId>) {
        if nodes != self.desk.marked_out {
            ctx.request_repaint();
        }
        self.desk.pointed_out = nodes;
    }

    pub(super) fn train_title(&self, train: &TrainView) -> String {
        match train.service {
            Some(_) => format!("{} {}", capitalised(&self.settings.language.class(train.class)), train.id),
            None => train.id.to_string(),
        }
    }

    /// Where it comes from and where it is bound.
    pub(super) fn journey(&self, train: &TrainView) -> String {
        let layout = self.live.layout();
        let place = |place: Option<NeighbourId>| place.map_or(layout.name.as_str(), |id| layout.name_of(id));
        train
            .service
            .as_ref()
            .map_or_else(String::new, |service| format!("{} – {}", place(service.from), place(service.to)))
    }

    fn times(&self, train: &TrainView) -> String {
        let Some(service) = &train.service else { return String::new() };
        if !service.stops {
            return self.settings.language.text_with("train-passes", &[("time", &service.due().short())]);
        }
        let times = [("train-arrives", service.arrival), ("train-departs", service.departure)];
        let told = times
            .into_iter()
            .filter_map(|(id, time)| Some(self.settings.language.text_with(id, &[("time", &time?.short())])));
        told.collect::<Vec<_>>().join(", ")
    }

    fn planned_track(&self, train: &TrainView) -> Option<&str> {
        Some(self.live.layout().name_of(train.service.as_ref()?.track?))
    }

    fn doing(&self, train: &TrainView) -> RichText {
        let words = (!self.training.is_silent()).then(|| self.settings.language.doing(self.live.layout(), train.doing));
        RichText::new(words.unwrap_or_default()).color(colour_of(train))
    }

    /// All about a train, for a tooltip.
    pub(super) fn train_ui(&self, ui: &mut Ui, train: &TrainView) {
        ui.add_space(2.0);
        ui.heading(self.train_title(train));
        if train.service.is_some() {
            ui.label(self.journey(train));
            let track = self.planned_track(train).map(|name| format!(", {} {name}", self.text("trains-track")));
            ui.label(self.times(train) + &track.unwrap_or_default());
        }
        ui.label(self.doing(train));
        ui.weak(format!("{} m, {} km/h", train.metres, train.kmh));
    }

    pub(super) fn trains_window(&mut self, ctx: &Context) {
        let mut open = self.open.trains;
        let window = style::window("trains", self.text("view-trains")).open(&mut open);
        let corner = ctx.content_rect().right_bottom() - egui::vec2(10.0, 40.0);
        let window = window.pivot(egui::Align2::RIGHT_BOTTOM).default_pos(corner);
        window.show(ctx, |ui| {
            if self.live.trains.is_empty() {
                ui.weak(self.text("trains-none"));
            } else {
                let grid = Grid::new("trains").striped(true).spacing([18.0, 5.0]);
                ScrollArea::vertical().max_height(190.0).show(ui, |ui| grid.show(ui, |ui| self.train_rows(ui)));
            }
        });
        self.open.trains = open;
    }

    fn train_rows(&mut self, ui: &mut Ui) {
        for id in ["trains-train", "trains-journey", "trains-times", "trains-track", "trains-place", "trains-doing"] {
            ui.weak(self.text(id));
        }
        ui.end_row();
        for train in self.live.trains.iter().take(MAX_LISTED).cloned().collect::<Vec<_>>() {
            let name = ui.add(egui::Button::new(self.train_title(&train)).frame_when_inactive(false));
            ui.label(self.journey(&train));
            ui.label(self.times(&train));
            ui.label(self.planned_track(&train).unwrap_or_default());
            ui.label(train.nodes.last().map_or("", |head| &self.live.layout().section_of(*head).name));
            let row = name.rect.union(ui.label(self.doing(&train)).rect);
            ui.end_row();
            self.offer_orders(&name, &train);
            if ui.rect_contains_pointer(row) {
                self.point_out(ui.ctx(), train.nodes);
            }
        }
    }

    /// Makes a button open the orders for a train that is on the track.
    pub(super) fn offer_orders(&mut self, button: &egui::Response, train: &TrainView) {
        if !train.nodes.is_empty() {
            self.choose(&button.ctx, |choice| drop(egui::Popup::menu(button).show(|ui| choice.train_ui(ui, train))));
        }
    }
}
