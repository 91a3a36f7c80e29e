//! The neighbouring stations: they offer trains, ask for the direction or for consent, and answer the telephone.

use std::sync::Arc;
use std::time::Duration;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::body::Body;
use super::driver::{Call, Mode, Train, from_kmh};
use super::{Conditions, Doing, FaultKind, Field, Happening, News, Progress, Service, TrainView};
use crate::Time;
use crate::indications::{Reason, Refusal};
use crate::input::same_name;
use crate::layout::{
    Direction, Flow, Layout, LineId, NeighbourId, PointsId, RouteId, SectionId, Table, WayIn, Working, table_like,
};
use crate::wiring::{Controls, FarEnd, Report, Request};

/// What a train loses on its way in against running at line speed, by slow points and by braking.
const RUNNING_MARGIN: Duration = Duration::from_secs(45);
/// How long before its departure a train that starts here stands ready in its siding.
const FETCHING: Duration = Duration::from_secs(8 * 60);
/// How long a neighbour takes to use a consent.
const USING_CONSENT: Duration = Duration::from_secs(10);
/// How long a Zusage freier Bahn holds.
const AGREEMENT: Duration = Duration::from_secs(5 * 60);
/// For how many seconds a reluctant neighbour keeps the station waiting.
const RELUCTANCE: std::ops::Range<u64> = 20..90;

#[derive(Clone, Debug)]
pub(super) struct Neighbours {
    conditions: Conditions,
    random: ChaCha8Rng,
    /// The timetable in the order in which its trains set off, and how many have been offered.
    timetable: Arc<[Offer]>,
    taken: usize,
    /// Trains whose time has come.
    offered: Vec<Offer>,
    ends: Table<LineId, End>,
    consents: Vec<Consent>,
}

#[derive(Clone, Debug)]
pub(super) struct Offer {
    sets_off: Time,
    pub detained: bool,
    service: Service,
    /// Empty for a train that starts here.
    ways: Vec<WayIn>,
}

/// The neighbour's end of one line.
#[derive(Clone, Copy, Debug, Default)]
struct End {
    reported: FarEnd,
    holds_until: Time,
    agrees_until: Time,
    bound_past: bool,
}

#[derive(Clone, Copy, Debug)]
struct Consent {
    route: RouteId,
    used_from: Option<Time>,
    reported: Option<Request>,
}

impl Offer {
    fn new(layout: &Layout, service: Service) -> Self {
        let ways = service.from.map(|from| layout.ways_in(from, service.to)).unwrap_or_default();
        let running = |way: &WayIn| Duration::from_secs((way.distance / from_kmh(layout.rules.speed)) as u64);
        let lead = ways.first().map_or(FETCHING, |way| running(way) + RUNNING_MARGIN);
        Self { sets_off: service.due() + service.lateness - lead, detained: false, service, ways }
    }
}

impl Neighbours {
    pub fn new(layout: &Layout, services: &[Service], conditions: Conditions) -> Self {
        let mut timetable: Vec<Offer> = services.iter().map(|service| Offer::new(layout, service.clone())).collect();
        timetable.sort_by_key(|offer| offer.sets_off);
        let by_consent = layout.routes.iter_enumerated().filter(|(_, route)| route.working == Working::Consent);
        Self {
            random: ChaCha8Rng::seed_from_u64(conditions.seed),
            conditions,
            timetable: timetable.into(),
            taken: 0,
            offered: Vec::new(),
            ends: table_like(&layout.lines, End::default()),
            consents: by_consent.map(|(route, _)| Consent { route, used_from: None, reported: None }).collect(),
        }
    }

