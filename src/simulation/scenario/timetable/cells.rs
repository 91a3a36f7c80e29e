//! Reading the text of one cell. Each function fails with a sentence that says what is wrong.

use crate::base::{Time, fold, unknown};
use crate::layout::{Layout, SectionId, SectionKind};
use crate::railway::field::{Class, TrainId};
use crate::simulation::train_name;

const MAX_TRAIN_METRES: u32 = 750;
/// Below this, a floating-point number holds every whole number exactly.
const MAX_EXACT_NUMBER: f64 = 1e15;

/// The words for each class of train, in lower case and without umlauts.
const CLASSES: [(Class, &[&str]); 4] = [
    (Class::Local, &["local", "passenger", "regional", "personenzug", "regionalzug", "p", "r", "s", "s-bahn"]),
    (Class::Express, &["express", "schnellzug", "eilzug", "ic", "ir", "ec", "re", "tee"]),
    (Class::Freight, &["freight", "goods", "gueterzug", "g"]),
    (Class::Engine, &["engine", "lok", "lokzug"]),
];
/// Words of up to this many letters are abbreviations, and are not offered for a misspelt class.
const MAX_ABBREVIATION: usize = 3;

pub(super) fn train(text: &str) -> Result<TrainId, String> {
    // A spreadsheet marks a number that is to stay text with an apostrophe.
    let name = text.trim_start_matches('\'');
    if name.starts_with('#') {
        return Err(format!("`{name}` is a spreadsheet's error, not a train; a comment has a space after its #"));
    }
    let Some(train) = train_name::parse(name) else {
        let most = train_name::MAX_CHARACTERS;
        return Err(format!("a train's name is one line of at most {most} characters, without quotes"));
    };
    match plain_digits(name) {
        Some(digits) => Ok(TrainId::new(&digits)),
        None => Ok(train),
    }
}

/// The digits of a whole number that a spreadsheet has formatted, as in `1'712`, `1712.0` or `1.712E3`.
fn plain_digits(text: &str) -> Option<String> {
    let is_separator = |character: char| character.is_whitespace() || ",.'’".contains(character);
    let groups: Vec<&str> = text.split(is_separator).collect();
    if is_in_threes(&groups) {
        return Some(groups.concat());
    }

    let has_one_separator = groups.len() == 2;
    let number = decimal(text)?;
    let is_whole = number.fract() == 0.0 && (0.0..MAX_EXACT_NUMBER).contains(&number);
    if has_one_separator && is_whole { Some(number.to_string()) } else { None }
}

/// Whether these are the groups of a number whose thousands have been parted.
fn is_in_threes(groups: &[&str]) -> bool {
    let Some((first, rest)) = groups.split_first() else { return false };
    let has_only_digits = groups.concat().bytes().all(|byte| byte.is_ascii_digit());
    let has_full_groups = !rest.is_empty() && rest.iter().all(|group| group.len() == 3);
    has_only_digits && (1..=3).contains(&first.len()) && has_full_groups
}

/// A finite number, with a decimal point or a decimal comma.
fn decimal(text: &str) -> Option<f64> {
    text.replace(',', ".").parse::<f64>().ok().filter(|number| number.is_finite())
}

pub(super) fn time(text: &str) -> Result<Time, String> {
    text.parse::<Time>().map_err(|error| error.to_string())
}

pub(super) fn track(layout: &Layout, text: &str) -> Result<SectionId, String> {
    // A spreadsheet may have saved track 2 as 2.0.
    let name = text.strip_suffix(".0").unwrap_or(text);
    match layout.find(name) {
        Ok(track) if is_running_track(layout, track) => Ok(track),
        _ => {
            let tracks = layout.sections.indices().filter(|track| is_running_track(layout, *track));
            Err(unknown("running track", text, tracks.map(|track| layout.name_of(track))))
        }
    }
}

/// Whether a section is a numbered track of the station that a train route leads over or starts from.
fn is_running_track(layout: &Layout, id: SectionId) -> bool {
    let section = &layout.sections[id];
    let is_station_track = section.kind == SectionKind::Track && section.line.is_none();
    let mut train_routes = layout.routes.iter().filter(|route| route.is_train_route());
    is_station_track && train_routes.any(|route| route.uses(id) || route.approach == id)
}

pub(super) fn class(text: &str) -> Result<Class, String> {
    let folded = fold(text);
    if let Some((class, _)) = CLASSES.iter().find(|(_, words)| words.contains(&folded.as_str())) {
        return Ok(*class);
    }
    let words = CLASSES.iter().flat_map(|(_, words)| words.iter().copied());
    Err(unknown("class", text, words.filter(|word| word.len() > MAX_ABBREVIATION)))
}

/// The length of a train in whole metres. The cell may end in `m`.
pub(super) fn metres(text: &str) -> Result<u32, String> {
    let Some(exact) = decimal(text.trim_end_matches('m').trim()) else {
        return Err(format!("`{text}` is not a length in metres"));
    };
    let metres = exact.round();
    let least = Class::Engine.usual_metres();
    let nearest = metres.clamp(least.into(), MAX_TRAIN_METRES.into());
    if nearest != metres {
        return Err(format!("a train is {least} to {MAX_TRAIN_METRES} metres long; the nearest is {nearest}"));
    }
    Ok(metres as u32)
}
