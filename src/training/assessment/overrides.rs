//! Setting the apparatus aside without first making sure by other means (Z 9/69 §13, §26, §46).

use std::collections::BTreeMap;

use super::{Act, Breach, Finding, Moment};
use crate::base::Time;
use crate::layout::{Element, Function, Layout, LineId, Route, RouteId, SectionId, Start, Working};
use crate::railway::field::{Doing, Happening, Instruction, Order, Reply, WORD_HOLDS};
use crate::railway::indications::Aspect;
use crate::simulation::{Event, Input};
use crate::training::scene::Scene;

/// What the signaller has been told is clear, and when. It holds for a while, unless a vehicle goes there first.
#[derive(Clone, Debug, Default)]
pub(super) struct Assurances {
    sections: BTreeMap<SectionId, Time>,
    lines: BTreeMap<LineId, Time>,
    /// The same for lines, although a train has since gone there.
    asked: BTreeMap<LineId, Time>,
}

impl Assurances {
    /// Keeps up with the answers, and judges orders to pass a signal at stop.
    pub fn watch_telephone(&mut self, moment: &Moment<'_>) -> Vec<Finding> {
        let (layout, now) = (&moment.after.layout, moment.after.time);
        for event in moment.events {
            match event {
                Event::Replied(Reply::Inspected(place, true)) => {
                    self.sections.extend(layout.sections_of(*place).into_iter().map(|section| (section, now)));
                }
                Event::Replied(Reply::Inspected(place, false)) => {
                    self.sections.retain(|section, _| !layout.sections_of(*place).contains(section));
                }
                Event::Answered(line, true) => {
                    self.lines.insert(*line, now);
                    self.asked.insert(*line, now);
                }
                Event::Answered(line, false) | Event::Replied(Reply::Granted(line)) => {
                    self.lines.retain(|other, _| other != line)
                }
                Event::Train(_, Happening::Reached(section)) => {
                    self.sections.remove(section);
                    self.lines.retain(|line, _| !layout.lines[*line].sections.contains(section));
                }
                Event::Train(_, Happening::Entered(line)) => self.lines.retain(|other, _| other != line),
                _ => {}
            }
        }
        self.sections.retain(|_, time| now - *time <= WORD_HOLDS);
        self.lines.retain(|_, time| now - *time <= WORD_HOLDS);
        self.asked.retain(|_, time| now - *time <= WORD_HOLDS);

        let is_refused = moment.events.iter().any(|event| matches!(event, Event::Refused(_)));
        let orders = moment.inputs().filter_map(|input| match input {
            Input::Order(Order::Tell(train, Instruction::Pass)) if !is_refused => self.order_to_pass(moment, train),
            _ => None,
        });
        orders.flatten().collect()
    }

    pub fn watch_desk(&self, moment: &Moment<'_>, acts: &[Act]) -> Vec<Finding> {
        let Moment { before, after, .. } = moment;
        let mut found: Vec<Finding> = acts.iter().filter_map(|act| self.emergency_key(moment, act)).collect();
        for signal in after.layout.signals.indices() {
            let post = Start::Signal(signal);
            let has_opened = after.is_open(post) && !before.is_open(post);
            let Some(id) = has_opened.then(|| after.route_as_laid(post)).flatten() else { continue };
            let route = &after.layout.routes[id];
            if after.shown.signals[signal].aspect == Aspect::Auxiliary {
                found.extend(self.passing_at_stop(moment, id, signal.into(), before.is_faulty(id)));
            }
            // Only the block bypass opens a signal into such a line.
            let is_blocked = |line: &LineId| {
                let mut on_line = route.sections().filter(|section| after.layout.sections[*section].line.is_some());
                after.shown.lines[*line].disturbed || on_line.any(|section| after.shown.sections[section].occupied)
            };
            if route.working == Working::Keys && route.line.as_ref().is_some_and(is_blocked) {
                found.extend(
                    (!self.has_word_for(&after.layout, route)).then(|| moment.finding(Breach::NoEnquiry, signal, "")),
                );
            }
        }
        found
    }

    fn emergency_key(&self, moment: &Moment<'_>, act: &Act) -> Option<Finding> {
        let (scene, layout) = (moment.before, &moment.before.layout);
        let (breach, is_assured) = match (act.function, act.on) {
            (Function::PointsBypass, Element::Points(points)) => {
                let section = layout.points[points].section;
                (
                    Breach::UncheckedPoints,
                    !scene.shown.sections[section].occupied || self.sections.contains_key(&section),
                )
            }
            (Function::TrackBypass, Element::Signal(signal)) => {
                let route = scene.route_as_laid(Start::Signal(signal)).map(|route| &layout.routes[route]);
                let is_assured = |route| self.has_word_for(layout, route) || self.is_checked(scene, route.sections());
                (Breach::UncheckedTrack, route.is_none_or(is_assured))
            }
            (Function::BlockBypass, Element::Signal(signal)) => {
                let mut routes = layout.signals[signal].routes.iter().map(|route| &layout.routes[*route]);
                let mut to_lines = routes.by_ref().filter(|route| !lines_of(layout, route).is_empty()).peekable();
                (
                    Breach::NoEnquiry,
                    to_lines.peek().is_none() || to_lines.any(|route| self.is_line_assured(scene, route)),
                )
            }
            (Function::CounterReset | Function::BlockReset, Element::Line(line)) => {
                (Breach::NoEnquiry, self.lines.contains_key(&line))
            }
            _ => return None,
        };
        (!is_assured).then(|| moment.finding(breach, act.on, ""))
    }

