//! Typed indices into a layout's tables.

use serde::{Deserialize, Serialize};

macro_rules! ids {
    ($($id:ident),*) => {$(
        index_vec::define_index_type! { pub struct $id = u32; }
    )*};
}

ids!(NodeId, SectionId, PointsId, SignalId, DwarfId, LineId, NeighbourId, RouteId, KeyId, WindowId);

/// A table with one entry for each element of a kind.
pub(crate) type Table<I, T> = index_vec::IndexVec<I, T>;

/// A table with `value` for each entry of `like`.
pub(crate) fn table_like<I: index_vec::Idx, T, V: Clone>(like: &Table<I, T>, value: V) -> Table<I, V> {
    Table::from_vec(vec![value; like.len()])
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
}

/// The kinds of [`Element`], for looking up a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Section,
    Points,
    Signal,
    Dwarf,
    Line,
    Neighbour,
    Route,
    Key,
    Window,
}

impl Kind {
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
        }
    }
}

/// An index that can be found by name and stand as an [`Element`].
pub(crate) trait Named: Copy + Into<Element> {
    const KIND: Kind;
    fn from_element(element: Element) -> Option<Self>;
}

macro_rules! named {
    ($($variant:ident($id:ty)),*) => {
        impl Element {
            pub fn kind(self) -> Kind {
                match self { $(Self::$variant(_) => Kind::$variant),* }
            }
        }
        $(
            impl From<$id> for Element {
                fn from(id: $id) -> Self {
                    Self::$variant(id)
                }
            }

            impl Named for $id {
                const KIND: Kind = Kind::$variant;

                fn from_element(element: Element) -> Option<Self> {
                    if let Element::$variant(id) = element { Some(id) } else { None }
                }
            }
        )*
    };
}

named!(
    Section(SectionId),
    Points(PointsId),
    Signal(SignalId),
    Dwarf(DwarfId),
    Line(LineId),
    Neighbour(NeighbourId),
    Route(RouteId),
    Key(KeyId),
    Window(WindowId)
);
