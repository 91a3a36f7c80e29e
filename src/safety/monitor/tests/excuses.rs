//! What excuses a movement and what does not.
//!
//! A drill that ends badly is run twice: as a person's, which must excuse the outcome, and as if the automatic
//! signaller had given its inputs, which must not.

use super::{NOTHING, Outcome, Watched, assert_among};
use crate::layout::Station;
use crate::simulation::Operator;

/// At Oerlikon this train comes to signal A32.
const TRAIN_101_COMES: &str = "train 101 from \"Zürich HB\" to Wallisellen";

/// What the monitor finds when the automatic signaller does `work`. It must find nothing when a person does.
fn blamed_on_automatic(station: &str, work: impl Fn(&mut Watched) -> Outcome) -> Outcome<Vec<String>> {
    let station = Station::load(station)?;

    let mut by_person = Watched::new(&station);
    work(&mut by_person)?;
    assert_eq!(by_person.found, NOTHING);

    let mut by_automatic = Watched::new(&station);
    by_automatic.pretended_operator = Some(Operator::Automatic);
    work(&mut by_automatic)?;
    Ok(by_automatic.found)
}

/// Whether train 101 is excused when it reaches a section of Oerlikon after a drill.
fn is_excused_at(section: &str, drill: &str) -> Outcome<bool> {
    let mut watched = Watched::after("oerlikon", drill)?;
    watched.run_until("101", section)?;
    assert_eq!(watched.found, NOTHING);
    Ok(watched.is_excused("101"))
}

#[test]
fn a_signal_thrown_back_excuses_only_the_train_that_cannot_stop() -> Outcome {
    let found = blamed_on_automatic("oerlikon", |watched| {
        watched.run("press A32 E2\npress E2 P82\npress P82 92")?;
        watched.run(TRAIN_101_COMES)?;
        watched.run("train 102 from Glattbrugg to Altstetten")?;
        watched.run_until("101", "W2")?;
        watched.run("press NOTHALT 12A\nwait 40")?;
        assert!(!watched.accidents.is_empty());
        assert!(!watched.is_excused("102"));
        Ok(())
    })?;
    assert_among(&found, "train 101 has overrun 12A without a forbidden act");
    Ok(())
}

#[test]
fn a_signal_thrown_back_in_good_time_excuses_nothing() -> Outcome {
    let drill = format!("press A32 E2\n{TRAIN_101_COMES}\nwait 10\npress NOTHALT A32\nwait 400\npress A32 E2");
    assert!(!is_excused_at("2", &drill)?);
    Ok(())
}

#[test]
fn a_fault_excuses_nothing() -> Outcome {
    let faults = "fault bulb 16\nfault track 4\nfault points W44\nfault lamp E2\nfault driver D3\nfault mains";
    let drill = format!("press A32 E2\n{TRAIN_101_COMES}\nwait 5\n{faults}");
    assert!(!is_excused_at("2", &drill)?);
    Ok(())
}

#[test]
fn an_inattentive_driver_excuses_that_train_until_it_is_sent_on() -> Outcome {
    let mut watched = Watched::after("oerlikon", "fault driver E2\nengine 101 on 2")?;
    watched.run("dispatch 101\nengine 102 on 1\nwait 200")?;
    assert!(!watched.accidents.is_empty());
    assert_eq!(watched.found, NOTHING);
    assert!(watched.is_excused("101"));
    assert!(!watched.is_excused("102"));

    watched.pretended_operator = Some(Operator::Automatic);
    watched.run("pass 101")?;
    assert!(!watched.is_excused("101"));
    Ok(())
}

#[test]
fn an_auxiliary_signal_excuses_only_over_track_that_is_not_clear() -> Outcome {
    let lighting =
        format!("{TRAIN_101_COMES}\nwait 400\npress 32A 2A\nwait 5\nunseal HILFSSIGNAL\npress A32 HILFSSIGNAL");
    let towards_failed_circuit = format!("fault track 2\n{lighting}");
    let towards_vehicle = format!("occupy 2\n{lighting}");
    assert!(!is_excused_at("12", &towards_failed_circuit)?);
    assert!(is_excused_at("12", &towards_vehicle)?);

    let found = blamed_on_automatic("oerlikon", |watched| watched.run(&towards_vehicle))?;
    assert_eq!(found, ["the automatic signaller has opened A32 towards vehicles on 2"]);
    Ok(())
}

