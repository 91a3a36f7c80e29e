//! The monitor must fire. Each test doctors a sound scene in one respect.

use std::error::Error;
use std::sync::Arc;

use super::{Monitor, Scene};
use crate::layout::{DwarfId, Layout, Named, NodeId, PointsId, SectionId, SignalId, Station};
use crate::railway::field::{Accident, Happening, TrainView};
use crate::railway::indications::{Aspect, Detection, DwarfAspect};
use crate::simulation::drill::Command;
use crate::simulation::{Event, Operator, Simulation};

pub(super) type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// A simulation under the monitor's eye.
pub(super) struct Watched {
    simulation: Simulation,
    monitor: Monitor,
    /// What the monitor has found, in words.
    pub found: Vec<String>,
    /// How often a train has passed from one section to the next.
    pub progress: usize,
    pub accidents: Vec<Accident>,
    /// Whose the monitor takes the drill's inputs to be.
    pub hand: Option<Operator>,
}

impl Watched {
    pub fn new(station: &Station) -> Self {
        let simulation = Simulation::new(station);
        Self {
            monitor: Monitor::new(&simulation),
            simulation,
            found: Vec::new(),
            progress: 0,
            accidents: Vec::new(),
            hand: None,
        }
    }

    /// Oerlikon after a drill in which nothing was wrong.
    pub fn after(drill: &str) -> Outcome<Self> {
        Self::at("oerlikon", drill)
    }

    pub fn at(station: &str, drill: &str) -> Outcome<Self> {
        let mut watched = Self::new(&Station::load(station)?);
        watched.run(drill)?;
        assert_eq!(watched.found, [""; 0]);
        Ok(watched)
    }

    pub fn run(&mut self, drill: &str) -> Outcome {
        for line in drill.lines() {
            let command = Command::parse(self.simulation.layout(), line).map_err(|mistake| mistake.cause)?;
            let Some(command) = command else { continue };
            let (_, span) = command.begin(&mut self.simulation).map_err(|mistake| mistake.cause)?;
            let until = self.simulation.now() + span;
            self.look();
            while self.simulation.step(until) {
                self.look();
            }
        }
        Ok(())
    }

    /// Lets time pass until the head of a train is in a section.
    pub fn run_until(&mut self, train: &str, section: &str) -> Outcome {
        let section: SectionId = self.find(section)?;
        for _ in 0..1200 {
            let is_there = |node: &NodeId| self.simulation.layout().nodes[*node].section == section;
            if self.simulation.trains().iter().any(|it| it.id == train && it.nodes.last().is_some_and(is_there)) {
                return Ok(());
            }
            self.run("wait 0.5")?;
        }
        Err(format!("train {train} does not get there").into())
    }

    pub fn is_excused(&self, train: &str) -> bool {
        self.monitor.excuses.covers(&crate::railway::field::TrainId::new(train))
    }

    fn look(&mut self) {
        let mut events = self.simulation.take_events();
        for (_, event) in &mut events {
            match event {
                Event::Input(hand, _) => *hand = self.hand.unwrap_or(*hand),
                Event::Train(_, Happening::Accident(accident)) => self.accidents.push(*accident),
                _ => {}
            }
        }
        self.progress += events.iter().filter(|(_, e)| matches!(e, Event::Train(_, Happening::Reached(_)))).count();
        let found = self.monitor.watch(&self.simulation, &events);
        self.found.extend(found.iter().map(|violation| violation.describe(self.simulation.layout())));
    }

    /// What the monitor would say if the scene were changed so.
    fn doctored(&self, doctor: impl FnOnce(&Layout, &mut Scene) -> Outcome) -> Outcome<Vec<String>> {
        let (layout, mut scene) = (self.simulation.layout(), Scene::of(&self.simulation));
        doctor(layout, &mut scene)?;
        Ok(self.monitor.clone().inspect(scene, &[]).iter().map(|violation| violation.describe(layout)).collect())
    }

    fn with_aspect(&self, signal: &str, aspect: Aspect) -> Outcome<Vec<String>> {
        self.doctored(|layout, scene| {
            scene.shown.signals[layout.find::<SignalId>(signal)?].aspect = aspect;
            Ok(())
        })
    }

    fn with_moving(&self, points: &str, locked: bool) -> Outcome<Vec<String>> {
        self.doctored(|layout, scene| {
            let points = &mut scene.shown.points[layout.find::<PointsId>(points)?];
            (points.detection, points.locked) = (Detection::Moving, locked);
            Ok(())
        })
    }

    fn find<I: Named>(&self, name: &str) -> Outcome<I> {
        Ok(self.simulation.layout().find(name)?)
    }
}

#[track_caller]
pub(super) fn assert_among(found: &[String], wanted: &str) {
    assert!(found.iter().any(|each| each == wanted), "`{wanted}` is not among {found:?}");
}

