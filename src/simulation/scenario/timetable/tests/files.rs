//! Text files that are ambiguous, or have another shape than a row for each train.

use super::{HEADER, OERLIKON, TWO_TRAINS, assert_says, clean, import, said, trains};
use crate::base::{Error, Language, Source};
use crate::simulation::Scenario;
use crate::simulation::timetable::{Answers, Book, Column, Import, Table, read_time, time_text};

#[test]
fn a_time_is_read_where_it_can_be_only_one() {
    let readable = [
        ("805", "08:05"),
        ("8 Uhr", "08:00"),
        ("ab 8.05", "08:05"),
        ("08:05½", "08:05:30"),
        ("8:05.5", "08:05:30"),
        ("0805H", "08:05:30"),
        ("080530", "08:05:30"),
        ("0,3368", "08:05"),
        ("0.375", "09:00"),
        ("8.05E+00", "08:05"),
        ("25:10", "25:10"),
    ];
    for (written, meant) in readable {
        assert_eq!(read_time(written).map(time_text).as_deref(), Ok(meant), "{written}");
    }
    for written in ["8.5", "8", "0.337", "29100", "8:5", "08:05 +3", "0875", "-8:05"] {
        assert!(read_time(written).is_err(), "{written}");
    }
}

#[test]
fn zeros_that_a_spreadsheet_dropped_are_put_back_where_the_other_times_show_them() {
    let expected = clean("1,Kloten,Altstetten,08:49,08:50\n2,Kloten,Altstetten,09:00,09:01");
    let dotted = import(&format!("{HEADER}1,Kloten,Altstetten,8.49,8.5\n2,Kloten,Altstetten,9,9.01"));
    assert_eq!(trains(&dotted), expected);
    assert_says(&dotted, &["row 2, departure: `8.5` is read as 08:50"]);

    let fractions = import(&format!("{HEADER}1,Kloten,Altstetten,0.25,0.2506944444"));
    assert_eq!(trains(&fractions), clean("1,Kloten,Altstetten,06:00,06:01"));
    assert_says(&import(&format!("{HEADER}1,Kloten,Altstetten,8.25,8.5")), &["`8.5` is not a time"]);
}

#[test]
fn tables_of_other_shapes_give_the_same_trains() {
    let shapes = [
        "Zug;Laufweg;;Zeit;;\nNr.;von;nach;an;ab;Gleis\n1712;HB;Wallisellen;8:05;8:06;3\n1722;HB;Kloten;8:25;8:26;4",
        "Zug;Ankunft;;Abfahrt;;Gleis\n;von;an;nach;ab;\n1712;HB;8:05;Wallisellen;8:06;3\n1722;HB;8:25;Kloten;8:26;4",
        "Zeit;Zug;von;nach;Gleis\n8:05/8:06;1712;HB;Wallisellen;3\n8:25 - 8:26;1722;HB;Kloten;4",
        "Nr.;Zug;von;nach;an;ab;Gleis\n1;1712;HB;Wallisellen;8:05;8:06;3\n2;1722;HB;Kloten;8:25;8:26;4",
        "Zug;Nr.;von;nach;an;ab;Gleis\nS;1712;HB;Wallisellen;8:05;8:06;3\nR;1722;HB;Kloten;8:25;8:26;4",
        "Zug;von;nach;an;ab;Gleis\n1712;HB;Wallisellen;8:05;8:06;3\n\nZug;nach;von;Gl.;an;ab\n1722;Kloten;HB;4;8:25;8:26",
        "|Zug|von|nach|an|ab|Gleis|\n|--|--|\n|1712|HB|Wallisellen|8:05|8:06|3|\n|1722|HB|Kloten|8:25|8:26|4|",
        "\"Zug,von,nach,an,ab,Gleis\"\n\"1712,HB,Wallisellen,8:05,8:06,3\"\n\"1722,HB,Kloten,8:25,8:26,4\"",
        "Zug;1712;1722\nvon;HB;HB\nnach;Wallisellen;Kloten\nan;8:05;8:25\nab;8:06;8:26\nGleis;3;4",
        "Zug;Bahnhof;an;ab;Gleis\n1712;Zürich HB;;8:00;9\n;Oerlikon;8:05;8:06;3\n;Wallisellen;8:10;;1\n\
         1722;Zürich HB;;8:20;9\n1722;Oerlikon;8:25;8:26;4\n1722;Kloten;8:30;;1\n9;Bern;;8:00;1",
        "Linie 750\nZug;;1712;1722\nZürich HB;ab;8:00;8:20\nZürich Oerlikon;an;8:05;8:25\n;ab;8:06;8:26\n;Gleis;3;4\n\
         Kloten;an;;8:30\nWallisellen;an;8:10;",
        ";1712;1722\nKloten;;8:30\nWallisellen;8:10;\nOerlikon;8:05-8:06;8:25-8:26\nGleis;3;4\nZürich HB;8:00;8:20",
    ];
    for text in shapes {
        assert_eq!(trains(&import(text)), clean(TWO_TRAINS), "{text}");
    }
    assert_says(&import(shapes[9]), &["do not come here are left out: 1"]);
    assert_says(&import(&shapes[8].replace("8:25", "8:75")), &["column C, arrival"]);
}

