//! Reads patterns, words with exponents, and numbers.

use std::sync::Arc;

use super::LONGEST_PATTERN;
use super::pattern::Pattern;
use super::runs::{LONGEST, RAISED_DIGITS, Runs};
use super::sum::{Operator, Sum};
use crate::automaton::Alphabet;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::formats::word::parse_word;

pub const HELP: &str = "write a pattern such as a^i b^j where i < j, or re: and a regular expression";
const MOST_BLOCKS: usize = 12;
const MOST_LETTERS: usize = 5;
const RAISED_LETTERS: [(char, char); 6] = [('ⁿ', 'n'), ('ᵐ', 'm'), ('ⁱ', 'i'), ('ʲ', 'j'), ('ᵏ', 'k'), ('ᵖ', 'p')];
const WHERE: [&str; 3] = ["where", "|", ":"];

/// From the loosest to the tightest. Of two signs that start alike, the longer comes first.
const OPERATORS: [&[(&str, Operator)]; 5] = {
    use Operator::*;
    [
        &[("or", Or), ("∨", Or)],
        &[("and", And), ("∧", And), (",", And)],
        &[
            ("!=", Unequal),
            ("≠", Unequal),
            ("<=", AtMost),
            ("≤", AtMost),
            (">=", AtLeast),
            ("≥", AtLeast),
            ("==", Equal),
            ("=", Equal),
            ("<", Less),
            (">", Greater),
        ],
        &[("+", Plus), ("-", Minus), ("−", Minus)],
        &[("*", Times), ("·", Times), ("mod", Modulo), ("%", Modulo)],
    ]
};
const COMPARISONS: usize = 2;
const WORDS: [&str; 9] = ["or", "and", "mod", "is", "not", "prime", "even", "odd", "where"];

/// An exponent tells a pattern from a regular expression, which may have `^*` and `^+`.
pub fn is_pattern(text: &str) -> bool {
    let has_exponent = text.split('^').skip(1).any(|after| !after.trim_start_matches('{').starts_with(['*', '+']));
    has_exponent || text.contains(" where ") || text.contains(|c| RAISED_LETTERS.iter().any(|pair| pair.0 == c))
}

pub fn pattern(text: &str) -> Result<Pattern, Diagnostic> {
    let line = text.trim();
    let inside = line.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(line);
    let mut reader = Reader { text, rest: inside, letters: Vec::new(), depth: 0 };
    let blocks = reader.blocks(true)?;
    let has_condition = WHERE.iter().any(|sign| reader.take(sign));
    let condition = if has_condition { reader.sum(0)? } else { Sum::Number(1) };
    reader.end()?;
    if blocks.is_empty() || blocks.len() > MOST_BLOCKS || reader.letters.len() > MOST_LETTERS {
        let message = format!("a pattern has 1 to {MOST_BLOCKS} blocks, and up to {MOST_LETTERS} letters for numbers");
        return Err(Diagnostic::new(message).with_help(HELP));
    }
    let alphabet =
        Arc::new(Alphabet::new(blocks.iter().flat_map(|block| block.0.chars()).filter(|c| !c.is_whitespace())));
    let block = |(text, exponent): (&str, Sum)| Ok((Runs::of(&parse_word(text, &alphabet)?), exponent));
    let blocks = blocks.into_iter().map(block).collect::<Result<_, Diagnostic>>()?;
    Ok(Pattern { alphabet, blocks, condition, letter_count: reader.letters.len() })
}

pub fn word(text: &str, alphabet: &Alphabet, named: Option<(char, u64)>) -> Result<Runs, Diagnostic> {
    let too_long = || Diagnostic::new("that word is too long").with_help("it may have 10^18 symbols, in 10,000 runs");
    match parse_word(text, alphabet) {
        Ok(word) => return Runs::default().then(&Runs::of(&word), 1).ok_or_else(too_long),
        Err(error) if text.len() > LONGEST_PATTERN => return Err(error),
        Err(_) => {}
    }
    let mut reader = Reader { text, rest: text, letters: Vec::new(), depth: 0 };
    let blocks = reader.blocks(false)?;
    reader.end()?;
    blocks.iter().try_fold(Runs::default(), |word, (block, exponent)| {
        word.then(&Runs::of(&parse_word(block, alphabet)?), reader.value(exponent, named)?).ok_or_else(too_long)
    })
}

