//! The sheet that ends a lesson.

use egui::{Context, Label, RichText, Sense, Ui};

use super::briefing::{body, goal_ui, main_button, sheet};
use super::sitting::{Sheet, Sitting};
use super::strip::GOOD;
use crate::app::App;
use crate::app::style::{AMBER, QUIET, TROUBLE};
use crate::base::Time;
use crate::training::{Debrief, FindingLine, GoalState};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Choice {
    Next,
    Repeat,
    Show,
    Course,
    Save,
    Close,
    Review(Time),
}

impl App {
    fn debrief_of(&self, sitting: &Sitting) -> Debrief {
        let (language, trainee) = (self.settings.language, self.settings.trainee.trim());
        let mut debrief = Debrief::of(&sitting.attempt, language, Some(trainee).filter(|name| !name.is_empty()));
        let hints: usize = sitting.hints.iter().sum();
        debrief.notes.extend(sitting.examination.then(|| language.text("debrief-examination")));
        debrief
            .notes
            .extend((hints > 0).then(|| language.text_with("debrief-hints", &[("count", &hints.to_string())])));
        debrief.notes.extend(sitting.was_shown.then(|| language.text("debrief-shown")));
        debrief
    }

    pub(super) fn debrief_ui(&mut self, ctx: &Context) {
        let Some(sitting) = self.training.sitting.as_ref().filter(|sitting| sitting.sheet == Some(Sheet::Debrief))
        else {
            return;
        };
        let (debrief, next) = (self.debrief_of(sitting), self.training.course.after(sitting.attempt.lesson()));
        let chosen = sheet(ctx, "debrief", |ui| {
            ui.horizontal(|ui| {
                ui.label(RichText::new(debrief.result()).size(22.0).color(if debrief.passed { GOOD } else { TROUBLE }));
                ui.add(Label::new(RichText::new(&debrief.title).size(22.0).color(QUIET)).truncate());
            });
            ui.label(&debrief.summary);
            ui.separator();
            let mut chosen = None;
            body(ui, |ui| chosen = self.marks_ui(ui, sitting, &debrief).map(Choice::Review));
            let choices = [
                (Choice::Next, "debrief-next", debrief.passed && next.is_some()),
                (Choice::Repeat, "lesson-repeat", true),
                (Choice::Show, "lesson-show", !debrief.passed && !sitting.examination),
                (Choice::Course, "course-open", true),
                (Choice::Save, "debrief-save", true),
                (Choice::Close, "debrief-close", true),
            ];
            ui.horizontal_wrapped(|ui| {
                for (place, (choice, id, _)) in choices.into_iter().filter(|(.., is_offered)| *is_offered).enumerate() {
                    let text = self.text(id);
                    let button = if place == 0 { main_button(ui, text) } else { ui.button(text) };
                    chosen = chosen.or(button.clicked().then_some(choice));
                }
            });
            if let Some((notice, is_trouble)) = &sitting.notice {
                ui.colored_label(if *is_trouble { TROUBLE } else { QUIET }, notice);
            }
            chosen
        });
        let Some(choice) = chosen else { return };
        match choice {
            Choice::Next => next.into_iter().for_each(|lesson| self.begin_lesson(ctx, lesson)),
            Choice::Repeat => self.repeat_lesson(ctx),
            Choice::Show => {
                self.repeat_lesson(ctx);
                self.show_solution(ctx);
            }
            Choice::Course => self.open_course(),
            Choice::Save => self.save_debrief(ctx, &debrief),
            Choice::Close => self.training.sitting.iter_mut().for_each(|sitting| sitting.sheet = None),
            Choice::Review(time) => self.review(ctx, time),
        }
        ctx.request_repaint();
    }

    /// Returns the time that is clicked.
    fn marks_ui(&self, ui: &mut Ui, sitting: &Sitting, debrief: &Debrief) -> Option<Time> {
        let mut clicked = None;
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                ui.set_width(ui.available_width() * if debrief.findings.is_empty() { 1.0 } else { 0.38 });
                for (goal, state) in debrief.goals.iter().zip(sitting.attempt.goals()) {
                    goal_ui(ui, if goal.met { *state } else { GoalState::Missed }, &goal.text);
                }
                ui.weak(debrief.notes.join(" "));
            });
            ui.vertical(|ui| {
                for finding in &debrief.findings {
                    clicked = clicked.or(self.finding_ui(ui, finding).then_some(finding.time));
                }
            });
        });
        clicked
    }

    fn finding_ui(&self, ui: &mut Ui, finding: &FindingLine) -> bool {
        let head = ui.horizontal_wrapped(|ui| {
            let label = self.settings.language.text_with("debrief-review", &[("time", &finding.time.to_string())]);
            let name = RichText::new(&finding.name).color(if finding.fails { TROUBLE } else { AMBER });
            let clicked = ui.button(label).clicked() | ui.add(Label::new(name).sense(Sense::CLICK)).clicked();
            finding.paragraph.iter().for_each(|paragraph| drop(ui.weak(paragraph)));
            clicked
        });
        ui.label(&finding.text);
        ui.weak(&finding.rule);
        ui.add_space(6.0);
        head.inner
    }

    /// The debrief has been written to a file.
    pub(in crate::app) fn note_saved_debrief(&mut self, words: String) {
        self.training.sitting.iter_mut().for_each(|sitting| sitting.notice = Some((words.clone(), false)));
    }
}
