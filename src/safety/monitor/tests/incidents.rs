//! The automatic signaller works through each disturbance and a closure, and no rule fires.

use super::{Outcome, Watched};

/// A station, and the neighbours that its trains come from and go to.
const WAYS: [[&str; 3]; 3] =
    [["gexi", "Lenzburg", "Hendschiken"], ["altdorf", "Flüelen", "Erstfeld"], ["oerlikon", "Zürich HB", "Wallisellen"]];

/// Two trains follow each other through the disturbance. Both leave, and nothing of it remains.
fn works_through(causes: [&str; 3]) -> Outcome {
    for ([station, from, to], cause) in WAYS.into_iter().zip(causes) {
        let way = format!("from {from} to {to}");
        let drill = format!("signaller on\n{cause}\ntrain 101 {way}\nwait 420\ntrain 103 {way}\nwait 1500");
        let watched = Watched::after(station, &drill)?;
        let incidents = watched.simulation.incidents();
        assert!(watched.accidents.is_empty(), "{station}: {:?}", watched.accidents);
        assert!(watched.simulation.trains().is_empty(), "{station}: {:?}", watched.simulation.trains());
        assert!(incidents.breakdowns.is_empty() && incidents.worksites.is_empty(), "{station}: {incidents:?}");
        assert_eq!(incidents.known_doubts().count(), 0, "{station}");
    }
    Ok(())
}

#[test]
fn a_failed_engine() -> Outcome {
    works_through(["fault engine A", "fault engine A", "fault engine A32"])
}

#[test]
fn a_missing_tail_lamp() -> Outcome {
    works_through(["fault tail 163", "fault tail VON_FL", "fault tail 32"])
}

#[test]
fn a_wagon_left_behind() -> Outcome {
    works_through(["fault parting 163", "fault parting VON_FL", "fault parting 32"])
}

#[test]
fn a_speed_restriction() -> Outcome {
    works_through(["fault slow 165", "fault slow 3", "fault slow 2"])
}

#[test]
fn a_gang() -> Outcome {
    works_through(["works 165 5", "works 3 5", "works 2 5"])
}
