//! The difference between two states of the desk.

use serde::{Deserialize, Serialize};

use super::{
    DeskShown, DwarfShown, Indications, KeyShown, Lamp, LineShown, PointsShown, Print, Refusal, RouteShown,
    SectionShown, SignalShown,
};
use crate::layout::{DwarfId, KeyId, LineId, PointsId, SectionId, SignalId, WindowId, known_only};

macro_rules! changes {
    (
        tables { $($table:ident: $entry:ident($id:ty, $shown:ty),)* }
        wholes { $($whole:ident: $value:ident($(#[$reading:meta])? $type:ty),)* }
    ) => {
        #[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub(crate) enum Change {
            $($entry($id, $shown),)*
            $($value($(#[$reading])? $type),)*
            /// The printer's strip keeps this many lines, and gets these.
            Strip(usize, #[serde(deserialize_with = "known_only")] Vec<Print>),
        }

        impl Indications {
            /// What makes `before` into this. Without a `before` that is everything.
            pub fn changes_since(&self, before: Option<&Self>) -> Vec<Change> {
                let Self { $($table,)* $($whole,)* printer } = self;
                let mut changes = Vec::new();
                $(if before.is_none_or(|before| before.$table != *$table) {
                    let differs = |id: $id| before.is_none_or(|before| before.$table[id] != $table[id]);
                    let changed = $table.indices().filter(|id| differs(*id));
                    changes.extend(changed.map(|id| Change::$entry(id, Clone::clone(&$table[id]))));
                })*
                $(if before.is_none_or(|before| before.$whole != *$whole) {
                    changes.push(Change::$value(Clone::clone($whole)));
                })*
                let strip = before.map_or(&[][..], |before| &before.printer);
                if strip != printer {
                    let kept = strip.iter().zip(printer).take_while(|(old, new)| old == new).count();
                    changes.push(Change::Strip(kept, printer[kept..].to_vec()));
                }
                changes
            }

            pub fn apply(&mut self, change: &Change) {
                match change {
                    $(Change::$entry(id, shown) => self.$table[*id].clone_from(shown),)*
                    $(Change::$value(value) => self.$whole.clone_from(value),)*
                    Change::Strip(kept, lines) => {
                        self.printer.truncate(*kept);
                        self.printer.extend_from_slice(lines);
                    }
                }
            }
        }
    };
}

// Recordings are made of these names, so none may change. A new field of `Indications` gets a line here, and a new
// field of one of its parts gets `#[serde(default)]`.
changes! {
    tables {
        signals: Signal(SignalId, SignalShown),
        dwarfs: Dwarf(DwarfId, DwarfShown),
        points: Points(PointsId, PointsShown),
        sections: Section(SectionId, SectionShown),
        lines: Line(LineId, LineShown),
        keys: Key(KeyId, KeyShown),
        windows: Window(WindowId, Lamp),
    }
    wholes {
        desk: Desk(DeskShown),
        routes: Routes(#[serde(deserialize_with = "known_only")] Vec<RouteShown>),
        refusal: Refusal(Option<Refusal>),
    }
}
