//! What each subcommand prints.

use nerode::{Automaton, CompareOptions, Format, Lesson, MinimizeAlgorithm, MinimizeOptions, Side, Witness};
use serde::Serialize;
use serde_json::value::RawValue;

use crate::args::{Cli, Convert, Equiv, Minimize, Run};
use crate::console::{Console, Failure};

pub struct Answer {
    pub text: String,
    pub is_yes: bool,
}

#[derive(Serialize)]
struct Report<'a, T> {
    #[serde(flatten)]
    fields: T,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<String>>,
    warnings: &'a [String],
}

fn json(fields: impl Serialize, lessons: &[Lesson], console: &Console) -> String {
    let sentences = lessons.iter().flat_map(|lesson| (0..lesson.step_count()).filter_map(|step| lesson.sentence(step)));
    let report =
        Report { fields, steps: (!lessons.is_empty()).then(|| sentences.collect()), warnings: &console.warnings };
    serde_json::to_string(&report).expect("plain data serializes") + "\n"
}

fn as_json(automaton: &Automaton) -> Result<Box<RawValue>, Failure> {
    let text: String = nerode::write(automaton, Format::Json)?.text.lines().map(str::trim).collect();
    Ok(RawValue::from_string(text).expect("Nerode writes valid JSON"))
}

fn steps(lessons: &[Lesson]) -> String {
    lessons.iter().map(Lesson::to_string).collect()
}

fn format_of(cli: &Cli, chosen: Option<Format>) -> Result<Option<Format>, Failure> {
    if cli.json && chosen.is_some_and(|format| format != Format::Json) {
        return Err(Failure("nerode: --json and --to each choose the output\nhelp: leave one of them out".into()));
    }
    let by_extension = || match &cli.output.as_ref()?.extension()?.to_str()?.to_lowercase()[..] {
        "tex" => Some(Format::Tikz),
        "txt" => Some(Format::Table),
        "md" => Some(Format::Markdown),
        "gv" => Some(Format::Dot),
        extension => extension.parse().ok(),
    };
    let is_picture = |path: &std::path::PathBuf| {
        ["png", "pdf", "jpg", "jpeg", "gif"]
            .iter()
            .any(|kind| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(kind)))
    };
    if chosen.is_none() && cli.output.as_ref().is_some_and(is_picture) {
        return Err(Failure(
            "nerode: the command writes pictures only as .svg and .tex\nhelp: the page exports PNG".into(),
        ));
    }
    Ok(chosen.or_else(by_extension))
}

fn written(console: &mut Console, automaton: &Automaton, format: Format) -> Result<String, Failure> {
    let written = nerode::write(automaton, format)?;
    console.warn("nerode", &written.warnings);
    Ok(written.text)
}

pub fn minimize(cli: &Cli, args: &Minimize, console: &mut Console) -> Result<Answer, Failure> {
    #[derive(Serialize)]
    struct Fields<'a> {
        automaton: Box<RawValue>,
        minimal_states: usize,
        without_dead_state: usize,
        classes: Vec<Vec<&'a str>>,
        unreachable: Vec<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        subsets: Option<Vec<Subset<'a>>>,
    }
    #[derive(Serialize)]
    struct Subset<'a> {
        name: &'a str,
        states: Vec<&'a str>,
    }

    let format = format_of(cli, args.to)?.unwrap_or(Format::Table);
    let input = console.read(&args.input)?;
    let input = if args.relayout { input.without_layout() } else { input };
    let mut options = MinimizeOptions::default();
    options.algorithm = args.algorithm.map(MinimizeAlgorithm::from);
    options.variant = args.lesson.variant.into();
    options.dead_state = args.dead_state.into();
    options.keep_unreachable = args.keep_unreachable;
    options.max_states = cli.max_states;
    let minimized = nerode::minimize(&input, &options)?;
    let lesson = args.lesson.steps.then(|| Lesson::minimize(&input, &options)).transpose()?;
    let text = if cli.json {
        let fields = Fields {
            automaton: as_json(minimized.automaton())?,
            minimal_states: minimized.minimal_states(),
            without_dead_state: minimized.without_dead_state(),
            classes: minimized.classes(),
            unreachable: minimized.unreachable(),
            subsets: minimized
                .subsets()
                .map(|all| all.into_iter().map(|(name, states)| Subset { name, states }).collect()),
        };
        json(fields, lesson.as_slice(), console)
    } else {
        steps(lesson.as_slice()) + &written(console, minimized.automaton(), format)?
    };
    Ok(Answer { text, is_yes: true })
}

