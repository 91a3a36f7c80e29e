//! The search for an order in which every train gets away.
//!
//! A train that can get away while all others stand still may as well do so first, since that only frees track. So
//! orders need trying only among the trains that are then left, and there are seldom any.

use std::collections::HashSet;

use super::{Position, Resources};

/// How many arrangements of the trains are tried before they count as jammed.
const MAX_ARRANGEMENTS: usize = 4000;

/// A train by its place in the list that was asked about, and its position.
type Piece<'a> = (usize, &'a Position);

/// The places of the trains that cannot get away, in the order that strands the fewest.
pub(crate) fn stranded<'a>(positions: impl IntoIterator<Item = (usize, &'a Position)>) -> Vec<usize> {
    fewest_left(positions.into_iter().collect(), &mut HashSet::new())
}

fn fewest_left(mut pieces: Vec<Piece<'_>>, tried: &mut HashSet<Vec<(usize, *const Position)>>) -> Vec<usize> {
    while let Some(place) = (0..pieces.len()).find(|it| pieces[*it].1.can_get_away(&blocked_for(&pieces, *it))) {
        pieces.remove(place);
    }
    let mut fewest: Vec<usize> = pieces.iter().map(|(train, _)| *train).collect();
    let hopeless = pieces.iter().filter(|(_, position)| !position.is_workable()).count();
    let arrangement = pieces.iter().map(|(train, position)| (*train, std::ptr::from_ref(*position))).collect();
    if fewest.len() == hopeless || tried.len() >= MAX_ARRANGEMENTS || !tried.insert(arrangement) {
        return fewest;
    }
    for (place, (train, position)) in pieces.iter().enumerate() {
        let blocked = blocked_for(&pieces, place);
        let free = position.choices.iter().filter(|choice| !choice.needs.meets(&blocked));
        for next in free.filter_map(|choice| choice.then.as_deref()) {
            let mut moved = pieces.clone();
            moved[place] = (*train, next);
            let left = fewest_left(moved, tried);
            if left.len() == hopeless {
                return left;
            } else if left.len() < fewest.len() {
                fewest = left;
            }
        }
    }
    fewest
}

/// What the other trains keep from the one at this place.
fn blocked_for(pieces: &[Piece<'_>], place: usize) -> Resources {
    let mut blocked = Resources::default();
    for (other, (_, position)) in pieces.iter().enumerate() {
        if other != place {
            blocked.add_all(&position.blocks);
        }
    }
    blocked
}
