//! Forbidden acts, and the movements that each of them endangers.
//!
//! A movement is *astray* from such an act until it passes its next open signal, or is sent off again from a stand.
//! Only then is harm to it excused, and harm to what it hits.

use std::collections::BTreeMap;

use super::hands::orders;
use super::hazards::Words;
use super::stretch::{Stretch, is_open_at, is_shunting_limit, posts_at, posts_in_reach};
use super::ways::Way;
use super::{Change, Violation};
use crate::layout::{Apparatus, ControlKind, Element, NodeId, PointsId, SectionId, SignalId};
use crate::railway::field::{Accident, Fault, FaultKind, Happening, Instruction, Order, TrainId, TrainView};
use crate::railway::indications::{Aspect, Detection};
use crate::simulation::{Event, Operator};

#[derive(Clone, Debug, Default)]
pub(super) struct Excuses {
    movements: BTreeMap<TrainId, Movement>,
    /// Open signals that lead into danger by a forbidden act. Whoever passes one is astray.
    misleading: Vec<SignalId>,
    words: Words,
}

/// What has been done to one train or group of vehicles.
#[derive(Clone, Debug, Default)]
struct Movement {
    astray: bool,
    /// It has overrun or had an accident while astray, and has not yet come to a stand.
    skidding: bool,
    /// Posts ahead that were put to stop while it was running up to them.
    thrown_back: Vec<Element>,
    /// Who has sent it where no signal does.
    sent_by: Option<Operator>,
    /// Who has given it an order to pass that it has not yet used.
    pass_from: Option<Operator>,
    /// Points that a person has thrown under it.
    thrown_under: Vec<PointsId>,
    /// A person has had the key of a barrier while it was about. No signal depends on a barrier.
    barrier_taken: bool,
}

/// A signal that has opened past a check of the interlocking, or at a frame that cannot see all of its track.
#[derive(Clone, Copy, Debug)]
pub(super) struct Unproved {
    pub hand: Operator,
    pub without_block: bool,
}

impl Excuses {
    pub fn covers(&self, train: &TrainId) -> bool {
        self.movements.get(train).is_some_and(|movement| movement.astray)
    }

    pub fn covers_accident(&self, train: &TrainId, accident: Accident) -> bool {
        self.movements.get(train).is_some_and(|movement| match accident {
            _ if movement.astray => true,
            Accident::Derailed(points) => movement.thrown_under.contains(&points),
            Accident::OpenCrossing(_) => movement.barrier_taken || movement.sent_by == Some(Operator::Person),
            _ => false,
        })
    }

    fn of(&mut self, train: &TrainView) -> &mut Movement {
        self.movements.entry(train.id.clone()).or_default()
    }

    /// `bypassed` holds the points that a person's emergency key has just thrown.
    pub fn note(&mut self, change: &Change, ways: &[Way], bypassed: &[PointsId]) {
        self.movements.retain(|name, _| change.now.train(name).is_some());
        for event in change.events() {
            if let Event::Train(name, Happening::Reached(section)) = event
                && let Some(train) = change.now.train(name)
            {
                // An overrun ends the shunting, so the posts that it had to heed are known from the scene before.
                let was_shunting = change.before.train(name).is_some_and(|was| was.shunting);
                let has_overrun = was_shunting && change.accidents_of(train).next().is_some();
                let as_shunting = has_overrun.then(|| TrainView { shunting: true, ..train.clone() });
                self.note_passing(change, as_shunting.as_ref().unwrap_or(train), *section);
            }
        }
        self.words.note(change);
        for (hand, order) in orders(change.events) {
            if let Order::Tell(name, instruction) = order
                && let Some(train) = change.now.train_called(name)
            {
                self.note_instruction(change, hand, train, *instruction);
            }
        }
        self.note_thrown_points(change, bypassed);
        self.note_exposed(change, ways);
        self.note_accidents(change);
        self.note_lost_protection(change);
        self.note_intruders(change, ways);
        self.note_barriers(change);
        self.misleading.retain(|signal| ways.iter().any(|way| way.from == (*signal).into()));
        for train in &change.now.trains {
            let Some(movement) = self.movements.get_mut(&train.id) else { continue };
            movement.pass_from.take_if(|_| !train.may_pass());
            if train.kmh == 0 {
                movement.skidding = false;
                movement.thrown_back.clear();
            }
        }
    }

