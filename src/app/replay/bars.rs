//! The player's bars above and below the desk, and its keyboard.

use std::time::Duration;

use egui::{
    Align, Button, Context, Key, Label, Layout, Modifiers, Panel, Pos2, Rect, RichText, Shape, Stroke, Ui,
    ViewportCommand, vec2,
};

use super::axis::Axis;
use super::charts::Chart;
use super::player::{Origin, Player};
use super::playhead::{Motion, SPEEDS};
use super::saving::Paper;
use super::timeline::colour_of;
use crate::app::App;
use crate::app::style::{self, AMBER, QUIET, TEXT, TROUBLE};
use crate::app::top_bar::{ZOOM_STEP, digits_ui, toggle_full_screen};
use crate::base::Language;
use crate::shift::Sheet;
use crate::views::desk::View;

/// How far the arrow keys move with Shift, and the page keys.
const NUDGE: Duration = Duration::from_secs(1);
const LEAP: Duration = Duration::from_secs(60);

/// The picture on a button. The number is 1 where it points right and -1 where it points left.
#[derive(Clone, Copy)]
enum Sign {
    Play(f32),
    Step(f32),
    Pause,
}

impl Sign {
    fn paint(self, ui: &Ui, middle: Pos2) {
        let arrow = |way: f32, size: f32| {
            // Clockwise either way, which smooth edges need.
            let corners =
                [vec2(-0.8, -1.0), vec2(0.9, 0.0), vec2(-0.8, 1.0)].map(|corner| middle + corner * size * way);
            Shape::convex_polygon(corners.to_vec(), TEXT, Stroke::NONE)
        };
        let bar = |x: f32, size| Shape::rect_filled(Rect::from_center_size(middle + vec2(x, 0.0), size), 0.5, TEXT);
        ui.painter().extend(match self {
            Self::Play(way) => vec![arrow(way, 7.0)],
            Self::Step(way) => vec![arrow(way, 5.5), bar(6.0 * way, vec2(2.0, 11.0))],
            Self::Pause => [-3.5, 3.5].map(|x| bar(x, vec2(4.0, 13.0))).to_vec(),
        });
    }
}

impl App {
    pub(super) fn player_bar_ui(&mut self, ui: &mut Ui) {
        let (language, ctx) = (self.settings.language, ui.ctx().clone());
        Panel::top("top bar").frame(style::bar()).exact_size(32.0).show_separator_line(false).show(ui, |ui| {
            ui.horizontal_centered(|ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                ui.visuals_mut().widgets.inactive.weak_bg_fill = egui::Color32::TRANSPARENT;
                ui.menu_button(language.text("menu-shift"), |ui| self.player_menu(ui));
                ui.menu_button(language.text("menu-settings"), |ui| self.settings_menu(ui));
                ui.separator();
                let Some(player) = &mut self.shifts.player else { return };
                player.views_ui(ui, language);
                ui.separator();
                let (heading, is_running) = (player.heading(language), player.origin == Origin::Running);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    if ui.button(language.text(if is_running { "player-back" } else { "player-close" })).clicked() {
                        self.close_player(&ctx);
                    }
                    ui.add_space(8.0);
                    let words = RichText::new(language.text("take-over")).color(style::SURROUND);
                    if ui.add(Button::new(words).fill(AMBER)).on_hover_text(language.text("take-over-help")).clicked() {
                        self.take_over_here(&ctx);
                    }
                    ui.add_space(8.0);
                    ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                        ui.add(Label::new(RichText::new(heading).color(QUIET)).truncate());
                    });
                });
            });
        });
    }

    fn player_menu(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        self.recordings_menu(ui);
        if self.entry(ui, "replay-open", "") {
            self.opening.browse(&ctx, self.settings.language);
        }
        ui.separator();
        let papers = [Paper::Shift, Paper::Sheet(Sheet::Register), Paper::Sheet(Sheet::Strip)];
        for (id, paper) in ["save-shift", "save-register", "save-strip"].into_iter().zip(papers) {
            if self.entry(ui, id, "") {
                self.save_as(&ctx, paper);
            }
        }
        ui.separator();
        if self.entry(ui, "shift-quit", "") {
            ctx.send_viewport_cmd(ViewportCommand::Close);
        }
    }

    pub(super) fn player_shortcuts(&mut self, ctx: &Context) {
        let pressed = |modifiers, key| ctx.input_mut(|input| input.consume_key(modifiers, key));
        if pressed(Modifiers::NONE, Key::F11) {
            toggle_full_screen(ctx);
        }
        if pressed(Modifiers::COMMAND, Key::O) {
            self.opening.browse(ctx, self.settings.language);
        }
        if ctx.memory(|memory| memory.focused().is_some() || memory.top_modal_layer().is_some()) {
            return;
        }
        if pressed(Modifiers::COMMAND, Key::S) {
            self.save_as(ctx, Paper::Shift);
        }
        if pressed(Modifiers::COMMAND, Key::Enter) {
            self.take_over_here(ctx);
        }
        self.settings.muted ^= pressed(Modifiers::NONE, Key::M);
        self.shifts.player.iter_mut().for_each(|player| player.keyboard(ctx));
    }
}

