//! Running the `stelltisch` binary as a user would.

use std::io::Write;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::thread;

use serde_json::Value;

/// The result of a test or of a part of one, so that `?` works on any error.
pub type Outcome<T = ()> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// A path inside the repository.
pub fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// What a folder holds, in order of name.
pub fn entries(folder: &Path) -> Outcome<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in folder.read_dir()? {
        paths.push(entry?.path());
    }
    paths.sort();
    Ok(paths)
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// Runs the binary with `input` on its standard input.
pub fn stelltisch(arguments: &[&str], input: &str) -> Outcome<Output> {
    let mut child = Command::new(env!("CARGO_BIN_EXE_stelltisch"))
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    let mut stdin = child.stdin.take().ok_or("no standard input")?;

    // Another thread writes, since the binary may fill its output pipe before it has read everything.
    thread::scope(|scope| {
        // A failed write is ignored: the binary may stop reading early, and its status then tells why.
        scope.spawn(move || stdin.write_all(input.as_bytes()));
        Ok(child.wait_with_output()?)
    })
}

/// The standard output of a run that must end with status 0.
pub fn stdout(arguments: &[&str], input: &str) -> Outcome<String> {
    let output = stelltisch(arguments, input)?;
    if !output.status.success() {
        let messages = String::from_utf8_lossy(&output.stderr);
        return Err(format!("stelltisch {}: {}\n{input}\n{messages}", arguments.join(" "), output.status).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

/// What a run prints as JSON. It must end with status 0.
pub fn json(arguments: &[&str]) -> Outcome<Value> {
    Ok(serde_json::from_str(&stdout(arguments, "")?)?)
}

/// Checks every case on all cores, and fails with all that went wrong.
pub fn check_all<T: Sync>(cases: &[T], check: impl Fn(&T) -> Outcome + Sync) {
    assert!(!cases.is_empty(), "there is nothing to check");
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let shares = cases.chunks(cases.len().div_ceil(cores));

    let mut failures = Vec::new();
    thread::scope(|scope| {
        let workers: Vec<_> = shares.map(|share| scope.spawn(|| failures_among(share, &check))).collect();
        for worker in workers {
            match worker.join() {
                Ok(found) => failures.extend(found),
                Err(_) => failures.push("a check panicked".to_owned()),
            }
        }
    });
    assert!(failures.is_empty(), "{} of {} failed:\n{}", failures.len(), cases.len(), failures.join("\n"));
}

fn failures_among<T>(cases: &[T], check: impl Fn(&T) -> Outcome) -> Vec<String> {
    cases.iter().filter_map(|case| check(case).err()).map(|error| error.to_string()).collect()
}
