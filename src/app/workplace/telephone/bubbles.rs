//! What has been said on the telephone, as speech bubbles: the others' at the left, the signaller's at the right.

use std::time::Duration;

use egui::{Align, Color32, CornerRadius, Label, RichText, ScrollArea, TextStyle, Ui};

use super::speech::Voice;
use super::utterance::{Speech, Utterance};
use crate::app::env::Env;
use crate::app::permissions::Permissions;
use crate::app::widgets::CachedText;
use crate::railway::field::CallReply;
use crate::views::style::{self, AMBER, CARD, CARD_RADIUS, QUIET, TEXT};

const OWN_FILL: Color32 = Color32::from_rgb(47, 84, 62);
/// A bubble takes no more than this share of the width, so that it is plain whose it is.
const WIDEST_SHARE: f32 = 0.88;
/// The corner of a bubble that points to the speaker is rounded by only this many points.
const POINTED_CORNER: u8 = 2;
/// So many of the latest utterances are shown at first, and so many more each time that earlier ones are asked for.
const PAGE: usize = 40;
/// After a silence of this length, the same party's words get a heading of their own.
const PAUSE: Duration = Duration::from_secs(10);

#[derive(Default)]
pub struct Bubbles {
    /// One for each utterance.
    texts: Vec<BubbleText>,
    earlier_pages: usize,
    /// How many utterances there were when they were last drawn.
    drawn: usize,
    /// Those of the reader for whom the texts were written.
    permissions: Option<Permissions>,
}

#[derive(Default)]
struct BubbleText {
    heading: CachedText,
    words: CachedText,
}

impl Bubbles {
    /// The latest is at the foot, and comes into view whenever it changes.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, voice: Voice<'_>, utterances: &[Utterance]) {
        if utterances.is_empty() {
            ui.weak(env.text("telephone-silent"));
            return;
        }
        if self.permissions.replace(env.permissions) != Some(env.permissions) {
            self.texts.clear();
        }
        self.texts.resize_with(self.texts.len().max(utterances.len()), BubbleText::default);

        let area = ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).animated(false);
        area.stick_to_bottom(true).show(ui, |ui| {
            let first = utterances.len().saturating_sub(PAGE * (1 + self.earlier_pages));
            if first > 0 && ui.small_button(env.text("telephone-earlier")).clicked() {
                self.earlier_pages += 1;
            }
            for index in first..utterances.len() {
                let utterance = &utterances[index];
                let text = &mut self.texts[index];
                if index == first || begins_call(&utterances[index - 1], utterance) {
                    let heading = text
                        .heading
                        .get(env.language, || format!("{} · {}", utterance.at, voice.title(&utterance.party)));
                    ui.add_space(2.0);
                    ui.add(Label::new(RichText::new(heading).small().color(QUIET)).truncate());
                }
                utterance_ui(ui, utterance, text.words.get(env.language, || voice.words(utterance, env.permissions)));
            }
            if self.drawn != utterances.len() {
                self.drawn = utterances.len();
                ui.scroll_to_cursor(Some(Align::Max));
            }
        });
    }
}

fn begins_call(previous: &Utterance, utterance: &Utterance) -> bool {
    !previous.party.is(&utterance.party) || utterance.at - previous.at > PAUSE
}

fn utterance_ui(ui: &mut Ui, utterance: &Utterance, words: &str) {
    let is_silence = matches!(utterance.call_reply(), Some(CallReply::NoAnswer(_)));
    if utterance.speech == Speech::Bell || is_silence {
        ui.label(RichText::new(words).small().color(AMBER));
    } else if !words.is_empty() {
        bubble_ui(ui, words, matches!(utterance.speech, Speech::Own(_)));
    }
}

fn bubble_ui(ui: &mut Ui, words: &str, is_own: bool) {
    let round = CornerRadius::same(CARD_RADIUS + 2);
    let frame = style::card().inner_margin(egui::Margin::symmetric(10, 5));
    let frame = if is_own {
        frame.fill(OWN_FILL).corner_radius(CornerRadius { se: POINTED_CORNER, ..round })
    } else {
        frame.fill(CARD).corner_radius(CornerRadius { sw: POINTED_CORNER, ..round })
    };

    let widest = (ui.available_width() * WIDEST_SHARE - frame.total_margin().sum().x).max(1.0);
    let text = ui.painter().layout(words.to_owned(), TextStyle::Body.resolve(ui.style()), TEXT, widest);
    let side = if is_own { Align::Max } else { Align::Min };
    ui.with_layout(egui::Layout::top_down(side), |ui| frame.show(ui, |ui| ui.add(Label::new(text))));
}
