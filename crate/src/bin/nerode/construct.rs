//! What `convert` and `combine` print.

use nerode::{Automaton, CombineOptions, Format, Lesson, RegexOptions};
use serde::Serialize;
use serde_json::value::RawValue;

use crate::args::{Cli, Combine, Convert};
use crate::console::{Console, Failure};
use crate::output::{Answer, as_json, format_of, json, steps, written};

pub fn convert(cli: &Cli, args: &Convert, console: &mut Console) -> Result<Answer, Failure> {
    let format = if cli.json { format_of(cli, args.to).map(|_| Some(Format::Json)) } else { format_of(cli, args.to) }?;
    let format = format
        .ok_or_else(|| Failure("nerode: the extension of -o names no format\nhelp: choose one with --to".into()))?;
    if format != Format::Regex && (args.algorithm.is_some() || !args.order.is_empty()) {
        return Err(Failure("nerode: --algorithm and --order apply only to --to regex".into()));
    }
    let (reading, mut lessons) = (console.reading(&args.input)?, Vec::new());
    lessons
        .extend((args.steps && reading.format == Format::Regex).then(|| Lesson::regex_to_nfa(&reading)).transpose()?);
    let mut automaton = reading.automaton;
    if args.determinize {
        lessons.extend(args.steps.then(|| Lesson::subsets(&automaton, cli.max_states)).transpose()?);
        automaton = nerode::determinize(&automaton, cli.max_states)?;
    }
    if args.relayout {
        automaton = automaton.without_layout();
    }
    let result = if format == Format::Regex {
        let mut options = RegexOptions::default();
        options.algorithm = args.algorithm.map(Into::into);
        options.order = args.order.clone();
        lessons.extend(args.steps.then(|| Lesson::to_regex(&automaton, &options)).transpose()?);
        nerode::to_regex(&automaton, &options)? + "\n"
    } else {
        written(console, &automaton, format)?
    };
    if args.steps && (lessons.is_empty() || cli.json) {
        return Err(Failure("nerode: there are no steps to show\nhelp: --steps goes with an expression as input, --determinize or --to regex, and not with --json".into()));
    }
    Ok(Answer { text: steps(&lessons) + &result, is_yes: true })
}

pub fn combine(cli: &Cli, args: &Combine, console: &mut Console) -> Result<Answer, Failure> {
    #[derive(Serialize)]
    struct Fields {
        automaton: Box<RawValue>,
    }

    let format = format_of(cli, args.to)?.unwrap_or(Format::Table);
    let inputs = args.inputs.iter().map(|input| console.read(input)).collect::<Result<Vec<_>, _>>()?;
    let inputs: Vec<&Automaton> = inputs.iter().collect();
    let mut options = CombineOptions::default();
    options.union = args.algorithm.map(Into::into);
    options.max_states = cli.max_states;
    let result = nerode::combine(args.operation.into(), &inputs, &options)?;
    let lesson = args.steps.then(|| Lesson::combine(args.operation.into(), &inputs, &options)).transpose()?;
    let text = match cli.json {
        true => json(Fields { automaton: as_json(&result)? }, lesson.as_slice(), console),
        false => steps(lesson.as_slice()) + &written(console, &result, format)?,
    };
    Ok(Answer { text, is_yes: true })
}
