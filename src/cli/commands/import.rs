//! `stelltisch import`: prints one day of a GTFS feed as a timetable.

use std::ops::ControlFlow;
use std::path::PathBuf;

use chrono::NaiveDate;
use indicatif::{ProgressBar, ProgressStyle};

use crate::base::{Error, Language, same_name};
use crate::cli::Status;
use crate::cli::console::{Console, say};
use crate::layout::{Layout, NeighbourId, PlaceName, Station};
use crate::simulation::gtfs::{Feed, FeedError, UnknownPlace};

/// The steps of a progress bar.
const BAR_LENGTH: u64 = 1000;

#[derive(Debug, clap::Args)]
pub(super) struct ImportArgs {
    /// The GTFS feed: a zip, or the folder that it was unpacked to
    #[arg(value_name = "FEED.zip")]
    feed: PathBuf,
    /// A built-in station, or a layout file
    #[arg(long)]
    station: PathBuf,
    /// The service day, which includes its trains after midnight
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = parse_date)]
    date: NaiveDate,
    /// The station's name or stop_id in the feed, where that is not its own name
    #[arg(long, value_name = "NAME")]
    stop: Option<String>,
    /// Says beyond which neighbour a stop lies; give it once for each stop
    #[arg(long, value_name = "STOP=NEIGHBOUR")]
    via: Vec<String>,
}

fn parse_date(text: &str) -> Result<NaiveDate, String> {
    let is_whole = text.len() == "2021-06-16".len();
    text.parse().ok().filter(|_| is_whole).ok_or_else(|| "there is no such date; write it as 2021-06-16".to_owned())
}

/// One `--via`.
struct Via {
    stop: String,
    neighbour: NeighbourId,
}

impl Via {
    fn read(text: &str, layout: &Layout) -> Result<Self, Error> {
        let mistake = |cause: &str| Error::plain(format!("--via {text}: {cause}"));
        let parts = text.rsplit_once('=').filter(|(stop, _)| !stop.trim().is_empty());
        let (stop, neighbour) = parts.ok_or_else(|| mistake("write it as STOP=NEIGHBOUR"))?;
        let neighbour = layout.find(neighbour.trim()).map_err(|cause| mistake(&cause))?;
        Ok(Self { stop: stop.trim().to_owned(), neighbour })
    }

    fn can_mean(&self, place: &str) -> bool {
        PlaceName::new(&self.stop).can_be(&PlaceName::new(place))
    }
}

impl ImportArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let station = Station::load(&self.station)?;
        let layout = station.layout();
        let mut vias = self.via.iter().map(|text| Via::read(text, layout)).collect::<Result<Vec<_>, _>>()?;

        let feed = self.with_bar("stops and days", |watcher| Feed::open(&self.feed, watcher))?;
        let stop = self.stop.as_deref().map(str::trim);
        let day = self.with_bar("trains", |watcher| feed.read_day(&station, stop, self.date, watcher))?;

        let places = day.places();
        for via in vias.iter_mut().filter(|via| !places.keys().any(|place| via.can_mean(place))) {
            match feed.name_of_stop(&via.stop) {
                Some(name) => via.stop = name.to_owned(),
                None => say(format!("note: no train of that day comes from `{}` or goes there next", via.stop)),
            }
        }
        check_agree(&vias)?;

        let timetable = day.timetable(&|place| neighbour_by(&vias, place));
        let timetable = timetable.map_err(|unknown| Error::in_file(self.feed.display(), ask_for(&unknown, layout)))?;
        for note in &timetable.notes {
            say(format!("note: {}", note.text(Language::ENGLISH)));
        }
        if timetable.table.rows.is_empty() {
            return Err(Error::in_file(self.feed.display(), Language::ENGLISH.text("gtfs-none-left")));
        }
        console.print(timetable.table.to_csv());
        Ok(Status::Done)
    }

    /// Does the work under a progress bar, which shows only in a terminal.
    fn with_bar<T>(
        &self,
        subject: &'static str,
        work: impl FnOnce(&dyn Fn(f32) -> ControlFlow<()>) -> Result<T, FeedError>,
    ) -> Result<T, Error> {
        let style = ProgressStyle::with_template("reading {msg} {wide_bar} {percent:>3} %");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(BAR_LENGTH).with_style(style).with_message(subject);
        let result = work(&|share_done| {
            bar.set_position((share_done * BAR_LENGTH as f32) as u64);
            ControlFlow::Continue(())
        });
        bar.finish_and_clear();
        result.map_err(|error| error.in_feed(&self.feed))
    }
}

fn check_agree(vias: &[Via]) -> Result<(), Error> {
    let is_contradicted =
        |via: &&Via| vias.iter().any(|other| same_name(&other.stop, &via.stop) && other.neighbour != via.neighbour);
    match vias.iter().find(is_contradicted) {
        Some(via) => Err(Error::plain(format!("--via puts `{}` beyond two neighbours", via.stop))),
        None => Ok(()),
    }
}

/// The very name counts before another spelling of it.
fn neighbour_by(vias: &[Via], place: &str) -> Option<NeighbourId> {
    let exact = vias.iter().find(|via| same_name(&via.stop, place));
    exact.or_else(|| vias.iter().find(|via| via.can_mean(place))).map(|via| via.neighbour)
}

fn ask_for(unknown: &[UnknownPlace], layout: &Layout) -> String {
    let mut lines = vec![format!("the layout of {} does not say in which direction these stops lie; add", layout.name)];
    for UnknownPlace { name, trains } in unknown {
        let plural = if *trains == 1 { "" } else { "s" };
        lines.push(format!("    --via \"{name}=NEIGHBOUR\"  ({trains} train{plural})"));
    }
    let neighbours: Vec<&str> = layout.neighbours.iter().map(|neighbour| neighbour.name.as_str()).collect();
    lines.push(format!("where NEIGHBOUR is one of: {}", neighbours.join(", ")));
    lines.join("\n")
}
