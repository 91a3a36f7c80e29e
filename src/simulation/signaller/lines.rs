//! The lines and their block: resets, granting the line, and trains that are held between stations.

use super::Action;
use super::work::{DONE, Step, WAIT, Work, act, actions_of};
use crate::layout::{Apparatus, Bell, ControlKind, Counting, Function, LineId, RouteId, SignalKind, Start, Working};
use crate::railway::field::{Doing, Instruction, Offered, Order, TrainView};

impl Work<'_> {
    pub fn work_lines(&mut self) -> Option<Vec<Action>> {
        let view = self.view;
        let is_mended = |line: &LineId| view.is_line_empty(*line) && !view.is_line_troubled(*line);
        self.notes.reset.retain(|line| !is_mended(line));
        let reset = self.layout.lines.indices().find_map(|line| actions_of(self.reset(line)));
        reset.or_else(|| view.offers.iter().find_map(|offer| self.let_in(offer)))
    }

    /// The keys of a reset that has yet to be tried on a line.
    fn untried_reset(&self, line: LineId) -> Option<Vec<Action>> {
        let view = self.view;
        if !view.is_line_troubled(line) || self.notes.reset.contains(&line) {
            None
        } else if view.desk.is_disturbed(line) {
            view.press_with(Function::BlockReset, line)
        } else {
            view.press_with(Function::CounterReset, line)
                .filter(|_| self.layout.lines[line].counting == Counting::Axles)
        }
    }

    /// Z 9/69 §56.8 a, d and e: an axle counter or a block is put right once the neighbour has found the line clear.
    pub fn reset(&mut self, line: LineId) -> Step {
        let Some(keys) = self.untried_reset(line) else { return DONE };
        let is_on_its_way = |train: &TrainView| {
            let way = if train.kmh > 0 || train.may_pass() { self.view.open_way_of(train) } else { Vec::new() };
            way.iter().any(|node| self.layout.lines[line].sections.contains(&self.layout.nodes[*node].section))
        };
        if self.view.trains.iter().any(is_on_its_way) {
            return WAIT;
        }
        self.get_word(line)?;
        self.notes.forget_word(line);
        self.notes.reset.insert(line);
        act(keys)
    }

    /// Does what a neighbour needs from the station to send a train that is expected.
    fn let_in(&self, offer: &Offered) -> Option<Vec<Action>> {
        let view = self.view;
        let layout = self.layout;
        let way = offer.way?;
        let is_expected = offer.is_welcome || self.duties.of(&offer.train).is_some();
        if !is_expected || self.duties.is_promised(layout, way.line) {
            return None;
        } else if view.desk.is_direction_held(way.line) {
            let control =
                layout.control_for(ControlKind::HoldDirection, way.line).filter(|key| !view.desk.is_staffed(*key));
            return control
                .map(|key| view.press(&[key]))
                .or_else(|| view.press_with(Function::HoldDirection, way.line));
        }
        let needs_grant = offer.asks_for_line || way.consent.is_some_and(|route| view.hinders_route(route));
        // A semaphore may still stand clear behind the train before.
        let is_entry_at_rest = layout.lines[way.line].first_signal.is_none_or(|signal| {
            !view
                .desk
                .entered_routes()
                .any(|route| layout.apparatus == Apparatus::Frame && layout.routes[route].signal() == Some(signal))
        });
        let is_ready = view.is_line_empty(way.line) && is_entry_at_rest && self.untried_reset(way.line).is_none();
        (needs_grant && is_ready).then(|| vec![Action::Order(Order::Grant(way.line))])
    }

    /// Gets a train past a block signal that stays at stop although the block beyond is empty.
    pub fn help_along_line(&mut self, train: &TrainView) -> Step {
        let view = self.view;
        let (Doing::AtSignal(id) | Doing::Overran(id)) = train.doing else { return DONE };
        let signal = &self.layout.signals[id];
        let has_overrun = train.doing == Doing::Overran(id);
        if signal.kind != SignalKind::Block || train.may_pass() || (view.is_open(Start::Signal(id)) && !has_overrun) {
            return DONE;
        }
        let route = signal.routes[0];
        let opens = |keys: &Vec<Action>| !has_overrun && view.rehearse(keys).controls().signals[id].aspect.is_clear();
        if let Some(keys) = view.press_with(Function::Release, id).filter(opens) {
            return act(keys);
        }
        self.check_route(train, route)?;
        let bypass = view.press_with(Function::BlockBypass, id).filter(|_| view.hinders_route(route));
        act(bypass.filter(opens).unwrap_or_else(|| vec![Action::tell(train, Instruction::Pass)]))
    }

    /// Z 9/69 §19: the line bell is rung by hand where no train rings it, once for each train.
    pub fn line_bell(&mut self, train: &TrainView, exit: RouteId, is_signal_at_stop: bool) -> Vec<Action> {
        let layout = self.layout;
        let route = &layout.routes[exit];
        let neighbour = route.line.filter(|_| route.working == Working::Keys).map(|line| layout.lines[line].neighbour);
        let is_rung_by_hand = |bell: Bell| bell == Bell::OnApproach || is_signal_at_stop;
        let by_hand = neighbour.filter(|neighbour| layout.neighbours[*neighbour].bell.is_some_and(is_rung_by_hand));
        let key = by_hand.and_then(|neighbour| layout.group_key(Function::Bell, neighbour));
        let key = key.filter(|_| self.notes.rung.insert(train.id.clone()));
        key.map(|key| Action::Press(vec![key])).into_iter().collect()
    }
}
