//! Block fields (DV 899 §22, §45), and a siding's key in the line block (DV 665b §46 to §51).

use std::time::Duration;

use crate::base::Time;
use crate::layout::{ControlKind, Flow, KeyId, LineId, PointsId, RouteId, SectionId};
use crate::railway::indications::{Reason, Sound};
use crate::railway::interlocking::claims::Waivers;
use crate::railway::interlocking::{Interlocking, Outcome, all, require};

/// How long a neighbour takes to work its end field once it may.
const ANSWER: Duration = Duration::from_secs(10);

/// The state of a line's block field, away from rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Field {
    /// A train has left, and the start field has yet to be worked. The exit signal is locked already.
    Owed,
    /// The start field is red until the neighbour frees it, at this time once the train is there.
    Sent(Option<Time>),
    /// The end field is red.
    Announced,
    /// The train has freed the release lock over the end field.
    Arrived,
}

impl Field {
    pub fn timer(&self) -> Option<Time> {
        if let Self::Sent(time) = self { *time } else { None }
    }
}

impl Interlocking {
    /// Checks all that the line block asks of an exit.
    pub(super) fn check_line_for(&self, id: RouteId, waivers: Waivers) -> Outcome {
        let route = &self.layout.routes[id];
        let Some(line) = route.line else { return Ok(()) };
        all(self.frame.freed_keys.iter().filter(|it| self.line_of_hand_points(**it) == Some(line)), |points| {
            require(!self.controls.keys_out.contains(points), || Reason::KeyOut.on(*points))
        })?;
        match (self.frame.fields.get(&line), self.layout.control_for(ControlKind::StartField, line)) {
            (Some(Field::Owed), Some(field)) => return Err(Reason::PressFirst.on(field)),
            (Some(_), _) => return Err(Reason::LineBlocked.on(line)),
            (None, _) => {}
        }
        self.check_block(route, waivers)?;
        // The bypass is for a failed block. It sends no train against the direction, or after another.
        require(self.blocks[line].flow == Flow::Out, || Reason::NoDirection.on(line))?;
        require(self.is_line_clear(line), || Reason::LineBlocked.on(line))
    }

    pub(super) fn watch_fields(&mut self, section: SectionId) {
        let layout = self.layout.clone();
        if let Some(line) = layout.sections[section].line.filter(|_| self.occupied[section]) {
            let is_end = |section| layout.lines[line].sections.last() == Some(&section);
            if layout.control_for(ControlKind::StartField, line).is_some() {
                self.frame.fields.entry(line).or_insert(Field::Owed);
            } else if layout.control_for(ControlKind::EndField, line).is_some() && is_end(section) {
                self.frame.fields.insert(line, Field::Announced);
            }
        }
        let locks = layout
            .frame
            .all(ControlKind::EndField)
            .filter(|key| layout.frame.controls[key].sections.contains(&section));
        for line in locks.filter_map(|key| layout.target_of::<LineId>(key)) {
            if !self.occupied[section] && self.is_line_clear(line) {
                self.frame.fields.entry(line).and_modify(|field| *field = Field::Arrived);
            }
        }
    }

    /// A field can be worked only with the cranks of its line back.
    pub(super) fn work_field(&mut self, key: KeyId, part: ControlKind) -> Outcome {
        let layout = self.layout.clone();
        let Some(line) = layout.target_of::<LineId>(key) else { return Ok(()) };
        let next = match (part, self.frame.fields.get(&line)) {
            (ControlKind::StartField, Some(Field::Owed)) => Some(Field::Sent(None)),
            (ControlKind::EndField, Some(Field::Arrived)) => None,
            (ControlKind::EndField, Some(_)) if self.is_overridden(key) => None,
            (ControlKind::EndField, Some(_)) => return Err(Reason::TrainNotIn.on(line)),
            _ => return Err(Reason::NothingToBlock.on(key)),
        };
        let on_line = |id: &&RouteId| {
            let route = &layout.routes[**id];
            route.line == Some(line) || layout.sections[route.approach].line == Some(line)
        };
        let signals = layout.signals.indices().filter(|id| layout.signals[*id].routes.iter().any(|it| on_line(&it)));
        all(signals.flat_map(|signal| layout.controls_for(ControlKind::Crank, signal)), |crank| {
            require(!self.is_turned(crank), || Reason::PutBackFirst.on(crank))
        })?;
        require(!self.blocks[line].far.disturbed, || Reason::BlockDisturbed.on(line))?;
        self.frame.fields.remove(&line);
        self.frame.fields.extend(next.map(|next| (line, next)));
        self.spend_override(key);
        self.sound(Sound::Relay);
        Ok(())
    }

