//! All that stands upright in the picture. A *model* is drawn once, about its foot, and then copied to wherever it is.

mod buildings;
mod fittings;
mod incidents;
mod signals;
mod vehicles;

pub use buildings::{CLOCK_HEIGHT, NAME_HEIGHT, width_of};
pub use fittings::{BOOM_STEPS, Fitting, Flashers, MAST_SETBACK, ROAD_WIDTH};
pub use incidents::{IncidentModel, Pose};
pub use signals::{ARM_STEPS, MainSignal, Semaphore, SignalModel};
pub use vehicles::{DOOR_INSET, VEHICLE_HEIGHT, Vehicle, WIRE_HEIGHT};

use egui::{Mesh, Pos2};

use super::pen::{Look, Pen};
use crate::layout::Landmark;

/// No model reaches further than this from its foot, in metres.
pub const WIDEST_REACH: f32 = 36.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Model {
    Vehicle {
        kind: Vehicle,
        has_open_doors: bool,
    },
    HeadLamps,
    TailLamp,
    Signal(SignalModel),
    /// With the variant that chooses among its sizes and colours.
    Landmark(Landmark, u8),
    Fitting(Fitting),
    Incident(IncidentModel),
}

impl Model {
    pub fn mesh(self, look: Look) -> Mesh {
        let mut pen = Pen::new(look);
        match self {
            Self::Vehicle { kind, has_open_doors } => kind.draw(&mut pen, has_open_doors),
            Self::HeadLamps => vehicles::head_lamps(&mut pen),
            Self::TailLamp => vehicles::tail_lamp(&mut pen),
            Self::Signal(signal) => signal.draw(&mut pen),
            Self::Landmark(landmark, variant) => buildings::draw(&mut pen, landmark, variant),
            Self::Fitting(fitting) => fitting.draw(&mut pen),
            Self::Incident(model) => model.draw(&mut pen),
        }
        pen.mesh
    }

    /// Whether it is part of a train.
    pub fn rolls(self) -> bool {
        matches!(self, Self::Vehicle { .. } | Self::HeadLamps | Self::TailLamp)
    }

    /// The model as it is drawn, with its foot at a place.
    pub fn at(self, foot: Pos2) -> Figure {
        Figure { model: self, foot, depth: foot.y, stretch: 1.0, slope: 0.0, opacity: 1.0 }
    }
}

impl Fitting {
    pub fn at(self, foot: Pos2) -> Figure {
        Model::Fitting(self).at(foot)
    }
}

impl IncidentModel {
    pub fn at(self, foot: Pos2) -> Figure {
        Model::Incident(self).at(foot)
    }
}

/// A model in its place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure {
    pub model: Model,
    pub foot: Pos2,
    /// It covers the figures of a lesser depth.
    pub depth: f32,
    /// The factor on its width. A negative one has it face west.
    pub stretch: f32,
    /// How far it comes to the front with each metre to the east, as on a track that runs across the picture.
    pub slope: f32,
    pub opacity: f32,
}
