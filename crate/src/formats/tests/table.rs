use super::{assert_reads, assert_refused, assert_warns};

const PLAIN: &str = ">q0 a:q1 b:q0 | *q1 a:q1 b:q0";

#[test]
fn every_spelling_of_a_table_is_one_automaton() {
    for table in [
        "\ta\tb\n→q0\tq1\tq0\n*q1\tq1\tq0",
        "a b\n->q0 q1 q0\n*q1 q1 q0\n",
        "δ | a | b\n-> q0 | q1 | q0\n* q1 | q1 | q0",
        "state,a,b\nq0S,q1,q0\nq1F,q1,q0",
        "state a b\nq0 S q1 q0\nq1 F q1 q0",
        ";;a;b\n>;q0;q1;q0\n←;q1;q1;q0",
        "\"\",\"a\",\"b\"\n\"->q0\",\"q1\",\"q0\"\n\"q1*\",\"q1\",\"q0\"",
        "| | a | b |\n|---|:-:|---|\n| → $q_0$ | q₁ | q_{0} |\n| *q<sub>1</sub> | q_1 | **q0** |",
        "Exercise 3: words ending in a\n\n# a comment\n     a   b\n-----------\n->q0 q1 q0\n\n <-q1 q1 q0 # the last",
        "start: q0\nfinal: q1\n a b\nq0 q1 q0\nq1 q1 q0",
        "a\u{a0}b\r\n->q0\u{a0}q1 q0\r\n*q1 q1 q0\r\n",
        "State,Input = a,on b\n->q0,q1,q0\n*q1,q1,q0",
        "q δ(q,a) δ(q,b)\n->q0 q1 q0\n*q1 q1 q0",
        "Q = {q0, q1}\nΣ = {a, b}\nq₀ = q0\nF = {q1}\n a b\nq0 q1 q0\nq1 q1 q0",
        "Q a b\nq0 → q1 q0\nq1 * q1 q0",
    ] {
        assert_reads(table, PLAIN);
    }
}

#[test]
fn cells_hold_no_move_one_or_several() {
    assert_reads("a b c d ε\n↔A - ∅ {} {A, B} B\nB — A - - -", ">*A d:A d:B ε:B | B b:A");
    assert_reads(",a,b\n->A,,B\n*B,\"A,B\",", ">A b:B | *B a:A a:B");
    assert_reads("a\n->{p} {p,q}\n*{p,q} ∅\n∅ ∅", ">{p} a:{p,q} | *{p,q} a:∅ | ∅ a:∅");
}

#[test]
fn a_name_that_ends_in_s_or_f_is_not_a_marker_when_cells_use_it() {
    assert_reads("a\n->YES OFF\n*OFF YES", ">YES a:OFF | *OFF a:YES");
}

#[test]
fn assumptions_are_warned_about_with_their_place() {
    assert_warns("a\nA B\n*B A", ">A a:B | *B a:A", "2:1: no row is marked as the start, so A starts");
    assert_warns(
        "a\n->A В\n*B A",
        ">A a:В | *B a:A | В",
        "2:5: В has no row, so it is a state with no moves (did you mean B?",
    );
    assert_warns("a\n->q0 Q1\n*q1 q0", ">q0 a:Q1 | *q1 a:q0 | Q1", "did you mean q1?");
    assert_warns("a\n->A A", ">A a:A", "no state is accepting");
}

#[test]
fn a_malformed_table_is_refused_with_its_place() {
    for (table, error) in [
        ("  a b\n->q1 q2 q1\n*q2 q1 q3 q2", "3:11: row q2 has 3 targets, but the header has 2 symbols (a, b)"),
        ("  a b\n->q1 q2 q1\n*q2 q1", "3:1: row q2 has 1 target, but the header has 2 symbols"),
        ("a\n->A A\n*A A", "3:1: A has a row already, on line 2"),
        ("a a\n->A A A", "1:3: the header has a twice"),
        ("a\n->A {A,B\n*B A", "2:5: this { is never closed"),
        ("->A B A\n*B B A", "1:1: the table has no header"),
        ("a,state\nq1,->q0\nq1,*q1", "1:3: the column of states must come first"),
        ("state,a\n->p,\"q\nq,p,p", "3:5: row q has 2 targets"),
        ("a b", "1:1: the table has no rows"),
        (" \n", "the input is empty"),
    ] {
        assert_refused(table, error);
    }
}

#[test]
fn a_latex_table_is_read_wherever_its_lines_end() {
    for table in [
        "\\begin{tabular}{r||c|c}\n$\\delta$ & $a$ & $b$ \\\\ \\hline\\hline\n$\\rightarrow q_0$ & $q_1$ & $q_0$ \\\\[2pt] % first\n$*q_1$ & $q_1$ &\n $q_0$ \\\\\n\\end{tabular}",
        "Text & more.\n\\[\\begin{array}{rc|cc} & & \\multicolumn{2}{c}{\\text{Input}} \\\\ & & a & b \\\\ \\cline{2-4} \\to & q_0 & \\{q_1\\} & q_0 \\\\ \\ast & q_1 & q_1 & q_0 \\end{array}\\]",
        "\\toprule\nState & \\texttt{a} & \\textbf{b} \\\\\n\\midrule\n$\\rightarrow$ $q_{0}$ & $q_{1}$ & $q_{0}$ \\\\\n$q_{1}^*$ & $q_{1}$ & $q_{0}$ \\\\\n\\bottomrule",
    ] {
        assert_reads(table, PLAIN);
    }
    assert_reads(
        "\\begin{tabular}{ccc} & \\& & $\\varepsilon$ \\\\ $\\to$*A & $\\emptyset$ & A \\end{tabular}",
        ">*A ε:A",
    );
}

#[test]
fn the_long_form_has_one_move_a_line() {
    for table in [
        "start: q0\nfinal: q1\nq0 a q1\nq0 b q0\nq1 a q1\nq1 b q0",
        "q σ δ(q,σ)\n->q_0 a q_1\nq_0 b q_0\n*q_1 a q_1\nq_1 b q_0",
        "My automaton\nfrom,symbol,to\nq0,a,q1\nq0,b,q0\nq1,a,q1\nq1,b,q0\ninitial:,q0,\naccepting:,q1,",
        "Zustand Eingabe Folgezustand\n→q0 a q1\nq0 b q0\n*q1 a q1\nq1 b q0",
        "start = q0\nfinal = {q1}\nδ(q0, a) = q1\nδ(q0, b) = q0\n$\\delta(q_1, a) = \\{q_1\\}$\nq1, b -> q0",
    ] {
        assert_reads(table, PLAIN);
    }
    assert_reads("start: 0\nfinal: 1\n0 0 1\n0 1 0\n1 0 1", ">0 0:1 1:0 | *1 0:1");
    assert_reads("start: p\nfinal: q, r\np a,b q\np ε {q,r}", ">p a:q b:q ε:q ε:r | *q | *r");
    assert_warns(
        "start: q0\nfinal: q1\nq0 a Q1\nq1 a q0",
        ">q0 a:Q1 | *q1 a:q0 | Q1",
        "3:6: Q1 has no row, so it is a state with no moves (did you mean q1?",
    );
    assert_refused("start: p\np a q\nq b\nq a p", "3:1: this line is not a state, a symbol and a target");
}
