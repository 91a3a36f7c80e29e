//! Each rule must fire. The interlocking breaks none of them, so each test doctors a sound snapshot in one respect.

use std::sync::Arc;

use super::{NOTHING, Outcome, Watched, assert_among};
use crate::layout::{DwarfId, NodeId, PointsId, SectionId, SignalId, Station};
use crate::railway::indications::{Aspect, Detection, DwarfAspect, PointsShown};
use crate::safety::monitor::evidence::{Snapshot, head_of};

impl Watched {
    /// What the monitor would find if it saw the station changed by `doctor`.
    pub(super) fn found_if(&self, doctor: impl FnOnce(&mut Snapshot)) -> Vec<String> {
        let mut snapshot = Snapshot::of(&self.simulation);
        doctor(&mut snapshot);
        let violations = self.monitor.clone().inspect(snapshot, &[]);
        violations.iter().map(|violation| violation.describe(self.layout())).collect()
    }

    fn found_with_aspect(&self, signal: &str, aspect: Aspect) -> Outcome<Vec<String>> {
        let signal: SignalId = self.find(signal)?;
        Ok(self.found_if(|snapshot| snapshot.shown.signals[signal].aspect = aspect))
    }

    fn found_with_points(&self, points: &str, doctor: impl FnOnce(&mut PointsShown)) -> Outcome<Vec<String>> {
        let points: PointsId = self.find(points)?;
        Ok(self.found_if(|snapshot| doctor(&mut snapshot.shown.points[points])))
    }
}

fn start_unlocked(points: &mut PointsShown) {
    points.detection = Detection::Moving;
    points.locked = false;
}

fn start_locked(points: &mut PointsShown) {
    points.detection = Detection::Moving;
    points.locked = true;
}

#[test]
fn an_open_signal_needs_sound_points() -> Outcome {
    let watched = Watched::after("oerlikon", "press A32 E2")?;

    let found = watched.found_with_points("W2b", |points| points.locked = false)?;
    assert_among(&found, "A32 is open over W2b, which are not locked");

    let found = watched.found_with_points("W2b", |points| points.detection = Detection::Lost)?;
    assert_among(&found, "32A is open over W2b, which are not detected");

    let found = watched.found_with_points("W2b", |points| points.lie = points.lie.other())?;
    assert_among(&found, "A32 is open over W2b, which lie against it");
    Ok(())
}

#[test]
fn an_open_signal_needs_its_flank_protected() -> Outcome {
    let watched = Watched::after("oerlikon", "press A32 E2")?;
    let found = watched.found_with_points("W1", |points| points.locked = false)?;
    assert_among(&found, "A32 is open although W1 do not protect its flank");
    Ok(())
}

#[test]
fn a_vehicle_counts_even_where_the_desk_does_not_show_it() -> Outcome {
    let watched = Watched::after("oerlikon", "occupy 2\npress 32A 2A")?;
    let signal: SignalId = watched.find("A32")?;
    let track: SectionId = watched.find("2")?;
    let found = watched.found_if(|snapshot| {
        snapshot.shown.signals[signal].aspect = Aspect::One;
        snapshot.shown.sections[track].occupied = false;
    });
    assert_eq!(found, ["A32 is clear although 2 is occupied"]);
    Ok(())
}

#[test]
fn an_emergency_key_waives_one_check_once() -> Outcome {
    let mut watched = Watched::after("oerlikon", "occupy 2\npress A32 BESETZT E2")?;
    let other_track: SectionId = watched.find("12")?;
    let found = watched.found_if(|snapshot| snapshot.shown.sections[other_track].occupied = true);
    assert_eq!(found, ["A32 is clear although 12 is occupied"]);

    watched.run("press NOTHALT A32")?;
    let found = watched.found_with_aspect("A32", Aspect::Two)?;
    assert_eq!(found, ["A32 is clear although 2 is occupied"]);
    let found = watched.found_with_aspect("A32", Aspect::Auxiliary)?;
    assert_eq!(found, ["the auxiliary signal of A32 is lit without a record of its key"]);
    Ok(())
}

#[test]
fn opposing_movements_are_found() -> Outcome {
    let watched = Watched::after("oerlikon", "press A32 E2")?;
    let opposing: DwarfId = watched.find("2B")?;
    let found = watched.found_if(|snapshot| snapshot.shown.dwarfs[opposing].aspect = DwarfAspect::Caution);
    assert_among(&found, "A32 and 2B are both open into 12");

    let watched = Watched::after("oerlikon", "train 102 from Wallisellen to Zürich HB\npress 81A 91\nwait 5")?;
    let found = watched.found_with_aspect("P81", Aspect::One)?;
    assert_among(&found, "P81 is open against a train on line 91");
    Ok(())
}

