//! A station as data: its track, signals, routes and keys. Nothing here changes while trains run.
//!
//! A layout file draws track on a mosaic of tiles and names what stands along it. Everything else is worked out from
//! that drawing, so the picture on the desk and the logic behind it cannot disagree.
//!
//! # The railway's words
//!
//! ```text
//!                              B2 ◄      track 2      ► C2
//!                            ┌───────────────────────────┐
//!  Westheim ──────► A ───────┴───────────────────────────┴─────── D ◄────── Ostdorf
//!           line 10         W1 B1 ◄      track 1      ► C1 W2         line 20
//! ```
//!
//! - *Points* (W1, W2) are where one track forks into two *legs*. The single track before them is their *toe*, and
//!   their *lie* is the leg that they lead to.
//! - A *section* is a piece of track that is occupied and locked as one. Most have a *track circuit*, which detects
//!   vehicles.
//! - A *main signal* (A, C1) stops trains. A *distant* warns of the next main signal. A *dwarf* is a low signal for
//!   *shunting*, which is moving vehicles about within the station.
//! - A *line* (10, 20) is one track to a *neighbour*, the next station. Its *block* keeps the trains on it apart.
//! - A *route* is a path with all that must be locked before its signal may clear. A *train route* runs from one main
//!   signal to the next or out on to a line, and a *shunting route* runs from one dwarf to the next.
//! - A station is worked either at a *desk*, by keys that sit in its track diagram, or at a *frame*, by levers and
//!   switches. Both have *windows*, which are lettered lamps.
//!
//! `docs/glossary.md` has the rest, with the German that is engraved on the desk.
//!
//! # From a file to a station
//!
//! ```text
//! text ──serde──► LayoutFile ──build──► Layout ──shared as──► Station
//! ```
//!
//! | module | holds |
//! | --- | --- |
//! | [`written`] | the file as serde reads it, where things refer to each other by name |
//! | [`build`] | the stages that check the file and work out sections and routes |
//! | [`model`] | [`Layout`], the result: one table for each kind of element |
//! | [`station`] | [`Station`], the public handle on a layout, and the built-in stations |
//! | `editing` | the layout editor, without its screen |
//! | [`elements`] | the entries of the tables: sections, signals, routes, keys and so on |
//! | [`ids`] | the typed indices by which elements refer to each other |
//! | [`names`] | the index from a name to its element |
//! | [`queries`] | what the other layers ask of a layout, such as the keys that set a route |
//! | [`apparatus`] | all that this layer does differently for a desk and a frame |
//! | [`seat`] | the places from which a station is worked |
//! | [`stored_names`] | how ids are written to files as names, and read back |

mod apparatus;
mod build;
#[cfg(any(feature = "window", test))]
#[cfg_attr(not(feature = "window"), allow(dead_code, unused_imports))]
pub(crate) mod editing;
mod elements;
mod ids;
mod model;
mod names;
mod queries;
mod seat;
mod station;
mod stored_names;
mod written;

pub use station::Station;

pub(crate) use apparatus::Apparatus;
pub(crate) use elements::controls::{Control, ControlKind, ControlShape};
pub(crate) use elements::fittings::{FittedInstrument, Instrument, Label, LinkMark};
pub(crate) use elements::frame::{AxleEvent, Case, CaseFinish, Frame, FrameRouteRules, InnerSignal, ShuntingSignal};
pub(crate) use elements::geometry::{Corners, Direction, Sides, Spot, Tile};
pub(crate) use elements::keys::{GroupFunction, Key, KeyRole};
pub(crate) use elements::level_crossings::{BarrierTimes, LevelCrossing};
pub(crate) use elements::lines::{Announcement, BellTrigger, Flow, Line, LineDetection, Neighbour};
pub(crate) use elements::places::PlaceName;
pub(crate) use elements::points::{Lie, Points, PointsSetting};
pub(crate) use elements::routes::{AutomaticPath, ReturnRule, Route, RouteEnd, RouteStart, RouteStep, SetBy};
pub(crate) use elements::rules::Rules;
pub(crate) use elements::scenery::Landmark;
pub(crate) use elements::sections::{Section, SectionKind};
pub(crate) use elements::signals::{DarkWhen, Distant, Dwarf, LeadIn, Signal, SignalKind};
pub(crate) use elements::track::{Arm, Connection, Node};
pub(crate) use elements::windows::{FrameNotice, Notice, Window, WindowColour};
pub(crate) use ids::{
    DwarfId, Element, ElementId, ElementKind, KeyId, LevelCrossingId, LineId, NeighbourId, NodeId, PointsId, RouteId,
    SectionId, SignalId, Table, WindowId, table_like,
};
pub(crate) use model::Layout;
pub(crate) use queries::journeys::{Journey, WayIn};
pub(crate) use queries::recipe::FrameMove;
pub(crate) use seat::{PostId, Seat};
pub(crate) use stored_names::{
    deserialize_by_name, drop_unknown_entries, read_with_names_of, serialize_by_name, with_names_of,
};
