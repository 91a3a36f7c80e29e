//! A guided tour of a desk, as data. `docs/exhibition.md` describes the file.

use std::path::Path;
use std::time::Duration;

use serde::Deserialize;

use crate::base::{Error, Language, Problem, Source, Translated};
use crate::layout::{self, Apparatus, Element, Function, Instrument, KeyId, Kind, Layout, Notice, Role};

const VERSION: u32 = 1;
/// The most characters that can be set in large type below the desk.
const MAX_TITLE: usize = 60;
const MAX_TEXT: usize = 320;

/// The tours that are compiled in, each for the station of that name, and those for all other desks and frames.
const BUILT_IN: &[(&str, &str)] = &[("Zürich Oerlikon", include_str!("../../assets/tours/oerlikon.ron"))];
const GENERAL: &str = include_str!("../../assets/tours/general.ron");
const FRAME: &str = include_str!("../../assets/tours/frame.ron");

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
    any: Option<Part>,
    seconds: Option<u16>,
}

/// A kind of thing, of which a stop shows the station's first.
#[derive(Clone, Copy, Debug, Deserialize)]
enum Part {
    Signal,
    Route,
    Points,
    Dwarf,
    Platform,
    Line,
    NumberField,
    GroupKeys,
    SealedKeys,
    Alarm,
    Meter,
    /// All the levers or switches of a frame that do this.
    Controls(layout::ControlKind),
}

/// Something that a stop shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sight {
    Element(Element),
    Instrument(Instrument),
}

#[derive(Clone, Debug)]
pub(crate) struct Stop {
    pub title: Translated,
    pub text: Translated,
    /// None means the whole desk.
    pub sights: Vec<Sight>,
    pub lasts: Duration,
}

/// It has at least one stop.
#[derive(Clone, Debug)]
pub(crate) struct Tour {
    pub stops: Vec<Stop>,
}

impl Tour {
    pub fn is_at(path: &Path) -> bool {
        Source::read(path).is_ok_and(|source| source.ron_kind() == Some("Tour"))
    }

    pub fn load(path: &Path, layout: &Layout) -> Result<Self, Error> {
        Self::read(&Source::read(path)?, layout)
    }

    /// The station's own tour where it has one that still fits, and else a general one.
    pub fn built_in(layout: &Layout) -> Result<Self, Error> {
        let read = |text: &str| Self::read(&Source::new("tour.ron", text), layout);
        let own = BUILT_IN.iter().find(|(station, _)| *station == layout.name);
        own.and_then(|(_, text)| read(text).ok())
            .map_or_else(|| read(if layout.apparatus == Apparatus::Frame { FRAME } else { GENERAL }), Ok)
    }

    pub fn read(source: &Source, layout: &Layout) -> Result<Self, Error> {
        let (file, mut problems): (TourFile, _) = (source.parse_ron(VERSION)?, Vec::new());
        let stops: Vec<Stop> =
            file.stops.into_iter().filter_map(|def| def.resolve(source, layout, &mut problems)).collect();
        if stops.is_empty() {
            problems.push(source.problem_near(&["stops:"], "the tour has no stop at this station"));
        }
        Error::unless_empty(problems).map(|()| Self { stops })
    }

    pub fn lasts(&self) -> Duration {
        self.stops.iter().map(|stop| stop.lasts).sum()
    }
}

impl StopDef {
    /// None where it is about a kind of thing that the station lacks.
    fn resolve(self, source: &Source, layout: &Layout, problems: &mut Vec<Problem>) -> Option<Stop> {
        let title = format!("\"{}\"", self.title.get(Language::GERMAN));
        let length = |words: &Translated| words.texts().map(|text| text.chars().count()).max().unwrap_or(0);
        for (field, words, most) in [("title", &self.title, MAX_TITLE), ("text", &self.text, MAX_TEXT)] {
            if !(1..=most).contains(&length(words)) {
                problems
                    .push(source.problem_near(&[&title], format!("a stop needs a {field} of 1 to {most} characters")));
            }
        }
        let mut sights = Vec::new();
        for (field, kind, names) in [
            ("keys:", Kind::Key, &self.keys),
            ("signals:", Kind::Signal, &self.signals),
            ("tracks:", Kind::Section, &self.tracks),
            ("lines:", Kind::Line, &self.lines),
            ("windows:", Kind::Window, &self.windows),
        ] {
            for name in names {
                match layout.find_among(&[kind], name) {
                    Ok(element) => sights.push(Sight::Element(element)),
                    Err(cause) => problems.push(source.problem_near(&[field, &format!("\"{name}\"")], cause)),
                }
            }
        }
        for instrument in self.instruments {
            if layout.instruments.iter().all(|(other, _)| *other != instrument) {
                let name = format!("{instrument:?}");
                problems.push(source.problem_near(&["instruments:", &name], format!("this desk has no {name}")));
            }
            sights.push(Sight::Instrument(instrument));
        }
        if let Some(part) = self.any {
            sights.extend(Some(part.found_in(layout)).filter(|found| !found.is_empty())?);
        }
        // Time to look, and to read at an easy pace.
        let reading = Duration::from_millis(6000 + 70 * length(&self.text) as u64);
        let lasts = self.seconds.map_or(reading, |seconds| Duration::from_secs(seconds.max(1).into()));
        Some(Stop { title: self.title, text: self.text, sights, lasts })
    }
}

