//! Where the rules differ at a frame: what its regulations allow, and what they leave to the signaller's care.

use std::collections::BTreeSet;

use super::ways::{Way, is_open};
use super::{Change, Violation};
use crate::indications::{DwarfAspect, Lamp};
use crate::layout::{Element, KeyId, Part, Role, RouteId, SectionId, SectionKind, ShuntingSignal, SignalId};
use crate::simulation::{Event, Hand, Input};

#[derive(Clone, Debug, Default)]
pub(super) struct FrameWatch {
    /// Open signals that a vehicle has passed. Many fall only behind the last axle, or by their crank.
    passed: BTreeSet<SignalId>,
    /// Controls whose last throw was made with an override.
    overridden: BTreeSet<KeyId>,
    /// Open signals that were cleared towards vehicles on a track without a circuit.
    towards_vehicles: BTreeSet<SignalId>,
    /// A person has worked a control. Until then all is the automatic signaller's doing, which has no excuse.
    touched: bool,
}

impl Change<'_> {
    /// The controls of a frame that have just been reversed or put back.
    fn thrown(&self) -> impl Iterator<Item = (KeyId, Part)> + '_ {
        let tried = self.events().filter_map(|event| match event {
            Event::Input(_, Input::Turn(key)) => Some(*key),
            _ => None,
        });
        let moved = tried.filter(|key| self.before.shown.keys[*key].turned != self.now.shown.keys[*key].turned);
        moved.filter_map(|key| Some((key, self.layout.frame.controls.get(&key)?.part)))
    }

    fn was_open(&self, signal: SignalId) -> bool {
        is_open(self.before.shown.signals[signal].aspect)
    }

    fn has_vehicles(&self, section: SectionId) -> bool {
        self.now.trains.iter().flat_map(|train| &train.nodes).any(|node| self.layout.nodes[*node].section == section)
    }

    /// Whether a train is still running up to the signal of this crank.
    fn has_train_before(&self, key: KeyId) -> bool {
        let layout = self.layout;
        let Some(signal) = layout.target_of::<SignalId>(key) else { return false };
        let facing = layout.signals[signal].facing;
        let mut trains = self.now.trains.iter().filter(|train| train.direction == facing);
        trains.any(|train| {
            let head = train.nodes.last().into_iter();
            let mut ahead = head.flat_map(|head| layout.way_from(*head, facing, |it| self.now.shown.points[it].lie));
            ahead.any(|node| layout.nodes[node].signal[facing] == Some(signal))
        })
    }

    /// An arm that nothing but its crank can move (DV 899 §20).
    fn is_held_by_wire(&self, signal: SignalId) -> bool {
        self.layout.frame.mechanical && self.layout.is_entry(signal) && self.was_open(signal)
    }
}

