//! The plan, applied to the trains that are there now.
//!
//! [`Traffic`] gives each train of the view a [`Prospect`]: what it takes up now, and where it will be once its duty is
//! done. With those, two questions are asked of any further movement:
//!
//! - Is it free? No other train may have reserved its track, or be going to stand in its way.
//! - Is it safe? With the train at the movement's end, there must still be a witness.
//!
//! A person may have handed over a station in which some trains are stranded already. So "safe" never demands that all
//! get away, but that the movement strands no more trains than before.
//!
//! | file | holds |
//! | --- | --- |
//! | this one | the prospects, and whether a movement is safe |
//! | [`obstacles`] | whether a movement is free |
//! | [`timing`] | when a train needs its next movement |
//! | [`choice`] | which train is promised which movement |
//! | [`admission`] | which offered trains the station can take |
//! | [`workings`], [`hems`] | trains that hand their vehicles on, and trains that share a track |
//! | [`reasons`] | why a train waits |
//! | `intention` | the way that a train is to take |

mod admission;
mod choice;
mod hems;
#[cfg(feature = "window")]
mod intention;
mod obstacles;
mod reasons;
mod timing;
mod workings;

use std::cell::OnceCell;
use std::sync::Arc;

use workings::is_in_party;

use super::duty::Duties;
use super::notes::Notes;
use super::plan::{Closures, Ending, PlacedTrain, Planner, Position, Resources, Stand, TrainRef, stranded};
use super::view::{StationView, may_be_moving, service_of};
use crate::layout::Layout;
use crate::railway::field::{Service, TrainView};

/// The trains of one view under one set of duties. A [`TrainRef`] is an index into the view's trains.
pub(super) struct Traffic<'a> {
    view: &'a StationView<'a>,
    layout: &'a Layout,
    planner: &'a Planner,
    duties: &'a Duties,
    notes: &'a Notes,
    // These two are worked out only when asked for, since at most glances no train needs anything.
    closures: OnceCell<Closures>,
    prospects: OnceCell<Vec<Prospect>>,
}

/// What the plan must reckon with for one train.
#[derive(Default)]
struct Prospect {
    /// Where the train will be once its duty is done. None where it is then gone, or has not been let in.
    position: Option<Arc<Position>>,
    /// What the train covers or has been promised now.
    reserves: Resources,
}

impl<'a> Traffic<'a> {
    pub fn new(view: &'a StationView<'a>, planner: &'a Planner, duties: &'a Duties, notes: &'a Notes) -> Self {
        Self {
            view,
            layout: view.layout,
            planner,
            duties,
            notes,
            closures: OnceCell::new(),
            prospects: OnceCell::new(),
        }
    }

    fn closures(&self) -> &Closures {
        self.closures.get_or_init(|| self.view.closures())
    }

    fn position_at(&self, service: &Service, stand: Stand) -> Arc<Position> {
        self.planner.position(self.layout, self.closures(), service, stand)
    }

    /// The position from which a train's next movement is chosen, even where the train has yet to be let in.
    fn position_of(&self, index: TrainRef, service: &Service) -> Option<Arc<Position>> {
        if is_in_party(service) {
            return self.position_as_leader(index, service);
        }
        match &self.prospects()[index].position {
            Some(position) => Some(position.clone()),
            None => self.position_after_duty(&self.view.trains[index], service),
        }
    }

    /// Where a train will be once its duty is done, without regard to other trains. None where it is then gone.
    fn position_after_duty(&self, train: &TrainView, service: &Service) -> Option<Arc<Position>> {
        let stand = match self.duties.of(train).map(|duty| &duty.ending) {
            Some(Ending::Stands(stand)) => stand.clone(),
            Some(Ending::Gone) => return None,
            None if self.view.is_leaving(train) => return None,
            None => self.view.stand_of(train),
        };
        let position = self.position_at(service, stand);
        if self.has_missed_call(service, &position) {
            return Some(self.position_at(service, Stand { has_called: true, ..position.stand.clone() }));
        }
        Some(position)
    }

    /// Whether a train between two neighbours has been sent past its track. It then goes on without its call.
    fn has_missed_call(&self, service: &Service, position: &Position) -> bool {
        let stand = &position.stand;
        let runs_between_neighbours = service.from.is_some() && service.to.is_some();
        let is_in_station = stand.nodes.last().is_some_and(|head| self.layout.section_of(*head).line.is_none());
        runs_between_neighbours && is_in_station && !stand.has_called && !position.is_workable()
    }

