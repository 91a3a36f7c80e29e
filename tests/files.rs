//! What the commands do to a user's files, and how they end when their output goes nowhere.
//!
//! The rules under test: no file is written over unasked, no input or other output even when asked, no attempt is lost
//! between copies of the program, and a closed pipe changes neither the status nor the files.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Output, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use serde_json::Value;
use tempfile::TempDir;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Marks the drill that every [`Folder`] has, and passes.
const LESSON: &str = "lesson oerlikon-entry --drill good.drill";
const GOOD_DRILL: &str = "press A32 E2\n";
/// Prints a state before it fails, so that a closed pipe is noticed first.
const FAILING_DRILL: &str = "state\nwait 5\nexpect signals.A32 1\nwait 5\nstate\n";
const DAMAGED_PROGRESS: &str = "(version: 1, trainees: {";

/// An empty working folder with two drills in it, which is also the program's home and data folder.
struct Folder(TempDir);

impl Folder {
    fn new() -> Outcome<Self> {
        let folder = Self(tempfile::tempdir()?);
        folder.write("good.drill", GOOD_DRILL)?;
        folder.write("failing.drill", FAILING_DRILL)?;
        Ok(folder)
    }

    /// Also has `scenario.ron` and `lesson.ron`, which name `own.ron` as their layout, and the scenario's timetable.
    fn with_own_station() -> Outcome<Self> {
        let folder = Self::new()?;
        let at_own_station = |text: &str| text.replace("\"oerlikon\"", "\"own.ron\"");
        folder.write("own.ron", include_str!("../layouts/oerlikon.ron"))?;
        folder.write("scenario.ron", &at_own_station(include_str!("samples/scenario-1.ron")))?;
        folder.write("timetable-1.csv", include_str!("samples/timetable-1.csv"))?;
        folder.write("lesson.ron", &at_own_station(include_str!("samples/lesson-1.ron")))?;
        Ok(folder)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) -> io::Result<()> {
        fs::write(self.path(name), text)
    }

    fn read(&self, name: &str) -> io::Result<String> {
        fs::read_to_string(self.path(name))
    }

    /// The program with these arguments, which are parted by spaces.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_stelltisch"));
        command.args(arguments.split(' ')).current_dir(self.0.path());
        command.env("STELLTISCH_DATA", self.0.path()).env("HOME", self.0.path()).env("XDG_DATA_HOME", self.0.path());
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// The program with a standard output whose reader has gone already.
    fn unread_command(&self, arguments: &str) -> io::Result<Command> {
        let (_, writer) = io::pipe()?;
        let mut command = self.command(arguments);
        command.stdout(writer);
        Ok(command)
    }

    /// Runs the program, which must end with this status.
    #[track_caller]
    fn run(&self, arguments: &str, status: i32) -> Printed {
        finish(&mut self.command(arguments), status)
    }

    /// Asserts that a command is refused for the sake of a file, and leaves that as it was.
    #[track_caller]
    fn assert_spares(&self, name: &str, command: &mut Command, reason: &str) {
        let before = fs::read(self.path(name)).ok();
        let printed = finish(command, 2);
        assert!(printed.messages.contains(reason), "{command:?}: {}", printed.messages);
        assert_eq!(fs::read(self.path(name)).ok(), before, "{command:?}");
    }

    /// How many attempts at the lesson a trainee has in the usual progress file.
    fn attempts_of(&self, trainee: &str) -> Outcome<u64> {
        let list: Vec<Value> =
            serde_json::from_str(&self.run(&format!("lessons --json --trainee {trainee}"), 0).results)?;
        let lesson = list.iter().find(|lesson| lesson["id"] == "oerlikon-entry").ok_or("the lesson is not listed")?;
        Ok(lesson["progress"]["attempts"].as_u64().ok_or("it has no progress")?)
    }

    /// Asserts that a recording of the failing drill goes on to its last line, and was closed.
    #[track_caller]
    fn assert_whole_recording(&self, name: &str) {
        let printed = self.run(&format!("check {name}"), 0);
        assert!(printed.results.contains("to 06:00:10"), "{}", printed.results);
        assert_eq!(printed.messages, "");
    }
}

