//! The shunting signals of a frame (DV 665b §25 to §41).
//!
//! A frame has no shunting routes, and neither kind of signal locks any points. An *advance signal* (Vorrücksignal) is
//! lit by its key, and tells a movement to draw ahead. A *guarding signal* (Rangiersignal) forbids shunting while
//! certain train routes are set. Both are dwarfs to the layout.

use std::time::Duration;

use super::FrameLogic;
use super::levers::lever_lie;
use crate::layout::{DwarfId, RouteId, SectionId, SectionKind, ShuntingSignal};
use crate::railway::indications::{DwarfAspect, Reason};
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::{Outcome, require};

/// How long an advance signal without a track circuit stays lit.
const ADVANCE_TIME: Duration = Duration::from_secs(30);

impl FrameLogic {
    /// Lights an advance signal.
    pub(super) fn order_advance(&mut self, core: &Core, signal: DwarfId) -> Outcome {
        if let Some(route) = self.route_fouled_from(core, signal) {
            return Err(Reason::Conflict.on(route));
        }
        core.check_dwarf_sound(signal)?;
        core.check_power()?;

        let goes_out_at = match core.layout.frame.shunting_signals[signal] {
            ShuntingSignal::Advance { until: None } => Some(core.now + ADVANCE_TIME),
            _ => None,
        };
        self.advancing.insert(signal, goes_out_at);
        Ok(())
    }

    /// Checks that no lit advance signal leads into a route.
    pub(super) fn check_no_advance_into(&self, core: &Core, route: RouteId) -> Outcome {
        for &signal in self.advancing.keys() {
            require(!would_foul(core, signal, route), || Reason::Conflict.on(signal))?;
        }
        Ok(())
    }

    /// The first set route that a movement past a shunting signal would foul.
    fn route_fouled_from(&self, core: &Core, signal: DwarfId) -> Option<RouteId> {
        self.settings.iter().map(|setting| setting.route).find(|route| would_foul(core, signal, *route))
    }

    /// An advance signal goes out as the first axle runs on to its track circuit.
    pub(super) fn end_advance_at(&mut self, core: &Core, changed: SectionId) {
        if !core.occupied[changed] {
            return;
        }
        self.advancing.retain(|signal, _| match core.layout.frame.shunting_signals[*signal] {
            ShuntingSignal::Advance { until } => until != Some(changed),
            ShuntingSignal::Guard { .. } => true,
        });
    }

    pub(super) fn light_shunting_signals(&mut self, core: &mut Core) {
        for signal in core.layout.frame.shunting_signals.indices() {
            if self.allows_shunting(core, signal) && core.dwarf_works(signal) {
                core.controls.dwarfs[signal] = DwarfAspect::Proceed;
            } else {
                core.controls.dwarfs[signal] = DwarfAspect::Stop;
                self.advancing.remove(&signal);
            }
        }
    }

    fn allows_shunting(&self, core: &Core, signal: DwarfId) -> bool {
        match &core.layout.frame.shunting_signals[signal] {
            // Points that have been thrown since the order may have turned it towards a train's route.
            ShuntingSignal::Advance { .. } => {
                self.advancing.contains_key(&signal) && self.route_fouled_from(core, signal).is_none()
            }
            ShuntingSignal::Guard { routes } => !self.settings.iter().any(|setting| routes.contains(&setting.route)),
        }
    }
}

/// Whether a movement past a shunting signal, as far as the next track, would run into a route.
fn would_foul(core: &Core, signal: DwarfId, route: RouteId) -> bool {
    let layout = &*core.layout;
    let signal = &layout.dwarfs[signal];
    let way_beyond = layout.nodes_from(signal.node, signal.facing, |points| lever_lie(core, points)).skip(1);
    for node in way_beyond {
        let section = layout.nodes[node].section;
        if layout.routes[route].uses(section) {
            return true;
        }
        if layout.sections[section].kind == SectionKind::Track {
            break;
        }
    }
    false
}
