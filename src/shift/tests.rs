use std::cell::RefCell;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::LazyLock;
use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use super::line::{Chain, Line};
use super::records::Note;
use super::{Existing, Flaw, Recorder, Recording, reader};
use crate::base::{Language, Time};
use crate::layout::{Layout, Station};
use crate::railway::field::{Fault, FaultKind, Order};
use crate::simulation::drill::Command;
use crate::simulation::{Event, Input, Keying, Operator, Scenario, Simulation};

const SAMPLE: &[u8] = include_bytes!("../../tests/samples/shift-1.shift");

static PEAK: LazyLock<Scenario> = LazyLock::new(|| Scenario::load("morning-peak").expect("it is built in"));

/// A disk in memory, with so much room.
#[derive(Clone, Default)]
struct Disk(Rc<RefCell<(Vec<u8>, usize)>>);

impl Disk {
    fn under(simulation: &mut Simulation, room: usize) -> (Self, Recorder<Self>) {
        let (disk, mut recorder) = (Self(Rc::new(RefCell::new((Vec::new(), room)))), Recorder::unfiled(simulation));
        recorder.file_as(PathBuf::new(), disk.clone());
        (disk, recorder)
    }

    fn bytes(&self) -> Vec<u8> {
        self.0.borrow().0.clone()
    }
}

