//! Which movements are better than others. Costs only rank the choices, and never rule one out.
//!
//! The unit of cost is one set of points taken by its diverging leg.

use super::calling::is_its_track;
use super::movement::Movement;
use super::stand::Stand;
use crate::layout::{Layout, SectionKind};
use crate::railway::field::Service;

/// Running on to the booked track.
const BOOKED_TRACK: i64 = -40;
/// Leaving by the line that usually brings trains in, where the usual one is open.
pub(super) const WRONG_LINE: i64 = 100;
/// Joining trains on a track into which the second cannot be signalled.
pub(super) const JOINING_BY_ORDER: i64 = 30;
/// Starting with the head beyond the signal or dwarf.
const ASTRIDE: i64 = 100;
/// Starting trains are made ready in the first siding, so others are put away elsewhere.
const FIRST_SIDING: i64 = 5;
/// Shunting costs one for each stretch of this many millimetres.
const SHUNTED_LENGTH: i64 = 50_000;
/// Waiting neither at a platform nor on the booked track.
const NO_PLATFORM: i64 = 100;
/// Waiting with any part of the train on points.
const STANDS_ON_POINTS: i64 = 200;

pub(super) fn of_movement(layout: &Layout, service: &Service, movement: &Movement) -> i64 {
    let mut cost = movement.turns(layout) as i64;
    if service.track.is_some_and(|track| movement.uses(layout).has_section(track)) {
        cost += BOOKED_TRACK;
    }
    if movement.begins_astride(layout) {
        cost += ASTRIDE;
    }
    if movement.is_shunting() {
        cost += movement.distance_to_end(layout, movement.start) / SHUNTED_LENGTH;
    }
    let first_siding = layout.sections.position(|section| section.is_for_stabling);
    if first_siding == Some(movement.last_section(layout)) {
        cost += FIRST_SIDING;
    }
    cost
}

pub(super) fn of_standing(layout: &Layout, service: &Service, stand: &Stand) -> i64 {
    let mut cost = 0;
    if !stand.nodes.iter().any(|node| is_its_track(layout, service, layout.nodes[*node].section)) {
        cost += NO_PLATFORM;
    }
    // The nodes of a route that is kept reach beyond the train, so only the tail counts then.
    let counted = if stand.keeps_route { 1 } else { stand.nodes.len() };
    if stand.nodes.iter().take(counted).any(|node| layout.section_of(*node).kind == SectionKind::Junction) {
        cost += STANDS_ON_POINTS;
    }
    cost
}
