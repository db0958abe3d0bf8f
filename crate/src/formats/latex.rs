//! The text that a piece of LaTeX shows.

/// Characters and their commands in mathematics.
#[rustfmt::skip]
pub const SIGNS: [(char, &str); 52] = [
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "varepsilon"), ('ϵ', "epsilon"), ('ζ', "zeta"),
    ('η', "eta"), ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"), ('ν', "nu"), ('ξ', "xi"),
    ('π', "pi"), ('ρ', "rho"), ('σ', "sigma"), ('τ', "tau"), ('υ', "upsilon"), ('φ', "varphi"), ('χ', "chi"),
    ('ψ', "psi"), ('ω', "omega"), ('Γ', "Gamma"), ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"), ('Ξ', "Xi"),
    ('Π', "Pi"), ('Σ', "Sigma"), ('Φ', "Phi"), ('Ψ', "Psi"), ('Ω', "Omega"), ('∅', "emptyset"), ('∪', "cup"),
    ('∩', "cap"), ('…', "dots"), ('␣', "sqcup"), ('⊥', "bot"), ('⊤', "top"), ('→', "to"), ('×', "times"),
    ('≤', "le"), ('≥', "ge"), ('≠', "ne"), ('¬', "neg"), ('∧', "wedge"), ('∨', "vee"), ('\\', "backslash"),
    ('~', "sim"), ('∞', "infty"),
];

#[rustfmt::skip]
const SYNONYMS: [(&str, &str); 19] = [
    ("varnothing", "∅"), ("rightarrow", "→"), ("phi", "φ"), ("ldots", "…"), ("cdots", "…"), ("mid", "|"), ("prime", "'"),
    ("ast", "*"), ("star", "*"), ("land", "∧"), ("lor", "∨"), ("lnot", "¬"), ("in", "∈"), ("setminus", "\\"), ("neq", "≠"),
    ("textvisiblespace", "␣"), ("textasciicircum", "^"), ("textbackslash", "\\"), ("textunderscore", "_"),
];

/// Commands that only style what follows them. Any other unknown command is kept as it is written.
fn is_style(command: &str) -> bool {
    #[rustfmt::skip]
    const STYLES: [&str; 20] = [
        "mbox", "emph", "bm", "boldsymbol", "ensuremath", "tiny", "scriptsize", "footnotesize", "small", "normalsize",
        "large", "Large", "bf", "it", "tt", "rm", "sf", "left", "right", "displaystyle",
    ];
    STYLES.contains(&command) || command.starts_with("text") || command.starts_with("math")
}

/// The name after a backslash: its letters, or else one character. Then what follows.
pub fn command(text: &str) -> (&str, &str) {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    text.split_at(letters.max(text.chars().next().map_or(0, char::len_utf8)))
}

/// A subscript of digits joins its letter, as in `q0`. Any other follows `_`. A line break becomes a new line.
pub fn plain(mut latex: &str) -> String {
    let mut text = String::new();
    // For each open brace: whether mathematics goes on after it closes.
    let (mut is_math, mut modes, mut opens_text) = (false, Vec::new(), false);
    while let Some(c) = latex.chars().next() {
        latex = &latex[c.len_utf8()..];
        match c {
            '$' => is_math = !is_math,
            '%' => latex = latex.split_once('\n').map_or("", |(_, rest)| rest),
            '{' => {
                modes.push(is_math);
                is_math &= !std::mem::take(&mut opens_text);
            }
            '}' => is_math = modes.pop().unwrap_or(is_math),
            '_' => {
                let digits = latex.strip_prefix('{').unwrap_or(latex);
                let count = digits.bytes().take_while(u8::is_ascii_digit).count();
                let is_number = count > 0 && (!latex.starts_with('{') || digits[count..].starts_with('}'));
                text.extend((!(is_number && text.ends_with(char::is_alphabetic))).then_some('_'));
            }
            '^' if latex.trim_start_matches('{').starts_with("\\prime") => {}
            '-' if !is_math && latex.starts_with('-') => (latex, text) = (&latex[1..], text + "–"),
            '`' if !is_math => text.push('‘'),
            '\'' if !is_math && latex.starts_with('}') && modes.last() == Some(&true) => text.push('’'),
            '\\' => {
                let (name, rest) = command(latex);
                opens_text = name == "mbox" || name.starts_with("text");
                is_math = if matches!(name, "(" | ")") { name == "(" } else { is_math };
                latex = expand(name, rest, &mut text);
            }
            '~' => text.push(' '),
            _ if c.is_whitespace() => text.extend((!is_math && !text.ends_with(' ')).then_some(' ')),
            _ => text.push(c),
        }
    }
    text.trim().to_owned()
}

/// Adds what a command shows, and gives the text after it.
fn expand<'a>(name: &str, rest: &'a str, text: &mut String) -> &'a str {
    // These two are how Nerode writes the characters that pdflatex lacks.
    let numbered = |prefix: &str, radix: u32| {
        let digits = rest.strip_prefix(prefix)?;
        let (digits, after) =
            digits.split_at(digits.bytes().take(7).take_while(|&byte| char::from(byte).is_digit(radix)).count());
        Some((char::from_u32(u32::from_str_radix(digits, radix).ok()?)?, after))
    };
    let by_number = match name {
        "char" => numbered("", 10),
        "tiny" => numbered(" U+", 16),
        _ => None,
    };
    if let Some((c, after)) = by_number {
        text.push(c);
        return after;
    }
    let sign = SIGNS.iter().find(|(_, known)| *known == name).map(|(c, _)| c.to_string());
    match (sign.as_deref().or(SYNONYMS.iter().find(|(known, _)| *known == name).map(|(_, sign)| *sign)), name) {
        (Some(sign), _) => text.push_str(sign),
        (_, "\\" | "newline") => text.push('\n'),
        (_, "," | ";" | ":" | "!" | "(" | ")" | "quad") => {}
        (_, "color" | "textcolor" | "hspace" | "phantom") => {
            return rest.split_once('}').map_or("", |(_, after)| after);
        }
        _ if is_style(name) => {}
        _ if name.starts_with(|c: char| c.is_ascii_alphabetic()) => text.extend(["\\", name]),
        _ => text.push_str(name),
    }
    if name.starts_with(|c: char| c.is_ascii_alphabetic()) { rest.trim_start() } else { rest }
}
