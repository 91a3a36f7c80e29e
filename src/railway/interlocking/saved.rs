//! The interlocking as it is saved, and bringing it back from there.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::core::{Core, SavedCore};
use super::desk::{DeskLogic, SavedDesk};
use super::frame::{FrameLogic, SavedFrame};
use super::{Interlocking, Restrictions};
use crate::base::{Misfit, Time};
use crate::layout::Layout;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct SavedInterlocking {
    pub core: SavedCore,
    pub desk: SavedDesk,
    pub frame: SavedFrame,
}

impl SavedInterlocking {
    pub fn restrictions(&self) -> &Restrictions {
        self.core.restrictions()
    }
}

impl Interlocking {
    pub fn save(&self) -> SavedInterlocking {
        let Self { core, desk, frame } = self;
        SavedInterlocking { core: core.save(), desk: desk.save(), frame: frame.save() }
    }

    pub fn restore(layout: Arc<Layout>, saved: SavedInterlocking, now: Time) -> Result<Self, Misfit> {
        let SavedInterlocking { core, desk, frame } = saved;
        let mut interlocking = Self {
            desk: DeskLogic::restore(&layout, desk)?,
            frame: FrameLogic::restore(&layout, frame)?,
            core: Core::restore(layout, core, now)?,
        };
        interlocking.derive_controls();
        Ok(interlocking)
    }

    /// Works out the controls that follow from the rest of the state. Unlike [`Self::settle`], it decides nothing.
    pub(super) fn derive_controls(&mut self) {
        self.light_signals();
        self.grant_lines();
        self.desk.tell_consents(&mut self.core);
    }
}
