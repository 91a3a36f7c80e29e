//! How ids are written to files, and read back.
//!
//! An id is stored as its element's name, since the order of a layout's tables may change from one version of the
//! program to the next. Serde hands no context to the values that it writes and reads, so [`with_names_of`] sets the
//! layout aside for the thread. Any type with ids in it can then derive `Serialize` and `Deserialize`.
//!
//! A file may name something that the layout lacks, such as a route that the search does not find. Serde cannot go on
//! after an error, so an unknown name is not treated as one:
//!
//! 1. [`deserialize_by_name`] yields a placeholder, and raises a flag.
//! 2. If the name is in a list that is read by [`drop_unknown_entries`], that drops the entry and lowers the flag.
//! 3. If the flag is still up at the end, [`read_with_names_of`] discards all that was read.
//!
//! So no placeholder ever reaches the caller.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::{
    DwarfId, KeyId, Layout, LevelCrossingId, LineId, NeighbourId, PointsId, RouteId, SectionId, SignalId, Station,
    WindowId,
};

const NO_LAYOUT: &str = "an element can be named only together with its layout";

thread_local! {
    /// The layout whose names are being written or read.
    static CURRENT_LAYOUT: RefCell<Option<Arc<Layout>>> = const { RefCell::new(None) };
    /// The value that is being read names something that the layout lacks, and holds a placeholder for it.
    static HAS_UNKNOWN_NAME: Cell<bool> = const { Cell::new(false) };
    /// How many entries [`drop_unknown_entries`] has dropped.
    static DROPPED_ENTRIES: Cell<usize> = const { Cell::new(0) };
}

/// Runs `write`, and has every id that it serialises written as its name at this station.
pub(crate) fn with_names_of<T>(station: &Station, write: impl FnOnce() -> T) -> T {
    let outer_layout = CURRENT_LAYOUT.replace(Some(station.shared_layout()));
    let result = write();
    CURRENT_LAYOUT.set(outer_layout);
    result
}

/// What [`read_with_names_of`] has read.
pub(crate) struct ReadValue<T> {
    pub value: T,
    /// How many entries [`drop_unknown_entries`] has left out of it.
    pub dropped_entries: usize,
}

/// Runs `read`, and has every name that it deserialises looked up at this station.
///
/// Returns none where an unknown name stood outside any list that is read with [`drop_unknown_entries`].
pub(crate) fn read_with_names_of<T>(station: &Station, read: impl FnOnce() -> T) -> Option<ReadValue<T>> {
    let value = with_names_of(station, read);
    let dropped_entries = DROPPED_ENTRIES.take();
    let has_unknown_name = HAS_UNKNOWN_NAME.take();
    if has_unknown_name { None } else { Some(ReadValue { value, dropped_entries }) }
}

/// Reads a list without the entries that name something unknown. It is meant for `#[serde(deserialize_with)]`.
pub(crate) fn drop_unknown_entries<'de, D, T>(deserializer: D) -> Result<Vec<T>, D::Error>
where
    D: Deserializer<'de>,
    T: Deserialize<'de>,
{
    let entries = Vec::<EntryIfKnown<T>>::deserialize(deserializer)?;
    Ok(entries.into_iter().filter_map(|EntryIfKnown(entry)| entry).collect())
}

/// One entry of a list, or none where the entry names something unknown.
struct EntryIfKnown<T>(Option<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for EntryIfKnown<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // The entry is judged by its own names alone, so the flag of the value round the list is set aside.
        let outer_flag = HAS_UNKNOWN_NAME.take();
        let entry = T::deserialize(deserializer)?;
        let has_unknown_name = HAS_UNKNOWN_NAME.replace(outer_flag);

        if has_unknown_name {
            DROPPED_ENTRIES.set(DROPPED_ENTRIES.get() + 1);
            return Ok(Self(None));
        }
        Ok(Self(Some(entry)))
    }
}