/// What a run has written to standard output and to standard error.
struct Printed {
    results: String,
    messages: String,
}

#[track_caller]
fn finish(command: &mut Command, status: i32) -> Printed {
    expect_status(command.output().expect("the program starts"), status)
}

#[track_caller]
fn expect_status(output: Output, status: i32) -> Printed {
    let results = String::from_utf8_lossy(&output.stdout).into_owned();
    let messages = String::from_utf8_lossy(&output.stderr).into_owned();
    assert_eq!(output.status.code(), Some(status), "{messages}");
    Printed { results, messages }
}

mod progress {
    use super::*;

    /// Starts a copy of the program for each set of arguments, and has them all mark the good drill at once.
    fn mark_together(folder: &Folder, arguments: &[String]) -> Outcome {
        let mut copies = Vec::new();
        for arguments in arguments {
            let mut command = folder.command(&format!("lesson oerlikon-entry --drill - {arguments}"));
            copies.push(command.stdin(Stdio::piped()).spawn()?);
        }
        // Each copy waits for the end of its drill, and they all get it at once.
        let mut drills: Vec<_> = copies.iter_mut().filter_map(|copy| copy.stdin.take()).collect();
        for drill in &mut drills {
            drill.write_all(GOOD_DRILL.as_bytes())?;
        }
        thread::sleep(Duration::from_millis(300));
        drop(drills);

        for copy in copies {
            expect_status(copy.wait_with_output()?, 0);
        }
        Ok(())
    }

    #[test]
    fn no_attempt_is_lost_between_copies_that_end_together() -> Outcome {
        let folder = Folder::new()?;
        let class: Vec<String> = (0..12).map(|seat| format!("--trainee pair-{}", seat % 2)).collect();
        mark_together(&folder, &class)?;
        assert_eq!(folder.attempts_of("pair-0")?, 6);
        assert_eq!(folder.attempts_of("pair-1")?, 6);
        Ok(())
    }

    #[cfg(unix)]
    #[test]
    fn copies_that_name_the_file_by_a_link_share_its_lock() -> Outcome {
        let folder = Folder::new()?;
        std::os::unix::fs::symlink("progress.ron", folder.path("link.ron"))?;
        let both_ways = ["--trainee A".to_owned(), "--trainee A --progress link.ron".to_owned()];
        mark_together(&folder, &[both_ways.as_slice(); 4].concat())?;
        assert_eq!(folder.attempts_of("A")?, 8);
        assert!(folder.path("link.ron").is_symlink());
        Ok(())
    }

    #[test]
    fn a_damaged_file_costs_neither_the_result_nor_the_page_and_a_way_on_is_offered() -> Outcome {
        let folder = Folder::new()?;
        folder.write("progress.ron", DAMAGED_PROGRESS)?;

        let printed = folder.run(&format!("{LESSON} --trainee A --html page.html"), 2);
        assert!(printed.results.contains("Passed"));
        assert!(printed.messages.contains("the result was not saved"));
        assert!(printed.messages.contains("--set-aside-damaged"));
        assert!(folder.read("page.html")?.contains("Passed"));
        assert!(folder.run("lessons --trainee A", 2).messages.contains("--set-aside-damaged"));
        assert_eq!(folder.read("progress.ron")?, DAMAGED_PROGRESS);
        Ok(())
    }

    #[test]
    fn a_damaged_file_is_set_aside_once_however_many_copies_ask() -> Outcome {
        let folder = Folder::new()?;
        folder.write("progress.ron", DAMAGED_PROGRESS)?;
        mark_together(&folder, &vec!["--trainee A --set-aside-damaged".to_owned(); 4])?;
        assert_eq!(folder.attempts_of("A")?, 4);
        assert_eq!(folder.read("progress.ron.damaged-1")?, DAMAGED_PROGRESS);
        assert!(!folder.path("progress.ron.damaged-2").exists());
        Ok(())
    }

