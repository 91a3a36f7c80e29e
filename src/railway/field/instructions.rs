//! Putting vehicles on the track, and orders to their drivers.

use super::body::Body;
use super::driver::{Authority, Call, Mode, Train, from_kmh};
use super::{Class, Doing, Field, Instruction, TrainId};
use crate::base::same_name;
use crate::layout::{Direction, NodeId, SectionId, SectionKind};
use crate::railway::indications::{DwarfAspect, Reason, Refusal};
use crate::railway::wiring::Controls;

const WAGON: i64 = 12_000;
/// Vehicles can be coupled across a gap of this many millimetres.
const COUPLING_REACH: i64 = 6_000;
/// Km/h of wagons that have been pushed off.
const ROLLING: u16 = 15;

fn wagon_name(section: &str) -> TrainId {
    TrainId::new(&format!("[{section}]"))
}

impl Field {
    pub(super) fn add_train(&mut self, train: Train) {
        self.circuits.lay(&self.layout, &train.body);
        self.trains.push(train);
        self.stir();
    }

    fn remove_train(&mut self, index: usize) -> Train {
        let train = self.trains.remove(index);
        self.circuits.lift(&self.layout, &train.body);
        train
    }

    /// Stands a wagon as near the middle of a section as there is room.
    pub(super) fn put_wagon(&mut self, id: SectionId) {
        let layout = self.layout.clone();
        let (section, name) = (&layout.sections[id], wagon_name(layout.name_of(id)));
        let free = section.nodes.iter().copied().filter(|node| self.circuits.trains_on(*node) == 0);
        let node = free.min_by_key(|node| (layout.nodes[*node].tile.x - section.at.x).abs());
        if let Some(node) = node.filter(|_| self.trains.iter().all(|train| train.id != name)) {
            let size = layout.nodes[node].length;
            let body = Body::along(&layout, &[node], Direction::East, (size - WAGON.min(size)) / 2, WAGON.min(size));
            self.add_train(Train::standing(&layout, name, body, false));
        }
    }

    /// Takes away all that stands in a section without an engine.
    pub(super) fn take_wagons(&mut self, section: SectionId) {
        let layout = self.layout.clone();
        let is_there = |train: &Train| train.body.nodes.iter().any(|node| layout.nodes[*node].section == section);
        while let Some(index) = self.trains.iter().position(|train| !train.engine && is_there(train)) {
            self.remove_train(index);
        }
    }

    pub(super) fn check_name_is_free(&self, name: &str) -> Result<(), Refusal> {
        if self.trains().any(|train| same_name(&train.id, name)) { Err(Reason::TrainExists.into()) } else { Ok(()) }
    }

    /// Stands vehicles in the middle of a track, or else wherever there is room on it.
    pub(super) fn place(&mut self, name: &str, id: SectionId, metres: u32, engine: bool) -> Result<(), Refusal> {
        self.check_name_is_free(name)?;
        let layout = self.layout.clone();
        let (track, length) = (&layout.sections[id], i64::from(metres) * 1000);
        if track.kind == SectionKind::Junction || !(1..track.length).contains(&length) {
            return Err(Reason::NoRoom.on(id));
        }
        let room = track.length - length;
        let mut places = [8, 4, 12, 1, 15].into_iter().map(|sixteenths| room * sixteenths / 16);
        let body = places.find_map(|offset| {
            let body = Body::along(&layout, &track.nodes, Direction::East, offset, length);
            body.nodes.iter().all(|node| self.circuits.trains_on(*node) == 0).then_some(body)
        });
        self.add_train(Train::standing(&layout, TrainId::new(name), body.ok_or(Reason::NoRoom.on(id))?, engine));
        Ok(())
    }

