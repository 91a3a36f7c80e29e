//! The emergency keys that set one condition of a signal aside (Z 9/69 §25.2, §27, §56).
//!
//! Each is pressed with the signal's key, and leaves a *waiver* at that signal. Most signals then wait for the
//! destination key, and the route that it sets takes the waiver over.

use crate::layout::{KeyId, RouteId, SetBy, SignalId, SignalKind};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Core, WaivedChecks};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::desk::routes::RouteCaller;
use crate::railway::interlocking::{Outcome, require};

impl DeskLogic {
    /// Blockumgehung: sets the line block aside. §56.4: the key of a line serves that line only.
    pub fn bypass_block(&mut self, core: &mut Core, key: KeyId, signal: SignalId) -> Outcome {
        require(has_block_bypass(core, signal), || Reason::NotApplicable.on(signal))?;
        core.latches[signal].bypassed_line = core.layout.line_bypassed_by(key, signal);
        core.latches[signal].waivers.block = true;
        self.act_on_waivers(core, signal)
    }

    /// Isolier-Umgehung: sets the track circuits of a route aside.
    pub fn bypass_track_circuits(&mut self, core: &mut Core, signal: SignalId) -> Outcome {
        core.latches[signal].waivers.track = true;
        self.act_on_waivers(core, signal)
    }

    /// §27, Besetztsignal: lets a train in from the line to a track that is partly occupied.
    pub fn admit_to_occupied_track(&mut self, core: &mut Core, signal: SignalId) -> Outcome {
        require(core.layout.is_entry_signal(signal), || Reason::NotApplicable.on(signal))?;
        core.latches[signal].waivers.berth = true;
        self.act_on_waivers(core, signal)
    }

    /// Uses the waivers of a signal at once, in the cases that need no destination key.
    fn act_on_waivers(&mut self, core: &mut Core, id: SignalId) -> Outcome {
        let layout = &*core.layout;
        let signal = &layout.signals[id];
        if signal.kind == SignalKind::Block {
            core.latches[id].held_at_stop = false;
            return Ok(());
        }

        let waivers = core.latches[id].waivers;
        let routes = || signal.routes.iter().copied();
        let has_keyed_routes = routes().any(|route| layout.routes[route].set_by == SetBy::Keys);
        if has_keyed_routes && !waivers.track {
            return Ok(());
        }

        if let Some(set) = routes().find(|route| core.unused_claim(*route).is_some()) {
            core.latches[id].waivers = WaivedChecks::NONE;
            return self.clear_again(core, set, waivers);
        }
        if let Some(stored) = routes().find(|route| self.store.has(*route)) {
            // A route without keys picks up the waivers by itself, when its turn comes in the store.
            return if has_keyed_routes { self.set_at_once(core, stored, waivers) } else { Ok(()) };
        }
        if let Some(following) = routes().find(|route| layout.routes[*route].set_by == SetBy::Following) {
            self.store.add(following, RouteCaller::Junction);
        }
        Ok(())
    }

    /// Checks that a block bypass which waits at a signal is not one for another line than the route's.
    pub fn check_bypassed_line(&self, core: &Core, signal: SignalId, id: RouteId) -> Outcome {
        let latches = &core.latches[signal];
        let route = &core.layout.routes[id];
        let is_for_other_line =
            latches.waivers.block && latches.bypassed_line.is_some_and(|line| route.exit_line != Some(line));
        if !is_for_other_line {
            return Ok(());
        }
        match core.layout.block_bypass_key(route) {
            Some(right_key) => Err(Reason::OtherKey.on_both(right_key, id)),
            None => Err(Reason::NotApplicable.on(id)),
        }
    }
}

/// §56.8 f: the bypass is for signals that lead into a block, and never for one that lets a train in.
fn has_block_bypass(core: &Core, signal: SignalId) -> bool {
    let signal = &core.layout.signals[signal];
    let mut routes = signal.routes.iter().map(|route| &core.layout.routes[*route]);
    signal.kind == SignalKind::Block
        || routes.any(|route| route.exit_line.is_some() && route.set_by != SetBy::Neighbour)
}
