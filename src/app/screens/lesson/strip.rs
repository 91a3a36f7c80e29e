//! The strip below the desk: the lesson's goals, the one in hand with advice on it, and the lesson's buttons.

use egui::{
    Align, Button, Color32, Label, Layout, Margin, Panel, RichText, Role, ScrollArea, Sense, Ui, Vec2, WidgetInfo, vec2,
};

use crate::app::command::{Command, LessonCommand};
use crate::app::env::Env;
use crate::training::{Attempt, GoalState};
use crate::views::style::{self, AMBER, QUIET, TEXT, TROUBLE};
use crate::views::symbols::CheckMark;

const BUTTON_SIZE: Vec2 = vec2(124.0, 24.0);
/// The part with the title and the marks of the goals grows with the title, between these widths.
const OVERVIEW_LEAST_WIDTH: f32 = 200.0;
const OVERVIEW_GREATEST_WIDTH: f32 = 320.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StripSize {
    Full,
    /// One row, without the goals, for an examination.
    Slim,
}

impl StripSize {
    fn height(self) -> f32 {
        match self {
            Self::Full => 96.0,
            Self::Slim => 34.0,
        }
    }

    fn buttons_per_column(self) -> usize {
        match self {
            Self::Full => 3,
            Self::Slim => 1,
        }
    }

    /// Takes the strip's room from the foot of `ui`.
    pub fn show(self, ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
        let frame = style::bar().inner_margin(Margin::symmetric(10, 5));
        Panel::bottom("lesson").frame(frame).exact_size(self.height()).show(ui, contents);
    }
}

pub struct StripButton {
    message: &'static str,
    command: Command,
    is_enabled: bool,
    is_lit: bool,
    has_help: bool,
}

impl StripButton {
    pub fn new(message: &'static str, command: impl Into<Command>) -> Self {
        Self { message, command: command.into(), is_enabled: true, is_lit: false, has_help: false }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    pub fn lit(self, is_lit: bool) -> Self {
        Self { is_lit, ..self }
    }

    /// Gives the button the message `ID-help` as its tooltip.
    pub fn with_help(self) -> Self {
        Self { has_help: true, ..self }
    }

    fn ui(self, ui: &mut Ui, env: Env<'_>) {
        let button = Button::new(env.text(self.message)).selected(self.is_lit).min_size(BUTTON_SIZE).truncate();
        let mut response = ui.add_enabled(self.is_enabled, button);
        if self.has_help {
            response = response.on_hover_text(env.text(&format!("{}-help", self.message)));
        }
        if response.clicked() {
            env.send(self.command);
        }
    }
}

pub struct Strip<'a> {
    pub size: StripSize,
    /// The trainee's attempt, or the model's.
    pub attempt: &'a Attempt,
    pub goal_in_hand: Option<usize>,
    /// What stands below the title, such as the time that is left.
    pub standing: String,
    /// The id of the message that takes the place of the goal once the attempt is over.
    pub last_words: &'static str,
    pub buttons: Vec<StripButton>,
}

impl Strip<'_> {
    /// `advice_ui` adds what is to be said below the goal in hand.
    pub fn ui(mut self, ui: &mut Ui, env: Env<'_>, advice_ui: impl FnOnce(&mut Ui)) {
        self.size.show(ui, |ui| {
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                self.buttons_ui(ui, env);
                ui.with_layout(Layout::left_to_right(Align::Min), |ui| match self.size {
                    StripSize::Slim => self.slim_ui(ui, env),
                    StripSize::Full => self.full_ui(ui, env, advice_ui),
                });
            });
        });
    }

    /// The columns are laid out from the right, so the last comes first.
    fn buttons_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.buttons.retain(|button| env.permissions.check(&button.command).is_ok());
        let column_size = vec2(BUTTON_SIZE.x, self.size.height());
        for first in (0..self.buttons.len()).step_by(self.size.buttons_per_column()).rev() {
            ui.allocate_ui_with_layout(column_size, Layout::top_down_justified(Align::Center), |ui| {
                for button in self.buttons.drain(first..) {
                    button.ui(ui, env);
                }
            });
        }
    }

    fn slim_ui(&self, ui: &mut Ui, env: Env<'_>) {
        ui.label(RichText::new(self.attempt.lesson().title().get(env.language)).size(17.0));
        ui.label(RichText::new(&self.standing).size(17.0).color(QUIET));
    }

    fn full_ui(&self, ui: &mut Ui, env: Env<'_>, advice_ui: impl FnOnce(&mut Ui)) {
        let overview_size = vec2(OVERVIEW_LEAST_WIDTH, self.size.height());
        ui.allocate_ui_with_layout(overview_size, Layout::top_down(Align::Min), |ui| self.overview_ui(ui, env));
        ui.separator();
        ui.vertical(|ui| {
            let scroll = ScrollArea::vertical().auto_shrink(false).stick_to_bottom(true);
            scroll.show(ui, |ui| self.goal_ui(ui, env, advice_ui));
        });
    }

    fn overview_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let title = self.attempt.lesson().title().get(env.language);
        ui.set_max_width(OVERVIEW_GREATEST_WIDTH);
        let title = ui.add(Label::new(RichText::new(title).color(AMBER)).truncate());
        ui.set_width(title.rect.width().max(OVERVIEW_LEAST_WIDTH));
        ui.weak(&self.standing);
        ScrollArea::vertical().id_salt("goals").min_scrolled_height(18.0).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| self.marks_ui(ui, env));
        });
    }

    /// A mark for each goal. A click on one takes its goal in hand.
    fn marks_ui(&self, ui: &mut Ui, env: Env<'_>) {
        ui.spacing_mut().item_spacing = vec2(4.0, 0.0);
        for (index, state) in self.attempt.goals().iter().enumerate() {
            let text = self.goal_text(index, env);
            let mark = CheckMark::from(*state).ui(ui, Sense::click());
            mark.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{}. {text}", index + 1)));
            if self.goal_in_hand == Some(index) {
                ui.painter().circle_filled(mark.rect.center(), 3.2, TEXT);
            }
            if mark.on_hover_text(text).clicked() && env.allows(LessonCommand::PickGoal(index)) {
                env.send(LessonCommand::PickGoal(index));
            }
        }
    }

    fn goal_text(&self, index: usize, env: Env<'_>) -> &str {
        self.attempt.lesson().goals[index].text.get(env.language)
    }

    fn goal_ui(&self, ui: &mut Ui, env: Env<'_>, advice_ui: impl FnOnce(&mut Ui)) {
        let headline = |text: &str| RichText::new(text).size(18.0).color(Color32::WHITE);
        ui.spacing_mut().item_spacing.y = 1.0;
        if let Some(goal) = self.goal_in_hand
            && self.attempt.ending().is_none()
        {
            ui.label(headline(self.goal_text(goal, env)));
            advice_ui(ui);
        } else {
            ui.label(headline(&env.text(self.last_words)));
        }
        if let Some(warning) = self.why_it_cannot_pass(env) {
            ui.colored_label(TROUBLE, warning);
        }
    }

    fn why_it_cannot_pass(&self, env: Env<'_>) -> Option<String> {
        let attempt = self.attempt;
        if let Some(finding) = attempt.findings().iter().rfind(|finding| attempt.is_failed_by(finding)) {
            return Some(env.text_with("lesson-lost", &[("finding", &finding.text.get(env.language))]));
        }
        let missed = attempt.goals().iter().position(|goal| *goal == GoalState::Missed)?;
        Some(env.text_with("lesson-missed", &[("goal", &self.goal_text(missed, env))]))
    }
}
