//! Asks which place, track or class each unknown name stands for.

use egui::{RichText, ScrollArea, Ui};

use super::study::Study;
use crate::app::env::Env;
use crate::app::widgets::choice::{NameChoice, place_options};
use crate::layout::Layout;
use crate::simulation::timetable::{Subject, all_classes, class_word, running_tracks};
use crate::views::style;

/// A file with more unknown names than this has its columns mixed up. The others come once these are settled.
const MAX_ASKED: usize = 100;

pub fn ui(ui: &mut Ui, env: Env<'_>, study: &mut Study) {
    style::card().show(ui, |ui| {
        ScrollArea::vertical().id_salt("names").auto_shrink(false).show(ui, |ui| {
            for subject in [Subject::Place, Subject::Track, Subject::Class] {
                subject_ui(ui, env, study, subject);
            }
        });
    });
}

fn subject_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study, subject: Subject) {
    let answers = study.answers.at(study.layout());
    let mut questions = study.import.questions.iter().filter(|question| question.subject == subject).peekable();
    if questions.peek().is_none() {
        return;
    }
    let (title, help) = match subject {
        Subject::Place => ("import-places", "import-places-help"),
        Subject::Track => ("import-tracks", "import-tracks-help"),
        Subject::Class => ("import-classes", "import-classes-help"),
    };
    ui.heading(env.text(title));
    ui.label(RichText::new(env.text(help)).small().weak());

    let options = options(env, study.layout(), subject);
    let mut changed = None;
    let mut open = 0;
    for question in questions {
        let mut answer = answers.answer(question).map(str::to_owned);
        open += usize::from(answer.is_none());
        let note = env.text_with("import-cells", &[("count", &question.cells)]);
        let choice = NameChoice { written: &question.written, note, unanswered: env.text("import-unanswered") };
        if choice.ui(ui, &options, &mut answer) {
            changed = Some((question.clone(), answer));
        }
        if open == MAX_ASKED {
            break;
        }
    }
    ui.add_space(ui.spacing().item_spacing.y);
    if let Some((question, answer)) = changed {
        study.change_answers().set_answer(&question, answer);
    }
}

/// Each text that may be read in place of a name, with what the list calls it.
fn options(env: Env<'_>, layout: &Layout, subject: Subject) -> Vec<(String, String)> {
    match subject {
        Subject::Place => {
            let places = place_options(env.language, layout).into_iter();
            places.map(|(place, text)| (place.name(layout).to_owned(), text)).collect()
        }
        Subject::Track => {
            let named = |name: &str| (name.to_owned(), env.text_with("import-track", &[("name", &name)]));
            let tracks = running_tracks(layout).map(|track| named(layout.name_of(track)));
            [(String::new(), env.text("import-any-track"))].into_iter().chain(tracks).collect()
        }
        Subject::Class => {
            all_classes().map(class_word).map(|word| (word.to_owned(), env.text(&format!("class-{word}")))).collect()
        }
    }
}
