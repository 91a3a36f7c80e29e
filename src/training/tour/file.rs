//! A tour as it is written, and reading it for a station.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use serde::Deserialize;

use super::feature::Feature;
use super::{Picture, Sight, Tour, TourStop, picture};
use crate::base::{Error, Language, Problem, Source, Translated, window_only};
use crate::layout::{ElementKind, Instrument, Layout};

/// Version 2 has only added fields, so one type reads both.
const VERSION: u32 = 2;

/// The most characters that can be set in large type below the desk.
const MAX_TITLE: usize = 60;
const MAX_TEXT: usize = 320;
const MAX_CREDIT: usize = 100;
/// Each picture takes up to 15 MB of memory.
const MAX_PICTURES: usize = 30;

/// A stop that gives no time of its own lasts long enough to look, and to read its text at an easy pace.
const TIME_TO_LOOK: Duration = Duration::from_secs(6);
const TIME_TO_READ_A_CHARACTER: Duration = Duration::from_millis(70);

#[derive(Debug, Deserialize)]
#[serde(rename = "Tour", deny_unknown_fields)]
struct TourFile {
    version: u32,
    built_in: Option<Placing>,
    /// Whether a stop says that the track plan is a reconstruction. From version 2 on, it does unless told not to.
    reconstruction: Option<bool>,
    stops: Vec<StopDef>,
}

/// Where the station's built-in tour goes among a file's own stops.
#[derive(Clone, Copy, Debug, Deserialize)]
enum Placing {
    First,
    Last,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct StopDef {
    title: Translated,
    text: Translated,
    keys: Vec<String>,
    signals: Vec<String>,
    tracks: Vec<String>,
    lines: Vec<String>,
    windows: Vec<String>,
    instruments: Vec<Instrument>,
    any: Option<Feature>,
    picture: Option<String>,
    credit: String,
    seconds: Option<u16>,
}

/// The stops that a tour makes at a station, or all that is wrong with it.
pub(super) fn read_stops(source: &Source, layout: &Layout) -> Result<Vec<TourStop>, Error> {
    let file: TourFile = source.parse_ron(VERSION)?;
    let mut reader = TourReader { source, layout, problems: Vec::new() };
    reader.check_as_a_whole(&file);
    Error::unless_empty(std::mem::take(&mut reader.problems))?;

    let mut stops: Vec<TourStop> = file.stops.into_iter().filter_map(|def| reader.stop(def)).collect();
    if stops.is_empty() {
        reader.report(&["stops:"], "the tour has no stop at this station".to_owned());
    }
    Error::unless_empty(reader.problems)?;

    match file.built_in {
        Some(Placing::First) => stops = [Tour::built_in(layout)?.stops, stops].concat(),
        Some(Placing::Last) => stops.extend(Tour::built_in(layout)?.stops),
        // It comes straight after the introduction.
        None if file.reconstruction.unwrap_or(file.version > 1) => stops.insert(1, reconstruction_stop()),
        None => {}
    }
    Ok(stops)
}

fn reconstruction_stop() -> TourStop {
    let words = |id: &str| -> Translated {
        Language::for_visitors().map(|language| (language.tag().to_owned(), language.text(id))).collect()
    };
    let text = words("demo-reconstruction-why");
    TourStop {
        duration: time_to_read(&text),
        title: window_only(words("demo-reconstruction")),
        text: window_only(text),
        sights: window_only(Vec::new()),
        picture: window_only(None),
    }
}

fn time_to_read(text: &Translated) -> Duration {
    TIME_TO_LOOK + TIME_TO_READ_A_CHARACTER * longest(text) as u32
}

struct TourReader<'a> {
    source: &'a Source,
    layout: &'a Layout,
    problems: Vec<Problem>,
}

