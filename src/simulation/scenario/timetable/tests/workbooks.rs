//! Workbooks in each format, with several sheets, past their limits and damaged.

use std::io::{Cursor, Write};

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::{OERLIKON, TWO_TRAINS, assert_says, clean, import_book, said, trains};
use crate::simulation::timetable::{Book, Import};
use crate::simulation::{Scenario, open};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Made with xlwt: a legend on one sheet, and on the other a title, time cells and a merged `from`.
const XLS: &[u8] = include_bytes!("two-trains.xls");
const MUTANTS: usize = 150;

fn read(bytes: &[u8]) -> Import {
    import_book(Book::of_bytes("t.xlsx".to_owned(), bytes).expect("it is packed"))
}

/// A sheet with a header in row 3, and these rows under it.
fn add_sheet<'a>(workbook: &'a mut Workbook, name: &str, rows: &str) -> Outcome<&'a mut Worksheet> {
    let sheet = workbook.add_worksheet().set_name(name)?;
    sheet.merge_range(0, 0, 0, 5, "Fahrplan", &Format::new())?;
    for (row, line) in (2..).zip(["Zug,von,nach,an,ab,Gleis"].into_iter().chain(rows.lines())) {
        sheet.write_row(row, 0, line.split(','))?;
    }
    Ok(sheet)
}

fn xlsx(sheets: &[(&str, &str)]) -> Outcome<Vec<u8>> {
    let mut workbook = Workbook::new();
    for (name, rows) in sheets {
        add_sheet(&mut workbook, name, rows)?;
    }
    Ok(workbook.save_to_buffer()?)
}

fn archive(parts: &[(&str, &str)]) -> Outcome<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(*name, SimpleFileOptions::default().compression_method(CompressionMethod::Deflated))?;
        archive.write_all(text.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}

/// Two trains with a merged `from`, and then the further rows.
fn ods(further: &str) -> Outcome<Vec<u8>> {
    let text =
        |text: &str| format!("<table:table-cell office:value-type='string'><text:p>{text}</text:p></table:table-cell>");
    let time =
        |minute| format!("<table:table-cell office:value-type='time' office:time-value='PT08H{minute:02}M00S'/>");
    let row = |cells: &[String]| format!("<table:table-row>{}</table:table-row>", cells.concat());
    let merged = text("Zürich HB").replacen('>', " table:number-rows-spanned='2'>", 1);
    let covered = "<table:covered-table-cell/>".to_owned();
    let rows = [
        row(&["Zug", "von", "nach", "an", "ab", "Gleis"].map(text)),
        row(&[text("1712"), merged, text("Wallisellen"), time(5), time(6), text("3")]),
        row(&[text("1722"), covered, text("Kloten"), time(25), time(26), text("4")]),
    ];
    let content =
        format!("<office:document-content><table:table table:name='Plan'>{}{further}</table:table>", rows.concat());
    archive(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &(content + "</office:document-content>")),
    ])
}

fn repeated_rows(cell: &str) -> String {
    let cells = format!("<table:table-cell table:number-columns-repeated='900' {cell}/>");
    format!("<table:table-row table:number-rows-repeated='1000000'>{cells}</table:table-row>")
}

#[test]
fn each_format_gives_the_trains_of_the_clean_file() -> Outcome {
    let mut workbook = Workbook::new();
    add_sheet(&mut workbook, "Plan", TWO_TRAINS)?
        .merge_range(3, 1, 4, 1, "Zürich HB", &Format::new())?
        .write_number(3, 0, 1712)?
        .write_number_with_format(3, 3, 485.0 / 1440.0, &Format::new().set_num_format("h:mm AM/PM"))?
        .write_formula(3, 4, Formula::new("=D4+1/1440").set_result("0.3375"))?;
    add_sheet(&mut workbook, "Alt", "1,Kloten,Seebach,7:00")?.set_hidden(true);
    let excel = read(&workbook.save_to_buffer()?);
    assert_says(&excel, &["the sheet `Alt` is not read"]);

    for import in [excel, read(XLS), read(&ods(&repeated_rows(""))?)] {
        assert_eq!(trains(&import), clean(TWO_TRAINS));
    }
    Ok(())
}

#[test]
fn an_error_names_its_sheet_and_cell() -> Outcome {
    let mut workbook = Workbook::new();
    add_sheet(&mut workbook, "Plan", TWO_TRAINS)?.write_formula(4, 3, Formula::new("=1/0").set_result("#DIV/0!"))?;
    assert_says(&read(&workbook.save_to_buffer()?), &["sheet `Plan`, row 5, cell D5, arrival: `#DIV/0!`"]);
    Ok(())
}

#[test]
fn sheets_are_joined_only_beyond_doubt_and_can_be_named() -> Outcome {
    let outwards = "1,Zürich HB,Kloten,8:05,8:06\n3,Zürich HB,Kloten,9:05,9:06";
    let directions = read(&xlsx(&[("Hin", outwards), ("Zurück", "2,Kloten,Zürich HB,8:35,8:36")])?);
    assert_eq!(trains(&directions).len(), 3);
    assert_says(&directions, &["`Hin`, `Zurück` are read as one"]);

    let days = xlsx(&[("Mo-Fr", outwards), ("So", "5,Zürich HB,Kloten,8:35,8:36")])?;
    assert_says(&read(&days), &["`Mo-Fr`, `So` each hold a timetable"]);
    let folder = tempfile::tempdir()?;
    let path = |name: &str| folder.path().join(name);
    // What the file is called does not matter.
    std::fs::write(path("#1.csv"), days)?;
    assert_eq!(open(path("#1.csv#so"), &OERLIKON)?.services.len(), 1);
    assert_eq!(open(path("#1.csv#Mo-Fr#So"), &OERLIKON)?.services.len(), 3);
    assert!(open(path("#1.csv#Sa"), &OERLIKON).is_err_and(|error| error.to_string().contains("no sheet `Sa`")));
    std::fs::write(path("s.ron"), r##"Scenario(version: 1, station: "oerlikon", timetable: "#1.csv#Mo-Fr")"##)?;
    assert_eq!(Scenario::load(path("s.ron"))?.services.len(), 2);
    Ok(())
}

#[test]
fn limits_are_stated() -> Outcome {
    let mut workbook = Workbook::new();
    add_sheet(&mut workbook, "Plan", TWO_TRAINS)?.write(1_048_575, 16_383, "x")?;
    assert_says(&read(&workbook.save_to_buffer()?), &["cell XFD1048576", "limit of 100000 rows"]);
    assert_says(&read(&ods(&repeated_rows("office:value='1'"))?), &["sheet `Plan`", "limit of 100000 rows"]);
    assert_says(&read(&archive(&[("content.xml", &" ".repeat(65 << 20))])?), &["limit of 64 MB"]);
    assert_says(&read(&archive(&[("stops.txt", "")])?), &["no workbook"]);
    Ok(())
}

#[test]
fn a_damaged_workbook_gives_trains_or_says_why_not() -> Outcome {
    let mut random = ChaCha8Rng::seed_from_u64(1969);
    let samples = [XLS.to_vec(), xlsx(&[("Plan", TWO_TRAINS)])?, ods("")?];
    for sample in samples.iter().cycle().take(MUTANTS) {
        let mut mutant = sample.clone();
        let at = random.random_range("PK..".len()..mutant.len());
        if random.random_ratio(1, 8) {
            mutant.truncate(at)
        } else {
            mutant[at] = random.random()
        }
        let import = read(&mutant);
        assert!(!import.services.is_empty() || !said(&import).is_empty());
    }
    Ok(())
}
