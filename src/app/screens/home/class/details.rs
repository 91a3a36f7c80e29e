//! What opens over the class: a trainee's attempts at a lesson, or every case of one finding. Each leads to its replay.

use std::path::Path;
use std::time::Duration;

use egui::{Label, RichText, ScrollArea, Sense, Ui};

use super::grid::mark_of;
use crate::app::command::RecordingCommand;
use crate::app::dialogs::DialogState;
use crate::app::env::Env;
use crate::app::screens::home::cards;
use crate::app::widgets::roomy;
use crate::shift::RecordedFinding;
use crate::training::class::{Class, ClassRow, ClassShift, CommonFinding, name_in};
use crate::views::style::{self, AMBER};
use crate::views::words::recording_date;

/// Lengths in points.
const WIDTH: f32 = 720.0;
const MARGINS: f32 = 80.0;
/// The title, the button and the margins take this much of the window's height.
const HEIGHT_ROUND_LIST: f32 = 220.0;
/// A replay opens this long before a finding, so that the deed itself is seen.
const LEAD: Duration = Duration::from_secs(5);
/// Of a finding with more cases than this, the latest are listed.
const MAX_CASES: usize = 200;

#[derive(Clone, Copy)]
pub enum ClassDetails {
    /// By their indices in the class.
    Attempts {
        trainee: usize,
        lesson: usize,
    },
    Finding(usize),
}

impl ClassDetails {
    pub fn ui(self, env: Env<'_>, class: &Class) -> DialogState {
        let modal = style::modal(env.ctx, "class details").show(env.ctx, |ui| {
            ui.set_width(WIDTH.min(env.ctx.content_rect().width() - MARGINS));
            ui.spacing_mut().item_spacing.y = roomy::GAP;
            match self {
                Self::Attempts { trainee, lesson } if let Some(row) = class.row(trainee, lesson) => {
                    attempts_ui(ui, env, &row);
                }
                Self::Attempts { .. } => {}
                Self::Finding(index) => cases_ui(ui, env, &class.common_findings[index]),
            }
            roomy::row(ui, |ui| {
                if ui.button(env.text("class-close")).clicked() {
                    ui.close();
                }
            });
        });
        DialogState::closed_if(modal.should_close())
    }
}

fn attempts_ui(ui: &mut Ui, env: Env<'_>, row: &ClassRow<'_>) {
    let title = row.lesson.title.get(env.language);
    list_ui(ui, &name_in(env.language, row.trainee), title, |ui| {
        for shift in row.attempts.iter().rev() {
            card_ui(ui, |ui| attempt_ui(ui, env, shift));
        }
    });
}

fn attempt_ui(ui: &mut Ui, env: Env<'_>, shift: &ClassShift) {
    let Some(attempt) = &shift.attempt else { return };
    ui.horizontal_wrapped(|ui| {
        env.button(ui, "list-watch", RecordingCommand::WatchFile(shift.path.clone()));
        mark_of(attempt.result).ui(ui, Sense::hover());
        ui.label(cards::heading(attempt.result.text(env.language)));
        ui.weak(recording_date(env.language, &shift.recorded));
        if attempt.is_interrupted_examination {
            ui.colored_label(AMBER, env.text("class-interrupted"));
        }
    });
    for finding in &shift.findings {
        finding_ui(ui, env, &shift.path, finding);
    }
}

fn cases_ui(ui: &mut Ui, env: Env<'_>, common: &CommonFinding) {
    list_ui(ui, &common.spread(env.language), &common.heading(env.language), |ui| {
        for case in common.cases.iter().rev().take(MAX_CASES) {
            card_ui(ui, |ui| {
                let whose =
                    cards::dotted([&name_in(env.language, &case.finding.trainee), case.title.get(env.language)]);
                ui.add(Label::new(RichText::new(whose).weak()).truncate());
                finding_ui(ui, env, &case.path, &case.finding);
            });
        }
    });
}

fn finding_ui(ui: &mut Ui, env: Env<'_>, path: &Path, finding: &RecordedFinding) {
    ui.horizontal_top(|ui| {
        let button = egui::Button::new(env.text_with("debrief-review", &[("time", &finding.time)]));
        env.add(ui, button, RecordingCommand::WatchFileAt(path.to_owned(), finding.time - LEAD));
        ui.add(Label::new(finding.text.get(env.language)).wrap());
    });
}

fn list_ui(ui: &mut Ui, overline: &str, title: &str, cards_ui: impl FnOnce(&mut Ui)) {
    ui.add(Label::new(style::overline(overline)).truncate());
    ui.add(Label::new(style::title(title)).truncate());
    let height = ui.ctx().content_rect().height() - HEIGHT_ROUND_LIST;
    ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, cards_ui);
}

fn card_ui(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    style::card().show(ui, |ui| {
        ui.set_width(ui.available_width());
        contents(ui);
    });
}