#[test]
fn a_shape_is_told_by_more_than_a_name() -> Result<(), Error> {
    let lacks_headers = import("Fahrt;Start;Ende;Hin;Weg\n1;Oerlikon;Kloten;;8:06\n2;Kloten;Seebach;8:15;8:16");
    assert_says(&lacks_headers, &["row 1: the column `to`"]);

    let by_station =
        import("Zug;Ort;an;ab;Ziel\n1;Altstetten;8:10;;Bern\n1;Oerlikon;8:05;8:06;Bern\n1;Kloten;;8:00;Bern");
    assert_eq!(trains(&by_station), clean("1,Kloten,Altstetten,8:05,8:06"));
    assert_says(&by_station, &["`(Ziel)` is not read"]);

    let page = Source::new("t.csv", "Zug;;2411\nBaar;ab;7:00\nZug;an;7:04\nZug;ab;7:06\nCham;an;7:10");
    let at_zug = Scenario::from_sources(crate::layout::Station::load("zug")?, None, Some(page))?;
    assert_eq!(at_zug.table.rows[0].summary(), "2411;Baar;Cham;7:04;7:06");
    Ok(())
}

#[test]
fn whatever_is_not_read_brings_a_remark() {
    let read = import(
        "7;Kloten;Seebach;7:00;7:01\nZug;von;nach;an;ab;Gleis;Lok;\nMorgen\n1;Kloten;HB;8:05*;NaN;2A;Re 4/4;x\n\
         1;Kloten;HB;8:05;;2\n1;Kloten;;9:05;9:06\nTotal;3",
    );
    assert_eq!(trains(&read).len(), 2);
    let remarks = [
        "row 1: `7; Kloten",
        "row 2, cell G2: the column `Lok` is not read",
        "row 3: `Morgen` is no train",
        "row 4, cell H4: this column has no header",
        "row 4, arrival: the mark `*`",
        "row 4, departure: `NaN` is read as an empty cell",
        "row 4, track: `2A` is read as track 2",
        "row 5, train: train 1 is there twice",
        "row 6, to: the train has a departure but no destination",
        "row 6, train: an earlier train is also called 1",
        "row 7: `Total; 3`",
    ];
    assert_says(&read, &remarks);
    assert_says(&import("Zeit;Zug;von;nach\n8:05;1;Kloten;HB"), &["runs through"]);
    assert_says(&import("Zug;von;nach;an;ab;Länge (Achsen)\n1;Kloten;HB;8:05;8:06;40"), &["(Achsen)` is not read"]);
    assert_eq!(said(&import(&format!("A title\n# A comment\n{HEADER}{TWO_TRAINS}"))), "");
}

#[test]
fn every_bad_cell_is_named_in_the_users_language() {
    let read = import(&format!("{HEADER}1,Nirgendwo,Klotten,8:61,#WERT!,88,900,Bus\n2;Kloten;HB;8:05;8:06\n3\n"));
    let errors = [
        "row 2, from: unknown neighbour `Nirgendwo`; choose from Zürich HB, Altstetten",
        "row 2, to: unknown neighbour `Klotten`; did you mean `Kloten`?",
        "the nearest is 08:59",
        "`#WERT!` is a spreadsheet's error",
        "unknown running track `88`",
        "the nearest is 750",
        "unknown class `Bus`",
        "row 3, train: this row has fewer cells",
        "row 4",
    ];
    assert_says(&read, &errors);
    assert!(read.remarks[1].text(Language::GERMAN).starts_with("Zeile 2, nach: «Klotten» ist keine Nachbarstation"));

    let week = import(&format!("{HEADER}1,Kloten,HB,,16.6.2021 8:05\n2,Kloten,HB,,18.6.2021 8:05"));
    assert_says(&week, &["row 3, departure: `18.6.2021 8:05` is on another day"]);
}

