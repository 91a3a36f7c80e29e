//! The state as JSON. Other programs rely on these names: add to them, and never change one.

use serde_json::{Map, Value, json};

use crate::base::{Language, Time};
use crate::layout::{Direction, Element, Flow, KeyId, Layout, Table};
use crate::railway::field::{Doing, TrainView};
use crate::railway::indications::{Detection, Indications, Lamp, PointsShown, Refusal, SignalShown};

/// An object with an entry for each element that `value` has one for.
fn by_name<I, T>(layout: &Layout, table: &Table<I, T>, value: impl Fn(I, &T) -> Option<Value>) -> Value
where
    I: index_vec::Idx + Into<Element>,
{
    let entries =
        table.iter_enumerated().filter_map(|(id, each)| Some((layout.name_of(id).to_owned(), value(id, each)?)));
    Value::Object(entries.collect::<Map<_, _>>())
}

pub(crate) fn to_json(layout: &Layout, time: Time, shown: &Indications) -> Value {
    let routes = shown.routes.iter().filter(|shown| layout.is_keyed(&layout.routes[shown.route])).map(|shown| {
        let mut route = json!({"id": layout.name_of(shown.route), "state": shown.state.word()});
        route["waiting_for"] = json!(shown.waiting_for.as_ref().map(|refusal| refusal_to_json(layout, refusal)));
        route
    });
    let printer = shown.printer.iter().map(|print| {
        let element = print.element.map(|element| layout.name_of(element));
        json!({"time": print.time.to_string(), "key": layout.name_of(print.key), "element": element})
    });
    let desk = shown.desk;
    json!({
        "time": time.to_string(),
        "signals": by_name(layout, &shown.signals, |_, signal| Some(signal.aspect.word().into())),
        "dwarfs": by_name(layout, &shown.dwarfs, |_, dwarf| Some(dwarf.aspect.word().into())),
        "points": by_name(layout, &shown.points, |id, points| {
            let section = Some(&layout.sections[layout.points[id].section]).filter(|section| section.circuit);
            Some(json!({"position": position(points), "locked": points.locked, "section": section.map(|s| &s.name)}))
        }),
        "sections": by_name(layout, &shown.sections, |id, section| {
            layout.sections[id].circuit.then(|| json!({"occupied": section.occupied, "locked": section.locked}))
        }),
        "routes": routes.collect::<Value>(),
        "printer": printer.collect::<Value>(),
        "refusal": shown.refusal.as_ref().map(|refusal| refusal_to_json(layout, refusal)),
        "distants": distants(layout, shown),
        "repeaters": by_name(layout, &shown.signals, |_, signal| Some(repeater(signal))),
        "time_locks": by_name(layout, &shown.sections, |id, section| layout.has_time_lock(id).then(|| section.time_lock.into())),
        "numbers": by_name(layout, &shown.sections, |id, section| layout.sections[id].field.map(|_| json!(section.number))),
        "lines": by_name(layout, &shown.lines, |_, line| Some(json!({
            "direction": if line.flow == Flow::Out { "out" } else { "in" },
            "arrow": if line.blocked { "red" } else { "white" },
            "held": line.held,
            "asked": line.asked,
            "disturbed": line.disturbed,
        }))),
        "windows": by_name(layout, &shown.windows, |_, lamp| Some(match lamp {
            Lamp::Dark => "dark",
            Lamp::Steady => "lit",
            Lamp::Flashing => "flashing",
        }.into())),
        "desk": {
            "lit": desk.lit,
            "brightness": desk.lamp_brightness,
            "number_brightness": desk.number_brightness,
            "control": desk.control,
            "counter": desk.counter,
            "volts12": f64::from(desk.decivolts[0]) / 10.0,
            "volts36": f64::from(desk.decivolts[1]) / 10.0,
            "alarm_bell": desk.alarm_bell,
            "points_bell": desk.points_bell,
            "approach_bell": desk.approach_bell,
            "buzzer": desk.buzzer,
            "bulbs_out": names(layout, shown.sections.indices().filter(|id| shown.sections[*id].bulb_out)),
            "keys_out": names(layout, shown.points.indices().filter(|id| shown.points[*id].key_out)),
            "dwarfs_disturbed": names(layout, shown.dwarfs.indices().filter(|id| shown.dwarfs[*id].disturbed)),
        },
        "keys": {
            "down": keys_where(layout, shown, |id| shown.keys[id].down),
            "turned": keys_where(layout, shown, |id| shown.keys[id].turned),
            "flashing": keys_where(layout, shown, |id| shown.keys[id].flashing),
            "unsealed": keys_where(layout, shown, |id| layout.keys[id].sealed && !shown.keys[id].sealed),
        },
    })
}

/// A distant on a main signal's mast goes by that signal's name. One on a mast of its own has the name of the
/// signal that it announces, and a star.
fn distants(layout: &Layout, shown: &Indications) -> Value {
    let mut distants = by_name(layout, &shown.signals, |_, signal| Some(signal.distant?.word().into()));
    for (id, signal) in layout.signals.iter_enumerated().filter(|(_, signal)| signal.warned_at.is_some()) {
        let announced = shown.signals[id].announcement(layout, id);
        distants[format!("{}*", signal.name)] = announced.word().into();
    }
    distants
}

fn names<I: Into<Element>>(layout: &Layout, elements: impl Iterator<Item = I>) -> Value {
    elements.map(|element| layout.name_of(element)).collect()
}

fn keys_where(layout: &Layout, shown: &Indications, wanted: impl Fn(KeyId) -> bool) -> Value {
    names(layout, shown.keys.indices().filter(|id| wanted(*id)))
}

fn position(points: &PointsShown) -> &'static str {
    match points.detection {
        Detection::Home => points.lie.word(),
        Detection::Moving => "moving",
        Detection::Lost => "lost",
    }
}

fn repeater(signal: &SignalShown) -> Value {
    json!({
        "flashing": signal.disturbed,
        "automatic": signal.automatic,
        "occupied_track": signal.occupied_track,
        "departure": signal.departure,
        "ready": signal.ready,
    })
}

fn refusal_to_json(layout: &Layout, refusal: &Refusal) -> Value {
    let elements = names(layout, refusal.elements.iter().copied());
    json!({"reason": refusal.reason.word(), "text": Language::ENGLISH.refusal(layout, refusal), "elements": elements})
}

/// Where the trains really are. The desk does not show this, so it is no part of the state, but drills can check it.
pub(crate) fn trains_to_json(layout: &Layout, trains: &[TrainView]) -> Value {
    let section = |node: Option<&_>| node.map(|node| &layout.section_of(*node).name);
    let each = trains.iter().map(|train| {
        let at = match train.doing {
            Doing::AtSignal(signal) | Doing::WaitingForDeparture(signal) | Doing::Overran(signal) => {
                Some(layout.name_of(signal))
            }
            Doing::AtDwarf(dwarf) => Some(layout.name_of(dwarf)),
            Doing::WaitingForLine(line) => Some(layout.name_of(line)),
            _ => None,
        };
        json!({
            "id": train.id,
            "doing": train.doing.word(),
            "at": at,
            "head": section(train.nodes.last()),
            "tail": section(train.nodes.first()),
            "direction": if train.direction == Direction::East { "east" } else { "west" },
            "kmh": train.kmh,
            "metres": train.metres,
        })
    });
    each.collect()
}
