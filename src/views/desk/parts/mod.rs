//! How each part is drawn that a push-button desk and a frame have in common.
//!
//! | module | holds |
//! | --- | --- |
//! | `track` | the black line of the track, and the light in its slits |
//! | `repeaters` | the repeaters of main signals and dwarfs, and the block arrows |
//! | `level_crossings` | the road and the lamps of a level crossing |
//! | `keys` | keys, with their caps and seals |
//! | `windows` | transparents and train number fields |
//! | `instruments` | the printer, its counter and the voltmeters |
//! | `furniture` | all the keys, windows and instruments of a layout, as the indications have them |

pub mod furniture;
pub mod instruments;
pub mod keys;
pub mod level_crossings;
pub mod repeaters;
pub mod track;
pub mod windows;

use super::paint::Canvas;
use super::plan::Plan;
use crate::layout::{DwarfId, Element, Layout, LineId, PointsId, ShuntingSignal};
use crate::railway::indications::{BRIGHTNESS_STEPS, Detection, Indications, Lamp};

/// The share of the lamps' brightness that is left at the lowest setting, and the share that the setting decides.
const LEAST_BRIGHTNESS: f32 = 0.3;
const ADJUSTABLE_BRIGHTNESS: f32 = 0.7;

/// All that decides what the lamps look like at one instant.
#[derive(Clone, Copy)]
pub struct DeskScene<'a> {
    pub layout: &'a Layout,
    pub plan: &'a Plan,
    pub shown: &'a Indications,
    pub flash: FlashPhase,
}

/// All flashing lamps go on and off together. This says which they are at one instant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FlashPhase {
    #[default]
    On,
    Off,
}

impl FlashPhase {
    pub fn is_on(self) -> bool {
        self == Self::On
    }

    /// Whether a lamp burns in this phase.
    pub fn lights(self, lamp: Lamp) -> bool {
        match lamp {
            Lamp::Dark => false,
            Lamp::Steady => true,
            Lamp::Flashing => self.is_on(),
        }
    }
}

/// Draws those housings of `draw_lamps` that lie over something on the canvas. They are the same in every state.
pub fn draw_housings(canvas: &mut Canvas, layout: &Layout, plan: &Plan, draw_lamps: fn(&mut Canvas, DeskScene<'_>)) {
    canvas.only_housings(|canvas| {
        let at_rest = Indications::at_rest(layout);
        draw_lamps(canvas, DeskScene { layout, plan, shown: &at_rest, flash: FlashPhase::Off });
    });
}

/// Whether anything flashes, so that the desk must be drawn again in time with it.
pub fn any_flashing(shown: &Indications) -> bool {
    shown.signals.iter().any(|signal| signal.disturbed)
        || shown.dwarfs.iter().any(|dwarf| dwarf.disturbed)
        || shown.points.iter().any(|points| points.detection != Detection::Home)
        || shown.lines.iter().any(|line| line.asked || line.disturbed)
        || shown.crossings.iter().any(|crossing| crossing.disturbed || crossing.barriers.is_moving())
        || shown.keys.iter().any(|key| key.flashing)
        || shown.windows.iter().any(|lamp| *lamp == Lamp::Flashing)
}

/// The elements whose lamps are seen to flash. Points that are merely running are left out, since that soon ends.
pub fn flashing_elements(layout: &Layout, shown: &Indications) -> Vec<Element> {
    let mut elements = Vec::new();
    for (id, window) in layout.windows.iter_enumerated().filter(|(id, _)| shown.windows[*id] == Lamp::Flashing) {
        let control = layout.frame.controls.iter().find(|(_, control)| control.lamp == id);
        match control {
            Some((key, _)) => elements.push(Element::Key(*key)),
            None if window.is_lettered() => elements.push(id.into()),
            None => {}
        }
    }
    if !shown.desk.lit {
        return elements;
    }

    let has_repeater =
        |id: DwarfId| !matches!(layout.frame.shunting_signals.get(id), Some(ShuntingSignal::Guard { .. }));
    let has_flashing_leg = |id: &PointsId| {
        let points = shown.points[*id];
        let is_dark =
            layout.frame.is_mechanical || points.key_out || shown.sections[layout.points[*id].section].bulb_out;
        points.detection == Detection::Lost && !is_dark
    };
    let has_flashing_arrow =
        |id: &LineId| layout.lines[*id].arrows.is_some() && (shown.lines[*id].asked || shown.lines[*id].disturbed);
    let dwarfs = layout.dwarfs.indices().filter(|id| shown.dwarfs[*id].disturbed && has_repeater(*id));
    elements.extend(layout.signals.indices().filter(|id| shown.signals[*id].disturbed).map(Element::from));
    elements.extend(dwarfs.map(Element::from));
    elements.extend(layout.points.indices().filter(has_flashing_leg).map(Element::from));
    elements.extend(layout.lines.indices().filter(has_flashing_arrow).map(Element::from));
    elements.extend(shown.crossings.indices().filter(|id| shown.crossings[*id].disturbed).map(Element::from));
    elements.extend(layout.keys.indices().filter(|id| shown.keys[*id].flashing).map(Element::from));
    elements
}

/// How brightly lamps burn at a step of their dimmer, from 0 to 1.
pub fn brightness(step: u8) -> f32 {
    LEAST_BRIGHTNESS + ADJUSTABLE_BRIGHTNESS * f32::from(step) / f32::from(BRIGHTNESS_STEPS)
}
