//! Reading the text of one cell: a train's name, a track or a length, and the marks that stand for no value.

use super::cause::Mistake;
use super::classes::is_class;
use super::headers::lists;
use super::times::{decimal, is_digits};
use crate::base::{Offer, bare, same_name};
use crate::layout::{Layout, SectionId, SectionKind};
use crate::railway::field::{Class, TrainId};
use crate::simulation::train_name;

const MAX_TRAIN_METRES: u32 = 750;
/// Below this, a floating-point number holds every whole number exactly.
const MAX_EXACT_NUMBER: f64 = 1e15;

/// A cell that has only these is empty, like `–` or `--:--`.
const FILLING: &str = "-–—−‒_.…:· ";
/// What other programs write for a value that is missing, or that could not be worked out.
const NO_VALUE: &str = "n/a na nan nat null none nil inf \\n";
/// What stands in place of a time where a train runs through.
const RUNS_THROUGH: &str = "| ¦ / > -> → ↓ ( ) durch durchfahrt df pass passes passage transito";
const DITTO_MARKS: &str = "\"„“”〃″»«";
const DITTO_WORDS: &str = "'' ,, dito ditto dto dto. do. dgl. desgl. idem id.";
/// What refers to a footnote.
const FOOTNOTE_MARKS: &str = "*†‡¹²³⁴⁵⁶⁷⁸⁹⁾ ";
/// What may stand before the name of a track. A word comes before its own abbreviations.
const TRACK_WORDS: &str = "gleis geleise gl voie binario bin track trk platform plat pl perron kante nr no";
/// A platform is parted into at most these sectors.
const SECTORS: &str = "abcdefgh";
const UNITS_OF_LENGTH: &str = "m meter meters metre metres metri";

pub(super) fn is_empty(text: &str) -> bool {
    text.chars().all(|letter| FILLING.contains(letter)) || says_no_value(text)
}

pub(super) fn says_no_value(text: &str) -> bool {
    lists(NO_VALUE, &text.to_lowercase())
}

pub(super) fn says_runs_through(text: &str) -> bool {
    lists(RUNS_THROUGH, &text.to_lowercase())
}

/// Whether the cell says "as above", as in `"`, `-"-` or `dito`.
pub(super) fn is_ditto(text: &str) -> bool {
    let mark = text.trim_matches(['-', '–', '—', ' ']);
    let is_mark = !mark.is_empty() && mark.chars().all(|letter| DITTO_MARKS.contains(letter));
    is_mark || lists(DITTO_WORDS, &mark.to_lowercase())
}

/// Whether it is what a failed formula leaves, such as `#N/A` or `#WERT!`.
pub(super) fn is_spreadsheet_error(text: &str) -> bool {
    text.starts_with('#') || text.starts_with("Err:")
}

/// The value and its mark, where the cell refers to a footnote or is in brackets: `08:05*`, `2 a)` or `(08:05)`.
pub(super) fn split_mark(text: &str) -> Option<(&str, &str)> {
    if let Some(inner) = text.strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']'])) {
        return Some((inner.trim(), "( )"));
    }
    let value = match text.rsplit_once(' ') {
        Some((value, mark)) if mark.ends_with(')') && mark.len() <= "(a)".len() => value,
        _ => text.trim_end_matches(|letter| FOOTNOTE_MARKS.contains(letter)),
    };
    let mark = text[value.len()..].trim();
    (!value.is_empty() && !mark.is_empty()).then_some((value, mark))
}

pub(super) fn train(text: &str) -> Result<TrainId, Mistake> {
    // A spreadsheet marks a number that is to stay text with an apostrophe.
    let name = text.trim_start_matches('\'');
    if name.strip_prefix('#').is_some_and(is_digits) {
        return Err(Mistake::CommentOrTrain(name.to_owned()));
    }
    if is_spreadsheet_error(name) {
        return Err(Mistake::SpreadsheetError(name.to_owned()));
    }
    let train = train_name::parse(name).ok_or(Mistake::BadTrainName { most_characters: train_name::MAX_CHARACTERS })?;
    Ok(plain_digits(name).map_or(train, |digits| TrainId::new(&digits)))
}

