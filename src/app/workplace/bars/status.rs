//! The bar below the desk: one sentence of news, signs for the pause and the bells, and the command line.

use egui::{
    Align, Align2, Color32, FontId, Layout, Panel, Popup, Rangef, RichText, Role, Sense, Ui, Vec2, WidgetInfo, vec2,
};

use super::command_line::CommandField;
use crate::app::env::Env;
use crate::app::live::Clock;
use crate::app::sound;
use crate::app::widgets::{bar, cited};
use crate::app::workplace::messages::{Message, Messages};
use crate::app::workplace::visible_shift::VisibleShift;
use crate::base::Language;
use crate::railway::indications::{Reason, Sound};
use crate::views::style::{self, AMBER, GOOD, QUIET, SURROUND, TEXT, TROUBLE, size};
use crate::views::words::{key_title, message_id};

/// Sizes in points.
const HEIGHT: f32 = 34.0;
const COMMAND_LINE_WIDTHS: Rangef = Rangef { min: 170.0, max: 230.0 };
/// The signs leave the headline this much.
const LEAST_HEADLINE_WIDTH: f32 = 170.0;
const SIGN_PADDING: Vec2 = vec2(10.0, 3.0);
const SIGN_FONT: FontId = FontId::proportional(size::SMALL);
/// The command line's share of the bar, as far as its widths allow.
const COMMAND_LINE_SHARE: f32 = 0.2;

pub fn status_bar(
    ui: &mut Ui,
    env: Env<'_>,
    visible: VisibleShift<'_>,
    clock: Clock,
    messages: &Messages,
    command_line: &mut CommandField,
) {
    Panel::bottom("status bar").frame(style::bar()).exact_size(HEIGHT).show_separator_line(false).show(ui, |ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let width = COMMAND_LINE_WIDTHS.clamp(ui.available_width() * COMMAND_LINE_SHARE);
            command_line.ui(ui, env, visible.layout, width);
            signs_ui(ui, signs(env, visible, clock, messages));
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add_space(4.0);
                let (headline, reason) = headline(env.language, visible, messages);
                cited::headline(ui, env, headline, reason);
            });
        });
    });
}

/// Why the latest operation has just been refused, or else why the latest route waits.
pub fn reason_at_hand(visible: VisibleShift<'_>, messages: &Messages) -> Option<Reason> {
    let waiting = || visible.shown.routes.iter().rev().find_map(|route| visible.reason_for_wait(route));
    messages.reason_told().or_else(waiting)
}

/// The one thing that is most worth saying now, with its reason if it is a refusal. The candidates follow in the
/// order of their importance.
fn headline(language: Language, visible: VisibleShift<'_>, messages: &Messages) -> (RichText, Option<Reason>) {
    let news = messages.news();
    if let Some(message) = news
        && message.is_pressing()
    {
        return (first_line(message, language, visible), message.reason());
    }

    let held = visible.hand.begun();
    if !held.is_empty() {
        let titles: Vec<String> = held.iter().map(|key| key_title(language, visible.layout, *key)).collect();
        return (RichText::new(language.text_with("holding", &[("keys", &titles.join(" + "))])).color(TEXT), None);
    }

    for route in visible.shown.routes.iter().rev() {
        if let Some(why) = visible.why_waiting(route, language) {
            return (RichText::new(why).color(AMBER), visible.reason_for_wait(route));
        }
    }

    // The refusal stands beside its key, so the bar has only the link to its rule.
    if let Some(at_key) = messages.answer_at_key() {
        return (RichText::default(), Some(at_key.answer.reason()));
    }

    match news {
        Some(message) => (first_line(message, language, visible), message.reason()),
        None => (RichText::new(visible.title().get(language)).color(QUIET), None),
    }
}

fn first_line(message: &Message, language: Language, visible: VisibleShift<'_>) -> RichText {
    let text = message.text(language, visible.layout).unwrap_or_default();
    RichText::new(text.lines().next().unwrap_or_default()).color(message.colour())
}

/// A few words on a coloured ground, about something that lasts.
struct Sign {
    text: String,
    /// What it says where there is little room.
    short_text: Option<String>,
    tooltip: Option<String>,
    fill: Color32,
}

