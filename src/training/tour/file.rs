//! A tour as it is written, and reading it for a station.

use std::time::Duration;

use serde::Deserialize;

use super::feature::Feature;
use super::{Sight, TourStop};
use crate::base::{Error, Problem, Source, Translated, window_only};
use crate::layout::{ElementKind, Instrument, Layout};

const VERSION: u32 = 1;

/// The most characters that can be set in large type below the desk.
const MAX_TITLE: usize = 60;
const MAX_TEXT: usize = 320;

/// A stop that gives no time of its own lasts long enough to look, and to read its text at an easy pace.
const TIME_TO_LOOK: Duration = Duration::from_secs(6);
const TIME_TO_READ_A_CHARACTER: Duration = Duration::from_millis(70);

#[derive(Debug, Deserialize)]
#[serde(rename = "Tour", deny_unknown_fields)]
struct TourFile {
    #[expect(dead_code, reason = "checked before the file is parsed")]
    version: u32,
    stops: Vec<StopDef>,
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
    seconds: Option<u16>,
}

/// The stops that a tour makes at a station, or all that is wrong with it.
pub(super) fn read_stops(source: &Source, layout: &Layout) -> Result<Vec<TourStop>, Error> {
    let file: TourFile = source.parse_ron(VERSION)?;
    let mut reader = TourReader { source, layout, problems: Vec::new() };
    let stops: Vec<TourStop> = file.stops.into_iter().filter_map(|def| reader.stop(def)).collect();
    if stops.is_empty() {
        reader.report(&["stops:"], "the tour has no stop at this station".to_owned());
    }
    Error::unless_empty(reader.problems)?;
    Ok(stops)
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

    /// None where the stop is about a feature that the station lacks.
    fn stop(&mut self, def: StopDef) -> Option<TourStop> {
        self.check_lengths(&def);
        let mut sights = self.named_elements(&def);
        sights.extend(self.instruments(&def));

        if let Some(feature) = def.any {
            let examples = feature.examples(self.layout);
            if examples.is_empty() {
                return None;
            }
            sights.extend(examples);
        }

        let duration = match def.seconds {
            Some(seconds) => Duration::from_secs(seconds.max(1).into()),
            None => TIME_TO_LOOK + TIME_TO_READ_A_CHARACTER * longest(&def.text) as u32,
        };
        Some(TourStop {
            title: window_only(def.title),
            text: window_only(def.text),
            sights: window_only(sights),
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
