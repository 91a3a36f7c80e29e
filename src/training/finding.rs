//! What the assessment has to say against an attempt.

use serde::Deserialize;

use crate::base::{Time, Translated};

/// One breach of the rules that the examiner has noticed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Finding {
    pub time: Time,
    pub breach: Breach,
    /// What happened, in one sentence with the names that are on the desk.
    pub text: Translated,
    /// The same with the layout file's names, by which drills and the commands know things.
    pub drill_text: Translated,
}

impl Finding {
    /// A finding whose text names nothing on the desk, or is the lesson's own.
    pub fn saying(time: Time, breach: Breach, text: Translated) -> Self {
        Self { time, breach, drill_text: text.clone(), text }
    }
}

/// Defines [`Breach`] from a list of variants, each with its word.
macro_rules! breaches {
    ($($(#[$doc:meta])* $breach:ident => $word:literal,)*) => {
        /// A kind of act that the apparatus allows but the rules forbid.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
        pub(crate) enum Breach {
            $($(#[$doc])* $breach,)*
        }

        impl Breach {
            pub const ALL: &[Self] = &[$(Self::$breach,)*];

            /// The breach's name in JSON, and in the ids of its messages: `breach-WORD` is its heading,
            /// `found-WORD` says what happened, and `rule-WORD` says what should have.
            pub fn word(self) -> &'static str {
                match self {
                    $(Self::$breach => $word,)*
                }
            }
        }
    };
}

breaches! {
    /// A train route was released by hand while a train could still run into it.
    ReleaseBeforeTrain => "release_before_train",
    /// A shunting route was released while vehicles were moving over it or towards it.
    ReleaseUnderMovement => "release_under_movement",
    /// The last dwarf before standing vehicles showed proceed.
    PastObstacle => "past_obstacle",
    /// Wagons were let roll by themselves before their whole way was open.
    FlyShunt => "fly_shunt",
    /// A train was let past a signal at stop without a track check.
    UncheckedTrack => "unchecked_track",
    /// Points that showed occupied were thrown without a track check.
    UncheckedPoints => "unchecked_points",
    /// A train was let past a signal at stop although nothing had failed.
    PassedWithoutCause => "passed_without_cause",
    /// A train was shunted past its exit signal, and then sent on.
    Unsignalled => "unsignalled",
    /// The line block was set aside without the neighbour's word that the line is clear.
    NoEnquiry => "no_enquiry",
    /// Automatic working stayed on towards a closed track.
    AutomaticLeftOn => "automatic_left_on",
    /// A train ran on to a closed track.
    ClosedTrack => "closed_track",
    /// An emergency key's seal was broken, and the key was never needed.
    NeedlessSeal => "needless_seal",
    /// A train left towards a neighbour that it is not bound for.
    WrongLine => "wrong_line",
    /// A train was kept waiting although its way was free.
    Delay => "delay",
    Accident => "accident",
    /// Something happened that this lesson forbids.
    Forbidden => "forbidden",
    /// A drill used one of the instructor's commands.
    InstructorsCommand => "instructors_command",

    // Those from here on came after version 1 of the lesson format. A new one goes at the end.
    /// The word that was got is for another line, which only shares a part of the train's way.
    WrongNeighbour => "wrong_neighbour",
    /// A train left without the line bell to its neighbour.
    NotRungOut => "not_rung_out",
    /// The line bell announced a train to a neighbour for whom there was none.
    WrongBell => "wrong_bell",
    /// A train left without its own number, towards a neighbour who is handed the numbers.
    WrongNumber => "wrong_number",
    /// A train that had no proper signal ran over points of a junction that were not secured.
    JunctionUnsecured => "junction_unsecured",
    /// A train that had no proper signal ran over points of a junction without its speed order.
    JunctionTooFast => "junction_too_fast",
    /// The station staff were never sent to a failed lamp.
    LampNotChanged => "lamp_not_changed",
    /// The technician was never called to a fault.
    FaultNotReported => "fault_not_reported",
    /// A track was given to a gang without being known to be clear.
    ClosedUnchecked => "closed_unchecked",
    /// A movement could be signalled into a track in which a gang was at work.
    UnprotectedWorks => "unprotected_works",
    /// A track was to be reopened before the foreman had reported it clear.
    ReopenedEarly => "reopened_early",
    /// A train ran on to a speed restriction without a timely order.
    NoSlowOrder => "no_slow_order",
    /// No help was asked for a train whose engine had failed.
    NoHelp => "no_help",
    /// A helper engine was sent where it could not reach its train.
    HelperAstray => "helper_astray",
    /// The neighbour was not told of a train without its tail lamp.
    NeighbourNotWarned => "neighbour_not_warned",
    /// A line was given back or used before the last train off it was known to be complete.
    LineInDoubt => "line_in_doubt",
    /// A driver's read-back of a written order was wrong, and was confirmed.
    WrongReadBack => "wrong_read_back",
    /// A lesson's question about a signal or a lamp was answered wrongly.
    Misread => "misread",
    /// A train was ordered past a signal towards a failed level crossing, with neither an order for that nor a guard.
    CrossingWithoutOrder => "crossing_without_order",
}

impl Breach {
    /// The breach whose [`word`](Self::word) this is.
    pub fn named(word: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|breach| breach.word() == word)
    }

    /// Whether the examiner knew this breach when lessons had format version 1.
    pub fn was_in_version_1(self) -> bool {
        self <= Self::InstructorsCommand
    }

    /// Whether the attempt cannot go on after this breach. No lesson can tolerate such a one.
    pub fn stops_the_attempt(self) -> bool {
        matches!(self, Self::Accident | Self::ClosedTrack | Self::InstructorsCommand)
    }
}
