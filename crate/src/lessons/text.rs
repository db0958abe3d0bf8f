//! A lesson as plain text: every sentence, and the figures as they stand at the end of each phase.

use std::fmt;

use super::Lesson;
use super::figures::{Branch, Cell, Figure, FigureBody, Part, Piece, Tree};
use super::sentence::Sentence;

impl fmt::Display for Lesson {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = self.step_count().to_string().len();
        let mut printed = Vec::new();
        for phase in &self.outline.phases {
            writeln!(f, "{}", phase.name)?;
            for step in phase.start..phase.start + phase.steps {
                writeln!(f, "  {:>width$}. {}", step + 1, printable(&self.spans(step).to_string()))?;
            }
            let figures: Vec<Vec<String>> =
                self.scene(phase.start + phase.steps - 1).figures.iter().map(lines).collect();
            for figure in figures.iter().filter(|figure| !printed.contains(*figure)) {
                writeln!(f)?;
                figure.iter().try_for_each(|line| writeln!(f, "      {}", printable(line.trim_end())))?;
            }
            printed = figures;
            writeln!(f)?;
        }
        Ok(())
    }
}

impl Lesson {
    /// Only the steps that state a finding, each with its figures.
    #[doc(hidden)]
    pub fn findings(&self) -> String {
        let (mut text, mut printed) = (String::new(), Vec::new());
        for &step in &self.findings {
            text += &(printable(&self.spans(step).to_string()) + "\n\n");
            let figures =
                self.scene(step).figures.into_iter().filter(|figure| !matches!(figure.body, FigureBody::Words { .. }));
            for figure in figures.map(|figure| lines(&figure)) {
                if !printed.contains(&figure) {
                    text.extend(figure.iter().map(|line| format!("  {}\n", printable(line.trim_end()))));
                    text.push('\n');
                    printed.push(figure);
                }
            }
        }
        text.trim_end().to_owned() + "\n"
    }
}

/// A name must not be able to send the terminal a command.
fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

fn lines(figure: &Figure) -> Vec<String> {
    let texts = |sentences: &[Sentence]| sentences.iter().map(Sentence::to_string).collect::<Vec<_>>();
    let headed = |head: &str, cells: Vec<String>| [vec![head.to_owned()], cells].concat();
    let rows: Vec<Vec<String>> = match &figure.body {
        FigureBody::Triangle { rows, columns, cells } => {
            let cell = |cell: &Cell| cell.word.clone().unwrap_or_else(|| "·".into());
            let body = rows.iter().zip(cells).map(|(row, cells)| headed(&row.name, cells.iter().map(cell).collect()));
            body.chain([headed("", columns.iter().map(|column| column.name.clone()).collect())]).collect()
        }
        FigureBody::Partition { levels } => {
            let parts = |parts: &[Part]| parts.iter().map(part).collect::<Vec<_>>().join("  ");
            levels
                .iter()
                .map(|level| vec![format!("{}  {}", level.label, parts(&level.parts)).trim_start().to_owned()])
                .collect()
        }
        FigureBody::Expression { before, lit, after } => vec![vec![format!("{before}{lit}{after}")]],
        FigureBody::Picker { picks, .. } => vec![picks.iter().map(|pick| pick.state.name.clone()).collect()],
        FigureBody::Forest { trees } => vec![trees.iter().map(tree).collect()],
        FigureBody::Stack { items, .. } if items.is_empty() => vec![vec!["empty".into()]],
        FigureBody::Stack { items, .. } => vec![texts(items)],
        FigureBody::Form { .. } => return Vec::new(),
        FigureBody::Words { root, .. } => {
            let levels = std::iter::successors(Some(vec![root]), |level| {
                Some(level.iter().flat_map(|branch| &branch.children).collect())
            });
            let entry = |branch: &Branch| format!("{}→{}", branch.word, branch.state.name);
            levels
                .take_while(|level: &Vec<&Branch>| !level.is_empty())
                .map(|level| vec![level.into_iter().map(entry).collect::<Vec<_>>().join("  ")])
                .collect()
        }
        FigureBody::Strips { strips } => {
            let piece = |piece: &Piece| format!("{} = {}", piece.label, texts(&piece.cells).concat());
            strips
                .iter()
                .map(|strip| strip.pieces.iter().map(piece).chain([strip.remark.to_string()]).collect())
                .collect()
        }
        FigureBody::Table { header, rows } | FigureBody::Matrix { header, rows, .. } => {
            std::iter::once(header).chain(rows.iter().map(|row| &row.cells)).map(|cells| texts(cells)).collect()
        }
        FigureBody::Tape { symbols, tracks, .. } => {
            let verdict = |accepted| if accepted { "accepts" } else { "rejects" }.to_owned();
            let runs = tracks
                .iter()
                .map(|track| texts(&track.places).into_iter().chain(track.accepted.map(verdict)).collect());
            std::iter::once(headed("", symbols.clone())).chain(runs).collect()
        }
    };
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let line = |row: &Vec<String>| {
        row.iter().enumerate().map(|(column, cell)| format!("  {cell:0$}", width(column))).collect()
    };
    std::iter::once(format!("{}:", figure.title)).chain(rows.iter().map(line)).chain(figure.note.clone()).collect()
}

fn part(part: &Part) -> String {
    let names: Vec<&str> =
        part.members.iter().map(|member| &member.name[..]).chain((part.more > 0).then_some("…")).collect();
    let label = part.block.as_ref().map(|block| format!("{} = ", block.label)).unwrap_or_default();
    format!("{label}{{{}}}", names.join(", "))
}

fn tree(Tree { state, children }: &Tree) -> String {
    match &children[..] {
        [] => state.name.clone(),
        _ => format!("{}({})", state.name, children.iter().map(tree).collect::<Vec<_>>().join(" ")),
    }
}
