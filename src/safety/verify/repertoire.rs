//! All that the search through the states may do to a station.
//!
//! There are three kinds of step: the signaller's operations, the moves of one vehicle, and the beginning and end of
//! one *disturbance*, which is a fault or a secured set of points.

use super::trial::SearchStep;
use crate::layout::{Element, ElementKind, GroupFunction, KeyId, KeyRole, Layout, RouteId, SectionId};
use crate::railway::field::FaultKind;
use crate::simulation::drill::drill_that_sets;

/// These faults change no lock and no signal, or act as another fault does.
const FAULTS_LEFT_OUT: [FaultKind; 9] = [
    FaultKind::Bulb,
    FaultKind::Driver,
    FaultKind::Charger,
    FaultKind::Mains,
    FaultKind::Traction,
    FaultKind::Trailed,
    FaultKind::Fuse,
    FaultKind::Boom,
    FaultKind::Lights,
];

/// One step lets so many seconds pass, so that running points arrive.
const SECONDS_FOR_POINTS: u64 = 20;

/// Long enough for any barriers to close, even if they have only just begun to open.
pub(super) fn seconds_for_barriers(layout: &Layout) -> u64 {
    2 * layout.longest_closing_time().as_secs()
}

/// The part of a state that lies outside the interlocking, and that the search must therefore keep itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Surroundings {
    vehicle: VehiclePlace,
    pub disturbance: DisturbancePhase,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum VehiclePlace {
    #[default]
    Away,
    In(SectionId),
    /// In two sections that touch. The lower id is first, so that one place has one value.
    Across(SectionId, SectionId),
}

/// A run has one disturbance at the most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum DisturbancePhase {
    #[default]
    NotYet,
    /// The one with this index in [`Repertoire::disturbances`].
    Present(usize),
    Over,
}

/// The steps that exist at one station.
pub(super) struct Repertoire {
    operations: Vec<SearchStep>,
    disturbances: Vec<DisturbanceSteps>,
    circuits: Vec<CircuitSteps>,
}

impl Repertoire {
    pub fn new(layout: &Layout, routes: &[RouteId]) -> Self {
        Self {
            operations: operations(layout, routes),
            disturbances: disturbances(layout),
            circuits: layout.sections.indices().filter_map(|section| CircuitSteps::new(layout, section)).collect(),
        }
    }

    /// Each step that is possible in these surroundings, with the surroundings that it leaves.
    pub fn steps_from(&self, now: Surroundings) -> Vec<(&SearchStep, Surroundings)> {
        let mut steps: Vec<_> = self.operations.iter().map(|step| (step, now)).collect();

        match now.disturbance {
            DisturbancePhase::NotYet => {
                for (index, disturbance) in self.disturbances.iter().enumerate() {
                    let after = Surroundings { disturbance: DisturbancePhase::Present(index), ..now };
                    steps.push((&disturbance.begin, after));
                }
            }
            DisturbancePhase::Present(index) => {
                let after = Surroundings { disturbance: DisturbancePhase::Over, ..now };
                steps.push((&self.disturbances[index].end, after));
            }
            DisturbancePhase::Over => {}
        }

        for circuit in &self.circuits {
            if let Some((step, vehicle)) = circuit.move_from(now.vehicle) {
                steps.push((step, Surroundings { vehicle, ..now }));
            }
        }
        steps
    }
}

/// How the vehicle enters and leaves one section with a track circuit.
struct CircuitSteps {
    section: SectionId,
    is_on_line: bool,
    adjoining: Vec<SectionId>,
    occupy: SearchStep,
    clear: SearchStep,
}

impl CircuitSteps {
    /// None for a section without a track circuit, since the interlocking sees nothing there.
    fn new(layout: &Layout, id: SectionId) -> Option<Self> {
        let section = &layout.sections[id];
        if !section.has_circuit {
            return None;
        }
        Some(Self {
            section: id,
            is_on_line: section.line.is_some(),
            adjoining: layout.adjoining_sections(id),
            occupy: SearchStep::parse_line(layout, format!("occupy {}", section.name))?,
            clear: SearchStep::parse_line(layout, format!("clear {}", section.name))?,
        })
    }

    /// The move into or out of this section that the vehicle can make, and where it is then. It comes to the station
    /// and goes from it only by the lines.
    fn move_from(&self, place: VehiclePlace) -> Option<(&SearchStep, VehiclePlace)> {
        use VehiclePlace::{Across, Away, In};
        let here = self.section;
        match place {
            Away if self.is_on_line => Some((&self.occupy, In(here))),
            In(section) if section == here && self.is_on_line => Some((&self.clear, Away)),
            In(section) if self.adjoining.contains(&section) => {
                Some((&self.occupy, Across(section.min(here), section.max(here))))
            }
            Across(first, second) if first == here => Some((&self.clear, In(second))),
            Across(first, second) if second == here => Some((&self.clear, In(first))),
            _ => None,
        }
    }
}

