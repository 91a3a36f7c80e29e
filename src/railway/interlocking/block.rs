//! The line block: one direction of traffic on each line, and one train in each block (Z 9/69 §40 to §46).

use super::claims::{Claim, Stage, Waivers};
use super::{Effect, Interlocking, Outcome, all, require};
use crate::layout::{
    Announcement, Counting, Flow, KeyId, Line, LineId, Route, RouteId, SectionId, SectionKind, SignalId, SignalKind,
    Working,
};
use crate::railway::indications::{LineShown, Reason};
use crate::railway::wiring::FarEnd;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Block {
    pub flow: Flow,
    pub far: FarEnd,
    /// The signaller keeps the direction from the neighbour.
    held: bool,
    /// The signaller has asked for the direction with its key.
    asked: bool,
}

impl Block {
    pub fn new(line: &Line) -> Self {
        Self { flow: line.usual, far: FarEnd::default(), held: false, asked: false }
    }

    pub fn is_asked(&self) -> bool {
        self.asked
    }

    pub fn is_held(&self) -> bool {
        self.held
    }
}

impl Interlocking {
    pub(super) fn is_line_clear(&self, line: LineId) -> bool {
        !self.layout.lines[line].sections.iter().any(|section| self.occupied[*section])
    }

    fn is_two_way(&self, line: LineId) -> bool {
        self.layout.lines[line].two_way && !self.restrictions.one_way.contains(&line)
    }

    pub(super) fn check_two_way(&self, route: &Route) -> Outcome {
        all(route.line, |line| {
            require(self.blocks[line].flow == Flow::Out || self.is_two_way(line), || Reason::OneWay.on(line))
        })
    }

    /// Checks the block conditions of a route, apart from its own track circuits.
    pub(super) fn check_block(&self, route: &Route, waivers: Waivers) -> Outcome {
        for line in self.layout.lines.indices().filter(|line| self.comes_in_over(route, *line)) {
            require(!self.blocks[line].far.disturbed, || Reason::BlockDisturbed.on(line))?;
        }
        let Some(line) = route.line else { return Ok(()) };
        self.check_two_way(route)?;
        let block = &self.blocks[line];
        if waivers.block {
            return require(block.flow == Flow::Out || !self.is_train_coming(line), || Reason::NoDirection.on(line));
        }
        require(!block.far.disturbed, || Reason::BlockDisturbed.on(line))?;
        require(block.flow == Flow::Out, || Reason::NoDirection.on(line))?;
        // §56.8 g: a signal at the junction depends on the block that leads up to it, too.
        let before = self.layout.sections[route.approach].line.filter(|_| route.working == Working::Following);
        all(before, |before| require(!self.blocks[before].far.disturbed, || Reason::BlockDisturbed.on(before)))?;
        // §55.4: nothing may stand at the junction against a train that is coming to this station.
        let beyond = self.layout.following(route).and_then(|next| self.layout.routes[next].line);
        all(beyond, |beyond| {
            let block = &self.blocks[beyond];
            let passes_by = block.far.bound_past && !self.is_line_clear(beyond);
            require(block.flow == Flow::Out || passes_by, || Reason::NoDirection.on(beyond))
        })
    }

    /// Blockumgehung with a signal's key. The key of a line serves that line only (§56.4).
    pub(super) fn bypass_block(&mut self, key: KeyId, signal: SignalId) -> Outcome {
        require(self.has_block_bypass(signal), || Reason::NotApplicable.on(signal))?;
        self.latches[signal].bypassed_line = self.layout.line_bypassed_by(key, signal);
        self.waive(signal, |waivers| waivers.block = true)
    }

    /// Checks that a bypass which waits at a signal is not one for another line than the route's.
    pub(super) fn check_bypassed_line(&self, signal: SignalId, id: RouteId) -> Outcome {
        let latches = &self.latches[signal];
        let route = &self.layout.routes[id];
        let fits = !latches.waivers.block || latches.bypassed_line.is_none_or(|line| route.line == Some(line));
        require(fits, || match self.layout.block_bypass_key(route) {
            Some(meant) => Reason::OtherKey.on_both(meant, id),
            None => Reason::NotApplicable.on(id),
        })
    }

    /// Z 9/69 §56.8 f: the bypass is for signals that lead into a block, and never for one that lets a train in.
    fn has_block_bypass(&self, signal: SignalId) -> bool {
        let signal = &self.layout.signals[signal];
        let mut routes = signal.routes.iter().map(|route| &self.layout.routes[*route]);
        signal.kind == SignalKind::Block
            || routes.any(|route| route.line.is_some() && route.working != Working::Neighbour)
    }

