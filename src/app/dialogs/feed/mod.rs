//! The dialog that makes a timetable of a GTFS feed.
//!
//! Station, stop and day are chosen on the left. Each choice is read at once on another thread, and what has come of it
//! stands on the right.
//!
//! | file | holds |
//! | --- | --- |
//! | [`choices`] | the left side |
//! | [`findings`] | the right side, with the questions about unknown places |
//! | [`ready`] | the finished timetable, and what can be done with it |

mod choices;
mod findings;
mod ready;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use choices::Choices;
use egui::{Align, Context, Label, Layout, ProgressBar, RichText, ScrollArea, Ui, vec2};
use findings::Findings;

use super::DialogState;
use crate::app::background::{Background, Outcome};
use crate::app::env::Env;
use crate::app::widgets::date_picker;
use crate::layout::Station;
use crate::simulation::gtfs::{Feed, FeedError};
use crate::views::style::{self, TROUBLE};

/// Sizes in points.
const WIDTH: f32 = 820.0;
const SIDES_HEIGHT: f32 = 400.0;
/// What the title, the buttons and the margins take of the window.
const SURROUND: egui::Vec2 = vec2(60.0, 160.0);
const GAP: f32 = 8.0;

pub struct FeedDialog {
    path: PathBuf,
    stage: Stage,
}

enum Stage {
    /// The station is the one to be offered first.
    Opening(Background<Result<Feed, FeedError>>, Station),
    Refused(FeedError),
    Choosing(Box<Choices>, Box<Findings>),
}

impl FeedDialog {
    pub fn open(ctx: &Context, path: &Path, station: Station) -> Self {
        let to_open = path.to_owned();
        let opening =
            Background::begin(ctx, move |progress| Some(Feed::open(&to_open, &|share| progress.report(share))));
        Self { path: path.to_owned(), stage: Stage::Opening(opening, station) }
    }

    pub fn note_saved(&mut self, path: &Path) {
        if let Stage::Choosing(_, findings) = &mut self.stage {
            findings.note_saved(path);
        }
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        if let Stage::Opening(opening, station) = &self.stage {
            match opening.poll() {
                Outcome::UnderWay => {}
                Outcome::Done(Ok(feed)) => {
                    let choices = Choices::new(Arc::new(feed), station.clone());
                    let findings = Findings::begin(env.ctx, &choices);
                    self.stage = Stage::Choosing(Box::new(choices), Box::new(findings));
                }
                Outcome::Done(Err(error)) => self.stage = Stage::Refused(error),
                Outcome::Nothing => return DialogState::Closed,
            }
        }
        let modal = style::modal(env.ctx, "feed").show(env.ctx, |ui| self.contents_ui(ui, env));
        DialogState::closed_if(modal.should_close())
    }

    fn contents_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let room = env.ctx.content_rect().size() - SURROUND;
        ui.set_width(WIDTH.min(room.x));
        ui.heading(env.text("gtfs-title"));
        let file_name = self.path.file_name().unwrap_or(self.path.as_os_str()).to_string_lossy();
        ui.add(Label::new(RichText::new(file_name).weak()).truncate());
        ui.add_space(GAP);

        match &mut self.stage {
            Stage::Opening(opening, _) => progress_ui(ui, env.text("gtfs-opening"), opening.watch_progress(env.ctx)),
            Stage::Refused(error) => {
                ui.colored_label(TROUBLE, error.text(env.language));
            }
            Stage::Choosing(choices, findings) => sides_ui(ui, env, choices, findings, SIDES_HEIGHT.min(room.y)),
        }

        ui.add_space(GAP);
        ui.horizontal(|ui| {
            if let Stage::Choosing(_, findings) = &self.stage {
                ready::buttons_ui(ui, env, findings.ready());
            }
            if ui.button(env.text("replay-cancel")).clicked() {
                ui.close();
            }
        });
    }
}

/// The sides keep their height whatever they show, so that nothing moves under the pointer.
fn sides_ui(ui: &mut Ui, env: Env<'_>, choices: &mut Choices, findings: &mut Findings, height: f32) {
    let before = choices.clone();
    ui.horizontal_top(|ui| {
        side(ui, "choices", vec2(date_picker::WIDTH, height), |ui| choices.ui(ui, env));
        ui.add_space(2.0 * GAP);
        side(ui, "findings", vec2(ui.available_width(), height), |ui| findings.ui(ui, env, choices));
    });
    if !choices.are_same_as(&before) {
        *findings = Findings::begin(env.ctx, choices);
        env.ctx.request_repaint();
    }
}

fn side(ui: &mut Ui, id: &str, size: egui::Vec2, contents: impl FnOnce(&mut Ui)) {
    ui.allocate_ui_with_layout(size, Layout::top_down(Align::Min), |ui| {
        ScrollArea::vertical().id_salt(id).auto_shrink(false).max_height(size.y).show(ui, contents);
    });
}

fn progress_ui(ui: &mut Ui, text: String, share_done: f32) {
    let label = ui.label(text);
    ui.add(ProgressBar::new(share_done).desired_height(GAP)).labelled_by(label.id);
}
