//! Every reachable state of a small station, breadth first, so that a counter-example is as short as can be.

use std::collections::HashSet;

use super::trial::{Act, Trial};
use super::{CounterExample, Verdict, in_parallel};
use crate::layout::{Direction, Element, Function, KeyId, Kind, Layout, Role, RouteId, SectionId, Station};
use crate::railway::field::FaultKind;
use crate::simulation::drill::set_by;

/// The search ends here, and says so.
const MAX_STATES: usize = 2_000_000;
/// States are expanded this many at a time, which bounds the memory for those that turn out to be known.
const BATCH: usize = 2048;
/// These change no lock and no signal, or act as another fault does.
const LEFT_OUT: [FaultKind; 7] = [
    FaultKind::Bulb,
    FaultKind::Driver,
    FaultKind::Charger,
    FaultKind::Mains,
    FaultKind::Traction,
    FaultKind::Trailed,
    FaultKind::Fuse,
];

/// What the search itself must remember of a state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Surroundings {
    /// The one or two sections under the vehicle.
    vehicle: [Option<SectionId>; 2],
    irregular: Irregular,
}

/// A run has one fault at the most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum Irregular {
    #[default]
    NotYet,
    /// By its place in [`Acts::irregular`].
    Stands(usize),
    Over,
}

struct Acts {
    operations: Vec<Act>,
    /// Each fault, and each key that is turned to hinder something, with what undoes it.
    irregular: Vec<[Act; 2]>,
    /// Each section with a track circuit: how to occupy and clear it, and those that it touches.
    sections: Vec<(SectionId, [Act; 2], Vec<SectionId>)>,
}

pub(super) fn search(
    station: &Station,
    routes: &[RouteId],
    verdict: &mut Verdict,
    progress: &impl Fn(usize, Option<usize>),
) -> Result<(), CounterExample> {
    let layout = &*station.0;
    let acts = Acts::new(layout, routes);
    let mut start = Trial::new(station);
    let unsealing = layout.keys.iter().filter(|key| key.sealed).map(|key| format!("unseal {}", key.name));
    Act::new(layout, unsealing.collect()).map_or(Ok(()), |act| start.perform(&act))?;
    let mut known = HashSet::from([(start.situation(), Surroundings::default())]);
    let (mut open, mut steps) = (std::collections::VecDeque::from([(start, Surroundings::default())]), 0);
    while !open.is_empty() && known.len() < MAX_STATES {
        let batch: Vec<_> = open.drain(..open.len().min(BATCH)).collect();
        for expanded in in_parallel(&batch, |(trial, around)| acts.expand(trial, *around, &known)) {
            let (tried, next) = expanded?;
            steps += tried;
            open.extend(next.into_iter().filter(|(trial, around)| known.insert((trial.situation(), *around))));
        }
        progress(known.len(), None);
    }
    let conditions = "under every operation of the keys, one vehicle that moves anywhere whatever the signals show, \
                      and one fault or one secured set of points that comes and goes";
    if open.is_empty() {
        verdict.states = Some((known.len(), steps));
        verdict.covered.push(format!("all {} reachable states, {conditions}, by {steps} steps", known.len()));
    } else {
        verdict.covered.push(format!("the first {} states, {conditions}", known.len()));
        verdict.not_covered.push(format!("the states beyond the limit of {MAX_STATES}"));
    }
    verdict.not_covered.push("a second vehicle or fault, and failures of the power supply".to_owned());
    verdict.not_covered.push("points that start together and arrive one after the other".to_owned());
    Ok(())
}

impl Acts {
    fn new(layout: &Layout, routes: &[RouteId]) -> Self {
        let one = |line: String| Act::new(layout, vec![line]);
        let both = |first: String, second: String| Some([one(first)?, one(second)?]);
        let settings = routes.iter().map(|route| set_by(layout, *route));
        let lines = settings.chain(group_operations(layout, routes)).chain([vec!["wait 20".to_owned()]]);
        let faults =
            FaultKind::ALL.iter().filter(|(kind, ..)| !LEFT_OUT.contains(kind)).flat_map(|(_, word, kinds)| {
                let parts = kinds.iter().flat_map(|kind| names_of(layout, *kind));
                parts.filter_map(move |part| both(format!("fault {word} {part}"), format!("repair {part}")))
            });
        let securing = layout
            .points
            .iter()
            .filter_map(|points| both(format!("turn {}", points.name), format!("turn {}", points.name)));
        let with_circuit = layout.sections.iter_enumerated().filter(|(_, section)| section.circuit);
        let sections = with_circuit.filter_map(|(id, section)| {
            let arms = section
                .nodes
                .iter()
                .flat_map(|node| Direction::BOTH.map(|side| layout.nodes[*node].arms(side)))
                .flatten();
            let touching = arms.map(|arm| layout.nodes[arm.to].section).filter(|other| *other != id).collect();
            Some((id, both(format!("occupy {}", section.name), format!("clear {}", section.name))?, touching))
        });
        Self {
            operations: lines.filter_map(|lines| Act::new(layout, without_time(layout, lines))).collect(),
            irregular: faults.chain(securing).collect(),
            sections: sections.collect(),
        }
    }