impl TourReader<'_> {
    fn report(&mut self, trail: &[&str], cause: String) {
        self.problems.push(self.source.problem_near(trail, cause));
    }

    fn check_as_a_whole(&mut self, file: &TourFile) {
        let pictures = file.stops.iter().filter(|def| def.picture.is_some()).count();
        if pictures > MAX_PICTURES {
            self.report(&["stops:"], format!("the tour has {pictures} pictures, and the limit is {MAX_PICTURES}"));
        }
        if file.version == 1 && (pictures > 0 || file.built_in.is_some() || file.reconstruction.is_some()) {
            self.report(&["version:"], "`picture`, `built_in` and `reconstruction` need `version: 2`".to_owned());
        }
        if file.built_in.is_some() && file.reconstruction == Some(false) {
            self.report(&["reconstruction:"], "the built-in tour always has this stop".to_owned());
        }
    }

    /// None where the stop is about a feature that the station lacks.
    fn stop(&mut self, def: StopDef) -> Option<TourStop> {
        self.check_lengths(&def);
        let mut sights = self.named_elements(&def);
        sights.extend(self.instruments(&def));
        let picture = self.picture(&def);

        if let Some(feature) = def.any {
            let examples = feature.examples(self.layout);
            if examples.is_empty() {
                return None;
            }
            sights.extend(examples);
        }

        let duration = match def.seconds {
            Some(seconds) => Duration::from_secs(seconds.max(1).into()),
            None => time_to_read(&def.text),
        };
        Some(TourStop {
            title: window_only(def.title),
            text: window_only(def.text),
            sights: window_only(sights),
            picture: window_only(picture),
            duration,
        })
    }

    fn check_lengths(&mut self, def: &StopDef) {
        // The stop is found again in the file by its title, in whichever language it has one.
        let title = def.title.texts().find(|text| !text.is_empty()).unwrap_or_default();
        let quoted_title = format!("\"{title}\"");
        for (field, words, most) in [("title", &def.title, MAX_TITLE), ("text", &def.text, MAX_TEXT)] {
            if !(1..=most).contains(&longest(words)) {
                self.report(&[&quoted_title], format!("a stop needs a {field} of 1 to {most} characters"));
            }
        }
    }

    fn picture(&mut self, def: &StopDef) -> Option<Picture> {
        if def.credit.chars().count() > MAX_CREDIT || (def.picture.is_none() && !def.credit.is_empty()) {
            let cause = format!("a credit belongs to a picture, and has at most {MAX_CREDIT} characters");
            self.report(&[&format!("credit:\"{}\"", def.credit)], cause);
        }
        let name = def.picture.as_ref()?;
        // A tour that was written on Windows works everywhere.
        let path = Path::new(&self.source.name).with_file_name("").join(name.replace('\\', "/"));
        match picture::load(&path) {
            Ok(pixels) => {
                Some(Picture { pixels: window_only(Arc::new(pixels)), credit: window_only(def.credit.clone()) })
            }
            Err(cause) => {
                self.report(&[&format!("picture:{name:?}")], format!("the picture `{}` {cause}", path.display()));
                None
            }
        }
    }

    fn named_elements(&mut self, def: &StopDef) -> Vec<Sight> {
        let lists = [
            ("keys:", ElementKind::Key, &def.keys),
            ("signals:", ElementKind::Signal, &def.signals),
            ("tracks:", ElementKind::Section, &def.tracks),
            ("lines:", ElementKind::Line, &def.lines),
            ("windows:", ElementKind::Window, &def.windows),
        ];
        let mut sights = Vec::new();
        for (field, kind, names) in lists {
            for name in names {
                match self.layout.find_among(&[kind], name) {
                    Ok(element) => sights.push(Sight::Element(element)),
                    Err(cause) => self.report(&[field, &format!("\"{name}\"")], cause),
                }
            }
        }
        sights
    }

    fn instruments(&mut self, def: &StopDef) -> Vec<Sight> {
        let mut sights = Vec::new();
        for wanted in &def.instruments {
            let is_on_the_desk = self.layout.instruments.iter().any(|fitted| fitted.kind == *wanted);
            if !is_on_the_desk {
                let name = format!("{wanted:?}");
                self.report(&["instruments:", &name], format!("this desk has no {name}"));
            }
            sights.push(Sight::Instrument(*wanted));
        }
        sights
    }
}

/// The number of characters in the language that needs the most.
fn longest(words: &Translated) -> usize {
    words.texts().map(|text| text.chars().count()).max().unwrap_or(0)
}
