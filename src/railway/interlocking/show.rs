//! The lamps of the desk (Z 9/69 §21).

use super::Interlocking;
use super::claims::{Claim, Purpose, Stage};
use crate::layout::{Apparatus, Flow, LineId, Notice, PointsId, RouteId, SectionId, SignalId, Window, Working};
use crate::railway::indications::{
    Aspect, DeskShown, DwarfShown, Indications, Lamp, PointsShown, Reason, RouteShown, RouteState, SectionShown,
};
use crate::railway::wiring::Defect;

impl Interlocking {
    /// All but the latest refusal, which the simulation keeps.
    pub fn indications(&self) -> Indications {
        let layout = &*self.layout;
        let dwarfs = self.controls.dwarfs.iter_enumerated();
        let disturbed_dwarfs: Vec<_> = self.disturbed_dwarfs().collect();
        let mut shown = Indications {
            signals: self.controls.signals.clone(),
            dwarfs: dwarfs
                .map(|(id, aspect)| DwarfShown { aspect: *aspect, disturbed: disturbed_dwarfs.contains(&id) })
                .collect(),
            points: layout.points.indices().map(|id| self.show_points(id)).collect(),
            sections: layout.sections.indices().map(|id| self.show_section(id)).collect(),
            lines: layout.lines.indices().map(|id| self.show_line(id)).collect(),
            keys: self.keyboard.keys.clone(),
            windows: layout.windows.iter().map(|window| self.show_window(window)).collect(),
            desk: self.show_desk(),
            routes: self.show_routes(),
            printer: self.printer.strip.clone(),
            refusal: None,
        };
        for step in self.claims.iter().filter(|claim| claim.locked).flat_map(|claim| claim.steps(layout)) {
            shown.sections[step.section].locked = true;
            step.all_points().for_each(|(points, _)| shown.points[points].locked = true);
        }
        for lock in &self.time_locks {
            shown.sections[layout.berth_of(lock.route)].time_lock = true;
        }
        for route in self.store.waiting.iter().map(|stored| &layout.routes[stored.route]) {
            let keys = layout.start_key(route).into_iter().chain(layout.end_key(route));
            keys.filter(|_| route.working == Working::Keys).for_each(|key| shown.keys[key].flashing = true);
        }
        for legs in self.returns.iter().map(|stored| &stored.legs) {
            let keys =
                [layout.start_key(&layout.routes[legs[0]]), layout.end_key(&layout.routes[legs[legs.len() - 1]])];
            keys.into_iter().flatten().for_each(|key| shown.keys[key].flashing = true);
        }
        self.show_frame(&mut shown);
        shown
    }

    fn show_points(&self, id: PointsId) -> PointsShown {
        let lie = self.points.detected(id).unwrap_or(self.controls.points[id]);
        let key_out = self.layout.apparatus == Apparatus::Desk && self.controls.keys_out.contains(&id);
        PointsShown { lie, detection: self.detection(id), locked: false, key_out }
    }

    fn show_section(&self, id: SectionId) -> SectionShown {
        SectionShown {
            // The block knows a line to be taken even where no track circuit shows it.
            occupied: self.senses_vehicle(id) && self.layout.sections[id].circuit,
            bulb_out: self.bulbs_out[id],
            number: self.layout.sections[id].field.and(self.describer.number_in(id)),
            ..SectionShown::default()
        }
    }

    fn show_desk(&self) -> DeskShown {
        let direction_asked = self.blocks.iter().any(|block| block.far.wishes && block.is_held());
        DeskShown {
            lit: self.is_desk_lit(),
            lamp_brightness: self.supply.lamp_brightness,
            number_brightness: self.supply.number_brightness,
            control: self.describer.control,
            counter: self.printer.bypassed,
            decivolts: self.supply.decivolts(self.now),
            alarm_bell: self.alarms.rings(false),
            points_bell: self.alarms.rings(true),
            approach_bell: false,
            buzzer: direction_asked || self.is_any_consent_asked() || self.fails_to_restore(),
        }
    }

