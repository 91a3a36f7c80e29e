//! Which names a train may have, in a timetable and in a drill alike.

use crate::railway::field::TrainId;

pub(super) const MAX_CHARACTERS: usize = 40;

/// The train of that name. None where the name is empty or too long, or could not be written in a line of a drill.
pub(super) fn parse(name: &str) -> Option<TrainId> {
    let has_fitting_length = (1..=MAX_CHARACTERS).contains(&name.chars().count());
    let breaks_a_line = name.contains(|character: char| character.is_control() || character == '"');
    if has_fitting_length && !breaks_a_line { Some(TrainId::new(name)) } else { None }
}
