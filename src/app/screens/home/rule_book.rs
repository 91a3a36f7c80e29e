//! The page with the rule book. It scrolls by itself, so that its search and its contents stay in sight.

use egui::{Frame, Margin, Ui};

use super::stations::StationRow;
use super::{PAGE_MARGIN, cards};
use crate::app::book::{self, BookPlace};
use crate::app::command::BookCommand;
use crate::app::env::Env;
use crate::views::style;

pub fn show(ui: &mut Ui, env: Env<'_>, stations: &mut StationRow) {
    Frame::new().inner_margin(Margin { bottom: 8, ..Margin::same(PAGE_MARGIN) }).show(ui, |ui| {
        if let Err(denial) = env.permissions.check(&BookCommand::Open.into()) {
            ui.label(style::title(env.text("book")));
            cards::notice(ui, &env.text(denial.message_id()));
            return;
        }
        ui.horizontal_wrapped(|ui| {
            ui.label(style::title(env.text("book")));
            ui.add_space(cards::GAP);
            stations.names_ui(ui);
        });
        ui.add_space(cards::GAP / 2.0);
        book::ui(ui, env, BookPlace::WholePage);
    });
}
