//! The desk on screen. It draws a layout with its indications and marks, and reports what is done to its keys. It
//! decides nothing, so a live shift and a recording look the same to it. [`DeskView`] is the widget.
//!
//! # Words
//!
//! A real desk is a mosaic of square *tiles* with a diagram of the track on them. All lengths here are in tiles, with
//! `y` counting downwards, unless a name says that they are screen *points* or pixels.
//!
//! - A *slit* is a long lamp in the track: white where a route is locked, red where a vehicle stands.
//! - A *repeater* is a small picture of a signal, whose lamps repeat what the real one shows.
//! - A *transparent* is a lettered window that is lit from behind.
//! - A *key* is a button. A station with a *frame* has levers, cranks and switches below the diagram instead.
//! - A *mark* is help that the program adds, such as a ring round a key. The real desk has none.
//!
//! # Modules
//!
//! Each uses only those above it.
//!
//! | module | holds |
//! | --- | --- |
//! | `target` | the things that can be pointed at |
//! | `paint` | a canvas that measures in tiles, the colours, and keeping a drawing until it changes |
//! | `geometry` | the sizes of the parts, and the places that follow directly from the layout |
//! | `plan` | the places that have to be worked out, such as those of slits and names |
//! | `parts`, `marks` | how a key, a repeater, an instrument, the track and a mark are drawn |
//! | `places`, `named_views` | where an element is, and the parts into which a large desk is divided |
//! | `shelf`, `minimap` | the group keys and a small map, for beside a desk that is zoomed in |
//! | `bubble` | a few words beside a key |
//! | `pictures` | small drawings for tooltips and the legend |
//! | `fitting` | the palette's tiles, and what the editor lays over the desk |
//! | `input` | from mouse, fingers and keyboard to gestures |
//! | `push_button`, `frame` | the whole picture of each kind of signal box |
//! | `apparatus` | the choice between these two |
//! | `panel` | the widget, with its zoom and its layers |

mod apparatus;
mod bubble;
mod fitting;
mod frame;
mod geometry;
mod input;
mod marks;
mod minimap;
mod named_views;
mod paint;
mod panel;
mod parts;
mod pictures;
mod places;
mod plan;
mod push_button;
mod shelf;
mod target;
#[cfg(test)]
mod tests;

pub(crate) use bubble::Bubble;
pub(crate) use fitting::{Ghost, Overlay, PartPicture, TileMark};
pub(crate) use geometry::{desk_rect, rect_of};
pub(crate) use input::Gesture;
pub(crate) use marks::Marks;
pub(crate) use minimap::Minimap;
pub(crate) use named_views::{NamedView, ViewName, first_view, named_views};
pub(crate) use paint::raster::{develop, rasterise};
pub(crate) use paint::{install_font, set_colour_blind};
pub(crate) use panel::{
    Aim, Camera, DeskReport, DeskRoom, DeskView, LEGIBLE_TILE, MosaicPlace, MosaicView, desk_id, focus_on_arrow,
};
pub(crate) use parts::flashing_elements;
pub(crate) use pictures::{
    DistantLamp, LegendSample, MainLamp, distant_lights, dwarf_lights, semaphore, signal_lights,
};
pub(crate) use places::{KeyPlaces, of_track as places_of_track};
pub(crate) use plan::number_of_points;
pub(crate) use shelf::is_for_shelf;
pub(crate) use target::Target;
