//! Whether a closed track is *protected*: no slip of the hand, and no automatic working, can signal a movement into it.
//!
//! Every route into the track must be barred, by points that are held away from it or by a cap on a key that it needs.
//! A track that no route leads into is protected by the points at its ends.

use crate::layout::{
    ControlKind, Direction, DwarfId, FrameMove, KeyId, KeyRole, Layout, Lie, PointsId, PointsSetting, Route, RouteEnd,
    RouteId, RouteStart, SectionId, SignalId,
};
use crate::railway::indications::{Detection, Indications};
use crate::simulation::practices::{Practices, SettingMethod};

/// So many dwarfs with capped keys are followed along a chain of shunting routes. The bound ends a ring of them.
const MAX_CAPPED_DWARFS: u8 = 8;

/// What leaves a track open to movements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gap {
    /// This route into the track is set or stored.
    Standing(RouteId),
    /// Automatic working at this signal can set a route into the track.
    Automatic(SignalId),
    /// This route into the track can be set. A cap on the key would help to bar it.
    Key(RouteId, KeyId),
    /// These points at the end of the track are not held in this lie, which leads away from it.
    Points(PointsId, Lie),
}

/// All that a track's protection is judged by.
#[derive(Clone, Copy)]
pub(crate) struct Protection<'a> {
    pub layout: &'a Layout,
    pub shown: &'a Indications,
    pub wedges: &'a [PointsSetting],
}

impl Protection<'_> {
    /// None where the track is protected.
    pub fn first_gap(self, track: SectionId) -> Option<Gap> {
        let layout = self.layout;
        let routes: Vec<RouteId> = layout.routes.indices().filter(|route| self.leads_into(*route, track)).collect();
        if routes.is_empty() && layout.sections[track].line.is_none() {
            let (points, lie) = self.settings_away_from(track).find(|setting| !self.is_held(*setting))?;
            return Some(Gap::Points(points, lie));
        }
        if let Some(standing) = self.shown.routes.iter().find(|shown| routes.contains(&shown.route)) {
            return Some(Gap::Standing(standing.route));
        }
        routes.into_iter().find_map(|route| self.gap_by(route))
    }

    /// Whether the signaller sets this route, and a movement that takes it can come to the track without another.
    fn leads_into(self, id: RouteId, track: SectionId) -> bool {
        let layout = self.layout;
        let reaches_track = |route: &Route| {
            route.uses(track) || route.exit_line.is_some_and(|line| layout.lines[line].sections.contains(&track))
        };
        let route = &layout.routes[id];
        layout.is_set_by_signaller(route)
            && (reaches_track(route)
                || layout.following_route(route).is_some_and(|next| reaches_track(&layout.routes[next])))
    }

    fn gap_by(self, id: RouteId) -> Option<Gap> {
        let route = &self.layout.routes[id];
        if route.locked_points().any(|(points, lie)| self.is_held((points, lie.other()))) {
            return None;
        }
        if let Some(signal) = route.start_signal()
            && self.shown.signals[signal].automatic
            && self.layout.automatic_paths.iter().any(|path| path.routes.contains(&id))
        {
            return Some(Gap::Automatic(signal));
        }
        let key = match Practices::of(self.layout).setting_method {
            SettingMethod::ByLevers => self.free_lever(id)?,
            SettingMethod::ByKeys => {
                self.free_start_key(route, MAX_CAPPED_DWARFS)?;
                self.free_destination_key(route, MAX_CAPPED_DWARFS)?
            }
        };
        Some(Gap::Key(id, key))
    }

    /// A route's lever, unless that or another control which its signal needs has a cap.
    fn free_lever(self, route: RouteId) -> Option<KeyId> {
        let is_barred = self.layout.recipe(route).into_iter().any(|step| match step {
            FrameMove::Press(key) | FrameMove::Put { key, .. } => {
                self.is_capped(key) && self.layout.frame.controls[&key].kind != ControlKind::Points
            }
            FrameMove::Throw(..) => false,
        });
        if is_barred { None } else { self.layout.lever_of_route(route) }
    }

    /// A key without a cap that begins a route. A chain of shunting routes may begin at an earlier dwarf.
    fn free_start_key(self, route: &Route, dwarfs_left: u8) -> Option<KeyId> {
        let key = self.layout.start_key(route)?;
        if !self.is_capped(key) {
            return Some(key);
        }
        let RouteStart::Dwarf(dwarf) = route.start else { return None };
        let dwarfs_left = dwarfs_left.checked_sub(1).filter(|_| self.lets_chains_through(dwarf))?;
        let mut earlier = self.layout.routes.iter().filter(|leg| leg.end == RouteEnd::Dwarf(dwarf));
        earlier.find_map(|leg| self.free_start_key(leg, dwarfs_left))
    }

    /// A key without a cap that ends a route. A chain of shunting routes may end at a later dwarf.
    fn free_destination_key(self, route: &Route, dwarfs_left: u8) -> Option<KeyId> {
        let key = self.layout.end_key(route)?;
        if !self.is_capped(key) {
            return Some(key);
        }
        let RouteEnd::Dwarf(dwarf) = route.end else { return None };
        let dwarfs_left = dwarfs_left.checked_sub(1).filter(|_| self.lets_chains_through(dwarf))?;
        let mut later = self.layout.dwarfs[dwarf].routes.iter();
        later.find_map(|leg| self.free_destination_key(&self.layout.routes[*leg], dwarfs_left))
    }

    fn lets_chains_through(self, dwarf: DwarfId) -> bool {
        let dwarf = &self.layout.dwarfs[dwarf];
        self.layout.rules.shunt_past_signals || self.layout.nodes[dwarf.node].signal[dwarf.facing].is_none()
    }

    /// For each end of a track that lies on a leg of points, the lie of those points for their other leg.
    fn settings_away_from(self, track: SectionId) -> impl Iterator<Item = PointsSetting> {
        let layout = self.layout;
        Direction::BOTH.into_iter().filter_map(move |outward| {
            let end = *layout.nodes_along(track, outward).last()?;
            let mut from = end;
            for next in layout.nodes_from(end, outward, |points| layout.points[points].normal).skip(1) {
                if layout.nodes[next].points().is_some() {
                    let (points, lie) = layout.nodes[next].lie_towards(outward.opposite(), from)?;
                    return Some((points, lie.other()));
                }
                from = next;
            }
            None
        })
    }

    /// Whether points lie so and cannot be thrown unawares: they are wedged, or their lever or turned key has a cap.
    fn is_held(self, (points, lie): PointsSetting) -> bool {
        if let Some((_, wedged)) = self.wedges.iter().find(|(wedged, _)| *wedged == points) {
            return *wedged == lie;
        }
        let shown = self.shown.points[points];
        let is_secured = |key: KeyId| self.shown.keys[key].turned && self.is_capped(key);
        let is_fixed = self.layout.lever_of_points(points).is_some_and(|lever| self.is_capped(lever))
            || self.layout.key_with_role(KeyRole::Points(points)).is_some_and(is_secured);
        is_fixed && shown.lie == lie && shown.detection != Detection::Moving
    }

    fn is_capped(self, key: KeyId) -> bool {
        self.shown.keys[key].capped
    }
}