    fn show_routes(&self) -> Vec<RouteShown> {
        let claimed = self.claims.iter().filter(|claim| claim.purpose != Purpose::Cover).map(|claim| RouteShown {
            route: claim.route,
            state: if claim.locked { RouteState::Locked } else { RouteState::Setting },
            waiting_for: match (claim.stage, self.route_of(claim).signal()) {
                (Stage::Fallen | Stage::Failed, Some(signal)) if claim.entered.is_none() => self
                    .check_signal(claim)
                    .and_then(|()| self.check_lead_in(claim))
                    .err()
                    .or(Some(Reason::EmergencyStop.on(signal))),
                (Stage::Waiting, Some(_)) if claim.locked => self.check_lead_in(claim).err(),
                _ => None,
            },
        });
        let stored = self.store.waiting.iter().map(|stored| RouteShown {
            route: stored.route,
            state: RouteState::Stored,
            waiting_for: self.check_stored(*stored).err(),
        });
        let returns = self.returns.iter().flat_map(|stored| &stored.legs).map(|leg| RouteShown {
            route: *leg,
            state: RouteState::Stored,
            waiting_for: self.check_claimable(*leg, &[]).err(),
        });
        claimed.chain(stored).chain(returns).collect()
    }

    fn show_window(&self, window: &Window) -> Lamp {
        let supply = &self.supply;
        let alarm = |points| if self.alarms.rings(points) { Lamp::Flashing } else { self.alarms.stands(points).into() };
        let flashing = |on| if on { Lamp::Flashing } else { Lamp::Dark };
        let coming = |past| {
            window.targets().any(|line: LineId| {
                let block = &self.blocks[line];
                block.flow == Flow::In && block.far.bound_past == past && !self.is_line_clear(line)
            })
        };
        let lit = match window.shows {
            Notice::Frame(tell) => return self.show_tell(tell, window),
            Notice::TrainRoute => return self.store.train_route_lamp(self.now),
            Notice::Alarm => return alarm(false),
            Notice::PointsAlarm => return alarm(true),
            Notice::ChargerAlarm => return flashing(supply.equipment.charger_failed),
            Notice::PointsReversed => {
                return flashing(
                    window
                        .targets()
                        .any(|id: PointsId| self.points.detected(id) != Some(self.layout.points[id].normal)),
                );
            }
            Notice::ThroughWorking => self.through_key().is_some(),
            Notice::Departure => window
                .targets()
                .any(|signal: SignalId| self.controls.signals[signal].departure && self.serves(window, signal)),
            Notice::TrackDeparture => window.targets().any(|signal| self.repeats_departure(window, signal)),
            Notice::Store => self.store.is_busy(self.now),
            Notice::Auxiliary => self.controls.signals.iter().any(|signal| signal.aspect == Aspect::Auxiliary),
            Notice::Printer => self.printer.is_lit(self.now),
            Notice::FuseAlarm => {
                let own =
                    self.signal_defects.iter().zip(&self.layout.signals).filter(|(_, signal)| !signal.remote_supply);
                own.map(|(defect, _)| defect).chain(&self.dwarf_defects).any(|d| *d == Some(Defect::Fuse))
            }
            Notice::TownMainsOff => supply.equipment.town_mains_off,
            Notice::TractionMainsOff => supply.equipment.traction_mains_off,
            Notice::Charging => supply.is_charging(),
            Notice::EmergencyCharging => supply.is_charging_in_emergency(),
            Notice::Day => !supply.night_voltage,
            Notice::Night => supply.night_voltage,
            Notice::Lantern => supply.lantern,
            Notice::ConsentAsked => window.targets().any(|route| self.is_asked_for(route)),
            Notice::ConsentGiven => window.targets().any(|route| self.is_consented(route)),
            Notice::BoundHere => coming(false),
            Notice::BoundPast => coming(true),
            Notice::CartCrossing => !window.targets().any(|track| self.is_train_running_into(track)),
            Notice::Bell => window.targets().any(|neighbour| self.alarms.is_pealing(neighbour, self.now)),
        };
        lit.into()
    }

    /// §10: from when a train passes the entry signal until its route and time lock are gone.
    fn is_train_running_into(&self, track: SectionId) -> bool {
        let leads_there = |route: RouteId| {
            let is_entry = self.layout.routes[route].signal().is_some_and(|signal| self.layout.is_entry(signal));
            is_entry && self.layout.berth_of(route) == track
        };
        let entered = self.claims.iter().filter(|claim| claim.entered.is_some()).map(|claim: &Claim| claim.route);
        entered.chain(self.time_locks.iter().map(|lock| lock.route)).any(leads_there)
    }
}