#[test]
fn points_must_not_start_under_a_vehicle_or_a_lock() -> Outcome {
    let watched = Watched::after("oerlikon", "occupy W41\nturn W42\npress A32 E2")?;
    assert_eq!(watched.found_with_points("W41", start_unlocked)?, ["W41 move while they are occupied"]);
    assert_eq!(watched.found_with_points("W42", start_unlocked)?, ["W42 move while they are locked"]);
    assert_among(&watched.found_with_points("W1", start_locked)?, "W1 move while they are locked");
    assert_eq!(watched.found_with_points("W44", start_unlocked)?, NOTHING);
    Ok(())
}

#[test]
fn points_must_not_start_just_ahead_of_a_train() -> Outcome {
    let mut watched = Watched::after("oerlikon", "press J H\ntrain 402 from Kloten to Zürich HB")?;
    let before_points: SectionId = watched.find("76")?;
    while !watched.simulation.indications().sections[before_points].occupied {
        watched.run("wait 1")?;
    }
    let found = watched.found_with_points("W47", start_unlocked)?;
    assert_eq!(found, ["W47 move between train 402 and its next signal"]);
    Ok(())
}

#[test]
fn a_fallen_signal_must_not_clear_by_itself() -> Outcome {
    let mut watched = Watched::after("oerlikon", "press A32 E2\noccupy 12\nclear 12")?;
    assert_eq!(watched.found_with_aspect("A32", Aspect::One)?, ["A32 has cleared again by itself"]);

    watched.run("press A32 E2")?;
    assert_eq!(watched.found, NOTHING);
    Ok(())
}

#[test]
fn a_frame_is_allowed_only_what_its_regulation_allows() -> Outcome {
    let found = Watched::after("zug", "occupy A1")?.found_with_aspect("G", Aspect::One)?;
    assert_among(&found, "G is clear although A1 is occupied");

    let found = Watched::after("zug", "occupy OBERWIL")?.found_with_aspect("H", Aspect::One)?;
    assert_among(&found, "H has cleared with a train on OBERWIL");

    let watched = Watched::after("zug", "press gA1\nturn G")?;
    let beside_route: DwarfId = watched.find("VA2W")?;
    let into_route: DwarfId = watched.find("VA1W")?;
    let found = watched.found_if(|snapshot| {
        snapshot.shown.dwarfs[beside_route].aspect = DwarfAspect::Proceed;
        snapshot.shown.dwarfs[into_route].aspect = DwarfAspect::Proceed;
    });
    assert_eq!(found, ["G and VA1W are both open into W67"]);
    Ok(())
}

#[test]
fn a_signal_may_be_clear_only_for_the_train_that_stands_astride_it() -> Outcome {
    let mut watched = Watched::after("oerlikon", "press A32 E2\ntrain 101 from \"Zürich HB\" to Wallisellen")?;
    watched.run_until("101", "32")?;
    watched.run_until("101", "12")?;

    let layout = watched.layout();
    let signal: SignalId = watched.find("A32")?;
    let snapshot = Snapshot::of(&watched.simulation);
    let train = &snapshot.trains[0];
    let from_signal = snapshot.nodes_from(layout, layout.signals[signal].node, train.direction);
    let mut signal_to_head: Vec<NodeId> = from_signal.take_while(|node| *node != head_of(train)).collect();
    signal_to_head.push(head_of(train));

    let is_found_with_train_on = |nodes: &[NodeId]| {
        let found = watched.found_if(|snapshot| {
            snapshot.shown.signals[signal].aspect = Aspect::One;
            snapshot.trains[0].nodes = nodes.to_vec();
        });
        found.iter().any(|finding| finding == "A32 is clear although 12 is occupied")
    };
    assert!(!is_found_with_train_on(&signal_to_head));
    let wholly_beyond_signal = &signal_to_head[1..];
    assert!(is_found_with_train_on(wholly_beyond_signal));
    Ok(())
}

#[test]
fn an_aspect_must_suit_its_points() -> Outcome {
    let watched = Watched::after("sulgen", "press E3 F2\nwait 10")?;
    assert_among(&watched.found_with_aspect("E3", Aspect::Three)?, "E3 shows a higher speed than W50 allow");
    Ok(())
}

