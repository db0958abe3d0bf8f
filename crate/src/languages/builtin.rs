//! The languages of the lectures, each with its general arguments. In these, `$` encloses mathematics.

use super::runs::Runs;
use super::sum::prime_from;

type Test = fn(&Runs) -> bool;
type Choice = fn(u64) -> u64;

pub struct Builtin {
    /// What it can be typed as. The first is its pattern, unless it has a test.
    pub(super) names: &'static [&'static str],
    pub(super) title: &'static str,
    pub(super) test: Option<(&'static str, Test)>,
    /// Words that are all in different classes, for n = 0, 1, 2, …
    pub prefixes: &'static str,
    pub why_not_regular: &'static str,
    /// The word with which the challenger wins, and its n for a given m. None when the language can be pumped.
    pub challenge: Option<(&'static str, Choice)>,
    pub who_wins: &'static str,
}

const BUILTINS: [Builtin; 8] = [
    Builtin {
        names: &["a^n b^n", "aⁿbⁿ", "anbn"],
        title: "aⁿbⁿ",
        test: None,
        prefixes: "a^n",
        why_not_regular: "For any $i ≠ j$, the suffix $bⁱ$ completes $aⁱ$ and not $aʲ$.",
        challenge: Some(("a^n b^n", |m| m)),
        who_wins: "For any $m$, take $aᵐbᵐ$. Then $x$ lies among the $a$’s, so $i = 0$ leaves fewer $a$’s than $b$’s.",
    },
    Builtin {
        names: &["a^(n!)", "a^n!", "factorials"],
        title: "{aᵏ : k = n!}",
        test: None,
        prefixes: "a^n",
        why_not_regular: "The gaps between factorials grow without bound. For any $i < j$, extend $aⁱ$ to a factorial whose next gap is more than $j − i$: that suffix takes $aʲ$ into the gap.",
        challenge: Some(("a^(n!)", |m| m.max(2))),
        who_wins: "For any $m$, take $n!$ symbols, where $n$ is at least $m$ and at least 2. With $i = 2$ the word grows by 1 to $n$ symbols, which falls short of the next factorial.",
    },
    Builtin {
        names: &["a^(n^2)", "a^(n²)", "a^(n*n)", "squares"],
        title: "{aᵏ : k = n²}",
        test: None,
        prefixes: "a^n",
        why_not_regular: "The gaps between squares grow without bound. For any $i < j$, extend $aⁱ$ to a square whose next gap is more than $j − i$: that suffix takes $aʲ$ into the gap.",
        challenge: Some(("a^(n^2)", |m| m)),
        who_wins: "For any $m$, take $m²$ symbols. With $i = 2$ the word grows by 1 to $m$ symbols, and the next square is $2m + 1$ away.",
    },
    Builtin {
        names: &["a^p where p is prime", "primes"],
        title: "{aᵖ : p prime}",
        test: None,
        prefixes: "a^n",
        why_not_regular: "Suppose that $aⁱ$ and $aʲ$ were in one class, with $d = j − i > 0$. Then from any prime $p ≥ i$, every step of $d$ would reach another prime. But $p$ such steps reach $p(1 + d)$.",
        challenge: Some(("a^n", prime_from)),
        who_wins: "For any $m$, take a prime $p ≥ m$ of symbols. With $i = p + 1$ the length becomes $p(1 + |x|)$, which is not prime.",
    },
    Builtin {
        names: &["ww"],
        title: "{ww : w ∈ {a, b}*}",
        test: Some(("ab", |word| {
            let (first, second) = word.split_at(word.length() / 2);
            first == second
        })),
        prefixes: "a^n b",
        why_not_regular: "For any $i ≠ j$, the suffix $aⁱb$ completes $aⁱb$ and not $aʲb$.",
        challenge: Some(("a^n b a^n b", |m| m)),
        who_wins: "For any $m$, take $aᵐbaᵐb$. Then $x$ lies among the first $a$’s, so $i = 0$ makes the two runs of $a$’s unequal.",
    },
    Builtin {
        names: &["palindromes"],
        title: "{palindromes over a, b}",
        test: Some(("ab", |word| word.runs().iter().eq(word.runs().iter().rev()))),
        prefixes: "a^n b",
        why_not_regular: "For any $i ≠ j$, the suffix $aⁱ$ completes $aⁱb$ and not $aʲb$.",
        challenge: Some(("a^n b a^n", |m| m)),
        who_wins: "For any $m$, take $aᵐbaᵐ$. Then $x$ lies among the first $a$’s, so $i = 0$ moves the $b$ off the middle.",
    },
    Builtin {
        names: &["brackets", "balanced brackets"],
        title: "{balanced words of [ and ]}",
        test: Some(("[]", |word| {
            let step = |depth: u64, &(symbol, count): &(crate::automaton::Symbol, u64)| match symbol.0 {
                0 => Some(depth + count),
                _ => depth.checked_sub(count),
            };
            word.runs().iter().try_fold(0, step) == Some(0)
        })),
        prefixes: "[^n",
        why_not_regular: "For any $i ≠ j$, the suffix $]ⁱ$ completes $[ⁱ$ and not $[ʲ$.",
        challenge: Some(("[^n ]^n", |m| m)),
        who_wins: "For any $m$, take $[ᵐ]ᵐ$. Then $x$ holds only opening brackets, so $i = 0$ leaves too few of them.",
    },
    Builtin {
        names: &["a^i b^j c^k where i = 0 or j = k"],
        title: "{aⁱbʲcᵏ : i = 0 or j = k}",
        test: None,
        prefixes: "a b^n",
        why_not_regular: "For any $i ≠ j$, the suffix $cⁱ$ completes $abⁱ$ and not $abʲ$. The pumping lemma cannot show this, since the language can be pumped.",
        challenge: None,
        who_wins: "The defender can always take the first symbol as $x$. If that is an $a$, then $j = k$, and stays so. If not, there is no $a$, and none appears. Yet the language is not regular, as the prefixes $abⁿ$ show.",
    },
];

pub fn named(text: &str) -> Option<&'static Builtin> {
    let bare = |text: &str| text.replace([' ', '\t'], "").replace('{', "(").replace('}', ")");
    let wanted = Some(text).filter(|text| text.len() < 100).map(bare)?;
    BUILTINS.iter().find(|builtin| builtin.names.iter().any(|name| bare(name) == wanted))
}
