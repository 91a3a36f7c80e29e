//! The bar below the desk: one sentence of news, the names of sounds, and the command line.

use egui::{Align, Frame, Label, Layout, Margin, Panel, RichText, Ui};

use super::command_line::CommandField;
use crate::app::env::Env;
use crate::app::sound;
use crate::app::workplace::messages::{Message, Messages};
use crate::app::workplace::visible_shift::VisibleShift;
use crate::base::Language;
use crate::railway::indications::Sound;
use crate::views::style::{self, AMBER, QUIET, SURROUND, TEXT, TROUBLE};
use crate::views::words::{key_title, message_id};

const HEIGHT: f32 = 30.0;

pub fn status_bar(
    ui: &mut Ui,
    env: Env<'_>,
    visible: VisibleShift<'_>,
    messages: &Messages,
    command_line: &mut CommandField,
) {
    Panel::bottom("status bar").frame(style::bar()).exact_size(HEIGHT).show_separator_line(false).show(ui, |ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            command_line.ui(ui, env, visible.layout);
            recording_warning_ui(ui, env, visible);
            sound_signs_ui(ui, env, visible, messages);
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let headline = headline(env.language, visible, messages.news());
                ui.add(Label::new(headline.size(16.5)).truncate());
            });
        });
    });
}

/// The one thing that is most worth saying now. The candidates follow in the order of their importance.
fn headline(language: Language, visible: VisibleShift<'_>, news: Option<&Message>) -> RichText {
    if let Some(message) = news
        && message.is_pressing()
    {
        return first_line(message, language, visible);
    }

    let held = visible.hand.begun();
    if !held.is_empty() {
        let titles: Vec<String> = held.iter().map(|key| key_title(language, visible.layout, *key)).collect();
        return RichText::new(language.text_with("holding", &[("keys", &titles.join(" + "))])).color(TEXT);
    }

    let mut latest_routes_first = visible.shown.routes.iter().rev();
    if let Some(why) = latest_routes_first.find_map(|route| visible.why_waiting(route, language)) {
        return RichText::new(why).color(AMBER);
    }

    match news {
        Some(message) => first_line(message, language, visible),
        None => RichText::new(visible.title().get(language)).color(QUIET),
    }
}

fn first_line(message: &Message, language: Language, visible: VisibleShift<'_>) -> RichText {
    let text = message.text(language, visible.layout).unwrap_or_default();
    RichText::new(text.lines().next().unwrap_or_default()).color(message.colour())
}

/// It stays for as long as the shift is not being written.
fn recording_warning_ui(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
    if let Some(cause) = visible.recording_trouble() {
        let help = env.text_with("recording-fails-help", &[("cause", &cause)]);
        ui.label(RichText::new(env.text("recording-fails")).color(TROUBLE)).on_hover_text(help);
    }
}

/// Names the bells that ring or have just rung, for those who cannot hear them.
fn sound_signs_ui(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, messages: &Messages) {
    let ringing = sound::ringing_on(&visible.shown.desk).into_iter().map(|bell| message_id("sound", bell));
    let heard = messages.heard().filter_map(sound_message_id);
    for id in ringing.chain(heard) {
        let badge = Frame::new().fill(AMBER).corner_radius(9).inner_margin(Margin::symmetric(9, 1));
        badge.show(ui, |ui| ui.label(RichText::new(env.text(&id)).small().color(SURROUND)));
    }
}

/// Keys and relays are seen to act, so their sounds need no name.
fn sound_message_id(sound: Sound) -> Option<String> {
    match sound {
        Sound::KeyDown | Sound::KeyUp | Sound::Seal | Sound::Relay | Sound::Lever => None,
        Sound::LineBell(peal) => Some(message_id("sound-line-bell", peal)),
        Sound::BlockBell | Sound::Gong | Sound::Horn => Some(message_id("sound", sound)),
    }
}
