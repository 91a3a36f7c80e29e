//! The card on which a call is made: who is on the line, the message so far, and what can be chosen next.

use egui::{Align, Button, Color32, Label, Margin, RichText, ScrollArea, Ui};

use super::book::BookEntry;
use super::choices::choices;
use super::dialogue::{Dialogue, Pick, Step};
use super::forms::form_ui;
use super::picker::{self, Picker, Typed};
use super::speech::Voice;
use crate::app::command::DeskCommand;
use crate::app::env::Env;
use crate::app::workplace::visible_shift::VisibleShift;
use crate::base::Language;
use crate::railway::field::{OrderNumber, TrainId};
use crate::simulation::Input;
use crate::views::style;
use crate::views::words::{element_phrase, message_id};

/// All that the choices depend on. They are made anew only when it changes.
#[derive(PartialEq, Eq)]
struct Occasion {
    dialogue: Dialogue,
    step: Step,
    language: Language,
    /// The name and the length of each train whose driver can be rung.
    drivers: Vec<(TrainId, u32)>,
    /// How many vehicles and trains have no stop before them, and so may be formed into another.
    arrived_count: usize,
}

#[derive(Default)]
pub struct Composer {
    pub dialogue: Dialogue,
    picker: Picker,
    occasion: Option<Occasion>,
    /// Counts the steps, so that each begins unscrolled.
    steps_taken: u32,
}

impl Composer {
    /// Fills `ui`. A new form gets `next_number`.
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        env: Env<'_>,
        visible: VisibleShift<'_>,
        book: &[BookEntry],
        next_number: OrderNumber,
    ) {
        let voice = Voice { language: env.language, layout: visible.layout };
        let step = self.dialogue.step(visible.layout, book);
        self.follow(&step, voice, visible);

        style::card().inner_margin(Margin::same(8)).show(ui, |ui| {
            // The usual fill of a button hardly shows on a card.
            let buttons = &mut ui.visuals_mut().widgets.inactive;
            buttons.weak_bg_fill = buttons.bg_fill;

            self.header_ui(ui, env, voice);
            let typed = self.picker.field_ui(ui, env.text(&question_id(&step)));
            let area = ScrollArea::vertical().id_salt(self.steps_taken).auto_shrink(false).min_scrolled_height(0.0);
            let clicked = area.show(ui, |ui| {
                match &step {
                    Step::Form(form) => form_ui(ui, voice, next_number, form),
                    Step::ReadBack(order) => form_ui(ui, voice, order.number, &order.dictated),
                    _ => {}
                }
                self.picker.buttons_ui(ui, env)
            });

            match typed.or(clicked.inner.map(Typed::Pick)) {
                Some(Typed::Pick(pick)) => self.take(env, visible, pick),
                Some(Typed::Back) => {
                    self.dialogue.go_back();
                    env.ctx.request_repaint();
                }
                None => {}
            }
        });
    }

    fn follow(&mut self, step: &Step, voice: Voice<'_>, visible: VisibleShift<'_>) {
        let drivers = visible.drivers();
        let occasion = Occasion {
            dialogue: self.dialogue.clone(),
            step: step.clone(),
            language: voice.language,
            drivers: drivers.iter().map(|train| (train.id.clone(), train.metres)).collect(),
            arrived_count: visible.trains.iter().filter(|train| train.has_called()).count(),
        };
        if self.occasion.as_ref() == Some(&occasion) {
            return;
        }
        if self.occasion.as_ref().is_none_or(|before| before.dialogue != occasion.dialogue || before.step != *step) {
            self.picker = Picker::default();
            self.steps_taken += 1;
        }
        self.picker.offer(choices(&self.dialogue, step, voice, &drivers, visible.trains));
        self.occasion = Some(occasion);
    }

    fn take(&mut self, env: Env<'_>, visible: VisibleShift<'_>, pick: Pick) {
        if let Pick::Party(party) = &pick {
            env.send(DeskCommand::Ring(party.clone()));
        } else if let Some(order) = self.dialogue.take(visible.layout, pick) {
            env.send(DeskCommand::Input(Input::Order(order)));
        }
        // The step may stay the same, and must still begin afresh.
        self.occasion = None;
        env.ctx.request_repaint();
    }

    /// One button is always at the right. It takes the latest choice back, or hangs up where there is none.
    fn header_ui(&mut self, ui: &mut Ui, env: Env<'_>, voice: Voice<'_>) {
        let is_composing = self.dialogue.topic().is_some() || self.dialogue.party.is_none();
        let id = if is_composing { "telephone-back" } else { "telephone-hang-up" };
        ui.horizontal(|ui| {
            ui.with_layout(egui::Layout::right_to_left(Align::Center), |ui| {
                let is_begun = self.dialogue != Dialogue::default();
                if ui.add_visible(is_begun, Button::new(env.text(id))).clicked() {
                    picker::follow_keyboard(env.ctx);
                    self.dialogue.go_back();
                    env.ctx.request_repaint();
                }
                let so_far = RichText::new(self.message_so_far(voice)).color(Color32::WHITE);
                ui.with_layout(egui::Layout::left_to_right(Align::Center), |ui| ui.add(Label::new(so_far).truncate()));
            });
        });
    }

    fn message_so_far(&self, voice: Voice<'_>) -> String {
        let Voice { language, layout } = voice;
        let subject = self.dialogue.subject.map(|subject| element_phrase(language, layout, subject));
        let Some(party) = &self.dialogue.party else {
            return match subject {
                Some(subject) => language.text_with("telephone-call-about", &[("a", &subject)]),
                None => language.text("telephone-new-call"),
            };
        };
        let Some(topic) = self.dialogue.topic() else {
            return subject.into_iter().fold(voice.title(party), |title, subject| format!("{title} · {subject}"));
        };
        let mut parts = vec![voice.short_title(party), language.text(topic.id)];
        // A complete message is on its form.
        if self.dialogue.pieces.len() < topic.slots.len() {
            parts.extend(self.dialogue.pieces.iter().zip(topic.slots).map(|(piece, slot)| piece.label(*slot, voice)));
        }
        parts.join(" · ")
    }
}

fn question_id(step: &Step) -> String {
    match step {
        Step::Piece(slot) => message_id("question", slot),
        _ => message_id("question", step),
    }
}
