//! The plan for workings, applied to the feeders that are there now.
//!
//! The feeders of one working are a *party*, and have one position between them. It is kept by their *leader*: the
//! one that may be promised a movement now or, while none may, the first to arrive.

use std::sync::Arc;

use super::{Prospect, Traffic, board_of};
use crate::layout::Direction;
use crate::railway::field::{Aim, CallProgress, LONG_LAY_OVER, OpenWorking, Service, TrainId, TrainView};
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::plan::{
    Ending, PlacedTrain, Position, Programme, Rake, Resources, Stand, Step, TrainRef, WorkingPlanner, stranded,
};
use crate::simulation::signaller::view::{is_rake, service_of};
use crate::simulation::signaller::wait::WaitReason;

/// A feeder that has been let in, or is about to be.
#[derive(Clone)]
struct Member<'a> {
    index: TrainRef,
    service: &'a Service,
    /// Where it will be once its duty is done. For a duty that takes it to the rake, where it is now.
    stand: Stand,
    duty: Option<&'a Duty>,
}

impl Member<'_> {
    /// Whether it is on the rake's track, or has been promised its way there.
    fn is_as_good_as_coupled(&self, traffic: &Traffic<'_>, rake: &Rake) -> bool {
        let is_there = Resources::under(traffic.layout, &self.stand.nodes).has_section(rake.track);
        is_there || self.duty.is_some_and(|duty| duty.ending == Ending::Gone)
    }
}

pub(super) struct Party {
    pub leader: TrainRef,
    pub position: Arc<Position>,
}

/// Whether the plan has to reckon with a train's working, and not with the train alone.
pub(super) fn is_in_party(service: &Service) -> bool {
    service.aim != Aim::GetAway
}

