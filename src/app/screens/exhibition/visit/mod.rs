//! A visitor at the desk. It is a shift of its own, so that nothing done here reaches the demonstration.
//!
//! A visit goes through the station's tasks, and ends with a result. After that the desk is the visitor's.
//!
//! | module | holds |
//! | --- | --- |
//! | [`score`] | the figures of what the visitor has done |
//! | [`teller`] | giving each caption time to be read |
//! | [`prompts`] | the captions of a task |
//! | [`performance`] | a task while the visitor works it |
//! | [`free_play`] | the desk without a task |

mod free_play;
mod performance;
mod prompts;
mod score;
mod teller;

use std::sync::Arc;
use std::time::Duration;

pub use free_play::FreePlay;
pub use performance::{Performance, Turn};
pub use score::Score;

use super::caption::Caption;
use super::task::{Task, TaskKind};
use crate::app::live::Live;
use crate::layout::{Direction, KeyId, Station};
use crate::railway::field::TrainView;
use crate::railway::indications::Sound;
use crate::views::desk::Gesture;

pub enum Phase {
    Task(Performance),
    /// The result, with the shift of the last task.
    Result(Performance, Caption),
    Free(FreePlay),
}

pub struct Visit {
    pub phase: Phase,
    pub score: Score,
    tasks: Vec<Arc<Task>>,
    /// The index of the task that the visitor is at, or was last.
    current: usize,
}

impl Visit {
    /// Without any task the visitor gets the desk at once.
    pub fn begin(station: &Station, tasks: Vec<Arc<Task>>) -> Self {
        let phase = match tasks.first() {
            Some(task) => Phase::Task(Performance::begin(task.clone())),
            None => Phase::Free(FreePlay::begin(station)),
        };
        Self { phase, score: Score::default(), tasks, current: 0 }
    }

    pub fn live(&self) -> &Live {
        match &self.phase {
            Phase::Task(performance) | Phase::Result(performance, _) => &performance.live,
            Phase::Free(free_play) => &free_play.live,
        }
    }

    pub fn live_mut(&mut self) -> &mut Live {
        match &mut self.phase {
            Phase::Task(performance) | Phase::Result(performance, _) => &mut performance.live,
            Phase::Free(free_play) => &mut free_play.live,
        }
    }

    pub fn caption(&self) -> &Caption {
        match &self.phase {
            Phase::Task(performance) => performance.caption(),
            Phase::Result(_, caption) => caption,
            Phase::Free(free_play) => free_play.caption(),
        }
    }

    /// The number of the current task, from 1.
    pub fn task_number(&self) -> usize {
        self.current + 1
    }

    pub fn task_count(&self) -> usize {
        self.tasks.len()
    }

    /// What the task wants of the visitor just now.
    pub fn turn(&self) -> Option<Turn> {
        match &self.phase {
            Phase::Task(performance) => performance.turn(),
            Phase::Result(..) | Phase::Free(_) => None,
        }
    }

    /// The key in the yellow ring.
    pub fn wanted_key(&self) -> Option<KeyId> {
        match self.turn()? {
            Turn::Key(key) => Some(key),
            Turn::Telephone | Turn::Read | Turn::Done => None,
        }
    }

    /// Whether a task is running by itself, so that a visitor who does nothing is only watching.
    pub fn is_under_way(&self) -> bool {
        matches!(&self.phase, Phase::Task(performance) if performance.turn().is_none())
    }

    /// Whether the visitor is being given time to see what the caption names.
    pub fn is_dwelling(&self) -> bool {
        match &self.phase {
            Phase::Task(performance) => performance.is_dwelling(),
            Phase::Result(..) => false,
            Phase::Free(free_play) => free_play.is_dwelling(),
        }
    }

    /// The two trains of the collision task, which are to be seen together. The one from the west comes first.
    pub fn opponents(&self) -> Option<[&TrainView; 2]> {
        let Phase::Task(performance) = &self.phase else { return None };
        let [first, second] = performance.live.trains.as_slice() else { return None };
        let pair = if first.direction == Direction::East { [first, second] } else { [second, first] };
        (performance.task.kind == TaskKind::Collision).then_some(pair)
    }

    /// Simulated seconds to a real one.
    pub fn speed(&self) -> u32 {
        match &self.phase {
            Phase::Task(performance) => performance.speed(),
            Phase::Result(..) => 0,
            Phase::Free(free_play) => free_play.speed(),
        }
    }

    /// Lets real time pass.
    pub fn run(&mut self, real: Duration, sounds: &mut Vec<Sound>) {
        match &mut self.phase {
            Phase::Task(performance) => performance.run(real, sounds, &mut self.score),
            Phase::Result(..) => {}
            Phase::Free(free_play) => free_play.run(real, sounds),
        }
    }

    pub fn gesture(&mut self, gesture: Gesture) {
        match (&mut self.phase, gesture) {
            (Phase::Task(performance), Gesture::Press { key, .. }) => performance.press(key),
            // A drag from the first key to the second does as well as a press on it.
            (Phase::Task(performance), Gesture::Lift { onto: Some(key), .. }) => performance.press_if_wanted(key),
            (Phase::Free(free_play), _) => free_play.gesture(gesture),
            (Phase::Task(_) | Phase::Result(..), _) => {}
        }
    }

    /// In free play it lets go of a key, and in a task it is answered.
    pub fn touch_beside_keys(&mut self) {
        match &mut self.phase {
            Phase::Task(performance) => performance.miss(None),
            Phase::Result(..) => {}
            Phase::Free(free_play) => free_play.live.let_go(),
        }
    }

    /// Does what the band's main button offers.
    pub fn go_on(&mut self) {
        match &mut self.phase {
            Phase::Task(performance) if performance.turn() == Some(Turn::Done) => self.skip_task(),
            Phase::Task(performance) => performance.confirm(),
            Phase::Result(..) => self.play_freely(),
            Phase::Free(_) => {}
        }
    }

    /// Goes on to the next task, whether this one is done or not. After the last comes the result, if there is any.
    pub fn skip_task(&mut self) {
        if !matches!(self.phase, Phase::Task(_)) {
            return;
        }
        if let Some(task) = self.tasks.get(self.current + 1) {
            self.current += 1;
            self.phase = Phase::Task(Performance::begin(task.clone()));
        } else if self.score.tasks.is_empty() {
            self.play_freely();
        } else {
            // A fresh shift has no bell that would ring on behind the result.
            let backdrop = Performance::begin(self.tasks[0].clone());
            self.phase = Phase::Result(backdrop, Caption::of_message("demo-result", &[]));
        }
    }

    fn play_freely(&mut self) {
        self.phase = Phase::Free(FreePlay::begin(self.live().simulation().station()));
    }
}