impl Player {
    fn keyboard(&mut self, ctx: &Context) {
        let pressed = |modifiers, key| ctx.input_mut(|input| input.consume_key(modifiers, key));
        let plain = |key| pressed(Modifiers::NONE, key);
        let either = |up, down| i8::from(plain(up)) - i8::from(plain(down));
        let time = self.head.time();
        // A shortcut without Shift takes the key with it too, so those with it come first.
        if pressed(Modifiers::SHIFT, Key::Space) {
            self.head.toggle(Motion::Backward);
        } else if plain(Key::Space) {
            self.head.toggle(if self.head.motion == Motion::Backward { Motion::Backward } else { Motion::Forward });
        }
        for (modifiers, key, to) in [
            (Modifiers::SHIFT, Key::ArrowLeft, time - NUDGE),
            (Modifiers::SHIFT, Key::ArrowRight, time + NUDGE),
            (Modifiers::NONE, Key::PageUp, time - LEAP),
            (Modifiers::NONE, Key::PageDown, time + LEAP),
            (Modifiers::NONE, Key::Home, self.head.start),
            (Modifiers::NONE, Key::End, self.head.end),
        ] {
            if pressed(modifiers, key) {
                self.head.seek(to);
            }
        }
        match either(Key::ArrowRight, Key::ArrowLeft) {
            0 => {}
            way => self.step(way > 0),
        }
        self.head.shift(either(Key::Period, Key::Comma).into());
        match either(Key::ArrowUp, Key::ArrowDown) {
            0 => {}
            way => self.axis.zoom(&self.head, 2_f32.powi(way.into()), time),
        }
        self.panel.view.zoom_by(ZOOM_STEP.powi(either(Key::Plus, Key::Minus).into()));
        if plain(Key::Num0) {
            (self.panel.view, self.axis) = (View::default(), Axis::whole(&self.head));
        }
        self.events.open ^= plain(Key::E);
        for (key, chart) in [(Key::G, Chart::Graph), (Key::P, Chart::Platforms)] {
            if plain(key) {
                self.toggle_chart(chart);
            }
        }
        if plain(Key::B) {
            // The letter would land in the note.
            ctx.input_mut(|input| input.events.retain(|event| !matches!(event, egui::Event::Text(_))));
            self.begin_bookmark();
        }
    }

    /// To the next or the previous event of those that the list lets through.
    fn step(&mut self, forward: bool) {
        let end = if forward { self.head.end } else { self.head.start };
        self.jump(self.events.beside(self.head.time(), forward).unwrap_or(end));
    }

    fn views_ui(&mut self, ui: &mut Ui, language: Language) {
        ui.toggle_value(&mut self.events.open, language.text("player-events")).on_hover_text("E");
        for (id, key, chart) in [("chart-graph", "G", Chart::Graph), ("chart-platforms", "P", Chart::Platforms)] {
            if ui.selectable_label(self.chart == Some(chart), language.text(id)).on_hover_text(key).clicked() {
                self.toggle_chart(chart);
            }
        }
    }

    fn heading(&self, language: Language) -> String {
        let (about, trainee) = (&self.recording.about, self.recording.trainee.clone());
        let date = super::list::date(language, &about.recorded);
        let parts = [language.text("player-title"), about.title.get(language).to_owned(), date, trainee];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("  ·  ")
    }

    pub(super) fn transport_ui(&mut self, ui: &mut Ui, language: Language) {
        Panel::bottom("transport").frame(style::bar()).exact_size(32.0).show_separator_line(false).show(ui, |ui| {
            ui.horizontal_centered(|ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                ui.visuals_mut().widgets.inactive.weak_bg_fill = egui::Color32::TRANSPARENT;
                self.buttons_ui(ui, language);
                digits_ui(ui, self.head.time());
                for speed in SPEEDS {
                    ui.spacing_mut().button_padding.x = 5.0;
                    ui.selectable_value(&mut self.head.speed, speed, format!("{speed}×"));
                }
                ui.separator();
                if ui.button(language.text("bookmark")).on_hover_text("B").clicked() {
                    self.begin_bookmark();
                }
                ui.separator();
                let (text, colour) = self.headline(language);
                ui.add(Label::new(RichText::new(text).color(colour).size(16.5)).truncate());
            });
        });
    }

    fn buttons_ui(&mut self, ui: &mut Ui, language: Language) {
        let mut button = |sign: Sign, id: &str| {
            let (name, keys) = (language.text(id), language.text(&format!("{id}-keys")));
            let response = ui.add(Button::new("").min_size(vec2(32.0, 24.0)));
            sign.paint(ui, response.rect.center());
            response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Button, true, &name));
            response.on_hover_text(format!("{name} ({keys})")).clicked()
        };
        if button(Sign::Step(-1.0), "player-previous") {
            self.step(false);
        }
        for (motion, sign, id) in
            [(Motion::Backward, Sign::Play(-1.0), "player-reverse"), (Motion::Forward, Sign::Play(1.0), "player-play")]
        {
            if if self.head.motion == motion { button(Sign::Pause, "player-pause") } else { button(sign, id) } {
                self.head.toggle(motion);
            }
        }
        if button(Sign::Step(1.0), "player-next") {
            self.step(true);
        }
    }

    /// The one thing that is most worth saying at the playhead.
    fn headline(&self, language: Language) -> (String, egui::Color32) {
        let (time, recording) = (self.head.time(), &self.recording);
        let notice = self.notice.clone().map(|(text, trouble)| (text, if trouble { TROUBLE } else { TEXT }));
        let is_told = time == self.head.start || time == self.head.end;
        let warning = || Some(recording.warnings_in(language).join(" ")).filter(|text| is_told && !text.is_empty());
        let bookmark = recording.bookmarks.range(time - super::events::LINGERS..=time).next_back();
        notice
            .or_else(|| Some((warning()?, TROUBLE)))
            .or_else(|| bookmark.filter(|(_, note)| !note.is_empty()).map(|(_, note)| (note.replace('\n', " "), AMBER)))
            .or_else(|| self.events.latest(time).map(|entry| (entry.text.clone(), colour_of(entry.topic))))
            .unwrap_or_default()
    }
}
