//! The strip below the desk: the goal in hand, its hints, and the lesson's buttons.

use egui::{Align, Button, Color32, Label, Layout, Panel, RichText, ScrollArea, Sense, Shape, Stroke, Ui, Vec2, vec2};

use super::sitting::{Sheet, Sitting};
use crate::app::style::{self, AMBER, QUIET, TEXT, TROUBLE};
use crate::app::{App, tooltips};
use crate::layout::{KeyId, Role};
use crate::simulation::Input;
use crate::training::{Ending, GoalState};

pub const GOOD: Color32 = Color32::from_rgb(140, 220, 150);
const BUTTON: Vec2 = vec2(124.0, 24.0);

#[derive(Clone, Copy)]
enum Action {
    Hint,
    Show,
    Skip,
    Open(Sheet),
    Finish,
    Repeat,
    EndShowing,
}

/// A tick, a cross or an empty ring.
pub fn mark_ui(ui: &mut Ui, state: GoalState, sense: Sense) -> egui::Response {
    let (rect, response) = ui.allocate_exact_size(Vec2::splat(18.0), sense);
    let (at, painter) = (|x, y| rect.center() + vec2(x, y), ui.painter());
    let cross = |way: f32| Shape::line_segment([at(-4.5, -4.5 * way), at(4.5, 4.5 * way)], Stroke::new(2.2, TROUBLE));
    painter.add(match state {
        GoalState::Met(_) => Shape::line(vec![at(-5.5, 0.0), at(-1.5, 4.5), at(6.0, -5.0)], Stroke::new(2.2, GOOD)),
        GoalState::Open => Shape::circle_stroke(rect.center(), 5.5, Stroke::new(1.3, QUIET)),
        GoalState::Missed => Shape::Vec(vec![cross(1.0), cross(-1.0)]),
    });
    response
}

