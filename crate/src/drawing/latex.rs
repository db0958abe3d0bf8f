//! Users' text as LaTeX mathematics that pdflatex compiles and that can do nothing but print.

use super::text::Run;
use crate::formats::latex::SIGNS;

/// Collects the characters that pdflatex has no sign for. They are written as their code points.
#[derive(Default)]
pub struct Latex {
    pub unknown: Vec<char>,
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
