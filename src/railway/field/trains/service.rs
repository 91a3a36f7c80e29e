//! The trains of a timetable.

use std::iter;
use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::class::Class;
use crate::base::Time;
use crate::layout::{Direction, Layout, NeighbourId, SectionId};
use crate::railway::field::train_id::TrainId;
use crate::railway::field::units::{Millimetres, from_metres};
use crate::railway::indications::TrainNumber;

/// A train's number has at least this many digits, since one alone is a routing digit.
const FEWEST_DIGITS: usize = 2;

/// One row of a timetable.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Service {
    #[serde(rename = "name")]
    pub id: TrainId,
    /// None where the train starts here.
    pub from: Option<NeighbourId>,
    /// None where the train ends here.
    pub to: Option<NeighbourId>,
    pub arrival: Option<Time>,
    pub departure: Option<Time>,
    /// The track that it is booked for.
    pub track: Option<SectionId>,
    pub metres: u32,
    pub class: Class,
    /// How late it is handed over by its neighbour.
    pub lateness: Duration,
    /// Whether it is booked to call at a platform.
    pub stops: bool,
    /// What a neighbour's train describer hands over for it.
    pub number: Option<TrainNumber>,
    /// The trains that start here with its vehicles.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub forms: Vec<TrainId>,
    /// All the trains that it shares vehicles with, and itself. It follows from the `forms` of all rows.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub working: Option<Arc<Working>>,
    /// Only the signaller sets this, in its own view of the train.
    #[serde(skip)]
    pub aim: Aim,
    /// Its line in the timetable's file, for messages.
    #[serde(skip)]
    pub row: usize,
}

/// All the trains that the column `forms` connects. Their own `working` is empty.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Working {
    /// The trains that bring the vehicles, in the order of their times.
    pub feeders: Vec<Service>,
    /// The trains that take them away, in the order of their times.
    pub formed: Vec<Service>,
    /// The vehicles are put away and fetched again, and do not wait at their platform.
    #[serde(default)]
    pub goes_by_sidings: bool,
    /// The vehicles of feeders that have come before the shift began.
    #[serde(default)]
    pub stabled_metres: u32,
}