impl Traffic<'_> {
    /// Gives each party's position to its leader.
    pub(super) fn place_parties(&self, prospects: &mut [Prospect]) {
        for (index, train) in self.view.trains.iter().enumerate() {
            let Some(service) = service_of(train).filter(|service| is_in_party(service)) else { continue };
            let party = self.party_of(self.members_with(service, None));
            prospects[index].position = party.filter(|party| party.leader == index).map(|party| party.position);
        }
    }

    /// The position of a feeder's party, if that feeder is its leader. It need not have been let in.
    pub(super) fn position_as_leader(&self, index: TrainRef, service: &Service) -> Option<Arc<Position>> {
        let party = self.party_of(self.members_with(service, Some(index)))?;
        let is_too_soon = service.aim == Aim::Call && self.has_way_to_call(index);
        (party.leader == index && !is_too_soon).then(|| self.hemmed_in(index, party.position))
    }

    fn has_way_to_call(&self, index: TrainRef) -> bool {
        let train = &self.view.trains[index];
        let duty = self.duties.of(train);
        train.has_called() || duty.is_some_and(|duty| matches!(&duty.ending, Ending::Stands(stand) if stand.has_called))
    }

    /// The position that a train at this stand would put on the board, and the trains whose place it would take.
    ///
    /// Where its working cannot be worked from there, the train will be put away, and is planned so.
    pub(super) fn newcomers_position(&self, service: &Service, stand: Stand) -> (Arc<Position>, Vec<TrainRef>) {
        let aimed = Service { aim: self.view.aim_of(service), ..service.clone() };
        if is_in_party(&aimed) {
            let mut members = self.members_with(&aimed, None);
            members.retain(|member| !member.service.is_row(service));
            let replaced = members.iter().map(|member| member.index).collect();
            members.push(Member { index: self.view.trains.len(), service: &aimed, stand: stand.clone(), duty: None });
            if let Some(party) = self.party_of(members).filter(|party| party.position.is_workable()) {
                return (party.position, replaced);
            }
        }
        (self.position_at(service, stand), Vec::new())
    }

    /// Whether two trains of the view are feeders of one party.
    pub(super) fn share_party(&self, first: TrainRef, second: TrainRef) -> bool {
        let working_of = |index: TrainRef| {
            let service = self.view.trains.get(index).and_then(service_of).filter(|service| is_in_party(service))?;
            service.working.as_ref()
        };
        working_of(first).is_some() && working_of(first) == working_of(second)
    }

    /// Whether a train that is sent now could come between vehicles and a feeder that they wait for.
    pub(super) fn may_part_feeders(&self, newcomer: &Service) -> bool {
        let is_joined = |service: &Service| service.working_fed().is_some_and(|working| working.feeders.len() > 1);
        let mut let_in = self.view.trains.iter().filter_map(service_of);
        is_joined(newcomer) || let_in.any(|service| is_in_party(service) && is_joined(service))
    }

    /// The feeders of a train's working that have been let in, and the one at `index` in any case.
    fn members_with(&self, service: &Service, index: Option<TrainRef>) -> Vec<Member<'_>> {
        let mut members = Vec::new();
        for (own_index, train) in self.view.trains.iter().enumerate() {
            let Some(own) = service_of(train).filter(|own| is_in_party(own) && own.working == service.working) else {
                continue;
            };
            let duty = self.duties.of(train);
            let stand = match duty.map(|duty| &duty.ending) {
                Some(Ending::Stands(stand)) => stand.clone(),
                _ => self.view.stand_of(train),
            };
            let is_sent_away = match duty {
                Some(duty) => duty.movement.lines(self.layout).next().is_some(),
                None => self.view.is_leaving(train),
            };
            if !is_sent_away && (index == Some(own_index) || self.is_let_in(train)) {
                members.push(Member { index: own_index, service: own, stand, duty });
            }
        }
        members
    }

    /// The feeders come in the order of their times, unless one has begun, or only another order can be worked.
    fn party_of(&self, mut members: Vec<Member<'_>>) -> Option<Party> {
        members.sort_by_key(|member| {
            let has_arrived = self.view.trains.get(member.index).is_some_and(is_rake);
            (!has_arrived, !member.stand.has_called, member.duty.is_none(), member.service.first_booked_time())
        });
        let fixed = usize::from(members.first()?.stand.has_called);
        let as_booked = self.party_in_order(&members)?;
        for _ in fixed + 1..members.len() {
            if as_booked.position.is_workable() {
                break;
            }
            members[fixed..].rotate_left(1);
            if let Some(party) = self.party_in_order(&members).filter(|party| party.position.is_workable()) {
                return Some(party);
            }
        }
        Some(as_booked)
    }

    fn party_in_order(&self, members: &[Member<'_>]) -> Option<Party> {
        let (first, others) = members.split_first()?;
        let mut programme = Programme::default();
        let mut waiting: Vec<&Member<'_>> = members.iter().collect();
        let mut leader = first.index;

        if first.stand.has_called {
            let mut rake = Rake::at(self.layout, first.service, &first.stand);
            let (coupled, rest): (Vec<_>, Vec<_>) = others.iter().partition(|it| it.is_as_good_as_coupled(self, &rake));
            for member in &coupled {
                rake = rake.joined_by(self.layout, member.service.metres, member.duty.map(|duty| &duty.movement));
            }
            let stands_ready = self.view.trains.get(first.index).is_some_and(|it| is_rake(it) && it.kmh == 0);
            if let Some(next) = rest.first().filter(|_| stands_ready && coupled.is_empty()) {
                leader = next.index;
            }
            programme.rake = Some(rake);
            waiting = rest;
        }
        for member in waiting {
            let pattern = Service { aim: Aim::GetAway, ..member.service.without_name_and_times() };
            programme.steps.push(Step::Arrives(pattern, Some(member.stand.clone())));
        }
        self.add_booked_steps(&mut programme, members)?;

        let planner = WorkingPlanner { layout: self.layout, planner: self.planner, closures: self.closures() };
        Some(Party { leader, position: planner.position(&programme)? })
    }

    fn add_booked_steps(&self, programme: &mut Programme, members: &[Member<'_>]) -> Option<()> {
        let service = members.first()?.service;
        let unopened;
        let open = match self.view.open_working_of(service) {
            Some(open) => open,
            None => {
                unopened = OpenWorking::new(service.working.clone()?);
                &unopened
            }
        };
        let to_come = open.feeders_to_come().filter(|feeder| !members.iter().any(|it| it.service.is_row(feeder)));
        programme.add_booked(to_come.chain(open.unformed()));
        Some(())
    }

    /// What a feeder waits for that is not its party's leader.
    pub(super) fn wait_in_party(&self, index: TrainRef, service: &Service) -> Option<WaitReason> {
        let on_its_way = self.view.open_working_of(service).and_then(|open| {
            open.feeders_under_way().find(|feeder| !feeder.is_row(service)).map(|feeder| feeder.id.clone())
        });
        let other = || {
            let mut trains = self.view.trains.iter().enumerate();
            trains.find(|(other, _)| *other != index && self.share_party(index, *other)).map(|(_, it)| it.id.clone())
        };
        on_its_way.or_else(other).map(WaitReason::AwaitsVehicles)
    }

    /// What a train waits for that has yet to be formed. None for any other train.
    pub(super) fn wait_of_unformed(&self, id: &TrainId) -> Option<WaitReason> {
        let open = self.view.workings.iter().find(|open| open.unformed().any(|formed| formed.id == *id))?;
        let feeder = open.feeders_under_way().next().or_else(|| open.working.feeders_of(id).next())?;
        Some(WaitReason::AwaitsVehicles(feeder.id.clone()))
    }
}

/// Sending a working by the sidings after all.
impl Traffic<'_> {
    /// A feeder whose working cannot go on at the platform, or would keep that for too long.
    pub fn feeder_to_put_away(&self) -> Option<&TrainView> {
        self.view.trains.iter().enumerate().find_map(|(index, train)| {
            let service = service_of(train).filter(|service| is_in_party(service))?;
            // A running train is looked at again when it stops, which spares most glances the search.
            (train.kmh == 0 && self.must_put_away(index, train, service)).then_some(train)
        })
    }

    fn must_put_away(&self, index: TrainRef, train: &TrainView, service: &Service) -> bool {
        let members = self.members_with(service, Some(index));
        let Some(party) = self.party_of(members.clone()).filter(|party| party.leader == index) else { return false };
        let is_wanted = if party.position.is_workable() {
            self.has_long_to_wait(train, service) || self.stranded_trains().contains(&index)
        } else {
            true
        };
        is_wanted && !self.view.has_passing_closure() && self.can_put_away(&members)
    }

    /// Whether the rake's next train leaves much later, and the station has sidings.
    fn has_long_to_wait(&self, train: &TrainView, service: &Service) -> bool {
        let Some(open) = self.view.open_working_of(service) else { return false };
        let is_late_enough = |next: &Service| next.first_booked_time() >= self.view.now + LONG_LAY_OVER;
        let has_sent_one_off = open.unformed().count() < open.working.formed.len();
        train.progress == CallProgress::Forming
            && has_sent_one_off
            && !Direction::BOTH.into_iter().any(|side| self.view.is_hemmed_in(train, side))
            && open.feeders_under_way().next().is_none()
            && open.unformed().next().is_some_and(is_late_enough)
            && self.layout.has_sidings()
    }

    /// Whether every one of these feeders would get to a siding, with no more trains stranded than now.
    fn can_put_away(&self, members: &[Member<'_>]) -> bool {
        let alone = |member: &Member<'_>| {
            let position =
                self.position_at(&Service { aim: Aim::GetAway, ..member.service.clone() }, member.stand.clone());
            self.hemmed_in(member.index, position)
        };
        let positions: Vec<Arc<Position>> = members.iter().map(alone).collect();
        let is_member = |index: TrainRef| members.iter().any(|member| member.index == index);

        let mut board = board_of(self.prospects());
        board.retain(|placed| !is_member(placed.train));
        for (member, position) in members.iter().zip(&positions) {
            board.push(PlacedTrain { train: member.index, position });
        }
        let after = stranded(board);
        after.len() <= self.stranded_trains().len() && !after.into_iter().any(is_member)
    }
}
