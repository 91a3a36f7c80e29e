//! The player's bars: menus and views above the desk, and the buttons that move the film below it.

use egui::{Panel, RichText, Ui};

use super::playhead::Playhead;
use crate::app::arrangement::Pane;
use crate::app::command::{
    FileCommand, PlayerCommand, RecordingCommand, ScreenCommand, TimeDirection, WindowCommand, Zoom,
};
use crate::app::docks::switches;
use crate::app::env::Env;
use crate::app::widgets::bar::{self, BarEntry, Speed, Speeds};
use crate::app::widgets::cited;
use crate::app::widgets::menus;
use crate::railway::indications::Reason;
use crate::shift::{Recording, ShiftTable};
use crate::views::style;
use crate::views::symbols::{self, TransportSymbol};
use crate::views::words::recording_date;

/// The panes that have a button in the bar, where there is room.
const PANE_BUTTONS: [Pane; 3] = [Pane::Events, Pane::Graph, Pane::Platforms];
/// Sizes in points. Buttons are folded away before a heading or a headline has less room than this.
const ROOM_FOR_TEXT: f32 = 320.0;
const GAP: f32 = 8.0;

pub struct ReplayTopBar<'a> {
    pub recording: &'a Recording,
    pub shows_running_shift: bool,
}

impl ReplayTopBar<'_> {
    pub fn ui(&self, ui: &mut Ui, env: Env<'_>) {
        style::tool_bar(ui, Panel::top("top bar"), |ui| {
            let entries = vec![
                BarEntry::button(env, "home", ScreenCommand::GoHome),
                BarEntry::menu(env, "menu-shift", move |ui| shift_menu(ui, env)),
                BarEntry::menu(env, "menu-view", move |ui| view_menu(ui, env)),
                menus::settings_entry(env),
            ];
            let way_back = if self.shows_running_shift { "player-back" } else { "player-close" };
            let ways_out = bar::button_width(ui, &env.text("take-over")) + bar::button_width(ui, &env.text(way_back));
            let ways_out = ways_out + 2.0 * GAP;
            bar::entries_ui(ui, env, entries, ui.available_width() - ways_out);

            let panes: f32 = PANE_BUTTONS.into_iter().map(|pane| switches::button_width(ui, env, pane)).sum();
            let has_panes = ui.available_width() >= ROOM_FOR_TEXT + panes + ways_out;
            bar::caption_ui(ui, &self.heading(env), if has_panes { panes + ways_out } else { ways_out });
            if has_panes {
                for pane in PANE_BUTTONS {
                    switches::button(ui, env, pane);
                }
            }

            ui.add_space(GAP);
            env.add(ui, style::main_button(env.text("take-over")), RecordingCommand::TakeOver)
                .on_hover_text(env.text("take-over-help"));
            ui.add_space(GAP);
            env.button(ui, way_back, ScreenCommand::GoBack);
        });
    }

    fn heading(&self, env: Env<'_>) -> String {
        let about = &self.recording.header;
        let mut parts = vec![
            env.text("player-title"),
            about.title.get(env.language).to_owned(),
            recording_date(env.language, &about.recorded),
            self.recording.logbook.trainees().join(", "),
        ];
        parts.retain(|part| !part.is_empty());
        parts.join("  ·  ")
    }
}

fn shift_menu(ui: &mut Ui, env: Env<'_>) {
    menus::recording_entries(ui, env);
    env.button(ui, "replay-open", FileCommand::Browse);
    ui.separator();
    env.menu_entry(ui, "debrief-show", "D", PlayerCommand::ShowDebrief(true));
    env.button(ui, "save-shift", RecordingCommand::SaveCopy);
    env.button(ui, "exercise-make", RecordingCommand::MakeExercise);
    env.button(ui, "save-register", RecordingCommand::SaveTable(ShiftTable::Register));
    env.button(ui, "save-strip", RecordingCommand::SaveTable(ShiftTable::Strip));
    ui.separator();
    env.button(ui, "shift-quit", WindowCommand::Quit);
}

fn view_menu(ui: &mut Ui, env: Env<'_>) {
    switches::menu_entries(ui, env);
    ui.separator();
    env.menu_entry(ui, "view-zoom-in", "+", PlayerCommand::ZoomDesk(Zoom::In));
    env.menu_entry(ui, "view-zoom-out", "–", PlayerCommand::ZoomDesk(Zoom::Out));
    env.menu_entry(ui, "view-whole", "0", PlayerCommand::ZoomDesk(Zoom::Whole));
    env.menu_entry(ui, "view-full-screen", "F11", WindowCommand::ToggleFullScreen);
}

pub fn transport_bar(ui: &mut Ui, env: Env<'_>, head: &Playhead, headline: RichText, refused: Option<Reason>) {
    style::tool_bar(ui, Panel::bottom("transport"), |ui| {
        transport_buttons_ui(ui, env, head);
        symbols::clock_digits(ui, head.time());
        ui.add_space(GAP);

        ui.spacing_mut().button_padding.x = 6.0;
        let mut speeds = speeds(head);
        let bookmark = bar::button_width(ui, &env.text("bookmark"));
        let room_for_more = ui.available_width() - (speeds.width(ui) + bookmark + ROOM_FOR_TEXT);
        speeds.is_folded = room_for_more < 0.0;
        bar::select_quietly(ui, |ui| speeds.ui(ui, env));
        ui.add_space(GAP);
        env.button(ui, "bookmark", PlayerCommand::WriteBookmark).on_hover_text("B");
        if room_for_more >= bar::button_width(ui, &env.text("exercise-make")) {
            env.button(ui, "exercise-make", RecordingCommand::MakeExercise)
                .on_hover_text(env.text("exercise-make-help"));
        }
        ui.add_space(2.0 * GAP);
        cited::headline(ui, env, headline, refused);
    });
}

fn speeds(head: &Playhead) -> Speeds {
    let speed =
        |factor| Speed { factor, is_chosen: head.speed == factor, command: PlayerCommand::SetSpeed(factor).into() };
    Speeds { speeds: Playhead::SPEEDS.map(speed).into(), is_folded: false }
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