#[test]
fn a_lower_aspect_must_be_announced() -> Outcome {
    let unannounced = "E2 gives no warning of the lower aspect of F2, and a driver cannot brake for it from sight";

    let next_at_stop = Watched::after("sulgen", "press E2 F2\nwait 10")?;
    assert_among(&next_at_stop.found_with_aspect("E2", Aspect::One)?, unannounced);

    let next_slower = Watched::after("sulgen", "press F2 167\nwait 10\npress E2 F2\nwait 10")?;
    assert_eq!(next_slower.found_with_aspect("E2", Aspect::One)?, [unannounced]);
    assert_eq!(next_slower.found_with_aspect("E2", Aspect::Three)?, NOTHING);
    Ok(())
}

#[test]
fn a_distant_must_not_promise_more_than_its_signal_shows() -> Outcome {
    let watched = Watched::after("sulgen", "press A264 E2\nwait 10")?;
    let signal: SignalId = watched.find("A264")?;
    let found = watched.found_if(|snapshot| snapshot.shown.signals[signal].distant = Some(Aspect::Two));
    assert_eq!(found, ["the distant at A264 announces more than E2 shows"]);
    Ok(())
}

#[test]
fn the_speed_of_points_holds_down_to_the_last_axle() -> Outcome {
    let watched = Watched::after("sulgen", "engine Lok on 3\npress E3 F2\nwait 10")?;
    let layout = watched.layout();
    let points: PointsId = watched.find("W50")?;
    let found_with_tail_on_points = |kmh: u32| {
        watched.found_if(|snapshot| {
            let direction = snapshot.trains[0].direction;
            snapshot.trains[0].nodes =
                snapshot.nodes_from(layout, layout.points[points].node, direction).take(3).collect();
            snapshot.trains[0].kmh = kmh;
        })
    };
    assert_among(&found_with_tail_on_points(41), "train Lok runs at 41 km/h over W50, which allow 40");
    assert!(found_with_tail_on_points(40).iter().all(|finding| !finding.contains("km/h")));
    Ok(())
}

/// The monitor is given slower points than the driver knows of. The train gathers speed with its tail on them.
#[test]
fn speeds_are_judged_while_the_desk_does_not_change() -> Outcome {
    let mut watched = Watched::after("sulgen", "engine Lok on 3 100\npress E3 F2\nwait 10\ndispatch Lok\nslow Lok 5")?;
    let points: PointsId = watched.find("W50")?;
    let shared = Station::load("sulgen")?.shared_layout();
    let mut slower_layout = Arc::into_inner(shared).ok_or("the layout is shared")?;
    slower_layout.points[points].diverging_speed = 6;
    watched.monitor.layout = Arc::new(slower_layout);

    watched.run_until("Lok", "W53")?;
    watched.run("dispatch Lok")?;
    assert_eq!(watched.found, NOTHING);

    let revision = watched.simulation.revision();
    watched.run("wait 2")?;
    assert_eq!(watched.simulation.revision(), revision);
    assert_eq!(watched.found.len(), 1, "{:?}", watched.found);
    assert!(watched.found[0].contains("km/h over W50"), "{:?}", watched.found);
    Ok(())
}

/// A train seems to run from 163 to 157 and to stop astride signal C, but one of its sections is a failed circuit.
#[test]
fn a_failed_circuit_that_mimics_a_train_is_no_fault_of_the_interlocking() -> Outcome {
    let route_back = "press NA A\npress ISO W2b\npress C 263\nwait 20";
    let tail_fails = format!("fault track W2\nclear 163\noccupy 157\n{route_back}");
    let head_fails = format!("occupy W2\nclear 163\noccupy 157\n{route_back}\nfault track W1\npress NA C\npress C 263");
    for mimicry in [tail_fails, head_fails] {
        let watched =
            Watched::after("gexi", &format!("unseal NA\nunseal ISO\npress A 157\nwait 20\noccupy 163\n{mimicry}"))?;
        let signal: SignalId = watched.find("C")?;
        assert_eq!(watched.simulation.indications().signals[signal].aspect, Aspect::Two);
    }
    Ok(())
}

#[test]
fn a_circuit_that_fails_before_a_waiting_train_must_keep_its_signal_at_stop() -> Outcome {
    let watched = Watched::after("gexi", "occupy 157\nfault track W2\npress C 263\nwait 20")?;
    assert_among(&watched.found_with_aspect("C", Aspect::Two)?, "C is clear although W2 is occupied");

    let mut watched = Watched::after("gexi", "occupy 157\npress C 263\nwait 20")?;
    let signal: SignalId = watched.find("C")?;
    watched.simulation.run_line("fault track W2")?;
    let found = watched.found_if(|snapshot| snapshot.shown.signals[signal].aspect = Aspect::Two);
    assert_among(&found, "C is clear although W2 is occupied");
    Ok(())
}
