//! Lists the languages in `assets/text`, so that a new one needs a folder there and no code.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=assets/text");

    let mut table = String::from("&[");
    for tag in visible_names(Path::new("assets/text"))? {
        let folder = format!("assets/text/{tag}");
        write!(table, "Catalogue {{ tag: {tag:?}, files: &[")?;
        for file in visible_names(Path::new(&folder))?.iter().filter(|name| name.ends_with(".ftl")) {
            write!(table, r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/{folder}/{file}")),"#)?;
        }
        table.push_str("] },");
    }
    table.push(']');

    let output = PathBuf::from(env::var("OUT_DIR")?).join("languages.rs");
    Ok(fs::write(output, table)?)
}

/// The names in a folder, sorted, without the hidden files that editors and file managers leave behind.
fn visible_names(folder: &Path) -> io::Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder)? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if !name.starts_with('.') {
            names.push(name);
        }
    }
    names.sort();
    Ok(names)
}
