//! The pieces that several screens and dialogs share.

pub mod bar;
mod cached_text;
pub mod choice;
pub mod cited;
pub mod date_picker;
pub mod focus;
pub mod linked_text;
pub mod menus;
pub mod progress_notice;
mod remark;
pub mod roomy;
pub mod sheet;
pub mod signal_card;
pub mod strip;

pub use cached_text::CachedText;
pub use remark::Remark;
