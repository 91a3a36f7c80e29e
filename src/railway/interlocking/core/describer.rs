//! The train describer: numbers that are keyed in, and step from field to field with the train (Z 9/69 §20).
//!
//! A *number field* is the display in a track of the diagram. The *control field* above the keypad shows the digits as
//! they are keyed in.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Core;
use crate::base::is_default;
use crate::layout::{Direction, Layout, LineId, SectionId, SignalKind, Table, table_like};
use crate::railway::indications::{Reason, Sound, TrainNumber};
use crate::railway::interlocking::Outcome;

#[derive(Clone, Debug)]
pub(crate) struct Describer {
    /// Sections without a number field hold descriptions too, unseen.
    pub(super) descriptions: Table<SectionId, Description>,
    pub(super) control_field: Option<TrainNumber>,
}

/// What the describer knows of the train in one section.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Description {
    #[serde(skip_serializing_if = "is_default")]
    pub number: Option<TrainNumber>,
    /// Which way the train runs; none for a number that has only been keyed in.
    #[serde(skip_serializing_if = "is_default")]
    pub heading: Option<Direction>,
    /// The line that the train came in by.
    #[serde(skip_serializing_if = "is_default")]
    pub origin: Option<LineId>,
}

impl Describer {
    pub fn new(layout: &Layout) -> Self {
        Self { descriptions: table_like(&layout.sections, Description::default()), control_field: None }
    }

    pub fn description_in(&self, section: SectionId) -> Description {
        self.descriptions[section]
    }

    pub fn number_in(&self, section: SectionId) -> Option<TrainNumber> {
        self.descriptions[section].number
    }

    pub fn heading_in(&self, section: SectionId) -> Option<Direction> {
        self.descriptions[section].heading
    }

    pub fn control_field(&self) -> Option<TrainNumber> {
        self.control_field
    }

    /// Forgets that a train is in a section, and leaves only its number there.
    pub fn forget_train(&mut self, section: SectionId) {
        self.descriptions[section] = Description { number: self.number_in(section), ..Description::default() };
    }

    /// Moves a description on with its train. A train without a number takes the one that was keyed in ahead of it.
    pub fn step(&mut self, from: SectionId, to: SectionId, heading: Direction) {
        let moved = std::mem::take(&mut self.descriptions[from]);
        let number = moved.number.or(self.number_in(to));
        self.descriptions[to] = Description { number, heading: Some(heading), origin: moved.origin };
    }

    /// Adds a digit to the control field. One past the last place is lost.
    pub fn key_in(&mut self, digit: u8) {
        let so_far = self.control_field.as_ref().map_or(&[][..], TrainNumber::digits);
        if let Some(longer) = TrainNumber::from_digits(so_far.iter().copied().chain([digit])) {
            self.control_field = Some(longer);
        }
    }

    /// Moves the number in the control field to a number field. With the control field empty, it moves the other way.
    pub fn transfer(&mut self, field: SectionId) -> Outcome {
        let in_field = &mut self.descriptions[field].number;
        match (self.control_field.take(), *in_field) {
            // §20.5: a single digit replaces the first digit only.
            (Some(keyed), Some(old)) if keyed.digits().len() == 1 => {
                *in_field = Some(old.with_first_digit(keyed.first_digit()));
            }
            (Some(keyed), _) => *in_field = Some(keyed),
            (None, Some(_)) => self.control_field = in_field.take(),
            (None, None) => return Err(Reason::NothingToTransfer.on(field)),
        }
        Ok(())
    }

    pub fn erase(&mut self, field: SectionId) {
        self.descriptions[field].number = None;
    }

    pub fn erase_control_field(&mut self) {
        self.control_field = None;
    }
}

impl Core {
    /// A neighbour has sent a train. Its description appears before the first signal that it will meet.
    pub fn announce_train(&mut self, id: LineId, number: Option<TrainNumber>) {
        let line = &self.layout.lines[id];
        if let Some(signal) = line.first_signal {
            let description = Description { number, heading: Some(line.outward.opposite()), origin: Some(id) };
            self.describer.descriptions[self.layout.approach_of(signal)] = description;
        }
        self.sound(Sound::BlockBell);
    }

    /// Steps descriptions past block signals, and drops what a train has left behind in a section that has changed.
    pub fn step_numbers_on_line(&mut self, changed: SectionId) {
        let is_clear = !self.occupied[changed];
        if self.layout.sections[changed].line.is_some() {
            self.step_past_block_signals(changed);
            if is_clear {
                self.describer.descriptions[changed] = Description::default();
            }
        } else if is_clear {
            self.describer.forget_train(changed);
        }
    }

    fn step_past_block_signals(&mut self, changed: SectionId) {
        let layout = Arc::clone(&self.layout);
        for (id, signal) in layout.signals.iter_enumerated() {
            if signal.kind != SignalKind::Block {
                continue;
            }
            let route = &layout.routes[self.block_route(id)];
            let before = route.approach;
            let beyond = route.steps[0].section;

            let has_entered = changed == beyond && self.occupied[beyond];
            // Into a section that wrongly shows occupied, the number steps when the train has left the last.
            let has_left = changed == before && !self.occupied[before] && self.occupied[beyond];
            if (has_entered || has_left) && self.describer.heading_in(before) == Some(signal.facing) {
                self.describer.step(before, beyond, signal.facing);
                self.ring_on_approach(beyond);
            }
        }
    }
}
