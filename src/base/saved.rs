//! What the types share in which a simulation's state is saved. `docs/recording.md` has the rules for them.

use std::collections::BTreeMap;

use index_vec::{Idx, IndexVec};

/// Defines a struct that is part of the saved state.
///
/// The fields in the first braces are always written. Each one `with defaults` is left out where it has its type's
/// default, and gets that where a file lacks it. A new field belongs there, so that older files can still be read.
macro_rules! saved {
    (
        $(#[$meta:meta])*
        $visibility:vis struct $name:ident {
            $($(#[$required_meta:meta])* $required_visibility:vis $required:ident: $required_type:ty,)*
        } with defaults {
            $($(#[$optional_meta:meta])* $optional_visibility:vis $optional:ident: $optional_type:ty,)*
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        $visibility struct $name {
            $($(#[$required_meta])* $required_visibility $required: $required_type,)*
            $(
                $(#[$optional_meta])*
                #[serde(default, skip_serializing_if = "crate::base::is_default")]
                $optional_visibility $optional: $optional_type,
            )*
        }
    };
}
pub(crate) use saved;

/// Why a saved state cannot be that of its station.
pub(crate) type Misfit = String;

pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// The entries of a table that `save` has anything to say about.
pub(crate) fn sparse<I: Idx, T, S>(table: &IndexVec<I, T>, save: impl Fn(I, &T) -> Option<S>) -> BTreeMap<I, S> {
    let mut entries = BTreeMap::new();
    for (id, value) in table.iter_enumerated() {
        if let Some(saved) = save(id, value) {
            entries.insert(id, saved);
        }
    }
    entries
}

/// The places in a table whose values `is_listed` picks.
pub(crate) fn listed<I: Idx, T>(table: &IndexVec<I, T>, is_listed: impl Fn(&T) -> bool) -> Vec<I> {
    table.iter_enumerated().filter(|(_, value)| is_listed(value)).map(|(id, _)| id).collect()
}