    /// What can happen next, with how it leaves the surroundings.
    fn next<'a>(&'a self, layout: &'a Layout, around: Surroundings) -> impl Iterator<Item = (&'a Act, Surroundings)> {
        let irregular =
            self.irregular.iter().enumerate().filter_map(move |(place, [begin, end])| match around.irregular {
                Irregular::NotYet => Some((begin, Surroundings { irregular: Irregular::Stands(place), ..around })),
                Irregular::Stands(standing) if standing == place => {
                    Some((end, Surroundings { irregular: Irregular::Over, ..around }))
                }
                _ => None,
            });
        // The vehicle comes and goes by the lines.
        let moves = self.sections.iter().filter_map(move |(id, [occupy, clear], touching)| {
            let on_line = layout.sections[*id].line.is_some();
            let (act, vehicle) = match around.vehicle {
                [None, _] if on_line => (occupy, [Some(*id), None]),
                [Some(only), None] if only == *id && on_line => (clear, [None, None]),
                [Some(only), None] if touching.contains(&only) => (occupy, [Some(only.min(*id)), Some(only.max(*id))]),
                [Some(this), Some(other)] | [Some(other), Some(this)] if this == *id => (clear, [Some(other), None]),
                _ => return None,
            };
            Some((act, Surroundings { vehicle, ..around }))
        });
        self.operations.iter().map(move |act| (act, around)).chain(irregular).chain(moves)
    }

    /// The number of steps tried, and the states that they lead to and that are not known yet.
    fn expand(
        &self,
        trial: &Trial,
        around: Surroundings,
        known: &HashSet<(u64, Surroundings)>,
    ) -> Result<(usize, Vec<(Trial, Surroundings)>), CounterExample> {
        let (mut tried, mut found, mut spare) = (0, Vec::new(), None);
        for (act, after) in self.next(trial.simulation.layout(), around) {
            tried += 1;
            let mut branch: Trial = spare.take().unwrap_or_else(|| trial.clone());
            branch.perform(act)?;
            if (branch.situation(), after, branch.simulation.now())
                == (trial.situation(), around, trial.simulation.now())
            {
                branch.take_back();
                spare = Some(branch);
            } else if !is_known(known, branch.situation(), after) {
                found.push((branch, after));
            }
        }
        Ok((tried, found))
    }
}

/// With its fault behind it, a state leads nowhere that it does not lead with its fault still to come.
fn is_known(known: &HashSet<(u64, Surroundings)>, situation: u64, around: Surroundings) -> bool {
    let fresh = Surroundings { irregular: Irregular::NotYet, ..around };
    known.contains(&(situation, around)) || (around.irregular == Irregular::Over && known.contains(&(situation, fresh)))
}

fn names_of(layout: &Layout, kind: Kind) -> Vec<&str> {
    let elements: Vec<Element> = match kind {
        Kind::Signal => layout.signals.indices().map(Element::from).collect(),
        Kind::Dwarf => layout.dwarfs.indices().map(Element::from).collect(),
        Kind::Points => layout.points.indices().map(Element::from).collect(),
        Kind::Line => {
            layout.lines.indices().filter(|line| layout.lines[*line].key.is_some()).map(Element::from).collect()
        }
        _ => layout.sections.indices().map(Element::from).collect(),
    };
    elements.into_iter().map(|element| layout.name_of(element)).collect()
}

/// Each group key that bears on routes, signals or points, with each key that it goes with.
fn group_operations(layout: &Layout, routes: &[RouteId]) -> Vec<Vec<String>> {
    let name = |key: KeyId| layout.name_of(key);
    let mut lines = Vec::new();
    for (group, key) in layout.keys.iter_enumerated() {
        match key.role {
            Role::Group(Function::ThroughWorking) => lines.push(format!("turn {}", key.name)),
            // With no neighbour asking for the direction, these only light their lamp.
            Role::Group(Function::HoldDirection | Function::RequestDirection) => {}
            Role::Group(function) if function.prepares() => {
                let ends = routes
                    .iter()
                    .map(|route| &layout.routes[*route])
                    .filter_map(|r| layout.start_key(r).zip(layout.end_key(r)));
                lines.extend(ends.map(|(start, end)| format!("press {} {} {}", name(start), name(group), name(end))));
            }
            Role::Group(function) => {
                let partners = layout.keys.indices().filter(|other| function.goes_with(layout.keys[*other].role));
                lines.extend(partners.map(|other| format!("press {} {}", name(group), name(other))));
            }
            _ => {}
        }
    }
    lines.into_iter().map(|line| vec![line]).collect()
}

/// Where no printer or store needs the keys to stay down, they come up at once, so that any number of
/// operations can happen while points are running.
fn without_time(layout: &Layout, lines: Vec<String>) -> Vec<String> {
    let at_once =
        |line: String| match line.strip_prefix("press ").filter(|_| !layout.has_printer() && !layout.rules.store) {
            Some(keys) => ["hold", "release"]
                .iter()
                .flat_map(|verb| keys.split(' ').map(move |key| format!("{verb} {key}")))
                .collect(),
            None => vec![line],
        };
    lines.into_iter().flat_map(at_once).collect()
}
