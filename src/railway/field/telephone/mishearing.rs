//! When a driver writes an order down wrongly, and how. He gets at most one field wrong.

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

use crate::layout::Layout;
use crate::railway::field::conversation::{OrderContent, OrderForm, OrderNumber, Post};
use crate::railway::field::train_id::TrainId;

/// How many orders of a hundred are misheard, unless a scenario or the instructor says otherwise.
const USUAL_PERCENT: u8 = 20;
/// Each order draws from a stream of the seed of its own, counted from here, and so leaves all other draws as they are.
const FIRST_STREAM: u64 = 1000;
/// By how much a misheard speed is out.
const SPEED_SLIPS_KMH: [u16; 2] = [20, 40];
/// A misheard speed is too high, unless it would then be above this.
const HIGHEST_KMH: u16 = 125;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Mishearing {
    seed: u64,
    pub percent: u8,
}

impl Default for Mishearing {
    fn default() -> Self {
        Self::new(0)
    }
}

impl Mishearing {
    pub fn new(seed: u64) -> Self {
        Self { seed, percent: USUAL_PERCENT }
    }

    /// What the driver writes down. `posts_ahead` are those on his way, the nearest first.
    pub fn copy(&self, number: OrderNumber, dictated: &OrderForm, layout: &Layout, posts_ahead: &[Post]) -> OrderForm {
        let mut random = ChaCha8Rng::seed_from_u64(self.seed);
        random.set_stream(FIRST_STREAM + u64::from(number));
        if random.random_range(0..100) >= self.percent {
            return dictated.clone();
        }

        let wrong_content = match dictated.content {
            OrderContent::Pass(post) => other_post(post, layout, posts_ahead).map(OrderContent::Pass),
            OrderContent::Slow(kmh) => Some(OrderContent::Slow(other_speed(kmh, &mut random))),
            OrderContent::SetBack | OrderContent::Cross(_) => None,
        };
        let mut slips = Vec::new();
        slips.extend(wrong_content.map(|content| OrderForm { content, ..dictated.clone() }));
        slips.extend(other_train(&dictated.train).map(|train| OrderForm { train, ..dictated.clone() }));
        slips.choose(&mut random).unwrap_or(dictated).clone()
    }
}

/// Another post of the same kind: the next on the driver's way, or else the one whose name begins most alike.
fn other_post(post: Post, layout: &Layout, posts_ahead: &[Post]) -> Option<Post> {
    let mut others: Vec<Post> = match post {
        Post::Signal(_) => layout.signals.indices().map(Post::Signal).collect(),
        Post::Dwarf(_) => layout.dwarfs.indices().map(Post::Dwarf).collect(),
        Post::Limit | Post::Next => return None,
    };
    others.retain(|other| *other != post);

    let name = |post: Post| post.element().map_or("", |element| layout.name_of(element));
    let likeness = |other: &Post| {
        let letters = name(*other).chars().zip(name(post).chars());
        letters.take_while(|(letter, dictated)| letter == dictated).count()
    };
    let on_the_way = posts_ahead.iter().copied().find(|ahead| others.contains(ahead));
    on_the_way.or_else(|| others.into_iter().max_by_key(likeness))
}

fn other_speed(kmh: u16, random: &mut ChaCha8Rng) -> u16 {
    let slip = SPEED_SLIPS_KMH[random.random_range(0..SPEED_SLIPS_KMH.len() as u32) as usize];
    if kmh + slip <= HIGHEST_KMH { kmh + slip } else { kmh - slip }
}

/// The last two digits change places, as they do when German is spoken. None for a name that ends in no digit.
fn other_train(train: &TrainId) -> Option<TrainId> {
    let mut letters: Vec<char> = train.name().chars().collect();
    match letters.as_mut_slice() {
        [.., tens, ones] if tens.is_ascii_digit() && ones.is_ascii_digit() && tens != ones => {
            std::mem::swap(tens, ones)
        }
        [.., ones] => *ones = char::from_digit((ones.to_digit(10)? + 1) % 10, 10)?,
        [] => return None,
    }
    Some(TrainId::new(&String::from_iter(letters)))
}
