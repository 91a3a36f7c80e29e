//! Practice without end: an [exercise](super::exercise) that is drawn from a number, for a chosen topic.
//!
//! Some trains are drawn, and then the topic's trouble somewhere on the first one's way. A draw is kept only if the
//! automatic signaller passes it, and needs the topic's procedure to do so.
//!
//! | file | holds |
//! | --- | --- |
//! | `topic` | the topics, and what belongs to each |
//! | `traffic`, `trouble` | drawing the trains, and what goes wrong for them |
//! | `weakness` | which topics a trainee gets wrong |

#[cfg(test)]
mod tests;
mod topic;
mod traffic;
mod trouble;
#[cfg(feature = "window")]
mod weakness;

use std::ops::RangeInclusive;

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

pub(crate) use topic::PracticeTopic;
#[cfg(feature = "window")]
pub(crate) use weakness::Weaknesses;

use super::engravings::element_phrase;
use super::exercise::{Exercise, Heading};
use super::finding::Breach;
use crate::base::{Translated, fold};
use crate::layout::Station;
use crate::simulation::{Input, Scenario, Simulation};

/// A topic that fails in this many draws does not suit the station.
const MOST_DRAWS: usize = 40;
const ID_PREFIX: &str = "practice";

/// Which exercise is wanted. The same request always gives the same one.
#[derive(Clone, Debug)]
pub(crate) struct Practice {
    pub station: Station,
    pub topic: PracticeTopic,
    pub number: u32,
}

impl Practice {
    pub const NUMBERS: RangeInclusive<u32> = 1..=999_999;

    /// A number that differs from one call to the next.
    pub fn any_number() -> u32 {
        chrono::Local::now().timestamp_subsec_micros() % Self::NUMBERS.end() + 1
    }

    /// All exercises on one topic at one station are one lesson to the progress and the class.
    fn id(&self) -> String {
        let station: String = fold(self.station.name()).chars().filter(char::is_ascii_alphanumeric).collect();
        format!("{ID_PREFIX}-{station}-{}", self.topic.word())
    }

    /// None where the station has no place for the topic.
    pub fn draw(&self) -> Option<Exercise> {
        if !self.topic.suits(self.station.layout()) {
            return None;
        }
        let mut random = ChaCha8Rng::seed_from_u64(self.number.into());
        random.set_stream(self.topic as u64);
        (0..MOST_DRAWS).find_map(|_| self.draw_once(&mut random))
    }

    fn draw_once(&self, random: &mut ChaCha8Rng) -> Option<Exercise> {
        let mut scenario = traffic::draw(&self.station, self.topic, random)?;
        trouble::add_to(&mut scenario, self.topic, random)?;

        let heading = self.heading(&scenario);
        let trains = scenario.services.len();
        let exercise = Exercise::of(&Simulation::start(scenario), &heading).ok()?;
        let is_faultless = exercise.lesson.goals.len() == trains && exercise.lesson.tolerated == [Breach::Delay];
        (is_faultless && self.needs_its_procedure(&exercise)).then_some(exercise)
    }

    fn needs_its_procedure(&self, exercise: &Exercise) -> bool {
        let is_procedure = |input: &Input| matches!(input, Input::Order(order) if self.topic.is_procedure(order));
        self.topic.fault_kinds().is_empty()
            || exercise.lesson.solve().is_ok_and(|model| model.inputs().iter().any(|(_, input)| is_procedure(input)))
    }

    fn heading(&self, scenario: &Scenario) -> Heading {
        let layout = self.station.layout();
        let title =
            Translated::by(|language| language.text_with("practice-title", &[("topic", &self.topic.title(language))]));
        let briefing = Translated::by(|language| {
            let closed = scenario.conditions.closed.first();
            let track = closed.map(|track| element_phrase(language, layout, (*track).into())).unwrap_or_default();
            let task = language.text_with(&format!("practice-{}-briefing", self.topic.word()), &[("track", &track)]);
            let number = language.text_with("practice-number-note", &[("number", &self.number.to_string())]);
            format!("{task}\n\n{number}")
        });
        Heading { id: self.id(), title, briefing }
    }
}
