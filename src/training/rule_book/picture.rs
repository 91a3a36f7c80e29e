//! What the book's pictures show. The book stores no image: the window draws each with the painters that it works with.

use std::time::Duration;

use serde::Deserialize;

use crate::base::Error;
use crate::layout::{Element, ElementKind, Station};
use crate::railway::indications::{Aspect, DwarfAspect};
use crate::simulation::Simulation;

/// The width of a picture of a desk over its height, where the picture does not say.
const USUAL_SHAPE: f32 = 2.8;
/// After each line of a drill, this is time enough for its keys to come up and its points to run.
const TIME_FOR_A_LINE: Duration = Duration::from_secs(7);

/// A signal as its driver sees it.
#[derive(Clone, Copy, Debug, Deserialize)]
pub(crate) enum SignalPicture {
    Main(Aspect),
    /// A main signal, and the distant below it on the same mast.
    MainWithDistant(Aspect, Aspect),
    /// A main signal with the Besetztsignal lit.
    OccupiedTrack,
    /// A clear main signal with its departure signal lit.
    Departure,
    Distant(Aspect),
    Dwarf(DwarfAspect),
    Semaphore(Aspect),
    /// A clear semaphore, and what its through signal announces.
    Through(Aspect),
    /// A Rangiersignal that allows shunting, or forbids it.
    Shunting(bool),
}

/// A part of a built-in station's desk, after a drill has been run there.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct DeskPicture {
    station: String,
    #[serde(default)]
    drill: Vec<String>,
    /// The keys that are ringed.
    #[serde(default)]
    ringed: Vec<String>,
    /// Further keys, and the windows, that must be in the picture.
    #[serde(default)]
    keys: Vec<String>,
    #[serde(default)]
    windows: Vec<String>,
    /// Its width over its height.
    shape: Option<f32>,
}

/// A desk that is ready to have its picture taken.
pub(crate) struct PreparedDesk {
    pub simulation: Simulation,
    pub ringed: Vec<Element>,
    /// All that must be in the picture, the ringed keys included.
    pub shown: Vec<Element>,
}

impl DeskPicture {
    pub fn shape(&self) -> f32 {
        self.shape.unwrap_or(USUAL_SHAPE)
    }

    /// Loads the station and runs the drill. An `expect` that does not hold is an error, so a picture stays true.
    pub fn prepare(&self) -> Result<PreparedDesk, Error> {
        let station = Station::load(&self.station)?;
        let find = |kind, names: &[String]| -> Result<Vec<Element>, Error> {
            names.iter().map(|name| station.layout().find_among(&[kind], name).map_err(Error::plain)).collect()
        };
        let ringed = find(ElementKind::Key, &self.ringed)?;
        let shown = [ringed.clone(), find(ElementKind::Key, &self.keys)?, find(ElementKind::Window, &self.windows)?];

        let mut simulation = Simulation::new(&station);
        for line in &self.drill {
            if let Some(complaint) = simulation.run_line(line)? {
                return Err(Error::plain(complaint));
            }
            simulation.advance(TIME_FOR_A_LINE);
        }
        Ok(PreparedDesk { simulation, ringed, shown: shown.concat() })
    }
}
