//! The trains of a timetable.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::TrainId;
use crate::base::Time;
use crate::layout::{Direction, Layout, NeighbourId, SectionId};
use crate::railway::indications::TrainNumber;

/// One row of a timetable.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Service {
    #[serde(rename = "name")]
    pub id: TrainId,
    /// None where it starts here.
    pub from: Option<NeighbourId>,
    /// None where it ends here.
    pub to: Option<NeighbourId>,
    pub arrival: Option<Time>,
    pub departure: Option<Time>,
    pub track: Option<SectionId>,
    pub metres: u32,
    pub class: Class,
    /// How late it is handed over by its neighbour.
    pub lateness: Duration,
    /// Whether it calls at a platform.
    pub stops: bool,
    /// What a neighbour's train describer hands over for it.
    pub number: Option<TrainNumber>,
    /// Its line in the timetable's file, for messages.
    #[serde(skip)]
    pub row: usize,
}

impl Service {
    /// A stopping train that no timetable has.
    pub fn extra(id: &TrainId, from: NeighbourId, to: NeighbourId) -> Self {
        Self {
            id: id.clone(),
            from: Some(from),
            to: Some(to),
            arrival: None,
            departure: None,
            track: None,
            metres: Class::Local.usual_metres(),
            class: Class::Local,
            lateness: Duration::ZERO,
            stops: true,
            number: TrainNumber::try_from(id.name().to_owned()).ok(),
            row: 0,
        }
    }

    /// Whether the train makes its call in this section, when it comes there in that direction.
    pub fn calls_at(&self, layout: &Layout, section: SectionId, direction: Direction) -> bool {
        let is_booked_elsewhere = self.track.is_some_and(|track| !layout.sections[track].platform);
        let runs_on = || self.from.is_some() && self.to.and_then(|to| layout.side_of(to)) == Some(direction);
        self.track == Some(section) || (layout.sections[section].platform && !(is_booked_elsewhere && runs_on()))
    }

    /// In millimetres.
    pub fn length(&self) -> i64 {
        i64::from(self.metres) * 1000
    }

    /// Whether it is booked to stop, or has to because it ends or changes ends here.
    pub fn makes_a_stop(&self, layout: &Layout) -> bool {
        let side = |neighbour: Option<NeighbourId>| layout.side_of(neighbour?);
        self.stops || self.to.is_none() || side(self.to) == side(self.from)
    }

    /// The same, at a station that has a place for it to stop.
    pub fn must_call(&self, layout: &Layout) -> bool {
        self.makes_a_stop(layout) && layout.has_platforms()
    }

    /// All that bears on its way through the station, without its name and times.
    pub fn pattern(&self) -> Self {
        Self {
            id: TrainId::new(""),
            arrival: None,
            departure: None,
            class: Class::default(),
            lateness: Duration::ZERO,
            number: None,
            row: 0,
            ..*self
        }
    }

    /// The way that a starting train faces on a track: towards its neighbour, or out of its siding.
    pub fn starting_direction(&self, layout: &Layout, track: SectionId) -> Direction {
        let section = &layout.sections[track];
        let leads_out = |direction: &Direction| section.nodes.iter().any(|it| layout.nodes[*it].is_guarded(*direction));
        let towards_neighbour = self.to.and_then(|to| layout.side_of(to)).filter(|_| !section.stabling);
        towards_neighbour.or_else(|| Direction::BOTH.into_iter().find(leads_out)).unwrap_or(Direction::East)
    }

    /// How far from the rear end of a track a starting train has its head, in millimetres.
    pub fn room_for_making_up(layout: &Layout, track: SectionId) -> i64 {
        layout.sections[track].length * 19 / 20
    }

    pub fn is_made_up_within(&self, layout: &Layout, track: SectionId) -> bool {
        self.length() <= Self::room_for_making_up(layout, track)
    }

    /// Its first time at the station.
    pub fn due(&self) -> Time {
        self.arrival.or(self.departure).unwrap_or_default()
    }

    /// The digits of its name that a field can show. They are at least two, since one alone is a routing digit.
    pub fn own_number(&self) -> TrainNumber {
        let digits = self.id.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0');
        let padding = 2_usize.saturating_sub(digits.clone().count());
        TrainNumber::from_last_digits(std::iter::repeat_n(0, padding).chain(digits))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Class {
    #[default]
    Local,
    Express,
    Freight,
    /// An engine on its own.
    Engine,
}

impl Class {
    /// Its length where a timetable gives none.
    pub fn usual_metres(self) -> u32 {
        match self {
            Self::Local => 150,
            Self::Express => 250,
            Self::Freight => 280,
            Self::Engine => 16,
        }
    }

    /// In mm/s².
    pub(super) fn acceleration(self) -> i64 {
        match self {
            Self::Local | Self::Engine => 700,
            Self::Express => 500,
            Self::Freight => 300,
        }
    }
}
