//! Refusals: why an operation did nothing.
//!
//! The real desk stays silent when it refuses. Here a refusal is a value, which the app puts into words and a drill can
//! expect.

use serde::{Deserialize, Serialize};

use crate::layout::{Element, drop_unknown_entries};

/// A reason, with the things that it is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Refusal {
    pub reason: Reason,
    /// What is in the way, the main obstacle first.
    #[serde(deserialize_with = "drop_unknown_entries")]
    pub elements: Vec<Element>,
}

/// Defines [`Reason`] from a list of its variants, each with its word.
macro_rules! reasons {
    ($($reason:ident $word:literal,)*) => {
        /// Why an operation was refused. Each language says it in a sentence, as its message `refusal-WORD`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub(crate) enum Reason {
            $($reason,)*
        }

        impl Reason {
            #[cfg(test)]
            pub const ALL: &[Self] = &[$(Self::$reason,)*];

            /// The `reason` in the state's JSON.
            pub fn word(self) -> &'static str {
                match self {
                    $(Self::$reason => $word,)*
                }
            }
        }
    };
}

reasons! {
    AlreadySet "already_set",
    AlreadyStored "already_stored",
    AutomaticOff "automatic_off",
    BlockDisturbed "block_disturbed",
    Busy "busy",
    CannotTurn "cannot_turn",
    Conflict "conflict",
    ConsentUsed "consent_used",
    EmergencyStop "emergency_stop",
    HandPoints "hand_points",
    KeyOut "key_out",
    KeyWithTrip "key_with_trip",
    LetGoEarly "let_go_early",
    MainSignalBetween "main_signal_between",
    MustTurn "must_turn",
    NeedsEmergencyRelease "needs_emergency_release",
    Night "night",
    NoAcceptance "no_acceptance",
    NoDirection "no_direction",
    NoNumber "no_number",
    NoOrder "no_order",
    NoPower "no_power",
    NoRoom "no_room",
    NoRoute "no_route",
    NoSeal "no_seal",
    NoShuntingRoute "no_shunting_route",
    NotApplicable "not_applicable",
    NothingPlanned "nothing_planned",
    NothingSet "nothing_set",
    NothingToCouple "nothing_to_couple",
    NothingToPass "nothing_to_pass",
    NothingToTransfer "nothing_to_transfer",
    NotOccupiedEntry "not_occupied_entry",
    NoTrain "no_train",
    Occupied "occupied",
    OneWay "one_way",
    OrderUnconfirmed "order_unconfirmed",
    OtherKey "other_key",
    PointsLocked "points_locked",
    PointsLost "points_lost",
    PointsSecured "points_secured",
    PointsWrong "points_wrong",
    PrinterFailed "printer_failed",
    RepeatKey "repeat_key",
    Sealed "sealed",
    SectionClosed "section_closed",
    SignalAtStop "signal_at_stop",
    SignalClear "signal_clear",
    SignalFault "signal_fault",
    ThroughWorking "through_working",
    TimeLock "time_lock",
    TrainCannot "train_cannot",
    TrainExists "train_exists",
    TrainMoving "train_moving",
    TrainUnknown "train_unknown",
    TwoFields "two_fields",
    // The window says this in place of a reason that would name a hidden fault.
    Unexplained "unexplained",

    // Only a frame gives these.
    AlreadyReleased "already_released",
    BarrierOpen "barrier_open",
    ChooseDirection "choose_direction",
    EntryFirst "entry_first",
    KeyWithKeeper "key_with_keeper",
    LineBlocked "line_blocked",
    NoConsent "no_consent",
    NoRelease "no_release",
    NothingToBlock "nothing_to_block",
    NothingToRelease "nothing_to_release",
    OuterFirst "outer_first",
    PressFirst "press_first",
    PutBackFirst "put_back_first",
    ReverseFirst "reverse_first",
    RouteUsed "route_used",
    SwitchedIn "switched_in",
    SwitchedOut "switched_out",
    TrackMarked "track_marked",
    TrainNotIn "train_not_in",

    // These come of caps, and of calls about incidents.
    Capped "capped",
    KeyDown "key_down",
    EngineFailed "engine_failed",
    NeedsNoHelp "needs_no_help",
    NotAskedFor "not_asked_for",
    TrackClosed "track_closed",
    NotClosed "not_closed",
    LineHeld "line_held",
    LineInDoubt "line_in_doubt",
    NothingLost "nothing_lost",

    // These are about the level crossings of a desk.
    BarriersDisturbed "barriers_disturbed",
    BarriersHeld "barriers_held",
    BarriersLocked "barriers_locked",
    BarriersNotClosed "barriers_not_closed",
    BarriersTimeLock "barriers_time_lock",
    GuardNeeded "guard_needed",
    NotGuarded "not_guarded",
}

impl Reason {
    /// Whether its sentence says that something has failed.
    #[cfg(feature = "window")]
    pub fn names_a_fault(self) -> bool {
        matches!(
            self,
            Self::BarriersDisturbed
                | Self::BlockDisturbed
                | Self::NoPower
                | Self::PointsLost
                | Self::PrinterFailed
                | Self::SignalFault
        )
    }

    /// A refusal for this reason, about one element.
    pub fn on(self, element: impl Into<Element>) -> Refusal {
        Refusal { reason: self, elements: vec![element.into()] }
    }

    /// A refusal for this reason, about two elements. The main obstacle comes first.
    pub fn on_both(self, first: impl Into<Element>, second: impl Into<Element>) -> Refusal {
        Refusal { reason: self, elements: vec![first.into(), second.into()] }
    }
}

impl From<Reason> for Refusal {
    fn from(reason: Reason) -> Self {
        Self { reason, elements: Vec::new() }
    }
}