    #[test]
    fn a_newer_file_is_not_taken_for_damaged() -> Outcome {
        let folder = Folder::new()?;
        folder.write("progress.ron", "(version: 2, classes: [])")?;
        let mut command = folder.command(&format!("{LESSON} --trainee A --set-aside-damaged"));
        folder.assert_spares("progress.ron", &mut command, "not damaged, but needs a newer release");
        Ok(())
    }

    #[test]
    fn a_file_that_cannot_be_written_does_not_cost_the_result() -> Outcome {
        let folder = Folder::new()?;
        let printed = folder.run(&format!("{LESSON} --trainee A --progress failing.drill/progress.ron"), 2);
        assert!(printed.results.contains("Passed"));
        assert!(printed.messages.contains("the result was not saved; name another progress file with --progress"));
        Ok(())
    }
}

mod overwriting {
    use super::*;

    /// Part of the message for a file that the command uses in another way.
    const IN_USE: &str = "of this command";

    /// A page as the first release wrote it, less most of its style sheet.
    const FIRST_RELEASES_DEBRIEF: &str = r#"<!DOCTYPE html>
<html lang="de-CH">
<meta charset="utf-8">
<title>Auswertung: Eine Einfahrt</title>
<style>
@page { size: A4; margin: 18mm }
</style>
<p class="quiet">Auswertung · Zürich Oerlikon</p>
<h1>Eine Einfahrt</h1>
<p class="quiet">Dienst von 08:01:00 bis 08:03:37.</p>
<p class="result"><strong>Bestanden</strong><br>Alle Ziele sind nach Vorschrift erreicht.</p>
<h2>Ziele</h2>
<table>
<tr><td>08:01:03</td><td>Stellen Sie die Einfahrt von A32, am linken Rand, auf Gleis 2.</td></tr>
</table>
<h2>Befunde</h2>
<table>
<tr><td>Keine.</td></tr>
</table>
<div class="sign"><p>Datum</p><p>Unterschrift Instruktion</p></div>
</html>
"#;

    #[test]
    fn a_debrief_replaces_an_earlier_one_or_an_empty_file_unasked() -> Outcome {
        let folder = Folder::new()?;
        for earlier in ["", FIRST_RELEASES_DEBRIEF] {
            folder.write("page.html", earlier)?;
            folder.run(&format!("{LESSON} --html page.html"), 0);
            assert!(folder.read("page.html")?.contains("Passed"));
        }
        folder.run(&format!("{LESSON} --html page.html --language de"), 0);
        assert!(folder.read("page.html")?.contains("Bestanden"));
        Ok(())
    }

    #[test]
    fn any_other_file_is_replaced_only_with_overwrite() -> Outcome {
        let folder = Folder::new()?;
        for command in [&format!("{LESSON} --trainee A --html notes"), "run oerlikon good.drill --record notes"] {
            folder.write("notes", "<!DOCTYPE html>\n<html lang=\"de\">Tag 1</html>\n")?;
            folder.assert_spares("notes", &mut folder.command(command), "--overwrite");
            folder.run(&format!("{command} --overwrite"), 0);
            assert!(!folder.read("notes")?.contains("Tag 1"));
        }
        assert_eq!(folder.attempts_of("A")?, 1, "the refused command does not count as an attempt");
        Ok(())
    }

    #[test]
    fn no_output_replaces_an_input_even_with_overwrite() -> Outcome {
        let folder = Folder::with_own_station()?;
        let lesson_inputs = ["lesson.ron", "own.ron", "good.drill"].as_slice();
        let cases = [
            ("lesson lesson.ron --drill good.drill --overwrite --html", lesson_inputs),
            ("lesson lesson.ron --drill good.drill --trainee A --set-aside-damaged --progress", lesson_inputs),
            ("run own.ron good.drill --overwrite --record", &["own.ron", "good.drill"]),
            ("run oerlikon - --scenario scenario.ron --overwrite --record", &["scenario.ron", "timetable-1.csv"]),
            ("simulate scenario.ron --overwrite --record", &["scenario.ron", "own.ron", "timetable-1.csv"]),
            ("simulate timetable-1.csv --overwrite --record", &["timetable-1.csv"]),
            ("simulate own.ron --timetable timetable-1.csv --overwrite --record", &["own.ron", "timetable-1.csv"]),
        ];
        for (command, inputs) in cases {
            for input in inputs {
                folder.assert_spares(input, &mut folder.command(&format!("{command} ./{input}")), IN_USE);
            }
        }
        Ok(())
    }

