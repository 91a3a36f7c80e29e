//! Making sure by other means of what the apparatus cannot prove (Z 9/69 §13, §26, §46, §56.9).

use std::time::Duration;

use super::Action;
use super::duty::Duty;
use super::notes::Call;
use super::plan::PointsNeed;
use super::work::{DONE, Step, WAIT, Work, act};
use crate::layout::{Element, LineId, PointsId, Role, RouteId, SectionId};
use crate::railway::field::{Instruction, ON_SIGHT, Order, TrainView};
use crate::railway::indications::Detection;

/// How long the answer to a track check is waited for, and how soon a neighbour is asked again.
const ANSWER: Duration = Duration::from_secs(20);
/// §56.9 f: km/h over wedged points.
const OVER_WEDGES: u16 = 10;

impl Work<'_> {
    /// Has these sections seen clear on the spot: in one go where they are the whole of a route.
    pub fn check_track(&mut self, sections: &[SectionId], route: Option<RouteId>) -> Step {
        let now = self.view.now;
        let mut unchecked = sections.to_vec();
        unchecked.retain(|section| !self.notes.is_checked(*section, now));
        if unchecked.is_empty() {
            return DONE;
        } else if unchecked.iter().any(|section| self.view.has_vehicles(*section)) {
            return WAIT;
        }
        unchecked.retain(|section| self.notes.make(Call::Check(*section), now, ANSWER));
        let whole = route.filter(|route| self.layout.routes[*route].sections().eq(unchecked.iter().copied()));
        let places: Vec<Element> = match whole {
            Some(route) => vec![route.into()],
            None => unchecked.into_iter().map(Element::from).collect(),
        };
        act(places.into_iter().map(|place| Action::Order(Order::Inspect(place))).collect())
    }

    /// Has a route checked as far as the train is not on it.
    pub fn check_route(&mut self, train: &TrainView, route: RouteId) -> Step {
        let layout = self.layout;
        let under = |section: &SectionId| train.nodes.iter().any(|node| layout.nodes[*node].section == *section);
        let mut ahead: Vec<SectionId> = layout.routes[route].sections().rev().take_while(|it| !under(it)).collect();
        ahead.reverse();
        self.check_track(&ahead, Some(route))
    }

    /// Gets the neighbour's word that the line is clear for a train of ours.
    pub fn get_word(&mut self, line: LineId) -> Step {
        let now = self.view.now;
        if self.notes.has_word(line, now) {
            DONE
        } else if self.view.is_line_empty(line) && self.notes.make(Call::Enquiry(line), now, ANSWER) {
            act(vec![Action::Order(Order::Enquire(line))])
        } else {
            WAIT
        }
    }

    /// The same for the line that a route leaves by, unless the train is on it already.
    pub fn get_word_for(&mut self, train: &TrainView, route: RouteId) -> Step {
        let layout = self.layout;
        let Some(line) = layout.routes[route].line else { return DONE };
        let is_on_it =
            train.nodes.iter().any(|node| layout.lines[line].sections.contains(&layout.nodes[*node].section));
        if is_on_it { DONE } else { self.get_word(line) }
    }

    /// The points that a train has yet to run over: those of one route, or without one, of its whole movement.
    pub fn points_ahead(&self, duty: &Duty, route: Option<RouteId>) -> Vec<PointsNeed> {
        let is_meant = |need: &PointsNeed| route.is_none_or(|route| self.layout.routes[route].uses(need.section));
        duty.movement.points_beyond(self.layout, duty.head).filter(is_meant).collect()
    }

    /// Wedges the points that are not detected as the train needs them, and has it go slowly over them.
    pub fn wedge(&mut self, train: &TrainView, needs: &[PointsNeed]) -> Step {
        let desk = self.view.desk;
        let cannot_be_wedged = |need: &PointsNeed| {
            let is_in_place = self.notes.wedged.get(&need.points).is_some_and(|(lie, _)| *lie == need.lie);
            let is_covered = self.view.has_vehicles(self.layout.points[need.points].section);
            is_covered && !is_in_place && desk.detected(need.points) != Some(need.lie)
        };
        if needs.iter().any(|need| desk.detection(need.points) == Detection::Moving || cannot_be_wedged(need)) {
            return WAIT;
        }
        let mut actions = Vec::new();
        let mut wedged = Vec::new();
        for need in needs.iter().filter(|need| desk.detected(need.points) != Some(need.lie)) {
            let wedge = (need.lie, train.id.clone());
            if self.notes.wedged.insert(need.points, wedge.clone()) != Some(wedge) {
                actions.push(Action::Order(Order::Wedge(need.points, Some(need.lie))));
                wedged.push(need.points);
            }
        }
        if actions.is_empty() {
            return DONE;
        }
        actions.push(self.slow(train, OVER_WEDGES, wedged));
        act(actions)
    }

    /// A speed order, which is lifted once the train has left these points.
    pub fn slow(&mut self, train: &TrainView, kmh: u16, points: Vec<PointsId>) -> Action {
        self.notes.slowed.entry(train.id.clone()).or_default().extend(points);
        Action::tell(train, Instruction::Slow(train.ordered_kmh.map_or(kmh, |ordered| ordered.min(kmh))))
    }

    /// Secures points by their keys. At a frame the signaller just leaves their levers alone.
    pub fn secure(&mut self, train: &TrainView, points: impl IntoIterator<Item = PointsId>) -> Step {
        let mut actions = Vec::new();
        for id in points.into_iter().filter(|id| !self.view.desk.is_secured(*id)) {
            if let Some(key) = self.layout.key_with(Role::Points(id)) {
                self.notes.secured.insert(id, train.id.clone());
                actions.push(Action::Turn(key));
            }
        }
        if actions.is_empty() { DONE } else { act(actions) }
    }

    /// Takes out the wedges, frees the keys and lifts the speed orders that have served their train.
    pub fn withdraw_safeguards(&mut self) -> Step {
        let view = self.view;
        let duties = self.duties;
        let layout = self.layout;
        let is_needed = |points: PointsId, name: &str| {
            let section = layout.points[points].section;
            let duty = view.train(name).and_then(|train| duties.of(train));
            view.has_vehicles(section) || duty.is_some_and(|duty| duty.reserves(layout).has_section(section))
        };
        let mut actions = Vec::new();
        for (points, _) in self.notes.secured.extract_if(.., |points, name| !is_needed(*points, name)) {
            let key = layout.key_with(Role::Points(points)).filter(|_| view.desk.is_secured(points));
            actions.extend(key.map(Action::Turn));
        }
        for (points, _) in self.notes.wedged.extract_if(.., |points, (_, name)| !is_needed(*points, name)) {
            actions.push(Action::Order(Order::Wedge(points, None)));
        }
        self.notes.slowed.retain(|name, points| {
            let Some(train) = view.train(name).filter(|train| train.ordered_kmh.is_some()) else { return false };
            if train.kmh == 0 || points.iter().any(|points| is_needed(*points, name)) {
                return true;
            }
            // Dispatching lifts the order, but would make a train of a shunting movement.
            if !train.shunting {
                actions.push(Action::tell(train, Instruction::Dispatch));
            } else if train.ordered_kmh != Some(ON_SIGHT) {
                actions.push(Action::tell(train, Instruction::Slow(ON_SIGHT)));
            }
            train.shunting
        });
        if actions.is_empty() { DONE } else { act(actions) }
    }
}