    /// One prospect for each of the view's trains.
    fn prospects(&self) -> &[Prospect] {
        self.prospects.get_or_init(|| {
            let mut prospects: Vec<Prospect> = self.view.trains.iter().map(|train| self.prospect_of(train)).collect();
            self.place_parties(&mut prospects);
            for (index, prospect) in prospects.iter_mut().enumerate() {
                prospect.position = prospect.position.take().map(|position| self.hemmed_in(index, position));
            }
            self.widen_stranded(&mut prospects);
            prospects
        })
    }

    /// False for a train that waits at its neighbour for a consent which it has not been promised.
    fn is_let_in(&self, train: &TrainView) -> bool {
        self.view.offer_of(train).is_none_or(|offer| offer.is_welcome) || self.duties.of(train).is_some()
    }

    fn prospect_of(&self, train: &TrainView) -> Prospect {
        if !self.is_let_in(train) {
            return Prospect::default();
        }

        let duty = self.duties.of(train);
        let mut reserves = self.view.blocked_by(train);
        if let Some(duty) = duty {
            reserves.add_all(&duty.reserves(self.layout));
        } else if may_be_moving(train) {
            reserves.add_all(&self.blocked_by_open_way(train));
        }
        let position = service_of(train).and_then(|service| self.position_after_duty(train, service));
        Prospect { position, reserves }
    }

    /// What a train without a duty might run over, as if it stood on all of that at once.
    fn blocked_by_open_way(&self, train: &TrainView) -> Resources {
        let lie_of = |points| Some(self.view.lie_of_blades(points));
        Stand::on(self.layout, self.view.open_way_of(train), train.direction, lie_of).blocks(self.layout)
    }

    /// A person, or a driver who stopped elsewhere than foreseen, may have left trains shut in. Those get the more
    /// troublesome choices too.
    fn widen_stranded(&self, prospects: &mut [Prospect]) {
        for index in stranded(board_of(prospects)) {
            let prospect = &mut prospects[index];
            if let Some(position) = &prospect.position
                && let Some(service) = service_of(&self.view.trains[index])
                && !is_in_party(service)
            {
                let stand = position.stand.clone();
                let widened = self.planner.widened(self.layout, self.closures(), service, stand);
                prospect.position = Some(self.hemmed_in(index, widened));
            }
        }
    }

    /// A train that would be shut in if the train at `index` went to `position`, where None means away altogether.
    ///
    /// The answer is None where the movement is safe. It is the moving train itself only where no other is stranded.
    fn shut_in_by(&self, index: TrainRef, position: Option<&Position>) -> Option<TrainRef> {
        let after = self.stranded_with(index, position, |other| self.share_party(index, other));
        let first = *after.first()?;
        if after.contains(&index) {
            let other = after.iter().copied().find(|other| *other != index);
            return Some(other.unwrap_or(index));
        }

        if after.len() > self.stranded_trains().len() { Some(first) } else { None }
    }

    /// The trains that are stranded as things are.
    fn stranded_trains(&self) -> Vec<TrainRef> {
        stranded(board_of(self.prospects()))
    }

    /// The trains that are stranded if the one at `index` is at `position`, or is gone. It may be a newcomer.
    ///
    /// The position also stands for the trains that it `replaces`, as that of a party does.
    fn stranded_with(
        &self,
        index: TrainRef,
        position: Option<&Position>,
        replaces: impl Fn(TrainRef) -> bool,
    ) -> Vec<TrainRef> {
        let mut board = board_of(self.prospects());
        board.retain(|placed| placed.train != index && !replaces(placed.train));
        if let Some(position) = position {
            board.push(PlacedTrain { train: index, position });
        }
        stranded(board)
    }
}

/// The trains that have a position, for the search for a witness.
fn board_of(prospects: &[Prospect]) -> Vec<PlacedTrain<'_>> {
    let mut board = Vec::new();
    for (train, prospect) in prospects.iter().enumerate() {
        if let Some(position) = &prospect.position {
            board.push(PlacedTrain { train, position });
        }
    }
    board
}
