//! The legend: every symbol of the desk, and how the window is worked.

use egui::{Label, Margin, RichText, ScrollArea, Ui};

use crate::app::arrangement::Workspace;
use crate::app::env::Env;
use crate::views::desk::LegendSample;
use crate::views::style;
use crate::views::words::message_id;

/// The cards stand in as many columns of at least this width, in points, as there is room for.
const COLUMN_WIDTH: f32 = 340.0;

/// Each has the message `legend-NAME`.
pub const SAMPLES: [LegendSample; 16] = [
    LegendSample::Slits,
    LegendSample::Signal,
    LegendSample::SignalMarks,
    LegendSample::SpecialAspects,
    LegendSample::Dwarf,
    LegendSample::Points,
    LegendSample::Secured,
    LegendSample::Capped,
    LegendSample::LineKey,
    LegendSample::Arrows,
    LegendSample::Number,
    LegendSample::TimeLock,
    LegendSample::LevelCrossing,
    LegendSample::Seal,
    LegendSample::Link,
    LegendSample::Marks,
];

const LIVE_HELP: &[&str] =
    &["help-keys", "help-three-keys", "help-menu", "help-view", "help-docks", "help-keyboard", "help-shortcuts"];
const REPLAY_HELP: &[&str] = &["help-replay", "help-view", "help-docks"];

pub fn ui(ui: &mut Ui, env: Env<'_>) {
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.label(style::overline(&env.text("legend-heading-symbols")));
        cards_ui(ui, &SAMPLES, |ui, sample| sample_ui(ui, env, sample));
        if env.settings.colour_blind {
            cards_ui(ui, &["help-colour-blind"], |ui, id| help_ui(ui, env, id));
        }

        ui.add_space(8.0);
        ui.label(style::overline(&env.text("legend-heading-working")));
        let help = if env.permissions.workspace() == Some(Workspace::Replay) { REPLAY_HELP } else { LIVE_HELP };
        cards_ui(ui, help, |ui, id| help_ui(ui, env, id));
    });
}

fn cards_ui<T: Copy>(ui: &mut Ui, items: &[T], item_ui: impl Fn(&mut Ui, T)) {
    let column_count = ((ui.available_width() / COLUMN_WIDTH) as usize).max(1);
    ui.columns(column_count, |columns| {
        for (index, item) in items.iter().enumerate() {
            style::card().inner_margin(Margin::same(8)).show(&mut columns[index % column_count], |ui| {
                ui.set_width(ui.available_width());
                ui.horizontal_top(|ui| item_ui(ui, *item));
            });
        }
    });
}

fn sample_ui(ui: &mut Ui, env: Env<'_>, sample: LegendSample) {
    sample.ui(ui);
    help_ui(ui, env, &message_id("legend", sample));
}

fn help_ui(ui: &mut Ui, env: Env<'_>, id: &str) {
    ui.add(Label::new(RichText::new(env.text(id)).small()).wrap());
}
