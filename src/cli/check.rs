//! `stelltisch check`

use std::io::Write;
use std::path::PathBuf;

use super::{Failure, MAIN_STATION};
use crate::base::Source;
use crate::layout::Station;
use crate::simulation::{self, Document};
use crate::training::Lesson;
use crate::training::tour::Tour;

#[derive(Debug, clap::Args)]
pub(super) struct Options {
    /// The file, or the name of a built-in station, scenario or lesson
    file: PathBuf,
    /// The station that a timetable or a tour is for
    #[arg(long, default_value = MAIN_STATION)]
    station: PathBuf,
}

impl Options {
    pub fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        if crate::shift::is_recording(&self.file) {
            return super::replay::check(&self.file, out);
        } else if Lesson::is_at(&self.file) {
            return super::lesson::check(&self.file, out);
        } else if Tour::is_at(&self.file) {
            let station = Station::load(&self.station)?;
            let tour = Tour::load(&self.file, &station.0)?;
            let (name, stops, seconds) = (station.name(), tour.stops.len(), tour.lasts().as_secs());
            return Ok(writeln!(out, "ok: tour of {name} with {stops} stops, {seconds} s long")?);
        }
        let scenario = simulation::open(&self.file, &Station::load(&self.station)?)?;
        super::check_workable(&scenario)?;
        let is_station = Station::built_in().any(|name| self.file.as_os_str().eq_ignore_ascii_case(name));
        let built_in = if is_station { Document::Layout } else { Document::Scenario };
        let (layout, trains) = (&scenario.station.0, scenario.services.len());
        let station = &layout.name;
        match Source::read(&self.file).map_or(built_in, |source| Document::of(&source)) {
            Document::Layout => {
                let routes = layout.routes.iter().filter(|route| layout.is_keyed(route));
                let (train, shunting): (Vec<_>, Vec<_>) = routes.partition(|route| route.is_train());
                let (signals, dwarfs, points) = (layout.signals.len(), layout.dwarfs.len(), layout.points.len());
                let routes = format!("{} train routes, {} shunting routes", train.len(), shunting.len());
                writeln!(
                    out,
                    "ok: layout of {station} with {signals} signals, {dwarfs} dwarfs, {points} points, {routes}"
                )?;
            }
            Document::Scenario => {
                writeln!(out, "ok: scenario for {station} from {} with {trains} trains", scenario.start)?
            }
            Document::Timetable => {
                let times = || scenario.services.iter().map(|service| service.due());
                let (first, last) = (times().min().unwrap_or_default(), times().max().unwrap_or_default());
                writeln!(out, "ok: timetable for {station} with {trains} trains from {first} to {last}")?;
            }
        }
        Ok(())
    }
}