    pub fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        let next = self.timetable.get(self.taken).map(|offer| offer.sets_off);
        let ends = self.ends.iter().flat_map(|end| [end.holds_until, end.agrees_until]);
        next.into_iter().chain(ends).chain(self.consents.iter().filter_map(|consent| consent.used_from))
    }

    pub fn has_offers(&self) -> bool {
        !self.offered.is_empty()
    }

    pub fn is_idle(&self) -> bool {
        self.offered.is_empty() && self.taken == self.timetable.len()
    }

    /// Whether a train of that name was waiting to be sent.
    pub fn cancel(&mut self, name: &str) -> bool {
        let place = self.offered.iter().position(|offer| same_name(&offer.service.name, name));
        place.map(|place| self.offered.remove(place)).is_some()
    }

    /// Changes a train that has not yet set off, and puts it in its new place in the order.
    pub fn change_offer(&mut self, name: &str, change: impl FnOnce(&mut Offer)) -> Result<(), Refusal> {
        let mut offers = [&self.offered, &self.timetable[self.taken..]].concat();
        let offer = offers.iter_mut().find(|offer| same_name(&offer.service.name, name));
        change(offer.ok_or(Reason::TrainUnknown)?);
        offers.sort_by_key(|offer| offer.sets_off);
        (self.timetable, self.taken, self.offered) = (offers.into(), 0, Vec::new());
        Ok(())
    }

    /// Now and then, a while for which the neighbour is busy with something else.
    fn hesitation(&mut self) -> Duration {
        let reluctant = self.random.random_range(0..100) < self.conditions.reluctance;
        Duration::from_secs(if reluctant { self.random.random_range(RELUCTANCE) } else { 0 })
    }
}

impl Field {
    pub(super) fn add_extra_train(&mut self, name: &str, from: NeighbourId, to: NeighbourId) -> Result<(), Refusal> {
        self.check_name_is_free(name)?;
        let service = Service::extra(name, from, to);
        let offer = Offer::new(&self.layout, service);
        if offer.ways.is_empty() {
            return Err(Reason::NoRoute.on_both(from, to));
        }
        self.neighbours.offered.push(offer);
        Ok(())
    }

    pub(super) fn delay(&mut self, name: &str, span: Duration) -> Result<(), Refusal> {
        if self.trains.iter().any(|train| same_name(&train.name, name)) {
            return Err(Reason::TrainCannot.into());
        }
        let now = self.now;
        self.neighbours.change_offer(name, |offer| offer.sets_off = offer.sets_off.max(now) + span)
    }

    pub(super) fn work_neighbours(&mut self, controls: &Controls) {
        let neighbours = &mut self.neighbours;
        while let Some(offer) = neighbours.timetable.get(neighbours.taken).filter(|offer| offer.sets_off <= self.now) {
            neighbours.offered.push(offer.clone());
            neighbours.taken += 1;
        }
        self.ask_for_consent(controls);
        let mut place = 0;
        while let Some(offer) = self.neighbours.offered.get(place) {
            match self.way_for(offer) {
                Some(way) if self.can_send(way, controls) && !self.is_full_for(way.line) => self.send(place, way),
                None if !offer.detained && self.fetch(place, controls) => {}
                _ => place += 1,
            }
        }
        self.report_far_ends();
    }

    /// The usual line, unless that is closed or disturbed and there is another.
    fn way_for(&self, offer: &Offer) -> Option<WayIn> {
        let is_sound = |way: &&WayIn| {
            let is_bad = |section: &SectionId| {
                self.neighbours.conditions.closed.contains(section) || self.has_fault(FaultKind::Track, *section)
            };
            !self.has_fault(FaultKind::Block, way.line) && !self.layout.lines[way.line].sections.iter().any(is_bad)
        };
        offer.ways.iter().find(is_sound).or(offer.ways.first()).copied().filter(|_| !offer.detained)
    }

