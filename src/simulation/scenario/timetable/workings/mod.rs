//! Checking the column `forms` across the rows of a timetable, and tying the trains that it connects into workings.
//!
//! A train that names others under `forms` is their *feeder*, and they are *formed* of its vehicles.
//!
//! | file | holds |
//! | --- | --- |
//! | [`links`] | finding the row that each name means |
//! | [`lengths`] | filling in the lengths that are left empty, and adding them up |
//! | [`problem`] | what can be wrong, and the words for it |

mod lengths;
mod links;
mod problem;

use std::sync::Arc;

use links::Members;
pub(super) use problem::WorkingCause;
use problem::WorkingProblem;

use crate::layout::Layout;
use crate::railway::field::{Service, Working};

/// A working has at most this many trains.
const MAX_TRAINS: usize = 8;

/// Gives each train of a sound working its `working`, and its length where `lacks_length` says that its row has none.
///
/// Times must have been carried past midnight. The result is in the order of the rows, and holds remarks too.
pub(super) fn link_workings(
    layout: &Layout,
    services: &mut [Service],
    lacks_length: impl Fn(usize) -> bool,
) -> Vec<WorkingProblem> {
    let (workings, mut problems) = links::find(services);
    for members in &workings {
        let checked = check_size(members).and_then(|()| lengths::settle(services, members, &lacks_length));
        match checked {
            Ok(()) => problems.extend(tie(layout, services, members)),
            Err(problem) => problems.push(problem),
        }
    }
    problems.sort_by_key(|problem| problem.index);
    problems
}

fn check_size(members: &Members) -> Result<(), WorkingProblem> {
    if members.all().count() > MAX_TRAINS {
        return Err(WorkingCause::TooManyTrains { most: MAX_TRAINS }.at(members.feeders[0]));
    }
    Ok(())
}

/// Gives the trains their working. Returns the remarks on it.
fn tie(layout: &Layout, services: &mut [Service], members: &Members) -> Vec<WorkingProblem> {
    let copies = |indices: &[usize]| indices.iter().map(|&index| services[index].without_row()).collect();
    let working = Arc::new(Working::new(layout, copies(&members.feeders), copies(&members.formed)));
    for index in members.all() {
        services[index].working = Some(working.clone());
    }

    let mut remarks = Vec::new();
    for index in members.all() {
        remarks.extend(remarks_on(&services[index]).into_iter().map(|cause| cause.at(index)));
    }
    remarks
}

/// What a train of a sound working cannot do as it is booked.
fn remarks_on(service: &Service) -> Vec<WorkingCause> {
    let Some(working) = &service.working else { return Vec::new() };
    let mut remarks = Vec::new();
    let first_booked = working.feeders.iter().chain(&working.formed).find(|train| train.track.is_some());
    if let Some(first) = first_booked
        && let Some(theirs) = first.track
        && let Some(own) = service.track
        && own != theirs
        && !working.goes_by_sidings
    {
        remarks.push(WorkingCause::OtherTrack { own, other: first.id.clone(), theirs });
    }

    if service.from.is_none() {
        let earliest = working.earliest_departure_of(&service.id);
        if service.first_booked_time() < earliest {
            remarks.push(WorkingCause::TooLittleTime { earliest });
        }
    }
    remarks
}
