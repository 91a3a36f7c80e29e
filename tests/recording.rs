//! `--record`, `replay` and `check`, as a script would use them.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

fn stelltisch(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_stelltisch"));
    command.current_dir(folder).args(arguments.split(' '));
    command
}

fn run(folder: &Path, arguments: &str, status: i32) -> (String, String) {
    let Output { status: found, stdout, stderr } = stelltisch(folder, arguments).output().expect("it starts");
    let [out, messages] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).expect("it is UTF-8"));
    assert_eq!(found.code(), Some(status), "{arguments}: {messages}");
    (out, messages)
}

fn json(text: &str) -> Value {
    serde_json::from_str(text).expect("it is JSON")
}

#[test]
fn a_replay_prints_what_the_drill_printed_although_the_layout_is_gone() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let here = folder.path();
    std::fs::write(here.join("own.ron"), include_str!("../layouts/oerlikon.ron")).expect("it is written");
    let drill = "state\npress A32 E2\nwait 10\nstate\noccupy 12\nwait 2.5\nstate\nwait 86000\nstate";
    std::fs::write(here.join("drill"), drill).expect("it is written");
    let (states, _) = run(here, "run own.ron drill --record a.shift", 0);
    assert!(run(here, "run own.ron drill --record a.shift", 2).1.contains("--overwrite"));
    std::fs::remove_file(here.join("own.ron")).expect("it is removed");
    for state in states.lines() {
        let time = json(state)["time"].as_str().expect("it has a time").to_owned();
        assert_eq!(run(here, &format!("replay a.shift --json --at {time}"), 0).0.trim(), state);
    }
    assert_eq!(run(here, "replay a.shift --json", 0).0.lines().last(), states.lines().last());
    assert!(run(here, "replay a.shift --at 05:59:00", 2).1.contains("outside the shift"));
    assert!(run(here, "check a.shift", 0).0.starts_with("ok: shift at Zürich Oerlikon"));
    run(here, "replay a.shift --verify", 0);
    assert!(run(here, "replay drill", 2).1.contains("not a recorded shift"));
}

#[test]
fn a_simulated_shift_verifies_with_its_digest_until_it_is_damaged() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let here = folder.path();
    let (result, _) = run(here, "simulate quiet-hour --seed 7 --json --record a.shift", 0);
    assert_eq!(json(&run(here, "replay a.shift --verify --json", 0).0)["digest"], json(&result)["digest"]);
    let mut bytes = std::fs::read(here.join("a.shift")).expect("it is there");
    let late = bytes.len() - 2000;
    bytes[late] ^= 1;
    std::fs::write(here.join("a.shift"), bytes).expect("it is written");
    assert!(run(here, "replay a.shift", 0).1.contains("damaged in line"));
    run(here, "replay a.shift --verify", 1);
    run(here, "check a.shift", 2);
}

#[test]
fn a_killed_run_has_lost_nothing() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let mut command = stelltisch(folder.path(), "run oerlikon - --record a.shift");
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("it starts");
    child.stdin.as_mut().expect("it is piped").write_all(b"press A32 E2\nwait 30\nstate\n").expect("it reads");
    let mut state = String::new();
    BufReader::new(child.stdout.as_mut().expect("it is piped")).read_line(&mut state).expect("it answers");
    child.kill().and_then(|()| child.wait()).expect("it ends");
    let (replayed, messages) = run(folder.path(), "replay a.shift --json", 0);
    assert_eq!(replayed, state);
    assert!(messages.contains("never closed"));
}
