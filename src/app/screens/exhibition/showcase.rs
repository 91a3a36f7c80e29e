//! Levers being worked, for a stop of the tour that is about them.
//!
//! The traffic seldom needs the very levers that a stop shows. So an empty station takes its place, and a route that
//! needs them is set there, over and over. The real interlocking allows each move.

use std::cmp::Reverse;
use std::time::Duration;

use crate::app::live::Live;
use crate::layout::{FrameMove, KeyId, Station};
use crate::railway::field::Order;
use crate::railway::indications::{Detection, Sound};
use crate::simulation::{Event, Input, Scenario, Simulation};

/// The time from one move to the next. The view has arrived before the first.
const BEAT: Duration = Duration::from_millis(2500);
/// How long a key stays down.
const PRESS: Duration = Duration::from_secs(1);
/// Points that take longer than this to run are not waited for.
const LONGEST_RUN: Duration = Duration::from_secs(30);
/// The most routes that are tried.
const MAX_ROUTES: usize = 12;

pub struct Showcase {
    pub live: Live,
    /// The station just before the first move of a lever that is shown.
    opening: Simulation,
    /// From that move to the last of such a lever.
    moves: Vec<FrameMove>,
    moves_made: usize,
    /// The time since the latest move.
    waited: Duration,
}

impl Showcase {
    /// None where no route needs any of these keys, as at a desk.
    pub fn of(station: &Station, keys: &[KeyId]) -> Option<Self> {
        let layout = station.layout();
        let mut recipes: Vec<Vec<FrameMove>> = layout.routes.indices().map(|route| layout.recipe(route)).collect();
        for recipe in &mut recipes {
            recipe.retain(|step| !matches!(step, FrameMove::Put { reversed: false, .. }));
        }
        let is_shown = |step: &FrameMove| key_of(*step).is_some_and(|key| keys.contains(&key));
        recipes.sort_by_key(|recipe| Reverse(recipe.iter().filter(|step| is_shown(step)).count()));

        recipes.iter().take(MAX_ROUTES).find_map(|recipe| {
            let first = recipe.iter().position(is_shown)?;
            let last = recipe.iter().rposition(is_shown)?;
            let opening = after_moves(Simulation::start(Scenario::empty(station.clone())), &recipe[..first])?;
            let moves = recipe[first..=last].to_vec();
            after_moves(opening.clone(), &moves)?;
            let live = Live::new(opening.clone(), None);
            Some(Self { live, opening, moves, moves_made: 0, waited: Duration::ZERO })
        })
    }

    /// The lever or key that was worked last, or else is about to be.
    pub fn key_at_work(&self) -> Option<KeyId> {
        key_of(self.moves[self.moves_made.saturating_sub(1)])
    }

    /// Lets real time pass, at its true pace.
    pub fn run(&mut self, real: Duration, sounds: &mut Vec<Sound>) {
        self.live.advance(real);
        self.waited += real;
        if let Some(key) = self.key_at_work().filter(|key| self.waited >= PRESS && self.live.shown.keys[*key].down) {
            self.live.input(Input::KeyUp(key));
        } else if self.waited >= BEAT && !are_points_moving(self.live.simulation()) {
            self.make_next_move();
        }
        for (_, event) in self.live.look() {
            if let Event::Sound(sound) = event {
                sounds.push(sound);
            }
        }
    }

    fn make_next_move(&mut self) {
        self.waited = Duration::ZERO;
        let Some(step) = self.moves.get(self.moves_made) else {
            self.live = Live::new(self.opening.clone(), None);
            self.moves_made = 0;
            return;
        };
        if let Some(input) = input_for(self.live.simulation(), *step) {
            self.live.input(input);
        }
        self.moves_made += 1;
    }
}

fn key_of(step: FrameMove) -> Option<KeyId> {
    match step {
        FrameMove::Press(key) | FrameMove::Put { key, .. } => Some(key),
        FrameMove::Throw(..) => None,
    }
}

/// None for hand points that lie right already.
fn input_for(simulation: &Simulation, step: FrameMove) -> Option<Input> {
    match step {
        FrameMove::Press(key) => Some(Input::KeyDown(key)),
        FrameMove::Put { key, .. } => Some(Input::Turn(key)),
        FrameMove::Throw(points, lie) if simulation.layout().points[points].normal == lie => None,
        FrameMove::Throw(points, _) => Some(Input::Order(Order::Throw(points))),
    }
}

fn are_points_moving(simulation: &Simulation) -> bool {
    simulation.indications().points.iter().any(|points| points.detection == Detection::Moving)
}

/// None where the interlocking refuses one of the moves.
fn after_moves(mut simulation: Simulation, moves: &[FrameMove]) -> Option<Simulation> {
    for step in moves {
        let Some(input) = input_for(&simulation, *step) else { continue };
        simulation.input(input);
        simulation.advance(PRESS);
        if let FrameMove::Press(key) = *step {
            simulation.input(Input::KeyUp(key));
        }
        simulation.advance(LONGEST_RUN);
    }
    let is_refused = simulation.take_events().iter().any(|(_, event)| matches!(event, Event::Refused(_)));
    if is_refused { None } else { Some(simulation) }
}
