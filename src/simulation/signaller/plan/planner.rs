//! Building the tree of a train's positions, and remembering it.
//!
//! A train could be shunted to and fro without end, so the tree is bounded by *effort*. Movements under main signals
//! take none, a shunt takes a little, and an irregular departure takes more. A position is searched first with no
//! effort, then with one unit more each time, until the train gets away. So its choices are all those of the least
//! effort, and no train is shunted that could simply be signalled out.
//!
//! Positions do not depend on other trains, nor on a train's name and times. So one tree serves every like train, and
//! stays valid until the closures change.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::cost;
use super::forecast::{Ending, Forecast};
use super::movement::Movement;
use super::position::{Choice, Position};
use super::programme::Programme;
use super::resources::Resources;
use super::search::MovementSearch;
use super::stand::Stand;
use crate::layout::{Flow, Layout, Line, LineId, SectionId};
use crate::railway::field::{Aim, Service};
use crate::simulation::practices::Practices;

const SHUNT_EFFORT: u8 = 1;
/// The effort of leaving on the wrong line, or by an order for want of a signal. Shunting is to be tried before that.
const IRREGULAR_EFFORT: u8 = 2;
/// The most effort that is spent on one train.
const MAX_EFFORT: u8 = 3;
/// How many of the cheapest choices are kept for each position.
const MAX_CHOICES: usize = 16;
/// All positions are forgotten once more than this many are known.
const MAX_KNOWN_POSITIONS: usize = 50_000;

/// What no train can use.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Closures {
    /// The sections that are closed, and all that is blocked by vehicles which have been left about.
    pub blocked: Resources,
    /// The lines that keep their usual direction.
    pub one_way: Vec<LineId>,
}

impl Closures {
    pub fn new(closed: &[SectionId], one_way: &[LineId]) -> Self {
        Self { blocked: Resources::of_sections(closed.iter().copied()), one_way: one_way.to_vec() }
    }

    /// Whether a neighbour can send a train on this line.
    pub fn can_come_by(&self, layout: &Layout, line: LineId) -> bool {
        self.is_line_open(&layout.lines[line]) && layout.neighbour_can_send_on(line, &self.one_way)
    }

    pub fn is_line_open(&self, line: &Line) -> bool {
        !line.sections.iter().any(|section| self.blocked.has_section(*section))
    }
}

/// Works out positions, and remembers them. Clones share what they know.
#[derive(Clone, Debug, Default)]
pub(crate) struct Planner {
    cache: Arc<Mutex<PositionCache>>,
}

impl Planner {
    /// A train's position, with the choices that take the least effort.
    pub fn position(&self, layout: &Layout, closures: &Closures, service: &Service, stand: Stand) -> Arc<Position> {
        self.cache_for(closures)
            .with_least_effort(layout, &service.without_name_and_times(), stand, MAX_EFFORT)
            .position
    }

    /// A train's position with the more troublesome choices too, for a train that is shut in.
    pub fn widened(&self, layout: &Layout, closures: &Closures, service: &Service, stand: Stand) -> Arc<Position> {
        let mut cache = self.cache_for(closures);
        let key = PositionKey { pattern: service.without_name_and_times(), stand };
        if let Some(known) = cache.widened.get(&key) {
            return known.clone();
        }
        let position = Arc::new(cache.explore(layout, &key.pattern, &key.stand, MAX_EFFORT));
        cache.widened.insert(key, position.clone());
        position
    }

    pub(super) fn known_working(&self, closures: &Closures, programme: &Programme) -> Option<Arc<Position>> {
        self.cache_for(closures).workings.get(programme).cloned()
    }

    pub(super) fn keep_working(&self, closures: &Closures, programme: &Programme, position: Arc<Position>) {
        self.cache_for(closures).workings.insert(programme.clone(), position);
    }

    fn cache_for(&self, closures: &Closures) -> MutexGuard<'_, PositionCache> {
        let mut cache = self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        if cache.closures != *closures || cache.known.len() + cache.workings.len() > MAX_KNOWN_POSITIONS {
            *cache = PositionCache { closures: closures.clone(), ..PositionCache::default() };
        }
        cache
    }
}

/// The positions that have been worked out under one set of closures.
#[derive(Debug, Default)]
struct PositionCache {
    closures: Closures,
    known: HashMap<PositionKey, SearchedPosition>,
    widened: HashMap<PositionKey, Arc<Position>>,
    workings: HashMap<Programme, Arc<Position>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct PositionKey {
    /// The train without its name and times.
    pattern: Service,
    stand: Stand,
}

#[derive(Clone, Debug)]
struct SearchedPosition {
    position: Arc<Position>,
    /// The effort up to which the position has been searched. A workable one needs exactly that much.
    effort: u8,
}

impl PositionCache {
    /// Searches a position with ever more effort, until the train gets away or `max_effort` has been tried.
    fn with_least_effort(
        &mut self,
        layout: &Layout,
        service: &Service,
        stand: Stand,
        max_effort: u8,
    ) -> SearchedPosition {
        let key = PositionKey { pattern: service.clone(), stand };
        let mut searched = match self.known.get(&key) {
            Some(known) => known.clone(),
            None => self.search_and_keep(layout, &key, 0),
        };
        while !searched.position.is_workable() && searched.effort < max_effort {
            searched = self.search_and_keep(layout, &key, searched.effort + 1);
        }
        searched
    }

