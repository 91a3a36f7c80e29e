//! Several posts at one station: releases, consents, and a box that is switched out (DV 665b §4 to §6).

use crate::layout::{ControlKind, KeyId, PointsId, RouteId};
use crate::railway::indications::{Reason, Refusal, Sound};
use crate::railway::interlocking::{Interlocking, Outcome, all, require};

impl Interlocking {
    pub fn released_routes(&self) -> impl Iterator<Item = RouteId> + '_ {
        self.frame.releases.iter().copied()
    }

    /// Gives a release, or takes back one that no box has used.
    pub(super) fn toggle_release(&mut self, key: KeyId) -> Outcome {
        let layout = self.layout.clone();
        let Some(id) = layout.target_of::<RouteId>(key) else { return Ok(()) };
        if self.frame.releases.contains(&id) {
            require(self.claim_on(id).is_none(), || Reason::AlreadySet.on(id))?;
            self.frame.releases.remove(&id);
            return Ok(());
        }
        all(&self.frame.releases, |other| {
            require(!layout.routes[*other].excludes(&layout.routes[id]), || Reason::AlreadyReleased.on(*other))
        })?;
        self.frame.releases.insert(id);
        self.sound(Sound::BlockBell);
        Ok(())
    }

    /// The released route of a switch, where the points that `count` lie for it.
    pub(super) fn released_route(&self, key: KeyId, counts: impl Fn(PointsId) -> bool) -> Result<RouteId, Refusal> {
        let is_free = |route: &RouteId| {
            self.frame.releases.contains(route) || self.layout.control_for(ControlKind::Release, *route).is_none()
        };
        let route = self.route_by_points(self.layout.keys[key].targets().filter(is_free), counts);
        route.unwrap_or(Err(Reason::NoRelease.on(key)))
    }

    pub(super) fn give_box_consent(&mut self, key: KeyId) -> Outcome {
        let layout = self.layout.clone();
        let post = |key: KeyId| &layout.frame.controls[&key].seat;
        let is_own = |points| layout.lever_of_points(points).is_some_and(|lever| post(lever) == post(key));
        let route = self.released_route(key, is_own)?;
        self.frame.consents.insert(key, route);
        Ok(())
    }

    pub(super) fn take_back_consent(&mut self, key: KeyId) -> Outcome {
        all(self.frame.consents.get(&key), |route| {
            require(self.claim_on(*route).is_none(), || Reason::ConsentUsed.on(*route))
        })?;
        self.frame.consents.remove(&key);
        Ok(())
    }

    pub fn consented_route(&self, key: KeyId) -> Option<RouteId> {
        self.frame.consents.get(&key).copied()
    }

    pub(super) fn check_consent(&self, route: RouteId) -> Outcome {
        let needed = self.layout.controls_for(ControlKind::Consent, route).filter(|key| !self.is_switched_out(*key));
        all(needed, |key| require(self.consented_route(key) == Some(route), || Reason::NoConsent.on(key)))
    }

    /// Whether the post of a control is switched out.
    pub fn is_switched_out(&self, key: KeyId) -> bool {
        self.layout.frame.at_post_of(key, ControlKind::SwitchOut).is_some_and(|switch| self.is_turned(switch))
    }

    /// Whether a person has taken the post of a control from the automatic signaller.
    pub fn is_staffed(&self, key: KeyId) -> bool {
        self.layout.frame.at_post_of(key, ControlKind::Staff).is_some_and(|plate| self.is_turned(plate))
    }

    /// The lever that does the work of `key` at present.
    pub fn lever_in_service(&self, key: KeyId) -> Option<KeyId> {
        let points = self.layout.target_of::<PointsId>(key)?;
        self.layout.controls_for(ControlKind::Points, points).find(|lever| self.check_in_service(*lever).is_ok())
    }

    /// Checks that every points lever that the route needs moved can be worked.
    pub(super) fn check_staffed_for(&self, route: RouteId) -> Outcome {
        let wrong = self.layout.routes[route].all_points().filter(|(points, lie)| self.lever_lie(*points) != *lie);
        all(wrong.filter_map(|(points, _)| self.layout.lever_of_points(points)), |lever| {
            require(self.lever_in_service(lever).is_some(), || Reason::SwitchedOut.on(lever))
        })
    }

    pub(super) fn check_in_service(&self, key: KeyId) -> Outcome {
        let frame = &self.layout.frame;
        let control = &frame.controls[&key];
        let any_is_out = frame.all(ControlKind::SwitchOut).any(|switch| self.is_turned(switch));
        require(!control.stand_in || any_is_out, || Reason::SwitchedIn.on(key))?;
        let always = matches!(control.part, ControlKind::SwitchOut | ControlKind::Staff);
        require(always || !self.is_switched_out(key), || Reason::SwitchedOut.on(key))
    }

    /// The levers that give up their points must be normal, and no route may lie over those points.
    pub(super) fn check_switching(&self, switch: KeyId, out: bool) -> Outcome {
        let (layout, post) = (&*self.layout, &self.layout.frame.controls[&switch].seat);
        for (&key, control) in layout.frame.controls.iter().filter(|(key, _)| **key != switch) {
            let gives_up =
                if out { control.seat == *post && control.part != ControlKind::Staff } else { control.stand_in };
            require(!(gives_up && self.is_turned(key)), || Reason::PutBackFirst.on(key))?;
            all(layout.keys[key].targets().filter(|_| gives_up), |points| {
                all(self.route_locking(points), |route| Err(Reason::PointsLocked.on_both(points, route)))
            })?;
        }
        Ok(())
    }
}