    /// The neighbours free the start fields behind the trains that have reached them.
    pub(super) fn return_fields(&mut self) {
        for (line, field) in self.frame.fields.clone() {
            match field {
                Field::Sent(_) if !self.is_line_clear(line) || self.blocks[line].far.disturbed => {
                    self.frame.fields.insert(line, Field::Sent(None));
                }
                Field::Sent(None) => _ = self.frame.fields.insert(line, Field::Sent(Some(self.now + ANSWER))),
                Field::Sent(Some(time)) if time <= self.now => {
                    self.frame.fields.remove(&line);
                    self.sound(Sound::BlockBell);
                }
                _ => {}
            }
        }
    }

    /// Whether a field keeps the neighbour from sending. With the block failed, trains go by telephone instead.
    pub(in crate::railway::interlocking) fn is_field_blocked(&self, line: LineId) -> bool {
        self.frame.fields.contains_key(&line) && !self.blocks[line].far.disturbed
    }

    pub(super) fn is_field_red(&self, line: LineId) -> bool {
        self.frame.fields.get(&line).is_some_and(|field| *field != Field::Owed)
    }

    /// Whether a released exit or a siding's key keeps the direction of a line at the station.
    pub(in crate::railway::interlocking) fn is_kept_by_frame(&self, line: LineId) -> bool {
        let is_released = self.released_routes().any(|route| self.layout.routes[route].line == Some(line));
        (is_released && self.blocks[line].flow == Flow::Out) || self.is_held_for_siding(line)
    }

    pub(super) fn is_held_for_siding(&self, line: LineId) -> bool {
        self.frame.freed_keys.iter().any(|points| self.line_of_hand_points(*points) == Some(line))
    }

    /// Checks that the block of the line that hand points lie in is at rest, with the direction at the station.
    fn check_line_at_rest(&self, points: PointsId) -> Outcome {
        let Some(line) = self.line_of_hand_points(points) else { return Ok(()) };
        all(&self.frame.settings, |setting| {
            let route = &self.layout.routes[setting.route];
            let concerned = route.line == Some(line) || self.layout.sections[route.approach].line == Some(line);
            require(!concerned, || Reason::PutBackFirst.on(setting.lever))
        })?;
        require(!self.blocks[line].far.disturbed, || Reason::BlockDisturbed.on(line))?;
        require(self.blocks[line].flow == Flow::Out, || Reason::NoDirection.on(line))?;
        require(self.is_line_clear(line), || Reason::LineBlocked.on(line))
    }

    pub(super) fn toggle_key_release(&mut self, points: PointsId) -> Outcome {
        require(!self.controls.keys_out.contains(&points), || Reason::KeyOut.on(points))?;
        if !self.frame.freed_keys.remove(&points) {
            self.check_line_at_rest(points)?;
            self.frame.freed_keys.insert(points);
        }
        Ok(())
    }

    pub(super) fn turn_siding_key(&mut self, key: KeyId, take: bool) -> Outcome {
        let Some(points) = self.layout.target_of::<PointsId>(key) else { return Ok(()) };
        if !take {
            require(self.lever_lie(points) == self.layout.points[points].normal, || Reason::PointsWrong.on(points))?;
            self.keys_away.check_is_back(points)?;
            self.controls.keys_out.retain(|out| *out != points);
            self.frame.freed_keys.remove(&points);
            return Ok(());
        }
        all(self.route_locking(points), |route| Err(Reason::PointsLocked.on_both(points, route)))?;
        if !self.is_overridden(key) {
            require(self.frame.freed_keys.contains(&points), || Reason::NoRelease.on(key))?;
            self.check_line_at_rest(points)?;
        }
        self.frame.freed_keys.insert(points);
        self.controls.keys_out.push(points);
        Ok(())
    }
}
