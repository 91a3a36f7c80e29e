//! The things on the desk that can be pointed at.

use crate::layout::{
    DwarfId, Element, Instrument, KeyId, Layout, LineId, NodeId, PointsId, SectionId, SignalId, WindowId,
};

/// Something on the desk that the mouse, a finger or the keyboard's cursor can be on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Key(KeyId),
    Signal(SignalId),
    Dwarf(DwarfId),
    Track(NodeId),
    /// The two arrows that show which way trains may run on a line.
    Arrows(LineId),
    /// The window that is lit while the way beyond a track's signal is kept free.
    TimeLock(SectionId),
    /// Points in a diagram that has no keys.
    Points(PointsId),
    Window(WindowId),
    Instrument(Instrument),
}

impl Target {
    /// The element of the layout that it stands for. None for what belongs to the installation as a whole.
    pub fn element(self, layout: &Layout) -> Option<Element> {
        match self {
            Self::Key(key) => Some(layout.element_of(key)),
            Self::Signal(signal) => Some(signal.into()),
            Self::Dwarf(dwarf) => Some(dwarf.into()),
            Self::Track(node) => Some(layout.nodes[node].section.into()),
            Self::Arrows(line) => Some(line.into()),
            Self::TimeLock(section) => Some(section.into()),
            Self::Points(points) => Some(points.into()),
            Self::Window(_) | Self::Instrument(_) => None,
        }
    }

    pub(super) fn as_key(self) -> Option<KeyId> {
        match self {
            Self::Key(key) => Some(key),
            _ => None,
        }
    }
}
