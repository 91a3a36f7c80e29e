//! The automatic signaller causes no accident, whatever a person has left it or does beside it.

use super::{Outcome, Watched};

fn assert_ends_well(station: &str, drill: &str) -> Outcome {
    assert_eq!(Watched::after(station, drill)?.accidents, []);
    Ok(())
}

/// Train 606 has been let into a track without a platform, and is being shunted to one when train 505 is given its route.
#[test]
fn no_points_are_thrown_before_a_shunting_movement() -> Outcome {
    let drill = "
        train 505 from \"Zug Oberwil\" to \"Baar\"
        press aBC3
        turn W4a/5b
        turn W5a
        turn W6b
        turn W6a
        turn W7b
        wait 6
        turn ZA
        turn A
        press hB2
        turn W62
        train 606 from \"Baar\" to \"Baar\"
        wait 120
        wait 120
        signaller on
        wait 6
        press jB1
        wait 60";
    assert_ends_well("zug", drill)
}

/// DV 665b §31: the exit of train 505 from B2 closes R3, just when train 606 is being shunted out of C4 towards it.
#[test]
fn no_shunting_signal_is_closed_before_a_shunting_movement() -> Outcome {
    let drill = r#"
        press aC4
        turn W4a/5b
        turn W5a
        turn W6b
        turn W6a
        turn W7b
        turn W7a/8
        train 505 from "Zug Oberwil" to Baar
        press fA4
        press hB2
        turn W62
        turn W30a/31
        train 606 from Baar to Baar
        wait 120
        turn ZA
        turn A
        press tA2
        pass 505
        wait 90
        press aD1
        signaller on
        wait 120"#;
    assert_ends_well("zug", drill)
}

/// DV 665b §29: VD2W stays lit until it is passed. Train 202 is shunted up to it while the points beyond lie wrong.
#[test]
fn a_shunting_movement_is_stopped_at_an_advance_signal_that_was_left_lit() -> Outcome {
    let drill = r#"
        press VD2W
        train 202 from Steinhausen to "Zug Oberwil"
        press cD2
        signaller on
        wait 90
        train 303 from Baar to "Zug Oberwil"
        press aD1
        press tA1
        wait 110
        occupy X
        wait 8
        clear X
        wait 300"#;
    assert_ends_well("zug", drill)
}

/// Train 101 is shunted past its entry signal, towards points that stand open.
#[test]
fn a_movement_beyond_its_signal_is_not_made_a_train() -> Outcome {
    let drill = "
        fault obstruction W66
        train 101 from Cham to Steinhausen
        wait 137
        uncouple 101
        signaller on
        press gA4
        wait 120
        shunt 101 west
        wait 90";
    assert_ends_well("zug", drill)
}

/// Route aBC3 crosses the way out that train 202 has been promised. The fault then holds both trains at their signals.
#[test]
fn two_trains_are_not_ordered_over_the_same_points() -> Outcome {
    let drill = "
        train 404 from Steinhausen to Cham
        wait 40
        signaller on
        wait 62
        train 202 from Steinhausen to Steinhausen
        wait 320
        train 303 from Baar to Baar
        wait 3
        press aBC3
        wait 62
        fault points W5b
        wait 600";
    assert_ends_well("zug", drill)
}

/// Train 202 is being shunted into track 4, which has no track circuit, when its entry is set for train 404.
#[test]
fn no_signal_is_cleared_against_a_shunting_movement() -> Outcome {
    let drill = "
        turn W4a
        turn W3/4b
        turn W23b
        turn W23a/24b
        train 202 from Erstfeld to Flüelen
        train 404 from Erstfeld to Erstfeld
        wait 6
        train 303 from Flüelen to Erstfeld
        wait 60
        shunt 202 west
        wait 238
        signaller on
        wait 20
        turn d4";
    assert_ends_well("altdorf", &format!("{drill}\nwait 180"))?;
    // A signal that a person clears there is put back while its train is still far away.
    assert_ends_well("altdorf", &format!("{drill}\npress SPERRE_D\nturn D1\nwait 180"))
}

/// DV 899 §20: train 303 has left the line but reached no track circuit, and A is still clear behind it.
#[test]
fn the_line_is_not_granted_with_the_entry_signal_clear() -> Outcome {
    let drill = "
        train 303 from Flüelen to Erstfeld
        wait 91
        train 202 from Flüelen to Erstfeld
        fault block VON_FL
        signaller on
        wait 24
        signaller off
        wait 240";
    assert_ends_well("altdorf", drill)
}

/// Train 505 has been shunted past J by an order, and stands astride it with W47 lying wrong.
#[test]
fn an_order_for_shunting_does_not_start_a_train() -> Outcome {
    let drill = "
        train 505 from Kloten to Altstetten
        shunt 505 west
        press ZUSTIMMUNG_SO
        wait 60
        pass 505
        signaller on
        wait 240";
    assert_ends_well("oerlikon", drill)
}

/// Steinhausen still has the word when train 101 is let out towards it. That train is then told to shunt.
#[test]
fn no_train_is_sent_against_a_shunting_movement_that_has_passed_its_exit() -> Outcome {
    let drill = "
        train 101 from Baar to Steinhausen
        grant STEINHAUSEN
        wait 90
        signaller on
        wait 246
        train 404 from Steinhausen to Cham
        wait 5
        shunt 101 west
        wait 60";
    assert_ends_well("zug", drill)
}

/// Train 303 has just been ordered out over wedged points when a wagon stands in its way for a moment.
#[test]
fn wedges_stay_for_a_train_that_has_its_order() -> Outcome {
    let drill = "
        train 202 from Erstfeld to Erstfeld
        wait 120
        fault obstruction W3
        shunt 202 west
        train 303 from Flüelen to Flüelen
        wait 120
        signaller on
        wait 300
        uncouple 303
        shunt 303 east
        turn a5
        wait 398
        occupy W4
        clear W4
        wait 90";
    assert_ends_well("altdorf", drill)
}

/// DV 665b §23: an inner exit signal clears with the outer one. That is put back when train 101 has just passed EA1.
#[test]
fn an_inner_exit_does_not_clear_again_behind_its_train() -> Outcome {
    let drill = "
        press eB2D2
        turn W30a/31
        turn W29a/30b
        wait 6
        turn ED2
        train 101 from Cham to Baar
        wait 120
        signaller on
        wait 65
        uncouple 101
        wait 21
        shunt 101 east
        wait 14
        signaller off
        wait 20
        signaller on
        wait 31
        turn B
        wait 20";
    assert_ends_well("zug", drill)
}