    /// After an overrun the order means only that the train may go on.
    fn order_to_pass(&self, moment: &Moment<'_>, name: &str) -> Option<Vec<Finding>> {
        let scene = moment.before;
        let train = scene.train(name).filter(|train| !matches!(train.doing, Doing::Overran(_)))?;
        let node = moment.after.train(name)?.order_to_pass?;
        let post =
            scene.posts_at(node, train).find(|post| matches!(post, Start::Signal(_)) || !scene.is_open(*post))?;
        let id = scene.route_as_laid(post)?;
        let route = &scene.layout.routes[id];
        let element: Element = match post {
            Start::Signal(signal) => signal.into(),
            Start::Dwarf(dwarf) => dwarf.into(),
        };
        // The dwarfs along a route that could not be set stay at stop for the train that was ordered into it.
        let is_under_orders = !route.is_train() && !train.shunting && train.on_sight && train.kmh == 0;
        let is_part_of = |other: &RouteId| scene.layout.routes[*other].uses(route.steps[0].section);
        let mut routes = scene.set_routes().filter(is_part_of).chain([id]);
        let has_cause = routes.any(|route| scene.is_faulty(route)) || is_under_orders;
        let has_turned_on_line = train.nodes.last().is_some_and(|head| {
            route.nodes.contains(head)
                && scene.layout.section_of(*head).line.is_some_and(|line| route.line == Some(line))
        });
        let needs_word =
            !has_turned_on_line && !lines_of(&scene.layout, route).is_empty() && !self.is_line_assured(scene, route);
        let enquiry = needs_word.then(|| moment.finding(Breach::NoEnquiry, element, ""));
        Some(self.passing_at_stop(moment, id, element, has_cause).chain(enquiry).collect())
    }

    /// A train is let into a route that the apparatus has not proved clear.
    fn passing_at_stop(
        &self,
        moment: &Moment<'_>,
        id: RouteId,
        post: Element,
        has_cause: bool,
    ) -> impl Iterator<Item = Finding> {
        let scene = moment.before;
        let route = &scene.layout.routes[id];
        let start = scene.node_of(route.start);
        let is_under_its_train = |section| scene.trains_in(section).any(|train| train.nodes.contains(&start));
        let ahead = route.sections().filter(|section| !is_under_its_train(*section));
        let in_station = ahead.filter(|section| scene.layout.sections[*section].line.is_none());
        let is_checked = !route.is_train() || self.is_checked(scene, in_station);
        // The apparatus cannot always tell a train whose head is beyond its signal from an obstacle.
        let is_astride = route.is_train() && is_under_its_train(route.steps[0].section);
        let breaches = [(Breach::PassedWithoutCause, has_cause || is_astride), (Breach::UncheckedTrack, is_checked)];
        breaches.into_iter().filter(|(_, is_kept)| !is_kept).map(move |(breach, _)| moment.finding(breach, post, ""))
    }

    /// A train that is out on the line has the line already. For its next block a track check will do.
    fn is_line_assured(&self, scene: &Scene, route: &Route) -> bool {
        let layout = &scene.layout;
        let is_on_line = |section: &SectionId| layout.sections[*section].line.is_some();
        let is_out = is_on_line(&route.approach) && route.working != Working::Following;
        self.has_word_for(layout, route) || (is_out && self.is_checked(scene, route.sections().filter(is_on_line)))
    }

    /// Where some sections show occupied, a check of those will do. Otherwise the whole way is checked.
    pub fn is_checked(&self, scene: &Scene, way: impl Iterator<Item = SectionId>) -> bool {
        let (doubtful, proved): (Vec<_>, Vec<_>) = way.partition(|section| scene.shown.sections[*section].occupied);
        (if doubtful.is_empty() { proved } else { doubtful }).iter().all(|section| self.sections.contains_key(section))
    }

    /// §56.8 g: the word that was got for the exit signal also serves the junction signal after it.
    fn has_word_for(&self, layout: &Layout, route: &Route) -> bool {
        lines_of(layout, route).into_iter().any(|line| {
            let is_same_neighbour = |asked: &LineId| layout.lines[*asked].neighbour == layout.lines[line].neighbour;
            self.lines.contains_key(&line)
                || (route.working == Working::Following && self.asked.keys().any(is_same_neighbour))
        })
    }
}

/// The line that a train route leaves by, or else those that it runs along.
fn lines_of(layout: &Layout, route: &Route) -> Vec<LineId> {
    let runs_along = |line: &LineId| layout.lines[*line].sections.iter().any(|section| route.uses(*section));
    route.line.map_or_else(|| layout.lines.indices().filter(runs_along).collect(), |line| vec![line])
}
