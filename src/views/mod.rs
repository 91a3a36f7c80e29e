//! Pictures of the railway. A view draws what it is given and reports gestures; it decides nothing.
//!
//! No view knows whether it shows a running shift or a recorded one, so each is written once and serves both.
//!
//! | module | draws |
//! | --- | --- |
//! | [`desk`] | the panel or lever frame, with its lamps and keys |
//! | [`outside`] | the station from the signal box's window, with its trains and signals |
//! | [`charts`] | the timeline, the time–distance graph and the platform chart |
//! | [`portrait`] | a still picture of a desk, for a card |
//! | [`spotlight`] | what draws an audience's eye to a part of the desk |
//! | [`symbols`] | small pictures: the clock's digits, a goal's tick, a play button |
//! | [`style`] | the colours and frames of everything round the desk |
//! | [`words`] | the names that the window gives to things |

pub(crate) mod charts;
pub(crate) mod desk;
pub(crate) mod outside;
pub(crate) mod portrait;
pub(crate) mod spotlight;
pub(crate) mod style;
pub(crate) mod symbols;
pub(crate) mod words;
