//! The forms that answers take.

use nerode::{Automaton, Format, Lesson};
use serde::Serialize;
use serde_json::value::RawValue;

use crate::args::Cli;
use crate::console::{Console, Failure};

pub struct Answer {
    pub text: String,
    pub is_yes: bool,
}

#[derive(Serialize)]
struct Report<'a, T> {
    #[serde(flatten)]
    fields: T,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<String>>,
    warnings: &'a [String],
}

pub fn json(fields: impl Serialize, lessons: &[Lesson], console: &Console) -> String {
    let sentences = lessons.iter().flat_map(|lesson| (0..lesson.step_count()).filter_map(|step| lesson.sentence(step)));
    let report =
        Report { fields, steps: (!lessons.is_empty()).then(|| sentences.collect()), warnings: &console.warnings };
    serde_json::to_string(&report).expect("plain data serializes") + "\n"
}

pub fn as_json(automaton: &Automaton) -> Result<Box<RawValue>, Failure> {
    let text: String = nerode::write(automaton, Format::Json)?.text.lines().map(str::trim).collect();
    Ok(RawValue::from_string(text).expect("Nerode writes valid JSON"))
}

pub fn steps(lessons: &[Lesson]) -> String {
    lessons.iter().map(Lesson::to_string).collect()
}

pub fn format_of(cli: &Cli, chosen: Option<Format>) -> Result<Option<Format>, Failure> {
    if cli.json && chosen.is_some_and(|format| format != Format::Json) {
        return Err(Failure("nerode: --json and --to each choose the output\nhelp: leave one of them out".into()));
    }
    let by_extension = || match &cli.output.as_ref()?.extension()?.to_str()?.to_lowercase()[..] {
        "tex" => Some(Format::Tikz),
        "txt" => Some(Format::Table),
        "md" => Some(Format::Markdown),
        "gv" => Some(Format::Dot),
        extension => extension.parse().ok(),
    };
    let is_picture = |path: &std::path::PathBuf| {
        ["png", "pdf", "jpg", "jpeg", "gif"]
            .iter()
            .any(|kind| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(kind)))
    };
    if chosen.is_none() && cli.output.as_ref().is_some_and(is_picture) {
        return Err(Failure(
            "nerode: the command writes pictures only as .svg and .tex\nhelp: the page exports PNG".into(),
        ));
    }
    Ok(chosen.or_else(by_extension))
}

pub fn written(console: &mut Console, automaton: &Automaton, format: Format) -> Result<String, Failure> {
    let written = nerode::write(automaton, format)?;
    console.warn("nerode", &written.warnings);
    Ok(written.text)
}

pub fn spell(word: &[String]) -> String {
    let is_plain = word.iter().all(|symbol| symbol.chars().count() == 1);
    let text = word
        .iter()
        .map(|symbol| if symbol == " " { "␣" } else { symbol })
        .collect::<Vec<_>>()
        .join(if is_plain { "" } else { " " });
    if word.is_empty() { "the empty word ε".into() } else { text.replace(char::is_control, " ") }
}