    #[cfg(unix)]
    #[test]
    fn an_input_is_known_by_any_link_or_path() -> Outcome {
        let folder = Folder::new()?;
        std::os::unix::fs::symlink("good.drill", folder.path("symbolic"))?;
        std::os::unix::fs::symlink(".", folder.path("here"))?;
        fs::hard_link(folder.path("good.drill"), folder.path("hard"))?;
        fs::create_dir(folder.path("inner"))?;
        for name in ["symbolic", "hard", "here/good.drill", "inner/../good.drill"] {
            for command in [&format!("{LESSON} --html"), "run oerlikon good.drill --record"] {
                folder.assert_spares(
                    "good.drill",
                    &mut folder.command(&format!("{command} {name} --overwrite")),
                    IN_USE,
                );
            }
        }
        Ok(())
    }

    #[test]
    fn a_redirected_standard_stream_counts_too() -> Outcome {
        let folder = Folder::new()?;
        for arguments in ["lesson oerlikon-entry --drill - --html", "run oerlikon - --record"] {
            let mut command = folder.command(&format!("{arguments} good.drill --overwrite"));
            folder.assert_spares("good.drill", command.stdin(File::open(folder.path("good.drill"))?), IN_USE);

            let mut command = folder.command(&format!("{arguments} results --overwrite"));
            folder.assert_spares("results", command.stdout(File::create(folder.path("results"))?), IN_USE);
        }
        Ok(())
    }

    #[test]
    fn the_page_never_replaces_the_progress_file_whether_that_exists_or_not() -> Outcome {
        let folder = Folder::new()?;
        let mut command = folder.command(&format!("{LESSON} --trainee A --html progress.ron --overwrite"));
        folder.assert_spares("progress.ron", &mut command, IN_USE);
        folder.run(&format!("{LESSON} --trainee A"), 0);
        folder.assert_spares("progress.ron", &mut command, IN_USE);
        Ok(())
    }

    #[test]
    fn a_file_that_is_only_named_like_something_built_in_is_no_input() -> Outcome {
        let folder = Folder::new()?;
        for name in ["gexi", "gexi.ron", "gexi-day.csv"] {
            folder.write(name, "old")?;
            folder.run(&format!("run gexi - --scenario gexi-day --overwrite --record {name}"), 0);
        }
        Ok(())
    }

    #[cfg(unix)]
    #[test]
    fn a_page_is_written_through_a_link() -> Outcome {
        let folder = Folder::new()?;
        std::os::unix::fs::symlink("real.html", folder.path("link.html"))?;
        folder.run(&format!("{LESSON} --html link.html"), 0);
        assert!(folder.path("link.html").is_symlink());
        assert!(folder.read("real.html")?.contains("Passed"));
        Ok(())
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn a_desktop_entry_that_the_user_has_changed_is_replaced_only_with_overwrite() -> Outcome {
        const ENTRY: &str = "applications/stelltisch.desktop";

        let folder = Folder::new()?;
        folder.run("desktop-entry", 0);
        folder.run("desktop-entry", 0);
        let own = folder.read(ENTRY)?;

        folder.write(ENTRY, &own.replace("Name=Stelltisch", "Name=Stellwerk"))?;
        folder.assert_spares(ENTRY, &mut folder.command("desktop-entry"), "--overwrite");
        folder.run("desktop-entry --overwrite", 0);
        assert_eq!(folder.read(ENTRY)?, own);
        Ok(())
    }
}

mod lost_output {
    use super::*;

