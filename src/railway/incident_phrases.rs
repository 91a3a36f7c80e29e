//! What is said on the telephone about incidents, as the messages of `disturbances.ftl`.

use crate::base::Arguments;
use crate::layout::{Element, Layout, LineId};
use crate::railway::field::{
    FITTING_TIME, GUARDS_WALK, HELPER_NOTICE, IncidentReport, Measure, RESTRICTED_KMH, SEARCHING_TIME, TrainId,
};

/// A message with all that is filled in. The caller chooses the language, and how elements are named.
pub(crate) struct Phrase {
    id: String,
    elements: Vec<Element>,
    train: Option<TrainId>,
    minutes: u64,
}

impl Phrase {
    fn new(id: impl Into<String>) -> Self {
        Self { id: id.into(), elements: Vec::new(), train: None, minutes: 0 }
    }

    fn about(self, element: impl Into<Element>) -> Self {
        Self { elements: vec![element.into()], ..self }
    }

    /// `$a` is then the neighbour, and `$b` the line.
    fn about_line(self, layout: &Layout, line: LineId) -> Self {
        Self { elements: vec![layout.lines[line].neighbour.into(), line.into()], ..self }
    }

    fn of_train(self, train: &TrainId) -> Self {
        Self { train: Some(train.clone()), ..self }
    }

    fn taking(self, minutes: u64) -> Self {
        Self { minutes, ..self }
    }

    /// Has `sentence` make the text from the message's id, its elements and its other arguments.
    pub fn say(&self, sentence: impl FnOnce(&str, &[Element], &Arguments<'_>) -> String) -> String {
        let train = self.train.clone().unwrap_or_else(|| TrainId::new(""));
        let helper = train.helper();
        let arguments: &Arguments<'_> =
            &[("train", &train), ("helper", &helper), ("minutes", &self.minutes), ("kmh", &RESTRICTED_KMH)];
        sentence(&self.id, &self.elements, arguments)
    }
}

impl IncidentReport {
    pub fn phrase(&self, layout: &Layout) -> Phrase {
        let says = |word: &str| Phrase::new(format!("incident-{word}"));
        match self {
            Self::TrackWanted(track, minutes) => says("track-wanted").about(*track).taking((*minutes).into()),
            Self::WorkBegun(track) => says("work-begun").about(*track),
            Self::StillAtWork(track) => says("still-at-work").about(*track),
            Self::WorkDone(track) => says("work-done").about(*track),
            Self::Reopened(track) => says("reopened").about(*track),
            Self::Restricted(section) => says("restricted").about(*section),
            Self::RestrictionLifted(section) => says("restriction-lifted").about(*section),

            Self::EngineFailed(train, signal) => says("engine-failed").of_train(train).about(*signal),
            Self::HelperComing(train, line) => {
                says("helper-coming").of_train(train).about_line(layout, *line).taking(HELPER_NOTICE.as_secs() / 60)
            }
            Self::HelperWaits(train, line) => says("helper-waits").of_train(train).about_line(layout, *line),
            Self::NoHelper(train) => says("no-helper").of_train(train).taking(FITTING_TIME.as_secs() / 60),
            Self::HelperCoupled(train) => says("helper-coupled").of_train(train),
            Self::EngineWorks(train) => says("engine-works").of_train(train),

            Self::NoTailLamp(train, line) => says("no-tail-lamp").of_train(train).about_line(layout, *line),
            Self::LineHeld(line) => says("line-held").about_line(layout, *line),
            Self::Counting(train) => says("counting").of_train(train),
            Self::Complete(train) => says("complete").of_train(train),
            Self::WagonMissing(train, line) => says("wagon-missing").of_train(train).about_line(layout, *line),
            Self::Searching(line) => says("searching").about_line(layout, *line).taking(SEARCHING_TIME.as_secs() / 60),
            Self::Searched(line) => says("searched").about_line(layout, *line),
            Self::StillHeld(line) => says("still-held").about_line(layout, *line),
            Self::LineFreed(line) => says("line-freed").about_line(layout, *line),

            Self::HeldAtCrossing(train, crossing) => says("held-at-crossing").of_train(train).about(*crossing),
            Self::GuardComing(crossing) => says("guard-coming").about(*crossing).taking(GUARDS_WALK.as_secs() / 60),
            Self::Guarded(crossing) => says("guarded").about(*crossing),
            Self::GuardGone(crossing) => says("guard-gone").about(*crossing),
        }
    }
}

impl Measure {
    pub fn phrase(&self, layout: &Layout) -> Phrase {
        let phrase = Phrase::new(format!("said-{}", self.word()));
        match self {
            Self::Close(track) | Self::Reopen(track) => phrase.about(*track),
            Self::Guard(crossing) | Self::Unguard(crossing) => phrase.about(*crossing),
            Self::Assist(train) | Self::Count(train) => phrase.of_train(train),
            Self::Warn(line) | Self::Fetch(line) | Self::Free(line) => phrase.about_line(layout, *line),
        }
    }
}