pub fn equiv(cli: &Cli, args: &Equiv, console: &mut Console) -> Result<Answer, Failure> {
    #[derive(Serialize)]
    struct Fields<'a> {
        equivalent: bool,
        witness: &'a Option<Witness>,
    }

    let mut options = CompareOptions::default();
    options.algorithm = args.algorithm.into();
    options.variant = args.lesson.variant.into();
    options.max_states = cli.max_states;
    let first = console.read(&args.first)?;
    let (witness, lesson, sides) = if let [p, q] = &args.states[..] {
        let lesson = args.lesson.steps.then(|| Lesson::compare_states(&first, p, q, &options));
        (nerode::compare_states(&first, p, q, &options)?, lesson, [format!("from {p}"), format!("from {q}")])
    } else {
        let path = args.second.as_deref().expect("clap requires a second input or two states");
        let second = console.read(path)?;
        let lesson = args.lesson.steps.then(|| Lesson::compare(&first, &second, &options));
        let sides = [format!("by the first ({})", args.first), format!("by the second ({path})")];
        (nerode::compare(&first, &second, &options)?, lesson, sides)
    };
    let lesson = lesson.transpose()?;
    let text = match &witness {
        _ if cli.json => json(Fields { equivalent: witness.is_none(), witness: &witness }, lesson.as_slice(), console),
        None => steps(lesson.as_slice()) + "equivalent\n",
        Some(Witness { word, accepted_by, .. }) => {
            let yes = usize::from(*accepted_by == Side::Second);
            format!(
                "{}not equivalent: {} is accepted {} but not {}\n",
                steps(lesson.as_slice()),
                spell(word),
                sides[yes],
                sides[1 - yes]
            )
        }
    };
    Ok(Answer { text, is_yes: witness.is_none() })
}

fn spell(word: &[String]) -> String {
    let is_plain = word.iter().all(|symbol| symbol.chars().count() == 1);
    let text = word
        .iter()
        .map(|symbol| if symbol == " " { "␣" } else { symbol })
        .collect::<Vec<_>>()
        .join(if is_plain { "" } else { " " });
    if word.is_empty() { "the empty word ε".into() } else { text.replace(char::is_control, " ") }
}

pub fn run(cli: &Cli, args: &Run, console: &mut Console) -> Result<Answer, Failure> {
    #[derive(Serialize)]
    struct Fields<'a> {
        results: &'a [Outcome<'a>],
    }
    #[derive(Serialize)]
    struct Outcome<'a> {
        word: &'a str,
        accepted: bool,
    }

    let automaton = console.read(&args.input)?;
    let (mut results, mut lessons) = (Vec::new(), Vec::new());
    for word in &args.words {
        let outcome = automaton.accepts(word);
        match &outcome {
            Err(unknown_symbol) => console.warn("nerode", std::slice::from_ref(unknown_symbol)),
            Ok(_) => lessons.extend(args.steps.then(|| Lesson::run(&automaton, word)).transpose()?),
        }
        results.push(Outcome { word, accepted: outcome.unwrap_or(false) });
    }
    let line = |&Outcome { word, accepted }: &Outcome| {
        format!("{}: {}\n", if word.is_empty() { "ε" } else { word }, if accepted { "accepted" } else { "rejected" })
    };
    let text = match cli.json {
        true => json(Fields { results: &results }, &lessons, console),
        false => steps(&lessons) + &results.iter().map(line).collect::<String>(),
    };
    Ok(Answer { text, is_yes: results.iter().all(|outcome| outcome.accepted) })
}

pub fn convert(cli: &Cli, args: &Convert, console: &mut Console) -> Result<Answer, Failure> {
    let format = if cli.json { format_of(cli, args.to).map(|_| Some(Format::Json)) } else { format_of(cli, args.to) }?;
    let format = format
        .ok_or_else(|| Failure("nerode: the extension of -o names no format\nhelp: choose one with --to".into()))?;
    let mut automaton = console.read(&args.input)?;
    if args.determinize {
        automaton = nerode::determinize(&automaton, cli.max_states)?;
    }
    if args.relayout {
        automaton = automaton.without_layout();
    }
    Ok(Answer { text: written(console, &automaton, format)?, is_yes: true })
}
