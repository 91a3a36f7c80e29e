//! Seeded timetables, each written in a seeded combination of spellings.

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{HEADER, OERLIKON, clean, import, import_book, said, trains};
use crate::simulation::timetable::Book;

const TIMETABLES: u64 = 200;

const HEADERS: [[&str; 8]; 7] = [
    ["Zug", "von", "nach", "an", "ab", "Gleis", "Länge", "Gattung"],
    ["Zug-Nr.", "Herkunft", "Ziel", "Ank.", "Abf.", "Gl.", "Zuglänge (m)", "Zugart"],
    ["ZUGNUMMER", "Kommt von", "Zielbahnhof", "Ankunftszeit", "Abfahrt Soll", "Gleis-Nr", "Länge in m", "Kat."],
    ["Train No.", "Origin", "Destination", "Arr", "Departure time", "Plat.", "Train length", "Category"],
    ["N° du train", "De", "À", "Heure d'arrivée", "Dép.", "Voie", "Longueur", "Type de train"],
    ["Treno", "Da", "A", "Arrivo", "Ora di partenza", "Bin.", "Lunghezza", "Categoria"],
    ["Zug / Train", "von / de", "nach / à", "an / arr.", "ab / dép.", "Gleis / Voie", "Länge / Longueur", "Typ / Type"],
];
/// The first spelling of each is the clean one.
const WEST: [&[&str]; 2] = [
    &["Zürich HB", "ZUERICH HB", "Zurich HB", "Zürich Hbf", "Zürich-HB", "ZÃ¼rich HB", "Z?rich HB"],
    &["Altstetten", "Zürich Altstetten", "Richtung Altstetten"],
];
const EAST: [&[&str]; 2] = [&["Wallisellen", "wallisellen", "Wallisellen Bahnhof"], &["Kloten", "Kloten ZH"]];
const NOWHERE: &[&str] = &["", "-", "—", "Oerlikon", "Zürich Oerlikon"];
const CLASSES: [&[&str]; 3] = [
    &["local", "S5", "S 14", "R", "Regionale", "omnibus", "S-Bahn"],
    &["express", "IC 1", "RE48", "Schnellzug", "direct", "Diretto"],
    &["freight", "Güterzug", "G", "train de marchandises", "Treno merci"],
];

/// The ways to write the minute of a day, which may be of the next.
const TIMES: [fn(u32) -> String; 12] = [
    |minute| format!("{:02}:{:02}", minute / 60, minute % 60),
    |minute| format!("{}:{:02}:00", minute / 60 % 24, minute % 60),
    |minute| format!("{:02}{:02}", minute / 60 % 24, minute % 60),
    |minute| format!("{}.{:02}", minute / 60, minute % 60),
    |minute| format!("{} h {:02}", minute / 60 % 24, minute % 60),
    |minute| {
        format!("{}:{:02} {}", (minute / 60 + 11) % 12 + 1, minute % 60, ["AM", "p.m."][minute as usize / 720 % 2])
    },
    |minute| format!("{:.6}", f64::from(minute) / 1440.0),
    |minute| format!("{:.7}", 44_363.0 + f64::from(minute) / 1440.0),
    |minute| format!("2021-06-{}T{:02}:{:02}:00+02:00", 16 + minute / 1440, minute / 60 % 24, minute % 60),
    |minute| format!("{}.06.21 {}:{:02}", 16 + minute / 1440, minute / 60 % 24, minute % 60),
    |minute| format!("6/{}/2021 {}:{:02}", 1 + minute / 1440, minute / 60 % 24, minute % 60),
    |minute| format!("{}. Juni 2021 {}:{:02} Uhr", 16 + minute / 1440, minute / 60 % 24, minute % 60),
];

/// A cell as a clean file has it, and as someone else's does.
type Cell = (String, String);

struct Author {
    random: ChaCha8Rng,
    time: fn(u32) -> String,
}

impl Author {
    fn any<T: Copy>(&mut self, choices: &[T]) -> T {
        *choices.choose(&mut self.random).expect("there are some")
    }

    fn word(&mut self, spellings: &[&str]) -> Cell {
        (spellings[0].to_owned(), self.any(spellings).to_owned())
    }

    /// `#` stands for the number.
    fn number(&mut self, number: u32, spellings: &[&str]) -> Cell {
        (number.to_string(), self.any(spellings).replace('#', &number.to_string()))
    }

    fn time(&mut self, minute: u32) -> Cell {
        (TIMES[0](minute), (self.time)(minute))
    }