/// Names with spaces between them, or the signs that people put there instead.
pub(super) fn trains(text: &str) -> Result<Vec<TrainId>, Mistake> {
    let words = text.split(|letter: char| letter.is_whitespace() || ",;+&".contains(letter));
    let mut words = words.filter(|word| !matches!(*word, "" | "/")).peekable();
    let mut trains = Vec::new();
    while let Some(word) = words.next() {
        // A name such as `IR 2062` has a space of its own.
        let number = words.next_if(|next| is_digits(next) && !word.contains(char::is_numeric) && is_class(word));
        trains.push(train(&number.map_or(word.to_owned(), |number| format!("{word} {number}")))?);
    }
    Ok(trains)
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

/// The tracks that a train can be booked for.
pub(crate) fn running_tracks(layout: &Layout) -> impl Iterator<Item = SectionId> {
    layout.sections.indices().filter(|track| is_running_track(layout, *track))
}

/// Whether a section is a numbered track of the station that a train route leads over or starts from.
fn is_running_track(layout: &Layout, id: SectionId) -> bool {
    let section = &layout.sections[id];
    let is_station_track = section.kind == SectionKind::Track && section.line.is_none();
    let mut train_routes = layout.routes.iter().filter(|route| route.is_train_route());
    is_station_track && train_routes.any(|route| route.uses(id) || route.approach == id)
}

pub(super) fn track(layout: &Layout, text: &str) -> Result<SectionId, Mistake> {
    let found = track_named(layout, text).or_else(|| track_named(layout, &track_name(text)));
    found.ok_or_else(|| {
        let names = running_tracks(layout).map(|track| layout.name_of(track));
        Mistake::UnknownTrack(text.to_owned(), Offer::for_name(&track_name(text), names))
    })
}

/// The track of a cell that also names sectors of its platform, as in `2A` or `Gleis 2 A-C`.
pub(super) fn track_with_sector(layout: &Layout, text: &str) -> Option<SectionId> {
    let name = track_name(text);
    let number = name.trim_end_matches(|letter| SECTORS.contains(letter) || " -–/".contains(letter));
    if is_digits(number) { track_named(layout, number) } else { None }
}

fn track_named(layout: &Layout, name: &str) -> Option<SectionId> {
    let mut named = layout.sections.indices().filter(|track| same_name(layout.name_of(*track), name));
    named.find(|track| is_running_track(layout, *track))
}

/// The name without a word such as "Gleis" before it, and without the zeros that a spreadsheet adds.
fn track_name(text: &str) -> String {
    let lower = text.to_lowercase();
    let mut name = lower.trim_start_matches('\'');
    while let Some(rest) = TRACK_WORDS.split(' ').find_map(|word| name.strip_prefix(word)) {
        name = rest.trim_start_matches(['.', ':', '-', ' ']);
    }
    match decimal(name) {
        Some(number) if number.fract() == 0.0 && !name.contains('e') => number.to_string(),
        _ => name.to_owned(),
    }
}

/// The length of a train in whole metres. The cell may name that unit.
pub(super) fn metres(text: &str) -> Result<u32, Mistake> {
    let number = text.trim_end_matches(|letter: char| !letter.is_ascii_digit());
    let unit = bare(&text[number.len()..]);
    let is_in_metres = unit.is_empty() || lists(UNITS_OF_LENGTH, &unit);
    let Some(exact) = decimal(number.trim_start_matches('\'')).filter(|_| is_in_metres) else {
        return Err(Mistake::NotALength(text.to_owned()));
    };
    let metres = exact.round() as u32;
    let least = Class::Engine.usual_metres();
    let nearest = metres.clamp(least, MAX_TRAIN_METRES);
    if nearest != metres {
        return Err(Mistake::LengthOutOfRange { least, most: MAX_TRAIN_METRES, nearest });
    }
    Ok(metres)
}