impl FrameWatch {
    /// Takes note of a change, and returns what only a frame can get wrong.
    pub fn note(&mut self, change: &Change, ways: &[Way]) -> Vec<Violation> {
        let (layout, now, mut found) = (change.layout, change.now, Vec::new());
        if !layout.frame.exists {
            return found;
        }
        self.touched |=
            change.events().any(|event| matches!(event, Event::Input(Hand::Person, Input::Down(_) | Input::Turn(_))));
        for (key, _) in change.thrown() {
            let mut lamps = layout.controls_for(Part::Override, key).map(|it| layout.frame.controls[&it].lamp);
            let pressed = |event: &Event| matches!(event, Event::Input(_, Input::Down(it)) if layout.keys[*it].on.contains(&key.into()));
            if lamps.any(|lamp| change.before.shown.windows[lamp] != Lamp::Dark) || change.events().any(pressed) {
                self.overridden.insert(key);
            } else {
                self.overridden.remove(&key);
            }
        }
        self.passed.retain(|signal| is_open(now.shown.signals[*signal].aspect));
        self.towards_vehicles.retain(|signal| is_open(now.shown.signals[*signal].aspect));
        for way in ways {
            let Element::Signal(signal) = way.from else { continue };
            let sections = way.sections(layout);
            let first = sections.iter().find(|section| layout.sections[**section].circuit);
            if change.was_open(signal) {
                self.passed.extend(first.filter(|first| now.is_taken(layout, **first)).map(|_| signal));
                continue;
            }
            for section in sections.into_iter().filter(|section| change.has_vehicles(*section)) {
                match layout.sections[section].line {
                    Some(_) => found.push(Violation::TrainAhead(signal, section)),
                    None => _ = self.towards_vehicles.insert(signal),
                }
            }
        }
        for (id, dwarf) in layout.dwarfs.iter_enumerated() {
            let is_lit = now.shown.dwarfs[id].aspect != DwarfAspect::Stop;
            let next = layout.nodes[dwarf.node].arms(dwarf.facing).first().map(|arm| layout.nodes[arm.to].section);
            if is_lit && matches!(layout.frame.shunting[id], ShuntingSignal::Advance { .. }) {
                let fouled = ways.iter().filter(|way| next.is_some_and(|next| way.sections(layout).contains(&next)));
                found.extend(fouled.filter_map(|way| Some(Violation::Conflict(way.from, id.into(), next?))));
            }
        }
        found
    }

    /// Whether something that would be wrong at a desk is right at this frame.
    pub fn allows(&self, change: &Change, violation: &Violation) -> bool {
        let layout = change.layout;
        let is_overridden = |part, on: Element| layout.controls_for(part, on).any(|key| self.overridden.contains(&key));
        match *violation {
            Violation::TrackTaken(signal, _) => {
                self.passed.contains(&signal)
                    || change.is_held_by_wire(signal)
                    || is_overridden(Part::Crank, signal.into())
            }
            Violation::PointsUndetected(Element::Signal(signal), _)
            | Violation::FlankOpen(Element::Signal(signal), _) => change.is_held_by_wire(signal),
            Violation::MovedUnderVehicle(points) => is_overridden(Part::Points, points.into()),
            Violation::ClearedByItself(_) => {
                change.thrown().any(|(_, it)| matches!(it, Part::Crank | Part::RouteSwitch))
            }
            _ => false,
        }
    }

    /// Whether the signaller has done something that no lock prevents, and that the rules forbid.
    pub fn is_careless(&self, change: &Change) -> bool {
        let (layout, shown) = (change.layout, &change.now.shown);
        let any_signal_fell =
            layout.signals.indices().any(|id| change.was_open(id) && !is_open(shown.signals[id].aspect));
        let is_on_its_way = |route: RouteId| {
            let route = &layout.routes[route];
            let to_last_points =
                route.steps.iter().rposition(|it| layout.sections[it.section].kind == SectionKind::Junction);
            route.sections().take(to_last_points.map_or(0, |last| last + 1)).any(|section| change.has_vehicles(section))
        };
        let is_careless = |(key, part): (KeyId, Part)| match part {
            Part::Crank | Part::Through => any_signal_fell && change.has_train_before(key),
            Part::RouteSwitch => {
                !shown.keys[key].turned && (any_signal_fell || layout.keys[key].targets().any(is_on_its_way))
            }
            Part::Route => !shown.keys[key].turned && layout.keys[key].targets().any(is_on_its_way),
            Part::Points => self.overridden.contains(&key),
            _ => false,
        };
        let releases = |event: &Event| match event {
            Event::Input(_, Input::Down(key)) => {
                matches!(layout.keys[*key].role, Role::Frame(Part::ReleaseUnused | Part::Override, _))
            }
            _ => false,
        };
        // No signal depends on a barrier, so whoever holds its key answers for it.
        let works_barrier = layout
            .frame
            .all(Part::BarrierKey)
            .any(|key| shown.keys[key].turned || change.before.shown.keys[key].turned);
        self.touched
            && (works_barrier
                || !self.towards_vehicles.is_empty()
                || change.thrown().any(is_careless)
                || change.events().any(releases))
    }
}
