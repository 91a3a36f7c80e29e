//! The core as it is saved. It lists only the elements that are not at rest.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Core;
use super::alarms::{Alarm, Alarms};
use super::block::LineBlock;
use super::claims::{Claim, ClaimPurpose, Entrance, SignalStage, WaivedChecks};
use super::describer::{Describer, Description};
use super::keyboard::{HeldKey, Keyboard};
use super::level_crossings::CrossingRelays;
use super::line_bells::{LatestPeal, LineBells};
use super::points::{PointsSupervision, RunningPoints};
use super::signals::Latches;
use super::supply::{Brightness, Supply};
use crate::base::{Misfit, Time, is_default, listed, saved, sparse};
use crate::layout::{
    DwarfId, Flow, KeyId, Layout, LevelCrossingId, Lie, LineId, NeighbourId, PointsId, RouteId, SectionId, SignalId,
};
use crate::railway::indications::{BRIGHTNESS_STEPS, KeyShown, StripLine, TrainNumber};
use crate::railway::interlocking::Restrictions;
use crate::railway::wiring::{Controls, EquipmentFailures, FarEnd, SignalDefect};

saved! {
    pub(crate) struct SavedCore {} with defaults {
        restrictions: Restrictions,
        strip: Vec<StripLine>,
        occupied: Vec<SectionId>,
        bulbs_out: Vec<SectionId>,
        signal_defects: BTreeMap<SignalId, SignalDefect>,
        dwarf_defects: BTreeMap<DwarfId, SignalDefect>,
        keys: SavedKeyboard,
        claims: Vec<SavedClaim>,
        /// The points that are driven away from their normal lie.
        reversed: Vec<PointsId>,
        /// The points that are detected at neither end.
        undetected: Vec<PointsId>,
        /// The points that are detected at the end to which they are not driven, as hand points can be.
        thrown: Vec<PointsId>,
        running: Vec<RunningPoints>,
        keys_out: Vec<PointsId>,
        keys_away: Vec<PointsId>,
        latches: BTreeMap<SignalId, SavedLatches>,
        blocks: BTreeMap<LineId, SavedBlock>,
        crossings: BTreeMap<LevelCrossingId, CrossingRelays>,
        numbers: BTreeMap<SectionId, Description>,
        control_field: Option<TrainNumber>,
        supply: SavedSupply,
        alarms: Vec<Alarm>,
        peals: Vec<LatestPeal>,
        train_peals: BTreeMap<NeighbourId, usize>,
    }
}

impl SavedCore {
    pub fn restrictions(&self) -> &Restrictions {
        &self.restrictions
    }
}

impl Core {
    pub fn save(&self) -> SavedCore {
        let Self {
            layout,
            restrictions,
            now: _,
            // The other controls are derived.
            controls:
                Controls {
                    points: driven,
                    keys_out,
                    signals: _,
                    dwarfs: _,
                    may_send: _,
                    consented: _,
                    barriers: _,
                    frame: _,
                },
            // These are taken within the instant in which they arise.
            effects: _,
            strip,
            occupied,
            bulbs_out,
            signal_defects,
            dwarf_defects,
            keyboard,
            claims,
            points: PointsSupervision { detected, running, keys_away },
            latches,
            blocks,
            crossings,
            describer: Describer { descriptions, control_field },
            supply,
            alarms: Alarms { standing },
            line_bells: LineBells { peals, train_peals },
        } = self;
        SavedCore {
            restrictions: restrictions.clone(),
            strip: strip.clone(),
            occupied: listed(occupied, |is_occupied| *is_occupied),
            bulbs_out: listed(bulbs_out, |is_out| *is_out),
            signal_defects: sparse(signal_defects, |_, defect| *defect),
            dwarf_defects: sparse(dwarf_defects, |_, defect| *defect),
            keys: keyboard.save(layout),
            claims: claims.iter().map(Claim::save).collect(),
            reversed: driven.indices().filter(|id| driven[*id] != layout.points[*id].normal).collect(),
            undetected: listed(detected, Option::is_none),
            thrown: driven.indices().filter(|id| detected[*id] == Some(driven[*id].other())).collect(),
            running: running.clone(),
            keys_out: keys_out.clone(),
            keys_away: keys_away.clone(),
            latches: sparse(latches, |_, latches| (!is_default(latches)).then(|| latches.save())),
            blocks: sparse(blocks, |_, block| Some(block.save())),
            crossings: sparse(crossings, |_, relays| (!is_default(relays)).then_some(*relays)),
            numbers: sparse(descriptions, |_, description| (!is_default(description)).then_some(*description)),
            control_field: *control_field,
            supply: supply.save(),
            alarms: standing.clone(),
            peals: peals.clone(),
            train_peals: train_peals.clone(),
        }
    }

