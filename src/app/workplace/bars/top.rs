//! The bar above the desk: the menus, the next trains, the telephone and the clock.

use egui::{Align, Button, Layout, Panel, RichText, TextStyle, Ui};

use super::menus::menus_ui;
use crate::app::command::{DeskCommand, WindowCommand};
use crate::app::env::Env;
use crate::app::live::Clock;
use crate::app::workplace::orders;
use crate::app::workplace::telephone::Telephone;
use crate::app::workplace::trains::{self, TrainHighlight};
use crate::app::workplace::visible_shift::VisibleShift;
use crate::base::Time;
use crate::simulation::Input;
use crate::views::{style, symbols};

/// The room that a train's button needs beyond its text, in points.
const TRAIN_BUTTON_PADDING: f32 = 20.0;

pub fn top_bar(
    ui: &mut Ui,
    env: Env<'_>,
    visible: VisibleShift<'_>,
    clock: Clock,
    telephone: &Telephone,
    highlight: &mut TrainHighlight,
) {
    style::tool_bar(ui, Panel::top("top bar"), |ui| {
        menus_ui(ui, env, visible);
        // The right end is laid out first, so that the trains can have whatever room is left.
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            symbols::clock_digits(ui, visible.now);
            speeds_ui(ui, env, clock);
            ui.add_space(10.0);
            automatic_signaller_ui(ui, env, visible);
            telephone.button_ui(ui, env, visible.layout);
            ui.separator();
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| next_trains_ui(ui, env, visible, highlight));
        });
    });
}

fn speeds_ui(ui: &mut Ui, env: Env<'_>, clock: Clock) {
    for speed in Clock::SPEEDS.into_iter().rev() {
        let is_current = clock.speed == speed && !clock.paused;
        env.add(ui, Button::selectable(is_current, format!("{speed}×")), DeskCommand::RunAt(speed));
    }
    env.toggle(ui, "clock-pause", clock.paused, DeskCommand::TogglePause);
}

fn automatic_signaller_ui(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
    let switch = |is_on| DeskCommand::Input(Input::SwitchSignaller(is_on));
    if env.allows(switch(true)) {
        env.checkbox(ui, env.text("signaller"), visible.has_automatic_signaller(), switch)
            .on_hover_text(env.text("signaller-help"));
    }
}

/// As many of the next trains as there is room for.
fn next_trains_ui(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, highlight: &mut TrainHighlight) {
    ui.separator();
    env.toggle(ui, "view-trains", env.windows.trains, WindowCommand::ToggleTrainList);

    let layout = visible.layout;
    for train in visible.trains {
        let Some(service) = &train.service else { continue };
        let due = service.arrival.or(service.departure).map(Time::short).unwrap_or_default();
        let text = format!("{due}  {}  {}", train.id, trains::journey(train, layout));
        if small_text_width(ui, &text) + TRAIN_BUTTON_PADDING > ui.available_width() {
            break;
        }

        let button = Button::new(RichText::new(text).small().color(trains::colour(train)));
        // The id follows the train, so that its menu stays with it when the trains before it leave.
        let button = ui.push_id(&train.id, |ui| ui.add(button)).inner;
        let button = button.on_hover_ui(|ui| trains::details_ui(ui, env, layout, train));
        orders::attach_to(&button, env, layout, train);
        if button.hovered() {
            highlight.point_out(env.ctx, &train.nodes);
        }
    }
}

fn small_text_width(ui: &Ui, text: &str) -> f32 {
    let font = TextStyle::Small.resolve(ui.style());
    ui.painter().layout_no_wrap(text.to_owned(), font, style::TEXT).size().x
}
