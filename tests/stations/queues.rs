//! More trains than a station can take, and trains round midnight.

use serde_json::Value;

use crate::common::{Outcome, json, stdout, stelltisch};
use crate::support::Scratch;

const HEADER: &str = "train,from,to,arrival,departure,track\n";

/// Trains 100, 101 and so on, which are all due at once and take these rows in turn.
fn rush(count: usize, rows: &[&str]) -> String {
    let numbered = rows.iter().cycle().take(count).enumerate().map(|(index, row)| format!("{},{row},\n", 100 + index));
    format!("{HEADER}{}", numbered.collect::<String>())
}

/// A scenario at Oerlikon without delays. `fields` are further fields of its file.
fn scenario(scratch: &Scratch, timetable: &str, fields: &str) -> Outcome<String> {
    scratch.save("trains.csv", timetable)?;
    let text = format!("Scenario(version: 1, station: \"oerlikon\", timetable: Some(\"trains.csv\"), {fields})");
    scratch.save("scenario.ron", text)
}

fn runs_of(result: &Value) -> impl Iterator<Item = &Value> {
    result["runs"].as_array().into_iter().flatten()
}

#[test]
fn trains_that_are_due_at_once_all_run_and_keep_their_order() -> Outcome {
    let scratch = Scratch::new()?;
    let rows = ["Zürich HB,Wallisellen,05:05,05:06", "Zürich HB,,05:05,", ",Zürich HB,,05:06"];
    let result = json(&["simulate", &scenario(&scratch, &rush(30, &rows), "")?, "--monitor", "--json"])?;
    assert_eq!(result["completed"], 30);

    let for_wallisellen: Vec<Value> = (100..130).step_by(3).map(|number| number.to_string().into()).collect();
    let is_for_wallisellen = |run: &&Value| for_wallisellen.contains(&run["train"]);
    let arrivals: Vec<_> = runs_of(&result).filter(is_for_wallisellen).map(|run| run["arrival"].as_str()).collect();
    assert_eq!(arrivals.len(), 10);
    assert!(arrivals.is_sorted(), "{arrivals:?}");
    Ok(())
}

#[test]
fn a_train_far_back_in_its_queue_is_listed_and_can_be_removed() -> Outcome {
    let scratch = Scratch::new()?;
    let path = scenario(&scratch, &rush(12, &["Zürich HB,Wallisellen,05:05,05:06"]), "")?;
    let printed = stdout(&["run", "oerlikon", "-", "--scenario", &path], "wait 600\nremove 110\nwait 1\nstate\n")?;
    let state: Value = serde_json::from_str(&printed)?;
    assert_eq!(state["refusal"], Value::Null);

    let printed =
        stdout(&["run", "oerlikon", "-", "--scenario", &path], "wait 600\nexpect trains.111.doing waiting_for_line\n")?;
    assert_eq!(printed, "");
    let result = stelltisch(
        &["run", "oerlikon", "-", "--scenario", &path],
        "wait 600\nremove 110\nexpect trains.110.doing waiting_for_line\n",
    )?;
    assert!(!result.status.success());
    Ok(())
}

#[test]
fn a_queue_survives_taking_over() -> Outcome {
    let scratch = Scratch::new()?;
    let path = scenario(&scratch, &rush(9, &["Zürich HB,Wallisellen,05:05,05:06"]), "")?;
    let recording = scratch.path_of("rush.shift");
    stdout(&["simulate", &path, "--record", &recording], "")?;
    let drill = "expect trains.108.doing waiting_for_line\n";
    stdout(&["run", "oerlikon", "-", "--from", &recording, "--at", "05:06"], drill)?;
    Ok(())
}

#[test]
fn a_train_is_as_punctual_at_midnight_as_at_noon() -> Outcome {
    let scratch = Scratch::new()?;
    let delays_at = |hour: &str, fields: &str| -> Outcome<Vec<Value>> {
        let rows = format!("{HEADER}1,Zürich HB,Wallisellen,{hour}:00,{hour}:01,\n2,,Zürich HB,,{hour}:03,\n");
        let result = json(&["simulate", &scenario(&scratch, &rows, fields)?, "--json"])?;
        Ok(runs_of(&result).map(|run| run["delay_s"].clone()).collect())
    };
    let at_noon = delays_at("12", "")?;
    assert_eq!(at_noon.len(), 2);
    assert_eq!(delays_at("00", "")?, at_noon);
    assert_eq!(delays_at("00", "start: Some(\"23:45\")")?, at_noon);
    Ok(())
}

#[test]
fn the_mean_delay_is_that_of_the_trains_as_they_are_listed() -> Outcome {
    let scratch = Scratch::new()?;
    for count in 1..=4 {
        let path = scenario(&scratch, &rush(count, &["Kloten,Zürich HB,05:05,05:05"]), "")?;
        let result = json(&["simulate", &path, "--json"])?;
        let total: f64 = runs_of(&result).filter_map(|run| run["delay_s"].as_f64()).sum();
        let mean = result["mean_delay_s"].as_f64().ok_or("no mean")?;
        assert!((mean - total / count as f64).abs() < 0.06, "{result}");
        assert!(Some(mean) <= result["max_delay_s"].as_f64(), "{result}");
    }
    Ok(())
}

#[test]
fn a_train_that_calls_at_another_track_than_booked_is_named() -> Outcome {
    let scratch = Scratch::new()?;
    let rows = format!("{HEADER}1,Zürich HB,Wallisellen,05:05,05:30,2\n7,Zürich HB,Wallisellen,05:10,05:11,2\n");
    let output = stelltisch(&["simulate", &scenario(&scratch, &rows, "")?], "")?;
    let messages = String::from_utf8(output.stderr)?;
    assert!(messages.contains("booked for track 2, but called at another: 7 at "), "{messages}");
    Ok(())
}
