//! Sorts a table's lines into rows, declarations such as `start: q0`, and what can be skipped.

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: u32,
    pub text: &'a str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Topic {
    Start,
    Accepting,
    Alphabet,
    States,
}

pub struct Declaration<'a> {
    pub topic: Topic,
    pub list: &'a str,
}

pub struct Lines<'a> {
    pub rows: Vec<Line<'a>>,
    pub declarations: Vec<Declaration<'a>>,
}

impl<'a> Lines<'a> {
    pub fn sift(text: &'a str) -> Self {
        let mut lines = Self { rows: Vec::new(), declarations: Vec::new() };
        for (index, text) in text.split('\n').enumerate() {
            if let Some(declaration) = declaration(text) {
                lines.declarations.push(declaration);
            } else if !is_skipped(text) {
                lines.rows.push(Line { number: index as u32 + 1, text });
            }
        }
        if let Some(rows) = super::tabular::rows(text) {
            lines.rows = rows;
        }
        lines
    }
}

fn declaration(line: &str) -> Option<Declaration<'_>> {
    let (key, list) = line.split_once([':', '='])?;
    // A spreadsheet may have put the line in quotes, and a cell between the key and its list.
    let key = key
        .strip_prefix('"')
        .unwrap_or(key)
        .trim_start_matches([' ', '\t', ',', ';'])
        .trim_start_matches("- ")
        .replace("**", "")
        .trim_end()
        .to_lowercase();
    let is_quoted = line.starts_with('"');
    let list =
        list.trim_start_matches("**").trim_matches(|c| matches!(c, ' ' | '\t' | ',' | ';') || (is_quoted && c == '"'));
    let topic = match key.strip_suffix(" states").or(key.strip_suffix(" state")).unwrap_or(&key) {
        "start" | "initial" => Topic::Start,
        "final" | "finals" | "accepting" | "accept" => Topic::Accepting,
        "alphabet" | "σ" => Topic::Alphabet,
        "states" => Topic::States,
        // As in the five-tuple. With a colon, these are likelier to be rows.
        "q" | "f" | "q0" | "q_0" | "q₀" if line.contains(':') => return None,
        "q" => Topic::States,
        "f" => Topic::Accepting,
        "q0" | "q_0" | "q₀" => Topic::Start,
        _ => return None,
    };
    // A state may be named "start:", and its row is no declaration.
    let is_literal_name = line.trim_start_matches([' ', '-', '>', '*']).starts_with('"') && !is_quoted;
    (!is_literal_name).then_some(Declaration { topic, list })
}

fn is_skipped(line: &str) -> bool {
    let content = line.trim();
    // An indented header may have # as its first symbol.
    let is_header = line.starts_with([' ', '\t']) && content.split_whitespace().all(|cell| cell.chars().count() == 1);
    let is_comment = content.starts_with('#') && !is_header;
    let is_blank = |cell: &str| cell.trim().is_empty() || (cell == "\"\"" && cell != content);
    let is_empty_row = content.split([',', ';', '|', '&', '\t']).all(is_blank);
    let is_rule = ["---", "===", "───", ":-", "-:", "|-"].iter().any(|run| content.contains(run))
        && content.chars().all(|c| "-=+|: \t".contains(c) || ('─'..='╿').contains(&c));
    is_comment || is_empty_row || is_rule || content.starts_with("```") || content.starts_with("sep=")
}

/// A table's comments, whether on lines of their own or after a row.
pub fn comments(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter_map(|line| {
        if is_skipped(line) {
            line.trim().starts_with('#').then_some(line.trim())
        } else {
            Some(&line[line.find(" # ")? + 1..]).filter(|comment| comment.len() > 6)
        }
    })
}