    pub(super) fn instruct(
        &mut self,
        name: &str,
        instruction: Instruction,
        controls: &Controls,
    ) -> Result<(), Refusal> {
        let Some(index) = self.trains.iter().position(|train| same_name(&train.id, name)) else {
            let cancelled = instruction == Instruction::Remove && self.offers.cancel(name);
            return if cancelled { Ok(()) } else { Err(Reason::TrainUnknown.into()) };
        };
        let layout = self.layout.clone();
        let train = &self.trains[index];
        let changes_ends = match instruction {
            Instruction::Shunt(way) => way != train.body.direction,
            Instruction::SetBack => !train.set_back,
            Instruction::Dispatch => train.set_back,
            other => other == Instruction::Reverse,
        };
        let needs_rest = matches!(instruction, Instruction::Couple | Instruction::Uncouple(_) | Instruction::Kick(_));
        if instruction != Instruction::Remove && (!train.engine || train.doing == Doing::Wrecked) {
            return Err(Reason::TrainCannot.into());
        } else if train.speed > 0 && (changes_ends || needs_rest) {
            return Err(Reason::TrainMoving.into());
        } else if (changes_ends || matches!(instruction, Instruction::Kick(_))) && !self.can_change_ends(train) {
            return Err(Reason::TrainCannot.into());
        }
        let train = &mut self.trains[index];
        let halted = matches!(train.mode, Mode::Halted(_));
        if changes_ends {
            train.reverse(&layout);
        }
        match instruction {
            Instruction::Shunt(_) | Instruction::SetBack => {
                train.set_back = instruction == Instruction::SetBack;
                train.doing = Doing::Shunting;
                train.begin_shunting();
                if train.authority == Authority::None {
                    train.authority = Authority::ToNextPost;
                }
            }
            Instruction::Reverse => {}
            Instruction::Slow(kmh) => train.ordered_speed = Some(from_kmh(kmh)),
            Instruction::Kick(track) => self.kick(index, track)?,
            Instruction::Halt if halted => {}
            Instruction::Halt => {
                train.mode = Mode::Halted(Doing::Standing);
                train.doing = if train.speed == 0 { Doing::Standing } else { train.doing };
            }
            Instruction::Pass => self.order_to_pass(index, controls)?,
            Instruction::Dispatch => self.dispatch(index),
            Instruction::Couple => self.couple(index)?,
            Instruction::Uncouple(metres) => self.uncouple(index, metres)?,
            Instruction::Remove => drop(self.remove_train(index)),
        }
        Ok(())
    }

    /// Lifts a speed order, gives the departure by word of mouth, or has vehicles go on as a train.
    fn dispatch(&mut self, index: usize) {
        let train = &mut self.trains[index];
        train.ordered_speed = None;
        if train.mode == Mode::Train {
            if train.call == Call::Ready && matches!(train.doing, Doing::WaitingForDeparture(_)) {
                self.give_departure(index);
            }
            return;
        }
        train.mode = Mode::Train;
        if std::mem::take(&mut train.is_shunting) {
            train.take_signalled_speed();
            train.expects = None;
        }
        if matches!(train.call, Call::Empty | Call::Fetching) {
            train.call = Call::Done;
        }
        // What let it shunt past a post, or failed to stop it there, does not let it start from there as a train.
        if train.authority == Authority::ToNextPost && self.post_astride(&self.trains[index]).is_some() {
            self.trains[index].authority = Authority::None;
        }
    }

    pub(super) fn detain(&mut self, name: &str, detained: bool) -> Result<(), Refusal> {
        match self.trains.iter_mut().find(|train| same_name(&train.id, name)) {
            Some(train) => train.detained = detained,
            None => self.offers.change(name, |offer| offer.detained = detained)?,
        }
        Ok(())
    }

    /// Uncouples the wagons on the side of `track`. They wait for the first dwarf, and heed no other.
    fn kick(&mut self, index: usize, track: SectionId) -> Result<(), Refusal> {
        let layout = self.layout.clone();
        let train = &mut self.trains[index];
        let here = layout.nodes[train.body.head_node()].section;
        if track == here || layout.sections[track].kind != SectionKind::Track {
            return Err(Reason::NotApplicable.on(track));
        }
        let towards =
            if layout.sections[track].at.x > layout.sections[here].at.x { Direction::East } else { Direction::West };
        if train.body.direction == towards {
            train.reverse(&layout);
        }
        self.uncouple(index, None)?;
        if let Some(wagons) = self.trains.last_mut() {
            wagons.reverse(&layout);
            (wagons.mode, wagons.kicked_to, wagons.ordered_speed) = (Mode::Shunt, Some(track), Some(from_kmh(ROLLING)));
        }
        Ok(())
    }

