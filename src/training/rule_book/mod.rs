//! The rule book: articles on signals, lamps and procedures, and the ways into them.
//!
//! The book is data in `assets/book`, with one file for each *chapter*. A chapter is general, or belongs to one station.
//! An *edition* is the book as it is read at one station: that station's chapter, and all general ones.
//!
//! | module | holds |
//! | --- | --- |
//! | `citation` | finding the paragraphs that a text cites |
//! | `picture` | what a picture shows, and the desk that is prepared for it |
//! | `chapter` | chapters and articles as they are written |
//! | `edition` | the article that a [`Reference`] leads to |
//! | `search` | the articles that have some words |
//!
//! `docs/rule-book.md` is the manual.

mod chapter;
mod citation;
mod edition;
mod picture;
mod search;
#[cfg(test)]
mod tests;

pub(crate) use chapter::{Article, Block, Chapter, Prose};
pub(crate) use citation::citations_in;
pub(crate) use edition::{Edition, Reference};
pub(crate) use picture::{DeskPicture, SignalPicture};
pub(crate) use search::{SearchHit, search};