#[test]
fn an_open_signal_needs_sound_points() -> Outcome {
    let watched = Watched::after("press A32 E2")?;
    let trailing: PointsId = watched.find("W2b")?;
    let change = |change: fn(&mut crate::railway::indications::PointsShown)| {
        watched.doctored(|_, scene| {
            change(&mut scene.shown.points[trailing]);
            Ok(())
        })
    };
    assert_among(&change(|points| points.locked = false)?, "A32 is open over W2b, which are not locked");
    assert_among(&change(|points| points.detection = Detection::Lost)?, "32A is open over W2b, which are not detected");
    assert_among(&change(|points| points.lie = points.lie.other())?, "A32 is open over W2b, which lie against it");
    Ok(())
}

#[test]
fn an_open_signal_needs_its_flank_protected() -> Outcome {
    let found = Watched::after("press A32 E2")?.doctored(|layout, scene| {
        scene.shown.points[layout.find::<PointsId>("W1")?].locked = false;
        Ok(())
    })?;
    assert_among(&found, "A32 is open although W1 do not protect its flank");
    Ok(())
}

#[test]
fn a_vehicle_counts_even_where_the_desk_does_not_show_it() -> Outcome {
    let found = Watched::after("occupy 2\npress 32A 2A")?.doctored(|layout, scene| {
        scene.shown.signals[layout.find::<SignalId>("A32")?].aspect = Aspect::One;
        scene.shown.sections[layout.find::<SectionId>("2")?].occupied = false;
        Ok(())
    })?;
    assert_eq!(found, ["A32 is clear although 2 is occupied"]);
    Ok(())
}

#[test]
fn an_emergency_key_waives_one_check_once() -> Outcome {
    let mut watched = Watched::after("occupy 2\npress A32 BESETZT E2")?;
    let found = watched.doctored(|layout, scene| {
        scene.shown.sections[layout.find::<SectionId>("12")?].occupied = true;
        Ok(())
    })?;
    assert_eq!(found, ["A32 is clear although 12 is occupied"]);
    watched.run("press NOTHALT A32")?;
    assert_eq!(watched.with_aspect("A32", Aspect::Two)?, ["A32 is clear although 2 is occupied"]);
    assert_eq!(
        watched.with_aspect("A32", Aspect::Auxiliary)?,
        ["the auxiliary signal of A32 is lit without a record of its key"]
    );
    Ok(())
}

#[test]
fn opposing_movements_are_found() -> Outcome {
    let found = Watched::after("press A32 E2")?.doctored(|layout, scene| {
        scene.shown.dwarfs[layout.find::<DwarfId>("2B")?].aspect = DwarfAspect::Caution;
        Ok(())
    })?;
    assert_among(&found, "A32 and 2B are both open into 12");
    let watched = Watched::after("train 102 from Wallisellen to Zürich HB\npress 81A 91\nwait 5")?;
    assert_among(&watched.with_aspect("P81", Aspect::One)?, "P81 is open against a train on line 91");
    Ok(())
}

#[test]
fn points_must_not_start_under_a_vehicle_or_a_lock() -> Outcome {
    let watched = Watched::after("occupy W41\nturn W42\npress A32 E2")?;
    assert_eq!(watched.with_moving("W41", false)?, ["W41 move while they are occupied"]);
    assert_eq!(watched.with_moving("W42", false)?, ["W42 move while they are locked"]);
    assert_among(&watched.with_moving("W1", true)?, "W1 move while they are locked");
    assert_eq!(watched.with_moving("W44", false)?, [""; 0]);
    Ok(())
}

#[test]
fn points_must_not_start_just_ahead_of_a_train() -> Outcome {
    let mut watched = Watched::after("press J H\ntrain 402 from Kloten to Zürich HB")?;
    let between: SectionId = watched.find("76")?;
    while !watched.simulation.indications().sections[between].occupied {
        watched.run("wait 1")?;
    }
    assert_eq!(watched.with_moving("W47", false)?, ["W47 move between train 402 and its next signal"]);
    Ok(())
}

#[test]
fn a_fallen_signal_must_not_clear_by_itself() -> Outcome {
    let mut watched = Watched::after("press A32 E2\noccupy 12\nclear 12")?;
    assert_eq!(watched.with_aspect("A32", Aspect::One)?, ["A32 has cleared again by itself"]);
    watched.run("press A32 E2")?;
    assert_eq!(watched.found, [""; 0]);
    Ok(())
}

#[test]
fn a_frame_is_excused_only_what_its_regulation_allows() -> Outcome {
    let after = |drill: &str| Watched::at("zug", drill);
    assert_among(&after("occupy A1")?.with_aspect("G", Aspect::One)?, "G is clear although A1 is occupied");
    assert_among(&after("occupy OBERWIL")?.with_aspect("H", Aspect::One)?, "H has cleared with a train on OBERWIL");
    let found = after("press gA1\nturn G")?.doctored(|layout, scene| {
        scene.shown.dwarfs[layout.find::<DwarfId>("VA2W")?].aspect = DwarfAspect::Proceed;
        scene.shown.dwarfs[layout.find::<DwarfId>("VA1W")?].aspect = DwarfAspect::Proceed;
        Ok(())
    })?;
    assert_eq!(found, ["G and VA1W are both open into W67"]);
    Ok(())
}

