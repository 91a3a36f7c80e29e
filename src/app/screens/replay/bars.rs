//! The player's bars: menus and views above the desk, and the buttons that move the film below it.

use egui::{Align, Button, Label, Layout, Panel, RichText, Ui};

use super::playhead::Playhead;
use crate::app::command::{FileCommand, PlayerCommand, RecordingCommand, ScreenCommand, TimeDirection, WindowCommand};
use crate::app::env::Env;
use crate::app::widgets::menus;
use crate::shift::{Recording, ShiftTable};
use crate::views::charts::TrainChart;
use crate::views::style::{self, QUIET};
use crate::views::symbols::{self, TransportSymbol};
use crate::views::words::recording_date;

pub struct ReplayTopBar<'a> {
    pub recording: &'a Recording,
    pub shows_running_shift: bool,
    pub are_events_open: bool,
    pub chart: Option<TrainChart>,
}

impl ReplayTopBar<'_> {
    pub fn ui(&self, ui: &mut Ui, env: Env<'_>) {
        style::tool_bar(ui, Panel::top("top bar"), |ui| {
            ui.menu_button(env.text("menu-shift"), |ui| shift_menu(ui, env));
            menus::settings_menu(ui, env);
            ui.separator();
            self.views_ui(ui, env);
            ui.separator();
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.ways_out_ui(ui, env);
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add(Label::new(RichText::new(self.heading(env)).color(QUIET)).truncate());
                });
            });
        });
    }

    /// The tooltip of each button is its shortcut.
    fn views_ui(&self, ui: &mut Ui, env: Env<'_>) {
        env.toggle(ui, "player-events", self.are_events_open, PlayerCommand::ToggleEvents).on_hover_text("E");
        for (chart, id, shortcut) in
            [(TrainChart::TimeDistance, "chart-graph", "G"), (TrainChart::Platforms, "chart-platforms", "P")]
        {
            env.toggle(ui, id, self.chart == Some(chart), PlayerCommand::ToggleChart(chart)).on_hover_text(shortcut);
        }
    }

    fn ways_out_ui(&self, ui: &mut Ui, env: Env<'_>) {
        env.button(ui, if self.shows_running_shift { "player-back" } else { "player-close" }, ScreenCommand::GoBack);
        ui.add_space(8.0);
        env.add(ui, style::main_button(env.text("take-over")), RecordingCommand::TakeOver)
            .on_hover_text(env.text("take-over-help"));
        ui.add_space(8.0);
    }

    fn heading(&self, env: Env<'_>) -> String {
        let about = &self.recording.header;
        let mut parts = vec![
            env.text("player-title"),
            about.title.get(env.language).to_owned(),
            recording_date(env.language, &about.recorded),
            self.recording.trainee.clone(),
        ];
        parts.retain(|part| !part.is_empty());
        parts.join("  ·  ")
    }
}

fn shift_menu(ui: &mut Ui, env: Env<'_>) {
    menus::recording_entries(ui, env);
    env.button(ui, "replay-open", FileCommand::Browse);
    ui.separator();
    env.button(ui, "save-shift", RecordingCommand::SaveCopy);
    env.button(ui, "save-register", RecordingCommand::SaveTable(ShiftTable::Register));
    env.button(ui, "save-strip", RecordingCommand::SaveTable(ShiftTable::Strip));
    ui.separator();
    env.button(ui, "shift-quit", WindowCommand::Quit);
}

pub fn transport_bar(ui: &mut Ui, env: Env<'_>, head: &Playhead, headline: RichText) {
    style::tool_bar(ui, Panel::bottom("transport"), |ui| {
        transport_buttons_ui(ui, env, head);
        symbols::clock_digits(ui, head.time());

        ui.spacing_mut().button_padding.x = 5.0;
        for speed in Playhead::SPEEDS {
            env.add(ui, Button::selectable(head.speed == speed, format!("{speed}×")), PlayerCommand::SetSpeed(speed));
        }
        ui.separator();
        env.button(ui, "bookmark", PlayerCommand::WriteBookmark).on_hover_text("B");
        ui.separator();
        ui.add(Label::new(headline.size(16.5)).truncate());
    });
}

fn transport_buttons_ui(ui: &mut Ui, env: Env<'_>, head: &Playhead) {
    use TimeDirection::{Backward, Forward};
    transport_button(ui, env, TransportSymbol::StepBack, PlayerCommand::StepToEvent(Backward));
    for (direction, symbol) in [(Backward, TransportSymbol::PlayBackward), (Forward, TransportSymbol::Play)] {
        let symbol = if head.playing == Some(direction) { TransportSymbol::Pause } else { symbol };
        transport_button(ui, env, symbol, PlayerCommand::TogglePlaying(direction));
    }
    transport_button(ui, env, TransportSymbol::StepOn, PlayerCommand::StepToEvent(Forward));
}

/// The message `ID` names the button, and `ID-keys` its shortcut.
fn transport_button(ui: &mut Ui, env: Env<'_>, symbol: TransportSymbol, command: PlayerCommand) {
    let id = match symbol {
        TransportSymbol::StepBack => "player-previous",
        TransportSymbol::PlayBackward => "player-reverse",
        TransportSymbol::Pause => "player-pause",
        TransportSymbol::Play => "player-play",
        TransportSymbol::StepOn => "player-next",
    };
    let name = env.text(id);
    let keys = env.text(&format!("{id}-keys"));
    if symbol.button(ui, &name).on_hover_text(format!("{name} ({keys})")).clicked() {
        env.send(command);
    }
}