    pub(super) fn is_first_dwarf_open(&self, index: usize, controls: &Controls) -> bool {
        let body = &self.trains[index].body;
        let mut way = self.way_from(body.head_node(), body.direction);
        let dwarf = way.find_map(|node| self.layout.nodes[node].dwarf[body.direction]);
        dwarf.is_some_and(|dwarf| controls.dwarfs[dwarf] != DwarfAspect::Stop)
    }

    /// Wagons that have rolled to a stand stay there.
    pub(super) fn end_fly_shunt(&mut self, index: usize) {
        let train = &mut self.trains[index];
        if train.kicked_to.take().is_some() && train.mode == Mode::Shunt {
            (train.mode, train.doing, train.ordered_speed) = (Mode::Halted(Doing::Standing), Doing::Standing, None);
        }
    }

    /// Couples at the head, or else at the tail.
    fn couple(&mut self, index: usize) -> Result<(), Refusal> {
        let layout = self.layout.clone();
        let mut found = self.touching(index).map(|found| (found, false));
        if found.is_none() && self.can_change_ends(&self.trains[index]) {
            self.trains[index].body.reverse(&layout);
            found = self.touching(index).map(|found| (found, true));
            self.trains[index].body.reverse(&layout);
        }
        let (other, at_tail) = found.ok_or(Reason::NothingToCouple)?;
        let (mut own, mut added) = (self.trains[index].body.clone(), self.trains[other].body.clone());
        if added.direction != own.direction {
            added.reverse(&layout);
        }
        let length = own.length(&layout) + added.length(&layout);
        let (rear, front) = if at_tail { (&added, &own) } else { (&own, &added) };
        let mut way: Vec<NodeId> = rear.nodes.iter().copied().collect();
        let link = self.next_node(rear.head_node(), own.direction).filter(|_| !front.nodes.contains(&rear.head_node()));
        way.extend(link.into_iter().chain(front.nodes.iter().copied()));
        way.dedup();
        own = Body::along(&layout, &way, own.direction, rear.tail, length);
        self.reshape(index, own);
        self.trains[index].key = self.trains[index].key.or(self.trains[other].key);
        self.remove_train(other);
        Ok(())
    }

    /// The standing vehicles that the head of a train touches.
    fn touching(&self, index: usize) -> Option<usize> {
        let body = &self.trains[index].body;
        let (head, rest) = (body.head_node(), self.layout.nodes[body.head_node()].length - body.head);
        let next = self.next_node(head, body.direction).map(|next| (next, rest));
        let mut nodes = [(head, -body.head)].into_iter().chain(next);
        let (node, (gap, other)) =
            nodes.find_map(|(node, start)| Some((node, self.vehicles_on(index, node, start)?)))?;
        let ends = &self.trains[other].body.nodes;
        let end_on = node == ends[0] || node == ends[ends.len() - 1];
        (gap <= COUPLING_REACH && end_on && self.trains[other].speed == 0).then_some(other)
    }

    /// The part that is left stands at the rear, seen in the direction in which the train last moved.
    fn uncouple(&mut self, index: usize, metres: Option<u32>) -> Result<(), Refusal> {
        let layout = self.layout.clone();
        let train = &self.trains[index];
        let most = train.metres.saturating_sub(Class::Engine.usual_metres());
        let rear = metres.unwrap_or(most);
        let (body, head_size) = (&train.body, layout.nodes[train.body.head_node()].length);
        if !(1..=most).contains(&rear) || body.tail < 0 || body.head > head_size {
            return Err(Reason::TrainCannot.into());
        }
        let (left, kept) = body.split(&layout, i64::from(rear) * 1000);
        let mut names = (2..).map(|part| format!("{}-{part}", train.id));
        let name = names.find(|name| self.check_name_is_free(name).is_ok()).unwrap_or_default();
        self.reshape(index, kept);
        self.add_train(Train::standing(&layout, TrainId::new(&name), left, false));
        Ok(())
    }

    /// The train waits for its next instruction with its new length.
    fn reshape(&mut self, index: usize, body: Body) {
        let train = &mut self.trains[index];
        self.circuits.lay(&self.layout, &body);
        self.circuits.lift(&self.layout, &train.body);
        train.held_speeds.clear();
        train.metres = (body.length(&self.layout) / 1000) as u32;
        (train.body, train.mode, train.doing) = (body, Mode::Halted(Doing::Standing), Doing::Standing);
    }
}
