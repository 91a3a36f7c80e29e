//! The state as JSON: all that the desk shows, by the names of its elements. `docs/commands.md` describes it.
//!
//! Other programs rely on the names and words in here. Add to them, and never change one.

use serde_json::{Map, Value, json};

use crate::base::{Language, Time};
use crate::layout::{Direction, Element, Flow, Layout, NodeId, Table};
use crate::railway::field::{Doing, DoubtStage, Incidents, TrainView, WorksStage};
use crate::railway::indications::{Detection, Indications, Lamp, Meter, Refusal};
use crate::simulation::protection::Protection;

/// All that the desk shows at one time.
pub(crate) fn to_json(layout: &Layout, time: Time, shown: &Indications) -> Value {
    let writer = StateWriter { layout, time, shown };
    FIELDS.iter().map(|(name, write)| (*name, write(&writer))).collect()
}

/// The state with only the field of that name, which is much quicker to make. None where there is no such field.
pub(super) fn field_to_json(layout: &Layout, time: Time, shown: &Indications, wanted: &str) -> Option<Value> {
    let (name, write) = FIELDS.iter().find(|(name, _)| *name == wanted)?;
    Some(Value::from_iter([(*name, write(&StateWriter { layout, time, shown }))]))
}

type WriteField = fn(&StateWriter<'_>) -> Value;

const FIELDS: &[(&str, WriteField)] = &[
    ("time", |writer| writer.time.to_string().into()),
    ("signals", |writer| writer.signals()),
    ("dwarfs", |writer| writer.dwarfs()),
    ("points", |writer| writer.points()),
    ("sections", |writer| writer.sections()),
    ("routes", |writer| writer.routes()),
    ("printer", |writer| writer.printer()),
    ("refusal", |writer| writer.refusal(writer.shown.refusal.as_ref())),
    ("distants", |writer| writer.distants()),
    ("repeaters", |writer| writer.repeaters()),
    ("time_locks", |writer| writer.time_locks()),
    ("numbers", |writer| writer.numbers()),
    ("lines", |writer| writer.lines()),
    ("level_crossings", |writer| writer.level_crossings()),
    ("windows", |writer| writer.windows()),
    ("desk", |writer| writer.desk()),
    ("keys", |writer| writer.keys()),
];

/// Has one method for each field of the state.
struct StateWriter<'a> {
    layout: &'a Layout,
    time: Time,
    shown: &'a Indications,
}

