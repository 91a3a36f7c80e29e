//! The built-in stations with their scenarios, for the Shift menu and the start card.

use std::sync::LazyLock;

use egui::Ui;

use crate::app::command::ScreenCommand;
use crate::app::env::Env;
use crate::layout::Station;
use crate::simulation::Scenario;
use crate::views::words::capitalised;

pub struct StationChoice {
    station: Station,
    /// The first is its usual traffic.
    scenarios: Vec<Scenario>,
}

/// They are loaded when a list of them is first shown.
pub static BUILT_IN: LazyLock<Vec<StationChoice>> = LazyLock::new(|| {
    let mut stations = Vec::new();
    for name in Station::built_in() {
        match Station::load(name) {
            Ok(station) => stations.push(StationChoice { scenarios: Scenario::built_in_at(name, &station), station }),
            Err(error) => log::error!("a built-in station cannot be read: {error}"),
        }
    }
    stations
});

impl StationChoice {
    pub fn name(&self) -> &str {
        self.station.name()
    }

    /// A button for each scenario, and one for the station without traffic.
    pub fn scenarios_ui(&self, ui: &mut Ui, env: Env<'_>) {
        for scenario in &self.scenarios {
            let button = ui.button(self.short_title(scenario.title.get(env.language)));
            if button.on_hover_text(scenario.about.get(env.language)).clicked() {
                env.send(ScreenCommand::BeginShift(Box::new(scenario.clone())));
            }
        }
        if ui.button(env.text("shift-empty")).clicked() {
            env.send(ScreenCommand::BeginShift(Box::new(Scenario::empty(self.station.clone()))));
        }
    }

    /// "Day shift" for "Sulgen: day shift".
    fn short_title(&self, title: &str) -> String {
        let rest = title.strip_prefix(self.name()).and_then(|rest| rest.strip_prefix(": "));
        capitalised(rest.unwrap_or(title))
    }
}
