//! What the routes of a desk ask of the line block, and the keys that reset it (Z 9/69 §40 to §46, §56.8).

use crate::layout::{Flow, LineDetection, LineId, Route, SetBy};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Claim, Core, Priority, WaivedChecks};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Effect, Outcome, require};

impl DeskLogic {
    /// Whether a stored route waits for the direction of a line.
    pub fn has_stored_exit(&self, core: &Core, line: LineId) -> bool {
        self.store.routes().any(|route| core.leaves_by(&core.layout.routes[route], line))
    }

    /// A stored route from the junction signal of a line means that a train is on its way there.
    pub fn priority_on(&self, core: &Core, line: LineId) -> Priority {
        let mut stored = self.store.routes().map(|route| &core.layout.routes[route]);
        if stored.any(|route| route.set_by == SetBy::Following && route.exit_line == Some(line)) {
            Priority::TrainCommitted
        } else {
            Priority::Ordinary
        }
    }

    /// Turns the direction for a route that is about to be set, where it can be had.
    /// The block bypass turns it whatever the block shows, unless a train is known to be coming.
    pub fn obtain_direction(&self, core: &mut Core, route: &Route, waivers: WaivedChecks) {
        for line in core.layout.lines.indices() {
            if !core.leaves_by(route, line) {
                continue;
            }
            let is_bypassed = waivers.block && route.exit_line == Some(line);
            let is_forced = is_bypassed && core.is_two_way(line) && !core.is_train_coming(line);
            if is_forced || core.can_turn_out(line, self.priority_on(core, line)) {
                core.blocks[line].flow = Flow::Out;
            }
        }
    }

    /// Where routes are released by hand, releasing the entry is also what frees the block behind a train.
    pub fn keeps_line_blocked(&self, core: &Core, line: LineId) -> bool {
        let entry_signal = core.layout.lines[line].first_signal;
        core.layout.rules.release_by_hand
            && core.claims.iter().any(|claim| claim.is_entered() && core.route_of(claim).start_signal() == entry_signal)
    }

    /// §56.8 d and e: puts a block back to the state in which the station has the direction and no train is known.
    pub fn reset_block(&mut self, core: &mut Core, line: LineId) -> Outcome {
        while let Some(index) = core.claims.iter().position(|claim| has_carried_train_over(core, claim, line)) {
            self.cancel_claim(core, index);
        }
        for &section in &core.layout.lines[line].sections {
            core.describer.forget_train(section);
        }
        // A line that cannot be turned would never get its direction back.
        core.blocks[line].flow = if core.layout.lines[line].allows(Flow::Out) { Flow::Out } else { Flow::In };
        core.effects.push(Effect::BlockReset(line));
        Ok(())
    }
}

/// §56.8 a: both ends must press their keys together to reset an axle counter.
pub fn reset_counter(core: &mut Core, line: LineId) -> Outcome {
    require(core.layout.lines[line].detection == LineDetection::Axles, || Reason::NotApplicable.on(line))?;
    require(core.blocks[line].far_end.confirms_line_clear, || Reason::NoAcceptance.on(line))?;
    core.effects.push(Effect::CounterReset(line));
    Ok(())
}

/// Whether a train has run into a claim that leads out or in over a line.
fn has_carried_train_over(core: &Core, claim: &Claim, line: LineId) -> bool {
    let route = core.route_of(claim);
    claim.is_entered() && (route.exit_line == Some(line) || core.comes_in_over(route, line))
}
