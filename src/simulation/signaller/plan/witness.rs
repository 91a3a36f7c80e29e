//! The search for a witness: an order of movements in which every train gets away.
//!
//! A train that can get away while all others stand still may as well do so first, since that only frees track. So such
//! trains are taken off the board one by one, and mostly that empties it.
//!
//! If trains are left, one of them must move part of its way to let another by. Each such movement is tried in turn,
//! and the search begins again from the *arrangement* of trains that it leads to.

use std::collections::HashSet;

use super::position::Position;
use super::resources::Resources;

/// How many arrangements are tried before the trains count as jammed.
const MAX_ARRANGEMENTS: usize = 4000;

/// The index of a train in the caller's list of trains.
pub(crate) type TrainRef = usize;

/// A train on the board.
#[derive(Clone, Copy)]
pub(crate) struct PlacedTrain<'a> {
    pub train: TrainRef,
    pub position: &'a Position,
}

/// Which train is at which position. The planner keeps one copy of each position, so its address tells it from others.
type Arrangement = Vec<(TrainRef, *const Position)>;

/// The trains that cannot get away, under the order of movements that strands the fewest.
///
/// The list is empty exactly where a witness has been found.
pub(crate) fn stranded(board: Vec<PlacedTrain<'_>>) -> Vec<TrainRef> {
    fewest_stranded(board, &mut HashSet::new())
}

fn fewest_stranded(mut board: Vec<PlacedTrain<'_>>, tried: &mut HashSet<Arrangement>) -> Vec<TrainRef> {
    while let Some(slot) = board.iter().position(|placed| placed.position.can_get_away(&blocked_for(placed, &board))) {
        board.remove(slot);
    }
    let mut fewest: Vec<TrainRef> = board.iter().map(|placed| placed.train).collect();

    // A train that has no way even on an empty station is stranded in every order, so no order can do better.
    let hopeless = board.iter().filter(|placed| !placed.position.is_workable()).count();
    if fewest.len() == hopeless || tried.len() >= MAX_ARRANGEMENTS {
        return fewest;
    }
    let is_new = tried.insert(arrangement_of(&board));
    if !is_new {
        return fewest;
    }

    for (slot, placed) in board.iter().enumerate() {
        let blocked = blocked_for(placed, &board);
        for choice in placed.position.choices.iter().filter(|choice| !choice.needs.meets(&blocked)) {
            let Some(next) = &choice.then else { continue };
            let mut after_movement = board.clone();
            after_movement[slot].position = next;

            let left = fewest_stranded(after_movement, tried);
            if left.len() == hopeless {
                return left;
            }
            if left.len() < fewest.len() {
                fewest = left;
            }
        }
    }
    fewest
}

/// What the other trains on the board keep from this one.
fn blocked_for(placed: &PlacedTrain<'_>, board: &[PlacedTrain<'_>]) -> Resources {
    let mut blocked = Resources::default();
    for other in board {
        if other.train != placed.train {
            blocked.add_all(&other.position.blocks);
        }
    }
    blocked
}

fn arrangement_of(board: &[PlacedTrain<'_>]) -> Arrangement {
    board.iter().map(|placed| (placed.train, std::ptr::from_ref(placed.position))).collect()
}
