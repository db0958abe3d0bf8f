//! What `grade` finds in folders and zip files, and what it prints.

use std::borrow::Cow;
use std::io::{Cursor, Read};
use std::path::Path;

use nerode::internal::Grader;
use nerode::{Format, ReadOptions};

use crate::args::{Cli, Grade, Target};
use crate::console::{Console, Failure};
use crate::output::{Answer, json, target_of};
use crate::progress::Progress;

const MOST_FILE_BYTES: u64 = 16 << 20;
const MOST_ZIP_BYTES: u64 = 256 << 20;
/// Students hand in zip files, and the platform zips those.
const ZIPS_DEEP: usize = 2;
const MOST_FILES: usize = 100_000;
const MOST_ZIPPED_FILES: usize = 10_000;

struct Walk<'a> {
    grader: Grader,
    options: &'a ReadOptions,
    progress: &'a Progress,
    count: usize,
    /// What may still be unpacked from the zip file at hand.
    bytes_left: u64,
    files_left: usize,
}

pub fn grade(cli: &Cli, args: &Grade, console: &mut Console) -> Result<Answer, Failure> {
    let target = target_of(cli, args.to)?;
    let target = if cli.json { Some(Target::Format(Format::Json)) } else { target };
    if !matches!(target, None | Some(Target::Format(Format::Table | Format::Csv | Format::Json))) {
        return Err(Failure("nerode: grades are written as table, csv or json".into()));
    }
    let grader = Grader::new(&console.read(&args.reference)?, cli.max_states)?;
    let (options, progress) = (&console.options, &console.progress);
    let mut walk = Walk { grader, options, progress, count: 0, bytes_left: 0, files_left: 0 };
    for path in &args.paths {
        path.metadata().map_err(|error| Failure(format!("{}: cannot be read: {error}", path.display())))?;
        walk.path(path);
    }
    if !(1..=MOST_FILES).contains(&walk.count) {
        return Err(Failure(format!(
            "nerode: there must be from 1 to {MOST_FILES} files to grade\nhelp: give the submissions’ folder or zip file"
        )));
    }
    let report = walk.grader.report();
    let text = match target {
        Some(Target::Format(Format::Json)) => json(&report, &[], console),
        Some(Target::Format(Format::Csv)) => report.csv(),
        _ => report.text(),
    };
    Ok(Answer { text, is_yes: true })
}

/// What operating systems leave behind.
fn is_litter(name: &str) -> bool {
    name.split('/').any(|part| {
        part.starts_with('.') && part != "." && part != ".." || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&part)
    })
}

fn content(name: &str, stream: impl Read) -> Result<Vec<u8>, String> {
    let (most, mut bytes) = (if is_zip(name) { MOST_ZIP_BYTES } else { MOST_FILE_BYTES }, Vec::new());
    stream.take(most + 1).read_to_end(&mut bytes).map_err(|error| format!("it cannot be read: {error}"))?;
    Some(bytes)
        .filter(|bytes| bytes.len() as u64 <= most)
        .ok_or_else(|| format!("it is past the limit of {} MiB", most >> 20))
}

fn is_zip(name: &str) -> bool {
    name.to_ascii_lowercase().ends_with(".zip")
}

impl Walk<'_> {
    fn path(&mut self, root: &Path) {
        let mut pending = vec![root.to_owned()];
        while let Some(path) = pending.pop() {
            let name = path.to_string_lossy();
            // A link to a folder is followed only when it was named, so no walk goes in circles.
            let is_folder = path.is_dir() && (path == root || !path.is_symlink());
            match is_folder.then(|| path.read_dir()) {
                Some(Ok(entries)) => {
                    let mut paths: Vec<_> = entries
                        .flatten()
                        .filter(|entry| !is_litter(&entry.file_name().to_string_lossy()))
                        .map(|entry| entry.path())
                        .collect();
                    paths.sort_unstable_by(|a, b| b.cmp(a));
                    pending.extend(paths);
                }
                Some(Err(error)) => self.file(&name, Err(format!("it cannot be read: {error}")), 0),
                None if path != root && !path.is_file() => self.file(&name, Err("it is not a plain file".into()), 0),
                None => {
                    (self.bytes_left, self.files_left) = (MOST_ZIP_BYTES, MOST_ZIPPED_FILES);
                    let file = std::fs::File::open(&path).map_err(|error| format!("it cannot be read: {error}"));
                    self.file(&name, file.and_then(|file| content(&name, file)), 0);
                }
            }
        }
    }

    fn file(&mut self, name: &str, content: Result<Vec<u8>, String>, depth: usize) {
        let content = match content {
            _ if self.count > MOST_FILES => return,
            Ok(bytes) if is_zip(name) && depth < ZIPS_DEEP => match self.zip(name, &bytes, depth) {
                Ok(()) => return,
                Err(problem) => Err(problem),
            },
            other => other,
        };
        self.grader.add(name, content.as_deref().map_err(String::clone), self.options);
        self.count += 1;
        self.progress.show(format!("{} files graded", self.count));
    }

    fn zip(&mut self, name: &str, bytes: &[u8], depth: usize) -> Result<(), String> {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes))
            .map_err(|error| format!("the zip file cannot be opened: {error}"))?;
        let name_of = |name: Result<Cow<str>, _>| name.map_or("(a name that cannot be read)".into(), Cow::into_owned);
        let mut names: Vec<(String, usize)> = archive.file_names().map(name_of).zip(0..).collect();
        names.retain(|(inner, _)| !inner.ends_with('/') && !is_litter(inner));
        names.sort_unstable();
        self.files_left =
            self.files_left.checked_sub(names.len()).ok_or("the zip file is past the limit of 10,000 files")?;
        for (inner, index) in &names {
            let unpacked = match archive.by_index(*index) {
                _ if self.bytes_left == 0 => Err("the zip file is past the limit of 256 MiB unpacked".into()),
                Ok(entry) => content(inner, entry),
                Err(error) => Err(format!("it cannot be unpacked: {error}")),
            };
            // A file that is refused has cost time too.
            let cost = unpacked.as_ref().map_or(MOST_FILE_BYTES / 16, |bytes| bytes.len() as u64);
            self.bytes_left = self.bytes_left.saturating_sub(cost);
            self.file(&format!("{name}/{inner}"), unpacked, depth + 1);
        }
        Ok(())
    }
}