#[test]
fn a_signal_may_be_clear_only_for_the_train_that_stands_astride_it() -> Outcome {
    let mut watched = Watched::after("press A32 E2\ntrain 101 from \"Zürich HB\" to Wallisellen")?;
    watched.run_until("101", "32")?;
    watched.run_until("101", "12")?;
    let passed: SignalId = watched.find("A32")?;
    let clear_for = |train: fn(&mut TrainView, &Layout, SignalId)| {
        watched.doctored(|layout, scene| {
            scene.shown.signals[passed].aspect = Aspect::One;
            let post = layout.signals[passed].node;
            let head = scene.trains[0].nodes.last().copied();
            let way = scene.way_from(layout, post, scene.trains[0].direction);
            scene.trains[0].nodes = way.take_while(|node| Some(*node) != head).chain(head).collect();
            train(&mut scene.trains[0], layout, passed);
            Ok(())
        })
    };
    let taken = "A32 is clear although 12 is occupied".to_owned();
    assert!(!clear_for(|_, _, _| ())?.contains(&taken));
    assert!(
        clear_for(|train, layout, signal| train.nodes.retain(|it| *it != layout.signals[signal].node))?
            .contains(&taken)
    );
    Ok(())
}

#[test]
fn an_aspect_must_suit_its_points() -> Outcome {
    let watched = Watched::at("sulgen", "press E3 F2\nwait 10")?;
    assert_among(&watched.with_aspect("E3", Aspect::Three)?, "E3 shows a higher speed than W50 allow");
    Ok(())
}

#[test]
fn a_lower_aspect_must_be_announced() -> Outcome {
    let warning = "E2 gives no warning of the lower aspect of F2, and a driver cannot brake for it from sight";
    assert_among(&Watched::at("sulgen", "press E2 F2\nwait 10")?.with_aspect("E2", Aspect::One)?, warning);
    let watched = Watched::at("sulgen", "press F2 167\nwait 10\npress E2 F2\nwait 10")?;
    assert_eq!(watched.with_aspect("E2", Aspect::One)?, [warning]);
    assert_eq!(watched.with_aspect("E2", Aspect::Three)?, [""; 0]);
    Ok(())
}

#[test]
fn a_distant_must_not_promise_more_than_its_signal_shows() -> Outcome {
    let found = Watched::at("sulgen", "press A264 E2\nwait 10")?.doctored(|layout, scene| {
        scene.shown.signals[layout.find::<SignalId>("A264")?].distant = Some(Aspect::Two);
        Ok(())
    })?;
    assert_eq!(found, ["the distant at A264 announces more than E2 shows"]);
    Ok(())
}

#[test]
fn the_speed_of_points_holds_down_to_the_last_axle() -> Outcome {
    let watched = Watched::at("sulgen", "engine Lok on 3\npress E3 F2\nwait 10")?;
    let with_tail_on_points = |kmh| {
        watched.doctored(|layout, scene| {
            let points = layout.points[layout.find::<PointsId>("W50")?].node;
            scene.trains[0].nodes = scene.way_from(layout, points, scene.trains[0].direction).take(3).collect();
            scene.trains[0].kmh = kmh;
            Ok(())
        })
    };
    assert_among(&with_tail_on_points(41)?, "train Lok runs at 41 km/h over W50, which allow 40");
    assert!(with_tail_on_points(40)?.iter().all(|finding| !finding.contains("km/h")));
    Ok(())
}

/// The monitor is given slower points than the driver knows of. The train gathers speed with its tail on them.
#[test]
fn speeds_are_judged_while_the_desk_does_not_change() -> Outcome {
    let mut watched = Watched::at("sulgen", "engine Lok on 3 100\npress E3 F2\nwait 10\ndispatch Lok\nslow Lok 5")?;
    let mut layout = Arc::into_inner(Station::load("sulgen")?.0).ok_or("the layout is shared")?;
    layout.points[watched.find::<PointsId>("W50")?].diverging_speed = 6;
    watched.monitor.layout = Arc::new(layout);
    watched.run_until("Lok", "W53")?;
    watched.run("dispatch Lok")?;
    assert_eq!(watched.found, [""; 0]);
    let revision = watched.simulation.revision();
    watched.run("wait 2")?;
    assert_eq!(watched.simulation.revision(), revision);
    assert!(matches!(&watched.found[..], [only] if only.contains("km/h over W50")), "{:?}", watched.found);
    Ok(())
}
