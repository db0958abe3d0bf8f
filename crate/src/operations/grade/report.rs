//! All the grades, grouped so that a common mistake is seen once.

use serde::Serialize;

use super::{Grade, Verdict};
#[cfg(not(target_arch = "wasm32"))]
use crate::diagnostic::counted;
use crate::formats::word::spell_out;
use crate::sorting::Sorting;

/// docs/command.md describes its JSON.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Report {
    results: Vec<Grade>,
    /// For each group, its members' places among the results. The correct ones come first, then the commonest mistakes.
    groups: Vec<Vec<usize>>,
}

impl Report {
    pub(super) fn of(mut results: Vec<Grade>) -> Self {
        let mut read: Vec<usize> =
            (0..results.len()).filter(|&index| results[index].verdict != Verdict::Unreadable).collect();
        read.order_by_key(|&index| &results[index].language);
        let mut groups: Vec<Vec<usize>> =
            read.chunk_by(|&a, &b| results[a].language == results[b].language).map(<[_]>::to_vec).collect();
        if groups.first().is_none_or(|first| results[first[0]].verdict != Verdict::Correct) {
            groups.insert(0, Vec::new());
        }
        groups[1..].order_by_key(|members| (usize::MAX - members.len(), members[0]));
        for (group, members) in groups.iter().enumerate() {
            members.iter().for_each(|&index| results[index].group = Some(group));
        }
        Self { results, groups }
    }

    /// A row for each file.
    pub fn csv(&self) -> String {
        let mut text = String::from(
            "file,verdict,group,wrongly_accepted,wrongly_rejected,states,deterministic,complete,minimal,warnings,error\r\n",
        );
        for grade in &self.results {
            let verdict = ["correct", "incorrect", "unreadable"][grade.verdict as usize].to_owned();
            let [group, states] = [grade.group, grade.states].map(|number| number.map(|number| number.to_string()));
            let [accepted, rejected] =
                [&grade.wrongly_accepted, &grade.wrongly_rejected].map(|word| word.as_deref().map(spell_out));
            let [deterministic, complete, minimal] = [grade.deterministic, grade.complete, grade.minimal]
                .map(|is| is.map(|is| if is { "yes" } else { "no" }.to_owned()));
            // A spreadsheet would drop the zeros of a word such as 001.
            let [accepted, rejected] = [accepted, rejected].map(|word| {
                word.map(|word| if word.starts_with(|c: char| c.is_ascii_digit()) { format!("'{word}") } else { word })
            });
            let cells = [
                Some(grade.file.clone()),
                Some(verdict),
                group,
                accepted,
                rejected,
                states,
                deterministic,
                complete,
                minimal,
                Some(grade.warnings.join("; ")),
                grade.error.clone(),
            ];
            text += &(cells.map(|text| cell(&text.unwrap_or_default())).join(",") + "\r\n");
        }
        // Without a byte-order mark, Excel reads a CSV file in a legacy encoding.
        if text.is_ascii() { text } else { format!("\u{feff}{text}") }
    }

    /// The groups, for a terminal.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn text(&self) -> String {
        let line = |grade: &Grade| {
            let notes: Vec<String> = grade
                .error
                .iter()
                .cloned()
                .chain(kind(grade))
                .chain(grade.warnings.iter().map(|warning| format!("warning: {warning}")))
                .collect();
            format!("  {}: {}", grade.file, notes.join("; ")).replace(char::is_control, " ") + "\n"
        };
        let mut text = String::new();
        for members in self.groups.iter().filter(|members| !members.is_empty()) {
            let first = &self.results[members[0]];
            let wrong = [("accepts", &first.wrongly_accepted), ("rejects", &first.wrongly_rejected)];
            let wrong: Vec<String> = wrong
                .iter()
                .filter_map(|(verb, word)| Some(format!("wrongly {verb} {}", spell_out(word.as_ref()?))))
                .collect();
            let heading = if wrong.is_empty() { "correct".into() } else { format!("incorrect: {}", wrong.join(", ")) };
            text += &format!("{heading} ({})\n", counted(members.len(), "file"));
            text.extend(members.iter().map(|&index| line(&self.results[index])));
        }
        let with = |verdict| self.results.iter().filter(move |grade| grade.verdict == verdict);
        let [correct, incorrect, unreadable] =
            [Verdict::Correct, Verdict::Incorrect, Verdict::Unreadable].map(|verdict| with(verdict).count());
        text.extend((unreadable > 0).then(|| format!("unreadable ({})\n", counted(unreadable, "file"))));
        text.extend(with(Verdict::Unreadable).map(line));
        text + &format!("{correct} correct, {incorrect} incorrect, {unreadable} unreadable\n")
    }
}

#[cfg(not(target_arch = "wasm32"))]
fn kind(grade: &Grade) -> Option<String> {
    let states = |kind: &str| {
        grade.states.map_or("regular expression".into(), |states| format!("{kind}, {}", counted(states, "state")))
    };
    Some(match (grade.deterministic?, grade.complete?, grade.minimal?) {
        (false, ..) => states("NFA"),
        (_, complete, minimal) => {
            states(if complete { "complete DFA" } else { "partial DFA" })
                + if minimal { ", minimal" } else { ", not minimal" }
        }
    })
}

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
fn cell(text: &str) -> String {
    let guard =
        if text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']) { "'" } else { "" };
    if text.contains([',', ';', '"', '\n', '\r', '\t']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}
