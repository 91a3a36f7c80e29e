//! What can be said against a cell or a setting.

use crate::base::Language;
use crate::railway::field::Service;
use crate::simulation::Setting;
use crate::simulation::timetable::{self, Cause, Column, Finding, Message};

#[derive(Clone, Debug)]
pub(crate) struct Doubt {
    pub place: Place,
    pub weight: Weight,
    /// The same clash is told at the other train's row. It is marked here too, but listed only there.
    pub is_echo: bool,
    words: Words,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Place {
    Cell { row: usize, column: Column },
    Setting(Setting),
}

/// The gravest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Weight {
    /// No shift can be begun until it is put right.
    Mistake,
    /// The shift can be worked, but not as it is booked.
    Clash,
    Note,
}

#[derive(Clone, Debug)]
enum Words {
    OfReader(Cause),
    Own(Message),
}

impl Doubt {
    pub(super) fn about_train(train: &Service, column: Column, weight: Weight, message: Message) -> Self {
        Self { place: Place::Cell { row: train.row, column }, weight, is_echo: false, words: Words::Own(message) }
    }

    pub(super) fn about_setting(setting: Setting, message: Message) -> Self {
        Self { place: Place::Setting(setting), weight: Weight::Mistake, is_echo: false, words: Words::Own(message) }
    }

    pub(super) fn echoed(self) -> Self {
        Self { is_echo: true, ..self }
    }

    pub fn row(&self) -> Option<usize> {
        match self.place {
            Place::Cell { row, .. } => Some(row),
            Place::Setting(_) => None,
        }
    }

    pub fn text(&self, language: Language) -> String {
        match &self.words {
            Words::OfReader(cause) => cause.text(language),
            Words::Own(message) => message.text(language),
        }
    }
}

impl From<Finding> for Doubt {
    fn from(finding: Finding) -> Self {
        use timetable::Doubt::{Duplicate, Other, SameName};
        let weight = match finding.cause {
            Cause::Error(_) => Weight::Mistake,
            Cause::Remark(Duplicate { .. } | SameName { .. } | Other(_)) => Weight::Clash,
            Cause::Remark(_) => Weight::Note,
        };
        Self {
            place: Place::Cell { row: finding.row, column: finding.column },
            weight,
            is_echo: false,
            words: Words::OfReader(finding.cause),
        }
    }
}
