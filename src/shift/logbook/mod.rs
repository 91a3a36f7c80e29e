//! A shift's *logbook*: who sat at the desk, what was found wrong, and the lesson with its goals and its result.
//!
//! The layer `training` writes it while the shift runs, and the recording keeps it. Nothing here judges anything, so a
//! debrief stays as it was when the rules or the lesson change later.

mod entry;

use std::collections::BTreeMap;

pub(crate) use entry::{
    HelpHad, Interruption, LessonOutcome, LogEntry, Milestone, ModelWay, RecordedFinding, RecordedLesson,
    RecordedOperation, TrainMilestone,
};

use crate::base::{Time, same_name};

/// Entries are only ever added. All the fields but the first sum them up.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Logbook {
    entries: Vec<(Time, LogEntry)>,
    named: String,
    spells: Vec<Spell>,
    is_assessed: bool,
    found: Vec<RecordedFinding>,
    pending: Vec<RecordedFinding>,
    waited_seconds: BTreeMap<String, u64>,
    lesson: Option<RecordedLesson>,
    is_examination: bool,
    goals: Vec<Option<Time>>,
    help: HelpHad,
    interruptions: Vec<(Time, Interruption)>,
    outcome: Option<(Time, LessonOutcome)>,
}

/// One person's time at the desk, which lasts until the next one's begins.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Spell {
    pub from: Time,
    /// Empty if no name was given.
    pub trainee: String,
}

impl FromIterator<(Time, LogEntry)> for Logbook {
    fn from_iter<I: IntoIterator<Item = (Time, LogEntry)>>(entries: I) -> Self {
        let mut logbook = Self::default();
        for (time, entry) in entries {
            logbook.add(time, entry);
        }
        logbook
    }
}

impl Logbook {
    pub fn add(&mut self, time: Time, entry: LogEntry) {
        self.entries.push((time, entry.clone()));
        match entry {
            LogEntry::Named(name) => self.named = name,
            LogEntry::AtDesk(trainee) => self.spells.push(Spell { from: time, trainee }),
            LogEntry::Assessed => self.is_assessed = true,
            LogEntry::Found(finding) => self.found.push(finding),
            LogEntry::Pending(findings) => self.pending = findings,
            LogEntry::Waited(train, seconds) => {
                self.waited_seconds.insert(train, seconds);
            }
            LogEntry::Lesson(lesson) => self.lesson = Some(*lesson),
            LogEntry::Examination => self.is_examination = true,
            LogEntry::Goals(goals) => self.goals = goals,
            LogEntry::Help(help) => self.help = help,
            LogEntry::Interrupted(interruption) => self.interruptions.push((time, interruption)),
            LogEntry::Outcome(outcome) => self.outcome = Some((time, *outcome)),
        }
    }

    /// Each with the time at which it was made, in that order.
    pub fn entries(&self) -> &[(Time, LogEntry)] {
        &self.entries
    }
}

/// Who sat at the desk.
impl Logbook {
    /// The last person to have worked the desk, or else the one that the shift was begun for. Empty for no name.
    pub fn trainee(&self) -> &str {
        self.spells.last().map_or(&self.named, |spell| &spell.trainee)
    }

    /// Everybody who has a name and has worked the desk, each once and in the order of their coming.
    pub fn trainees(&self) -> Vec<&str> {
        let mut names: Vec<&str> = Vec::new();
        for name in self.spells.iter().map(|spell| spell.trainee.as_str()).chain([self.trainee()]) {
            if !name.is_empty() && !names.iter().any(|known| same_name(known, name)) {
                names.push(name);
            }
        }
        names
    }

    pub fn spells(&self) -> &[Spell] {
        &self.spells
    }

    /// Who had the desk at `time`. The first to work it answers for the time before as well.
    pub fn trainee_at(&self, time: Time) -> &str {
        let spell = self.spells.iter().rfind(|spell| spell.from <= time).or(self.spells.first());
        spell.map_or(&self.named, |spell| &spell.trainee)
    }