pub fn number(text: &str, named: Option<(char, u64)>) -> Result<u64, Diagnostic> {
    let mut reader = Reader { text, rest: text, letters: Vec::new(), depth: 0 };
    if text.len() > LONGEST_PATTERN {
        return Err(reader.expected("a shorter number"));
    }
    let sum = reader.sum(COMPARISONS + 1)?;
    reader.end()?;
    reader.value(&sum, named)
}

struct Reader<'t> {
    text: &'t str,
    rest: &'t str,
    letters: Vec<char>,
    /// How many brackets are open.
    depth: usize,
}

impl<'t> Reader<'t> {
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn advance(&mut self, bytes: usize) -> &'t str {
        let taken;
        (taken, self.rest) = self.rest.split_at(bytes);
        taken
    }

    fn take(&mut self, sign: &str) -> bool {
        self.peek();
        let is_there = self.rest.starts_with(sign);
        self.advance(if is_there { sign.len() } else { 0 });
        is_there
    }

    fn expected(&mut self, what: &str) -> Diagnostic {
        let found =
            if self.peek().is_some() { format!("“{}”", excerpt(self.rest.trim_end())) } else { "the end".into() };
        Diagnostic::new(format!("expected {what}, but found {found}")).at(self.rest, self.text).with_help(HELP)
    }

    fn end(&mut self) -> Result<(), Diagnostic> {
        self.peek().map_or(Ok(()), |_| Err(self.expected("the end")))
    }

    fn value(&self, sum: &Sum, named: Option<(char, u64)>) -> Result<u64, Diagnostic> {
        if let Some(letter) = self.letters.iter().find(|&&letter| Some(letter) != named.map(|named| named.0)) {
            return Err(Diagnostic::new(format!("{letter} has no value here")).with_help("write a number in its place"));
        }
        let value = sum.value(&[named.map(|named| named.1)]).and_then(|value| u64::try_from(value).ok());
        value.filter(|&value| value <= LONGEST).ok_or_else(|| Diagnostic::new("a number must be from 0 to 10^18"))
    }

    fn blocks(&mut self, is_pattern: bool) -> Result<Vec<(&'t str, Sum)>, Diagnostic> {
        let mut blocks = Vec::new();
        while let Some(first) =
            self.peek().filter(|_| !is_pattern || !WHERE.iter().any(|sign| self.rest.starts_with(sign)))
        {
            let length = if first == '(' { self.rest.find(')').map(|close| close + 1) } else { Some(first.len_utf8()) };
            let block = length.map(|length| self.rest[..length].trim_start_matches('(').trim_end_matches(')'));
            let is_plain =
                |block: &&str| !block.trim().is_empty() && !block.contains(['^', '(', '*', '+', '|', '=', ',']);
            let Some((block, length)) = block.filter(is_plain).zip(length) else {
                return Err(self.expected("a symbol, or plain symbols in round brackets"));
            };
            self.advance(length);
            let has_caret = self.rest.trim_start().starts_with('^');
            let before = self.rest;
            blocks.push((block, self.exponent()?.unwrap_or(Sum::Number(1))));
            let is_open = has_caret && !before[..before.len() - self.rest.len()].ends_with([')', '}', ' ']);
            if let Some((_, letter)) = RAISED_LETTERS.iter().find(|pair| is_open && self.rest.starts_with(pair.1)) {
                let message = format!("this {letter} may be a symbol, or part of the exponent");
                let help = format!("put the exponent in brackets, as in b^(2{letter}), or a space before the symbol");
                return Err(Diagnostic::new(message).at(self.rest, self.text).with_help(help));
            }
        }
        Ok(blocks)
    }

    fn exponent(&mut self) -> Result<Option<Sum>, Diagnostic> {
        if self.take("^") {
            let atom = self.atom()?;
            return Ok(Some(self.factorials(atom)));
        }
        if let Some(&(sign, letter)) = RAISED_LETTERS.iter().find(|pair| self.rest.starts_with(pair.0)) {
            self.advance(sign.len_utf8());
            return Ok(Some(self.letter(letter)));
        }
        let digits = self.advance(self.rest.find(|c| !RAISED_DIGITS.contains(&c)).unwrap_or(self.rest.len()));
        let values = digits.chars().filter_map(|digit| RAISED_DIGITS.iter().position(|&own| own == digit));
        Ok(values.map(|value| value as i128).reduce(|high, low| (10 * high + low).min(LONGEST.into())).map(Sum::Number))
    }

    fn letter(&mut self, letter: char) -> Sum {
        self.letters.extend((!self.letters.contains(&letter)).then_some(letter));
        Sum::Letter(self.letters.iter().position(|&own| own == letter).unwrap_or_default())
    }

    fn sum(&mut self, level: usize) -> Result<Sum, Diagnostic> {
        let Some(operators) = OPERATORS.get(level) else { return self.power() };
        if level == COMPARISONS && self.take("not") {
            return Ok(negated(self.sum(level)?));
        }
        let mut left = self.sum(level + 1)?;
        let mut compared: Option<Sum> = None;
        loop {
            let written = operators.iter().find(|(sign, _)| self.take(sign)).map(|pair| pair.1);
            let is_implied = written.is_none() && level + 1 == OPERATORS.len() && self.starts_factor();
            let Some(operator) = written.or(is_implied.then_some(Operator::Times)) else { break };
            let right = self.sum(level + 1)?;
            // i < j < k is i < j and j < k.
            left = match compared.replace(right.clone()).filter(|_| level == COMPARISONS) {
                Some(middle) => Sum::binary(Operator::And, left, Sum::binary(operator, middle, right)),
                None => Sum::binary(operator, left, right),
            };
        }
        match (level, compared) {
            (COMPARISONS, None) => self.property(left),
            _ => Ok(left),
        }
    }

    /// `n is prime`, or a bracket that holds a condition or a number.
    fn property(&mut self, subject: Sum) -> Result<Sum, Diagnostic> {
        let (has_is, is_negated) = (self.take("is"), self.take("not"));
        let remainder = |wanted| {
            Sum::binary(
                Operator::Equal,
                Sum::binary(Operator::Modulo, subject.clone(), Sum::Number(2)),
                Sum::Number(wanted),
            )
        };
        let test = match ["prime", "even", "odd"].into_iter().position(|name| self.take(name)) {
            Some(0) => Sum::IsPrime(Box::new(subject)),
            Some(index) => remainder(index as i128 - 1),
            None if has_is || is_negated => return Err(self.expected("prime, even or odd")),
            None if is_condition(&subject) || self.depth > 0 => subject,
            // In "n, m ≥ 1", n alone would be taken for a condition.
            None => return Err(self.expected("a comparison such as = or <")),
        };
        Ok(if is_negated { negated(test) } else { test })
    }

    fn starts_factor(&mut self) -> bool {
        self.peek().is_some_and(|c| c == '(' || c.is_ascii_alphabetic())
            && !WORDS.iter().any(|word| self.rest.starts_with(word))
    }

    fn power(&mut self) -> Result<Sum, Diagnostic> {
        let atom = self.atom()?;
        let base = self.factorials(atom);
        Ok(match self.exponent()? {
            Some(exponent) => Sum::binary(Operator::Power, base, exponent),
            None => base,
        })
    }

    fn factorials(&mut self, mut sum: Sum) -> Sum {
        while self.rest.starts_with('!') && !self.rest.starts_with("!=") {
            self.advance(1);
            sum = Sum::Factorial(Box::new(sum));
        }
        sum
    }

    fn atom(&mut self) -> Result<Sum, Diagnostic> {
        match self.peek() {
            Some(open @ ('(' | '{')) => {
                self.advance(1);
                self.depth += 1;
                let (inner, close) = (self.sum(0)?, if open == '(' { ")" } else { "}" });
                self.depth -= 1;
                if self.take(close) { Ok(inner) } else { Err(self.expected(close)) }
            }
            Some('0'..='9') => {
                let digits = self.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(self.rest.len());
                let number = self.rest[..digits].parse().ok().filter(|&number| number <= i128::from(LONGEST));
                let number = number.ok_or_else(|| self.expected("a number up to 10^18"))?;
                self.advance(digits);
                Ok(Sum::Number(number))
            }
            Some(letter) if letter.is_ascii_alphabetic() && self.starts_factor() => {
                self.advance(1);
                Ok(self.letter(letter))
            }
            _ => Err(self.expected("a number, a letter or a bracket")),
        }
    }
}

fn negated(condition: Sum) -> Sum {
    Sum::binary(Operator::Equal, condition, Sum::Number(0))
}

fn is_condition(sum: &Sum) -> bool {
    use Operator::*;
    matches!(sum, Sum::IsPrime(_) | Sum::Binary(Or | And | Equal | Unequal | Less | AtMost | Greater | AtLeast, _))
}