    fn can_send(&self, way: WayIn, controls: &Controls) -> bool {
        let line = &self.layout.lines[way.line];
        // The neighbour's block reaches up to the first signal.
        let first = line.first_signal.map(|signal| self.layout.approach_of(signal));
        let block = || line.sections.iter().copied().skip_while(|section| Some(*section) != first);
        let agreed = self.neighbours.ends[way.line].agrees_until > self.now;
        let is_used =
            |route| self.neighbours.consents.iter().any(|c| c.route == route && c.reported == Some(Request::Using));
        let block_is_free = !block().any(|section| self.circuits.shows_occupied(section))
            && !self.has_fault(FaultKind::Block, way.line);
        let may_send = match way.consent {
            Some(route) => is_used(route) || (agreed && self.has_fault(FaultKind::Block, way.line)),
            None => controls.may_send[way.line] && (block_is_free || (agreed && self.is_empty(way.line))),
        };
        may_send && !block().any(|section| self.circuits.has_vehicles(section))
    }

    fn is_empty(&self, line: LineId) -> bool {
        !self.layout.lines[line].sections.iter().any(|section| self.circuits.has_vehicles(*section))
    }

    fn send(&mut self, place: usize, way: WayIn) {
        let layout = self.layout.clone();
        let (service, line) = (self.neighbours.offered.remove(place).service, &layout.lines[way.line]);
        let (length, direction) = (i64::from(service.metres) * 1000, line.outward.opposite());
        let body = Body::along(&layout, line.end.as_slice(), direction, -length, length);
        let turns = service.to.is_none_or(|to| layout.side_of(to) != Some(direction));
        let call = match service.stops || turns {
            _ if way.past => Call::Done,
            true => Call::Approaching,
            false => Call::Passing,
        };
        let number = service.number.filter(|_| layout.neighbours[line.neighbour].numbers);
        let mut train = Train::serving(&layout, service, body, Mode::Train, call);
        (train.limit, train.on_sight, train.doing) =
            (from_kmh(layout.speed_on(way.line, Flow::In)), false, Doing::Running);
        // A neighbour that needs consent is close by, and its train is only just starting.
        train.speed = if way.consent.is_some() { train.limit / 2 } else { train.limit };
        self.add_train(train);
        self.tell(self.trains.len() - 1, Happening::Entered(way.line));
        let running = Duration::from_secs((way.distance / from_kmh(layout.rules.speed)) as u64);
        let hesitation = self.neighbours.hesitation();
        let holds_until = if hesitation.is_zero() { self.now } else { self.now + running + hesitation };
        let end = &mut self.neighbours.ends[way.line];
        *end = End { holds_until, agrees_until: self.now, bound_past: way.past, ..*end };
        self.report_far_ends();
        self.reports.push(Report::Sent(way.line, number));
    }

    /// Stands a train that starts here ready in the first stabling track, or where there is none, at a platform.
    fn fetch(&mut self, place: usize, controls: &Controls) -> bool {
        let layout = self.layout.clone();
        let service = &self.neighbours.offered[place].service;
        let stabling = layout.sections.position(|section| section.stabling);
        let is_free = |id: &SectionId| !self.circuits.has_vehicles(*id) && !controls.frame.awaited.contains(id);
        let suits = |id: &SectionId| {
            layout.sections[*id].platform && (!layout.frame.exists || layout.frame_leads_out(*id, service.to))
        };
        let platform = || layout.sections.indices().filter(suits).find(is_free);
        let track = stabling.or(service.track).or_else(platform).filter(is_free);
        let Some(track) = track.map(|track| &layout.sections[track]) else { return false };
        let leads_out =
            |direction: &Direction| track.nodes.iter().any(|node| layout.nodes[*node].is_guarded(*direction));
        let direction = Direction::BOTH.into_iter().find(leads_out).unwrap_or(Direction::East);
        let mut way = track.nodes.clone();
        if direction == Direction::West {
            way.reverse();
        }
        let length = (i64::from(service.metres) * 1000).min(track.length * 9 / 10);
        let body = Body::along(&layout, &way, direction, track.length * 19 / 20 - length, length);
        let service = self.neighbours.offered.remove(place).service;
        self.add_train(Train::serving(&layout, service, body, Mode::Shunt, Call::Fetching));
        true
    }