#[test]
fn an_order_to_pass_excuses_only_over_points_that_are_not_held() -> Outcome {
    let up_to_dwarf = "engine 101 on 26 100\nshunt 101 east\nwait 60";
    let is_excused_after = |preparation: &str| is_excused_at("W28", &format!("{up_to_dwarf}\n{preparation}\npass 101"));
    assert!(is_excused_after("")?);
    assert!(!is_excused_after("turn W28")?);
    assert!(is_excused_after("turn W28\nfault points W28")?);
    assert!(!is_excused_after("fault points W28\nwedge W28 right")?);

    let found = blamed_on_automatic("oerlikon", |watched| {
        watched.run(up_to_dwarf)?;
        watched.run("press STEUERUNG W28\nwait 4\nturn W28\npass 101\nwait 60")
    })?;
    assert_eq!(found, ["train 101 has run through W28 without a forbidden act"]);
    Ok(())
}

#[test]
fn a_written_order_is_judged_like_the_command_that_stands_for_it() -> Outcome {
    let up_to_dwarf = "mishear 0\nengine 101 on 26 100\nshunt 101 east\nwait 60";
    let order = "order 101 pass 26A\nconfirm 101";
    assert!(is_excused_at("W28", &format!("{up_to_dwarf}\n{order}"))?);
    assert!(!is_excused_at("W28", &format!("{up_to_dwarf}\nturn W28\n{order}"))?);
    Ok(())
}

#[test]
fn an_order_on_to_a_line_needs_the_neighbours_word() -> Outcome {
    let up_to_exit = "engine 101 on 63\ndispatch 101\nwait 60\npress 63A GG\nwait 5";
    assert!(is_excused_at("73", &format!("{up_to_exit}\npass 101"))?);
    assert!(!is_excused_at("73", &format!("{up_to_exit}\nenquire GG\npass 101"))?);
    assert!(is_excused_at("73", &format!("{up_to_exit}\nenquire GG\nwait 601\npass 101"))?);
    Ok(())
}

#[test]
fn the_points_bypass_is_for_points_that_are_clear() -> Outcome {
    let bypass = "unseal ISO\npress ISO W28\nwait 5";

    let found = blamed_on_automatic("oerlikon", |watched| {
        watched.run("fault track W28")?;
        watched.run(bypass)
    })?;
    assert_eq!(found, NOTHING);

    let found = blamed_on_automatic("oerlikon", |watched| {
        watched.run("engine 101 on 26 100\nturn W28\nshunt 101 east\nwait 60\npass 101")?;
        watched.run_until("101", "W28")?;
        watched.run("wait 2\nhalt 101\nwait 30\nturn W28")?;
        watched.run(bypass)?;
        watched.run("shunt 101 west\nwait 10")
    })?;
    assert_eq!(found, ["W28 move while they are occupied", "train 101 has derailed on W28 without a forbidden act"]);
    Ok(())
}

#[test]
fn a_vehicle_excuses_only_the_train_in_whose_way_the_instructor_puts_it() -> Outcome {
    let mut watched = Watched::after("oerlikon", &format!("press A32 E2\n{TRAIN_101_COMES}"))?;
    watched.pretended_operator = Some(Operator::Automatic);
    watched.run_until("101", "12")?;

    watched.run("occupy 4")?;
    assert!(!watched.is_excused("101"));

    watched.run("occupy 2")?;
    assert!(watched.is_excused("101"));
    Ok(())
}

#[test]
fn a_signal_may_be_put_back_for_a_vehicle_that_the_instructor_has_put_beyond_it() -> Outcome {
    let found_when_put_back_after = |cause: &str| {
        blamed_on_automatic("altdorf", |watched| {
            watched.run("turn a3\npress SPERRE_A\nturn A1\ntrain 101 from Flüelen to Erstfeld\nwait 78")?;
            watched.run(cause)?;
            watched.run("turn A1\nwait 60")?;
            assert!(!watched.accidents.is_empty());
            Ok(())
        })
    };
    assert_eq!(found_when_put_back_after("occupy 3")?, NOTHING);
    assert_eq!(found_when_put_back_after("fault track W1")?, ["train 101 has overrun A without a forbidden act"]);
    Ok(())
}

#[test]
fn a_block_section_holds_one_train() -> Outcome {
    let found = blamed_on_automatic("oerlikon", |watched| {
        watched.run("engine 100 on 73\nengine 101 on 63\ndispatch 101\nwait 60")?;
        watched.run("press 63A GG\nwait 5\npass 101\nwait 60")
    })?;
    assert_eq!(found, ["train 101 is in one block section with 100, which is on 73"]);
    Ok(())
}

