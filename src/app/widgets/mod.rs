//! The pieces that several screens and dialogs share.

pub mod focus;
pub mod menus;
pub mod progress_notice;
mod remark;
pub mod sheet;

pub use remark::Remark;
