//! Running the `stelltisch` binary as a user would.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::thread;

use serde_json::Value;

pub type Outcome<T = ()> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// A path inside the repository.
pub fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// What a folder holds, in order of name.
pub fn entries(folder: &Path) -> Outcome<Vec<PathBuf>> {
    let mut paths = folder.read_dir()?.map(|entry| Ok(entry?.path())).collect::<Outcome<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// Runs the binary with `input` on its standard input.
pub fn stelltisch(arguments: &[&str], input: &str) -> Outcome<Output> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_stelltisch"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let mut pipe = child.stdin.take().ok_or("no standard input")?;
    thread::scope(|scope| {
        // The binary may stop reading early, and its status then tells why.
        scope.spawn(move || pipe.write_all(input.as_bytes()));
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

pub fn json(arguments: &[&str]) -> Outcome<Value> {
    Ok(serde_json::from_str(&stdout(arguments, "")?)?)
}

/// The strings of a JSON array.
pub fn strings(array: &Value) -> Vec<&str> {
    array.as_array().into_iter().flatten().filter_map(Value::as_str).collect()
}

/// Checks every case on all cores, and fails with all that went wrong.
pub fn check_all<T: Sync>(cases: &[T], check: impl Fn(&T) -> Outcome + Sync) {
    assert!(!cases.is_empty(), "there is nothing to check");
    let share = cases.len().div_ceil(thread::available_parallelism().map_or(1, usize::from));
    let failures_in = |cases: &[T]| cases.iter().filter_map(|case| Some(check(case).err()?.to_string())).collect();
    let failures: Vec<String> = thread::scope(|scope| {
        let workers: Vec<_> = cases.chunks(share).map(|cases| scope.spawn(|| failures_in(cases))).collect();
        workers
            .into_iter()
            .flat_map(|worker| worker.join().unwrap_or_else(|_| vec!["a check panicked".into()]))
            .collect()
    });
    assert!(failures.is_empty(), "{} of {} failed:\n{}", failures.len(), cases.len(), failures.join("\n"));
}