#[test]
fn trains_must_not_face_each_other_on_a_line() -> Outcome {
    let found = blamed_on_automatic("oerlikon", |watched| {
        watched.run("engine 101 on 81\ndispatch 101\nwait 90\npress 81A 91\nwait 5")?;
        watched.run("train 102 from Wallisellen to \"Zürich HB\"\npass 101")?;
        watched.run_until("101", "91")
    })?;
    assert_among(&found, "trains 101 and 102 face each other on line 91");
    Ok(())
}

#[test]
fn shunting_at_a_frame_excuses_only_over_points_that_lie_wrong() -> Outcome {
    let mut watched = Watched::after("altdorf", "engine 101 on 3\nshunt 101 west\nwait 10")?;
    assert!(!watched.is_excused("101"));
    watched.run("wait 120")?;
    assert!(watched.accidents.is_empty());

    let found = blamed_on_automatic("altdorf", |watched| watched.run("engine 101 on 6\nshunt 101 west\nwait 120"))?;
    assert!(found.iter().any(|finding| finding.starts_with("train 101 has run through")), "{found:?}");
    Ok(())
}

#[test]
fn only_a_person_may_reset_the_block_under_a_train() -> Outcome {
    let drill =
        "unseal BLOCK_OS\ntrain 202 from Seebach to Wallisellen\ngrant GS\npress GS BLOCK_OS\npress G64 GS\nwait 10";
    let found = blamed_on_automatic("oerlikon", |watched| watched.run(drill))?;
    assert_among(&found, "G64 is open against a train on line GS");
    Ok(())
}

/// A shunting signal stands closed between the movement and the points just when their lever is thrown.
#[test]
fn a_person_answers_for_a_lever_thrown_beyond_a_shunting_signal() -> Outcome {
    let watched = Watched::after("zug", include_str!("lever-before-shunting.drill"))?;
    assert!(!watched.accidents.is_empty());
    Ok(())
}

/// DV 899 §20: A stays clear behind train 101, and train 102 runs in on it.
#[test]
fn only_a_person_may_give_the_line_back_with_the_entry_signal_clear() -> Outcome {
    let first_train = "turn a3\npress SPERRE_A\nturn A1\ntrain 101 from Flüelen to Erstfeld";
    for call in ["grant", "enquire"] {
        let found = blamed_on_automatic("altdorf", |watched| {
            watched.run(first_train)?;
            watched.run_until("101", "3")?;
            watched.run(&format!("train 102 from Flüelen to Erstfeld\n{call} VON_FL\nwait 180"))
        })?;
        assert_among(&found, "train 102 has collided in 3 without a forbidden act");
    }
    Ok(())
}

/// DV 899 §22: the end field is locked until the train is in.
#[test]
fn only_a_person_may_free_the_end_field_before_its_train() -> Outcome {
    let drill = "
        train 101 from Flüelen to Erstfeld
        train 102 from Flüelen to Erstfeld
        wait 10
        unseal NOT_ENDE_FL
        press NOT_ENDE_FL
        press ENDE_FL
        turn a3
        press SPERRE_A
        turn A1
        wait 300";
    let found = blamed_on_automatic("altdorf", |watched| watched.run(drill))?;
    assert_among(&found, "train 102 has collided in 3 without a forbidden act");
    Ok(())
}

/// The automatic signaller has ordered train 202 past signal H, which has failed.
#[test]
fn a_person_answers_for_a_lever_thrown_beyond_a_signal_that_is_to_be_passed() -> Outcome {
    let drill = r#"
        train 202 from "Zug Oberwil" to "Zug Oberwil"
        signaller on
        wait 180
        fault fuse H
        wait 90
        signaller off
        turn W62
        wait 60"#;
    assert!(!Watched::after("zug", drill)?.accidents.is_empty());
    Ok(())
}

/// Route aBC3 is released in C3, with its last points still ahead of the train.
#[test]
fn only_a_person_may_put_a_route_back_before_its_train_has_cleared_it() -> Outcome {
    let drill = r#"
        press aBC3
        turn W4a/5b
        turn W5a
        turn W6b
        turn W6a
        turn W7b
        wait 6
        turn ZA
        turn A
        train 202 from Baar to "Zug Oberwil"
        wait 133
        turn A
        wait 27
        turn W45a/46
        turn W30a/31
        wait 60"#;
    let found = blamed_on_automatic("zug", |watched| watched.run(drill))?;
    assert_among(&found, "train 202 has run through W31 without a forbidden act");
    Ok(())
}
