//! The clashes on the lines: two trains against each other on one track, and one too close behind another.

use std::collections::BTreeMap;
use std::ops::Range;
use std::time::Duration;

use super::closures::Closures;
use super::doubt::{Doubt, Weight};
use crate::base::Time;
use crate::layout::{Flow, Layout, LineId, NeighbourId};
use crate::railway::field::Service;
use crate::simulation::timetable::{Column, Message};

/// No train can follow another over a line more closely than this.
const LEAST_HEADWAY: Duration = Duration::from_secs(2 * 60);
/// One kilometre an hour, in millimetres a second.
const MILLIMETRES_A_SECOND_PER_KMH: f64 = 1_000_000.0 / 3600.0;

/// A train's time between the neighbour and the station.
struct Passage<'a> {
    train: &'a Service,
    neighbour: NeighbourId,
    flow: Flow,
    span: Range<Time>,
}

/// The line that trains take to or from a neighbour, and how long it takes them at the station's full speed.
#[derive(Clone, Copy)]
struct LineUse {
    line: LineId,
    running_time: Duration,
}

pub(super) fn clashes<'a>(
    layout: &Layout,
    closures: &Closures,
    trains: impl Iterator<Item = &'a Service>,
) -> Vec<Doubt> {
    let uses = |flow| -> BTreeMap<NeighbourId, LineUse> {
        layout.neighbours.indices().filter_map(|id| Some((id, line_use(layout, closures, id, flow)?))).collect()
    };
    let inward = uses(Flow::In);
    let outward = uses(Flow::Out);

    let mut passages: BTreeMap<LineId, Vec<Passage<'_>>> = BTreeMap::new();
    for train in trains {
        let arrival = train.first_booked_time();
        let departure = train.departure.unwrap_or(arrival);
        if let Some((&neighbour, used)) = train.from.and_then(|from| inward.get_key_value(&from)) {
            let span = arrival - used.running_time..arrival;
            passages.entry(used.line).or_default().push(Passage { train, neighbour, flow: Flow::In, span });
        }
        if let Some((&neighbour, used)) = train.to.and_then(|to| outward.get_key_value(&to)) {
            let span = departure..departure + used.running_time;
            passages.entry(used.line).or_default().push(Passage { train, neighbour, flow: Flow::Out, span });
        }
    }
    passages.into_values().flat_map(|on_line| clashes_on_line(layout, on_line)).collect()
}

/// The usual line where it is open, and else any that may be used this way.
fn line_use(layout: &Layout, closures: &Closures, neighbour: NeighbourId, flow: Flow) -> Option<LineUse> {
    let is_usable = |id: &LineId| {
        let line = &layout.lines[*id];
        let is_open = !line.sections.iter().any(|section| closures.closed.contains(section));
        let is_allowed = line.usual_flow == flow || (line.two_way && !closures.one_way.contains(id));
        line.neighbour == neighbour && line.far_end.is_some() && is_open && is_allowed
    };
    let line = layout.lines.indices().filter(is_usable).min_by_key(|id| layout.lines[*id].usual_flow != flow)?;

    let own_length = layout.lines[line].sections.iter().map(|section| layout.sections[*section].length).sum();
    let way_in = layout.ways_in(neighbour, None).into_iter().find(|way| way.line == line);
    let millimetres: i64 = way_in.map_or(own_length, |way| way.distance);
    let speed = f64::from(layout.speed_on(line, flow).max(1)) * MILLIMETRES_A_SECOND_PER_KMH;
    Some(LineUse { line, running_time: Duration::from_secs_f64(millimetres as f64 / speed) })
}

/// Each train is held against the one before it on the line.
fn clashes_on_line(layout: &Layout, mut passages: Vec<Passage<'_>>) -> Vec<Doubt> {
    passages.sort_by_key(|passage| passage.span.start);
    let mut doubts = Vec::new();
    for [earlier, later] in passages.array_windows() {
        let id = match earlier.flow == later.flow {
            true if later.span.start < earlier.span.start + LEAST_HEADWAY => "clash-line-close",
            false if later.span.start < earlier.span.end => "clash-line-against",
            _ => continue,
        };
        doubts.push(clash(layout, id, later, earlier));
        doubts.push(clash(layout, id, earlier, later).echoed());
    }
    doubts
}

fn clash(layout: &Layout, id: &'static str, own: &Passage<'_>, other: &Passage<'_>) -> Doubt {
    let time_at_station = if other.flow == Flow::In { other.span.end } else { other.span.start };
    let message = Message::new(id)
        .with("other", other.train.id.name())
        .with("neighbour", layout.name_of(own.neighbour))
        .with("time", time_at_station.short())
        .with("minutes", LEAST_HEADWAY.as_secs() / 60);
    let is_timed_by_arrival = own.train.departure.is_none() || (own.flow == Flow::In && own.train.arrival.is_some());
    let column = if is_timed_by_arrival { Column::Arrival } else { Column::Departure };
    Doubt::about_train(own.train, column, Weight::Clash, message)
}
