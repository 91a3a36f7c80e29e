//! Block fields, which are worked by hand behind each train on a one-way line (DV 899 §22, §45).
//!
//! A *block field* is a plunger over a disc that shows white at rest, and red while a train is on its line. The
//! *start field* of an outward line is worked behind a train that has left, and the neighbour frees it again. The
//! *end field* of an inward line turns red when the neighbour sends a train, and is worked once that has arrived.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::FrameLogic;
use crate::base::Time;
use crate::layout::{ControlKind, Flow, KeyId, Layout, LineId, Route, SectionId};
use crate::railway::indications::{Reason, Sound};
use crate::railway::interlocking::core::{Core, WaivedChecks};
use crate::railway::interlocking::{Outcome, require};

/// How long a neighbour takes to work its end field once it may.
const NEIGHBOURS_DELAY: Duration = Duration::from_secs(10);

/// The state of a line's block field, away from rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) enum BlockField {
    /// A train has left, and the start field has yet to be worked. The exit signal is locked already.
    Owed,
    /// The start field is red, and the train is on its way.
    Sent,
    /// The train has reached the neighbour, who frees the start field at this time.
    Delivered { freed_at: Time },
    /// The end field is red.
    Announced,
    /// The train has come in, and has freed the lock over the end field.
    Arrived,
}

impl BlockField {
    pub fn timer(&self) -> Option<Time> {
        match self {
            Self::Delivered { freed_at } => Some(*freed_at),
            _ => None,
        }
    }
}

impl FrameLogic {
    /// Checks all that the line block asks of an exit.
    pub(super) fn check_line_for(&self, core: &Core, route: &Route, waivers: WaivedChecks) -> Outcome {
        let Some(line) = route.exit_line else { return Ok(()) };
        self.check_siding_keys_in(core, line)?;
        self.check_field_at_rest(core, line)?;
        core.check_block(route, waivers)?;
        // The bypass is for a failed block. It sends no train against the direction, or after another.
        core.check_has_direction(line)?;
        require(core.is_line_clear(line), || Reason::LineBlocked.on(line))
    }

    fn check_field_at_rest(&self, core: &Core, line: LineId) -> Outcome {
        match (self.block_fields.get(&line), core.layout.control_for(ControlKind::StartField, line)) {
            (None, _) => Ok(()),
            (Some(BlockField::Owed), Some(start_field)) => Err(Reason::PressFirst.on(start_field)),
            (Some(_), _) => Err(Reason::LineBlocked.on(line)),
        }
    }

    /// What an axle does to the block fields as it runs on to a section, or leaves it.
    pub(super) fn work_block_contacts(&mut self, core: &Core, changed: SectionId) {
        if core.occupied[changed] {
            self.note_train_on_line(core, changed);
        } else {
            self.free_end_fields(core, changed);
        }
    }

    fn note_train_on_line(&mut self, core: &Core, section: SectionId) {
        let layout = &*core.layout;
        let Some(line) = layout.sections[section].line else { return };
        let is_at_neighbours_end = layout.lines[line].sections.last() == Some(&section);
        if layout.control_for(ControlKind::StartField, line).is_some() {
            self.block_fields.entry(line).or_insert(BlockField::Owed);
        } else if layout.control_for(ControlKind::EndField, line).is_some() && is_at_neighbours_end {
            self.block_fields.insert(line, BlockField::Announced);
        }
    }

    /// The last axle of a train frees an end field as it leaves that field's track circuit, with the line clear.
    fn free_end_fields(&mut self, core: &Core, cleared: SectionId) {
        let layout = &*core.layout;
        for end_field in layout.frame.controls_of_kind(ControlKind::EndField) {
            if layout.frame.controls[&end_field].sections.contains(&cleared)
                && let Some(line) = layout.target_of::<LineId>(end_field)
                && core.is_line_clear(line)
                && let Some(field) = self.block_fields.get_mut(&line)
            {
                *field = BlockField::Arrived;
            }
        }
    }

    /// A train that has lost a wagon frees its end field only once that is off the line too.
    pub fn note_line_searched(&mut self, line: LineId) {
        if let Some(field @ BlockField::Announced) = self.block_fields.get_mut(&line) {
            *field = BlockField::Arrived;
        }
    }

    pub(super) fn work_start_field(&mut self, core: &mut Core, key: KeyId, line: LineId) -> Outcome {
        require(self.block_fields.get(&line) == Some(&BlockField::Owed), || Reason::NothingToBlock.on(key))?;
        check_field_can_be_worked(core, line)?;
        self.block_fields.insert(line, BlockField::Sent);
        self.spend_overrides(core, key);
        core.sound(Sound::Relay);
        Ok(())
    }

    pub(super) fn work_end_field(&mut self, core: &mut Core, key: KeyId, line: LineId) -> Outcome {
        let Some(&field) = self.block_fields.get(&line) else { return Err(Reason::NothingToBlock.on(key)) };
        require(field == BlockField::Arrived || self.is_overridden(core, key), || Reason::TrainNotIn.on(line))?;
        check_field_can_be_worked(core, line)?;
        self.block_fields.remove(&line);
        self.spend_overrides(core, key);
        core.sound(Sound::Relay);
        Ok(())
    }

    /// The neighbours free the start fields behind the trains that have reached them.
    pub(super) fn await_neighbours_fields(&mut self, core: &mut Core) {
        for line in core.layout.lines.indices() {
            let Some(field) = self.block_fields.get_mut(&line) else { continue };
            let can_be_freed = core.is_line_clear(line) && !core.blocks[line].far_end.is_disturbed;
            match *field {
                BlockField::Sent if can_be_freed => {
                    *field = BlockField::Delivered { freed_at: core.now + NEIGHBOURS_DELAY };
                }
                BlockField::Delivered { .. } if !can_be_freed => *field = BlockField::Sent,
                BlockField::Delivered { freed_at } if freed_at <= core.now => {
                    self.block_fields.remove(&line);
                    core.sound(Sound::BlockBell);
                }
                _ => {}
            }
        }
    }

    /// Whether a field keeps the neighbour from sending. With the block failed, trains go by telephone instead.
    pub fn keeps_line_blocked(&self, core: &Core, line: LineId) -> bool {
        self.block_fields.contains_key(&line) && !core.blocks[line].far_end.is_disturbed
    }

    pub(super) fn is_field_red(&self, line: LineId) -> bool {
        self.block_fields.get(&line).is_some_and(|field| *field != BlockField::Owed)
    }

    /// Whether a released exit or a siding's key keeps the direction of a line at the station.
    pub fn keeps_direction(&self, core: &Core, line: LineId) -> bool {
        let has_released_exit = self.released_routes().any(|route| core.layout.routes[route].exit_line == Some(line));
        (has_released_exit && core.blocks[line].flow == Flow::Out) || self.is_held_for_siding(core, line)
    }
}

/// Whether a route leads out on to a line, or in from it.
pub(super) fn joins_line(layout: &Layout, route: &Route, line: LineId) -> bool {
    route.exit_line == Some(line) || layout.sections[route.approach].line == Some(line)
}

/// A field can be worked only with the cranks of its line back, and the block in order.
fn check_field_can_be_worked(core: &Core, line: LineId) -> Outcome {
    let layout = &*core.layout;
    for (id, signal) in layout.signals.iter_enumerated() {
        if !signal.routes.iter().any(|route| joins_line(layout, &layout.routes[*route], line)) {
            continue;
        }
        for crank in layout.controls_for(ControlKind::Crank, id) {
            require(!core.is_turned(crank), || Reason::PutBackFirst.on(crank))?;
        }
    }
    core.check_block_works(line)
}
