//! Problems, fixes and syntax errors in the user's language.
//!
//! The message for a variant is named after it, such as `flaw-FacesEnd`, and is given the variant's names.

use std::fmt::Debug;

use super::{Cause, Fix, Lack, Problem, Remedy};
use crate::base::{Argument, Language, Offer, SyntaxCause, SyntaxError};
use crate::layout::build::{Flaw, FrameFlaw, Misplacement, PathFlaw, limits};
use crate::layout::editing::fields::message_for_field;
use crate::layout::editing::pieces::Piece;
use crate::layout::editing::things::Kind;

/// The names that a message is given, as `$name`, `$other` and `$third`.
type Names = Vec<String>;

fn names<const COUNT: usize>(names: [&dyn ToString; COUNT]) -> Names {
    names.iter().map(|name| name.to_string()).collect()
}

/// The message `PREFIX-Variant`, filled in.
fn say(language: Language, prefix: &str, variant: &dyn Debug, names: &[String]) -> String {
    let variant: String = format!("{variant:?}").chars().take_while(char::is_ascii_alphanumeric).collect();
    let arguments: Vec<(&str, &dyn Argument)> =
        ["name", "other", "third"].into_iter().zip(names).map(|(key, name)| (key, name as &dyn Argument)).collect();
    language.text_with(&format!("{prefix}-{variant}"), &arguments)
}

impl Problem {
    pub fn text(&self, language: Language) -> String {
        match &self.cause {
            Cause::Flaw(Flaw::Frame(flaw)) => say(language, "flaw-frame", flaw, &names_in_frame_flaw(flaw)),
            Cause::Flaw(Flaw::AutomaticPath { flaw, .. }) => {
                say(language, "flaw-path", flaw, &names_in_path_flaw(flaw))
            }
            Cause::Flaw(Flaw::LevelCrossing { name, misplacement }) => {
                say(language, "flaw-road", misplacement, &names_in_misplacement(language, name, misplacement))
            }
            Cause::Flaw(flaw) => say(language, "flaw", flaw, &names_in_flaw(language, flaw)),
            Cause::Tangle => language.text("flaw-Tangle"),
            Cause::UnknownInFrame(name) => say(language, "flaw", &self.cause, &names([name])),
            Cause::Lack(lack) => say(language, "flaw-lack", lack, &names_in_lack(language, lack)),
        }
    }
}

fn names_in_flaw(language: Language, flaw: &Flaw) -> Names {
    match flaw {
        Flaw::Size => names([&limits::MAX_SIDE_TILES]),
        Flaw::Rule { field, allowed, .. } => {
            names([&language.text(&message_for_field(Kind::Rules, field)), allowed.start(), allowed.end()])
        }
        Flaw::LongList { field } => names([field, &limits::MAX_LIST_ENTRIES]),
        Flaw::TooMuchTrack => names([&limits::MAX_TILES]),
        Flaw::SectionLength { name } => names([name, limits::SECTION_METRES.end()]),
        Flaw::BadName { name } => names([name, &limits::MAX_NAME_CHARACTERS]),
        Flaw::ManyPlaces { name } => names([name, &limits::MAX_PLACES]),
        Flaw::PointsSpeed { name } => names([name, &limits::MIN_POINTS_SPEED_KMH]),
        Flaw::TooManyRoutes { name, limit } => names([name, limit]),
        Flaw::MisplacedWindow { name } => names([name, limits::WINDOW_WIDTHS.start(), limits::WINDOW_WIDTHS.end()]),
        Flaw::MisplacedLabel { .. } => names([limits::LETTER_HEIGHTS.start(), limits::LETTER_HEIGHTS.end()]),
        Flaw::OwnPlace { name, place: other }
        | Flaw::DuplicatePlace { name, place: other }
        | Flaw::SecondJunction { name, other, .. }
        | Flaw::NotClearOf { name, dwarf: other }
        | Flaw::SecondSection { name, other }
        | Flaw::NoSuchRoute { from: name, to: other, .. }
        | Flaw::SecondKey { name, other } => names([name, other]),
        Flaw::DuplicateName { name, .. }
        | Flaw::UnknownName { name, .. }
        | Flaw::NamelessPlace { name }
        | Flaw::NoJunction { name, .. }
        | Flaw::NoTrack { name, .. }
        | Flaw::OnJunction { name, .. }
        | Flaw::SecondSignal { name, .. }
        | Flaw::FacesEnd { name, .. }
        | Flaw::LineOutOfOrder { name }
        | Flaw::MisplacedContact { name }
        | Flaw::NoRouteFrom { name }
        | Flaw::MisplacedBlockSignal { name }
        | Flaw::NoTargets { name }
        | Flaw::KeyOffDesk { name } => names([name]),
        Flaw::ShortRun
        | Flaw::TrackOffDesk { .. }
        | Flaw::CrookedTrack { .. }
        | Flaw::BadLink { .. }
        | Flaw::UnnamedMeeting { .. }
        | Flaw::CrossingBetweenTiles { .. }
        | Flaw::JointOffTrack { .. }
        | Flaw::NoSection { .. }
        | Flaw::MisplacedInstrument { .. }
        | Flaw::LevelCrossing { .. }
        | Flaw::AutomaticPath { .. }
        | Flaw::Frame(_) => Names::new(),
    }
}

