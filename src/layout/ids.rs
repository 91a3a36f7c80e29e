//! Typed indices into a layout's tables.
//!
//! Each kind of element has its own type of id, so a signal's id cannot index the table of sections. [`Element`] holds
//! an id of any kind.

use serde::{Deserialize, Serialize};

macro_rules! define_ids {
    ($($id:ident),*) => {$(
        index_vec::define_index_type! { pub struct $id = u32; }
    )*};
}

define_ids!(
    NodeId,
    SectionId,
    PointsId,
    SignalId,
    DwarfId,
    LineId,
    NeighbourId,
    RouteId,
    KeyId,
    WindowId,
    LevelCrossingId
);

/// A table with one entry for each element of a kind, indexed by the ids of that kind.
pub(crate) type Table<I, T> = index_vec::IndexVec<I, T>;

/// A table that holds `value` for each element of `elements`. The other layers keep their state in such tables.
pub(crate) fn table_like<I: index_vec::Idx, T, V: Clone>(elements: &Table<I, T>, value: V) -> Table<I, V> {
    Table::from_vec(vec![value; elements.len()])
}

/// Anything in a layout that has a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Element {
    Section(SectionId),
    Points(PointsId),
    Signal(SignalId),
    Dwarf(DwarfId),
    Line(LineId),
    Neighbour(NeighbourId),
    Route(RouteId),
    Key(KeyId),
    Window(WindowId),
    LevelCrossing(LevelCrossingId),
}

/// The kinds of [`Element`], for looking up a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ElementKind {
    Section,
    Points,
    Signal,
    Dwarf,
    Line,
    Neighbour,
    Route,
    Key,
    Window,
    LevelCrossing,
}

impl ElementKind {
    /// The word for this kind in an error message.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Section => "section",
            Self::Points => "points",
            Self::Signal => "signal",
            Self::Dwarf => "dwarf",
            Self::Line => "line",
            Self::Neighbour => "neighbour",
            Self::Route => "route",
            Self::Key => "key",
            Self::Window => "window",
            Self::LevelCrossing => "level crossing",
        }
    }
}

/// The id of a kind of element that has names. That is every id but [`NodeId`].
pub(crate) trait ElementId: Copy + Into<Element> {
    const KIND: ElementKind;

    /// The id in `element`, where that is of this kind.
    fn from_element(element: Element) -> Option<Self>;
}

/// Ties each type of id to its variant of [`Element`] and of [`ElementKind`].
macro_rules! impl_element_id {
    ($($variant:ident($id:ty)),*) => {
        impl Element {
            pub fn kind(self) -> ElementKind {
                match self {
                    $(Self::$variant(_) => ElementKind::$variant,)*
                }
            }
        }

        $(
            impl From<$id> for Element {
                fn from(id: $id) -> Self {
                    Self::$variant(id)
                }
            }

            impl ElementId for $id {
                const KIND: ElementKind = ElementKind::$variant;

                fn from_element(element: Element) -> Option<Self> {
                    match element {
                        Element::$variant(id) => Some(id),
                        _ => None,
                    }
                }
            }
        )*
    };
}

impl_element_id!(
    Section(SectionId),
    Points(PointsId),
    Signal(SignalId),
    Dwarf(DwarfId),
    Line(LineId),
    Neighbour(NeighbourId),
    Route(RouteId),
    Key(KeyId),
    Window(WindowId),
    LevelCrossing(LevelCrossingId)
);
