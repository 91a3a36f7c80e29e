//! What is wrong with a layout or still missing from it, each with its tiles and, where one is obvious, a fix.
//!
//! | file | job |
//! | --- | --- |
//! | [`locating`] | finds the thing and the tiles that a flaw of the builder's is about |
//! | [`fixing`] | finds the edit that mends it |
//! | [`lacks`] | finds what a layout needs to be of use, although the builder takes it without |
//! | [`wording`] | says it all in the user's language |

mod fixing;
mod lacks;
mod locating;
mod wording;

use super::edits::Edit;
use super::following::Surveyed;
use super::sheet::Sheet;
use super::survey::Survey;
use super::things::Thing;
use crate::layout::build::Flaw;
use crate::layout::{GroupFunction, Layout, Tile};

/// One entry of the editor's list of problems.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Problem {
    pub severity: Severity,
    /// There are none where it concerns the whole station.
    pub tiles: Vec<Tile>,
    /// What to select in order to mend it.
    pub thing: Option<Thing>,
    pub fix: Option<Fix>,
    cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Severity {
    /// The layout is refused until it is mended.
    Error,
    /// The layout is accepted, but something cannot be done at it.
    Remark,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Cause {
    Flaw(Flaw),
    /// The builder takes this for a meeting that wants points, but no points would fit it.
    Tangle,
    /// A frame refers to an element that is not there.
    UnknownInFrame(String),
    Lack(Lack),
}

/// What a layout needs to be of use.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Lack {
    Track,
    Signals,
    Lines,
    Platform,
    /// Trains may come in by the line with this name, and no signal stops them.
    EntrySignal(String),
    /// No signal lets trains out of the platform track with this name.
    ExitSignal(String),
    Key(GroupFunction),
}

/// An edit that mends a problem.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fix {
    pub edit: Edit,
    remedy: Remedy,
}

/// What a fix does, for the label of its button.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Remedy {
    Remove,
    TurnRound,
    MoveAside,
    Rename,
    UseName(String),
    LeaveOut(String),
    NamePoints,
    NameSection,
    Straighten,
    GrowMosaic,
    UsualValue,
    TakeSections,
    AddJoint,
    AddLine,
    AddPlatform,
    AddSignal,
    AddKey,
    AddCircuit,
    MakeMainSignal,
    ThrowByHand,
}

impl Remedy {
    fn by(self, edit: Edit) -> Option<Fix> {
        Some(Fix { edit, remedy: self })
    }
}

impl Problem {
    /// Whether it is mended in the text of the frame.
    pub fn is_in_frame(&self) -> bool {
        matches!(self.cause, Cause::Flaw(Flaw::Frame(_)) | Cause::UnknownInFrame(_))
    }
}

/// A layout with what was built of it, in which problems are looked for.
#[derive(Clone, Copy)]
struct Inspection<'a> {
    sheet: &'a Sheet,
    survey: &'a Survey,
    layout: &'a Layout,
}

/// The problems for the builder's flaws, and then the remarks.
pub(super) fn find(surveyed: &Surveyed, layout: &Layout, flaws: Vec<Flaw>) -> Vec<Problem> {
    let inspection = Inspection { sheet: &surveyed.sheet, survey: &surveyed.survey, layout };
    let mut problems: Vec<Problem> = Vec::new();
    for flaw in flaws {
        if let Some(problem) = inspection.problem_for(flaw, !problems.is_empty())
            && !problems.contains(&problem)
        {
            problems.push(problem);
        }
    }
    problems.extend(inspection.remarks());
    problems
}
