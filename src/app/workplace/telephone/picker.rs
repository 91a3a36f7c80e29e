//! The buttons of one step, and the field in which a few letters find one of them.

use egui::{Button, Context, Event, Id, Key, Label, Margin, Response, RichText, TextEdit, TextStyle, Ui, Vec2, vec2};

use super::choices::Choice;
use super::dialogue::Pick;
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::views::style::{self, GOOD, SURROUND};

/// With more choices than this, one heading's are shown at a time.
const MAX_SHOWN_TOGETHER: usize = 60;
/// In points.
const BUTTON_GAP: f32 = 4.0;
const BUTTON_PADDING: Vec2 = vec2(7.0, 3.0);

fn field_id() -> Id {
    Id::unique("telephone field")
}

/// Has the field take the keyboard when it is next drawn, which may be some frames from now.
pub fn ask_for_keyboard(ctx: &Context) {
    ctx.data_mut(|data| data.insert_temp(field_id(), WantsKeyboard));
}

/// Whoever has pressed a button with the keyboard wants to go on with it.
pub fn follow_keyboard(ctx: &Context) {
    if ctx.input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::Space)) {
        ask_for_keyboard(ctx);
    }
}

#[derive(Clone, Copy, Default)]
struct WantsKeyboard;

/// What has been done in the field.
pub enum Typed {
    Pick(Pick),
    /// Backspace, with nothing left to delete.
    Back,
}

#[derive(Default)]
pub struct Picker {
    choices: Vec<Choice>,
    typed: String,
    /// The places of the choices that fit what is typed, the best first.
    found: Vec<usize>,
    /// Whose choices are shown, where there are too many for all. None for the first.
    heading: Option<&'static str>,
}

impl Picker {
    /// What has been typed is kept, since the same step's choices can change while it is.
    pub fn offer(&mut self, choices: Vec<Choice>) {
        self.choices = choices;
        self.find();
    }

    fn find(&mut self) {
        let ranks =
            self.choices.iter().enumerate().filter_map(|(place, choice)| Some((choice.rank_for(&self.typed)?, place)));
        let mut ranked: Vec<(u8, usize)> = ranks.collect();
        ranked.sort_unstable();
        self.found = ranked.into_iter().map(|(_, place)| place).collect();
    }

    fn is_searching(&self) -> bool {
        !self.typed.trim().is_empty()
    }

    /// What Enter picks: the best that fits what is typed, or the only one that there is.
    fn favourite(&self) -> Option<usize> {
        if self.is_searching() || self.choices.len() == 1 { self.found.first().copied() } else { None }
    }

    /// `question` is what the step asks.
    pub fn field_ui(&mut self, ui: &mut Ui, question: String) -> Option<Typed> {
        let ctx = ui.ctx().clone();
        let is_backspace =
            |event: &Event| matches!(event, Event::Key { key: Key::Backspace, pressed: true, repeat: false, .. });
        let goes_back = self.typed.is_empty() && ctx.input(|input| input.events.iter().any(is_backspace));

        let field = TextEdit::singleline(&mut self.typed)
            .id(field_id())
            .hint_text(question.as_str())
            .background_color(SURROUND);
        let field = ui.add(field.desired_width(f32::INFINITY).margin(Margin::symmetric(8, 3)));
        ctx.accesskit_node_builder(field.id, |node| node.set_label(question));
        if field.changed() {
            self.find();
        }

        let was_entered = focus::was_entered(&field);
        let is_asked_for = ctx.data_mut(|data| data.remove_temp::<WantsKeyboard>(field_id())).is_some();
        if was_entered || is_asked_for {
            field.request_focus();
        }
        if was_entered {
            return self.favourite().map(|place| Typed::Pick(self.choices[place].pick.clone()));
        }
        (goes_back && field.has_focus()).then_some(Typed::Back)
    }

    pub fn buttons_ui(&mut self, ui: &mut Ui, env: Env<'_>) -> Option<Pick> {
        ui.spacing_mut().item_spacing = Vec2::splat(BUTTON_GAP);
        ui.spacing_mut().button_padding = BUTTON_PADDING;
        if self.is_searching() {
            if self.found.is_empty() {
                ui.weak(env.text("telephone-none-found"));
            }
            return self.row_ui(ui, None, self.found.iter().copied().take(MAX_SHOWN_TOGETHER));
        }

        let mut headings: Vec<&'static str> = self.choices.iter().map(|choice| choice.heading).collect();
        headings.dedup();
        if self.choices.len() > MAX_SHOWN_TOGETHER && headings.len() > 1 {
            let heading = self.heading_tabs_ui(ui, env, &headings);
            return self.row_ui(ui, None, self.places_under(heading));
        }
        let mut picked = None;
        for heading in &headings {
            let caption = (headings.len() > 1).then(|| env.text(heading));
            picked = picked.or(self.row_ui(ui, caption, self.places_under(heading)));
        }
        picked
    }

    fn places_under(&self, heading: &'static str) -> impl Iterator<Item = usize> {
        (0..self.choices.len()).filter(move |place| self.choices[*place].heading == heading)
    }

    /// Returns the heading that is chosen.
    fn heading_tabs_ui(&mut self, ui: &mut Ui, env: Env<'_>, headings: &[&'static str]) -> &'static str {
        let mut chosen = self.heading.unwrap_or(headings[0]);
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            ui.spacing_mut().button_padding.x = BUTTON_GAP;
            for heading in headings.iter().copied() {
                let text = RichText::new(env.text(heading)).small();
                let text = if heading == chosen { text.color(GOOD).underline() } else { text };
                if ui.add(Button::new(text).frame_when_inactive(false)).clicked() {
                    chosen = heading;
                    env.ctx.request_repaint();
                }
            }
        });
        self.heading = Some(chosen);
        chosen
    }

    fn row_ui(&self, ui: &mut Ui, caption: Option<String>, places: impl Iterator<Item = usize>) -> Option<Pick> {
        let mut picked = None;
        ui.horizontal_wrapped(|ui| {
            ui.set_row_height(ui.text_style_height(&TextStyle::Button) + 2.0 * BUTTON_PADDING.y);
            if let Some(caption) = caption {
                ui.add(Label::new(RichText::new(caption).small().weak()).extend());
            }
            for place in places {
                if self.button_ui(ui, place).clicked() {
                    follow_keyboard(ui.ctx());
                    picked = Some(self.choices[place].pick.clone());
                }
            }
        });
        picked
    }

    fn button_ui(&self, ui: &mut Ui, place: usize) -> Response {
        let choice = &self.choices[place];
        let text = if self.is_searching() { choice.title.clone() } else { choice.label.clone() };
        let button = if self.favourite() == Some(place) { style::main_button(text) } else { Button::new(text) };
        let response = ui.add(button).accessible_name(&choice.title);
        if response.gained_focus() {
            response.scroll_to_me(None);
        }
        response
    }
}
