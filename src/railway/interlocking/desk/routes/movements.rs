//! Following a movement through its route, and releasing the route behind it (Z 9/69 §22.6, §29, §30).
//!
//! A section is given up only when it is the first that its route still holds, and it clears while the
//! next is occupied. One flickering track circuit can therefore release nothing ahead of a train.

use std::sync::Arc;
use std::time::Duration;

use super::conflicts::TimeLock;
use super::numbers::{carry_number, hand_back_number, pick_up_number};
use super::returns::gives_way_to_return;
use super::shunting::rest_of_chain;
use crate::layout::{Layout, Lie, Route, RouteStep, SectionId};
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, Entrance, SignalStage};
use crate::railway::interlocking::desk::DeskLogic;

/// Whether a claim still has anything to hold.
#[derive(Clone, Copy)]
enum ClaimStatus {
    Needed,
    Finished,
}

impl DeskLogic {
    /// A section has become occupied or clear. Each claim that it concerns follows its movement.
    pub fn follow_movements(&mut self, core: &mut Core, changed: SectionId) {
        let layout = Arc::clone(&core.layout);
        let mut index = 0;
        while let Some(claim) = core.claims.get(index) {
            let route = &layout.routes[claim.route];
            let is_concerned = claim.is_locked && !claim.is_spent && (route.approach == changed || route.uses(changed));
            if !is_concerned {
                index += 1;
                continue;
            }
            if gives_way_to_return(core, claim, changed) {
                let legs = rest_of_chain(core, claim);
                core.claims.retain(|claim| !legs.contains(&claim.route));
                // Claims before this one may have gone too.
                index = 0;
                continue;
            }

            match self.follow_movement(core, index, route, changed) {
                ClaimStatus::Needed => index += 1,
                ClaimStatus::Finished if layout.rules.release_by_hand && route.is_train_route() => {
                    core.claims[index].is_spent = true;
                    index += 1;
                }
                ClaimStatus::Finished => {
                    core.claims.remove(index);
                }
            }
        }
    }

    /// Follows the movement in one claim: into the route, then its tail, then its head.
    fn follow_movement(&mut self, core: &mut Core, index: usize, route: &Route, changed: SectionId) -> ClaimStatus {
        let is_occupied = core.occupied[changed];
        let claim = &core.claims[index];
        let head = steps_to_head(core, claim);
        let tail = claim.released_steps;

        let has_run_in = is_occupied && route.steps[tail..head].iter().any(|step| step.section == changed);
        let has_left_approach = !is_occupied && changed == route.approach && head > 0 && tail == 0;
        if has_run_in || has_left_approach {
            self.note_entrance(core, index, route, has_left_approach);
        }
        let claim = &core.claims[index];
        let Some(entrance) = claim.entrance else { return ClaimStatus::Needed };

        let has_tail_cleared = !is_occupied && route.steps[tail].section == changed;
        if has_tail_cleared {
            if has_moved_on(core, route, tail, entrance) {
                core.claims[index].released_steps += 1;
            } else if tail == 0 {
                forget_entrance(core, index, route);
                return ClaimStatus::Needed;
            } else if !claim.is_shunting() && self.traces.has_run(changed, route.steps[tail - 1].section) {
                // The train has changed ends and left by another route, so it will never reach the rest.
                return ClaimStatus::Finished;
            }
        }

        self.advance_head(core, index, route);
        let claim = &core.claims[index];
        let is_wholly_in_route = claim.released_steps > 0 || has_left_approach;
        let is_all_released = core.unreleased_steps(claim).is_empty();
        if is_all_released || (is_wholly_in_route && has_nothing_to_guard(core, claim)) {
            return ClaimStatus::Finished;
        }
        ClaimStatus::Needed
    }

    /// A movement has run into a route. Its signal falls, and its number goes along.
    fn note_entrance(&self, core: &mut Core, index: usize, route: &Route, has_left_approach: bool) {
        let from_approach = has_left_approach || core.may_be_occupied(route.approach);
        let claim = &mut core.claims[index];
        claim.enter(from_approach);
        if claim.stage != SignalStage::Failed {
            claim.stage = SignalStage::Fallen;
        }

        if claim.reached_steps == 0
            && let Some(signal) = route.start_signal()
        {
            core.latches[signal].ready = false;
            core.latches[signal].cancelled_call = None;
            let has_left_from_astride = has_left_approach && self.traces.is_head_beyond(core, signal);
            pick_up_number(core, index, signal, has_left_from_astride);
        }
    }