/// How one disturbance comes and goes.
struct DisturbanceSteps {
    begin: SearchStep,
    end: SearchStep,
}

/// Each fault that can befall each element, and the securing of each set of points that has a key.
fn disturbances(layout: &Layout) -> Vec<DisturbanceSteps> {
    let mut disturbances = Vec::new();
    let mut add_if_possible = |begin: String, end: String| {
        if let Some(begin) = SearchStep::parse_line(layout, begin)
            && let Some(end) = SearchStep::parse_line(layout, end)
        {
            disturbances.push(DisturbanceSteps { begin, end });
        }
    };

    for fault in FaultKind::ALL {
        if FAULTS_LEFT_OUT.contains(&fault) || fault.is_incident() {
            continue;
        }
        let word = fault.word();
        for element in fault.element_kinds().iter().flat_map(|kind| elements_of_kind(layout, *kind)) {
            let name = layout.name_of(element);
            add_if_possible(format!("fault {word} {name}"), format!("repair {name}"));
        }
    }
    for points in &layout.points {
        let turn_key = format!("turn {}", points.name);
        add_if_possible(turn_key.clone(), turn_key);
    }
    disturbances
}

/// The elements of a kind that the search lets fail. Of the lines, those are the ones with a key on the desk.
fn elements_of_kind(layout: &Layout, kind: ElementKind) -> Vec<Element> {
    match kind {
        ElementKind::Signal => layout.signals.indices().map(Element::from).collect(),
        ElementKind::Dwarf => layout.dwarfs.indices().map(Element::from).collect(),
        ElementKind::Points => layout.points.indices().map(Element::from).collect(),
        ElementKind::Section => layout.sections.indices().map(Element::from).collect(),
        ElementKind::LevelCrossing => layout.automatic_crossings().map(Element::from).collect(),
        ElementKind::Line => {
            let with_key = layout.lines.indices().filter(|line| layout.lines[*line].key.is_some());
            with_key.map(Element::from).collect()
        }
        _ => Vec::new(),
    }
}

/// Setting each route, using each group key in each way, and waiting.
fn operations(layout: &Layout, routes: &[RouteId]) -> Vec<SearchStep> {
    let mut drills: Vec<Vec<String>> = routes.iter().map(|route| drill_that_sets(layout, *route)).collect();
    for key in layout.keys.indices() {
        drills.extend(uses_of_group_key(layout, key, routes).into_iter().map(|line| vec![line]));
    }
    drills.push(vec![format!("wait {}", SECONDS_FOR_POINTS + seconds_for_barriers(layout))]);

    // A printer or a store needs the keys to stay down for a while. Elsewhere they come up at once, so that any number
    // of operations can happen while points are running.
    let must_keys_stay_down = layout.has_printer() || layout.rules.store;
    if !must_keys_stay_down {
        drills = drills.into_iter().map(with_instant_presses).collect();
    }
    drills.into_iter().filter_map(|lines| SearchStep::parse(layout, lines)).collect()
}

/// A drill line for each use of a key, if it is a group key that bears on routes, signals or points.
fn uses_of_group_key(layout: &Layout, key: KeyId, routes: &[RouteId]) -> Vec<String> {
    let KeyRole::Group(function) = layout.keys[key].role else { return Vec::new() };
    let name = layout.name_of(key);
    match function {
        GroupFunction::ThroughWorking => vec![format!("turn {name}")],
        // With no neighbour asking for the direction, these only light their lamp.
        GroupFunction::HoldDirection | GroupFunction::RequestDirection => Vec::new(),
        _ if function.is_middle_key() => {
            routes.iter().filter_map(|route| press_within_route(layout, key, *route)).collect()
        }
        _ => {
            let partners = layout.keys.iter().filter(|partner| function.goes_with(partner.role));
            partners.map(|partner| format!("press {name} {}", partner.name)).collect()
        }
    }
}

/// The drill line that presses a group key between the start key and the destination key of a route.
fn press_within_route(layout: &Layout, group_key: KeyId, route: RouteId) -> Option<String> {
    let route = &layout.routes[route];
    let start = layout.name_of(layout.start_key(route)?);
    let end = layout.name_of(layout.end_key(route)?);
    Some(format!("press {start} {} {end}", layout.name_of(group_key)))
}

/// Writes each `press`, which takes time, as `hold` and `release`, which take none.
fn with_instant_presses(lines: Vec<String>) -> Vec<String> {
    let mut instant = Vec::new();
    for line in lines {
        match line.strip_prefix("press ") {
            Some(keys) => {
                instant.extend(keys.split(' ').map(|key| format!("hold {key}")));
                instant.extend(keys.split(' ').map(|key| format!("release {key}")));
            }
            None => instant.push(line),
        }
    }
    instant
}
