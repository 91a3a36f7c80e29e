//! The page of the free shift: a station's scenarios, and the user's own files.

use std::path::Path;

use egui::{Id, Rect, Ui};

use super::cards::{self, CardGrid, Lettering, PADDING};
use super::stations::{StationRow, StationUse};
use crate::app::command::{Command, FileCommand, ScreenCommand};
use crate::app::env::Env;
use crate::app::workplace::stations::StationChoice;
use crate::railway::field::Order;
use crate::simulation::{Input, Scenario};
use crate::views::style::{GOOD, QUIET, size};

/// The lengths of the cards, in points.
pub const LEAST_WIDTH: f32 = 260.0;
pub const SCENARIO_HEIGHT: f32 = 138.0;
pub const FILE_HEIGHT: f32 = 66.0;
pub const MOST_COLUMNS: usize = 4;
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

pub struct ScenarioCard {
    pub title: String,
    /// When it is, and how many trains and faults it has.
    pub facts: String,
    pub about: String,
}

impl ScenarioCard {
    pub fn of(scenario: &Scenario, choice: &StationChoice, env: Env<'_>) -> Self {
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

    pub fn is_clicked(&self, ui: &Ui, rect: Rect, id: Id) -> bool {
        let response = cards::button(ui, rect, id, &format!("{}: {}. {}", self.title, self.facts, self.about));
        let mut lettering = Lettering::within(ui, rect.shrink(PADDING));
        lettering.heading(&self.title);
        lettering.caption(&self.facts, GOOD);
        lettering.rows(&self.about, size::SMALL, QUIET, ABOUT_ROWS);
        response.clicked()
    }
}

pub fn files_ui(ui: &mut Ui, env: Env<'_>, grid: CardGrid, choice: &StationChoice) {
    let help = env.text_with("home-files-help", &[("station", &choice.name())]);
    cards::group_heading(ui, &env.text("home-files"), &help);

    let mut files = vec![
        SmallCard::of_message(env, "home-browse", FileCommand::Browse),
        SmallCard::of_message(env, "home-path", FileCommand::AskForPath),
        SmallCard::of_message(env, "gtfs-home", FileCommand::BrowseForFeed),
    ];
    files.extend(env.settings.recent.iter().map(|path| SmallCard::recent(path)));
    let places = grid.allocate(ui, files.len(), FILE_HEIGHT);
    for (index, (file, rect)) in files.into_iter().zip(places).enumerate() {
        file.ui(ui, env, rect, Id::unique(("file", index)));
    }
}

/// A card of two lines, such as that of a file.
pub struct SmallCard {
    pub title: String,
    pub caption: String,
    pub command: Command,
}

impl SmallCard {
    /// It has the message `ID`, and `ID-about` below that.
    pub fn of_message(env: Env<'_>, id: &str, command: impl Into<Command>) -> Self {
        Self { title: env.text(id), caption: env.text(&format!("{id}-about")), command: command.into() }
    }

    fn recent(path: &Path) -> Self {
        Self {
            title: path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            caption: path.parent().unwrap_or(path).to_string_lossy().into_owned(),
            command: FileCommand::Open(path.to_owned()).into(),
        }
    }

    pub fn ui(self, ui: &Ui, env: Env<'_>, rect: Rect, id: Id) {
        let response = cards::button(ui, rect, id, &format!("{}: {}", self.title, self.caption));
        let mut lettering = Lettering::centred_in(ui, rect.shrink(PADDING));
        lettering.heading(&self.title);
        lettering.caption(&self.caption, QUIET);
        if response.clicked() {
            env.send(self.command);
        }
    }
}
