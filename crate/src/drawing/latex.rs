//! Users' text as LaTeX mathematics that pdflatex compiles and that can do nothing but print.

use super::text::Run;
use crate::diagnostic::Diagnostic;
use crate::formats::latex::SIGNS;

/// Collects the characters that pdflatex has no sign for. They are written as their code points.
#[derive(Default)]
pub struct Latex {
    unknown: Vec<char>,
}

impl Latex {
    pub fn math(&mut self, text: &str) -> String {
        let mut math = String::new();
        let chars: Vec<char> = text.chars().collect();
        for group in chars.chunk_by(|a, b| a.is_ascii_alphabetic() && b.is_ascii_alphabetic()) {
            match group {
                [c] => math.push_str(&self.character(*c)),
                word => math.push_str(&format!("\\mathit{{{}}}", word.iter().collect::<String>())),
            }
        }
        math.replace(",\\ ", ", ")
    }

    /// For running text.
    pub fn text(&mut self, text: &str) -> String {
        let set = |c: char| match c {
            '’' => "'".into(),
            '–' => "--".into(),
            _ if c.is_ascii_alphanumeric() || " .,:;!?()'-+=/*".contains(c) => c.into(),
            _ => format!("\\({}\\)", self.character(c)),
        };
        text.chars().map(set).collect()
    }

    pub fn warning(&self) -> Option<Diagnostic> {
        let unknown: String = self.unknown.iter().take(20).collect();
        (!unknown.is_empty()).then(|| {
            Diagnostic::new(format!("pdflatex has no signs for {unknown}, so their code points stand in for them"))
                .with_help("type them in again, and compile with LuaLaTeX or XeLaTeX")
        })
    }

    pub fn name(&mut self, runs: &[Run]) -> String {
        let set = |run: &Run| match self.math(&run.text) {
            math if !run.subscript => math,
            math if math.len() == 1 => format!("_{math}"),
            math => format!("_{{{math}}}"),
        };
        runs.iter().map(set).collect()
    }

    fn character(&mut self, c: char) -> String {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
            '^' => "\\mbox{\\textasciicircum}".into(),
            '–' => "\\mbox{--}".into(),
            '‘' => "\\mbox{`}".into(),
            '’' => "\\mbox{'}".into(),
            '"' => "\\mathtt{\\char34}".into(),
            ' ' => "\\ ".into(),
            '·' => "{\\cdot}".into(),
            '−' => "-".into(),
            '⊆' => "\\subseteq ".into(),
            '₀'..='₉' => format!("{{}}_{}", c as u32 - '₀' as u32),
            _ if c.is_ascii_graphic() && c != '\\' && c != '~' => c.into(),
            _ if c.is_alphabetic() && ('À'..='ÿ').contains(&c) && !"ÐÞðþ".contains(c) => {
                format!("\\textit{{{c}}}")
            }
            _ => match SIGNS.iter().find(|(sign, _)| *sign == c) {
                Some((_, command)) => format!("{{\\{command}}}"),
                None => {
                    self.unknown.extend((!self.unknown.contains(&c)).then_some(c));
                    format!("\\mbox{{\\tiny U+{:04X}}}", c as u32)
                }
            },
        }
    }
}
