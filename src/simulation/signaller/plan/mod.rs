//! The plan that cannot jam.
//!
//! A train gets through the station by a few *movements*: in to its track, perhaps a shunt, and out. Between two of
//! them it has a *stand*, where it may have to wait and keeps others from the track under it. A *position* is a stand
//! with the movements that lead on from it. The signaller allows a movement only if there is then a *witness*: an
//! order of movements in which every train that has been let in gets away.
//!
//! The plan knows lengths, reversals, lines and closures, and is the same for desks and frames. It leaves faults out:
//! each can be worked round or is repaired, so a fault costs time but never takes a way away.

mod ending;
mod movement;
mod resources;
mod search;
mod stand;
mod witness;

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub(crate) use ending::{Ending, Run, is_inside};
pub(crate) use movement::{Movement, PointsNeed};
pub(crate) use resources::Resources;
pub(crate) use search::{drawn_up, is_post, routes_from};
pub(crate) use stand::Stand;
pub(crate) use witness::stranded;

use crate::layout::{Apparatus, Flow, Layout, Line, LineId, SectionKind};
use crate::railway::field::Service;
use search::Search;

/// The most that is done for one train: a shunt counts as one, and leaving without a signal or on the wrong line too.
const MAX_EFFORT: u8 = 3;
/// The cheapest movements that are kept for each position.
const MAX_CHOICES: usize = 16;
/// The positions are forgotten once this many are known.
const MAX_KNOWN: usize = 50_000;

/// Costs, in diverging points.
const BOOKED_TRACK: i64 = -40;
const NO_PLATFORM: i64 = 100;
const WRONG_LINE: i64 = 100;
const ASTRIDE: i64 = 100;
const STANDS_ON_POINTS: i64 = 200;
/// Starting trains are made ready in the first siding, so others are put away elsewhere.
const FIRST_SIDING: i64 = 5;
/// Millimetres of shunting that cost as much as one set of points.
const SHUNTED_LENGTH: i64 = 50_000;

#[derive(Debug)]
pub(crate) struct Position {
    pub stand: Stand,
    pub blocks: Resources,
    /// The movements that get the train away with the least effort, the cheapest first.
    pub choices: Vec<Choice>,
    /// The train has ended at a station without sidings, and is taken away where it stands.
    is_final: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Choice {
    pub movement: Movement,
    pub needs: Resources,
    /// None where the train is then gone.
    pub then: Option<Arc<Position>>,
    /// Of this movement and the cheapest ones after it.
    pub cost: i64,
}

impl Position {
    /// Whether the train could get away on an empty station.
    pub fn is_workable(&self) -> bool {
        self.is_final || !self.choices.is_empty()
    }

    fn can_get_away(&self, blocked: &Resources) -> bool {
        let leads_away = |choice: &Choice| {
            !choice.needs.meets(blocked) && choice.then.as_ref().is_none_or(|next| next.can_get_away(blocked))
        };
        self.is_final || self.choices.iter().any(leads_away)
    }
}

/// What no train can use.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Closures {
    /// Sections that are closed, or that vehicles have been left on.
    pub sections: Resources,
    /// Lines that keep their usual direction.
    pub one_way: Vec<LineId>,
}

/// Works out positions, and remembers them. Copies share what they know.
#[derive(Clone, Debug, Default)]
pub(crate) struct Planner(Arc<Mutex<Memory>>);

#[derive(Debug, Default)]
struct Memory {
    closures: Closures,
    known: HashMap<(Service, Stand), Known>,
    widened: HashMap<(Service, Stand), Arc<Position>>,
}

/// A position, with the effort up to which it has been searched. A workable one needs exactly that effort.
#[derive(Clone, Debug)]
struct Known {
    position: Arc<Position>,
    effort: u8,
}

impl Planner {
    pub fn position(&self, layout: &Layout, closures: &Closures, service: &Service, stand: Stand) -> Arc<Position> {
        self.memory_for(closures).within(layout, &service.pattern(), stand, MAX_EFFORT).position
    }

    /// The same with the more troublesome movements too, for a train that is shut in.
    pub fn widened(&self, layout: &Layout, closures: &Closures, service: &Service, stand: Stand) -> Arc<Position> {
        let mut memory = self.memory_for(closures);
        let key = (service.pattern(), stand);
        if let Some(known) = memory.widened.get(&key) {
            return known.clone();
        }
        let position = Arc::new(memory.explore(layout, &key.0, &key.1, MAX_EFFORT));
        memory.widened.insert(key, position.clone());
        position
    }

    fn memory_for(&self, closures: &Closures) -> MutexGuard<'_, Memory> {
        let mut memory = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if memory.closures != *closures || memory.known.len() > MAX_KNOWN {
            *memory = Memory { closures: closures.clone(), ..Memory::default() };
        }
        memory
    }
}

