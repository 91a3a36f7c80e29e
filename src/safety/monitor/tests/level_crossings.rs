//! Level crossings at a desk: random shifts, the automatic signaller at each fault, and each way of setting a route.

use super::random::assert_risky_shifts_are_safe;
use super::{NOTHING, Outcome, Watched, assert_among};
use crate::base::Source;
use crate::layout::{Element, Layout, LevelCrossingId, Node, NodeId, RouteId, SignalId, SignalKind, Spot, Station};
use crate::railway::field::{Accident, Fault, FaultKind};
use crate::railway::indications::BarrierPosition;

const BARRIKON: &str = "docs/level-crossings.ron";

/// A built-in desk, with a level crossing on each of the tiles that `choose` picks. They are named `X0`, `X1` and so on.
fn with_crossings(name: &str, choose: impl FnOnce(&Layout) -> Outcome<Vec<NodeId>>) -> Outcome<Station> {
    let plain = Station::load(name)?;
    let layout = plain.layout();
    let mut entries = String::new();
    for (number, node) in choose(layout)?.into_iter().enumerate() {
        entries += &format!("(name: \"X{number}\", at: {}),", layout.nodes[node].tile);
    }
    let text = layout.source.text.replacen("    neighbours:", &format!("level_crossings: [{entries}], neighbours:"), 1);
    Ok(Station::from_source(Source::new("crossings.ron", text))?)
}

/// Whether a node is plain track with a circuit, and has room below it for a key.
fn takes_crossing(layout: &Layout, node: &Node) -> bool {
    let at = Spot::from(node.tile);
    let is_near = |spot: Spot| (spot.x - at.x).abs() < 1.0 && (-0.5..2.0).contains(&(spot.y - at.y));
    let mut spots = layout.keys.iter().map(|key| key.at).chain(layout.lines.iter().filter_map(|line| line.arrows));
    let is_alone = layout.nodes.iter().filter(|other| is_near(other.tile.into())).count() == 1;
    node.is_plain() && layout.sections[node.section].has_circuit && is_alone && !spots.any(is_near)
}

/// The first place for a crossing in a route.
fn place_in(layout: &Layout, route: RouteId) -> Outcome<Vec<NodeId>> {
    let node = layout.routes[route].nodes.iter().find(|node| takes_crossing(layout, &layout.nodes[**node]));
    Ok(vec![*node.ok_or("the route has no room for a crossing")?])
}

/// About six crossings, all over the station and its lines.
fn scattered(layout: &Layout) -> Outcome<Vec<NodeId>> {
    let places: Vec<NodeId> = layout.nodes.indices().filter(|id| takes_crossing(layout, &layout.nodes[*id])).collect();
    Ok(places.iter().copied().step_by(places.len() / 6).collect())
}

impl Watched {
    fn barriers(&self, crossing: &str) -> Outcome<BarrierPosition> {
        Ok(self.simulation.indications().crossings[self.find::<LevelCrossingId>(crossing)?].barriers)
    }

    fn is_clear(&self, signal: SignalId) -> bool {
        self.simulation.indications().signals[signal].aspect.is_clear()
    }

    #[track_caller]
    fn assert_all_have_left_safely(&self, case: &str) {
        assert_eq!(self.found, NOTHING, "{case}");
        assert_eq!(self.accidents, [], "{case}");
        assert_eq!(self.simulation.trains(), [], "{case}");
    }
}

#[test]
fn no_keys_or_faults_open_a_signal_over_an_open_road() -> Outcome {
    assert_risky_shifts_are_safe(&Station::load(BARRIKON)?)?;
    assert_risky_shifts_are_safe(&with_crossings("gexi", scattered)?)
}

#[test]
fn the_monitor_sees_a_signal_over_a_road_that_is_open_or_unlocked() -> Outcome {
    let watched = Watched::after(BARRIKON, "press A C1\nwait 20")?;
    let found = watched.found_if(|snapshot| snapshot.closed_roads.clear());
    assert_among(&found, "A is open over Dorf, which is not proved closed");

    let crossing: LevelCrossingId = watched.find("Dorf")?;
    let found = watched.found_if(|snapshot| snapshot.shown.crossings[crossing].locked = false);
    assert_among(&found, "1A is open over Dorf, whose barriers are not locked");
    Ok(())
}

