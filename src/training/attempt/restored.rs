//! An attempt that goes on from a recording whose inputs no longer give the same shift.

use std::sync::Arc;

use super::{Attempt, has_refused_input};
use crate::base::Time;
use crate::shift::{LogEntry, Recording};
use crate::simulation::Simulation;
use crate::training::assessment::RecordedScene;
use crate::training::finding::{Breach, Finding};
use crate::training::lesson::Lesson;

impl Attempt {
    /// `simulation` is the recording as it was restored at some moment. The goals and findings up to there are taken
    /// as they were recorded.
    pub fn restored(lesson: Arc<Lesson>, recording: &Recording, simulation: &Simulation) -> Self {
        let now = simulation.now();
        let mut attempt = Self::begin(lesson);
        attempt.simulation = simulation.twin();

        let handover = attempt.lesson.handover;
        for scene in RecordedScene::all_in(recording, now).filter(|scene| scene.time >= handover) {
            attempt.recall(scene);
        }

        let met = recording.logbook.goals().iter().map(|met| met.filter(|at| *at <= now));
        attempt.goals.restore(&attempt.lesson.goals, met);
        attempt.add_findings(findings_until(recording, now));
        attempt
    }

    /// Has the examiner and the history learn of a moment, without judging it again.
    fn recall(&mut self, scene: RecordedScene<'_>) {
        let RecordedScene { time, events, .. } = scene;
        self.examiner.watch_recorded(scene, &self.simulation);
        for event in events {
            self.history.note(time, event, self.examiner.previous_scene(), self.examiner.scene());
        }
        if self.lesson.version > 1 && has_refused_input(events) {
            self.history.note_refusal();
        }
    }
}

fn findings_until(recording: &Recording, time: Time) -> impl Iterator<Item = Finding> {
    recording.logbook.entries().iter().filter_map(move |(at, entry)| match entry {
        LogEntry::Found(finding) if *at <= time => Some(Finding {
            time: finding.time,
            breach: Breach::named(&finding.kind)?,
            text: finding.text.clone(),
            drill_text: finding.drill_text.clone(),
        }),
        _ => None,
    })
}
