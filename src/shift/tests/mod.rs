//! What the tests of recordings share: a disk in memory, a short shift, and a way to forge its file.

mod motion;
mod reading;
mod retracing;
mod saved_state;
mod tables;
#[cfg(feature = "window")]
mod window;
mod writing;

use std::cell::RefCell;
use std::io::{self, Write};
use std::path::PathBuf;
use std::rc::Rc;

use super::format::{Checksum, FileLine};
use super::{Recorder, Recording};
use crate::layout::Station;
use crate::simulation::Simulation;
use crate::simulation::drill::DrillCommand;

const UNLIMITED: usize = usize::MAX;

/// A disk in memory that holds one file. Its clones are the same disk.
#[derive(Clone)]
struct Disk {
    contents: Rc<RefCell<DiskContents>>,
}

struct DiskContents {
    bytes: Vec<u8>,
    capacity: usize,
}

impl Disk {
    fn with_capacity(capacity: usize) -> Self {
        Self { contents: Rc::new(RefCell::new(DiskContents { bytes: Vec::new(), capacity })) }
    }

    fn set_capacity(&self, capacity: usize) {
        self.contents.borrow_mut().capacity = capacity;
    }

    /// Begins to record a simulation on this disk.
    fn recorder(&self, simulation: &mut Simulation) -> Recorder<Self> {
        let mut recorder = Recorder::in_memory(simulation);
        recorder.attach_file(PathBuf::new(), self.clone());
        recorder
    }

    fn bytes(&self) -> Vec<u8> {
        self.contents.borrow().bytes.clone()
    }
}

impl Write for Disk {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut contents = self.contents.borrow_mut();
        let room = contents.capacity - contents.bytes.len();
        match bytes.len().min(room) {
            0 => Err(io::ErrorKind::StorageFull.into()),
            count => contents.bytes.write(&bytes[..count]),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn read(bytes: &[u8]) -> Recording {
    Recording::from_bytes("test.shift", bytes).expect("it opens")
}

/// The sample that the drill beside it made.
fn sample() -> Recording {
    read(include_bytes!("../../../tests/samples/shift-1.shift"))
}

fn empty_station() -> Simulation {
    Simulation::new(&Station::load("oerlikon").expect("it is built in"))
}

fn run_drill(simulation: &mut Simulation, lines: &[&str]) {
    for line in lines {
        let command = DrillCommand::parse(simulation.layout(), line).expect("it parses").expect("it is a command");
        let duration = command.begin(simulation).expect("it runs").duration;
        simulation.advance(duration);
    }
}

/// The file of a shift in which a route is set, a track circuit fails, and the route is released in emergency.
fn short_shift() -> Vec<u8> {
    let mut simulation = empty_station();
    let disk = Disk::with_capacity(UNLIMITED);
    let mut recorder = disk.recorder(&mut simulation);
    run_drill(&mut simulation, &["wait 1", "press A32 E2", "wait 8", "fault track 12", "wait 5"]);
    run_drill(&mut simulation, &["unseal NA", "press NA A32", "wait 20"]);
    recorder.record_end(&mut simulation);
    disk.bytes()
}

/// The file with one text put for another, and its checksums made good.
fn forged(original: &[u8], old: &str, new: &str) -> Vec<u8> {
    let mut original_checksum = Checksum::default();
    let mut forged_checksum = Checksum::default();
    let mut file = Vec::new();
    for line in FileLine::all(original) {
        let text = original_checksum.accept(line).expect("the file is whole").replace(old, new);
        let value = ron::value::RawValue::from_ron(&text).expect("it is RON");
        forged_checksum.append(&value, &mut file).expect("it is written");
    }
    assert_ne!(file, original, "`{old}` is not in the file");
    file
}
