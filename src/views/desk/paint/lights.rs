//! The three kinds of lamp. Each is given its `light`: a colour while it burns, and none while it is dark.
//!
//! For the colour-blind, a red slit and a red jewel also have a shape of their own.

use egui::{Color32, Pos2, Rect, Vec2};

use super::canvas::Canvas;
use super::palette::{BLACK, RED, UNLIT, lighter};

/// The paler core of a burning lamp, as a share of its radius.
const CORE: f32 = 0.4;
/// The glass within a jewel's bezel, as a share of its radius.
const JEWEL_GLASS: f32 = 0.7;
/// How far a slit's glow reaches beyond its edge, in tiles.
const SLIT_GLOW: f32 = 0.22;
/// How far the glow of a round lamp and of a jewel reaches, in radii.
const LAMP_GLOW: f32 = 2.5;
const JEWEL_GLOW: f32 = 2.2;

/// The light of a lamp that burns in `colour` or is dark.
pub fn lit_if(burns: bool, colour: Color32) -> Option<Color32> {
    if burns { Some(colour) } else { None }
}

impl Canvas {
    /// What a lamp of this colour looks like at the present brightness.
    pub fn burning(&self, colour: Color32) -> Color32 {
        UNLIT.lerp_to_gamma(colour, self.brightness)
    }

    /// The red of the shapes for the colour-blind. It is pale, so that it stands out from their black rims.
    pub fn burning_pale_red(&self) -> Color32 {
        self.burning(lighter(RED, 0.45))
    }

    /// The colour of a lamp's glow, which fades faster than the lamp when that is turned down.
    fn halo(&self, colour: Color32, opacity: f32) -> Color32 {
        colour.gamma_multiply(opacity * self.brightness.powi(2))
    }

    /// A long lamp.
    pub fn slit(&mut self, ends: [Pos2; 2], radius: f32, light: Option<Color32>) {
        let Some(colour) = light else {
            self.capsule(ends, radius, UNLIT);
            return;
        };
        self.glow_along(ends, radius + SLIT_GLOW, self.halo(colour, 0.6));
        if self.colour_blind && colour == RED {
            self.sleeper_across(ends);
        }
        self.capsule(ends, radius, self.burning(colour));
        self.capsule(ends, radius * CORE, self.burning(lighter(colour, 0.25)));
    }

    /// A red bar in a black rim, across the middle of a slit.
    fn sleeper_across(&mut self, [from, to]: [Pos2; 2]) {
        let middle = from.lerp(to, 0.5);
        let across = (to - from).normalized().rot90();
        let bar = |half_length: f32| [middle - across * half_length, middle + across * half_length];
        self.path(bar(0.33), 0.24, BLACK);
        self.path(bar(0.28), 0.13, self.burning_pale_red());
    }

    /// A round lamp.
    pub fn lamp(&mut self, at: Pos2, radius: f32, light: Option<Color32>) {
        let Some(colour) = light else {
            self.disc(at, radius, UNLIT);
            return;
        };
        self.glow(at, radius * LAMP_GLOW, self.halo(colour, 0.65));
        self.disc(at, radius, self.burning(colour));
        self.disc(at, radius * CORE, self.burning(lighter(colour, 0.4)));
    }

    /// A small lamp in a black bezel, which keeps white light apart from the pale tiles.
    pub fn jewel(&mut self, at: Pos2, radius: f32, light: Option<Color32>) {
        self.housing(|canvas| canvas.bezel(at, radius, UNLIT));
        let Some(colour) = light else { return };

        self.glow(at, radius * JEWEL_GLOW, self.halo(colour, 0.6));
        if self.colour_blind && colour == RED {
            let square = |half_side: f32| Rect::from_center_size(at, Vec2::splat(2.0 * half_side));
            self.plate(square(radius * 1.3), 0.0, BLACK);
            self.plate(square(radius * 0.95), 0.0, self.burning_pale_red());
        } else {
            self.bezel(at, radius, self.burning(colour));
        }
    }

    fn bezel(&mut self, at: Pos2, radius: f32, glass: Color32) {
        self.disc(at, radius, BLACK);
        self.disc(at, radius * JEWEL_GLASS, glass);
    }
}
