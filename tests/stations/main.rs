//! The built-in stations held against their regulations. It is one test program, since each is slow to link.

#[path = "../common/mod.rs"]
mod common;
mod drills;
mod oerlikon_tables;
mod routes;
mod traffic;
