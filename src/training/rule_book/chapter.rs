//! The chapters of the book and their articles, as they are written in `assets/book`.

use std::sync::LazyLock;

use serde::Deserialize;

use super::citation::{Citation, citations_in};
use super::picture::{DeskPicture, SignalPicture};
use crate::base::{Error, Language, Source, Translated};
use crate::railway::indications::Reason;
use crate::training::finding::Breach;

const VERSION: u32 = 1;

/// Makes a name and a text of each file `assets/book/NAME.ron` that is listed.
macro_rules! files {
    ($($name:literal),* $(,)?) => {
        &[$((concat!($name, ".ron"), include_str!(concat!("../../../assets/book/", $name, ".ron")))),*]
    };
}

/// In the order of the contents.
const FILES: &[(&str, &str)] = files![
    "oerlikon",
    "gexi",
    "sulgen",
    "zug",
    "altdorf",
    "signals",
    "safety",
    "desk",
    "shunting",
    "frames",
    "lines",
    "faults",
    "orders",
    "works",
    "level-crossings",
];

/// They are read when the book is first asked for.
pub(super) static CHAPTERS: LazyLock<Vec<Chapter>> = LazyLock::new(|| {
    read_chapters().unwrap_or_else(|error| {
        log::error!("the rule book cannot be read: {error}");
        Vec::new()
    })
});

pub(super) fn read_chapters() -> Result<Vec<Chapter>, Error> {
    FILES.iter().map(|(name, text)| Source::new(*name, *text).parse_ron(VERSION)).collect()
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Chapter {
    #[expect(dead_code, reason = "checked before the file is parsed")]
    version: u32,
    pub title: Translated,
    /// The name that is engraved on the desk of the chapter's station. None for a general chapter.
    pub station: Option<String>,
    /// The name of that station's regulation, if it is known.
    pub regulation: Option<String>,
    pub articles: Vec<Article>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Article {
    pub id: String,
    pub title: Translated,
    /// The paragraphs whose matter it tells, as a list of citations.
    #[serde(default)]
    pub covers: String,
    /// The refusals and the findings that it explains.
    #[serde(default)]
    pub refusals: Vec<Reason>,
    #[serde(default)]
    pub findings: Vec<Breach>,
    pub body: Vec<Block>,
    /// The ids of the articles to read next.
    #[serde(default)]
    pub see: Vec<String>,
}

impl Article {
    pub fn covered(&self) -> impl Iterator<Item = Citation> {
        citations_in(&self.covers).into_iter().map(|mention| mention.citation)
    }

    /// All that its body says, from top to bottom.
    pub fn passages(&self, language: Language) -> impl Iterator<Item = &str> {
        self.body.iter().flat_map(Block::texts).map(move |text| text.get(language))
    }
}

/// A part of an article.
#[derive(Debug, Deserialize)]
pub(crate) enum Block {
    Text(Prose),
    /// What is done, in its order.
    Steps(Vec<Prose>),
    /// Things of one kind, in no order.
    List(Vec<Prose>),
    /// What the signaller must keep to, since no apparatus does.
    Rule(Prose),
    /// What this program assumes where the sources are silent.
    Assumed(Prose),
    Desk(DeskPicture, Prose),
    Signals(Vec<(SignalPicture, Prose)>),
}

impl Block {
    fn texts(&self) -> Vec<&Prose> {
        match self {
            Self::Text(text) | Self::Rule(text) | Self::Assumed(text) | Self::Desk(_, text) => vec![text],
            Self::Steps(texts) | Self::List(texts) => texts.iter().collect(),
            Self::Signals(pictures) => pictures.iter().map(|(_, caption)| caption).collect(),
        }
    }
}

/// One paragraph in each language. Its file may wrap it over several lines.
#[derive(Debug, Deserialize)]
#[serde(from = "Translated")]
pub(crate) struct Prose(Translated);

impl From<Translated> for Prose {
    fn from(written: Translated) -> Self {
        Self(Translated::by(|language| Vec::from_iter(written.get(language).split_ascii_whitespace()).join(" ")))
    }
}

impl Prose {
    pub fn get(&self, language: Language) -> &str {
        self.0.get(language)
    }
}
