//! The duties as they are saved.

use std::collections::BTreeSet;

use super::Duty;
use super::list::Duties;
use crate::base::{Misfit, Time, saved};
use crate::layout::RouteId;
use crate::railway::field::TrainId;
use crate::simulation::signaller::plan::{Ending, Movement};

saved! {
    #[derive(Default)]
    pub(crate) struct SavedDuties {} with defaults {
        list: Vec<SavedDuty>,
        own_routes: BTreeSet<RouteId>,
    }
}

saved! {
    struct SavedDuty {
        train: TrainId,
        movement: Movement,
        ending: Ending,
    } with defaults {
        ends_with_call: bool,
        started: bool,
        held_since: Option<Time>,
    }
}

impl Duties {
    pub fn save(&self) -> SavedDuties {
        let Self { list, own_routes } = self;
        SavedDuties { list: list.iter().map(Duty::save).collect(), own_routes: own_routes.clone() }
    }

    pub fn restore(saved: SavedDuties) -> Result<Self, Misfit> {
        let list = saved.list.into_iter().map(Duty::restore).collect::<Result<_, _>>()?;
        Ok(Self { list, own_routes: saved.own_routes })
    }
}

impl Duty {
    fn save(&self) -> SavedDuty {
        // Each review finds the head and the tail anew.
        let Self { train, movement, ending, ends_with_call, has_started, held_since, head: _, tail: _ } = self.clone();
        SavedDuty { train, movement, ending, ends_with_call, started: has_started, held_since }
    }

    fn restore(saved: SavedDuty) -> Result<Self, Misfit> {
        let SavedDuty { train, movement, ending, ends_with_call, started, held_since } = saved;
        let ends_nowhere = matches!(&ending, Ending::Stands(stand) if stand.nodes.is_empty());
        if ends_nowhere || movement.start >= movement.nodes.len() {
            return Err(format!("the way that is planned for train {train} is incomplete"));
        }
        let head = movement.start;
        Ok(Self { train, movement, ending, ends_with_call, has_started: started, held_since, head, tail: 0 })
    }
}
