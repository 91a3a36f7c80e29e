//! What an attentive signaller can tell from the lamps and levers before pressing anything.
//!
//! The automatic signaller plans with these answers. None of them changes any state, and no rule depends on them.
//!
//! | file | questions about |
//! | --- | --- |
//! | [`routes`] | which routes stand, and which could be set |
//! | [`equipment`] | points, track circuits, lines, lamps and bells |
//! | [`levers`] | the levers and posts of a frame |

mod equipment;
mod levers;
mod routes;