    /// Whether the route brings a train in over a line whose direction goes with the routes.
    fn comes_in_over(&self, route: &Route, line: LineId) -> bool {
        let line = &self.layout.lines[line];
        line.by_route && route.direction != line.outward && route.uses(self.layout.nodes[line.node].section)
    }

    fn is_train_coming(&self, line: LineId) -> bool {
        let mut sections = self.layout.lines[line].sections.iter();
        let announced = sections.any(|section| self.describer.heading_in(*section).is_some());
        announced || self.claims.iter().any(|claim| self.comes_in_over(self.route_of(claim), line))
    }

    /// Whether a route leaves by this line, at once or at the junction that it leads to.
    fn leaves_by(&self, route: &Route, line: LineId) -> bool {
        route.line == Some(line)
            || (route.line.is_some()
                && self.layout.following(route).is_some_and(|n| self.layout.routes[n].line == Some(line)))
    }

    /// Whether a train is on its way to a junction signal of this line, and so must have it next.
    fn is_committed_to(&self, line: LineId) -> bool {
        self.store
            .waiting
            .iter()
            .map(|stored| &self.layout.routes[stored.route])
            .any(|route| route.working == Working::Following && route.line == Some(line))
    }

    /// Whether the direction could be turned outwards now.
    pub(super) fn can_turn_out(&self, line: LineId) -> bool {
        self.yields_direction(line) && !self.blocks[line].far.disturbed && self.is_line_clear(line)
    }

    /// Whether the neighbour would give up the direction of a clear line.
    pub(super) fn yields_direction(&self, line: LineId) -> bool {
        let far = self.blocks[line].far;
        let yields = !(far.holds || far.wishes) || self.is_committed_to(line);
        yields && !self.layout.lines[line].by_route && self.is_two_way(line)
    }

    /// Turns the direction for a route that is set past the store. The bypass turns it whatever the block shows.
    pub(super) fn obtain_direction(&mut self, route: &Route, bypass: bool) {
        for line in self.layout.lines.indices() {
            let forced = bypass && route.line == Some(line) && self.is_two_way(line) && !self.is_train_coming(line);
            if self.leaves_by(route, line) && (forced || self.can_turn_out(line)) {
                self.blocks[line].flow = Flow::Out;
            }
        }
    }

    /// Whether the station has, or is waiting for, a way out by this line.
    fn wants_out(&self, line: LineId) -> bool {
        let stored = self.store.waiting.iter().map(|stored| stored.route);
        let mut routes = stored.chain(self.claims.iter().map(|claim| claim.route));
        let mut key_ways = self.controls.keys_out.iter().filter_map(|points| self.line_of_hand_points(*points));
        self.blocks[line].asked
            || self.is_kept_by_frame(line)
            || routes.any(|route| self.leaves_by(&self.layout.routes[route], line))
            || key_ways.any(|held| held == line)
    }

    pub(super) fn turn_directions(&mut self) {
        for (id, line) in self.layout.clone().lines.iter_enumerated() {
            let block = self.blocks[id];
            let flow = if line.by_route {
                let given = self.claims.iter().any(|claim| self.comes_in_over(self.route_of(claim), id));
                let still_in = block.flow == Flow::In && !self.is_line_clear(id);
                if given || still_in { Flow::In } else { Flow::Out }
            } else if block.flow == Flow::In {
                if self.wants_out(id) && self.can_turn_out(id) { Flow::Out } else { Flow::In }
            } else {
                let free = || self.is_two_way(id) && self.is_line_clear(id) && !self.wants_out(id);
                if block.far.wishes && !block.held && !block.far.disturbed && free() { Flow::In } else { Flow::Out }
            };
            self.blocks[id].flow = flow;
            self.blocks[id].asked &= flow == Flow::In;
        }
    }

    pub(super) fn grant_lines(&mut self) {
        for (id, line) in self.layout.lines.iter_enumerated() {
            // Where routes are released by hand, that is also what frees the block behind a train.
            let unreleased =
                |claim: &Claim| claim.entered.is_some() && self.route_of(claim).signal() == line.first_signal;
            let is_freed = !self.layout.rules.release_by_hand || !self.claims.iter().any(unreleased);
            let is_freed = is_freed && !self.is_field_blocked(id);
            self.controls.may_send[id] = self.blocks[id].flow == Flow::In && is_freed && !self.is_committed_to(id);
        }
    }

