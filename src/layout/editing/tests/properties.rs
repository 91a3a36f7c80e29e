//! What holds for any edits at any station. `EDIT_CASES` gives a longer search, and `EDIT_SEED` another.

use std::panic::{AssertUnwindSafe, catch_unwind};

use rand::Rng;
use rand_chacha::ChaCha8Rng;

use super::random::{Monkey, seeded};
use super::words::assert_worded;
use super::*;
use crate::railway::indications::Indications;

const EDITS_PER_CASE: usize = 20;

fn setting(variable: &str, usual: u64) -> u64 {
    std::env::var(variable).ok().and_then(|value| value.parse().ok()).unwrap_or(usual)
}

/// Runs a case with each seed, at the templates and the built-in stations in turn, and names all seeds that fail.
fn for_each_case(usual_cases: u64, case: impl Fn(Document, &mut ChaCha8Rng)) {
    let texts: Vec<String> = all_starts().iter().map(|start| start.text().to_owned()).collect();
    let first = setting("EDIT_SEED", 0);
    let fails = |seed: &u64| {
        let document = with_text(&texts[*seed as usize % texts.len()]);
        let has_failed = catch_unwind(AssertUnwindSafe(|| case(document, &mut seeded(*seed)))).is_err();
        if has_failed {
            eprintln!("that was with seed {seed}");
        }
        has_failed
    };
    let failed: Vec<u64> = (first..first + setting("EDIT_CASES", usual_cases)).filter(fails).collect();
    assert!(failed.is_empty(), "these seeds fail: {failed:?}");
}

fn comments_in(text: &str) -> Vec<(&str, &str)> {
    let is_outside_string = |(code, _): &(&str, &str)| code.replace("\\\"", "").matches('"').count() % 2 == 0;
    text.lines().filter_map(|line| line.split_once("//")).filter(is_outside_string).collect()
}

fn count_of_things(document: &Document) -> [usize; 19] {
    Kind::LISTED.map(|kind| document.things(kind).len())
}

/// All that the screen does with a document after an edit.
fn show(document: &Document) {
    for problem in document.problems() {
        assert_worded(|language| problem.text(language));
        assert_worded(|language| problem.fix.as_ref().map(|fix| fix.text(language)).unwrap_or_default());
        assert!(document.line_of(problem).is_some() || problem.thing == Some(Thing::RULES));
    }
    let layout = document.station().layout();
    locking_table(layout);
    draw(document.station(), &Indications::at_rest(layout));
}

#[cfg(feature = "window")]
fn draw(station: &Station, shown: &Indications) {
    use crate::views::desk::{DeskView, Marks, install_font};

    thread_local! {
        static CONTEXT: egui::Context = {
            let ctx = egui::Context::default();
            install_font(&ctx);
            ctx
        };
    }
    let mut view = DeskView::new(station.clone());
    let frame = |ui: &mut egui::Ui| drop(view.show(ui, shown, &Marks::default(), |_| String::new()));
    CONTEXT.with(|ctx| ctx.run_ui(egui::RawInput::default(), frame)).textures_delta.clear();
}

#[cfg(not(feature = "window"))]
fn draw(_station: &Station, _shown: &Indications) {}

fn assert_fixes_work(document: &mut Document) {
    const MOST_TRIED: usize = 3;

    let fixable = document.problems().iter().filter(|problem| problem.fix.is_some());
    for problem in fixable.take(MOST_TRIED).cloned().collect::<Vec<_>>() {
        let edit = problem.fix.clone().expect("it has a fix").edit;
        let words = problem.text(Language::ENGLISH);
        let is_same = |other: &&Problem| other.text(Language::ENGLISH) == words && other.tiles == problem.tiles;
        let count = document.problems().iter().filter(is_same).count();
        let things = count_of_things(document);
        let revision = document.revision();

        let refusal = document.apply(edit.clone()).err().map(|refusal| refusal.text(Language::ENGLISH));
        assert_eq!(refusal, None, "{words} {edit:?}");
        // Of two entries with the same fault, a fix removes one.
        let has_removed_twin = matches!(edit, Edit::Delete(_)) && count_of_things(document) != things;
        let is_gone = document.problems().iter().filter(is_same).count() < count || has_removed_twin;
        assert!(is_gone, "not fixed: {words} {:?} {edit:?}", problem.tiles);
        assert!(document.revision() != revision && document.undo());
    }
}

