//! The lengths of a working's trains. No vehicles appear or vanish, so as many metres leave as arrive.

use super::links::Members;
use super::problem::{WorkingCause, WorkingProblem};
use crate::railway::field::Service;

/// No portion is shorter than an engine.
const SHORTEST_METRES: u32 = 16;
/// No train of a timetable is longer, and nor are the vehicles of a working together.
const LONGEST_METRES: u32 = 750;

/// Fills in the lengths that the rows leave empty. Fails where the lengths cannot add up.
pub(super) fn settle(
    services: &mut [Service],
    members: &Members,
    lacks_length: &impl Fn(usize) -> bool,
) -> Result<(), WorkingProblem> {
    for index in members.all().filter(|index| lacks_length(*index)) {
        services[index].metres = services[index].class.usual_metres();
    }
    let arriving = Side::of(services, &members.feeders, lacks_length);
    let leaving = Side::of(services, &members.formed, lacks_length);
    let total = total_metres(services, &arriving, &leaving);

    let first = members.feeders[0];
    if !arriving.can_make(total) || !leaving.can_make(total) {
        let cause = WorkingCause::LengthsDiffer { arriving: arriving.least(), leaving: leaving.least() };
        return Err(cause.at(first));
    }
    if total > LONGEST_METRES {
        return Err(WorkingCause::TooLong { metres: total, most: LONGEST_METRES }.at(first));
    }
    arriving.share_out(services, members, total);
    leaving.share_out(services, members, total);
    check_each_train(services, members)
}

/// The feeders or the formed trains of a working.
struct Side {
    /// The sum of the lengths that their rows give.
    given_metres: u32,
    /// Those whose rows give none.
    open: Vec<usize>,
}

impl Side {
    fn of(services: &[Service], trains: &[usize], lacks_length: &impl Fn(usize) -> bool) -> Self {
        let (open, given): (Vec<usize>, Vec<usize>) = trains.iter().partition(|index| lacks_length(**index));
        Self { given_metres: metres_of(services, given), open }
    }

    fn least(&self) -> u32 {
        self.given_metres + SHORTEST_METRES * self.open.len() as u32
    }

    fn usual(&self, services: &[Service]) -> u32 {
        self.given_metres + metres_of(services, self.open.iter().copied())
    }

    fn can_make(&self, total: u32) -> bool {
        if self.open.is_empty() { self.given_metres == total } else { self.least() <= total }
    }

    /// Shares what is left of `total` among the open trains, by how much their partners bring or need.
    fn share_out(&self, services: &mut [Service], members: &Members, total: u32) {
        let weights: Vec<u32> = self.open.iter().map(|&index| weight_of(services, members, index)).collect();
        let mut weight_left: u32 = weights.iter().sum();
        let mut metres_left = total - self.given_metres;
        for (place, (&index, weight)) in self.open.iter().zip(weights).enumerate() {
            let kept_back = SHORTEST_METRES * (self.open.len() - place - 1) as u32;
            let metres = (metres_left * weight / weight_left).clamp(SHORTEST_METRES, metres_left - kept_back);
            services[index].metres = metres;
            metres_left -= metres;
            weight_left -= weight;
        }
    }
}

/// A side whose lengths are all given decides. Otherwise the feeders have their usual lengths, if that is enough.
fn total_metres(services: &[Service], arriving: &Side, leaving: &Side) -> u32 {
    if arriving.open.is_empty() {
        return arriving.given_metres;
    }
    if leaving.open.is_empty() {
        return leaving.given_metres;
    }
    let usual = arriving.usual(services);
    let wanted = if usual >= leaving.least() { usual } else { leaving.usual(services) };
    wanted.min(LONGEST_METRES).max(arriving.least()).max(leaving.least())
}

/// What a train would get if each of its partners shared its own length evenly.
fn weight_of(services: &[Service], members: &Members, index: usize) -> u32 {
    let share_of = |partner: usize| services[partner].metres / partners(services, members, partner).len() as u32;
    partners(services, members, index).into_iter().map(share_of).sum::<u32>().max(1)
}

/// The trains that a feeder forms, or the feeders of a formed train.
fn partners(services: &[Service], members: &Members, index: usize) -> Vec<usize> {
    let forms = |feeder: usize, formed: usize| services[feeder].forms.contains(&services[formed].id);
    if members.feeders.contains(&index) {
        members.formed.iter().copied().filter(|&formed| forms(index, formed)).collect()
    } else {
        members.feeders.iter().copied().filter(|&feeder| forms(feeder, index)).collect()
    }
}

/// Where trains are both split and joined, the sums can agree although one train is longer than all its partners.
fn check_each_train(services: &[Service], members: &Members) -> Result<(), WorkingProblem> {
    for index in members.all() {
        let own = services[index].metres;
        let theirs = metres_of(services, partners(services, members, index));
        if own <= theirs {
            continue;
        }
        let cause = if members.feeders.contains(&index) {
            WorkingCause::LengthsDiffer { arriving: own, leaving: theirs }
        } else {
            WorkingCause::LengthsDiffer { arriving: theirs, leaving: own }
        };
        return Err(cause.at(index));
    }
    Ok(())
}

fn metres_of(services: &[Service], trains: impl IntoIterator<Item = usize>) -> u32 {
    trains.into_iter().map(|index| services[index].metres).sum()
}
