//! Seeing to the incidents that are telephoned in. `docs/disturbances.md` has the procedures.
//!
//! The plan keeps other trains away from them, since the view counts what they take up among its closures.
//!
//! | file | holds |
//! | --- | --- |
//! | this one | the order of the steps, and the lines that are in doubt |
//! | [`restrictions`] | speed orders for temporary restrictions |
//! | [`rescue`] | bringing a helper engine to a failed train |
//! | [`works`] | closing, protecting and reopening a track for a gang |

mod rescue;
mod restrictions;
mod works;

use super::Work;
use super::procedure::{DONE, StepOutcome, WAIT, act, act_if_any, actions_of};
use crate::layout::{GroupFunction, PointsSetting, SectionId};
use crate::railway::field::{DoubtStage, Measure, Order};
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::plan::Resources;
use crate::simulation::signaller::view::may_be_moving;

impl Work<'_> {
    /// The most pressing thing to do for any incident.
    pub(super) fn see_to_incidents(&mut self) -> Option<Vec<Action>> {
        actions_of(self.settle_doubts())
            .or_else(|| actions_of(self.give_speed_orders()))
            .or_else(|| self.help_failed_trains())
            .or_else(|| self.see_to_worksites())
    }

    /// Behind a train without its tail lamp, the neighbour holds the line until that is known to be clear.
    fn settle_doubts(&self) -> StepOutcome {
        let incidents = self.view.incidents;
        let mut measures = Vec::new();
        for doubt in incidents.known_doubts() {
            if !incidents.is_held(self.layout, doubt.line) {
                measures.push(Measure::Warn(doubt.line));
            }
            match doubt.stage {
                DoubtStage::Open => measures.push(Measure::Count(doubt.train.clone())),
                DoubtStage::WagonMissing => measures.push(Measure::Fetch(doubt.line)),
                DoubtStage::Counting { .. } | DoubtStage::Searching { .. } => {}
            }
        }
        let settled = incidents.held_lines().filter(|line| incidents.doubt_on(self.layout, *line).is_none());
        measures.extend(settled.map(Measure::Free));
        act_if_any(measures.into_iter().map(Action::take).collect())
    }

    /// Brings points to a lie by their own key or lever, and waits until they are detected there.
    fn throw_singly(&self, (points, lie): PointsSetting) -> StepOutcome {
        let view = self.view;
        if self.interlocking.detected_lie(points) == Some(lie) {
            return DONE;
        }
        let on_same_lever = self.layout.with_coupled_points((points, lie));
        let is_in_use = on_same_lever.iter().any(|(coupled, _)| {
            let section = self.layout.points[*coupled].section;
            view.has_vehicles(section) || self.is_wanted_by_a_train(section)
        });
        // A lever moves its points one after the other, so the later ones lag behind it.
        let lever = self.layout.lever_of_points(points).and_then(|lever| self.interlocking.lever_in_service(lever));
        let commanded =
            if lever.is_some() { self.interlocking.lever_lie(points) } else { self.interlocking.lie_of(points) };
        if is_in_use || commanded == lie {
            return WAIT;
        }
        if self.interlocking.controls().frame.free_hand_points.contains(&points) && !view.is_wedged(points) {
            return act(vec![Action::Order(Order::Throw(points))]);
        }
        match lever {
            Some(lever) if self.interlocking.is_worked_by_person(lever) => WAIT,
            Some(lever) if self.interlocking.would_accept(lever) => act(vec![Action::Turn(lever)]),
            _ => match view.press_with(GroupFunction::Steering, points) {
                Some(keys) if view.rehearse(&keys).lie_of(points) == lie => act(keys),
                _ => WAIT,
            },
        }
    }

    /// Whether a section has been promised to a train, or one could run on to it as things stand.
    fn is_wanted_by_a_train(&self, section: SectionId) -> bool {
        let layout = self.layout;
        let is_promised = self.duties.iter().any(|duty| duty.reserves(layout).has_section(section));
        let mut moving = self.view.trains.iter().filter(|train| may_be_moving(train));
        is_promised || moving.any(|train| Resources::under(layout, &self.view.open_way_of(train)).has_section(section))
    }
}
