//! What is wrong with a setting, in words for the editor. The file's reader refuses the same things.

use std::ops::Range;
use std::time::Duration;

use super::{Circumstances, PlannedFault, PlannedWorks};
use crate::base::Time;
use crate::layout::{ElementId, Layout, LineId, SectionId};
use crate::railway::field::Fault;
use crate::simulation::drill::{self, StandingVehicles};
use crate::simulation::scenario::file::{VehiclesDef, time_in_shift};
use crate::simulation::scenario::timetable::Message;
use crate::simulation::train_name;

/// A place in the circumstances. A number counts the entries of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Setting {
    Start,
    Fault(usize),
    Closed(usize),
    Barred(usize),
    OneWay(usize),
    Works(usize),
    Vehicles(usize),
    /// Whatever the editor keeps and does not show, such as the script.
    Other,
}

impl Circumstances {
    /// The first flaw of each setting, for a shift that begins at `start`.
    pub fn flaws(&self, layout: &Layout, start: Time) -> Vec<(Setting, Message)> {
        let mut checks = vec![(Setting::Start, optional_time(&self.start, start).map(drop))];
        checks.extend(each(&self.faults, Setting::Fault, |fault| fault.check(layout, start)));
        checks.extend(each(&self.closed, Setting::Closed, |name| find::<SectionId>(layout, name).map(drop)));
        checks.extend(each(&self.barred, Setting::Barred, |name| find::<SectionId>(layout, name).map(drop)));
        checks.extend(each(&self.one_way, Setting::OneWay, |name| find::<LineId>(layout, name).map(drop)));
        checks.extend(each(&self.works, Setting::Works, |works| works.closure(layout, start).map(drop)));
        checks.extend(each(&self.vehicles, Setting::Vehicles, |vehicles| check_vehicles(layout, vehicles)));
        checks.into_iter().filter_map(|(setting, check)| Some((setting, check.err()?))).collect()
    }
}

type Check = Result<(), Message>;

fn each<T>(entries: &[T], setting: fn(usize) -> Setting, check: impl Fn(&T) -> Check) -> Vec<(Setting, Check)> {
    entries.iter().enumerate().map(|(index, entry)| (setting(index), check(entry))).collect()
}

impl PlannedFault {
    /// None where the station can have no such fault.
    pub fn fault(&self, layout: &Layout) -> Option<Fault> {
        let element = Some(self.on.as_str()).filter(|name| !name.is_empty());
        drill::fault(layout, &self.kind, element).ok()
    }

    fn check(&self, layout: &Layout, start: Time) -> Check {
        if self.fault(layout).is_none() {
            let id = if self.on.is_empty() { "setting-fault-needs-place" } else { "setting-fault-impossible" };
            return Err(Message::new(id).with("name", &self.on));
        }
        let from = optional_time(&self.from, start)?.unwrap_or(start);
        match optional_time(&self.until, start)? {
            Some(until) if until <= from => Err(Message::new("setting-ends-before-it-begins")),
            _ => Ok(()),
        }
    }
}

impl PlannedWorks {
    /// The track, and the time for which it is closed if the gang gets it at once.
    pub fn closure(&self, layout: &Layout, start: Time) -> Result<(SectionId, Range<Time>), Message> {
        let track = find(layout, &self.track)?;
        let from = optional_time(&self.from, start)?.ok_or_else(|| Message::new("setting-needs-time"))?;
        Ok((track, from..from + Duration::from_mins(self.minutes.into())))
    }
}

fn check_vehicles(layout: &Layout, vehicles: &VehiclesDef) -> Check {
    if train_name::parse(&vehicles.name).is_none() {
        return Err(Message::new("setting-vehicles-name").with("most", train_name::MAX_CHARACTERS));
    }
    let lengths = StandingVehicles::lengths_on(layout, find(layout, &vehicles.track)?);
    if lengths.contains(&vehicles.length) {
        return Ok(());
    }
    Err(Message::new("setting-vehicles-length").with("least", *lengths.start()).with("most", *lengths.end()))
}

fn find<I: ElementId>(layout: &Layout, name: &str) -> Result<I, Message> {
    layout.find(name).map_err(|_| Message::new("setting-unknown-name").with("name", name))
}

fn optional_time(text: &str, start: Time) -> Result<Option<Time>, Message> {
    if text.is_empty() {
        return Ok(None);
    }
    let time = text.parse().map_err(|_| Message::new("setting-no-time").with("text", text))?;
    Ok(Some(time_in_shift(time, start)))
}
