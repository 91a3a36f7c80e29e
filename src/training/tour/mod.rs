//! The guided tour that an exhibition gives of a desk, as data. `docs/exhibition.md` describes its file.
//!
//! A [`Tour`] is a list of *stops*. Each shows a caption for a while, and points out some *sights* on the desk or shows
//! a picture.
//!
//! | file | holds |
//! | --- | --- |
//! | `file` | a tour as it is written, and reading it for a station |
//! | `feature` | the kinds of thing that a stop can show at any station, such as "a signal" |
//! | `picture` | reading a curator's picture |
//! | `attendance` | counting the visits by day |

mod attendance;
mod feature;
mod file;
mod picture;
#[cfg(test)]
mod tests;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

pub(crate) use attendance::Attendance;
#[cfg(feature = "window")]
pub(crate) use attendance::Footfall;
use image::RgbaImage;

use crate::base::{Error, Source, Translated, WindowOnly};
use crate::layout::{Apparatus, Element, Instrument, Layout};

/// The tours that are written for one station, each with the name on that station's desk.
const OWN_TOURS: &[(&str, &str)] = &[("Zürich Oerlikon", include_str!("../../../assets/tours/oerlikon.ron"))];

/// The tour that fits every station with this apparatus.
fn general_tour(apparatus: Apparatus) -> &'static str {
    match apparatus {
        Apparatus::Desk => include_str!("../../../assets/tours/general.ron"),
        Apparatus::Frame => include_str!("../../../assets/tours/frame.ron"),
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Tour {
    /// There is at least one.
    pub stops: Vec<TourStop>,
}

#[derive(Clone, Debug)]
pub(crate) struct TourStop {
    pub title: WindowOnly<Translated>,
    pub text: WindowOnly<Translated>,
    /// Empty where the stop is about the whole desk.
    pub sights: WindowOnly<Vec<Sight>>,
    pub picture: WindowOnly<Option<Picture>>,
    pub duration: Duration,
}

#[derive(Clone, Debug)]
pub(crate) struct Picture {
    pub pixels: WindowOnly<Arc<RgbaImage>>,
    /// Whose picture it is. It may be empty.
    pub credit: WindowOnly<String>,
}

/// Something on the desk that a stop points out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sight {
    Element(Element),
    Instrument(Instrument),
}

#[cfg(feature = "window")]
impl Sight {
    pub fn element(&self) -> Option<Element> {
        match *self {
            Self::Element(element) => Some(element),
            Self::Instrument(_) => None,
        }
    }
}

impl Tour {
    /// Whether the file at `path` is meant to be a tour.
    pub fn is_at(path: &Path) -> bool {
        Source::read(path).is_ok_and(|source| source.ron_kind() == Some("Tour"))
    }

    pub fn load(path: &Path, layout: &Layout) -> Result<Self, Error> {
        Self::read(&Source::read(path)?, layout)
    }

    /// The station's own tour where it has one, and else a general one.
    pub fn built_in(layout: &Layout) -> Result<Self, Error> {
        // A user's changed copy of the station keeps its name, but may lack something that its own tour shows.
        if let Some((_, text)) = OWN_TOURS.iter().find(|(station, _)| *station == layout.name)
            && let Ok(tour) = Self::read_built_in(text, layout)
        {
            return Ok(tour);
        }
        Self::read_built_in(general_tour(layout.apparatus), layout)
    }

    /// Pictures are looked for beside the file that the source is named after.
    pub fn read(source: &Source, layout: &Layout) -> Result<Self, Error> {
        Ok(Self { stops: file::read_stops(source, layout)? })
    }

    fn read_built_in(text: &str, layout: &Layout) -> Result<Self, Error> {
        Self::read(&Source::new("tour.ron", text), layout)
    }

    /// How long the whole tour takes.
    pub fn duration(&self) -> Duration {
        self.stops.iter().map(|stop| stop.duration).sum()
    }
}
