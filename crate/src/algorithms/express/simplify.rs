//! Union, sequence and star that simplify as they build. Every rule is an identity of regular languages.

use super::terms::{EMPTY_WORD, NOTHING, Shape, Term, Terms};
use crate::sorting::Sorting;

/// Rules look only this far into a term, which bounds both their time and their recursion.
const DEPTH: u32 = 4;
/// A choice is compared with only this many others.
const RIVALS: usize = 24;

impl Terms {
    fn choices(&self, term: Term) -> Vec<Term> {
        match self.shape(term) {
            Shape::Nothing => Vec::new(),
            Shape::Union(choices) => choices.clone(),
            _ => vec![term],
        }
    }

    fn factors(&self, term: Term) -> Vec<Term> {
        match self.shape(term) {
            Shape::EmptyWord => Vec::new(),
            Shape::Sequence(factors) => factors.clone(),
            _ => vec![term],
        }
    }

    fn starred(&self, term: Term) -> Option<Term> {
        if let Shape::Star(inner) = self.shape(term) { Some(*inner) } else { None }
    }

    /// Whether each word of `term` is plainly a word of `body*`.
    fn is_in_star(&self, term: Term, body: Term, depth: u32) -> bool {
        let is_choice = matches!(self.shape(body), Shape::Union(choices) if choices.contains(&term));
        let all = |parts: &[Term]| {
            depth > 0 && parts.len() <= RIVALS && parts.iter().all(|&part| self.is_in_star(part, body, depth - 1))
        };
        match self.shape(term) {
            _ if term == body || is_choice => true,
            Shape::Nothing | Shape::EmptyWord => true,
            Shape::Symbol(_) => false,
            Shape::Star(inner) => all(&[*inner]),
            Shape::Sequence(parts) | Shape::Union(parts) => all(parts),
        }
    }

    fn covers(&self, star: Term, term: Term) -> bool {
        self.starred(star).is_some_and(|body| self.is_in_star(term, body, DEPTH))
    }

    fn plain_sequence(&mut self, factors: &[Term]) -> Term {
        match factors {
            [] => EMPTY_WORD,
            [only] => *only,
            _ => self.intern(Shape::Sequence(factors.to_vec())),
        }
    }

    /// The x of `xx*` or `x*x`.
    fn repeated_body(&self, term: Term) -> Option<Term> {
        let Shape::Sequence(factors) = self.shape(term) else { return None };
        let ends = [factors.split_last()?, factors.split_first()?];
        ends.into_iter().find_map(|(&star, rest)| self.starred(star).filter(|&body| self.factors(body) == rest))
    }

    pub fn sequence(&mut self, parts: &[Term]) -> Term {
        self.sequence_at(parts, DEPTH)
    }

    fn sequence_at(&mut self, parts: &[Term], depth: u32) -> Term {
        if parts.contains(&NOTHING) {
            return NOTHING;
        }
        let mut factors: Vec<Term> = Vec::new();
        for &part in parts {
            let more = self.factors(part);
            let Some((&first, rest)) = more.split_first() else { continue };
            let mut next = first;
            while let Some(joined) = factors.last().and_then(|&last| self.join_factors(last, next, depth)) {
                factors.pop();
                next = joined;
            }
            factors.push(next);
            factors.extend(rest);
        }
        self.plain_sequence(&factors)
    }

    /// `(a|ε)a*` is `a*`, and `a*(ba*)*` is `(a|b)*`. Both hold the other way round too.
    fn join_factors(&mut self, left: Term, right: Term, depth: u32) -> Option<Term> {
        for (star, other) in [(left, right), (right, left)] {
            if self.has_empty_word(other) && self.covers(star, other) {
                return Some(star);
            }
        }
        let (x, y) = self.starred(left).zip(self.starred(right)).filter(|_| depth > 0)?;
        let (before, after) = (self.factors(x), self.factors(y));
        let (body, rest) = after
            .strip_suffix(&[left])
            .map(|rest| (x, rest))
            .or(before.strip_prefix(&[right]).map(|rest| (y, rest)))?;
        let rest = self.plain_sequence(rest);
        let either = self.union_at(body, rest, depth - 1);
        Some(self.star_at(either, depth - 1))
    }

    pub fn union(&mut self, left: Term, right: Term) -> Term {
        self.union_at(left, right, DEPTH)
    }

