//! The `nerode` command.

mod args;
mod commands;
mod console;
mod construct;
mod explain;
mod grade;
mod output;
mod progress;

use std::process::ExitCode;

use clap::Parser;

use args::{Cli, Command};
use console::{Console, Failure};

fn main() -> ExitCode {
    match answer(&Cli::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(Failure(message)) => {
            console::tell(&message);
            ExitCode::from(2)
        }
    }
}

fn answer(cli: &Cli) -> Result<bool, Failure> {
    let console = &mut Console::new(cli.reading.options(cli.max_states));
    let answer = match &cli.command {
        Command::Minimize(args) => commands::minimize(cli, args, console),
        Command::Equiv(args) => commands::equiv(cli, args, console),
        Command::Run(args) => commands::run(cli, args, console),
        Command::Convert(args) => construct::convert(cli, args, console),
        Command::Combine(args) => construct::combine(cli, args, console),
        Command::Grade(args) => grade::grade(cli, args, console),
        Command::Explain(args) => explain::explain(cli, args, console),
    }?;
    console.progress.finish();
    console::deliver(&answer.text, cli.output.as_deref())?;
    Ok(answer.is_yes)
}
