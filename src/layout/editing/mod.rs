//! The layout editor without its screen. `docs/editing.md` tells what a user can count on.
//!
//! A [`Document`] is the text of a layout file. An [`Edit`] changes that text in place, so comments and order survive,
//! and undoing is going back to the text before.
//!
//! ```text
//! text ──► Sheet ──edit──► Sheet ──follow──► Sheet ──► text ──build──► Station and its Problems
//! ```
//!
//! | module | holds |
//! | --- | --- |
//! | [`document`] | the text with its history, file and draft |
//! | [`reading`], [`looking`] | what is made of one text, and what the screen asks of that |
//! | [`edits`], [`refusal`] | the edits, and why one is not made |
//! | [`following`], [`pins`] | what follows from an edit by itself, and what must not |
//! | [`problems`] | what is wrong or missing, with tiles, words and fixes |
//! | [`fields`], [`schema`] | the fields of a thing, for the inspector |
//! | [`things`], [`pieces`], [`parts`], [`templates`] | what can be selected, dropped and started from |
//! | [`sheet`], [`references`] | the file as a tree of entries, and the names in it |
//! | [`mosaic`], [`survey`], [`stroke`], [`places`] | the track, what lies along it, and how it is drawn |

mod document;
mod edits;
mod fields;
mod following;
mod looking;
mod mosaic;
mod parts;
mod pieces;
mod pins;
mod places;
mod problems;
mod reading;
mod references;
mod refusal;
mod schema;
mod sheet;
mod stroke;
mod survey;
mod templates;
#[cfg(test)]
mod tests;
mod things;

pub(crate) use document::Document;
pub(crate) use edits::{Applied, Clip, Edit, Flip};
pub(crate) use fields::{Choice, Field, Input};
pub(crate) use pieces::Piece;
pub(crate) use problems::{Fix, Problem, Severity};
pub(crate) use sheet::Value;
pub(crate) use templates::Template;
pub(crate) use things::{Kind, Selection, Thing};

/// One edit of each common sort at Oerlikon, for the benchmarks.
#[cfg(test)]
pub(crate) fn typical_edits() -> Vec<(&'static str, Edit)> {
    let tile = |x, y| super::Tile { x, y };
    let first = |kind| Thing { kind, index: 0 };
    vec![
        ("draw a crossover", Edit::Draw(vec![tile(64, 26), tile(66, 28)])),
        ("erase a tile", Edit::Erase(vec![tile(36, 26)])),
        ("place a signal", Edit::Place(Piece::Signal(None), tile(55, 22))),
        ("rename a signal", Edit::Set { thing: first(Kind::Signal), field: "name", value: "A9".into() }),
        ("change a length", Edit::Set { thing: first(Kind::Track), field: "length", value: 410.into() }),
        ("move a label", Edit::Move { selection: Selection::of(first(Kind::Label)), by: tile(0, 1) }),
        ("insert a column", Edit::InsertColumn(42)),
    ]
}
