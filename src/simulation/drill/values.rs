//! Reading the values that commands take. Each function fails with a sentence that says what is wrong.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;
use std::time::Duration;

use crate::base::{same_name, unknown};
use crate::layout::{Element, Layout, LineDetection, SectionId, SectionKind};
use crate::railway::field::{Fault, FaultKind, Order, TrainId};
use crate::simulation::train_name;

/// The longest span of time that a command takes: a week.
const MAX_SECONDS: u32 = 7 * 24 * 3600;
const MIN_VEHICLE_METRES: u32 = 12;

/// A number of seconds, with a decimal point or a decimal comma.
pub(super) fn seconds(word: &str) -> Result<Duration, String> {
    // A comma before three digits could as well part thousands.
    let is_ambiguous = word.split_once(',').is_some_and(|(_, decimals)| decimals.len() == 3);
    match word.replace(',', ".").parse::<f64>() {
        Ok(seconds) if !is_ambiguous && (0.0..=f64::from(MAX_SECONDS)).contains(&seconds) => {
            Ok(Duration::from_millis((seconds * 1000.0).round() as u64))
        }
        _ => Err(format!("`{word}` is not a number of seconds from 0 to {MAX_SECONDS}")),
    }
}

pub(super) fn metres(word: &str) -> Result<u32, String> {
    word.parse().map_err(|_| format!("`{word}` is not a whole number of metres"))
}

pub(super) fn whole_number<T>(word: &str, range: RangeInclusive<T>) -> Result<T, String>
where
    T: FromStr + PartialOrd + Display,
{
    match word.parse() {
        Ok(number) if range.contains(&number) => Ok(number),
        _ => Err(format!("`{word}` is not a whole number from {} to {}", range.start(), range.end())),
    }
}

pub(super) fn train(word: &str) -> Result<TrainId, String> {
    train_name::parse(word)
        .ok_or_else(|| format!("a name has 1 to {} characters, without quotes", train_name::MAX_CHARACTERS))
}

/// A track that has a field for a train number on the desk.
pub(super) fn number_field(layout: &Layout, name: &str) -> Result<SectionId, String> {
    let has_field = |track: &SectionId| layout.sections[*track].number_field_key.is_some();
    match layout.find(name) {
        Ok(track) if has_field(&track) => Ok(track),
        _ => {
            let fields = layout.sections.indices().filter(has_field).map(|track| layout.name_of(track));
            Err(unknown("number field", name, fields))
        }
    }
}

pub(super) fn fault_kind(word: &str) -> Result<FaultKind, String> {
    match FaultKind::ALL.into_iter().find(|kind| same_name(kind.word(), word)) {
        Some(kind) => Ok(kind),
        None => Err(unknown("kind of fault", word, FaultKind::ALL.map(FaultKind::word))),
    }
}

/// A fault, by the word for its kind and the name of the element that it befalls.
pub(crate) fn fault(layout: &Layout, kind: &str, element: Option<&str>) -> Result<Fault, String> {
    let kind = fault_kind(kind)?;
    let on = match (kind.element_kinds(), element) {
        ([], None) => None,
        ([], Some(_)) => return Err(format!("a `{}` fault befalls no single element", kind.word())),
        ([usual, ..], None) => return Err(format!("the {} is missing", usual.noun())),
        (element_kinds, Some(name)) => Some(layout.find_among(element_kinds, name)?),
    };

    match (kind, on) {
        (FaultKind::Track, Some(Element::Section(section))) if !layout.sections[section].has_circuit => {
            Err(format!("`{}` has no track circuit", layout.name_of(section)))
        }
        (FaultKind::Counter, Some(Element::Line(line))) if layout.lines[line].detection != LineDetection::Axles => {
            Err(format!("line `{}` has no axle counter", layout.name_of(line)))
        }
        (FaultKind::Engine, Some(signal)) if !(Fault { kind, on }).is_possible(layout) => Err(format!(
            "`{}` is a block signal, and an engine fails only before a main signal",
            layout.name_of(signal)
        )),
        (FaultKind::Tail | FaultKind::Parting, Some(line)) if !(Fault { kind, on }).is_possible(layout) => {
            Err(format!("no neighbour sends trains on line `{}`", layout.name_of(line)))
        }
        _ => Ok(Fault { kind, on }),
    }
}

/// Vehicles that are to stand on a track, as a drill or a scenario file describes them.
pub(crate) struct StandingVehicles<'a> {
    pub name: &'a str,
    pub track: &'a str,
    pub metres: u32,
    pub has_engine: bool,
}

impl StandingVehicles<'_> {
    /// The lengths in metres that vehicles may have on a track. Empty where none can stand there.
    pub fn lengths_on(layout: &Layout, track: SectionId) -> RangeInclusive<u32> {
        let section = &layout.sections[track];
        let room = match section.kind {
            SectionKind::Junction => 0,
            SectionKind::Track | SectionKind::Plain => (section.length / 1000 - 1) as u32,
        };
        MIN_VEHICLE_METRES..=room
    }

    /// The order that stands them there. Fails where they do not fit.
    pub fn order(&self, layout: &Layout) -> Result<Order, String> {
        let track: SectionId = layout.find(self.track)?;
        let lengths = Self::lengths_on(layout, track);
        if !lengths.contains(&self.metres) {
            let name = layout.name_of(track);
            let room = lengths.end();
            return Err(format!(
                "vehicles are at least {MIN_VEHICLE_METRES} metres long, and `{name}` has room for {room}"
            ));
        }
        Ok(Order::Place { id: train(self.name)?, track, metres: self.metres, engine: self.has_engine })
    }
}
