//! The brake-test and departure signals on the platforms (DV 665b §25 to §41).
//!
//! A track can have exits both ways, so its signals work only once the signaller has chosen one with a direction key.

use serde::{Deserialize, Serialize};

use super::FrameLogic;
use crate::layout::{KeyId, SectionId, SignalId};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::{Outcome, require};

/// The signals of one track, once an exit has been chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) struct PlatformSignals {
    pub exit: SignalId,
    pub brake_test: BrakeTest,
    pub shows_departure: bool,
}

/// What the brake-test signal tells the driver. Its key steps through these in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) enum BrakeTest {
    Dark,
    Apply,
    Release,
    Good,
}

impl BrakeTest {
    fn next(self) -> Self {
        match self {
            Self::Dark => Self::Apply,
            Self::Apply => Self::Release,
            Self::Release => Self::Good,
            Self::Good => Self::Dark,
        }
    }
}

impl FrameLogic {
    /// A direction key chooses its exit for its track. A second press puts everything out.
    pub(super) fn choose_exit(&mut self, core: &Core, key: KeyId, exit: SignalId) {
        let Some(track) = track_of(core, key) else { return };
        if self.platforms.get(&track).is_some_and(|platform| platform.exit == exit) {
            self.platforms.remove(&track);
        } else {
            self.platforms.insert(track, PlatformSignals { exit, brake_test: BrakeTest::Dark, shows_departure: false });
        }
    }

    pub(super) fn step_brake_test(&mut self, core: &Core, key: KeyId) -> Outcome {
        let Some(track) = track_of(core, key) else { return Ok(()) };
        let platform = self.chosen_platform(track)?;
        platform.brake_test = platform.brake_test.next();
        Ok(())
    }

    /// The departure order needs the chosen exit signal to be clear for this track. It ends the brake test.
    pub(super) fn give_departure(&mut self, core: &Core, key: KeyId) -> Outcome {
        let Some(track) = track_of(core, key) else { return Ok(()) };
        let platform = self.chosen_platform(track)?;
        require(is_clear_from(core, platform.exit, track), || Reason::SignalAtStop.on(platform.exit))?;
        platform.shows_departure = true;
        platform.brake_test = BrakeTest::Dark;
        Ok(())
    }

    fn chosen_platform(&mut self, track: SectionId) -> Result<&mut PlatformSignals, Refusal> {
        self.platforms.get_mut(&track).ok_or_else(|| Reason::ChooseDirection.on(track))
    }

    /// The signals of the track that a platform key serves, if an exit has been chosen there.
    pub(super) fn platform_of(&self, core: &Core, key: KeyId) -> Option<&PlatformSignals> {
        self.platforms.get(&track_of(core, key)?)
    }

    /// The departure order goes out with the exit signal, and the chosen direction with it.
    pub(super) fn light_platforms(&mut self, core: &mut Core) {
        self.platforms
            .retain(|track, platform| !platform.shows_departure || is_clear_from(core, platform.exit, *track));
        for platform in self.platforms.values().filter(|platform| platform.shows_departure) {
            core.controls.signals[platform.exit].departure = true;
        }
    }
}

/// The track that a platform key serves. A direction key acts on a signal, and so names its track separately.
fn track_of(core: &Core, key: KeyId) -> Option<SectionId> {
    let named_separately = core.layout.frame.controls[&key].sections.first().copied();
    named_separately.or_else(|| core.layout.target_of(key))
}

fn is_clear_from(core: &Core, signal: SignalId, track: SectionId) -> bool {
    core.controls.frame.is_clear_from(signal, track)
}
