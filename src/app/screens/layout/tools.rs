//! The tools with which the mosaic is worked, and what has been chosen for them.

use egui::Key;

use crate::layout::editing::{Clip, Piece};
use crate::layout::{Direction, GroupFunction, Instrument, Landmark, Layout, Notice};
use crate::views::desk::PartPicture;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    Select,
    Track,
    Erase,
    /// Joins two ends of track that lie apart.
    Link,
    Place(Piece),
    /// Drops what has been copied. It has no tile in the palette.
    Paste,
}

/// A tile of the palette.
#[derive(Clone, Copy)]
pub struct PaletteEntry {
    pub tool: Tool,
    pub key: Key,
    /// It has the messages `editor-tool-WORD` and `editor-tool-WORD-help`.
    pub word: &'static str,
    pub picture: PartPicture,
}

const fn entry(tool: Tool, key: Key, word: &'static str, picture: PartPicture) -> PaletteEntry {
    PaletteEntry { tool, key, word, picture }
}

const PALETTE: [PaletteEntry; 18] = [
    entry(Tool::Select, Key::V, "select", PartPicture::Pointer),
    entry(Tool::Track, Key::T, "track", PartPicture::Track),
    entry(Tool::Erase, Key::E, "erase", PartPicture::Eraser),
    entry(Tool::Place(Piece::Signal(None)), Key::S, "signal", PartPicture::Signal),
    entry(Tool::Place(Piece::Dwarf(None)), Key::D, "dwarf", PartPicture::Dwarf),
    entry(Tool::Place(Piece::Line), Key::L, "line", PartPicture::Line),
    entry(Tool::Place(Piece::Platform), Key::P, "platform", PartPicture::Platform),
    entry(Tool::Place(Piece::BufferStop), Key::U, "terminus", PartPicture::Terminus),
    entry(Tool::Place(Piece::Stabling), Key::G, "stabling", PartPicture::Stabling),
    entry(Tool::Place(Piece::LevelCrossing), Key::B, "level-crossing", PartPicture::LevelCrossing),
    entry(Tool::Place(Piece::Crossing), Key::X, "crossing", PartPicture::Crossing),
    entry(Tool::Place(Piece::Joint), Key::J, "joint", PartPicture::Joint),
    entry(Tool::Link, Key::O, "link", PartPicture::Link),
    entry(Tool::Place(Piece::Key(GroupFunction::Auxiliary)), Key::K, "key", PartPicture::Key),
    entry(Tool::Place(Piece::Window(Notice::Alarm)), Key::W, "window", PartPicture::Window),
    entry(Tool::Place(Piece::Instrument(Instrument::Counter)), Key::N, "instrument", PartPicture::Instrument),
    entry(Tool::Place(Piece::Label), Key::A, "label", PartPicture::Label),
    entry(Tool::Place(Piece::Scenery(Landmark::Station)), Key::Y, "scenery", PartPicture::Scenery),
];
const SELECT: usize = 0;
const TRACK: usize = 1;

pub struct Toolbox {
    /// Each entry keeps the kind and the direction that were last chosen for it.
    pub entries: [PaletteEntry; PALETTE.len()],
    /// An index into the entries.
    pub chosen: usize,
    /// While there is one, it is the tool.
    pub clip: Option<Clip>,
    /// What was last copied.
    pub copied: Option<Clip>,
    /// The button went down on a tile of the palette, and has not come up yet.
    pub is_carrying: bool,
}

impl Toolbox {
    /// An empty mosaic wants track first.
    pub fn for_desk(layout: &Layout) -> Self {
        let chosen = if layout.nodes.is_empty() { TRACK } else { SELECT };
        Self { entries: PALETTE, chosen, clip: None, copied: None, is_carrying: false }
    }

    pub fn entry(&self) -> PaletteEntry {
        self.entries[self.chosen]
    }

    pub fn tool(&self) -> Tool {
        if self.clip.is_some() { Tool::Paste } else { self.entry().tool }
    }

    pub fn choose(&mut self, index: usize) {
        self.chosen = index;
        self.clip = None;
    }

    pub fn put_down(&mut self) {
        self.choose(SELECT);
    }

    /// The pieces among which the tool in hand can choose. Most tools have only one, and give none.
    pub fn variants(&self) -> Vec<Piece> {
        let facings = [None, Some(Direction::West), Some(Direction::East)];
        match self.tool() {
            Tool::Place(Piece::Signal(_)) => facings.map(Piece::Signal).into(),
            Tool::Place(Piece::Dwarf(_)) => facings.map(Piece::Dwarf).into(),
            Tool::Place(piece @ (Piece::Key(_) | Piece::Window(_) | Piece::Instrument(_) | Piece::Scenery(_))) => {
                Piece::all().into_iter().filter(|other| other.group() == piece.group()).collect()
            }
            _ => Vec::new(),
        }
    }

    pub fn set_variant(&mut self, piece: Piece) {
        self.entries[self.chosen].tool = Tool::Place(piece);
    }

    pub fn take_next_variant(&mut self) {
        let variants = self.variants();
        let current = variants.iter().position(|piece| Tool::Place(*piece) == self.tool());
        let next = current.and_then(|index| variants.get(index + 1)).or(variants.first());
        if let Some(piece) = next {
            self.set_variant(*piece);
        }
    }
}
