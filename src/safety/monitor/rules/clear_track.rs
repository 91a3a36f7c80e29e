//! Whether the way of an open main signal is free of vehicles. Dwarfs may lead up to vehicles, and are not judged.

use crate::layout::{GroupFunction, Layout, Line, SectionId, SignalId};
use crate::railway::field::TrainView;
use crate::railway::indications::Aspect;
use crate::safety::monitor::allowances::Allowances;
use crate::safety::monitor::evidence::{Observation, Way};
use crate::safety::monitor::violation::Violation;
use crate::safety::practice::SafetyPractice;
use crate::simulation::Operator;

/// No section of the way is occupied, but for what an emergency key waives and the train astride the signal.
pub(super) fn check_track_is_clear(seen: &Observation, way: &Way, allowances: &Allowances, found: &mut Vec<Violation>) {
    let Some(signal) = way.signal.as_main() else { return };
    // The auxiliary signal promises no clear track: its driver runs on sight.
    if shows_auxiliary(seen, signal) {
        return;
    }

    for section in way.sections(seen.layout) {
        if seen.now.is_occupied(seen.layout, section)
            && !is_occupancy_waived(seen.layout, allowances, signal, section)
            && !allowances.astride.has_only_own_train(seen, signal, section)
        {
            found.push(Violation::TrackOccupied { signal, section });
        }
    }
}

/// Each of three emergency keys waives a different part of the way.
fn is_occupancy_waived(layout: &Layout, allowances: &Allowances, signal: SignalId, section: SectionId) -> bool {
    let waivers = &allowances.waivers;
    let section = &layout.sections[section];
    waivers.has(GroupFunction::TrackBypass, signal)
        || (waivers.has(GroupFunction::BlockBypass, signal) && section.line.is_some())
        || (waivers.has(GroupFunction::OccupiedTrack, signal) && section.allows_occupied_entry)
}

/// An auxiliary signal is lit only after its key has been recorded.
pub(super) fn check_auxiliary_signal_is_recorded(
    seen: &Observation,
    way: &Way,
    allowances: &Allowances,
    found: &mut Vec<Violation>,
) {
    let Some(signal) = way.signal.as_main() else { return };
    if shows_auxiliary(seen, signal) && !allowances.waivers.has(GroupFunction::Auxiliary, signal) {
        found.push(Violation::UnrecordedAuxiliary { signal });
    }
}

fn shows_auxiliary(seen: &Observation, signal: SignalId) -> bool {
    seen.now.shown.signals[signal].aspect == Aspect::Auxiliary
}

/// No train is coming in on a line that the way leaves by, unless a recorded key has bypassed or reset the block.
pub(super) fn check_no_train_is_coming(
    seen: &Observation,
    way: &Way,
    allowances: &Allowances,
    found: &mut Vec<Violation>,
) {
    let Some(signal) = way.signal.as_main() else { return };
    if allowances.waivers.has(GroupFunction::BlockBypass, signal) {
        return;
    }

    for (id, line) in seen.layout.lines.iter_enumerated() {
        let is_left_by = line.outward == way.direction && way.nodes_beyond().contains(&line.node);
        let mut known_trains =
            seen.now.trains.iter().filter(|train| !allowances.waivers.has_block_forgotten(&train.id));
        if is_left_by && known_trains.any(|train| is_coming_in(seen.layout, train, line)) {
            found.push(Violation::TrainComing { signal, line: id });
        }
    }
}

/// Whether a train from the line's neighbour is on the line, bound for the station.
fn is_coming_in(layout: &Layout, train: &TrainView, line: &Line) -> bool {
    let is_from_neighbour = train.service.as_ref().is_some_and(|service| service.from == Some(line.neighbour));
    let is_inbound = train.direction != line.outward && !train.has_called();
    is_from_neighbour
        && is_inbound
        && train.nodes.iter().any(|node| line.sections.contains(&layout.nodes[*node].section))
}

/// The automatic signaller opens no signal towards vehicles, even where no track circuit would stop it.
///
/// A person who does so breaks no rule of the interlocking, and gives the train an excuse instead.
pub(super) fn check_automatic_signaller_has_looked(
    seen: &Observation,
    way: &Way,
    allowances: &Allowances,
    found: &mut Vec<Violation>,
) {
    let Some(signal) = way.signal.as_main() else { return };
    let Some(opening) = allowances.unproved_opening(seen, signal) else { return };
    if opening.operator == Operator::Automatic
        && let Some(node) = seen.obstructed_nodes(way).next()
    {
        found.push(Violation::OpenedTowardsVehicles { signal, section: seen.layout.nodes[node].section });
    }
}

/// A signal that is worked by hand does not clear on to a line that has vehicles on it. Such a line may have no track
/// circuit, so [`check_track_is_clear`] would not see them.
pub(super) fn check_lines_clear_for_signals_worked_by_hand(seen: &Observation, found: &mut Vec<Violation>) {
    let layout = seen.layout;
    if !SafetyPractice::of(layout).works_signals_by_hand {
        return;
    }

    for (signal, way) in seen.open_main_signals() {
        if seen.was_open(signal) {
            continue;
        }
        for section in way.sections(layout) {
            if layout.sections[section].line.is_some() && seen.now.has_vehicles(layout, section) {
                found.push(Violation::TrainAhead { signal, section });
            }
        }
    }
}