impl Memory {
    /// The position of a train, searched with ever more effort until a way is found or `most` is spent.
    fn within(&mut self, layout: &Layout, service: &Service, stand: Stand, most: u8) -> Known {
        let key = (service.clone(), stand);
        let mut known = self.known.get(&key).cloned();
        loop {
            let effort = match known {
                Some(known) if known.position.is_workable() || known.effort >= most => return known,
                Some(known) => known.effort + 1,
                None => 0,
            };
            let position = Arc::new(self.explore(layout, service, &key.1, effort));
            let found = Known { position, effort };
            self.known.insert(key.clone(), found.clone());
            known = Some(found);
        }
    }

    fn explore(&mut self, layout: &Layout, service: &Service, stand: &Stand, effort: u8) -> Position {
        let is_empty_stock = stand.has_called && service.to.is_none();
        let is_final = is_empty_stock && !layout.sections.iter().any(|section| section.stabling);
        let is_being_fetched = !stand.has_called && service.from.is_none();
        let mut denied = self.closures.sections.clone();
        denied.remove_all(&Resources::under(layout, &stand.nodes));
        denied.add_all(&stand.denied_lies(layout));

        let mut facings = vec![stand.clone()];
        let is_on_line = stand.nodes.iter().all(|node| layout.section_of(*node).line.is_some());
        if stand.can_reverse && !stand.keeps_route && !is_on_line {
            facings.push(stand.reversed());
        }
        let mut choices = Vec::new();
        for facing in facings.iter().filter(|_| !is_final) {
            let search = Search { layout, service, stand: facing, denied: denied.clone() };
            let mut movements = Vec::new();
            if !is_empty_stock && !is_being_fetched {
                movements.extend(search.train_movements());
            }
            if effort > 0 && !stand.keeps_route && !is_on_line {
                movements.extend(search.shunting_movements());
            }
            for movement in &movements {
                choices.extend(self.choice(&Run { layout, service, from: facing, movement }, effort));
            }
        }
        choices.sort_by_key(|choice| choice.cost);
        choices.truncate(MAX_CHOICES);
        Position { stand: stand.clone(), blocks: stand.blocks(layout), choices, is_final }
    }

    /// The movement as a choice, if the train gets away by it with no more than this effort.
    fn choice(&mut self, run: &Run<'_>, effort: u8) -> Option<Choice> {
        let Run { layout, service, movement, .. } = *run;
        let wrong_line = movement.lines(layout).find(|line| layout.lines[*line].usual == Flow::In);
        if wrong_line.is_some_and(|line| self.closures.one_way.contains(&line)) {
            return None;
        }
        let is_right_line_for = |wrong: LineId, line: &Line| {
            let is_open = !line.sections.iter().any(|section| self.closures.sections.has_section(*section));
            line.neighbour == layout.lines[wrong].neighbour && line.usual == Flow::Out && is_open
        };
        let is_on_wrong_line =
            wrong_line.is_some_and(|wrong| layout.lines.iter().any(|it| is_right_line_for(wrong, it)));
        let is_on_line = layout.section_of(movement.nodes[movement.start]).line.is_some();
        let leaves_without_signal = (layout.apparatus == Apparatus::Frame || is_on_line)
            && !movement.is_shunting
            && movement.begins_astride(layout);
        // Shunting is the better of the two, so the wrong line and the written order come only after it.
        let spent = u8::from(movement.is_shunting) + 2 * u8::from(is_on_wrong_line || leaves_without_signal);
        let left = effort.checked_sub(spent)?;

        let mut cost = cost_of(run) + if is_on_wrong_line { WRONG_LINE } else { 0 };
        let then = match run.ending()? {
            Ending::Gone => None,
            Ending::Stands(stand) => {
                let next = self.within(layout, service, stand, left);
                if !next.position.is_workable() || next.effort > left {
                    return None;
                }
                cost += cost_of_standing(layout, service, &next.position.stand);
                cost += next.position.choices.first().map_or(0, |choice| choice.cost);
                Some(next.position)
            }
        };
        Some(Choice { movement: movement.clone(), needs: movement.needs(layout), then, cost })
    }
}

fn cost_of(run: &Run<'_>) -> i64 {
    let Run { layout, service, movement, .. } = *run;
    let mut cost = search::turns(layout, movement) as i64;
    if service.track.is_some_and(|track| movement.uses(layout).has_section(track)) {
        cost += BOOKED_TRACK;
    }
    if movement.begins_astride(layout) {
        cost += ASTRIDE;
    }
    if movement.is_shunting {
        cost += movement.distance(layout, movement.start, movement.nodes.len() - 1) / SHUNTED_LENGTH;
    }
    if layout.sections.position(|section| section.stabling) == Some(layout.nodes[movement.end()].section) {
        cost += FIRST_SIDING;
    }
    cost
}

fn cost_of_standing(layout: &Layout, service: &Service, stand: &Stand) -> i64 {
    let sections = || stand.nodes.iter().map(|node| layout.nodes[*node].section);
    let has_its_track = sections().any(|section| layout.sections[section].platform || service.track == Some(section));
    // Points at the head of a route that is kept are not under the train.
    let under = sections().take(if stand.keeps_route { 1 } else { stand.nodes.len() });
    let is_on_points = under.into_iter().any(|section| layout.sections[section].kind == SectionKind::Junction);
    i64::from(!has_its_track) * NO_PLATFORM + i64::from(is_on_points) * STANDS_ON_POINTS
}