    fn search_and_keep(&mut self, layout: &Layout, key: &PositionKey, effort: u8) -> SearchedPosition {
        let position = Arc::new(self.explore(layout, &key.pattern, &key.stand, effort));
        let searched = SearchedPosition { position, effort };
        self.known.insert(key.clone(), searched.clone());
        searched
    }

    /// A position with the cheapest of the choices that get the train away with no more than this effort.
    fn explore(&mut self, layout: &Layout, service: &Service, stand: &Stand, effort: u8) -> Position {
        let is_final = match service.aim {
            Aim::GetAway => stand.is_empty_stock(service) && !layout.has_sidings(),
            Aim::Call => stand.has_called,
            Aim::Join(_) => false,
        };
        let mut choices = if is_final { Vec::new() } else { self.all_choices(layout, service, stand, effort) };
        choices.sort_by_key(|choice| choice.cost);
        choices.truncate(MAX_CHOICES);
        Position { stand: stand.clone(), blocks: stand.blocks(layout), choices, is_final }
    }

    fn all_choices(&mut self, layout: &Layout, service: &Service, stand: &Stand, effort: u8) -> Vec<Choice> {
        // A train may always leave the section that it stands on, even a closed one.
        let mut denied = self.closures.blocked.clone();
        denied.remove_all(&Resources::under(layout, &stand.nodes));
        denied.add_all(&stand.denied_lies(layout));

        let is_out_on_line = stand.nodes.iter().all(|node| layout.section_of(*node).line.is_some());
        let can_only_go_on = stand.keeps_route || is_out_on_line;
        let may_be_signalled = !stand.is_empty_stock(service) && !stand.is_being_fetched(service);
        let may_be_shunted = effort >= SHUNT_EFFORT && !can_only_go_on;

        let mut facings = vec![stand.clone()];
        if stand.can_reverse && !can_only_go_on {
            facings.push(stand.reversed());
        }

        let mut choices = Vec::new();
        for facing in &facings {
            let search = MovementSearch { layout, service, stand: facing, denied: &denied };
            let mut movements = Vec::new();
            if may_be_signalled {
                movements.extend(search.train_movements());
            }
            if may_be_shunted {
                movements.extend(search.shunting_movements());
            }
            for movement in &movements {
                if let Some(choice) = self.choice(Forecast { layout, service, from: facing, movement }, effort) {
                    choices.push(choice);
                }
            }
        }
        choices
    }

    /// A movement as a choice, if the train gets away by it with no more than this effort.
    fn choice(&mut self, forecast: Forecast<'_>, effort: u8) -> Option<Choice> {
        let Forecast { layout, service, movement, .. } = forecast;
        let against_usual_flow = movement.lines(layout).find(|line| layout.lines[*line].usual_flow == Flow::In);
        if against_usual_flow.is_some_and(|line| self.closures.one_way.contains(&line)) {
            return None;
        }
        let takes_wrong_line = against_usual_flow.is_some_and(|line| self.has_right_line_beside(layout, line));

        let mut effort_left = effort;
        if movement.is_shunting() {
            effort_left = effort_left.checked_sub(SHUNT_EFFORT)?;
        }
        if takes_wrong_line || starts_without_signal(layout, movement) {
            effort_left = effort_left.checked_sub(IRREGULAR_EFFORT)?;
        }

        let then = match forecast.ending()? {
            Ending::Gone => None,
            Ending::Stands(stand) => Some(self.workable_within(layout, service, stand, effort_left)?),
        };

        let mut cost = cost::of_movement(layout, service, movement);
        if takes_wrong_line {
            cost += cost::WRONG_LINE;
        }
        if let Some(next) = &then {
            cost += cost::of_standing(layout, service, &next.stand);
            cost += next.choices.first().map_or(0, |cheapest| cheapest.cost);
        }
        Some(Choice {
            movement: movement.clone(),
            uses: movement.uses(layout),
            needs: movement.needs(layout),
            then,
            cost,
        })
    }

    /// The position at a stand, if the train gets away from there with no more than this effort.
    fn workable_within(
        &mut self,
        layout: &Layout,
        service: &Service,
        stand: Stand,
        effort: u8,
    ) -> Option<Arc<Position>> {
        let searched = self.with_least_effort(layout, service, stand, effort);
        // An earlier search may have been allowed more effort than this one.
        if searched.position.is_workable() && searched.effort <= effort { Some(searched.position) } else { None }
    }

    /// Whether the same neighbour has an open line by which trains usually leave. If not, no line is the wrong one.
    fn has_right_line_beside(&self, layout: &Layout, line: LineId) -> bool {
        let neighbour = layout.lines[line].neighbour;
        let mut outward =
            layout.lines.iter().filter(|other| other.neighbour == neighbour && other.usual_flow == Flow::Out);
        outward.any(|other| self.closures.is_line_open(other))
    }
}

/// Whether a train stands astride a signal that cannot clear for it, and so needs an order to start.
fn starts_without_signal(layout: &Layout, movement: &Movement) -> bool {
    let is_head_on_line = layout.section_of(movement.nodes[movement.start]).line.is_some();
    let can_clear_astride = Practices::of(layout).clears_signals_astride && !is_head_on_line;
    !movement.is_shunting() && !can_clear_astride && movement.begins_astride(layout)
}
