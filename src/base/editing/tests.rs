//! No work is lost: not to a wrong step, not to another program, and not to the end of this one.

use std::fs;

use super::{AbandonedDraft, Draft, DraftedFile, GuardedFile, History, Overwrite, SaveError};
use crate::base::Source;

type Outcome = Result<(), Box<dyn std::error::Error>>;

#[test]
fn typing_is_undone_as_one_step() {
    let mut history = History::new("");
    history.record("a");
    history.record_typing("ab");
    history.record_typing("abc");
    history.end_typing();
    history.record_typing("abcd");

    let mut states = Vec::new();
    while history.undo() {
        states.push(*history.current());
    }
    assert_eq!(states, ["abc", "a", ""]);
    assert!(history.redo() && history.can_redo() && history.can_undo());
    assert!(history.record("other") && !history.can_redo());
}

#[test]
fn saving_changes_only_the_lines_that_were_edited_in_any_encoding() -> Outcome {
    let utf_16 = |text: &str, to_bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(to_bytes).collect::<Vec<_>>();
    type Encoder<'a> = &'a dyn Fn(&str) -> Vec<u8>;
    let encodings: [Encoder<'_>; 5] = [
        &|text| text.into(),
        &|text| format!("\u{feff}{text}").into(),
        &|text| encoding_rs::WINDOWS_1252.encode(text).0.into(),
        &|text| utf_16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        &|text| utf_16(text, u16::to_le_bytes),
    ];
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("file");
    let original = "Zürich\u{a0}HB\r\nold\r\nmixed\nend\r\n\u{1a}";
    for encode in encodings {
        fs::write(&path, encode(original))?;
        let (mut file, source) = GuardedFile::open(&path)?;
        file.save(&source.text, Overwrite::IfUnchanged)?;
        assert_eq!(fs::read(&path)?, encode(original));

        file.save(&source.text.replace("old", "neu\nä"), Overwrite::IfUnchanged)?;
        assert_eq!(fs::read(&path)?, encode(&original.replace("old", "neu\r\nä")));

        file.save("Kőszeg", Overwrite::IfUnchanged)?;
        assert_eq!(Source::read(&path)?.text, "Kőszeg");
    }
    Ok(())
}

#[test]
fn a_file_that_changed_on_disk_is_overwritten_only_when_asked() -> Outcome {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("file");
    let mut file = GuardedFile::create(&path, "ours")?;
    fs::write(&path, "hers")?;

    assert!(matches!(file.save("ours again", Overwrite::IfUnchanged), Err(SaveError::ChangedOnDisk)));
    assert_eq!(fs::read_to_string(&path)?, "hers");
    file.save("ours again", Overwrite::Anyway)?;
    file.save("and again", Overwrite::IfUnchanged)?;
    assert_eq!(fs::read_to_string(&path)?, "and again");
    Ok(())
}

#[test]
fn a_draft_is_offered_to_one_program_once_its_own_has_ended() -> Outcome {
    let folder = tempfile::tempdir()?;
    let data = folder.path();
    let file = GuardedFile::create(&data.join("file"), "saved")?;
    let ended = Draft::new(data, "layout");
    ended.keep("Title", vec![DraftedFile::new("unsaved \"ü\"\n", Some(&file))]);
    drop(ended);
    fs::write(file.path(), "changed meanwhile")?;

    assert!(Draft::abandoned(data, "timetable").is_empty());
    let offered = Draft::abandoned(data, "layout").pop().expect("it is offered");
    assert_eq!((offered.title(), offered.path()), ("Title", Some(file.path())));
    let (resumed, files) = offered.resume();
    assert!(Draft::abandoned(data, "layout").is_empty(), "a running program has it");
    assert_eq!(files[0].text, "unsaved \"ü\"\n");
    assert!(files[0].guarded_file().is_some_and(|file| file.has_changed_on_disk()));

    resumed.discard();
    resumed.keep("Later", Vec::new());
    drop(resumed);
    let offered = Draft::abandoned(data, "layout");
    assert_eq!(Vec::from_iter(offered.iter().map(AbandonedDraft::title)), ["Later"]);
    for draft in offered {
        draft.discard();
    }
    assert_eq!(fs::read_dir(data.join("drafts"))?.count(), 0);
    Ok(())
}

#[test]
fn a_draft_of_version_1_opens() -> Outcome {
    let files = Draft::files_in(&Source::new("draft", include_str!("../../../tests/samples/draft-1.ron")))?;
    assert!(files[0].text.contains("name: \"Kreuzweiler\""));
    Ok(())
}
