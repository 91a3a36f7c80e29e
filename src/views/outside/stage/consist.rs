//! The vehicles that a train is made of.

use crate::railway::field::{Assistance, Class};
use crate::simulation::outdoors::SeenTrain;
use crate::views::outside::chance::Dice;
use crate::views::outside::models::Vehicle::{self, *};

/// However long a train is said to be, it is drawn with no more vehicles.
const MOST_VEHICLES: usize = 300;
/// An engine on its own that is no longer than this is a shunter.
const LONGEST_SHUNTER: u32 = 12;

/// From the engine's end, each with its share of the train's length. The shares add up to 1.
pub fn vehicles_of(train: &SeenTrain) -> Vec<(Vehicle, f32)> {
    let is_pushed = train.state.condition.assistance == Assistance::Pushed;
    let helper_metres = if is_pushed { Class::Engine.usual_metres() } else { 0 };
    let length = train.formation.metres.saturating_sub(helper_metres) as f32;
    let dice = &mut Dice::named(train.id.name());
    let mut vehicles = Vec::new();
    let mut filled = 0.0;
    while vehicles.len() < MOST_VEHICLES {
        let next = if vehicles.is_empty() && train.formation.engine {
            engine(train, dice)
        } else {
            hauled(train.stock, &vehicles, dice)
        };
        if !vehicles.is_empty() && filled + next.length() / 2.0 > length {
            break;
        }
        filled += next.length();
        vehicles.push(next);
    }
    // A local train can be driven from either end.
    if let [Railcar, .., last] = &mut vehicles[..] {
        *last = DrivingTrailer;
    }
    if is_pushed {
        filled += ExpressEngine.length();
        vehicles.push(ExpressEngine);
    }
    vehicles.into_iter().map(|vehicle| (vehicle, vehicle.length() / filled)).collect()
}

fn engine(train: &SeenTrain, dice: &mut Dice) -> Vehicle {
    let metres = train.formation.metres;
    match train.stock {
        _ if metres <= LONGEST_SHUNTER => Shunter,
        Class::Local if metres as f32 > Railcar.length() * 0.85 => Railcar,
        Class::Local | Class::Express => ExpressEngine,
        Class::Freight => dice.pick(&[HeavyEngine, Crocodile]),
        Class::Engine if metres as f32 <= HeavyEngine.length() + 2.0 => ExpressEngine,
        Class::Engine => Shunter,
    }
}

/// The vehicle that follows those `before` it.
fn hauled(stock: Class, before: &[Vehicle], dice: &mut Dice) -> Vehicle {
    match (stock, before.len()) {
        (Class::Express, 1) => LuggageVan,
        (Class::Express, 2 | 3) | (Class::Local, 2) => FirstClass,
        (Class::Express, 4) => DiningCar,
        (Class::Express | Class::Local, _) => SecondClass,
        (Class::Freight | Class::Engine, 0) => CoveredWagon,
        // Wagons of one kind tend to run together.
        (Class::Freight | Class::Engine, count) if count > 1 && dice.below(5) < 2 => before[count - 1],
        (Class::Freight | Class::Engine, _) => {
            dice.pick(&[CoveredWagon, CoveredWagon, SlidingWallWagon, CoalWagon, TankWagon, TimberWagon])
        }
    }
}