/// Where the plan is to get a train to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Aim {
    /// Its line, or a siding if it ends here.
    #[default]
    GetAway,
    /// A track on which its vehicles wait for the trains that they form.
    Call,
    /// This track, where the vehicles stand that it is coupled to.
    Join(SectionId),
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
            forms: Vec::new(),
            working: None,
            aim: Aim::GetAway,
            row: 0,
        }
    }

    /// A train that no timetable has, made of vehicles that stand here.
    pub fn extra_from_here(id: &TrainId, to: NeighbourId) -> Self {
        Self { from: None, ..Self::extra(id, to, to) }
    }

    /// Whether both are the same row of the timetable, whatever has been changed about one of them since.
    pub fn is_row(&self, other: &Self) -> bool {
        self.id == other.id && self.from == other.from && self.first_booked_time() == other.first_booked_time()
    }

    /// The working that it brings vehicles for.
    pub fn working_fed(&self) -> Option<&Arc<Working>> {
        self.working.as_ref().filter(|_| self.to.is_none())
    }

    /// Whether it starts here with the vehicles of other trains.
    pub fn is_formed_here(&self) -> bool {
        self.working.is_some() && self.to.is_some()
    }

    pub fn length(&self) -> Millimetres {
        from_metres(self.metres)
    }

    /// Its first time at the station.
    pub fn first_booked_time(&self) -> Time {
        self.arrival.or(self.departure).unwrap_or_default()
    }

    /// Its working, unless the vehicles are put away between its trains.
    #[cfg(feature = "window")]
    pub fn working_at_platform(&self) -> Option<&Arc<Working>> {
        self.working.as_ref().filter(|working| !working.goes_by_sidings)
    }

    /// The track that it is booked for, or that holds for the whole of its working.
    #[cfg(feature = "window")]
    pub fn booked_track(&self) -> Option<SectionId> {
        self.working_at_platform().map_or(self.track, |working| working.track())
    }

    /// When its vehicles are booked to leave the platform, be it as another train.
    #[cfg(feature = "window")]
    pub fn last_booked_time(&self) -> Time {
        let formed = self.working_at_platform().into_iter().flat_map(|working| &working.formed);
        let own = formed.filter(|formed| self.forms.contains(&formed.id));
        own.map(Self::first_booked_time).max().or(self.departure).unwrap_or(self.first_booked_time())
    }

    /// The side of the station that the train comes from; none where it starts here.
    pub(in crate::railway::field) fn entry_side(&self, layout: &Layout) -> Option<Direction> {
        layout.side_of(self.from?)
    }

    /// The side of the station that the train is bound for; none where it ends here.
    pub(in crate::railway::field) fn exit_side(&self, layout: &Layout) -> Option<Direction> {
        layout.side_of(self.to?)
    }

    /// Whether the train makes its call in this section, when it comes there in that direction.
    ///
    /// It calls on its booked track, or at whatever platform it is sent to instead. But a train that is booked for a
    /// track without a platform runs past the platforms if it can simply go on.
    pub fn calls_at(&self, layout: &Layout, section: SectionId, direction: Direction) -> bool {
        if self.track == Some(section) {
            return true;
        }
        if !layout.sections[section].has_platform {
            return false;
        }
        let needs_no_platform = self.track.is_some_and(|track| !layout.sections[track].has_platform);
        let runs_past = needs_no_platform && self.from.is_some() && self.exit_side(layout) == Some(direction);
        !runs_past
    }

    /// Whether the train is booked to stop, or has to because it ends or changes ends here.
    pub fn makes_a_stop(&self, layout: &Layout) -> bool {
        self.stops || self.to.is_none() || self.exit_side(layout) == self.entry_side(layout)
    }

    /// Whether the train makes a stop, and the station has a platform for that.
    pub fn must_call(&self, layout: &Layout) -> bool {
        self.makes_a_stop(layout) && layout.has_platforms()
    }

    /// All that bears on the train's way through the station, without its name and times.
    pub fn without_name_and_times(&self) -> Self {
        Self {
            id: TrainId::new(""),
            arrival: None,
            departure: None,
            class: Class::default(),
            lateness: Duration::ZERO,
            number: None,
            forms: Vec::new(),
            working: None,
            row: 0,
            ..*self
        }
    }

    /// The way that a starting train faces on a track: towards its neighbour, or out of its siding.
    pub fn starting_direction(&self, layout: &Layout, track: SectionId) -> Direction {
        let section = &layout.sections[track];
        if !section.is_for_stabling
            && let Some(towards_neighbour) = self.exit_side(layout)
        {
            return towards_neighbour;
        }
        for direction in Direction::BOTH {
            let leads_out = section.nodes.iter().any(|node| layout.nodes[*node].is_guarded(direction));
            if leads_out {
                return direction;
            }
        }
        Direction::East
    }

    /// How far from the rear end of a track a starting train has its head: a twentieth short of the other end.
    pub fn room_for_making_up(layout: &Layout, track: SectionId) -> Millimetres {
        layout.sections[track].length * 19 / 20
    }

    /// Whether all of a starting train has room on the track where it is put together.
    pub fn is_made_up_within(&self, layout: &Layout, track: SectionId) -> bool {
        self.length() <= Self::room_for_making_up(layout, track)
    }

    /// The digits of the train's name, as far as the train describer can show them.
    pub fn number_from_name(&self) -> TrainNumber {
        let digits = self.id.name().bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0');
        let leading_zeros = FEWEST_DIGITS.saturating_sub(digits.clone().count());
        TrainNumber::from_last_digits(iter::repeat_n(0, leading_zeros).chain(digits))
    }
}