    fn row(&mut self, train: u32, minute: u32) -> [Cell; 8] {
        let mut ends = [self.any(&WEST), self.any(&EAST)];
        ends.shuffle(&mut self.random);
        let ends_here = self.random.random_ratio(1, 5);
        let runs_through = !ends_here && self.random.random_ratio(1, 5);
        let track = self.random.random_range(1..=6);
        let metres = self.random.random_range(100..300);
        let class = self.any(&CLASSES);
        [
            self.number(train, &["#", "#.0", "'#"]),
            self.word(ends[0]),
            self.word(if ends_here { NOWHERE } else { ends[1] }),
            if runs_through { self.word(&["", "|", "--:--", "durch"]) } else { self.time(minute) },
            if ends_here { self.word(&["", "–"]) } else { self.time(minute + 1) },
            self.number(track, &["#", "Gleis #", "Gl. #", "voie #", "#.0", "0#", "#A", "Bin.#"]),
            self.number(metres, &["#", "# m", "#,0", "# Meter"]),
            self.word(class),
        ]
    }

    fn rows(&mut self) -> Vec<[Cell; 8]> {
        let mut minute = self.random.random_range(0..1438);
        let mut rows = Vec::new();
        for train in 0..self.random.random_range(1..8) {
            rows.push(self.row(1710 + train, minute));
            minute += self.random.random_range(1..90);
        }
        rows
    }

    fn file(&mut self, rows: &[[Cell; 8]]) -> String {
        let delimiter = self.any(&[",", ";", "\t"]);
        let quotes_all = self.random.random_ratio(1, 4);
        let mut order: Vec<usize> = (0..8).collect();
        order.shuffle(&mut self.random);
        let line = |cells: [&str; 8], remark: &str| {
            let quoted = |cell: &str| match quotes_all || cell.contains(delimiter) {
                true => format!("\"{}\"", cell.replace('"', "\"\"")),
                false => cell.to_owned(),
            };
            Vec::from_iter(order.iter().map(|column| quoted(cells[*column]))).join(delimiter)
                + delimiter
                + remark
                + "\n"
        };

        let mut text =
            self.any(&["", "Fahrplan 2021\n\n", "# Stand Juni\n", "sep=#\n"]).replace("=#", &format!("={delimiter}"));
        let header = line(self.any(&HEADERS), "Bemerkung");
        text += &header;
        for (index, row) in rows.iter().enumerate() {
            let mut cells = row.each_ref().map(|(_, spelt)| spelt.as_str());
            if index > 0 && rows[index - 1][1].0 == row[1].0 {
                cells[1] = self.any(&[cells[1], "\"", "〃", "dito"]);
            }
            let train = line(cells, self.any(&["", "\"Roter Pfeil", "\"zwei\nZeilen\"", "12\" Rad"]));
            text += self.any(&["", "", "", "\n", "Nachmittag\n", "-----\n", &header]);
            text += &train.repeat(self.any(&[1, 1, 1, 2]));
        }
        text + self.any(&["", "Total 7 Züge\n", "* nur werktags, nicht am 1. August\n"])
    }
}

#[test]
fn any_timetable_in_any_spelling_reads_as_the_clean_one_and_is_written_back_the_same() {
    for seed in 0..TIMETABLES {
        let mut author = Author { random: ChaCha8Rng::seed_from_u64(seed), time: TIMES[seed as usize % TIMES.len()] };
        let rows = author.rows();
        let clean_rows = rows.iter().map(|row| row.each_ref().map(|(clean, _)| clean.as_str()).join(",") + "\n");
        let clean_rows: String = clean_rows.collect();
        let expected = clean(&clean_rows);

        let text = author.file(&rows);
        let read = import(&text);
        let story = format!("seed {seed}:\n{text}\n{HEADER}{clean_rows}\n{}", said(&read));
        assert!(read.errors().next().is_none() && trains(&read) == expected, "{story}");

        let again = import(&read.table.to_csv());
        assert_eq!(again.table, read.table, "{story}");
        assert_eq!(again.table.read(OERLIKON.layout()).services().len(), expected.len(), "{story}");
        if seed % 10 == 0 {
            let bytes = read.table.to_xlsx().expect("it is written");
            let workbook = Book::of_bytes("t.xlsx".to_owned(), &bytes).expect("it opens");
            assert_eq!(trains(&import_book(workbook)), expected, "{story}");
        }
    }
}