    #[test]
    fn every_command_gives_its_true_status_when_its_reader_has_gone() -> Outcome {
        let folder = Folder::new()?;
        // A train that the instructor detains is left over.
        folder.write("late.csv", "train,from,to,arrival,departure\n1,Zürich HB,Wallisellen,06:05,06:06\n")?;
        folder.write(
            "stuck.ron",
            r#"Scenario(version: 1, station: "oerlikon", timetable: "late.csv", script: [("06:04", "detain 1")])"#,
        )?;
        folder.run("run oerlikon failing.drill --record whole.shift", 1);
        folder.write("damaged.shift", &folder.read("whole.shift")?.replace("Printed(", "Pointed("))?;

        for (arguments, status) in [
            ("run oerlikon failing.drill", 1),
            ("simulate stuck.ron", 1),
            ("simulate late.csv --json", 0),
            ("lesson oerlikon-exit --drill good.drill", 1),
            ("replay damaged.shift --verify --json", 1),
            ("replay whole.shift --verify", 0),
            ("check damaged.shift", 2),
            ("check gexi", 0),
            ("verify altdorf", 0),
            ("routes gexi", 0),
            ("completions bash", 0),
            ("--help", 0),
        ] {
            let output = folder.unread_command(arguments)?.output()?;
            assert_eq!(output.status.code(), Some(status), "{arguments}: {output:?}");
        }
        Ok(())
    }

    #[test]
    fn recordings_and_progress_are_finished_when_the_reader_has_gone() -> Outcome {
        let folder = Folder::new()?;
        finish(&mut folder.unread_command("run oerlikon failing.drill --record file.shift")?, 1);
        folder.assert_whole_recording("file.shift");

        let mut command = folder.unread_command("run oerlikon - --record input.shift")?;
        finish(command.stdin(File::open(folder.path("failing.drill"))?), 1);
        folder.assert_whole_recording("input.shift");

        finish(&mut folder.unread_command(&format!("{LESSON} --trainee A"))?, 0);
        assert_eq!(folder.attempts_of("A")?, 1);
        Ok(())
    }

    /// Waits for a run that should end by itself, and ends it where it does not.
    fn wait_for(mut child: Child) -> Outcome<Output> {
        let deadline = Instant::now() + Duration::from_secs(60);
        while child.try_wait()?.is_none() {
            if Instant::now() > deadline {
                child.kill()?;
            }
            thread::sleep(Duration::from_millis(50));
        }
        Ok(child.wait_with_output()?)
    }

    #[test]
    fn an_endless_drill_ends_when_its_reader_has_gone_however_fast_it_comes() -> Outcome {
        let folder = Folder::new()?;
        for pause in [Duration::ZERO, Duration::from_millis(200)] {
            let mut command = folder.unread_command("run oerlikon - --record endless.shift --overwrite")?;
            let mut child = command.stdin(Stdio::piped()).spawn()?;
            let mut drill = child.stdin.take().ok_or("no standard input")?;
            thread::spawn(move || {
                while drill.write_all(b"state\n").is_ok() {
                    thread::sleep(pause);
                }
            });
            assert!(expect_status(wait_for(child)?, 2).messages.contains("was broken off"));
            assert_eq!(folder.run("check endless.shift", 0).messages, "", "the recording was closed");
        }
        Ok(())
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn a_full_disk_is_reported_and_the_other_outputs_are_finished() -> Outcome {
        let folder = Folder::new()?;
        let with_progress = format!("{LESSON} --trainee A");
        for arguments in ["run oerlikon failing.drill --record a.shift", &with_progress, "check gexi", "--version"] {
            let full_disk = File::options().write(true).open("/dev/full")?;
            let printed = finish(folder.command(arguments).stdout(full_disk), 2);
            assert!(printed.messages.contains("cannot write the result"), "{arguments}: {}", printed.messages);
        }
        folder.assert_whole_recording("a.shift");
        assert_eq!(folder.attempts_of("A")?, 1);

        for arguments in [&format!("{LESSON} --html /dev/full"), "run oerlikon good.drill --record /dev/full"] {
            assert!(folder.run(arguments, 2).messages.contains("/dev/full"), "{arguments}");
        }
        Ok(())
    }
}
