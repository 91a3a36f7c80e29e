//! From the state of the interlocking to the lamps that the signaller sees (Z 9/69 §21).
//!
//! Nothing here changes any state. The lamps are worked out afresh each time that they are asked for.

use super::Interlocking;
use super::core::AlarmBell;
use crate::layout::{DwarfId, Flow, LineId, Notice, PointsId, SectionId, Table, Window};
use crate::railway::indications::{
    Aspect, DeskShown, DwarfShown, Indications, Lamp, LineShown, PointsShown, SectionShown,
};
use crate::railway::wiring::FarEnd;

impl Interlocking {
    /// All that can be seen, apart from the latest refusal, which the simulation keeps.
    pub fn indications(&self) -> Indications {
        let core = &self.core;
        let layout = &*core.layout;
        let mut shown = Indications {
            signals: core.controls.signals.clone(),
            dwarfs: self.show_dwarfs(),
            points: layout.points.indices().map(|points| self.show_points(points)).collect(),
            sections: layout.sections.indices().map(|section| self.show_section(section)).collect(),
            lines: layout.lines.indices().map(|line| self.show_line(line)).collect(),
            crossings: self.desk.show_level_crossings(core),
            keys: core.keyboard.shown().clone(),
            windows: layout.windows.iter().map(|window| self.show_window(window)).collect(),
            desk: self.show_instruments(),
            routes: self.desk.show_routes(core),
            printer: core.strip.clone(),
            refusal: None,
        };
        self.show_locks(&mut shown);
        self.desk.show_time_locks(core, &mut shown);
        self.desk.flash_keys_of_stored_routes(core, &mut shown);
        self.show_apparatus(&mut shown);
        shown
    }

    fn show_dwarfs(&self) -> Table<DwarfId, DwarfShown> {
        let aspects = self.core.controls.dwarfs.iter();
        let mut dwarfs: Table<DwarfId, DwarfShown> =
            aspects.map(|&aspect| DwarfShown { aspect, disturbed: false }).collect();
        for dwarf in self.core.disturbed_dwarfs() {
            dwarfs[dwarf].disturbed = true;
        }
        dwarfs
    }

    fn show_points(&self, points: PointsId) -> PointsShown {
        let core = &self.core;
        let lie = core.points.detected(points).unwrap_or(core.controls.points[points]);
        PointsShown { lie, detection: core.detection(points), locked: false, key_out: false }
    }

    fn show_section(&self, id: SectionId) -> SectionShown {
        let core = &self.core;
        let section = &core.layout.sections[id];
        SectionShown {
            // The block knows a line to be taken even where no track circuit shows it.
            occupied: section.has_circuit && self.frame.senses_vehicle(core, id),
            bulb_out: core.bulbs_out[id],
            number: if section.number_field_key.is_some() { core.describer.number_in(id) } else { None },
            ..SectionShown::default()
        }
    }

    /// Lights the sections and points that locked claims still hold.
    fn show_locks(&self, shown: &mut Indications) {
        for claim in self.core.claims.iter().filter(|claim| claim.is_locked) {
            for &points in &claim.inherited_locks {
                shown.points[points].locked = true;
            }
            for step in claim.held_steps(&self.core.layout) {
                shown.sections[step.section].locked = true;
                for (points, _) in step.locked_points() {
                    shown.points[points].locked = true;
                }
            }
        }
    }

    fn show_line(&self, line: LineId) -> LineShown {
        let block = &self.core.blocks[line];
        let is_other_direction_asked = match block.flow {
            Flow::Out => block.far_end.wants_direction,
            Flow::In => self.wants_out(line),
        };
        LineShown {
            flow: block.flow,
            blocked: self.core.is_arrow_red(line),
            held: block.is_held(),
            asked: is_other_direction_asked,
            disturbed: block.far_end.is_disturbed,
        }
    }

    fn show_instruments(&self) -> DeskShown {
        let core = &self.core;
        let is_direction_asked = core.blocks.iter().any(|block| block.far_end.wants_direction && block.is_held());
        DeskShown {
            lit: self.desk.is_lit(core),
            lamp_brightness: core.supply.lamp_brightness.step(),
            number_brightness: core.supply.number_brightness.step(),
            control: core.describer.control_field(),
            counter: self.desk.printer.times_bypassed(),
            decivolts: core.supply.decivolts(core.now),
            alarm_bell: core.alarms.rings(AlarmBell::General),
            points_bell: core.alarms.rings(AlarmBell::Points),
            approach_bell: false,
            buzzer: is_direction_asked || self.desk.is_any_consent_asked(core) || self.desk.fails_to_restore(core),
        }
    }

    /// The lamp behind a lettered window.
    fn show_window(&self, window: &Window) -> Lamp {
        let Self { core, desk, frame } = self;
        let supply = &core.supply;
        let is_lit = match window.shows {
            // These windows can flash.
            Notice::Frame(notice) => return frame.show_window(core, notice, window),
            Notice::TrainRoute => return desk.store.acknowledgement(core.now),
            Notice::Alarm => return core.alarms.lamp(AlarmBell::General),
            Notice::PointsAlarm => return core.alarms.lamp(AlarmBell::Points),
            Notice::ChargerAlarm => return Lamp::flashing_if(supply.equipment.charger_failed),
            Notice::PointsReversed => {
                return Lamp::flashing_if(window.targets_of_kind().any(|points| !core.is_detected_normal(points)));
            }

            // These are steady or dark.
            Notice::ThroughWorking => desk.through_key(core).is_some(),
            Notice::Departure => desk.shows_departure(core, window),
            Notice::TrackDeparture => desk.repeats_departure(core, window),
            Notice::Store => desk.store.is_busy(core.now),
            Notice::Auxiliary => core.controls.signals.iter().any(|signal| signal.aspect == Aspect::Auxiliary),
            Notice::Printer => desk.printer.is_lit(core.now),
            Notice::FuseAlarm => core.has_blown_fuse(),
            Notice::TownMainsOff => supply.equipment.town_mains_off,
            Notice::TractionMainsOff => supply.equipment.traction_mains_off,
            Notice::Charging => supply.is_charging(),
            Notice::EmergencyCharging => supply.is_charging_in_emergency(),
            Notice::Day => !supply.night_voltage,
            Notice::Night => supply.night_voltage,
            Notice::Lantern => supply.lanterns_lit,
            Notice::ConsentAsked => window.targets_of_kind().any(|route| desk.is_consent_asked(core, route)),
            Notice::ConsentGiven => window.targets_of_kind().any(|route| desk.is_consent_given(core, route)),
            Notice::BoundHere => self.senders_of_trains(window).any(|sender| !sender.train_runs_past_station),
            Notice::BoundPast => self.senders_of_trains(window).any(|sender| sender.train_runs_past_station),
            Notice::CartCrossing => !window.targets_of_kind().any(|track| desk.is_train_running_into(core, track)),
            Notice::Bell => window.targets_of_kind().any(|neighbour| core.line_bells.is_ringing(neighbour, core.now)),
        };
        Lamp::from(is_lit)
    }

    /// The neighbour's end of each of a window's lines on which a train is coming in.
    fn senders_of_trains(&self, window: &Window) -> impl Iterator<Item = FarEnd> {
        let core = &self.core;
        let has_train = move |line: &LineId| core.blocks[*line].flow == Flow::In && !core.is_line_clear(*line);
        window.targets_of_kind().filter(has_train).map(move |line| core.blocks[line].far_end)
    }
}