    /// Judges the opening of a signal that the interlocking does not answer for.
    pub fn note_unproved(&mut self, change: &Change, way: &Way, unproved: Unproved) -> Option<Violation> {
        let layout = change.layout;
        let Element::Signal(signal) = way.from else { return None };
        let others = change.now.trains.iter().filter(|train| !way.is_straddled_by(train));
        let mut taken = others.flat_map(|train| &train.nodes).filter(|node| way.uses(layout, **node));
        if unproved.hand == Operator::Automatic {
            return taken.next().map(|node| Violation::OpenedTowardsVehicles(signal, layout.nodes[*node].section));
        }
        let lacks_word = unproved.without_block && self.words.is_lacking(change, way.nodes(), way.direction);
        if lacks_word || taken.any(|node| !self.words.covers(change, *node)) {
            self.misleading.push(signal);
            for train in change.now.trains.iter().filter(|train| way.is_straddled_by(train)) {
                self.of(train).astray = true;
            }
        }
        None
    }

    /// The head of a movement has entered a section, past whatever stands at its start.
    fn note_passing(&mut self, change: &Change, train: &TrainView, section: SectionId) {
        let Change { layout, before, .. } = *change;
        let Some((post, next)) = entrance(change, train, section) else { return };
        let is_limit = is_shunting_limit(layout, train, post, next);
        let Some(leading) = posts_at(layout, train, post).next().or(is_limit.then_some(section.into())) else { return };
        let is_closed = is_limit || posts_at(layout, train, post).any(|it| !is_open_at(layout, before, it, post));
        let signal = if let Element::Signal(signal) = leading { Some(signal) } else { None };
        let must_brake = is_closed || signal.is_some_and(|it| before.shown.signals[it].aspect != Aspect::One);
        let is_missed = signal.is_some_and(|it| before.has_fault(FaultKind::Driver, it));
        let is_misled = signal.is_some_and(|it| self.misleading.contains(&it));
        let overruns =
            change.accidents_of(train).any(|it| matches!(it, Accident::PassedAtStop(_) | Accident::PassedDwarf(_)));

        let movement = self.movements.entry(train.id.clone()).or_default();
        let is_sudden = posts_at(layout, train, post).any(|it| movement.thrown_back.contains(&it));
        let gives_route = signal.is_some() || (train.shunting && layout.apparatus == Apparatus::Desk);
        if !is_closed && gives_route && !movement.skidding && train.kicked_to.is_none() {
            movement.astray = false;
            movement.sent_by = None;
        }
        movement.astray |= is_misled || (must_brake && (is_sudden || is_missed));
        if let Some(hand) = movement.pass_from.take_if(|_| is_closed && !overruns) {
            let stretch = Stretch::beyond(layout, before, train, post, next);
            movement.sent_by = Some(hand);
            let is_forbidden = change.is_unfit(before, train, &stretch, &self.words)
                || self.words.is_lacking(change, &stretch.nodes[1..], train.direction);
            movement.astray |= hand == Operator::Person && is_forbidden;
        } else {
            movement.skidding |= is_closed && movement.astray;
        }
    }

