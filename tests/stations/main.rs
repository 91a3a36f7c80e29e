//! The built-in stations held against their regulations. It is one test program, since each is slow to link.
//!
//! | module | tests |
//! | --- | --- |
//! | `*_table`, `*_tables` | one station against the tables of its regulation, transcribed |
//! | `routes` | that every route which `stelltisch routes` lists can be set as it is listed |
//! | `drills` | every drill in `tests/drills` |
//! | `drivers` | what lets a train move, and how fast |
//! | `traffic` | the built-in scenarios, worked by the automatic signaller |
//! | `signaller` | the automatic signaller with faults and awkward trains |
//! | `queues` | more trains than a station can take, and trains round midnight |
//! | `generated` | the automatic signaller with random timetables and faults |
//! | `own_stations` | termini, long rows of signals, and whatever else only a user's own station has |
//! | `plausible` | random stations of a user's own, under `verify` and with random timetables |
//! | `inputs` | files as people write them, with mistakes |
//!
//! `support` and `common` hold what these share.

mod altdorf_table;
#[path = "../common/mod.rs"]
mod common;
mod drills;
mod drivers;
mod generated;
mod gexi_table;
mod inputs;
mod oerlikon_tables;
mod own_stations;
mod plausible;
mod queues;
mod routes;
mod signaller;
mod sulgen_tables;
mod support;
mod traffic;
mod zug_tables;
