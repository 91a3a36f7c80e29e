//! The train describer: numbers that are keyed in, and step from field to field with the train (Z 9/69 §20).

use super::{Interlocking, Outcome, require};
use crate::layout::{Direction, Layout, LineId, SectionId, SignalId, SignalKind, Table, table_like};
use crate::railway::indications::{Reason, Sound, TrainNumber};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Describer {
    /// Sections without a field hold descriptions too, unseen.
    described: Table<SectionId, Description>,
    pub control: Option<TrainNumber>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Description {
    pub number: Option<TrainNumber>,
    /// Which way its train runs; none for a number that has only been keyed in.
    pub heading: Option<Direction>,
    pub origin: Option<LineId>,
}

impl Describer {
    pub fn new(layout: &Layout) -> Self {
        Self { described: table_like(&layout.sections, Description::default()), control: None }
    }

    pub fn get(&self, section: SectionId) -> Description {
        self.described[section]
    }

    pub fn number_in(&self, section: SectionId) -> Option<TrainNumber> {
        self.described[section].number
    }

    pub fn heading_in(&self, section: SectionId) -> Option<Direction> {
        self.described[section].heading
    }

    pub fn forget_heading(&mut self, section: SectionId) {
        self.described[section] = Description { number: self.number_in(section), ..Description::default() };
    }

    /// A train without a number takes the one that was keyed in ahead of it.
    fn step(&mut self, from: SectionId, to: SectionId, heading: Direction) {
        let moved = std::mem::take(&mut self.described[from]);
        let number = moved.number.or(self.number_in(to));
        self.described[to] = Description { number, heading: Some(heading), origin: moved.origin };
    }

    /// A digit past the last place is lost.
    pub fn key_in(&mut self, digit: u8) {
        let digits = self.control.iter().flat_map(TrainNumber::digits).copied().chain([digit]);
        self.control = TrainNumber::from_digits(digits).or(self.control);
    }

    /// Moves the control field's number to a field, or where that is empty the field's to the control field.
    /// A single digit replaces the first digit only (§20.5).
    pub fn transfer(&mut self, field: SectionId) -> Outcome {
        let shown = &mut self.described[field].number;
        match (self.control.take(), *shown) {
            (Some(new), Some(old)) if new.digits().len() == 1 => *shown = Some(old.with_first_digit(new.first_digit())),
            (Some(new), _) => *shown = Some(new),
            (None, old) => {
                require(old.is_some(), || Reason::NothingToTransfer.on(field))?;
                self.control = shown.take();
            }
        }
        Ok(())
    }

    pub fn erase(&mut self, field: SectionId) {
        self.described[field].number = None;
    }
}

impl Interlocking {
    pub(super) fn announce(&mut self, id: LineId, number: Option<TrainNumber>) {
        let line = &self.layout.lines[id];
        if let Some(signal) = line.first_signal {
            let description = Description { number, heading: Some(line.outward.opposite()), origin: Some(id) };
            self.describer.described[self.layout.approach_of(signal)] = description;
        }
        self.sound(Sound::BlockBell);
    }

    /// Steps descriptions past block signals, and drops what a train has left behind.
    pub(super) fn step_numbers_on_line(&mut self, section: SectionId) {
        let layout = self.layout.clone();
        let on_line = layout.sections[section].line.is_some();
        if !self.occupied[section] && !on_line {
            return self.describer.forget_heading(section);
        } else if !on_line {
            return;
        }
        for signal in layout.signals.iter().filter(|signal| signal.kind == SignalKind::Block) {
            let route = &layout.routes[signal.routes[0]];
            let (from, to) = (route.approach, route.steps[0].section);
            // Into a section that wrongly shows occupied, the number steps when the train has left the last.
            let passed = self.occupied[to] && section == if self.occupied[section] { to } else { from };
            if passed && self.describer.heading_in(from) == Some(signal.facing) {
                self.describer.step(from, to, signal.facing);
                self.ring_on_approach(to);
            }
        }
        if !self.occupied[section] {
            self.describer.described[section] = Description::default();
        }
    }

    /// A train has passed the start signal of this claim. One that stood astride it may have left its track already.
    pub(super) fn pick_up_number(&mut self, index: usize, signal: SignalId, left_approach: bool) {
        let berth = self.berth_before(signal);
        let has_left = self.describer.heading_in(berth).is_some() || (left_approach && self.is_head_beyond(signal));
        if self.occupied[berth] || (has_left && !self.is_claimed(berth)) {
            self.claims[index].described = Some(berth);
        }
    }

    pub(super) fn hand_back_number(&mut self, index: usize, signal: SignalId) {
        let berth = self.berth_before(signal);
        if let Some(ahead) = self.claims[index].described.take().filter(|_| self.occupied[berth]) {
            self.describer.step(ahead, berth, self.layout.signals[signal].facing);
        }
    }

    /// As the head of a train leaves a field's track, its number jumps to the next field, or to the route's end.
    pub(super) fn carry_number(&mut self, index: usize) {
        let layout = self.layout.clone();
        let claim = &self.claims[index];
        let (route, Some(from)) = (&layout.routes[claim.route], claim.described) else { return };
        let berth = layout.berth_step(route);
        let has_field = |step: &usize| layout.sections[route.steps[*step].section].field.is_some();
        let next = (claim.reached - 1..berth).find(has_field).unwrap_or(berth);
        let to = route.steps[next].section;
        if to != from && claim.reached <= berth + 1 {
            self.claims[index].described = Some(to);
            self.describer.step(from, to, route.direction);
        }
    }

    pub(super) fn berth_before(&self, signal: SignalId) -> SectionId {
        self.layout.berth_before(signal, |points| self.controls.points[points])
    }

    fn is_claimed(&self, section: SectionId) -> bool {
        self.claims.iter().any(|claim| claim.holds(&self.layout, section))
    }
}
