//! `--record`, `replay` and `check`, as a script would use them.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const SUCCESS: i32 = 0;
const UNMET: i32 = 1;
const BAD_INPUT: i32 = 2;

/// An empty folder in which the binary is run.
struct WorkingFolder(TempDir);

/// What a run has printed.
struct Printed {
    stdout: String,
    stderr: String,
}

impl WorkingFolder {
    fn new() -> Outcome<Self> {
        Ok(Self(tempfile::tempdir()?))
    }

    fn file(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// `arguments` are parted by spaces.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_stelltisch"));
        command.current_dir(self.0.path()).args(arguments.split(' '));
        command
    }

    /// Runs the binary, which must end with `status`.
    fn run(&self, arguments: &str, status: i32) -> Outcome<Printed> {
        let output = self.command(arguments).output()?;
        let printed = Printed { stdout: String::from_utf8(output.stdout)?, stderr: String::from_utf8(output.stderr)? };
        assert_eq!(output.status.code(), Some(status), "{arguments}: {}", printed.stderr);
        Ok(printed)
    }

    fn run_for_json(&self, arguments: &str) -> Outcome<Value> {
        Ok(serde_json::from_str(&self.run(arguments, SUCCESS)?.stdout)?)
    }
}

/// The state that a replay prints, as a drill prints it.
fn without_trains(state: &str) -> Outcome<String> {
    let mut state: Value = serde_json::from_str(state)?;
    state.as_object_mut().and_then(|fields| fields.shift_remove("trains")).ok_or("the state has no trains")?;
    Ok(state.to_string())
}

#[test]
fn a_replay_tells_how_far_each_head_has_run_into_its_section() -> Outcome {
    let folder = WorkingFolder::new()?;
    let early = folder.run_for_json("replay demonstration --json --at 22:06:40")?;
    let late = folder.run_for_json("replay demonstration --json --at 22:06:41")?;
    let train = &late["trains"]["1744"];
    assert_eq!(train["head"], early["trains"]["1744"]["head"]);

    let number = |value: &Value| value.as_f64().ok_or("it is no number");
    let metres = number(&train["head_m"])? - number(&early["trains"]["1744"]["head_m"])?;
    assert!(metres > 0.0 && (metres - number(&train["kmh"])? / 3.6).abs() < 1.0, "{train}");
    Ok(())
}

#[test]
fn a_replay_prints_what_the_drill_printed_although_the_layout_is_gone() -> Outcome {
    let folder = WorkingFolder::new()?;
    let drill = "state\npress A32 E2\nwait 10\nstate\noccupy 12\nwait 2.5\nstate\nwait 86000\nstate";
    fs::write(folder.file("drill"), drill)?;
    fs::write(folder.file("own.ron"), include_str!("../layouts/oerlikon.ron"))?;

    let states = folder.run("run own.ron drill --record a.shift", SUCCESS)?.stdout;
    let second_run = folder.run("run own.ron drill --record a.shift", BAD_INPUT)?;
    assert!(second_run.stderr.contains("--overwrite"));
    fs::remove_file(folder.file("own.ron"))?;

    for line in states.lines() {
        let state: Value = serde_json::from_str(line)?;
        let time = state["time"].as_str().ok_or("a state has no time")?;
        let replayed = folder.run(&format!("replay a.shift --json --at {time}"), SUCCESS)?;
        assert_eq!(without_trains(&replayed.stdout)?, line);
    }
    let at_the_end = folder.run("replay a.shift --json", SUCCESS)?;
    assert_eq!(Some(without_trains(&at_the_end.stdout)?.as_str()), states.lines().last());

    assert!(folder.run("replay a.shift --at 05:59:00", BAD_INPUT)?.stderr.contains("outside the shift"));
    assert!(folder.run("check a.shift", SUCCESS)?.stdout.starts_with("ok: shift at Zürich Oerlikon"));
    folder.run("replay a.shift --verify", SUCCESS)?;
    assert!(folder.run("replay drill", BAD_INPUT)?.stderr.contains("not a recorded shift"));
    Ok(())
}

