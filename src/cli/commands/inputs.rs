//! Loading what several commands take as an argument: scenarios, drills and recordings.

use std::path::Path;

use crate::base::{Error, Language, same_name};
use crate::cli::console::say;
use crate::cli::used_files::UsedFiles;
use crate::layout::Station;
use crate::shift::{self, Fidelity, Recording};
use crate::simulation::gtfs::Feed;
use crate::simulation::{self, Scenario};

/// The station that is meant where none is named.
pub(super) const MAIN_STATION: &str = "oerlikon";
/// What messages call a drill that comes from standard input.
pub(super) const STANDARD_INPUT: &str = "standard input";

/// A scenario, a station with its usual traffic, or a timetable at the main station.
pub(super) fn load_scenario(name_or_path: &Path) -> Result<Scenario, Error> {
    if shift::is_recording(name_or_path) {
        let cause = "is a recorded shift, and no station or scenario; see `replay`";
        return Err(Error::in_file(name_or_path.display(), cause));
    }
    refuse_feed(name_or_path)?;
    simulation::open(name_or_path, &Station::load(MAIN_STATION)?)
}

/// A built-in name counts before a folder of that name, which a feed may well have been unpacked to.
pub(super) fn is_feed(name_or_path: &Path) -> bool {
    let name = name_or_path.to_string_lossy();
    let mut built_in = Station::built_in().chain(Scenario::built_in_names());
    Feed::is_at(name_or_path) && !built_in.any(|known| same_name(known, &name))
}

/// A feed holds many stations and days, so it is no timetable yet.
pub(super) fn refuse_feed(path: &Path) -> Result<(), Error> {
    if is_feed(path) {
        return Err(Error::in_file(
            path.display(),
            "is taken for a GTFS feed; `import` makes a timetable of one of its days",
        ));
    }
    Ok(())
}

/// What `--timetable` makes of a scenario: its station with that timetable, and nothing else of it.
pub(super) fn apply_timetable(scenario: Scenario, timetable: Option<&Path>) -> Result<Scenario, Error> {
    match timetable {
        Some(path) => refuse_feed(path).and_then(|()| Scenario::with_timetable(scenario.station, path)),
        None => Ok(scenario),
    }
}

/// Says what the author of a scenario's timetable should know about how it was read.
pub(super) fn say_remarks(scenario: &Scenario) {
    for remark in &scenario.remarks {
        say(format!("note: {remark}"));
    }
}

/// Refuses a timetable that no signaller could work, and says which trains will not get their booked track.
pub(super) fn check_workable(scenario: &Scenario) -> Result<(), Error> {
    say_remarks(scenario);
    for remark in scenario.check_workable()? {
        say(format!("note: {remark}"));
    }
    Ok(())
}

/// Whether a drill's argument is `-`.
pub(super) fn is_standard_input(drill: &Path) -> bool {
    drill.as_os_str() == "-"
}

/// Keeps the command's outputs off a drill, also one that the shell has redirected to standard input.
pub(super) fn protect_drill(drill: &Path, used_files: &mut UsedFiles) {
    if is_standard_input(drill) {
        used_files.add_standard_input("the drill");
    } else {
        used_files.add("the drill", drill);
    }
}

/// Says what is amiss with a recording that could be read nonetheless.
pub(super) fn warn_about(recording: &Recording) {
    for warning in recording.warnings() {
        say(format!("warning: {}: {warning}", recording.name));
    }
}

/// Says how the state of a recording has been found, where that was not by simulating it again.
pub(super) fn remark_on(recording: &Recording, fidelity: Fidelity) {
    for remark in fidelity.remarks(Language::ENGLISH) {
        say(format!("note: {}: {remark}", recording.name));
    }
}

/// A recording's station and times, for people.
pub(super) fn heading_of(recording: &Recording) -> String {
    let about = &recording.header;
    let start = recording.start();
    let end = recording.end();
    let length = shift::format_length(start, end);
    format!("shift at {} from {start} to {end} ({length} long), recorded {}", about.station, about.recorded)
}
