//! The start screen. It is a card at the foot of a desk that already works, and the first key that is pressed puts it
//! away.

use egui::{Align, Align2, Area, Button, Frame, Id, Layout, Rect, RichText, Ui, vec2};

use super::stations;
use crate::app::command::{Command, CourseCommand, RecordingCommand, ScreenCommand, WindowCommand};
use crate::app::env::Env;
use crate::app::settings::SettingChange;
use crate::app::widgets::focus;
use crate::views::style::AMBER;

const WIDTH: f32 = 840.0;
const BUTTON_HEIGHT: f32 = 34.0;

/// The page that the card is turned to.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum StartCard {
    /// The four things that the program is for.
    #[default]
    Ways,
    /// The stations and scenarios of a free shift.
    Stations,
    /// The card is to be put away.
    Done,
}

impl StartCard {
    pub fn is_done(self) -> bool {
        self == Self::Done
    }

    pub fn ui(&mut self, env: Env<'_>, desk_area: Rect, advice: Option<&str>) {
        let page = *self;
        let area = Area::new(Id::unique("start")).pivot(Align2::CENTER_BOTTOM);
        area.fixed_pos(desk_area.center_bottom() - vec2(0.0, 10.0)).show(env.ctx, |ui| {
            Frame::window(ui.style()).show(ui, |ui| {
                ui.set_width(WIDTH);
                if page == Self::Stations {
                    self.heading_ui(ui, env, "start-free", "start-back", Self::Ways);
                    stations_ui(ui, env);
                } else {
                    self.heading_ui(ui, env, "welcome-title", "start-close", Self::Done);
                    self.ways_ui(ui, env, advice);
                }
            });
        });
        if focus::escape_pressed(env.ctx) {
            *self = Self::Done;
        }
        if *self != page {
            env.ctx.request_repaint();
        }
    }

    /// The title, and a button with the message `leave` that turns to the page `previous`.
    fn heading_ui(&mut self, ui: &mut Ui, env: Env<'_>, title: &str, leave: &str, previous: Self) {
        ui.horizontal(|ui| {
            ui.heading(RichText::new(env.text(title)).color(AMBER));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if ui.button(env.text(leave)).clicked() {
                    *self = previous;
                }
                env.checkbox(ui, RichText::new(env.text("start-show")).weak(), env.settings.start_screen, |is_on| {
                    WindowCommand::Set(SettingChange::StartScreen(is_on))
                });
            });
        });
    }

    fn ways_ui(&mut self, ui: &mut Ui, env: Env<'_>, advice: Option<&str>) {
        match advice {
            Some(advice) => ui.label(advice),
            None => ui.label(env.text("start-running")),
        };
        ui.add_space(4.0);
        ui.columns_const(|[training, free_shift, replay, demonstration]| {
            self.way_ui(training, env, "start-training", CourseCommand::Open.into());
            if way_button(free_shift, env, "start-free", true) {
                *self = Self::Stations;
            }
            self.way_ui(replay, env, "start-replay", RecordingCommand::List.into());
            self.way_ui(demonstration, env, "start-demo", ScreenCommand::Exhibit.into());
        });
    }

    /// A way that leads off the card.
    fn way_ui(&mut self, ui: &mut Ui, env: Env<'_>, id: &str, command: Command) {
        let is_allowed = env.permissions.check(&command).is_ok();
        if way_button(ui, env, id, is_allowed) {
            env.send(command);
            *self = Self::Done;
        }
    }
}

/// A large button with the message `ID`, and `ID-about` below it. Returns whether it is clicked.
fn way_button(ui: &mut Ui, env: Env<'_>, id: &str, is_enabled: bool) -> bool {
    let button = Button::new(RichText::new(env.text(id)).heading());
    let size = vec2(ui.available_width(), BUTTON_HEIGHT);
    let response = ui.add_enabled_ui(is_enabled, |ui| ui.add_sized(size, button)).inner;
    ui.vertical_centered(|ui| ui.label(RichText::new(env.text(&format!("{id}-about"))).small().weak()));
    response.clicked()
}

fn stations_ui(ui: &mut Ui, env: Env<'_>) {
    ui.columns(stations::BUILT_IN.len(), |columns| {
        for (ui, station) in columns.iter_mut().zip(stations::BUILT_IN.iter()) {
            ui.weak(station.name());
            station.scenarios_ui(ui, env);
        }
    });
}
