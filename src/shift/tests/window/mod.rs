//! Tests of what only the window uses. Those of the event list and the graph are here.

mod files;
mod taking_over;

use super::sample;
use crate::base::Language;
use crate::shift::window::FileWording;
use crate::shift::{Topic, search};

#[test]
fn an_operation_is_one_entry_and_a_search_takes_whole_names() {
    let recording = sample();
    let language = Language::ENGLISH;
    let entries = recording.chronicle(language, &FileWording { language, layout: recording.layout() });
    let found = |query: &str| -> Vec<&str> {
        let indices = search(&entries, query);
        indices.into_iter().map(|index| entries[index].text.as_str()).collect()
    };

    assert_eq!(found("a32")[..2], ["Keys A32 + E2", "Signal A32 shows aspect 1."]);
    assert!(found("4711").len() > 2);
    assert!(found("4711").iter().all(|text| text.contains("4711")));
    assert_eq!(found("471"), found("4711"));
    assert!(found("7").iter().all(|text| !text.contains("4711")));
    for topic in Topic::ALL.into_iter().filter(|topic| *topic != Topic::Finding) {
        assert!(entries.iter().any(|entry| entry.topic == topic), "{topic:?}");
    }
}

#[test]
fn a_train_from_kloten_to_zuerich_runs_steadily_west() {
    let recording = sample();
    let traffic = recording.traffic_until(recording.end());
    let graph = traffic.graph();
    let path = graph.actual.iter().find(|path| path.train.name() == "4711").expect("it ran");
    let places: Vec<f32> = path.points.iter().map(|point| point.place).collect();

    let [first, .., last] = places[..] else { panic!("{places:?}") };
    assert!(first > 1000.0 && last < -500.0, "{places:?}");
    assert!(places.array_windows().all(|[place, next]| *next < place + 50.0), "{places:?}");
}
