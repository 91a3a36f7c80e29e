//! Shunting signals, shunters' calls, and the signals on the platforms (DV 665b §25 to §41).

use std::time::Duration;

use crate::layout::{ControlKind, DwarfId, KeyId, RouteId, SectionId, SectionKind, ShuntingSignal, SignalId};
use crate::railway::indications::{DwarfAspect, Reason, Sound};
use crate::railway::interlocking::{Interlocking, Outcome, all, require};

/// How long a Vorrücksignal without a track circuit stays lit.
const ADVANCE: Duration = Duration::from_secs(30);
/// How long a shunter's call is shown, and how long a keeper holds the barrier down when asked.
const CALL: Duration = Duration::from_secs(10);
const KEEPER: Duration = Duration::from_secs(90);

/// The brake-test and departure signals of one track, once a direction has been chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Platform {
    pub exit: SignalId,
    /// 1 for apply, 2 for release, 3 for brakes good.
    pub brake_test: u8,
    pub departs: bool,
}

impl Interlocking {
    /// Whether a movement past a shunting signal, as far as the next track, would foul a route.
    pub(super) fn is_hostile(&self, dwarf: DwarfId, route: RouteId) -> bool {
        let (layout, dwarf) = (&*self.layout, &self.layout.dwarfs[dwarf]);
        let way = layout.way_from(dwarf.node, dwarf.facing, |points| self.lever_lie(points)).skip(1);
        for section in way.map(|node| layout.nodes[node].section) {
            if layout.routes[route].uses(section) {
                return true;
            } else if layout.sections[section].kind == SectionKind::Track {
                break;
            }
        }
        false
    }

    pub(super) fn order_advance(&mut self, dwarf: DwarfId) -> Outcome {
        all(&self.frame.settings, |it| require(!self.is_hostile(dwarf, it.route), || Reason::Conflict.on(it.route)))?;
        require(self.dwarf_defects[dwarf].is_none(), || Reason::SignalFault.on(dwarf))?;
        require(self.supply.equipment.has_power(), || Reason::NoPower.into())?;
        let is_timed = matches!(self.layout.frame.shunting[dwarf], ShuntingSignal::Advance { until: None });
        self.frame.advancing.insert(dwarf, is_timed.then(|| self.now + ADVANCE));
        Ok(())
    }

    pub(super) fn stop_advance_at(&mut self, section: SectionId) {
        let (shunting, rose) = (&self.layout.frame.shunting, self.occupied[section]);
        let ends_here =
            |id: DwarfId| matches!(shunting[id], ShuntingSignal::Advance { until } if until == Some(section));
        self.frame.advancing.retain(|dwarf, _| !(rose && ends_here(*dwarf)));
    }

    pub(super) fn light_shunting_signals(&mut self) {
        let layout = self.layout.clone();
        for (id, signal) in layout.frame.shunting.iter_enumerated() {
            let mut set = self.frame.settings.iter().map(|setting| setting.route);
            let is_open = match signal {
                // Points that have been thrown since may have turned the order towards a train's route.
                ShuntingSignal::Advance { .. } => {
                    self.frame.advancing.contains_key(&id) && !set.any(|route| self.is_hostile(id, route))
                }
                ShuntingSignal::Guard { routes } => !set.any(|route| routes.contains(&route)),
            };
            if is_open && self.dwarf_defects[id].is_none() && self.supply.equipment.has_power() {
                self.controls.dwarfs[id] = DwarfAspect::Proceed;
            } else {
                self.controls.dwarfs[id] = DwarfAspect::Stop;
                self.frame.advancing.remove(&id);
            }
        }
    }

    pub(super) fn call(&mut self, key: KeyId, part: ControlKind) {
        self.frame.calls.insert(key, self.now + if part == ControlKind::Call { CALL } else { KEEPER });
        self.sound(Sound::BlockBell);
    }

    pub(super) fn work_platform(&mut self, key: KeyId, part: ControlKind) -> Outcome {
        let layout = self.layout.clone();
        let Some(track) = layout.frame.controls[&key].sections.first().copied().or(layout.target_of(key)) else {
            return Ok(());
        };
        if let Some(exit) = layout.target_of(key) {
            // A second press puts everything out.
            if self.frame.platforms.remove(&track).is_none_or(|platform| platform.exit != exit) {
                self.frame.platforms.insert(track, Platform { exit, brake_test: 0, departs: false });
            }
            return Ok(());
        }
        let platform = self.frame.platforms.get_mut(&track).ok_or_else(|| Reason::ChooseDirection.on(track))?;
        if part == ControlKind::BrakeTest {
            platform.brake_test = (platform.brake_test + 1) % 4;
            return Ok(());
        }
        let is_clear = self.controls.frame.cleared_from.contains(&(platform.exit, track));
        require(is_clear, || Reason::SignalAtStop.on(platform.exit))?;
        (platform.departs, platform.brake_test) = (true, 0);
        Ok(())
    }

    /// The departure order goes out with the exit signal, and the chosen direction with it.
    pub(super) fn light_platforms(&mut self) {
        let cleared = &self.controls.frame.cleared_from;
        self.frame.platforms.retain(|track, it| !it.departs || cleared.contains(&(it.exit, *track)));
        for platform in self.frame.platforms.values() {
            self.controls.signals[platform.exit].departure |= platform.departs;
        }
    }
}