    fn ask_for_consent(&mut self, controls: &Controls) {
        for place in 0..self.neighbours.consents.len() {
            let consent = self.neighbours.consents[place];
            let route = &self.layout.routes[consent.route];
            let mut offered = self.neighbours.offered.iter().filter_map(|offer| self.way_for(offer));
            let approaches = |train: &Train| {
                train.body.direction == route.direction
                    && self.layout.nodes[train.body.head_node()].section == route.approach
            };
            let wanted = offered.any(|way| way.consent == Some(consent.route)) || self.trains.iter().any(approaches);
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
        let ways = self.neighbours.offered.iter().filter_map(|offer| self.way_for(offer));
        let wished: Vec<LineId> = ways.filter(|way| way.consent.is_none()).map(|way| way.line).collect();
        for line in self.layout.lines.indices() {
            let end = &self.neighbours.ends[line];
            let far = FarEnd {
                wishes: wished.contains(&line) && !self.is_full_for(line),
                holds: end.holds_until > self.now,
                agrees: end.agrees_until > self.now,
                bound_past: end.bound_past,
                disturbed: !self.faults.is_empty() && self.has_fault(FaultKind::Block, line),
            };
            if far != end.reported {
                self.neighbours.ends[line].reported = far;
                self.reports.push(Report::FarEnd(line, far));
            }
        }
    }

    /// Z 9/69 §46: the neighbour agrees only where no vehicle is on the line.
    pub(super) fn answer_enquiry(&mut self, line: LineId) {
        let clear = self.is_empty(line);
        self.neighbours.ends[line].agrees_until = if clear { self.now + AGREEMENT } else { self.now };
        self.news.push(News::Answered(line, clear));
        self.report_far_ends();
    }

    /// A train has reached a section. In the last one of its line, the neighbour decides when to let it in.
    pub(super) fn near_neighbour(&mut self, index: usize, section: SectionId) {
        let Some(id) = self.layout.sections[section].line else { return };
        let line = &self.layout.lines[id];
        self.neighbours.ends[id].agrees_until = self.now.min(self.neighbours.ends[id].agrees_until);
        if line.sections.last() == Some(&section) && line.outward == self.trains[index].body.direction {
            let running =
                Duration::from_secs((self.layout.sections[section].length / from_kmh(self.layout.rules.speed)) as u64);
            let hesitation = self.neighbours.hesitation();
            self.trains[index].admitted = if hesitation.is_zero() { self.now } else { self.now + running + hesitation };
        }
    }

    pub(super) fn offered_trains(&self) -> impl Iterator<Item = TrainView> + '_ {
        let doing = |offer: &Offer| self.way_for(offer).map_or(Doing::Due, |way| Doing::WaitingForLine(way.line));
        self.neighbours.offered.iter().map(move |offer| offer.view(&self.layout, doing(offer)))
    }

    /// The trains of the timetable that have not yet set off, the next first.
    pub fn due_trains(&self) -> impl Iterator<Item = TrainView> + '_ {
        self.neighbours.timetable[self.neighbours.taken..].iter().map(|offer| offer.view(&self.layout, Doing::Due))
    }
}

impl Offer {
    fn view(&self, layout: &Layout, doing: Doing) -> TrainView {
        TrainView {
            name: self.service.name.clone(),
            class: self.service.class,
            service: Some(self.service.clone()),
            doing,
            direction: self.ways.first().map_or(Direction::East, |way| layout.lines[way.line].outward.opposite()),
            nodes: Vec::new(),
            metres: self.service.metres,
            kmh: 0,
            engine: true,
            shunting: false,
            progress: Progress::Coming,
            may_pass: false,
            on_sight: false,
            ordered_kmh: None,
            kicked_to: None,
            detained: self.detained,
        }
    }
}
