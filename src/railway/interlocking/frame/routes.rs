//! Route levers and switches, and the release of their routes (DV 899 §21; DV 665b §15, §17, §24).

use crate::layout::{Contact, ControlKind, Flow, Inner, KeyId, LineId, PointsId, RouteId, SectionId};
use crate::railway::indications::{Reason, Refusal, Sound};
use crate::railway::interlocking::claims::{Claim, Entry, Purpose, Stage, Waivers};
use crate::railway::interlocking::{Interlocking, Outcome, all, require};

/// A route that is locked, or whose lever has yet to be put back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Setting {
    pub route: RouteId,
    pub lever: KeyId,
    /// Its signal has shown proceed.
    pub cleared: bool,
    /// A train has run into it.
    pub used: bool,
    /// The train has worked its release contact.
    pub passed: bool,
}

impl Interlocking {
    pub(super) fn claim_on(&self, route: RouteId) -> Option<usize> {
        self.claims.iter().position(|claim| claim.route == route)
    }

    /// Each route that is locked or has its lever reversed, and whether a train has run into it.
    pub fn settings(&self) -> impl Iterator<Item = (RouteId, bool)> + '_ {
        self.frame.settings.iter().map(|setting| (setting.route, setting.used))
    }

    /// Whether a set route still waits for its release.
    pub fn is_locked(&self, route: RouteId) -> bool {
        self.claim_on(route).is_some() && self.layout.frame.routes[route].released.is_some()
    }

    /// Whether a fault has thrown a route's signal to stop before its train, and has gone again.
    pub fn has_failed(&self, route: RouteId) -> bool {
        let is_mended = |claim: &Claim| claim.entered.is_none() && self.check_clearable(route, claim.waivers()).is_ok();
        self.claims
            .iter()
            .any(|it| it.route == route && matches!(it.stage, Stage::Failed | Stage::Fallen) && is_mended(it))
    }

    pub fn flow_of(&self, line: LineId) -> Flow {
        self.blocks[line].flow
    }

    pub fn marked_tracks(&self) -> impl Iterator<Item = SectionId> + '_ {
        self.frame.marked.iter().copied()
    }

    /// Whether a train has worked a route's contact, and the release key has yet to be pressed.
    pub fn awaits_release_key(&self, route: RouteId) -> bool {
        self.is_locked(route) && self.frame.settings.iter().any(|setting| setting.route == route && setting.passed)
    }

    /// Whether other routes, the sequence lock or a post that is switched out keep a route from being set.
    pub(in crate::railway::interlocking) fn is_withheld_at_frame(&self, id: RouteId) -> bool {
        let mut others = self.frame.releases.iter().filter(|other| **other != id);
        self.check_settable(id).is_err()
            || self.check_staffed_for(id).is_err()
            || others.any(|other| self.layout.routes[*other].excludes(&self.layout.routes[id]))
    }

    /// Checks a route against the others, and against the sequence lock.
    fn check_settable(&self, id: RouteId) -> Outcome {
        let layout = &*self.layout;
        let (route, berth) = (&layout.routes[id], layout.berth_of(id));
        all(&self.restrictions.barred, |barred| require(!route.uses(*barred), || Reason::SectionClosed.on(*barred)))?;
        all(&self.frame.settings, |other| {
            require(!layout.routes[other.route].excludes(route), || Reason::Conflict.on(other.route))
        })?;
        all(self.frame.advancing.keys(), |dwarf| {
            require(!self.is_hostile(*dwarf, id), || Reason::Conflict.on(*dwarf))
        })?;
        if !layout.frame.mechanical || route.line.is_some() {
            return Ok(());
        }
        let exits = self.frame.settings.iter().filter(|other| layout.routes[other.route].approach == berth);
        all(exits, |exit| Err(Reason::EntryFirst.on(exit.route)))?;
        require(!self.frame.marked.contains(&berth), || Reason::TrackMarked.on(berth))
    }

    /// Of a lever's routes, the one that the points lie for. Otherwise the nearest miss says what is wrong.
    pub(super) fn route_by_points(
        &self,
        routes: impl Iterator<Item = RouteId>,
        counts: impl Fn(PointsId) -> bool,
    ) -> Option<Result<RouteId, Refusal>> {
        let needs = |id: RouteId| self.layout.routes[id].all_points().filter(|(points, _)| counts(*points));
        let nearest = routes.min_by_key(|id| needs(*id).filter(|(at, lie)| self.lever_lie(*at) != *lie).count())?;
        Some(self.check_levers(needs(nearest)).map(|()| nearest))
    }

    pub(super) fn pull_route_lever(&mut self, key: KeyId) -> Outcome {
        let route = self.route_by_points(self.layout.keys[key].targets(), |_| true);
        let route = route.unwrap_or(Err(Reason::NotApplicable.on(key)))?;
        self.check_settable(route)?;
        self.lock_route(route, key, Waivers::default());
        Ok(())
    }

    pub(super) fn turn_route_switch(&mut self, key: KeyId) -> Outcome {
        let waivers = Waivers { block: self.is_overridden(key), ..Waivers::default() };
        // The switch was put back over a route that is still locked.
        if let Some(setting) = self.frame.settings.iter().find(|setting| setting.lever == key).copied() {
            require(!setting.used, || Reason::RouteUsed.on(setting.route))?;
            self.check_clearable(setting.route, waivers)?;
            self.check_inner_entry(setting.route)?;
            self.claim_on(setting.route).into_iter().for_each(|at| self.claims[at].purpose = Purpose::Train(waivers));
            return Ok(());
        }
        let route = self.released_route(key, |_| true)?;
        self.check_consent(route)?;
        self.check_settable(route)?;
        self.check_clearable(route, waivers)?;
        self.check_inner_entry(route)?;
        self.lock_route(route, key, waivers);
        Ok(())
    }

    /// DV 665b §24
    fn check_inner_entry(&self, id: RouteId) -> Outcome {
        let (layout, track) = (&*self.layout, self.layout.routes[id].approach);
        let leads_here = |other: &Setting| {
            let outer = &layout.routes[other.route];
            // A used outer entry counts only while its train is still on the way.
            let is_open = if other.used {
                self.claim_on(other.route).is_some() || outer.sections().any(|section| self.occupied[section])
            } else {
                self.is_turned(other.lever)
            };
            other.cleared && is_open && outer.end_signal() == layout.routes[id].signal()
        };
        let has_train = self.occupied[track] || self.frame.settings.iter().any(leads_here);
        require(has_train || layout.frame.routes[id].inner != Some(Inner::Entry), || Reason::OuterFirst.on(track))
    }

    fn lock_route(&mut self, route: RouteId, lever: KeyId, waivers: Waivers) {
        self.frame.settings.push(Setting { route, lever, cleared: false, used: false, passed: false });
        self.claims.push(Claim::new(route, Purpose::Train(waivers)));
    }

    /// A route that the train releases stays locked. Its signal goes to stop all the same.
    pub(super) fn restore_route_lever(&mut self, key: KeyId) -> Outcome {
        let Some(setting) = self.frame.settings.iter().find(|setting| setting.lever == key).copied() else {
            return Ok(());
        };
        if !self.is_locked(setting.route) {
            self.claims.retain(|claim| claim.route != setting.route);
            self.frame.settings.retain(|other| other.lever != key);
            self.frame.marked.remove(&self.layout.routes[setting.route].approach);
            let signal = self.layout.routes[setting.route].signal();
            let lock = signal.and_then(|signal| self.layout.control_for(ControlKind::CrankLock, signal));
            self.frame.armed.retain(|armed| Some(*armed) != lock);
        }
        Ok(())
    }

    fn release_route(&mut self, route: RouteId) {
        self.claims.retain(|claim| claim.route != route);
        self.frame.releases.remove(&route);
        let keys = &self.keyboard.keys;
        self.frame.settings.retain(|setting| setting.route != route || keys[setting.lever].turned);
        self.sound(Sound::Relay);
    }

    fn release_where(&mut self, key: KeyId, meant: impl Fn(&Self, &Setting) -> bool) -> Outcome {
        let settings = self.frame.settings.iter().filter(|it| self.is_locked(it.route) && meant(self, it));
        let settings: Vec<Setting> = settings.copied().collect();
        for setting in &settings {
            self.release_route(setting.route);
            if self.layout.frame.controls[&key].part.is_emergency() {
                self.print(key, Some(setting.lever));
            }
        }
        require(!settings.is_empty(), || Reason::NothingToRelease.on(key))
    }

    pub(super) fn release_used_routes(&mut self, key: KeyId) -> Outcome {
        self.release_where(key, |_, setting| setting.passed)
    }

    pub(super) fn release_unused_routes(&mut self, key: KeyId) -> Outcome {
        self.release_where(key, |this, setting| !this.is_turned(setting.lever))
    }

    /// What an axle does to the set routes as it runs on to a section, or leaves it.
    pub(super) fn work_contacts(&mut self, section: SectionId) {
        let layout = self.layout.clone();
        let rose = self.occupied[section];
        let contact = Some(if rose { Contact::First(section) } else { Contact::Last(section) });
        let mut released = Vec::new();
        for place in 0..self.frame.settings.len() {
            let id = self.frame.settings[place].route;
            let Some(index) = self.claim_on(id) else { continue };
            let (route, rules) = (&layout.routes[id], &layout.frame.routes[id]);
            let mut before = route.sections().take_while(|other| *other != section);
            let at_head = route.uses(section) && before.all(|at| self.occupied[at] || !layout.sections[at].circuit);
            // What shows up while the track before the signal is clear is an obstacle, and not the train.
            let from_approach = self.occupied[route.approach] || !layout.sections[route.approach].circuit;
            let enters = rose && at_head && from_approach && layout.sections[section].circuit;
            let (claim, setting) = (&mut self.claims[index], &mut self.frame.settings[place]);
            let out_of_turn = rules.released == contact && !enters && !setting.used;
            if enters || out_of_turn {
                claim
                    .entered
                    .get_or_insert(Entry { from_approach: true, on_clear_signal: claim.stage == Stage::Clear });
                setting.used = true;
            }
            if (rules.falls == contact || out_of_turn) && claim.stage == Stage::Clear {
                claim.stage = Stage::Fallen;
            }
            if rules.released == contact {
                setting.passed = true;
                released.extend((!rules.by_key).then_some(id));
            }
        }
        released.into_iter().for_each(|route| self.release_route(route));
    }
}
