//! No order of commands loses a pane, and no stored text does harm.

use egui::{Vec2, vec2};
use proptest::prelude::*;
use proptest::sample::select;

use super::{Arrangement, Arrangements, Destination, DockCommand, Pane, Place, Side, WindowPlace, Workspace};

const FIRST_VERSION: &str = include_str!("../../../tests/samples/docks-1.ron");
const LARGE: Vec2 = vec2(1920.0, 1080.0);

fn standard(window: Vec2) -> Arrangement {
    Arrangement::default().completed(Workspace::Live, window)
}

fn tabs_at_right(arrangement: &Arrangement) -> Vec<Vec<Pane>> {
    let on_screen = arrangement.clone().on_screen(|_| true);
    on_screen.groups_at(Side::Right).map(|group| group.panes().collect()).collect()
}

fn loaded(text: &str) -> Arrangement {
    Arrangements::load(|_| Some(text.to_owned())).of(Workspace::Live).clone()
}

fn any_command() -> impl Strategy<Value = DockCommand> {
    let pane = || select(Pane::ALL);
    let side = || select(&Side::ALL[..]);
    let destination = prop_oneof![
        side().prop_map(Destination::Dock),
        pane().prop_map(Destination::TabWith),
        pane().prop_map(Destination::Before),
        pane().prop_map(Destination::After),
        Just(Destination::Window),
    ];
    prop_oneof![
        1 => pane().prop_map(DockCommand::Show),
        1 => pane().prop_map(DockCommand::Close),
        4 => (pane(), destination).prop_map(|(pane, destination)| DockCommand::Move(pane, destination)),
        1 => (side(), 1.0..2000.0f32).prop_map(|(side, depth)| DockCommand::Resize(side, depth)),
        1 => (pane(), pane(), -1.0..2.0f32).prop_map(|(first, second, share)| DockCommand::Divide(first, second, share)),
    ]
}

proptest! {
    #[test]
    fn whatever_is_done_is_remembered_and_every_pane_can_be_shown(
        commands in prop::collection::vec(any_command(), 0..30),
    ) {
        let mut arrangement = standard(LARGE);
        for command in commands {
            arrangement.apply(command);
        }
        prop_assert_eq!(&loaded(&ron::to_string(&arrangement).expect("it is RON")), &arrangement);
        for pane in Pane::ALL.iter().filter(|pane| pane.home(Workspace::Live).is_some()) {
            arrangement.apply(DockCommand::Show(*pane));
            prop_assert!(arrangement.is_in_view(*pane));
        }
    }
}

#[test]
fn the_standard_arrangement_suits_the_window() {
    use Pane::{Messages, Telephone, Trains};
    assert_eq!(tabs_at_right(&standard(LARGE)), [vec![Trains], vec![Telephone, Messages]]);
    assert_eq!(tabs_at_right(&standard(vec2(1366.0, 768.0))), [[Trains, Telephone, Messages]]);
    assert!(standard(vec2(683.0, 384.0)).on_screen(|_| true).groups().is_empty());
}

#[test]
fn a_closed_pane_comes_back_where_it_was() {
    let mut arrangement = standard(LARGE);
    arrangement.apply(DockCommand::Move(Pane::Messages, Destination::Before(Pane::Trains)));
    let before = arrangement.clone();
    arrangement.apply(DockCommand::Close(Pane::Messages));
    assert_eq!(tabs_at_right(&arrangement), [[Pane::Trains], [Pane::Telephone]]);
    arrangement.apply(DockCommand::Show(Pane::Messages));
    assert_eq!(arrangement, before);
}

#[test]
fn the_first_version_still_reads_and_gains_the_panes_that_it_lacks() {
    let arrangement = loaded(FIRST_VERSION).completed(Workspace::Live, LARGE);
    let window = Place::Window(Some(WindowPlace { corner: Some([1980, 40]), size: [420, 640] }));
    assert_eq!(arrangement.group_of(Pane::Telephone).map(|group| group.place), Some(window));
    assert_eq!(arrangement.depth(Side::Right), Some(360.0));
    assert_eq!(tabs_at_right(&arrangement), [[Pane::Trains], [Pane::Messages]]);
}

#[test]
fn a_damaged_or_foreign_arrangement_gives_the_standard_one() {
    let spoilings = [
        ("Legend", "Teleporter"),
        ("Legend", "Trains"),
        ("front:Trains", "front:Messages"),
        ("number:2", "number:0"),
        ("1.2", "NaN"),
        ("360.0", "-5.0"),
        ("depths", "("),
    ];
    for (good, bad) in spoilings {
        assert_eq!(loaded(&FIRST_VERSION.replace(good, bad)), Arrangement::default(), "{bad}");
    }
}
