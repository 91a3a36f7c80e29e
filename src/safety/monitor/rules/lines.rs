//! One train to a block section, and one direction to a line.
//!
//! A *line* leads to a neighbouring station. Block signals divide it into *block sections*.

use crate::layout::SignalKind;
use crate::railway::field::{Assistance, Happening, TrainView};
use crate::safety::monitor::evidence::{Observation, head_of};
use crate::safety::monitor::excuses::Excuses;
use crate::safety::monitor::violation::Violation;
use crate::simulation::Event;

/// A train whose head has just entered a section of a line has nothing before it in its block section, and no train
/// coming the other way before the next junction or station.
pub(super) fn check_trains_entering_sections(seen: &Observation, excuses: &Excuses, found: &mut Vec<Violation>) {
    for event in seen.events() {
        if let Event::Train(id, Happening::Entered(_) | Happening::Reached(_)) = event
            && let Some(train) = seen.now.train(id)
            && !train.is_shunting
            && !excuses.is_excused(id)
            && let Some(violation) = first_violation_ahead(seen, train, excuses)
        {
            found.push(violation);
        }
    }
}

/// Looks along the line from the head of a train, up to the next main signal that is no block signal.
fn first_violation_ahead(seen: &Observation, train: &TrainView, excuses: &Excuses) -> Option<Violation> {
    let layout = seen.layout;
    let mut is_in_own_block = true;
    for node in seen.now.nodes_from(layout, head_of(train), train.direction) {
        let section = layout.nodes[node].section;
        let line = layout.sections[section].line?;

        for other in seen.now.trains_other_than(train).filter(|other| other.nodes.contains(&node)) {
            if is_opposing(train, other) {
                if !excuses.is_excused(&other.id) {
                    return Some(Violation::Opposing { train: train.id.clone(), other: other.id.clone(), line });
                }
            } else if is_in_own_block && !is_helper_on_sight(train) {
                return Some(Violation::BlockShared { train: train.id.clone(), other: other.id.clone(), section });
            }
        }

        if let Some(signal) = layout.nodes[node].signal[train.direction] {
            match layout.signals[signal].kind {
                SignalKind::Main => break,
                SignalKind::Block => is_in_own_block = false,
            }
        }
    }
    None
}

/// Vehicles that merely stand on the line oppose nobody, whichever way they face.
fn is_opposing(train: &TrainView, other: &TrainView) -> bool {
    let is_under_way = other.service.is_some() || other.kmh > 0;
    other.direction != train.direction && is_under_way
}

/// A helper engine is sent into the block of a failed train on purpose, and can stop short of it.
fn is_helper_on_sight(train: &TrainView) -> bool {
    train.on_sight && matches!(train.condition.assistance, Assistance::Coming | Assistance::Dismissed)
}