    fn note_instruction(&mut self, change: &Change, hand: Operator, train: &TrainView, instruction: Instruction) {
        let Change { layout, before, now, .. } = *change;
        match instruction {
            Instruction::Pass => self.of(train).pass_from = Some(hand),
            Instruction::Shunt(_) | Instruction::SetBack | Instruction::Reverse | Instruction::Dispatch => {}
            Instruction::Kick(_) => {
                for wagons in now.trains.iter().filter(|it| it.kicked_to.is_some() && before.train(&it.id).is_none()) {
                    self.send(change, hand, wagons);
                }
            }
            _ => return,
        }
        self.send(change, hand, train);
        // A train that stands beyond its exit signal uses the order without passing anything.
        if hand == Operator::Person && instruction == Instruction::Pass {
            let stretch = Stretch::ahead_of(layout, now, train);
            self.of(train).astray |= self.words.is_lacking(change, &stretch.nodes[1..], train.direction);
        }
        // A train and a shunting movement heed different posts.
        let changes_kind = before.train(&train.id).is_some_and(|was| was.shunting != train.shunting);
        if hand == Operator::Person && changes_kind {
            let closed =
                posts_in_reach(layout, now, train).into_iter().filter(|(it, at)| !is_open_at(layout, now, *it, *at));
            self.of(train).thrown_back.extend(closed.map(|(post, _)| post));
        }
    }

    /// An order to a movement that stands is judged by itself, whatever has brought the movement there.
    fn send(&mut self, change: &Change, hand: Operator, train: &TrainView) {
        let stretch = Stretch::ahead_of(change.layout, change.now, train);
        let is_forbidden = hand == Operator::Person && change.is_unfit(change.now, train, &stretch, &self.words);
        let movement = self.of(train);
        movement.sent_by = Some(hand);
        movement.astray = is_forbidden || (movement.astray && train.kmh > 0);
    }

    /// Points that a person throws under a movement or ahead of it, where no lock can prevent that.
    fn note_thrown_points(&mut self, change: &Change, bypassed: &[PointsId]) {
        let Change { layout, before, now, .. } = *change;
        let on_the_spot = |id: PointsId| {
            orders(change.events).any(|(hand, order)| {
                hand == Operator::Person && matches!(order, Order::Throw(it) | Order::Wedge(it, _) if *it == id)
            })
        };
        for (id, points) in layout.points.iter_enumerated() {
            let starts = now.shown.points[id].detection == Detection::Moving
                && before.shown.points[id].detection != Detection::Moving;
            if before.lie_of(id) == now.lie_of(id) && !starts {
                continue;
            }
            let is_forced = bypassed.contains(&id) || on_the_spot(id);
            let by_lever =
                layout.controls_for(ControlKind::Points, id).any(|lever| change.hands.of(lever) == Operator::Person);
            for train in now.trains.iter().filter(|_| is_forced || by_lever) {
                let is_ahead = Stretch::ahead_of(layout, now, train).nodes.contains(&points.node);
                let movement = self.of(train);
                if train.nodes.contains(&points.node) {
                    movement.thrown_under.push(id);
                } else if is_ahead && (is_forced || movement.sent_by.is_some() || train.shunting) {
                    movement.astray = true;
                }
            }
        }
    }

    /// A person who sends a movement off without a route must keep its way safe.
    fn note_exposed(&mut self, change: &Change, ways: &[Way]) {
        if change.has_keys_of(Operator::Automatic) && !change.has_keys_of(Operator::Person) {
            return;
        }
        for (name, movement) in &mut self.movements {
            if movement.sent_by == Some(Operator::Person) && !movement.astray {
                movement.astray = change.now.train(name).is_some_and(|train| change.is_exposed(train, ways));
            }
        }
    }

    /// What a movement that is astray runs into is excused with it. The one that strikes is told of last.
    fn note_accidents(&mut self, change: &Change) {
        for train in &change.now.trains {
            for accident in change.accidents_of(train) {
                let striker = change.accidents().filter(|(_, other)| *other == accident).last();
                let is_hit =
                    matches!(accident, Accident::Collided(_)) && striker.is_some_and(|(it, _)| self.covers(it));
                let is_harmless = matches!(accident, Accident::OpenCrossing(_));
                if is_hit || (self.covers_accident(&train.id, accident) && !is_harmless) {
                    let movement = self.of(train);
                    movement.astray = true;
                    movement.skidding = true;
                }
            }
        }
    }