    /// Notes how far the head has come, and does what a train triggers on its way: time lock, line bell and number.
    fn advance_head(&mut self, core: &mut Core, index: usize, route: &Route) {
        let head = steps_to_head(core, &core.claims[index]);
        let newly_reached = core.claims[index].reached_steps..head;
        if newly_reached.is_empty() {
            return;
        }
        core.claims[index].reached_steps = head;
        if !route.is_train_route() {
            return;
        }

        let claim = &core.claims[index];
        // §30: the time lock runs from when the train reaches its track.
        if route.overlap.is_some() && newly_reached.contains(&core.layout.berth_step(route)) {
            let until = core.now + Duration::from_secs(core.layout.rules.time_lock.into());
            self.time_locks.push(TimeLock { route: claim.route, until });
        }
        let last_step = route.steps.len() - 1;
        if newly_reached.contains(&last_step) && claim.was_entered_on_clear_signal() {
            core.ring_at_exit(route);
        }
        carry_number(core, index);
    }
}

/// How many steps of a route lie up to the head of its movement. That is the end of the unbroken run of occupied
/// sections at the start of what the claim has not released. A section without a track circuit does not break the run.
fn steps_to_head(core: &Core, claim: &Claim) -> usize {
    let mut head = claim.released_steps;
    for (index, step) in core.route_of(claim).steps.iter().enumerate().skip(claim.released_steps) {
        if core.occupied[step.section] {
            head = index + 1;
        } else if core.layout.sections[step.section].has_circuit {
            break;
        }
    }
    head
}

/// What ran into a route has gone again without going on.
fn forget_entrance(core: &mut Core, index: usize, route: &Route) {
    if let Some(signal) = route.start_signal() {
        hand_back_number(core, index, signal);
    }
    let claim = &mut core.claims[index];
    claim.entrance = None;
    claim.reached_steps = 0;
}

/// Whether the movement that has cleared a step is now in the section after it.
fn has_moved_on(core: &Core, route: &Route, step: usize, entrance: Entrance) -> bool {
    match section_after(&core.layout, route, step) {
        Some(next) if core.layout.sections[next].has_circuit => core.occupied[next],
        // No track circuit can tell, so the movement is taken to have gone on. The exception is a first section that
        // was occupied with nothing before it, which may only have flickered.
        _ => step > 0 || entrance.from_approach,
    }
}

/// The section after a step. After the last step, that is the one beyond the route's end.
fn section_after(layout: &Layout, route: &Route, step: usize) -> Option<SectionId> {
    if let Some(next) = route.steps.get(step + 1) {
        return Some(next.section);
    }
    let last_node = &layout.nodes[*route.nodes.last()?];
    let lie_in_route = |points| route.points().find(|(own, _)| *own == points).map_or(Lie::Left, |(_, lie)| lie);
    Some(layout.nodes[last_node.next(route.direction, lie_in_route)?].section)
}

/// Whether what is left of a route needs no locking under the movement that is in it.
fn has_nothing_to_guard(core: &Core, claim: &Claim) -> bool {
    let layout = &*core.layout;
    let rest = core.unreleased_steps(claim);
    let is_in_last_section = matches!(rest, [last] if last.locked_points().next().is_none());
    // Out on the line the block takes over.
    let is_out_on_line = rest.iter().all(|step| is_plain_line(layout, step));
    let is_left_to_shunting_routes = claim.purpose == ClaimPurpose::Auxiliary
        && claim.held_steps(layout).next().is_none()
        && claim.reached_steps == core.route_of(claim).steps.len();
    is_in_last_section || is_out_on_line || is_left_to_shunting_routes
}

/// Whether a step lies on a line, and has no points that a motor could move.
fn is_plain_line(layout: &Layout, step: &RouteStep) -> bool {
    layout.sections[step.section].line.is_some() && step.points.iter().all(|(points, _)| layout.points[*points].by_hand)
}
