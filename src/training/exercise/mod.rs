//! An *exercise* is a lesson that the program writes by itself, for any moment of a shift.
//!
//! It begins in the saved state of that moment. The automatic signaller works on from there at a person's pace, which
//! gives the model solution. The goals are the first trains that it gets away, and that would not get away without it.
//!
//! | module | holds |
//! | --- | --- |
//! | `model` | the automatic signaller's work, as goals and a drill |
//! | `draft` | the text of the lesson's file |
//! | `recorded` | the exercise for a moment of a recording |

mod draft;
mod model;
mod recorded;

use std::path::Path;
use std::sync::Arc;

use super::attempt::Attempt;
use super::finding::Breach;
use super::lesson::{Lesson, Script};
use crate::base::{Error, Language, Source, Translated};
use crate::simulation::Simulation;
use draft::Draft;
use model::ModelWork;

/// A lesson that passes `check`, and needs no other file.
#[derive(Clone, Debug)]
pub(crate) struct Exercise {
    /// The lesson's file.
    pub text: String,
    pub lesson: Arc<Lesson>,
}

/// What an exercise is called, and what the trainee is told before it.
#[derive(Clone, Debug)]
pub(crate) struct Heading {
    pub id: String,
    pub title: Translated,
    pub briefing: Translated,
}

/// Why no exercise can begin at some moment.
#[derive(Debug)]
pub(crate) enum NoExercise {
    /// No train that needs a signaller gets away in good time.
    NoTrain,
    /// The automatic signaller does not pass, as where an accident can no longer be prevented.
    NoSolution(Translated),
    Failed(Error),
}

impl NoExercise {
    pub fn text(&self, language: Language) -> String {
        match self {
            Self::NoTrain => language.text("exercise-no-train"),
            Self::NoSolution(finding) => {
                language.text_with("exercise-no-solution", &[("finding", &finding.get(language))])
            }
            Self::Failed(error) => error.to_string(),
        }
    }
}

impl From<Error> for NoExercise {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl Exercise {
    /// The exercise that begins where `simulation` is now, with the rest of its timetable and of its script.
    pub fn of(simulation: &Simulation, heading: &Heading) -> Result<Self, NoExercise> {
        let mut start = simulation.clone();
        start.vacate_desk();
        let mut model = ModelWork::from(&start);

        // A model that goes wrong late may still do for the trains before.
        let mut outcome = Err(NoExercise::NoTrain);
        while outcome.is_err() && !model.goals.is_empty() {
            outcome = Self::proved(Draft { heading, start: &start, model: &model, tolerated: vec![Breach::Delay] });
            model.drop_last_goal();
        }
        outcome
    }

    /// The trainee inherits the situation. So what the model cannot avoid in it is only remarked on, unless it is grave.
    fn proved(mut draft: Draft<'_>) -> Result<Self, NoExercise> {
        let mut exercise = Self::read(&draft)?;
        let mut attempt = Attempt::begin(exercise.lesson.clone());
        attempt.play(&exercise.lesson.solution, Script::MODEL_PAUSE);
        for finding in attempt.findings() {
            if finding.breach.stops_the_attempt() {
                return Err(NoExercise::NoSolution(finding.text.clone()));
            }
            if !draft.tolerated.contains(&finding.breach) {
                draft.tolerated.push(finding.breach);
            }
        }
        if draft.tolerated != exercise.lesson.tolerated {
            exercise = Self::read(&draft)?;
        }
        exercise.lesson.prove()?;
        Ok(exercise)
    }

    fn read(draft: &Draft<'_>) -> Result<Self, Error> {
        let text = draft.write().map_err(Error::plain)?;
        let name = format!("{}.ron", draft.heading.id);
        let lesson = Lesson::from_source(&Source::new(&name, text.as_str()), Path::new(&name))?;
        Ok(Self { text, lesson })
    }
}
