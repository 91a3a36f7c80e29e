//! Whose business each order is, and who says each reply.

use crate::layout::{Layout, LineId, Seat};
use crate::railway::field::conversation::{CallReply, Party};
use crate::railway::field::faults::Helper;
use crate::railway::field::measure::Measure;
use crate::railway::field::orders::{Call, Order};
#[cfg(feature = "window")]
use crate::railway::field::{incident_report::IncidentReport, news::Reply};

impl Order {
    /// To whom the signaller says this. None for the instructor's orders, and for what names only an order's number.
    pub fn party(&self, layout: &Layout) -> Option<Party> {
        if self.seat() != Seat::Signaller {
            return None;
        }
        match self {
            Self::Tell(train, _) => Some(Party::Driver(train.clone())),
            Self::Enquire(line) | Self::Grant(line) => Some(neighbour_on(layout, *line)),
            Self::Inspect(_) | Self::Throw(_) | Self::Wedge(..) | Self::Form { .. } => Some(Party::Staff),
            Self::SendHelper(helper, _) => Some((*helper).into()),
            Self::Measure(measure) => Some(measure.party(layout)),
            Self::Call(call) => call.party(),
            _ => None,
        }
    }

    /// What becomes of this order when it is said to `party`. Whoever can repair things takes any fault report.
    pub fn said_to(self, party: &Party, layout: &Layout) -> Self {
        match (&self, party) {
            (Self::SendHelper(_, part), Party::Staff) => Self::SendHelper(Helper::Staff, *part),
            (Self::SendHelper(_, part), Party::Technician) => Self::SendHelper(Helper::Technician, *part),
            _ if self.party(layout).is_some_and(|right| right.is(party)) => self,
            _ => Self::Call(Call::Misdirected(party.clone(), Box::new(self))),
        }
    }
}

impl Measure {
    fn party(&self, layout: &Layout) -> Party {
        match self {
            Self::Close(_) | Self::Reopen(_) => Party::Foreman,
            Self::Guard(_) | Self::Unguard(_) => Party::Staff,
            Self::Assist(_) => Party::Control,
            Self::Count(train) => Party::Driver(train.clone()),
            Self::Warn(line) | Self::Fetch(line) | Self::Free(line) => neighbour_on(layout, *line),
        }
    }
}

impl Call {
    fn party(&self) -> Option<Party> {
        match self {
            Self::Ring(party) | Self::Answer(party) | Self::Misdirected(party, _) => Some(party.clone()),
            Self::Dictate(form) => Some(Party::Driver(form.train.clone())),
            Self::Confirm(train) | Self::Correct(train, _) => Some(Party::Driver(train.clone())),
            Self::Withdraw(_) => None,
        }
    }
}

#[cfg(feature = "window")]
impl Reply {
    pub fn speaker(&self, layout: &Layout) -> Party {
        match self {
            Self::Inspecting(_) | Self::Inspected(..) => Party::Staff,
            Self::Coming(helper, _) | Self::NothingFound(helper, _) => (*helper).into(),
            Self::AsksForLine(line) | Self::Granted(line) => neighbour_on(layout, *line),
            Self::Incident(report) => report.speaker(layout),
            Self::Call(reply) => reply.speaker(),
        }
    }
}

#[cfg(feature = "window")]
impl IncidentReport {
    fn speaker(&self, layout: &Layout) -> Party {
        use IncidentReport::*;
        match self {
            TrackWanted(..) | WorkBegun(_) | StillAtWork(_) | WorkDone(_) | Reopened(_) => Party::Foreman,
            Restricted(_) | RestrictionLifted(_) => Party::Foreman,
            HelperComing(..) | NoHelper(_) => Party::Control,
            NoTailLamp(..) | GuardComing(_) | Guarded(_) | GuardGone(_) => Party::Staff,
            HeldAtCrossing(train, _) => Party::Driver(train.clone()),
            EngineFailed(train, _) | HelperCoupled(train) | EngineWorks(train) => Party::Driver(train.clone()),
            Counting(train) | Complete(train) | WagonMissing(train, _) => Party::Driver(train.clone()),
            HelperWaits(_, line) | LineHeld(line) | StillHeld(line) | LineFreed(line) => neighbour_on(layout, *line),
            Searching(line) | Searched(line) => neighbour_on(layout, *line),
        }
    }
}

impl CallReply {
    pub fn speaker(&self) -> Party {
        match self {
            Self::Greeting(party, _) | Self::NoAnswer(party) | Self::Referral { asked: party, .. } => party.clone(),
            Self::ReadBack(order)
            | Self::Confirmed(order)
            | Self::Obeyed(order)
            | Self::Kept(order)
            | Self::Void(order)
            | Self::Withdrawn(order) => Party::Driver(order.driver().clone()),
        }
    }
}

fn neighbour_on(layout: &Layout, line: LineId) -> Party {
    Party::Neighbour(layout.lines[line].neighbour)
}
