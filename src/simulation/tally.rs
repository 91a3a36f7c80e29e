//! How well a timetable was worked: when each train really came and went.

use std::collections::BTreeMap;
use std::time::Duration;

use super::event::Event;
use super::input::Input;
use crate::base::Time;
use crate::layout::{Layout, SectionId};
use crate::railway::field::{Happening, IncidentReport, Instruction, Order, Reply, Service, TrainId};

/// What became of one train.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TrainRun {
    pub service: Service,
    /// When a train that the timetable does not have was ordered, or else first seen.
    pub added: Option<Time>,
    /// When its neighbour sent it on to the line.
    pub entered: Option<Time>,
    /// The track on which it called or ran through.
    pub track: Option<SectionId>,
    pub arrived: Option<Time>,
    pub departed: Option<Time>,
    pub ended: Option<RunEnd>,
}

/// A train has reached a neighbour, or has been put away or taken off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RunEnd {
    pub time: Time,
    pub outcome: RunOutcome,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RunOutcome {
    AsBooked,
    WrongWay,
    /// The instructor has taken the train out of the shift, or its vehicles have not come.
    TakenOff,
}

impl TrainRun {
    fn new(service: &Service) -> Self {
        Self {
            service: service.clone(),
            added: None,
            entered: None,
            track: None,
            arrived: None,
            departed: None,
            ended: None,
        }
    }

    /// When the train is booked to be at the station. An added train is due as soon as it is added.
    pub fn due(&self) -> Time {
        self.added.unwrap_or(self.service.first_booked_time())
    }

    /// How late the train left its platform, or how late it arrived if it ends here. Being early counts as nothing.
    pub fn delay(&self) -> Option<Duration> {
        Some(self.timed_at()? - self.booked_for()?)
    }

    /// The same, but a train that has not got that far by `now` is at least as late as the clock says.
    pub fn delay_by(&self, now: Time) -> Option<Duration> {
        let booked = self.booked_for()?;
        let ended = self.ended.map(|end| end.time);
        let overdue = (now > booked).then_some(now);
        Some(self.timed_at().or(ended).or(overdue)? - booked)
    }

    /// The booked time by which the delay is measured. An added train has none.
    fn booked_for(&self) -> Option<Time> {
        match self.service.to {
            Some(_) => self.service.departure.or(self.service.arrival),
            None => self.service.arrival.or(self.service.departure),
        }
    }

    /// The actual time by which the delay is measured.
    fn timed_at(&self) -> Option<Time> {
        match self.service.to {
            Some(_) => self.departed.or(self.ended.map(|end| end.time)),
            None => self.arrived,
        }
    }

    /// Whether the train has got to where it was bound.
    pub fn is_completed(&self) -> bool {
        self.ended.is_some_and(|end| end.outcome == RunOutcome::AsBooked)
    }

    /// Whether the timetable still has this in store for the train.
    fn expects(&self, layout: &Layout, happening: Happening) -> bool {
        match happening {
            Happening::Entered(line) => {
                self.entered.is_none() && self.service.from == Some(layout.lines[line].neighbour)
            }
            Happening::Arrived(_) => self.arrived.is_none() && self.departed.is_none(),
            Happening::Departed(_) => self.departed.is_none() && self.service.to.is_some(),
            Happening::Left(line) => self.service.to == Some(layout.lines[line].neighbour),
            Happening::Stabled(_) | Happening::HandedOver(_) => self.service.to.is_none(),
            Happening::Formed(_) | Happening::Cancelled => self.service.from.is_none() && self.arrived.is_none(),
            _ => false,
        }
    }

    fn note(&mut self, layout: &Layout, time: Time, happening: Happening) {
        match happening {
            Happening::Entered(_) => self.entered = self.entered.or(Some(time)),
            Happening::Cancelled => self.ended = Some(RunEnd { time, outcome: RunOutcome::TakenOff }),
            Happening::Arrived(track) | Happening::Formed(track) => {
                self.track = Some(track);
                self.arrived = Some(time);
            }
            Happening::Departed(track) => {
                self.track.get_or_insert(track);
                self.departed = Some(time);
            }
            Happening::Left(_) | Happening::Stabled(_) | Happening::HandedOver(_) => {
                let outcome = if self.expects(layout, happening) { RunOutcome::AsBooked } else { RunOutcome::WrongWay };
                self.ended = Some(RunEnd { time, outcome });
            }
            _ => {}
        }
    }
}

/// The runs of a whole shift, gathered from its events.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tally {
    /// The timetable's in the order in which they are due, and then those that were added.
    pub runs: Vec<TrainRun>,
    /// The indices of the runs that have not ended, the earliest first. A timetable may use one name several times.
    unfinished: BTreeMap<TrainId, Vec<usize>>,
    /// What the latest event has ordered. The next event may be its refusal.
    latest_order: Option<RunOrder>,
    pub emergency_keys: usize,
    pub accidents: usize,
}

/// An order that changes the list of runs.
#[derive(Clone, Copy, Debug)]
enum RunOrder {
    Add,
    /// With the index of the run.
    TakeOff(usize),
}

