//! Ids are stored as their elements' names, since the order of a layout's tables may change from one version of
//! the program to the next.
//!
//! Serde hands no context to the values that it writes and reads, so [`with_names`] sets the layout aside for the
//! thread. Any type with ids in it can then derive `Serialize` and `Deserialize`.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::{DwarfId, KeyId, Layout, LineId, NeighbourId, PointsId, RouteId, SectionId, SignalId, Station, WindowId};

const NO_LAYOUT: &str = "an element can be named only together with its layout";

thread_local! {
    static LAYOUT: RefCell<Option<Arc<Layout>>> = const { RefCell::new(None) };
    /// The value that is being read names something that the layout lacks, and holds a stand-in for it.
    static SPOILT: Cell<bool> = const { Cell::new(false) };
    static LEFT_OUT: Cell<usize> = const { Cell::new(0) };
}

/// Runs `write` with ids spelt as in this station.
pub(crate) fn with_names<T>(station: &Station, write: impl FnOnce() -> T) -> T {
    let outer = LAYOUT.replace(Some(station.0.clone()));
    let result = write();
    LAYOUT.set(outer);
    result
}

/// Runs `read` with names looked up in this station, and counts the entries that [`known_only`] left out.
/// None where an unknown name stood outside any such list.
pub(crate) fn read_names<T>(station: &Station, read: impl FnOnce() -> T) -> Option<(T, usize)> {
    let result = with_names(station, read);
    let left_out = LEFT_OUT.take();
    (!SPOILT.take()).then_some((result, left_out))
}

/// Reads a list without the entries that name something unknown, such as a route that the search no longer finds.
pub(crate) fn known_only<'de, D: Deserializer<'de>, T: Deserialize<'de>>(from: D) -> Result<Vec<T>, D::Error> {
    struct Known<T>(Option<T>);
    impl<'de, T: Deserialize<'de>> Deserialize<'de> for Known<T> {
        fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
            let outer = SPOILT.take();
            let entry = T::deserialize(from)?;
            let spoilt = SPOILT.replace(outer);
            LEFT_OUT.set(LEFT_OUT.get() + usize::from(spoilt));
            Ok(Self((!spoilt).then_some(entry)))
        }
    }
    Ok(Vec::<Known<T>>::deserialize(from)?.into_iter().filter_map(|known| known.0).collect())
}

/// Stores a value as the text that `spell` makes of it.
pub(crate) fn spell<S: Serializer>(to: S, spell: impl FnOnce(&Layout) -> String) -> Result<S::Ok, S::Error> {
    let text = LAYOUT.with_borrow(|layout| layout.as_deref().map(spell));
    text.ok_or_else(|| ser::Error::custom(NO_LAYOUT))?.serialize(to)
}

/// Reads a value from its text. Where `find` finds none, `stand_in` lets the reading go on; it is never handed out.
pub(crate) fn look_up<'de, D: Deserializer<'de>, T>(
    from: D,
    stand_in: T,
    find: impl FnOnce(&Layout, &str) -> Option<T>,
) -> Result<T, D::Error> {
    let text = String::deserialize(from)?;
    let found = LAYOUT.with_borrow(|layout| layout.as_deref().map(|layout| find(layout, &text)));
    let found = found.ok_or_else(|| de::Error::custom(NO_LAYOUT))?;
    SPOILT.set(SPOILT.get() || found.is_none());
    Ok(found.unwrap_or(stand_in))
}

macro_rules! stored_by_name {
    ($($id:ty),*) => {$(
        impl Serialize for $id {
            fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                spell(to, |layout| layout.name_of(*self).to_owned())
            }
        }

        impl<'de> Deserialize<'de> for $id {
            fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                look_up(from, Self::new(0), |layout, name| layout.get(name))
            }
        }
    )*};
}

stored_by_name!(SectionId, PointsId, SignalId, DwarfId, LineId, NeighbourId, RouteId, KeyId, WindowId);

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::{Named, Table};

    #[test]
    fn every_element_of_every_station_is_found_by_its_name() {
        fn all_found<I: Named + index_vec::Idx, T>(layout: &Layout, table: &Table<I, T>) {
            for id in table.indices() {
                assert_eq!(layout.get(layout.name_of(id)), Some(id), "{}: {}", layout.name, layout.name_of(id));
            }
        }
        for name in Station::built_in() {
            let layout = &*Station::load(name).expect("it is built in").0;
            all_found(layout, &layout.sections);
            all_found(layout, &layout.points);
            all_found(layout, &layout.signals);
            all_found(layout, &layout.dwarfs);
            all_found(layout, &layout.lines);
            all_found(layout, &layout.neighbours);
            all_found(layout, &layout.routes);
            all_found(layout, &layout.keys);
            all_found(layout, &layout.windows);
        }
    }

    #[test]
    fn an_unknown_name_drops_its_entry_and_never_passes_for_another() {
        #[derive(Deserialize)]
        struct List(#[serde(deserialize_with = "known_only")] Vec<RouteId>);

        let station = Station::load("oerlikon").expect("it is built in");
        let read = read_names(&station, || ron::from_str::<List>(r#"(["A32-Z9", "A32-E2"])"#).expect("it parses"));
        let (List(routes), left_out) = read.expect("the list is lenient");
        assert_eq!((routes, left_out), (vec![station.0.find("A32-E2").expect("it exists")], 1));
        assert!(read_names(&station, || ron::from_str::<RouteId>(r#""A32-Z9""#)).is_none());
    }
}
