//! What a frame remembers, as it is saved.

use std::collections::{BTreeMap, BTreeSet};

use super::block::BlockField;
use super::platforms::PlatformSignals;
use super::points::LeverThrow;
use super::{FrameLogic, RouteSetting};
use crate::base::{Misfit, Time, saved};
use crate::layout::{DwarfId, KeyId, Layout, LineId, PointsId, RouteId, SectionId};
use crate::railway::wiring::Boom;

saved! {
    pub(crate) struct SavedFrame {} with defaults {
        settings: Vec<SavedSetting>,
        releases: BTreeSet<RouteId>,
        consents: BTreeMap<KeyId, RouteId>,
        armed: BTreeSet<KeyId>,
        throws: Vec<LeverThrow>,
        marked_tracks: BTreeSet<SectionId>,
        block_fields: BTreeMap<LineId, BlockField>,
        freed_keys: BTreeSet<PointsId>,
        advancing: BTreeMap<DwarfId, Option<Time>>,
        platforms: BTreeMap<SectionId, PlatformSignals>,
        calls: BTreeMap<KeyId, Time>,
        booms: BTreeMap<KeyId, Boom>,
        closed_contacts: BTreeSet<SectionId>,
    }
}

impl FrameLogic {
    pub fn save(&self) -> SavedFrame {
        let Self {
            settings,
            releases,
            consents,
            armed,
            throws,
            marked_tracks,
            block_fields,
            freed_keys,
            advancing,
            platforms,
            calls,
            booms,
            closed_contacts,
        } = self.clone();
        let settings = settings.into_iter().map(RouteSetting::save).collect();
        SavedFrame {
            settings,
            releases,
            consents,
            armed,
            throws,
            marked_tracks,
            block_fields,
            freed_keys,
            advancing,
            platforms,
            calls,
            booms,
            closed_contacts,
        }
    }

    pub fn restore(layout: &Layout, saved: SavedFrame) -> Result<Self, Misfit> {
        let SavedFrame {
            settings,
            releases,
            consents,
            armed,
            throws,
            marked_tracks,
            block_fields,
            freed_keys,
            advancing,
            platforms,
            calls,
            booms,
            closed_contacts,
        } = saved;
        let settings = settings.into_iter().map(RouteSetting::restore).collect();
        let frame = Self {
            settings,
            releases,
            consents,
            armed,
            throws,
            marked_tracks,
            block_fields,
            freed_keys,
            advancing,
            platforms,
            calls,
            booms,
            closed_contacts,
        };
        frame.check_fits(layout)?;
        Ok(frame)
    }

    /// Checks that each key which the rules will take for a control is one, and each dwarf a shunting signal.
    fn check_fits(&self, layout: &Layout) -> Result<(), Misfit> {
        let route_levers = self.settings.iter().map(|setting| setting.lever);
        let points_levers = self.throws.iter().map(|throw| throw.lever);
        for key in route_levers.chain(points_levers).chain(self.consents.keys().copied()) {
            if !layout.frame.controls.contains_key(&key) {
                return Err(format!("{} is no control of a lever frame", layout.name_of(key)));
            }
        }
        match self.advancing.keys().find(|signal| layout.frame.shunting_signals.get(**signal).is_none()) {
            Some(dwarf) => Err(format!("{} is no shunting signal of a lever frame", layout.name_of(*dwarf))),
            None => Ok(()),
        }
    }
}

saved! {
    struct SavedSetting {
        route: RouteId,
        lever: KeyId,
    } with defaults {
        cleared: bool,
        used: bool,
        passed_contact: bool,
    }
}

impl RouteSetting {
    fn save(self) -> SavedSetting {
        let Self { route, lever, has_cleared, is_used, has_passed_contact } = self;
        SavedSetting { route, lever, cleared: has_cleared, used: is_used, passed_contact: has_passed_contact }
    }

    fn restore(saved: SavedSetting) -> Self {
        let SavedSetting { route, lever, cleared, used, passed_contact } = saved;
        Self { route, lever, has_cleared: cleared, is_used: used, has_passed_contact: passed_contact }
    }
}
