//! The topics of practice, and the faults, procedures and findings that belong to each.

use clap::ValueEnum;

use crate::base::Language;
use crate::layout::Layout;
use crate::railway::field::{Fault, FaultKind, Instruction, Measure, Order};

/// A new topic goes at the end, since a topic's place decides what is drawn for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub(crate) enum PracticeTopic {
    /// Entries and exits
    Trains,
    /// Two trains from opposite sides
    Crossing,
    /// Three trains at once
    Rush,
    /// A train to or from the sidings
    Shunting,
    /// A track that is closed
    Closure,
    /// A signal that has failed
    Signal,
    /// A track circuit that has failed
    Circuit,
    /// Points that have failed
    Points,
    /// A line block that has failed
    Block,
    /// An engine that has failed
    Engine,
    /// A missing tail lamp
    Tail,
    /// A temporary speed restriction
    Slow,
}

impl PracticeTopic {
    pub fn all() -> impl Iterator<Item = Self> {
        Self::value_variants().iter().copied()
    }

    /// Its name on the command line, and in the messages `practice-WORD`, `-about` and `-briefing`.
    pub fn word(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    pub fn title(self, language: Language) -> String {
        language.text(&format!("practice-{}", self.word()))
    }

    /// The topic of an exercise with this lesson id.
    #[cfg(feature = "window")]
    pub fn of_id(id: &str) -> Option<Self> {
        let word = id.strip_prefix(super::ID_PREFIX)?.strip_prefix('-')?.rsplit('-').next()?;
        Self::from_str(word, false).ok()
    }

    /// Whether a station has what the topic is about.
    pub fn suits(self, layout: &Layout) -> bool {
        let can_happen = |kind: &FaultKind| Fault::all_of(*kind, layout).next().is_some();
        let has_equipment = match self {
            Self::Trains | Self::Rush => true,
            // At a terminus, all trains come from one side.
            Self::Crossing => {
                layout.lines.iter().any(|line| layout.lines.iter().any(|other| other.outward != line.outward))
            }
            Self::Shunting => layout.sections.iter().any(|section| section.is_for_stabling),
            Self::Closure => layout.sections.iter().filter(|section| section.has_platform).count() > 1,
            // A semaphore clears whatever has become of its lamp.
            Self::Signal if layout.frame.is_mechanical => false,
            _ => self.fault_kinds().iter().any(can_happen),
        };
        has_equipment && !layout.journeys().is_empty()
    }

    /// One of these befalls the first train. Empty for a topic of everyday work.
    pub(super) fn fault_kinds(self) -> &'static [FaultKind] {
        match self {
            Self::Trains | Self::Crossing | Self::Rush | Self::Shunting | Self::Closure => &[],
            Self::Signal => &[FaultKind::Lamp, FaultKind::Fuse],
            Self::Circuit => &[FaultKind::Track],
            Self::Points => &[FaultKind::Points, FaultKind::Obstruction],
            Self::Block => &[FaultKind::Block, FaultKind::Counter],
            Self::Engine => &[FaultKind::Engine],
            Self::Tail => &[FaultKind::Tail, FaultKind::Parting],
            Self::Slow => &[FaultKind::Slow],
        }
    }

    /// Whether an order shows that the topic's fault had to be dealt with, and was not simply gone round.
    pub(super) fn is_procedure(self, order: &Order) -> bool {
        match self {
            Self::Trains | Self::Crossing | Self::Rush | Self::Shunting | Self::Closure => false,
            Self::Signal | Self::Circuit => matches!(order, Order::Inspect(_)),
            Self::Points => matches!(order, Order::Wedge(..)),
            Self::Block => matches!(order, Order::Enquire(_) | Order::Grant(_)),
            Self::Engine => matches!(order, Order::Measure(Measure::Assist(_))),
            Self::Tail => matches!(order, Order::Measure(Measure::Warn(_))),
            Self::Slow => matches!(order, Order::Tell(_, Instruction::Slow(_))),
        }
    }
}
