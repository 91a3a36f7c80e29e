//! The sheet that puts a question, and then explains its answer: a picture at the left, and the words beside it.

use std::sync::Arc;

use egui::{Button, Color32, CornerRadius, Id, Key, Rect, RichText, Role, Sense, Ui, Vec2, WidgetInfo, vec2};

use super::place_in_course;
use crate::app::command::{BookCommand, DeskCommand, LessonCommand, ScreenCommand};
use crate::app::env::Env;
use crate::app::widgets::{cited, focus, roomy, sheet, signal_card};
use crate::app::workplace::Workplace;
use crate::layout::Element;
use crate::simulation::{AnswerChoice, Input, Simulation};
use crate::training::{Asked, Lesson, Question};
use crate::views::desk::Marks;
use crate::views::outside::SignalFace;
use crate::views::portrait::{self, Framing, Subject};
use crate::views::style::{self, CARD_RADIUS, GOOD, TROUBLE, size};
use crate::views::words::element_title;

/// Sizes in points.
const FACE_SIZE: Vec2 = vec2(120.0, 150.0);
const LAMP_SIZE: Vec2 = vec2(270.0, 150.0);
const GAP: f32 = 12.0;
const WIDEST_TEXT: f32 = 860.0;
/// A sheet that is narrower than this has smaller pictures.
const WIDTH_FOR_FULL_PICTURES: f32 = 900.0;
/// The picture of a lamp is at least this many tiles wide.
const LEAST_TILES: f32 = 7.0;
/// The keys of the choices, in their order.
const CHOICE_KEYS: [Key; 6] = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6];

pub struct QuestionSheet<'a> {
    pub lesson: &'a Lesson,
    pub goal: usize,
    pub question: &'a Question,
    /// None until the trainee has answered.
    pub given: Option<AnswerChoice>,
    /// The station as it was when the question was put.
    pub pictured: &'a Arc<Simulation>,
}

impl QuestionSheet<'_> {
    pub fn show(&self, ui: &mut Ui, env: Env<'_>, workplace: &mut Workplace) {
        let body_ui = |ui: &mut Ui| {
            ui.horizontal_top(|ui| {
                self.picture_ui(ui, env, workplace);
                ui.add_space(GAP);
                ui.vertical(|ui| self.words_ui(ui, env));
            });
        };
        sheet::below_desk(ui, "question", body_ui, |ui| self.buttons_ui(ui, env));
    }

    fn picture_ui(&self, ui: &mut Ui, env: Env<'_>, workplace: &mut Workplace) {
        let scale = (ui.available_width() / WIDTH_FOR_FULL_PICTURES).min(1.0);
        let about = self.question.about;
        if let Asked::Lamp(element) = about {
            self.lamp_ui(ui, env, element, LAMP_SIZE * scale, workplace);
        }
        let outdoors = workplace.live.outdoors();
        let live = &workplace.live;
        let may_see_face = self.given.is_some() || !matches!(about, Asked::Lamp(_));
        if may_see_face && let Some(face) = SignalFace::of(about, live.layout(), &live.shown, &outdoors) {
            signal_card::show(ui, env, face, FACE_SIZE * scale);
        }
    }

    /// The part of the desk with the lamp, much enlarged.
    fn lamp_ui(&self, ui: &mut Ui, env: Env<'_>, element: Element, size: Vec2, workplace: &mut Workplace) {
        let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Image, true, element_title(env.language, workplace.live.layout(), element))
        });
        let Some(&place) = workplace.desk.view.places_of(env.ctx, element).first() else { return };
        let width = (place.width() + 1.0).max(LEAST_TILES);
        let tiles = Rect::from_center_size(place.center(), size * (width / size.x));

        let id = Id::unique(("asked lamp", &self.lesson.id, self.goal, self.pictured.now()));
        // A yellow line along a track would spoil the colour that is being asked about.
        let pointed = Some(element).filter(|element| !matches!(element, Element::Section(_)));
        let framing = Framing::Detail(tiles, Box::new(Marks { pointed, ..Marks::default() }));
        let simulation = Arc::clone(self.pictured);
        portrait::paint(ui, rect, CornerRadius::same(CARD_RADIUS), id, move || Subject {
            simulation: Arc::unwrap_or_clone(simulation),
            framing,
        });
    }

    fn words_ui(&self, ui: &mut Ui, env: Env<'_>) {
        ui.set_max_width(ui.available_width().min(WIDEST_TEXT));
        ui.spacing_mut().item_spacing.y = 4.0;
        let lesson = self.lesson;
        let step = env.text_with("lesson-step", &[("number", &(self.goal + 1)), ("count", &lesson.goals.len())]);
        ui.label(style::overline(&format!("{} · {step}", place_in_course(lesson, env))));
        ui.label(RichText::new(self.question.text.get(env.language)).size(size::HEADING).color(Color32::WHITE));
        match self.given {
            None => self.choices_ui(ui, env),
            Some(given) => self.explanation_ui(ui, env, given),
        }
    }

    /// A digit key chooses too, unless a text field has the keyboard.
    fn choices_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let are_digits_free = !env.ctx.text_edit_focused() && !focus::is_modal_open(env.ctx);
        for ((number, key), text) in AnswerChoice::NUMBERS.zip(CHOICE_KEYS).zip(&self.question.choices) {
            let choose = || DeskCommand::Input(Input::Choose(AnswerChoice(number)));
            let button = Button::new(()).left_text(format!("{number}   {}", text.get(env.language))).wrap();
            env.add(ui, button.min_size(vec2(ui.available_width(), 0.0)), choose());
            if are_digits_free {
                env.plain_shortcut(key, choose());
            }
        }
    }

    fn explanation_ui(&self, ui: &mut Ui, env: Env<'_>, given: AnswerChoice) {
        let words = |choice| self.question.text_of(choice).map_or("", |text| text.get(env.language));
        let right = words(self.question.right);
        if given == self.question.right {
            ui.colored_label(GOOD, env.text_with("question-right", &[("right", &right)]));
        } else {
            ui.colored_label(TROUBLE, env.text_with("question-wrong", &[("given", &words(given))]));
            ui.colored_label(GOOD, env.text_with("question-instead", &[("right", &right)]));
        }
        cited::label(ui, env, self.question.why.get(env.language));
    }

    fn buttons_ui(&self, ui: &mut Ui, env: Env<'_>) {
        if self.given.is_some() {
            env.add(ui, style::main_button(env.text("question-go-on")), LessonCommand::CloseSheet);
        }
        if self.given.is_some_and(|given| given != self.question.right) {
            env.button_if_allowed(ui, "lesson-go-back", ScreenCommand::UndoWrongMove);
        }
        env.button_if_allowed(ui, "book", BookCommand::Open);
        if self.given.is_none() {
            env.add(ui, roomy::quiet_button(env.text("lesson-briefing")), LessonCommand::ShowBriefing);
            env.add(ui, roomy::quiet_button(env.text("lesson-finish")), LessonCommand::AskToHandIn);
        }
    }
}
