//! Stored return movements.
//!
//! Vehicles often run one way only to reverse. At some stations the way back can be keyed while they are still running
//! up. It then waits for the shunting route by which they are arriving, and that route may be released early for it.

use serde::{Deserialize, Serialize};

use crate::layout::{DwarfId, Layout, ReturnRule, RouteId, RouteStart, SectionId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

/// A chain of shunting routes that waits for those of the other direction to be released.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct StoredReturn {
    from: DwarfId,
    pub legs: Vec<RouteId>,
}

impl DeskLogic {
    /// Whether a chain can be stored as a return: nothing but shunting routes of the other direction is in its way.
    pub(super) fn is_return_movement(&self, core: &Core, from: DwarfId, legs: &[RouteId]) -> bool {
        let layout = &*core.layout;
        let direction = layout.dwarfs[from].facing;
        let in_the_way: Vec<&Claim> = core.claims.iter().filter(|claim| excludes(layout, legs, claim.route)).collect();
        let are_all_arriving =
            in_the_way.iter().all(|claim| claim.is_shunting() && core.route_of(claim).direction != direction);
        !layout.return_rules.is_empty() && !in_the_way.is_empty() && are_all_arriving
    }

    /// Stores a return, and marks the claims that are to give way to it.
    pub(super) fn store_return(&mut self, core: &mut Core, from: DwarfId, legs: Vec<RouteId>) -> Outcome {
        let layout = &*core.layout;
        for &stored_leg in self.returns.iter().flat_map(|stored| &stored.legs) {
            require(!excludes(layout, &legs, stored_leg), || Reason::AlreadyStored.on(stored_leg))?;
        }
        for claim in &mut core.claims {
            if excludes(layout, &legs, claim.route) || is_turning_place(layout, claim.route, from) {
                claim.return_from = Some(from);
            }
        }
        self.returns.push(StoredReturn { from, legs });
        Ok(())
    }

    /// Takes back the return that was stored from a dwarf. Returns whether there was one.
    pub(super) fn cancel_return(&mut self, core: &mut Core, from: DwarfId) -> bool {
        let Some(index) = self.returns.iter().position(|stored| stored.from == from) else { return false };
        self.returns.remove(index);
        for claim in core.claims.iter_mut().filter(|claim| claim.return_from == Some(from)) {
            claim.return_from = None;
        }
        true
    }

    /// Sets the first stored return that has nothing in its way.
    pub fn set_stored_return(&mut self, core: &mut Core) {
        for index in 0..self.returns.len() {
            if let Ok(new_legs) = self.legs_to_set(core, &self.returns[index].legs) {
                let origin = self.returns.remove(index).from;
                for leg in new_legs {
                    self.claim(core, leg, ClaimPurpose::Shunting { origin });
                }
                return;
            }
        }
    }
}

/// Whether any of these legs excludes a route.
fn excludes(layout: &Layout, legs: &[RouteId], route: RouteId) -> bool {
    legs.iter().any(|leg| layout.routes[*leg].excludes(&layout.routes[route]))
}

/// Whether a movement turns just beyond the start dwarf of `route` when it is to return from `opposing_dwarf`.
fn is_turning_place(layout: &Layout, route: RouteId, opposing_dwarf: DwarfId) -> bool {
    match layout.routes[route].start {
        RouteStart::Dwarf(dwarf) => layout.return_rules.contains(&ReturnRule::AtDwarf { dwarf, opposing_dwarf }),
        RouteStart::Signal(_) => false,
    }
}

/// Whether the movement in a claim is to turn just beyond the claim's dwarf.
pub fn turns_at_start(core: &Core, claim: &Claim) -> bool {
    claim.return_from.is_some_and(|opposing_dwarf| is_turning_place(&core.layout, claim.route, opposing_dwarf))
}

/// Whether the change of a section ends a claim early, for the return that was stored against it.
pub(super) fn gives_way_to_return(core: &Core, claim: &Claim, changed: SectionId) -> bool {
    if claim.return_from.is_none() || !claim.is_entered() {
        return false;
    }
    let is_first_section = changed == core.route_of(claim).steps[0].section;
    let has_turned = turns_at_start(core, claim) && is_first_section && has_left(core, claim, changed);
    has_turned || core.layout.return_rules.iter().any(|rule| releases_early(core, claim, rule))
}

fn releases_early(core: &Core, claim: &Claim, rule: &ReturnRule) -> bool {
    let ReturnRule::Early { route, clear, occupied } = *rule else { return false };
    route == claim.route && has_left(core, claim, clear) && occupied.is_none_or(|section| core.occupied[section])
}

/// Whether the movement in a claim has reached a section, and cleared it again.
fn has_left(core: &Core, claim: &Claim, section: SectionId) -> bool {
    let reached = &core.route_of(claim).steps[..claim.reached_steps];
    !core.occupied[section] && reached.iter().any(|step| step.section == section)
}