impl Tally {
    pub fn new(services: &[Service]) -> Self {
        let mut in_order: Vec<&Service> = services.iter().collect();
        in_order.sort_by_key(|service| service.first_booked_time());

        let mut tally = Self::default();
        for service in in_order {
            tally.add(TrainRun::new(service));
        }
        tally
    }

    /// Adds a train after all the others.
    fn add(&mut self, run: TrainRun) {
        self.unfinished.entry(run.service.id.clone()).or_default().push(self.runs.len());
        self.runs.push(run);
    }

    /// Like [`Self::note`], but trains that the timetable does not have get a run too.
    pub fn note_any_train(&mut self, layout: &Layout, time: Time, event: &Event) {
        let latest_order = self.latest_order.take();
        if let Some(service) = event.extra_service() {
            self.add(TrainRun { added: Some(time), ..TrainRun::new(&service) });
            self.latest_order = Some(RunOrder::Add);
        }
        match event {
            Event::Refused(_) if let Some(order) = latest_order => self.undo(order),
            Event::Train(train, happening) if !self.is_under_way(train) => {
                if let Some(service) = unordered_service(layout, train, *happening) {
                    self.add(TrainRun { added: Some(time), ..TrainRun::new(&service) });
                }
            }
            Event::Input(_, Input::Order(Order::Tell(train, Instruction::Remove))) => {
                self.latest_order =
                    self.end_run(train, RunEnd { time, outcome: RunOutcome::TakenOff }).map(RunOrder::TakeOff);
            }
            Event::Replied(Reply::Incident(IncidentReport::HelperCoupled(train))) => {
                self.end_run(&train.helper(), RunEnd { time, outcome: RunOutcome::AsBooked });
            }
            _ => {}
        }
        self.note(layout, time, event);
    }

    fn is_under_way(&self, train: &TrainId) -> bool {
        self.unfinished.get(train).is_some_and(|runs| !runs.is_empty())
    }

    fn undo(&mut self, order: RunOrder) {
        match order {
            RunOrder::Add => {
                let Some(run) = self.runs.pop() else { return };
                self.unfinished.entry(run.service.id).or_default().pop();
            }
            RunOrder::TakeOff(index) => {
                let run = &mut self.runs[index];
                run.ended = None;
                self.unfinished.entry(run.service.id.clone()).or_default().insert(0, index);
            }
        }
    }

    /// Ends a train's earliest unfinished run, and returns its index.
    fn end_run(&mut self, train: &TrainId, end: RunEnd) -> Option<usize> {
        let index = self.unfinished.get_mut(train).filter(|runs| !runs.is_empty())?.remove(0);
        self.runs[index].ended = Some(end);
        Some(index)
    }

    pub fn note(&mut self, layout: &Layout, time: Time, event: &Event) {
        match event {
            Event::Printed(print) if print.element.is_some() => self.emergency_keys += 1,
            Event::Train(_, Happening::Accident(_)) => self.accidents += 1,
            Event::Train(
                train,
                happening @ (Happening::Entered(_)
                | Happening::Arrived(_)
                | Happening::Departed(_)
                | Happening::Left(_)
                | Happening::Stabled(_)
                | Happening::HandedOver(_)
                | Happening::Formed(_)
                | Happening::Cancelled),
            ) => self.note_progress(layout, time, train, *happening),
            _ => {}
        }
    }

    /// Where runs share a name, a happening counts for the earliest that expects it, or else for the earliest of all.
    fn note_progress(&mut self, layout: &Layout, time: Time, train: &TrainId, happening: Happening) {
        let Some(unfinished) = self.unfinished.get_mut(train) else { return };
        let expecting = unfinished.iter().find(|index| self.runs[**index].expects(layout, happening));
        let Some(&index) = expecting.or(unfinished.first()) else { return };

        let run = &mut self.runs[index];
        run.note(layout, time, happening);
        if run.ended.is_some() {
            unfinished.retain(|other| *other != index);
        }
    }

    /// How many trains have got to where they were bound.
    pub fn completed_count(&self) -> usize {
        self.runs.iter().filter(|run| run.is_completed()).count()
    }

    /// Each delay counts in whole seconds, as it is shown.
    pub fn delays(&self) -> Delays {
        let whole_seconds = |delay: Duration| Duration::from_secs(delay.as_secs());
        let delays: Vec<Duration> = self.runs.iter().filter_map(TrainRun::delay).map(whole_seconds).collect();
        let total: Duration = delays.iter().sum();
        let mean = total.checked_div(delays.len() as u32).unwrap_or_default();
        let greatest = delays.into_iter().max().unwrap_or_default();
        Delays { mean, greatest }
    }
}

/// The service of a train that nobody has ordered: an engine that comes to help, or vehicles that leave as a train.
fn unordered_service(layout: &Layout, train: &TrainId, happening: Happening) -> Option<Service> {
    let (Happening::Entered(line) | Happening::Left(line)) = happening else { return None };
    let neighbour = layout.lines[line].neighbour;
    let service = Service::extra(train, neighbour, neighbour);
    Some(match happening {
        Happening::Entered(_) => Service { to: None, ..service },
        _ => Service { from: None, ..service },
    })
}

/// The delays of those trains that have come far enough to have one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Delays {
    pub mean: Duration,
    pub greatest: Duration,
}
