//! The bar above the instructor's desk: the shift's clock with its pause and its speeds, and the way out.

use egui::{Align, Layout, Panel, Ui};

use crate::app::command::WindowCommand;
use crate::app::env::Env;
use crate::app::widgets::bar;
use crate::app::workplace::{Workplace, pause_button, speeds};
use crate::views::{style, symbols};

/// Between the clock, the pause and the speeds, in points.
const GAP: f32 = 10.0;

pub fn bar(ui: &mut Ui, env: Env<'_>, workplace: &Workplace) {
    style::tool_bar(ui, Panel::top("instructor's bar"), |ui| {
        symbols::clock_digits(ui, workplace.live.now());
        ui.add_space(GAP);
        pause_button(ui, env, workplace.clock);
        ui.add_space(GAP);
        bar::select_quietly(ui, |ui| speeds(workplace.clock).ui(ui, env));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            env.button(ui, "instructor-close", WindowCommand::CloseInstructorsDesk);
        });
    });
}
