//! Carrying a train's number along its route, from one number field to the next (Z 9/69 §20).

use crate::layout::{SectionId, SignalId};
use crate::railway::interlocking::core::Core;

/// The track on which a train waits for a signal, as the points lie.
pub(super) fn berth_before(core: &Core, signal: SignalId) -> SectionId {
    core.layout.berth_before(signal, |points| core.controls.points[points])
}

/// A train has passed the start signal of a claim, which takes charge of the description on the track behind it.
///
/// That track may be clear already, if the train had some way to run up to the signal or stood astride it.
pub(super) fn pick_up_number(core: &mut Core, index: usize, signal: SignalId, has_left_from_astride: bool) {
    let berth = berth_before(core, signal);
    let has_come_from_berth = core.describer.heading_in(berth).is_some() || has_left_from_astride;
    let is_berth_claimed = core.claims.iter().any(|claim| claim.holds(&core.layout, berth));
    if core.occupied[berth] || (has_come_from_berth && !is_berth_claimed) {
        core.claims[index].description_in = Some(berth);
    }
}

/// What passed the signal was no train, or has set back. The number returns to the train that still stands there.
pub(super) fn hand_back_number(core: &mut Core, index: usize, signal: SignalId) {
    let Some(ahead) = core.claims[index].description_in.take() else { return };
    let berth = berth_before(core, signal);
    if core.occupied[berth] {
        core.describer.step(ahead, berth, core.layout.signals[signal].facing);
    }
}

/// As the head of a train leaves a field's track, its number jumps to the next field, or else to the route's berth.
pub(super) fn carry_number(core: &mut Core, index: usize) {
    let layout = &*core.layout;
    let claim = &mut core.claims[index];
    let Some(from) = claim.description_in else { return };
    let route = &layout.routes[claim.route];
    let head_step = claim.reached_steps - 1;
    let berth_step = layout.berth_step(route);
    if head_step > berth_step {
        return;
    }

    let mut ahead = route.steps[head_step..berth_step].iter().map(|step| step.section);
    let next_field = ahead.find(|section| layout.sections[*section].number_field_key.is_some());
    let to = next_field.unwrap_or(route.steps[berth_step].section);
    if to != from {
        claim.description_in = Some(to);
        core.describer.step(from, to, route.direction);
    }
}
