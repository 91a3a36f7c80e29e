//! The tasks, the result and free play.

use std::time::Duration;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{TICK, all_stations, click, director, follow_rings, visit, watch};
use crate::app::screens::exhibition::director::{Act, Director, PATIENCE};
use crate::app::screens::exhibition::task::{Actor, Repertoire, TaskKind, is_leaving};
use crate::app::screens::exhibition::visit::{Performance, Phase, Score, Turn};
use crate::app::tests::station;
use crate::base::Language;
use crate::layout::KeyId;
use crate::railway::field::{Doing, TrainView};
use crate::views::desk::Gesture;

/// No visit takes more ticks than this, which are half an hour.
const LONGEST_VISIT: usize = 7200;

fn skip_all_tasks(director: &mut Director) {
    for _ in 0..visit(director).task_count() {
        visit(director).skip_task();
    }
}

/// Checks what the task's last caption claims.
fn assert_has_succeeded(performance: &Performance, name: &str) {
    let live = &performance.live;
    let kind = performance.task.kind;
    let trains: Vec<&TrainView> = live.trains.iter().filter(|train| !train.nodes.is_empty()).collect();
    assert!(trains.iter().all(|train| !matches!(train.doing, Doing::Wrecked | Doing::Overran(_))), "{name} {kind:?}");
    let has_left = |train: &&TrainView| is_leaving(live.layout(), train);
    let has_succeeded = match kind {
        TaskKind::Entry | TaskKind::Crossing => trains.iter().all(has_left),
        TaskKind::Fault(_) => trains.iter().all(|train| has_left(train) || train.has_called()),
        TaskKind::Collision => performance.task.cues.iter().any(|cue| matches!(cue.actor, Actor::Interlocking(..))),
    };
    assert!(has_succeeded, "{name} {kind:?}: {trains:#?}");
}

/// Has a visitor `act` at every tick until the result is there.
fn work_all_tasks(director: &mut Director, name: &str, mut act: impl FnMut(&mut Director)) -> Score {
    director.begin_visit();
    for _ in 0..LONGEST_VISIT {
        director.run(TICK);
        let caption = director.caption();
        let is_finished = |text: &str| !text.is_empty() && !text.contains('$') && !text.contains("demo-");
        assert!(
            caption.what.texts().chain(caption.why.texts()).filter(|text| is_finished(text)).count() == 8,
            "{caption:?}"
        );

        let visit = visit(director);
        match &visit.phase {
            Phase::Task(performance) if performance.turn() == Some(Turn::Done) => {
                assert_has_succeeded(performance, name);
                visit.go_on();
            }
            Phase::Task(_) => act(director),
            Phase::Result(..) | Phase::Free(_) => return visit.score.clone(),
        }
        director.note_visitor_is_there();
    }
    panic!("{name} is stuck at {:?}", director.caption());
}

#[test]
fn each_task_of_each_station_is_done_by_following_its_rings() {
    for name in all_stations() {
        let mut director = director(name);
        let repertoire = Repertoire::of(director.station());
        for number in 0..repertoire.visits_for_all() {
            let mut presses = 0;
            let score = work_all_tasks(&mut director, name, |director| {
                let turn = visit(director).turn();
                presses += usize::from(matches!(turn, Some(Turn::Key(_) | Turn::Telephone)));
                let is_still = director
                    .live()
                    .trains
                    .iter()
                    .all(|train| train.kmh < 10 || is_leaving(director.live().layout(), train));
                assert!(
                    turn.is_none() || is_still,
                    "{name}: the clock stands while a train runs, at {turn:?}: {:?}",
                    director.live().trains
                );
                follow_rings(director);
            });
            assert!(
                matches!(
                    score.tasks[..],
                    [TaskKind::Entry, TaskKind::Crossing, TaskKind::Fault(_), TaskKind::Collision]
                ),
                "{name}, visit {number}: {score:?}"
            );
            assert_eq!((score.operations, score.right_at_once, score.trains), (presses, presses, 4), "{name}");
            assert!(score.signals >= 3 && score.refusals >= 1, "{name}: {score:?}");
        }
    }
}

