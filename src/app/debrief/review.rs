//! The parts of a debrief that teach after a pass too: what went well, the delay, and the needless operations.

use egui::{Button, Label, RichText, Ui};

use super::{GoTo, heading_ui, marked_line_ui, more_ui};
use crate::app::env::Env;
use crate::base::Time;
use crate::training::Debrief;
use crate::views::style::QUIET;
use crate::views::symbols::CheckMark;

/// No list has more lines than this. The page to print has them all.
const MAX_LINES: usize = 12;

pub(super) fn ui(ui: &mut Ui, env: Env<'_>, debrief: &Debrief, go_to: GoTo) {
    if !debrief.went_well.is_empty() {
        heading_ui(ui, env, "debrief-went-well");
    }
    for praise in &debrief.went_well {
        marked_line_ui(ui, env, CheckMark::Tick, praise);
    }

    if !debrief.delays.is_empty() {
        heading_ui(ui, env, "debrief-delays");
    }
    for delay in debrief.delays.iter().take(MAX_LINES) {
        ui.label(&delay.text);
    }
    more_ui(ui, env, debrief.delays.len(), MAX_LINES);

    if !debrief.needless.is_empty() {
        heading_ui(ui, env, "debrief-needless");
    }
    for line in debrief.needless.iter().take(MAX_LINES) {
        ui.horizontal_top(|ui| {
            time_button(ui, env, line.time, go_to);
            ui.add(Label::new(format!("{} ({})", line.text, line.reason)).wrap());
        });
    }
    more_ui(ui, env, debrief.needless.len(), MAX_LINES);
}

/// A time that leads to its moment in the replay.
pub(super) fn time_button(ui: &mut Ui, env: Env<'_>, time: Time, go_to: GoTo) {
    let button = Button::new(RichText::new(time.to_string()).color(QUIET)).small();
    let response = env.add(ui, button, go_to(time));
    env.ctx.accesskit_node_builder(response.id, |node| {
        node.set_label(env.text_with("debrief-go-to", &[("time", &time)]));
    });
}