    fn union_at(&mut self, left: Term, right: Term, depth: u32) -> Term {
        let mut choices = self.choices(left);
        for mut choice in self.choices(right) {
            self.work += choices.len();
            while let Some((index, joined)) = (0..choices.len())
                .rev()
                .take(RIVALS)
                .find_map(|index| Some((index, self.join_choices(choices[index], choice, depth)?)))
            {
                choices.remove(index);
                choice = joined;
            }
            choices.extend(self.choices(choice));
        }
        if choices.iter().any(|&choice| choice != EMPTY_WORD && self.has_empty_word(choice)) {
            choices.retain(|&choice| choice != EMPTY_WORD);
        }
        let symbol = |choice: Term| if let Shape::Symbol(symbol) = self.shape(choice) { Some(*symbol) } else { None };
        choices.order_by_key(|&choice| (self.size(choice), symbol(choice), choice));
        choices.dedup();
        match choices[..] {
            [] => NOTHING,
            [only] => only,
            _ => self.intern(Shape::Union(choices)),
        }
    }

    /// One term for two choices, where that is no longer: `a|a*`, `ε|aa*`, or `ab|ac` with its common part drawn out.
    fn join_choices(&mut self, left: Term, right: Term, depth: u32) -> Option<Term> {
        for (one, other) in [(left, right), (right, left)] {
            if one == other || self.covers(one, other) {
                return Some(one);
            }
            if let Some(body) = self.repeated_body(one).filter(|_| other == EMPTY_WORD) {
                return Some(self.intern(Shape::Star(body)));
            }
        }
        let (a, b) = (self.factors(left), self.factors(right));
        self.work += a.len() + b.len();
        let head = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
        let tail = a[head..].iter().rev().zip(b[head..].iter().rev()).take_while(|(x, y)| x == y).count();
        if head + tail == 0 || depth == 0 {
            return None;
        }
        let [before, x, y, after] =
            [&a[..head], &a[head..a.len() - tail], &b[head..b.len() - tail], &a[a.len() - tail..]]
                .map(|part| self.plain_sequence(part));
        let middle = self.union_at(x, y, depth - 1);
        let joined = self.sequence_at(&[before, middle, after], depth - 1);
        (self.size(joined) <= self.size(left).saturating_add(self.size(right)).saturating_add(1)).then_some(joined)
    }

    pub fn star(&mut self, body: Term) -> Term {
        self.star_at(body, DEPTH)
    }

    /// Under a star, inner stars and the empty word add nothing.
    fn star_at(&mut self, body: Term, depth: u32) -> Term {
        let (mut pending, mut plain) = (self.choices(body), Vec::new());
        while let Some(choice) = pending.pop() {
            match self.starred(choice).or(self.repeated_body(choice)) {
                Some(inner) => pending.extend(self.choices(inner)),
                None if self.has_empty_word(choice) => {
                    pending.extend(self.factors(choice).into_iter().flat_map(|factor| self.choices(factor)))
                }
                None => plain.push(choice),
            }
        }
        let is_unchanged = plain.len() == self.choices(body).len() && plain.iter().rev().eq(&self.choices(body));
        let body = if is_unchanged {
            body
        } else {
            plain.into_iter().fold(NOTHING, |all, choice| self.union_at(all, choice, depth.saturating_sub(1)))
        };
        if body == NOTHING { EMPTY_WORD } else { self.intern(Shape::Star(body)) }
    }

    /// The expression for the reversed words.
    pub fn reversed(&mut self, term: Term) -> Term {
        let (mut pending, mut done) = (vec![term], std::collections::HashMap::new());
        while let Some(&next) = pending.last() {
            let shape = self.shape(next).clone();
            let parts = match &shape {
                Shape::Star(inner) => vec![*inner],
                Shape::Sequence(parts) | Shape::Union(parts) => parts.clone(),
                _ => Vec::new(),
            };
            let Some(turned) = parts.iter().map(|part| done.get(part).copied()).collect::<Option<Vec<Term>>>() else {
                pending.extend(parts.iter().filter(|part| !done.contains_key(*part)));
                continue;
            };
            let shape = match shape {
                Shape::Star(_) => Shape::Star(turned[0]),
                Shape::Sequence(_) => Shape::Sequence(turned.into_iter().rev().collect()),
                Shape::Union(_) => Shape::Union(turned),
                leaf => leaf,
            };
            done.insert(next, self.intern(shape));
            pending.pop();
        }
        done[&term]
    }
}
