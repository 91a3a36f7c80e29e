//! Points levers, with their electric locks (DV 899 §8, §25 to §29; DV 665b §7 to §13).

use crate::layout::{ControlKind, KeyId, Lie, PointsId, RouteId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::{Interlocking, Outcome, all, require};

/// A lever whose points have not all been started yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Throw {
    lever: KeyId,
    overridden: bool,
}

impl Interlocking {
    /// The way that the levers have points lie. Operator points lie as they are found.
    pub fn lever_lie(&self, id: PointsId) -> Lie {
        let points = &self.layout.points[id];
        if points.by_hand {
            self.points.detected(id).unwrap_or(points.normal)
        } else if self.layout.controls_for(ControlKind::Points, id).any(|key| self.is_turned(key)) {
            points.normal.other()
        } else {
            points.normal
        }
    }

    /// The route for which a lever, a consent or a claim locks these points.
    pub(super) fn route_locking(&self, points: PointsId) -> Option<RouteId> {
        let layout = &*self.layout;
        let post = |key: KeyId| &layout.frame.controls[&key].seat;
        let is_own = |consent: KeyId| layout.lever_of_points(points).is_some_and(|lever| post(lever) == post(consent));
        let consents = self.frame.consents.iter().filter(|(key, _)| is_own(**key)).map(|(_, route)| *route);
        let mut routes = self.frame.settings.iter().map(|setting| setting.route).chain(consents);
        routes.find(|route| layout.routes[*route].all_points().any(|(id, _)| id == points))
    }

    pub(super) fn throw_lever(&mut self, key: KeyId, reverse: bool) -> Outcome {
        let layout = self.layout.clone();
        let (control, overridden) = (&layout.frame.controls[&key], self.is_overridden(key));
        let own = || layout.keys[key].targets::<PointsId>();
        all(own(), |points| all(self.route_locking(points), |route| Err(Reason::PointsLocked.on_both(points, route))))?;
        require(control.wire || self.supply.equipment.has_power(), || Reason::NoPower.into())?;
        let sections = own().map(|points| layout.points[points].section).chain(control.sections.iter().copied());
        all(sections, |section| require(overridden || !self.occupied[section], || Reason::Occupied.on(section)))?;
        self.frame.throws.retain(|throw| throw.lever != key);
        self.frame.throws.push(Throw { lever: key, overridden });
        // The first of a pair starts whatever its partner is doing, so that a stuck one can always be sent back.
        for points in own().take(1) {
            let normal = layout.points[points].normal;
            self.drive(points, if reverse { normal.other() } else { normal });
        }
        Ok(())
    }

    /// Each further points of a lever start when those before them are home, and nothing stands on them.
    pub(super) fn run_coupled_points(&mut self) {
        let layout = self.layout.clone();
        for throw in std::mem::take(&mut self.frame.throws) {
            let own = || layout.keys[throw.lever].targets::<PointsId>();
            let is_astray = |id: &PointsId| self.controls.points[*id] != self.lever_lie(*id);
            let Some(last) = own().filter(is_astray).last() else { continue };
            let next = own().find(|id| is_astray(id) || self.points.detected(*id).is_none()).filter(is_astray);
            let has_power = layout.frame.controls[&throw.lever].wire || self.supply.equipment.has_power();
            let may_run = |id: &PointsId| has_power && (throw.overridden || !self.occupied[layout.points[*id].section]);
            let next = next.filter(may_run);
            if let Some(next) = next {
                self.drive(next, self.lever_lie(next));
            }
            self.frame.throws.extend((next != Some(last)).then_some(throw));
        }
        let is_loose = |id: &PointsId| {
            let is_keyed = layout.control_for(ControlKind::KeyLock, *id).is_some();
            layout.points[*id].by_hand && !is_keyed && self.route_locking(*id).is_none()
        };
        self.controls.frame.loose_points = layout.points.indices().filter(is_loose).collect();
    }

    /// Checks that the levers of these points lie as a route needs them.
    pub(super) fn check_levers(&self, needs: impl Iterator<Item = (PointsId, Lie)>) -> Outcome {
        all(needs, |(points, lie)| require(self.lever_lie(points) == lie, || Reason::PointsWrong.on(points)))
    }
}
