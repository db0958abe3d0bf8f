//! What Nerode writes, handed to the programs that it is written for. `scripts/setup.sh test` installs them.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::{Value, json};

use crate::nerode;

const AWKWARD: [&str; 16] =
    ["a,b", "\"", "{", "}", "<b>", "&", "\\", "%", "_", "a b", "=1", "🤖", "0", "#", "$^~", "é'"];

fn awkward_automaton() -> String {
    let states: Vec<Value> = AWKWARD
        .iter()
        .enumerate()
        .map(|(id, name)| json!({"name": name, "start": id == 0, "accepting": id % 3 == 0}))
        .collect();
    let moves = AWKWARD
        .iter()
        .enumerate()
        .map(|(id, symbol)| json!({"from": id, "symbol": symbol, "to": (id + 1) % AWKWARD.len()}));
    let transitions: Vec<Value> = moves.chain([json!({"from": 2, "symbol": null, "to": 0})]).collect();
    json!({"format": "nerode", "version": 1, "states": states, "transitions": transitions}).to_string()
}

fn automata() -> Vec<String> {
    let worked: Vec<Value> = serde_json::from_str(include_str!("../fixtures/worked.json")).unwrap();
    worked.iter().map(|case| case["table"].as_str().unwrap().to_owned()).chain([awkward_automaton()]).collect()
}

fn run(folder: &Path, program: &str, args: &[&str], input: impl Into<Vec<u8>>) -> Vec<u8> {
    assert_cmd::Command::new(program)
        .current_dir(folder)
        .args(args)
        .write_stdin(input)
        .assert()
        .success()
        .get_output()
        .stdout
        .clone()
}

fn assert_same_language(folder: &Path, automaton: &str, name: &str, content: &[u8]) {
    std::fs::write(folder.join(name), content).unwrap();
    let outcome = nerode(&["equiv", "-", folder.join(name).to_str().unwrap()], automaton);
    assert_eq!(outcome.out, "equivalent\n", "{}", outcome.err);
}

#[test]
fn graphviz_takes_the_dot_and_gives_it_back() {
    let folder = tempfile::tempdir().unwrap();
    for automaton in automata() {
        let dot = nerode(&["convert", "-", "--to", "dot"], &automaton).out;
        assert_same_language(folder.path(), &automaton, "laid-out.dot", &run(folder.path(), "dot", &["-Tdot"], dot));
    }
    let dot = nerode(&["convert", "-", "--to", "dot"], &awkward_automaton()).out;
    let drawn: Value = serde_json::from_slice(&run(folder.path(), "dot", &["-Tjson"], dot)).unwrap();
    let texts = drawn["objects"]
        .as_array()
        .unwrap()
        .iter()
        .filter_map(|node| node["_ldraw_"].as_array()?.last()?["text"].as_str());
    assert_eq!(texts.collect::<Vec<_>>(), AWKWARD);
}

#[test]
fn openfst_minimizes_the_att_text_to_the_same_language() {
    let folder = tempfile::tempdir().unwrap();
    for automaton in automata() {
        let att = nerode(&["convert", "-", "--to", "att"], &automaton).out;
        let labels: BTreeSet<&str> =
            att.lines().filter_map(|line| line.split('\t').nth(2)).filter(|&label| label != "<eps>").collect();
        let symbols: String =
            ["<eps>"].into_iter().chain(labels).enumerate().map(|(id, label)| format!("{label} {id}\n")).collect();
        std::fs::write(folder.path().join("symbols"), symbols).unwrap();
        let flags = ["--acceptor", "--isymbols=symbols"];
        let compiled = run(folder.path(), "fstcompile", &flags, att);
        let minimal = ["fstrmepsilon", "fstdeterminize", "fstminimize"]
            .iter()
            .fold(compiled, |fst, program| run(folder.path(), program, &[], fst));
        assert_same_language(
            folder.path(),
            &automaton,
            "minimal.att",
            &run(folder.path(), "fstprint", &flags, minimal),
        );
    }
    let numbered = nerode(&["convert", "re:(1|2)*12", "--to", "att"], "").out;
    assert!(!run(folder.path(), "fstcompile", &["--acceptor"], numbered).is_empty());
}

#[test]
fn pdflatex_compiles_the_tikz() {
    let folder = tempfile::tempdir().unwrap();
    let pictures: String = automata()
        .iter()
        .map(|automaton| nerode(&["convert", "-", "--to", "tikz"], automaton).out + "\\newpage\n")
        .collect();
    let preamble = "\\documentclass{article}\\usepackage{tikz}\\usetikzlibrary{automata, arrows.meta}";
    std::fs::write(
        folder.path().join("all.tex"),
        format!("{preamble}\\begin{{document}}\n{pictures}\\end{{document}}"),
    )
    .unwrap();
    let log = run(folder.path(), "pdflatex", &["-halt-on-error", "-no-shell-escape", "all.tex"], "");
    assert!(String::from_utf8_lossy(&log).contains("Output written on all.pdf"));
}

#[test]
fn pdflatex_compiles_the_hand_outs() {
    let folder = tempfile::tempdir().unwrap();
    let awkward = "{\"format\": \"nerode\", \"version\": 1, \"states\": [{\"name\": \"\\\\end{x}%\", \"start\": true}, {\"name\": \"[a_$^\", \"accepting\": true}, {\"name\": \"*é#&~\", \"accepting\": true}], \"transitions\": [{\"from\": 0, \"symbol\": \"}\", \"to\": 1}, {\"from\": 0, \"symbol\": \"'\", \"to\": 2}]}";
    let commands = [
        &["minimize", "-"][..],
        &["minimize", "re:(a|b)*abb", "--algorithm", "moore"],
        &["minimize", "-", "--algorithm", "hopcroft"],
        &["equiv", "-", "re:\\}|\\'\\'"],
    ];
    // One document, since each run of pdflatex takes a second.
    let documents = commands.map(|args| nerode(&[args, &["--to", "latex"]].concat(), awkward));
    assert!(
        documents.iter().all(|document| document.err.is_empty() && !document.out.contains("U+")),
        "{}",
        documents[1].err
    );
    let parts = documents.each_ref().map(|document| document.out.split_once("\\begin{document}").unwrap());
    let bodies = parts.map(|(_, body)| body.trim_end().strip_suffix("\\end{document}").unwrap()).concat();
    assert!(
        bodies.contains("\\subsection*{Round 1}")
            && bodies.contains("Pairs of states")
            && bodies.contains("tikzpicture")
    );
    std::fs::write(
        folder.path().join("solution.tex"),
        format!("{}\\begin{{document}}{bodies}\\end{{document}}", parts[0].0),
    )
    .unwrap();
    run(folder.path(), "pdflatex", &["-halt-on-error", "-interaction=nonstopmode", "solution.tex"], "");
}
