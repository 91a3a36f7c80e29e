//! The bar below the desk: one sentence of news, the names of sounds, and the command line.

use egui::{Align, Color32, Context, Grid, Id, Key, Label, Layout, Panel, RichText, ScrollArea, TextEdit, Ui};

use super::messages::Message;
use super::style::{self, AMBER, QUIET, TEXT, TROUBLE};
use super::tooltips::{key_title, message_id};
use super::{App, sound};
use crate::railway::indications::{RouteShown, Sound};

pub fn command_id() -> Id {
    Id::unique("command line")
}

impl App {
    pub(super) fn status_bar_ui(&mut self, ui: &mut Ui) {
        Panel::bottom("status bar").frame(style::bar()).exact_size(30.0).show_separator_line(false).show(ui, |ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.command_ui(ui);
                self.recording_warning_ui(ui);
                self.sound_signs_ui(ui);
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    let (text, colour) = self.headline();
                    ui.add(Label::new(RichText::new(text).color(colour).size(16.5)).truncate());
                });
            });
        });
    }

    /// The one thing that is most worth saying now.
    fn headline(&self) -> (String, Color32) {
        let (language, layout) = (self.settings.language, self.live.layout());
        let news = self.messages.news().and_then(|news| Some((news.text(language, layout)?, news)));
        let news = news.map(|(text, news)| (text.lines().next().unwrap_or_default().to_owned(), colour_of(news)));
        let begun: Vec<String> = self.live.hand().begun().iter().map(|key| key_title(language, layout, *key)).collect();
        let holding =
            (!begun.is_empty()).then(|| (language.text_with("holding", &[("keys", &begun.join(" + "))]), TEXT));
        let waiting = || self.live.shown.routes.iter().rev().find_map(|route| Some((self.waiting_text(route)?, AMBER)));
        let (trouble, routine) =
            if self.messages.news().is_some_and(Message::is_pressing) { (news, None) } else { (None, news) };
        trouble
            .or(holding)
            .or_else(waiting)
            .or(routine)
            .unwrap_or_else(|| (self.live.simulation().scenario().title.get(language).to_owned(), QUIET))
    }

    /// Why a route stays in the store, or its signal at stop.
    pub(super) fn waiting_text(&self, route: &RouteShown) -> Option<String> {
        let (language, layout) = (self.settings.language, self.live.layout());
        let why = language.refusal(layout, route.waiting_for.as_ref().filter(|_| !self.training.is_silent())?);
        Some(language.text_with("route-waits", &[("route", &layout.name_of(route.route)), ("why", &why)]))
    }

    /// Keys and relays are seen to act; bells are named.
    fn sound_signs_ui(&self, ui: &mut Ui) {
        let heard = self.messages.heard().filter_map(|sound| match sound {
            Sound::KeyDown | Sound::KeyUp | Sound::Seal | Sound::Relay | Sound::Lever => None,
            Sound::LineBell(peal) => Some(message_id("sound-line-bell", peal)),
            Sound::BlockBell | Sound::Gong | Sound::Horn => Some(message_id("sound", sound)),
        });
        let ringing = sound::ringing(&self.live.shown.desk).into_iter().map(|which| message_id("sound", which));
        for id in ringing.chain(heard) {
            egui::Frame::new().fill(AMBER).corner_radius(9).inner_margin(egui::Margin::symmetric(9, 1)).show(
                ui,
                |ui| {
                    ui.label(RichText::new(self.text(&id)).small().color(style::SURROUND));
                },
            );
        }
    }

    fn command_ui(&mut self, ui: &mut Ui) {
        let (name, hint) = (self.text("command"), self.text("command-hint"));
        let response =
            ui.add(TextEdit::singleline(&mut self.command).id(command_id()).hint_text(hint).desired_width(230.0));
        ui.ctx().accesskit_node_builder(response.id, |node| node.set_label(name));
        if !(response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter))) || self.command.trim().is_empty()
        {
            return;
        }
        let answer = self.admit_command(&self.command).and_then(|()| self.live.command(&self.command));
        // The command's own events come first, so that they do not push its answer aside.
        self.catch_up(ui.ctx());
        let now = self.live.simulation().now();
        match answer {
            Ok(answer) => {
                self.command.clear();
                answer.into_iter().for_each(|text| self.messages.tell(now, Message::Answer(text)));
            }
            Err(error) => self.messages.tell(now, Message::Mistake(error.to_string())),
        }
        response.request_focus();
        ui.ctx().request_repaint();
    }

    pub(super) fn log_window(&mut self, ctx: &Context) {
        let (language, layout) = (self.settings.language, self.live.layout());
        let window = style::window("log", language.text("view-log")).open(&mut self.open.log);
        window.default_pos([ctx.content_rect().right() - 620.0, 44.0]).show(ctx, |ui| {
            ui.set_width(570.0);
            ScrollArea::vertical().max_height(230.0).auto_shrink([false, true]).show(ui, |ui| {
                Grid::new("log").num_columns(2).striped(true).show(ui, |ui| {
                    for (time, message) in &self.messages.log {
                        ui.weak(time.to_string());
                        let text = RichText::new(message.text(language, layout).unwrap_or_default());
                        ui.add(Label::new(text.color(colour_of(message))).wrap().selectable(true));
                        ui.end_row();
                    }
                });
            });
        });
    }
}

fn colour_of(message: &Message) -> Color32 {
    if message.is_trouble() { TROUBLE } else { TEXT }
}
