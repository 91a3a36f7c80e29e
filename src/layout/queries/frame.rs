//! Which control of a frame works what.

use std::iter;

use crate::layout::{
    ControlKind, Element, ElementId, KeyId, Layout, PointsId, PointsSetting, RouteId, SectionId, SignalId,
};

/// The two keys that light a departure signal.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DepartureKeys {
    /// Chooses the exit, and is pressed first.
    pub direction: KeyId,
    pub departure: KeyId,
}

impl Layout {
    /// The controls of a kind that act on an element.
    pub fn controls_for<E: Into<Element>>(
        &self,
        kind: ControlKind,
        target: E,
    ) -> impl Iterator<Item = KeyId> + use<'_, E> {
        self.frame.acting_on(kind, target.into())
    }

    /// The first control of a kind that acts on an element.
    pub fn control_for(&self, kind: ControlKind, target: impl Into<Element>) -> Option<KeyId> {
        self.controls_for(kind, target).next()
    }

    /// The first element of a kind that a control acts on.
    pub fn target_of<I: ElementId>(&self, key: KeyId) -> Option<I> {
        self.keys[key].targets_of_kind().next()
    }

    /// The keys for an exit from a track that has a departure signal.
    pub fn departure_keys(&self, signal: SignalId, track: SectionId) -> Option<DepartureKeys> {
        let serves_track = |key: &KeyId| self.frame.controls[key].sections.contains(&track);
        let direction = self.controls_for(ControlKind::Direction, signal).find(serves_track)?;
        let departure = self.control_for(ControlKind::Depart, track)?;
        Some(DepartureKeys { direction, departure })
    }

    /// The lever or switch that locks a route.
    pub fn lever_of_route(&self, route: RouteId) -> Option<KeyId> {
        self.control_for(ControlKind::Route, route).or_else(|| self.control_for(ControlKind::RouteSwitch, route))
    }

    /// The lever that works points while every post is staffed.
    pub fn lever_of_points(&self, points: PointsId) -> Option<KeyId> {
        self.controls_for(ControlKind::Points, points).find(|key| !self.frame.controls[key].is_stand_in)
    }

    /// The sections in which a vehicle locks a points lever.
    pub fn sections_locking(&self, lever: KeyId) -> impl Iterator<Item = SectionId> + '_ {
        let under_points = self.keys[lever].targets_of_kind().map(|points: PointsId| self.points[points].section);
        let further_sections = self.frame.controls[&lever].sections.iter().copied();
        under_points.chain(further_sections)
    }

    /// Points in one lie, together with the others on their lever in the lies that those then have.
    pub fn with_coupled_points(&self, (points, lie): PointsSetting) -> Vec<PointsSetting> {
        let Some(lever) = self.lever_of_points(points) else { return vec![(points, lie)] };
        let is_reversed = lie != self.points[points].normal;

        let mut settings = Vec::new();
        for coupled in self.keys[lever].targets_of_kind::<PointsId>() {
            let normal = self.points[coupled].normal;
            let coupled_lie = if is_reversed { normal.other() } else { normal };
            settings.push((coupled, coupled_lie));
        }
        settings
    }

    /// The controls that follow a route's lever one after the other, up to the crank of its signal.
    pub fn chain_to_crank(&self, lever: KeyId) -> Vec<KeyId> {
        let chain = iter::successors(self.link_or_crank_after(lever), |key| self.link_or_crank_after(*key));
        // A layout file can make controls follow each other in a ring, round which the chain would never end.
        chain.take(self.frame.controls.len()).collect()
    }

    fn link_or_crank_after(&self, key: KeyId) -> Option<KeyId> {
        let mut candidates =
            self.frame.controls_of_kind(ControlKind::Link).chain(self.frame.controls_of_kind(ControlKind::Crank));
        candidates.find(|candidate| self.frame.controls[candidate].follows(key))
    }
}
