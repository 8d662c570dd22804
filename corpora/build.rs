//! Lists the files of each folder in `grammars`, for `src/bundled.rs` to embed.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=grammars");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    for name in visible_names(Path::new("grammars"))? {
        let mut paths = Vec::new();
        collect(name.clone(), &mut paths)?;
        let main = format!("{name}/{name}.pl");
        paths.sort_by_key(|path| *path != main);
        let entries: String = paths.iter().map(|path| entry(path)).collect();
        fs::write(out.join(format!("{name}.rs")), format!("&[\n{entries}]"))?;
    }
    Ok(())
}

fn entry(path: &str) -> String {
    let source = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/grammars/", {path:?})"#);
    format!("({path:?}, include_str!({source})),\n")
}

/// Adds the files at or below `path`, which is relative to `grammars` and has forward slashes.
fn collect(path: String, paths: &mut Vec<String>) -> io::Result<()> {
    let place = Path::new("grammars").join(&path);
    if place.is_dir() {
        for name in visible_names(&place)? {
            collect(format!("{path}/{name}"), paths)?;
        }
    } else {
        paths.push(path);
    }
    Ok(())
}

/// The names in a folder, in order, without the hidden files and backups that editors leave.
fn visible_names(folder: &Path) -> io::Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder)? {
        names.push(entry?.file_name().to_string_lossy().into_owned());
    }
    names.retain(|name| !name.starts_with(['.', '#']) && !name.ends_with('~'));
    names.sort();
    Ok(names)
}
