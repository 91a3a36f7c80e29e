//! The aspects of main signals, distants and dwarfs (Z 9/69 §5, §9).

use super::claims::{Claim, Purpose, Stage, Waivers};
use super::describer::Description;
use super::{Interlocking, Outcome, all, require};
use crate::layout::{Apparatus, DarkWhen, DwarfId, End, Layout, LineId, Route, RouteId, SignalId, SignalKind, Working};
use crate::railway::indications::{Aspect, DwarfAspect, Reason, SignalShown};
use crate::railway::wiring::Defect;

/// What the desk remembers for one main signal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Latches {
    pub automatic: bool,
    /// The train whose call the signaller has cancelled.
    pub turned_away: Option<Description>,
    /// A signal that the block or a neighbour works has been thrown to stop.
    pub stopped: bool,
    /// Emergency keys that wait for the route that they are meant for.
    pub waivers: Waivers,
    /// The line whose own key has bypassed the block. The general key serves any line.
    pub bypassed_line: Option<LineId>,
    pub departure: bool,
    /// The departure signal is lit by the emergency key, for as long as that is held.
    pub forced_departure: bool,
    pub ready: bool,
}

impl Interlocking {
    /// Checks every condition of a proceed aspect.
    pub(super) fn check_signal(&self, claim: &Claim) -> Outcome {
        let route = self.route_of(claim);
        self.check_detected(&route.steps)?;
        self.check_clear(claim.route, claim.waivers())?;
        self.check_block(route, claim.waivers())?;
        all(&claim.stopped, |dwarf| Err(Reason::EmergencyStop.on(*dwarf)))?;
        all(route.signal(), |signal| {
            require(self.is_fed(signal), || Reason::NoPower.into())?;
            require(self.signal_defects[signal].is_none(), || Reason::SignalFault.on(signal))
        })?;
        all(route.steps.iter().filter_map(|step| step.dwarf), |dwarf| {
            require(self.dwarf_defects[dwarf].is_none(), || Reason::SignalFault.on(dwarf))
        })
    }

    fn is_fed(&self, signal: SignalId) -> bool {
        self.supply.equipment.has_power() || self.layout.signals[signal].remote_supply
    }

    pub(super) fn light_signals(&mut self) {
        let layout = self.layout.clone();
        for index in 0..self.claims.len() {
            let stage = self.next_stage(&self.claims[index]);
            self.claims[index].led_in = stage == Stage::Clear && self.is_led_in(&self.claims[index]);
            self.claims[index].stage = stage;
        }
        // Each cleared signal with its route. Aspects come after, since they depend on the next signal.
        let mut open: Vec<(RouteId, Waivers)> = Vec::new();
        for (id, signal) in layout.signals.iter_enumerated() {
            let latches = self.latches[id];
            let dark = self.signal_defects[id] == Some(Defect::Fuse) || !self.is_fed(id);
            self.controls.signals[id] = SignalShown {
                aspect: if dark { Aspect::Dark } else { Aspect::Stop },
                disturbed: dark || self.signal_defects[id].is_some(),
                automatic: latches.automatic,
                ready: latches.ready,
                ..SignalShown::default()
            };
            if signal.kind == SignalKind::Block && !self.controls.signals[id].disturbed && self.block_allows(id) {
                open.push((signal.routes[0], Waivers::default()));
            }
        }
        for claim in &self.claims {
            let Some(signal) = layout.routes[claim.route].signal() else { continue };
            match claim.stage {
                Stage::Clear => open.push((claim.route, claim.waivers())),
                Stage::Auxiliary => self.controls.signals[signal].aspect = Aspect::Auxiliary,
                Stage::Failed => self.controls.signals[signal].disturbed = true,
                Stage::Waiting | Stage::Fallen => {}
            }
        }
        let is_open = |signal| open.iter().any(|(route, _)| layout.routes[*route].signal() == Some(signal));
        for &(id, waivers) in &open {
            let route = &layout.routes[id];
            let Some(signal) = route.signal() else { continue };
            let shown = &mut self.controls.signals[signal];
            shown.occupied_track = waivers.berth;
            shown.aspect = match route.end_signal() {
                _ if waivers.berth => Aspect::Two,
                Some(next) if route.short && !is_open(next) => Aspect::Six,
                _ => Aspect::for_speed(route.speed, layout.rules.speed),
            };
        }
        self.lower_unannounced_speeds(&layout, &open);
        self.light_distants(&layout, &open);
        self.light_departure_signals();
        self.light_dwarfs(&layout);
    }

