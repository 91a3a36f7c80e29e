//! The trainee's way and the model's: as two lanes on one scale of time, and below that step by step.

use egui::{Align, Label, Layout, RichText, Ui, vec2};

use super::review::time_button;
use super::{GoTo, more_ui};
use crate::app::env::Env;
use crate::training::{WayStep, way_rows};
use crate::views::charts::{WayLanes, step_colour};
use crate::views::style;

/// Lengths in points.
const TIME_WIDTH: f32 = 88.0;
const WIDEST_WAY: f32 = 620.0;
/// The table has no more rows than this. The page to print has them all.
const MAX_ROWS: usize = 300;

pub(super) fn ui(ui: &mut Ui, env: Env<'_>, timeline: &[WayStep], go_to: GoTo) {
    ui.spacing_mut().item_spacing.y = 5.0;
    ui.label(style::overline(&env.text("ways")));
    if let Some(time) = (WayLanes { steps: timeline, language: env.language }).show(ui) {
        env.send(go_to(time));
    }

    let gaps = 3.0 * ui.spacing().item_spacing.x;
    let way_width = ((ui.available_width() - TIME_WIDTH - gaps) / 2.0).min(WIDEST_WAY);
    ui.horizontal_top(|ui| {
        cell_ui(ui, TIME_WIDTH, |_| {});
        for id in ["ways-trainee", "ways-model"] {
            cell_ui(ui, way_width, |ui| {
                ui.label(style::overline(&env.text(id)));
            });
        }
    });

    let rows = way_rows(timeline);
    for row in rows.iter().take(MAX_ROWS) {
        ui.horizontal_top(|ui| {
            cell_ui(ui, TIME_WIDTH, |ui| time_button(ui, env, row.time, go_to));
            for step in [row.trainee, row.model] {
                cell_ui(ui, way_width, |ui| step_ui(ui, step));
            }
        });
    }
    more_ui(ui, env, rows.len(), MAX_ROWS);
}

fn cell_ui(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui)) {
    ui.allocate_ui_with_layout(vec2(width, 0.0), Layout::top_down(Align::Min), |ui| {
        ui.set_width(width);
        contents(ui);
    });
}

fn step_ui(ui: &mut Ui, step: Option<&WayStep>) {
    if let Some(step) = step {
        ui.add(Label::new(RichText::new(&step.text).color(step_colour(step.kind))).wrap());
    }
}
