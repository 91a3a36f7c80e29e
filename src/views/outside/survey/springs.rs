//! Finds where things lie along a line, from distances between them that need not agree.
//!
//! A layout gives two parallel tracks whatever lengths their regulation states, so they seldom fit between the same
//! points. Each distance is taken as a spring, and the places are those at which all springs balance.

/// How often the springs are balanced, each time with those held that have become too short.
const ROUNDS: usize = 5;
const MOST_STEPS: usize = 400;
/// The springs are balanced once the sum of the squared forces is below this.
const BALANCED: f64 = 1e-5;
/// How much stiffer a spring is while it is held at its least length.
const HELD_STIFFNESS: f64 = 30.0;

/// What is known of the distance between two things, in metres.
#[derive(Clone, Copy)]
pub struct Spring {
    pub west: usize,
    pub east: usize,
    /// None where the two must merely keep apart.
    pub length: Option<f64>,
    pub least: f64,
}

/// A spring as it pulls in one round.
#[derive(Clone, Copy)]
struct Pull {
    west: usize,
    east: usize,
    length: f64,
    stiffness: f64,
}

/// The places of `count` things. Each spring must come after all that end at its west end.
pub fn balance(count: usize, springs: &[Spring]) -> Vec<f64> {
    let mut places = laid_end_to_end(count, springs);
    let mut is_held = vec![false; springs.len()];
    for _ in 0..ROUNDS {
        let pulls: Vec<Pull> = springs.iter().zip(&is_held).filter_map(|(spring, held)| spring.pull(*held)).collect();
        relax(&mut places, &pulls);

        let mut has_held_more = false;
        for (spring, is_held) in springs.iter().zip(&mut is_held) {
            if !*is_held && places[spring.east] - places[spring.west] < spring.least {
                *is_held = true;
                has_held_more = true;
            }
        }
        if !has_held_more {
            break;
        }
    }
    for spring in springs {
        places[spring.east] = places[spring.east].max(places[spring.west] + spring.least);
    }
    places
}

impl Spring {
    fn pull(self, is_held: bool) -> Option<Pull> {
        let length = if is_held { self.least } else { self.length? };
        let stiffness = if is_held { HELD_STIFFNESS } else { 1.0 } / length.max(1.0);
        Some(Pull { west: self.west, east: self.east, length, stiffness })
    }
}

/// A first guess, which is right wherever there is only one way between two things.
fn laid_end_to_end(count: usize, springs: &[Spring]) -> Vec<f64> {
    let mut neighbours = vec![Vec::new(); count];
    for spring in springs {
        if let Some(length) = spring.length {
            neighbours[spring.west].push((spring.east, length));
            neighbours[spring.east].push((spring.west, -length));
        }
    }
    let mut places = vec![None; count];
    for start in 0..count {
        let mut unvisited = std::collections::VecDeque::from([(start, 0.0)]);
        while let Some((thing, place)) = unvisited.pop_front() {
            if places[thing].is_none() {
                places[thing] = Some(place);
                unvisited.extend(neighbours[thing].iter().map(|(other, distance)| (*other, place + distance)));
            }
        }
    }
    places.into_iter().flatten().collect()
}

/// Moves the things until no force is left on them, by the method of conjugate gradients.
fn relax(places: &mut [f64], pulls: &[Pull]) {
    let mut forces = forces_from(places.len(), pulls, |pull| places[pull.east] - places[pull.west] - pull.length);
    let mut heading = forces.clone();
    let mut unrest = dot(&forces, &forces);
    for _ in 0..MOST_STEPS {
        let response = forces_from(places.len(), pulls, |pull| heading[pull.east] - heading[pull.west]);
        let resistance = -dot(&heading, &response);
        if unrest < BALANCED || resistance <= 0.0 {
            return;
        }
        let step = unrest / resistance;
        for thing in 0..places.len() {
            places[thing] += step * heading[thing];
            forces[thing] += step * response[thing];
        }
        let earlier_unrest = std::mem::replace(&mut unrest, dot(&forces, &forces));
        for (heading, force) in heading.iter_mut().zip(&forces) {
            *heading = force + *heading * unrest / earlier_unrest;
        }
    }
}

/// The eastward force on each thing, where each spring is too long by its `stretch`.
fn forces_from(count: usize, pulls: &[Pull], stretch: impl Fn(&Pull) -> f64) -> Vec<f64> {
    let mut forces = vec![0.0; count];
    for pull in pulls {
        let force = pull.stiffness * stretch(pull);
        forces[pull.west] += force;
        forces[pull.east] -= force;
    }
    forces
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(first, second)| first * second).sum()
}
