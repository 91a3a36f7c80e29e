//! The tracks that a scenario takes out of use, for the whole shift or for a while.

use std::ops::Range;
use std::time::Duration;

use crate::base::Time;
use crate::layout::{ElementId, Layout, LineId, SectionId};
use crate::simulation::Circumstances;
use crate::simulation::timetable::Message;

/// The span of a closure that has no end.
const WHOLE_SHIFT: Range<Time> = Time::from_millis(0)..Time::hms(72, 0, 0);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TrackClosure {
    pub track: SectionId,
    pub span: Range<Time>,
    cause: ClosureCause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum ClosureCause {
    Closed,
    Gang,
    /// With the name of the vehicles.
    Vehicles(String),
}

impl TrackClosure {
    /// What is said to a train that is booked for the track meanwhile.
    pub(super) fn message(&self, layout: &Layout) -> Message {
        let message = match &self.cause {
            ClosureCause::Closed => Message::new("clash-track-closed"),
            ClosureCause::Gang => Message::new("clash-track-gang")
                .with("from", self.span.start.short())
                .with("until", self.span.end.short()),
            ClosureCause::Vehicles(name) => Message::new("clash-track-vehicles").with("vehicles", name),
        };
        message.with("track", layout.name_of(self.track))
    }
}

/// All that a scenario closes. Whatever it names wrongly is left out.
pub(super) struct Closures {
    /// The sections that no train may use during the whole shift.
    pub closed: Vec<SectionId>,
    pub one_way: Vec<LineId>,
    pub tracks: Vec<TrackClosure>,
}

impl Closures {
    /// The scenario begins at `start`, and has its times later than the table by `day_shift`.
    pub fn of(circumstances: &Circumstances, layout: &Layout, start: Time, day_shift: Duration) -> Self {
        let closed: Vec<SectionId> =
            [found(layout, &circumstances.closed), found(layout, &circumstances.barred)].concat();
        let mut tracks = Vec::new();
        for &track in &closed {
            tracks.push(TrackClosure { track, span: WHOLE_SHIFT, cause: ClosureCause::Closed });
        }
        for (track, span) in circumstances.works.iter().filter_map(|works| works.closure(layout, start).ok()) {
            let span = span.start - day_shift..span.end - day_shift;
            tracks.push(TrackClosure { track, span, cause: ClosureCause::Gang });
        }
        for vehicles in &circumstances.vehicles {
            if let Ok(track) = layout.find(&vehicles.track) {
                tracks.push(TrackClosure {
                    track,
                    span: WHOLE_SHIFT,
                    cause: ClosureCause::Vehicles(vehicles.name.clone()),
                });
            }
        }
        Self { closed, one_way: found(layout, &circumstances.one_way), tracks }
    }

    /// A closure of the track at any time within `span`.
    pub fn of_track(&self, track: SectionId, span: &Range<Time>) -> Option<&TrackClosure> {
        let meets = |closure: &&TrackClosure| closure.span.start <= span.end && span.start < closure.span.end;
        self.tracks.iter().filter(|closure| closure.track == track).find(meets)
    }
}

fn found<I: ElementId>(layout: &Layout, names: &[String]) -> Vec<I> {
    names.iter().filter_map(|name| layout.find(name).ok()).collect()
}
