//! The legend: every symbol of the desk, and how the window is worked.

use egui::{Align2, Label, ScrollArea, Ui, Vec2};

use crate::app::command::WindowCommand;
use crate::app::env::Env;
use crate::views::desk::LegendSample;
use crate::views::style;
use crate::views::words::message_id;

const SIZE: Vec2 = Vec2::new(860.0, 640.0);
const COLUMNS: usize = 2;

/// Each has the message `legend-NAME`.
pub const SAMPLES: [LegendSample; 14] = [
    LegendSample::Slits,
    LegendSample::Signal,
    LegendSample::SignalMarks,
    LegendSample::SpecialAspects,
    LegendSample::Dwarf,
    LegendSample::Points,
    LegendSample::Secured,
    LegendSample::LineKey,
    LegendSample::Arrows,
    LegendSample::Number,
    LegendSample::TimeLock,
    LegendSample::Seal,
    LegendSample::Link,
    LegendSample::Marks,
];

const HELP_MESSAGES: [&str; 6] =
    ["help-keys", "help-three-keys", "help-menu", "help-view", "help-keyboard", "help-shortcuts"];

pub fn window(env: Env<'_>) {
    let screen = env.ctx.content_rect();
    let mut stays_open = true;
    let window = style::window("legend", env.text("view-legend")).open(&mut stays_open);
    window.pivot(Align2::CENTER_CENTER).default_pos(screen.center()).default_size(SIZE).show(env.ctx, |ui| {
        ui.set_width(SIZE.x);
        ScrollArea::vertical().max_height(screen.height() - 110.0).show(ui, |ui| contents_ui(ui, env));
    });
    if !stays_open {
        env.send(WindowCommand::ToggleLegend);
    }
}

fn contents_ui(ui: &mut Ui, env: Env<'_>) {
    for row in SAMPLES.chunks(COLUMNS) {
        ui.columns(COLUMNS, |columns| {
            for (ui, sample) in columns.iter_mut().zip(row) {
                sample_ui(ui, env, *sample);
            }
        });
    }
    if env.settings.colour_blind {
        ui.label(env.text("help-colour-blind"));
    }
    ui.separator();
    for id in HELP_MESSAGES {
        ui.label(env.text(id));
    }
}

fn sample_ui(ui: &mut Ui, env: Env<'_>, sample: LegendSample) {
    ui.horizontal(|ui| {
        ui.set_min_height(42.0);
        sample.ui(ui);
        ui.add(Label::new(env.text(&message_id("legend", sample))).wrap());
    });
}
