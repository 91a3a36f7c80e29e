//! The dialog for a GTFS feed, from opening the file to the shift.

use super::*;
use crate::app::command::FileCommand;
use crate::simulation::gtfs::tests::TestFeed;
use crate::simulation::timetable::Answers;

/// How often a test looks for the result of another thread before it gives up.
const MOST_LOOKS: usize = 3000;

impl TestWindow {
    fn wait_for_label(&mut self, words: &str) {
        for _ in 0..MOST_LOOKS {
            self.harness.step();
            if self.harness.query_all_by_label_contains(words).next().is_some() {
                return self.settle();
            }
            std::thread::sleep(Duration::from_millis(10));
        }
        panic!("`{words}` never came");
    }

    fn open_feed(&mut self, path: &std::path::Path, words: &str) {
        self.app_mut().carry_out(Seat::Signaller, FileCommand::Open(path.to_owned()).into());
        self.wait_for_label(words);
    }
}

#[test]
fn a_day_is_chosen_a_place_is_answered_and_the_shift_begins() -> std::io::Result<()> {
    let folder = tempfile::tempdir()?;
    Answers::keep_in(folder.path());
    let feed = TestFeed::default()
        .with("calendar_dates.txt", "service_id,date,exception_type\nextra,20210624,1\n")
        .with_trips(&["a,s,daily,1,: F 08:00, A3 08:05, E 08:10", "b,s,extra,2,: N 09:00, A99 09:05, E 09:10"]);
    let path = feed.zip_in(folder.path(), &[""]);

    let mut window = TestWindow::with(Scenario::empty(station("altdorf")));
    window.open_feed(&path, "One train");
    window.harness.get_by_label("Wednesday, 16 June 2021").click();
    window.wait_for_label("WEDNESDAY, 16 JUNE 2021");
    window.harness.key_press(Key::ArrowDown);
    window.wait_for_label("WEDNESDAY, 23 JUNE 2021");
    window.harness.key_press(Key::ArrowRight);
    window.wait_for_label("In which direction");

    window.harness.get(by().role(egui::accesskit::Role::ComboBox).label("Nirgendwo")).click();
    window.settle();
    window.harness.get_by_label("Flüelen").click();
    window.wait_for_label("no track of that name: 99");
    window.activate("Begin the shift");
    assert_eq!(window.live().simulation().scenario().services.len(), 2);
    assert!(window.harness.query_by_label("Begin the shift").is_none());

    // The answer is remembered.
    window.open_feed(&path, "One train");
    window.harness.get_by_label("Thursday, 24 June 2021").click();
    window.wait_for_label("2 trains");
    Ok(())
}

#[test]
fn a_missing_stop_is_offered_and_a_broken_feed_is_explained() -> std::io::Result<()> {
    let folder = tempfile::tempdir()?;
    let mut feed = TestFeed::default();
    feed.0.insert("stops.txt", feed.0["stops.txt"].replace("Altdorf UR", "Altdorf Kantonsbahnhof"));

    let mut window = TestWindow::with(Scenario::empty(station("altdorf")));
    window.open_feed(&feed.zip_in(folder.path(), &[""]), "Is it one of these?");
    window.harness.get_by_label("Altdorf Kantonsbahnhof").click();
    window.wait_for_label("One train");

    window.open_feed(&feed.with("trips.txt", "").zip_in(folder.path(), &[""]), "trips.txt is missing");
    Ok(())
}
