//! The neighbouring stations: they send trains, and ask for the direction, for consent or for the line.

use std::time::Duration;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::body::Body;
use super::driver::{Call, Mode, Train, from_kmh};
use super::offers::{Offer, running_time};
use super::word::Word;
use super::{Conditions, Doing, FaultKind, Field, Happening, News, Reply};
use crate::base::Time;
use crate::layout::{Element, Flow, Layout, LineId, PointsId, RouteId, SectionId, Table, WayIn, Working, table_like};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::{Controls, FarEnd, Report, Request};

/// How long a neighbour takes to use a consent.
const USING_CONSENT: Duration = Duration::from_secs(10);
/// For how many seconds a reluctant neighbour keeps the station waiting.
const RELUCTANCE: std::ops::Range<u64> = 20..90;

#[derive(Clone, Debug)]
pub(super) struct Neighbours {
    conditions: Conditions,
    /// The lines that keep their usual direction.
    pub one_way: Vec<LineId>,
    random: ChaCha8Rng,
    ends: Table<LineId, End>,
    consents: Vec<Consent>,
}

/// The neighbour's end of one line.
#[derive(Clone, Copy, Debug, Default)]
struct End {
    reported: FarEnd,
    holds_until: Time,
    bound_past: bool,
}

#[derive(Clone, Copy, Debug)]
struct Consent {
    route: RouteId,
    used_from: Option<Time>,
    reported: Option<Request>,
}

impl Neighbours {
    pub fn new(layout: &Layout, conditions: Conditions, one_way: Vec<LineId>) -> Self {
        let by_consent = layout.routes.iter_enumerated().filter(|(_, route)| route.working == Working::Consent);
        Self {
            random: ChaCha8Rng::seed_from_u64(conditions.seed),
            conditions,
            one_way,
            ends: table_like(&layout.lines, End::default()),
            consents: by_consent.map(|(route, _)| Consent { route, used_from: None, reported: None }).collect(),
        }
    }

    pub fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        let holds = self.ends.iter().map(|end| end.holds_until);
        holds.chain(self.consents.iter().filter_map(|consent| consent.used_from))
    }

    /// Now and then, a while for which the neighbour is busy with something else.
    fn hesitation(&mut self) -> Duration {
        let reluctant = self.random.random_range(0..100) < self.conditions.reluctance;
        Duration::from_secs(if reluctant { self.random.random_range(RELUCTANCE) } else { 0 })
    }
}

impl Field {
    pub(super) fn work_neighbours(&mut self, controls: &Controls) {
        self.offers.take_up_due(self.now);
        self.let_words_lapse(controls);
        self.ask_for_consent(controls);
        while let Some((place, way)) = self.ready_to_send().into_iter().find(|(_, way)| self.can_send(*way, controls)) {
            self.send(place, way);
        }
        self.ask_for_lines(controls);
        self.report_far_ends();
    }

    /// The usual line, unless that is closed or disturbed and there is another.
    pub(super) fn way_for(&self, offer: &Offer) -> Option<WayIn> {
        let sections = |way: &WayIn| self.layout.lines[way.line].sections.iter();
        let is_open = |way: &&WayIn| {
            let is_closed = sections(way).any(|section| self.neighbours.conditions.closed.contains(section));
            !is_closed && self.layout.can_come_by(way.line, &self.neighbours.one_way)
        };
        let mut open = offer.ways.iter().filter(is_open);
        let sound = open.clone().find(|way| !self.has_line_fault(way.line));
        sound.or_else(|| open.next()).or(offer.ways.first()).copied().filter(|_| !offer.detained)
    }

    fn has_line_fault(&self, line: LineId) -> bool {
        let has_failed =
            |section: &SectionId| self.has_fault(FaultKind::Track, *section) && !self.layout.sections[*section].contact;
        !self.faults.is_empty()
            && (self.has_fault(FaultKind::Block, line)
                || self.has_fault(FaultKind::Counter, line)
                || self.layout.lines[line].sections.iter().any(has_failed))
    }

    /// The offers that have their turn and their welcome, or need a consent instead.
    fn ready_to_send(&self) -> Vec<(usize, WayIn)> {
        let is_expected =
            |(place, way): &(usize, WayIn)| way.consent.is_some() || self.offers.due[*place].welcome == Some(way.line);
        self.next_in_turn().into_iter().filter_map(|(place, way)| Some((place, way?))).filter(is_expected).collect()
    }

