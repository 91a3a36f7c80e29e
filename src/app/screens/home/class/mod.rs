//! The page of the class: the trainees against their lessons, and what they get wrong most often.
//!
//! [`grid`] has the table, and [`details`] what opens from one of its cells or from a finding.

mod details;
mod grid;

use std::path::{Path, PathBuf};

use egui::{Context, Id, Label, Rect, RichText, Ui, vec2};

use details::ClassDetails;

use super::cards::{self, CardGrid, Lettering, PADDING};
use crate::app::background::{Background, Outcome};
use crate::app::command::{ClassExport, FileCommand, RecordingCommand};
use crate::app::env::Env;
use crate::app::widgets::roomy;
use crate::base::Error;
use crate::shift::Archive;
use crate::training::class::{Class, CommonFinding};
use crate::views::style::{self, AMBER, QUIET, TROUBLE};

/// The lengths of a finding's card, in points.
const LEAST_CARD_WIDTH: f32 = 280.0;
const CARD_HEIGHT: f32 = 74.0;
const BAR_HEIGHT: f32 = 4.0;
const MOST_COLUMNS: usize = 4;
const MAX_LEFT_OUT_LISTED: usize = 20;

#[derive(Default)]
pub struct ClassView {
    /// It is shown until a folder is chosen.
    own_folder: Option<PathBuf>,
    reading: Reading,
    details: Option<ClassDetails>,
}

/// Another thread reads the folder once the page is shown.
#[derive(Default)]
enum Reading {
    #[default]
    NotBegun,
    UnderWay(Background<Result<Class, Error>>),
    Done(Result<Class, Error>),
}

impl ClassView {
    pub(super) fn look_into(&mut self, archive: Option<&Archive>) {
        self.own_folder = archive.map(|archive| archive.folder.clone());
    }

    pub fn read_again(&mut self) {
        self.reading = Reading::NotBegun;
        self.details = None;
    }

    /// None until the folder has been read.
    pub fn class(&self) -> Option<&Class> {
        match &self.reading {
            Reading::Done(Ok(class)) => Some(class),
            _ => None,
        }
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.label(style::title(env.text("class")));
        if let Err(denial) = env.permissions.check(&RecordingCommand::ShowClass(None).into()) {
            cards::notice(ui, &env.text(denial.message_id()));
            return;
        }

        let folder = env.settings.class_folder.clone().or(self.own_folder.clone().filter(|own| own.exists()));
        if let Some(folder) = &folder {
            self.keep_reading(env.ctx, folder);
        }
        roomy::row(ui, |ui| self.tools_ui(ui, env, folder.as_deref()));
        match &self.reading {
            Reading::NotBegun => cards::notice(ui, &env.text("class-empty")),
            Reading::UnderWay(_) => cards::notice(ui, &env.text("class-reading")),
            Reading::Done(Err(error)) => {
                ui.colored_label(TROUBLE, error.to_string());
            }
            Reading::Done(Ok(class)) => {
                self.details = class_ui(ui, env, class).or(self.details);
                self.details.take_if(|details| details.ui(env, class).is_closed());
            }
        }
    }

    fn keep_reading(&mut self, ctx: &Context, folder: &Path) {
        match &self.reading {
            Reading::NotBegun => {
                let folder = folder.to_owned();
                self.reading = Reading::UnderWay(Background::begin(ctx, move |_| Some(Class::read(&folder))));
            }
            Reading::UnderWay(result) if let Outcome::Done(class) = result.poll() => {
                self.reading = Reading::Done(class)
            }
            Reading::UnderWay(_) | Reading::Done(_) => {}
        }
    }

    fn tools_ui(&self, ui: &mut Ui, env: Env<'_>, folder: Option<&Path>) {
        env.button(ui, "class-choose", FileCommand::BrowseForFolder);
        if folder.is_some() {
            env.button(ui, "class-read-again", RecordingCommand::ShowClass(None));
        }
        if self.class().is_some_and(|class| !class.shifts.is_empty()) {
            env.button(ui, "class-save-table", RecordingCommand::SaveClass(ClassExport::Table));
            env.button(ui, "debrief-save", RecordingCommand::SaveClass(ClassExport::Page));
        }
    }
}

/// Returns the details that a click has asked for.
fn class_ui(ui: &mut Ui, env: Env<'_>, class: &Class) -> Option<ClassDetails> {
    let about = cards::dotted([&class.summary(env.language), &class.folder.to_string_lossy()]);
    ui.add(Label::new(RichText::new(about).weak()).wrap());

    let mut asked_for = None;
    if class.lessons.is_empty() {
        cards::notice(ui, &env.text("class-empty"));
    } else {
        asked_for = grid::show(ui, env, class).map(|(trainee, lesson)| ClassDetails::Attempts { trainee, lesson });
    }
    if !class.common_findings.is_empty() {
        asked_for = findings_ui(ui, env, &class.common_findings).map(ClassDetails::Finding).or(asked_for);
    }
    left_out_ui(ui, env, class);
    asked_for
}

/// Returns the index of the finding that is clicked.
fn findings_ui(ui: &mut Ui, env: Env<'_>, findings: &[CommonFinding]) -> Option<usize> {
    cards::group_heading(ui, &env.text("class-findings"), "");
    let places = CardGrid::fitting(ui, LEAST_CARD_WIDTH, MOST_COLUMNS).allocate(ui, findings.len(), CARD_HEIGHT);
    let most_cases = findings[0].cases.len();
    let mut clicked = None;
    for (index, (finding, card)) in findings.iter().zip(places).enumerate() {
        let heading = finding.heading(env.language);
        let spread = finding.spread(env.language);
        if cards::button(ui, card, Id::unique(("common finding", index)), &format!("{heading}: {spread}")).clicked() {
            clicked = Some(index);
        }
        let inner = card.shrink2(vec2(PADDING, 10.0));
        let mut lettering = Lettering::within(ui, inner);
        lettering.heading(&heading);
        lettering.caption(&spread, QUIET);
        let length = inner.width() * finding.cases.len() as f32 / most_cases as f32;
        let bar = Rect::from_min_size(inner.left_bottom() - vec2(0.0, BAR_HEIGHT), vec2(length, BAR_HEIGHT));
        ui.painter().rect_filled(bar, BAR_HEIGHT / 2.0, AMBER);
    }
    clicked
}

fn left_out_ui(ui: &mut Ui, env: Env<'_>, class: &Class) {
    if class.left_out.is_empty() {
        return;
    }
    cards::group_heading(ui, &env.text("class-left-out"), &class.left_out.len().to_string());
    for file in class.left_out.iter().take(MAX_LEFT_OUT_LISTED) {
        let path = file.path.strip_prefix(&class.folder).unwrap_or(&file.path);
        ui.colored_label(TROUBLE, format!("{}: {}", path.display(), file.cause));
    }
}
