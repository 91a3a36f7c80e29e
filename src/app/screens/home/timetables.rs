//! The page that leads into the timetable editor: with a new timetable, a copy of a built-in one, or a file.

use egui::{Id, Ui};

use super::cards::{self, CardGrid};
use super::free_shift::{self, FILE_HEIGHT, LEAST_WIDTH, MOST_COLUMNS, SCENARIO_HEIGHT, ScenarioCard, SmallCard};
use super::stations::{StationRow, StationUse};
use crate::app::command::{ScreenCommand, ToEdit};
use crate::app::env::Env;
use crate::app::workplace::stations::StationChoice;

fn edit(work: ToEdit) -> ScreenCommand {
    ScreenCommand::EditTimetable(Box::new(work))
}

/// `draft` is the title of the unsaved work that an earlier run of the program has left.
pub fn show(ui: &mut Ui, env: Env<'_>, stations: &mut StationRow, draft: Option<&str>) {
    stations.ui(ui, env, StationUse::Traffic);
    let choice = stations.chosen();
    let grid = CardGrid::fitting(ui, LEAST_WIDTH, MOST_COLUMNS);
    under_way_ui(ui, env, grid, draft);
    beginnings_ui(ui, env, grid, choice);
    free_shift::files_ui(ui, env, grid, choice);
}

fn under_way_ui(ui: &mut Ui, env: Env<'_>, grid: CardGrid, draft: Option<&str>) {
    let mut under_way = Vec::new();
    if env.timetable_waits {
        under_way.push(SmallCard::of_message(env, "timetable-back", ScreenCommand::BackToTimetable));
    }
    if let Some(title) = draft {
        let command = edit(ToEdit::LatestDraft).into();
        under_way.push(SmallCard { title: env.text("timetables-draft"), caption: title.to_owned(), command });
    }
    if under_way.is_empty() {
        return;
    }
    cards::group_heading(ui, &env.text("timetables-under-way"), "");
    let places = grid.allocate(ui, under_way.len(), FILE_HEIGHT);
    for (index, (card, rect)) in under_way.into_iter().zip(places).enumerate() {
        card.ui(ui, env, rect, Id::unique(("under way", index)));
    }
}

fn beginnings_ui(ui: &mut Ui, env: Env<'_>, grid: CardGrid, choice: &StationChoice) {
    cards::group_heading(ui, &env.text("timetables-begin"), &env.text("timetables-begin-help"));
    let places = grid.allocate(ui, choice.scenarios.len() + 1, SCENARIO_HEIGHT);
    let blank = ScenarioCard {
        title: env.text("timetable-new"),
        facts: choice.name().to_owned(),
        about: env.text("timetables-new-about"),
    };
    if blank.is_clicked(ui, places[0], Id::unique("new timetable")) {
        env.send(edit(ToEdit::Blank(choice.station.clone())));
    }
    for (index, (scenario, rect)) in choice.scenarios.iter().zip(&places[1..]).enumerate() {
        if ScenarioCard::of(scenario, choice, env).is_clicked(ui, *rect, Id::unique(("to edit", index))) {
            env.send(edit(ToEdit::Scenario(scenario.clone())));
        }
    }
}
