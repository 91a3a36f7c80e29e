//! The monitor must fire. Each test doctors a sound scene in one respect.

use std::error::Error;

use super::{Monitor, Scene, Violation};
use crate::drill::Command;
use crate::field::{Accident, Happening};
use crate::indications::{Aspect, Detection, DwarfAspect};
use crate::layout::{DwarfId, Layout, Named, PointsId, SectionId, SignalId};
use crate::simulation::Event;
use crate::{Simulation, Station};

pub(super) type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// A simulation under the monitor's eye.
pub(super) struct Watched {
    simulation: Simulation,
    monitor: Monitor,
    /// What the monitor has found, in words.
    pub found: Vec<String>,
    /// How often a train has passed from one section to the next.
    pub progress: usize,
}

impl Watched {
    pub fn new(station: &Station) -> Self {
        let simulation = Simulation::new(station);
        Self { monitor: Monitor::new(&simulation), simulation, found: Vec::new(), progress: 0 }
    }

    /// Oerlikon after a drill in which nothing was wrong.
    fn after(drill: &str) -> Outcome<Self> {
        let mut watched = Self::new(&Station::load("oerlikon")?);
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

    fn look(&mut self) {
        let events = self.simulation.take_events();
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
fn assert_among(found: &[String], wanted: &str) {
    assert!(found.iter().any(|each| each == wanted), "`{wanted}` is not among {found:?}");
}

#[test]
fn an_open_signal_needs_sound_points() -> Outcome {
    let watched = Watched::after("press A32 E2")?;
    let trailing: PointsId = watched.find("W2b")?;
    let change = |change: fn(&mut crate::indications::PointsShown)| {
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
fn an_accident_needs_an_unsafe_act_while_the_train_is_about() -> Outcome {
    let mut watched = Watched::after("press NOTHALT A32\ntrain 101 from Zürich HB to Wallisellen\nwait 5")?;
    let accident = Accident::PassedAtStop(watched.find("A32")?);
    let events = [(watched.simulation.now(), Event::Train("101".to_owned(), Happening::Accident(accident)))];
    assert_eq!(watched.monitor.watch(&watched.simulation, &events), [Violation::Accident("101".to_owned(), accident)]);
    watched.run("press NOTHALT A32")?;
    assert_eq!(watched.monitor.watch(&watched.simulation, &events), []);
    Ok(())
}

#[test]
fn a_frame_is_excused_only_what_its_regulation_allows() -> Outcome {
    let after = |drill: &str| -> Outcome<Watched> {
        let mut watched = Watched::new(&Station::load("zug")?);
        watched.run(drill)?;
        assert_eq!(watched.found, [""; 0]);
        Ok(watched)
    };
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
fn the_automatic_signaller_has_no_excuse() -> Outcome {
    for (station, journey) in
        [("zug", "Baar to Cham"), ("altdorf", "Flüelen to Erstfeld"), ("gexi", "Lenzburg to Othmarsingen")]
    {
        let mut watched = Watched::new(&Station::load(station)?);
        watched.run(&format!("signaller on\ntrain 101 from {journey}"))?;
        for _ in 0..60 {
            watched.run("wait 10")?;
            assert!(!watched.monitor.excuses.any(), "{station}");
        }
        assert!(watched.progress > 2, "{station}");
    }
    Ok(())
}