    /// The signals stay at stop until they are lit.
    pub fn restore(layout: Arc<Layout>, saved: SavedCore, now: Time) -> Result<Self, Misfit> {
        let SavedCore {
            restrictions,
            strip,
            occupied,
            bulbs_out,
            signal_defects,
            dwarf_defects,
            keys,
            claims,
            reversed,
            undetected,
            thrown,
            running,
            keys_out,
            keys_away,
            latches,
            blocks,
            crossings,
            numbers,
            control_field,
            supply,
            alarms,
            peals,
            train_peals,
        } = saved;
        let mut core = Self::new(layout.clone(), restrictions, now);
        core.strip = strip;
        core.keyboard = Keyboard::restore(&layout, keys);
        core.claims = claims.into_iter().map(|claim| Claim::restore(&layout, claim)).collect::<Result<_, _>>()?;
        core.controls.keys_out = keys_out;
        core.points.running = running;
        core.points.keys_away = keys_away;
        core.describer.control_field = control_field;
        core.supply = Supply::restore(&layout, supply);
        core.alarms.standing = alarms;
        core.line_bells = LineBells { peals, train_peals };

        for id in layout.sections.indices() {
            core.occupied[id] = occupied.contains(&id);
            core.bulbs_out[id] = bulbs_out.contains(&id);
            core.describer.descriptions[id] = numbers.get(&id).copied().unwrap_or_default();
        }
        for (id, points) in layout.points.iter_enumerated() {
            let driven = other_if(reversed.contains(&id), points.normal);
            core.controls.points[id] = driven;
            core.points.detected[id] = (!undetected.contains(&id)).then(|| other_if(thrown.contains(&id), driven));
        }
        for (signal, defect) in signal_defects {
            core.signal_defects[signal] = Some(defect);
        }
        for (dwarf, defect) in dwarf_defects {
            core.dwarf_defects[dwarf] = Some(defect);
        }
        for (signal, latches) in latches {
            core.latches[signal] = Latches::restore(latches);
        }
        for (line, block) in blocks {
            core.blocks[line] = LineBlock::restore(block);
        }
        for (crossing, relays) in crossings {
            core.crossings[crossing] = relays;
        }
        Ok(core)
    }
}

fn other_if(is_other: bool, lie: Lie) -> Lie {
    if is_other { lie.other() } else { lie }
}

saved! {
    #[derive(Default)]
    struct SavedKeyboard {} with defaults {
        held: Vec<HeldKey>,
        turned: Vec<KeyId>,
        unsealed: Vec<KeyId>,
        capped: Vec<KeyId>,
    }
}

impl Keyboard {
    fn save(&self, layout: &Layout) -> SavedKeyboard {
        // The list of turned keys only repeats what the keys say.
        let Self { keys, held, turned: _ } = self;
        let mut saved = SavedKeyboard { held: held.clone(), ..SavedKeyboard::default() };
        for (id, &KeyShown { turned, sealed, capped, down: _, flashing: _ }) in keys.iter_enumerated() {
            if turned {
                saved.turned.push(id);
            }
            if capped {
                saved.capped.push(id);
            }
            if !sealed && layout.keys[id].sealed {
                saved.unsealed.push(id);
            }
        }
        saved
    }

    fn restore(layout: &Layout, saved: SavedKeyboard) -> Self {
        let SavedKeyboard { held, turned, unsealed, capped } = saved;
        let mut keyboard = Self::new(layout);
        for HeldKey { key, since } in held {
            keyboard.press(key, since);
        }
        for key in turned {
            keyboard.turn_key(key);
        }
        for key in capped {
            keyboard.set_cap(key, true);
        }
        for key in unsealed {
            keyboard.break_seal(key);
        }
        keyboard
    }
}

saved! {
    struct SavedClaim {
        route: RouteId,
    } with defaults {
        /// The dwarf from which a shunting route was set.
        shunting_from: Option<DwarfId>,
        auxiliary: bool,
        waived: WaivedChecks,
        locked: bool,
        stage: SignalStage,
        entrance: Option<Entrance>,
        released: usize,
        reached: usize,
        stopped_dwarfs: Vec<DwarfId>,
        number_in: Option<SectionId>,
        spent: bool,
        return_from: Option<DwarfId>,
        lead_in: Option<RouteId>,
        led_in: bool,
        inherited_locks: Vec<PointsId>,
    }
}

impl Claim {
    fn save(&self) -> SavedClaim {
        let Self {
            route,
            purpose,
            is_locked,
            stage,
            entrance,
            released_steps,
            reached_steps,
            ref stopped_dwarfs,
            description_in,
            is_spent,
            return_from,
            lead_in,
            is_led_in,
            ref inherited_locks,
        } = *self;
        SavedClaim {
            route,
            shunting_from: match purpose {
                ClaimPurpose::Shunting { origin } => Some(origin),
                ClaimPurpose::Train(_) | ClaimPurpose::Auxiliary => None,
            },
            auxiliary: purpose == ClaimPurpose::Auxiliary,
            waived: self.waivers(),
            locked: is_locked,
            stage,
            entrance,
            released: released_steps,
            reached: reached_steps,
            stopped_dwarfs: stopped_dwarfs.clone(),
            number_in: description_in,
            spent: is_spent,
            return_from,
            lead_in,
            led_in: is_led_in,
            inherited_locks: inherited_locks.clone(),
        }
    }

