//! Stored return movements: a shunting route that waits for the one by which its vehicles are arriving.

use super::Interlocking;
use super::claims::{Claim, Purpose};
use crate::layout::{DwarfId, Return, RouteId, SectionId, Start};
use crate::railway::indications::{Reason, Refusal};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct StoredReturn {
    from: DwarfId,
    pub legs: Vec<RouteId>,
}

impl Interlocking {
    /// Stores a chain that only shunting routes of the other direction are in the way of.
    /// Fails without a refusal of its own where the chain is no such return.
    pub(super) fn store_return(&mut self, from: DwarfId, legs: &[RouteId]) -> Result<(), Option<Refusal>> {
        let layout = self.layout.clone();
        let direction = layout.dwarfs[from].facing;
        let excludes = |route: RouteId| legs.iter().any(|leg| layout.routes[*leg].excludes(&layout.routes[route]));
        let is_arriving = |claim: &Claim| claim.is_shunt() && layout.routes[claim.route].direction != direction;
        let in_the_way: Vec<Claim> = self.claims.iter().filter(|claim| excludes(claim.route)).cloned().collect();
        if layout.returns.is_empty() || in_the_way.is_empty() || !in_the_way.iter().all(is_arriving) {
            return Err(None);
        }
        if let Some(stored) = self.returns.iter().flat_map(|stored| &stored.legs).find(|leg| excludes(**leg)) {
            return Err(Some(Reason::AlreadyStored.on(*stored)));
        }
        let is_counter = |claim: &Claim| match layout.routes[claim.route].start {
            Start::Dwarf(dwarf) => layout.returns.contains(&Return::AtDwarf { dwarf, counter: from }),
            Start::Signal(_) => false,
        };
        for claim in self.claims.iter_mut().filter(|claim| in_the_way.contains(claim) || is_counter(claim)) {
            claim.returning = Some(from);
        }
        self.returns.push(StoredReturn { from, legs: legs.to_vec() });
        Ok(())
    }

    /// Whether a return was stored from this dwarf.
    pub(super) fn cancel_return(&mut self, from: DwarfId) -> bool {
        let Some(place) = self.returns.iter().position(|stored| stored.from == from) else { return false };
        self.returns.remove(place);
        for claim in &mut self.claims {
            claim.returning.take_if(|dwarf| *dwarf == from);
        }
        true
    }

    pub(super) fn set_stored_returns(&mut self) {
        let Some(place) = self.returns.iter().position(|stored| self.check_chain(&stored.legs).is_ok()) else { return };
        let StoredReturn { from, legs } = self.returns.remove(place);
        for leg in self.check_chain(&legs).unwrap_or_default() {
            self.claim(leg, Purpose::Shunt { origin: from });
        }
    }

    /// Whether the movement is to turn just beyond this claim's dwarf.
    pub(super) fn turns_at_start(&self, claim: &Claim) -> bool {
        match (self.route_of(claim).start, claim.returning) {
            (Start::Dwarf(dwarf), Some(counter)) => self.layout.returns.contains(&Return::AtDwarf { dwarf, counter }),
            _ => false,
        }
    }

    /// Whether the change of this section ends a claim early, for the return that was stored against it.
    pub(super) fn gives_way_to_return(&self, claim: &Claim, changed: SectionId) -> bool {
        if claim.returning.is_none() || claim.entered.is_none() {
            return false;
        }
        let steps = &self.route_of(claim).steps;
        let has_left = |section: SectionId| {
            !self.occupied[section] && steps[..claim.reached].iter().any(|step| step.section == section)
        };
        let is_early = |rule: &Return| match *rule {
            Return::Early { route, clear, occupied } => {
                route == claim.route && has_left(clear) && occupied.is_none_or(|section| self.occupied[section])
            }
            Return::AtDwarf { .. } => false,
        };
        let has_turned = self.turns_at_start(claim) && changed == steps[0].section && has_left(changed);
        has_turned || self.layout.returns.iter().any(is_early)
    }

    pub(super) fn release_rest_of_chain(&mut self, index: usize) {
        let legs = self.rest_of_chain(&self.claims[index]);
        self.claims.retain(|claim| !legs.contains(&claim.route));
    }
}
