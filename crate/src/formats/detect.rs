//! Tells the format from the content, since extensions lie and pasted text has none.

use super::Format;
use crate::diagnostic::Diagnostic;

pub fn detect(text: &str) -> Result<Format, Diagnostic> {
    let start = text.trim_start();
    let after = |opener: char| start.strip_prefix(opener);
    if after('<').is_some_and(|rest| rest.starts_with(|c: char| c == '?' || c == '!' || c.is_ascii_alphabetic())) {
        Ok(Format::Jff)
    } else if after('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']) || rest.trim().is_empty()) {
        Ok(Format::Json)
    } else {
        Ok(Format::Table)
    }
}