    fn restore(layout: &Layout, saved: SavedClaim) -> Result<Self, Misfit> {
        let steps = layout.routes[saved.route].steps.len();
        let holds_nothing = saved.released >= steps && !saved.spent;
        if holds_nothing || saved.released.max(saved.reached) > steps {
            return Err(format!("route {} has only {steps} sections", layout.name_of(saved.route)));
        }
        let purpose = match saved.shunting_from {
            Some(origin) => ClaimPurpose::Shunting { origin },
            None if saved.auxiliary => ClaimPurpose::Auxiliary,
            None => ClaimPurpose::Train(saved.waived),
        };
        Ok(Self {
            route: saved.route,
            purpose,
            is_locked: saved.locked,
            stage: saved.stage,
            entrance: saved.entrance,
            released_steps: saved.released,
            reached_steps: saved.reached,
            stopped_dwarfs: saved.stopped_dwarfs,
            description_in: saved.number_in,
            is_spent: saved.spent,
            return_from: saved.return_from,
            lead_in: saved.lead_in,
            is_led_in: saved.led_in,
            inherited_locks: saved.inherited_locks,
        })
    }
}

saved! {
    struct SavedLatches {} with defaults {
        automatic: bool,
        cancelled_call: Option<Description>,
        held_at_stop: bool,
        waivers: WaivedChecks,
        bypassed_line: Option<LineId>,
        departure: bool,
        forced_departure: bool,
        ready: bool,
    }
}

impl Latches {
    fn save(self) -> SavedLatches {
        let Self {
            automatic,
            cancelled_call,
            held_at_stop,
            waivers,
            bypassed_line,
            departure,
            forced_departure,
            ready,
        } = self;
        SavedLatches {
            automatic,
            cancelled_call,
            held_at_stop,
            waivers,
            bypassed_line,
            departure,
            forced_departure,
            ready,
        }
    }

    fn restore(saved: SavedLatches) -> Self {
        let SavedLatches {
            automatic,
            cancelled_call,
            held_at_stop,
            waivers,
            bypassed_line,
            departure,
            forced_departure,
            ready,
        } = saved;
        Self { automatic, cancelled_call, held_at_stop, waivers, bypassed_line, departure, forced_departure, ready }
    }
}

saved! {
    struct SavedBlock {
        flow: Flow,
    } with defaults {
        far_end: FarEnd,
        held: bool,
        asked: bool,
    }
}

impl LineBlock {
    fn save(self) -> SavedBlock {
        let Self { flow, far_end, is_held, is_asked } = self;
        SavedBlock { flow, far_end, held: is_held, asked: is_asked }
    }

    fn restore(saved: SavedBlock) -> Self {
        Self { flow: saved.flow, far_end: saved.far_end, is_held: saved.held, is_asked: saved.asked }
    }
}

saved! {
    #[derive(Default)]
    struct SavedSupply {} with defaults {
        failures: EquipmentFailures,
        uncharged_since: Option<Time>,
        night: bool,
        night_voltage: bool,
        lanterns_lit: bool,
        /// By how many steps the lamps are darker than they can be.
        lamps_dimmed: u8,
        numbers_dimmed: u8,
    }
}

impl Supply {
    fn save(&self) -> SavedSupply {
        let Self {
            equipment,
            has_reserve_charger: _,
            uncharged_since,
            is_day,
            night_voltage,
            lanterns_lit,
            lamp_brightness,
            number_brightness,
        } = *self;
        SavedSupply {
            failures: equipment,
            uncharged_since,
            night: !is_day,
            night_voltage,
            lanterns_lit,
            lamps_dimmed: BRIGHTNESS_STEPS - lamp_brightness.step(),
            numbers_dimmed: BRIGHTNESS_STEPS - number_brightness.step(),
        }
    }

    fn restore(layout: &Layout, saved: SavedSupply) -> Self {
        Self {
            equipment: saved.failures,
            has_reserve_charger: layout.rules.reserve_charger,
            uncharged_since: saved.uncharged_since,
            is_day: !saved.night,
            night_voltage: saved.night_voltage,
            lanterns_lit: saved.lanterns_lit,
            lamp_brightness: Brightness::at(BRIGHTNESS_STEPS.saturating_sub(saved.lamps_dimmed)),
            number_brightness: Brightness::at(BRIGHTNESS_STEPS.saturating_sub(saved.numbers_dimmed)),
        }
    }
}
