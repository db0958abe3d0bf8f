//! The arithmetic and logic of patterns. A condition is a sum whose value is 1 or 0.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Plus,
    Minus,
    Times,
    Modulo,
    Power,
}

/// It nests no deeper than its text is long, and that is limited.
#[derive(Clone, Debug)]
pub enum Sum {
    Number(i128),
    Letter(usize),
    Factorial(Box<Sum>),
    IsPrime(Box<Sum>),
    Binary(Operator, Box<[Sum; 2]>),
}

impl Sum {
    pub fn binary(operator: Operator, left: Self, right: Self) -> Self {
        Self::Binary(operator, Box::new([left, right]))
    }

    /// `None` when a number overflows. Every letter must have a value.
    pub fn value(&self, letters: &[Option<u64>]) -> Option<i128> {
        Some(match self {
            Self::Number(number) => *number,
            Self::Letter(letter) => letters[*letter]?.into(),
            Self::Factorial(inner) => (1..=inner.value(letters)?).try_fold(1i128, i128::checked_mul)?,
            Self::IsPrime(inner) => is_prime(inner.value(letters)?.max(0).try_into().ok()?).into(),
            Self::Binary(operator, sides) => {
                let (left, right) = (sides[0].value(letters)?, sides[1].value(letters)?);
                match operator {
                    Operator::Or => (left != 0 || right != 0).into(),
                    Operator::And => (left != 0 && right != 0).into(),
                    Operator::Equal => (left == right).into(),
                    Operator::Unequal => (left != right).into(),
                    Operator::Less => (left < right).into(),
                    Operator::AtMost => (left <= right).into(),
                    Operator::Greater => (left > right).into(),
                    Operator::AtLeast => (left >= right).into(),
                    Operator::Plus => left.checked_add(right)?,
                    Operator::Minus => left.checked_sub(right)?,
                    Operator::Times => left.checked_mul(right)?,
                    Operator::Modulo => left.checked_rem_euclid(right).unwrap_or(left),
                    Operator::Power if (0..=1).contains(&left) && right > 0 => left,
                    Operator::Power => left.checked_pow(right.try_into().ok()?)?,
                }
            }
        })
    }

    /// Calls `visit` on each number and letter.
    pub fn leaves(&self, visit: &mut dyn FnMut(&Self)) {
        match self {
            Self::Number(_) | Self::Letter(_) => visit(self),
            Self::Factorial(inner) | Self::IsPrime(inner) => inner.leaves(visit),
            Self::Binary(_, sides) => sides.iter().for_each(|side| side.leaves(visit)),
        }
    }

    /// Whether it plainly never shrinks as a letter grows, so that an equation with it can be solved by bisection.
    pub fn is_rising(&self) -> bool {
        match self {
            Self::Binary(Operator::Minus, sides) => matches!(sides[1], Self::Number(_)) && sides[0].is_rising(),
            _ => self.is_rising_from_zero(),
        }
    }

    fn is_rising_from_zero(&self) -> bool {
        match self {
            Self::Number(_) | Self::Letter(_) => true,
            Self::Factorial(inner) => inner.is_rising_from_zero(),
            Self::Binary(Operator::Power, sides)
                if !matches!(**sides, [Self::Number(1..), _] | [_, Self::Number(_)]) =>
            {
                false
            }
            Self::Binary(Operator::Plus | Operator::Times | Operator::Power, sides) => {
                sides.iter().all(Self::is_rising_from_zero)
            }
            _ => false,
        }
    }
}

/// Miller and Rabin's test, which these bases make exact for 64 bits.
pub fn is_prime(number: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if number < 2 || BASES.iter().any(|&base| number.is_multiple_of(base)) {
        return BASES.contains(&number);
    }
    let times = |a: u64, b: u64| (u128::from(a) * u128::from(b) % u128::from(number)) as u64;
    let twos = (number - 1).trailing_zeros();
    let odd = (number - 1) >> twos;
    BASES.iter().all(|&base| {
        let bits = (0..64 - odd.leading_zeros()).rev();
        let power = bits.fold(1, |power, bit| times(times(power, power), if odd >> bit & 1 == 1 { base } else { 1 }));
        let squares = std::iter::successors(Some(power), |&square| Some(times(square, square)));
        power == 1 || squares.take(twos as usize).any(|square| square == number - 1)
    })
}

pub fn prime_from(least: u64) -> u64 {
    (least..).find(|&number| is_prime(number)).unwrap_or(2)
}
