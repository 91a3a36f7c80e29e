//! The page from which the exhibition of a station is started.

use egui::{Ui, UiBuilder};

use super::cards::{self, CardGrid, Feature, PADDING};
use super::stations::{self, StationRow, StationUse};
use crate::app::command::ScreenCommand;
use crate::app::env::Env;
use crate::views::style::{self, CARD, CARD_RADIUS};

/// What a visitor can do. Each has the message `ID`, and `ID-about` below that.
const ACTS: [&str; 3] = ["home-act-watch", "home-act-tour", "home-act-try"];
/// The lengths of their cards, in points.
const LEAST_WIDTH: f32 = 200.0;
const HEIGHT: f32 = 124.0;

pub fn show(ui: &mut Ui, env: Env<'_>, stations: &mut StationRow) {
    stations.ui(ui, env, StationUse::Traffic);
    let choice = stations.chosen();
    let start = || ScreenCommand::Exhibit(choice.station.clone());
    let text = match env.permissions.check(&start().into()) {
        Ok(()) => env.text("home-exhibition-text"),
        Err(denial) => env.text(denial.message_id()),
    };
    let feature =
        Feature { overline: choice.name().to_owned(), title: &env.text("home-exhibition-title"), text: &text };
    let picture = feature.ui(ui, |ui| {
        env.add(ui, style::main_button(env.text("home-exhibit")), start());
    });
    stations::paint_close_up(ui, picture, choice);

    cards::group_heading(ui, &env.text("home-acts"), "");
    acts_ui(ui, env);
    ui.weak(env.text("home-kiosk"));
}

fn acts_ui(ui: &mut Ui, env: Env<'_>) {
    let places = CardGrid::fitting(ui, LEAST_WIDTH, ACTS.len()).allocate(ui, ACTS.len(), HEIGHT);
    for (id, rect) in ACTS.into_iter().zip(places) {
        ui.painter().rect_filled(rect, CARD_RADIUS, CARD);
        let mut card = ui.new_child(UiBuilder::new().max_rect(rect.shrink(PADDING)));
        card.spacing_mut().item_spacing.y = 4.0;
        card.label(cards::heading(env.text(id)));
        card.weak(env.text(&format!("{id}-about")));
    }
}