    /// Z 9/69 §22.6, §22.7, §29: posts put to stop before a movement, and its route released.
    fn note_lost_protection(&mut self, change: &Change) {
        let Change { layout, before, now, .. } = *change;
        let is_deliberate = change.takes_protection_away();
        let by_stray = change.events().any(|event| {
            matches!(event, Event::Train(name, Happening::Reached(_) | Happening::Accident(_)) if self.covers(name))
        });
        // No lock keeps a frame's route from being set, and its shunting signals from closing, before a movement.
        let by_frame = layout.apparatus == Apparatus::Frame && change.has_keys_of(Operator::Person);
        // A driver whose inattention the instructor ends may by then be too near to stop.
        let was_missed = |post: Element| {
            let repair = Event::Repaired(Fault { kind: FaultKind::Driver, on: Some(post) });
            orders(change.events).any(|(_, order)| matches!(order, Order::Repair(_)))
                && change.events().any(|it| *it == repair)
        };
        let is_repaired = before.faults.len() > now.faults.len();
        if !(is_deliberate || by_stray || by_frame || is_repaired) && self.misleading.is_empty() {
            return;
        }
        for train in &now.trains {
            for (post, node) in posts_in_reach(layout, before, train) {
                let has_closed = is_open_at(layout, before, post, node) && !is_open_at(layout, now, post, node);
                let was_misleading = self.misleading.iter().any(|signal| post == (*signal).into());
                let is_blamed = is_deliberate || by_stray || was_misleading || (by_frame && train.shunting);
                if (has_closed && is_blamed) || was_missed(post) {
                    self.of(train).thrown_back.push(post);
                }
            }
            let stretch = Stretch::ahead_of(layout, now, train);
            let is_freed = |points| before.is_held(layout, points) && !now.is_held(layout, points);
            let is_released = |at: SectionId| before.shown.sections[at].locked && !now.shown.sections[at].locked;
            let has_lost_route = stretch.points(layout).any(|(points, _)| is_freed(points))
                || (train.kmh > 0 && stretch.sections(layout).any(is_released));
            self.of(train).astray |= is_deliberate && has_lost_route;
        }
    }

    /// Vehicles that the instructor puts in a movement's way, or that stray into it.
    fn note_intruders(&mut self, change: &Change, ways: &[Way]) {
        let Change { layout, now, .. } = *change;
        let is_straying = |train: &&TrainView| {
            self.covers(&train.id) && (train.kmh > 0 || change.accidents_of(train).next().is_some())
        };
        let intruders: Vec<&TrainView> =
            now.trains.iter().filter(is_straying).chain(change.placed_vehicles()).collect();
        for intruder in intruders {
            for train in now.trains.iter().filter(|train| train.id != intruder.id) {
                let stretch = Stretch::ahead_of(layout, now, train);
                if intruder.nodes.iter().any(|node| stretch.is_fouled_at(layout, *node)) {
                    self.of(train).astray = true;
                }
            }
            for way in ways.iter().filter(|way| intruder.nodes.iter().any(|node| way.uses(layout, *node))) {
                if let Element::Signal(signal) = way.from {
                    self.misleading.push(signal);
                }
            }
        }
    }

    fn note_barriers(&mut self, change: &Change) {
        let mut keys = change.layout.frame.all(ControlKind::BarrierKey);
        if keys.any(|key| change.now.shown.keys[key].turned && change.hands.of(key) == Operator::Person) {
            for train in &change.now.trains {
                self.of(train).barrier_taken = true;
            }
        }
    }
}

/// The last node before a section that the head of a train has just reached, and the first node in it.
fn entrance(change: &Change, train: &TrainView, section: SectionId) -> Option<(NodeId, NodeId)> {
    let nodes = &change.layout.nodes;
    let place = train.nodes.iter().position(|node| nodes[*node].section == section)?;
    let first = train.nodes[place];
    let behind = place.checked_sub(1).map(|place| train.nodes[place]);
    let behind = behind.or_else(|| change.now.way_from(change.layout, first, train.direction.opposite()).nth(1))?;
    Some((behind, first))
}
