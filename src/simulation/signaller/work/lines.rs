//! The lines to the neighbours: resetting their block, letting trains in, and trains that are held between stations.
//!
//! The *line block* lets one train at a time on to each part of a line, and gives a single line one direction.

use super::Work;
use super::procedure::{DONE, StepOutcome, WAIT, act, actions_of, tell};
use crate::layout::{
    BellTrigger, ControlKind, GroupFunction, LineDetection, LineId, RouteId, RouteStart, SetBy, SignalId, SignalKind,
};
use crate::railway::field::{Doing, Instruction, OfferedTrain, Order, TrainView};
use crate::simulation::practices::Practices;
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::view::may_be_moving;

/// How a train is going to find its exit signal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ExitSignal {
    Clear,
    /// The train passes it by the auxiliary signal, or by an order.
    AtStop,
}

impl Work<'_> {
    /// The next thing to do for any line.
    pub(super) fn work_lines(&mut self) -> Option<Vec<Action>> {
        let view = self.view;
        // A line that is empty and sound again may be reset anew at its next trouble.
        self.notes.reset_lines.retain(|line| !view.is_line_empty(*line) || view.is_line_troubled(*line));

        for line in self.layout.lines.indices() {
            if let Some(actions) = actions_of(self.reset_line(line)) {
                return Some(actions);
            }
        }
        view.offers.iter().find_map(|offer| self.let_in(offer))
    }

    /// Z 9/69 §56.8 a, d and e: an axle counter or a block is reset once the neighbour has found the line clear.
    pub(super) fn reset_line(&mut self, line: LineId) -> StepOutcome {
        let Some(keys) = self.untried_reset(line) else { return DONE };
        if self.view.trains.iter().any(|train| self.is_heading_for(train, line)) {
            return WAIT;
        }
        self.get_word(line)?;

        // The reset uses the word up.
        self.notes.forget_word(line);
        self.notes.reset_lines.insert(line);
        act(keys)
    }

    /// The keys that reset a troubled line. None where it has no such keys, or they have been tried.
    fn untried_reset(&self, line: LineId) -> Option<Vec<Action>> {
        if !self.view.is_line_troubled(line) || self.notes.reset_lines.contains(&line) {
            None
        } else if self.interlocking.is_block_disturbed(line) {
            self.view.press_with(GroupFunction::BlockReset, line)
        } else if self.layout.lines[line].detection == LineDetection::Axles {
            self.view.press_with(GroupFunction::CounterReset, line)
        } else {
            None
        }
    }

    /// Whether a train may be moving, with nothing to stop it before it is on this line.
    fn is_heading_for(&self, train: &TrainView, line: LineId) -> bool {
        if !may_be_moving(train) {
            return false;
        }
        let sections = &self.layout.lines[line].sections;
        self.view.open_way_of(train).iter().any(|node| sections.contains(&self.layout.nodes[*node].section))
    }

    /// Does what a neighbour needs from the station in order to send a train that is expected.
    fn let_in(&self, offer: &OfferedTrain) -> Option<Vec<Action>> {
        let way = offer.way?;
        let is_expected = offer.is_welcome || self.duties.of(&offer.train).is_some();
        if !is_expected || self.duties.is_promised(self.layout, way.line) {
            return None;
        }
        if self.interlocking.is_direction_held(way.line) {
            return self.let_go_of_direction(way.line);
        }

        let needs_grant = offer.asks_for_line || way.consent.is_some_and(|route| self.view.hinders_route(route));
        if needs_grant && self.can_grant(way.line) { Some(vec![Action::Order(Order::Grant(way.line))]) } else { None }
    }

    /// The key that holds a line's direction also lets go of it. A frame has a control of its own for that.
    fn let_go_of_direction(&self, line: LineId) -> Option<Vec<Action>> {
        match self.layout.control_for(ControlKind::HoldDirection, line) {
            Some(key) if !self.interlocking.is_worked_by_person(key) => Some(self.view.press(&[key])),
            _ => self.view.press_with(GroupFunction::HoldDirection, line),
        }
    }

    /// Whether a line can be given to the neighbour by telephone. A reset is tried before that.
    fn can_grant(&self, line: LineId) -> bool {
        self.view.is_known_clear(line) && !self.may_entry_linger(line) && self.untried_reset(line).is_none()
    }

    /// Whether a line's first signal may still stand clear behind the train before.
    fn may_entry_linger(&self, line: LineId) -> bool {
        let layout = self.layout;
        let Some(entry) = layout.lines[line].first_signal else { return false };
        if !Practices::of(layout).signals_linger {
            return false;
        }
        let is_from_entry = |route: &RouteId| layout.routes[*route].start_signal() == Some(entry);
        let has_used_route = self.interlocking.entered_routes().any(|route| is_from_entry(&route));

        // A route learns of its train only at its first track circuit, which may lie well beyond the signal.
        let mut routes = self.interlocking.standing_routes().filter(is_from_entry);
        let has_train_beyond = routes.any(|route| self.view.is_obstructed(route));
        has_used_route || (has_train_beyond && self.view.is_open(RouteStart::Signal(entry)))
    }

    /// Gets a train past a block signal that stays at stop although the block beyond is empty.
    pub(super) fn help_past_block_signal(&mut self, train: &TrainView) -> StepOutcome {
        let view = self.view;
        let (Doing::AtSignal(id) | Doing::Overran(id)) = train.doing else { return DONE };
        let signal = &self.layout.signals[id];
        if signal.kind != SignalKind::Block || train.has_order_to_pass() || view.is_post_capped(train) {
            return DONE;
        }
        let has_overrun = train.doing == Doing::Overran(id);
        if view.is_open(RouteStart::Signal(id)) && !has_overrun {
            return DONE;
        }

        // A block signal has only the one route.
        let route = signal.routes[0];
        if has_overrun {
            self.check_route(train, route)?;
            return tell(train, Instruction::Pass);
        }

        if let Some(release) = self.keys_that_clear(GroupFunction::Release, id) {
            return act(release);
        }
        self.check_route(train, route)?;
        if view.hinders_route(route)
            && let Some(bypass) = self.keys_that_clear(GroupFunction::BlockBypass, id)
        {
            return act(bypass);
        }
        tell(train, Instruction::Pass)
    }

    /// A signal's key with the group key of this function, if that would clear the signal.
    fn keys_that_clear(&self, function: GroupFunction, signal: SignalId) -> Option<Vec<Action>> {
        let keys = self.view.press_with(function, signal)?;
        let would_clear = self.view.rehearse(&keys).controls().signals[signal].aspect.is_clear();
        if would_clear { Some(keys) } else { None }
    }

    /// Z 9/69 §19: the line bell announces a train to the neighbour, and is rung by hand where the train will not ring
    /// it. Returns the press for that the first time, and otherwise nothing.
    pub(super) fn ring_line_bell(&mut self, train: &TrainView, exit: RouteId, signal: ExitSignal) -> Vec<Action> {
        let layout = self.layout;
        let route = &layout.routes[exit];
        let Some(line) = route.exit_line else { return Vec::new() };
        let neighbour = layout.lines[line].neighbour;

        let is_rung_by_hand = match layout.neighbours[neighbour].bell {
            Some(BellTrigger::OnApproach) => true,
            Some(BellTrigger::AtExit) => signal == ExitSignal::AtStop,
            None => false,
        };
        if !is_rung_by_hand || route.set_by != SetBy::Keys || self.notes.bell_rung.contains(&train.id) {
            return Vec::new();
        }
        let Some(key) = layout.group_key(GroupFunction::Bell, neighbour) else { return Vec::new() };
        if self.interlocking.is_capped(key) {
            return Vec::new();
        }
        self.notes.bell_rung.insert(train.id.clone());
        vec![Action::Press(vec![key])]
    }
}
