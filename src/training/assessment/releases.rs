//! Routes that are taken away by hand from a movement (Z 9/69 §22.6, §22.7, §29).

use super::{Act, Breach, Finding, Moment};
use crate::layout::Function;

pub(super) fn watch(moment: &Moment<'_>, acts: &[Act]) -> Vec<Finding> {
    let Moment { before, after, .. } = moment;
    let by_release_key = after.is_held(Function::Release) && moment.inputs().next().is_some();
    let mut found: Vec<Finding> = Vec::new();
    for id in before.set_routes().filter(|route| !after.is_set(*route)) {
        let route = &before.layout.routes[id];
        let is_meant =
            |act: &Act| act.function == Function::EmergencyRelease && route.signal().map(Into::into) == Some(act.on);
        let breach = match route.is_train() {
            true if acts.iter().any(is_meant) => Breach::ReleaseBeforeTrain,
            false if by_release_key => Breach::ReleaseUnderMovement,
            _ => continue,
        };
        // A train that stands before a clear signal may start at any moment.
        let may_start = route.is_train() && before.is_open(route.start);
        let mut trains =
            before.trains.iter().filter(|train| train.kmh > 0 || (may_start && train.engine && !train.shunting));
        let endangered = trains.find(|train| before.is_bound_for(train, route));
        // One press releases a whole string of shunting routes.
        found.extend(endangered.filter(|_| found.is_empty()).map(|train| moment.finding(breach, id, &train.id)));
    }
    found
}
