//! What is said of a train, and the list of them all.

use egui::{Align2, Button, Color32, Context, Grid, RichText, ScrollArea, Ui, vec2};

use super::orders;
use super::visible_shift::VisibleShift;
use crate::app::command::WindowCommand;
use crate::app::env::Env;
use crate::base::Language;
use crate::layout::{Layout, NeighbourId, NodeId};
use crate::railway::field::{Doing, TrainView};
use crate::views::style::{self, AMBER, QUIET, TEXT, TROUBLE};
use crate::views::words::capitalised;

/// The list ends here, however long the timetable is.
const MAX_LISTED: usize = 40;
const COLUMN_TITLES: [&str; 6] =
    ["trains-train", "trains-journey", "trains-times", "trains-track", "trains-place", "trains-doing"];

/// What the desk shows of the train under the pointer.
#[derive(Clone, Default, PartialEq)]
pub struct PointedTrain {
    pub vehicles: Vec<NodeId>,
    /// The way that it is to take from there.
    pub path: Vec<NodeId>,
}

/// The train that is marked on the desk because the pointer is on it.
///
/// A widget asks for this anew in every frame. One that is drawn after the desk gets its wish in the next frame.
#[derive(Default)]
pub struct TrainHighlight {
    wanted: PointedTrain,
    drawn: PointedTrain,
}

impl TrainHighlight {
    pub fn point_out(&mut self, ctx: &Context, vehicles: &[NodeId]) {
        self.wanted = PointedTrain { vehicles: vehicles.to_vec(), path: Vec::new() };
        if self.wanted != self.drawn {
            ctx.request_repaint();
        }
    }

    /// What the desk is to mark in this frame.
    pub fn take(&mut self) -> PointedTrain {
        self.drawn = std::mem::take(&mut self.wanted);
        self.drawn.clone()
    }
}

/// Amber for a train that waits for the signaller.
pub fn colour(train: &TrainView) -> Color32 {
    match train.doing {
        Doing::Due => QUIET,
        Doing::AtSignal(_) | Doing::AtDwarf(_) | Doing::WaitingForDeparture(_) | Doing::WaitingForLine(_) => AMBER,
        Doing::Overran(_) | Doing::Wrecked => TROUBLE,
        _ => TEXT,
    }
}

/// The train's name, after its class if it is a train of the timetable.
pub fn title(train: &TrainView, language: Language) -> String {
    match train.service {
        Some(_) => format!("{} {}", capitalised(&language.class(train.class)), train.id),
        None => train.id.to_string(),
    }
}

/// Where the train comes from, and where it is bound.
pub fn journey(train: &TrainView, layout: &Layout) -> String {
    let Some(service) = &train.service else { return String::new() };
    format!("{} – {}", place_name(layout, service.from), place_name(layout, service.to))
}

/// A journey that has no neighbour at one end begins or ends at the station itself.
fn place_name(layout: &Layout, neighbour: Option<NeighbourId>) -> &str {
    match neighbour {
        Some(neighbour) => layout.name_of(neighbour),
        None => &layout.name,
    }
}

fn times(train: &TrainView, language: Language) -> String {
    let Some(service) = &train.service else { return String::new() };
    if !service.stops {
        return language.text_with("train-passes", &[("time", &service.first_booked_time().short())]);
    }
    let mut parts = Vec::new();
    if let Some(arrival) = service.arrival {
        parts.push(language.text_with("train-arrives", &[("time", &arrival.short())]));
    }
    if let Some(departure) = service.departure {
        parts.push(language.text_with("train-departs", &[("time", &departure.short())]));
    }
    parts.join(", ")
}

fn planned_track<'a>(train: &TrainView, layout: &'a Layout) -> Option<&'a str> {
    Some(layout.name_of(train.service.as_ref()?.track?))
}

fn doing(train: &TrainView, env: Env<'_>, layout: &Layout) -> RichText {
    let words = if env.permissions.gets_help() { env.language.doing(layout, train.doing) } else { String::new() };
    RichText::new(words).color(colour(train))
}

/// All about a train, for a tooltip.
pub fn details_ui(ui: &mut Ui, env: Env<'_>, layout: &Layout, train: &TrainView) {
    ui.add_space(2.0);
    ui.heading(title(train, env.language));
    if train.service.is_some() {
        ui.label(journey(train, layout));
        let times = times(train, env.language);
        match planned_track(train, layout) {
            Some(track) => ui.label(format!("{times}, {} {track}", env.text("trains-track"))),
            None => ui.label(times),
        };
    }
    ui.label(doing(train, env, layout));
    ui.weak(format!("{} m, {} km/h", train.metres, train.kmh));
}

pub fn list_window(env: Env<'_>, visible: VisibleShift<'_>, highlight: &mut TrainHighlight) {
    let mut stays_open = true;
    let window = style::window("trains", env.text("view-trains")).open(&mut stays_open);
    let corner = env.ctx.content_rect().right_bottom() - vec2(10.0, 40.0);
    window.pivot(Align2::RIGHT_BOTTOM).default_pos(corner).show(env.ctx, |ui| {
        if visible.trains.is_empty() {
            ui.weak(env.text("trains-none"));
            return;
        }
        ScrollArea::vertical().max_height(190.0).show(ui, |ui| {
            list_ui(ui, env, visible, highlight);
        });
    });
    if !stays_open {
        env.send(WindowCommand::ToggleTrainList);
    }
}

/// The list of trains, for whatever room it is given.
pub fn list_ui(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, highlight: &mut TrainHighlight) {
    style::card().show(ui, |ui| {
        Grid::new("trains").striped(true).spacing([18.0, 5.0]).show(ui, |ui| rows_ui(ui, env, visible, highlight));
    });
}

fn rows_ui(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, highlight: &mut TrainHighlight) {
    for id in COLUMN_TITLES {
        ui.weak(env.text(id));
    }
    ui.end_row();

    let layout = visible.layout;
    for train in visible.trains.iter().take(MAX_LISTED) {
        let first_cell = ui.add(Button::new(title(train, env.language)).frame_when_inactive(false));
        ui.label(journey(train, layout));
        ui.label(times(train, env.language));
        ui.label(planned_track(train, layout).unwrap_or_default());
        ui.label(train.nodes.last().map_or("", |head| &layout.section_of(*head).name));
        let last_cell = ui.label(doing(train, env, layout));
        ui.end_row();

        orders::attach_to(&first_cell, env, layout, train);
        if ui.rect_contains_pointer(first_cell.rect.union(last_cell.rect)) {
            highlight.point_out(env.ctx, &train.nodes);
        }
    }
}