impl StateWriter<'_> {
    fn signals(&self) -> Value {
        self.by_name(&self.shown.signals, |_, signal| Some(signal.aspect.word().into()))
    }

    fn dwarfs(&self) -> Value {
        self.by_name(&self.shown.dwarfs, |_, dwarf| Some(dwarf.aspect.word().into()))
    }

    fn points(&self) -> Value {
        self.by_name(&self.shown.points, |id, points| {
            let position = match points.detection {
                Detection::Home => points.lie.word(),
                Detection::Moving => "moving",
                Detection::Lost => "lost",
            };
            let section = &self.layout.sections[self.layout.points[id].section];
            let circuit = if section.has_circuit { Some(&section.name) } else { None };
            Some(json!({"position": position, "locked": points.locked, "section": circuit}))
        })
    }

    /// Only the sections that have a track circuit.
    fn sections(&self) -> Value {
        self.by_name(&self.shown.sections, |id, section| {
            if !self.layout.sections[id].has_circuit {
                return None;
            }
            Some(json!({"occupied": section.occupied, "locked": section.locked}))
        })
    }

    /// Only the routes that the signaller sets, and not those of the block or of a neighbour.
    fn routes(&self) -> Value {
        let mut routes = Vec::new();
        for shown in self.shown.routes.iter() {
            if self.layout.is_set_by_signaller(&self.layout.routes[shown.route]) {
                routes.push(json!({
                    "id": self.layout.name_of(shown.route),
                    "state": shown.state.word(),
                    "waiting_for": self.refusal(shown.waiting_for.as_ref()),
                }));
            }
        }
        Value::Array(routes)
    }

    fn printer(&self) -> Value {
        let mut prints = Vec::new();
        for print in self.shown.printer.iter() {
            prints.push(json!({
                "time": print.time.to_string(),
                "key": self.layout.name_of(print.key),
                "element": print.element.map(|element| self.layout.name_of(element)),
            }));
        }
        Value::Array(prints)
    }

    fn refusal(&self, refusal: Option<&Refusal>) -> Value {
        let Some(refusal) = refusal else { return Value::Null };
        let elements: Value = refusal.elements.iter().map(|element| self.layout.name_of(*element)).collect();
        json!({
            "reason": refusal.reason.word(),
            "text": Language::ENGLISH.refusal(self.layout, refusal),
            "elements": elements,
        })
    }

    /// A distant on the mast of a main signal goes by that signal's name. One on a mast of its own has the name of
    /// the signal that it announces, and a star.
    fn distants(&self) -> Value {
        let mut distants = self.by_name(&self.shown.signals, |_, signal| Some(signal.distant?.word().into()));
        for (id, signal) in self.layout.signals.iter_enumerated() {
            if signal.warning_distance.is_some() {
                let announced = self.shown.signals[id].announcement(self.layout, id);
                distants[format!("{}*", signal.name)] = announced.word().into();
            }
        }
        distants
    }

    /// The lamps that go with each signal's picture on the desk.
    fn repeaters(&self) -> Value {
        self.by_name(&self.shown.signals, |_, signal| {
            Some(json!({
                "flashing": signal.disturbed,
                "automatic": signal.automatic,
                "occupied_track": signal.occupied_track,
                "departure": signal.departure,
                "ready": signal.ready,
            }))
        })
    }

    fn time_locks(&self) -> Value {
        self.by_name(&self.shown.sections, |id, section| {
            if self.layout.has_time_lock(id) { Some(section.time_lock.into()) } else { None }
        })
    }

    fn numbers(&self) -> Value {
        self.by_name(&self.shown.sections, |id, section| {
            let has_number_field = self.layout.sections[id].number_field_key.is_some();
            if has_number_field { Some(json!(section.number)) } else { None }
        })
    }

    fn lines(&self) -> Value {
        self.by_name(&self.shown.lines, |_, line| {
            Some(json!({
                "direction": if line.flow == Flow::Out { "out" } else { "in" },
                "arrow": if line.blocked { "red" } else { "white" },
                "held": line.held,
                "asked": line.asked,
                "disturbed": line.disturbed,
            }))
        })
    }

    fn level_crossings(&self) -> Value {
        self.by_name(&self.shown.crossings, |_, crossing| {
            Some(json!({
                "barriers": crossing.barriers.word(),
                "locked": crossing.locked,
                "by_hand": crossing.by_hand,
                "disturbed": crossing.disturbed,
            }))
        })
    }

    fn windows(&self) -> Value {
        self.by_name(&self.shown.windows, |_, lamp| {
            let word = match lamp {
                Lamp::Dark => "dark",
                Lamp::Steady => "lit",
                Lamp::Flashing => "flashing",
            };
            Some(word.into())
        })
    }

    fn desk(&self) -> Value {
        let desk = self.shown.desk;
        let volts_on = |meter| f64::from(desk.decivolts_on(meter)) / 10.0;
        json!({
            "lit": desk.lit,
            "brightness": desk.lamp_brightness,
            "number_brightness": desk.number_brightness,
            "control": desk.control,
            "counter": desk.counter,
            "volts12": volts_on(Meter::Volts12),
            "volts36": volts_on(Meter::Volts36),
            "alarm_bell": desk.alarm_bell,
            "points_bell": desk.points_bell,
            "approach_bell": desk.approach_bell,
            "buzzer": desk.buzzer,
            "bulbs_out": self.names_where(&self.shown.sections, |_, section| section.bulb_out),
            "keys_out": self.names_where(&self.shown.points, |_, points| points.key_out),
            "dwarfs_disturbed": self.names_where(&self.shown.dwarfs, |_, dwarf| dwarf.disturbed),
        })
    }

    fn keys(&self) -> Value {
        let keys = &self.shown.keys;
        json!({
            "down": self.names_where(keys, |_, key| key.down),
            "turned": self.names_where(keys, |_, key| key.turned),
            "flashing": self.names_where(keys, |_, key| key.flashing),
            "capped": self.names_where(keys, |_, key| key.capped),
            "unsealed": self.names_where(keys, |id, key| self.layout.keys[id].sealed && !key.sealed),
        })
    }

    /// An object with an entry for each element that `describe` has a value for.
    fn by_name<I, T>(&self, table: &Table<I, T>, describe: impl Fn(I, &T) -> Option<Value>) -> Value
    where
        I: index_vec::Idx + Into<Element>,
    {
        let mut entries = Map::new();
        for (id, shown) in table.iter_enumerated() {
            if let Some(value) = describe(id, shown) {
                entries.insert(self.layout.name_of(id).to_owned(), value);
            }
        }
        Value::Object(entries)
    }

    /// A list with the name of each element that `is_listed` picks.
    fn names_where<I, T>(&self, table: &Table<I, T>, is_listed: impl Fn(I, &T) -> bool) -> Value
    where
        I: index_vec::Idx + Into<Element>,
    {
        let listed = table.iter_enumerated().filter(|(id, shown)| is_listed(*id, shown));
        listed.map(|(id, _)| self.layout.name_of(id)).collect()
    }
}

