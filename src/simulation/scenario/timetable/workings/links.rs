//! Finding the row that each name under `forms` means, and which rows belong together.

use std::collections::{BTreeMap, BTreeSet};

use super::problem::{WorkingCause, WorkingProblem};
use crate::base::fold;
use crate::railway::field::{Service, TrainId};

const MAX_WORDS_IN_NAME: usize = 4;

/// The trains of one working, by their places in the timetable. Each list is in the order of their times.
#[derive(Default)]
pub(super) struct Members {
    pub feeders: Vec<usize>,
    pub formed: Vec<usize>,
}

impl Members {
    pub fn all(&self) -> impl Iterator<Item = usize> {
        self.feeders.iter().chain(&self.formed).copied()
    }
}

/// The workings in which every name is sound, and a problem for each name that is not.
///
/// A sound name is respelled as its own row has it.
pub(super) fn find(services: &mut [Service]) -> (Vec<Members>, Vec<WorkingProblem>) {
    if services.iter().all(|service| service.forms.is_empty()) {
        return Default::default();
    }
    let rows = Rows::of(services);
    let mut links = Links::default();
    let mut problems = Vec::new();
    for index in 0..services.len() {
        services[index].forms = rows.names_in(&services[index].forms);
        for place in 0..services[index].forms.len() {
            match rows.resolve(services, index, place) {
                Ok(formed) => {
                    services[index].forms[place] = services[formed].id.clone();
                    links.add(index, formed);
                }
                Err(cause) => problems.push(cause.at(index)),
            }
        }
    }
    problems.dedup();

    let unsound: BTreeSet<usize> = problems.iter().map(|problem| problem.index).collect();
    let mut workings = links.into_workings(services);
    workings.retain(|members| !members.all().any(|index| unsound.contains(&index)));
    (workings, problems)
}

/// The rows under each folded name. A number can come more than once, on two days or for an arrival and a departure.
struct Rows(BTreeMap<String, Vec<usize>>);

impl Rows {
    fn of(services: &[Service]) -> Self {
        let mut rows: BTreeMap<String, Vec<usize>> = BTreeMap::new();
        for (index, service) in services.iter().enumerate() {
            rows.entry(fold(service.id.name())).or_default().push(index);
        }
        Self(rows)
    }

    fn named(&self, name: &TrainId) -> &[usize] {
        self.0.get(&fold(name.name())).map_or(&[], Vec::as_slice)
    }

    /// A name may have spaces, as in `IR 2512`, so words in a row are one name where a train is called so.
    fn names_in(&self, mut words: &[TrainId]) -> Vec<TrainId> {
        let mut names = Vec::new();
        while let Some(first) = words.first() {
            let name_of = |count: usize| {
                let parts: Vec<&str> = words[..count].iter().map(TrainId::name).collect();
                TrainId::new(&parts.join(" "))
            };
            let most = words.len().min(MAX_WORDS_IN_NAME);
            let count = (2..=most).rev().find(|count| !self.named(&name_of(*count)).is_empty());
            names.push(count.map_or(first.clone(), name_of));
            words = &words[count.unwrap_or(1)..];
        }
        names
    }

    /// The row that a feeder means by the name in this place: the first that starts here once the feeder is in.
    fn resolve(&self, services: &[Service], index: usize, place: usize) -> Result<usize, WorkingCause> {
        let feeder = &services[index];
        let formed = feeder.forms[place].clone();
        if feeder.forms[..place].iter().any(|earlier| earlier.answers_to(&formed)) {
            return Err(WorkingCause::NamedTwice { formed });
        }
        let rows = self.named(&formed);
        let starting = rows.iter().copied().filter(|&row| services[row].from.is_none() && services[row].to.is_some());
        let time_of = |row: &usize| services[*row].first_booked_time();

        let is_well_matched = feeder.to.is_none() && starting.clone().next().is_some();
        if !is_well_matched && self.leads_back(services, &formed, index) {
            return Err(WorkingCause::Circle { formed });
        }
        if feeder.to.is_some() {
            return Err(WorkingCause::DoesNotEndHere);
        }
        if rows.is_empty() {
            return Err(WorkingCause::Missing { formed });
        }
        let Some(departure) = starting.clone().map(|row| time_of(&row)).max() else {
            return Err(WorkingCause::DoesNotStartHere { formed });
        };

        let arrival = feeder.first_booked_time();
        let next = starting.filter(|row| time_of(row) >= arrival).min_by_key(time_of);
        next.ok_or(WorkingCause::LeavesTooEarly { formed, departure, arrival })
    }

    /// Whether following `forms` from the trains of this name leads to the row `goal`.
    fn leads_back(&self, services: &[Service], name: &TrainId, goal: usize) -> bool {
        let mut seen = BTreeSet::new();
        let mut open = self.named(name).to_vec();
        while let Some(row) = open.pop() {
            if row == goal {
                return true;
            }
            if seen.insert(row) && seen.len() <= super::MAX_TRAINS {
                open.extend(services[row].forms.iter().flat_map(|next| self.named(next)));
            }
        }
        false
    }
}

/// For each row of a working, the rows that it shares vehicles with.
#[derive(Default)]
struct Links(BTreeMap<usize, Vec<usize>>);

impl Links {
    fn add(&mut self, feeder: usize, formed: usize) {
        self.0.entry(feeder).or_default().push(formed);
        self.0.entry(formed).or_default().push(feeder);
    }

    fn into_workings(mut self, services: &[Service]) -> Vec<Members> {
        let mut workings = Vec::new();
        while let Some((&first, _)) = self.0.first_key_value() {
            let mut members = Members::default();
            let mut open = vec![first];
            while let Some(index) = open.pop() {
                let Some(linked) = self.0.remove(&index) else { continue };
                open.extend(linked);
                let is_feeder = services[index].to.is_none();
                if is_feeder { &mut members.feeders } else { &mut members.formed }.push(index);
            }
            let order = |index: &usize| (services[*index].first_booked_time(), *index);
            members.feeders.sort_by_key(order);
            members.formed.sort_by_key(order);
            workings.push(members);
        }
        workings
    }
}
