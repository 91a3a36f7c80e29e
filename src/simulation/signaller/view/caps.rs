//! The protective caps on keys and levers. Whoever has put one on had a reason, so the signaller goes round what it
//! bars, and never works round it as it would round a fault.

use super::StationView;
use crate::layout::{FrameMove, GroupFunction, KeyId, RouteId, SetBy};
use crate::railway::field::{Doing, TrainView};
use crate::simulation::input::Input;
use crate::simulation::practices::{Practices, SettingMethod};
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::plan::Movement;

impl StationView<'_> {
    /// Whether any of these actions needs a key that has a cap.
    pub fn meets_cap(&self, actions: &[Action]) -> bool {
        let mut inputs = actions.iter().flat_map(|action| action.keying(self.layout).inputs);
        self.interlocking.has_caps()
            && inputs.any(|(_, input)| match input {
                Input::KeyDown(key) | Input::Turn(key) | Input::Unseal(key) => self.interlocking.is_capped(key),
                _ => false,
            })
    }

    /// A capped key that has yet to be worked for a movement.
    pub fn cap_against(&self, movement: &Movement) -> Option<KeyId> {
        if !self.interlocking.has_caps() {
            return None;
        }
        let lies = movement.points_beyond(self.layout, movement.start).map(|need| (need.points, need.lie));
        let for_points = || self.capped_control(self.layout.moves_for_points(lies));
        movement.routes.iter().find_map(|route| self.cap_against_route(*route)).or_else(for_points)
    }

    /// A capped key that has yet to be worked for a route's signal to open.
    pub fn cap_against_route(&self, id: RouteId) -> Option<KeyId> {
        let layout = self.layout;
        let route = &layout.routes[id];
        let is_signalled = self.interlocking.awaits_train(id) && self.is_open(route.start);
        if !self.interlocking.has_caps() || is_signalled {
            return None;
        }
        if Practices::of(layout).setting_method == SettingMethod::ByLevers {
            return self.capped_control(layout.recipe(id));
        }
        let keys = match route.set_by {
            SetBy::Consent => [layout.group_key(GroupFunction::Consent, id), None],
            SetBy::Keys | SetBy::Following | SetBy::Neighbour => [layout.start_key(route), layout.end_key(route)],
        };
        keys.into_iter().flatten().find(|key| self.interlocking.is_capped(*key))
    }

    /// Whether a train waits at a signal or dwarf whose key has a cap.
    pub fn is_post_capped(&self, train: &TrainView) -> bool {
        let key = match train.doing {
            Doing::AtSignal(signal) => self.layout.signals[signal].key,
            Doing::AtDwarf(dwarf) => Some(self.layout.dwarfs[dwarf].key),
            _ => None,
        };
        key.is_some_and(|key| self.interlocking.is_capped(key))
    }

    /// The first capped control that one of these moves would have to work.
    fn capped_control(&self, moves: Vec<FrameMove>) -> Option<KeyId> {
        let mut to_work = moves.into_iter().filter_map(|step| match step {
            FrameMove::Press(key) => Some(key),
            FrameMove::Put { key, reversed } if self.interlocking.is_reversed(key) != reversed => Some(key),
            FrameMove::Put { .. } | FrameMove::Throw(..) => None,
        });
        to_work.find(|key| self.interlocking.is_capped(*key))
    }
}