#[test]
fn a_simulated_shift_verifies_with_its_digest_until_it_is_damaged() -> Outcome {
    let folder = WorkingFolder::new()?;
    let simulated = folder.run_for_json("simulate quiet-hour --seed 7 --json --record a.shift")?;
    let verified = folder.run_for_json("replay a.shift --verify --json")?;
    assert_eq!(verified["digest"], simulated["digest"]);

    let mut bytes = fs::read(folder.file("a.shift"))?;
    let near_the_end = bytes.len() - 2000;
    bytes[near_the_end] ^= 1;
    fs::write(folder.file("a.shift"), bytes)?;

    assert!(folder.run("replay a.shift", SUCCESS)?.stderr.contains("damaged in line"));
    folder.run("replay a.shift --verify", UNMET)?;
    folder.run("check a.shift", BAD_INPUT)?;
    Ok(())
}

#[test]
fn a_killed_run_has_lost_nothing() -> Outcome {
    let folder = WorkingFolder::new()?;
    let mut command = folder.command("run oerlikon - --record a.shift");
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;

    // The input stays open, so the run is still waiting for more when it is killed.
    let stdin = child.stdin.as_mut().ok_or("no standard input")?;
    stdin.write_all(b"press A32 E2\nwait 30\nstate\n")?;
    let stdout = child.stdout.as_mut().ok_or("no standard output")?;
    let mut state = String::new();
    BufReader::new(stdout).read_line(&mut state)?;
    child.kill()?;
    child.wait()?;

    let replayed = folder.run("replay a.shift --json", SUCCESS)?;
    assert_eq!(without_trains(&replayed.stdout)?, state.trim());
    assert!(replayed.stderr.contains("never closed"));
    Ok(())
}

const OLD_SHIFT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/shift-1.shift");

#[test]
fn a_drill_that_takes_over_goes_on_as_if_it_had_not_been_cut_in_two() -> Outcome {
    let folder = WorkingFolder::new()?;
    let first = "train 1712 from 'Zürich HB' to Wallisellen\nwait 50\nhold A32\n";
    let second = "hold E2\nwait 1\nrelease A32\nrelease E2\nwait 100\nstate\n";
    fs::write(folder.file("first.drill"), first)?;
    fs::write(folder.file("second.drill"), second)?;
    fs::write(folder.file("whole.drill"), format!("{first}{second}"))?;

    folder.run("run oerlikon first.drill --record first.shift", SUCCESS)?;
    let taken_over = folder.run("run oerlikon second.drill --from first.shift --record second.shift", SUCCESS)?;
    assert_eq!(taken_over.stdout, folder.run("run oerlikon whole.drill", SUCCESS)?.stdout);
    assert_eq!(taken_over.stderr, "");
    folder.run("replay second.shift --verify", SUCCESS)?;

    let refused = |arguments: &str| Outcome::Ok(folder.run(arguments, BAD_INPUT)?.stderr);
    assert!(refused("run zug whole.drill --from first.shift")?.contains("is a shift at Zürich Oerlikon, not at Zug"));
    assert!(refused("run oerlikon second.drill --from first.shift --at 07:00")?.contains("outside the shift"));
    refused("run oerlikon second.drill --from first.shift --record first.shift --overwrite")?;
    folder.run("check first.shift", SUCCESS)?;
    Ok(())
}

#[test]
fn an_old_recording_is_taken_over_and_made_an_exercise_of_with_a_note() -> Outcome {
    let folder = WorkingFolder::new()?;
    fs::copy(OLD_SHIFT, folder.file("old.shift"))?;
    fs::write(folder.file("on.drill"), "expect signals.H 2\nwait 200\nexpect trains.4711.head 3\n")?;
    let taken_over = folder.run("run oerlikon on.drill --from old.shift --at 06:01:00 --record new.shift", SUCCESS)?;
    assert!(taken_over.stderr.contains("approximate"));
    folder.run("replay new.shift --verify", SUCCESS)?;

    let exercise = folder.run("exercise old.shift --at 06:01:00", SUCCESS)?;
    assert!(exercise.stderr.contains("approximate"));
    assert!(exercise.stdout.contains("Lassen Sie Zug 4711 nach Zürich HB weiterfahren."));
    fs::write(folder.file("exercise.ron"), exercise.stdout)?;
    assert!(folder.run("check exercise.ron", SUCCESS)?.stdout.contains("from 06:01:00"));
    Ok(())
}
