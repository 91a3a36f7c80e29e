//! The automatic signaller at a frame. Each post that no person has taken makes one move at a time.
//!
//! The post with the release keys chooses routes by the trains, and the boxes set whatever has been released. So
//! any of them can work with a person at the others.

mod ways;

use ways::Ahead;

use super::{Action, View};
use crate::field::{Doing, Order, TrainView};
use crate::indications::Lamp;
use crate::layout::{KeyId, Move, Part, RouteId, SectionId, SectionKind};

impl View<'_> {
    pub(super) fn work_frame(&self) -> (Vec<Action>, Option<&TrainView>) {
        let ahead: Vec<(&TrainView, Ahead)> = self.trains.iter().map(|train| (train, self.ahead_of(train))).collect();
        let awaited: Vec<RouteId> = ahead.iter().flat_map(|(_, ahead)| ahead.routes.iter().copied()).collect();
        let mut planned: Vec<RouteId> = self.desk.released_routes().chain(awaited.iter().copied()).collect();
        let (mut asks, mut served) = (Vec::new(), None);
        // Departures first, since they make room.
        for called in [true, false] {
            for (train, ahead) in ahead.iter().filter(|(train, _)| train.has_called() == called) {
                let way = self.next_way(train, ahead, &planned, &mut asks);
                let has_work = ahead.routes.iter().chain(&way).any(|route| !self.next_moves(*route).is_empty());
                served = served.or(has_work.then_some(*train));
                planned.extend(way);
            }
        }
        let setting = planned.iter().flat_map(|route| self.next_moves(*route));
        let departures: Vec<_> = self.trains.iter().filter_map(|train| Some((train, self.start(train)?))).collect();
        served = departures.first().map(|(train, _)| *train).or(served);
        let starting = departures.into_iter().map(|(_, step)| step);
        let candidates = starting.chain(self.put_back(&awaited, &planned)).chain(setting).chain(asks);
        let actions = self.one_for_each_post(candidates.chain(self.routine()).chain(self.unmark(&planned)));
        let answers = self.trains.iter().filter_map(|train| self.answer_driver(train)).flatten();
        (actions.into_iter().chain(answers).chain(self.silence()).collect(), served)
    }

    /// The first of the moves that each post can make.
    fn one_for_each_post(&self, candidates: impl Iterator<Item = Move>) -> Vec<Action> {
        let layout = self.layout;
        let (mut busy, mut actions) = (Vec::new(), Vec::new());
        for step in candidates {
            let (Move::Press(key) | Move::Put(key, _)) = step else {
                if let (Move::Throw(points, _), true) = (step, actions.is_empty()) {
                    return vec![Action::Order(Order::Throw(points))];
                }
                continue;
            };
            let post = &layout.frame.controls[&key].post;
            let is_taken = layout.frame.at_post_of(key, Part::Staff).is_some_and(|it| self.desk.is_reversed(it));
            if !is_taken && !busy.contains(&post) && self.desk.accepts(key) {
                busy.push(post);
                actions.push(if step == Move::Press(key) { Action::Press(vec![key]) } else { Action::Turn(key) });
            }
        }
        // A turn takes no time, so those come first, while the frame is still as it was seen.
        actions.sort_by_key(|action| matches!(action, Action::Press(_)));
        actions
    }

    /// DV 665b §34: the direction is chosen first, and then the departure is given.
    fn start(&self, train: &TrainView) -> Option<Move> {
        let Doing::WaitingForDeparture(signal) = train.doing else { return None };
        let keys = self.layout.departure_keys(signal, self.desk.controls().frame.cleared_track(signal)?)?;
        keys.into_iter().find(|key| self.desk.show_control(*key) == Lamp::Dark).map(Move::Press)
    }

    fn stands_on(&self, section: SectionId) -> bool {
        self.trains.iter().flat_map(|train| &train.nodes).any(|node| self.layout.nodes[*node].section == section)
    }

    /// What can be done next for a route: all its points at once, and otherwise one step.
    fn next_moves(&self, id: RouteId) -> Vec<Move> {
        let (layout, desk) = (self.layout, self.desk);
        let recipe = layout.recipe(id);
        let is_done = |step: &Move| match *step {
            Move::Press(key) => desk.show_control(key) == Lamp::Steady,
            Move::Put(key, _) if layout.frame.controls[&key].part == Part::Points => desk
                .lever_in_service(key)
                .map_or(*step == Move::Put(key, false), |it| *step == Move::Put(key, desk.is_reversed(it))),
            Move::Put(key, _) => desk.is_reversed(key) || desk.is_switched_out(key),
            Move::Throw(points, lie) => desk.lever_lie(points) == lie,
        };
        let is_set = desk.settings().any(|(route, _)| route == id);
        if desk.settings().any(|setting| setting == (id, true)) || (is_set && recipe.last().is_some_and(is_done)) {
            return Vec::new();
        }
        let points_of = |step: &Move| match *step {
            Move::Put(key, _) | Move::Press(key) => layout.keys[key].targets().collect(),
            Move::Throw(points, _) => vec![points],
        };
        let open: Vec<Move> = recipe.into_iter().filter(|step| !is_done(step)).collect();
        let count = open.iter().take_while(|step| !points_of(step).is_empty()).count().max(1);
        let is_vacant = |step: &Move| points_of(step).iter().all(|it| !self.stands_on(layout.points[*it].section));
        let in_service = |step| match step {
            Move::Put(key, reverse) => Move::Put(desk.lever_in_service(key).unwrap_or(key), reverse),
            other => other,
        };
        open.into_iter().take(count).filter(is_vacant).map(in_service).collect()
    }

    /// Whether no vehicle is on a route's points, or has yet to reach them.
    fn is_vacated(&self, id: RouteId) -> bool {
        let layout = self.layout;
        let steps = &layout.routes[id].steps;
        let last = steps.iter().rposition(|step| {
            let section = &layout.sections[step.section];
            section.kind == SectionKind::Junction && section.line.is_none()
        });
        !steps.iter().take(last.map_or(0, |last| last + 1)).any(|step| self.stands_on(step.section))
    }

    /// Takes back, from the far end of their locking, the controls that have done their work.
    fn put_back(&self, awaited: &[RouteId], planned: &[RouteId]) -> Vec<Move> {
        let (layout, desk) = (self.layout, self.desk);
        let mut moves = Vec::new();
        for (id, used) in desk.settings().filter(|(id, _)| self.is_vacated(*id)) {
            let Some(lever) = layout.lever_of_route(id) else { continue };
            let is_running_in = || self.trains.iter().any(|train| train.kmh > 0 && self.is_before_points(train, id));
            if desk.is_locked(id) {
                let key = layout.frame.all(Part::ReleaseUsed).find(|_| used && self.all_passed_are_vacated());
                moves.extend(key.map(Move::Press));
            }
            let is_spent = !desk.is_locked(id) && (used || !awaited.contains(&id)) && !is_running_in();
            if is_spent || desk.has_failed(id) {
                let chain = layout.chain_to_crank(lever);
                let follows = |key: &KeyId| chain.iter().any(|crank| layout.frame.controls[key].follows(*crank));
                let through = layout.frame.all(Part::Through).filter(follows);
                let keys = through.chain(chain.iter().rev().copied()).chain([lever]);
                moves.extend(keys.into_iter().find(|key| desk.is_reversed(*key)).map(|key| Move::Put(key, false)));
            }
        }
        // A release that a fault or another train has overtaken would shut out the routes that are still possible.
        let is_unset = |route: RouteId| desk.settings().all(|(set, _)| set != route);
        let overtaken = desk.released_routes().filter(|route| is_unset(*route) && !desk.frame_allows(*route));
        moves.extend(overtaken.filter_map(|route| layout.control_for(Part::Release, route)).map(Move::Press));
        let is_idle = |route: RouteId| !planned.contains(&route) && is_unset(route);
        let consents = layout.frame.all(Part::Consent).filter(|key| desk.consented_route(*key).is_some_and(is_idle));
        moves.extend(consents.map(|key| Move::Put(key, false)));
        moves
    }

    /// Whether a train's head is past a route's signal and short of its berth.
    fn is_before_points(&self, train: &TrainView, id: RouteId) -> bool {
        let route = &self.layout.routes[id];
        let head = train.nodes.last().map(|node| self.layout.nodes[*node].section);
        route.sections().take(self.layout.berth_step(route)).any(|section| Some(section) == head)
            && route.line.is_none()
    }

    /// The release key acts on every route that waits for it.
    fn all_passed_are_vacated(&self) -> bool {
        self.desk.settings().all(|(id, used)| !(used && self.layout.frame.routes[id].by_key) || self.is_vacated(id))
    }

    /// Block fields, through signals and barriers.
    fn routine(&self) -> Vec<Move> {
        let (layout, desk) = (self.layout, self.desk);
        let frame = &layout.frame;
        let mut moves: Vec<Move> =
            frame.all(Part::EndField).chain(frame.all(Part::StartField)).map(Move::Press).collect();
        let is_awaited = |key: &KeyId| {
            let signal = layout.target_of(*key);
            desk.settings().any(|(id, used)| !used && layout.routes[id].signal() == signal)
        };
        let through = frame.all(Part::Through).filter(|key| !desk.is_reversed(*key) && is_awaited(key));
        moves.extend(through.map(|key| Move::Put(key, true)));
        // The barriers go back to their keepers: closed first, and then the key.
        let barriers = frame.all(Part::Barrier).chain(frame.all(Part::BarrierKey));
        moves.splice(0..0, barriers.filter(|key| desk.is_reversed(*key)).map(|key| Move::Put(key, false)));
        moves
    }

    /// An empty track that the sequence lock takes for occupied is freed by pulling one of its exit levers.
    fn unmark(&self, planned: &[RouteId]) -> Vec<Move> {
        let layout = self.layout;
        let is_awaited = |track: SectionId| {
            let mut routes = planned.iter().copied().chain(self.desk.settings().map(|(route, _)| route));
            self.stands_on(track)
                || routes.any(|id| layout.berth_of(id) == track || layout.routes[id].approach == track)
        };
        let stale = self.desk.marked_tracks().filter(|track| !is_awaited(*track));
        let exits = stale.filter_map(|track| layout.routes.position(|route| route.approach == track));
        let is_free = |id: &RouteId| !planned.iter().any(|other| layout.routes[*other].excludes(&layout.routes[*id]));
        exits.filter(is_free).take(1).flat_map(|id| self.next_moves(id)).collect()
    }
}
