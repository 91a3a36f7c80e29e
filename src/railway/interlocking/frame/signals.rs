//! Cranks, and when a frame's signals clear and fall (DV 899 §17, §20, §30, §31; DV 665b §19, §20, §23).

use super::routes::Setting;
use crate::layout::{Apparatus, ControlKind, Inner, KeyId, RouteId, SignalId};
use crate::railway::indications::{Aspect, Reason, Refusal};
use crate::railway::interlocking::claims::{Claim, Purpose, Stage, Waivers};
use crate::railway::interlocking::{Interlocking, Outcome, all, require};
use crate::railway::wiring::Defect;

impl Interlocking {
    /// Checks what a proceed aspect needs beyond the points.
    pub(super) fn check_way(&self, id: RouteId, waivers: Waivers) -> Outcome {
        let route = &self.layout.routes[id];
        self.check_line_for(id, waivers)?;
        // Only the block knows of trains on the line, and no key but its own sets it aside.
        let circuits = route.sections().filter(|section| self.layout.sections[*section].line.is_none());
        all(circuits, |section| require(waivers.track || !self.occupied[section], || Reason::Occupied.on(section)))?;
        self.check_lamps(id)
    }

    /// A semaphore depends on no lamp. Its distant only follows it (DV 899 §30, §32).
    fn check_lamps(&self, id: RouteId) -> Outcome {
        if self.layout.frame.mechanical {
            return Ok(());
        }
        require(self.supply.equipment.has_power(), || Reason::NoPower.into())?;
        all(self.layout.routes[id].signal(), |signal| {
            let is_sound = self.signal_defects[signal].is_none_or(|defect| defect == Defect::Red);
            require(is_sound, || Reason::SignalFault.on(signal))
        })
    }

    pub(super) fn check_clearable(&self, id: RouteId, waivers: Waivers) -> Outcome {
        self.check_detected(&self.layout.routes[id].steps)?;
        self.check_way(id, waivers)
    }

    /// The control that clears the signal of a set route.
    fn signal_control(&self, setting: &Setting) -> KeyId {
        self.layout.chain_to_crank(setting.lever).pop().unwrap_or(setting.lever)
    }

    /// The unused route that a signal's cranks would clear, with the checks that its lock's override sets aside.
    fn crank_route(&self, key: KeyId) -> Result<(RouteId, Waivers), Refusal> {
        let layout = &*self.layout;
        let signal: SignalId = layout.target_of(key).ok_or_else(|| Reason::NotApplicable.on(key))?;
        let setting = self.frame.settings.iter().find(|setting| layout.routes[setting.route].signal() == Some(signal));
        let setting = setting.ok_or_else(|| Reason::NothingSet.on(signal))?;
        require(!setting.used, || Reason::RouteUsed.on(setting.route))?;
        let waivers = Waivers { track: self.is_overridden(self.signal_control(setting)), ..Waivers::default() };
        self.check_clearable(setting.route, waivers)?;
        Ok((setting.route, waivers))
    }

    pub(super) fn free_cranks(&mut self, lock: KeyId) -> Outcome {
        self.crank_route(lock)?;
        self.frame.armed.insert(lock);
        Ok(())
    }

    pub(super) fn are_cranks_free(&self, lock: KeyId) -> bool {
        self.frame.armed.contains(&lock) && self.crank_route(lock).is_ok()
    }

    pub(super) fn wind_crank(&mut self, key: KeyId) -> Outcome {
        let (route, waivers) = self.crank_route(key)?;
        let lock =
            self.layout.routes[route].signal().and_then(|it| self.layout.control_for(ControlKind::CrankLock, it));
        all(lock, |lock| require(self.frame.armed.remove(&lock), || Reason::PressFirst.on(lock)))?;
        self.claim_on(route).into_iter().for_each(|index| self.claims[index].purpose = Purpose::Train(waivers));
        Ok(())
    }

    /// Outer signals go first, since inner ones depend on them.
    pub(super) fn step_signals(&mut self) {
        let layout = self.layout.clone();
        let mut places: Vec<usize> = (0..self.frame.settings.len()).collect();
        places.sort_by_key(|place| layout.frame.routes[self.frame.settings[*place].route].inner.is_some());
        for place in places {
            let setting = self.frame.settings[place];
            let Some(index) = self.claim_on(setting.route) else { continue };
            let stage = self.frame_stage(&setting, &self.claims[index]);
            self.claims[index].stage = stage;
            if stage == Stage::Clear && !setting.cleared {
                self.frame.settings[place].cleared = true;
                let is_entry = layout.frame.mechanical && layout.routes[setting.route].line.is_none();
                self.frame.marked.extend(is_entry.then(|| layout.berth_of(setting.route)));
            }
        }
    }

    /// A signal that has fallen clears again only after its control has been back.
    fn frame_stage(&self, setting: &Setting, claim: &Claim) -> Stage {
        let (route, rules) = (self.route_of(claim), &self.layout.frame.routes[claim.route]);
        // An outer signal stays clear while its train passes, but not for the next one.
        let is_next = |other: &Claim| {
            other.stage == Stage::Clear
                && other.entered.is_none()
                && self.route_of(other).signal() == route.end_signal()
        };
        let waits = rules.inner == Some(Inner::Exit) && !setting.used && !self.claims.iter().any(is_next);
        let holds = || match setting.used {
            true => self.check_detected(&route.steps).and_then(|()| self.check_lamps(claim.route)),
            false => self.check_clearable(claim.route, claim.waivers()),
        };
        match claim.stage {
            _ if !self.is_turned(self.signal_control(setting)) => Stage::Waiting,
            Stage::Waiting if setting.used => Stage::Fallen,
            // An arm without an electric coupling stays where its wire holds it.
            Stage::Clear if rules.falls.is_none() && self.layout.frame.mechanical => Stage::Clear,
            Stage::Waiting | Stage::Clear if holds().is_err() => Stage::Failed,
            Stage::Waiting | Stage::Clear if waits => Stage::Waiting,
            Stage::Waiting => Stage::Clear,
            stage => stage,
        }
    }

    /// Amends what the desk's rules have lit.
    pub(in crate::railway::interlocking) fn light_frame(&mut self) {
        let layout = self.layout.clone();
        if layout.apparatus == Apparatus::Desk {
            return;
        }
        let clear = self.claims.iter().filter(|claim| claim.stage == Stage::Clear).map(|it| &layout.routes[it.route]);
        let clear: Vec<_> = clear.filter_map(|route| Some((route.signal()?, route))).collect();
        self.controls.frame.cleared_from = clear.iter().map(|(signal, route)| (*signal, route.approach)).collect();
        for id in layout.signals.indices() {
            let berth = clear.iter().find(|(signal, _)| *signal == id).and_then(|(_, route)| route.sections().last());
            let direction = layout.signals[id].facing;
            let next = clear.iter().find(|(_, route)| Some(route.approach) == berth && route.direction == direction);
            let is_pulled = layout.control_for(ControlKind::Through, id).is_none_or(|lever| self.is_turned(lever));
            let announced = next.filter(|_| is_pulled).map_or(Aspect::Stop, |(next, _)| {
                self.controls.signals[*next].aspect.announced_as(layout.frame.announced_as_two.contains(next))
            });
            let shown = &mut self.controls.signals[id];
            if layout.frame.mechanical && shown.aspect == Aspect::Dark {
                shown.aspect = Aspect::Stop;
            }
            shown.distant = shown.distant.map(|_| if shown.aspect == Aspect::Dark { Aspect::Dark } else { announced });
        }
        self.light_shunting_signals();
        self.light_platforms();
    }
}