    /// A new logbook that knows only who had worked the desk by `time`, and of the interruptions. An attempt that is
    /// not over stays the same attempt.
    #[cfg(feature = "window")]
    pub fn sitters_until(&self, time: Time) -> Self {
        let kept = self.entries.iter().filter(|(at, entry)| match entry {
            LogEntry::AtDesk(_) => *at <= time,
            LogEntry::Assessed | LogEntry::Lesson(_) => self.outcome.is_none(),
            _ => matches!(entry, LogEntry::Interrupted(_)),
        });
        kept.cloned().collect()
    }

    /// Notes who has come to the desk. That names the shift only while nothing has been done in it or found against it.
    #[cfg(feature = "window")]
    pub fn name(&mut self, time: Time, trainee: &str) {
        let is_untouched = self.spells.is_empty() && self.found.is_empty() && self.outcome.is_none();
        if is_untouched && self.named != trainee {
            self.add(time, LogEntry::Named(trainee.to_owned()));
        }
    }

    /// Notes who has just done something at the desk.
    pub fn note_work(&mut self, time: Time, trainee: &str) {
        if self.spells.last().is_none_or(|spell| !same_name(&spell.trainee, trainee)) {
            self.add(time, LogEntry::AtDesk(trainee.to_owned()));
        }
    }
}

/// What was found.
impl Logbook {
    /// False where the shift was not assessed while it ran, so that there may be findings which are not here.
    pub fn is_assessed(&self) -> bool {
        self.is_assessed
    }

    /// All findings, were the shift to end here, in the order of their times.
    pub fn findings(&self) -> Vec<&RecordedFinding> {
        let mut findings: Vec<&RecordedFinding> = self.found.iter().chain(&self.pending).collect();
        findings.sort_by_key(|finding| finding.time);
        findings
    }

    /// The findings that stand whatever is yet to happen, in the order in which they were made.
    pub fn found(&self) -> &[RecordedFinding] {
        &self.found
    }

    /// The findings that may yet be put right, such as a seal whose key has not been needed so far.
    pub fn pending(&self) -> &[RecordedFinding] {
        &self.pending
    }

    /// By the train's name, how long it has waited while its way was free.
    pub fn waited_seconds(&self) -> &BTreeMap<String, u64> {
        &self.waited_seconds
    }
}

/// The lesson.
impl Logbook {
    /// None for a free shift.
    pub fn lesson(&self) -> Option<&RecordedLesson> {
        self.lesson.as_ref()
    }

    pub fn is_examination(&self) -> bool {
        self.is_examination
    }

    /// When each goal was met. The list is empty until the first one is.
    pub fn goals(&self) -> &[Option<Time>] {
        &self.goals
    }

    pub fn help(&self) -> &HelpHad {
        &self.help
    }

    /// Each with the time from which the attempt went on.
    pub fn interruptions(&self) -> &[(Time, Interruption)] {
        &self.interruptions
    }

    /// None for a free shift, and for an attempt that has not come to its end.
    pub fn outcome(&self) -> Option<&LessonOutcome> {
        self.outcome.as_ref().map(|(_, outcome)| outcome)
    }

    /// When the attempt came to its end.
    pub fn finished_at(&self) -> Option<Time> {
        self.outcome.as_ref().map(|(time, _)| *time)
    }

    pub fn is_lesson_under_way_at(&self, time: Time) -> bool {
        let has_begun = self.lesson.as_ref().is_some_and(|lesson| lesson.handover <= time);
        has_begun && self.finished_at().is_none_or(|end| time < end)
    }

    #[cfg(feature = "window")]
    pub fn is_unfinished_examination(&self) -> bool {
        self.is_examination && self.outcome.is_none()
    }

    /// Whether more than one person has worked the desk.
    pub fn is_shared(&self) -> bool {
        self.trainees().len() > 1
    }

    /// Whether the attempt went on at some point with knowledge of what was hidden or still to come.
    pub fn has_hindsight(&self) -> bool {
        self.interruptions.iter().any(|(_, interruption)| interruption.with_hindsight)
    }
}
