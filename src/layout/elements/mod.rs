//! The things that a station is made of: the entries of a [`Layout`](super::Layout)'s tables.
//!
//! They are plain data, and refer to each other by id. Whatever needs more than one table is in
//! [`queries`](super::queries).
//!
//! | file | holds |
//! | --- | --- |
//! | [`geometry`] | tiles, places and the two directions |
//! | [`track`] | the track graph, with one node for the track on each tile |
//! | [`points`], [`sections`], [`signals`] | what lies in the track and stands beside it |
//! | [`level_crossings`] | the roads that cross it |
//! | [`lines`] | the neighbours and the lines to them |
//! | [`places`] | the names of places, as timetables spell them |
//! | [`routes`] | routes, and the paths of automatic working |
//! | [`rules`] | the figures and options of the whole station |
//! | [`keys`], [`windows`], [`fittings`] | what is on the desk |
//! | [`scenery`] | what a layout adds to the outside view |
//! | [`frame`], [`controls`] | a frame, and its levers and switches |
//!
//! The types that derive `Deserialize` need no building, so a layout file holds them as they are. The names of their
//! fields and variants are therefore part of its format.

pub(super) mod controls;
pub(super) mod fittings;
pub(super) mod frame;
pub(super) mod geometry;
pub(super) mod keys;
pub(super) mod level_crossings;
pub(super) mod lines;
pub(super) mod places;
pub(super) mod points;
pub(super) mod routes;
pub(super) mod rules;
pub(super) mod scenery;
pub(super) mod sections;
pub(super) mod signals;
pub(super) mod track;
pub(super) mod windows;
