//! Simple questions about one train.

use crate::layout::{Layout, LineId, SectionId};
use crate::railway::field::{Assistance, CallProgress, Doing, Service, TrainView};

/// The timetable row of a train that the signaller can work. None for other vehicles, for a train that cannot move,
/// and for a helper engine, which goes where no plan leads.
pub(crate) fn service_of(train: &TrainView) -> Option<&Service> {
    let cannot_move = matches!(train.doing, Doing::Wrecked | Doing::BrokenDown);
    if cannot_move || train.condition.assistance == Assistance::Coming { None } else { train.service.as_ref() }
}

/// Whether someone has told a train to stop. A shunting movement stands without being told.
pub(crate) fn is_halted(train: &TrainView) -> bool {
    train.doing == Doing::Standing && !train.is_shunting
}

/// Whether a train stands where it makes its call, and has yet to leave.
pub(crate) fn is_at_its_call(train: &TrainView) -> bool {
    matches!(train.progress, CallProgress::Calling { .. } | CallProgress::Ready) && !train.is_shunting && train.kmh == 0
}

/// Whether a train moves, or has an order that lets it start at any moment.
pub(crate) fn may_be_moving(train: &TrainView) -> bool {
    train.kmh > 0 || train.has_order_to_pass()
}

/// Whether any part of a train is on this section.
pub(crate) fn is_on(layout: &Layout, train: &TrainView, section: SectionId) -> bool {
    train.nodes.iter().any(|node| layout.nodes[*node].section == section)
}

/// Whether any part of a train is on this line.
pub(crate) fn is_on_line(layout: &Layout, train: &TrainView, line: LineId) -> bool {
    layout.lines[line].sections.iter().any(|section| is_on(layout, train, *section))
}
