//! Taking back the routes that no train needs any more (Z 9/69 §22.6, §24.3, §29).

use crate::layout::{Apparatus, Element, Function, RouteId, Start};
use crate::railway::field::{Doing, TrainView};
use crate::railway::interlocking::Interlocking;
use crate::simulation::signaller::Action;
use crate::simulation::signaller::work::Work;

impl Work<'_> {
    pub(in crate::simulation::signaller) fn tidy_desk(&self) -> Option<Vec<Action>> {
        if self.layout.apparatus == Apparatus::Frame {
            return None;
        }
        let desk = self.view.desk;
        let mut unwanted = desk.standing_routes().filter(|route| !self.is_wanted(*route) && self.is_disposable(*route));
        let release = unwanted.find_map(|route| self.keys_to_take_back(route));
        release
            .or_else(|| self.view.press_with(Function::Release, desk.spent_route()?))
            .or_else(|| self.end_through_working())
    }

    fn is_wanted(&self, id: RouteId) -> bool {
        let layout = self.layout;
        let desk = self.view.desk;
        if desk.is_stored(id) {
            let is_called_by_train = desk.is_called_automatically(id);
            return is_called_by_train || self.duties.iter().any(|duty| duty.routes_ahead(layout).any(|it| it == id));
        }
        let route = &layout.routes[id];
        self.duties.iter().any(|duty| duty.needs(layout, id))
            || self.view.has_movement_on(&route.nodes)
            || (!desk.is_spent(id) && self.view.is_approached(id))
    }

    /// The mildest keys that take a route away, and leave alone all that are wanted.
    fn keys_to_take_back(&self, id: RouteId) -> Option<Vec<Action>> {
        let view = self.view;
        let route = &self.layout.routes[id];
        let start: Element = match route.start {
            Start::Signal(signal) => signal.into(),
            Start::Dwarf(dwarf) => dwarf.into(),
        };
        let withdrawal = self.layout.group_key(Function::Withdraw, id).map(|key| view.press(&[key]));
        let dwarfs = route.steps.iter().filter_map(|step| step.dwarf).map(Element::from);
        let releases = [start].into_iter().chain(dwarfs).filter_map(|post| view.press_with(Function::Release, post));
        let in_emergency = view.press_with(Function::EmergencyRelease, start).filter(|_| route.is_train());

        let count = |desk: &Interlocking, route: RouteId| desk.standing_routes().filter(|it| *it == route).count();
        let wanted: Vec<RouteId> = view.desk.standing_routes().filter(|route| self.is_wanted(*route)).collect();
        withdrawal.into_iter().chain(releases).chain(in_emergency).find(|keys| {
            let after = view.rehearse(keys);
            let spares = |route: &RouteId| count(&after, *route) >= count(view.desk, *route);
            count(&after, id) < count(view.desk, id) && wanted.iter().all(spares)
        })
    }

    /// Through working shuts out every train that needs another route.
    fn end_through_working(&self) -> Option<Vec<Action>> {
        let is_held = |train: &TrainView| matches!(train.doing, Doing::AtSignal(_)) && self.duties.of(train).is_none();
        let key = self.view.desk.through_key().filter(|_| self.view.trains.iter().any(is_held))?;
        Some(vec![Action::Turn(key)])
    }
}
