//! The page of the free shift: a station's scenarios, and the user's own files.

use std::path::Path;

use egui::{Id, Rect, Ui};

use super::cards::{self, CardGrid, Lettering, PADDING};
use super::stations::{StationRow, StationUse};
use crate::app::command::{FileCommand, ScreenCommand};
use crate::app::env::Env;
use crate::app::workplace::stations::StationChoice;
use crate::railway::field::Order;
use crate::simulation::{Input, Scenario};
use crate::views::style::{GOOD, QUIET, size};

/// The lengths of the cards, in points.
const LEAST_WIDTH: f32 = 260.0;
const SCENARIO_HEIGHT: f32 = 138.0;
const FILE_HEIGHT: f32 = 66.0;
const MOST_COLUMNS: usize = 4;
/// How many lines of a scenario's description its card has room for.
const ABOUT_ROWS: usize = 4;

pub fn show(ui: &mut Ui, env: Env<'_>, stations: &mut StationRow) {
    stations.ui(ui, env, StationUse::Traffic);
    let choice = stations.chosen();
    let grid = CardGrid::fitting(ui, LEAST_WIDTH, MOST_COLUMNS);
    scenarios_ui(ui, env, grid, choice);
    files_ui(ui, env, grid, choice);
}

fn scenarios_ui(ui: &mut Ui, env: Env<'_>, grid: CardGrid, choice: &StationChoice) {
    cards::group_heading(ui, &env.text("home-traffic"), &env.text("home-traffic-help"));
    let places = grid.allocate(ui, choice.scenarios.len() + 1, SCENARIO_HEIGHT);
    for (index, rect) in places.into_iter().enumerate() {
        let scenario = choice.scenarios.get(index);
        let card = match scenario {
            Some(scenario) => ScenarioCard::of(scenario, choice, env),
            None => ScenarioCard::without_traffic(env),
        };
        if card.is_clicked(ui, rect, Id::unique(("scenario", index))) {
            let scenario = scenario.cloned().unwrap_or_else(|| Scenario::empty(choice.station.clone()));
            env.send(ScreenCommand::BeginShift(Box::new(scenario)));
        }
    }
}

struct ScenarioCard {
    title: String,
    /// When it is, and how many trains and faults it has.
    facts: String,
    about: String,
}

impl ScenarioCard {
    fn of(scenario: &Scenario, choice: &StationChoice, env: Env<'_>) -> Self {
        let last_train = scenario.services.iter().map(|service| service.first_booked_time()).max();
        let hours = format!("{}–{}", scenario.start.short(), last_train.unwrap_or(scenario.start).short());
        let trains = env.text_with("home-trains", &[("count", &scenario.services.len())]);
        let faults = scenario.script.iter().filter(|(_, input)| matches!(input, Input::Order(Order::Fault(_))));
        let faults = env.text_with("home-faults", &[("count", &faults.count())]);
        Self {
            title: choice.short_title(scenario, env.language),
            facts: cards::dotted([&hours, &trains, &faults]),
            about: scenario.about.get(env.language).to_owned(),
        }
    }

    fn without_traffic(env: Env<'_>) -> Self {
        Self {
            title: env.text("shift-empty"),
            facts: env.text_with("home-trains", &[("count", &0)]),
            about: env.text("home-empty-about"),
        }
    }

    fn is_clicked(&self, ui: &Ui, rect: Rect, id: Id) -> bool {
        let response = cards::button(ui, rect, id, &format!("{}: {}. {}", self.title, self.facts, self.about));
        let mut lettering = Lettering::within(ui, rect.shrink(PADDING));
        lettering.heading(&self.title);
        lettering.caption(&self.facts, GOOD);
        lettering.rows(&self.about, size::SMALL, QUIET, ABOUT_ROWS);
        response.clicked()
    }
}

fn files_ui(ui: &mut Ui, env: Env<'_>, grid: CardGrid, choice: &StationChoice) {
    let help = env.text_with("home-files-help", &[("station", &choice.name())]);
    cards::group_heading(ui, &env.text("home-files"), &help);

    let mut files = vec![
        FileCard::way_to_open(env, "home-browse", FileCommand::Browse),
        FileCard::way_to_open(env, "home-path", FileCommand::AskForPath),
    ];
    files.extend(env.settings.recent.iter().map(|path| FileCard::recent(path)));
    let places = grid.allocate(ui, files.len(), FILE_HEIGHT);
    for (index, (file, rect)) in files.into_iter().zip(places).enumerate() {
        file.ui(ui, env, rect, Id::unique(("file", index)));
    }
}

struct FileCard {
    title: String,
    caption: String,
    command: FileCommand,
}

impl FileCard {
    /// It has the message `ID`, and `ID-about` below that.
    fn way_to_open(env: Env<'_>, id: &str, command: FileCommand) -> Self {
        Self { title: env.text(id), caption: env.text(&format!("{id}-about")), command }
    }

    fn recent(path: &Path) -> Self {
        Self {
            title: path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            caption: path.parent().unwrap_or(path).to_string_lossy().into_owned(),
            command: FileCommand::Open(path.to_owned()),
        }
    }

    fn ui(self, ui: &Ui, env: Env<'_>, rect: Rect, id: Id) {
        let response = cards::button(ui, rect, id, &format!("{}: {}", self.title, self.caption));
        let mut lettering = Lettering::centred_in(ui, rect.shrink(PADDING));
        lettering.heading(&self.title);
        lettering.caption(&self.caption, QUIET);
        if response.clicked() {
            env.send(self.command);
        }
    }
}