#[test]
fn no_presses_get_a_task_stuck() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for name in all_stations() {
        let mut director = director(name);
        let keys: Vec<KeyId> = director.live().layout().keys.indices().collect();
        let score = work_all_tasks(&mut director, name, |director| {
            let mut any_key = || keys[random.random_range(0..keys.len())];
            let key = any_key();
            let onto = Some(any_key());
            match random.random_range(0..6) {
                0 => follow_rings(director),
                1 => visit(director).touch_beside_keys(),
                2 => visit(director).gesture(Gesture::Press { key, more_to_follow: true }),
                3 => visit(director).gesture(Gesture::Lift { key, onto }),
                _ => click(director, key),
            }
        });
        assert_eq!(score.tasks.len(), visit(&mut director).task_count(), "{name}");
        assert!(score.right_at_once < score.operations, "{name}: {score:?}");
    }
}

#[test]
fn another_key_is_named_and_does_nothing() {
    let mut director = director("gexi");
    director.begin_visit();
    watch(&mut director, Duration::from_secs(10));
    let wanted = visit(&mut director).wanted_key();
    let other = director.live().layout().keys.indices().find(|key| Some(*key) != wanted).expect("another key");
    let digest = director.live().simulation().digest();

    click(&mut director, other);
    watch(&mut director, Duration::from_secs(20));
    assert!(director.caption().why.get(Language::ENGLISH).ends_with("Look for the yellow ring."));
    assert_eq!(director.live().simulation().digest(), digest);
    assert!(wanted.is_some() && visit(&mut director).wanted_key() == wanted);
}

#[test]
fn a_station_without_trains_has_only_free_play() {
    let text = r#"Layout(version: 1, name: "Stumpen", size: (10, 4), track: [[(0, 2), (9, 2)]], tracks: [(name: "1", at: (4, 2), length: 100)], signals: [], neighbours: [], lines: [])"#;
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path().join("stumpen.ron");
    std::fs::write(&path, text).expect("it is written");
    let mut director = director(&path.to_string_lossy());
    director.begin_visit();
    assert!(matches!(visit(&mut director).phase, Phase::Free(_)));
}

#[test]
fn a_visitor_who_skips_everything_gets_no_certificate() {
    let mut director = director("gexi");
    director.begin_visit();
    skip_all_tasks(&mut director);
    assert!(matches!(visit(&mut director).phase, Phase::Free(_)));
}

#[test]
fn whatever_is_pressed_in_free_play_is_answered_in_every_language() {
    let mut random = ChaCha8Rng::seed_from_u64(2);
    for name in all_stations() {
        let mut director = director(name);
        director.begin_visit();
        skip_all_tasks(&mut director);
        let keys: Vec<KeyId> = station(name).layout().keys.indices().collect();
        let mut refusals = 0;
        for _ in 0..300 {
            click(&mut director, keys[random.random_range(0..keys.len())]);
            let seen = watch(&mut director, 3 * TICK);
            refusals += seen.iter().filter(|seen| seen.heading().contains("does not allow")).count();
            assert!(director.caption().why.texts().all(|text| !text.contains('$')), "{seen:?}");
        }
        assert!(refusals > 0, "{name}");
    }
}

#[test]
fn after_a_minute_the_demonstration_goes_on_untouched_by_the_visitor() {
    let mut director = director("oerlikon");
    watch(&mut director, Duration::from_secs(40));
    let digest_before = director.live().simulation().digest();

    director.begin_visit();
    skip_all_tasks(&mut director);
    let all_keys: Vec<KeyId> = director.live().layout().keys.indices().collect();
    for key in &all_keys {
        click(&mut director, *key);
        director.run(TICK);
    }
    let live = director.live();
    assert!(all_keys.iter().all(|key| live.shown.keys[*key].sealed == live.layout().keys[*key].sealed));

    watch(&mut director, PATIENCE - TICK * 2);
    assert!(matches!(director.act, Act::Visited(_)));
    director.run(TICK);
    assert!(matches!(director.act, Act::Watching));
    assert_eq!(director.live().simulation().digest(), digest_before);
}
