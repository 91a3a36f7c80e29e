//! The page of practice: a card for each topic that the station has, with those first that the trainee gets wrong.

use egui::{Id, Margin, Rect, TextEdit, Ui};

use super::cards::{self, CardGrid, Lettering, PADDING};
use super::stations::{StationRow, StationUse};
use crate::app::background::{Background, Outcome};
use crate::app::command::CourseCommand;
use crate::app::course;
use crate::app::env::Env;
use crate::app::widgets::roomy;
use crate::layout::Station;
use crate::shift::{Archive, ShiftSummary};
use crate::training::practice::{Practice, PracticeTopic, Weaknesses};
use crate::views::style::{self, AMBER, QUIET, size};

/// The lengths of the cards, in points.
const LEAST_WIDTH: f32 = 250.0;
const HEIGHT: f32 = 96.0;
const NUMBER_WIDTH: f32 = 90.0;
const MOST_COLUMNS: usize = 4;
const MOST_SUGGESTED: usize = 3;
/// The suggestions go by this many of the latest recordings.
const RECENT_SHIFTS: usize = 200;
const MOST_DIGITS: usize = 6;

#[derive(Default)]
pub struct PracticePage {
    archive: Option<Archive>,
    weaknesses: Weaknesses,
    /// Whose recordings another thread is reading, or has read.
    reading: Option<(String, Background<Weaknesses>)>,
    /// The topics that suit the station with this name.
    topics: Option<(String, Vec<PracticeTopic>)>,
    /// The exercise's number as it is typed. Without one, any is taken.
    number: String,
}

impl PracticePage {
    pub(super) fn look_into(&mut self, archive: Option<&Archive>) {
        self.archive = archive.cloned();
        self.reading = None;
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, env: Env<'_>, stations: &mut StationRow) {
        self.keep_reading(env);
        stations.ui(ui, env, StationUse::Traffic);
        let station = &stations.chosen().station;
        let topics = self.topics_at(station);
        if topics.is_empty() {
            return cards::notice(ui, &env.text("practice-no-topics"));
        }

        let mut suggested = self.weaknesses.worst_first();
        suggested.retain(|topic| topics.contains(topic));
        suggested.truncate(MOST_SUGGESTED);
        if !suggested.is_empty() {
            cards::group_heading(ui, &env.text("practice-suggested"), &env.text("practice-suggested-help"));
            self.topics_ui(ui, env, station, &suggested);
        }
        let others: Vec<PracticeTopic> = topics.into_iter().filter(|topic| !suggested.contains(topic)).collect();
        cards::group_heading(ui, &env.text("practice-topics"), &env.text("practice-topics-help"));
        self.topics_ui(ui, env, station, &others);
        roomy::row(ui, |ui| self.number_ui(ui, env));
    }

    fn keep_reading(&mut self, env: Env<'_>) {
        let trainee = env.settings.trainee.trim();
        if self.reading.take_if(|(name, _)| name != trainee).is_some() {
            self.weaknesses = Weaknesses::default();
        }
        let Some(archive) = &self.archive else { return };
        let begin = || {
            let archive = archive.clone();
            let name = trainee.to_owned();
            (trainee.to_owned(), Background::begin(env.ctx, move |_| Some(read_weaknesses(&archive, &name))))
        };
        let (_, result) = self.reading.get_or_insert_with(begin);
        if let Outcome::Done(weaknesses) = result.poll() {
            self.weaknesses = weaknesses;
        }
    }

    fn topics_at(&mut self, station: &Station) -> Vec<PracticeTopic> {
        self.topics.take_if(|(name, _)| name != station.name());
        let suitable = || PracticeTopic::all().filter(|topic| topic.suits(station.layout())).collect();
        let (_, topics) = self.topics.get_or_insert_with(|| (station.name().to_owned(), suitable()));
        topics.clone()
    }

    fn topics_ui(&self, ui: &mut Ui, env: Env<'_>, station: &Station, topics: &[PracticeTopic]) {
        let places = CardGrid::fitting(ui, LEAST_WIDTH, MOST_COLUMNS).allocate(ui, topics.len(), HEIGHT);
        for (topic, place) in topics.iter().copied().zip(places) {
            if self.is_card_clicked(ui, env, place, topic) {
                let typed = self.number.parse().ok().filter(|number| Practice::NUMBERS.contains(number));
                let number = typed.unwrap_or_else(Practice::any_number);
                env.send(CourseCommand::Practise(Practice { station: station.clone(), topic, number }));
            }
        }
    }

    fn is_card_clicked(&self, ui: &Ui, env: Env<'_>, place: Rect, topic: PracticeTopic) -> bool {
        let title = topic.title(env.language);
        let about = env.text(&format!("practice-{}-about", topic.word()));
        let mistakes = match self.weaknesses.mistakes_at(topic) {
            0 => String::new(),
            count => env.text_with("practice-mistakes", &[("count", &count)]),
        };
        let name = format!("{title}: {}", cards::dotted([&mistakes, &about]));
        let response = cards::button(ui, place, Id::unique(("topic", topic.word())), &name);

        let mut lettering = Lettering::within(ui, place.shrink(PADDING));
        lettering.heading(&title);
        if !mistakes.is_empty() {
            lettering.caption(&mistakes, AMBER);
        }
        lettering.rows(&about, size::SMALL, QUIET, if mistakes.is_empty() { 2 } else { 1 });
        response.clicked()
    }

    fn number_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let label = ui.label(env.text("practice-number"));
        let field = TextEdit::singleline(&mut self.number).char_limit(MOST_DIGITS).desired_width(NUMBER_WIDTH);
        let field = field.hint_text(env.text("practice-any-number")).margin(Margin::symmetric(10, 6));
        ui.add(field.background_color(style::CARD)).labelled_by(label.id);
        self.number = self.number.trim_start_matches('0').replace(|letter: char| !letter.is_ascii_digit(), "");
        ui.weak(env.text("practice-number-help"));
    }
}

fn read_weaknesses(archive: &Archive, trainee: &str) -> Weaknesses {
    let files = archive.files().into_iter().take(RECENT_SHIFTS);
    let mut shifts: Vec<ShiftSummary> = files.filter_map(|path| ShiftSummary::read(&path).ok()).collect();
    shifts.sort_by(|first, second| first.header.recorded.cmp(&second.header.recorded));

    let mut weaknesses = Weaknesses::default();
    for shift in &shifts {
        weaknesses.note(&shift.logbook, trainee, course::lessons().unwrap_or_default());
    }
    weaknesses
}