    /// Where no distant announces the next signal and there is no room to brake, a signal shows that one's speed.
    fn lower_unannounced_speeds(&mut self, layout: &Layout, open: &[(RouteId, Waivers)]) {
        let mut has_lowered = true;
        while std::mem::take(&mut has_lowered) {
            for route in open.iter().map(|(route, _)| &layout.routes[*route]).filter(|route| route.short) {
                let Some((signal, next)) = route.signal().zip(route.end_signal()) else { continue };
                let is_announced = layout.signals[signal].distant.is_some() || layout.signals[next].warned_at.is_some();
                let ahead = self.controls.signals[next].aspect.announced();
                let aspect = &mut self.controls.signals[signal].aspect;
                let is_faster = matches!(
                    (*aspect, ahead),
                    (Aspect::One, Aspect::Three) | (Aspect::One | Aspect::Three, Aspect::Two)
                );
                if is_faster && !is_announced {
                    *aspect = ahead;
                    has_lowered = true;
                }
            }
        }
    }

    /// A signal falls at once when a condition is lost, and never clears again by itself.
    fn next_stage(&self, claim: &Claim) -> Stage {
        if claim.is_shunt() || !claim.locked || self.layout.apparatus == Apparatus::Frame {
            return claim.stage;
        }
        match claim.stage {
            Stage::Waiting if !self.is_wanted_clear(claim.route) => Stage::Waiting,
            Stage::Waiting | Stage::Clear if self.check_signal(claim).is_ok() => self.stage_by_lead_in(claim),
            Stage::Waiting if self.works_through(claim.route) => Stage::Waiting,
            Stage::Waiting | Stage::Clear => Stage::Failed,
            Stage::Auxiliary if claim.released > 0 || self.check_auxiliary(claim).is_err() => Stage::Fallen,
            stage => stage,
        }
    }

    fn light_distants(&mut self, layout: &Layout, open: &[(RouteId, Waivers)]) {
        let cleared = open.iter().filter(|(_, waivers)| !waivers.berth).map(|(route, _)| *route);
        // A distant on a mast of its own stays lit for the train that is still running up to it.
        let stands_beyond = |signal: SignalId| layout.signals[signal].distant.as_ref().is_some_and(|it| it.beyond > 0);
        let passed =
            self.claims.iter().filter(|claim| claim.released == 0 && claim.entered.is_some_and(|e| e.on_clear_signal));
        let running_up =
            passed.map(|claim| claim.route).filter(|route| layout.routes[*route].signal().is_some_and(stands_beyond));
        let routes: Vec<_> = cleared.chain(running_up).map(|route| (layout.routes[route].signal(), route)).collect();
        for (id, signal) in layout.signals.iter_enumerated() {
            let Some(distant) = &signal.distant else { continue };
            let route = routes.iter().find(|(from, _)| *from == Some(id)).map(|(_, route)| *route);
            let next = route.map_or(Aspect::Stop, |route| match layout.routes[route].end_signal() {
                Some(next) => self.controls.signals[next].aspect.announced(),
                None => Aspect::One,
            });
            let shown = &mut self.controls.signals[id];
            let dark = match shown.aspect {
                Aspect::Dark => true,
                Aspect::Stop | Aspect::Auxiliary => distant.dark_when.contains(&DarkWhen::Stop),
                Aspect::Six => distant.dark_when.contains(&DarkWhen::Six),
                _ => false,
            };
            shown.distant = Some(if dark { Aspect::Dark } else { next });
        }
    }

    /// A dwarf shows proceed where the next signal is open too, and otherwise caution.
    fn light_dwarfs(&mut self, layout: &Layout) {
        let mut open: Vec<(DwarfId, &Route, usize)> = Vec::new();
        for claim in self.claims.iter().filter(|claim| claim.locked && claim.purpose != Purpose::Cover) {
            let route = &layout.routes[claim.route];
            for (index, step) in route.steps.iter().enumerate().skip(claim.released) {
                open.extend(step.dwarf.filter(|dwarf| self.is_open(claim, index, *dwarf)).map(|d| (d, route, index)));
            }
        }
        self.controls.dwarfs.raw.fill(DwarfAspect::Stop);
        let is_open = |dwarf: DwarfId| open.iter().any(|(open, ..)| *open == dwarf);
        for &(dwarf, route, index) in &open {
            let next_is_open = match (route.steps[index + 1..].iter().find_map(|step| step.dwarf), route.end) {
                (Some(next), _) | (None, End::Dwarf(next)) => is_open(next),
                (None, _) if route.line.is_some() => true,
                (None, End::Signal(next)) => self.controls.signals[next].aspect.is_clear(),
                (None, _) => false,
            };
            self.controls.dwarfs[dwarf] = if next_is_open { DwarfAspect::Proceed } else { DwarfAspect::Caution };
        }
    }