    /// Fahrrichtung anfordern. It also undoes Festhalten.
    pub(super) fn request_direction(&mut self, line: LineId) -> Outcome {
        require(self.is_two_way(line) && !self.layout.lines[line].by_route, || Reason::OneWay.on(line))?;
        let block = &mut self.blocks[line];
        require(!block.far.disturbed, || Reason::BlockDisturbed.on(line))?;
        block.held = false;
        block.asked = block.flow == Flow::In && !block.asked;
        Ok(())
    }

    /// Fahrrichtung festhalten, on and off.
    pub(super) fn hold_direction(&mut self, line: LineId) -> Outcome {
        require(!self.layout.lines[line].by_route, || Reason::OneWay.on(line))?;
        let block = &mut self.blocks[line];
        require(block.flow == Flow::Out, || Reason::NoDirection.on(line))?;
        block.held = !block.held;
        Ok(())
    }

    /// §56.8 a: both ends must press their keys together.
    pub(super) fn reset_counter(&mut self, line: LineId) -> Outcome {
        require(self.layout.lines[line].counting == Counting::Axles, || Reason::NotApplicable.on(line))?;
        require(self.blocks[line].far.agrees, || Reason::NoAcceptance.on(line))?;
        self.effects.push(Effect::CounterReset(line));
        Ok(())
    }

    /// §56.8 d and e: back to the state in which the station has the direction.
    pub(super) fn reset_block(&mut self, line: LineId) -> Outcome {
        let layout = self.layout.clone();
        let spent = |this: &Self, index: &usize| {
            let claim = &this.claims[*index];
            let route = this.route_of(claim);
            claim.entered.is_some() && (route.line == Some(line) || this.comes_in_over(route, line))
        };
        while let Some(index) = (0..self.claims.len()).find(|index| spent(self, index)) {
            self.cancel_claim(index);
        }
        for section in &layout.lines[line].sections {
            self.describer.forget_heading(*section);
        }
        self.blocks[line].flow = Flow::Out;
        self.effects.push(Effect::BlockReset(line));
        Ok(())
    }

    /// A block signal rests at stop, and clears for a train that is coming where the block beyond is free.
    pub(super) fn block_allows(&self, id: SignalId) -> bool {
        let layout = &*self.layout;
        let (signal, latches, approach) = (&layout.signals[id], self.latches[id], layout.approach_of(id));
        let Some(line_id) = layout.sections[approach].line else { return false };
        let line = &layout.lines[line_id];
        let flow = line.flow_of(signal.facing);
        if latches.stopped || self.blocks[line_id].flow != flow {
            return false;
        }
        let place = line.sections.iter().position(|section| *section == approach).unwrap_or(0);
        let behind = if flow == Flow::Out { &line.sections[..=place] } else { &line.sections[place..] };
        let signalled =
            || flow == Flow::Out && self.claims.iter().any(|claim| self.route_of(claim).line == Some(line_id));
        // Before the points of a shared line, a train may still be bound elsewhere.
        let own = behind.iter().rev().take_while(|section| layout.sections[**section].kind != SectionKind::Junction);
        let called = own.copied().any(|section| self.occupied[section]) || signalled();
        latches.waivers.block || (called && !layout.routes[signal.routes[0]].sections().any(|s| self.occupied[s]))
    }

    /// The bypass of a block signal serves one train.
    pub(super) fn watch_line(&mut self, section: SectionId) {
        if self.layout.sections[section].line.is_none() {
            return;
        }
        for (id, signal) in self.layout.signals.iter_enumerated().filter(|(_, s)| s.kind == SignalKind::Block) {
            let route = &self.layout.routes[signal.routes[0]];
            let passed = if self.occupied[section] { route.uses(section) } else { route.approach == section };
            self.latches[id].waivers.block &= !passed;
        }
    }

    pub(super) fn show_line(&self, id: LineId) -> LineShown {
        let (line, block) = (&self.layout.lines[id], &self.blocks[id]);
        let announced = self.claims.iter().any(|claim| {
            let route = self.route_of(claim);
            let with_signal = line.announces == Announcement::WithSignal || route.line != Some(id);
            let signalled = with_signal && matches!(claim.stage, Stage::Clear | Stage::Auxiliary);
            (route.line == Some(id) || self.comes_in_over(route, id)) && (signalled || claim.entered.is_some())
        });
        // Outwards the arrow turns white again as soon as the next train may follow.
        let own = self.layout.nodes[line.node].section;
        let taken = if block.flow == Flow::Out { self.occupied[own] } else { !self.is_line_clear(id) };
        LineShown {
            flow: block.flow,
            blocked: announced || taken || block.far.disturbed,
            held: block.held,
            asked: if block.flow == Flow::Out { block.far.wishes } else { self.wants_out(id) },
            disturbed: block.far.disturbed,
        }
    }
}
