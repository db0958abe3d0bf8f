use super::{assert_reads, assert_refused, assert_warns, outline, reading};
use crate::{Labels, ReadOptions};

fn graph(body: &str) -> String {
    format!("digraph {{\n{body}\n}}")
}

fn with_label(label: &str) -> String {
    graph(&format!("p [root=true]; q [shape=doublecircle]; p -> q [label={label}]"))
}

#[test]
fn every_kind_of_marker_gives_the_start() {
    for marker in [
        "m [style=invis]; m -> p",
        "m [shape=point]; m -> p",
        "m [shape=plaintext, label=\"start\"]; m -> p",
        "m [shape=none]; m -> p [label=start]",
        "m [width=0 height=0]; m -> p",
        "\"\" -> p",
        "__start0 -> p",
        "p [root=True]",
        "node [shape=point] m; node [shape=circle]; m -> p",
    ] {
        assert_reads(&graph(&format!("{marker}; p -> q [label=a]; q [peripheries=2]")), ">p a:q | *q");
    }
}

#[test]
fn defaults_apply_only_to_later_nodes_and_end_with_their_subgraph() {
    let body =
        "p [root=true]; node [shape=doublecircle]; p q, r; { node [shape=circle] s } t; edge [label=a] p -> {q r} -> s";
    assert_reads(&graph(body), ">p a:q a:r | *q a:s | *r a:s | s | *t");
}

#[test]
fn the_whole_syntax_is_read() {
    let text = "```dot\n/* c */ STRICT DiGraph \"my graph\" { // c\n# c\n rankdir = LR graph [a=b] subgraph cluster_0 { label=x\n\
                -1.5 [root=true, label=<q<SUB>0</SUB>>][color=red]; \"b\" + \"c\" [label=\"\\N&amp;\\\"\"; shape=doubleoctagon] }\n\
                -1.5:n -> bc:p:s [label=\"x\\ny\"]; bc -> -1.5 [dir=back label=z]; bc -> bc [style=invis]; bc -> bc }\n```";
    assert_reads(text, ">q0 x:bc&\" y:bc&\" z:bc&\" | *bc&\" ε:bc&\"");
}

#[test]
fn a_label_is_a_comma_list_of_symbols() {
    for (label, moves) in [
        ("\"5c, gum\"", "5c:q gum:q"),
        ("Epsilon", "ε:q"),
        ("\"&epsilon;,a\"", "a:q ε:q"),
        ("\"$\\lambda$\"", "ε:q"),
        ("\",\"", ",:q"),
    ] {
        assert_reads(&with_label(label), &format!(">p {moves} | *q"));
    }
}

#[test]
fn doubtful_labels_are_warned_about() {
    for (label, moves, warning) in [
        ("\"a / 1\"", "a / 1:q", "2:54: the label “a / 1” looks like input/output, as in a Mealy machine"),
        ("\"a & !b\"", "a & !b:q", "looks like a formula"),
        ("Σ", "Σ:q", "looks like any symbol"),
        ("\"0-2\"", "0:q 1:q 2:q", "was read as a range"),
    ] {
        assert_warns(&with_label(label), &format!(">p {moves} | *q"), warning);
    }
    let options = ReadOptions { labels: Some(Labels::Symbol), ..Default::default() };
    assert_eq!(outline(&reading(with_label("\"0-2\""), &options).automaton), ">p 0-2:q | *q");
}

#[test]
fn the_start_can_be_chosen_by_name_or_by_id() {
    for start in ["two", "n2"] {
        let options = ReadOptions { start: Some(start.into()), ..Default::default() };
        assert_eq!(outline(&reading(graph("n1; n2 [label=two]"), &options).automaton), "n1 | >two");
    }
}

#[test]
fn a_broken_graph_is_refused_with_its_place() {
    for (text, error) in [
        ("digraph {\n a -> b [label=a]\n}", "there is no start state"),
        ("graph {\n a -- b\n}", "1:1: this graph's edges have no direction"),
        ("digraph {\n a -> [label=a]\n}", "2:7: “[” stands where a node should"),
        ("digraph {\n a -> b [label=\"a]\n}", "2:16: this \" is never closed"),
        ("digraph {\n a -> b", "the graph stops where a node should come"),
    ] {
        assert_refused(text, error);
    }
}