impl Part {
    fn found_in(self, layout: &Layout) -> Vec<Sight> {
        let keys = |fits: &dyn Fn(Role, bool) -> bool, most| -> Vec<Element> {
            let fits = |id: &KeyId| fits(layout.keys[*id].role, layout.keys[*id].sealed);
            layout.keys.indices().filter(fits).take(most).map(Element::from).collect()
        };
        let elements = match self {
            Self::Signal => layout.signals.indices().take(1).map(Element::from).collect(),
            Self::Route => {
                let ends = |route| Some(vec![layout.start_key(route)?.into(), layout.end_key(route)?.into()]);
                let mut keyed = layout.routes.iter().filter(|route| route.is_train() && layout.is_keyed(route));
                keyed.find_map(ends).unwrap_or_default()
            }
            Self::Points => keys(&|role, _| matches!(role, Role::Points(_)), 1),
            Self::Dwarf => layout.dwarfs.indices().take(1).map(Element::from).collect(),
            Self::Platform => {
                layout.sections.indices().filter(|id| layout.sections[*id].platform).map(Element::from).collect()
            }
            Self::Line => layout.lines.position(|line| line.arrows.is_some()).into_iter().map(Element::from).collect(),
            Self::NumberField => keys(&|role, _| matches!(role, Role::Field(_)), 1),
            Self::GroupKeys => keys(&|role, _| matches!(role, Role::Group(Function::Steering | Function::Release)), 2),
            Self::SealedKeys => keys(&|_, sealed| sealed, 4),
            Self::Controls(part) => keys(&|role, _| matches!(role, Role::Frame(own, _) if own == part), usize::MAX),
            Self::Alarm => {
                let alarm = layout.windows.position(|window| window.shows == Notice::Alarm);
                alarm.into_iter().map(Element::from).collect()
            }
            Self::Meter => {
                let meters = layout.instruments.iter().map(|(instrument, _)| *instrument);
                let is_meter = |it: &Instrument| matches!(it, Instrument::Voltmeter12 | Instrument::Voltmeter36);
                return meters.filter(is_meter).map(Sight::Instrument).collect();
            }
        };
        elements.into_iter().map(Sight::Element).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::Station;

    fn read(text: &str, station: &str) -> Result<Tour, Error> {
        Tour::read(&Source::new("t.ron", text), &Station::load(station).expect("built in").0)
    }

    #[test]
    fn the_oerlikon_tour_takes_about_five_minutes_in_both_languages() {
        let tour = read(BUILT_IN[0].1, "oerlikon").expect("it fits the layout");
        assert!((270..=345).contains(&tour.lasts().as_secs()), "{:?}", tour.lasts());
        let general = read(GENERAL, "oerlikon").expect("it fits any layout");
        let frames = ["zug", "altdorf"].map(|station| read(FRAME, station).expect("it fits any frame"));
        let texts = [&tour, &general]
            .into_iter()
            .chain(&frames)
            .flat_map(|tour| &tour.stops)
            .flat_map(|stop| [&stop.title, &stop.text]);
        texts.for_each(|words| {
            assert!(!words.get(Language::GERMAN).is_empty() && !words.get(Language::ENGLISH).is_empty(), "{words:?}")
        });
    }

    #[test]
    fn the_general_tour_leaves_out_what_a_station_lacks() {
        let tells_of_dwarfs = |station| {
            read(GENERAL, station)
                .expect("it fits any layout")
                .stops
                .iter()
                .any(|stop| stop.text.get(Language::ENGLISH).contains("dwarf"))
        };
        assert!(tells_of_dwarfs("sulgen") && !tells_of_dwarfs("gexi"));
    }

    #[test]
    fn the_first_version_reads_and_a_wrong_name_is_placed() {
        let sample = include_str!("../../tests/samples/tour-1.ron");
        assert_eq!(read(sample, "gexi").expect("it reads").stops[1].lasts, Duration::from_secs(12));
        let error = read(&sample.replace("W2a", "W22a"), "gexi").expect_err("there is no W22a").to_string();
        assert!(error.starts_with("t.ron: line 8,") && error.contains("`W2a`"), "{error}");
    }
}