/// Where the trains really are. The desk does not show this, so it is no part of the state, but drills can check it.
pub(super) fn trains_to_json(layout: &Layout, trains: &[TrainView]) -> Value {
    trains.iter().map(|train| train_to_json(layout, train)).collect()
}

pub(crate) fn train_to_json(layout: &Layout, train: &TrainView) -> Value {
    let waits_at = match train.doing {
        Doing::AtSignal(signal) | Doing::WaitingForDeparture(signal) | Doing::Overran(signal) => {
            Some(layout.name_of(signal))
        }
        Doing::AtDwarf(dwarf) => Some(layout.name_of(dwarf)),
        Doing::AtCrossing(crossing) => Some(layout.name_of(crossing)),
        Doing::WaitingForLine(line) => Some(layout.name_of(line)),
        _ => None,
    };
    let section_name = |node: &NodeId| &layout.section_of(*node).name;
    json!({
        "id": train.id,
        "doing": train.doing.word(),
        "at": waits_at,
        "head": train.nodes.last().map(section_name),
        "tail": train.nodes.first().map(section_name),
        "direction": if train.direction == Direction::East { "east" } else { "west" },
        "kmh": train.kmh,
        "metres": train.metres,
        "tail_lamp": train.has_engine && !train.condition.lacks_tail_lamp,
    })
}

/// The fields that [`add_incidents`] adds.
pub(super) const INCIDENT_FIELDS: [&str; 5] = ["works", "doubts", "held_lines", "restrictions", "guarded"];

/// What has been telephoned in and is not yet settled. Like the trains, it is for drills alone.
pub(super) fn add_incidents(state: &mut Value, incidents: &Incidents, protection: Protection<'_>) {
    let layout = protection.layout;
    let works = incidents.worksites.iter().map(|site| {
        let stage = match site.stage {
            WorksStage::Asked => "asked",
            WorksStage::AtWork => "closed",
            WorksStage::Clear => "clear",
        };
        let is_protected = protection.first_gap(site.track).is_none();
        json!({"id": layout.name_of(site.track), "stage": stage, "protected": is_protected})
    });
    let doubts = incidents.known_doubts().map(|doubt| {
        let stage = match doubt.stage {
            DoubtStage::Open => "open",
            DoubtStage::Counting { .. } => "counting",
            DoubtStage::WagonMissing => "wagon_missing",
            DoubtStage::Searching { .. } => "searching",
        };
        json!({"id": layout.name_of(doubt.line), "train": doubt.train, "stage": stage})
    });
    state["works"] = works.collect();
    state["doubts"] = doubts.collect();
    state["held_lines"] = incidents.held_lines().map(|line| layout.name_of(line)).collect();
    let guarded = layout.automatic_crossings().filter(|crossing| incidents.is_guarded(*crossing));
    state["guarded"] = guarded.map(|crossing| layout.name_of(crossing)).collect();
    state["restrictions"] = incidents.restrictions.iter().map(|each| layout.name_of(each.section)).collect();
}
