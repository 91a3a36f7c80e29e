//! Dwarfs: the low signals for shunting (Z 9/69 §9).
//!
//! Every dwarf along a locked route is *open*, which is any aspect but stop. That holds for train routes too.

use crate::layout::{DwarfId, Route, RouteEnd, RouteId, RouteStep};
use crate::railway::indications::{DwarfAspect, Reason};
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, SignalStage};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::desk::routes::turns_at_start;
use crate::railway::interlocking::{Outcome, require};

/// A dwarf that lets a movement into one step of a route.
#[derive(Clone, Copy)]
struct OpenDwarf {
    dwarf: DwarfId,
    route: RouteId,
    step: usize,
}

impl DeskLogic {
    /// An open dwarf shows proceed where the next signal is open too, and otherwise caution.
    pub fn light_dwarfs(&self, core: &mut Core) {
        let all_open = open_dwarfs(core);
        core.controls.dwarfs.raw.fill(DwarfAspect::Stop);
        for &open in &all_open {
            let aspect = if is_next_open(core, open, &all_open) { DwarfAspect::Proceed } else { DwarfAspect::Caution };
            core.controls.dwarfs[open.dwarf] = aspect;
        }
    }

    /// A dwarf that has lost its lamp, its points or its barriers stays at stop until its keys are pressed.
    pub fn stop_failed_dwarfs(&self, core: &mut Core) {
        for index in 0..core.claims.len() {
            let claim = &core.claims[index];
            let is_open_shunting_route = claim.is_shunting() && claim.is_locked && claim.stopped_dwarfs.is_empty();
            if !is_open_shunting_route {
                continue;
            }
            let Some(dwarf) = core.route_of(claim).steps[0].dwarf else { continue };
            if !core.dwarf_works(dwarf) || core.check_way_sound(claim).is_err() {
                core.claims[index].stopped_dwarfs.push(dwarf);
            }
        }
    }

    /// Whether a locked shunting route has dwarfs at stop, and its keys would open them again.
    pub fn can_reopen_dwarfs(&self, core: &Core, claim: &Claim) -> bool {
        !claim.stopped_dwarfs.is_empty()
            && claim.stopped_dwarfs.iter().all(|dwarf| core.dwarf_works(*dwarf))
            && core.check_way_sound(claim).is_ok()
    }
}

/// Signal-Not-Haltstellung: throws a dwarf to stop. The main signal of a train route over it falls as well.
pub fn stop_dwarf(core: &mut Core, dwarf: DwarfId) -> Outcome {
    let mut is_in_a_route = false;
    for index in 0..core.claims.len() {
        if !core.unreleased_steps(&core.claims[index]).iter().any(|step| step.dwarf == Some(dwarf)) {
            continue;
        }
        let claim = &mut core.claims[index];
        claim.stopped_dwarfs.retain(|stopped| *stopped != dwarf);
        claim.stopped_dwarfs.push(dwarf);
        claim.stage = SignalStage::Fallen;
        is_in_a_route = true;
    }
    require(is_in_a_route, || Reason::NothingSet.on(dwarf))
}

fn open_dwarfs(core: &Core) -> Vec<OpenDwarf> {
    let mut open = Vec::new();
    // Under an auxiliary signal, the shunting routes open the dwarfs.
    for claim in core.claims.iter().filter(|claim| claim.is_locked && claim.purpose != ClaimPurpose::Auxiliary) {
        let steps = &core.route_of(claim).steps;
        for step in claim.released_steps..steps.len() {
            if let Some(dwarf) = steps[step].dwarf
                && !has_been_passed(core, claim, step)
                && core.dwarf_works(dwarf)
                && !claim.stopped_dwarfs.contains(&dwarf)
                && core.check_detected(&steps[step..]).is_ok()
                && are_roads_closed_from(core, core.route_of(claim), step)
            {
                open.push(OpenDwarf { dwarf, route: claim.route, step });
            }
        }
    }
    open
}

/// Whether the barriers are closed between the dwarf of a step and the next dwarf, or the line.
fn are_roads_closed_from(core: &Core, route: &Route, step: usize) -> bool {
    let is_beyond_reach =
        |later: &RouteStep| later.dwarf.is_some() || core.layout.sections[later.section].line.is_some();
    let further_steps = route.steps[step + 1..].iter().take_while(|later| !is_beyond_reach(later)).count();
    core.check_barriers_closed(core.crossings_in(route, &route.steps[step..=step + further_steps])).is_ok()
}

/// A dwarf stays open until the whole movement has passed it, since the driver may be at the rear.
fn has_been_passed(core: &Core, claim: &Claim, step: usize) -> bool {
    let is_tail_in_step = step == claim.released_steps && claim.reached_steps > step;
    let is_still_in_approach = step == 0 && core.occupied[core.route_of(claim).approach];
    is_tail_in_step && (!is_still_in_approach || turns_at_start(core, claim))
}

/// Whether the signal that a movement meets after an open dwarf lets it go on.
fn is_next_open(core: &Core, open: OpenDwarf, all_open: &[OpenDwarf]) -> bool {
    let route = &core.layout.routes[open.route];
    let is_open = |dwarf: DwarfId| all_open.iter().any(|other| other.dwarf == dwarf);
    if let Some(next) = route.steps[open.step + 1..].iter().find_map(|step| step.dwarf) {
        return is_open(next);
    }
    match route.end {
        RouteEnd::Dwarf(next) => is_open(next),
        _ if route.exit_line.is_some() => true,
        RouteEnd::Signal(next) => core.controls.signals[next].aspect.is_clear(),
        _ => false,
    }
}
