//! Checks on the railway from outside: the [`monitor`] judges a running shift, and [`verify`] searches for a bad one.

pub(crate) mod monitor;
pub(crate) mod verify;