#[test]
fn a_day_sorted_by_direction_is_one_day_and_a_night_is_carried() {
    let read = |times: &str| {
        let rows = times.split(' ').enumerate().map(|(train, time)| format!("{train},Kloten,HB,,{time}\n"));
        import(&format!("{HEADER}{}", String::from_iter(rows)))
    };
    let cases = [
        ("06:03 07:03 20:03 06:33 20:33", "06:03 07:03 20:03 06:33 20:33"),
        ("22:00 23:50 00:10 22:30 00:20", "22:00 23:50 24:10 22:30 24:20"),
        ("06:00 20:00 23:50 00:20", "06:00 20:00 23:50 24:20"),
        ("05:00 12:00 18:00 23:50 00:20 05:10 23:55 00:30", "05:00 12:00 18:00 23:50 24:20 05:10 23:55 24:30"),
    ];
    for (written, meant) in cases {
        let read = read(written);
        let times = trains(&read).into_iter().map(|train| time_text(train.first_booked_time()));
        assert_eq!(Vec::from_iter(times).join(" "), meant);
        assert_eq!(said(&read).contains("over midnight"), written != meant, "{written}");
    }
    assert_says(&read("00:10 23:50"), &["early on the same day"]);
    assert_says(&read("11:40 12:50 1:20"), &["row 4, departure", "write it as 13:20"]);
    assert_eq!(said(&read("06:00 12:50 06:10")), "");
}

#[test]
fn a_stand_of_many_hours_is_remarked_on() {
    let read = |times: &str| import(&format!("{HEADER}1,Kloten,HB,{times}"));
    assert_says(&read("8:00,8:01 PM"), &["row 2, departure: the train stands here for 12 hours"]);
    assert_says(&read("20:10,08:09"), &["stands here for 11 hours"]);
    assert_eq!(said(&read("23:58,00:01")), "");
}

#[test]
fn a_row_that_may_be_commented_out_is_asked_about() {
    let read = import(&format!("{HEADER}{TWO_TRAINS}#3,Kloten,HB,8:40,8:41"));
    assert_says(&read, &["row 4, train: `#3` may be a train or a comment"]);
}

#[test]
fn a_name_tells_its_class_and_a_place_its_neighbour() {
    let read = import("Zug;von;nach;an;ab\nIR 2062;Kloten;Dietikon;8:05;8:06");
    assert_eq!(trains(&read), clean("IR 2062,Kloten,Altstetten,8:05,8:06,,,express"));
}

#[test]
fn a_file_with_the_formats_own_headers_is_not_refused_for_a_column_that_it_means_otherwise() {
    let read = import(
        "train,from,to,arrival,departure,Typ,Voie,Folgezug\n1,Kloten,Zürich HB,8:05,8:06,Re 4/4 II,88,gereinigt",
    );
    assert_eq!(trains(&read).len(), 1);
    assert_says(&read, &["track: this cell is not used", "forms: this cell is not used"]);
}

#[test]
fn text_that_looks_like_a_formula_is_written_as_text_and_reads_back() -> Result<(), Error> {
    let layout = OERLIKON.layout();
    let mut table = Table::from_source(&Source::new("t.csv", format!("{HEADER}{TWO_TRAINS}")), layout)?;
    table.other_headers = vec!["=1+1".to_owned()];
    table.rows[0][Column::Train] = "@SUM(A1)".to_owned();
    table.rows[0].others = vec!["'=a, \"b\"".to_owned()];
    table.rows[1].comments = vec!["a,=b".to_owned()];

    let text = table.to_csv();
    assert!(text.contains(",'=1+1\n'@SUM(A1),") && text.contains("\"# a,=b\""), "{text}");
    assert_eq!(Table::from_source(&Source::new("t.csv", text), layout)?, table);
    let workbook = Book::of_bytes("t.xlsx".to_owned(), &table.to_xlsx()?)?;
    assert_eq!(Import::of(&workbook, layout, &Answers::default()).table, table);
    Ok(())
}

#[test]
fn the_sample_of_the_answers_explains_a_file_and_is_saved_as_it_was() -> Result<(), Error> {
    let sample = include_str!("../../../../../tests/samples/import-answers-1.ron");
    let answers = Answers::read(&Source::new("answers.ron", sample))?;
    let text = "Fahrt;Start;Ende;Soll\n1;Nirgendwo;Kloten;8:05/8:06\n9;Kloten;Seebach;8:61";
    let book = Book::of_text(Source::new("t.csv", text));
    assert_says(&Import::of(&book, OERLIKON.layout(), &answers), &["`Nirgendwo` is read as `Zürich HB`", "left out"]);

    // The scenario's own text needs the answers no more.
    let scenario = Scenario::from_book(OERLIKON.clone(), None, &book, &answers)?;
    let timetable = scenario.timetable.expect("it has one");
    assert_eq!(trains(&import(&timetable.text)), clean("1,Zürich HB,Kloten,8:05,8:06"));

    let folder = tempfile::tempdir().expect("a folder");
    Answers::keep_in(folder.path());
    answers.save()?;
    assert_eq!(Answers::load(), answers);
    Ok(())
}