impl Write for Disk {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let (held, room) = &mut *self.0.borrow_mut();
        match bytes.len().min(*room - held.len()) {
            0 => Err(io::ErrorKind::StorageFull.into()),
            count => held.write(&bytes[..count]),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn read(bytes: &[u8]) -> Recording {
    reader::read("test.shift", bytes).expect("it opens")
}

fn empty_station() -> Simulation {
    Simulation::new(&Station::load("oerlikon").expect("it is built in"))
}

fn drill(simulation: &mut Simulation, lines: &str) {
    for line in lines.lines() {
        let command = Command::parse(simulation.layout(), line).expect("it parses").expect("it is a command");
        let (_, duration) = command.begin(simulation).expect("it runs");
        simulation.advance(duration);
    }
}

/// A train runs through, and then a route is released in emergency.
fn short_shift() -> Vec<u8> {
    let mut simulation = empty_station();
    let (disk, mut recorder) = Disk::under(&mut simulation, usize::MAX);
    drill(&mut simulation, "wait 1\npress A32 E2\nwait 8\nfault track 12\nwait 5\nunseal NA\npress NA A32\nwait 20");
    recorder.end(&mut simulation);
    disk.bytes()
}

/// The file with one text put for another, and its checksums made good.
fn forged(bytes: &[u8], old: &str, new: &str) -> Vec<u8> {
    let (mut read, mut written, mut file) = (Chain::default(), Chain::default(), Vec::new());
    for line in Line::all(bytes) {
        let text = read.accept(line).expect("the file is whole").replace(old, new);
        written.append(&ron::value::RawValue::from_ron(&text).expect("it is RON"), &mut file).expect("it is written");
    }
    assert_ne!(file, bytes, "`{old}` is not in the file");
    file
}

fn something_to_do(layout: &Layout, kind: u8, pick: Index) -> Keying {
    let route = &layout.routes.raw[pick.index(layout.routes.len())];
    let key = pick.index(layout.keys.len()).into();
    let (section, signal) = (route.approach, pick.index(layout.signals.len()));
    let fail = |kind, on| Input::Order(Order::Fault(Fault { kind, on })).into();
    match kind {
        0..4 => Keying::press(&layout.start_key(route).into_iter().chain(layout.end_key(route)).collect::<Vec<_>>()),
        4 => Input::Down(key).into(),
        5 => Keying::from(Input::Unseal(key)).then(Keying::press(&[key])),
        6 => Input::Order(Order::Occupy(section)).into(),
        7 => fail(FaultKind::Lamp, Some(crate::layout::SignalId::new(signal).into())),
        8 => fail(*pick.get(&[FaultKind::Mains, FaultKind::Traction, FaultKind::Charger]), None),
        9 => {
            let (from, to) =
                (pick.index(layout.neighbours.len()).into(), signal.rem_euclid(layout.neighbours.len()).into());
            Input::Order(Order::Train { id: crate::railway::field::TrainId::new(&format!("9{signal}")), from, to })
                .into()
        }
        _ => Input::Signaller(signal % 3 > 0).into(),
    }
}

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_replay_shows_what_was_seen_and_a_take_over_ends_alike(
        seed: u64,
        signaller: bool,
        steps in prop::collection::vec((0..11_u8, any::<Index>(), prop_oneof![Just(0), 0..1500_u64, 0..120_000_u64]), 1..40),
        cut: Index,
    ) {
        let mut scenario = Scenario { signaller, ..PEAK.clone() };
        scenario.conditions.seed = seed;
        let mut live = Simulation::start(scenario);
        let (disk, mut recorder) = Disk::under(&mut live, usize::MAX);
        let mut seen = Vec::new();
        for (kind, pick, millis) in steps {
            live.perform(something_to_do(live.layout(), kind, pick));
            live.advance(Duration::from_millis(millis));
            // The next input comes later, so this is the last state of its instant.
            if millis > 0 {
                seen.push((live.now(), live.indications()));
                live.advance(Duration::from_millis(1));
            }
            recorder.record(&mut live);
        }
        live.advance(Duration::from_secs(60));
        recorder.end(&mut live);

        let recording = read(&disk.bytes());
        prop_assert_eq!(recording.warnings(), Vec::<String>::new());
        for (time, shown) in seen.iter().rev() {
            prop_assert_eq!(&recording.shown_at(*time), shown);
        }
        prop_assert_eq!(recording.verify(drop).map(|again| again.digest()), Ok(live.digest()));

        let time = recording.start() + Duration::from_millis(cut.index((live.now() - recording.start()).as_millis() as usize) as u64);
        let taken = recording.take_over(time, Language::ENGLISH, |_| ControlFlow::Continue(()));
        let (mut second, _) = taken.expect("it is not broken off").expect("they do not part");
        prop_assert_eq!(second.indications(), recording.shown_at(time));
        for (at, event) in recording.events().filter(|(at, _)| *at > time) {
            if let Event::Input(Operator::Person, input) = event {
                second.advance(at - second.now());
                second.input(input.clone());
            }
        }
        second.advance(live.now() - second.now());
        prop_assert_eq!(second.digest(), live.digest());
    }
}

#[test]
fn a_file_cut_anywhere_opens_up_to_the_cut() {
    let bytes = short_shift();
    let whole = read(&bytes);
    let ends: Vec<usize> = (0..bytes.len()).filter(|place| bytes[*place] == b'\n').collect();
    let round_ends = ends.iter().flat_map(|end| [end - 1, *end, end + 1]);
    for length in (0..bytes.len()).step_by(997).chain(round_ends).filter(|length| *length < bytes.len() - 1) {
        let lines = ends.iter().filter(|end| **end <= length).count();
        let Ok(cut) = reader::read("cut.shift", &bytes[..length]) else {
            assert!(lines < 3, "{length} bytes hold the heading, the layout and the scenario");
            continue;
        };
        let moments = Line::all(&bytes).take(lines).filter(|line| line.bytes.starts_with(b"Moment")).count();
        assert_eq!(cut.moments, whole.moments[..moments]);
        let between_lines = ends.contains(&length) || ends.contains(&(length - 1));
        assert_eq!(cut.flaw, Some(if between_lines { Flaw::Unfinished } else { Flaw::CutOff(lines + 1) }));
        assert_eq!(cut.verify(drop).err(), None, "cut at {length}");
    }
}

#[test]
fn a_changed_or_missing_line_is_noticed() {
    let text = String::from_utf8(short_shift()).expect("it is UTF-8");
    let place = text.lines().position(|line| line.contains("fault track 12")).expect("the fault is there");
    let without: Vec<&str> = text.lines().filter(|line| !line.contains("fault track 12")).collect();
    for damaged in [text.replace("fault track 12", "fault track 13"), without.join("\n")] {
        let recording = read(damaged.as_bytes());
        assert_eq!(recording.flaw, Some(Flaw::Damaged(place + 1)));
        assert!(recording.end() <= Time::hms(6, 0, 10));
    }
    assert_eq!(read(format!("\u{feff}{}", text.replace('\n', "\r\n")).as_bytes()).flaw, None);
}

#[test]
fn a_newer_version_is_refused_by_its_number() {
    let error = reader::read("new.shift", b"Shift(version:12,@@@").expect_err("it is newer");
    assert!(error.to_string().contains("format version 12"));
}

#[test]
fn where_the_logic_has_changed_playback_stays_and_take_over_tells_where() {
    let recording = read(&forged(&short_shift(), "aspect:One", "aspect:Two"));
    assert!(recording.state_json(Time::hms(6, 0, 9)).contains(r#""A32":"2""#));
    let take_over = |time| recording.take_over(time, Language::ENGLISH, |_| ControlFlow::Continue(()));
    let Some(Err(parting)) = take_over(recording.end()) else { panic!("they must part") };
    assert!(parting.text(Language::ENGLISH).ends_with(r#"signals.A32 "2" – simulated: signals.A32 "1""#));
    assert!(matches!(take_over(parting.at - Duration::from_millis(1)), Some(Ok(_))));
}

#[test]
fn a_route_that_is_no_longer_found_is_left_out_and_the_lamps_stay() {
    let (whole, time) = (short_shift(), Time::hms(6, 0, 9));
    let recording = read(&forged(&whole, "route:\"A32-E2\"", "route:\"A32-E2/9\""));
    assert_eq!((recording.flaw, recording.warnings().len()), (None, 1));
    assert_eq!(recording.shown_at(time).sections, read(&whole).shown_at(time).sections);
    assert!(!recording.state_json(time).contains("A32-E2"));
}

#[test]
fn a_full_disk_loses_nothing_once_it_has_room_again() {
    let mut simulation = empty_station();
    let (disk, mut recorder) = Disk::under(&mut simulation, 1000);
    drill(&mut simulation, "press A32 E2\nwait 9");
    recorder.note(&Note::Trainee("Lernende 1".to_owned()));
    recorder.record(&mut simulation);
    assert!(recorder.trouble().is_some());
    disk.0.borrow_mut().1 = usize::MAX;
    recorder.end(&mut simulation);
    let recording = read(&disk.bytes());
    assert_eq!((recorder.trouble(), recording.flaw, &*recording.trainee), (None, None, "Lernende 1"));
    assert_eq!(recording.shown_at(recording.end()), simulation.indications());
}

#[test]
fn a_file_has_one_writer_and_is_not_overwritten_unasked() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let path = folder.path().join("a.shift");
    let create = |path: &Path, existing| Recorder::create(path, existing, &mut empty_station());
    let first = create(&path, Existing::Refuse).expect("it is new");
    assert!(create(&path, Existing::Replace).is_err_and(|error| error.to_string().contains("another running copy")));
    drop(first);
    assert!(create(&path, Existing::Refuse).is_err_and(|error| error.to_string().contains("exists already")));
    assert!(Recording::open(&path).is_ok());
    assert!(create(&path, Existing::Replace).is_ok());
}

/// The drill beside the first sample made it, and the window the second. A sample is never made again: if this fails, users' files fail too.
#[test]
fn the_first_version_still_reads() {
    let recording = read(SAMPLE);
    assert_eq!(recording.warnings(), Vec::<String>::new());
    let state = |time| serde_json::from_str::<serde_json::Value>(&recording.state_json(time)).expect("it is JSON");
    assert_eq!(state(Time::hms(6, 0, 10))["routes"][0]["id"], "A32-E2");
    assert_eq!(state(recording.end())["printer"][0]["key"], "NA");

    let recording = read(include_bytes!("../../tests/samples/shift-1-taken-over.shift"));
    assert_eq!((recording.warnings().len(), recording.scenario.services.len()), (0, 24));
    assert_eq!((&*recording.trainee, recording.bookmarks.len()), ("Kurs 3, Platz 2", 1));
    assert_eq!(recording.taken_over.map(|(time, _)| time.to_string()).as_deref(), Some("23:18:37"));
}