    /// A dwarf stays open until the whole movement has passed it, since the driver may be at the rear.
    fn is_open(&self, claim: &Claim, step: usize, dwarf: DwarfId) -> bool {
        let route = self.route_of(claim);
        let wholly = step > 0 || !self.occupied[route.approach] || self.turns_at_start(claim);
        let passed = step == claim.released && claim.reached > step && wholly;

        !passed
            && self.dwarf_works(dwarf)
            && !claim.stopped.contains(&dwarf)
            && self.check_detected(&route.steps[step..]).is_ok()
    }

    /// A dwarf that has lost its lamp or its points stays at stop until its keys are pressed, like a main signal.
    pub(super) fn stop_failed_dwarfs(&mut self) {
        for index in 0..self.claims.len() {
            let claim = &self.claims[index];
            let steps = &self.route_of(claim).steps;
            let Some(dwarf) = steps[0].dwarf.filter(|_| claim.is_shunt() && claim.locked && claim.stopped.is_empty())
            else {
                continue;
            };
            if !self.dwarf_works(dwarf) || self.check_detected(&steps[claim.released..]).is_err() {
                self.claims[index].stopped.push(dwarf);
            }
        }
    }

    /// §21.3: those with a defect of their own, and those that failed points keep at stop.
    pub(super) fn disturbed_dwarfs(&self) -> impl Iterator<Item = DwarfId> {
        let has_lost_points =
            |claim: &&Claim| self.check_detected(&self.route_of(claim).steps[claim.released..]).is_err();
        let unused = self.claims.iter().filter(|claim| claim.is_shunt() && claim.locked && claim.entered.is_none());
        let stopped = unused.filter(has_lost_points).flat_map(|claim| claim.stopped.iter().copied());
        self.dwarf_defects.iter_enumerated().filter_map(|(id, defect)| defect.map(|_| id)).chain(stopped)
    }

    pub(super) fn dwarf_works(&self, dwarf: DwarfId) -> bool {
        self.dwarf_defects[dwarf].is_none() && self.supply.equipment.has_power()
    }

    /// Signal-Not-Haltstellung at a main signal. The route stays locked.
    pub(super) fn stop_signal(&mut self, signal: SignalId) -> Outcome {
        self.latches[signal].waivers = Waivers::default();
        if self.layout.signals[signal].kind == SignalKind::Block {
            self.latches[signal].stopped = true;
            return Ok(());
        }
        let mut routes = self.layout.signals[signal].routes.iter().copied();
        self.latches[signal].stopped |=
            routes.any(|route| self.layout.routes[route].working == Working::Neighbour && self.store.has(route));
        let was_stored = self.cancel_stored_from(signal);
        self.cancel_call(signal, was_stored);
        let Some(index) = self.claim_from(signal) else { return require(was_stored, || Reason::NothingSet.on(signal)) };
        let claim = &mut self.claims[index];
        claim.stage = Stage::Fallen;
        if claim.purpose == Purpose::Cover && claim.entered.is_none() {
            self.cancel_claim(index);
        }
        Ok(())
    }

    /// Signal-Not-Haltstellung at a dwarf. It takes the main signal of a train route over it along.
    pub(super) fn stop_dwarf(&mut self, dwarf: DwarfId) -> Outcome {
        let layout = self.layout.clone();
        let mut found = false;
        for claim in &mut self.claims {
            if layout.routes[claim.route].steps[claim.released..].iter().any(|step| step.dwarf == Some(dwarf)) {
                claim.stopped.retain(|stopped| *stopped != dwarf);
                claim.stopped.push(dwarf);
                claim.stage = Stage::Fallen;
                found = true;
            }
        }
        require(found, || Reason::NothingSet.on(dwarf))
    }
}
