//! The stations that can be chosen, with their scenarios, for the Shift menu and for home.

use std::sync::LazyLock;

use egui::{Id, Ui};

use crate::app::command::ScreenCommand;
use crate::app::env::Env;
use crate::base::Language;
use crate::layout::Station;
use crate::simulation::Scenario;
use crate::views::words::capitalised;

/// The year whose installation each built-in station shows. The regulation of Sulgen bears no date.
const YEARS: [(&str, u16); 4] = [("oerlikon", 1969), ("gexi", 1968), ("zug", 1957), ("altdorf", 1969)];

pub struct StationChoice {
    pub station: Station,
    /// It is the same for all stations that are read from the same text.
    pub id: Id,
    pub year: Option<u16>,
    /// The first is its usual traffic.
    pub scenarios: Vec<Scenario>,
}

/// They are loaded when a list of them is first shown.
pub static BUILT_IN: LazyLock<Vec<StationChoice>> = LazyLock::new(|| {
    let mut stations = Vec::new();
    for name in Station::built_in() {
        match Station::load(name) {
            Ok(station) => stations.push(StationChoice::built_in(name, station)),
            Err(error) => log::error!("a built-in station cannot be read: {error}"),
        }
    }
    stations
});

impl StationChoice {
    fn built_in(name: &str, station: Station) -> Self {
        let year = YEARS.iter().find(|(dated, _)| *dated == name).map(|(_, year)| *year);
        Self { scenarios: Scenario::built_in_at(name, &station), id: id_of(&station), year, station }
    }

    /// A station of the user's, with made-up traffic if any can run there.
    pub fn own(station: Station) -> Self {
        let mut scenarios = vec![Scenario::with_usual_traffic(station.clone())];
        scenarios.retain(|scenario| !scenario.services.is_empty());
        Self { id: id_of(&station), station, year: None, scenarios }
    }

    pub fn name(&self) -> &str {
        self.station.name()
    }

    pub fn is(&self, station: &Station) -> bool {
        self.id == id_of(station)
    }

    pub fn usual_traffic(&self) -> Scenario {
        self.scenarios.first().cloned().unwrap_or_else(|| Scenario::empty(self.station.clone()))
    }

    /// A button for each scenario, and one for the station without traffic.
    pub fn scenarios_ui(&self, ui: &mut Ui, env: Env<'_>) {
        for scenario in &self.scenarios {
            let button = ui.button(self.short_title(scenario, env.language));
            if button.on_hover_text(scenario.about.get(env.language)).clicked() {
                env.send(ScreenCommand::BeginShift(Box::new(scenario.clone())));
            }
        }
        if ui.button(env.text("shift-empty")).clicked() {
            env.send(ScreenCommand::BeginShift(Box::new(Scenario::empty(self.station.clone()))));
        }
    }

    /// "Day shift" for "Sulgen: day shift".
    pub fn short_title(&self, scenario: &Scenario, language: Language) -> String {
        let title = scenario.title.get(language);
        if title == self.name() {
            return language.text("home-invented-traffic");
        }
        let rest = title.strip_prefix(self.name()).and_then(|rest| rest.strip_prefix(": "));
        capitalised(rest.unwrap_or(title))
    }
}

fn id_of(station: &Station) -> Id {
    Id::unique(&station.layout().source.text)
}