impl App {
    pub(super) fn strip_ui(&mut self, ui: &mut Ui) {
        let Some(sitting) = &self.training.sitting else { return };
        let (height, rows) = if sitting.examination { (34.0, 1) } else { (96.0, 3) };
        let (mut action, mut picked) = (None, None);
        let frame = style::bar().inner_margin(egui::Margin::symmetric(10, 5));
        Panel::bottom("lesson").frame(frame).exact_size(height).show(ui, |ui| {
            // A sheet lies over the strip.
            if sitting.sheet.is_some() {
                return;
            }
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                for column in self.actions(sitting).chunks(rows).rev() {
                    ui.allocate_ui_with_layout(
                        vec2(BUTTON.x, height),
                        Layout::top_down_justified(Align::Center),
                        |ui| {
                            action = column
                                .iter()
                                .fold(action, |chosen, action| self.action_ui(ui, sitting, *action).or(chosen));
                        },
                    );
                }
                ui.with_layout(Layout::left_to_right(Align::Min), |ui| {
                    if sitting.examination {
                        ui.label(
                            RichText::new(sitting.attempt.lesson().title().get(self.settings.language)).size(17.0),
                        );
                        ui.label(RichText::new(self.standing(sitting)).size(17.0).color(QUIET));
                    } else {
                        picked = ui
                            .allocate_ui_with_layout(vec2(200.0, height), Layout::top_down(Align::Min), |ui| {
                                self.overview_ui(ui, sitting)
                            })
                            .inner;
                        ui.separator();
                        let scroll = ScrollArea::vertical().auto_shrink(false).stick_to_bottom(true);
                        ui.vertical(|ui| scroll.show(ui, |ui| self.task_ui(ui, sitting)));
                    }
                });
            });
        });
        if let Some(sitting) = &mut self.training.sitting {
            sitting.picked = picked.or(sitting.picked);
        }
        if let Some(action) = action {
            self.act(ui.ctx(), action);
        }
    }

    fn actions(&self, sitting: &Sitting) -> Vec<Action> {
        match (&sitting.showing, sitting.attempt.ending()) {
            (Some(_), _) => vec![Action::EndShowing],
            (None, Some(_)) => vec![Action::Open(Sheet::Debrief), Action::Repeat],
            (None, None) if sitting.examination => vec![Action::Open(Sheet::Briefing), Action::Finish],
            (None, None) => {
                vec![
                    Action::Hint,
                    Action::Show,
                    Action::Skip,
                    Action::Open(Sheet::Briefing),
                    Action::Repeat,
                    Action::Finish,
                ]
            }
        }
    }

    fn action_ui(&self, ui: &mut Ui, sitting: &Sitting, action: Action) -> Option<Action> {
        let hints = sitting
            .goal()
            .map_or((0, 0), |goal| (sitting.hints[goal], sitting.attempt.lesson().goals[goal].hints.len()));
        let (id, enabled) = match action {
            Action::Hint => (if hints.0 == 0 { "lesson-hint" } else { "lesson-next-hint" }, hints.0 < hints.1),
            Action::Show => ("lesson-show", true),
            Action::Skip => ("lesson-skip", true),
            Action::Open(Sheet::Briefing) => ("lesson-briefing", true),
            Action::Open(Sheet::Debrief) => ("debrief", true),
            Action::Finish => ("lesson-finish", true),
            Action::Repeat => ("lesson-repeat", true),
            Action::EndShowing => ("lesson-own-turn", true),
        };
        let is_on = matches!(action, Action::Skip) && sitting.skipping;
        let mut response =
            ui.add_enabled(enabled, Button::new(self.text(id)).selected(is_on).min_size(BUTTON).truncate());
        if matches!(action, Action::Show | Action::Skip | Action::Finish) {
            response = response.on_hover_text(self.text(&format!("{id}-help")));
        }
        response.clicked().then_some(action)
    }

    fn act(&mut self, ctx: &egui::Context, action: Action) {
        let Some(sitting) = &mut self.training.sitting else { return };
        match action {
            Action::Hint => sitting.goal().into_iter().for_each(|goal| sitting.hints[goal] += 1),
            Action::Show => self.show_solution(ctx),
            Action::Skip => (sitting.skipping, self.clock.paused) = (!sitting.skipping, false),
            Action::Open(sheet) => sitting.sheet = Some(sheet),
            Action::Finish => sitting.attempt.end(Ending::GivenUp),
            Action::Repeat => self.repeat_lesson(ctx),
            Action::EndShowing => self.end_showing(ctx),
        }
        ctx.request_repaint();
    }

    /// The time that is left, or the result.
    fn standing(&self, sitting: &Sitting) -> String {
        let attempt = &sitting.attempt;
        match attempt.ending() {
            _ if sitting.showing.is_some() => self.text("lesson-showing"),
            Some(_) => self.text(if attempt.is_passed() { "debrief-passed" } else { "debrief-failed" }),
            None => self.settings.language.text_with("lesson-until", &[("time", &attempt.lesson().deadline.short())]),
        }
    }

    /// Returns the goal whose mark is clicked.
    fn overview_ui(&self, ui: &mut Ui, sitting: &Sitting) -> Option<usize> {
        let (language, lesson) = (self.settings.language, sitting.attempt.lesson());
        ui.set_max_width(320.0);
        let title = ui.add(Label::new(RichText::new(lesson.title().get(language)).color(AMBER)).truncate());
        ui.set_width(title.rect.width().max(200.0));
        ui.weak(self.standing(sitting));
        let marks = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing = vec2(4.0, 0.0);
            let mut picked = None;
            for (index, (goal, state)) in lesson.goals.iter().zip(sitting.watched().goals()).enumerate() {
                let (mark, text) = (mark_ui(ui, *state, Sense::click()), goal.text.get(language));
                mark.widget_info(|| {
                    egui::WidgetInfo::labeled(egui::Role::Button, true, format!("{}. {text}", index + 1))
                });
                if sitting.goal() == Some(index) {
                    ui.painter().circle_filled(mark.rect.center(), 3.2, TEXT);
                }
                picked = picked.or(mark.on_hover_text(text).clicked().then_some(index));
            }
            picked
        };
        let scroll = ScrollArea::vertical().id_salt("goals").min_scrolled_height(18.0);
        scroll.show(ui, |ui| ui.horizontal_wrapped(marks).inner).inner
    }

    fn task_ui(&self, ui: &mut Ui, sitting: &Sitting) {
        let (language, attempt) = (self.settings.language, sitting.watched());
        ui.spacing_mut().item_spacing.y = 1.0;
        let goal = sitting.goal().filter(|_| attempt.ending().is_none());
        let headline = match goal {
            Some(goal) => attempt.lesson().goals[goal].text.get(language).to_owned(),
            None => self.text(if sitting.showing.is_some() { "lesson-shown" } else { "lesson-over" }),
        };
        ui.label(RichText::new(headline).size(18.0).color(Color32::WHITE));
        match (goal, &sitting.showing) {
            (Some(_), Some(showing)) => {
                drop(ui.label(RichText::new(self.caption(&showing.operation())).size(18.0).color(AMBER)))
            }
            (Some(goal), None) => {
                for hint in &attempt.lesson().goals[goal].hints[..sitting.hints[goal]] {
                    ui.colored_label(AMBER, hint.text.get(language));
                }
            }
            (None, _) => {}
        }
        if let Some(finding) = attempt.findings().iter().rfind(|finding| attempt.fails_by(finding)) {
            ui.colored_label(TROUBLE, language.text_with("lesson-lost", &[("finding", &finding.text.get(language))]));
        } else if let Some(missed) = attempt.goals().iter().position(|goal| *goal == GoalState::Missed) {
            let goal = attempt.lesson().goals[missed].text.get(language);
            ui.colored_label(TROUBLE, language.text_with("lesson-missed", &[("goal", &goal)]));
        }
    }

    /// What the model solution is doing, in words.
    fn caption(&self, inputs: &[Input]) -> String {
        let (language, layout) = (self.settings.language, self.live.layout());
        let name = |key: KeyId| match layout.keys[key].role {
            Role::Group(_) => layout.keys[key].engraving(),
            Role::Digit(digit) => digit.to_string(),
            _ => tooltips::key_title(language, layout, key),
        };
        let keys: Vec<String> = inputs
            .iter()
            .filter_map(|input| if let Input::Down(key) = input { Some(name(*key)) } else { None })
            .collect();
        let (id, what) = match inputs.first() {
            Some(Input::Turn(key)) => ("caption-turn", name(*key)),
            Some(Input::Unseal(key)) => ("caption-unseal", name(*key)),
            Some(Input::Order(order)) => ("caption-telephone", self.order_text(order)),
            Some(_) => ("caption-press", keys.join(" + ")),
            None => ("caption-wait", String::new()),
        };
        language.text_with(id, &[("what", &what)])
    }
}
