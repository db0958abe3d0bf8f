//! Signs to an expression, with a stack of open brackets in place of recursion.

use super::tokens::{Kind, Token, symbol};
use crate::automaton::{Part, PartId, Regex};
use crate::diagnostic::Diagnostic;
use crate::formats::Session;
use crate::limits;

#[derive(Default)]
struct Group<'a> {
    /// The opening bracket, and the one that closes it.
    bracket: Option<(&'a str, char)>,
    choices: Vec<PartId>,
    sequence: Vec<PartId>,
}

impl Group<'_> {
    /// An empty choice, as in `(a|)`, is the empty word.
    fn end_choice(&mut self, regex: &mut Regex) {
        self.choices.push(match std::mem::take(&mut self.sequence) {
            items if items.is_empty() => regex.add(Part::EmptyWord),
            items if items.len() == 1 => items[0],
            items => regex.add(Part::Sequence(items)),
        });
    }

    fn finish(mut self, regex: &mut Regex) -> PartId {
        self.end_choice(regex);
        if self.choices.len() == 1 { self.choices[0] } else { regex.add(Part::Union(self.choices)) }
    }
}

pub fn parse(session: &Session, tokens: &[Token]) -> Result<Regex, Diagnostic> {
    let (mut regex, mut group, mut outer) = (Regex::default(), Group::default(), Vec::new());
    for Token { kind, source } in tokens {
        let escape = || format!("write \\{source} for the symbol");
        match *kind {
            Kind::Atom(ref part) => group.sequence.push(regex.add(part.clone())),
            Kind::Comma if !matches!(group.bracket, Some((_, '}'))) => group.sequence.push(regex.add(symbol(","))),
            Kind::Union | Kind::Comma | Kind::Plus => group.end_choice(&mut regex),
            Kind::Repeat(least, most) => {
                let part = group.sequence.pop().ok_or_else(|| {
                    session.error(source, format!("{source} has nothing before it to repeat"), escape())
                })?;
                group.sequence.push(regex.add(Part::Repeat { part, least, most }));
            }
            Kind::Open(_) if outer.len() >= limits::NESTING => return Err(session.too_deep(source)),
            Kind::Open(closer) => {
                outer.push(std::mem::replace(&mut group, Group { bracket: Some((source, closer)), ..Group::default() }))
            }
            Kind::Close(closer) => {
                let Some(enclosing) = outer.pop().filter(|_| group.bracket.is_some_and(|(_, own)| own == closer))
                else {
                    return Err(session.error(source, format!("this {closer} closes nothing"), escape()));
                };
                let part = std::mem::replace(&mut group, enclosing).finish(&mut regex);
                group.sequence.push(part);
            }
        }
    }
    if let Some((opener, closer)) = group.bracket {
        return Err(session.error(opener, format!("this {opener} is never closed"), format!("add {closer}")));
    }
    group.finish(&mut regex);
    Ok(regex)
}
