//! The built-in stations with their scenarios, for the menu and the start screen.

use egui::Ui;

use crate::base::Language;
use crate::layout::Station;
use crate::simulation::Scenario;

/// Each station with its scenarios, of which the first is its usual traffic.
pub type Stations = Vec<(Station, Vec<Scenario>)>;

pub fn load() -> Stations {
    let stations = Station::built_in().filter_map(|name| Some((name, Station::load(name).ok()?)));
    stations.map(|(name, station)| (station.clone(), Scenario::built_in_at(name, &station))).collect()
}

/// A button for each of a station's scenarios, and one for the station alone. Returns the one that is chosen.
pub fn scenarios_ui(ui: &mut Ui, language: Language, station: &Station, scenarios: &[Scenario]) -> Option<Scenario> {
    let mut chosen = None;
    for scenario in scenarios {
        let title = scenario.title.get(language);
        let short = title.strip_prefix(station.name()).and_then(|rest| rest.strip_prefix(": ")).unwrap_or(title);
        if ui.button(super::tooltips::capitalised(short)).on_hover_text(scenario.about.get(language)).clicked() {
            chosen = Some(scenario.clone());
        }
    }
    if ui.button(language.text("shift-empty")).clicked() {
        chosen = Some(Scenario::empty(station.clone()));
    }
    chosen
}
