use super::{assert_reads, assert_refused, assert_warns, reading};
use crate::automaton::StateId;

const STATES: &str = r"\node[state, initial above] (p) {$q_0$}; \node[state, accepting] (q) [right=of p] {$q_{1}$};";

fn picture(body: &str) -> String {
    format!("\\begin{{tikzpicture}}[->, initial text=]\n{body}\n\\end{{tikzpicture}}\n")
}

#[test]
fn every_way_to_draw_an_edge_is_read() {
    for edges in [
        r"\path (p) edge node {a} (q) edge [loop above] node {$b$} ();",
        r"\path (p) edge[bend left] node[above]{\textbf{a}} (q) (p) edge [loop below] node {b} (q);",
        r"\draw (p.east) -- node {a} (q); \draw (p) to[out=30, in=60] (p) node[midway] {b};",
        r"\draw[<-] (q) .. controls (1,1) and +(2,2) .. node {a} (p); \path{ (p) edge[loop] node {b} (p) };",
        "\\path (p) edge[\"$a$\"] (q) % (q) edge node {c} (p);\n (p) edge [\"b\"' near end, loop left] ();",
        r"\draw (p) -- (1,1) -- node {a} (q); \draw[-] (0,0) -- (5,5); \path (p) edge[loop] node {$\mathtt{b}$} ();",
    ] {
        assert_reads(&picture(&format!("{STATES}{edges}")), ">q0 a:q1 b:q0 | *q1");
    }
}

#[test]
fn every_way_to_make_a_state_is_read() {
    for states in [
        r"\path node[state,initial] (p) {p} node[state,accepting] (q) at (2,0) {};",
        r"\node (p) [initial, state] at (0,0) {p}; \node at (2,0) [accepting by arrow] (q) {q}; \node at (1,1) {A title};",
        r"\tikzset{good/.style={state, accepting}} \tikzstyle{first}=[state,initial] \node[first] (p) {p}; \node[good] (q) {q};",
        r"\node[draw, circle] (p) {p}; \node[circle, double] (q) {q}; \coordinate (in) at (-1,0); \draw (in) -- (p);",
        r"\node[state, initial text=go, initial] (p) {p}; \node[state, initial where=left, accepting] (q) {q};",
    ] {
        assert_reads(&picture(&format!("{states} \\path (p) edge node {{$a, \\varepsilon$}} (q);")), ">p a:q ε:q | *q");
    }
}

#[test]
fn a_document_gives_its_first_automaton_and_says_how_many_there_are() {
    let other = picture(r"\node[state] (x) {x};");
    let document = format!(
        "\\documentclass{{article}}\\begin{{document}}\n{}{}{other}\\end{{document}}",
        picture(r"\draw (0,0) -- (1,1);"),
        picture(STATES)
    );
    assert_warns(&document, ">q0 | *q1", "8:1: there are 2 automata here, and the first was read");
    assert_reads(STATES, ">q0 | *q1");
}

#[test]
fn positions_follow_coordinates_and_the_positioning_library() {
    let nodes = r"\node[state,initial] (a) {}; \node[state] (b) [right=of a] {}; \node[state] (c) [below left=1 and 20mm of b] {};
                  \node[state] (d) [above of=a] {}; \node[state] (e) at (90:1cm) {}; \node[state] (f) at ($(a)!.5!(b)$) {};";
    let automaton =
        reading(picture(nodes).replace("->,", "on grid, node distance=3cm,"), &Default::default()).automaton;
    let positions: Vec<_> =
        (0..6).map(|state| automaton.placement.position(StateId(state)).map(|at| (at.x, at.y))).collect();
    assert_eq!(
        positions,
        [Some((0.0, 0.0)), Some((150.0, 0.0)), Some((50.0, 50.0)), Some((0.0, -150.0)), Some((0.0, -50.0)), None]
    );
}

#[test]
fn a_picture_that_cannot_be_read_is_refused_with_its_place() {
    for (body, error) in [
        ("\n\\path (p) edge node {a} (r);", "3:26: there is no node named “r”"),
        ("\n\\path (p) edge node {a (q);", "this { is never closed"),
        ("\n\\foreach \\i in {1,2} \\node[state] (s\\i) {};", "3:1: this \\foreach draws states or edges"),
    ] {
        assert_refused(format!("\\begin{{tikzpicture}}\n{STATES}{body}"), error);
    }
    assert_refused(picture(r"\draw (0,0) circle (1);"), "there is no automaton in this LaTeX");
}
