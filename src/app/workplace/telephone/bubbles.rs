//! What has been said on the telephone, as speech bubbles: the others' at the left, the signaller's at the right.

use egui::{Align, Color32, CornerRadius, Label, RichText, ScrollArea, TextStyle, Ui};

use super::calls::{Calls, Speech, Utterance};
use crate::app::command::DeskCommand;
use crate::app::env::Env;
use crate::base::Language;
use crate::layout::Layout;
use crate::training::spoken::order_text;
use crate::views::style::{self, CARD, CARD_RADIUS, QUIET, TEXT};
use crate::views::words::event_text;

const OWN_FILL: Color32 = Color32::from_rgb(47, 84, 62);
/// A bubble takes no more than this share of the width, so that it is plain whose it is.
const WIDEST_SHARE: f32 = 0.86;
/// The corner of a bubble that points to the speaker is rounded by only this many points.
const POINTED_CORNER: u8 = 2;

/// The latest is at the foot, and below it the button that answers a caller.
pub fn ui(ui: &mut Ui, env: Env<'_>, layout: &Layout, calls: &mut Calls) {
    if calls.said.is_empty() {
        ui.weak(env.text("telephone-silent"));
        return;
    }
    ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).stick_to_bottom(true).show(ui, |ui| {
        for utterance in &mut calls.said {
            bubble_ui(ui, env.language, layout, utterance);
        }
        if let Some(caller) = calls.first_caller() {
            let text = env.text_with("telephone-answer", &[("name", &caller.name(layout))]);
            env.add(ui, style::lit_button(text).truncate(), DeskCommand::AnswerTelephone);
        }
    });
}

fn bubble_ui(ui: &mut Ui, language: Language, layout: &Layout, utterance: &mut Utterance) {
    let Utterance { at, speech, words } = utterance;
    let words = words.get(language, || match speech {
        Speech::Heard(event) => event_text(language, layout, event).unwrap_or_default(),
        Speech::Own(order) => order_text(language, layout, order),
    });
    let round = CornerRadius::same(CARD_RADIUS + 2);
    let is_own = matches!(speech, Speech::Own(_));
    let frame = if is_own {
        style::card().fill(OWN_FILL).corner_radius(CornerRadius { se: POINTED_CORNER, ..round })
    } else {
        style::card().fill(CARD).corner_radius(CornerRadius { sw: POINTED_CORNER, ..round })
    };

    let widest = (ui.available_width() * WIDEST_SHARE - frame.total_margin().sum().x).max(1.0);
    let text = ui.painter().layout(words.to_owned(), TextStyle::Body.resolve(ui.style()), TEXT, widest);
    let side = if is_own { Align::Max } else { Align::Min };
    ui.with_layout(egui::Layout::top_down(side), |ui| {
        frame.show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            ui.add(Label::new(text));
            ui.label(RichText::new(at.to_string()).small().color(QUIET));
        });
    });
}
