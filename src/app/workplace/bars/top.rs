//! The bar above the desk: the menus, the station's name, the telephone's button, the speeds and the clock.
//!
//! As room runs out, the name goes first, then the button of the train list. Then the speeds fold into a menu, and at
//! last the menus into one.

use egui::{Panel, Ui};

use super::menus;
use crate::app::arrangement::Pane;
use crate::app::command::DeskCommand;
use crate::app::docks::switches;
use crate::app::env::Env;
use crate::app::live::Clock;
use crate::app::widgets::bar::{self, Speed, Speeds};
use crate::app::workplace::telephone;
use crate::app::workplace::visible_shift::VisibleShift;
use crate::views::{style, symbols};

/// Between the buttons of the panes, the speeds and the clock, in points.
const GAP: f32 = 10.0;

/// `caller` is the name of whoever is ringing.
pub fn top_bar(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, clock: Clock, caller: Option<&str>) {
    style::tool_bar(ui, Panel::top("top bar"), |ui| {
        let entries = menus::entries(env, visible);
        let mut controls = Controls { env, clock, speeds: speeds(clock), has_trains_button: true };
        controls.fold_to_fit(ui, ui.available_width() - bar::entries_width(ui, &entries));
        let controls_width = controls.width(ui);
        bar::entries_ui(ui, env, entries, ui.available_width() - controls_width);

        // The caller's name takes only room that is free, so nothing moves under the pointer when the telephone rings.
        let call = caller.map(|name| env.text_with("telephone-rings", &[("name", &name)]));
        let plain_width = switches::button_width(ui, env, Pane::Telephone);
        let growth = call.as_ref().map_or(0.0, |call| bar::button_width(ui, call) - plain_width);
        let names_caller = controls_width + growth <= ui.available_width();
        bar::caption_ui(ui, &visible.layout.name, if names_caller { controls_width + growth } else { controls_width });

        match call {
            Some(call) => ringing_button_ui(ui, env, call, names_caller),
            None => switches::button(ui, env, Pane::Telephone),
        }
        controls.ui(ui);
        symbols::clock_digits(ui, visible.now);
    });
}

pub fn pause_button(ui: &mut Ui, env: Env<'_>, clock: Clock) {
    ui.scope(|ui| {
        ui.visuals_mut().selection.bg_fill = style::AMBER;
        ui.visuals_mut().selection.stroke.color = style::SURROUND;
        env.toggle(ui, "clock-pause", clock.paused, DeskCommand::TogglePause);
    });
}

pub fn speeds(clock: Clock) -> Speeds {
    let speed = |factor: u32| Speed {
        factor: factor.into(),
        is_chosen: clock.speed == factor,
        command: DeskCommand::RunAt(factor).into(),
    };
    Speeds { speeds: Clock::SPEEDS.map(speed).into(), is_folded: false }
}

fn ringing_button_ui(ui: &mut Ui, env: Env<'_>, call: String, names_caller: bool) {
    let text = if names_caller { call.clone() } else { env.text("telephone") };
    if ui.add(style::lit_button(text)).accessible_name(&call).on_hover_text(call).clicked() {
        telephone::begin_call(env, DeskCommand::AnswerTelephone);
    }
}

/// The buttons between that of the telephone and the clock.
struct Controls<'a> {
    env: Env<'a>,
    clock: Clock,
    speeds: Speeds,
    has_trains_button: bool,
}

impl Controls<'_> {
    fn fold_to_fit(&mut self, ui: &Ui, room: f32) {
        self.has_trains_button = self.width(ui) <= room;
        self.speeds.is_folded = self.width(ui) > room;
    }

    /// With the telephone's button and the clock.
    fn width(&self, ui: &Ui) -> f32 {
        let env = self.env;
        let trains = if self.has_trains_button { switches::button_width(ui, env, Pane::Trains) } else { 0.0 };
        let panes = switches::button_width(ui, env, Pane::Telephone) + trains;
        let pace = bar::button_width(ui, &env.text("clock-pause")) + self.speeds.width(ui);
        panes + GAP + pace + GAP + symbols::CLOCK_WIDTH
    }

    fn ui(self, ui: &mut Ui) {
        let env = self.env;
        if self.has_trains_button {
            switches::button(ui, env, Pane::Trains);
        }
        ui.add_space(GAP);
        pause_button(ui, env, self.clock);
        bar::select_quietly(ui, |ui| self.speeds.ui(ui, env));
        ui.add_space(GAP);
    }
}
