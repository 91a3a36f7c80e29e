//! Writing an input and reading it back must lose nothing, since recordings keep their inputs as lines.

use crate::layout::Station;
use crate::railway::field::Order;
use crate::simulation::Input;

/// One line for each kind of input.
const LINES: &str = "hold E5,6
    release A32
    turn W47
    unseal NA
    signaller on
    signaller off
    occupy 12
    clear 12
    grant KLOTEN
    throw W47
    wedge W47 left
    unwedge W47
    borrow W100
    return W100
    repair A32
    repair printer
    train 4711 from 'Zürich HB' to Wallisellen
    train \"Joe's #1\" from Kloten to 'Zürich HB'
    engine '«Re 4/4»' on 7 16
    vehicles G1 on 7 120
    fault lamp A32
    fault mains
    shunt G1 east
    shunt G1 west
    reverse G1
    halt G1
    couple G1
    uncouple G1
    uncouple G1 40
    pass 4711
    dispatch 4711
    slow 4711 30
    setback 4711
    kick G1 7
    inspect 12
    inspect points W47
    inspect signal A32
    inspect A32-E2
    report W47
    relamp A32
    delay 4711 90.125
    detain 4711
    resume 4711
    after 60 fault track 12
    faults 6
    faults 2 lamp
    cap A32
    uncap W47
    works 2 15
    close 2
    reopen 2
    assist 4711
    warn KLOTEN
    count 4711
    fetch KLOTEN
    free KLOTEN
    fault engine E2
    remove 4711";

#[test]
fn a_line_that_is_read_is_written_the_same() {
    let station = Station::load("oerlikon").expect("it is built in");
    let layout = station.layout();
    for line in LINES.lines().map(str::trim) {
        let input = Input::from_line(layout, line).expect(line);
        assert_eq!(input.to_line(layout), line);
    }
}

#[test]
fn every_key_and_line_of_every_station_comes_back() {
    for name in Station::built_in() {
        let station = Station::load(name).expect("it is built in");
        let layout = station.layout();
        let presses = layout.keys.indices().map(Input::KeyDown);
        let enquiries = layout.lines.indices().map(|line| Input::Order(Order::Enquire(line)));
        for input in presses.chain(enquiries) {
            let line = input.to_line(layout);
            assert_eq!(Input::from_line(layout, &line), Some(input));
        }
    }
}
