//! The built-in stations held against their regulations. It is one test program, since each is slow to link.

mod altdorf_table;
#[path = "../common/mod.rs"]
mod common;
mod drills;
mod drivers;
mod generated;
mod gexi_table;
mod inputs;
mod oerlikon_tables;
mod routes;
mod signaller;
mod sulgen_tables;
mod traffic;
mod zug_tables;
