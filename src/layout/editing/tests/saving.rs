//! Files and drafts.

use std::fs;

use super::*;
use crate::base::editing::{Overwrite, SaveError};

type Outcome = Result<(), Box<dyn std::error::Error>>;

#[test]
fn opening_and_saving_changes_no_byte() -> Outcome {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("station.ron");
    let texts =
        Station::built_in().map(|name| built_in(name).text().to_owned()).chain(["Layout(version: 1,\n".to_owned()]);
    for text in texts {
        let from_windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        fs::write(&path, &from_windows)?;
        let mut document = Document::open(&path)?;
        assert_eq!(document.text(), text);
        if document.apply(Edit::InsertRow(0)).is_ok() {
            document.save(Overwrite::IfUnchanged)?;
            assert!(!fs::read_to_string(&path)?.replace("\r\n", "").contains('\n'));
            document.undo();
        }
        document.save(Overwrite::IfUnchanged)?;
        assert_eq!(fs::read_to_string(&path)?, from_windows);
    }
    Ok(())
}

#[test]
fn unsaved_work_is_offered_after_the_end_and_does_not_overwrite_a_later_change() -> Outcome {
    let folder = tempfile::tempdir()?;
    let data = folder.path();
    let path = data.join("halt.ron");
    let mut document = template(Template::Halt);
    document.keep_drafts_in(data);
    assert!(matches!(document.save(Overwrite::IfUnchanged), Err(SaveError::NoFile)));
    document.save_as(&path)?;
    document.set(Kind::Track, "1", "length", 123);
    drop(document);
    fs::write(&path, template(Template::Terminus).text())?;

    let draft = Document::abandoned_drafts(data).pop().expect("there is a draft");
    assert_eq!(draft.title(), "Haltikon");
    let mut document = Document::restore(draft);
    document.assert_has("length: 123");
    assert!(document.is_modified());
    assert!(matches!(document.save(Overwrite::IfUnchanged), Err(SaveError::ChangedOnDisk)));

    document.reload()?;
    assert_eq!(document.station().name(), "Talende");
    assert!(document.undo());
    document.save(Overwrite::IfUnchanged)?;
    drop(document);
    assert!(fs::read_to_string(&path)?.contains("length: 123"));
    assert!(Document::abandoned_drafts(data).is_empty());
    Ok(())
}