#[test]
fn any_edits_keep_the_text_sound_and_can_be_undone() {
    for_each_case(10, |mut document, random| {
        let mut texts = vec![document.text().to_owned()];
        for _ in 0..EDITS_PER_CASE {
            let edit = Monkey { document: &document, random }.edit();
            let before = document.text().to_owned();
            if let Err(refusal) = document.apply(edit.clone()) {
                assert_worded(|language| refusal.text(language));
                assert!(refusal.reason != refusal::Reason::TooLarge, "{edit:?} gives a text that does not parse");
                assert_eq!(document.text(), before);
            }
            assert_eq!(document.syntax_error(), None, "{edit:?}");

            // A comment goes only with the entry on whose line it stands.
            let kept = comments_in(document.text());
            let can_remove =
                !matches!(edit, Edit::InsertColumn(_) | Edit::InsertRow(_) | Edit::Add(_) | Edit::Link { .. });
            for (code, comment) in comments_in(&before) {
                let name = code.split('"').take(2).last().unwrap_or(code);
                let is_removed = can_remove
                    && code.contains('"')
                    && document.text().matches(name).count() < before.matches(name).count();
                assert!(is_removed || kept.iter().any(|(_, own)| *own == comment), "{edit:?} loses {code}//{comment}");
            }
            if document.text() != before {
                texts.push(document.text().to_owned());
                assert_fixes_work(&mut document);
            }
        }

        show(&document);
        let is_accepted = Station::from_source(Source::new("layout", document.text())).is_ok();
        assert_eq!(document.sound_station().is_some(), is_accepted);
        assert_eq!(document.problems().iter().all(|problem| problem.severity == Severity::Remark), is_accepted);
        for text in texts.iter().rev() {
            assert_eq!(document.text(), text);
            document.undo();
        }
    });
}

#[test]
fn any_slip_in_the_text_still_shows_a_desk_and_its_fix_works() {
    for_each_case(10, |mut document, random| {
        let sound = document.text().to_owned();
        for _ in 0..EDITS_PER_CASE / 2 {
            let text = Monkey { document: &document, random }.slip();
            document.make(Edit::Text(text));
            document.end_typing();
            if let Some(error) = document.syntax_error() {
                assert_worded(|language| error.text(language));
                document.make(Edit::Text(sound.clone()));
                continue;
            }
            assert_fixes_work(&mut document);
        }
        show(&document);
        let edit = Monkey { document: &document, random }.edit();
        document.apply(edit).ok();
        assert_eq!(document.syntax_error(), None);
    });
}

#[test]
fn mirroring_twice_keeps_the_locking_table() {
    for mut document in all_starts().into_iter().skip(1) {
        let table = locking_table(document.station().layout());
        for flip in [Flip::LeftRight, Flip::LeftRight, Flip::UpDown, Flip::UpDown] {
            document.make(Edit::Mirror(document.select_all(), flip));
            assert_eq!(document.problem_texts(), [""; 0], "{} {flip:?}", document.station().name());
            assert_eq!(document.station().layout().routes.len(), table.len());
        }
        let mirrored = locking_table(document.station().layout());
        assert_eq!(mirrored.symmetric_difference(&table).next(), None);
    }
}

#[test]
fn inserting_and_removing_columns_and_rows_keeps_the_locking_table() {
    for_each_case(10, |mut document, random| {
        let table = locking_table(document.station().layout());
        for _ in 0..EDITS_PER_CASE / 2 {
            let size = document.sheet().size();
            let column = random.random_range(0..size.x);
            let row = random.random_range(0..size.y);
            let edit = match random.random_range(0..6) {
                0 => Edit::RemoveColumn(column),
                1 => Edit::RemoveRow(row),
                2 => Edit::InsertRow(row),
                _ => Edit::InsertColumn(column),
            };
            document.apply(edit.clone()).ok();
            assert!(document.sound_station().is_some(), "{edit:?} {:?}", document.problem_texts());
            let now = locking_table(document.station().layout());
            assert_eq!(now.symmetric_difference(&table).next(), None, "{edit:?}");
        }
    });
}