#[test]
fn the_automatic_signaller_gets_trains_over_each_fault_and_has_it_repaired() -> Outcome {
    let station = Station::load(BARRIKON)?;
    let trains = "train 101 from Westheim to Ostdorf\ntrain 202 from Ostdorf to Westheim";
    for fault in FaultKind::ALL.into_iter().flat_map(|kind| Fault::all_of(kind, station.layout())) {
        let Some(crossing @ Element::LevelCrossing(_)) = fault.on else { continue };
        let case = format!("fault {} {}", fault.kind.word(), station.layout().name_of(crossing));
        let mut watched = Watched::new(&station);
        watched.run(&format!("signaller on\n{case}\n{trains}\nwait 1000"))?;
        watched.assert_all_have_left_safely(&case);

        watched.run("wait 600")?;
        assert_eq!(watched.simulation.faults(), [], "{case}");
        assert!(watched.simulation.closed_roads().is_empty(), "{case}");
    }
    Ok(())
}

#[test]
fn the_automatic_signaller_works_round_other_faults_over_sound_barriers() -> Outcome {
    for case in ["fault lamp A", "fault lamp C1", "fault track W1", "fault block 20", "fault mains\nfault traction"] {
        let drill = format!("signaller on\n{case}\ntrain 101 from Westheim to Ostdorf\nwait 1100");
        Watched::after(BARRIKON, &drill)?.assert_all_have_left_safely(case);
    }
    Ok(())
}

#[test]
fn barriers_that_are_forced_open_before_a_train_are_an_accident_that_the_key_explains() -> Outcome {
    let drill = "unseal BNOT\ntrain 101 from Ostdorf to Westheim\nwait 55\npress BNOT Feld\nwait 30";
    let watched = Watched::after(BARRIKON, drill)?;
    assert_eq!(watched.accidents, [Accident::OpenCrossing(watched.find("Feld")?)]);
    Ok(())
}

#[test]
fn in_through_working_the_road_is_closed_only_for_a_train() -> Outcome {
    let station = with_crossings("gexi", |layout| place_in(layout, layout.find("A-165")?))?;
    let mut watched = Watched::new(&station);
    watched.run("turn DURCHSCHALTUNG\nwait 60")?;
    assert_eq!(watched.barriers("X0")?, BarrierPosition::Open);

    watched.run("train 101 from Lenzburg to Hendschiken\nwait 900")?;
    watched.assert_all_have_left_safely("through working");
    assert_eq!(watched.barriers("X0")?, BarrierPosition::Open);
    Ok(())
}

#[test]
fn a_block_signal_closes_the_barriers_beyond_it_and_waits_for_them() -> Outcome {
    let plain = Station::load("oerlikon")?;
    let layout = plain.layout();
    let is_usual_block_signal = |id: &SignalId| {
        let line = layout.sections[layout.approach_of(*id)].line.map(|line| &layout.lines[line]);
        layout.signals[*id].kind == SignalKind::Block
            && line.is_some_and(|line| line.flow_of(layout.signals[*id].facing) == line.usual_flow)
            && place_in(layout, layout.signals[*id].routes[0]).is_ok()
    };
    let signal = layout.signals.indices().find(is_usual_block_signal).ok_or("there is no block signal")?;
    let mut watched = Watched::new(&with_crossings("oerlikon", |own| place_in(own, own.signals[signal].routes[0]))?);

    watched.run(&format!("occupy {}\nwait 15", layout.name_of(layout.approach_of(signal))))?;
    assert_eq!(watched.barriers("X0")?, BarrierPosition::Closing);
    assert!(!watched.is_clear(signal));
    watched.run("wait 4")?;
    assert!(watched.is_clear(signal));
    watched.run("fault boom X0")?;
    assert!(!watched.is_clear(signal));
    assert_eq!(watched.found, NOTHING);
    Ok(())
}

#[test]
fn a_road_in_an_overlap_is_closed_for_as_long_as_the_route_guards_that() -> Outcome {
    let text = include_str!("../../../../docs/level-crossings.ron")
        .replace("dwarf: \"1C\"", "dwarf: \"1C\", short_overlap: true");
    let mut watched = Watched::new(&Station::from_source(Source::new("overlap.ron", text))?);
    watched.run("occupy 10\npress A C1\nwait 20")?;
    assert_eq!(watched.barriers("Mühle")?, BarrierPosition::Closed);

    watched.run("occupy W1\nclear 10\noccupy 1\nclear W1\nwait 55")?;
    assert_eq!(watched.barriers("Dorf")?, BarrierPosition::Open);
    assert_eq!(watched.barriers("Mühle")?, BarrierPosition::Closed);
    watched.run("wait 6")?;
    assert_eq!(watched.barriers("Mühle")?, BarrierPosition::Opening);
    Ok(())
}

#[test]
fn a_big_station_full_of_crossings_is_worked_without_a_jam() -> Outcome {
    let mut watched = Watched::new(&with_crossings("oerlikon", scattered)?);
    watched.run("signaller on\nfault closing X2\ntrain 101 from Zürich HB to Wallisellen")?;
    watched.run("train 202 from Wallisellen to Zürich HB\nwait 1100")?;
    watched.assert_all_have_left_safely("Oerlikon");
    Ok(())
}