impl Sign {
    fn new(text: String, fill: Color32) -> Self {
        Self { text, short_text: None, tooltip: None, fill }
    }

    fn shorten(&mut self) {
        if let Some(short_text) = self.short_text.take() {
            self.tooltip = Some(std::mem::replace(&mut self.text, short_text));
        }
    }

    fn size(&self, ui: &Ui) -> Vec2 {
        let text = ui.painter().layout_no_wrap(self.text.clone(), SIGN_FONT, SURROUND);
        text.size() + 2.0 * SIGN_PADDING
    }

    fn ui(self, ui: &mut Ui) {
        let (rect, response) = ui.allocate_exact_size(self.size(ui), Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, &self.text));
        ui.painter().rect_filled(rect, rect.height() / 2.0, self.fill);
        ui.painter().text(rect.center(), Align2::CENTER_CENTER, &self.text, SIGN_FONT, SURROUND);
        if let Some(tooltip) = self.tooltip {
            response.on_hover_text(tooltip);
        }
    }
}

/// The room that signs take in a row.
fn width(ui: &Ui, signs: &[Sign]) -> f32 {
    signs.iter().map(|sign| sign.size(ui).x + ui.spacing().item_spacing.x).sum()
}

/// The most important first. The bells are named for those who cannot hear them.
fn signs(env: Env<'_>, visible: VisibleShift<'_>, clock: Clock, messages: &Messages) -> Vec<Sign> {
    let mut signs = Vec::new();
    if clock.paused {
        signs.push(Sign { short_text: Some(env.text("bar-paused")), ..Sign::new(env.text("paused-banner"), AMBER) });
    }
    if let Some(cause) = visible.recording_trouble() {
        let tooltip = Some(env.text_with("recording-fails-help", &[("cause", &cause)]));
        signs.push(Sign { tooltip, ..Sign::new(env.text("recording-fails"), TROUBLE) });
    }
    let ringing = sound::ringing_on(&visible.shown.desk).into_iter().map(|bell| message_id("sound", bell));
    let heard = messages.heard().filter_map(sound_message_id);
    signs.extend(ringing.chain(heard).map(|id| Sign::new(env.text(&id), AMBER)));
    if visible.has_automatic_signaller() && env.permissions.sees_faults() {
        signs.push(Sign { tooltip: Some(env.text("signaller-help")), ..Sign::new(env.text("signaller"), GOOD) });
    }
    signs
}

/// Where room runs out, the signs are shortened, and then the last ones go into a menu.
fn signs_ui(ui: &mut Ui, mut signs: Vec<Sign>) {
    if width(ui, &signs) > ui.available_width() / 2.0 {
        for sign in &mut signs {
            sign.shorten();
        }
    }
    let mut folded = Vec::new();
    let room = ui.available_width() - LEAST_HEADLINE_WIDTH;
    if width(ui, &signs) > room {
        let room = room - bar::button_width(ui, "+0");
        let fitting = (0..signs.len()).rfind(|count| width(ui, &signs[..*count]) <= room);
        folded = signs.split_off(fitting.unwrap_or(0));
    }

    for sign in signs {
        sign.ui(ui);
    }
    if !folded.is_empty() {
        folded_signs_ui(ui, folded);
    }
}

fn folded_signs_ui(ui: &mut Ui, signs: Vec<Sign>) {
    let texts: Vec<&str> = signs.iter().map(|sign| sign.text.as_str()).collect();
    let name = texts.join(", ");
    let button = ui.add(style::lit_button(format!("+{}", signs.len()))).accessible_name(&name).on_hover_text(name);
    Popup::menu(&button).show(|ui| {
        for sign in signs {
            sign.ui(ui);
        }
    });
}

/// Keys and relays are seen to act, so their sounds need no name.
fn sound_message_id(sound: Sound) -> Option<String> {
    match sound {
        Sound::KeyDown | Sound::KeyUp | Sound::Seal | Sound::Relay | Sound::Lever => None,
        Sound::LineBell(peal) => Some(message_id("sound-line-bell", peal)),
        Sound::BlockBell | Sound::Gong | Sound::Horn => Some(message_id("sound", sound)),
    }
}
