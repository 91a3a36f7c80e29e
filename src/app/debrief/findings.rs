//! Findings as cards: on a debrief's sheet, and in the pane of a running shift or of a replay.

use egui::{Button, Color32, Label, RichText, ScrollArea, Sense, Ui};

use super::{GoTo, more_ui};
use crate::app::command::{PlayerCommand, RecordingCommand};
use crate::app::env::Env;
use crate::app::permissions::Mode;
use crate::app::widgets::cited;
use crate::base::Language;
use crate::shift::Logbook;
use crate::training::rule_book::Reference;
use crate::training::{Debrief, FindingLine};
use crate::views::style::{self, AMBER, TROUBLE};

/// No list has more cards than this. The page to print and the replay's events have every finding.
const MAX_CARDS: usize = 50;

/// How a list draws its cards.
#[derive(Clone, Copy)]
struct CardLook {
    fill: Color32,
    names_trainee: bool,
    /// The sentence on what happened may name a fault or a wagon.
    tells_what_happened: bool,
    go_to: GoTo,
}

/// The findings on a debrief's sheet.
pub(super) fn cards_ui(ui: &mut Ui, env: Env<'_>, debrief: &Debrief, go_to: GoTo) {
    let names_trainee = debrief.has_several_trainees();
    let look = CardLook { fill: style::SURROUND, names_trainee, tells_what_happened: true, go_to };
    list_ui(ui, env, &debrief.findings, look);
}

/// The pane of a replay. There is no debrief while the recording is still being assessed.
pub fn recorded_pane_ui(ui: &mut Ui, env: Env<'_>, debrief: Option<&Debrief>) {
    let Some(debrief) = debrief else {
        ui.weak(env.text("findings-assessing"));
        return;
    };
    env.button(ui, "debrief-show", PlayerCommand::ShowDebrief(true));
    if debrief.findings.is_empty() {
        ui.weak(env.text("findings-none-recorded"));
    }
    let look = CardLook {
        fill: style::CARD,
        names_trainee: debrief.has_several_trainees(),
        tells_what_happened: true,
        go_to: |time| PlayerCommand::StopAt(time).into(),
    };
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| list_ui(ui, env, &debrief.findings, look));
}

/// The pane of a running shift.
#[derive(Default)]
pub struct LiveFindings {
    /// The latest first.
    lines: Vec<FindingLine>,
    language: Option<Language>,
}

impl LiveFindings {
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, logbook: &Logbook) {
        if !env.permissions.sees_findings() {
            ui.weak(env.text("findings-with-instructor"));
            return;
        }
        if self.language != Some(env.language) || self.lines.len() != logbook.found().len() {
            self.language = Some(env.language);
            self.lines = logbook.found().iter().rev().map(|finding| FindingLine::of(finding, env.language)).collect();
        }

        env.button_if_allowed(ui, "findings-debrief-so-far", RecordingCommand::DebriefSoFar);
        if self.lines.is_empty() {
            ui.weak(env.text("findings-none"));
        }
        let look = CardLook {
            fill: style::CARD,
            names_trainee: logbook.is_shared(),
            tells_what_happened: env.permissions.sees_faults() || env.permissions.mode == Mode::LessonOver,
            go_to: |time| RecordingCommand::WatchRunning(Some(time)).into(),
        };
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| list_ui(ui, env, &self.lines, look));
    }
}

fn list_ui(ui: &mut Ui, env: Env<'_>, findings: &[FindingLine], look: CardLook) {
    for finding in findings.iter().take(MAX_CARDS) {
        style::card().fill(look.fill).show(ui, |ui| {
            ui.set_width(ui.available_width());
            card_ui(ui, env, finding, look);
        });
    }
    more_ui(ui, env, findings.len(), MAX_CARDS);
}

fn card_ui(ui: &mut Ui, env: Env<'_>, finding: &FindingLine, look: CardLook) {
    ui.horizontal_wrapped(|ui| heading_ui(ui, env, finding, look));
    if look.tells_what_happened {
        cited::label(ui, env, &finding.text);
    }
    cited::label(ui, env, RichText::new(&finding.rule).weak());
    ui.horizontal(|ui| {
        if let Some(paragraph) = &finding.paragraph {
            cited::label(ui, env, RichText::new(paragraph).small().weak());
        }
        if let Some(breach) = finding.breach {
            cited::link(ui, env, Reference::Finding(breach));
        }
    });
}

/// Both the button and the finding's name lead to the replay.
fn heading_ui(ui: &mut Ui, env: Env<'_>, finding: &FindingLine, look: CardLook) {
    let replay = || (look.go_to)(finding.time);
    let can_replay = env.allows(replay());
    let name = RichText::new(&finding.name).heading().color(if finding.fails { TROUBLE } else { AMBER });
    if ui.add(Label::new(name).sense(Sense::CLICK)).clicked() && can_replay {
        env.send(replay());
    }
    if let Some(trainee) = finding.trainee.as_ref().filter(|_| look.names_trainee) {
        ui.label(trainee);
    }
    if can_replay {
        env.add(ui, Button::new(env.text_with("debrief-review", &[("time", &finding.time)])), replay());
    } else {
        ui.weak(finding.time.to_string());
    }
}