/// Serialises a value as the text that `to_text` makes of it with the current layout.
pub(crate) fn serialize_by_name<S: Serializer>(
    serializer: S,
    to_text: impl FnOnce(&Layout) -> String,
) -> Result<S::Ok, S::Error> {
    match with_current_layout(to_text) {
        Some(text) => text.serialize(serializer),
        None => Err(ser::Error::custom(NO_LAYOUT)),
    }
}

/// Deserialises a text, and has `find` make a value of it with the current layout.
///
/// Where `find` finds none, `placeholder` lets the reading go on.
pub(crate) fn deserialize_by_name<'de, D: Deserializer<'de>, T>(
    deserializer: D,
    placeholder: T,
    find: impl FnOnce(&Layout, &str) -> Option<T>,
) -> Result<T, D::Error> {
    let text = String::deserialize(deserializer)?;
    let Some(found) = with_current_layout(|layout| find(layout, &text)) else {
        return Err(de::Error::custom(NO_LAYOUT));
    };
    if found.is_none() {
        HAS_UNKNOWN_NAME.set(true);
    }
    Ok(found.unwrap_or(placeholder))
}

/// Returns none outside [`with_names_of`].
fn with_current_layout<T>(use_layout: impl FnOnce(&Layout) -> T) -> Option<T> {
    CURRENT_LAYOUT.with_borrow(|layout| layout.as_deref().map(use_layout))
}

macro_rules! store_by_name {
    ($($id:ty),*) => {$(
        impl Serialize for $id {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serialize_by_name(serializer, |layout| layout.name_of(*self).to_owned())
            }
        }

        impl<'de> Deserialize<'de> for $id {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserialize_by_name(deserializer, Self::new(0), |layout, name| layout.get(name))
            }
        }
    )*};
}

store_by_name!(SectionId, PointsId, SignalId, DwarfId, LineId, NeighbourId, RouteId, KeyId, WindowId, LevelCrossingId);

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::{ElementId, Table};

    fn assert_all_are_found<I: ElementId + index_vec::Idx, T>(layout: &Layout, table: &Table<I, T>) {
        for id in table.indices() {
            let name = layout.name_of(id);
            assert_eq!(layout.get(name), Some(id), "{}: {name}", layout.name);
        }
    }

    #[test]
    fn every_element_of_every_station_is_found_by_its_name() {
        for name in Station::built_in() {
            let station = Station::load(name).expect("it is built in");
            let layout = station.layout();
            assert_all_are_found(layout, &layout.sections);
            assert_all_are_found(layout, &layout.points);
            assert_all_are_found(layout, &layout.signals);
            assert_all_are_found(layout, &layout.dwarfs);
            assert_all_are_found(layout, &layout.lines);
            assert_all_are_found(layout, &layout.neighbours);
            assert_all_are_found(layout, &layout.routes);
            assert_all_are_found(layout, &layout.keys);
            assert_all_are_found(layout, &layout.windows);
        }
    }

    #[test]
    fn an_unknown_name_drops_its_entry_and_never_passes_for_another() {
        #[derive(Deserialize)]
        struct KnownRoutes(#[serde(deserialize_with = "drop_unknown_entries")] Vec<RouteId>);

        let station = Station::load("oerlikon").expect("it is built in");
        let known_route: RouteId = station.layout().find("A32-E2").expect("it exists");

        let read_list = || ron::from_str::<KnownRoutes>(r#"(["A32-Z9", "A32-E2"])"#).expect("it parses");
        let ReadValue { value: KnownRoutes(routes), dropped_entries } =
            read_with_names_of(&station, read_list).expect("the list is lenient");
        assert_eq!(routes, [known_route]);
        assert_eq!(dropped_entries, 1);

        let read_single_route = || ron::from_str::<RouteId>(r#""A32-Z9""#);
        assert!(read_with_names_of(&station, read_single_route).is_none());
    }
}
