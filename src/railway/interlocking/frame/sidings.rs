//! The key of a siding whose hand points lie out in a line (DV 665b §46 to §51).
//!
//! The key is part of the line block. One control frees it, and from then on the station keeps the line's direction.
//! Another control is the lock that the key is taken out of. While it is out, no exit clears on to that line.

use super::FrameLogic;
use super::block::joins_line;
use super::levers::lever_lie;
use crate::layout::{KeyId, LineId, PointsId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::{Outcome, require};

impl FrameLogic {
    /// Frees the key of hand points, or takes that back.
    pub(super) fn toggle_key_release(&mut self, core: &Core, points: PointsId) -> Outcome {
        require(!core.is_key_out(points), || Reason::KeyOut.on(points))?;
        if self.freed_keys.contains(&points) {
            self.freed_keys.remove(&points);
        } else {
            self.check_line_at_rest(core, points)?;
            self.freed_keys.insert(points);
        }
        Ok(())
    }

    pub(super) fn take_siding_key(&mut self, core: &mut Core, lock: KeyId) -> Outcome {
        let Some(points) = core.layout.target_of::<PointsId>(lock) else { return Ok(()) };
        self.check_points_unlocked(core, points)?;
        if !self.is_overridden(core, lock) {
            require(self.freed_keys.contains(&points), || Reason::NoRelease.on(lock))?;
            self.check_line_at_rest(core, points)?;
        }
        self.freed_keys.insert(points);
        core.controls.keys_out.push(points);
        Ok(())
    }

    pub(super) fn return_siding_key(&mut self, core: &mut Core, lock: KeyId) -> Outcome {
        let Some(points) = core.layout.target_of::<PointsId>(lock) else { return Ok(()) };
        require(lever_lie(core, points) == core.layout.points[points].normal, || Reason::PointsWrong.on(points))?;
        core.put_key_back(points)?;
        self.freed_keys.remove(&points);
        Ok(())
    }

    /// Checks that the block of the line that hand points lie in is at rest, with the direction at the station.
    fn check_line_at_rest(&self, core: &Core, points: PointsId) -> Outcome {
        let Some(line) = core.line_of_points(points) else { return Ok(()) };
        let layout = &*core.layout;
        for setting in &self.settings {
            let uses_line = joins_line(layout, &layout.routes[setting.route], line);
            require(!uses_line, || Reason::PutBackFirst.on(setting.lever))?;
        }
        core.check_block_works(line)?;
        core.check_has_direction(line)?;
        require(core.is_line_clear(line), || Reason::LineBlocked.on(line))
    }

    /// Checks that no key of a siding on this line is out.
    pub(super) fn check_siding_keys_in(&self, core: &Core, line: LineId) -> Outcome {
        for points in self.freed_keys_on(core, line) {
            require(!core.is_key_out(points), || Reason::KeyOut.on(points))?;
        }
        Ok(())
    }

    pub(super) fn is_held_for_siding(&self, core: &Core, line: LineId) -> bool {
        self.freed_keys_on(core, line).next().is_some()
    }

    /// The hand points in a line whose keys are freed.
    fn freed_keys_on(&self, core: &Core, line: LineId) -> impl Iterator<Item = PointsId> {
        self.freed_keys.iter().copied().filter(move |points| core.line_of_points(*points) == Some(line))
    }
}
