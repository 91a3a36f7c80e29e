//! Planning a *working*: trains that end here, and those that are formed of their vehicles.
//!
//! None of them can get away alone. A formed train needs its feeders, and the *rake* that has arrived keeps its track
//! until the last formed train has left. So the whole working is one entry on the witness's board. Its [`Position`] is
//! made of the trees of its trains, one after the other: where one train's tree ends, the next one's is *grafted* on.
//!
//! A feeder that is still with its neighbour needs its line to be empty, and nothing before that: the neighbour sends
//! it ahead of all others. A train that has been formed is an entry of its own again.
//!
//! | file | holds |
//! | --- | --- |
//! | [`rake`] | where the vehicles stand after each step |
//! | [`graft`] | joining the trees |

mod graft;
mod rake;

use std::sync::Arc;

use graft::Graft;

use super::calling::exit_side;
use super::cost;
use super::planner::{Closures, Planner};
use super::position::{Choice, Position};
use super::programme::{Programme, Rake, Step};
use super::resources::Resources;
use super::stand::Stand;
use crate::layout::{Layout, SectionId, WayIn};
use crate::railway::field::{Aim, Class, Service};

/// Works out the positions of workings.
#[derive(Clone, Copy)]
pub(crate) struct WorkingPlanner<'a> {
    pub layout: &'a Layout,
    pub planner: &'a Planner,
    pub closures: &'a Closures,
}

impl WorkingPlanner<'_> {
    /// The position whose choices are those of the first step. None where nothing is left to do.
    pub fn position(&self, programme: &Programme) -> Option<Arc<Position>> {
        let (step, later) = programme.steps.split_first()?;
        if let Some(known) = self.planner.known_working(self.closures, programme) {
            return Some(known);
        }
        let rake = programme.rake.as_ref();
        let position = match (step, rake) {
            (Step::Arrives(feeder, stand), _) => self.arrival(feeder, stand.as_ref(), rake, later),
            (Step::Leaves(formed), Some(rake)) => self.departure(formed, rake, later),
            // It has no vehicles, and will be cancelled.
            (Step::Leaves(_), None) => return self.after(None, later),
        };
        let position = Arc::new(position);
        self.planner.keep_working(self.closures, programme, position.clone());
        Some(position)
    }

    fn after(&self, rake: Option<Rake>, steps: &[Step]) -> Option<Arc<Position>> {
        self.position(&Programme { rake, steps: steps.to_vec() })
    }

    /// A feeder comes to any track that suits all the later steps, or else to the rake.
    fn arrival(&self, feeder: &Service, stand: Option<&Stand>, rake: Option<&Rake>, later: &[Step]) -> Position {
        let layout = self.layout;
        let way = if stand.is_some() { None } else { self.way_in(feeder) };
        let mut waiting = self.blocked_by_feeders(later);
        let mut barred = waiting.clone();
        if let Some(rake) = rake {
            waiting.add_all(&rake.stand.blocks(layout));
            barred = waiting.clone();
            barred.remove_all(&Resources::of_sections([rake.track]));
        }
        let stand = stand.cloned().or_else(|| way.map(|way| Stand::sent_by(layout, way)));
        let Some(stand) = stand.filter(|_| rake.is_none_or(|rake| rake.has_room(layout))) else {
            return Position::hopeless(layout, waiting);
        };

        let aim = rake.map_or(Aim::Call, |rake| Aim::Join(rake.track));
        let tree = self.planner.position(layout, self.closures, &Service { aim, ..feeder.clone() }, stand);
        let sequel = |choice: &Choice| {
            let after = match (rake, &choice.then) {
                (Some(rake), _) => rake.joined_by(layout, feeder.metres, Some(&choice.movement)),
                (None, arrived) => Rake::at(layout, feeder, &arrived.as_ref()?.stand),
            };
            self.after(Some(after), later)
        };
        let mut position = Graft { waiting: &waiting, barred: &barred, sequel: &sequel }.on(&tree);

        if let Some(rake) = rake {
            prefer_occupied_entry(layout, &mut position, rake.track);
        }
        if let Some(way) = way {
            let line = Resources::of_sections(layout.lines[way.line].sections.iter().copied());
            position.blocks = waiting;
            position.choices.retain(|_| !line.meets(&barred));
            for choice in &mut position.choices {
                choice.needs.add_all(&line);
            }
        }
        position
    }

    /// A formed train leaves from its end of the rake. Only the last has the track to itself, and may change ends.
    fn departure(&self, formed: &Service, rake: &Rake, later: &[Step]) -> Position {
        let layout = self.layout;
        let mut waiting = self.blocked_by_feeders(later);
        let is_last = !later.iter().any(|step| matches!(step, Step::Leaves(_)));
        let takes_all = is_last || rake.metres < formed.metres + Class::Engine.usual_metres();
        let metres = if takes_all { rake.metres } else { formed.metres };
        let side = exit_side(layout, formed).unwrap_or(rake.stand.direction);

        let rest = (!takes_all).then(|| rake.without(layout, side, metres));
        if let Some(rest) = &rest {
            waiting.add_all(&rest.stand.blocks(layout));
            if !rake.can_be_parted(metres) {
                waiting.add_all(&rake.stand.blocks(layout));
                return Position::hopeless(layout, waiting);
            }
        }

        let stand = Stand {
            has_called: formed.calls_at(layout, rake.track, side),
            can_reverse: takes_all,
            ..rake.facing(side)
        };
        let tree = self.planner.position(layout, self.closures, &Service { metres, ..formed.clone() }, stand);
        let sequel = self.after(rest, if is_last { &[] } else { later });
        Graft { waiting: &waiting, barred: &waiting, sequel: &|_| sequel.clone() }.on(&tree)
    }

    /// What the feeders that have been let in keep from others while they wait their turn.
    fn blocked_by_feeders(&self, steps: &[Step]) -> Resources {
        let mut blocked = Resources::default();
        for step in steps {
            if let Step::Arrives(_, Some(stand)) = step {
                blocked.add_all(&stand.blocks(self.layout));
            }
        }
        blocked
    }

    fn way_in(&self, feeder: &Service) -> Option<WayIn> {
        let ways = self.layout.ways_in(feeder.from?, None);
        ways.into_iter().find(|way| self.closures.can_come_by(self.layout, way.line))
    }
}

/// Trains are best joined on a track into which the second can be signalled.
fn prefer_occupied_entry(layout: &Layout, position: &mut Position, track: SectionId) {
    for choice in &mut position.choices {
        let last_route = choice.movement.routes.last().map(|route| &layout.routes[*route]);
        if last_route.and_then(|route| layout.occupied_track_key(route, track)).is_none() {
            choice.cost += cost::JOINING_BY_ORDER;
        }
    }
    position.choices.sort_by_key(|choice| choice.cost);
}