fn names_in_frame_flaw(flaw: &FrameFlaw) -> Names {
    match flaw {
        FrameFlaw::Corners | FrameFlaw::PartsOfDesk => Names::new(),
        FrameFlaw::SecondShuntingSignal { name, .. }
        | FrameFlaw::UnworkedShuntingSignal { name }
        | FrameFlaw::BadPredecessor { name }
        | FrameFlaw::NoSections { name }
        | FrameFlaw::NoColumn { name }
        | FrameFlaw::NoLever { name }
        | FrameFlaw::UnworkedRoute { name }
        | FrameFlaw::NoCircuit { name } => names([name]),
        FrameFlaw::LeverBothWays { name, points } => names([name, points]),
        FrameFlaw::NoWay { from, signal, to } => names([from, signal, to]),
    }
}

fn names_in_path_flaw(flaw: &PathFlaw) -> Names {
    match flaw {
        PathFlaw::NoEntry | PathFlaw::Digit => Names::new(),
        PathFlaw::NoTrainRoute { from, to } => names([from, to]),
        PathFlaw::UnknownTrigger { trigger, .. } | PathFlaw::TriggerElsewhere { trigger } => names([trigger]),
    }
}

fn names_in_misplacement(language: Language, name: &str, misplacement: &Misplacement) -> Names {
    match misplacement {
        Misplacement::KeyInRoad(other, _) | Misplacement::SecondRoad(other, _) | Misplacement::NoCircuit(other) => {
            names([&name, other])
        }
        Misplacement::Seconds(field) => {
            let range = format!("{}–{}", limits::BARRIER_SECONDS.start(), limits::BARRIER_SECONDS.end());
            names([&name, &language.text(&message_for_field(Kind::LevelCrossing, field)), &range])
        }
        _ => names([&name]),
    }
}

fn names_in_lack(language: Language, lack: &Lack) -> Names {
    match lack {
        Lack::EntrySignal(name) | Lack::ExitSignal(name) => names([name]),
        Lack::Key(function) => names([&Piece::Key(*function).title(language)]),
        Lack::Track | Lack::Signals | Lack::Lines | Lack::Platform => Names::new(),
    }
}

impl Fix {
    /// The label of its button.
    pub fn text(&self, language: Language) -> String {
        let names = match &self.remedy {
            Remedy::UseName(name) | Remedy::LeaveOut(name) => names([name]),
            _ => Names::new(),
        };
        say(language, "mosaic-fix", &self.remedy, &names)
    }
}

impl SyntaxError {
    /// A sentence that begins with the place.
    pub fn text(&self, language: Language) -> String {
        let cause = self.cause_in(language);
        language.text_with("flaw-syntax", &[("line", &self.line), ("column", &self.column), ("cause", &cause)])
    }

    fn cause_in(&self, language: Language) -> String {
        use ron::Error as Ron;

        let about = |id: &str, name: &str| language.text_with(&format!("flaw-syntax-{id}"), &[("name", &name)]);
        let error = match &self.cause {
            SyntaxCause::Version { found, .. } => return about("version", &found.to_string()),
            SyntaxCause::Nesting => return about("nesting", ""),
            SyntaxCause::Ron(error) => error,
        };
        match error {
            Ron::NoSuchStructField { expected, found, .. } | Ron::NoSuchEnumVariant { expected, found, .. } => {
                match Offer::for_name(found, expected.iter().copied()) {
                    Offer::Nearest(nearest) => format!("{} {}", about("unknown", found), about("nearest", &nearest)),
                    Offer::All(all) => format!("{} {}", about("unknown", found), about("choices", &all.join(", "))),
                    Offer::Nothing => about("unknown", found),
                }
            }
            Ron::MissingStructField { field, .. } => about("missing", field),
            Ron::DuplicateStructField { field, .. } => about("twice", field),
            Ron::ExpectedComma | Ron::ExpectedArrayEnd | Ron::ExpectedStructLikeEnd => about("comma", ""),
            Ron::ExpectedInteger | Ron::IntegerOutOfBounds | Ron::InvalidIntegerDigit { .. } => about("whole", ""),
            Ron::ExpectedFloat => about("number", ""),
            Ron::ExpectedBoolean => about("flag", ""),
            Ron::ExpectedString | Ron::ExpectedStringEnd => about("text", ""),
            Ron::ExpectedArray => about("list", ""),
            Ron::ExpectedDifferentStructName { .. } => about("kind", ""),
            Ron::Eof | Ron::UnclosedBlockComment => about("end", ""),
            _ => about("other", ""),
        }
    }
}
