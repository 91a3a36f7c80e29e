//! Where a desk and a frame differ. This is the only file of the interlocking that asks which of them a station has.

use super::Interlocking;
use super::core::Claim;
use crate::layout::{Apparatus, RouteId, SectionId};
use crate::railway::indications::Indications;

impl Interlocking {
    /// A track circuit has become occupied or clear.
    ///
    /// A desk follows each movement along its route and releases the route behind it. A frame knows only of the
    /// first and the last axle at a few places.
    pub(super) fn follow_vehicles(&mut self, section: SectionId) {
        let core = &mut self.core;
        match core.layout.apparatus {
            Apparatus::Desk => self.desk.follow_vehicles(core, section),
            Apparatus::Frame => self.frame.follow_axles(core, section),
        }
    }

    /// Decides which signals are clear, and lights them.
    ///
    /// At a desk a signal clears by itself once its route is locked. At a frame it also needs its crank or switch.
    /// The aspect of a clear main signal is the same at both.
    pub(super) fn work_signals(&mut self) {
        let core = &mut self.core;
        match core.layout.apparatus {
            Apparatus::Desk => {
                self.desk.settle_level_crossings(core);
                self.desk.stop_failed_dwarfs(core);
                self.desk.step_signals(core);
            }
            Apparatus::Frame => self.frame.settle(core),
        }
        self.light_signals();
    }

    /// Lights the signals as their claims say.
    pub(super) fn light_signals(&mut self) {
        let core = &mut self.core;
        self.desk.order_barriers(core);
        core.light_main_signals();
        // A guard can light a departure signal from the platform, whatever the box is worked with.
        self.desk.light_departure_signals(core);
        match core.layout.apparatus {
            Apparatus::Desk => self.desk.light_dwarfs(core),
            Apparatus::Frame => self.frame.light_signals(core),
        }
    }

    /// Adds the lamps and bells that only this kind of box has.
    pub(super) fn show_apparatus(&self, shown: &mut Indications) {
        match self.core.layout.apparatus {
            Apparatus::Desk => self.desk.show_keys_out(&self.core, shown),
            Apparatus::Frame => self.frame.show_locks_and_bells(&self.core, shown),
        }
    }

    /// The claims that tell how far their routes have come.
    ///
    /// At a desk all of them do. At a frame none does: a route stands until its lever is back, which can be long
    /// after its claim has gone, so the frame's settings tell instead.
    pub(super) fn desk_claims(&self) -> &[Claim] {
        match self.core.layout.apparatus {
            Apparatus::Desk => &self.core.claims,
            Apparatus::Frame => &[],
        }
    }

    /// Whether the locking keeps a route from being set, however sound its points and signals are.
    pub(super) fn is_locked_out(&self, route: RouteId) -> bool {
        match self.core.layout.apparatus {
            Apparatus::Desk => self.desk.is_locked_out(&self.core, route),
            Apparatus::Frame => self.frame.is_locked_out(&self.core, route),
        }
    }
}
