//! Lists the case files for `src/built_in.rs`.

use std::fs;
use std::io::Result;
use std::path::Path;

/// Writes the list to `cases.rs`, and gives the ids of the languages. Each text is a named static,
/// unlike those of the `include_dir` crate, so the linker can keep it apart from other constants.
pub fn embed(out: &Path) -> Result<Vec<String>> {
    let (languages, mut rows) = (names(Path::new("suite"), Path::is_dir)?, String::new());
    for language in &languages {
        for name in names(&Path::new("suite").join(language), Path::is_file)? {
            let path = format!("{language}/{name}");
            let bytes = format!(
                "include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/suite/\", {path:?}))"
            );
            let text = format!("static TEXT: [u8; {bytes}.len()] = *{bytes};");
            rows += &format!("({language:?}, {path:?}, {{ {text} &TEXT }}),\n");
        }
    }
    fs::write(out.join("cases.rs"), format!("&[\n{rows}]"))?;
    Ok(languages)
}

fn names(folder: &Path, is_wanted: fn(&Path) -> bool) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        names.extend(is_wanted(&entry.path()).then(|| entry.file_name().display().to_string()));
    }
    names.sort();
    Ok(names)
}