    /// The neighbour's block reaches up to the first signal.
    fn first_block(&self, line: LineId) -> impl Iterator<Item = SectionId> + '_ {
        let line = &self.layout.lines[line];
        let first = line.first_signal.map(|signal| self.layout.approach_of(signal));
        line.sections.iter().copied().skip_while(move |section| Some(*section) != first)
    }

    /// Whether the train that the neighbour sent last is still in the first block.
    pub(super) fn has_train_just_sent(&self, line: LineId) -> bool {
        let is_in_block = |train: &Train| {
            let mut sections = train.body.nodes.iter().map(|node| self.layout.nodes[*node].section);
            sections.any(|section| self.first_block(line).any(|own| own == section))
        };
        let is_inward = |train: &&Train| train.body.direction != self.layout.lines[line].outward;
        self.trains.iter().filter(|train| train.service.is_some()).filter(is_inward).any(is_in_block)
    }

    fn can_send(&self, way: WayIn, controls: &Controls) -> bool {
        let line = way.line;
        let is_leaving = |train: &Train| train.engine && train.body.direction == self.layout.lines[line].outward;
        if self.is_promised_to_us(line) || self.trains_on(line).any(is_leaving) {
            return false;
        } else if matches!(self.words[line], Word::Theirs(_)) && self.is_empty(line) {
            return !self.is_train_bound_for(line, controls);
        }
        let is_used =
            |route| self.neighbours.consents.iter().any(|it| it.route == route && it.reported == Some(Request::Using));
        let is_block_free = || {
            !self.first_block(line).any(|section| self.circuits.shows_occupied(section))
                && !self.has_fault(FaultKind::Block, line)
        };
        let has_leave = way.consent.map_or_else(|| controls.may_send[line] && is_block_free(), is_used);
        has_leave && !self.first_block(line).any(|section| self.circuits.has_vehicles(section))
    }

    pub(super) fn is_empty(&self, line: LineId) -> bool {
        !self.layout.lines[line].sections.iter().any(|section| self.circuits.has_vehicles(*section))
    }

    pub(super) fn trains_on(&self, line: LineId) -> impl Iterator<Item = &Train> {
        let sections = &self.layout.lines[line].sections;
        let is_on =
            move |train: &&Train| train.body.nodes.iter().any(|it| sections.contains(&self.layout.nodes[*it].section));
        self.trains.iter().filter(is_on)
    }

    fn send(&mut self, place: usize, way: WayIn) {
        let layout = self.layout.clone();
        let service = self.offers.due.remove(place).service;
        let line = &layout.lines[way.line];
        let direction = line.outward.opposite();
        let body = Body::along(&layout, line.end.as_slice(), direction, -service.length(), service.length());
        let call = match service.makes_a_stop(&layout) {
            _ if way.past => Call::Done,
            true => Call::Approaching,
            false => Call::Passing,
        };
        let number = service.number.filter(|_| layout.neighbours[line.neighbour].numbers);
        let mut train = Train::serving(&layout, service, body, Mode::Train, call);
        train.limit = from_kmh(layout.speed_on(way.line, Flow::In));
        train.on_sight = false;
        train.doing = Doing::Running;
        // A neighbour that needs consent is close by, and its train is only just starting.
        train.speed = if way.consent.is_some() { train.limit / 2 } else { train.limit };
        self.add_train(train);
        self.tell(self.trains.len() - 1, Happening::Entered(way.line));

        let hesitation = self.neighbours.hesitation();
        let running = running_time(&layout, way.distance);
        let end = &mut self.neighbours.ends[way.line];
        end.holds_until = if hesitation.is_zero() { self.now } else { self.now + running + hesitation };
        end.bound_past = way.past;
        self.end_word(way.line);
        self.report_far_ends();
        self.reports.push(Report::Sent(way.line, number));
    }

    /// A neighbour telephones for a line that is clear, where a fault or its own word keeps it from sending.
    fn ask_for_lines(&mut self, controls: &Controls) {
        let mut asking = Vec::new();
        for (place, way) in self.ready_to_send() {
            let is_kept = match self.is_promised_to_us(way.line) {
                true => self.is_word_idle(way.line),
                false => self.has_line_fault(way.line) || way.consent.is_some_and(|route| self.has_fault_on(route)),
            };
            if is_kept && self.is_empty(way.line) && !self.is_train_bound_for(way.line, controls) {
                asking.push(place);
                if !self.offers.due[place].asks_for_line {
                    self.news.push(News::Replied(Reply::AsksForLine(way.line)));
                }
            }
        }
        for (place, offer) in self.offers.due.iter_mut().enumerate() {
            offer.asks_for_line = asking.contains(&place);
        }
    }

    /// Whether a fault of its track, its points or its block keeps a route from being set.
    fn has_fault_on(&self, id: RouteId) -> bool {
        let route = &self.layout.routes[id];
        let hinders = |kind: FaultKind, on: Element| match on {
            Element::Section(section) => kind == FaultKind::Track && route.uses(section),
            Element::Points(points) => route.all_points().any(|(own, _)| own == points),
            Element::Line(line) => self.layout.blocks_of(route).any(|own| own == line),
            _ => false,
        };
        self.faults.iter().any(|fault| fault.on.is_some_and(|on| hinders(fault.kind, on)))
    }

    fn ask_for_consent(&mut self, controls: &Controls) {
        let offered = self.ready_to_send();
        for place in 0..self.neighbours.consents.len() {
            let consent = self.neighbours.consents[place];
            let route = &self.layout.routes[consent.route];
            let approaches = |train: &Train| {
                train.body.direction == route.direction
                    && self.layout.nodes[train.body.head_node()].section == route.approach
            };
            let is_offered = offered.iter().any(|(_, way)| way.consent == Some(consent.route));
            let wanted = is_offered || self.trains.iter().any(approaches);
            let given = wanted && controls.consented.contains(&consent.route);
            let used_from = given.then(|| consent.used_from.unwrap_or(self.now + USING_CONSENT));
            let using = used_from.is_some_and(|time| time <= self.now);
            let request = wanted.then_some(if using { Request::Using } else { Request::Asking });
            if request != consent.reported {
                self.reports.push(Report::Request(consent.route, request));
            }
            self.neighbours.consents[place] = Consent { used_from, reported: request, ..consent };
        }
    }

    /// Z 9/69 §53: a neighbour that comes to hand-worked points by consent has a key of its own for them.
    pub(super) fn borrow_key(&mut self, id: PointsId, wanted: bool) -> Result<(), Refusal> {
        let points = &self.layout.points[id];
        if !points.by_hand || self.layout.route_over(id, Working::Consent).is_none() {
            return Err(Reason::NotApplicable.on(id));
        } else if !wanted && self.motors[id].lie != points.normal {
            return Err(Reason::PointsWrong.on(id));
        }
        self.reports.push(Report::KeyWanted(id, wanted));
        Ok(())
    }

    pub(super) fn report_far_ends(&mut self) {
        let ready = self.ready_to_send();
        for line in self.layout.lines.indices() {
            let end = &self.neighbours.ends[line];
            let has_train = ready.iter().any(|(_, way)| way.line == line && way.consent.is_none());
            let far = FarEnd {
                wishes: has_train && !self.is_promised_to_us(line),
                holds: end.holds_until > self.now,
                agrees: matches!(self.words[line], Word::Ours(_)),
                bound_past: end.bound_past,
                disturbed: !self.faults.is_empty() && self.has_fault(FaultKind::Block, line),
            };
            if far != end.reported {
                self.neighbours.ends[line].reported = far;
                self.reports.push(Report::FarEnd(line, far));
            }
        }
    }

    /// A train has reached a section. In the last one of its line, the neighbour decides when to let it in.
    pub(super) fn near_neighbour(&mut self, index: usize, section: SectionId) {
        let Some(id) = self.layout.sections[section].line else { return };
        self.use_word(index, section);
        let line = &self.layout.lines[id];
        if line.sections.last() == Some(&section) && line.outward == self.trains[index].body.direction {
            let running = running_time(&self.layout, self.layout.sections[section].length);
            let hesitation = self.neighbours.hesitation();
            self.trains[index].admitted = if hesitation.is_zero() { self.now } else { self.now + running + hesitation };
        }
    }
}
