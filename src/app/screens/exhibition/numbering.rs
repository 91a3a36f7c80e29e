//! The numbers by which a visitor meets points and trains.

use crate::base::Language;
use crate::layout::{Journey, Layout, PointsId, Station};
use crate::railway::field::TrainId;
use crate::simulation::Scenario;
use crate::views::desk::number_of_points;
use crate::views::words::{capitalised, element_phrase};

const FIRST_TRAIN_NUMBER: u32 = 101;

/// So many made-up trains, on each of these journeys in turn. No train shares its number with anything on the desk.
pub fn made_up_traffic(station: &Station, journeys: &[Journey], trains: usize) -> Option<Scenario> {
    let mut scenario = Scenario::invented(station, journeys, trains)?;
    let numbers = (FIRST_TRAIN_NUMBER..).map(|number| number.to_string());
    let free_numbers = numbers.filter(|number| !is_on_desk(station.layout(), number));
    for (service, number) in scenario.services.iter_mut().zip(free_numbers) {
        service.id = TrainId::new(&number);
    }
    Some(scenario)
}

fn is_on_desk(layout: &Layout, number: &str) -> bool {
    layout.keys.iter().any(|key| key.name == number)
        || layout.sections.iter().any(|section| section.name == number)
        || layout.points.iter().any(|points| number_of_points(&points.name) == number)
}

/// A text with its points called as on the desk: `12` for `W12`. A visitor cannot know that the two are the same.
pub fn with_points_as_engraved(language: Language, layout: &Layout, text: &str) -> String {
    let words = text.split(|letter: char| !letter.is_alphanumeric());
    let mut text = text.to_owned();
    for points in words.filter_map(|word| points_called(layout, word)) {
        text = with_section_as_points(language, layout, points, &text);
    }

    let mut engraved = String::new();
    for piece in text.split_inclusive(|letter: char| !letter.is_alphanumeric()) {
        let word = piece.trim_end_matches(|letter: char| !letter.is_alphanumeric());
        engraved += if points_called(layout, word).is_some() { number_of_points(word) } else { word };
        engraved += &piece[word.len()..];
    }
    engraved
}

/// The points that have this name, or whose section has. A word that may mean a signal is left alone.
fn points_called(layout: &Layout, word: &str) -> Option<PointsId> {
    if number_of_points(word) == word || layout.signals.iter().any(|signal| signal.name == word) {
        return None;
    }
    layout.points.position(|points| points.name == word || layout.sections[points.section].name == word)
}

/// "Section 1" would be taken for track 1, so the section of points is called by the points.
fn with_section_as_points(language: Language, layout: &Layout, points: PointsId, text: &str) -> String {
    let section = layout.points[points].section;
    let name = layout.name_of(section);
    if number_of_points(name) == name {
        return text.to_owned();
    }
    let from = element_phrase(language, layout, section.into());
    let to = language.text_with("element-points", &[("name", &name)]);
    text.replace(&from, &to).replace(&capitalised(&from), &capitalised(&to))
}
