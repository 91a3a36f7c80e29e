//! The page from which the exhibition of a station is started.

use egui::{Label, RichText, Ui};

use super::cards::{self, Feature};
use super::stations::{self, StationRow, StationUse};
use crate::app::command::ScreenCommand;
use crate::app::env::Env;
use crate::views::style;

/// What a visitor can do.
const ACTS: [&str; 3] = ["home-act-watch", "home-act-tour", "home-act-try"];
const KIOSK_COMMAND: &str = "stelltisch open oerlikon --demo";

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
    if let Some(rect) = picture {
        stations::paint_close_up(ui, rect, choice);
    }

    ui.add_space(cards::GAP);
    ui.spacing_mut().item_spacing.x = 2.0 * cards::GAP;
    ui.columns(ACTS.len(), |columns| {
        for (ui, id) in columns.iter_mut().zip(ACTS) {
            ui.vertical(|ui| paragraph_ui(ui, env, id));
        }
    });
    ui.add_space(cards::GAP);
    paragraph_ui(ui, env, "home-kiosk");
    ui.add(Label::new(RichText::new(KIOSK_COMMAND).monospace()).selectable(true));
}

/// The message `ID` as a heading, and `ID-about` below it.
fn paragraph_ui(ui: &mut Ui, env: Env<'_>, id: &str) {
    ui.spacing_mut().item_spacing.y = 4.0;
    ui.label(cards::heading(env.text(id)));
    ui.weak(env.text(&format!("{id}-about")));
}
